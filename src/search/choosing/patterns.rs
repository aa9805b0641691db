//! For copies of one carton: every full container of a kind in the same pattern.

use super::job::Job;
use super::plan::{Goal, Plan};
use super::schedule::{Runner, Tactic};
use crate::floor::Grid;
use crate::model::*;
use crate::search::filling::pattern::{Patterns, blocks, boxes_in};
use crate::search::kernel::{Hold, Load, Sides, Tools};
use crate::search::tuning::pattern::SHARE;

pub fn applies(job: &Job) -> bool {
    job.goal.has_closed_bins() && job.cargo.counts.len() == 1 && job.cargo.grain == [1; 3]
}

pub fn runner<'a>(job: &Job) -> Option<Runner<'a>> {
    applies(job).then(|| Runner::new(Patterns::default(), SHARE))
}

/// The largest kinds of bin are filled first. It lacks the boxes of a pattern that breaks a rule.
pub fn plan(patterns: &mut Patterns, job: &Job, tools: &mut Tools) -> Plan {
    let (bins, lot, mut plan) = (&job.bins, job.cargo.lot(0), Plan::default());
    let mut kinds = Vec::from_iter((0..bins.len()).filter(|&bin| Hold::of(&bins[bin]).takes(lot)));
    kinds.order_by_key(|&bin| -volume(bins[bin].size));
    let mut left = lot.kind.count;
    for &bin in &kinds {
        let hold = Hold::of(&bins[bin]);
        let by_weight = hold.max_weight.checked_div(lot.goods.weight).unwrap_or(Weight::MAX);
        let allowed = (by_weight as u64).min(lot.goods.max_per_bin.map_or(u64::MAX, u64::from));
        let grids = densest(patterns, job, hold, allowed.min(left.into()), kinds.len(), tools);
        let each = boxes_in(&grids).min(allowed);
        let mut stock =
            if job.goal == Goal::Fill { bins[bin].count.unwrap_or(1) } else { usize::MAX };
        while let count @ 1.. = each.min(left.into()) as u32
            && stock > 0
        {
            let lawful =
                job.loader().lawful(hold, blocks(&grids, count), &mut Tools::unstoppable());
            let Some(load) = lawful.map(|blocks| Load { bin, blocks }) else { break };
            let times = stock.min((left / count) as usize);
            plan.loads.extend(std::iter::repeat_n(load, times));
            (left, stock) = (left - count * times as u32, stock - times);
        }
    }
    plan
}

/// Layers, unless they hold less than is wanted, and a pinwheel that keeps the rules holds more.
fn densest(
    patterns: &mut Patterns,
    job: &Job,
    hold: Hold,
    wanted: u64,
    parts: usize,
    tools: &mut Tools,
) -> Vec<Grid> {
    let (room, sizes) = (hold.size.size(), Vec::from_iter(job.cargo.lot(0).kind.sizes()));
    let layers = stack(patterns, job, room, parts, tools);
    if boxes_in(&layers) >= wanted || job.rulebook.support().is_some() {
        return layers;
    }
    let is_lawful = |grids: &Vec<Grid>| {
        let blocks = blocks(grids, boxes_in(grids).min(wanted) as u32);
        job.loader().lawful(hold, blocks, &mut Tools::unstoppable()).is_some()
    };
    patterns
        .interlock(&sizes, room, boxes_in(&layers), parts, tools)
        .filter(is_lawful)
        .unwrap_or(layers)
}

/// Where boxes must stand, the best of the ways up, each as high as the boxes bear.
fn stack(
    patterns: &mut Patterns,
    job: &Job,
    room: Size,
    parts: usize,
    tools: &mut Tools,
) -> Vec<Grid> {
    let (lot, rulebook) = (job.cargo.lot(0), &job.rulebook);
    let mut sizes = Vec::from_iter(lot.kind.sizes());
    if rulebook.support().is_none() {
        return patterns.stack(&sizes, room, false, parts, tools);
    }
    sizes.order_by_key(|size| size[Z]);
    let ways_up = Vec::from_iter(sizes.chunk_by(|a, b| a[Z] == b[Z]));
    let stacks = ways_up.iter().map(|sizes| {
        let height = sizes[0][Z] * Length::from(rulebook.most_stacked(lot, Sides::of(sizes[0])));
        let room = with_side(room, Z, height.min(room[Z]));
        patterns.stack(sizes, room, true, parts * ways_up.len(), tools)
    });
    stacks.min_by_key(|grids| std::cmp::Reverse(boxes_in(grids))).unwrap_or_default()
}

impl Tactic for Patterns {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let plan = plan(self, job, tools);
        if job.goal == Goal::Fill || plan.is_whole(&job.cargo) {
            job.offer(plan);
        }
        self.end_turn()
    }
}
