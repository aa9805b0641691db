//! The results of many orders together: as lines of JSON, as one table, or in words.

use super::csv::{self, Columns};
use super::result::WireResult;
use super::summary::{load, shortened};
use crate::model::*;
use crate::trace::counted;
use crate::{Error, Solution};
use serde::Serialize;
use std::collections::BTreeMap;

/// An order's name, and its instance with its packing, or why it has none.
pub type Packed = (String, Result<(Instance, Solution), Error>);

#[derive(Serialize)]
struct Line<'a> {
    order: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

pub fn to_json_lines(orders: &[Packed]) -> String {
    let line = |(order, outcome): &Packed| {
        let error = outcome.as_ref().err().map(Error::to_string);
        let head = serde_json::to_string(&Line { order, error }).unwrap_or_default();
        let result = outcome.as_ref().ok().map(|(_, solution)| WireResult::new(solution));
        match result.and_then(|result| serde_json::to_string(&result).ok()) {
            Some(result) => format!("{},{}\n", &head[..head.len() - 1], &result[1..]),
            None => head + "\n",
        }
    };
    orders.iter().map(line).collect()
}

fn solved(orders: &[Packed]) -> impl Iterator<Item = (&String, &Instance, &Solution)> {
    orders.iter().filter_map(|(name, outcome)| {
        outcome.as_ref().ok().map(|(instance, solution)| (name, instance, solution))
    })
}

pub fn to_csv(orders: &[Packed]) -> String {
    let any = |has: fn(Columns) -> bool| solved(orders).any(|each| has(Columns::of(each.1)));
    let columns = Columns {
        has_kinds: any(|each| each.has_kinds),
        has_weights: any(|each| each.has_weights),
    };
    let mut table = format!("order,{}", columns.header());
    for (name, instance, solution) in solved(orders) {
        columns.add_rows(&mut table, &(csv::text_cell(name) + ","), instance, &solution.packing);
    }
    table
}

/// A line for each order, and then the totals. The wording may change between versions.
pub fn to_summary(orders: &[Packed]) -> String {
    let name = |name: &str| if name.is_empty() { "(none)".into() } else { shortened(name) };
    let width = orders.iter().map(|each| name(&each.0).chars().count()).max().unwrap_or(0);
    let line = |(order, outcome): &Packed| {
        let words = match outcome {
            Ok((instance, solution)) => describe(instance, solution),
            Err(error) => format!("refused: {error}").replace('\n', &format!("\n{:width$}  ", "")),
        };
        format!("{:width$}  {words}\n", name(order))
    };
    orders.iter().map(line).collect::<String>() + "\n" + &totals(orders)
}

/// By the index of its kind: what a bin is called, and how many are used.
#[derive(Default)]
struct Tally(BTreeMap<usize, (String, usize)>);

impl Tally {
    fn add(&mut self, instance: &Instance, packing: &[Container]) {
        for container in packing {
            let kind = instance.rules.bins.get(container.kind);
            let name = kind.and_then(|kind| kind.name.as_deref()).map(shortened);
            let name =
                name.unwrap_or_else(|| format!("bin of {}", instance.unit.show(container.size)));
            self.0.entry(container.kind).or_insert((name, 0)).1 += 1;
        }
    }

    fn entries(&self) -> Vec<String> {
        self.0.values().map(|(name, count)| format!("{count} × {name}")).collect()
    }
}

fn describe(instance: &Instance, solution: &Solution) -> String {
    let mut parts = vec![match &solution.packing[..] {
        [] => "nothing is packed".into(),
        [only] if !solution.algorithm.problem.has_closed_bins() => {
            format!("{}: {}", instance.unit.show(only.size), load(&solution.packing))
        }
        packing => {
            let mut tally = Tally::default();
            tally.add(instance, packing);
            format!("{}: {}", tally.entries().join(" + "), load(packing))
        }
    }];
    parts.extend(solution.manifest.is_priced.then(|| format!("cost {}", solution.objective())));
    let left_out = solution.left_out().iter().map(|each| each.count);
    let left_out: usize =
        left_out.chain(instance.source.unmeasured.iter().map(|row| row.count)).sum();
    parts.extend((left_out > 0).then(|| format!("{left_out} left out")));
    parts.join(", ")
}

fn totals(orders: &[Packed]) -> String {
    let (mut tally, mut cost) = (Tally::default(), None);
    for (_, instance, solution) in
        solved(orders).filter(|each| each.2.algorithm.problem.has_closed_bins())
    {
        tally.add(instance, &solution.packing);
        if solution.manifest.is_priced {
            let (kinds, rules) = (instance.kinds(Problem::Bins), &instance.rules);
            let own = solution.packing.iter().map(|each| i128::from(kinds[each.kind].cost)).sum();
            *cost.get_or_insert(whole(0)) += rules.cost_objective(own);
        }
    }
    let (packed, optimal) =
        (solved(orders).count(), solved(orders).filter(|each| each.2.is_optimal()).count());
    let refused = Some(orders.len() - packed).filter(|&refused| refused > 0);
    let refused = refused.map(|refused| format!("; {refused} refused")).unwrap_or_default();
    let mut lines = vec![format!(
        "Packed       {}, {optimal} proven optimal{refused}",
        counted(packed, "order")
    )];
    let bins = tally.entries();
    lines.extend(
        (!bins.is_empty()).then(|| format!("Bins         {}", bins.join("\n             "))),
    );
    lines.extend(cost.map(|cost| format!("Cost         {}", approximate(cost))));
    lines.join("\n")
}
