use super::*;
use crate::testing::*;
use proptest::prelude::*;

fn bound(problem: Problem, bin: Size, items: &[(Size, usize)], turns: Turns) -> Fraction {
    let sizes: Vec<_> = items.iter().flat_map(|&(size, count)| vec![size; count]).collect();
    lower_bound(problem, &Instance::of_sizes(bin, &sizes, turns).pieces(), bin).value
}

#[test]
fn each_argument_beats_the_volume_where_it_should() {
    use Problem::*;
    let (bin, fixed) = ([100; 3], Turns::NONE);
    assert_eq!(bound(Bins, bin, &[([51; 3], 7)], Turns::ANY), whole(7));
    assert_eq!(bound(Bins, bin, &[([34; 3], 17)], Turns::ANY), whole(3));
    let plates = [([100, 100, 1], 1), ([100, 1, 100], 1), ([1, 100, 100], 1)];
    assert_eq!(bound(Bins, bin, &plates, fixed), whole(3));
    assert_eq!(bound(Bins, bin, &plates, Turns::ANY), whole(1));
    assert_eq!(bound(Strip, bin, &[([100, 1, 7], 1), ([1, 100, 5], 1)], fixed), whole(12));
    assert_eq!(bound(Strip, bin, &[([30, 30, 10], 100)], fixed), whole(120));
    assert_eq!(bound(Strip, bin, &[([1, 1, 500], 1)], Turns::ANY), whole(500));
    assert_eq!(bound(AnyAxis, bin, &[([50, 20, 30], 1)], fixed), fraction(1, 5));
    assert_eq!(bound(AnyAxis, bin, &[([300, 20, 30], 1)], fixed), whole(3));
    let rods = [([9, 1, 1], 1), ([1, 9, 1], 1), ([1, 5, 5], 1)];
    assert_eq!(bound(Box, bin, &rods, fixed), whole(9 * 9 * 5));
    assert_eq!(bound(Box, bin, &rods, Turns::UPRIGHT), whole(9 * 5));
}

#[test]
fn the_greatest_sides_do_not_overflow() {
    let (bin, items) = ([MAX_SIDE; 3], [([MAX_SIDE; 3], 20_000), ([1; 3], 1)]);
    assert_eq!(bound(Problem::Bins, bin, &items, Turns::NONE), whole(20_001));
    assert_eq!(bound(Problem::Strip, bin, &items, Turns::NONE), fraction(MAX_SIDE * 20_000 + 1, 1));
    assert_eq!(bound(Problem::Bins, [MAX_SIDE * 1_000_000; 3], &items, Turns::NONE), whole(1));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_bound_exceeds_a_planted_optimum(
        planted in planted(1..=3),
        turns in prop::sample::select(&[Turns::NONE, Turns::UPRIGHT, Turns::ANY]),
    ) {
        let (pieces, bin, bins) = (planted.instance(turns).pieces(), planted.bin, whole(planted.bins));
        let bound = |problem| lower_bound(problem, &pieces, bin).value;
        prop_assert_eq!(bound(Problem::Bins), bins);
        prop_assert_eq!(bound(Problem::Strip), bins * i128::from(bin[Z]));
        prop_assert_eq!(bound(Problem::AnyAxis), bins);
        prop_assert_eq!(bound(Problem::Box), bins * volume(bin));
    }
}
