//! Which rules cost a container: the same load is searched again without each.

use super::{Setting, table};
use crate::model::*;
use crate::{Error, Options};
use serde::Serialize;

/// A rule without which the search does with less.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct CostlyRule {
    /// Its key in an instance. `door` includes the reach.
    pub rule: &'static str,
    /// What the search reached without it.
    pub objective: f64,
    pub containers: usize,
}

type Lifting = (&'static str, fn(&mut Rules));

fn of_bins(rules: &mut Rules, lift: fn(&mut Fittings)) {
    for kind in &mut rules.bins {
        lift(&mut kind.fittings);
        if kind.entry == Entry::End && kind.fittings.door.is_none() {
            kind.entry = Entry::AboveLong;
        }
    }
}

fn of_items(rules: &mut Rules, lift: fn(&mut Goods)) {
    rules.goods.iter_mut().for_each(lift);
}

const LIFTINGS: [Lifting; 14] = [
    ("reach", |all| of_bins(all, |it| it.door.iter_mut().for_each(|door| door.reach = None))),
    ("door", |all| of_bins(all, |it| it.door = None)),
    ("axles", |all| of_bins(all, |it| it.axles = None)),
    ("balance", |all| of_bins(all, |it| it.balance = None)),
    ("obstacles", |all| of_bins(all, |it| it.obstacles.clear())),
    ("stop", |all| of_items(all, |it| it.stop = None)),
    ("on_floor", |all| of_items(all, |it| it.is_on_floor = false)),
    ("max_layers", |all| of_items(all, |it| it.max_layers = None)),
    ("max_load", |all| of_items(all, |it| it.max_load = None)),
    ("stackable", |all| of_items(all, |it| it.is_stackable = true)),
    ("group", |all| of_items(all, |it| it.group = None)),
    ("apart", |all| of_items(all, |it| it.apart = None)),
    ("max_per_bin", |all| of_items(all, |it| it.max_per_bin = None)),
    ("support", |all| all.support = whole(0)),
];

/// For a packing into bins that has this objective and so many boxes. The rules that a bound does
/// not clear share the options' time or effort. A rule that is not named may still cost something.
pub fn costly_rules(
    instance: &Instance,
    options: &Options,
    (objective, boxes): (f64, usize),
) -> Result<Vec<CostlyRule>, Error> {
    let search = table::find(Problem::Bins, "search")?;
    let options = Options { problem: Problem::Bins, trace: false, keep: None, ..options.clone() };
    let lifted = LIFTINGS.iter().filter_map(|&(rule, lift)| {
        let mut lifted = instance.clone();
        lift(&mut lifted.rules);
        let may_save = lifted.rules != instance.rules
            && Setting::new(&lifted, search, &options).is_ok_and(|it| it.least() < objective);
        may_save.then_some((rule, lifted))
    });
    let lifted = Vec::from_iter(lifted);
    let share = Options {
        time_limit: options.time_limit.map(|seconds| seconds / lifted.len() as f64),
        effort: options.effort.map(|effort| effort / lifted.len().max(1) as u64),
        ..options.clone()
    };
    let mut costly: Vec<CostlyRule> = Vec::new();
    for (rule, lifted) in lifted {
        let Ok(found) = super::solve(&lifted, &share) else { continue };
        let packed: usize = found.packing.iter().map(|container| container.boxes.len()).sum();
        let (less, containers) = (found.objective(), found.packing.len());
        let is_the_reach = rule == "door" && costly.first().is_some_and(|it| it.objective <= less);
        if less < objective && packed >= boxes && !is_the_reach {
            costly.push(CostlyRule { rule, objective: less, containers });
        }
    }
    Ok(costly)
}
