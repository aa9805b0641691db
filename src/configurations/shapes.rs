//! The five classes of bases, and the band that parts long sides from short ones.

use crate::model::*;

/// The bands on offer, each (1/2Q, 1/Q] of the base's side.
pub const BANDS: [Length; 4] = [4, 8, 16, 32];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    Big,
    Horizontal,
    Vertical,
    Tiny,
    Intermediate,
}

impl Shape {
    pub const ALL: [Self; 5] =
        [Self::Big, Self::Horizontal, Self::Vertical, Self::Tiny, Self::Intermediate];

    pub fn of(size: Size, base: Size, band: Length) -> Self {
        let long = [X, Y].map(|axis| size[axis] * band > base[axis]);
        let short = [X, Y].map(|axis| size[axis] * band * 2 <= base[axis]);
        match (long, short) {
            ([true, true], _) => Self::Big,
            ([true, _], [_, true]) => Self::Horizontal,
            ([_, true], [true, _]) => Self::Vertical,
            (_, [true, true]) => Self::Tiny,
            _ => Self::Intermediate,
        }
    }

    /// Whether its side along x or y is long, and so is rounded.
    pub fn is_long(self, axis: Axis) -> bool {
        matches!((self, axis), (Self::Big, _) | (Self::Horizontal, X) | (Self::Vertical, Y))
    }
}

/// The volume that a band would make intermediate.
pub fn volume_in_band(pieces: &[Piece], base: Size, band: Length) -> Volume {
    let is_in_band = |piece: &&Piece| Shape::of(piece.size, base, band) == Shape::Intermediate;
    total_volume(pieces.iter().filter(is_in_band))
}

/// Of equally light bands the widest wins, since it leaves the fewest sides to round.
pub fn lightest_band(pieces: &[Piece], base: Size) -> Length {
    BANDS.into_iter().min_by_key(|&band| volume_in_band(pieces, base, band)).unwrap_or(BANDS[0])
}
