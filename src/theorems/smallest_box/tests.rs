use crate::model::*;
use crate::testing::*;
use crate::{Options, generate};
use proptest::prelude::*;

/// Keeps the tests quick; a smaller effort only makes the ratio harder to reach.
fn boxed(instance: &Instance, algorithm: &str) -> crate::Solution {
    let effort = Some(crate::search::MILLISECOND);
    crate::solve(instance, &Options { effort, ..options(Problem::Box, algorithm) }).unwrap()
}

proptest! {
    #![proptest_config(seeded(18))]

    #[test]
    fn a_cut_box_is_put_into_at_most_13_quarters_of_it(planted in planted(1..=1)) {
        let solution = boxed(&planted.instance(Turns::NONE), "absolute");
        let optimum = volume(planted.bin) as f64;
        prop_assert_eq!(solution.lower_bound(), optimum);
        prop_assert!(solution.objective() <= 3.25 * optimum);
        prop_assert!(!failed_claims(&solution).contains(&"theorem-4"));
    }
}

#[test]
fn flat_boxes_are_filled_in_beside_a_large_one() {
    let mut sizes = vec![[600, 1200, 1200]];
    sizes.extend([[600, 600, 10]; 240]);
    let solution = boxed(&Instance::of_sizes(CUBE, &sizes, Turns::NONE), "absolute");
    assert!(solution.objective() <= 1.09 * volume(CUBE) as f64);
    assert_eq!(failed_claims(&solution), [""; 0]);
}

#[test]
fn the_scheme_nears_the_volume_as_the_boxes_multiply() {
    let [few, many] = [500, 5000].map(|items| {
        let solution = boxed(&generate("tiny", items, 1).unwrap(), "asymptotic");
        solution.objective() / solution.lower_bound()
    });
    assert!(many < few && many <= 1.3, "{few} and {many}");
}

#[test]
fn equal_boxes_and_lopsided_ones_stay_within_the_ratio() {
    const MILLION: Length = 1_000_000;
    let cases: [(&[Size], Volume); 4] = [
        (&[[30, 20, 10]; 64], 64 * 6000),
        (&[[1, 1, MILLION]; 100], 100 * Volume::from(MILLION)),
        (&[[1, MILLION, 1], [MILLION, 1, 1]], volume([MILLION + 1, MILLION, 1])),
        (&[[MAX_SIDE; 3]; 27], 27 * volume([MAX_SIDE; 3])),
    ];
    for (sizes, optimum) in cases {
        for algorithm in ["absolute", "asymptotic"] {
            let solution = boxed(&Instance::of_sizes(CUBE, sizes, Turns::NONE), algorithm);
            assert!(solution.objective() <= 1.3 * optimum as f64, "{algorithm} on {:?}", sizes[0]);
        }
    }
}

/// A ladder goes past a guess as bad as this, so it is built here without one.
#[test]
fn a_guess_that_is_too_small_fails_proposition_30_and_the_join() {
    use super::{attempt::Attempt, guessing::Guesses, story};
    let sheets = AXES.map(|axis| (with_side(CUBE, axis, 10), 300));
    let (pieces, options) = (copies(&sheets, CUBE).pieces(), Options::default());
    let task = crate::task::Task {
        pieces: &pieces,
        bin: CUBE,
        up: Z,
        entries: &[],
        rules: None,
        real_load: None,
        shortage: None,
        kept: &[],
        bound: &crate::bounds::lower_bound(Problem::Box, &pieces, CUBE),
        options: &options,
        monitor: &(),
        stopwatch: crate::clock::Stopwatch::start(),
        preview: None,
    };
    let attempt = Attempt::new(&pieces, CUBE, &task, &mut 0).unwrap();
    let joined = attempt.order.join(&attempt.parts());
    let ladder = Guesses { rungs: Vec::new(), chosen: None, work: 0 };
    let failed =
        failed_in(|trace| story::parts::tell(&ladder, &attempt, &joined, &pieces, &task, trace));
    let sides = ["height", "width", "depth"].map(|side| format!("proposition-30-{side}"));
    assert_eq!(failed, [&sides[..], &["theorem-4-guess".into()]].concat());
}
