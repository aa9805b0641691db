//! A preset's door, axles and obstacles in the units of an instance.

use super::Mass;
use super::bins::{in_steps, listed_side};
use crate::io::decimal::Decimal;
use crate::io::presets::{Preset, presets};
use crate::io::read::amount::converted_weight;
use crate::io::read::fittings::{Span, WrittenFittings};
use crate::io::read::precision::Side;
use crate::model::*;

/// A preset's limit in another unit, rounded down. Weights without a unit are taken for kg.
pub fn weight_in(kilograms: Decimal, name: Option<&'static str>) -> Mass {
    let weight = converted_weight(kilograms, "kg", name.unwrap_or("kg"));
    let decimals = if name == Some("t") { 3 } else { 0 };
    Mass(Decimal::new(weight.steps(decimals).0 as u128, -(decimals as i32)), name)
}

/// An opening is rounded down and an obstacle outwards, and neither goes beyond the bin's `sides`,
/// whose height may have been chosen. The axles' limits are still in kg.
pub fn fittings_of(preset: &Preset, sides: [Side; 3], unit: &str) -> WrittenFittings {
    let [down, nearest, up] = [0, 1, 2]
        .map(|halves| move |mm: f64| in_steps(Decimal::new(mm as u128, 0), "mm", unit, halves));
    let span = |(steps, exponent): (u128, i32)| Span {
        side: Side::new(Decimal::new(steps, exponent)).unwrap_or_default(),
        ..Span::default()
    };
    let within = |length: Span, axis: Axis| match sides[axis] {
        side if side.value().rank() < length.side.value().rank() => Span { side, ..length },
        _ => length,
    };
    let opening = |[width, height]: [f64; 2]| [span(down(width)), within(span(down(height)), Z)];
    let axle = |axle: crate::AxleSpec| {
        (span(nearest(axle.at)), Mass(Decimal::new(axle.max as u128, 0), None))
    };
    let obstacle = |&crate::ObstacleSpec { at, size }: &crate::ObstacleSpec| {
        let side = |axis: Axis| {
            let wall = nearest(preset.size[axis] as f64);
            let (end, exponent) = up(at[axis] + size[axis]).min(wall);
            within(span((end - down(at[axis]).0, exponent)), axis)
        };
        [at.map(|mm| span(down(mm))), AXES.map(side)]
    };
    WrittenFittings {
        has_door: preset.door.map(|_| true),
        opening: preset.door.map(|door| door.size.map(opening)),
        axles: preset.axles.map(|axles| Some(axles.map(axle))),
        obstacles: Some(preset.obstacles.iter().map(obstacle).collect()),
        ..WrittenFittings::default()
    }
}

impl Instance {
    /// Without the doors and axles that presets once lacked, if it has any of them. They are known
    /// by their figures, since an instance that is written out no longer names its presets.
    pub(crate) fn with_bare_presets(&self) -> Option<Self> {
        let Rules { length_name, weight_name, weight_unit, .. } = self.rules;
        let (name, mut former) = (length_name?, self.clone());
        let side = |length: Length| {
            Side::new(Decimal::new(length as u128, -(self.unit.decimals as i32)))
                .unwrap_or_default()
        };
        for kind in &mut former.rules.bins {
            for preset in presets().iter().filter(|preset| preset.was_bare) {
                let has_its = |axis: Axis| {
                    listed_side(preset, axis, name)
                        .is_ok_and(|own| own.length(self.unit) == kind.size[axis])
                };
                if !(has_its(X) && has_its(Y)) {
                    continue;
                }
                let mut gained = fittings_of(preset, kind.size.map(side), name);
                gained.limits_mut().for_each(|limit| *limit = weight_in(limit.0, weight_name));
                let gained = gained.in_steps(self.unit, weight_unit);
                if kind.fittings.door.take_if(|door| Some(*door) == gained.door).is_some() {
                    kind.entry = Entry::of(kind.size, self.unit, length_name);
                }
                kind.fittings.axles.take_if(|axles| Some(*axles) == gained.axles);
            }
        }
        (former.rules != self.rules).then_some(former)
    }
}
