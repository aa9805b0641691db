//! What a result says of a real load, beside where the boxes are.

use super::admit::Admitted;
use super::carriage::Carriage;
use super::misfits::Misfit;
use crate::model::*;
use serde::Serialize;

/// Boxes of one item that are not in the packing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct LeftOut {
    /// An index into the instance's items.
    pub item: usize,
    /// It is 1 for an item whose count is "any", and of which not even one fits.
    pub count: usize,
    /// `too large` or `too heavy` for every bin, the rule that keeps it out, `no room` in the bins
    /// there are, or `taken out` by hand.
    #[cfg_attr(
        feature = "typescript",
        ts(
            type = r#""too large" | "too heavy" | "door" | "obstacles" | "axles" | "balance" | "group" | "no room" | "taken out""#
        )
    )]
    pub reason: &'static str,
}

impl LeftOut {
    pub(crate) const TAKEN_OUT: &str = "taken out";
}

/// The contents of one container, in the instance's units.
#[derive(Clone, Copy, Debug)]
pub struct Laden {
    pub weight: f64,
    /// Each box has its mass at its centre. None if nothing in it has a weight.
    pub centre_of_mass: Option<[f64; 3]>,
}

#[derive(Debug)]
pub struct Manifest {
    /// By container; empty if no item has a weight.
    pub laden: Vec<Laden>,
    /// By container.
    pub carriages: Vec<Carriage>,
    /// None unless boxes may be left out.
    pub left_out: Option<Vec<LeftOut>>,
    pub misfits: Vec<Misfit>,
    pub unit_name: Option<&'static str>,
    /// By kind of bin.
    pub entries: Vec<Entry>,
    pub notes: Vec<String>,
    /// The objective is a cost, and not the number of bins.
    pub is_priced: bool,
    /// How many pieces each item had in the run, if some may have stayed out of the packing.
    pub offered: Option<Vec<usize>>,
}

impl Manifest {
    pub fn entry(&self, container: &Container) -> Entry {
        *self.entries.get(container.kind).unwrap_or(&Entry::Above)
    }

    pub fn new(
        listed: &Instance,
        admitted: &Admitted,
        options: &crate::Options,
        packing: &Packing,
    ) -> Self {
        let (rules, is_fill) = (&listed.rules, options.problem == Problem::Fill);
        let weighed = if rules.has_weights() { &packing[..] } else { &[] };
        let is_priced = |kind: &BinKind| rules.cost_objective(kind.cost.into()) != whole(1);
        let entries = admitted.instance.entries(options.problem, options.axis.index());
        let carriage = |container: &Container| {
            let entry = if options.problem.has_closed_bins() {
                entries[container.kind]
            } else {
                Entry::Above
            };
            Carriage::new(&admitted.instance, container, entry)
        };
        let carriages = Vec::from_iter(packing.iter().map(carriage));
        let mut notes = admitted.notes.clone();
        for (number, (carriage, container)) in (1..).zip(carriages.iter().zip(packing)) {
            notes.extend(carriage.notes(rules, container, number));
        }
        Self {
            carriages,
            laden: weighed.iter().map(|container| laden(listed, container)).collect(),
            left_out: (is_fill || options.leave_out).then(|| left_out(listed, admitted, packing)),
            misfits: admitted.misfits.clone(),
            unit_name: rules.length_name,
            entries,
            notes,
            is_priced: options.problem == Problem::Bins && rules.bins.iter().any(is_priced),
            offered: (is_fill || options.leave_out)
                .then(|| admitted.instance.items.iter().map(|item| item.count).collect()),
        }
    }
}

fn laden(instance: &Instance, container: &Container) -> Laden {
    let rules = &instance.rules;
    let weight = rules.total_weight(container.pieces());
    let centre = |axis: Axis| {
        let moment = rules.double_moment(container, axis);
        moment as f64 / (2 * i128::from(weight) * instance.unit.steps()) as f64
    };
    Laden {
        weight: rules.weight_unit.number(weight),
        centre_of_mass: (weight > 0).then(|| AXES.map(centre)),
    }
}

fn left_out(listed: &Instance, admitted: &Admitted, packing: &Packing) -> Vec<LeftOut> {
    let all = |(item, &Item { count, .. })| LeftOut { item, count, reason: "no room" };
    let mut left: Vec<_> = listed.items.iter().enumerate().map(all).collect();
    for piece in packing.iter().flat_map(Container::pieces) {
        let count = &mut left[piece.item as usize].count;
        *count = count.saturating_sub(1);
    }
    for &(item, hindrance) in &admitted.excluded {
        left[item].reason = hindrance.reason();
        left[item].count = left[item].count.max(1);
    }
    left.retain(|each| each.count > 0);
    left
}
