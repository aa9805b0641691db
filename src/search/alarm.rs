//! Tells a first packing, which cannot simply stop, when it has to hurry.

use super::tuning::watching::SECONDS_OF_GRACE;
use crate::task::Task;
use std::cell::Cell;

/// The short time for which a stop can wait.
pub struct Grace<'a> {
    task: &'a Task<'a>,
    /// In seconds since the run began: the time limit, or when an interruption was noticed.
    stop: Cell<f64>,
    awaits_a_preview: Cell<bool>,
}

impl<'a> Grace<'a> {
    pub fn new(task: &'a Task) -> Self {
        let stop = Cell::new(task.options.time_limit.unwrap_or(f64::INFINITY));
        Self { task, stop, awaits_a_preview: Cell::new(task.preview.is_some()) }
    }

    /// True at most once. A page stops a run by ending its thread, and keeps the last preview, so a
    /// first packing that takes long is preceded by a hurried one.
    pub fn is_stopgap_due(&self) -> bool {
        let is_slow = || self.task.stopwatch.seconds() >= SECONDS_OF_GRACE && !self.is_over();
        self.awaits_a_preview.get() && is_slow() && self.awaits_a_preview.replace(false)
    }

    pub fn is_over(&self) -> bool {
        let now = self.task.stopwatch.seconds();
        if now < self.stop.get() && self.task.monitor.interrupted() {
            self.stop.set(now);
        }
        now >= self.stop.get() + SECONDS_OF_GRACE
    }
}
