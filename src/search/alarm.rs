//! Tells a first packing, which cannot simply stop, when it has to hurry.

use super::tuning::watching::SECONDS_OF_GRACE;
use crate::task::Task;
use std::cell::Cell;

/// The short time for which a stop can wait.
pub struct Grace<'a> {
    task: &'a Task<'a>,
    /// In seconds since the run began: the time limit, or when an interruption was noticed.
    stop: Cell<f64>,
}

impl<'a> Grace<'a> {
    pub fn new(task: &'a Task) -> Self {
        Self { task, stop: Cell::new(task.options.time_limit.unwrap_or(f64::INFINITY)) }
    }

    pub fn is_over(&self) -> bool {
        let now = self.task.stopwatch.seconds();
        if now < self.stop.get() && self.task.monitor.interrupted() {
            self.stop.set(now);
        }
        now >= self.stop.get() + SECONDS_OF_GRACE
    }
}
