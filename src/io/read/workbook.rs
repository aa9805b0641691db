//! Picks the sheet of a workbook that holds the items.

use super::Overrides;
use super::rows::Delimiter;
use super::shape;
use super::table::Table;
use crate::spelling::quoted;
use crate::{Error, Instance};

/// Reads the first sheet with a header, or else the first that is a table at all. Each sheet is
/// a name, and cells that are parted by tabs.
pub fn read_sheets(sheets: &[(String, String)], overrides: &Overrides) -> Result<Instance, Error> {
    let tables = sheets.iter().filter_map(|(name, text)| {
        let shape = shape::find(text, &[Delimiter::Byte(b'\t')])?;
        Some((name, Table { text, shape, is_sheet: true }))
    });
    let tables: Vec<_> = tables.collect();
    let (name, table) = (tables.iter())
        .min_by_key(|(_, Table { shape, .. })| (shape.header.is_none(), shape.layout.is_err()))
        .ok_or_else(|| Error::input("the workbook has no cells"))?;
    let mut outcome = table.read(overrides);
    let name = quoted(name);
    match &mut outcome {
        _ if tables.len() == 1 => {}
        Ok(instance) => {
            instance.source.notes.push(format!("of {} sheets, only {name} was read", tables.len()));
        }
        Err(Error::Input(complaints)) => {
            for each in complaints.iter_mut().filter(|each| each.row.is_some()) {
                each.message = format!("sheet {name}, {}", each.message);
            }
        }
        Err(_) => {}
    }
    outcome
}
