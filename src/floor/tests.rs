use super::*;
use crate::model::*;

/// The cartons of a stack, once the verifier has accepted it.
fn verified(carton: Size, turns: Turns, room: Size, is_upright: bool, effort: u64) -> usize {
    let grids = best_stack(
        &Vec::from_iter(turns.sizes(carton)),
        room,
        is_upright,
        &mut { effort },
        &|| false,
    );
    accepted(grids, carton, turns, room, is_upright)
}

fn accepted(grids: Vec<Grid>, carton: Size, turns: Turns, room: Size, is_upright: bool) -> usize {
    let mut container = Container::new(room);
    for Grid { at, size, counts } in grids {
        let [x, y, z] = counts.map(i64::from);
        for steps in (0..x * y * z).map(|n| [n % x, n / x % y, n / x / y]) {
            let (piece, at) =
                (Piece { id: 0, item: 0, size, turns }, AXES.map(|a| at[a] + steps[a] * size[a]));
            container.boxes.push(Placement { piece, at });
        }
    }
    let mut instance = Instance::of_sizes(room, &[carton], turns);
    let boxes = container.boxes.len();
    instance.items[0].count = boxes;
    instance.rules.support = whole(is_upright.into());
    crate::verify::check(&instance, Problem::Bins, Z, &[container]).unwrap();
    boxes
}

fn on_floor([width, depth]: Flat, [a, b]: Flat, effort: u64) -> i64 {
    verified([a, b, 1], Turns::UPRIGHT, [width, depth, 1], true, effort) as i64
}

#[test]
fn floors_with_a_proven_optimum_reach_it() {
    let floors = [
        ([22, 16], [5, 3], 23),
        ([57, 44], [12, 5], 41),
        ([46, 34], [11, 6], 23),
        ([63, 60], [11, 8], 42),
        ([20, 15], [7, 4], 10),
        ([1200, 1000], [215, 190], 28),
        ([1219, 1016], [375, 210], 15),
        ([1200, 800], [430, 180], 11),
        ([1219, 1016], [175, 100], 68),
        ([1200, 1000], [255, 160], 28),
        ([1200, 1000], [425, 255], 10),
        ([56, 52], [12, 5], 48),
    ];
    for (floor, carton, most) in floors {
        assert_eq!(on_floor(floor, carton, 200_000), most, "{floor:?} {carton:?}");
        assert!(most_on_floor(floor, carton) >= most);
    }
}

#[test]
fn l_shaped_pieces_find_what_blocks_cannot() {
    let (floor, carton, mut steps) = ([43, 26], [7, 3], u64::MAX);
    let marks = Marks::new(floor, carton, steps);
    let mut rectangles = Rectangles::cut_straight(&marks, carton, &mut steps, &|| false);
    rectangles.try_pinwheels(marks.last, &mut steps);
    assert_eq!(rectangles.count(marks.last), 52);
    assert_eq!(on_floor(floor, carton, 20_000), 53);
    assert_eq!(on_floor([61, 35], [10, 3], 50_000), 71);
}

#[test]
fn the_bound_for_a_corner_is_that_of_counting_the_colours() {
    for n in 0..400_i64 {
        let (outer, carton) = ([9 + n % 17, 8 + n % 13], [4 + n % 7, 2 + n % 3]);
        let inner = [1 + n * 5 % outer[0], 1 + n * 3 % outer[1]];
        let cells = (0..outer[0]).flat_map(|x| (0..outer[1]).map(move |y| [x, y]));
        let cells = Vec::from_iter(cells.filter(|&[x, y]| x < inner[0] || y < inner[1]));
        let bars = |bar: i64| {
            let of = |sign: i64, colour| {
                cells.iter().filter(|[x, y]| (x + sign * y).rem_euclid(bar) == colour).count()
            };
            (0..bar).map(|colour| of(1, colour).min(of(-1, colour))).min().unwrap() as i64
        };
        let counted = (bars(carton[0]) / carton[1]).min(bars(carton[1]) / carton[0]);
        assert_eq!(
            colouring::most_in_corner(outer, inner, carton),
            counted,
            "{outer:?} {inner:?} {carton:?}"
        );
    }
}

#[test]
fn every_pattern_is_valid_and_between_a_grid_and_the_bound() {
    for n in 0..300_i64 {
        let (floor, carton) = ([20 + n * 7 % 43, 15 + n * 11 % 31], [5 + n % 9, 2 + n % 5]);
        let count = on_floor(floor, carton, 500 * (n as u64 % 3));
        assert!(
            Patch::best([0, 0], floor, carton).count() <= count
                && count <= most_on_floor(floor, carton)
        );
    }
}

#[test]
fn a_floor_with_too_many_marks_comes_within_a_hundredth_of_the_bound() {
    for (floor, carton) in [([12_032, 2350], [317, 213]), ([9001, 7003], [97, 61])] {
        assert!(on_floor(floor, carton, 2000) * 100 >= most_on_floor(floor, carton) * 99);
    }
}

#[test]
fn layers_may_differ_unless_they_must_stand() {
    let count = |is_upright| verified([2, 3, 7], Turns::ANY, [42, 42, 5], is_upright, 5000);
    assert_eq!((count(false), count(true)), (210, 168));
}

fn in_pinwheels(carton: Size, room: Size, effort: u64) -> usize {
    let grids = interlocked(&Vec::from_iter(Turns::ANY.sizes(carton)), room, 0, &mut { effort }).0;
    accepted(grids.unwrap(), carton, Turns::ANY, room, false)
}

#[test]
fn pinwheels_about_a_diagonal_beat_every_stack_of_layers() {
    let cases = [
        ([2, 2, 1], [3; 3], 6),
        ([3, 3, 1], [5; 3], 12),
        ([4, 4, 1], [7; 3], 18),
        ([1, 2, 4], [7; 3], 41),
        ([2, 3, 5], [10; 3], 33),
        ([430, 180, 300], [1200, 800, 1650], 66),
    ];
    for (carton, room, count) in cases {
        assert_eq!(in_pinwheels(carton, room, 5_000), count, "{carton:?}");
        assert!(verified(carton, Turns::ANY, room, false, 5_000) < count, "{carton:?}");
    }
}

#[test]
fn every_pinwheel_is_valid_and_within_the_bound() {
    for n in 0..60_i64 {
        let (carton, room) =
            ([2 + n % 2, 4 + n % 3, 3 + n % 5], [8 + n % 7, 7 + n * 3 % 8, 9 + n % 4]);
        let kind = crate::bounds::Kind::of(
            &Piece { id: 0, item: 0, size: carton, turns: Turns::ANY },
            room,
        );
        assert!(
            in_pinwheels(carton, room, 1_000) as i128 <= crate::bounds::most_by_shape(kind, room)
        );
    }
}

#[test]
fn a_pattern_that_is_cut_off_ends_at_once_with_what_it_has() {
    let (sizes, looks) = ([[137, 95, 1], [95, 137, 1]], std::cell::Cell::new(0));
    let is_cut_off = || looks.replace(looks.get() + 1) > 0;
    let grids = best_stack(&sizes, [3000, 1900, 1], true, &mut 600_000, &is_cut_off);
    assert_eq!(looks.get(), 2);
    assert!(grids.iter().map(|grid| grid.counts[0] * grid.counts[1]).sum::<u32>() >= 21 * 20);
}
