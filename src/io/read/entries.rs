//! The keys of an object in JSON: those that it may have, and the rest.

use super::draft::Draft;
use crate::io::json::Value;
use crate::spelling::{nearest, quoted};
use std::borrow::Cow;

/// A key, and the other words that people use for it.
pub type Key = (&'static str, &'static [&'static str]);

/// Stray keys beyond these, in one object or in a note, are not named one by one.
pub const MOST_STRAYS: usize = 200;

pub struct Entries<'a, const N: usize> {
    keys: &'static [Key; N],
    pub values: [Option<Value<'a>>; N],
    /// Keys that are given twice, or that were meant as a key that is missing.
    pub mistakes: Vec<(&'static str, String)>,
    pub strays: Vec<(String, Value<'a>)>,
}

impl<'a, const N: usize> Entries<'a, N> {
    pub fn of(object: Value<'a>, keys: &'static [Key; N]) -> Self {
        let (mut values, mut mistakes, mut strays) = ([None; N], Vec::new(), Vec::new());
        object.each_entry(|word, value| match keys.iter().position(|(key, _)| spells(word, key)) {
            Some(place) if values[place].is_none() => values[place] = Some(value),
            _ if mistakes.len() + strays.len() > MOST_STRAYS => {}
            Some(place) => {
                mistakes.push((keys[place].0, format!("{} is given twice", quoted(word))));
            }
            None => strays.push((word.to_owned(), value)),
        });
        Self { keys, values, mistakes, strays }
    }

    /// Takes the first stray that has one of these keys and is fit.
    pub fn adopt(&mut self, words: &[&str], is_fit: impl Fn(Value) -> bool) -> Option<Value<'a>> {
        let is_meant = |(word, value): &(String, Value)| {
            words.iter().any(|key| spells(word, key)) && is_fit(*value)
        };
        Some(self.strays.remove(self.strays.iter().position(is_meant)?).1)
    }

    /// Makes a mistake of each stray that resembles a key which is missing and guarded.
    pub fn find_slips(&mut self, is_guarded: impl Fn(&str) -> bool) {
        self.strays.retain(|(word, _)| {
            let mut missing = self
                .keys
                .iter()
                .zip(&self.values)
                .filter(|((key, _), value)| value.is_none() && is_guarded(key));
            let meant = missing.find(|((key, others), _)| {
                nearest(word, [*key]).is_some() || nearest(word, others.iter().copied()).is_some()
            });
            let Some((&(key, _), _)) = meant else { return true };
            self.mistakes
                .push((key, format!("there is no key {}; did you mean \"{key}\"?", quoted(word))));
            false
        });
    }

    pub fn explains(&self, missing: &str) -> bool {
        self.mistakes.iter().any(|&(key, _)| key == missing)
    }
}

/// Whether this key of an item tells the orders apart.
pub fn is_order_key(word: &str, draft: &Draft) -> bool {
    draft.order_key().is_some_and(|key| key.trim().eq_ignore_ascii_case(word.trim()))
}

/// Comes before an item is begun.
pub fn enter_order(item: Value, draft: &mut Draft) {
    if draft.order_key().is_some() {
        let mut name = Cow::default();
        item.each_entry(|word, value| {
            if is_order_key(word, draft) {
                name = value.text();
            }
        });
        draft.enter_order(&name);
    }
}

/// In any case, and `maxWeight` or `max weight` as well as `max_weight`.
pub fn spells(word: &str, key: &str) -> bool {
    let is_letter = |letter: &u8| !key.contains('_') || !b"_- ".contains(letter);
    let letters = word.trim().bytes().filter(is_letter).map(|letter| letter.to_ascii_lowercase());
    letters.eq(key.bytes().filter(is_letter))
}

/// Visits an entry as the headings and cells that a table would have for it: `dimensions.length`
/// for a key within a key, `6 x 4 x 3` for three sides, and `4 kg` for a value with its unit.
pub fn each_cell<'a>(key: &str, value: Value<'a>, visit: &mut dyn FnMut(&str, Cow<'a, str>)) {
    if let Some(sides) = value.triple() {
        visit(key, sides.map(Value::text).join(" x ").into());
    } else if !value.is_object() {
        visit(key, trimmed(value.text()));
    } else if let [Some(number), unit] = value.fields(["value", "unit"]) {
        visit(
            key,
            trimmed(
                format!("{} {}", number.text(), unit.map(Value::text).unwrap_or_default()).into(),
            ),
        );
    } else {
        value.each_entry(|inner, value| match value.is_object() && key.contains('.') {
            true => visit(&format!("{key}.{inner}"), value.written().into()),
            false => each_cell(&format!("{key}.{inner}"), value, visit),
        });
    }
}

fn trimmed(text: Cow<str>) -> Cow<str> {
    if text.trim().len() == text.len() { text } else { text.trim().to_owned().into() }
}

/// The keys that were not used, each named once.
#[derive(Default)]
pub struct Ignored {
    keys: Vec<String>,
    pub has_more: bool,
}

impl Ignored {
    pub fn add(&mut self, key: &str) {
        if !self.keys.iter().any(|known| known == key) {
            self.has_more = self.keys.len() == MOST_STRAYS;
            self.keys.extend((!self.has_more).then(|| key.into()));
        }
    }

    /// `owners` is as in "of items".
    pub fn note(&self, owners: &str) -> Option<String> {
        let keys: Vec<_> = self.keys.iter().map(|key| quoted(key)).collect();
        let rest = if self.has_more { ", and more" } else { "" };
        (!keys.is_empty())
            .then(|| format!("these keys {owners} were ignored: {}{rest}", keys.join(", ")))
    }
}
