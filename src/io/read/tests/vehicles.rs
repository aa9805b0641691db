//! Doors, axles, balance and obstacles, and an item's keys on where it may go.

use super::*;
use crate::model::*;

const VAN: &str = r#"{"unit":"mm","bins":[{"name":"van","size":[3270,1780,1900],"max_weight":1150,"door":{"size":[1560,1840],"reach":900},"axles":[{"at":-1100,"max":450},{"at":2560,"max":950}],"balance":0.05,"obstacles":[{"at":[2100,0,0],"size":[900,215,380]},{"at":[2100,1565,0],"size":[900,215,380]}]}],"rotation":"upright","items":[{"size":[600,400,350],"count":8,"name":"printer","weight":12.5,"stop":2,"on_floor":true,"max_layers":3,"group":"a","apart":"dry","max_per_bin":8,"least":4}]}"#;

fn with_keys(of_bin: &str, of_item: &str) -> String {
    format!(
        r#"{{"bins": [{{"size": [30, 20, 10]{of_bin}}}], "items": [{{"size": [1, 1, 1], "count": 4{of_item}}}]}}"#
    )
}

fn of_bin(keys: &str) -> String {
    with_keys(&format!(", {keys}"), "")
}

fn of_item(keys: &str) -> String {
    with_keys("", &format!(", {keys}"))
}

/// Each line is some keys, an arrow, and words of the refusal.
#[track_caller]
fn assert_each_refused(cases: &str, file: fn(&str) -> String) {
    for (keys, words) in cases.lines().map(|line| line.split_once(" -> ").unwrap()) {
        assert_refused(&[(&file(keys), words)]);
    }
}

fn flagged(file: &str, set: impl FnOnce(&mut Overrides)) -> Result<Instance, Error> {
    let mut overrides = Overrides::default();
    set(&mut overrides);
    Instance::read(file.as_bytes(), &overrides)
}

#[test]
fn every_key_comes_back_as_it_was_written() {
    let van = read(&VAN.replace("\"items\"", "\"plan\":[],\"items\""));
    assert_eq!((van.to_json(), van.notes()), (VAN.into(), &[][..]));
    assert_eq!(van.rules.bins[0].entry, Entry::End);
    assert_eq!(van.rules.fittings(0).axles.unwrap()[0], Axle { at: -1100, max: 4500 });
    assert_eq!(Instance::new(&van.spec()).unwrap().rules, van.rules);
    let foreign = VAN
        .replace(r#""size":[600,400,350]"#, r#""l":600,"w":400,"h":350"#)
        .replace(r#""size":[3270,1780,1900]"#, r#""length":3270,"width":1780,"height":1900"#);
    assert_eq!(read(&foreign).to_json(), VAN);
}

#[test]
fn flags_say_what_keys_do_and_go_before_them() {
    let van = read(VAN);
    let bare = r#"{"unit": "mm", "bin": [3270, 1780, 1900], "items": [{"size": [1, 1, 1], "weight": 0.5}]}"#;
    let by_flags = flagged(bare, |set| {
        (set.door, set.reach) = (Some("156 x 184 cm".into()), Some("0.9m".into()));
        (set.axles, set.balance) = (Some("-1100:450,2560:950".into()), Some("5 %".into()));
        set.obstacles = Some("2100,0,0:900x215x380;2100,1565,0:900x215x380".into());
    });
    assert_eq!(by_flags.unwrap().rules.fittings(0), van.rules.fittings(0));
    let nearer = flagged(VAN, |set| set.reach = Some("0".into())).unwrap();
    let door = Door { opening: Some([1560, 1840]), reach: Some(0) };
    assert_eq!(nearer.rules.fittings(0).door, Some(door));
    let stripped = flagged(VAN, |set| {
        [set.door, set.axles, set.balance, set.obstacles] = [(); 4].map(|()| Some("none".into()));
    });
    let kind = &stripped.unwrap().rules.bins[0];
    assert!(kind.fittings.is_bare() && kind.entry != Entry::End);
}

#[test]
fn a_door_is_said_in_many_ways() {
    let has_door = |read: &Instance| read.rules.fittings(0).door == Some(Door::default());
    assert_all(
        r#""door": {} | "door": true | "Door": "yes" | "door": {"size": null}"#,
        of_bin,
        has_door,
    );
    assert_all(r#""door": false | "door": null | "axles": [] | "obstacles": []"#, of_bin, |read| {
        read.rules.fittings(0).is_bare()
    });
    assert!(has_door(&read(r#"{"bin": [3, 2, 1], "door": {}, "items": []}"#)));
    let mixed = r#"{"bins": [[3, 2, 1], {"size": [3, 2, 1], "pallet": true}], "items": []}"#;
    let mixed = flagged(mixed, |set| set.reach = Some("1".into())).unwrap();
    assert_eq!([0, 1].map(|kind| mixed.rules.bins[kind].entry), [Entry::End, Entry::Pallet]);
}

#[test]
fn fittings_are_exact_and_in_their_bins_unit() {
    let fine = read(&of_bin(r#""door": {"reach": 0.25}, "axles": "-0.001:0.5,9:1.25""#));
    let fittings = fine.rules.fittings(0);
    assert_eq!(
        (fine.bin, fittings.door.unwrap().reach),
        (Some([30_000, 20_000, 10_000]), Some(250))
    );
    assert_eq!(fittings.axles, Some([Axle { at: -1, max: 50 }, Axle { at: 9000, max: 125 }]));
    let metres = read(
        r#"{"unit": "cm", "weight_unit": "kg", "items": [], "bins": [{"size": [3, 2, 2], "unit": "m",
        "door": {"size": [1.5, "1800 mm"]}, "axles": [{"at": -1, "max": "0.5 t"}, {"at": 0, "max": 9}]}]}"#,
    );
    let fittings = metres.rules.fittings(0);
    assert_eq!(fittings.door.unwrap().opening, Some([150, 180]));
    assert_eq!(fittings.axles, Some([Axle { at: -100, max: 500 }, Axle { at: 0, max: 9 }]));
}

#[test]
fn nonsense_in_a_bin_is_refused() {
    assert_each_refused(
        r#""obstacles": [{"at": [25, 0, 0], "size": [6, 1, 1]}] -> bin 1: obstacle 1 is not inside the bin: along x it goes from 25 to 31
        "obstacles": [{"at": [0, -1, 0], "size": [1, 1, 1]}] -> along y it goes from -1 to 0
        "obstacles": [{"at": [0, 0, 0], "size": [1, 0, 1]}] -> obstacle 1's size, "0" must be more than zero
        "obstacles": [{"size": [1, 1, 1]}] -> obstacle 1's corner is missing
        "obstacles": [{"at": [0, 0], "size": [1, 1, 1]}] -> is not three numbers
        "obstacles": 3 -> obstacle 1 needs
        "axles": [{"at": 5, "max": 1}, {"at": 5.0, "max": 2}] -> bin 1: both axles are at 5
        "axles": [{"at": 5, "max": 1}] -> exactly two axles
        "axles": "1:1,2:1,3:1" -> exactly two axles
        "axles": [{"at": 1, "max": 1}, {"at": 2}] -> axle 2's limit is missing
        "axles": [{"at": 1, "max": -1}, {"at": 2, "max": 1}] -> axle 1's limit "-1" is negative
        "axles": [{"at": -1e300, "max": 1}, {"at": 2, "max": 1}] -> axle 1's place "-1e300" is above the limit
        "axles": [{"at": 1, "max": 1e300}, {"at": 2, "max": 1}] -> is above the limit
        "door": {"size": [21, 10]} -> opening of 21 × 10 is larger than the bin's end, 20 × 10
        "door": {"size": [20, 10.5]} -> is larger than the bin's end
        "door": {"size": [1, 2, 3]} -> is not a width and a height
        "door": {"size": [0, 2]} -> must be more than zero
        "door": {"size": ["", 2]} -> in the door's opening, a length is missing
        "door": {"raech": 2} -> did you mean "reach"?
        "door": {"reach": -2} -> the reach "-2" is negative
        "door": {"reach": "2 m"} -> has a unit, but the sizes have none
        "door": false, "reach": 2 -> there is none
        "door": {}, "pallet": true -> a pallet has no walls
        "balance": 5 -> the balance "5" is more than half
        "balance": -0.1 -> is negative
        "balance": true -> is not a number"#,
        of_bin,
    );
    let many =
        |count| of_bin(&format!(r#""obstacles": "{}""#, vec!["0,0,0:1x1x1"; count].join(";")));
    assert_eq!(read(&many(100)).rules.fittings(0).obstacles.len(), 100);
    assert_refused(&[(&many(101), "more obstacles than the limit of 100")]);
    let complaint = &complaints(&of_bin(r#""balance": 1"#))[0];
    assert_eq!((complaint.bin, complaint.field), (Some(0), Some("balance")));
    let complaint = &complaints(&of_bin(r#""axles": "1:1,2:x""#))[0];
    assert_eq!((complaint.field, complaint.part.as_deref()), (Some("axles"), Some("1.max")));
}

#[test]
fn nonsense_in_an_item_is_refused() {
    assert_each_refused(
        r#""stop": 0 -> item 1: the stop "0" is not a whole number from 1 up
        "stop": 1.5 -> not a whole number
        "stop": -1 -> not a whole number
        "stop": "Leeds" -> is not a number
        "stop": "Leeds", "id": "a" -> is not a number
        "stop": 1e30 -> above the limit
        "max_layers": 0 -> the max layers "0" is not a whole number from 1 up
        "max_layers": 0, "id": "a" -> the max layers "0"
        "max_per_bin": 0 -> the max per bin "0"
        "on_floor": "maybe" -> neither yes nor no
        "least": 5 -> at least 5 must go in, but the count is only 4
        "group": [1] -> not a name or a number
        "group": 1, "max_per_bin": 3 -> its 4 boxes share a bin as the group "1", but its max per bin is 3
        "group": "g", "apart": "a"}, {"size": [1, 1, 1], "group": "g", "apart": "b" -> item 2: it shares a bin with item 1"#,
        of_item,
    );
}

#[test]
fn axles_and_balance_need_the_weights() {
    let file = |keys| with_keys(keys, r#", "weight": "heavy""#);
    assert_noted(&read(&file(r#", "door": {}"#)), "all were left aside");
    for keys in [r#", "balance": 0.1"#, r#", "axles": "0:1,1:1""#] {
        assert_refused(&[(&file(keys), "the weight \"heavy\"")]);
    }
}

fn preset(bin: &str, [unit, weight_unit]: [&str; 2]) -> Instance {
    read(&format!(
        r#"{{"unit": "{unit}", "weight_unit": "{weight_unit}", "bins": [{bin}], "items": []}}"#
    ))
}

#[test]
fn presets_bring_their_fittings_rounded_the_safe_way() {
    let spec = |bin, units| preset(bin, units).spec().bins.remove(0);
    assert_eq!(spec(r#""40ft-hc""#, ["cm", "kg"]).door.unwrap().size, Some([234.0, 257.7]));
    assert_eq!(spec(r#""40ft-hc""#, ["in", "lb"]).door.unwrap().size, Some([92.1, 101.4]));
    assert_eq!(spec(r#""20ft:2""#, ["m", "t"]).door.unwrap().size, Some([2.34, 2.0]));
    let axles = |units| spec(r#""trailer""#, units).axles.unwrap().map(|axle| (axle.at, axle.max));
    assert_eq!(axles(["m", "t"]), [(1.67, 8.43), (9.3, 26.44)]);
    assert_eq!(axles(["in", "lb"]), [(65.7, 18_584.0), (366.1, 58_290.0)]);
    let arch = spec(r#""van""#, ["in", "lb"]).obstacles[1];
    assert_eq!((arch.at, arch.size), ([82.6, 61.6, 0.0], [35.6, 8.5, 15.0]));
    for unit in ["µm", "mm", "cm", "dm", "m", "in", "ft", "yd"] {
        for each in crate::presets() {
            let instance = preset(&format!("{:?}", each.name), [unit, "oz"]);
            assert_eq!(read(&instance.to_json()).rules, instance.rules);
            assert_eq!(instance.rules.bins[0].entry == Entry::End, !each.pallet);
        }
    }
}

#[test]
fn a_bins_own_keys_go_before_its_presets() {
    let fittings = |bin| preset(bin, ["mm", "kg"]).rules.fittings(0).clone();
    let door = |opening, reach| Some(Door { opening, reach });
    assert_eq!(
        fittings(r#"{"size": "20ft", "door": {"reach": 9}}"#).door,
        door(Some([2340, 2274]), Some(9))
    );
    assert_eq!(fittings(r#"{"size": "20ft", "door": {"size": false}}"#).door, door(None, None));
    assert!(fittings(r#"{"size": "trailer", "door": false, "axles": []}"#).is_bare());
    assert!(fittings(r#"{"size": "van", "door": false, "obstacles": []}"#).is_bare());
    assert!(fittings(r#"{"name": "van", "size": [3270, 1780, 1900]}"#).is_bare());
    let own = preset(r#"{"size": "trailer", "axles": "0:1,9:2"}"#, ["mm", "g"]);
    assert_eq!(own.rules.fittings(0).axles.unwrap().map(|axle| axle.max), [1, 2]);
    let replaced = preset(r#"{"size": "van", "obstacles": "0,0,0:1x1x1"}"#, ["mm", "g"]);
    assert_noted(&replaced, "replace those of the preset");
}
