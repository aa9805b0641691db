//! An instance in a table, a row for each item.

mod asides;
mod bans;
pub mod bins;
mod body;
mod fittings;
mod items;
mod placing;
pub mod records;
mod shape;
mod sorting;
mod turns;
mod units;

use super::columns::{Header, Layout, Role, plain, role_named, titles};
use super::measure::unit_named;
use super::numeral::{Meaning, Style};
use super::rows::{Delimiter, Row, rows};
use super::survey::Survey;
use super::{Overrides, workbook::Sheet};
use crate::{Complaint, Error, Instance};
use shape::{DELIMITERS, SAMPLE_ROWS, Shape};
use std::borrow::Cow;

pub struct Table<'a> {
    text: Cow<'a, str>,
    shape: Shape,
    /// In a workbook no delimiter can be mistaken, and a point is a decimal point.
    sheet: Option<&'a Sheet>,
}

impl<'a> Table<'a> {
    pub fn of_text(text: &'a str) -> Result<Self, Error> {
        let text: Cow<str> = match text.contains(['\n', '\r']) {
            true => text.into(),
            false => text.replace(['\u{85}', '\u{2028}', '\u{2029}'], "\n").into(),
        };
        // Excel's way to name the delimiter is a first line such as `sep=;`.
        let shape = match text.trim_start_matches('"').as_bytes() {
            [b's', b'e', b'p', b'=', named @ ..0x80, ..] => {
                shape::find(&text, &[Delimiter::Byte(*named)])
            }
            _ => shape::find(&text, &DELIMITERS),
        };
        Ok(Self {
            shape: shape.ok_or_else(|| Error::input("the table is empty"))?,
            text,
            sheet: None,
        })
    }

    pub fn of_sheet(sheet: &'a Sheet) -> Option<Self> {
        let shape = shape::find(&sheet.cells, &[Delimiter::Byte(b'\t')])?;
        Some(Self { text: sheet.cells.as_str().into(), shape, sheet: Some(sheet) })
    }

    /// The more it looks like a list of boxes, the greater.
    pub fn promise(&self) -> (bool, bool) {
        (self.shape.merit.has_header, self.shape.has_items)
    }

    fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        rows(&self.text, self.shape.delimiter)
    }

    /// Below the header, a merged cell has its text in each of its rows.
    fn merged_rows(&self) -> impl Iterator<Item = Row<'_>> {
        let mut merger = self.sheet.map(|sheet| sheet.merger());
        self.rows().map(move |mut row| {
            if let Some(merge) = merger.as_mut().filter(|_| row.number > self.shape.preamble) {
                merge(&mut row);
            }
            row
        })
    }

    fn hides(&self, row: &Row) -> bool {
        self.sheet.is_some_and(|sheet| sheet.hidden_rows.binary_search(&row.number).is_ok())
    }

    /// The first rows that may be items.
    fn sample(&self) -> Vec<Row<'_>> {
        let body = self.merged_rows().skip_while(|row| row.number <= self.shape.preamble);
        body.filter(|row| !self.hides(row))
            .take(SAMPLE_ROWS)
            .filter(|row| !sorting::is_marked(row))
            .collect()
    }

    fn titles(&self) -> Option<Vec<String>> {
        let header = self.shape.header?;
        let mut last = [None, None];
        for row in self.rows().take_while(|row| row.number <= header) {
            last = [last[1].take(), Some(row)];
        }
        Some(titles(last[1].as_ref()?, last[0].as_ref()))
    }

    /// `sample` loses the row of units, if there is one.
    fn header(&self, sample: &mut Vec<Row>, overrides: &Overrides) -> Result<Header, String> {
        let Some(mut titles) = self.titles() else {
            let order = overrides.order.iter().flat_map(|order| order.split(','));
            let order = order.map(role_named).collect::<Result<Vec<_>, _>>()?;
            let items = likely_items(sample);
            let guess = |choices: &[_]| match order.is_empty() {
                true => plain::guess(&items, choices),
                false => plain::in_order(&items, &order),
            };
            let choices = choices(&guess(&[]), overrides)?;
            let mut header = guess(&choices);
            header.obey(&choices);
            return Ok(header);
        };
        sample.retain(|row| {
            !titles.iter().map(String::as_str).eq(row.cells.iter().map(|cell| &**cell))
        });
        if self.sheet.is_some() {
            let width = sample.iter().map(|row| row.cells.len()).fold(titles.len(), usize::max);
            titles.resize(width, String::new());
        }
        if sample.first().is_some_and(units::is_row_of_units) {
            units::add_to_titles(&sample.remove(0), &mut titles);
        }
        let items = likely_items(sample);
        let mut header = Header::new(titles, &items);
        header.prefer_shown(self.sheet.map_or(&[], |sheet| &sheet.hidden_columns));
        header.keep_one_unit(overrides.unit.as_deref().and_then(unit_named), &items);
        header.obey(&choices(&header, overrides)?);
        Ok(header)
    }

    /// Tells `survey` how the columns were taken, even if the table is then refused.
    pub fn read(&self, overrides: &Overrides, survey: &mut Survey) -> Result<Instance, Error> {
        let mut sample = self.sample();
        if let Some(complaint) = self.shape.fault.clone() {
            return Err(Error::Input(vec![complaint]));
        }
        let header = self.header(&mut sample, overrides).map_err(Error::input)?;
        let items = likely_items(&sample);
        let (mut layout, sides) = Layout::new(header, &items);
        survey.describe(&layout, &sample);
        let sides = sides.map_err(|cause| self.refusal(&cause))?;
        if let Some(each) = overrides.each.as_ref().filter(|_| layout.column(Role::Order).is_none())
        {
            layout.header.column_named(each).map_err(Error::input)?;
        }
        let mut outcome = body::read(self, &layout, sides, &items, overrides, survey);
        // A heading that may mean something else is no reason to refuse a list.
        while let Some(((column, role), cause)) = placing::refuted(&layout, &outcome, survey) {
            let (title, meaning) = (layout.header.title(column), role.word());
            let flag = super::as_in(&format!("--column \"{}={meaning}\"", column + 1));
            layout.set_aside((column, role));
            layout.notes.push(format!(
                "{title} was not read as \"{meaning}\": {cause}; to insist, give it that meaning{flag}"
            ));
            survey.describe(&layout, &sample);
            outcome = body::read(self, &layout, sides, &items, overrides, survey);
        }
        let mut instance = outcome?;
        instance.source.columns = survey.meanings();
        Ok(instance)
    }

    /// For a fault of the header.
    fn refusal(&self, cause: &str) -> Error {
        match self.shape.header {
            Some(row) => Error::Input(vec![Complaint::at_row(row, cause)]),
            None => Error::input(cause),
        }
    }

    /// Semicolons are what a spreadsheet writes where the comma is decimal.
    fn style(&self) -> Style {
        Style::new(match self.shape.delimiter {
            _ if self.sheet.is_some() => Meaning::Decimal,
            Delimiter::Byte(b',') => Meaning::Decimal,
            Delimiter::Byte(b';') => Meaning::Unknown,
            _ => Meaning::Likely,
        })
    }
}

/// The word `order` also stands for whichever column has that meaning.
fn choices(header: &Header, overrides: &Overrides) -> Result<Vec<(usize, Role)>, String> {
    let mut choices = header.choices(&overrides.columns)?;
    if let Some(each) = &overrides.each {
        match header.column_named(each) {
            Ok(column) => choices.push((column, Role::Order)),
            Err(cause) if each != Role::Order.word() => return Err(cause),
            Err(_) => {}
        }
    }
    Ok(choices)
}

/// Titles and sums say nothing about what a column holds.
fn likely_items<'a>(sample: &[Row<'a>]) -> Vec<Row<'a>> {
    let is_item = |row: &&Row| plain::numbers_in(row) >= 3 && !sorting::mentions_total(row);
    let items: Vec<_> = sample.iter().filter(is_item).cloned().collect();
    if items.is_empty() { sample.to_vec() } else { items }
}
