//! From a draft to an instance: one step for all sides, and the turns of each item.

use super::{Draft, DraftItem, MOST_COMPLAINTS, Owner};
use crate::io::read::precision::{Side, coarsest_unit, finest_unit};
use crate::io::{decimal::Decimal, rotation};
use crate::model::*;
use crate::{Complaint, Error};

impl Draft {
    pub(super) fn finish_one(mut self) -> Result<Instance, Error> {
        let turns = self.turns.unwrap_or(Turns::NONE);
        let length_name = self.length_unit();
        self.resolve_presets(length_name);
        self.convert_tolerance(length_name);
        let fitted = self.resolve_fittings(length_name);
        self.check_weights();
        let lengths = || self.sides().map(|(.., side)| side).chain(fitted.iter().copied());
        let finest = finest_unit(lengths());
        let unit = coarsest_unit(lengths().chain(self.terms.tolerance), finest);
        self.check_turns(turns);
        self.check_precision(finest);
        if self.complaints.iter().all(|complaint| complaint.item.is_some()) {
            self.check_fittings(unit);
        }
        if !self.complaints.is_empty() {
            if !self.has_room(&self.complaints) {
                self.complaints.push(Complaint::new("the rest of the file was not read"));
            }
            return Err(Error::Input(self.complaints));
        }
        let rules = self.rules(unit, length_name);
        let rounding = self.rounding(unit, finest).or_else(|| {
            let words = "the lengths of doors, axles and obstacles were rounded";
            let is_rounded = fitted.iter().any(|side| side.is_rounded(unit));
            is_rounded.then(|| format!("{words}; sizes are kept to steps of {}", step(finest)))
        });
        self.source.is_rounded = rounding.is_some();
        self.source.notes.extend(self.style.note.into_iter().chain(rounding));
        let size = |sides: [Side; 3]| sides.map(|side| side.length(unit));
        let item = |(DraftItem { sides, count, name }, &own)| Item {
            size: size(sides),
            count,
            name,
            turns: turns.and(own),
        };
        let items = self.items.into_iter().zip(&self.source.own_turns).map(item).collect();
        let Self { name, bins, source, .. } = self;
        let bin = bins.first().map(|bin| size(bin.sides));
        Ok(Instance { name, unit, bin, turns, items, rules, source })
    }

    /// Every side with its owner and its axis, in the order of reading.
    fn sides(&self) -> impl Iterator<Item = (Owner, Axis, Side)> {
        let bins = self.bins.iter().enumerate().map(|(index, bin)| (Owner::Bin(index), bin.sides));
        let items = (0..).zip(&self.items).map(|(index, item)| (Owner::Item(index), item.sides));
        bins.chain(items).flat_map(|(owner, sides)| AXES.map(|axis| (owner, axis, sides[axis])))
    }

    fn side_name(&self, owner: Owner, axis: Axis) -> &'static str {
        let names_it = self.is_typed || matches!(owner, Owner::Item(_));
        if names_it { self.side_names[axis] } else { SIDE_NAMES[axis] }
    }

    fn check_turns(&mut self, turns: Turns) {
        let rotation = rotation::name(turns).unwrap_or_default();
        for index in 0..self.items.len() {
            let allowed = turns.and(self.source.own_turns[index]);
            if allowed.sizes([1, 2, 3]).next().is_none() && self.wants_more() {
                let cause = format!(
                    "no turn is left: \"vertical\" rules out every side that the rotation \
                     (\"{rotation}\", or the item's own) lets stand vertical"
                );
                self.complain_about(Owner::Item(index), Some("vertical"), &cause);
            }
        }
    }

    fn check_precision(&mut self, finest: Unit) {
        let spoilt = self.sides().filter(|(.., side)| side.is_spoilt(finest));
        for (owner, axis, side) in spoilt.take(MOST_COMPLAINTS).collect::<Vec<_>>() {
            let (name, value, step) = (self.side_name(owner, axis), side.value(), step(finest));
            let cause = format!(
                "the {name} {value} is too fine: beside the longest side, sizes are kept to steps of {step}"
            );
            self.complain_about(owner, Some(SIDE_NAMES[axis]), &cause);
        }
    }

    /// The note on the sizes that were rounded, if any were.
    fn rounding(&self, unit: Unit, finest: Unit) -> Option<String> {
        let mut rounded = self.sides().filter(|(.., side)| side.is_rounded(unit));
        let (owner, axis, side) = rounded.next()?;
        let written = self.first_noisy.clone().filter(|_| side.was_noisy);
        let written = written.unwrap_or_else(|| side.value().to_string());
        let others = match rounded.count() {
            0 => String::new(),
            1 => ", and 1 more size likewise".into(),
            more => format!(", and {more} more sizes likewise"),
        };
        let (label, name) = (self.label(owner), self.side_name(owner, axis));
        let (kept, step) = (unit.number(side.length(unit)), step(finest));
        Some(format!(
            "{label}: the {name} {written} was rounded to {kept}{others}; sizes are kept to steps of {step}"
        ))
    }
}

fn step(unit: Unit) -> Decimal {
    Decimal::new(1, -(unit.decimals as i32))
}
