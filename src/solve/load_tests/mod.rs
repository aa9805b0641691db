//! Real loads from end to end: JSON in, a verified result out.

mod company;
mod mixes;
mod naive;
mod refusals;
mod saved;
mod shortage;
mod small;
mod vehicle_mixes;
mod vehicles;

use super::replay::assert_plays_to_its_packing;
use crate::model::*;
use crate::testing::options;
use crate::{LeftOut, Options, Solution};

fn read(json: &str) -> Instance {
    Instance::from_json(json).unwrap_or_else(|error| panic!("{error}"))
}

fn quick(problem: Problem) -> Options {
    Options { effort: Some(20_000), ..options(problem, "search") }
}

/// The result also passes as a saved one.
fn run(instance: &Instance, options: &Options) -> Solution {
    let solution = crate::solve(instance, options).unwrap_or_else(|error| panic!("{error}"));
    crate::verify(instance, solution.to_json()).unwrap_or_else(|error| panic!("{error}"));
    solution
}

fn boxes(solution: &Solution) -> usize {
    solution.containers().map(|container| container.boxes.len()).sum()
}

fn kinds(solution: &Solution) -> Vec<usize> {
    solution.containers().map(|container| container.bin).collect()
}

/// The objective, which must be proven optimal, the reason why, and the kinds of bin.
fn proven(json: &str) -> (f64, &'static str, Vec<usize>) {
    let solution = run(&read(json), &quick(Problem::Bins));
    assert_eq!(solution.objective(), solution.lower_bound());
    (solution.objective(), solution.bound.reason, kinds(&solution))
}

#[test]
fn books_are_limited_by_weight() {
    let books = r#"{"bins": [{"size": [800, 1200, 1300], "max_weight": 500000, "count": 1}], "rotation": "any",
        "items": [{"size": [150, 110, 5], "count": "any", "weight": 56}]}"#;
    let solution = run(&read(books), &quick(Problem::Fill));
    assert_eq!(
        (boxes(&solution), solution.is_optimal(), solution.bound.reason),
        (8928, true, "weight")
    );
    assert_eq!(solution.left_out(), []);
}

#[test]
fn equal_costs_take_the_least_volume() {
    let specks = r#"{"bins": [{"size": [1000, 1000, 1000], "max_weight": 5}, {"size": [1500, 1500, 1500], "max_weight": 10}],
        "rotation": "any", "items": [{"size": [1, 1, 1], "count": 4, "weight": 3}]}"#;
    assert_eq!(proven(specks), (2.0, "weight", vec![0, 1]));
}

#[test]
fn several_cheap_bins_beat_one_dear_one() {
    let cubes = r#"{"bins": [{"size": [15, 15, 15], "cost": 5}, {"size": [60, 60, 60], "cost": 60}],
        "rotation": "any", "items": [{"size": [10, 10, 10], "count": 3}]}"#;
    let (cost, _, kinds) = proven(cubes);
    assert_eq!((cost, kinds), (15.0, vec![0, 0, 0]));
}

#[test]
fn a_kind_that_takes_little_or_nothing_hides_no_better_one() {
    let poster = r#"{"bins": [[1, 1, 1], [230, 300, 240], [364, 374, 40], [229, 305, 520]], "rotation": "any",
        "items": [[230, 330, 6], {"size": [1, 1, 1], "count": 2000}]}"#;
    assert_eq!(proven(poster).2, [2]);
}

#[test]
fn a_stock_of_one_each_is_used_to_the_full() {
    let bars = r#"{"bins": [{"size": [8, 2, 1], "max_weight": 100, "count": 1}, {"size": [6, 2, 1], "max_weight": 100, "count": 1}],
        "rotation": "any", "items": [{"size": [4, 2, 1], "count": 2, "weight": 1}, {"size": [6, 2, 1], "weight": 1}]}"#;
    assert_eq!(proven(bars), (2.0, "volume", vec![0, 1]));
}

#[test]
fn what_fits_no_bin_is_left_out_with_its_reason() {
    let sheets = r#"{"bins": [{"size": [200, 200, 200], "max_weight": 10000}, {"size": [280, 280, 80], "max_weight": 10000}],
        "rotation": "upright", "items": [{"size": [250, 250, 2], "count": 3, "weight": 200},
        {"size": [250, 250, 800], "weight": 200}, {"size": [1, 1, 1], "count": 2, "weight": 10001}]}"#;
    let solution = run(&read(sheets), &Options { leave_out: true, ..quick(Problem::Bins) });
    assert_eq!((solution.objective(), kinds(&solution), boxes(&solution)), (1.0, vec![1], 3));
    let left_out = |item, count, reason| LeftOut { item, count, reason };
    assert_eq!(solution.left_out(), [left_out(1, 1, "too large"), left_out(2, 2, "too heavy")]);
}

#[test]
fn cubes_that_crush_stay_on_the_floor() {
    let cubes = r#"{"bins": [{"size": [2, 2, 5]}], "rotation": "upright", "support": 1,
        "items": [{"size": [1, 1, 1], "count": 5, "weight": 5, "max_load": 1}]}"#;
    assert_eq!(
        proven(cubes),
        (2.0, "the weight that the boxes on the floor can carry", vec![0, 0])
    );
}

#[test]
fn a_thousand_cartons_stand_in_one_container() {
    let cartons = r#"{"bins": [{"size": [12032, 2352, 2698]}], "rotation": "upright", "support": 1, "items": [
        {"size": [530, 290, 370], "count": 300, "weight": 8}, {"size": [530, 230, 290], "count": 300, "weight": 6},
        {"size": [430, 210, 270], "count": 400, "weight": 4}]}"#;
    assert_eq!(proven(cartons), (1.0, "volume", vec![0]));
}

#[test]
fn any_asks_how_many_fit() {
    let small = r#"{"bins": [{"size": [420, 420, 260]}], "rotation": "any", "items": [{"size": [167, 132, 55], "count": "any"}]}"#;
    assert!(boxes(&run(&read(small), &quick(Problem::Fill))) >= 29);
}

#[test]
fn any_of_a_carton_that_fits_no_bin_is_left_out_with_its_reason() {
    for (item, reason) in
        [(r#""size": [2, 2, 9]"#, "too large"), (r#""size": [2, 2, 2], "weight": 6"#, "too heavy")]
    {
        let json = format!(
            r#"{{"bin": [4, 4, 4], "max_weight": 5, "items": [{{{item}, "count": "any"}}]}}"#
        );
        let solution = run(&read(&json), &quick(Problem::Fill));
        assert_eq!(solution.left_out(), [LeftOut { item: 0, count: 1, reason }]);
    }
}

#[test]
fn boxes_that_only_the_first_filling_had_leave_the_picture() {
    for seed in 1..3 {
        let instance = crate::generate("mixed", 150, seed).unwrap();
        assert_plays_to_its_packing(&run(
            &instance,
            &Options { trace: true, ..quick(Problem::Fill) },
        ));
    }
}

#[test]
fn full_pallets_of_one_carton_share_the_best_pattern() {
    for (terms, layers) in [("", 5), (r#""support": 0.75,"#, 3)] {
        let (count, max_load) = (5 * 23 * layers - 1, if layers == 3 { "2" } else { "null" });
        let item = format!(
            r#"{{"size": [5, 3, 2], "count": {count}, "weight": 1, "max_load": {max_load}}}"#
        );
        let json =
            format!(r#"{{"bin": [22, 16, 11], "rotation": "upright", {terms} "items": [{item}]}}"#);
        let solution = run(&read(&json), &quick(Problem::Bins));
        let pallets: Vec<_> = solution.containers().map(|pallet| pallet.boxes).collect();
        assert_eq!((pallets.len(), pallets[0].len()), (5, 23 * layers));
        assert!(solution.is_optimal() && pallets[1..4].iter().all(|pallet| *pallet == pallets[0]));
    }
}

#[test]
fn fill_takes_the_most_value_and_lists_the_rest() {
    let json = r#"{"bin": [2, 1, 1], "items": [{"size": [2, 1, 1], "value": 2.5}, {"size": [1, 1, 1], "count": 3, "value": 1.5}]}"#;
    let solution = run(&read(json), &quick(Problem::Fill));
    assert_eq!((solution.objective(), solution.upper_bound()), (3.0, Some(3.0)));
    assert_eq!(Vec::from_iter(solution.left_out().iter().map(|each| each.count)), [1, 1]);
    let result = solution.to_json();
    assert!(result.contains(r#""upper_bound":3,"#) && !result.contains("lower_bound"), "{result}");
}

#[test]
fn a_container_has_its_weight_and_centre_of_mass() {
    let json = r#"{"bin": [1, 1, 2], "support": 1, "items": [{"size": [1, 1, 1], "weight": 1.5},
        {"size": [1, 1, 1], "weight": 0.5, "stackable": false}]}"#;
    let container = run(&read(json), &quick(Problem::Bins)).containers().next().unwrap();
    assert_eq!((container.weight, container.centre_of_mass), (Some(2.0), Some([0.5, 0.5, 0.75])));
}

#[test]
fn a_theorem_packs_the_geometry_of_the_first_bin_and_says_so() {
    let json = r#"{"bins": [{"size": [2, 2, 2], "cost": 2.5, "max_weight": 1}, [9, 9, 9]], "support": 1,
        "items": [{"size": [2, 2, 2], "count": 3, "weight": 7}]}"#;
    let solution = crate::solve(&read(json), &options(Problem::Bins, "absolute")).unwrap();
    assert_eq!((solution.objective(), kinds(&solution)), (7.5, vec![0; 3]));
    assert!(
        solution.notes()[0].contains("the weight limit, support, all kinds of bin but the first")
    );
}

#[test]
fn a_preset_is_converted_and_survives_being_written() {
    let kind = |terms: &str| {
        let instance =
            read(&format!(r#"{{{terms}, "items": [{{"size": [1, 1, 1], "weight": 1}}]}}"#));
        assert_eq!(read(&instance.to_json()).rules, instance.rules);
        let (bin, rules) = (&instance.rules.bins[0], &instance.rules);
        (instance.unit.show(bin.size), rules.weight_limit(0).map(|limit| rules.show_weight(limit)))
    };
    let is = |size: &str, limit: &str| (size.to_owned(), Some(limit.to_owned()));
    assert_eq!(kind(r#""bin": "20ft", "unit": "cm""#), is("589.8 × 235 × 239.2", "28180"));
    assert_eq!(
        kind(r#""bin": "40FT", "unit": "ft", "weight_unit": "lb""#),
        is("39.48 × 7.71 × 7.85", "58929 lb")
    );
    assert_eq!(
        kind(r#""bins": ["us-pallet:60"], "unit": "in", "max_weight": "1 t""#),
        is("48 × 40 × 60", "1 t")
    );
}

#[test]
fn every_rule_survives_being_written() {
    let json = concat!(
        r#"{"unit":"cm","weight_unit":"kg","bins":[{"name":"van","size":[320,170,180.5],"max_weight":1100,"cost":90.5,"count":2},"#,
        r#"{"size":[720,245,240]}],"max_weight":8000,"rotation":"upright","support":0.75,"tolerance":0.25,"items":["#,
        r#"{"size":[60,40,35],"count":"any","weight":12.5,"max_load":0,"value":0.1},{"size":[1,2,3],"count":1,"stackable":false}]}"#,
    );
    assert_eq!(read(json).to_json(), json);
    assert_eq!(
        read(&json.replace("12.5", r#""12500 g""#).replace("max_load", "maxLoad")).to_json(),
        json
    );
}
