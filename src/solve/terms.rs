//! The rules and the bound that a search is handed, and what it means if it cannot keep to them.

use super::admit::total_weight;
use crate::bounds::{self, Bound, reasons};
use crate::model::*;
use crate::trace::counted;
use crate::{Complaint, Error};

/// The rules of a [`Task`](crate::task::Task) whose bin is `bin`; None if geometry is all that binds.
/// One kind of bin costs 1 here, so that the search counts bins.
pub fn binding_rules(instance: &Instance, problem: Problem, bin: Size) -> Option<Rules> {
    let rules = &instance.rules;
    let is_heavy = rules.weight_limit(0).is_some_and(|limit| total_weight(instance) > limit);
    let has_a_choice = problem.has_closed_bins() && rules.bins.len() > 1;
    let is_steered = rules.goods.iter().any(Goods::limits_company);
    let is_ruled = is_heavy || is_steered || rules.binds_places();
    (problem == Problem::Fill || has_a_choice || is_ruled)
        .then(|| rules_in_full(instance, problem, bin))
}

/// The same, whether they bind or not.
pub fn rules_in_full(instance: &Instance, problem: Problem, bin: Size) -> Rules {
    let (rules, mut bins) = (&instance.rules, instance.kinds(problem));
    let mut cost_unit = rules.cost_unit;
    if bins.len() < 2 {
        let count = bins.first().and_then(|kind| kind.count);
        let (max_weight, fittings) = (rules.weight_limit(0), rules.fittings(0).clone());
        bins = vec![BinKind { max_weight, count, fittings, ..BinKind::new(bin) }];
        cost_unit = Unit::default();
    }
    Rules { bins, cost_unit, value_unit: instance.value_unit(), ..rules.clone() }
}

/// The same, if the bins are closed and the load is more than geometry.
pub fn real_load(instance: &Instance, problem: Problem, bin: Size) -> Option<Rules> {
    let rules = &instance.rules;
    let has_rules = rules.binds_places()
        || rules.goods.iter().any(Goods::limits_company)
        || rules.bins.iter().any(|kind| !kind.fittings.is_bare());
    let is_real = has_rules || rules.has_weights() || rules.length_name.is_some();
    (is_real && problem.has_closed_bins()).then(|| rules_in_full(instance, problem, bin))
}

/// The bound of a [`Task`](crate::task::Task). Refuses a stock that is sure to be too small.
pub fn bound(
    instance: &Instance,
    problem: Problem,
    (pieces, bin): (&[Piece], Size),
    rules: Option<&Rules>,
    kept: &[Container],
) -> Result<Bound, Error> {
    let bound = match (problem, rules) {
        (Problem::Fill, Some(rules)) => return Ok(bounds::most_value(pieces, rules)),
        (Problem::Bins, Some(rules)) if !pieces.is_empty() => {
            bounds::least_cost(pieces, rules, kept)
        }
        _ => Ok(bounds::lower_bound(problem, pieces, bin)),
    };
    let stock = instance.rules.bins.first().and_then(|kind| kind.count);
    let is_short = |bound: &Bound| stock.is_some_and(|stock| whole(stock) < bound.value);
    match bound {
        Ok(bound) if problem == Problem::Bins && rules.is_none() && is_short(&bound) => {
            Err(bound.reason)
        }
        bound => bound,
    }
    .map_err(|reason| too_few_bins(instance, reason))
}

fn too_few_bins(instance: &Instance, reason: &str) -> Error {
    let (rules, kinds) = (&instance.rules, instance.kinds(Problem::Bins));
    let stock: Option<usize> = kinds.iter().map(|kind| kind.count).sum();
    let stock = stock.map_or("bins".into(), |stock| counted(stock, "bin"));
    let limit = |kind: &BinKind| kind.max_weight?.checked_mul(kind.count? as Weight);
    let allowed = kinds.iter().try_fold(0, |sum: Weight, kind| sum.checked_add(limit(kind)?));
    let figures = match allowed.filter(|_| reason == reasons::WEIGHT) {
        Some(allowed) => {
            let [weight, allowed] =
                [total_weight(instance), allowed].map(|each| rules.show_weight(each));
            format!(" ({weight} against {allowed})")
        }
        None => String::new(),
    };
    short_of_stock(format!("the {stock} in stock cannot take all boxes, by {reason}{figures}"))
}

fn short_of_stock(cause: String) -> Error {
    let message =
        format!("{cause}; add bins, or pack what fits with --leave-out or the problem \"fill\"");
    Error::Input(vec![Complaint { field: Some("bins"), ..Complaint::new(message) }])
}

/// A search may end over the stock, or with boxes that it could not make stand. That is no bug.
pub fn check_success(
    instance: &Instance,
    problem: Problem,
    packing: &Packing,
) -> Result<(), Error> {
    let packed: usize = packing.iter().map(|container| container.boxes.len()).sum();
    let boxes: usize = instance.items.iter().map(|item| item.count).sum();
    if packed < boxes && !problem.has_closed_bins() && instance.rules.binds_places() {
        return Err(Error::input(format!(
            "the search found no way to stack all {boxes} boxes on this base with the support and the other rules that are asked for; it placed {packed}"
        )));
    }
    if problem == Problem::Fill {
        super::stranded::check_least(instance, packing)?;
    }
    for (index, kind) in instance.rules.bins.iter().enumerate().filter(|_| problem == Problem::Bins)
    {
        let Some(stock) = kind.count else { continue };
        let used = packing.iter().filter(|container| container.kind == index).count();
        if used > stock {
            let label = instance.bin_label(index);
            return Err(short_of_stock(format!(
                "the search found no way to pack all boxes into the bins in stock: its best needs {used} of {label}, where the count is {stock}"
            )));
        }
    }
    Ok(())
}
