//! Next Fit Decreasing Height (Lemma 32), after Coffman, Garey, Johnson and Tarjan.

use super::Pair;
use crate::model::Length;
use std::cmp::Reverse;

/// A row of rectangles.
#[derive(Debug)]
pub struct Shelf {
    /// That of its first and tallest rectangle.
    pub height: Length,
    /// Each rectangle's index, and its distance from the left end.
    pub members: Vec<(usize, Length)>,
}

/// Fills shelves of a given width from left to right, tallest rectangle first. Each rectangle is
/// a width and a height, and none may be wider than the shelves.
pub fn next_fit_decreasing(rectangles: &[Pair], width: Length) -> Vec<Shelf> {
    let mut order: Vec<usize> = (0..rectangles.len()).collect();
    order.sort_by_key(|&index| Reverse(rectangles[index][1]));
    let (mut shelves, mut used) = (Vec::<Shelf>::new(), 0);
    for index in order {
        let [wide, height] = rectangles[index];
        match shelves.last_mut() {
            Some(shelf) if used + wide <= width => shelf.members.push((index, used)),
            _ => {
                shelves.push(Shelf { height, members: vec![(index, 0)] });
                used = 0;
            }
        }
        used += wide;
    }
    shelves
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::blocks::area;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn lemma_32_bounds_the_height(rectangles in prop::collection::vec([1..40_i64, 1..40], 1..80)) {
            let shelves = next_fit_decreasing(&rectangles, 100);
            let [widest, tallest] = [0, 1].map(|side| rectangles.iter().map(|r| r[side]).max().unwrap());
            let height: Length = shelves.iter().map(|shelf| shelf.height).sum();
            let total: i128 = rectangles.iter().copied().map(area).sum();
            prop_assert!(area([100 - widest, height - tallest]) <= total);
            let members: Vec<_> = shelves.iter().flat_map(|shelf| &shelf.members).collect();
            prop_assert_eq!(members.len(), rectangles.len());
            prop_assert!(members.iter().all(|&&(index, left)| left + rectangles[index][0] <= 100));
        }
    }
}
