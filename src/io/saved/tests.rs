use super::open::{is_result, open, packing};
use super::{verify_result, verify_with_notes};
use crate::testing::options;
use crate::{Error, Instance, OpenAxis, Problem};

const CUBES: &str = r#"{"bin": [3, 1, 1], "items": [{"size": [1, 1, 1], "count": 2}]}"#;

fn cubes() -> Instance {
    Instance::from_json(CUBES).unwrap()
}

/// Two unit cubes along x.
fn result(head: &str, size: &str, places: [&str; 2]) -> String {
    let boxes = places.map(|x| format!(r#"{{"item": 0, "at": [{x}, 0, 0], "size": [1, 1, 1]}}"#));
    format!(r#"{{{head} "containers": [{{"size": [{size}], "boxes": [{}]}}]}}"#, boxes.join(","))
}

fn verdict(head: &str, size: &str, places: [&str; 2]) -> String {
    match verify_result(&cubes(), result(head, size, places)) {
        Ok(()) => "valid".into(),
        Err(Error::Fault(fault)) => format!("fault: {fault}"),
        Err(other) => format!("refused: {other}"),
    }
}

#[track_caller]
fn assert_says(verdict: String, (start, words): (&str, &str)) {
    assert!(verdict.starts_with(start) && verdict.contains(words), "{verdict}");
}

const VALID: (&str, &str) = ("valid", "");

#[test]
fn coordinates_are_checked_exactly() {
    for (places, expected) in [
        (["0", "1"], VALID),
        (["-0.0", "2e0"], VALID),
        (["0.5", "1.5"], VALID),
        (["0.30000000000000004", "1.30000000000000004"], VALID),
        (["0.30000000000000004", "1.3"], ("fault", "overlap")),
        (["1e-300", "1"], ("fault", "overlap")),
        (["0", "0.9999999999999999999999"], ("fault", "overlap")),
        (["0", "2.0000000000000000000001"], ("fault", "sticks out")),
        (["-1e-30", "1"], ("fault", "sticks out")),
        (["0", "1e300"], ("fault", "sticks out")),
        (["0", "18446744073709551617"], ("fault", "sticks out")),
        (["0", "1.00000000000000000000000000000000000000001"], ("refused", "38 digits")),
        (["0", "\"here\""], ("refused", "not a number")),
    ] {
        assert_says(verdict("", "3, 1, 1", places), expected);
    }
}

#[test]
fn what_a_result_states_is_not_believed() {
    for (head, size, expected) in [
        (r#""objective": 1, "lower_bound": 1, "optimal": true,"#, "3, 1, 1", VALID),
        (r#""objective": 2,"#, "3, 1, 1", ("fault", "given as 2, but is 1")),
        (r#""lower_bound": 2,"#, "3, 1, 1", ("fault", "above the objective")),
        (r#""lower_bound": 0, "optimal": true,"#, "3, 1, 1", ("fault", "called optimal")),
        ("", "4, 1, 1", ("fault", "size")),
        ("", "3.0000000001, 1, 1", ("fault", "size")),
        ("", "1e300, 1, 1", ("fault", "size")),
        (r#""format": 2,"#, "3, 1, 1", ("refused", "format 1")),
        (r#""problem": "strp","#, "3, 1, 1", ("refused", "did you mean \"strip\"")),
        (r#""problem": "strip", "objective": 2,"#, "2, 1, 1", VALID),
        (r#""problem": "strip", "objective": 3,"#, "3, 1, 1", VALID),
        (r#""problem": "strip", "objective": 1,"#, "2, 1, 1", ("fault", "but is 2")),
        (r#""problem": "strip", "axis": "z","#, "2, 1, 1", ("fault", "size")),
        (r#""problem": "strip","#, "1e300, 1, 1", ("refused", "too long")),
        (r#""problem": "any-axis", "objective": 0.6666666666666666,"#, "2, 1, 1", VALID),
        (r#""problem": "any-axis", "objective": 0.6,"#, "2, 1, 1", ("fault", "objective")),
        (r#""problem": "box", "objective": 2.75,"#, "2.5, 1.1, 1", VALID),
        (r#""problem": "box", "objective": 2,"#, "2.5, 1, 1", ("fault", "but is 2.5")),
    ] {
        assert_says(verdict(head, size, ["0", "1"]), expected);
    }
}

#[test]
fn a_box_must_be_one_of_the_items() {
    let valid = result("", "3, 1, 1", ["0", "1"]);
    for (old, new) in [
        ("[1, 1, 1]", "[0.9999999999999, 1, 1]"),
        ("[1, 1, 1]", "[1.0000000000001, 1, 1]"),
        ("[1, 1, 1]", "[-1, 1, 1]"),
        ("\"item\": 0", "\"item\": 4294967296"),
        ("\"item\": 0", "\"item\": -1"),
        ("\"item\": 0", "\"item\": 0.5"),
    ] {
        let outcome = verify_result(&cubes(), valid.replacen(old, new, 1));
        assert!(matches!(outcome, Err(Error::Fault(_))), "{new}: {outcome:?}");
    }
}

#[test]
fn a_saved_result_opens_with_or_without_its_instance() {
    let instance = crate::generate("cartons", 30, 1).unwrap();
    for problem in [Problem::Bins, Problem::Strip] {
        let options = crate::Options { axis: OpenAxis::X, ..options(problem, "layers") };
        let solution = crate::solve(&instance, &options).unwrap();
        let json = solution.to_json();
        let carrying = format!("{{\"instance\": {}, {}", instance.to_json(), &json[1..]);
        assert!(is_result(json.as_bytes()) && !is_result(instance.to_json().as_bytes()));
        assert_eq!(packing(&instance, &json).unwrap().len(), solution.packing.len());
        for (file, at_hand, words) in [
            (&json, Some(instance.clone()), "valid for this instance"),
            (&carrying, Some(cubes()), "saved with it"),
            (&json, Some(cubes()), "not a result of the instance that was open"),
            (&json, None, "without its instance"),
        ] {
            let opened = open(file.as_bytes(), at_hand).unwrap();
            assert!(opened.notes.concat().contains(words), "{:?}", opened.notes);
            assert_eq!(opened.solution.objective(), solution.objective());
            assert_eq!(opened.instance.pieces().len(), 30);
            let pieces = opened.solution.packing.iter().flat_map(|each| each.pieces());
            let mut ids: Vec<_> = pieces.map(|piece| piece.id).collect();
            ids.sort_unstable();
            assert_eq!(ids, Vec::from_iter(0..30));
        }
    }
}

#[test]
fn a_faulty_result_does_not_open() {
    let overlapping = result(r#""algorithm": "layers","#, "3, 1, 1", ["0", "0.5"]);
    for at_hand in [Some(cubes()), None] {
        assert!(matches!(open(overlapping.as_bytes(), at_hand), Err(Error::Fault(_))));
    }
}

/// A crate that is too high for the door, and presses that overload the kingpin.
const BEFORE_DOORS: [(&str, &str); 2] = [
    (include_str!("../../../tests/fixtures/result-20ft-version-1.json"), "door"),
    (include_str!("../../../tests/fixtures/result-trailer-version-1.json"), "axle"),
];

#[test]
fn a_result_from_before_its_preset_had_a_door_opens_with_a_note() {
    for (saved, rule) in BEFORE_DOORS {
        let named = Instance::from_json(saved).unwrap();
        let written_out = Instance::from_json(&named.to_json()).unwrap();
        let is_noted = |notes: &[String]| {
            let fault = notes.last().and_then(|note| note.split_once("with them, "));
            fault.is_some_and(|(_, fault)| fault.contains(rule))
        };
        let with_steps = saved.replace(r#""boxes""#, r#""entry":"end","steps":[],"boxes""#);
        for instance in [&named, &written_out] {
            for saved in [saved, &with_steps] {
                let notes = verify_with_notes(instance, saved).unwrap();
                assert!(is_noted(&notes), "{notes:?}");
            }
            packing(instance, saved).unwrap();
            crate::Witness::read(saved, instance, &crate::Options::default()).unwrap();
        }
        let opened = open(saved.as_bytes(), None).unwrap();
        assert!(is_noted(&opened.notes), "{:?}", opened.notes);
        let saved_again = opened.solution.to_json();
        assert!(verify_with_notes(&opened.instance, saved_again).unwrap().is_empty());
    }
}

#[test]
fn only_an_old_or_geometric_result_is_excused_and_only_from_its_presets_rules() {
    for (saved, _) in BEFORE_DOORS {
        let instance = Instance::from_json(saved).unwrap();
        let is_fault = |instance: &Instance, result: &str| {
            matches!(verify_result(instance, result), Err(Error::Fault(_)))
        };
        let with = |keys: &str| saved.replace(r#""boxes""#, &format!(r#"{keys},"boxes""#));
        let new = with(r#""entry":"end","steps":[],"reach":0"#);
        assert!(is_fault(&instance, &new));
        assert!(is_fault(&instance, &with(r#""entry":"above","steps":[]"#)));
        assert!(is_fault(&instance, &saved.replace(r#""phases""#, r#""other""#)));
        assert!(is_fault(&instance, &saved.replace("[0,0,0]", "[0,0,200]")));
        assert!(!is_fault(&instance, &new.replace(r#""search""#, r#""absolute""#)));
        let own = instance.to_json().replace("227.4", "227.5").replace("8430", "8431");
        assert!(is_fault(&Instance::from_json(&own).unwrap(), saved));
    }
}
