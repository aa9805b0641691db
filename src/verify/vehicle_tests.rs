//! Each rule of a vehicle and of company, kept exactly and then broken by one unit.

use super::load_tests::{PLAIN, bearing, load, weighing};
use super::*;

type Boxes<'a> = &'a [(Point, Size, Goods)];

fn van(fittings: Fittings) -> Rules {
    Rules { bins: vec![BinKind { fittings, ..BinKind::new([100, 20, 20]) }], ..Rules::default() }
}

fn with_door(opening: Option<[Length; 2]>, reach: Option<Length>) -> Rules {
    van(Fittings { door: Some(Door { opening, reach }), ..Fittings::default() })
}

fn rule_of(instance: &Instance, packing: &[Container]) -> &'static str {
    let fault = check(instance, Problem::Bins, Z, packing).err();
    fault.map_or("", |fault| fault.place().unwrap().0)
}

/// Empty if none is.
fn broken(boxes: Boxes, rules: Rules) -> &'static str {
    let (instance, packing) = load(boxes, rules);
    rule_of(&instance, &packing)
}

#[test]
fn nothing_is_loaded_behind_what_is_in() {
    let after =
        |at| broken(&[([50, 0, 0], [5; 3], PLAIN), (at, [5; 3], PLAIN)], with_door(None, None));
    assert_eq!([[0, 4, 4], [0, 5, 0], [0, 0, 5], [55, 0, 0]].map(after), ["door", "", "", ""]);
}

#[test]
fn reach_counts_what_shares_the_width_at_any_height() {
    let after =
        |at| broken(&[([0; 3], [50, 5, 5], PLAIN), (at, [5; 3], PLAIN)], with_door(None, Some(30)));
    assert_eq!([[15, 0, 5], [14, 4, 15], [0, 5, 0]].map(after), ["", "reach", ""]);
}

#[test]
fn a_box_may_turn_to_pass_the_opening() {
    let (mut instance, packing) =
        load(&[([0; 3], [9, 12, 10], PLAIN)], with_door(Some([9, 10]), None));
    assert_eq!(rule_of(&instance, &packing), "opening");
    assert_eq!(check_left_out(&instance, Problem::Bins, Z, &[], 0), Ok(()));
    instance.items[0].turns = Turns::UPRIGHT;
    assert_eq!(rule_of(&instance, &packing), "");
    assert!(check_left_out(&instance, Problem::Bins, Z, &[], 0).is_err());
}

#[test]
fn a_later_stop_is_neither_above_nor_in_the_way() {
    let stop = |stop| Goods { stop, ..PLAIN };
    let with = |at, later, rules| {
        broken(&[([0; 3], [5; 3], stop(Some(2))), (at, [5; 3], stop(later))], rules)
    };
    for at in [[4, 4, 15], [90, 4, 4]] {
        let stops = [Some(1), Some(2), Some(3), None];
        assert_eq!(
            stops.map(|later| with(at, later, with_door(None, None))),
            ["", "", "stop", "stop"]
        );
    }
    assert_eq!(with([90, 5, 0], None, with_door(None, None)), "");
    assert_eq!(with([90, 0, 0], None, Rules::default()), "");
}

fn on_axles(axles: [(Length, Weight); 2]) -> Rules {
    van(Fittings { axles: Some(axles.map(|(at, max)| Axle { at, max })), ..Fittings::default() })
}

#[test]
fn axles_share_the_weight_as_a_beam_does() {
    for axles in [[(-20, 30), (80, 80)], [(80, 80), (-20, 30)]] {
        let at = |x| broken(&[([x, 0, 0], [10; 3], weighing(100))], on_axles(axles));
        assert_eq!([44, 45, 55, 56].map(at), ["axles", "", "", "axles"]);
    }
}

#[test]
fn a_box_that_no_place_suits_may_stay_behind() {
    let may_stay = |rules| {
        let (instance, _) = load(&[([0; 3], [10; 3], weighing(100))], rules);
        check_left_out(&instance, Problem::Bins, Z, &[], 0).is_ok()
    };
    assert!(!may_stay(on_axles([(80, 70), (-20, 30)])));
    assert!(may_stay(on_axles([(80, 69), (-20, 30)])));
    let beside = |width| {
        let obstacles = vec![Obstacle { at: [0; 3], size: [100, width, 1] }];
        van(Fittings { obstacles, balance: Some(fraction(1, 10)), ..Fittings::default() })
    };
    assert_eq!([7, 8].map(|width| may_stay(beside(width))), [false, true]);
}

#[test]
fn balance_holds_along_and_across() {
    let rules = van(Fittings { balance: Some(fraction(1, 20)), ..Fittings::default() });
    let at = |[x, y]: [Length; 2]| broken(&[([x, y, 0], [10; 3], weighing(7))], rules.clone());
    assert_eq!([[40, 4], [50, 6]].map(at), [""; 2]);
    assert_eq!([[39, 5], [51, 5], [45, 3], [45, 7]].map(at), ["balance"; 4]);
    assert_eq!(broken(&[([0; 3], [1; 3], PLAIN)], rules), "");
}

#[test]
fn an_obstacle_takes_room_and_weight() {
    let arch = Obstacle { at: [0; 3], size: [5; 3] };
    let fitted = |obstacles| Rules {
        support: whole(1),
        ..van(Fittings { obstacles, ..Fittings::default() })
    };
    assert_eq!(broken(&[([4, 4, 0], [5; 3], PLAIN)], fitted(vec![arch])), "obstacles");
    let bridged = |limit| {
        let boxes = [([5, 0, 0], [5; 3], bearing(limit)), ([0, 0, 5], [10, 5, 1], weighing(8))];
        broken(&boxes, fitted(vec![arch]))
    };
    assert_eq!([4, 3].map(bridged), ["", "max_load"]);
    assert_eq!(broken(&[([0, 0, 5], [10, 5, 1], PLAIN)], fitted(vec![arch; 2])), "support");
}

#[test]
fn the_floor_and_layers() {
    let grounded = Goods { is_on_floor: true, ..PLAIN };
    let at = |z| broken(&[([0, 0, z], [1; 3], grounded)], Rules::default());
    assert_eq!([0, 1].map(at), ["", "on_floor"]);

    let pile = |items: [u32; 3]| {
        let goods = Goods { max_layers: Some(2), ..PLAIN };
        let (mut instance, mut packing) =
            load(&[0, 1, 2].map(|z| ([0, 0, z], [1; 3], goods)), Rules::default());
        instance.items.iter_mut().for_each(|item| item.count = 0);
        for (placed, item) in packing[0].boxes.iter_mut().zip(items) {
            placed.piece.item = item;
            instance.items[item as usize].count += 1;
        }
        rule_of(&instance, &packing)
    };
    assert_eq!([[0, 0, 1], [0, 0, 0]].map(pile), ["", "max_layers"]);
}

#[test]
fn company() {
    let rules = Rules { labels: vec!["a".into(), "b".into()], ..Rules::default() };
    let pair = |a, b| load(&[([0; 3], [1; 3], a), ([1, 0, 0], [1; 3], b)], rules.clone());
    let together = |a, b| {
        let (instance, packing) = pair(a, b);
        rule_of(&instance, &packing)
    };
    let apart = |apart| Goods { apart, ..PLAIN };
    assert_eq!(
        [None, Some(0), Some(1)].map(|other| together(apart(Some(0)), apart(other))),
        ["", "", "apart"]
    );

    let parted = |a, b| {
        let (instance, mut packing) = pair(a, b);
        let boxes = packing[0].boxes.split_off(1);
        packing.push(Container { boxes, ..packing[0].clone() });
        rule_of(&instance, &packing)
    };
    let group = |group| Goods { group: Some(group), ..PLAIN };
    assert_eq!([parted(group(0), group(1)), parted(group(1), group(1))], ["", "group"]);

    let (mut instance, mut packing) =
        pair(Goods { max_per_bin: Some(1), least: 2, ..PLAIN }, PLAIN);
    assert_eq!(rule_of(&instance, &packing), "");
    assert!(matches!(check(&instance, Problem::Fill, Z, &packing), Err(Fault::TooFew { .. })));
    (packing[0].boxes[1].piece.item, instance.items[0].count) = (0, 2);
    assert_eq!(rule_of(&instance, &packing), "max_per_bin");
}
