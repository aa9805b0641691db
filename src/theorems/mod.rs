//! One file or folder for each algorithm; its top function reads like the proof.

pub mod asymptotic;
mod bands;
mod better_of;
pub mod caprara;
mod classes;
pub mod configured;
pub mod five;
mod ladder;
mod large;
pub mod layered;
pub mod naive;
pub mod six;
pub mod smallest_box;
pub mod stacked;

/// How long the search works where it stands in for trying every position, unless the user says.
const SEARCH_EFFORT: u64 = 100 * crate::search::MILLISECOND;
