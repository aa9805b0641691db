//! Every solution has passed the verifier, so each test here also checks all rules.

use crate::model::*;
use crate::testing::{options, seeded};
use crate::{Error, OpenAxis, Options, Solution};
use proptest::prelude::*;
use serde_json::{Value as Json, json};

pub fn attempt(instance: &Json, options: &Options) -> Result<Solution, Error> {
    crate::solve(&Instance::from_json(&instance.to_string()).unwrap(), options)
}

pub fn with_effort(problem: Problem, milliseconds: u64) -> Options {
    Options {
        effort: Some(milliseconds * crate::search::MILLISECOND),
        ..options(problem, "search")
    }
}

pub fn solved(instance: &Json, problem: Problem, milliseconds: u64) -> Solution {
    attempt(instance, &with_effort(problem, milliseconds)).unwrap()
}

/// From thin sheets to large crates, at any scale, under any mix of rules.
fn mixed_rules() -> impl Strategy<Value = Json> {
    let side = || prop_oneof![1..=60_i64, (1..=5_i64).prop_map(|tens| 10 * tens)];
    let limit = prop_oneof![3 => Just(-2), 1 => Just(-1), 2 => 0..60_i64];
    let items = prop::collection::vec(([side(), side(), side()], 1..20, 0..12, limit), 1..9);
    let select = prop::sample::select::<i64>;
    let terms = (select(vec![0, 51, 75, 100]), select(vec![0, 0, 2, 15]), select(vec![40, 9_999]));
    let rotation = prop::sample::select(&["none", "upright", "any"]);
    (items, terms, rotation, select(vec![1, 1, 9_999_991]), any::<bool>()).prop_map(
        |(items, (support, tolerance, max_weight), rotation, scale, has_limits)| {
            let item = |(size, count, weight, limit): ([i64; 3], i32, i32, i64)| {
                let size = size.map(|side| side * scale);
                let mut item = json!({"size": size, "count": count, "weight": weight});
                match limit {
                    -1 if has_limits => item["stackable"] = false.into(),
                    0.. if has_limits => item["max_load"] = limit.into(),
                    _ => {}
                }
                item
            };
            json!({
                "bin": [100 * scale, 60 * scale, 65 * scale], "max_weight": max_weight,
                "support": support as f64 / 100.0, "tolerance": tolerance * scale,
                "rotation": rotation, "items": Vec::from_iter(items.into_iter().map(item)),
            })
        },
    )
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn any_mix_of_rules_is_kept_whatever_the_order_of_rows(
        mut instance in mixed_rules(),
        axis in prop::sample::select(&[OpenAxis::X, OpenAxis::Y, OpenAxis::Z]),
    ) {
        for problem in [Problem::Bins, Problem::Fill, Problem::Strip, Problem::AnyAxis, Problem::Box] {
            if problem == Problem::Strip {
                instance["max_weight"] = 9_999.into();
            }
            let options = Options { axis, ..with_effort(problem, 6) };
            let objective = |instance: &Json| attempt(instance, &options).map(|s| s.objective);
            let first = objective(&instance);
            let is_tower = problem == Problem::Strip && axis == OpenAxis::Z;
            prop_assert!(!matches!(first, Err(Error::Internal(_))), "{problem:?}: {first:?}");
            prop_assert!(first.is_ok() || is_tower, "{problem:?}: {first:?}");
            instance["items"].as_array_mut().unwrap().reverse();
            prop_assert_eq!(first.ok(), objective(&instance).ok());
        }
    }
}

#[test]
fn a_box_may_carry_exactly_its_limit_even_when_that_is_shared() {
    let bridge = |max_load: u32| {
        json!({"bin": [4, 2, 2], "support": 1, "items": [
            {"size": [2, 2, 1], "count": 2, "weight": 1, "max_load": max_load},
            {"size": [4, 2, 1], "weight": 10, "stackable": false},
        ]})
    };
    assert_eq!(solved(&bridge(5), Problem::Bins, 5).objective, whole(1));
    assert_eq!(solved(&bridge(4), Problem::Bins, 5).objective, whole(2));
}

#[test]
fn overhang_and_tolerance_are_used_as_far_as_they_go() {
    let bins = |support: f64, tolerance: u32| {
        let instance = json!({"bin": [100, 10, 32], "support": support, "tolerance": tolerance, "items": [
            {"size": [40, 10, 20]}, {"size": [40, 10, 22]}, {"size": [100, 10, 10], "stackable": false},
        ]});
        solved(&instance, Problem::Bins, 5).objective
    };
    assert_eq!([bins(0.8, 2), bins(0.81, 2), bins(0.8, 1)], [1, 2, 2].map(whole));
}

#[test]
fn value_counts_for_more_than_volume_and_weight_is_spent_on_the_best() {
    let instance = json!({"bin": [10, 10, 10], "max_weight": 20, "items": [
        {"size": [10, 10, 10], "weight": 1, "value": 50},
        {"size": [5, 5, 5], "count": 8, "weight": 10, "value": 20},
        {"size": [5, 5, 5], "count": 8, "weight": 2, "value": 7},
    ]});
    assert_eq!(solved(&instance, Problem::Fill, 10).objective, whole(56));
}

fn cartons(bin: Size, count: usize) -> Json {
    let item =
        |(size, weight): (Size, u32)| json!({"size": size, "count": count, "weight": weight});
    let items = [([60, 40, 35], 30), ([53, 29, 37], 2), ([43, 21, 27], 4)].map(item);
    json!({"bin": bin, "rotation": "upright", "support": 0.75, "items": items})
}

#[test]
fn a_part_load_is_short() {
    let solution = solved(&cartons([1203, 235, 239], 100), Problem::Bins, 0);
    let load = &solution.packing[0];
    let needed = (load.packed_volume() / (235 * 239)) as Length;
    assert!(load.filled(X) < needed * 4 / 3, "{} for {needed}", load.filled(X));
}

#[test]
fn through_a_door_a_part_load_is_built_from_the_front_wall_block_by_block() {
    let mut instance = cartons([1203, 235, 239], 100);
    instance["door"] = json!({});
    let load = &solved(&instance, Problem::Bins, 0).packing[0];
    let blocks = load.boxes.chunk_by(|a, b| a.piece.size == b.piece.size).count();
    assert!(blocks < 30, "{blocks} blocks");
    let reach = |boxes: &[Placement]| boxes.iter().map(|placed| placed.at[X]).sum::<Length>();
    assert!(reach(&load.boxes[..150]) < reach(&load.boxes[150..]));
}

#[test]
fn heavy_boxes_go_below_light_ones_of_their_size() {
    let item = |weight: u32| json!({"size": [40, 40, 40], "count": 12, "weight": weight});
    let instance = json!({"bin": [120, 80, 160], "support": 1, "items": [item(1), item(20)]});
    for placed in &solved(&instance, Problem::Bins, 0).packing[0].boxes {
        assert_eq!(placed.piece.item == 1, placed.at[Z] < 80, "{placed:?}");
    }
}

#[test]
fn full_pallets_of_one_carton_share_a_pattern() {
    let items = [json!({"size": [43, 29, 31], "count": 200})];
    let instance =
        json!({"bin": [120, 80, 150], "rotation": "upright", "support": 1, "items": items});
    let packing = solved(&instance, Problem::Bins, 20).packing;
    let pattern = |n: usize| Vec::from_iter(packing[n].boxes.iter().map(|b| (b.at, b.piece.size)));
    assert!(packing.len() > 3 && (1..packing.len() - 1).all(|n| pattern(n) == pattern(0)));
}

#[test]
fn a_thousand_different_boxes_stand_in_one_container() {
    let item =
        |n: i64| json!({"size": [20 + n % 17, 20 + n % 19, 20 + n % 7], "weight": 1 + n % 5});
    let items = Vec::from_iter((0..1000).map(item));
    let instance =
        json!({"bin": [1000, 240, 150], "rotation": "any", "support": 0.7, "items": items});
    assert_eq!(solved(&instance, Problem::Bins, 0).objective, whole(1));
}

#[test]
fn a_few_heavy_crates_go_under_many_light_cartons() {
    let items = [
        json!({"size": [120, 80, 60], "count": 20, "weight": 1250}),
        json!({"size": [20, 15, 15], "count": 10_000, "weight": 0.1}),
    ];
    let van = json!({"size": [320, 170, 180], "cost": 0.9});
    for bins in [json!([{"size": [1203, 235, 239]}]), json!([{"size": [1203, 235, 239]}, van])] {
        let instance =
            json!({"bins": bins, "rotation": "upright", "support": 0.75, "items": items});
        let packing = solved(&instance, Problem::Bins, 0).packing;
        let crates = packing[0].boxes.iter().filter(|placed| placed.piece.item == 0);
        assert_eq!(Vec::from_iter(crates.map(|placed| placed.at[Z])), [0; 20]);
    }
}

#[test]
fn quick_previews_leave_the_result_as_compact_as_it_is_unwatched() {
    struct Watcher;
    impl crate::Monitor for Watcher {
        fn wants_improvements(&self) -> bool {
            true
        }
    }
    let item = |n: i64| json!({"size": ([37, 53, 71].map(|step| 250 + step * n % 401))});
    let items = Vec::from_iter((0..300).map(item));
    let cargo =
        json!({"bin": [12032, 2350, 2392], "support": 0.75, "rotation": "upright", "items": items});
    let instance = Instance::from_json(&cargo.to_string()).unwrap();
    let watched =
        crate::solve_watched(&instance, &with_effort(Problem::Bins, 0), &Watcher).unwrap();
    assert_eq!(watched.to_json(), solved(&cargo, Problem::Bins, 0).to_json());
}
