//! Doors, reach and stops. Every solution has passed the verifier.

use super::rules::{attempt, solved, with_effort};

use crate::model::*;
use crate::testing::seeded;
use crate::{Error, OpenAxis, Options};
use proptest::prelude::*;
use serde_json::{Value as Json, json};

/// Rods, plates and posts, which pass each other in many ways, for a short vehicle.
fn tours() -> impl Strategy<Value = Json> {
    let side = || prop_oneof![2 => 4..15_i64, 1 => 15..50_i64];
    let items = prop::collection::vec(([side(), side(), side()], 1..12, 0..4_u32), 2..12);
    let door = prop::sample::select(vec![
        json!({}),
        json!({"reach": 0}),
        json!({"reach": 14}),
        Json::Null,
    ]);
    let support = prop::sample::select(vec![0.0, 0.0, 0.6, 1.0]);
    (items, door, support, any::<bool>()).prop_map(|(items, door, support, has_stops)| {
        let item = |(size, count, stop): ([i64; 3], i32, u32)| match has_stops && stop > 0 {
            true => json!({"size": size, "count": count, "stop": stop}),
            false => json!({"size": size, "count": count}),
        };
        let bin = match door {
            Json::Null => json!({"size": [70, 50, 50]}),
            door => json!({"size": [70, 50, 50], "door": door}),
        };
        let items = Vec::from_iter(items.into_iter().map(item));
        json!({"bins": [bin], "rotation": "upright", "support": support, "items": items})
    })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_load_has_an_order_and_each_box_stands_when_it_goes_in(instance in tours()) {
        let strips = [OpenAxis::X, OpenAxis::Z].map(|axis| (Problem::Strip, axis));
        let others = [Problem::Bins, Problem::Fill, Problem::Box].map(|each| (each, OpenAxis::Z));
        for (problem, axis) in strips.into_iter().chain(others) {
            match attempt(&instance, &Options { axis, ..with_effort(problem, 2) }) {
                Ok(solution) => super::assert_can_be_loaded(&solution),
                Err(error) => {
                    let may_fall = (problem, axis) == strips[1] && instance["support"] != 0.0;
                    prop_assert!(may_fall && !matches!(error, Error::Internal(_)), "{error:?}");
                }
            }
        }
    }
}

#[test]
fn no_box_goes_behind_a_wall_that_is_already_built() {
    let instance = json!({
        "bins": [{"size": [3200, 1700, 1800], "door": {}}], "rotation": "upright", "support": 0.75,
        "items": [
            {"size": [700, 400, 1000], "count": 2}, {"size": [600, 500, 300], "count": 4},
            {"size": [600, 300, 1000], "count": 3}, {"size": [900, 800, 300], "count": 3},
            {"size": [300, 500, 900]},
        ],
    });
    assert_eq!(solved(&instance, Problem::Bins, 20).objective, whole(1));
}

#[test]
fn a_box_takes_the_dearer_bin_if_only_its_door_is_wide_enough() {
    let bin =
        |door: [i64; 2], cost| json!({"size": [9, 9, 9], "door": {"size": door}, "cost": cost});
    let instance =
        json!({"bins": [bin([4, 9], 1), bin([5, 9], 3)], "items": [{"size": [5, 5, 5]}]});
    assert_eq!(solved(&instance, Problem::Bins, 2).objective, whole(3));
}

#[test]
fn a_full_tour_is_loaded_in_reverse_with_a_step_for_each_stop() {
    let item = |stop: u32| json!({"size": [5, 5, 5], "count": 32, "stop": stop});
    let items = Vec::from_iter((1..=6).map(item));
    let instance = json!({"bins": [{"size": [60, 20, 20], "door": {}}], "items": items});
    let solution = solved(&instance, Problem::Bins, 20);
    let result: Json = serde_json::from_str(&solution.to_json()).unwrap();
    assert_eq!(result["containers"][0]["steps"], json!([32, 32, 32, 32, 32, 32]));
    assert!(solution.packing[0].boxes.iter().rev().is_sorted_by_key(|placed| placed.piece.item));
}

#[test]
fn room_is_kept_for_the_valuable_boxes_of_an_early_stop() {
    let instance = json!({"bins": [{"size": [60, 20, 20], "door": {}}], "items": [
        {"size": [5, 5, 5], "count": 500, "value": 1, "stop": 2},
        {"size": [10, 10, 10], "count": 8, "value": 1000, "stop": 1},
    ]});
    let value = solved(&instance, Problem::Fill, 20).objective;
    assert!(value >= whole(8000 + 80), "{value}");
}
