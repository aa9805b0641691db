//! How a file was taken, for a person to check and to change.

use super::columns::{Layout, Role};
use super::rows::Row;
use crate::Error;
use crate::spelling::quoted;
use serde::Serialize;

const SHOWN_ROWS: usize = 5;
const LONGEST_CELL: usize = 100;

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Survey {
    pub columns: Vec<Column>,
    /// The names of a workbook's sheets or of a file's problems, and the index of the one read.
    pub parts: Vec<String>,
    pub part: usize,
    /// If it is not Unicode.
    pub encoding: Option<String>,
    /// Of a lenient reading.
    pub bad_cells: Vec<BadCell>,
}

/// A cell that could not be read. The instance has a stand-in for it.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct BadCell {
    pub item: usize,
    pub field: &'static str,
    pub text: String,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "SurveyedColumn"))]
pub struct Column {
    pub heading: String,
    pub meaning: Option<&'static str>,
    /// Those of the first rows.
    pub cells: Vec<String>,
}

impl Survey {
    /// Leaves out the empty columns at the right.
    pub fn describe(&mut self, layout: &Layout, sample: &[Row]) {
        let titles = &layout.header.titles;
        let is_filled = |column: usize| {
            !titles[column].is_empty() || sample.iter().any(|row| !row.cell(column).is_empty())
        };
        let width = (0..titles.len()).rposition(is_filled).map_or(0, |last| last + 1);
        let shortened = |text: &str| text.chars().take(LONGEST_CELL).collect();
        let column = |column: usize| Column {
            heading: shortened(&titles[column]),
            meaning: layout.role(column).map(Role::word),
            cells: sample.iter().take(SHOWN_ROWS).map(|row| shortened(row.cell(column))).collect(),
        };
        self.columns = (0..width).map(column).collect();
    }

    pub fn meanings(&self) -> Vec<(String, Option<&'static str>)> {
        self.columns.iter().map(|column| (column.heading.clone(), column.meaning)).collect()
    }

    /// Finds the part that the user names, by its name or else by its number.
    pub fn choose_part(&mut self, noun: &str, wish: &str) -> Result<usize, Error> {
        let (wish, parts) = (wish.trim(), &self.parts);
        let named = parts.iter().position(|name| name.trim().eq_ignore_ascii_case(wish));
        let numbered = wish.parse().ok().filter(|number| (1..=parts.len()).contains(number));
        self.part = named.or(numbered.map(|number: usize| number - 1)).ok_or_else(|| {
            let known = match &parts[..] {
                [first, .., last] if parts.len() > 10 => {
                    format!("{} to {}", quoted(first), quoted(last))
                }
                _ => parts.iter().map(|name| quoted(name)).collect::<Vec<_>>().join(", "),
            };
            Error::input(format!("there is no {noun} {}; the choices are {known}", quoted(wish)))
        })?;
        Ok(self.part)
    }
}
