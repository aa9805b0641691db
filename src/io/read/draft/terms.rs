//! What holds for the whole load: its units, support, tolerance and weight limit.

use super::Draft;
use super::goods::{Mass, cell, limit, read_mass};
use crate::Complaint;
use crate::io::decimal::Decimal;
use crate::io::read::amount::{checked, weight_unit_named};
use crate::io::read::measure::{converted, unit_named, without_unit};
use crate::io::read::precision::Side;
use crate::model::*;

/// The settings as they were written. What is left out is empty.
#[derive(Clone, Copy, Default)]
pub struct TermCells<'a> {
    pub unit: &'a str,
    pub weight_unit: &'a str,
    pub support: &'a str,
    pub tolerance: &'a str,
    pub max_weight: &'a str,
}

#[derive(Clone, Default)]
pub struct Terms {
    pub unit: Option<&'static str>,
    pub weight_unit: Option<&'static str>,
    pub support: Option<Fraction>,
    pub tolerance: Option<Side>,
    /// The unit that was written beside it.
    tolerance_unit: Option<&'static str>,
    pub max_weight: Option<Mass>,
}

/// Reads `0.75` or `75%`. Beyond nine decimals it is rounded, to the side that asks for more.
pub fn read_share(text: &str, rounds_up: bool) -> Result<Fraction, String> {
    const DECIMALS: u32 = 9;
    let percent = text.trim().strip_suffix('%');
    let written = checked(Draft::typed_style().read(percent.unwrap_or(text).trim(), false)?)?;
    let (steps, rest) = written.steps(DECIMALS - if percent.is_some() { 2 } else { 0 });
    let steps = i128::from(steps) + i128::from(rounds_up && rest.digits > 0);
    Ok(fraction(steps, 10_i128.pow(DECIMALS)))
}

fn read_support(text: &str) -> Result<Fraction, String> {
    let share = read_share(text, true)?;
    if share == whole(0) || (fraction(1, 2) < share && share <= whole(1)) {
        Ok(share)
    } else if share > whole(1) {
        Err("is more than the whole base; give a share such as 0.75".into())
    } else {
        Err("must be 0, or above 0.5 and up to 1: on half its base or less, a box can tip".into())
    }
}

pub fn read_unit(text: &str) -> Result<&'static str, String> {
    unit_named(text.trim()).ok_or("is not mm, cm, m, in or ft".into())
}

fn read_tolerance(text: &str) -> Result<Side, String> {
    match checked(Draft::typed_style().read(without_unit(text.trim()).0, false)?)? {
        Decimal { digits: 0, .. } => Ok(Side::default()),
        length => Side::new(length),
    }
}

impl Draft {
    /// What was set before stays, so the user's word goes first and the file's second.
    pub fn set_terms(&mut self, cells: TermCells) {
        let weight_unit =
            |text: &str| weight_unit_named(text).ok_or("is not kg, g, t, lb or oz".into());
        let mass = |text: &str| read_mass(text, &mut Self::typed_style(), None);
        self.terms = Terms {
            unit: self.term(self.terms.unit, "unit", cells.unit, read_unit),
            weight_unit: self.term(
                self.terms.weight_unit,
                "weight_unit",
                cells.weight_unit,
                weight_unit,
            ),
            support: self.term(self.terms.support, "support", cells.support, read_support),
            tolerance: self.term(
                self.terms.tolerance,
                "tolerance",
                cells.tolerance,
                read_tolerance,
            ),
            tolerance_unit: match self.terms.tolerance {
                Some(_) => self.terms.tolerance_unit,
                None => without_unit(cells.tolerance.trim()).1,
            },
            max_weight: self.term(
                self.terms.max_weight,
                "max_weight",
                limit(cells.max_weight),
                mass,
            ),
        };
    }

    fn term<T>(
        &mut self,
        earlier: Option<T>,
        key: &'static str,
        text: &str,
        read: impl FnOnce(&str) -> Result<T, String>,
    ) -> Option<T> {
        earlier.or_else(|| {
            cell(&key.replace('_', " "), text, read).unwrap_or_else(|cause| {
                self.refuse(Complaint { field: Some(key), ..Complaint::new(cause) });
                None
            })
        })
    }

    pub(super) fn convert_tolerance(&mut self, unit: Option<&'static str>) {
        let Terms { tolerance: Some(side), tolerance_unit: Some(own), .. } = self.terms else {
            return;
        };
        match unit.map(|unit| converted(side.value(), own, unit)) {
            Some(length) => self.terms.tolerance = Side::new(length).ok(),
            None => {
                let cause = "the tolerance has a unit, but the sizes have none";
                self.refuse(Complaint { field: Some("tolerance"), ..Complaint::new(cause) });
            }
        }
    }

    /// The unit of the weights in a table's cells, as its heading names it.
    pub fn declare_weight_unit(&mut self, unit: &'static str) {
        self.declared_weight_unit = Some(unit);
    }

    /// The unit of the sizes, if anything names it.
    pub(super) fn length_unit(&mut self) -> Option<&'static str> {
        let found = self.units.named();
        if let Some((given, found)) = self.terms.unit.zip(found).filter(|(a, b)| a != b) {
            let cause =
                format!("the unit is given as {given}, but the sizes say that they are in {found}");
            self.refuse(Complaint { field: Some("unit"), ..Complaint::new(cause) });
        }
        found.or(self.terms.unit)
    }
}
