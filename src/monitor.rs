/// Follows a long run, and can end a search early. It is called only on the thread that solves.
pub trait Monitor {
    /// What is being done, and the share of that which is finished, from 0 to 1.
    fn progress(&self, _activity: &str, _done: f64) {}

    /// Whether a search should stop now and give its best so far.
    fn interrupted(&self) -> bool {
        false
    }
}

/// Nobody is watching.
impl Monitor for () {}
