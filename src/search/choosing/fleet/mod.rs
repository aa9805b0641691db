//! The method for a choice among kinds of bin, and for a stock that may be too small.
//!
//! A first plan packs everything into the kind that is cheapest for its size. Then a few containers
//! at a time are emptied, and their boxes tried in each cheaper fleet that the bounds allow. Among
//! many containers, a pool of loads chooses too.

mod cascade;
mod regroup;
mod shortage;

use super::job::Job;
use super::partition;
use super::plan::Plan;
use super::pool;
use super::ruled::finish::finish;
use super::schedule::{Method, Runner, Tactic};
use crate::model::*;
use crate::search::kernel::{Load, Tools};
use crate::search::tuning::fleet::*;
use crate::search::tuning::shares::USUAL;
use cascade::{by_economy, cascade};
use regroup::{Attempt, regroup};

pub static METHOD: Method = Method { first, runners, finish };

fn first(job: &Job, tools: &mut Tools) {
    if job.bins.len() > 1 {
        job.best().hope.volume = 0;
    }
    let wants = job.cargo.wants();
    offer(
        job,
        cascade(job, &wants, &job.bins, &by_economy(job, &wants, &job.bins), 0, tools),
        tools,
    );
    if may_take_more(job) {
        offer(job, shortage::fullest(job, 0, tools), tools);
    }
    let emptiest = by_fill(job, &job.best().plan.loads).into_iter().take(1).collect();
    regroup_best(job, emptiest, 0, tools);
}

fn runners<'a>(job: &'a Job) -> Vec<Runner<'a>> {
    // The rounds plan a few containers all at once, and know when nothing better is left.
    let is_many = job.best().plan.loads.len() > FEW;
    let pool = pool::of_beams(job, false).filter(|_| is_many);
    partition::runner(job).into_iter().chain([Runner::new(Rounds(0), USUAL)]).chain(pool).collect()
}

fn offer(job: &Job, loads: Vec<Load>, tools: &mut Tools) -> bool {
    job.offer(Plan::of(if job.may_leave_out {
        shortage::fitted_to_stock(job, loads, tools)
    } else {
        loads
    }))
}

fn may_take_more(job: &Job) -> bool {
    let best = job.best();
    best.score.left_out > best.hope.left_out
}

/// The indexes of the loads, the one that wastes most first.
fn by_fill(job: &Job, loads: &[Load]) -> Vec<usize> {
    let mut indexes = Vec::from_iter(0..loads.len());
    indexes.order_by_key(|&n| fraction(loads[n].volume(), volume(job.bins[loads[n].bin].size)));
    indexes
}

/// Tries a better fleet for some loads of the best plan. None if the bounds leave no such fleet,
/// and otherwise whether the best has gained.
fn regroup_best(job: &Job, group: Vec<usize>, effort: u64, tools: &mut Tools) -> Option<bool> {
    let loads = job.best().plan.loads.clone();
    match regroup(job, &loads, group, effort, tools) {
        Attempt::Found(loads) => Some(offer(job, loads, tools)),
        Attempt::Failed => Some(false),
        Attempt::Impossible => None,
    }
}

/// Plans everything again, with each kind in turn as the main one.
fn restart(job: &Job, round: usize, effort: u64, tools: &mut Tools) {
    let wants = job.cargo.wants();
    let mut order = by_economy(job, &wants, &job.bins);
    let lead = if round.is_multiple_of(2) { 0 } else { (round / 2 + 1) % order.len() };
    order[..=lead].rotate_right(1);
    let loads = cascade(job, &wants, &job.bins, &order, effort * FEW as u64, tools);
    let emptiest = by_fill(job, &loads).into_iter().take(REGROUPED_AT_RESTART).collect();
    match regroup(job, &loads, emptiest, effort, tools) {
        Attempt::Found(better) => offer(job, better, tools),
        _ => offer(job, loads, tools),
    };
}

/// Tells whether the bounds leave any better fleet to look for.
fn take_round(job: &Job, round: usize, tools: &mut Tools) -> bool {
    let effort = EFFORTS[round.min(EFFORTS.len() - 1)];
    if may_take_more(job) {
        offer(job, shortage::fullest(job, effort * FEW as u64, tools), tools);
    }
    let count = || job.best().plan.loads.len();
    while count() <= FEW {
        match regroup_best(job, (0..count()).collect(), effort, tools) {
            None if !may_take_more(job) => return false,
            Some(true) if !tools.must_stop() => {}
            _ => break,
        }
    }
    let containers = count();
    if containers > 1 && !tools.must_stop() {
        restart(job, round, effort, tools);
    }
    let mut order = by_fill(job, &job.best().plan.loads);
    for turn in 0..(GROUPS_BY_CONTAINER * containers.saturating_sub(2)).min(MOST_GROUPS) {
        if tools.must_stop() {
            break;
        }
        let poor = order[turn / LARGEST_GROUP % order.len().min(POOREST)];
        let others = (0..turn % LARGEST_GROUP).map(|_| order[tools.dice.below(order.len())]);
        let group = others.chain([poor]).collect();
        if regroup_best(job, group, effort, tools) == Some(true) {
            order = by_fill(job, &job.best().plan.loads);
        }
    }
    true
}

/// Each turn is a round with more effort than the last.
struct Rounds(usize);

impl Tactic for Rounds {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let goes_on = take_round(job, self.0, tools);
        self.0 += 1;
        if !goes_on || self.0 >= ROUNDS_FOR_VOLUME {
            job.best().hope.volume = Volume::MAX;
        }
        goes_on
    }
}
