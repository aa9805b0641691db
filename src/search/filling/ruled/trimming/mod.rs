//! Brings a load into trim: within what its axles bear, and as balanced as is asked.
//!
//! Neither rule holds for every part of a load that keeps it, so no single place can be refused for
//! them. The whole is mended instead: `walls` and `exchange` move its boxes about, `slide` moves it
//! off the walls, and `lighten` takes boxes out. `steering` tries again where that loses boxes.

pub mod exchange;
mod lighten;
mod slide;
mod steering;
mod trimmer;
pub mod walls;

pub use slide::excess;
pub use trimmer::{Trimmer, hull, moved};
