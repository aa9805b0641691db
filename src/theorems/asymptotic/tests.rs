use crate::model::*;
use crate::testing::*;
use crate::{Options, generate, solve};
use proptest::prelude::*;

/// The claims that are proven for every input, rather than held against a lower bound.
fn broken_promises(solution: &crate::Solution) -> Vec<&str> {
    let about_the_optimum = ["lemma-21", "theorem-23", "corollary-25", "theorem-5"];
    failed_claims(solution).into_iter().filter(|id| !about_the_optimum.contains(id)).collect()
}

#[test]
fn every_family_stays_within_the_ratio() {
    for (seed, cut) in (0..).zip(CUTS) {
        let has_few_pieces =
            Planted { cut, bin: CUBE, bins: 4, seed }.instance(Turns::NONE).items.len() < 50;
        let sizes: &[usize] = if has_few_pieces { &[60, 75, 130, 200] } else { &[60] };
        for (&bins, bin) in sizes.iter().zip(BINS) {
            let instance = Planted { cut, bin, bins, seed }.instance(Turns::NONE);
            let solution = solved(&instance, Problem::Bins, "asymptotic");
            assert!(solution.objective() <= 2.54 * bins as f64 + 10.0, "{cut:?} in {bins} bins");
            assert_eq!(failed_claims(&solution), [""; 0], "{cut:?} in {bins} bins");
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_proven_claims_hold_at_any_epsilon(planted in planted(1..=3), q in 2..=9_u32) {
        let epsilon = format!("1/{q}").parse().ok();
        let options = Options { epsilon, ..options(Problem::Bins, "asymptotic") };
        let solution = solve(&planted.instance(Turns::NONE), &options).unwrap();
        prop_assert_eq!(broken_promises(&solution), [""; 0]);
    }
}

#[test]
fn without_the_rounding_tall_boxes_are_sliced_and_take_more_bins() {
    let instance = generate("uniform", 300, 1).unwrap();
    let run = |unrounded, trace| {
        solve(&instance, &Options { unrounded, trace, ..options(Problem::Bins, "asymptotic") })
            .unwrap()
    };
    let (rounded, unrounded) = (run(false, false), run(true, false));
    assert!(rounded.objective() < unrounded.objective());
    assert!(failed_claims(&unrounded).contains(&"theorem-5-tall-sliced"));
    for watched in [run(false, true), run(true, true)] {
        let figures = watched.record.figures.iter().map(|figure| &figure.value);
        let Some((_, crate::trace::Figure::Bars { bars, .. })) =
            figures.rev().find(|(title, _)| title.starts_with("Bins, with"))
        else {
            panic!("the comparison is missing")
        };
        assert_eq!([bars[0].value, bars[1].value], [rounded.objective(), unrounded.objective()]);
    }
}
