//! The numbers here that were chosen by trying.

/// A round may add this share to the urgency that is left over: escaping against descending.
pub const TOLERANCE: f32 = 0.1;
/// A box gains this share with each round that leaves it over. More churns more.
pub const GROWTH: f32 = 0.02;
/// Of a sum of 1. Less lets a box that has long been in be thrown out for nothing.
pub const LEAST_URGENCY: f32 = 0.01;
/// How often all boxes beyond a plane come out, rather than up to so many by chance: fresh
/// starts against small repairs.
pub const BY_A_PLANE: f32 = 0.3;
pub const MOST_TAKEN: usize = 5;
/// How often the rest slides together, which joins the gaps and may cost a box its support.
pub const SLIDE: f32 = 0.4;
/// How often boxes go back in the order of their stops, rather than of their urgency.
pub const BY_STOP: f32 = 0.4;
/// Urgencies are blurred by up to this factor, and merits by up to these amounts, at a corner
/// and off it: variety against the best guess.
pub const NOISE: f32 = 2.0;
pub const BLUR: f32 = 0.15;
pub const ODD_BLUR: f32 = 0.5;
/// After so many rounds, this share of them also tries so many starts off the corners, along
/// each axis: bridges and overhangs against tidy loads and speed.
pub const PLAIN_ROUNDS: u32 = 10;
pub const ODD: f32 = 0.15;
pub const ODD_LINES: usize = 4;
/// Against touching on all sides: the merit of being at the front wall and on the floor, and
/// what is added to each for the box that is unloaded last.
pub const INWARDS: f32 = 0.1;
pub const DOWNWARDS: f32 = 0.1;
pub const LATE_INWARDS: f32 = 0.7;
pub const LATE_DOWNWARDS: f32 = 0.3;
