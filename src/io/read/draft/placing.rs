//! Where an item's boxes may go, and with which others.

use super::goods::{cell, filled, limit};
use super::{Draft, Owner};
use crate::io::read::columns::marks::{bare_count, yes_or_no};
use crate::io::read::columns::plain_words;
use crate::io::read::precision::denoised;
use crate::model::*;
use crate::spelling::quoted;
use std::collections::BTreeMap;

pub const PLACING_KEYS: [&str; 7] =
    ["stop", "on_floor", "max_layers", "group", "apart", "max_per_bin", "least"];

/// The text for each of [`PLACING_KEYS`]. What is left out is empty.
pub type PlacingCells<'a> = [&'a str; 7];

/// Names, each with a number: those of groups and of what is kept apart, of stops or of orders.
#[derive(Clone, Default)]
pub struct Labels {
    pub names: Vec<String>,
    known: BTreeMap<String, Label>,
    /// By group: the first `apart` that one of its items has, and that item.
    aparts: Vec<Option<(Label, usize)>>,
}

impl Labels {
    /// In the order in which they first come.
    pub fn of(&mut self, name: &str) -> Option<Label> {
        if !name.is_empty() && !self.known.contains_key(name) {
            self.known.insert(name.into(), self.names.len() as Label);
            self.names.push(name.into());
            self.aparts.push(None);
        }
        self.known.get(name).copied()
    }

    /// A note on the first two that differ only in case, accents, spaces or punctuation.
    pub fn near_twins(&self) -> Option<String> {
        let mut seen = BTreeMap::<String, Label>::new();
        (0..).zip(&self.names).find_map(|(label, name)| {
            let mut plain = Some(plain_words(name).concat()).filter(|words| !words.is_empty())?;
            plain.extend(name.chars().filter(char::is_ascii_digit));
            let [first, second] = [seen.insert(plain, label)?, label].map(|each| self.show(each));
            Some(format!(
                "{first} and {second} count as different; spell them alike if they are the same"
            ))
        })
    }

    fn show(&self, label: Label) -> String {
        quoted(&self.names[label as usize])
    }
}

impl Draft {
    /// Adds to the item that was begun last, which has its count.
    pub fn place_item(&mut self, cells: PlacingCells) {
        if cells.iter().all(|cell| cell.trim().is_empty()) {
            return;
        }
        let [stop, on_floor, max_layers, group, apart, max_per_bin, least] = cells.map(str::trim);
        let is_on_floor = cell("entry for on floor", filled(on_floor), |text| {
            yes_or_no(text).ok_or("is neither yes nor no".into())
        });
        let is_on_floor = is_on_floor.unwrap_or_else(|cause| {
            self.complain_of_ban("on_floor", &cause);
            Some(true)
        });
        let mut placing = Goods {
            stop: self.read_whole("stop", filled(stop), 1),
            is_on_floor: is_on_floor == Some(true),
            max_layers: self.read_whole("max_layers", limit(max_layers), 1),
            group: self.labels.of(if group == "false" { "" } else { group }),
            apart: self.labels.of(apart),
            max_per_bin: self.read_whole("max_per_bin", limit(max_per_bin), 1),
            least: self.read_least(filled(least)),
            ..Goods::PLAIN
        };
        self.check_group(&mut placing, apart, max_per_bin);
        self.last_goods().placing = Some(placing);
    }

    fn read_whole(&mut self, key: &'static str, text: &str, least: u32) -> Option<u32> {
        // A copy, so that these numbers never change how sizes are read.
        let read = |text: &str| {
            let number = denoised(self.style.clone().read(bare_count(text), true)?);
            match number.steps(0).0 {
                whole if number.is_negative || !number.is_whole() || whole < least.into() => {
                    Err(format!("is not a whole number from {least} up"))
                }
                whole if whole > MAX_PIECES as i64 => {
                    Err(format!("is above the limit of {MAX_PIECES}"))
                }
                whole => Ok(whole as u32),
            }
        };
        cell(&key.replace('_', " "), text, read).unwrap_or_else(|cause| {
            self.complain_of_cell(key, text, &cause);
            None
        })
    }

    /// None if it is "any", or not known.
    fn last_count(&mut self) -> Option<usize> {
        let is_open = self.last_goods().is_unlimited || self.has_forgiven("count");
        let last = self.items.len() - 1;
        let mut own = self.complaints.iter().rev().take_while(|each| each.item == Some(last));
        (!is_open && !own.any(|each| each.field == Some("count"))).then(|| self.items[last].count)
    }

    fn read_least(&mut self, text: &str) -> u32 {
        let count = self.last_count();
        let least = match count {
            Some(count) if text.eq_ignore_ascii_case("all") => count as u32,
            _ => self.read_whole("least", text, 0).unwrap_or(0),
        };
        let Some(count) = count.filter(|&count| least as usize > count) else { return least };
        let cause = format!("at least {least} must go in, but the count is only {count}");
        self.complain_of_cell("least", text, &cause);
        0
    }

    /// Takes back what contradicts the item's group, since a lenient reading goes on.
    fn check_group(&mut self, placing: &mut Goods, apart: &str, max_per_bin: &str) {
        let count = self.last_count();
        let Some(group) = placing.group.filter(|_| count != Some(0)) else { return };
        let name = self.labels.show(group);
        if let Some((count, most)) = count.zip(placing.max_per_bin)
            && count > most as usize
        {
            let cause = format!(
                "its {count} boxes share a bin as the group {name}, but its max per bin is {most}"
            );
            self.complain_of_cell("max_per_bin", max_per_bin, &cause);
            placing.max_per_bin = None;
        }
        let Some(own) = placing.apart else { return };
        let last = self.items.len() - 1;
        let (first, other) = *self.labels.aparts[group as usize].get_or_insert((own, last));
        if first != own {
            let cause = format!(
                "it shares a bin with {} as the group {name}, but is to be kept apart from it, as {} from {}",
                self.label(Owner::Item(other)),
                self.labels.show(own),
                self.labels.show(first)
            );
            self.complain_of_cell("apart", apart, &cause);
            placing.apart = None;
        }
    }
}
