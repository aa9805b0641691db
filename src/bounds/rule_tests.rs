//! The bounds under fittings and the rules on company.

use super::*;

const CUBE: Size = [10; 3];
const ARCH: Obstacle = Obstacle { at: [0; 3], size: [4, 10, 5] };
const SHELF: Obstacle = Obstacle { at: [0, 0, 4], size: [10, 10, 1] };

fn bin(fittings: Fittings) -> BinKind {
    BinKind { fittings, count: Some(99), ..BinKind::new(CUBE) }
}

fn with(obstacles: &[Obstacle]) -> BinKind {
    bin(Fittings { obstacles: obstacles.to_vec(), ..Fittings::default() })
}

fn load(items: &[(Size, usize, Goods)], bins: Vec<BinKind>) -> (Vec<Piece>, Rules) {
    let copies = |(item, &(size, count, _)): (u32, &(Size, usize, Goods))| {
        vec![Piece { id: 0, item, size, turns: Turns::NONE }; count]
    };
    let goods = items.iter().map(|item| item.2).collect();
    ((0..).zip(items).flat_map(copies).collect(), Rules { bins, goods, ..Rules::default() })
}

fn cost((pieces, rules): &(Vec<Piece>, Rules)) -> (i128, &'static str) {
    let Bound { value, reason } = least_cost(pieces, rules, &[]).unwrap();
    (value.to_integer(), reason)
}

/// The most boxes of one item that the first bin is thought to take.
fn most((pieces, mut rules): (Vec<Piece>, Rules)) -> i128 {
    rules.bins.truncate(1);
    rules.bins[0].count = Some(1);
    most_value(&pieces, &rules).value.to_integer() / pieces[0].volume()
}

#[test]
fn a_shelf_is_a_second_floor() {
    let unstackable = Goods { weight: 5, is_stackable: false, ..Goods::PLAIN };
    let fragile = Goods { weight: 5, max_load: Some(0), ..Goods::PLAIN };
    let single = Goods { max_layers: Some(1), ..Goods::PLAIN };
    for goods in [unstackable, fragile, single] {
        let slabs = |bins| load(&[([10, 10, 4], 2, goods)], bins);
        assert_eq!((cost(&slabs(vec![with(&[])])).0, most(slabs(vec![with(&[])]))), (2, 1));
        for support in [whole(0), whole(1)] {
            for bins in [vec![with(&[SHELF])], vec![with(&[SHELF]), with(&[])]] {
                let mut slabs = slabs(bins);
                slabs.1.support = support;
                assert_eq!((cost(&slabs).0, most(slabs)), (1, 2), "{goods:?}");
            }
        }
    }
}

#[test]
fn a_box_on_a_wheel_arch_may_stick_out_over_another() {
    let goods = Goods { is_stackable: false, ..Goods::PLAIN };
    let mut pair = load(&[([6, 10, 2], 2, goods)], vec![with(&[ARCH])]);
    assert_eq!(cost(&pair).0, 1);
    pair.1.support = whole(1);
    assert_eq!(cost(&pair).0, 2);
}

#[test]
fn each_rule_gives_its_bound() {
    let cubes = |count, goods, bin| load(&[([2; 3], count, goods)], vec![bin]);
    let axles = Some([Axle { at: 0, max: 30 }, Axle { at: 10, max: 20 }]);
    let lorry = bin(Fittings { axles, ..Fittings::default() });
    let cases = [
        (cubes(101, Goods::PLAIN, with(&[ARCH, ARCH])), OBSTACLES),
        (cubes(51, Goods { weight: 1, ..Goods::PLAIN }, lorry), AXLES),
        (cubes(16, Goods { is_on_floor: true, ..Goods::PLAIN }, with(&[ARCH])), ON_FLOOR),
        (cubes(51, Goods { max_layers: Some(2), ..Goods::PLAIN }, with(&[])), LAYERS),
        (cubes(8, Goods { max_per_bin: Some(7), ..Goods::PLAIN }, with(&[])), PER_BIN),
    ];
    for (mut case, reason) in cases {
        assert_eq!(cost(&case), (2, reason));
        assert_eq!(most(case.clone()), case.0.len() as i128 - 1, "{reason}");
        case.0.pop();
        assert_eq!(cost(&case).0, 1, "{reason}");
    }
}

#[test]
fn another_item_between_them_starts_the_layers_afresh() {
    let single = Goods { max_layers: Some(1), ..Goods::PLAIN };
    let items = [([10, 10, 4], 2, single), ([10, 10, 1], 1, Goods::PLAIN)];
    assert_eq!(cost(&load(&items, vec![with(&[])])).0, 1);
}

#[test]
fn labels_that_are_kept_apart_add_up() {
    let label = |label| Goods { apart: Some(label), ..Goods::PLAIN };
    let items = [([6; 3], 2, label(0)), ([1; 3], 1, label(1)), ([1; 3], 1, Goods::PLAIN)];
    assert_eq!(cost(&load(&items, vec![with(&[])])), (3, APART));
    let bins = vec![BinKind { cost: 10, ..with(&[]) }, BinKind { cost: 3, ..BinKind::new([2; 3]) }];
    assert_eq!(cost(&load(&items, bins)).0, 23);
}

#[test]
fn a_door_and_kept_bins_limit_the_choice() {
    let door = Some(Door { opening: Some([10, 5]), reach: None });
    let bins =
        vec![bin(Fittings { door, ..Fittings::default() }), BinKind { cost: 7, ..with(&[]) }];
    assert_eq!(cost(&load(&[([6; 3], 1, Goods::PLAIN)], bins.clone())).0, 7);
    let (pieces, rules) = load(&[([1; 3], 3, Goods::PLAIN)], bins);
    let boxes = vec![Placement { piece: pieces[0], at: [0; 3] }];
    let kept = [1, 1].map(|kind| Container { kind, boxes: boxes.clone(), ..Container::new(CUBE) });
    assert_eq!(least_cost(&pieces, &rules, &kept), Ok(Bound::new(14, KEPT)));
}
