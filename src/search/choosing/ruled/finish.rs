//! From the best plan to containers.

use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::choosing::plan::{Plan, Score};

use crate::search::filling::ruled::order::unload;
use crate::search::kernel::{Hold, Load, settle};

pub fn finish(job: &Job) -> (Packing, Score) {
    let (plan, mut score) = {
        let best = job.best();
        (best.plan.clone(), best.score)
    };
    if job.goal.has_closed_bins() {
        return (bins(job, plan.loads), score);
    }
    let container = joined(job, &plan);
    if plan.is_whole(&job.cargo) {
        score.loss = fraction(job.goal.cost_of(container.extent()), job.unit);
    }
    (vec![container], score)
}

/// Kind by kind, and the fullest first.
pub fn bins(job: &Job, mut loads: Vec<Load>) -> Packing {
    loads.order_by_key(|load| (load.bin, -load.volume(), load.counts()));
    let mut dealer = job.dealer();
    let container = |load: &Load| {
        let bin = &job.bins[load.bin];
        let boxes = unload(load, Hold::of(bin), &job.rulebook, &mut dealer);
        Container { boxes, kind: load.bin, ..Container::new(bin.size) }
    };
    loads.iter().map(container).collect()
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
