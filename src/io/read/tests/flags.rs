//! Columns and remarks on turning and stacking.

use super::*;
use crate::model::Turns;

/// A table with the heading and the cell of a case, in which any turn is allowed unless it says otherwise.
fn as_json(case: &str) -> String {
    let (heading, cell) = case.split_once(';').unwrap();
    format!(
        r#"{{"rotation": "any", "items": [{{"l": 3, "w": 3, "h": 9, "{heading}": "{cell}"}}]}}"#
    )
}

fn as_table(case: &str) -> String {
    let (heading, cell) = case.split_once(';').unwrap();
    format!("l;w;h;{heading}\n3;3;9;{cell}")
}

fn turns_are(turns: Turns) -> impl Fn(&Instance) -> bool {
    move |instance| instance.items[0].turns == turns
}

fn takes_nothing(instance: &Instance) -> bool {
    !instance.rules.goods(0).is_stackable
}

#[test]
fn a_quarter_turn_is_about_the_vertical() {
    assert_eq!(read(&listed("rotate90.csv")).items[0].turns, Turns::UPRIGHT);
    let cases = "Rotate 90°;yes | can_rotate_90;true | Rotate horizontally;Y | rotateZ;1 | Floor rotation;yes";
    assert_all(cases, as_table, |read| turns_are(Turns::UPRIGHT)(read) && read.notes().is_empty());
}

#[test]
fn a_bare_yes_to_rotation_is_taken_the_careful_way() {
    let cases = "Rotatable;yes | Rotation;1 | canRotate;true | allow_rotation;TRUE | Drehbar;ja | Rotate yes/no;yes";
    for file in [as_table, as_json] {
        assert_all(cases, file, |read| {
            turns_are(Turns::UPRIGHT)(read) && has_note(read, "may tilt")
        });
    }
    assert_all(
        "Free rotation;yes | Any orientation;x | Rotation;any",
        as_table,
        turns_are(Turns::ANY),
    );
    let both = read("l;w;h;rotatable;tiltable\n1;2;3;yes;yes\n1;2;3;yes;no\n1;2;3;no;no");
    assert_eq!(
        Vec::from_iter(both.items.iter().map(|item| item.turns)),
        [Turns::ANY, Turns::UPRIGHT, Turns::NONE]
    );
}

#[test]
fn a_ban_on_turning_is_kept() {
    let cases = "No rotation;yes | Do not rotate;x | Fixed orientation;true | keepOrientation;1 | Rotatable;no |
        Non-rotatable;Y | Remarks;do not turn | Nicht drehen;ja | Orientation;no rotation | Orientation;fixed";
    assert_all(cases, as_json, turns_are(Turns::NONE));
    assert_all(
        "Rotate X;no | Can lay on side;no | Notes;keep standing",
        as_json,
        turns_are(Turns::UPRIGHT),
    );
}

#[test]
fn nothing_rests_on_what_cannot_carry() {
    assert!(takes_nothing(&read(&listed("can-support.csv"))));
    let cases =
        "Can support cargo;no | supports_load;false | Can carry weight;no | Can take load;no | Load bearing;no |
        Load bearing;0 | Top loadable;N | Top load allowed;no | Nothing on top;yes | No top load;x |
        Allow items on top;no | allowStacking;false | Stackable yes/no;no | Überstapelbar;nein |
        Double stack;no | Cannot support weight;yes | Remarks;nothing on top | Remarks;NO TOP LOAD |
        MAXIMUM_STACKABILITY;1 | Max stack;1 | Stacking factor;1 | Max tiers;0 | Stack limit;0";
    for file in [as_table, as_json] {
        assert_all(cases, file, takes_nothing);
    }
    let free =
        "Can support cargo;yes | Stackable yes/no;yes | Stackable ja/nein;ja | Nothing on top;no |
        Stackability;1 | Support;0 | Needs support;no | MAXIMUM_STACKABILITY;2147483647";
    assert_all(free, as_table, |read| !takes_nothing(read));
    assert_noted(
        &read("l;w;h;Max stack\n1;1;1;3"),
        "\"Max stack\" limits how many boxes of one row",
    );
    assert_refused(&[(
        "l;w;h;Can support load\n1;1;1;no\n1;1;1;no\n1;1;1;a bit",
        "neither yes nor no",
    )]);
}

#[test]
fn every_remark_is_obeyed_or_named() {
    let instance = read(&listed("remarks.csv"));
    assert_eq!([0, 1].map(|item| instance.rules.goods(item).is_stackable), [true, false]);
    assert_eq!(instance.notes(), ["these remarks set no rule: \"fragile\""]);
    let mixed = read(
        "l;w;h;notes\n1;1;1;Glass, this way up. Keep dry\n1;1;1;FRAGILE DO NOT STACK\n1;1;1;max 3 high",
    );
    assert_noted(&mixed, r#"set no rule: "Glass", "Keep dry", "fragile", "max 3 high""#);
    let both = "Notes;this side up do not stack | Notes;do not stack or tilt | Notes;no stacking keep upright";
    assert_all(both, as_json, |read| takes_nothing(read) && turns_are(Turns::UPRIGHT)(read));
}
