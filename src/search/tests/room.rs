//! Obstacles, the floor, layers, kept boxes and deep stacks. Every solution has passed the verifier.

use super::{search, with_effort};
use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::choosing::plan::Goal;
use crate::search::tuning::watching::SECONDS_OF_GRACE;

use crate::search::choosing::start::{Brief, start};
use crate::search::kernel::{Hold, Tools};
use crate::solve::Kept;
use crate::testing::seeded;
use crate::{Error, Options, Solution};
use proptest::prelude::*;
use serde_json::{Value as Json, json};

fn read(instance: &Json) -> Instance {
    Instance::from_json(&instance.to_string()).unwrap()
}

fn bins_for(instance: &Json, milliseconds: u64) -> usize {
    search(&read(instance), &with_effort(Problem::Bins, milliseconds)).packing.len()
}

fn keeping(containers: Packing, problem: Problem, milliseconds: u64) -> Options {
    Options {
        keep: Some(Kept { containers: containers.into() }),
        ..with_effort(problem, milliseconds)
    }
}

/// One box of each of some items, at these places in the first kind of bin.
fn standing(instance: &Instance, places: &[(u32, Point)]) -> Container {
    let pieces = instance.pieces();
    let place = |&(item, at): &(u32, Point)| Placement {
        piece: *pieces.iter().find(|piece| piece.item == item).unwrap(),
        at,
    };
    Container { boxes: places.iter().map(place).collect(), ..Container::new(instance.bin.unwrap()) }
}

fn has(solution: &Solution, kept: &[Container]) -> bool {
    let is_in = |old: &Placement, new: &Container| {
        let spot = |each: &Placement| (each.at, each.piece.size, each.piece.item);
        new.boxes.iter().any(|each| spot(each) == spot(old))
    };
    let holds = |(old, new): (&Container, &Container)| old.boxes.iter().all(|b| is_in(b, new));
    kept.len() <= solution.packing.len() && kept.iter().zip(&solution.packing).all(holds)
}

/// Sheets and crates in one or two kinds of bin, among obstacles that stand, hang and overlap. The
/// front of each bin is free, so that every box has a place.
fn crowded() -> impl Strategy<Value = Json> {
    let side = || prop_oneof![5..=40_i64, (1..=4_i64).prop_map(|tens| 10 * tens)];
    let height = || prop_oneof![2 => side(), 1 => 1..4_i64];
    let size = (side(), side(), height());
    let items = prop::collection::vec((size, 1..16, 0..9, 0..9, 0..40, 0..3), 1..7);
    let obstacle = ([40..90_i64, 0..50, 0..6], (side(), side(), height()));
    let obstacles = prop::collection::vec(obstacle, 0..4);
    let select = prop::sample::select::<i64>;
    let terms = (select(vec![0, 0, 60, 100]), select(vec![0, 0, 3, 12]), 0..5, 0..4, any::<bool>());
    (items, obstacles, terms).prop_map(|(items, obstacles, terms)| {
        let (support, tolerance, entry, rules, has_two) = terms;
        let item = |(size, count, weight, rule, load, stop): ((i64, i64, i64), i32, i32, i32, i32, i32)| {
            let mut item = json!({"size": size, "count": count, "weight": weight});
            match rule {
                _ if rules == 0 => {}
                0 => item["on_floor"] = true.into(),
                1 | 2 => item["max_layers"] = (1 + load % 4).into(),
                3 | 4 => item["max_load"] = load.into(),
                5 => item["stackable"] = false.into(),
                _ => {}
            }
            if rules == 3 && stop > 0 {
                item["stop"] = stop.into();
            }
            item
        };
        let obstacle = |([x, y, tens], (length, width, height)): ([i64; 3], (i64, i64, i64))| {
            let z = 10 * (tens - 1).max(0);
            json!({"at": [x, y, z], "size": [length.min(100 - x), width.min(60 - y), height.min(65 - z)]})
        };
        let mut bin = json!({"size": [100, 60, 65], "max_weight": 300, "cost": 3});
        bin["obstacles"] = obstacles.into_iter().map(obstacle).collect();
        match entry {
            0 => bin["door"] = json!({}),
            1 => bin["door"] = json!({"reach": 30}),
            _ => {}
        }
        let small = has_two.then(|| json!({"size": [50, 45, 40], "cost": 2, "count": 2}));
        json!({
            "bins": Vec::from_iter([bin].into_iter().chain(small)), "rotation": "upright",
            "support": support as f64 / 100.0, "tolerance": tolerance,
            "items": Vec::from_iter(items.into_iter().map(item)),
        })
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_part_of_a_load_can_be_kept(instance in crowded(), stride in 2..5_usize, share in 1..=4_usize) {
        let instance = read(&instance);
        for problem in [Problem::Bins, Problem::Fill] {
            let whole = search(&instance, &with_effort(problem, 2)).packing;
            let part = |is_kept: &dyn Fn(usize, usize) -> bool| {
                let part = |container: &Container| {
                    let numbered = container.boxes.iter().enumerate();
                    let kept = numbered.filter(|each| is_kept(each.0, container.boxes.len()));
                    Container { boxes: kept.map(|each| *each.1).collect(), ..container.clone() }
                };
                Packing::from_iter(whole.iter().rev().take(2).map(part))
            };
            let first = part(&|index, all| 4 * index < share * all);
            prop_assert!(has(&search(&instance, &keeping(first.clone(), problem, 3)), &first));
            // These may lack their support, and are then refused.
            let scattered = part(&|index, _| index % stride == 0);
            match crate::solve(&instance, &keeping(scattered.clone(), problem, 3)) {
                Ok(solution) => prop_assert!(has(&solution, &scattered)),
                Err(error) => prop_assert!(error.to_string().contains("to keep are refused"), "{error}"),
            }
        }
    }

    #[test]
    fn a_search_in_a_hurry_keeps_every_rule(instance in crowded()) {
        let instance = read(&instance);
        let (pieces, rules) = (&instance.pieces(), &instance.rules);
        let (problem, bins) = (Problem::Bins, rules.bins.clone());
        let brief = Brief { problem, pieces, bins, rules: Some(rules), open: Z, up: Z, enough: whole(0), shortage: None };
        let (mut packing, _) = start(&brief, &Tools::unstoppable().with_alarm(&|| true)).packing();
        packing.iter_mut().for_each(|container| drop(crate::loading::order(container, rules)));
        let checked = crate::verify::check(&instance, problem, Z, &packing);
        prop_assert!(checked.is_ok(), "{}", checked.unwrap_err());
    }

    #[test]
    fn the_floor_and_layers_hold_in_open_containers(instance in crowded()) {
        for problem in [Problem::Strip, Problem::AnyAxis, Problem::Box] {
            let mut instance = instance.clone();
            instance["bins"] = json!([{"size": [100, 60, 65]}]);
            let outcome = crate::solve(&read(&instance), &with_effort(problem, 1));
            prop_assert!(!matches!(outcome, Err(Error::Internal(_))), "{problem:?}: {outcome:?}");
            prop_assert!(outcome.is_ok() || problem == Problem::Strip, "{problem:?}: {outcome:?}");
        }
    }
}

#[test]
fn an_obstacle_and_a_box_beside_it_make_one_deck_and_share_its_load() {
    let van = |max_load: u32| {
        let obstacles = [json!({"at": [10, 0, 0], "size": [30, 10, 10]})];
        json!({"bins": [{"size": [40, 10, 20], "obstacles": obstacles}], "support": 1, "items": [
            {"size": [10, 10, 10], "weight": 1, "max_load": max_load},
            {"size": [40, 10, 10], "weight": 8, "stackable": false},
        ]})
    };
    assert_eq!(bins_for(&van(2), 20), 1);
    assert!(crate::solve(&read(&van(1)), &with_effort(Problem::Bins, 5)).is_err());
}

#[test]
fn boxes_go_under_and_beside_what_hangs_from_the_roof() {
    for support in [0.0, 0.75, 1.0] {
        let obstacles = [json!({"at": [0, 0, 20], "size": [20, 20, 10]})];
        let bins = [json!({"size": [40, 20, 30], "obstacles": obstacles})];
        let items = [json!({"size": [10, 10, 10], "count": 20})];
        assert_eq!(bins_for(&json!({"bins": bins, "support": support, "items": items}), 0), 1);
    }
}

#[test]
fn boxes_that_need_the_floor_get_it_before_larger_ones() {
    for support in [0.0, 0.75] {
        let instance = json!({"bin": [120, 80, 100], "support": support, "items": [
            {"size": [20, 20, 20], "count": 3 * 24, "on_floor": true},
            {"size": [40, 40, 40], "count": 3 * 12},
        ]});
        assert_eq!(bins_for(&instance, 0), 3);
    }
}

#[test]
fn layers_are_counted_by_item_and_start_again_on_another() {
    let item = json!({"size": [10, 10, 10], "count": 4, "max_layers": 2});
    assert_eq!(bins_for(&json!({"bin": [10, 10, 80], "items": [item]}), 5), 2);
    assert_eq!(bins_for(&json!({"bin": [10, 10, 80], "items": [item, item]}), 5), 1);
}

#[test]
fn the_rest_goes_around_and_under_a_kept_box_and_counts_what_it_bears() {
    let cubes = read(&json!({"bin": [30, 30, 30], "items": [{"size": [10, 10, 10], "count": 27}]}));
    let kept = vec![standing(&cubes, &[(0, [10, 10, 10])])];
    let solution = search(&cubes, &keeping(kept.clone(), Problem::Bins, 20));
    assert!(has(&solution, &kept) && solution.packing.len() == 1);

    let item = json!({"size": [10, 10, 10], "count": 4, "weight": 1, "max_load": 2});
    let column = read(&json!({"bin": [10, 10, 40], "items": [item]}));
    let kept = vec![standing(&column, &[(0, [0, 0, 0]), (0, [0, 0, 10])])];
    let packing = search(&column, &keeping(kept, Problem::Bins, 5)).packing;
    assert_eq!(Vec::from_iter(packing.iter().map(|each| each.boxes.len())), [3, 1]);
}

#[test]
fn kept_containers_count_against_a_short_stock() {
    let items = [json!({"size": [10, 10, 10], "count": 9})];
    let instance = read(&json!({"bins": [{"size": [20, 10, 10], "count": 3}], "items": items}));
    let kept = vec![standing(&instance, &[(0, [5, 0, 0])])];
    let options = Options { leave_out: true, ..keeping(kept, Problem::Bins, 5) };
    let packing = search(&instance, &options).packing;
    assert_eq!(Vec::from_iter(packing.iter().map(|each| each.boxes.len())), [1, 2, 2]);
}

#[test]
fn sheets_that_are_thinner_than_the_tolerance_are_stacked_in_columns() {
    let items = [json!({"size": [297, 210, 2], "count": 8250, "weight": 0.1, "max_load": 500})];
    let instance =
        json!({"bin": [1200, 800, 1650], "support": 0.75, "tolerance": 10, "items": items});
    assert_eq!(bins_for(&instance, 0), 1);
}

#[test]
fn the_lowest_of_many_thin_sheets_may_carry_exactly_its_limit() {
    let sheets = |count: u32| {
        let items = [json!({"size": [30, 20, 1], "count": count, "weight": 1, "max_load": 600})];
        json!({"bin": [60, 20, 1000], "support": 1, "tolerance": 29, "items": items})
    };
    assert_eq!([1202, 1203].map(|count| bins_for(&sheets(count), 0)), [1, 2]);
}

#[test]
fn thousands_of_different_boards_are_piled_with_work_in_proportion() {
    let work = |boards: i64| {
        let board = |n: i64| {
            let size = [1000 + n % 199, 700 + n % 97, 1 + n % 3];
            json!({"size": size, "weight": 1 + n % 5, "max_load": 3 * boards})
        };
        let (bins, items) = ([json!({"size": [1200, 800, 3 * boards]})], (0..boards).map(board));
        let items = Vec::from_iter(items);
        let instance =
            read(&json!({"bins": bins, "support": 0.75, "tolerance": 5, "items": items}));
        let (pieces, rules) = (instance.pieces(), &instance.rules);
        let job = Job::ruled(Goal::Bins, &pieces, rules.bins.clone(), rules);
        let tools = &mut Tools::unstoppable();
        let load = job.loader().load(Hold::of(&job.bins[0]), &job.cargo.wants(), 0.0, tools);
        assert!(load.blocks.len() as i64 > boards * 99 / 100, "{} of {boards}", load.blocks.len());
        tools.work()
    };
    assert!(work(4000) < 15 * work(400));
}

#[test]
fn a_first_packing_that_takes_long_is_preceded_by_a_hurried_preview() {
    /// Holds the run up at its start, and notes the reports before the first preview.
    #[derive(Default)]
    struct Dawdler(std::cell::RefCell<Vec<String>>);
    impl crate::Monitor for Dawdler {
        fn progress(&self, activity: &str, _: f64) {
            if self.0.borrow().is_empty() {
                std::thread::sleep(std::time::Duration::from_secs_f64(SECONDS_OF_GRACE));
            }
            self.0.borrow_mut().push(activity.into());
        }
        fn wants_improvements(&self) -> bool {
            true
        }
        fn improved(&self, _: &Solution, _: f64) {
            self.0.borrow_mut().push("preview".into());
        }
    }
    let items = [[43, 29, 31], [37, 21, 17]].map(|size| json!({"size": size, "count": 40}));
    let instance = read(&json!({"bin": [120, 80, 150], "support": 1, "items": items}));
    let (options, monitor) = (with_effort(Problem::Bins, 1), Dawdler::default());
    let watched = crate::solve_watched(&instance, &options, &monitor).unwrap();
    assert_eq!(monitor.0.borrow()[..2], [crate::search::story::STARTING, "preview"]);
    assert_eq!(watched.packing, search(&instance, &options).packing);
}
