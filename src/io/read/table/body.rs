//! Goes through the rows of a table whose columns are known.

use super::Table;
use super::asides::{Aside, Asides};
use super::items::ItemReader;
use super::sorting::{self, Sorter};
use super::units::{self, Titles, Units};
use crate::io::read::columns::marks::{UNCALCULATED, is_failed};
use crate::io::read::columns::{Layout, Role, Sides};
use crate::io::read::draft::Draft;
use crate::io::read::measure::is_length;
use crate::io::read::numeral::Style;
use crate::io::read::rows::{Delimiter, Row};
use crate::io::read::survey::Survey;
use crate::io::read::workbook::cell_name;
use crate::io::read::{Overrides, as_in};
use crate::model::MAX_PIECES;
use crate::spelling::quoted;
use crate::{Complaint, Error, Instance};

struct Body<'a> {
    table: &'a Table<'a>,
    layout: &'a Layout,
    sides: Sides,
    overrides: &'a Overrides,
}

/// Reads the rows a second time if the first reading shows more about their numbers or units.
pub fn read<'a>(
    table: &'a Table<'a>,
    layout: &'a Layout,
    sides: Sides,
    sample: &[Row],
    overrides: &'a Overrides,
    survey: &mut Survey,
) -> Result<Instance, Error> {
    let body = Body { table, layout, sides, overrides };
    body.check_length()?;
    let shown = table.sheet.and_then(|sheet| sheet.only_unit);
    let units = |titles: &Titles| {
        Units::new(layout, &sides, sample, shown, titles, overrides)
            .map_err(|cause| table.refusal(&cause))
    };
    let style = table.style();
    let (mut draft, titles) =
        body.draft([style.clone(), style.clone()], &units(&Titles::default())?);
    let settled = [draft.style.settled(), draft.goods_style.settled_with(&draft.style)];
    let settled = settled.map(|settled| settled.filter(|_| table.sheet.is_none()));
    if settled.iter().any(Option::is_some) || titles.name_units() {
        drop(draft);
        let styles = settled.map(|settled| settled.unwrap_or_else(|| style.clone()));
        draft = body.draft(styles, &units(&titles)?).0;
    }
    survey.bad_cells = draft.bad_cells.take().unwrap_or_default();
    draft.finish()
}

impl Body<'_> {
    /// Refuses too many rows before any of them is kept.
    fn check_length(&self) -> Result<(), Error> {
        let table = self.table;
        if table.text.bytes().filter(|byte| b"\r\n".contains(byte)).count() < MAX_PIECES {
            return Ok(());
        }
        let is_item = |row: &Row| {
            row.number > table.shape.preamble
                && !table.hides(row)
                && !sorting::is_remark(row, &self.sides, true)
        };
        let Some(row) = table.rows().filter(is_item).nth(MAX_PIECES) else { return Ok(()) };
        let cause = format!("there are more items than the limit of {MAX_PIECES}");
        Err(Error::Input(vec![Complaint::at_row(row.number, &cause)]))
    }

    /// The styles are those of the sizes and of the weights.
    fn draft(&self, [style, goods_style]: [Style; 2], units: &Units) -> (Draft, Titles) {
        let &Self { table, layout, sides, overrides } = self;
        let shape = &table.shape;
        let mut draft = Draft::new(style, units.of_sizes(), overrides);
        draft.goods_style = goods_style;
        draft.bad_cells =
            (overrides.is_lenient && overrides.each.is_none() && table.promise() != (false, false))
                .then(Vec::new);
        let mut items = ItemReader::new(layout, sides, units, &mut draft);
        draft.source.notes.extend(shape.note.clone());
        let is_spaced = matches!(shape.delimiter, Delimiter::Spaces(_));
        let mut sorter = Sorter::new(layout, sides, is_spaced);
        let (mut asides, mut titles, mut header) = (Asides::new(layout), Titles::default(), None);
        let first = table.sample().into_iter().next().filter(|_| shape.header.is_some());
        let row_of_units = first.filter(units::is_row_of_units).map(|row| row.number);
        let (mut rows, mut last_item) = (table.merged_rows().peekable(), None);
        while let Some(row) = rows.next().filter(|_| draft.wants_more()) {
            if table.hides(&row) && Some(row.number) != shape.header {
                asides.rows.add(Aside::Hidden, row.number);
            } else if row.number <= shape.preamble {
                self.check_preamble(&row, &mut draft);
                titles.see(&row, Some(row.number) == shape.header, None);
                header = Some(row.cells);
            } else if header.as_ref() == Some(&row.cells) {
                asides.rows.add(Aside::Header, row.number);
            } else if Some(row.number) != row_of_units {
                let sorted = sorter.sort(&row, rows.peek().is_none());
                if matches!(sorted, None | Some(Aside::Unmeasured))
                    || (sorted == Some(Aside::SameBoxes) && last_item.is_none())
                {
                    let order = items.cell(&row, Role::Order);
                    draft.enter_order(if is_failed(order) { "" } else { order });
                }
                match sorted {
                    Some(Aside::Unmeasured) if !overrides.leave_out => {
                        self.read_unmeasured(&row, &mut items, &mut draft, &mut asides);
                    }
                    Some(Aside::Unmeasured) => draft.source.unmeasured.push(items.unmeasured(&row)),
                    Some(Aside::SameBoxes) if last_item.is_some() => {
                        asides.rows.add(Aside::SameBoxes, row.number);
                        items.add_to_last(&row, &mut draft);
                    }
                    Some(Aside::SameBoxes) | None => {
                        self.read_item(&row, &mut items, &mut draft, &mut asides)
                    }
                    Some(aside) => {
                        asides.add(aside, &row);
                        titles.see(&row, false, last_item);
                    }
                }
                last_item = last_item.max(draft.source.rows.last().copied());
            }
        }
        titles.last_item = last_item;
        items.finish(&mut draft, true);
        let mut unmeasured = Vec::new();
        draft.each_order(&mut |draft| unmeasured.extend_from_slice(&draft.source.unmeasured));
        let notes = asides.notes(layout, table.sheet, &unmeasured);
        draft.source.notes.extend(notes);
        (draft, titles)
    }

    fn read_item(&self, row: &Row, items: &mut ItemReader, draft: &mut Draft, asides: &mut Asides) {
        asides.see_cells(row);
        draft.begin_item(Some(row.number), items.cell(row, Role::Name));
        match self.doubt(row) {
            Some(cause) => draft.complain(None, &cause),
            None => items.fill(row, draft, &mut asides.rows),
        }
    }

    /// One complaint does for a row without any size, unless its cells are to be mended.
    fn read_unmeasured(
        &self,
        row: &Row,
        items: &mut ItemReader,
        draft: &mut Draft,
        asides: &mut Asides,
    ) {
        let is_empty = self.sides.columns.iter().all(|&column| row.cell(column).is_empty());
        if draft.bad_cells.is_some() || !is_empty {
            return self.read_item(row, items, draft, asides);
        }
        draft.begin_item(Some(row.number), items.cell(row, Role::Name));
        let cause =
            format!("it has no sizes; add them, or leave such rows out{}", as_in("--leave-out"));
        draft.complain(Some("size"), &cause);
    }

    fn check_preamble(&self, row: &Row, draft: &mut Draft) {
        if let Some(header) = self.table.shape.header.filter(|_| self.sides.numbers_in(row) == 3) {
            let cause = format!("it has sizes, but the header is in row {header}");
            draft.refuse(Complaint::at_row(row.number, &cause));
        }
    }

    /// Why a row may not mean what it seems to. A cell too many or too few shifts the others.
    fn doubt(&self, row: &Row) -> Option<String> {
        let Self { table, layout, sides, .. } = self;
        if sorting::is_total(row) {
            return Some("it may be an item or a row of totals; rename it or remove it".into());
        }
        let is_uncalculated = |&&(column, role): &&(usize, Role)| {
            row.cell(column) == UNCALCULATED
                && !matches!(role.family(), Role::Name | Role::Value | Role::Code)
        };
        if let Some(&(column, role)) = layout.used.iter().find(is_uncalculated) {
            return Some(format!(
                "the {} in cell {} is a formula that was never calculated; open the workbook, recalculate it and save it",
                role.word(),
                cell_name(row.number, column)
            ));
        }
        if table.shape.header.is_none() {
            let is_spare = |&column: &usize| {
                layout.heading(column).is_none_or(|each| each.role == Role::Name && each.rank > 0)
            };
            let spare = (sides.columns[2] + 1..row.cells.len()).filter(is_spare);
            let number = spare.map(|column| row.cell(column)).find(|cell| is_length(cell))?;
            return Some(format!(
                "{} is a number beyond width, depth, height and count; add a header that names the columns",
                quoted(number)
            ));
        }
        let columns = layout.header.titles.len();
        if matches!(table.shape.delimiter, Delimiter::Spaces(_)) && row.cells.len() < columns {
            return Some(
                "it has fewer cells than the header, and spaces do not show which is empty".into(),
            );
        }
        let cell = quoted(
            row.cells
                .iter()
                .skip(columns)
                .find(|cell| !cell.is_empty() && table.sheet.is_none())?,
        );
        Some(format!(
            "{cell} lies beyond the header's {columns} columns; put a value that contains the delimiter in quotes"
        ))
    }
}
