//! An instance in a table, a row for each item.

use super::Overrides;
use super::draft::{Cells, Draft};
use super::layout::Layout;
use super::measure::{OneUnit, is_length};
use super::numeral::{Meaning, Style};
use super::rows::{Delimiter, Row, rows};
use super::shape::{self, DELIMITERS, Shape};
use crate::io::rotation;
use crate::model::{MAX_PIECES, Turns};
use crate::spelling::quoted;
use crate::{Complaint, Error, Instance};
use std::borrow::Cow;

const TOTALS: [&str; 7] = ["total", "totals", "subtotal", "grand total", "sum", "summe", "gesamt"];

pub struct Table<'a> {
    pub text: &'a str,
    pub shape: Shape,
    /// It comes from a workbook, so no delimiter can be mistaken, and a point is a decimal point.
    pub is_sheet: bool,
}

pub fn read_text(text: &str, overrides: &Overrides) -> Result<Instance, Error> {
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
    let shape = shape.ok_or_else(|| Error::input("the table is empty"))?;
    Table { text: &text, shape, is_sheet: false }.read(overrides)
}

impl Table<'_> {
    pub fn read(&self, overrides: &Overrides) -> Result<Instance, Error> {
        let layout = self.shape.layout.as_ref().map_err(|each| Error::Input(vec![each.clone()]))?;
        self.check_length(layout)?;
        // Semicolons are what a spreadsheet writes where the comma is decimal.
        let point = match self.shape.delimiter {
            _ if self.is_sheet => Meaning::Decimal,
            Delimiter::Byte(b',') => Meaning::Decimal,
            Delimiter::Byte(b';') => Meaning::Unknown,
            _ => Meaning::Likely,
        };
        let mut draft = self.draft(layout, Style::new(point), overrides);
        if let Some(style) = draft.style.settled().filter(|_| !self.is_sheet) {
            drop(draft);
            draft = self.draft(layout, style, overrides);
        }
        draft.finish()
    }

    /// Refuses too many rows before any of them is kept.
    fn check_length(&self, layout: &Layout) -> Result<(), Error> {
        if self.text.bytes().filter(|byte| b"\r\n".contains(byte)).count() < MAX_PIECES {
            return Ok(());
        }
        let is_item = |row: &Row| row.number > self.shape.preamble && !is_aside(row, layout, true);
        let Some(row) = rows(self.text, self.shape.delimiter).filter(is_item).nth(MAX_PIECES)
        else {
            return Ok(());
        };
        let cause = format!("there are more items than the limit of {MAX_PIECES}");
        Err(Error::Input(vec![Complaint::at_row(row.number, &cause)]))
    }

    fn draft(&self, layout: &Layout, style: Style, overrides: &Overrides) -> Draft {
        let mut draft = Draft::new(style, OneUnit::declared(layout.unit), overrides);
        draft.side_names = layout.side_names;
        draft.source.notes.extend_from_slice(&layout.notes);
        let (mut header, mut skipped, mut uncounted) = (None, None, None);
        let mut unturned = Vec::new();
        let mut rows = rows(self.text, self.shape.delimiter).peekable();
        while let Some(row) = rows.next() {
            if row.number <= self.shape.preamble {
                self.check_preamble(&row, layout, &mut draft);
                header = Some(row.cells);
            } else if let Some(units) = layout.units_in(&row).filter(|_| unturned.is_empty()) {
                draft.declare_units(row.number, units);
            } else if is_aside(&row, layout, rows.peek().is_none()) {
                skipped.get_or_insert(row.number);
            } else if header.as_ref() != Some(&row.cells) {
                let cell = |column: Option<usize>| column.map_or("", |column| row.cell(column));
                let (count, rotation) = (cell(layout.count), cell(layout.rotation));
                if count.is_empty() && layout.count.is_some() && self.shape.header.is_some() {
                    uncounted.get_or_insert(row.number);
                }
                unturned.push(rotation.is_empty());
                draft.begin_item(Some(row.number), cell(layout.name));
                match self.doubt(&row, layout) {
                    Some(cause) => draft.complain(None, &cause),
                    None => draft.fill_item(Cells {
                        size: Some(layout.size(&row)),
                        count,
                        rotation,
                        vertical: None,
                    }),
                }
            }
            if !draft.wants_more() {
                break;
            }
        }
        let notes = [
            skipped.map(|row| format!("totals and comments were skipped, as in row {row}")),
            uncounted.map(|row| format!("an empty count, as in row {row}, was read as 1")),
        ];
        draft.source.notes.extend(notes.into_iter().flatten());
        if draft.turns.is_none() && layout.rotation.is_some() {
            let_rows_turn(&mut draft, &unturned);
        }
        draft
    }

    fn check_preamble(&self, row: &Row, layout: &Layout, draft: &mut Draft) {
        if let Some(header) = self.shape.header.filter(|_| layout.sides_in(row) == 3) {
            let cause = format!("it has sizes, but the header is in row {header}");
            draft.refuse(Complaint::at_row(row.number, &cause));
        }
    }

    /// Why a row may not mean what it seems to. A cell too many or too few shifts the others.
    fn doubt(&self, row: &Row, layout: &Layout) -> Option<String> {
        if is_total(row) {
            return Some("it may be an item or a row of totals; rename it or remove it".into());
        }
        let mut beyond = row.cells.iter().skip(layout.columns).map(|cell| &**cell);
        if self.shape.header.is_none() {
            let last = layout.name.filter(|&name| name > 0).map(|name| row.cell(name));
            let number = last.into_iter().chain(beyond).find(|cell| is_length(cell))?;
            return Some(format!(
                "{} is a number beyond width, depth, height and count; add a header that names the columns",
                quoted(number)
            ));
        }
        if matches!(self.shape.delimiter, Delimiter::Spaces(_)) && row.cells.len() < layout.columns
        {
            return Some(
                "it has fewer cells than the header, and spaces do not show which is empty".into(),
            );
        }
        let cell = quoted(beyond.find(|cell| !cell.is_empty() && !self.is_sheet)?);
        Some(format!(
            "{cell} lies beyond the header's {} columns; put a value that contains the delimiter in quotes",
            layout.columns
        ))
    }
}

fn is_total(row: &Row) -> bool {
    let first = row.filled().next().unwrap_or_default().trim_end_matches(':');
    TOTALS.iter().any(|total| total.eq_ignore_ascii_case(first))
}

/// A comment or a row of totals.
fn is_aside(row: &Row, layout: &Layout, is_last: bool) -> bool {
    let first = row.filled().next().unwrap_or_default();
    let is_comment = first == "#" || first.starts_with("# ") || first.starts_with("//");
    (is_total(row) && is_last) || ((is_total(row) || is_comment) && layout.sides_in(row) < 3)
}

/// A table has no rotation of its own for rows to narrow, so each row gets what it asks for.
fn let_rows_turn(draft: &mut Draft, unturned: &[bool]) {
    let own_turns = &mut draft.source.own_turns;
    for (own, _) in own_turns.iter_mut().zip(unturned).filter(|(_, is_unturned)| **is_unturned) {
        *own = Turns::NONE;
    }
    let mut rotations = rotation::ROTATIONS.into_iter().map(|(_, turns)| turns);
    draft.turns = rotations.rfind(|turns| own_turns.contains(turns));
}
