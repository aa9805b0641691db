//! Puts a saved packing on whole numbers without changing what touches and what overlaps.
//!
//! Another program's coordinates may be finer than the instance's step. But all sizes are whole
//! steps, so only the *order* of the coordinates' fractions matters. With K distinct fractions,
//! each step is cut into K parts, and the i-th smallest fraction becomes i of them.

use super::{Saved, SavedBox};
use crate::io::decimal::{Decimal, MOST_DIGITS};
use crate::io::json::Value;
use crate::io::read::denoised;
use crate::model::*;
use crate::spelling::quoted;
use crate::verify::{self, Fault};
use std::borrow::Cow;
use std::collections::BTreeSet;

/// No container is longer, in parts of a step, so sums of coordinates cannot overflow.
const FARTHEST: Length = 1 << 61;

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

impl Grid {
    pub(super) fn new(saved: &Saved, instance: &Instance) -> Result<Self, String> {
        let decimals = instance.unit.decimals;
        let mut fractions = BTreeSet::from([Decimal::default().rank()]);
        for container in &saved.containers {
            for value in container.boxes.iter().flat_map(|each| each.at).chain(container.size) {
                fractions.insert(decimal(value)?.steps(decimals).1.rank());
            }
        }
        let fractions = Vec::from_iter(fractions);
        let parts = fractions.len() as Length;
        let coordinate = |number: Decimal| {
            let (steps, rest) = number.steps(decimals);
            let part = fractions.partition_point(|&fraction| fraction < rest.rank()) as Length;
            if number.is_negative { -1 } else { steps.saturating_mul(parts).saturating_add(part) }
        };
        let bin = instance.bin.filter(|_| saved.problem != Problem::Box);
        let side = |axis: Axis, number| match whole_steps(number, instance) {
            steps @ 1.. if bin.is_some_and(|bin| bin[axis] == steps) => steps * parts,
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
            if saved.problem != Problem::Bins && size.contains(&FARTHEST) {
                return Err("a container is too long to be checked exactly".into());
            }
            let boxes = container.boxes.iter().map(placement).collect::<Result<_, _>>()?;
            packing.push(Container { boxes, ..Container::new(size) });
        }
        Ok(Self { parts, packing })
    }

    /// An axis along which the first container differs from the bin.
    pub fn changed_axis(&self, instance: &Instance) -> Option<Axis> {
        let (size, bin) = (self.packing.first()?.size, instance.bin?);
        AXES.into_iter().rfind(|&axis| size[axis] != bin[axis] * self.parts)
    }

    pub fn check(&self, instance: &Instance, problem: Problem, open: Axis) -> Result<(), Fault> {
        let mut instance = Cow::Borrowed(instance);
        if self.parts > 1 {
            let Instance { items, bin, .. } = instance.to_mut();
            let sizes = items.iter_mut().map(|item| &mut item.size).chain(bin);
            sizes.flatten().for_each(|side| *side *= self.parts);
        }
        if let (Problem::Box, [only]) = (problem, &self.packing[..]) {
            // As one bin of its own size, since its volume in parts of a step may overflow.
            instance.to_mut().bin = Some(only.size);
            return verify::check(&instance, Problem::Bins, open, &self.packing).map(drop);
        }
        verify::check(&instance, problem, open, &self.packing).map(drop)
    }
}
