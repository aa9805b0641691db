//! Decides what is to be packed, and under which rules: leaves out or refuses what fits no bin,
//! gives "any" a number, and sets aside the rules that an algorithm does not know.

use super::hindrance::Hindrance;
use super::misfits::{Misfit, Rooms};
use crate::model::*;
use crate::{Complaint, Error, Options, bounds};
use std::borrow::Cow;

pub struct Admitted<'a> {
    /// What the algorithm is given, and the verifier checks.
    pub instance: Cow<'a, Instance>,
    /// The items that fit no bin, which now have a count of zero.
    pub excluded: Vec<(usize, Hindrance)>,
    pub misfits: Vec<Misfit>,
    pub notes: Vec<String>,
}

pub fn admit<'a>(listed: &'a Instance, options: &Options) -> Result<Admitted<'a>, Error> {
    let (problem, open) = (options.problem, options.axis.index());
    if listed.bin.is_none() && problem != Problem::Box {
        let problem = problem.id();
        return Err(Error::input(format!("the {problem} problem needs a bin, and none is given")));
    }
    listed.check_bin(problem, open)?;
    check_for_problem(listed, problem)?;

    let (mut instance, mut notes) = (listed.as_posed(problem, open), Vec::new());
    if options.algorithm != "search" && listed.rules != Rules::default() {
        notes.extend(ignored(listed, problem));
        instance = Cow::Owned(listed.geometry());
    } else if listed.kinds(problem).len() < listed.rules.bins.len() {
        notes.push(format!(
            "the {} problem takes one container, so only the first kind of bin was used",
            problem.id()
        ));
    }
    if options.algorithm == "search" {
        notes.extend(set_aside(listed, &instance, problem));
    }

    let rooms = Rooms::new(&instance, problem, open);
    let mut excluded = rooms.misfits(&instance);
    if problem == Problem::Bins {
        excluded.extend(rooms.oversized_groups(&instance, &excluded));
        excluded.order_by(Ord::cmp);
    }
    let must_go_in = |index: usize| {
        instance.rules.goods(index as u32).least > 0
            || !options.leave_out && problem != Problem::Fill
    };
    let refused = excluded.iter().filter(|each| must_go_in(each.0));
    let complaints = Vec::from_iter(
        refused.map(|&(index, hindrance)| rooms.complaint(&instance, index, hindrance)),
    );
    if !complaints.is_empty() {
        return Err(Error::Input(complaints));
    }
    let describe = |&(index, hindrance)| rooms.describe(&instance, index, hindrance);
    let misfits = excluded.iter().map(describe).collect();
    for &(index, hindrance) in &excluded {
        if instance.rules.goods(index as u32).is_unlimited {
            notes.push(rooms.complaint(&instance, index, hindrance).message);
        }
        instance.to_mut().items[index].count = 0;
    }
    if instance.rules.goods.iter().any(|goods| goods.is_unlimited) {
        count_unlimited(instance.to_mut())?;
    }
    check_total_weight(&instance, problem)?;
    check_room_for_least(&instance)?;
    Ok(Admitted { instance, excluded, misfits, notes })
}

/// Only `fill` reads values, and only there do the bins limit "any".
fn check_for_problem(instance: &Instance, problem: Problem) -> Result<(), Error> {
    let unlimited = instance.rules.goods.iter().enumerate().filter(|(_, goods)| goods.is_unlimited);
    let complaint = |(index, _)| {
        let problem = problem.id();
        let cause = format!(
            "the count \"any\" has no limit in the {problem} problem; give a number, or ask how many fit with the problem \"fill\""
        );
        instance.complaint(index, "count", &cause)
    };
    let complaints: Vec<_> = match problem {
        Problem::Fill => {
            let endless = |(index, _)| {
                instance.complaint(
                    index,
                    "count",
                    "a group goes in whole, so its count cannot be \"any\"",
                )
            };
            let grouped = unlimited.filter(|(_, goods)| goods.group.is_some()).map(endless);
            instance.source.value_complaints.iter().cloned().chain(grouped).collect()
        }
        _ => unlimited.map(complaint).collect(),
    };
    if complaints.is_empty() { Ok(()) } else { Err(Error::Input(complaints)) }
}

/// The note on what an algorithm other than the search passes over.
fn ignored(instance: &Instance, problem: Problem) -> Option<String> {
    let (rules, kinds) = (&instance.rules, instance.kinds(problem));
    let asked = [
        (rules.has_weights() && rules.weight_limit(0).is_some(), "the weight limit"),
        (rules.support > whole(0), "support"),
        (rules.limits_stacking(), "the limits on stacking"),
        (rules.bins.len() > 1, "all kinds of bin but the first"),
        (problem == Problem::Bins && kinds[0].count.is_some(), "the stock of bins"),
    ];
    let asked = asked.into_iter().chain(further_rules(instance));
    let asked: Vec<_> = asked.filter_map(|(is_asked, rule)| is_asked.then_some(rule)).collect();
    (!asked.is_empty()).then(|| {
        format!("this algorithm packs the geometry alone, and ignored {}; only the search honours such rules", asked.join(", "))
    })
}

/// Whether an instance has each rule of a vehicle or of company, and its name.
fn further_rules(instance: &Instance) -> [(bool, &'static str); 10] {
    let (fittings, rules) = (instance.rules.fittings(0), &instance.rules);
    let has = |rule: fn(&Goods) -> bool| rules.goods.iter().any(rule);
    [
        (fittings.door.is_some(), "the door"),
        (fittings.axles.is_some() && rules.has_weights(), "the axles"),
        (fittings.balance.is_some() && rules.has_weights(), "the balance"),
        (!fittings.obstacles.is_empty(), "the obstacles"),
        (has(|goods| goods.stop.is_some()), "the stops"),
        (has(|goods| goods.is_on_floor), "what must stand on the floor"),
        (has(|goods| goods.group.is_some()), "the groups"),
        (has(|goods| goods.apart.is_some()), "what must be kept apart"),
        (has(|goods| goods.max_per_bin.is_some()), "the most per bin"),
        (has(|goods| goods.least > 0), "the least counts"),
    ]
}

/// The notes on rules that ask nothing of this run.
fn set_aside(listed: &Instance, posed: &Instance, problem: Problem) -> Vec<String> {
    let pairs = further_rules(listed).into_iter().zip(further_rules(posed));
    let dropped = Vec::from_iter(pairs.filter(|(had, has)| had.0 && !has.0).map(|(had, _)| had.1));
    let unused = (!dropped.is_empty())
        .then(|| format!("the {} problem has no use for {}", problem.id(), dropped.join(", ")));
    let is_weightless = !posed.rules.has_weights()
        && posed.rules.bins.iter().any(|kind| kind.fittings.balance.is_some());
    let weightless =
        is_weightless.then(|| "no box has a weight, so the balance asks nothing".into());
    unused.into_iter().chain(weightless).collect()
}

/// Gives each item with the count "any" as many copies as could fit.
fn count_unlimited(instance: &mut Instance) -> Result<(), Error> {
    let is_unlimited = |index: u32| instance.rules.goods(index).is_unlimited;
    let items =
        (0..).zip(&instance.items).filter(|&(index, item)| item.count > 0 || is_unlimited(index));
    let pieces: Vec<_> =
        items.map(|(item, &Item { size, turns, .. })| Piece { id: 0, item, size, turns }).collect();
    let copies = bounds::most_copies(&pieces, &instance.kinds(Problem::Fill), &instance.rules);
    let mut boxes: usize = instance.items.iter().map(|item| item.count).sum();
    for (piece, copies) in pieces.iter().zip(copies) {
        let index = piece.item as usize;
        if copies > (MAX_PIECES - boxes) as i128 {
            let cause = format!(
                "with \"any\" of it, more boxes might fit than the limit of {MAX_PIECES}; give a count"
            );
            return Err(Error::Input(vec![instance.complaint(index, "count", &cause)]));
        }
        instance.items[index].count += copies as usize;
        boxes += copies as usize;
    }
    Ok(())
}

/// Spares a search that is sure to fail. Only `fill` has least counts, and its stock is known.
fn check_room_for_least(instance: &Instance) -> Result<(), Error> {
    let (rules, kinds) = (&instance.rules, instance.kinds(Problem::Fill));
    let Some(first) = rules.goods.iter().position(|goods| goods.least > 0) else { return Ok(()) };
    let needs = instance.items.iter().zip(&rules.goods).map(|(item, goods)| {
        [volume(item.size), goods.weight.into()].map(|each| each * i128::from(goods.least))
    });
    let offers = kinds.iter().map(|kind| {
        let payload = kind.max_weight.unwrap_or(Weight::MAX).into();
        [volume(kind.size), payload]
            .map(|each| each.saturating_mul(kind.count.unwrap_or(1) as i128))
    });
    let add = |sum: [i128; 2], more: [i128; 2]| [0, 1].map(|n| sum[n].saturating_add(more[n]));
    let (needed, offered) = (needs.fold([0; 2], add), offers.fold([0; 2], add));
    let Some(short) = (0..2).find(|&n| needed[n] > offered[n]) else { return Ok(()) };
    let (least, measure) = (rules.goods[first].least, ["volume", "weight"][short]);
    let cause = format!(
        "at least {least} must go in, but the boxes that must have more {measure} than the bins take"
    );
    Err(Error::Input(vec![instance.complaint(first, "least", &cause)]))
}

pub fn total_weight(instance: &Instance) -> Weight {
    let items = instance.items.iter().zip(&instance.rules.goods);
    items.map(|(item, goods)| goods.weight * item.count as Weight).sum()
}

/// Where everything goes into one container, no packing can make it lighter.
fn check_total_weight(instance: &Instance, problem: Problem) -> Result<(), Error> {
    let (rules, weight) = (&instance.rules, total_weight(instance));
    match rules.weight_limit(0) {
        Some(limit) if weight > limit && !problem.has_closed_bins() => {
            let (weight, limit) = (rules.show_weight(weight), rules.show_weight(limit));
            let message = format!(
                "the boxes weigh {weight} in all, but the {} problem has one container, which may take {limit}",
                problem.id()
            );
            Err(Error::Input(vec![Complaint {
                field: Some("max_weight"),
                ..Complaint::new(message)
            }]))
        }
        _ => Ok(()),
    }
}
