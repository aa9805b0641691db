//! The record of a run's guesses, and the phase that shows it.

use crate::trace::{Figure, Rung, RungState, Trace};

/// Guesses in the order tried.
#[derive(Default)]
pub struct Ladder {
    rungs: Vec<Rung>,
    /// The first guess of the last rung, which may stand for several.
    run_start: String,
}

impl Ladder {
    /// Adds a guess. Guesses in a row that fail or are skipped for one reason share a rung.
    pub fn add(&mut self, label: String, outcome: String, state: RungState) {
        match self.rungs.last_mut() {
            Some(last)
                if last.outcome == outcome && last.state == state && state != RungState::Worked =>
            {
                last.label = format!("{} … {label}", self.run_start);
            }
            _ => {
                self.run_start.clone_from(&label);
                self.rungs.push(Rung { label, outcome, state });
            }
        }
    }

    /// Marks the guess that was added last as the best so far.
    pub fn choose_last(&mut self) {
        let earlier = self.rungs.iter_mut().filter(|rung| rung.state == RungState::Chosen);
        earlier.for_each(|rung| rung.state = RungState::Worked);
        if let Some(last) = self.rungs.last_mut() {
            last.state = RungState::Chosen;
        }
    }

    /// A step for each rung, within the current phase.
    pub fn show(&self, trace: &mut Trace) {
        const TITLE: &str = "Guesses";
        for (index, rung) in self.rungs.iter().enumerate() {
            let caption = || format!("Guess {}: {}.", rung.label, rung.outcome);
            if trace.step_in_loop((index, self.rungs.len()), "guess", caption) {
                trace.figure(TITLE, || Figure::Ladder { rungs: self.rungs[..=index].to_vec() });
            }
        }
        let chosen = self.rungs.iter().find(|rung| rung.state == RungState::Chosen);
        if let Some(chosen) = chosen.filter(|_| self.rungs.len() > 1) {
            trace.step("choose", || {
                format!("Go on with {}, and watch how it is packed.", chosen.label)
            });
            trace.figure(TITLE, || Figure::Ladder { rungs: self.rungs.clone() });
        }
    }
}
