//! Seeded vehicles and cargo with random mixes of every rule, against the naive checker.

use super::naive::broken_rule;
use super::*;
use crate::testing::seeded;
use crate::{Error, Kept, OpenAxis, verify};
use proptest::option::weighted;
use proptest::prelude::*;
use proptest::sample::{Index, select};

fn goods() -> impl Strategy<Value = Goods> {
    let stacking =
        (weighted(0.15, 0..20_i64), prop::bool::weighted(0.93), weighted(0.15, 1..4_u32));
    let places = (weighted(0.5, 1..4_u32), prop::bool::weighted(0.12));
    let company = (weighted(0.12, 0..2_u32), weighted(0.15, 0..2_u32), weighted(0.1, 1..5_u32));
    (0..9_i64, stacking, places, company).prop_map(
        |(
            weight,
            (max_load, is_stackable, max_layers),
            (stop, is_on_floor),
            (group, apart, max_per_bin),
        )| Goods {
            weight,
            max_load,
            is_stackable,
            max_layers,
            stop,
            is_on_floor,
            group,
            apart,
            max_per_bin,
            ..Goods::PLAIN
        },
    )
}

fn vehicle() -> impl Strategy<Value = BinKind> {
    let door = (weighted(0.4, [0..3_i64, 0..3]), weighted(0.5, 0..8_i64));
    let axles = [(-4..3_i64, 8..70_i64), (8..22, 8..90)];
    let obstacle = ([0..8_i64, 0..6, 0..6], [1..5_i64, 1..4, 1..4], prop::bool::weighted(0.7));
    let obstacles = weighted(0.35, prop::collection::vec(obstacle, 1..4));
    let fittings = (weighted(0.7, door), weighted(0.3, axles), weighted(0.3, 2..20_i64), obstacles);
    let terms = (weighted(0.3, 30..120_i64), 1..5_i64, weighted(0.15, 1..4_usize));
    ([12..=24_i64, 9..=12, 9..=12], fittings, terms).prop_map(
        |(size, (door, axles, balance, obstacles), (max_weight, cost, count))| {
            let narrowed = |[wide, high]: [Length; 2]| [size[Y] - wide, size[Z] - 2 * high];
            let obstacle = |(at, size, is_low): (Point, Size, bool)| Obstacle {
                at: if is_low { with_side(at, Z, 0) } else { at },
                size,
            };
            let fittings = Fittings {
                door: door.map(|(less, reach)| Door { opening: less.map(narrowed), reach }),
                axles: axles.map(|axles| axles.map(|(at, max)| Axle { at, max })),
                balance: balance.map(|percent| fraction(percent, 100)),
                obstacles: obstacles.into_iter().flatten().map(obstacle).collect(),
            };
            let bare = BinKind::new(size);
            let entry = if door.is_some() { Entry::End } else { bare.entry };
            BinKind { max_weight, cost, count, entry, fittings, ..bare }
        },
    )
}

fn instances() -> impl Strategy<Value = Instance> {
    let turns = select(&[Turns::NONE, Turns::UPRIGHT, Turns::ANY][..]);
    let items =
        prop::collection::vec(([1..=8_i64, 1..=7, 1..=7], 1..=7_usize, turns, goods()), 1..=6);
    let support = select(vec![whole(0), whole(0), fraction(3, 5), fraction(3, 4), whole(1)]);
    let terms = (support, select(&[0, 0, 0, 1][..]), prop::bool::weighted(0.6));
    (items, prop::collection::vec(vehicle(), 1..=2), terms).prop_map(
        |(items, bins, (support, tolerance, limits_stacking))| {
            let mut instance = Instance::of_sizes(bins[0].size, &[], Turns::ANY);
            let labels = vec!["a".into(), "b".into()];
            instance.rules = Rules { bins, support, tolerance, labels, ..Rules::default() };
            for (size, count, turns, goods) in items {
                instance.items.push(Item { size, count, name: None, turns });
                let free = Goods { max_load: None, is_stackable: true, max_layers: None, ..goods };
                instance.rules.goods.push(if limits_stacking { goods } else { free });
            }
            instance
        },
    )
}

fn lenient(problem: Problem) -> Options {
    Options { leave_out: true, trace: true, effort: Some(1500), ..quick(problem) }
}

fn checked(instance: &Instance, options: &Options) -> Solution {
    let solution = run(instance, options);
    assert_eq!(broken_rule(instance, &solution.packing), None);
    assert!(solution.lower_bound() <= solution.objective());
    assert_plays_to_its_packing(&solution);
    for container in solution.containers() {
        assert_eq!(container.steps.iter().sum::<usize>(), container.boxes.len());
    }
    solution
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_load_keeps_every_rule(instance in instances()) {
        checked(&instance, &lenient(Problem::Fill));
        let all = checked(&instance, &lenient(Problem::Bins));
        match crate::solve(&instance, &Options { leave_out: false, ..lenient(Problem::Bins) }) {
            Ok(solution) => prop_assert_eq!(broken_rule(&instance, &solution.packing), None),
            Err(error) => prop_assert!(matches!(error, Error::Input(_)), "{}", error),
        }
        prop_assert!(all.left_out().iter().all(|each| each.reason != "no room") || instance.rules.bins.iter().any(|kind| kind.count.is_some()));
    }

    #[test]
    fn open_containers_keep_the_rules_that_they_have_a_use_for(
        instance in instances(),
        (problem, axis) in select(&[(Problem::Strip, OpenAxis::X), (Problem::Strip, OpenAxis::X), (Problem::Strip, OpenAxis::Z), (Problem::AnyAxis, OpenAxis::Z), (Problem::Box, OpenAxis::Z)][..]),
    ) {
        match crate::solve(&instance, &Options { axis, ..lenient(problem) }) {
            Ok(solution) => {
                crate::verify(&instance, solution.to_json()).unwrap();
                prop_assert_eq!(broken_rule(&instance.as_posed(problem, axis.index()), &solution.packing), None);
            }
            Err(error) => prop_assert!(matches!(error, Error::Input(_)), "{}", error),
        }
    }

    #[test]
    fn the_rest_is_packed_around_what_is_kept(
        instance in instances(),
        problem in select(&[Problem::Bins, Problem::Fill][..]),
        shares in any::<[Index; 2]>(),
    ) {
        let mut part = run(&instance, &lenient(problem)).packing;
        part.truncate(2);
        part.iter_mut().zip(shares).for_each(|(bin, share)| bin.boxes.truncate(1 + share.index(bin.boxes.len())));
        let keep = Some(Kept { containers: part.clone().into() });
        let options = Options { keep, seed: 1, ..lenient(problem) };
        match crate::solve(&instance, &options) {
            Err(Error::Input(complaints)) => prop_assert!(complaints[0].message.contains("the search found no way"), "{:?}", complaints),
            _ => {
                for (kept, packed) in part.iter().zip(checked(&instance, &options).packing) {
                    let spot = |it: &Placement| (it.piece.item, it.piece.size, it.at);
                    prop_assert!(kept.boxes.iter().all(|it| packed.boxes.iter().map(spot).any(|other| other == spot(it))));
                }
            }
        }
    }

    #[test]
    fn the_verifier_agrees_on_loads_that_are_tampered_with(
        instance in instances(),
        changes in prop::collection::vec((any::<[Index; 3]>(), 0..5_usize, -3..=3_i64), 25),
    ) {
        let mut instance = instance;
        instance.rules.bins.iter_mut().for_each(|kind| kind.count = Some(2));
        let packing = run(&instance, &lenient(Problem::Fill)).packing;
        for ([bin, first, second], change, by) in changes.into_iter().filter(|_| !packing.is_empty()) {
            let mut packing = packing.clone();
            let Container { size, boxes, .. } = bin.get_mut(&mut packing);
            let [first, second] = [first, second].map(|index| index.index(boxes.len()));
            let it = &mut boxes[first];
            match change {
                X | Y | Z => it.at[change] = (it.at[change] + by).clamp(0, size[change] - it.piece.size[change]),
                3 => boxes.swap(first, second),
                _ if boxes.len() > 1 => drop(boxes.remove(first)),
                _ => {}
            }
            let (verdict, naive) = (verify::check(&instance, Problem::Fill, Z, &packing), broken_rule(&instance, &packing));
            prop_assert_eq!(verdict.is_ok(), naive.is_none(), "{:?} against {:?}", verdict, naive);
        }
    }
}
