use crate::Solution;

/// Follows a long run, and can end a search early. It is called only on the thread that solves.
pub trait Monitor {
    /// What is being done, and the share of that which is finished, from 0 to 1.
    fn progress(&self, _activity: &str, _done: f64) {}

    /// Whether a search should stop now and give its best so far.
    fn interrupted(&self) -> bool {
        false
    }

    /// Whether to call [`improved`](Self::improved), which costs the search some of its time.
    fn wants_improvements(&self) -> bool {
        false
    }

    /// A search's verified best so far, and the seconds since the run began. It is called at most
    /// ten times a second, and not for the final result.
    fn improved(&self, _solution: &Solution, _seconds: f64) {}
}

/// Nobody is watching.
impl Monitor for () {}
