mod layers;
mod naive;
mod polish;
mod pool;
mod reports;
mod room;
mod rules;
mod running;
mod tours;
mod trim;

use crate::model::*;
use crate::testing::*;
use crate::{OpenAxis, Options, Solution};
use proptest::prelude::*;

const PROBLEMS: [Problem; 4] = [Problem::Bins, Problem::Strip, Problem::AnyAxis, Problem::Box];
const TURNS: [Turns; 3] = [Turns::NONE, Turns::UPRIGHT, Turns::ANY];

fn with_effort(problem: Problem, milliseconds: u64) -> Options {
    Options { effort: Some(milliseconds * super::MILLISECOND), ..options(problem, "search") }
}

fn search(instance: &Instance, options: &Options) -> Solution {
    crate::solve(instance, options).unwrap()
}

fn instance_of(bin: Size, items: &[(Size, usize)], turns: Turns) -> Instance {
    let sizes: Vec<_> = items.iter().flat_map(|&(size, count)| vec![size; count]).collect();
    Instance::of_sizes(bin, &sizes, turns)
}

/// Every box lies on the floor or on a box, and after all boxes that it lies on.
fn assert_can_be_loaded(solution: &Solution) {
    for Container { boxes, .. } in &solution.packing {
        for (index, upper) in boxes.iter().enumerate() {
            let carries = |lower: &Placement| {
                let meets =
                    |axis| lower.at[axis] < upper.end(axis) && upper.at[axis] < lower.end(axis);
                lower.end(Z) == upper.at[Z] && meets(X) && meets(Y)
            };
            assert!(upper.at[Z] == 0 || boxes[..index].iter().any(carries), "{upper:?} floats");
            assert!(!boxes[index..].iter().any(carries), "{upper:?} is listed too early");
        }
    }
}

/// Some kinds of box, from specks to ones that nearly fill the bin, at any scale.
fn mixed_loads() -> impl Strategy<Value = Instance> {
    let item = ([1..=90_i64, 1..=70, 1..=60], prop_oneof![1..2_usize, 1..25_usize]);
    let (items, scale) =
        (prop::collection::vec(item, 1..14), prop::sample::select(&[1, 9_999_991]));
    (items, scale, prop::sample::select(&TURNS)).prop_map(|(items, scale, turns)| {
        let scaled = |size: Size| size.map(|side| side * scale - scale / 7);
        let items: Vec<_> = items.into_iter().map(|(size, count)| (scaled(size), count)).collect();
        instance_of(scaled([100, 80, 90]), &items, turns)
    })
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn results_can_be_loaded_and_ignore_the_order_of_rows(
        instance in mixed_loads(),
        axis in prop::sample::select(&[OpenAxis::X, OpenAxis::Y, OpenAxis::Z]),
    ) {
        let mut reordered = instance.clone();
        reordered.items.reverse();
        reordered.items.rotate_left(instance.items.len() / 3);
        for problem in PROBLEMS {
            let options = Options { axis, ..with_effort(problem, 4) };
            let solution = search(&instance, &options);
            assert_can_be_loaded(&solution);
            prop_assert!(solution.bound.value <= solution.objective);
            prop_assert_eq!(solution.objective, search(&reordered, &options).objective);
        }
    }

    #[test]
    fn a_cut_bin_is_put_together_again(
        mut planted in planted(1..=1),
        turns in prop::sample::select(&TURNS),
    ) {
        use crate::generate::cuts::Cut;
        for cut in [Cut::Large, Cut::Halves, Cut::Pinwheel] {
            planted.cut = cut;
            let instance = planted.instance(turns);
            let objective = |problem| search(&instance, &with_effort(problem, 500)).objective;
            prop_assert_eq!(objective(Problem::Bins), whole(1));
            prop_assert_eq!(objective(Problem::Strip), fraction(planted.bin[Z], 1));
            prop_assert_eq!(objective(Problem::AnyAxis), whole(1));
            prop_assert_eq!(objective(Problem::Box), fraction(volume(planted.bin), 1));
        }
    }
}

#[test]
fn identical_cartons_are_stacked_in_full_grids() {
    let cartons = instance_of([1200, 800, 1500], &[([400, 200, 250], 72 * 50)], Turns::UPRIGHT);
    for problem in PROBLEMS {
        assert!(search(&cartons, &with_effort(problem, 0)).is_optimal(), "{problem:?}");
    }
}

#[test]
fn cartons_are_turned_into_a_pinwheel_to_save_a_pallet() {
    let cartons = instance_of([100, 100, 20], &[([60, 40, 20], 40)], Turns::UPRIGHT);
    assert_eq!(search(&cartons, &with_effort(Problem::Bins, 50)).objective, whole(10));
}

#[test]
fn thousands_of_different_boxes_share_one_container_densely() {
    let mut instance = crate::generate("tiny", 4000, 1).unwrap();
    instance.bin = Some([900; 3]);
    let packed = fraction(total_volume(&instance.pieces()), 1);
    assert_eq!(search(&instance, &with_effort(Problem::Bins, 0)).objective, whole(1));
    let smallest = search(&instance, &with_effort(Problem::Box, 0));
    assert!(smallest.objective < packed * fraction(5, 4), "{}", smallest.objective / packed);
}

#[test]
fn a_bin_may_be_far_longer_than_any_side() {
    let pieces = instance_of([MAX_SIDE; 3], &[([MAX_SIDE; 3], 12)], Turns::NONE).pieces();
    let bin = [MAX_SIDE, MAX_SIDE, 4 * MAX_SIDE + 100];
    let packing = super::fit_into_bins(&pieces, bin, 3, super::MILLISECOND, 0);
    assert_eq!(Vec::from_iter(packing.iter().map(|each| each.filled(Z))), [4 * MAX_SIDE; 3]);
}

#[test]
fn a_long_container_without_a_door_is_listed_layer_by_layer() {
    let cubes = instance_of([60, 20, 20], &[([10; 3], 24)], Turns::NONE);
    let solution = search(&cubes, &with_effort(Problem::Bins, 0));
    assert_can_be_loaded(&solution);
    assert!(solution.packing[0].boxes.is_sorted_by_key(|placed| placed.at[Z]));
}

#[test]
fn the_trace_loads_the_boxes_in_the_order_of_the_result() {
    let instance = crate::generate("mixed", 50, 3).unwrap();
    for problem in PROBLEMS.into_iter().chain([Problem::Fill]) {
        let Solution { record, packing, .. } =
            search(&instance, &Options { trace: true, ..with_effort(problem, 2) });
        let loaded =
            record.moves.iter().filter(|each| record.steps[each.step as usize].cue == "load");
        let listed = packing.iter().flat_map(Container::pieces);
        assert!(loaded.map(|each| each.piece).eq(listed.map(|piece| piece.id)), "{problem:?}");
    }
}
