//! Sets of pieces no two of which fit next to each other.

use super::Kind;
use crate::model::*;

/// Roughly how many comparisons go to pieces that are not broad.
const EFFORT: usize = 20_000;

#[derive(Clone, Copy)]
struct Member {
    least: Size,
    weight: i128,
}

/// The greatest weight found of a set in which no two pieces fit side by side along any of `axes`.
///
/// Pieces that are over half the bin along all of them all conflict. Of the others, a set has at
/// most one for each axis, and the largest few are tried.
pub fn heaviest_conflict(
    kinds: &[Kind],
    bin: Size,
    axes: &[Axis],
    weight: impl Fn(Size) -> i128,
) -> i128 {
    let conflict = |a: Size, b: Size| axes.iter().all(|&axis| a[axis] + b[axis] > bin[axis]);
    let (mut broad, mut others) = (Vec::new(), Vec::new());
    for kind in kinds {
        let least = kind.least();
        if conflict(least, least) {
            broad.push(Member { least, weight: weight(least) * i128::from(kind.count) });
        } else {
            others.push(Member { least, weight: weight(least) });
        }
    }
    others.truncate((EFFORT / (broad.len() + 1)).isqrt().clamp(2, 32));
    extend(&broad, &others, &conflict)
}

fn extend(broad: &[Member], others: &[Member], conflict: &impl Fn(Size, Size) -> bool) -> i128 {
    let with = |(index, chosen): (usize, &Member)| {
        let remaining = |members: &[Member]| -> Vec<Member> {
            members.iter().filter(|member| conflict(member.least, chosen.least)).copied().collect()
        };
        chosen.weight + extend(&remaining(broad), &remaining(&others[index + 1..]), conflict)
    };
    others.iter().enumerate().map(with).fold(broad.iter().map(|each| each.weight).sum(), i128::max)
}
