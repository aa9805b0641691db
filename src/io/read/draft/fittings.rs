//! Gives each bin its door, axles, balance and obstacles, and refuses those that make no sense in it.

use super::presets::fittings_of;
use super::{Draft, Owner};
use crate::Complaint;
use crate::io::decimal::Decimal;
use crate::io::read::fittings::{FittingCells, Flaw, Span, WrittenFittings};
use crate::io::read::measure::converted;
use crate::io::read::precision::Side;
use crate::model::*;

impl WrittenFittings {
    /// The limits of the axles must be in the instance's unit by now.
    pub(super) fn in_steps(&self, unit: Unit, weight_unit: Unit) -> Fittings {
        let length = |span: Span| span.length(unit);
        let door = Door {
            opening: self.opening.flatten().map(|sides| sides.map(length)),
            reach: self.reach.flatten().map(length),
        };
        let axle = |(at, max): (Span, super::Mass)| Axle {
            at: length(at),
            max: max.0.steps(weight_unit.decimals).0,
        };
        let obstacle =
            |[at, size]: &[[Span; 3]; 2]| Obstacle { at: at.map(length), size: size.map(length) };
        Fittings {
            door: (self.has_door == Some(true)).then_some(door),
            axles: self.axles.flatten().map(|axles| axles.map(axle)),
            balance: self.balance.flatten(),
            obstacles: self.obstacles.iter().flatten().map(obstacle).collect(),
        }
    }

    fn is_bare(&self) -> bool {
        self.in_steps(Unit::default(), Unit::default()).is_bare()
    }
}

impl Draft {
    /// For the lengths of the bin that was begun last, unless it has a unit of its own.
    pub fn assume_bin_unit(&mut self, unit: Option<&'static str>) {
        if let Some(bin) = self.bins.last_mut() {
            bin.unit = bin.unit.or(unit);
        }
    }

    /// For the bin that was begun last, in this unit or else in its own. What it was given before stays.
    pub fn fit_bin(&mut self, cells: FittingCells, unit: Option<&'static str>) {
        let (mut fittings, faults) = WrittenFittings::read(cells);
        self.refuse_flaws(self.bins.len() - 1, faults);
        if let Some(bin) = self.bins.last_mut() {
            fittings
                .spans()
                .into_iter()
                .for_each(|(_, span)| span.unit = span.unit.or(unit).or(bin.unit));
            bin.fittings = bin.fittings.clone().or(&fittings);
        }
    }

    /// For every bin: the user's word goes before a bin's own, and the file's after it.
    pub fn fit_all_bins(&mut self, cells: FittingCells, is_by_user: bool) {
        let (fittings, faults) = WrittenFittings::read(cells);
        for (key, Flaw { part, cause }) in faults {
            self.refuse(Complaint { field: Some(key), part, ..Complaint::new(cause) });
        }
        self.shared_fittings[usize::from(!is_by_user)] = fittings;
    }

    /// Settles what each bin has, in the unit of the sizes. Gives all the lengths.
    pub(super) fn resolve_fittings(&mut self, unit: Option<&'static str>) -> Vec<Side> {
        let mut shared = std::mem::take(&mut self.shared_fittings);
        if self.bins.is_empty() && !shared.iter().all(WrittenFittings::is_bare) {
            self.note("there is no bin, so no door, axles, balance or obstacles were used".into());
        }
        // Beside bins with walls, a door for all is meant for those alone.
        let has_walls = self.bins.iter().any(|bin| !bin.is_pallet);
        let doors = shared.each_ref().map(|each| each.has_door);
        let mut sides = Vec::new();
        for index in 0..self.bins.len() {
            let bin = &mut self.bins[index];
            for (each, door) in shared.iter_mut().zip(doors) {
                each.has_door = door.filter(|_| !(bin.is_pallet && has_walls));
            }
            let mut fittings = shared[0].clone().or(&bin.fittings).or(&shared[1]);
            if let Some(((preset, _), unit)) = bin.preset.zip(unit) {
                let mut own = fittings_of(preset, bin.sides, unit);
                own.has_door = own.has_door.filter(|_| !bin.is_pallet);
                bin.has_presets_axles = fittings.axles.is_none();
                if !preset.obstacles.is_empty() && fittings.obstacles.iter().flatten().count() > 0 {
                    let name = preset.name;
                    self.note(format!(
                        "the obstacles that were given replace those of the preset \"{name}\""
                    ));
                }
                fittings = fittings.or(&own);
            }
            if fittings.has_door != Some(true) {
                (fittings.opening, fittings.reach) = (None, None);
            }
            for (key, span) in fittings.spans() {
                match in_unit(*span, unit) {
                    Ok(side) => span.side = side,
                    Err(cause) => {
                        let cause = format!("a length of the {key} {cause}");
                        self.complain_about(Owner::Bin(index), Some(key), &cause);
                        break;
                    }
                }
                sides.push(span.side);
            }
            self.bins[index].fittings = fittings;
        }
        sides
    }

    pub(super) fn check_fittings(&mut self, unit: Unit) {
        for index in 0..self.bins.len() {
            let bin = &self.bins[index];
            let (size, is_pallet) = (bin.sides.map(|side| side.length(unit)), bin.is_pallet);
            let fittings = bin.fittings.in_steps(unit, Unit::default());
            self.refuse_flaws(index, faults(&fittings, size, is_pallet, unit));
        }
    }

    fn refuse_flaws(&mut self, bin: usize, flaws: Vec<(&'static str, Flaw)>) {
        for (key, Flaw { part, cause }) in flaws {
            self.refuse(Complaint { part, ..self.complaint(Owner::Bin(bin), Some(key), &cause) });
        }
    }

    pub(super) fn has_fittings(&self) -> bool {
        self.bins.iter().any(|bin| !bin.fittings.is_bare())
    }
}

fn in_unit(span: Span, unit: Option<&str>) -> Result<Side, String> {
    match (span.unit, unit) {
        (Some(_), None) => Err("has a unit, but the sizes have none".into()),
        (Some(own), Some(unit)) if own != unit && span.side.value() != Decimal::default() => {
            Side::new(converted(span.side.value(), own, unit))
        }
        _ => Ok(span.side),
    }
}

/// A side of zero is the open one of a strip, and holds anything.
fn faults(
    fittings: &Fittings,
    size: Size,
    is_pallet: bool,
    unit: Unit,
) -> Vec<(&'static str, Flaw)> {
    let mut faults = Vec::new();
    let exceeds = |length: Length, axis: Axis| size[axis] > 0 && length > size[axis];
    let show = |length: Length| unit.number(length);
    if fittings.door.is_some() && is_pallet {
        let cause = "a pallet has no walls, so it cannot have a door";
        faults.push(("door", String::from(cause).into()));
    } else if let Some([width, height]) = fittings.door.and_then(|door| door.opening) {
        let opening = format!("the door's opening of {} × {}", show(width), show(height));
        if exceeds(width, Y) || exceeds(height, Z) {
            let end = format!("{} × {}", show(size[Y]), show(size[Z]));
            let part = format!("size.{}", usize::from(!exceeds(width, Y)));
            faults.push((
                "door",
                Flaw::at(part, format!("{opening} is larger than the bin's end, {end}")),
            ));
        } else if width == 0 || height == 0 {
            faults.push(("door", format!("{opening} is too fine beside the longest side").into()));
        }
    }
    if let Some([first, _]) = fittings.axles.filter(|[first, second]| first.at == second.at) {
        let cause = format!("both axles are at {}; they must be in two places", show(first.at));
        faults.push(("axles", Flaw::at("1.at".into(), cause)));
    }
    for (index, obstacle) in fittings.obstacles.iter().enumerate() {
        let is_outside = |&axis: &Axis| obstacle.at[axis] < 0 || exceeds(obstacle.end(axis), axis);
        let cause = match AXES.into_iter().find(is_outside) {
            Some(axis) => format!(
                "is not inside the bin: along {} it goes from {} to {}, and the bin from 0 to {}",
                AXIS_NAMES[axis],
                show(obstacle.at[axis]),
                show(obstacle.end(axis)),
                show(size[axis])
            ),
            None if obstacle.size.contains(&0) => "is too fine beside the longest side".into(),
            None => continue,
        };
        faults.push((
            "obstacles",
            Flaw::at(index.to_string(), format!("obstacle {} {cause}", index + 1)),
        ));
    }
    faults
}
