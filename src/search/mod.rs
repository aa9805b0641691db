//! The practical solver: an anytime search that stops at the bound.
//!
//! It is built in layers, each of which uses only those below it:
//!
//! - `run`, `watch`, `alarm` and `story`: threads, limits, and all that is said
//! - `polish`: a better load in the same bins
//! - `choosing`: which bins, and what goes into each
//! - `filling`: one container, by geometry alone or under rules
//! - `rules`: one file for each rule
//! - `kernel`: lengths, spaces, blocks, the cargo, dice and the meter of work
//! - `tuning`: every number that was chosen by trying

mod alarm;
mod choosing;
mod filling;
mod kernel;
mod polish;
mod rules;
mod run;
#[cfg(any(test, target_arch = "wasm32"))]
mod stage;
mod story;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod tuning;
mod watch;

pub use kernel::resting_levels;
pub use run::{fit_into_bins, pack};
#[cfg(target_arch = "wasm32")]
pub use stage::dropped_heights;
pub use tuning::effort::MILLISECOND;
