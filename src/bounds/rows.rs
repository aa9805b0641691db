//! The lengths that pieces can add up to in a row. Pushed towards the origin, any packing has all
//! its faces at such lengths.

use super::Kind;
use crate::model::*;

/// Past these, the lengths lie so close together that listing them gains nothing.
const MOST_LENGTHS: usize = 2048;
const MOST_STEPS: usize = 100_000;

/// Every length up to `limit` that a row along `axis` can have, in order. None if they are many.
fn row_lengths(kinds: &[Kind], axis: Axis, limit: Length) -> Option<Vec<Length>> {
    let (mut lengths, mut steps) = (vec![0], 0);
    for kind in kinds {
        let mut newest = lengths.clone();
        for _ in 0..kind.count {
            let longer = |size: Size| newest.iter().map(move |length| length + size[axis]);
            let is_new =
                |length: &Length| *length <= limit && lengths.binary_search(length).is_err();
            steps += lengths.len();
            newest = kind.sizes().flat_map(longer).filter(is_new).collect();
            newest.sort();
            newest.dedup();
            lengths.extend(&newest);
            lengths.sort();
            if lengths.len() > MOST_LENGTHS || steps > MOST_STEPS {
                return None;
            }
            if newest.is_empty() {
                break;
            }
        }
        if lengths.len() > 16 && lengths.len() as Length > limit / 2 && lengths.ends_with(&[limit])
        {
            return None;
        }
    }
    Some(lengths)
}

/// The greatest common divisor of the sides along an axis.
pub fn row_step(kinds: &[Kind], axis: Axis) -> Length {
    let mut step = 0;
    for size in kinds.iter().flat_map(Kind::sizes) {
        let mut other = size[axis];
        while other != 0 {
            (step, other) = (other, step % other);
        }
        if step == 1 {
            break;
        }
    }
    step.max(1)
}

/// The part of a side that rows can use.
pub fn usable(kinds: &[Kind], axis: Axis, side: Length) -> Length {
    let longest = row_lengths(kinds, axis, side).and_then(|lengths| lengths.last().copied());
    longest.unwrap_or_else(|| side - side % row_step(kinds, axis)).max(1)
}

/// A length from `length` up, below which no row reaches `length`.
pub fn reaching(kinds: &[Kind], axis: Axis, length: Length) -> Length {
    let longest = kinds.iter().flat_map(Kind::sizes).map(|size| size[axis]).max().unwrap_or(0);
    let lengths = row_lengths(kinds, axis, length + longest).unwrap_or_default();
    lengths.into_iter().find(|&row| row >= length).unwrap_or_else(|| {
        let step = row_step(kinds, axis);
        (length + step - 1) / step * step
    })
}
