//! The exact method for a few boxes, against trying every box at every whole position.

use super::mixes::least_costs;
use super::*;
use crate::testing::seeded;
use proptest::option::weighted;
use proptest::prelude::*;
use proptest::sample::select;

fn solve(json: &str, problem: Problem) -> Solution {
    run(&read(json), &Options { effort: Some(300_000), ..quick(problem) })
}

#[test]
fn boxes_bridge_and_stick_out_where_no_corner_is() {
    let cases = [
        // One box must be centred on two.
        r#"{"bins": [{"size": [120, 80, 60], "count": 1}], "support": 1,
            "items": [{"size": [60, 80, 30], "count": 3, "weight": 10, "max_load": 6}]}"#,
        // It must give one of them about a quarter of its weight.
        r#"{"bin": [120, 80, 60], "support": 1, "items": [
            {"size": [60, 80, 30], "weight": 100, "max_load": 26}, {"size": [60, 80, 30], "weight": 100, "max_load": 78},
            {"size": [60, 80, 30], "weight": 100, "max_load": 0}]}"#,
        // It must lie where four meet.
        r#"{"bin": [120, 80, 60], "support": 1,
            "items": [{"size": [60, 40, 30], "count": 5, "weight": 12, "max_load": 3}]}"#,
        // Two stick out on either side of a foot, which must stand clear of both walls.
        r#"{"bin": [100, 10, 20], "support": 0.6,
            "items": [{"size": [60, 10, 10], "on_floor": true}, {"size": [50, 10, 10], "count": 2}]}"#,
        // A plank needs two feet that lie wholly under it, and is too heavy for either.
        r#"{"bin": [200, 10, 20], "support": 0.6, "items": [{"size": [150, 10, 10], "weight": 10, "stackable": false},
            {"size": [45, 10, 10], "count": 2, "weight": 20, "max_load": 5, "on_floor": true}]}"#,
    ];
    for json in cases {
        let json = json.replacen('{', r#"{"rotation": "none", "#, 1);
        let solution = solve(&json, Problem::Bins);
        assert_eq!((solution.objective(), solution.is_optimal()), (1.0, true), "{json}");
    }
}

#[test]
fn a_choice_of_bins_and_a_fill_are_proven_by_geometry() {
    // Any two plates cross in the small bin, though their volume is little.
    let json = r#"{"rotation": "none", "support": 0.75,
        "bins": [{"size": [10, 10, 10], "cost": 3}, {"size": [20, 20, 20], "cost": 8}],
        "items": [{"size": [10, 10, 1]}, {"size": [1, 10, 10]}, {"size": [10, 1, 10]}, {"size": [2, 2, 2], "count": 6}]}"#;
    let solution = solve(json, Problem::Bins);
    assert_eq!((solution.objective(), solution.lower_bound()), (8.0, 8.0));
    let one = json.replace(r#", {"size": [20, 20, 20], "cost": 8}"#, "");
    let solution = solve(&one, Problem::Fill);
    assert_eq!((solution.objective(), solution.upper_bound()), (148.0, Some(148.0)));
    assert_eq!(solution.bound.reason, crate::bounds::reasons::EXHAUSTIVE);
}

#[test]
fn tiles_interlock_unless_they_need_support() {
    let tiles = |rest: &str| {
        format!(r#"{{"bin": [7, 7, 7], "rotation": "any", "items": [{{"size": [4, 4, 1], {rest}}}"#)
    };
    let packed = |rest, problem| run(&read(&tiles(rest)), &quick(problem));
    assert_eq!(boxes(&packed(r#""count": "any"}]"#, Problem::Fill)), 18);
    assert_eq!(packed(r#""count": 54}]"#, Problem::Bins).objective(), 3.0);
    assert!(boxes(&packed(r#""count": "any"}], "support": 1"#, Problem::Fill)) < 18);
}

fn tiny_loads() -> impl Strategy<Value = Instance> {
    let goods = (
        0..4_i64,
        weighted(0.3, 0..5_i64),
        weighted(0.3, 1..3_u32),
        weighted(0.2, 0..2_u32),
        0..16,
    );
    let item = (
        [1..=3_i64, 1..=2, 1..=2],
        1..=2_usize,
        select(&[Turns::NONE, Turns::UPRIGHT, Turns::ANY][..]),
        goods,
    );
    let obstacle = weighted(0.3, ([0..3_i64, 0..2, 0..2], Just([1; 3])));
    let bin = (
        [3..=4_i64, 2..=2, 2..=3],
        weighted(0.3, 4..9_i64),
        1..5_i64,
        weighted(0.3, 1..3_usize),
        obstacle,
    );
    let support = select(vec![whole(0), fraction(3, 5), whole(1)]);
    (prop::collection::vec(item, 2..=3), prop::collection::vec(bin, 1..=2), support).prop_map(
        |(items, bins, support)| {
            let mut instance = Instance::of_sizes(bins[0].0, &[], Turns::ANY);
            let mut left = 4;
            for (size, count, turns, (weight, max_load, stop, apart, oddity)) in items {
                let count = count.min(left);
                left -= count;
                instance.items.extend((count > 0).then_some(Item {
                    size,
                    count,
                    name: None,
                    turns,
                }));
                instance.rules.goods.extend((count > 0).then_some(Goods {
                    weight,
                    max_load,
                    stop,
                    apart,
                    is_stackable: oddity != 0,
                    is_on_floor: oddity == 1,
                    max_layers: (oddity == 2).then_some(1),
                    max_per_bin: (oddity == 3).then_some(1),
                    ..Goods::PLAIN
                }));
            }
            for (size, max_weight, cost, count, obstacle) in bins {
                let obstacles = Vec::from_iter(obstacle.map(|(at, size)| Obstacle { at, size }));
                let fittings = Fittings { obstacles, ..Fittings::default() };
                instance.rules.bins.push(BinKind {
                    max_weight,
                    cost,
                    count,
                    fittings,
                    ..BinKind::new(size)
                });
            }
            instance.rules.labels = vec!["a".into(), "b".into()];
            // Boxes in the air are dropped by the search, so the enumeration must not keep them there.
            instance.rules.goods[0].max_load.get_or_insert(99);
            instance.rules.support = support;
            instance
        },
    )
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn the_best_is_found_and_no_bound_passes_it(instance in tiny_loads()) {
        let pieces = instance.pieces();
        let bulk = |set: usize| total_volume(pieces.iter().filter(|piece| set >> piece.id & 1 == 1));
        let sets = least_costs(&instance, Problem::Fill).into_iter().enumerate();
        let most = sets.filter_map(|(set, cost)| cost.map(|_| bulk(set))).max().unwrap() as f64;
        let filled = run(&instance, &quick(Problem::Fill));
        prop_assert!(filled.objective() == most && most <= filled.upper_bound().unwrap());

        let least = least_costs(&instance, Problem::Bins).pop().unwrap().map(|cost| cost as f64);
        let solution = crate::solve(&instance, &quick(Problem::Bins)).ok();
        prop_assert_eq!(solution.as_ref().map(Solution::objective), least);
    }
}
