//! What every tactic works with: a meter for its work, dice, and scratch space.

use super::dice::Dice;
use super::sides::Sides;
use super::space::{Carver, Space};
use crate::search::tuning::effort::{WORK_BETWEEN_POLLS, WORK_IN_AN_EFFORT};
use std::cell::RefCell;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Is told the work done so far, and says whether to stop.
pub type Poll<'a> = &'a dyn Fn(u64) -> bool;

/// Says whether a stop has waited so long that even what must be finished is to cut corners.
pub type Alarm<'a> = &'a dyn Fn() -> bool;

pub struct Tools<'a> {
    pub dice: Dice,
    pub carver: Carver,
    /// Steps of the innermost loops, weighted so that each takes about as long.
    work: u64,
    next_poll: u64,
    poll: Poll<'a>,
    stopped: bool,
    /// The work at which the search is expected to stop, if anyone keeps track of that.
    horizon: Option<&'a AtomicU64>,
    alarm: Alarm<'a>,
    next_alarm: u64,
    is_hurried: bool,
}

impl<'a> Tools<'a> {
    pub fn new(seed: u64, poll: Poll<'a>) -> Self {
        let (dice, carver) = (Dice::new(seed), Carver::default());
        Self {
            dice,
            carver,
            work: 0,
            next_poll: 0,
            poll,
            stopped: false,
            horizon: None,
            alarm: &|| false,
            next_alarm: 0,
            is_hurried: false,
        }
    }

    /// For what must be finished, whatever that takes.
    pub fn unstoppable() -> Self {
        Self::new(0, &|_| false)
    }

    pub fn with_alarm(self, alarm: Alarm<'a>) -> Self {
        Self { alarm, ..self }
    }

    /// For work that is not metered as it goes.
    pub fn alarm(&self) -> Alarm<'a> {
        self.alarm
    }

    /// Fresh tools that never stop, but are hurried when these are.
    pub fn to_the_end(&self) -> Self {
        Self::unstoppable().with_alarm(self.alarm)
    }

    /// Runs `body` with tools of its own, which stop after `most` work or when these do. Its work
    /// counts here too.
    pub fn lend<T>(&mut self, most: u64, body: impl FnOnce(&mut Tools) -> T) -> T {
        let (seed, start, horizon) = (self.dice.below(1 << 30), self.work, AtomicU64::new(most));
        let (alarm, outer) = (self.alarm, RefCell::new(self));
        let poll = |work: u64| {
            let mut outer = outer.borrow_mut();
            outer.work = start + work;
            work >= most || outer.must_stop()
        };
        let mut lent = Tools::new(seed as u64, &poll).with_horizon(&horizon).with_alarm(alarm);
        let outcome = body(&mut lent);
        outer.borrow_mut().work = start + lent.work;
        outcome
    }

    /// As [`lend`](Self::lend), for an effort.
    pub fn lend_effort<T>(&mut self, effort: u64, body: impl FnOnce(&mut Tools) -> T) -> T {
        self.lend(effort.saturating_mul(WORK_IN_AN_EFFORT), body)
    }

    pub fn with_horizon(self, horizon: &'a AtomicU64) -> Self {
        Self { horizon: Some(horizon), ..self }
    }

    /// The work that is expected to be left. Only a time limit makes it depend on the clock.
    pub fn work_left(&self) -> u64 {
        self.horizon.map_or(u64::MAX, |horizon| horizon.load(Relaxed)).saturating_sub(self.work)
    }

    pub fn work(&self) -> u64 {
        self.work
    }

    #[inline]
    pub fn spend(&mut self, work: usize) {
        self.work += work as u64;
    }

    #[inline]
    pub fn must_stop(&mut self) -> bool {
        if self.work >= self.next_poll && !self.stopped {
            self.next_poll = self.work + WORK_BETWEEN_POLLS;
            self.stopped = (self.poll)(self.work);
        }
        self.stopped
    }

    #[inline]
    pub fn is_hurried(&mut self) -> bool {
        if self.work >= self.next_alarm && !self.is_hurried {
            self.next_alarm = self.work + WORK_BETWEEN_POLLS;
            self.is_hurried = (self.alarm)();
        }
        self.is_hurried
    }

    /// Takes a box out of `spaces`, and keeps no new space below `least`.
    pub fn carve(&mut self, spaces: &mut Vec<Space>, taken: &Space, least: Sides) {
        let work = self.carver.carve(spaces, taken, |part| least.within(part.size()));
        self.spend(work);
    }
}
