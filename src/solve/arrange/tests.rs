use super::Breach;
use crate::io::saved::{arranged::judge, open::open};
use crate::{Error, Instance, Solution};
use serde_json::{Value, json};

/// A van of 30 × 10 × 20, three cubes of 10, and a tile of 10 × 10 × 5 that takes nothing on top.
fn van(more: Value, cube: Value) -> Instance {
    let mut instance = json!({"support": 0.75, "rotation": "upright",
        "bins": [{"size": [30, 10, 20], "door": {}}],
        "items": [{"name": "cube", "size": [10, 10, 10], "count": 3, "weight": 4},
            {"name": "tile", "size": [10, 10, 5], "weight": 1, "stackable": false}]});
    for (list, more) in [("bins", more), ("items", cube)] {
        instance[list][0].as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    }
    Instance::from_json(&instance.to_string()).unwrap()
}

/// Each box is its item, x and z.
fn load(problem: &str, containers: &[&[[u32; 3]]], cubes_out: u32) -> String {
    let placed = |&[item, x, z]: &[u32; 3]| {
        let height = [10, 5][item as usize % 2];
        json!({"item": item, "at": [x, 0, z], "size": [10, 10, height]})
    };
    let container = |boxes: &&[_]| json!({"size": [30, 10, 20], "boxes": Vec::from_iter(boxes.iter().map(placed))});
    let containers = Vec::from_iter(containers.iter().map(container));
    let left_out = json!([{"item": 0, "count": cubes_out, "reason": "taken out"}]);
    json!({"problem": problem, "containers": containers, "left_out": left_out}).to_string()
}

/// It also passes as a saved result, and opens as it is.
fn accepted(instance: &Instance, load: &str) -> Solution {
    let solution = judge(instance, load).unwrap().unwrap();
    let saved = solution.to_json();
    crate::verify(instance, &saved).unwrap();
    assert_eq!(open(saved.as_bytes(), Some(instance.clone())).unwrap().solution.to_json(), saved);
    solution
}

fn left_out(solution: &Solution) -> Vec<(usize, usize, &str)> {
    solution.left_out().iter().map(|each| (each.item, each.count, each.reason)).collect()
}

const ALL: [[u32; 3]; 4] = [[1, 20, 0], [0, 0, 10], [0, 10, 0], [0, 0, 0]];

#[test]
fn boxes_in_any_order_are_listed_as_they_are_loaded() {
    let solution = accepted(&van(json!({}), json!({})), &load("bins", &[&ALL], 0));
    let places = Vec::from_iter(solution.packing[0].boxes.iter().map(|each| each.at));
    assert_eq!(places, [[0, 0, 0], [0, 0, 10], [10, 0, 0], [20, 0, 0]]);
    assert!(solution.is_optimal() && solution.left_out().is_empty());
    let parted = load("bins", &[&ALL[..1], &ALL[1..]], 0);
    assert!(!accepted(&van(json!({}), json!({})), &parted).is_optimal());
    accepted(&van(json!({"door": null}), json!({"stop": 1})), &load("bins", &[&ALL], 0));
}

#[test]
fn a_load_with_boxes_taken_out_is_not_optimal() {
    let instance = van(json!({}), json!({}));
    let solution = accepted(&instance, &load("bins", &[&ALL[2..]], 1));
    assert_eq!(left_out(&solution), [(0, 1, "taken out"), (1, 1, "taken out")]);
    assert!(!solution.is_optimal());
    let boast = solution.to_json().replace(r#""optimal":false"#, r#""optimal":true"#);
    let fault = crate::verify(&instance, boast).unwrap_err().to_string();
    assert_eq!(fault, "it is called optimal, but boxes were taken out");
    let excuse = solution.to_json().replace("taken out", "no room");
    assert!(crate::verify(&instance, excuse).is_err());
    assert!(!accepted(&instance, &load("bins", &[], 3)).is_optimal());
}

#[test]
fn boxes_that_had_no_room_keep_that_reason() {
    let instance = van(json!({"count": 1}), json!({"count": 9}));
    for problem in ["bins", "fill"] {
        let solution = accepted(&instance, &load(problem, &[&ALL], 2));
        assert_eq!(left_out(&solution), [(0, 4, "no room"), (0, 2, "taken out")]);
        assert!(!solution.is_optimal());
    }
}

#[test]
fn a_breach_has_its_rule_and_the_boxes_as_they_were_handed_in() {
    let breach = |bin, cube, containers: &[&[[u32; 3]]]| {
        let judged = judge(&van(bin, cube), &load("bins", containers, 0)).unwrap();
        let Breach { rule, container, boxes, message } = judged.unwrap_err();
        format!("{rule} {container:?} {boxes:?}: {message}")
    };
    assert_eq!(
        breach(json!({}), json!({}), &[&ALL[3..], &[[0, 20, 5], [0, 0, 0], [1, 20, 0]]]),
        "stackable Some(1) [0, 2]: “cube” rests on “tile”, which is not stackable"
    );
    assert_eq!(
        breach(json!({"door": {"reach": 2}}), json!({}), &[&[[0, 0, 10], [0, 0, 0], [0, 0, 20]]]),
        "outside Some(0) [2]: “cube” sticks out of its container"
    );
    let overhanging = [[1, 8, 10], [0, 0, 0], [0, 10, 0]];
    assert_eq!(
        breach(json!({"door": {"reach": 1}}), json!({}), &[&overhanging]),
        "reach Some(0) [0, 2]: “tile” is out of reach behind “cube”, which has to go in before it"
    );
    assert_eq!(
        breach(json!({"max_weight": 12}), json!({}), &[&ALL]),
        "max_weight Some(0) []: the contents of container 1 weigh 13, but may weigh 12"
    );
    assert_eq!(
        breach(json!({"count": 1}), json!({}), &[&ALL[..1], &ALL[1..]]),
        "count None []: this takes 2 containers of a kind, and the stock is 1"
    );
    let stranger = judge(&van(json!({}), json!({})), &load("bins", &[&[[2, 0, 0]]], 0));
    assert!(matches!(stranger, Err(Error::Input(_))));
}
