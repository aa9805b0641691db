use super::*;
use proptest::prelude::*;

/// Two slabs that fill a bin, and the packing that shows it.
fn two_slabs(turns: Turns) -> (Instance, Packing) {
    let instance = Instance::of_sizes([4, 4, 6], &[[4, 2, 6], [4, 2, 6]], turns);
    let mut bin = Container::new([4, 4, 6]);
    for (piece, at) in instance.pieces().into_iter().zip([[0, 0, 0], [0, 2, 0]]) {
        bin.boxes.push(Placement { piece, at });
    }
    (instance, vec![bin])
}

fn broken(problem: Problem, damage: impl FnOnce(&mut Packing)) -> String {
    let (instance, mut packing) = two_slabs(Turns::NONE);
    damage(&mut packing);
    check(&instance, problem, Z, &packing).unwrap_err().to_string()
}

#[test]
fn boxes_may_touch_and_each_problem_has_its_objective() {
    let (instance, packing) = two_slabs(Turns::NONE);
    let objective = |problem| check(&instance, problem, Z, &packing).unwrap();
    assert_eq!(objective(Problem::Bins), whole(1));
    assert_eq!(objective(Problem::Strip), whole(6));
    assert_eq!(objective(Problem::AnyAxis), whole(1));
    assert_eq!(objective(Problem::Box), whole(96));
}

#[test]
fn each_kind_of_damage_is_named() {
    let bins = |damage: fn(&mut Packing)| broken(Problem::Bins, damage);
    assert_eq!(bins(|p| p[0].boxes[1].at[Y] = 1), "boxes 1 and 2 of container 1 overlap");
    assert!(bins(|p| p[0].boxes[1].at[Y] = 3).ends_with("item 2, sticks out along y"));
    assert!(bins(|p| p[0].boxes[0].at[Z] = -1).ends_with("sticks out along z"));
    assert!(bins(|p| p[0].boxes[0].at[X] = i64::MAX).ends_with("sticks out along x"));
    assert!(bins(|p| p[0].boxes[0].piece.size[Z] = 5).contains("item 1 cannot be turned to"));
    assert!(bins(|p| p[0].boxes[0].piece.item = 2).contains("does not have"));
    assert!(bins(|p| p[0].boxes.truncate(1)).starts_with("item 2 is packed 0 times"));
    assert!(bins(|p| p.push(p[0].clone())).starts_with("item 1 is packed 2 times"));
    assert!(bins(|p| p[0].size[X] = 5).contains("does not have the size"));
    assert_eq!(bins(|p| p.push(Container::new([4, 4, 6]))), "container 2 is empty");
}

#[test]
fn only_free_sides_may_differ_from_the_bin() {
    assert!(broken(Problem::Strip, |p| p[0].size[X] = 5).contains("does not have the size"));
    assert!(broken(Problem::AnyAxis, |p| p[0].size = [5, 5, 6]).contains("does not have the size"));
    let split = |p: &mut Packing| {
        let boxes = p[0].boxes.split_off(1);
        p.push(Container { boxes, ..p[0].clone() });
    };
    assert!(broken(Problem::Box, split).contains("takes one container"));
}

#[test]
fn a_turn_needs_permission() {
    for (turns, allowed) in [(Turns::NONE, false), (Turns::UPRIGHT, true), (Turns::ANY, true)] {
        let (instance, mut packing) = two_slabs(turns);
        packing[0].boxes.iter_mut().for_each(|placed| {
            placed.piece.size.swap(X, Y);
            placed.at.swap(X, Y);
        });
        assert_eq!(check(&instance, Problem::Bins, Z, &packing).is_ok(), allowed);
    }
}

proptest! {
    #![proptest_config(crate::testing::seeded(200))]

    #[test]
    fn the_tree_agrees_with_comparing_all_pairs(
        corners in prop::collection::vec(([0..60_i64, 0..60, 0..60], [1..8_i64, 1..8, 1..8]), 0..70)
    ) {
        let boxes: Vec<_> = (corners.iter())
            .map(|&(at, size)| Placement { piece: Piece { id: 0, item: 0, size, turns: Turns::NONE }, at })
            .collect();
        let meet = |i: usize, j: usize| {
            AXES.iter().all(|&a| boxes[i].at[a] < boxes[j].end(a) && boxes[j].at[a] < boxes[i].end(a))
        };
        match overlap::find(&boxes) {
            Some((i, j)) => prop_assert!(i != j && meet(i, j)),
            None => prop_assert!((0..boxes.len()).all(|i| (0..i).all(|j| !meet(i, j)))),
        }
    }
}
