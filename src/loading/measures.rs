//! Figures that tell how well a container is loaded.

use crate::model::*;

/// The furthest that a box is set down behind the end of an earlier one that shares its width.
pub fn longest_reach(boxes: &[Placement]) -> Length {
    // Across the width: where each stretch begins, and how near the door the cargo comes there.
    let mut fronts: Vec<(Length, Length)> = vec![(0, 0)];
    let mut longest = 0;
    for placed in boxes {
        let [first, after] = [placed.at[Y], placed.end(Y)].map(|y| {
            let next = fronts.partition_point(|&(from, _)| from < y);
            if fronts.get(next).is_none_or(|&(from, _)| from > y) {
                fronts.insert(next, (y, fronts[next - 1].1));
            }
            next
        });
        for (_, front) in &mut fronts[first..after] {
            longest = longest.max(*front - placed.end(X));
            *front = placed.end(X).max(*front);
        }
        fronts.dedup_by_key(|&mut (_, front)| front);
    }
    longest
}

/// From the middle to the centre of mass, as shares of the length and the width. None if nothing
/// has a weight.
pub fn off_centre(container: &Container, rules: &Rules) -> Option<[Fraction; 2]> {
    let weight = i128::from(rules.total_weight(container.pieces()));
    let off = |axis: Axis| {
        let centred = weight * i128::from(container.size[axis]);
        fraction(rules.double_moment(container, axis) - centred, 2 * centred)
    };
    (weight > 0).then(|| [X, Y].map(off))
}

/// How far off centre the CTU Code lets a load be, in general.
pub const USUAL_BALANCE: Fraction = Fraction::new_raw(1, 20);
