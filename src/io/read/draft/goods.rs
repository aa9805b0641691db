//! What an item says beyond its shape: weight, load, stacking and value.

use super::{Draft, Owner};
use crate::Complaint;
use crate::io::decimal::Decimal;
use crate::io::read::amount::{
    checked, is_vague_unit, number_and_rest, weight_unit_named, without_currency,
};
use crate::io::read::columns::Role;
use crate::io::read::columns::marks::{forbids, is_blank, is_number, is_unlimited};
use crate::io::read::numeral::Style;
use crate::model::Goods;
use crate::spelling::quoted;

/// The cells of one item as they were written. What is left out is empty.
#[derive(Clone, Copy, Default)]
pub struct GoodsCells<'a> {
    pub weight: &'a str,
    pub max_load: &'a str,
    pub stackable: &'a str,
    pub value: &'a str,
}

/// A weight, with the unit that was written beside it.
#[derive(Clone, Copy)]
pub struct Mass(pub Decimal, pub Option<&'static str>);

#[derive(Clone, Copy, Default)]
pub struct DraftGoods {
    pub weight: Option<Mass>,
    pub max_load: Option<Mass>,
    pub takes_nothing: bool,
    pub value: Option<Decimal>,
    pub is_unlimited: bool,
    /// With only its stop, its group and their like.
    pub placing: Option<Goods>,
}

/// Reads `12.5` or `12.5 kg`. `given` is the user's unit, which says what a ton is. An error holds
/// the words that follow the value in a complaint.
pub fn read_mass(
    text: &str,
    style: &mut Style,
    given: Option<&'static str>,
) -> Result<Mass, String> {
    let (number, word) = number_and_rest(text.trim());
    let named = (!word.is_empty()).then(|| weight_unit_named(word)).flatten();
    if named.is_none() && (word.is_empty() || is_number(text.trim()) || !is_number(number)) {
        return Ok(Mass(checked(style.read(text.trim(), false)?)?, None));
    }
    let is_ton = word.starts_with(['t', 'T']) && is_vague_unit(word);
    let meant = given.filter(|unit| is_ton && (*unit == "t" || unit.ends_with("ton")));
    let unit = named
        .or(meant)
        .ok_or("has no clear unit; write kg, g, t (1000 kg), lb, oz, short ton or long ton")?;
    Ok(Mass(checked(style.read(number, false)?)?, Some(unit)))
}

/// Reads a cost or a value, which may have a currency.
pub fn read_price(text: &str, style: &mut Style) -> Result<Decimal, String> {
    checked(style.read(without_currency(text), false)?)
}

/// Empty for what people write for empty.
pub fn filled(text: &str) -> &str {
    if is_blank(text.trim()) { "" } else { text }
}

/// Empty if it sets no limit.
pub fn limit(text: &str) -> &str {
    if is_unlimited(text) { "" } else { filled(text) }
}

/// Nothing for a blank cell; an error is the cause in full.
pub fn cell<T>(
    noun: &str,
    text: &str,
    read: impl FnOnce(&str) -> Result<T, String>,
) -> Result<Option<T>, String> {
    let outcome = (!text.trim().is_empty()).then(|| read(text)).transpose();
    outcome.map_err(|cause| format!("the {noun} {} {cause}", quoted(text)))
}

impl Draft {
    /// Adds to the item that was begun last.
    pub fn fill_goods(&mut self, cells: GoodsCells) {
        let GoodsCells { weight, max_load, stackable, value } = cells;
        if [weight, max_load, stackable, value].iter().all(|cell| cell.trim().is_empty()) {
            return;
        }
        let index = self.items.len() - 1;
        let (style, given) = (&mut self.goods_style, self.terms.weight_unit);
        let weight = cell("weight", filled(weight), |text| read_mass(text, style, given));
        let max_load = cell("max load", limit(max_load), |text| read_mass(text, style, given));
        let value = cell("value", filled(value), |text| read_price(text, style));
        let takes_nothing = cell("entry for stackable", stackable, |text| {
            forbids(Role::Stackable, text.trim()).ok_or("is neither yes nor no".into())
        });

        let weight = weight.inspect_err(|cause| self.doubt_weight(cells.weight, cause));
        let value = value.inspect_err(|cause| {
            if self.has_room(&self.source.value_complaints) {
                let complaint = self.complaint(Owner::Item(index), Some("value"), cause);
                self.source.value_complaints.push(complaint);
            }
        });
        let max_load =
            max_load.inspect_err(|cause| self.complain_of_cell("max_load", cells.max_load, cause));
        let takes_nothing =
            takes_nothing.inspect_err(|cause| self.complain(Some("stackable"), cause));
        let goods = self.last_goods();
        goods.weight = weight.unwrap_or_default();
        goods.max_load = max_load.unwrap_or_default();
        goods.value = value.unwrap_or_default();
        goods.takes_nothing = takes_nothing == Ok(Some(true));
    }

    /// Of the item that was begun last. It is a fault only if some rule needs the weights.
    pub fn doubt_weight(&mut self, text: &str, cause: &str) {
        if !self.forgives("weight", text) && self.has_room(&self.weight_complaints) {
            let complaint =
                self.complaint(Owner::Item(self.items.len() - 1), Some("weight"), cause);
            self.weight_complaints.push(complaint);
        }
    }

    pub fn forbid_stacking(&mut self) {
        self.last_goods().takes_nothing = true;
    }

    /// Doubts the unit of all weights.
    pub fn doubt_weights(&mut self, cause: &str) {
        self.weight_complaints
            .insert(0, Complaint { field: Some("weight_unit"), ..Complaint::new(cause) });
    }

    /// Items that say nothing of the kind take no room here, unless a later one does.
    pub(super) fn last_goods(&mut self) -> &mut DraftGoods {
        self.goods.resize(self.items.len(), DraftGoods::default());
        &mut self.goods[self.items.len() - 1]
    }
}
