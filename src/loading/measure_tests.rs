//! The measures against their definitions, on boxes that are strewn about.

use super::*;
use crate::model::*;
use proptest::prelude::*;

fn shares(a: &Placement, b: &Placement, axes: &[Axis]) -> bool {
    axes.iter().all(|&axis| a.at[axis] < b.end(axis) && b.at[axis] < a.end(axis))
}

fn placed(at: Point, size: Size) -> Placement {
    Placement { piece: Piece { id: 0, item: 0, size, turns: Turns::NONE }, at }
}

fn strewn() -> impl Strategy<Value = Container> {
    let one = ([0..12_i64, 0..12, 0..12], [1..5_i64, 1..5, 1..5]);
    prop::collection::vec(one, 1..40).prop_map(|tries| {
        let mut container = Container::new([16; 3]);
        for next in tries.into_iter().map(|(at, size)| placed(at, size)) {
            if !container.boxes.iter().any(|other| shares(other, &next, &AXES)) {
                container.boxes.push(next);
            }
        }
        container
    })
}

proptest! {
    #![proptest_config(crate::testing::seeded(60))]

    #[test]
    fn reach_is_the_longest_over_all_pairs(container in strewn()) {
        let boxes = &container.boxes;
        let pairs = (0..boxes.len()).flat_map(|j| (0..=j).map(move |i| (&boxes[i], &boxes[j])));
        let reaches = pairs.filter(|(a, b)| shares(a, b, &[Y])).map(|(a, b)| a.end(X) - b.end(X));
        prop_assert_eq!(Some(longest_reach(boxes)), reaches.max());
    }

    #[test]
    fn gaps_are_empty_and_one_is_found_if_a_box_can_slide(container in strewn()) {
        let found = gaps(&container, &[], 2, usize::MAX);
        let solid = |gap: &Gap| placed(gap.low, gap.size());
        for gap in &found {
            prop_assert!(gap.size()[gap.along] > 2);
            prop_assert!(!container.boxes.iter().any(|each| shares(each, &solid(gap), &AXES)));
        }
        let is_open = |space: &Placement| !container.boxes.iter().any(|each| shares(each, space, &AXES));
        let ahead = container.boxes.iter().map(|each| {
            placed(with_side(each.at, X, each.at[X] - 3), with_side(each.piece.size, X, 3))
        });
        let slides = ahead.filter(|space| space.at[X] >= 0).any(|space| is_open(&space));
        prop_assert!(!slides || found.iter().any(|gap| gap.along == X));
    }
}

#[test]
fn a_wall_that_stands_clear_has_one_gap_on_each_side() {
    let wall = [[5, 0, 0], [5, 1, 0], [5, 0, 1], [5, 1, 1]].map(|at| placed(at, [1; 3]));
    let container = Container { boxes: wall.into(), ..Container::new([9, 2, 3]) };
    let arch = Obstacle { at: [0; 3], size: [1, 2, 2] };
    let corners = |gap: Gap| [gap.low, gap.high];
    let found =
        |harmless| Vec::from_iter(gaps(&container, &[arch], harmless, 9).into_iter().map(corners));
    assert_eq!(found(2), [[[1, 0, 0], [5, 2, 2]], [[6, 0, 0], [9, 2, 2]]]);
    assert_eq!(found(3).len(), 1);
}
