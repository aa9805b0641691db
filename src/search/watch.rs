//! Follows a search and the polishing after it: tells them when to stop, and shows the best so far.

use super::choosing::plan::Score;
use super::choosing::schedule::Search;
use super::kernel::Tools;
use super::polish::{Polisher, Terms};
use super::story::{self, End, History};
use super::tuning::effort::{MILLISECOND, WORK_IN_AN_EFFORT};
use super::tuning::polishing::*;
use super::tuning::watching::*;
use crate::clock::Stopwatch;
use crate::model::*;
use crate::task::{Outcome, Task, Telling};
use crate::trace::Trace;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

const WORK_IN_A_SECOND: f64 = (1_000 * MILLISECOND * WORK_IN_AN_EFFORT) as f64;

/// The best packing so far in the task's axes, and its score.
pub type Settle<'a> = &'a dyn Fn() -> (Packing, Score);

/// When some work must end.
#[derive(Clone, Copy)]
struct Limits {
    effort: Option<u64>,
    /// In seconds since the run began, like all times here.
    deadline: Option<f64>,
}

impl Limits {
    /// Leaves a last share for polishing, less the effort that this gets on top.
    fn for_the_search(self) -> Self {
        let work = |effort: u64| (effort as f64 * LAST_SHARE) as u64 * WORK_IN_AN_EFFORT;
        let left =
            |effort: u64| work(effort.min(1 << 40)).min(MOST_WORK).saturating_sub(LEAST_WORK);
        Self {
            effort: self.effort.map(|effort| effort - left(effort) / WORK_IN_AN_EFFORT),
            deadline: self
                .deadline
                .map(|end| end - (end * LAST_SHARE).clamp(0.0, MOST_SECONDS_LEFT)),
        }
    }

    fn are_reached(self, effort: u64, now: f64) -> bool {
        self.effort.is_some_and(|all| effort >= all) || self.deadline.is_some_and(|end| now >= end)
    }

    fn share_used(self, effort: u64, now: f64) -> f64 {
        let by_effort = self.effort.map_or(0.0, |all| effort as f64 / all.max(1) as f64);
        by_effort.max(self.deadline.map_or(0.0, |end| now / end)).min(1.0)
    }
}

/// It lives on the thread that solves.
pub struct Watch<'a> {
    task: &'a Task<'a>,
    search: &'a Search<'a>,
    settle: Settle<'a>,
    terms: Option<&'a Terms<'a>>,
    history: History,
    limits: Limits,
    horizon: &'a AtomicU64,
    started: f64,
    next_progress: f64,
    next_preview: f64,
    previewed: Option<Score>,
}

impl<'a> Watch<'a> {
    pub fn new(
        task: &'a Task,
        search: &'a Search,
        settle: Settle<'a>,
        terms: Option<&'a Terms>,
        horizon: &'a AtomicU64,
    ) -> Self {
        let (options, dropping) = (task.options, Stopwatch::start());
        let history = History::new(settle());
        let limits = Limits {
            effort: options.effort.or(options.time_limit.is_none().then_some(DEFAULT_EFFORT)),
            deadline: options.time_limit.map(|limit| limit - FINISHING * dropping.seconds()),
        };
        Self {
            task,
            search,
            settle,
            terms,
            history,
            limits,
            horizon,
            started: task.stopwatch.seconds(),
            next_progress: 0.0,
            next_preview: 0.0,
            previewed: None,
        }
    }

    pub fn must_stop(&mut self, work: u64) -> bool {
        self.history.effort = work / WORK_IN_AN_EFFORT;
        self.history.note(self.search.score());
        let is_real = self.terms.is_some_and(|terms| terms.is_real);
        let limits = if is_real { self.limits.for_the_search() } else { self.limits };
        let now = self.task.stopwatch.seconds();
        if limits.are_reached(self.history.effort, now)
            || self.task.monitor.interrupted()
            || self.search.is_proven()
        {
            return true;
        }
        let pace = work as f64 / (now - self.started);
        let by_time = limits.deadline.map(|deadline| (pace * (deadline - self.started)) as u64);
        let by_effort = limits.effort.map(|effort| effort.saturating_mul(WORK_IN_AN_EFFORT));
        self.horizon.store(by_time.into_iter().chain(by_effort).min().unwrap_or(u64::MAX), Relaxed);
        self.report(story::IMPROVING, self.history.effort);
        if self.previewed != Some(self.history.best()) && self.is_preview_due() {
            self.next_preview = self.preview(&|trace| self.glimpse(trace));
            self.previewed = Some(self.history.best());
        }
        false
    }

    /// Previews the best so far, due or not.
    pub fn show(&self) {
        self.preview(&|trace| self.glimpse(trace));
    }

    pub fn outcome(&mut self, trace: &mut Trace) -> Outcome {
        self.history.note(self.search.score());
        let (packing, score) = self.best();
        let Some(terms) = self.terms else { return self.told((packing, score), false, trace) };
        let mut polisher = Polisher::new(terms, packing);
        self.polish(&mut polisher, terms.is_real, score);
        self.told((polisher.packing(), score), polisher.gains > 0, trace)
    }

    /// With what the search has left of the limits, and a few turns in any case.
    fn polish(&mut self, polisher: &mut Polisher, is_real: bool, score: Score) {
        let (task, limits, searched) = (self.task, self.limits, self.history.effort);
        let (seed, began) = (task.options.seed, task.stopwatch.seconds());
        let granted = limits.effort.map_or(u64::MAX, |all| {
            let extra = (all as f64 * EXTRA_SHARE) as u64;
            all.saturating_sub(searched).max(extra.min(LEAST_WORK / WORK_IN_AN_EFFORT))
        });
        let most =
            if is_real { granted.saturating_mul(WORK_IN_AN_EFFORT).min(MOST_WORK) } else { 0 };
        let is_late = |share: f64| {
            let until = |end: f64| task.stopwatch.seconds() >= began + share * (end - began);
            task.monitor.interrupted() || limits.deadline.is_some_and(until)
        };
        self.next_preview = self.next_preview.max(began + SECONDS_BETWEEN_PREVIEWS);
        let mut shown = None;
        let mut show = |polisher: &Polisher, work: u64| {
            self.report(story::POLISHING, searched + work / WORK_IN_AN_EFFORT);
            if is_real && shown != Some(polisher.gains) && self.is_preview_due() {
                let (best, is_polished) = ((polisher.packing(), score), polisher.gains > 0);
                self.next_preview =
                    self.preview(&|trace| self.told(best.clone(), is_polished, trace));
                shown = Some(polisher.gains);
            }
        };

        let for_gathering = (most.saturating_sub(LEAST_WORK) as f64 * GATHERING_SHARE) as u64;
        let is_gathered = |work| work >= for_gathering || is_late(GATHERING_SHARE);
        let tools = &mut Tools::new(seed, &is_gathered);
        while !tools.must_stop() && polisher.gather(tools) {
            show(polisher, tools.work());
        }
        let gathered = tools.work().min(for_gathering);
        let goes_on = |work, is_owing| match is_late(1.0) {
            true => is_owing && work < QUICK_WORK,
            false => gathered + work < most || (is_owing && work < LEAST_WORK),
        };
        let is_cut_off = |work| {
            work >= most.max(OVERRUN * LEAST_WORK) || (work >= OVERRUN * QUICK_WORK && is_late(1.0))
        };
        let by_time = |end: f64| ((end - began) * WORK_IN_A_SECOND) as u64 + OVERRUN * QUICK_WORK;
        let expected =
            limits.deadline.map_or(u64::MAX, by_time).min(most.max(OVERRUN * LEAST_WORK));
        let horizon = &AtomicU64::new(if is_late(1.0) { OVERRUN * QUICK_WORK } else { expected });
        let tools = &mut Tools::new(seed, &is_cut_off).with_horizon(horizon);
        while polisher.take_turn(tools) && goes_on(tools.work(), polisher.is_owing()) {
            show(polisher, gathered + tools.work());
        }
    }

    /// The best so far with a quick polish, since a preview may be the last that anyone waits for.
    fn glimpse(&self, trace: &mut Trace) -> Outcome {
        let (packing, score) = self.best();
        let Some(terms) = self.terms else { return self.told((packing, score), false, trace) };
        let mut polisher = Polisher::new(terms, packing);
        let horizon = &AtomicU64::new(OVERRUN * QUICK_WORK);
        let tools = &mut Tools::new(0, &|work| work >= OVERRUN * QUICK_WORK).with_horizon(horizon);
        while polisher.take_turn(tools) && tools.work() < QUICK_WORK {}
        self.told((polisher.packing(), score), polisher.gains > 0, trace)
    }

    fn report(&mut self, activity: &str, effort: u64) {
        let now = self.task.stopwatch.seconds();
        if now >= self.next_progress {
            self.task.monitor.progress(activity, self.limits.share_used(effort, now));
            self.next_progress = now + SECONDS_BETWEEN_PROGRESS;
        }
    }

    fn is_preview_due(&self) -> bool {
        self.task.preview.is_some() && self.task.stopwatch.seconds() >= self.next_preview
    }

    /// Gives the time at which the next is due.
    fn preview(&self, telling: Telling) -> f64 {
        let now = self.task.stopwatch.seconds();
        self.task.preview.inspect(|preview| preview(telling));
        let taken = self.task.stopwatch.seconds() - now;
        now + SECONDS_BETWEEN_PREVIEWS.max(taken * PREVIEW_SHARE)
    }

    fn best(&self) -> (Packing, Score) {
        let History { first, .. } = &self.history;
        if first.1 == self.history.best() { first.clone() } else { (self.settle)() }
    }

    fn told(&self, best: (Packing, Score), is_polished: bool, trace: &mut Trace) -> Outcome {
        let proven = self.search.bound();
        let end = End { is_optimal: self.search.is_proven(), is_polished };
        Outcome { packing: story::tell(self.task, &self.history, best, end, trace), proven }
    }
}
