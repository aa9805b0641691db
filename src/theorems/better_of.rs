//! How Theorems 1 and 3 get an absolute ratio: a harmonic algorithm for large optima, a
//! construction for small ones, and the better of the two.

use crate::blocks::rack::used;
use crate::model::*;
use crate::search;
use crate::task::{Outcome, Task};
use crate::trace::{Bar, Figure, Role, Tick, Trace, counted};

type Packer = fn(&Task, &mut Trace) -> Outcome;

pub struct Pairing {
    pub paper: &'static str,
    pub ratio: usize,
    /// Whose harmonic algorithm it is.
    pub author: &'static str,
    pub harmonic: Packer,
    pub construction: Packer,
}

impl Pairing {
    pub fn run(&self, task: &Task, trace: &mut Trace) -> Outcome {
        let harmonic = self.run_harmonic(task, trace);
        let built = (self.construction)(task, trace).packing;

        trace.phase("better", "Keep the better of the two", self.paper);
        let counts = [(self.author, used(&harmonic)), ("Construction", used(&built))];
        let mut best = if counts[0].1 < counts[1].1 { harmonic } else { built };
        best.retain(|bin| !bin.is_empty());
        trace.step("better", || {
            let [first, second] = counts.map(|(_, bins)| counted(bins, "bin"));
            format!("{}'s algorithm takes {first}, and the construction {second}.", self.author)
        });
        trace.show_only(&mut best, Role::Bin, self.author);
        let lower_bound = task.bound.value.to_integer() as usize;
        let certified = self.ratio * lower_bound;
        let bar = |(label, bins): (&str, usize)| Bar {
            label: label.into(),
            value: bins as f64,
            class: None,
            chosen: bins == best.len(),
        };
        trace.figure("Bins used", || Figure::Bars {
            bars: counts.map(bar).into(),
            threshold: Some(Tick::new(format!("{} × lower bound", self.ratio), certified as f64)),
        });
        if best.len() <= certified {
            return best.into();
        }

        trace.phase("search-all", "Search, as the paper's constants would", self.paper);
        let searched = search::fit_into_bins(
            task.pieces,
            task.bin,
            lower_bound,
            super::SEARCH_EFFORT,
            task.options.seed,
        );
        trace.step("search", || {
            let bins = counted(searched.len(), "bin");
            format!("Neither is certified within {}, so all boxes count as large. The search takes {bins}.", self.ratio)
        });
        let mut best = if searched.len() < best.len() { searched } else { best };
        trace.show_only(&mut best, Role::Bin, "Bin");
        best.into()
    }

    /// Shows only its result, and puts the pieces back for the construction.
    fn run_harmonic(&self, task: &Task, trace: &mut Trace) -> Packing {
        let packing = (self.harmonic)(task, &mut Trace::silent()).packing;
        trace.phase("harmonic-first", format!("Try {}'s algorithm", self.author), self.paper);
        trace.step("harmonic", || {
            format!(
                "{}'s algorithm takes {}. Remember that packing, and start again.",
                self.author,
                counted(packing.len(), "bin")
            )
        });
        if trace.is_watched() {
            trace.show_only(&mut packing.clone(), Role::Bin, self.author);
            trace.start_over_next_phase(task.pieces);
        }
        packing
    }
}
