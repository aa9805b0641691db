//! The practical solver: an anytime search that stops at the lower bound.

mod cargo;
mod dice;
mod load;
mod repack;
mod space;

use crate::bounds;
use crate::model::*;
use crate::task::{Outcome, Task};
use crate::trace::Trace;

/// The effort that takes about a millisecond. Effort counts work, so it is the same everywhere.
pub const MILLISECOND: u64 = 1_000;

/// What the search spends unless it is told otherwise.
const DEFAULT_EFFORT: u64 = 500 * MILLISECOND;

/// Steps of the innermost loops in one unit of effort.
const WORK_IN_AN_EFFORT: u64 = 400;

/// A packing in as few bins as `effort` finds. It stops once it needs at most `bins`, or meets the
/// lower bound. Every piece must fit the bin in one of its turns.
pub fn fit_into_bins(pieces: &[Piece], bin: Size, bins: usize, effort: u64, seed: u64) -> Packing {
    let enough = bins.max(bounds::least_bins(pieces, bin));
    let cargo = cargo::Cargo::new(pieces, bin);
    let mut repacker = repack::Repacker::new(&cargo, bin.map(|side| side as i32), seed);
    let limit = repacker.carver.work.saturating_add(effort.saturating_mul(WORK_IN_AN_EFFORT));
    let mut best = repacker.plan();
    while best.len() > enough && repacker.carver.work < limit {
        repacker.give_up_a_bin();
        while !repacker.is_done() && repacker.carver.work < limit {
            repacker.make_move();
        }
        if repacker.is_done() {
            best = repacker.plan();
        }
    }
    cargo.unpack(&best, bin)
}

/// The `search` algorithm.
pub fn pack(task: &Task, _trace: &mut Trace) -> Outcome {
    let effort = task.options.effort.unwrap_or(DEFAULT_EFFORT);
    fit_into_bins(task.pieces, task.bin, 0, effort, task.options.seed).into()
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
