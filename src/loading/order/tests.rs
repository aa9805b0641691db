use super::*;
use crate::testing::seeded;
use proptest::prelude::*;

fn container(boxes: &[(u32, Point, Size)]) -> Container {
    let place = |(id, &(item, at, size)): (u32, &(u32, Point, Size))| Placement {
        piece: Piece { id, item, size, turns: Turns::NONE },
        at,
    };
    Container { boxes: (0..).zip(boxes).map(place).collect(), ..Container::new([40, 8, 8]) }
}

fn with_door(reach: Option<Length>) -> Rules {
    let fittings = Fittings { door: Some(Door { opening: None, reach }), ..Fittings::default() };
    Rules { bins: vec![BinKind { fittings, ..BinKind::new([40, 8, 8]) }], ..Rules::default() }
}

fn ids_in_order(boxes: &[(u32, Point, Size)], rules: &Rules) -> Result<Vec<u32>, Tangle> {
    let mut container = container(boxes);
    order(&mut container, rules).map(|()| container.pieces().map(|piece| piece.id).collect())
}

fn shares(a: &Placement, b: &Placement, axis: Axis) -> bool {
    a.at[axis] < b.end(axis) && b.at[axis] < a.end(axis)
}

fn must_precede(a: &Placement, b: &Placement, reach: Option<Length>) -> bool {
    let is_under = a.end(Z) == b.at[Z] && shares(a, b, X);
    let is_in_front = a.end(X) <= b.at[X] && shares(a, b, Z);
    let is_far = reach.is_some_and(|reach| b.end(X) - a.end(X) > reach);
    shares(a, b, Y) && (is_under || is_in_front || is_far)
}

/// Grids of a few items wherever they overlap nothing, at rest or not.
fn heaps() -> impl Strategy<Value = Container> {
    const SIZES: [Size; 5] = [[1, 1, 1], [1, 2, 2], [4, 1, 1], [1, 1, 4], [1, 3, 1]];
    let grid = (0..5_u32, [0..6_i64, 0..3, 0..4], [1..3_i64, 1..3, 1..3]);
    prop::collection::vec(grid, 1..60).prop_map(|grids| {
        let mut boxes: Vec<(u32, Point, Size)> = Vec::new();
        for (item, corner, [nx, ny, nz]) in grids {
            let size = SIZES[item as usize];
            for steps in (0..nx * ny * nz).map(|n| [n % nx, n / nx % ny, n / nx / ny]) {
                let at = AXES.map(|axis| corner[axis] + steps[axis] * size[axis]);
                let is_apart = |(_, low, other): &(u32, Point, Size)| {
                    (0..3).any(|n| at[n] >= low[n] + other[n] || low[n] >= at[n] + size[n])
                };
                if boxes.iter().all(is_apart) {
                    boxes.push((item, at, size));
                }
            }
        }
        container(&boxes)
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn an_order_is_found_exactly_if_there_is_one(heap in heaps(), reach in prop::option::of(2..8_i64)) {
        let mut left = heap.boxes.clone();
        while let Some(free) = left.iter().position(|b| !left.iter().any(|a| must_precede(a, b, reach))) {
            left.swap_remove(free);
        }
        let (mut ordered, boxes) = (heap.clone(), &heap.boxes);
        let outcome = order(&mut ordered, &with_door(reach));
        prop_assert_eq!(outcome.is_ok(), left.is_empty());
        match outcome {
            Ok(()) => {
                for (index, earlier) in ordered.boxes.iter().enumerate() {
                    prop_assert!(!ordered.boxes[index..].iter().any(|later| must_precede(later, earlier, reach)));
                }
                ordered.boxes.sort_by_key(|placed| placed.piece.id);
            }
            Err(Tangle::Ring(ring)) => {
                for (&a, &b) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                    prop_assert!(must_precede(&boxes[a], &boxes[b], None));
                }
            }
            Err(Tangle::Reach { of, across }) => {
                prop_assert!(boxes[across].end(X) - boxes[of].end(X) > reach.unwrap());
            }
        }
        prop_assert_eq!(ordered, heap);
    }
}

#[test]
fn a_pillar_and_a_beam_past_it_form_a_ring() {
    let (pillar, foot) = ((0, [1, 0, 0], [1, 1, 3]), (1, [2, 0, 0], [1, 2, 1]));
    let (beam, lintel) = ((2, [0, 1, 1], [3, 1, 1]), (1, [0, 0, 2], [1, 2, 1]));
    let Err(Tangle::Ring(mut ring)) = ids_in_order(&[pillar, foot, beam, lintel], &with_door(None))
    else {
        panic!("it has an order");
    };
    ring.sort_unstable();
    assert_eq!(ring, [0, 1, 2, 3]);
}

#[test]
fn a_box_on_the_front_end_of_a_long_one_is_out_of_reach() {
    let boxes = [(0, [0, 0, 1], [1; 3]), (1, [0; 3], [6, 1, 1])];
    assert_eq!(ids_in_order(&boxes, &with_door(Some(5))), Ok(vec![1, 0]));
    assert_eq!(ids_in_order(&boxes, &with_door(Some(4))), Err(Tangle::Reach { of: 0, across: 1 }));
}

#[test]
fn a_long_row_waits_for_the_box_on_its_front_end() {
    let mut boxes = Vec::from_iter((0..6).map(|x| (0, [x, 0, 0], [1; 3])));
    boxes.push((1, [0, 0, 1], [1; 3]));
    assert_eq!(ids_in_order(&boxes, &with_door(None)), Ok(vec![0, 1, 2, 6, 3, 4, 5]));
    assert_eq!(ids_in_order(&boxes, &with_door(Some(0))), Ok(vec![0, 6, 1, 2, 3, 4, 5]));
}

#[test]
fn later_stops_go_in_first_through_a_door_and_from_above() {
    let boxes = [(0, [0; 3], [1; 3]), (1, [0, 1, 0], [3, 1, 1]), (1, [0, 1, 1], [3, 1, 1])];
    let goods = vec![Goods { stop: Some(1), ..Goods::PLAIN }, Goods::PLAIN];
    for rules in [with_door(None), Rules::default()] {
        let rules = Rules { goods: goods.clone(), ..rules };
        assert_eq!(ids_in_order(&boxes, &rules), Ok(vec![1, 2, 0]));
    }
}
