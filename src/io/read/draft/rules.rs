//! From a draft to its rules: one step for all weights, one for costs and one for values.

use super::bins::DraftBin;
use super::goods::{DraftGoods, Mass};
use super::presets::weight_in;
use super::{Draft, Owner};
use crate::io::decimal::Decimal;
use crate::io::read::amount::{LARGEST, common_unit, converted_weight, usual_unit};
use crate::io::read::as_in;
use crate::model::*;
use std::collections::BTreeSet;

/// A limit on weight may have more steps than one box, and still prints exactly.
const LARGEST_LIMIT: i64 = 1000 * LARGEST;
/// So many steps of value, times the most boxes, stay within 128 bits.
const LARGEST_VALUE: Value = 10_i128.pow(30);

/// The note on amounts that are not kept as they were written, if there are any.
fn rounding(
    nouns: &str,
    amounts: impl Iterator<Item = Decimal> + Clone,
    unit: Unit,
) -> Option<String> {
    if amounts.clone().any(|amount| amount.steps(unit.decimals).1.digits > 0) {
        let step = Decimal::new(1, -(unit.decimals as i32));
        return Some(format!("{nouns} were rounded down to steps of {step}"));
    }
    amounts.into_iter().any(|amount| amount.is_cut).then(|| inexact(nouns))
}

fn inexact(nouns: &str) -> String {
    format!("some {nouns} have more digits than are kept, and were rounded")
}

impl Draft {
    /// A weight that cannot be read is a fault only where some rule needs weights.
    pub(super) fn check_weights(&mut self) {
        let has_payload =
            |bin: &DraftBin| bin.preset.is_some_and(|(each, _)| each.max_weight.is_some());
        let is_weighed = |bin: &DraftBin| {
            bin.fittings.axles.flatten().is_some() || bin.fittings.balance.flatten().is_some()
        };
        let is_needed = self.is_typed
            || self.bins.iter().any(is_weighed)
            || self.terms.max_weight.is_some()
            || self.bins.iter().any(|bin| bin.max_weight.is_some() || has_payload(bin))
            || self.goods.iter().any(|goods| goods.max_load.is_some());
        let complaints = std::mem::take(&mut self.weight_complaints);
        if is_needed {
            complaints.into_iter().for_each(|complaint| self.refuse(complaint));
        } else if let Some(first) = complaints.first() {
            self.note(format!(
                "{}; no rule needs the weights, so all were left aside",
                first.message
            ));
            self.goods.iter_mut().for_each(|goods| goods.weight = None);
        }
        if self.is_typed {
            self.complaints.append(&mut self.source.value_complaints);
            self.complaints.sort_by_key(|complaint| complaint.item);
        } else if let Some(first) = self.source.value_complaints.first() {
            self.note(format!("{}; all values were left aside", first.message));
            self.goods.iter_mut().for_each(|goods| goods.value = None);
        }
        self.note_unweighed();
    }

    fn note_unweighed(&mut self) {
        let is_weighed =
            |index: usize| self.goods.get(index).is_some_and(|each| each.weight.is_some());
        let mut unweighed = (0..self.items.len())
            .filter(|&index| !is_weighed(index) && self.items[index].count > 0);
        let Some(first) = unweighed.next().filter(|_| (0..self.goods.len()).any(is_weighed)) else {
            return;
        };
        let noun = if self.source.rows.is_empty() { "item" } else { "row" };
        let subject = match unweighed.count() {
            0 => "has".into(),
            1 => format!("and 1 more {noun} have"),
            more => format!("and {more} more {noun}s have"),
        };
        self.note(format!(
            "{} {subject} no weight; a box without one counts as weighing nothing, so the real weights are higher",
            self.label(Owner::Item(first))
        ));
    }

    pub(super) fn rules(&mut self, unit: Unit, length_name: Option<&'static str>) -> Rules {
        if !self.goods.is_empty() {
            self.goods.resize(self.items.len(), DraftGoods::default());
        }
        self.source.notes.extend(self.labels.near_twins());
        let named = self.weight_name();
        self.note_weights(named);
        self.convert_weights(named);
        let weight_name = named.map(usual_unit);
        let weight_unit = self.weight_unit();
        let costs = self.bins.iter().filter_map(|bin| bin.cost);
        let cost_unit = common_unit(costs.clone().map(|cost| (cost, LARGEST)));
        self.source.notes.extend(rounding("costs", costs, cost_unit));
        let (value_unit, volume_to_value) = self.value_unit(unit);
        let values = self.goods.iter().filter_map(|goods| goods.value);
        self.source.notes.extend(rounding("values", values, value_unit));

        let weight = |Mass(amount, _)| amount.steps(weight_unit.decimals).0;
        let kind = |bin: &DraftBin| BinKind {
            name: bin.name.clone(),
            size: bin.sides.map(|side| side.length(unit)),
            max_weight: bin.max_weight.map(weight),
            cost: bin.cost.unwrap_or(Decimal::new(1, 0)).steps(cost_unit.decimals).0,
            count: bin.count,
            entry: match bin.is_pallet {
                true => Entry::Pallet,
                false if bin.fittings.has_door == Some(true) => Entry::End,
                false => Entry::of(bin.sides.map(|side| side.length(unit)), unit, length_name),
            },
            fittings: bin.fittings.in_steps(unit, weight_unit),
        };
        let goods = |goods: &DraftGoods| Goods {
            weight: goods.weight.map_or(0, weight),
            max_load: goods.max_load.map(weight),
            is_stackable: !goods.takes_nothing,
            value: goods.value.map(|value| value.wide_steps(value_unit.decimals)),
            is_unlimited: goods.is_unlimited,
            ..goods.placing.unwrap_or(Goods::PLAIN)
        };
        let mut goods: Vec<_> = self.goods.iter().map(goods).collect();
        if goods.iter().all(|each| *each == Goods::PLAIN) {
            goods.clear();
        }
        let is_listed = self.lists_bins
            || self.has_fittings()
            || self.bins.iter().any(|bin| bin.preset.is_some());
        Rules {
            bins: self.bins.iter().filter(|_| is_listed).map(kind).collect(),
            max_weight: self.terms.max_weight.map(weight),
            support: self.terms.support.unwrap_or_default(),
            tolerance: self.terms.tolerance.map_or(0, |side| side.length(unit)),
            goods,
            labels: std::mem::take(&mut self.labels.names),
            weight_unit,
            cost_unit,
            value_unit,
            volume_to_value,
            length_name,
            weight_name,
        }
    }

    /// On what bins and their axles bear.
    fn limits(&self) -> impl Iterator<Item = Option<Mass>> + Clone {
        let axles = self.bins.iter().flat_map(|bin| bin.fittings.axle_limits());
        self.bins.iter().map(|bin| bin.max_weight).chain([self.terms.max_weight]).chain(axles)
    }

    /// The unit of the weights that name none, if anything names one.
    pub(super) fn weight_name(&self) -> Option<&'static str> {
        let written = self.goods.iter().flat_map(|goods| [goods.weight, goods.max_load]);
        let limits = self.limits();
        (self.terms.weight_unit.or(self.declared_weight_unit).or(self.first_weight_unit))
            .or_else(|| written.chain(limits).flatten().find_map(|Mass(_, unit)| unit))
    }

    /// Says what is about to be converted, and which unit is lent to weights that have none.
    fn note_weights(&mut self, named: Option<&'static str>) {
        let weights = || self.goods.iter().filter_map(|goods| goods.weight);
        let mut notes =
            Vec::from_iter(weights().any(|mass| mass.0.is_cut).then(|| inexact("weights")));
        if let Some(named) = named {
            let (declared, kept) = (self.declared_weight_unit, usual_unit(named));
            let units =
                BTreeSet::from_iter(weights().map(|mass| mass.1.or(declared).unwrap_or(named)));
            let converted = units.into_iter().filter(|&unit| unit != kept);
            notes.extend(
                converted.map(|unit| format!("weights in {unit} were converted to {kept}")),
            );
            if self.terms.weight_unit.or(declared).is_none()
                && weights().any(|mass| mass.1.is_none())
            {
                notes.push(format!(
                    "weights without a unit were taken to be in {named}; if they are not, give their unit{}",
                    as_in("--weight-unit kg")
                ));
            }
        }
        self.source.notes.extend(notes);
    }

    /// Also gives each preset its payload, unless the user gave a limit, and converts its axles' limits.
    fn convert_weights(&mut self, named: Option<&'static str>) {
        let name = named.map(usual_unit);
        let is_weighed = self.goods.iter().any(|goods| goods.weight.is_some());
        let mut assumes = false;
        for bin in &mut self.bins {
            let mut of_preset = |kilograms| {
                assumes |= name.is_none() && is_weighed;
                weight_in(kilograms, name)
            };
            let payload = bin.preset.and_then(|(preset, _)| preset.max_weight);
            if bin.max_weight.or(self.terms.max_weight).is_none() {
                bin.max_weight = payload.map(|payload| of_preset(Decimal::new(payload.into(), 0)));
            }
            if bin.has_presets_axles {
                bin.fittings.limits_mut().for_each(|limit| *limit = of_preset(limit.0));
            }
        }
        if assumes {
            self.note(format!(
                "the weights were taken to be in kg, like the preset's payload; if they are not, give their unit{}",
                as_in("--weight-unit lb")
            ));
        }
        let Some((named, name)) = named.zip(name) else { return };
        let convert = |mass: &mut Mass, otherwise: Option<&str>| {
            mass.0 = converted_weight(mass.0, mass.1.or(otherwise).unwrap_or(named), name);
        };
        let written =
            self.goods.iter_mut().flat_map(|goods| [&mut goods.weight, &mut goods.max_load]);
        written.flatten().for_each(|mass| convert(mass, self.declared_weight_unit));
        let limits = self.bins.iter_mut().map(|bin| &mut bin.max_weight);
        limits.chain([&mut self.terms.max_weight]).flatten().for_each(|mass| convert(mass, None));
        let axles = self.bins.iter_mut().flat_map(|bin| bin.fittings.limits_mut());
        axles.for_each(|mass| convert(mass, None));
    }

    fn weight_unit(&mut self) -> Unit {
        let largest = Decimal::new(LARGEST as u128, 0);
        // A conversion may have taken a weight past the limit.
        for Mass(amount, _) in self.goods.iter_mut().filter_map(|goods| goods.weight.as_mut()) {
            *amount = if amount.rank() > largest.rank() { largest } else { *amount };
        }
        let weights = self.goods.iter().filter_map(|goods| goods.weight);
        let loads = self.goods.iter().map(|goods| goods.max_load);
        let limits = self.limits();
        let all = (weights.map(|mass| (mass.0, LARGEST)))
            .chain(loads.chain(limits).flatten().map(|mass| (mass.0, LARGEST_LIMIT)));
        let unit = common_unit(all.clone());
        rounding("weights", all.map(|(amount, _)| amount), unit)
            .into_iter()
            .for_each(|note| self.note(note));
        unit
    }

    /// The step of values, and the power of ten that takes a volume to it.
    fn value_unit(&mut self, unit: Unit) -> (Unit, u32) {
        let values = self.goods.iter().filter_map(|goods| goods.value);
        let own = common_unit(values.clone().map(|value| (value, LARGEST)));
        if [0, self.items.len()].contains(&values.clone().count()) {
            return (own, 0);
        }
        let decimals = own.decimals.max(3 * unit.decimals);
        let power = decimals - 3 * unit.decimals;
        let volumes =
            self.items.iter().map(|item| volume(item.sides.map(|side| side.length(unit))));
        let mut steps = (values.map(|value| value.wide_steps(decimals)))
            .chain(volumes.map(|volume| volume * 10_i128.pow(power)));
        if steps.all(|steps| steps <= LARGEST_VALUE) {
            return (Unit { decimals }, power);
        }
        let cause = "values and volumes differ too much to be compared; give every item a value";
        self.source.value_complaints.push(crate::Complaint::new(cause));
        self.note(format!("{cause}; all values were left aside"));
        self.goods.iter_mut().for_each(|goods| goods.value = None);
        Default::default()
    }
}
