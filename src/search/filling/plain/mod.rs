//! Filling by geometry alone. Boxes may hang in the air, and are dropped at the end.

pub mod allowance;
pub mod eject;
pub mod elastic;
pub mod greedy;
mod judge;
pub mod pour;
pub mod relations;
pub mod repack;
