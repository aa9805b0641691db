//! Keeps the loads that have been found, and chooses among them by set covering.
//!
//! The linear program gives each lot a price, at which a [`Source`] fills more bins. Once the
//! program costs less than the best plan, a dive settles one load after another, and has more bins
//! filled for what is left.

mod beams;
mod chains;
pub mod program;
mod rest;
mod source;
mod store;

use super::job::Job;
use super::plan::{Bill, Goal, Plan};
use super::schedule::{Runner, Tactic};
use crate::bounds::common_divisor;
use crate::search::kernel::{Load, Tools};
use crate::search::tuning::covering::*;
use crate::search::tuning::pooling::{BEAMS_SHARE, CHAINS_SHARE, FEWEST_BINS, MOST_LOTS, OUTLAY};
use beams::Beams;
use chains::Chains;
use rest::{Rest, Terms};
use source::{Market, Source};
use store::Store;

struct Pool<'a> {
    source: Box<dyn Source + 'a>,
    terms: Terms,
    /// The cost of a usual bin, and what any two plans differ by a multiple of.
    usual_cost: f32,
    cost_step: i128,
    store: Store,
    /// None before the first turn.
    root: Option<Rest>,
}

/// The bins of the best plan, if a pool could better it. All its plans have every box, and keep to
/// the stock if there is a choice.
fn bins_to_choose(job: &Job) -> Option<usize> {
    let (score, bins) = (job.score(), job.best().plan.loads.len());
    let is_short =
        job.may_leave_out || score.left_out > 0 || (score.over_stock > 0 && job.bins.len() > 1);
    let is_large = bins >= FEWEST_BINS && job.cargo.counts.len() <= MOST_LOTS;
    (job.goal == Goal::Bins && job.cost() > 0 && is_large && !is_short).then_some(bins)
}

/// For geometry alone. None if it could not help.
pub fn of_chains<'a>(job: &'a Job) -> Option<Runner<'a>> {
    let pool = || Pool::new(job, Box::new(Chains::new(&job.cargo)), true);
    Chains::suit(&job.cargo, bins_to_choose(job)?)
        .then(|| Runner::new(pool(), CHAINS_SHARE).after(OUTLAY))
}

/// By geometry alone, or under the job's rules. None if it could not help.
pub fn of_beams<'a>(job: &Job, is_plain: bool) -> Option<Runner<'a>> {
    let pool = || Pool::new(job, Box::new(Beams::new(is_plain)), is_plain);
    Beams::suit(job, bins_to_choose(job)?, is_plain)
        .then(|| Runner::new(pool(), BEAMS_SHARE).after(OUTLAY))
}

impl<'a> Pool<'a> {
    fn new(job: &Job, source: Box<dyn Source + 'a>, may_trim: bool) -> Self {
        let (cargo, bins, best) = (&job.cargo, &job.bins, job.best());
        let count = best.plan.loads.len() as f32;
        let usual_cost = Bill::new(&best.plan.loads, bins).cost as f32 / count;
        let is_scarce = |&kind: &usize| {
            bins.len() > 1 && bins[kind].count.is_some_and(|stock| stock < cargo.pieces() as usize)
        };
        let bulks = Vec::from_iter(cargo.each_lot().map(|lot| cargo.bulk(lot)));
        let all: f32 = bulks.iter().zip(&cargo.counts).map(|(bulk, &n)| bulk * n as f32).sum();
        let terms = Terms {
            costs: bins.iter().map(|bin| bin.cost as f32 / usual_cost).collect(),
            scarce: (0..bins.len()).filter(is_scarce).collect(),
            shares: bulks.iter().map(|bulk| (bulk / all * count).max(LEAST_GUESS)).collect(),
            may_trim,
        };
        let cost_step = bins.iter().map(|bin| bin.cost.into()).fold(0, common_divisor);
        Self { source, terms, usual_cost, cost_step, store: Store::default(), root: None }
    }

    /// How far the program is from beating the best plan.
    fn excess(&self, job: &Job, rest: &Rest) -> f32 {
        rest.cost() - (job.cost() - self.cost_step) as f32 / self.usual_cost
    }

    /// Has bins filled and priced in turn. Tells whether that found a better plan.
    fn explore(&mut self, job: &Job, rest: &mut Rest, rounds: usize, tools: &mut Tools) -> bool {
        let mut market = Market { job, terms: &self.terms, store: &mut self.store, rest };
        self.source.begin(&market, tools);
        for _ in 0..rounds {
            let before = tools.work();
            if let Some(loads) = self.source.supply(&mut market, tools) {
                tools.spend(50 * market.rest.settled.len());
                if job.offer(Plan::of(market.rest.settled.iter().cloned().chain(loads))) {
                    return true;
                }
            }
            reprice(market.rest, PRICING_ROUNDS, (tools.work() - before) / PRICING_SHARE, tools);
            if tools.must_stop() {
                break;
            }
        }
        false
    }

    fn dive(&mut self, job: &Job, mut rest: Rest, tools: &mut Tools) {
        let (mut explored, bins) = (0, job.best().plan.loads.len());
        while !tools.must_stop() && rest.settle(&self.terms, &self.store, tools) {
            if rest.lots_left(&self.terms) == 0 {
                job.offer(Plan::of(rest.settled));
                return;
            }
            reprice(&mut rest, DIVE_PRICING_ROUNDS, DIVE_PRICING_WORK, tools);
            let stride = STRIDE * bins.saturating_sub(explored) as f32;
            if self.excess(job, &rest) > DOUBTFUL || (rest.settled.len() - explored) as f32 > stride
            {
                explored = rest.settled.len();
                if self.explore(job, &mut rest, DIVE_ROUNDS, tools)
                    || self.excess(job, &rest) > HOPELESS
                {
                    return;
                }
            }
        }
    }
}

/// So many rounds, or more while that work is not done.
fn reprice(rest: &mut Rest, rounds: usize, work: u64, tools: &mut Tools) {
    let (until, mut done) = (tools.work() + work, 0);
    while (done < rounds || (tools.work() < until && done < MOST_PRICING_ROUNDS))
        && !tools.must_stop()
    {
        rest.program.improve(1, tools);
        done += 1;
    }
}

impl Tactic for Pool<'_> {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let mut ids = Vec::new();
        for same in job.best().plan.loads.chunk_by(Load::eq) {
            tools.spend(100 + 10 * same[0].blocks.len() + same.len());
            ids.extend(std::iter::repeat_n(self.store.add(same[0].clone()), same.len()));
        }
        let Self { terms, store, .. } = self;
        let mut root = match self.root.take() {
            Some(mut root) => {
                root.review(terms, store, tools);
                root
            }
            None => Rest::new(job, terms, store, &ids, tools),
        };
        let has_gained = self.explore(job, &mut root, ROOT_ROUNDS, tools);

        if !has_gained && self.excess(job, &root) < PROMISING {
            self.dive(job, root.clone(), tools);
        }
        if self.store.blocks > MOST_BLOCKS
            || root.program.columns.len() > COLUMNS_BY_LOT * self.terms.shares.len() + SPARE_COLUMNS
        {
            root.thin_out(&self.terms, &self.store, tools);
            self.store = root.condensed(&self.store);
        }
        self.source.end_turn(root.cost());
        self.root = Some(root);
        true
    }
}
