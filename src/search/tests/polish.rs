//! The better load that the search looks for once the bins are settled.

use super::{search, with_effort};
use crate::loading::{USUAL_BALANCE, longest_reach, off_centre};
use crate::model::*;
use crate::search::tuning::polishing::HEAD_START;
use crate::{Monitor, Options, Solution};
use serde_json::{Value as Json, json};
use std::cell::{Cell, RefCell};

fn in_a_container(items: Json) -> Instance {
    let bins = [json!({"size": [5900, 2350, 2390], "max_weight": 28_000, "door": {}})];
    let load =
        json!({"unit": "mm", "bins": bins, "rotation": "upright", "support": 0.75, "items": items});
    Instance::from_json(&load.to_string()).unwrap()
}

fn cartons() -> Instance {
    let item = |(size, weight): (Size, u32)| json!({"size": size, "count": 40, "weight": weight});
    let kinds = [([800, 600, 500], 110), ([530, 490, 370], 12), ([630, 410, 470], 25)];
    in_a_container(Json::from_iter(kinds.map(item)))
}

fn is_balanced(container: &Container, instance: &Instance) -> bool {
    let off = off_centre(container, &instance.rules).unwrap();
    off.iter().all(|share| (-USUAL_BALANCE..=USUAL_BALANCE).contains(share))
}

#[test]
fn a_heavy_part_load_is_spread_from_the_front_wall_within_reach() {
    let instance = cartons();
    let load = &search(&instance, &with_effort(Problem::Bins, 200)).packing[0];
    assert!(is_balanced(load, &instance), "{:?}", off_centre(load, &instance.rules));
    assert!(load.boxes.iter().any(|placed| placed.at[X] <= 150));
    assert!(longest_reach(&load.boxes) <= 800);
}

#[test]
fn a_light_part_load_stays_short_and_at_the_front_wall() {
    let instance = in_a_container(json!([{"size": [580, 580, 590], "count": 32, "weight": 3}]));
    let load = &search(&instance, &with_effort(Problem::Bins, 50)).packing[0];
    assert_eq!(load.filled(X), 2 * 580);
}

#[test]
fn only_a_very_heavy_box_leaves_the_front_wall_for_its_balance() {
    let start = |weight: u32| {
        let instance = in_a_container(json!([{"size": [1000, 1000, 1000], "weight": weight}]));
        search(&instance, &with_effort(Problem::Bins, 0)).packing[0].boxes[0].at[X]
    };
    // Its centre comes within 4 % of the length from the middle.
    assert_eq!([start(3000), start(9000)], [0, 2214]);
}

#[test]
fn no_pallet_stands_on_a_much_lighter_one() {
    let pallet = |n: i64| {
        let weight = if n % 2 == 0 { 1000 + 10 * n } else { 160 + n };
        json!({"size": [1200, 800, 1150 - 5 * n], "weight": weight})
    };
    let instance = in_a_container(Json::from_iter((0..20).map(pallet)));
    let load = &search(&instance, &with_effort(Problem::Bins, 200)).packing[0];
    let mut raised = load.boxes.iter().filter(|placed| placed.at[Z] > 0).peekable();
    assert!(raised.peek().is_some() && is_balanced(load, &instance));
    assert!(raised.all(|placed| instance.rules.weight(&placed.piece) < 200));
}

#[test]
fn weight_is_balanced_though_no_rule_binds() {
    let item = |weight: u32| json!({"size": [100, 100, 100], "count": 8, "weight": weight});
    let load = json!({"bin": [400, 200, 200], "items": [item(50), item(5)]});
    let instance = Instance::from_json(&load.to_string()).unwrap();
    assert!(is_balanced(&search(&instance, &with_effort(Problem::Bins, 0)).packing[0], &instance));
}

#[test]
fn kinds_are_gathered_into_few_containers() {
    let item = |(size, count): (Size, u32)| json!({"size": size, "count": count});
    let kinds = [
        ([800, 600, 500], 60),
        ([730, 490, 370], 70),
        ([630, 410, 470], 70),
        ([410, 330, 290], 200),
    ];
    let instance = in_a_container(Json::from_iter(kinds.map(item)));
    let kinds_in = |container: &Container| {
        (0..4).filter(|&item| container.pieces().any(|piece| piece.item == item)).count()
    };
    let spread = |milliseconds| -> usize {
        let packing = search(&instance, &with_effort(Problem::Bins, milliseconds)).packing;
        assert_eq!(packing.len(), 2);
        packing.iter().map(kinds_in).sum()
    };
    assert!(spread(200) < spread(0));
}

/// Notes what it is told, and asks for a stop once the load is being arranged if it `is_impatient`.
#[derive(Default)]
struct Onlooker {
    is_impatient: bool,
    is_arranging: Cell<bool>,
    stops: Cell<u32>,
    objectives: RefCell<Vec<f64>>,
}

impl Monitor for Onlooker {
    fn progress(&self, activity: &str, _: f64) {
        self.is_arranging.set(activity == crate::search::story::POLISHING);
    }

    fn interrupted(&self) -> bool {
        let stops = self.is_impatient && self.is_arranging.get();
        self.stops.set(self.stops.get() + u32::from(stops));
        stops
    }

    fn wants_improvements(&self) -> bool {
        true
    }

    fn improved(&self, solution: &Solution, _: f64) {
        self.objectives.borrow_mut().push(solution.objective());
    }
}

#[test]
fn it_is_repeatable_watched_or_not_and_the_trace_loads_that_very_packing() {
    let (instance, onlooker) = (cartons(), Onlooker::default());
    let options = Options { trace: true, ..with_effort(Problem::Bins, 100) };
    let watched = crate::solve_watched(&instance, &options, &onlooker).unwrap();
    assert_eq!(watched.packing, search(&instance, &options).packing);
    assert!(onlooker.objectives.borrow().iter().all(|&objective| objective == 1.0));
    let Solution { record, packing, .. } = watched;
    let loaded = record.moves.iter().filter(|each| record.steps[each.step as usize].cue == "load");
    let listed = packing[0].boxes.iter().map(|placed| (placed.piece.id, placed.at));
    assert!(loaded.map(|each| (each.piece, each.at)).eq(listed));
}

#[test]
fn it_answers_a_stop_and_ends_by_itself_long_before_a_limit() {
    let options =
        Options { time_limit: Some(3600.0), ..crate::testing::options(Problem::Bins, "search") };
    let onlooker = Onlooker { is_impatient: true, ..Onlooker::default() };
    assert!(crate::solve_watched(&cartons(), &options, &onlooker).unwrap().is_optimal());
    // It asks once in each turn, and only the turns that are owed follow a stop.
    let stops = onlooker.stops.get();
    assert!((1..=HEAD_START + 2).contains(&stops), "it was told to stop {stops} times");
    let few = in_a_container(json!([{"size": [1200, 800, 900], "count": 5, "weight": 700}]));
    assert!(search(&few, &options).is_optimal());
}
