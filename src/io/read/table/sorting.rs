//! Tells the rows of items from titles, sums and the empty rows of a template.

use super::asides::Aside;
use super::units::is_unit;
use crate::io::read::columns::marks::{UNCALCULATED, is_blank, is_failed};
use crate::io::read::columns::plain::numbers_in;
use crate::io::read::columns::{Header, Layout, Role, Sides};
use crate::io::read::measure::{is_length, is_size, roughly};
use crate::io::read::numeral::ends_number;
use crate::io::read::rows::Row;

#[rustfmt::skip]
const TOTALS: [&str; 25] = [
    "total", "totals", "subtotal", "subtotals", "sub-total", "sum", "summe", "zwischensumme", "gesamt",
    "gesamtsumme", "sous-total", "totaux", "totale", "subtotale", "totaal", "subtotaal", "razem", "suma",
    "summa", "celkem", "toplam", "итого", "всего", "подытог", "grand total",
];
/// In scripts without spaces, these count within a word too.
const EASTERN_TOTALS: [&str; 8] = ["合计", "总计", "合計", "總計", "小计", "小計", "합계", "소계"];
/// A sum that was typed or shown may be rounded.
const SLACK: f64 = 0.002;

fn means_total(word: &str) -> bool {
    const LONGEST: usize = 30;
    if word.len() > LONGEST || !word.starts_with(char::is_alphabetic) {
        return false;
    }
    if word.is_ascii() {
        return TOTALS.iter().any(|total| total.eq_ignore_ascii_case(word));
    }
    TOTALS.contains(&&*word.to_lowercase()) || EASTERN_TOTALS.contains(&word)
}

pub fn is_total(row: &Row) -> bool {
    means_total(row.filled().next().unwrap_or_default().trim_end_matches([':', '：', ' ']))
}

/// As in "Total cartons" and "Kitchen subtotal".
pub fn mentions_total(row: &Row) -> bool {
    row.filled().any(|cell| {
        cell.split([' ', ':', '：', '(', ')']).any(means_total)
            || EASTERN_TOTALS.iter().any(|total| cell.contains(total))
    })
}

/// Whether it begins like a comment or a row of totals.
pub fn is_marked(row: &Row) -> bool {
    let first = row.filled().next().unwrap_or_default();
    first == "#" || first.starts_with("# ") || first.starts_with("//") || is_total(row)
}

pub fn is_remark(row: &Row, sides: &Sides, is_last: bool) -> bool {
    (sides.columns.iter().all(|&column| is_blank(row.cell(column))) && mentions_total(row))
        || (is_marked(row) && (sides.numbers_in(row) < 3 || (is_last && is_total(row))))
}

/// Of a cell for a size: empty, zero, or a word such as "TBD".
fn has_no_size(cell: &str) -> bool {
    cell != UNCALCULATED && !cell.contains(|c| ends_number(c) && c != '0')
}

/// How many numbers a text has, a date being one.
fn numbers_among(text: &str) -> usize {
    let parts = text.split(|c: char| !c.is_ascii_digit() && !"./-:".contains(c));
    parts.filter(|part| part.contains(|c: char| c.is_ascii_digit())).count()
}

fn is_zero(cell: &str) -> bool {
    is_blank(cell) || roughly(cell) == Some(0.0)
}

/// Of the rows of items so far.
#[derive(Clone, Copy, Default)]
struct Sums {
    height: f64,
    count: f64,
    weight: f64,
    /// Each weight times its count.
    load: f64,
}

pub struct Sorter<'a> {
    layout: &'a Layout,
    sides: Sides,
    /// A title's words are then cells of their own.
    is_spaced: bool,
    /// Since the last title or sum, and since the header.
    sums: [Sums; 2],
}

impl<'a> Sorter<'a> {
    pub fn new(layout: &'a Layout, sides: Sides, is_spaced: bool) -> Self {
        Self { layout, sides, is_spaced, sums: Default::default() }
    }

    /// None for an item. Takes the rows in their order.
    pub fn sort(&mut self, row: &Row, is_last: bool) -> Option<Aside> {
        let numbers @ [height, count, weight] = self.cells(row).map(roughly);
        let aside = self.aside(row, numbers, is_last);
        if matches!(aside, Some(Aside::Remark | Aside::Title)) {
            self.sums[0] = Sums::default();
        } else if matches!(aside, None | Some(Aside::Unmeasured)) {
            for sums in &mut self.sums {
                sums.height += height.unwrap_or(0.0);
                sums.count += count.unwrap_or(0.0);
                sums.weight += weight.unwrap_or(0.0);
                sums.load += weight.unwrap_or(0.0) * count.unwrap_or(1.0);
            }
        }
        aside
    }

    /// The height, the count and the weight.
    fn cells<'r>(&self, row: &'r Row) -> [&'r str; 3] {
        let column = |role| self.layout.column(role);
        [
            Some(self.sides.columns[2]),
            column(Role::Count),
            column(Role::Weight).or(column(Role::TotalWeight)),
        ]
        .map(|column| column.map_or("", |column| row.cell(column)))
    }

    /// Whether each of these numbers that is given is the sum of those above it.
    fn adds_up(&self, [height, count, weight]: [Option<f64>; 3]) -> bool {
        // A mark in a number such as 1,200 may part its thousands.
        let is = |number: Option<f64>, sum: f64| {
            number.is_none_or(|number| {
                [number, 1000.0 * number].iter().any(|each| (each - sum).abs() <= SLACK * sum)
            })
        };
        self.sums.iter().any(|sums| {
            is(height, sums.height)
                && is(count, sums.count)
                && (is(weight, sums.weight) || is(weight, sums.load))
        })
    }

    fn aside(
        &self,
        row: &Row,
        [height, count, _]: [Option<f64>; 3],
        is_last: bool,
    ) -> Option<Aside> {
        let sizes = self.sides.columns.map(|column| row.cell(column));
        let is_sum = height.is_some() && self.adds_up([height, count, None]) && mentions_total(row);
        if is_sum || is_remark(row, &self.sides, is_last) {
            return Some(Aside::Remark);
        }
        if self.shares_boxes(row) {
            return Some(Aside::SameBoxes);
        }
        if self.is_title(row) {
            return Some(Aside::Title);
        }
        match sizes.map(has_no_size) {
            [false, false, false] => None,
            [true, true, true] => self.without_sizes(row),
            _ => sizes
                .iter()
                .all(|cell| has_no_size(cell) || is_length(cell))
                .then_some(Aside::Unmeasured),
        }
    }

    /// As where a carton holds two articles, each in a row of its own.
    fn shares_boxes(&self, row: &Row) -> bool {
        let counts = |role| matches!(role, Role::Count | Role::Numbers);
        let is_own =
            |&column: &usize| !row.merged.contains(&column) && !row.cell(column).is_empty();
        row.merged.iter().any(|&column| self.layout.role(column).is_some_and(counts))
            && !self.sides.columns.iter().any(is_own)
    }

    /// One text alone, which is not a row of sizes with the wrong delimiter.
    fn is_title(&self, row: &Row) -> bool {
        let mut own = (0..)
            .zip(&row.cells)
            .filter(|(column, cell)| !cell.is_empty() && !row.merged.contains(column));
        let (Some((_, text)), None) = (own.next(), own.next()) else { return false };
        let most = if text.starts_with(|c: char| c.is_ascii_digit()) { 1 } else { 2 };
        numbers_among(text) <= most
            && text.contains(char::is_alphabetic)
            && !(is_length(text) || is_size(text) || is_failed(text))
            && !self.sides.columns.iter().any(|column| row.merged.contains(column))
    }

    fn without_sizes(&self, row: &Row) -> Option<Aside> {
        let [_, count, weight] = self.cells(row);
        let layout = self.layout;
        // Another header may change the columns or their units, so it is never passed over.
        let sizes = self.sides.columns.map(|column| row.cell(column).to_owned());
        if Header::new(sizes.to_vec(), &[]).likeness() >= 4
            || sizes.iter().any(|cell| is_unit(cell))
        {
            return None;
        }
        let name = layout.column(Role::Name).map_or("", |column| row.cell(column));
        // A template comes with its units, its ticks and its formulas filled in.
        let is_text = |(column, cell): (usize, &std::borrow::Cow<str>)| {
            layout.role(column).is_none_or(|role| {
                role <= Role::Name || role == Role::Handling || role >= Role::Stop
            }) && !(is_blank(cell) || is_failed(cell))
                && cell.contains(char::is_alphabetic)
                && !is_length(cell)
        };
        let has_text = row
            .cells
            .iter()
            .enumerate()
            .any(|each| is_text(each) && each.1 != count && each.1 != weight);
        let is_bare = is_zero(count) && (is_zero(weight) || is_failed(weight));
        let is_labelled = row.filled().next().is_some_and(|first| first.ends_with([':', '：']));
        let has_stand_ins = sizes.iter().all(|cell| !cell.is_empty());
        let is_sum = [count, weight].iter().all(|cell| is_blank(cell) || roughly(cell).is_some())
            && self.adds_up([None, roughly(count), roughly(weight)]);
        Some(match () {
            () if !has_text && is_bare => Aside::Leftover,
            () if !has_text && is_blank(name) && count == "1" && is_zero(weight) => Aside::Leftover,
            () if !has_text && is_blank(name) && is_sum => Aside::Remark,
            () if row.filled().any(|cell| numbers_among(cell) > 2) => Aside::Unmeasured,
            () if self.is_spaced && numbers_in(row) == 0 => Aside::Title,
            () if is_bare && !is_blank(count) => Aside::ZeroCount,
            () if is_bare && is_labelled => Aside::Title,
            () if is_bare
                && !has_stand_ins
                && (name.is_empty() || layout.column(Role::Count).is_some()) =>
            {
                Aside::Title
            }
            () => Aside::Unmeasured,
        })
    }
}
