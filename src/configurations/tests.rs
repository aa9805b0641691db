use super::advice::Advice;
use super::kinds::Sorted;
use super::*;
use crate::blocks::harmonic::Harmonic;
use crate::generate::cuts::Cut;
use crate::testing::*;
use crate::trace::{Detail, Trace};
use proptest::prelude::*;

fn assert_valid(instance: &Instance, boxes: Vec<Placement>) {
    let strip = Container { boxes, ..Container::new(instance.bin.unwrap()) };
    let strip = Container { size: with_side(strip.size, Z, strip.filled(Z)), ..strip };
    assert!(crate::verify::check(instance, Problem::Strip, Z, &[strip]).is_ok());
}

fn copies(kinds: &[(Size, usize)], bin: Size) -> Instance {
    let sizes = kinds.iter().flat_map(|&(size, count)| std::iter::repeat_n(size, count));
    Instance::of_sizes(bin, &sizes.collect::<Vec<_>>(), Turns::NONE)
}

#[test]
fn flat_pieces_from_30_bins_stay_within_three_halves() {
    for (seed, bin) in (0..).zip(BINS) {
        let instance = Planted { cut: Cut::Flat, bin, bins: 30, seed }.instance(Turns::NONE);
        let solution = solved(&instance, Problem::Strip, "configurations");
        assert!(solution.objective() <= 1.5 * 30.0 * bin[Z] as f64);
        assert_eq!(failed_claims(&solution), [""; 0]);
    }
}

#[test]
fn degenerate_programs_give_the_optimum() {
    let exact_parts = [([600, 600, 600], 8), ([400, 400, 400], 27), ([240, 300, 200], 120)];
    let cases: [(&[(Size, usize)], f64); 7] = [
        (&[], 0.0),
        (&[([7, 1100, 300], 1)], 1.0),
        (&[([1200, 1200, 1200], 5)], 5.0),
        (&[([100, 100, 100], 3456)], 2.0),
        (&[([800, 1200, 600], 20), ([400, 1200, 600], 20)], 10.0),
        (&exact_parts, 3.0),
        (&[([1200, 1, 1200], 2400)], 2.0),
    ];
    for (kinds, bins) in cases {
        let instance = copies(kinds, CUBE);
        let solution = solved(&instance, Problem::Bins, "asymptotic");
        assert_eq!((solution.objective(), failed_claims(&solution)), (bins, vec![]), "{kinds:?}");
        let strip = solved(&instance, Problem::Strip, "configurations");
        assert_eq!(
            (strip.objective(), failed_claims(&strip)),
            (strip.lower_bound(), vec![]),
            "{kinds:?}"
        );
    }
}

#[test]
fn a_base_cut_off_centre_is_put_together_again() {
    let quarters = [[601, 601, 10], [601, 599, 10], [599, 601, 10], [599, 599, 10]];
    let instance = copies(&quarters.map(|size| (size, 50)), CUBE);
    assert_eq!(strip(&instance.pieces(), CUBE, None).size[Z], 500);
}

#[test]
fn a_failed_or_inexact_solver_still_gives_a_packing_and_says_so() {
    let instance = crate::generate("uniform", 80, 3).unwrap();
    let pieces = instance.pieces();
    let job = Job::new(&pieces, CUBE);
    for has_answer in [false, true] {
        let sorted = Sorted::new(&job);
        let mut advice = Advice::best(&job, &sorted);
        let halved = advice.program.amounts.iter().map(|&(plan, amount)| (plan, amount / 2.0));
        advice.program.settle(has_answer.then(|| halved.collect()), &advice.kinds);
        let packed = Packed::new(&job, sorted, advice);
        assert_valid(&instance, packed.placements());
        let mut trace = Trace::new(Detail::Outline, Unit::default());
        Story { job: &job, packed: &packed }.solve_program(&mut trace);
        let failed = trace.finish().claims.into_iter().filter(|stated| !stated.claim.holds());
        assert_eq!(failed.map(|stated| stated.claim.id).collect::<Vec<_>>(), ["lemma-24-solved"]);
    }
}

/// Sides of every magnitude, and sides at and beside 1/q.
fn awkward_instance() -> impl Strategy<Value = Instance> {
    let whole = prop::sample::select(&[1, 7, 60, 1200, 1_000_000, MAX_SIDE][..]);
    [whole.clone(), whole.clone(), whole].prop_flat_map(|bin| {
        let side = |whole: Length| {
            let part = (1..=13_i64, -1..=1_i64).prop_map(move |(q, off)| whole / q + off);
            let any_magnitude = (1..=whole, 0..30).prop_map(|(side, shift)| side >> shift);
            prop_oneof![1..=whole, part, any_magnitude].prop_map(move |side| side.clamp(1, whole))
        };
        let kinds =
            prop::collection::vec((bin.map(side), prop_oneof![Just(1), 1..30_usize]), 1..25);
        kinds.prop_map(move |kinds| copies(&kinds, bin))
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn no_tall_piece_crosses_a_whole_height_and_gaps_are_small(instance in awkward_instance(), q in 2..=16_u32) {
        let (pieces, base) = (instance.pieces(), instance.bin.unwrap());
        let bin = base[Z];
        let heights = Heights::Harmonic { rounding: Harmonic(q), bin, slice: 1 };
        let packed = Job { heights, values: Some(q), ..Job::new(&pieces, base) }.pack();
        for placed in packed.placements().iter().filter(|it| it.piece.size[Z] * Length::from(q) > bin) {
            prop_assert_eq!(placed.at[Z] / bin, (placed.end(Z) - 1) / bin);
        }
        for stack in packed.building.storeys.iter().flat_map(|storey| &storey.stacks) {
            let gaps: Length = stack.gaps.iter().map(|[bottom, top]| top - bottom).sum();
            prop_assert!(gaps as f64 <= (f64::from(q).ln() + 1.0) * bin as f64);
        }
        assert_valid(&instance, packed.placements());
    }

    #[test]
    fn watching_changes_nothing(instance in awkward_instance(), is_strip: bool) {
        let plain = match is_strip {
            true => options(Problem::Strip, "configurations"),
            false => options(Problem::Bins, "asymptotic"),
        };
        let watched = crate::Options { trace: true, ..plain.clone() };
        let [plain, watched] = [plain, watched].map(|options| crate::solve(&instance, &options).unwrap());
        prop_assert_eq!(plain.to_json(), watched.to_json());
        let proven = ["lemma-22", "theorem-6-intermediate", "theorem-5-tall-sliced", "theorem-5-sliced-bins"];
        prop_assert!(!failed_claims(&plain).iter().any(|id| proven.contains(id) || id.ends_with("gaps")));
    }
}
