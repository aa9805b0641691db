//! The arguments that prove a bound, in words that follow "by", and again for someone who loads.

pub const VOLUME: &str = "volume";
pub const ROWS: &str = "the volume that rows of these boxes can reach";
pub const CONFLICTS: &str = "a set of boxes no two of which share a bin";
pub const RESCALED: &str = "volume under dual feasible functions";
pub const LONGEST: &str = "the longest box";
pub const STACK: &str = "a stack of boxes no two of which fit side by side";
pub const ROUNDING: &str = "rounding up to a length that a row of these boxes can have";
pub const HULL: &str = "the least box around the longest sides";
pub const WEIGHT: &str = "weight";
pub const HEAVY_BOXES: &str = "the weight of the heavy boxes";
pub const BEARING: &str = "the weight that the boxes on the floor can carry";
pub const FLOOR: &str = "the floor that boxes with nothing on top need";
pub const COPIES: &str = "how many of one item a bin can hold";
pub const OBSTACLES: &str = "the volume that the obstacles leave";
pub const AXLES: &str = "what the two axles bear together";
pub const ON_FLOOR: &str = "the area of the boxes that must stand on the floor";
pub const LAYERS: &str = "the limit on layers";
pub const PER_BIN: &str = "the limit on one item in a bin";
pub const APART: &str = "the boxes that must be kept apart";
pub const KEPT: &str = "the bins that are kept";
pub const CHOICE: &str = "what each kind of bin can take";
pub const SHARE: &str = "the bins that the packed volume needs";
pub const TOLLS: &str = "the ways in which the large boxes can share a bin";
pub const EXHAUSTIVE: &str = "exhaustive search";
pub const EVERYTHING: &str = "all that there is to pack";

/// A sentence without terms of art.
pub fn in_plain_words(reason: &str) -> &'static str {
    match reason {
        VOLUME => "The boxes would not fit otherwise, even with no gap between them.",
        ROWS => {
            "Rows of these boxes always leave a gap at the walls, and the rest of the room is too small."
        }
        CONFLICTS => "Some boxes are so large that no two of them fit in one container.",
        RESCALED => "The large boxes leave gaps beside them that the others cannot fill.",
        LONGEST => "One box alone is that long, however it may be turned.",
        STACK => "Some boxes are too wide to lie side by side, so they must go one after another.",
        ROUNDING => "Less would be too little room, or a length that no row of these boxes has.",
        HULL => "Nothing smaller has room for the longest sides of the boxes.",
        WEIGHT => "The boxes would weigh more than is allowed.",
        HEAVY_BOXES => {
            "Only so many of the heavy boxes can share a container within its weight limit."
        }
        BEARING => "The boxes at the bottom could not carry the weight.",
        FLOOR => "Boxes that take nothing on top need floor of their own, and there is no more.",
        COPIES => "A container holds only so many of one item, however they are arranged.",
        OBSTACLES => "The boxes would not fit around the obstacles, even with no gap between them.",
        AXLES => "The boxes would weigh more than both axles together may bear.",
        ON_FLOOR => "Some boxes must stand on the floor, and there is no more of it.",
        LAYERS => "With no more layers than are allowed, a container holds only so many.",
        PER_BIN => "A container may hold only so many of one item.",
        APART => "Boxes that must be kept apart need containers of their own.",
        KEPT => "The boxes that stay where they are take these containers already.",
        CHOICE => "No cheaper choice of containers has the size and strength for all boxes.",
        SHARE => "No cheaper choice of the containers in stock takes this much.",
        TOLLS => "However the large boxes are put together, they alone need this many containers.",
        EVERYTHING => "There are no more boxes that could go in.",
        _ => "Every other arrangement was tried.",
    }
}
