//! A packed container as a loader meets it: the order of its boxes, and what to watch out for.

mod gaps;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod measure_tests;
mod measures;
mod order;

pub use gaps::{Gap, gaps, harmless_gap};
pub use measures::{USUAL_BALANCE, longest_reach, off_centre};
pub use order::{Tangle, order, tangle_at_a_door};
