//! The pool of loads and its parts. Every solution has passed the verifier.

use super::rules::solved;
use crate::bounds::sort_into_kinds;
use crate::model::*;
use crate::search::choosing::pool::program::{Program, Row};
use crate::search::filling::plain::eject::Ejector;
use crate::search::kernel::{Block, Cargo, Dice, Load, Sides, Space, Tools};
use crate::testing::seeded;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

fn cargo_of(bin: Size, sizes: &[Size], turns: Turns) -> Cargo {
    Cargo::plain(sort_into_kinds(&Instance::of_sizes(bin, sizes, turns).pieces(), bin).0, bin)
}

#[test]
fn the_program_finds_the_least_cost_and_its_prices() {
    // Each two of three boxes share a bin for 1. One bin takes all for 1.2, but only half is in stock.
    let row = |need| Row { need, anchor: 0.0, stiffness: 0.1 };
    let mut program = Program::new([1.0, 1.0, 1.0, -0.5].map(row).into());
    for id in 0..3 {
        program.add(id as usize, 1.0, 0.0, &[(id, 1.0), ((id + 1) % 3, 1.0)]);
    }
    program.add(3, 1.2, 0.0, &[(0, 1.0), (1, 1.0), (2, 1.0), (3, -1.0)]);
    program.improve(500, &mut Tools::unstoppable());
    let amounts = program.columns.iter().map(|column| column.amount);
    let found = amounts.chain(program.prices()).chain([program.cost()]);
    for (found, wanted) in found.zip([0.25, 0.25, 0.25, 0.5, 0.5, 0.5, 0.5, 0.3, 1.35]) {
        assert!((found - wanted).abs() < 1e-3, "{found} is not {wanted}");
    }
}

#[test]
fn boxes_slide_aside_for_a_newcomer() {
    let cargo = cargo_of([10, 10, 10], &[[4, 10, 10], [3, 10, 10], [3, 10, 10]], Turns::NONE);
    let (shape, tools) = (cargo.shapes(1)[0], &mut Tools::unstoppable());
    let block =
        |x| Block { space: Space::new(Sides::new([x, 0, 0]), shape), shape, lot: 1, count: 1 };
    let loads = [Load::of(vec![block(1), block(6)])];
    let mut ejector = Ejector::new(&cargo, &cargo.counts, &loads, vec![1.0; 2], tools);
    ejector.step(tools);
    assert!(ejector.is_done());
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn boxes_that_give_way_never_overlap(
        sizes in prop::collection::vec([1..=14_i64, 1..=12, 1..=10], 20..120),
        turns in prop::sample::select(&super::TURNS),
        scale in prop::sample::select(&[1, 50_000_000]),
    ) {
        let scaled = |size: Size| size.map(|side| side * scale);
        let sizes = Vec::from_iter(sizes.into_iter().map(scaled));
        let (cargo, tools) = (cargo_of(scaled([20, 17, 15]), &sizes, turns), &mut Tools::unstoppable());
        let worths = cargo.each_lot().map(|lot| cargo.bulk(lot)).collect();
        let mut ejector = Ejector::new(&cargo, &cargo.counts, &vec![Load::default(); 2], worths, tools);
        for _ in 0..200 {
            if ejector.is_done() {
                break;
            }
            let Some(bin) = ejector.step(tools) else { continue };
            let blocks = bin.load().blocks;
            for (n, block) in blocks.iter().enumerate() {
                prop_assert!(Space::whole(cargo.room).contains(&block.space));
                prop_assert!(blocks[..n].iter().all(|other| !other.space.overlaps(&block.space)));
            }
        }
        let counts = Load::of_all(&ejector.loads()).counts();
        prop_assert!(!counts.is_empty());
        prop_assert!(counts.iter().all(|&(lot, count)| count <= cargo.counts[lot as usize]));
    }
}

/// Slabs that fill so many bins of this length, three to a bin, and each such bin so many times.
fn triples(length: usize, bins: usize, times: usize, dice: &mut Dice) -> Vec<Json> {
    let mut items = Vec::new();
    for _ in 0..bins {
        let [a, b] = [(); 2].map(|()| length / 4 + 1 + dice.below(length / 8));
        let slab = |side| json!({ "size": [side, 10, 10], "count": times, "weight": 1 });
        items.extend([a, b, length - a - b].map(slab));
    }
    items
}

#[test]
fn slabs_that_fill_their_bins_in_threes_find_each_other() {
    for (bins, times) in [(30, 1), (8, 200)] {
        let items = triples(1000, bins, times, &mut Dice::new(1));
        let instance = json!({ "bin": [1000, 10, 10], "items": items });
        assert_eq!(solved(&instance, Problem::Bins, 1000).packing.len(), bins * times);
    }
}

#[test]
fn the_cheap_kind_of_bin_is_used_up_and_no_room_is_paid_for() {
    let dice = &mut Dice::new(1);
    let items = [triples(100, 2, 20, dice), triples(130, 2, 15, dice)].concat();
    let cheap = json!({ "size": [100, 10, 10], "cost": 90, "count": 40 });
    let bins = [cheap, json!({ "size": [130, 10, 10], "cost": 130 })];
    let instance = json!({ "bins": bins, "items": items, "support": 1 });
    assert_eq!(solved(&instance, Problem::Bins, 1000).objective, whole(40 * 90 + 30 * 130));
}

#[test]
fn many_containers_of_several_kinds_keep_every_rule() {
    let items = json!([
        { "size": [50, 40, 30], "count": 60, "weight": 20, "max_load": 30, "stop": 1 },
        { "size": [35, 30, 45], "count": 50, "weight": 9, "max_per_bin": 4, "stop": 2 },
        { "size": [60, 25, 20], "count": 40, "weight": 14, "apart": "food", "max_layers": 2 },
        { "size": [30, 30, 30], "count": 40, "weight": 30, "apart": "soap", "on_floor": true },
        { "size": [25, 20, 25], "count": 5, "weight": 3, "group": "kit" },
    ]);
    let van = json!({ "size": [130, 80, 70], "cost": 10, "door": { "reach": 70 }, "balance": 0.1 });
    let wheel = json!({ "at": [30, 0, 0], "size": [30, 10, 20] });
    let cart = json!({ "size": [100, 70, 60], "cost": 5, "count": 9, "obstacles": [wheel] });
    for support in [0.0, 0.7] {
        let instance = json!({
            "bins": [van, cart], "items": items, "support": support, "rotation": "upright",
        });
        let [first, best] = [0, 100].map(|effort| solved(&instance, Problem::Bins, effort));
        assert_eq!(best.packing.iter().map(|each| each.boxes.len()).sum::<usize>(), 195);
        assert!(best.objective < first.objective);
    }
}
