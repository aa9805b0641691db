//! From the best plan to containers that are compact and steady.

use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::choosing::plan::{Plan, Score};
use crate::search::filling::ruled::ballast::put_heavy_low;
use crate::search::filling::ruled::compact::shorter;
use crate::search::filling::ruled::order::unload;
use crate::search::kernel::{Finish, Hold, Load, settle};
use crate::search::tuning::compacting::FULL_PER_CENT;

pub fn finish(job: &Job, finish: Finish) -> (Packing, Score) {
    let (plan, mut score) = {
        let best = job.best();
        (best.plan.clone(), best.score)
    };
    if job.goal.has_closed_bins() {
        return (bins(job, plan.loads, finish), score);
    }
    let container = joined(job, &plan);
    if plan.is_whole(&job.cargo) {
        score.loss = fraction(job.goal.cost_of(container.extent()), job.unit);
    }
    (vec![container], score)
}

/// Kind by kind, and the fullest first.
pub fn bins(job: &Job, mut loads: Vec<Load>, finish: Finish) -> Packing {
    loads.order_by_key(|load| (load.bin, -load.volume(), load.counts()));
    for last in loads.chunk_by_mut(|a, b| a.bin == b.bin).filter_map(<[_]>::last_mut) {
        let bin = &job.bins[last.bin];
        if 100 * last.volume() < FULL_PER_CENT * volume(bin.size)
            && let Some(compact) = shorter(job.loader(), Hold::of(bin), last, finish)
        {
            *last = compact;
        }
    }
    let mut dealer = job.dealer();
    let container = |load: &Load| {
        let bin = &job.bins[load.bin];
        let boxes = unload(load, Hold::of(bin), &job.rulebook, &mut dealer);
        Container { boxes, kind: load.bin, ..Container::new(bin.size) }
    };
    let mut packing: Packing = loads.iter().map(container).collect();
    put_heavy_low(&mut packing, &job.bins, job.rules);
    packing
}

fn joined(job: &Job, plan: &Plan) -> Container {
    let (mut all, mut dealer, mut start) = (Container::new(job.bins[0].size), job.dealer(), 0);
    let hold = Hold { axis: plan.open, ..Hold::of(&job.bins[0]) };
    for section in &plan.loads {
        let mut boxes = unload(section, hold, &job.rulebook, &mut dealer);
        boxes.iter_mut().for_each(|placed| placed.at[plan.open] += start);
        start += Length::from(section.extent()[plan.open]);
        all.boxes.append(&mut boxes);
    }
    if plan.open == Z && plan.loads.len() > 1 {
        settle(&mut all, Z, Z);
    }
    all
}
