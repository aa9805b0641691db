//! The progress bar, and Ctrl-C.

use packlab::{Monitor, Options};
use std::cell::Cell;
use std::io::{IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// Work that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(400);
const REDRAW: Duration = Duration::from_millis(100);
const BAR_WIDTH: usize = 24;
/// Keeps the line within 80 columns; one that wraps cannot be drawn over.
const ACTIVITY_WIDTH: usize = 44;
const CLEAR_LINE: &str = "\r\x1b[K";
/// What a shell reports for a program that Ctrl-C ended.
const INTERRUPTED_STATUS: i32 = 130;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub struct Terminal {
    /// None if standard error is no terminal.
    next_draw: Cell<Option<Instant>>,
    has_drawn: Cell<bool>,
}

impl Terminal {
    /// Only a search has a best so far. Ctrl-C ends any other algorithm, and so does a second one.
    pub fn watch(options: &Options) -> Self {
        if options.algorithm == "search" {
            // Without the handler Ctrl-C still ends the program.
            let _ = ctrlc::set_handler(|| {
                if INTERRUPTED.swap(true, Ordering::Relaxed) {
                    std::process::exit(INTERRUPTED_STATUS);
                }
            });
        }
        let next_draw = std::io::stderr().is_terminal().then(|| Instant::now() + PATIENCE);
        Self { next_draw: Cell::new(next_draw), has_drawn: Cell::new(false) }
    }
}

impl Monitor for Terminal {
    fn progress(&self, activity: &str, done: f64) {
        if self.next_draw.get().is_none_or(|due| Instant::now() < due) {
            return;
        }
        self.next_draw.set(Some(Instant::now() + REDRAW));
        self.has_drawn.set(true);
        let done = done.clamp(0.0, 1.0);
        let (bar, percent) = ("#".repeat((done * BAR_WIDTH as f64) as usize), done * 100.0);
        let line =
            format!("{CLEAR_LINE}[{bar:.<BAR_WIDTH$}] {percent:3.0} % {activity:.ACTIVITY_WIDTH$}");
        let _ = std::io::stderr().write_all(line.as_bytes());
    }

    fn interrupted(&self) -> bool {
        INTERRUPTED.load(Ordering::Relaxed)
    }
}

/// Hears Ctrl-C, and draws nothing.
pub struct Quiet;

impl Monitor for Quiet {
    fn interrupted(&self) -> bool {
        INTERRUPTED.load(Ordering::Relaxed)
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if self.has_drawn.get() {
            let _ = write!(std::io::stderr(), "{CLEAR_LINE}");
        }
        if self.interrupted() {
            super::tell("stopped early; this is the best packing so far");
        }
    }
}
