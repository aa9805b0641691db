//! Which bins to take, and what goes into each.
//!
//! A [`job::Job`] has a goal and keeps the best plan for it. A method finds its first plan and names
//! its tactics: `plain` for geometry alone, `ruled` under rules, and `fleet` for a choice of bins.
//! All three draw on a `pool` of loads. The `schedule` shares the work among the tactics.

mod fleet;
pub mod job;
pub mod kept;
mod partition;
mod patterns;
pub mod plain;
pub mod plan;
pub mod pool;
mod ruled;
pub mod schedule;
mod shapes;
pub mod start;
