//! Each rule of a real load, kept exactly and then broken by one unit.

use super::*;

/// Each box is an item of its own: where it is, its size, and what it is like.
pub fn load(boxes: &[(Point, Size, Goods)], rules: Rules) -> (Instance, Packing) {
    let bin = rules.bins.first().map_or([1_000_000; 3], |kind| kind.size);
    let mut instance =
        Instance::of_sizes(bin, &Vec::from_iter(boxes.iter().map(|each| each.1)), Turns::NONE);
    instance.rules = Rules { goods: boxes.iter().map(|each| each.2).collect(), ..rules };
    let placed = |(piece, each): (_, &(Point, _, _))| Placement { piece, at: each.0 };
    let boxes = instance.pieces().into_iter().zip(boxes).map(placed).collect();
    (instance, vec![Container { boxes, ..Container::new(bin) }])
}

/// Empty if there is no fault.
pub fn fault(boxes: &[(Point, Size, Goods)], rules: Rules) -> String {
    let (instance, packing) = load(boxes, rules);
    check(&instance, Problem::Bins, Z, &packing)
        .err()
        .map(|fault| fault.to_string())
        .unwrap_or_default()
}

pub const PLAIN: Goods = Goods::PLAIN;

pub fn weighing(weight: Weight) -> Goods {
    Goods { weight, ..PLAIN }
}

pub fn bearing(max_load: Weight) -> Goods {
    Goods { max_load: Some(max_load), ..PLAIN }
}

fn supported(tolerance: Length) -> Rules {
    Rules { support: fraction(3, 4), tolerance, ..Rules::default() }
}

#[test]
fn weight() {
    let boxes = [([0; 3], [1; 3], weighing(6)), ([1, 0, 0], [1; 3], weighing(4))];
    let within = |limit| fault(&boxes, Rules { max_weight: Some(limit), ..Rules::default() });
    assert_eq!(within(10), "");
    assert_eq!(within(9), "the contents of container 1 weigh 10, but may weigh 9");
}

#[test]
fn stock() {
    let with = |count| {
        let bins = vec![BinKind { count: Some(count), ..BinKind::new([1_000_000; 3]) }];
        fault(&[([0; 3], [1; 3], PLAIN)], Rules { bins, ..Rules::default() })
    };
    assert_eq!(with(1), "");
    assert_eq!(with(0), "bin 1 is used 1 times, but its count is 0");
}

#[test]
fn fill_has_one_bin_and_no_more_boxes_than_there_are() {
    let (mut instance, mut packing) = load(&[([0; 3], [2; 3], PLAIN)], Rules::default());
    instance.items[0].count = 2;
    assert_eq!(check(&instance, Problem::Fill, Z, &packing), Ok(whole(8)));
    packing.push(packing[0].clone());
    assert!(matches!(check(&instance, Problem::Fill, Z, &packing), Err(Fault::OverStock { .. })));
    instance.items[0].count = 1;
    assert!(matches!(check(&instance, Problem::Fill, Z, &packing), Err(Fault::WrongCount { .. })));
}

#[test]
fn support_and_tolerance() {
    let on_top =
        |at, rules| fault(&[([0; 3], [100, 1, 5], PLAIN), (at, [100, 1, 5], PLAIN)], rules);
    assert_eq!(on_top([25, 0, 5], supported(0)), "");
    assert!(
        on_top([26, 0, 5], supported(0))
            .ends_with("has 74 % of its base supported, but needs 75 %")
    );
    assert_eq!(on_top([0, 0, 7], supported(2)), "");
    assert_eq!(on_top([0, 0, 8], supported(2)), "box 2 of container 1, item 2, floats");
    assert_eq!(on_top([0, 0, 8], Rules::default()), "");
}

#[test]
fn a_sheet_on_a_box_does_not_count_twice() {
    let boxes =
        [([0; 3], [2, 2, 5], PLAIN), ([0, 0, 5], [2, 2, 1], PLAIN), ([0, 0, 6], [4, 2, 1], PLAIN)];
    assert!(fault(&boxes, supported(1)).contains("has 50 % of its base"));
}

#[test]
fn order() {
    let boxes = [([0, 0, 1], [1; 3], PLAIN), ([0; 3], [1; 3], PLAIN)];
    assert!(fault(&boxes, supported(0)).ends_with("is loaded before box 2, on which it rests"));
}

#[test]
fn nothing_on_top_and_no_floating() {
    let fragile = Goods { is_stackable: false, ..PLAIN };
    let with = |at| {
        let boxes =
            [([0; 3], [5, 1, 1], fragile), ([5, 0, 0], [5, 1, 1], PLAIN), (at, [5, 1, 1], PLAIN)];
        fault(&boxes, Rules::default())
    };
    assert_eq!(with([5, 0, 1]), "");
    assert!(with([4, 0, 1]).ends_with("rests on box 1, item 1, which is not stackable"));
    assert!(with([5, 0, 2]).ends_with("floats"));
}

/// Three thirds come together again, with weights too large for a float to tell apart.
#[test]
fn load_is_shared_exactly() {
    const HEAVY: Weight = 100_000_000_000_000_001;
    let with = |plinth, post| {
        let boxes = [
            ([0; 3], [3, 1, 1], bearing(plinth)),
            ([9, 0, 0], [1; 3], weighing(1)),
            ([0, 0, 1], [1; 3], bearing(post)),
            ([1, 0, 1], [2, 1, 1], PLAIN),
            ([0, 0, 2], [3, 1, 1], weighing(HEAVY)),
        ];
        fault(&boxes, Rules::default())
    };
    assert_eq!(with(HEAVY, HEAVY / 3 + 1), "");
    assert!(with(HEAVY - 1, HEAVY).starts_with("box 1 of container 1, item 1, carries"));
    assert!(with(HEAVY, HEAVY / 3).starts_with("box 3 of container 1, item 3, carries"));
}

/// In a pyramid of bricks the shares halve at every course, so their digits grow all the way down.
#[test]
fn a_deep_pile_is_decided_at_its_limit() {
    const COURSES: Length = 100;
    let bricks = (0..COURSES).flat_map(|z| {
        (0..COURSES - z).map(move |n| ([2 * n + z, 0, z + 1], [2, 1, 1], weighing(1)))
    });
    let with = |limit| {
        let plinth = ([0; 3], [2 * COURSES, 1, 1], bearing(limit));
        let aside = ([0, 5, 0], [1; 3], weighing(1));
        fault(&Vec::from_iter([plinth, aside].into_iter().chain(bricks.clone())), supported(0))
    };
    assert_eq!(with(5050), "");
    assert!(with(5049).contains("carries 5050, but its max load is 5049"), "{}", with(5049));
}

#[test]
fn a_box_tips_when_its_centre_is_beyond_all_below() {
    let tipping = |posts: &[[Length; 2]]| {
        let posts = posts.iter().map(|&[x, y]| ([x, y, 0], [1; 3], PLAIN));
        let boxes = Vec::from_iter(posts.chain([([0, 0, 1], [10, 10, 1], PLAIN)]));
        tipping_boxes(&load(&boxes, Rules::default()).1, &Rules::default())
    };
    assert_eq!(tipping(&[[0, 0], [9, 9]]), Some(0));
    assert_eq!(tipping(&[[4, 4]]), Some(0));
    assert_eq!(tipping(&[[0, 0], [9, 0], [3, 3]]), Some(1));
    assert_eq!(tipping(&[[0, 7], [7, 0]]), Some(1));
    assert_eq!(tipping(&[]), Some(1));
}
