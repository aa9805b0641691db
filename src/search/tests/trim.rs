//! Axles and balance. Every solution has passed the verifier, which has its own code for both.

use super::{search, with_effort};
use crate::model::*;
use crate::search::kernel::{Mass, Trim};
use crate::testing::seeded;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

const TRAILER: [Axle; 2] = [Axle { at: 1670, max: 8430 }, Axle { at: 9300, max: 26_440 }];

fn fitted(instance: &Json, fittings: &Fittings) -> Instance {
    let mut instance = Instance::from_json(&instance.to_string()).unwrap();
    for bin in &mut instance.rules.bins {
        bin.fittings = fittings.clone();
    }
    instance
}

fn in_a_trailer(items: Json) -> Instance {
    let bins = [json!({"size": [13_600, 2450, 2700], "max_weight": 26_000})];
    let instance = json!({"bins": bins, "rotation": "upright", "support": 0.75, "items": items});
    fitted(&instance, &Fittings { axles: Some(TRAILER), ..Fittings::default() })
}

fn any_fittings() -> impl Strategy<Value = Fittings> {
    let axle = |places| (places, 150..900_i64).prop_map(|(at, max)| Axle { at, max });
    let axles =
        (axle(-30..40_i64), axle(60..130), any::<bool>()).prop_map(|(front, rear, is_swapped)| {
            if is_swapped { [rear, front] } else { [front, rear] }
        });
    let balance = prop::sample::select(&[1, 5, 20]).prop_map(|share| fraction(share, 100));
    let arch = Obstacle { at: [60, 0, 0], size: [25, 8, 14] };
    (prop::option::of(axles), prop::option::of(balance), any::<bool>()).prop_map(
        move |(axles, balance, has_arch)| Fittings {
            axles,
            balance,
            obstacles: Vec::from_iter(has_arch.then_some(arch)),
            door: None,
        },
    )
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_box_is_packed_in_trim_in_any_problem_with_closed_bins(
        items in prop::collection::vec(([5..=40_i64, 5..=30, 5..=40], 1..14, 0..60, 0..5), 1..7),
        support in prop::sample::select(&[0.0, 0.75, 1.0]),
        fittings in any_fittings(),
    ) {
        let item = |(size, count, weight, sort): &(Size, i32, i32, i32)| {
            json!({"size": size, "count": count, "weight": weight, "stackable": *sort > 0 || support == 0.0})
        };
        let (van, lorry) = (json!({"size": [100, 60, 50]}), json!({"size": [110, 64, 70], "cost": 1.3}));
        let scarce = json!({"size": [100, 60, 50], "count": 1});
        let cases = [(Problem::Bins, json!([van])), (Problem::Bins, json!([van, lorry]))];
        for (problem, bins) in cases.into_iter().chain([(Problem::Fill, json!([van])), (Problem::Bins, json!([scarce]))]) {
            let items = Vec::from_iter(items.iter().map(item));
            let instance = json!({"bins": bins, "rotation": "upright", "support": support, "items": items});
            let options = crate::Options { leave_out: bins[0] == scarce, ..with_effort(problem, 2) };
            prop_assert!(!search(&fitted(&instance, &fittings), &options).packing.is_empty());
        }
    }

    #[test]
    fn no_load_beyond_the_most_weight_is_in_trim(fittings in any_fittings(), extra in 1..50_i64) {
        let trim = Trim::of(&BinKind { fittings, ..BinKind::new([100, 60, 50]) });
        let weight = i128::from(trim.most_weight().min(10_000) + extra);
        let is_kept = |moment| trim.keeps(Mass { weight, moments: [moment, 60 * weight] });
        prop_assert_eq!((0..=200 * weight).step_by(7).any(is_kept), weight > 10_000);
    }
}

#[test]
fn heavy_pallets_are_spread_until_the_kingpin_bears_them() {
    let pallets = in_a_trailer(json!([{"size": [1200, 800, 500], "count": 20, "weight": 1150}]));
    assert_eq!(search(&pallets, &with_effort(Problem::Bins, 0)).objective, whole(1));
}

#[test]
fn on_a_full_floor_the_heavy_stacks_go_towards_the_door() {
    let stack = |n: i64| {
        let size = [1200, 1000, 2400 - 20 * n];
        json!({"size": size, "weight": 1500 - 41 * n, "stackable": false})
    };
    let stacks = in_a_trailer(Json::from_iter((0..26).map(stack)));
    assert_eq!(search(&stacks, &with_effort(Problem::Bins, 20)).objective, whole(1));
}

#[test]
fn an_axle_may_bear_exactly_its_limit_and_a_lone_box_moves_no_further_than_it_must() {
    let place = |weight: Weight| {
        let coil = in_a_trailer(json!([{"size": [1000, 1000, 1000], "weight": weight}]));
        let trim = Trim::of(&coil.rules.bins[0]);
        let aim = trim.aim(weight.into());
        aim.slide(X, (weight * 1000).into(), weight.into(), (0, 12_600))
    };
    // Halfway between the axles, the kingpin bears half.
    assert_eq!([place(2 * 8430), place(2 * 8430 + 1), place(7000)], [4985, 4986, 0]);
}
