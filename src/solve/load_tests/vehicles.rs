//! What a run says of a vehicle: its refusals, its reasons, and the figures of its load.

use super::*;
use crate::solve::costly_rules;
use crate::{Error, Kept};

fn van(fittings: &str, items: &str) -> Instance {
    read(&format!(
        r#"{{"unit": "cm", "bins": [{{"size": [400, 200, 200], {fittings}}}], "items": [{items}]}}"#
    ))
}

fn refusal(instance: &Instance, options: &Options) -> String {
    match crate::solve(instance, options) {
        Err(error @ Error::Input(_)) => error.to_string(),
        other => panic!("{:?}", other.map(|solution| solution.to_json())),
    }
}

#[test]
fn a_rule_that_cannot_be_met_is_named_with_its_box() {
    const AXLES: &str = r#""axles": [{"at": 0, "max": 50}, {"at": 400, "max": 500}]"#;
    let cases = [
        (
            r#""door": {"size": [200, 180]}"#,
            r#""size": [100, 100, 190]"#,
            "door",
            "does not pass the door, 200 wide and 180 high",
        ),
        (
            r#""obstacles": [{"at": [200, 0, 0], "size": [10, 200, 150]}]"#,
            r#""size": [250, 100, 100]"#,
            "obstacles",
            "has no room among the obstacles",
        ),
        (AXLES, r#""size": [200, 100, 100], "weight": 201"#, "axles", "overloads one of the axles"),
        (
            &format!(r#"{AXLES}, "balance": 0.05"#),
            r#""size": [10, 10, 10], "weight": 200"#,
            "balance",
            "keeps both the balance",
        ),
        (
            r#""max_weight": 5"#,
            r#""size": [9, 9, 9], "count": 2, "weight": 3, "group": "set""#,
            "group",
            r#"the group "set", which is too large or too heavy"#,
        ),
        (
            r#""cost": 1"#,
            r#""size": [210, 110, 110], "count": 2, "group": "set""#,
            "group",
            r#"in one bin with its group "set""#,
        ),
    ];
    for (fittings, item, reason, words) in cases {
        let instance = van(fittings, &format!(r#"[1, 1, 1], {{"name": "safe", {item}}}"#));
        let message = refusal(&instance, &quick(Problem::Bins));
        assert!(message.starts_with(r#"item 2 ("safe")"#) && message.contains(words), "{message}");
        let rest = run(&instance, &Options { leave_out: true, ..quick(Problem::Bins) });
        let left_out = Vec::from_iter(rest.left_out().iter().map(|each| (each.item, each.reason)));
        assert_eq!((left_out, rest.objective()), (vec![(1, reason)], 1.0));
    }
}

fn keeping(instance: &Instance, boxes: &str) -> Options {
    let result = format!(r#"{{"containers": [{{"size": [400, 200, 200], "boxes": [{boxes}]}}]}}"#);
    Options { keep: Some(Kept::read(result, instance).unwrap()), ..quick(Problem::Bins) }
}

#[test]
fn the_result_tells_axle_loads_balance_and_gaps() {
    let instance = van(
        r#""door": {}, "axles": [{"at": 0, "max": 60}, {"at": 200, "max": 500}]"#,
        r#"{"size": [100, 200, 50], "weight": 100, "stop": 2}, {"size": [100, 200, 50], "weight": 20, "stop": 1}"#,
    );
    let both = r#"{"item": 0, "at": [0, 0, 0], "size": [100, 200, 50]}, {"item": 1, "at": [300, 0, 0], "size": [100, 200, 50]}"#;
    let solution = run(&instance, &keeping(&instance, both));
    let json = solution.to_json();
    let wanted = r#""off_centre":[-0.25,0],"unbalanced":true,"axle_loads":[60,60],"overloads":[{"after_stop":1,"axle":0,"load":75}],"reach":0,"gaps":[{"at":[100,0,0],"size":[200,200,50],"along":"x","raised":false}]"#;
    assert!(json.contains(wanted), "{json}");
    assert!(
        solution.notes()[0].starts_with(
            "after stop 1, axle 1 of container 1 bears as much as 75, but may bear 60"
        )
    );
    let summary = solution.to_summary(&instance);
    for line in [
        "Axles: 60 of 60, and 60 of 500",
        "25 % of the length off the middle, towards the front wall",
        "Brace a gap of 200 along: x 100 to 300",
    ] {
        assert!(summary.contains(line), "{summary}");
    }
}

#[test]
fn boxes_to_keep_are_checked_first() {
    let instance = van(r#""door": {}"#, r#"{"size": [10, 10, 10], "count": 2, "max_layers": 1}"#);
    let at = |z| format!(r#"{{"item": 0, "at": [0, 0, {z}], "size": [10, 10, 10]}}"#);
    let refused = |boxes: &[String]| refusal(&instance, &keeping(&instance, &boxes.join(",")));
    assert_eq!(
        refused(&[at(5)]),
        "the boxes to keep are refused: box 1 of container 1, item 1, floats"
    );
    assert!(refused(&[at(0), at(10)]).ends_with("its max layers is 1"));
    let strip = Options { problem: Problem::Strip, ..keeping(&instance, &at(0)) };
    assert!(refusal(&instance, &strip).ends_with("for the problems bins and fill"));
}

#[test]
fn a_least_count_that_does_not_fit_is_refused() {
    let instance = van(r#""cost": 1"#, r#"{"size": [200, 200, 200], "count": 5, "least": 3}"#);
    assert!(refusal(&instance, &quick(Problem::Fill)).starts_with("item 1: at least 3 must go in"));
    let awkward = van(r#""cost": 1"#, r#"{"size": [150, 150, 150], "count": 5, "least": 3}"#);
    assert!(refusal(&awkward, &quick(Problem::Fill)).contains("found room for only 2"));
    let bins = run(&instance, &quick(Problem::Bins));
    assert_eq!(bins.notes(), ["the bins problem has no use for the least counts"]);
}

#[test]
fn only_the_rule_that_costs_a_container_is_named() {
    let instance = van(
        r#""door": {}"#,
        r#"{"size": [200, 200, 100], "count": 4, "on_floor": true, "stop": 1}"#,
    );
    let options = quick(Problem::Bins);
    assert_eq!(run(&instance, &options).objective(), 2.0);
    let costly = costly_rules(&instance, &options, (2.0, 4)).unwrap();
    assert_eq!(
        Vec::from_iter(costly.iter().map(|each| (each.rule, each.containers))),
        [("on_floor", 1)]
    );
}

#[test]
fn boxes_that_cannot_stand_keep_no_others_out() {
    let instance = read(
        r#"{"support": 1, "bins": [{"size": [120, 80, 150], "door": {"reach": 0}, "obstacles": [
            {"at": [7, 0, 0], "size": [90, 22, 38]}, {"at": [11, 58, 0], "size": [90, 22, 38]}]}],
        "items": [{"size": [88, 55, 40], "count": 6, "stop": 1}, {"size": [36, 21, 39], "stop": 4}]}"#,
    );
    let solution = run(&instance, &Options { leave_out: true, ..quick(Problem::Bins) });
    assert_eq!(solution.left_out(), [LeftOut { item: 0, count: 6, reason: "obstacles" }]);
}

#[test]
fn a_group_stays_behind_if_the_only_bin_for_it_is_taken() {
    let instance = read(
        r#"{"bins": [{"size": [10, 10, 10]}, {"size": [20, 10, 10], "count": 1}], "items": [
            {"size": [10, 10, 10], "count": 2, "group": "a"}, {"size": [10, 10, 9], "count": 2, "group": "b"}]}"#,
    );
    let solution = run(&instance, &Options { leave_out: true, ..quick(Problem::Bins) });
    assert_eq!(boxes(&solution), 2);
}
