//! The fewest bins of one kind.

use crate::model::Volume;
use crate::search::choosing::job::Job;
use crate::search::choosing::plan::Plan;
use crate::search::choosing::schedule::Tactic;
use crate::search::filling::ruled::prices::{blurred, priced};
use crate::search::filling::ruled::sequence;
use crate::search::kernel::{Hold, Load, Tools, Want};
use crate::search::tuning::beam::{CORRECTION, WIDEST};
use crate::search::tuning::rebinning::*;
use std::cmp::Reverse;

fn wants(job: &Job) -> Vec<Want> {
    priced(&job.cargo, job.cargo.wants(), Hold::of(&job.bins[0]))
}

/// `wants` must have every lot.
fn worth(load: &Load, wants: &[Want]) -> f32 {
    load.blocks.iter().map(|block| wants[block.lot as usize].value * block.count as f32).sum()
}

pub fn first(job: &Job, tools: &mut Tools) -> Plan {
    let loads = sequence::all(job.loader(), Hold::of(&job.bins[0]), &wants(job), 0.0, tools);
    Plan::of(loads.unwrap_or_default())
}

/// Loads all bins again. Boxes that end in poor bins are worth more the next time (sequential
/// value correction).
pub struct Rebin {
    wants: Vec<Want>,
    width: f32,
}

impl Rebin {
    pub fn new(job: &Job) -> Self {
        Self { wants: wants(job), width: FIRST_WIDTH }
    }
}

impl Tactic for Rebin {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let (hold, wants) = (Hold::of(&job.bins[0]), blurred(&self.wants, tools));
        let Some(loads) = sequence::all(job.loader(), hold, &wants, self.width, tools) else {
            return true;
        };
        let mut bins_taken = vec![0.0; wants.len()];
        for load in &loads {
            let whole = worth(load, &wants);
            for block in &load.blocks {
                let lot = block.lot as usize;
                bins_taken[lot] += block.count as f32 * wants[lot].value / whole;
            }
        }
        let all: f32 = wants.iter().map(|want| want.value * want.count as f32).sum();
        for (want, bins) in self.wants.iter_mut().zip(bins_taken) {
            let cost = bins / want.count as f32 / want.value * all / loads.len() as f32;
            let factor = 1.0 + CORRECTION * (cost.min(MOST_GAIN / CORRECTION) - 1.0);
            want.value = (want.value * factor.min(MOST_GAIN)).max(1e-30);
            want.appeal = (want.appeal * factor.min(MOST_GAIN)).clamp(1e-30, 1e6);
        }
        self.width = WIDEST.min(self.width * (1.0 + WIDENING));
        job.offer(Plan::of(loads));
        true
    }
}

/// Loads a few bins again, one of them a poor one, and keeps that if they come out less even: the
/// full ones fill up until a poor one is empty.
pub struct Regroup {
    wants: Vec<Want>,
    loads: Vec<(f32, Load)>,
    /// The turns since the last gain.
    idle: usize,
}

impl Regroup {
    pub fn new(job: &Job) -> Self {
        let wants = wants(job);
        Self { wants, loads: Vec::new(), idle: 0 }
    }

    fn weighed(&self, loads: impl IntoIterator<Item = Load>) -> Vec<(f32, Load)> {
        loads.into_iter().map(|load| (worth(&load, &self.wants), load)).collect()
    }

    /// Takes out a few loads. The first is the poorest of many, and each other one of two.
    fn draw(&mut self, tools: &mut Tools) -> Vec<(f32, Load)> {
        let count = (2 + tools.dice.below(MOST_REGROUPED - 1)).min(self.loads.len());
        let take = |taken| {
            let draws = if taken == 0 { self.loads.len().min(POOREST_OF) } else { 2 };
            let drawn = (0..draws).map(|_| tools.dice.below(self.loads.len()));
            let poorest = drawn.min_by_key(|&index| self.loads[index].0.to_bits());
            self.loads.swap_remove(poorest.unwrap_or(0))
        };
        (0..count).map(take).collect()
    }
}

impl Tactic for Regroup {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let best = job.best();
        let known = best.plan.loads.len();
        if self.loads.is_empty() || known < self.loads.len() {
            self.loads = self.weighed(best.plan.loads.iter().cloned());
            tools.spend(100 * known);
        }
        drop(best);
        if known <= 2 {
            return false;
        }
        let chosen = self.draw(tools);
        let (cargo, hold) = (&job.cargo, Hold::of(&job.bins[0]));
        let mut wants = Load::of_all(chosen.iter().map(|(_, load)| load)).wants(cargo);
        for want in &mut wants {
            let (usual, blur) = (self.wants[want.lot as usize], 1.0 + SHAKE * tools.dice.share());
            (want.value, want.appeal) = (usual.value * blur, usual.appeal * blur);
        }
        let width = (self.idle as f32 / known as f32).sqrt().min(WIDEST);
        let is_whole = |new: &Vec<Load>| {
            new.iter().map(Load::volume).sum::<Volume>() == cargo.volume_of(&wants)
        };
        let others = sequence::all(job.loader(), hold, &wants, width, tools)
            .filter(is_whole)
            .map(|new| self.weighed(new));
        let merit = |loads: &[(f32, Load)]| {
            let unevenness: f32 = loads.iter().map(|(worth, _)| worth * worth).sum();
            (Reverse(loads.len()), unevenness.to_bits() >> SAME_UNEVENNESS)
        };
        let others = others.filter(|others| merit(others) >= merit(&chosen));
        let has_gained = others.as_ref().is_some_and(|others| merit(others) > merit(&chosen));
        self.idle = if has_gained { self.idle - self.idle / RELIEF } else { self.idle + 1 };
        self.loads.extend(others.unwrap_or(chosen));
        if self.loads.len() < known {
            job.offer(Plan::of(self.loads.iter().map(|(_, load)| load.clone())));
            tools.spend(100 * known);
        }
        true
    }
}
