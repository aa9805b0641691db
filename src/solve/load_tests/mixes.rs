//! Seeded instances with random mixes of rules.

use super::*;
use crate::testing::seeded;
use crate::{Error, OpenAxis, verify};
use proptest::option::weighted;
use proptest::prelude::*;
use proptest::sample::select;
use std::ops::RangeInclusive;

struct Scale {
    sides: RangeInclusive<Length>,
    bin: [RangeInclusive<Length>; 3],
    items: usize,
    copies: usize,
    max_weight: Weight,
}

fn instances(scale: Scale) -> impl Strategy<Value = Instance> {
    let goods =
        (0..6_i64, weighted(0.4, 0..9_i64), prop::bool::weighted(0.8), weighted(0.5, 0..9_i128));
    let turns = select(&[Turns::NONE, Turns::UPRIGHT, Turns::ANY][..]);
    let item = ([(); 3].map(|()| scale.sides.clone()), 1..=scale.copies, turns, goods);
    let bin = (scale.bin, weighted(0.5, 4..scale.max_weight), 0..6_i64, weighted(0.3, 0..4_usize));
    let terms = (
        select(vec![whole(0), whole(0), fraction(3, 5), whole(1)]),
        select(&[0, 0, 1][..]),
        any::<bool>(),
    );
    (prop::collection::vec(item, 1..=scale.items), prop::collection::vec(bin, 1..=3), terms)
        .prop_map(|(items, bins, (support, tolerance, limits_stacking))| {
            let mut instance = Instance::of_sizes(bins[0].0, &[], Turns::ANY);
            for (size, count, turns, (weight, max_load, is_stackable, value)) in items {
                instance.items.push(Item { size, count, name: None, turns });
                let (max_load, is_stackable) =
                    (max_load.filter(|_| limits_stacking), is_stackable || !limits_stacking);
                instance.rules.goods.push(Goods {
                    weight,
                    max_load,
                    is_stackable,
                    value,
                    ..Goods::PLAIN
                });
            }
            let kind = |(size, max_weight, cost, count)| BinKind {
                max_weight,
                cost,
                count,
                ..BinKind::new(size)
            };
            let bins = bins.into_iter().map(kind).collect();
            instance.rules = Rules { bins, support, tolerance, ..instance.rules };
            instance
        })
}

/// Adds boxes in every way, from the floor up, and notes each set that the verifier accepts.
fn explore(instance: &Instance, bin: &mut Container, from: Length, held: &mut [bool]) {
    let set = bin.pieces().map(|piece| 1 << piece.id).sum::<usize>();
    held[set] = true;
    let [width, depth, _] = bin.size;
    for cell in from..volume(bin.size) as Length {
        let at = [cell % width, cell / width % depth, cell / width / depth];
        for piece in instance.pieces().into_iter().filter(|piece| set >> piece.id & 1 == 0) {
            for size in piece.sizes() {
                bin.boxes.push(Placement { piece: piece.turned(size), at });
                if verify::check(instance, Problem::Fill, Z, std::slice::from_ref(bin)).is_ok() {
                    explore(instance, bin, cell + 1, held);
                }
                bin.boxes.pop();
            }
        }
    }
}

/// For each set of pieces, the least cost at which the bins in stock hold exactly that set.
pub fn least_costs(instance: &Instance, problem: Problem) -> Vec<Option<Cost>> {
    let pieces = instance.pieces().len();
    let mut costs = vec![None; 1 << pieces];
    costs[0] = Some(0);
    for (kind, bin) in instance.kinds(problem).iter().enumerate() {
        let mut held = vec![false; 1 << pieces];
        explore(instance, &mut Container { kind, ..Container::new(bin.size) }, 0, &mut held);
        for _ in 0..bin.count.unwrap_or(pieces) {
            let with_one_more = |set: usize| {
                let parts = (1..=set).filter(|&part| part & set == part && held[part]);
                parts.filter_map(|part| Some(costs[set ^ part]? + bin.cost)).chain(costs[set]).min()
            };
            costs = (0..1 << pieces).map(with_one_more).collect();
        }
    }
    costs
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_problem_gives_a_valid_packing_or_a_refusal(
        instance in instances(Scale { sides: 1..=9, bin: [8..=20, 8..=20, 8..=20], items: 6, copies: 9, max_weight: 90 }),
        axis in select(&[OpenAxis::X, OpenAxis::Z][..]),
    ) {
        for problem in [Problem::Bins, Problem::Fill, Problem::Strip, Problem::AnyAxis, Problem::Box] {
            let options = Options { axis, leave_out: true, trace: true, effort: Some(1500), ..quick(problem) };
            match crate::solve(&instance, &options) {
                Ok(solution) => {
                    crate::verify(&instance, solution.to_json()).unwrap();
                    prop_assert!(solution.lower_bound() <= solution.objective());
                    assert_plays_to_its_packing(&solution);
                }
                Err(error) => prop_assert!(!problem.has_closed_bins() && matches!(error, Error::Input(_)), "{}", error),
            }
        }
    }

    #[test]
    fn no_bound_passes_a_naive_enumeration(
        instance in instances(Scale { sides: 1..=2, bin: [2..=3, 1..=2, 2..=2], items: 2, copies: 2, max_weight: 12 }),
    ) {
        let pieces = instance.pieces();
        let value = |set: usize| pieces.iter().filter(|piece| set >> piece.id & 1 == 1).map(|piece| instance.rules.value(piece)).sum::<Value>();
        let sets = least_costs(&instance, Problem::Fill).into_iter().enumerate();
        let most = sets.filter(|(_, cost)| cost.is_some()).map(|(set, _)| value(set)).max().unwrap() as f64;
        let filled = run(&instance, &Options { effort: Some(1500), ..quick(Problem::Fill) });
        prop_assert!(filled.objective() <= most && most <= filled.upper_bound().unwrap());

        let least = least_costs(&instance, Problem::Bins).pop().unwrap();
        match (crate::solve(&instance, &Options { effort: Some(5000), ..quick(Problem::Bins) }), least) {
            (Ok(solution), Some(least)) => prop_assert!(solution.lower_bound() <= least as f64 && least as f64 <= solution.objective()),
            (Err(error), Some(_)) => prop_assert!(error.to_string().starts_with("the search found no way"), "{}", error),
            (outcome, None) => prop_assert!(matches!(outcome, Err(Error::Input(_)))),
        }

        let bulk = |set: usize| total_volume(pieces.iter().filter(|piece| set >> piece.id & 1 == 1));
        let sets = least_costs(&instance, Problem::Bins).into_iter().enumerate();
        let (most, cost) = sets.filter_map(|(set, cost)| Some((-bulk(set), cost?))).min().unwrap();
        let part = run(&instance, &Options { leave_out: true, effort: Some(5000), ..quick(Problem::Bins) });
        let packed: Volume = part.packing.iter().map(Container::packed_volume).sum();
        prop_assert!(packed <= -most && part.lower_bound() <= cost as f64);
        prop_assert!(!part.is_optimal() || (packed, part.objective()) == (-most, cost as f64));
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn every_algorithm_draws_its_result_under_rules(
        instance in instances(Scale { sides: 1..=12, bin: [8..=20, 8..=20, 8..=20], items: 6, copies: 6, max_weight: 90 }),
    ) {
        for each in crate::algorithms() {
            let options = Options { leave_out: true, trace: true, effort: Some(1500), ..options(each.problem, each.id) };
            match crate::solve(&instance, &options) {
                Ok(solution) => assert_plays_to_its_packing(&solution),
                Err(error) => prop_assert!(!each.problem.has_closed_bins() && matches!(error, Error::Input(_)), "{}", error),
            }
        }
    }
}
