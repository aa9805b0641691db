//! The numbers here that were chosen by trying.

/// Its share of the work, the work that the others get first, and all that it ever gets: proofs
/// against packings.
pub const SHARE: f32 = 0.6;
pub const OUTLAY: u64 = 500_000;
pub const MOST_WORK: u64 = 120_000_000;
/// With fewer boxes, trying every way to share them out is quicker.
pub const FEWEST_BOXES: u32 = 13;
/// So many lots may pay, of boxes that fill at least one part in so many of a bin: a higher
/// bound against an audit that never ends.
pub const MOST_LOTS: usize = 256;
pub const MOST_IN_A_BIN: f32 = 200.0;
/// Lots join until the program needs this much of a further bin, and with less than the next
/// it gives up. More lead leaves the audit more slack, and more boxes.
pub const WANTED_LEAD: f32 = 0.1;
pub const LEAST_LEAD: f32 = 0.02;
/// So many join for each bin that is lacking, and at most one part in so many at once.
pub const LOTS_FOR_A_BIN: f32 = 5.0;
pub const STEPS: usize = 12;
/// A lot's first price over its share of the volume, and how fast prices move: pace against swings.
pub const FIRST_PRICE: f32 = 1.5;
pub const STIFFNESS: f32 = 0.02;
/// The program's rounds in one turn: exact prices against new bins.
pub const ROUNDS: usize = 30;
/// A lower price counts as none, which spares the audit a box.
pub const LEAST_PRICE: f32 = 0.002;
/// A bin joins the program if it collects one part in so many more than it costs.
pub const LEAST_GAIN: i32 = 650;
/// A guess ranks boxes by their toll over a power of their volume between these, and draws
/// from the first part in so many: variety against the best guess.
pub const BULK_POWERS: (f32, f32) = (0.2, 1.05);
pub const CHOOSINESS: f32 = 2.0;
/// After this work, boxes are taken to fit one bin: a higher bound against time.
pub const PATIENCE: usize = 3_000;
/// The audit's work for each first box, which doubles up to so many times.
pub const FIRST_AUDIT: u64 = 200_000;
pub const MOST_RAISES: u32 = 8;
