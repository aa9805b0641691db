//! Puts a saved packing on whole numbers without changing what touches and what overlaps.
//!
//! Another program's coordinates may be finer than the instance's step. But all sizes are whole
//! steps, so only the *order* of the coordinates' fractions matters. With K distinct fractions,
//! each step is cut into K parts, and the i-th smallest fraction becomes i of them.
//! Areas of contact, reaches and moments need true lengths, so under such rules a part is a decimal place.

use super::{Saved, SavedBox};
use crate::io::decimal::{Decimal, MOST_DIGITS};
use crate::io::json::Value;
use crate::io::read::denoised;
use crate::model::*;
use crate::spelling::quoted;
use crate::verify::{self, Fault};

use std::collections::BTreeSet;

/// No container is longer, in parts of a step, so sums of coordinates cannot overflow.
const FARTHEST: Length = 1 << 61;

/// No side is longer, in parts of a step, where areas and shares of them are computed.
const LONGEST_SUPPORTED: Length = 100_000_000_000_000;

pub struct Grid {
    /// The parts into which a step is cut.
    pub parts: Length,
    /// In parts of a step.
    pub packing: Packing,
}

fn decimal(value: Value) -> Result<Decimal, String> {
    let text = value.text();
    match Decimal::parse(text.trim()) {
        Some(number) if !number.is_cut => Ok(number),
        Some(_) => Err(format!("{} has more than {MOST_DIGITS} digits", quoted(&text))),
        None => Err(format!("{} is not a number", quoted(&text))),
    }
}

fn try_each(values: [Value; 3], read: impl Fn(Axis, Decimal) -> Length) -> Result<Size, String> {
    let [x, y, z] = AXES.map(|axis| decimal(values[axis]).map(|number| read(axis, number)));
    Ok([x?, y?, z?])
}

/// The whole steps in a size, or zero, which no item has. If the instance's sizes were rounded, a
/// result may repeat them as they were written.
fn whole_steps(size: Decimal, instance: &Instance) -> Length {
    let is_rounded = instance.source.is_rounded;
    let (steps, rest) =
        if is_rounded { denoised(size) } else { size }.steps(instance.unit.decimals);
    if !size.is_negative && steps <= MAX_SIDE && (is_rounded || rest.digits == 0) {
        steps
    } else {
        0
    }
}

/// The decimal places below a step that a result uses, unless they are too many for exact areas.
fn places(finest: u32, instance: &Instance) -> Result<u32, String> {
    let sizes = instance.items.iter().map(|item| item.size).chain(instance.bin);
    let sizes = sizes.chain(instance.rules.bins.iter().map(|kind| kind.size));
    let axles = instance.rules.bins.iter().filter_map(|kind| kind.fittings.axles).flatten();
    let reaches = instance.rules.bins.iter().filter_map(|kind| kind.fittings.door?.reach);
    let lengths = sizes.flatten().chain(axles.map(|axle| axle.at.abs())).chain(reaches);
    let longest = lengths.fold(instance.rules.tolerance.max(1), Length::max);
    match (LONGEST_SUPPORTED / longest).ilog10() {
        most if finest <= most => Ok(finest),
        most => Err(format!(
            "the places have too many digits for the rules to be checked exactly; the limit is {} decimals",
            most + instance.unit.decimals
        )),
    }
}

impl Grid {
    pub(super) fn new(saved: &Saved, instance: &Instance) -> Result<Self, String> {
        let decimals = instance.unit.decimals;
        let mut fractions = BTreeSet::from([Decimal::default().rank()]);
        let mut finest = 0;
        for container in &saved.containers {
            for value in container.boxes.iter().flat_map(|each| each.at).chain(container.size) {
                let rest = decimal(value)?.steps(decimals).1;
                fractions.insert(rest.rank());
                finest = finest.max(rest.exponent.unsigned_abs());
            }
        }
        let fractions = Vec::from_iter(fractions);
        let rules = &instance.rules;
        let is_fitted = rules.bins.iter().any(|kind| !kind.fittings.is_bare());
        let places = if rules.forbids_floating() || is_fitted {
            Some(places(finest, instance)?)
        } else {
            None
        };
        let parts = places.map_or(fractions.len() as Length, |places| 10_i64.pow(places));
        let coordinate = |number: Decimal| {
            let (steps, rest) = number.steps(decimals);
            let part = match places {
                Some(places) => rest.steps(places).0,
                None => fractions.partition_point(|&fraction| fraction < rest.rank()) as Length,
            };
            if number.is_negative { -1 } else { steps.saturating_mul(parts).saturating_add(part) }
        };
        let kinds =
            if saved.problem == Problem::Box { Vec::new() } else { instance.kinds(saved.problem) };
        let side = |axis: Axis, number| match whole_steps(number, instance) {
            steps @ 1.. if kinds.iter().any(|kind| kind.size[axis] == steps) => steps * parts,
            _ => coordinate(number).min(FARTHEST),
        };
        let placement = |&SavedBox { item, at, size }: &SavedBox| {
            let size = try_each(size, |_, number| whole_steps(number, instance) * parts)?;
            let at = try_each(at, |_, number| coordinate(number).min(FARTHEST))?;
            Ok::<_, String>(Placement {
                piece: Piece { id: 0, item, size, turns: Turns::NONE },
                at,
            })
        };
        let mut packing = Packing::new();
        for container in &saved.containers {
            let size = try_each(container.size, side)?;
            if !saved.problem.has_closed_bins() && size.contains(&FARTHEST) {
                return Err("a container is too long to be checked exactly".into());
            }
            let boxes = container.boxes.iter().map(placement).collect::<Result<_, _>>()?;
            let has_the_size = |kind: &BinKind| kind.size.map(|side| side * parts) == size;
            let stated = container.kind.filter(|_| !instance.rules.bins.is_empty());
            let kind = stated
                .map(|kind| kind as usize)
                .or(kinds.iter().position(has_the_size))
                .unwrap_or(0);
            packing.push(Container { boxes, kind, ..Container::new(size) });
        }
        Ok(Self { parts, packing })
    }

    /// An axis along which the first container differs from the bin.
    pub fn changed_axis(&self, instance: &Instance) -> Option<Axis> {
        let (size, bin) = (self.packing.first()?.size, instance.bin?);
        AXES.into_iter().rfind(|&axis| size[axis] != bin[axis] * self.parts)
    }

    pub fn check(&self, instance: &Instance, problem: Problem, open: Axis) -> Result<(), Fault> {
        let mut instance = instance.as_posed(problem, open);
        if self.parts > 1 {
            let Instance { items, bin, rules, .. } = instance.to_mut();
            rules.tolerance *= self.parts;
            rules.bins.iter_mut().for_each(|kind| kind.fittings.scale(self.parts));
            // Volumes in parts of a step could overflow, and no value is asked for here.
            rules.goods.resize(items.len(), Goods::PLAIN);
            rules.goods.iter_mut().for_each(|goods| goods.value = Some(0));
            let sizes = items.iter_mut().map(|item| &mut item.size).chain(bin);
            let sizes = sizes.chain(rules.bins.iter_mut().map(|kind| &mut kind.size));
            sizes.flatten().for_each(|side| *side *= self.parts);
        }
        if let (Problem::Box, [only]) = (problem, &self.packing[..]) {
            // As one bin of its own size, since its volume in parts of a step may overflow.
            let Instance { bin, rules, .. } = instance.to_mut();
            (*bin, rules.max_weight) = (Some(only.size), rules.weight_limit(0));
            rules.bins.clear();
            return verify::check(&instance, Problem::Bins, open, &self.packing).map(drop);
        }
        verify::check(&instance, problem, open, &self.packing).map(drop)
    }
}
