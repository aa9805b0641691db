//! Instances on which other packers missed a fit, by the sizes in their public bug reports, and
//! more of the same kinds.

use super::*;

fn assert_proves(optimum: usize, bin: Size, items: &[(Size, usize)]) {
    let solution = solved(&instance_of(bin, items, Turns::ANY), Problem::Bins, "search");
    let found = (solution.objective, solution.bound.value);
    assert_eq!(found, (whole(optimum), whole(optimum)), "{items:?} in {bin:?}");
}

#[test]
fn grids_of_one_kind_fit() {
    assert_proves(1, [200, 200, 300], &[([65, 66, 83], 27)]);
    assert_proves(1, [3750, 1450, 800], &[([1875, 725, 400], 8)]);
    assert_proves(1, [400, 300, 200], &[([400, 200, 150], 2)]);
}

#[test]
fn boxes_fit_that_must_turn_differently() {
    assert_proves(1, [3, 3, 3], &[([3, 3, 1], 2), ([3, 2, 1], 1)]);
    assert_proves(1, [1400, 1000, 1000], &[([980, 950, 590], 2)]);
    assert_proves(1, [90, 60, 120], &[([90, 50, 30], 2), ([120, 60, 40], 1)]);
    assert_proves(1, [3, 3, 3], &[([1, 2, 2], 6)]);
}

#[test]
fn light_loads_fit() {
    assert_proves(1, [35, 50, 40], &[([10, 7, 18], 2), ([5, 6, 10], 3), ([20, 50, 12], 4)]);
    assert_proves(1, [120, 100, 120], &[([40, 26, 22], 4), ([35, 21, 29], 4), ([30, 44, 24], 4)]);
}

#[test]
fn one_too_many_is_proven_to_be() {
    assert_proves(2, [4, 4, 4], &[([2, 2, 2], 10)]);
    assert_proves(2, [300; 3], &[([299, 299, 99], 3), ([99; 3], 1)]);
    assert_proves(2, [300; 3], &[([299, 299, 90], 3), ([31; 3], 1)]);
    assert_proves(2, [200, 200, 300], &[([65, 66, 83], 37)]);
    assert_proves(2, [6, 6, 1], &[([4, 1, 1], 9)]);
}
