//! The bin, or the kinds of bin, each given by its sides or by the name of a preset.

use super::goods::{Mass, cell, filled, limit, read_mass, read_price};
use super::terms::read_unit;
use super::{Draft, LONGEST_NAME, Owner};
use crate::io::decimal::Decimal;
use crate::io::presets::{Preset, presets};
use crate::io::read::fittings::WrittenFittings;
use crate::io::read::measure::{Written, converted, three_sides, without_unit};
use crate::io::read::precision::Side;
use crate::model::*;
use crate::spelling::{advice, quoted};

pub const MOST_KINDS: usize = 1000;

/// What a kind of bin says beside its size, as it was written. What is left out is empty.
#[derive(Clone, Copy, Default)]
pub struct BinCells<'a> {
    pub max_weight: &'a str,
    pub cost: &'a str,
    pub count: &'a str,
}

/// The height that was chosen for a pallet's load, and the unit written beside it.
type Height = (Side, Option<&'static str>);

#[derive(Clone, Default)]
pub struct DraftBin {
    pub name: Option<String>,
    pub sides: [Side; 3],
    pub preset: Option<(&'static Preset, Option<Height>)>,
    pub max_weight: Option<Mass>,
    pub cost: Option<Decimal>,
    pub count: Option<usize>,
    pub is_pallet: bool,
    /// Of its lengths, if it has one of its own.
    pub unit: Option<&'static str>,
    pub fittings: WrittenFittings,
    /// Its axles, if it has any, are those of its preset.
    pub has_presets_axles: bool,
}

/// A length in the steps that matter in the new unit, and their power of ten. With 0, 1 or 2
/// `halves` it is rounded down, to the nearest, or up.
pub fn in_steps(length: Decimal, from: &str, to: &str, halves: u128) -> (u128, i32) {
    let decimals = match to {
        "cm" | "in" => 1,
        "dm" | "ft" => 2,
        "m" | "yd" => 3,
        _ => 0,
    };
    let [from, to] = [from, to].map(|unit| microns_in(unit).unwrap_or(1) as u128);
    let microns = Decimal::new(length.digits * from, length.exponent).steps(decimals).0 as u128;
    ((microns + (halves * to / 2).min(to - 1)) / to, -(decimals as i32))
}

fn rounded(length: Decimal, from: &str, to: &str) -> Result<Side, String> {
    let (steps, exponent) = in_steps(length, from, to, 1);
    Side::new(Decimal::new(steps, exponent))
}

pub fn listed_side(preset: &Preset, axis: Axis, unit: &str) -> Result<Side, String> {
    rounded(Decimal::new(preset.size[axis] as u128, 0), "mm", unit)
}

fn exact_side(preset: &Preset, axis: Axis, unit: &str) -> Result<Side, String> {
    Side::new(converted(Decimal::new(preset.microns[axis].into(), 0), "µm", unit))
}

impl Instance {
    /// With each pallet in inches cut to whole millimetres, which is how older results have it.
    pub(crate) fn with_rounded_pallets(&self) -> Option<Self> {
        let name = self.rules.length_name?;
        let preset = presets().iter().find(|preset| preset.is_in_inches())?;
        let floor = |side: fn(&Preset, Axis, &str) -> Result<Side, String>| {
            let length = |axis| Some(side(preset, axis, name).ok()?.length(self.unit));
            length(X).zip(length(Y))
        };
        let (exact, (x, y)) = (floor(exact_side)?, floor(listed_side)?);
        let mut former = self.clone();
        for kind in
            former.rules.bins.iter_mut().filter(|kind| (kind.size[X], kind.size[Y]) == exact)
        {
            kind.size = [x, y, kind.size[Z]];
        }
        former.bin = former.rules.bins.first().map(|kind| kind.size);
        (former.rules != self.rules).then_some(former)
    }
}

impl Draft {
    /// The only bin. Comes before any item.
    pub fn set_bin(&mut self, size: Written) {
        self.begin_bin("");
        self.size_bin(size, "");
    }

    pub fn begin_bin(&mut self, name: &str) {
        let name: String = name.trim().chars().take(LONGEST_NAME).collect();
        self.bins
            .push(DraftBin { name: (!name.is_empty()).then_some(name), ..DraftBin::default() });
    }

    /// Gives the bin that was begun last its sides, which may have a unit of their own.
    pub fn size_bin(&mut self, size: Written, unit: &str) {
        let unit = cell("unit", unit, read_unit);
        let unit = unit.inspect_err(|cause| self.complain(Some("unit"), cause)).unwrap_or_default();
        let index = self.bins.len() - 1;
        self.bins[index].unit = unit;
        match size {
            Written::Together(text, _) if three_sides(text).is_none() => {
                self.name_preset(index, text)
            }
            _ => self.bins[index].sides = self.read_size(size, unit),
        }
    }

    fn name_preset(&mut self, index: usize, text: &str) {
        let (name, height) =
            text.split_once(':').map_or((text, None), |(a, b)| (a, Some(b.trim())));
        let Some(preset) =
            presets().iter().find(|each| each.name.eq_ignore_ascii_case(name.trim()))
        else {
            let mut cause = format!("the size {} is not three sides, as in 60x40x50", quoted(text));
            if name.contains(|c: char| c.is_alphabetic() && c != 'x') {
                let names: Vec<_> = presets().iter().map(|each| each.name).collect();
                cause += &format!(", nor the name of a preset; {}", advice(name, &names));
            }
            return self.complain(Some("size"), &cause);
        };
        let height = cell("height", height.unwrap_or_default(), |text| {
            let (number, unit) = without_unit(text);
            Ok((Side::new(self.style.read(number, false)?)?, unit))
        });
        let height = height.inspect_err(|cause| self.complain(Some("height"), cause));
        let bin = &mut self.bins[index];
        bin.preset = Some((preset, height.unwrap_or_default()));
        bin.is_pallet = preset.pallet;
        bin.name.get_or_insert_with(|| preset.name.into());
    }

    /// Completes the bin that was begun last.
    pub fn fill_bin(&mut self, cells: BinCells) {
        let style = &mut Self::typed_style();
        let max_weight =
            cell("max weight", limit(cells.max_weight), |text| read_mass(text, style, None));
        let cost = cell("cost", filled(cells.cost), |text| read_price(text, style));
        let count = cell("count", limit(cells.count), |text| self.read_count(text.trim(), "bins"));
        let max_weight = max_weight.inspect_err(|cause| self.complain(Some("max_weight"), cause));
        let cost = cost.inspect_err(|cause| self.complain(Some("cost"), cause));
        let count = count.inspect_err(|cause| self.complain(Some("count"), cause));
        if let Some(bin) = self.bins.last_mut() {
            bin.max_weight = max_weight.unwrap_or_default();
            (bin.cost, bin.count) = (cost.unwrap_or_default(), count.unwrap_or_default());
        }
    }

    /// Says whether the bin that was begun last is a pallet.
    pub fn set_pallet(&mut self, text: &str) {
        match (text.parse(), self.bins.last_mut()) {
            (Ok(is_pallet), Some(bin)) => bin.is_pallet = is_pallet,
            _ => {
                let cause = format!("\"pallet\" is {}, not true or false", quoted(text));
                self.complain(Some("pallet"), &cause);
            }
        }
    }

    /// Gives presets their sides, now that the unit is known.
    pub(super) fn resolve_presets(&mut self, unit: Option<&'static str>) {
        for index in 0..self.bins.len() {
            let Some((preset, height)) = self.bins[index].preset else { continue };
            let Some(unit) = unit else {
                let cause = format!(
                    "the preset \"{}\" needs the unit of the boxes' sizes; give it as in --unit cm, or \"unit\": \"cm\"",
                    preset.name
                );
                return self.complain_about(Owner::Bin(index), Some("size"), &cause);
            };
            let side = |axis: Axis| match height.filter(|_| axis == Z) {
                Some((side, Some(own))) if own != unit => rounded(side.value(), own, unit),
                Some((side, _)) => Ok(side),
                None if axis != Z && preset.is_in_inches() => exact_side(preset, axis, unit),
                None => listed_side(preset, axis, unit),
            };
            match AXES.map(side) {
                [Ok(x), Ok(y), Ok(z)] => self.bins[index].sides = [x, y, z],
                _ => self.complain_about(
                    Owner::Bin(index),
                    Some("height"),
                    "the height is out of range",
                ),
            }
            if preset.pallet && height.is_none() {
                let (name, height) = (preset.name, self.bins[index].sides[Z].value());
                self.note(format!(
                    "the load on a pallet may be {height} {unit} high; choose another height as in {name}:{height}"
                ));
            }
        }
    }
}
