//! Pushes boxes together: those of a new plan, and those of the best before it is shown.

use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::choosing::plan::{Plan, Score};
use crate::search::kernel::{Block, Load, Spot, Tools, push_blocks, push_spots, settle};

/// Offers the one load of a strip or a box, and tells whether it is the best so far.
pub fn offer_pushed(job: &Job, mut blocks: Vec<Block>, tools: &mut Tools) -> bool {
    job.goal.open_axes().for_each(|axis| push_blocks(&mut blocks, axis, tools));
    if job.cargo.grain == [1; 3] {
        return job.offer(Plan::of([Load::of(blocks)]));
    }
    let mut spots = job.cargo.spots(&blocks);
    job.goal.open_axes().for_each(|axis| push_spots(&mut spots, axis, tools));
    job.offer_layout(vec![spots], Some(Plan::of([Load::of(blocks)])))
}

/// The fullest bin comes first.
pub fn finish(job: &Job) -> (Packing, Score) {
    let (layout, mut score) = {
        let best = job.best();
        let spots = |load: &Load| job.cargo.spots(&load.blocks);
        let layout = best.layout.clone();
        (layout.unwrap_or_else(|| best.plan.loads.iter().map(spots).collect()), best.score)
    };
    let (bin, mut dealer) = (&job.bins[0], job.dealer());
    let along = Swap::with_height(job.up).apply(AXES)[bin.entry.axis()];
    let fill = |spots: Vec<Spot>| {
        let boxes = spots.iter().map(|spot| dealer.place(spot.lot, spot.size, spot.at)).collect();
        let mut container = Container { boxes, ..Container::new(bin.size) };
        settle(&mut container, job.up, along);
        job.goal.open_axes().for_each(|axis| container.size[axis] = container.filled(axis));
        container
    };
    let mut packing: Packing = layout.into_iter().map(fill).collect();
    packing.order_by_key(|container| -container.packed_volume());
    if !job.goal.has_closed_bins() {
        score.loss = fraction(job.goal.cost_of(packing[0].size), job.unit);
    }
    (packing, score)
}
