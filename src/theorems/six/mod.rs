//! Theorem 1: bin packing within six times the optimum.

mod case_1;
mod case_2;
mod construction;
mod slotting;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod thin;

pub use construction::Construction;

use super::better_of::Pairing;
use super::caprara;
use super::ladder::Ladder;
use crate::blocks::rack::used;
use crate::task::{Outcome, Task};
use crate::trace::{RungState, Trace, counted};

/// Theorem 1: Caprara's algorithm is within 6 for large optima, and Proposition 10 for small ones.
pub fn pack_absolute(task: &Task, trace: &mut Trace) -> Outcome {
    let (harmonic, construction) = (caprara::pack, pack_structured);
    Pairing { paper: "Theorem 1", ratio: 6, author: "Caprara", harmonic, construction }
        .run(task, trace)
}

/// Proposition 10, for the first guess k that it succeeds with.
pub fn pack_structured(task: &Task, trace: &mut Trace) -> Outcome {
    let lower_bound = task.bound.value.to_integer() as usize;
    let first = task.options.guess.unwrap_or(lower_bound);
    let construction = Construction::new(task.fixed_pieces(), task.bin, first, task.options);
    let mut ladder = Ladder::default();
    let mut k = first;
    loop {
        task.monitor.progress("Guessing the optimum", 1.0 - first as f64 / (k + 1) as f64);
        let (outcome, state) = match construction.attempt(k) {
            Ok(bins) => (counted(used(&bins), "bin"), RungState::Worked),
            Err(reason) => (reason, RungState::Failed),
        };
        ladder.add(format!("k = {k}"), outcome, state);
        if state == RungState::Worked {
            ladder.choose_last();
        }
        if state == RungState::Worked || task.options.guess.is_some() {
            break;
        }
        k += 1;
    }
    construction.show_classes(trace);
    trace.phase("guess-bins", "Guess the optimum", "Proposition 10");
    ladder.show(trace);
    construction.build(k, trace).into()
}
