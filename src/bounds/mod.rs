//! Lower bounds, and upper bounds for `fill`. Each holds over every turn that the pieces may still take.

mod capacity;
mod conflicts;
mod copies;
mod cover;
mod fill;
pub mod floor;
mod kinds;
mod loads;
mod lots;
mod needs;
pub mod reasons;
mod rescaled;
mod rows;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod rule_tests;
mod scale;
mod stock;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use copies::{common_divisor, most_by_shape};
pub use cover::Fleet;
pub use kinds::{AXIS_ORDERS, Kind, all_within, in_a_row, least_room, sort_into_kinds, volume_of};
pub use loads::{cover, least_cost, may_be_one_load, most_copies, most_value};
pub use stock::{least_cost_of_volume, most_volume, scarce};

use crate::model::*;
use conflicts::heaviest_conflict;
use reasons::*;
use rescaled::{rescaled_volume, times_needed};
use rows::usable;

/// A side that holds any piece.
pub const OPEN: Length = MAX_SIDE;

/// A value that no packing can beat: bins, a cost, a value, a stretch, or a stored length or volume.
#[derive(Clone, Debug, PartialEq)]
pub struct Bound {
    pub value: Fraction,
    /// The argument that proves it, in words that follow "by".
    pub reason: &'static str,
}

impl Bound {
    fn new(value: impl Into<i128>, reason: &'static str) -> Self {
        Self { value: Fraction::from_integer(value.into()), reason }
    }

    /// Of two equal bounds, the earlier has the simpler reason.
    fn or(self, value: impl Into<i128>, reason: &'static str) -> Self {
        let other = Self::new(value, reason);
        if other.value > self.value { other } else { self }
    }
}

/// The best bound known for a problem. A strip is open along z.
pub fn lower_bound(problem: Problem, pieces: &[Piece], bin: Size) -> Bound {
    if pieces.is_empty() {
        return Bound::new(0, VOLUME);
    }
    let kinds = |room| sort_into_kinds(pieces, room).0;
    match problem {
        Problem::Bins | Problem::Fill => for_bins(&kinds(bin), bin),
        Problem::Strip => for_strip(&kinds(with_side(bin, Z, OPEN)), bin, Z),
        Problem::AnyAxis => for_any_axis(&kinds([OPEN; 3]), bin),
        Problem::Box => for_box(&kinds([OPEN; 3])),
    }
}

/// Improves a bound on bins for copies of one carton.
pub fn for_one_carton(bound: Bound, pieces: &[Piece], bin: Size) -> Bound {
    let Some(first) = pieces.first().map(|piece| Kind::of(piece, bin)) else { return bound };
    if pieces.iter().any(|piece| Kind::of(piece, bin) != first) {
        return bound;
    }
    let each = most_by_shape(first, bin);
    bound.or((pieces.len() as i128 + each - 1) / each, COPIES)
}

/// The best bound known on the number of bins.
pub fn least_bins(pieces: &[Piece], bin: Size) -> usize {
    lower_bound(Problem::Bins, pieces, bin).value.to_integer() as usize
}

/// For kinds that have only sizes that fit the bin.
pub fn for_bins(kinds: &[Kind], bin: Size) -> Bound {
    let used = AXES.map(|axis| usable(kinds, axis, bin[axis]));
    Bound::new(times_needed(volume_of(kinds), bin), VOLUME)
        .or(heaviest_conflict(kinds, bin, &AXES, |_| 1), CONFLICTS)
        .or(times_needed(volume_of(kinds), used), ROWS)
        .or(rescaled_volume(kinds, used, None), RESCALED)
}

/// For kinds that have only sizes that fit the base.
pub fn for_strip(kinds: &[Kind], bin: Size, open: Axis) -> Bound {
    let across = [(open + 1) % 3, (open + 2) % 3];
    let used = AXES.map(|axis| if axis == open { OPEN } else { usable(kinds, axis, bin[axis]) });
    let stack = heaviest_conflict(kinds, bin, &across, |least| least[open].into());
    let bound = Bound::new(times_needed(volume_of(kinds), with_side(bin, open, 1)), VOLUME)
        .or(least_room(kinds)[open], LONGEST)
        .or(stack, STACK)
        .or(rescaled_volume(kinds, used, Some(open)), RESCALED);
    let row = rows::reaching(kinds, open, bound.value.to_integer() as Length);
    bound.or(row, ROUNDING)
}

fn for_any_axis(kinds: &[Kind], bin: Size) -> Bound {
    let along = |axis: Axis| {
        let bound = for_strip(&all_within(kinds, with_side(bin, axis, OPEN))?, bin, axis);
        Some(Bound { value: bound.value / i128::from(bin[axis]), ..bound })
    };
    let least = AXES.into_iter().filter_map(along).min_by_key(|bound| bound.value);
    least.unwrap_or(Bound::new(0, VOLUME))
}

fn for_box(kinds: &[Kind]) -> Bound {
    // However the box lies, its sorted sides along some axes cover each piece's sorted sides.
    let around = |sorted: &[Axis]| {
        let in_order = |mut size: Size| {
            for (first, second) in [(0, 1), (1, 2), (0, 1)] {
                if let (Some(&a), Some(&b)) = (sorted.get(first), sorted.get(second)) {
                    (size[a], size[b]) = (size[a].min(size[b]), size[a].max(size[b]));
                }
            }
            size
        };
        let least = |kind: &Kind| kind.sizes().map(in_order).reduce(kinds::shorter_sides);
        volume(kinds.iter().filter_map(least).fold([0; 3], kinds::longer_sides))
    };
    let sortings: [&[Axis]; 5] = [&[], &[X, Y], &[X, Z], &[Y, Z], &AXES];
    let hull = sortings.into_iter().map(around).max().unwrap_or(0);
    Bound::new(volume_of(kinds), VOLUME).or(hull, HULL)
}
