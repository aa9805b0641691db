//! Groups, boxes that are kept apart or limited, and boxes that must go in.

use super::*;

fn bins(items: &str) -> f64 {
    let json = format!(r#"{{"bin": [100, 100, 100], "rotation": "any", "items": [{items}]}}"#);
    run(&read(&json), &quick(Problem::Bins)).objective()
}

#[test]
fn groups_are_combined_into_full_bins() {
    let slabs = |(group, count)| {
        format!(r#"{{"size": [50, 100, 10], "count": {count}, "group": "{group}"}}"#)
    };
    let all =
        |counts: &[usize]| Vec::from_iter(counts.iter().copied().enumerate().map(slabs)).join(",");
    assert_eq!(bins(&all(&[12, 12, 12])), 3.0);
    assert_eq!(bins(&all(&[12, 8, 11, 9, 13, 4, 3])), 3.0);
    assert_eq!(bins(&(all(&[12, 12, 12]) + r#", {"size": [50, 50, 10], "count": 48}"#)), 3.0);
}

#[test]
fn boxes_without_a_label_or_a_limit_fill_what_the_others_leave() {
    let cubes = |count, rule| format!(r#"{{"size": [20, 20, 20], "count": {count}{rule}}}"#);
    let apart =
        [cubes(30, r#", "apart": "food""#), cubes(40, r#", "apart": "acid""#), cubes(180, "")];
    assert_eq!(bins(&apart.join(",")), 2.0);
    assert_eq!(bins(&[cubes(12, r#", "max_per_bin": 4"#), cubes(363, "")].join(",")), 3.0);
    assert_eq!(bins(&cubes(12, r#", "max_per_bin": 5"#)), 3.0);
}

#[test]
fn topping_up_keeps_what_was_ordered() {
    for ordered in [r#""count": 60, "least": 60"#, r#""count": "any", "least": 60"#] {
        let json = format!(
            r#"{{"bin": [200, 100, 100], "rotation": "upright", "support": 0.75, "items": [
            {{"size": [33, 27, 23], {ordered}}}, {{"size": [20, 20, 20], "count": "any"}}]}}"#
        );
        let solution = run(&read(&json), &quick(Problem::Fill));
        let count = |item| solution.packing[0].pieces().filter(|piece| piece.item == item).count();
        assert!(count(0) >= 60 && solution.objective() > 0.8 * 2e6, "{} {}", count(0), count(1));
    }
}
