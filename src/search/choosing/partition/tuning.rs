//! The numbers here that were chosen by trying.

/// A set of boxes is one word.
pub const MOST_BOXES: u32 = u32::BITS;
/// The work of the first round, and of a proof for one set in it. Both double from there.
pub const FIRST_ROUND: u64 = 1_000_000;
pub const FIRST_PATIENCE: u64 = 40_000;
/// A set that is still growing gets one part in this many of that: pruning against its cost.
pub const GLANCE: u64 = 4;
/// The search for a load gets this many times that: packings against proofs.
pub const SEARCH_OVER_PROOF: u64 = 4;

/// With more than a dozen boxes, a round ends only if there are few ways to share them out.
pub fn share(boxes: u32, containers: usize) -> f32 {
    match (boxes, containers) {
        (..=14, _) => 3.0,
        (_, 2) => 1.0,
        _ => 0.2,
    }
}
