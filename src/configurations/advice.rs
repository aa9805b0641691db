//! Trying a few roundings, and keeping the one whose LP is lowest.

use super::Job;
use super::kinds::{Kind, Sorted};
use super::program::Program;
use super::rounding::Method::{Grid, Grouping};
use super::rounding::{Rounding, Scale};
use crate::model::*;

/// Beyond this the LP has over 600 types, and takes minutes.
pub const MOST_VALUES: u32 = 24;
/// A rounding that mixes the methods seldom wins by much, so it is tried only while LPs are cheap.
const WORK_FOR_MIXED_METHODS: u64 = 200_000;

/// A rounding with its solved LP.
pub struct Advice {
    pub rounding: Rounding,
    pub scales: [Scale; 2],
    pub kinds: Vec<Kind>,
    pub program: Program,
    /// Every rounding that was tried, with the value that its LP reached.
    pub tried: Vec<(Rounding, f64)>,
    /// What all of those cost.
    pub work: u64,
}

impl Advice {
    pub fn best(job: &Job, sorted: &Sorted) -> Self {
        let roundings = roundings(job, sorted);
        let progress = |number: usize, done: f64| {
            if job.round == 0 {
                let done = (number as f64 + done.min(1.0)) / roundings.len() as f64;
                job.monitor.progress("Generating floor plans", done);
            }
        };
        let solve = |number: usize, scales: [Scale; 2], to_beat: f64| {
            let kinds = Kind::all(job, sorted, &scales);
            let program =
                Program::solve(job, &kinds, &scales, to_beat, &|done| progress(number, done));
            Self { rounding: roundings[number], scales, kinds, program, tried: Vec::new(), work: 0 }
        };
        let scales_of = |Rounding { methods, values }: Rounding| {
            [X, Y].map(|axis| {
                Scale::new(methods[axis], values, &sorted.long_sides[axis], job.base[axis])
            })
        };
        let mut best = solve(0, scales_of(roundings[0]), f64::INFINITY);
        let mut tried = vec![(best.rounding, best.program.height())];
        let mut work = best.program.work;
        let mut seen = vec![best.scales.clone().map(|scale| scale.values)];
        for (number, &rounding) in roundings.iter().enumerate().skip(1) {
            let scales = scales_of(rounding);
            let values = scales.clone().map(|scale| scale.values);
            let mixes_methods = rounding.methods[X] != rounding.methods[Y];
            if seen.contains(&values) || (mixes_methods && work > WORK_FOR_MIXED_METHODS) {
                continue;
            }
            seen.push(values);
            let rival = solve(number, scales, best.program.height());
            work += rival.program.work;
            tried.push((rounding, rival.program.height()));
            if rival.program.height() < best.program.height() {
                best = rival;
            }
        }
        Self { tried, work, ..best }
    }
}

fn roundings(job: &Job, sorted: &Sorted) -> Vec<Rounding> {
    let values = job.values.unwrap_or_else(|| deserved_values(job, sorted)).min(MOST_VALUES);
    let methods = [[Grouping, Grouping], [Grid, Grid], [Grid, Grouping], [Grouping, Grid]];
    let mut roundings = methods.map(|methods| Rounding { methods, values }).to_vec();
    let is_few = |sides: &Vec<_>| sides.len() <= MOST_VALUES as usize;
    if job.values.is_none() && sorted.long_sides.iter().all(is_few) {
        roundings[0].values = MOST_VALUES;
    }
    if job.round > 0 {
        roundings.truncate(2);
    }
    roundings
}

/// More values round less, but give more plans, each of which can waste the height of a piece.
fn deserved_values(job: &Job, sorted: &Sorted) -> u32 {
    // Small bases share a plan in great numbers, which makes the LP dense and slow.
    let is_dense = [X, Y].into_iter().all(|axis| {
        let sides = &sorted.long_sides[axis];
        sides.get(sides.len() / 2).is_some_and(|&(median, _)| 3 * median < job.base[axis])
    });
    match (sorted.pieces.len(), is_dense) {
        _ if job.round > 0 => 12,
        (30_000.., false) => 20,
        (30_000.., true) | (3_000.., false) => 16,
        _ => 12,
    }
}
