//! The cells of an .xlsx workbook as text, for packlab's table reader. It is a crate of its own so
//! that a browser fetches it, as a second wasm module, only when a workbook is opened.

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use std::error::Error;
use std::fmt::Write;
use std::io::{self, Cursor, Read};

/// Twice what a million rows of five columns take.
const MAX_INFLATED_BYTES: u64 = 512_000_000;
/// A cell can repeat a long shared string, or lie far out, so the text needs a limit of its own.
const MAX_TEXT_BYTES: usize = 256_000_000;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// The name of each visible sheet, and its cells parted by tabs and line ends.
pub fn sheets(bytes: &[u8]) -> Result<Vec<(String, String)>, String> {
    // A damaged file must not take the caller down, whatever the library makes of it.
    std::panic::catch_unwind(|| read_sheets(bytes).map_err(|error| error.to_string()))
        .unwrap_or_else(|_| Err("it is damaged".into()))
        .map_err(|cause| cause.chars().take(200).filter(|c| !c.is_control()).collect::<String>())
        .map_err(|cause| format!("the file cannot be read as an .xlsx workbook: {cause}"))
}

/// Names and texts by turns.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen(js_name = sheets)]
pub fn sheets_in_a_list(bytes: &[u8]) -> Result<Vec<String>, wasm_bindgen::JsError> {
    let sheets = sheets(bytes).map_err(|cause| wasm_bindgen::JsError::new(&cause))?;
    Ok(sheets.into_iter().flat_map(<[String; 2]>::from).collect())
}

fn read_sheets(bytes: &[u8]) -> Outcome<Vec<(String, String)>> {
    check_inflation(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let shown = (workbook.sheets_metadata().iter()).filter(|sheet| {
        sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible
    });
    let names: Vec<_> = shown.map(|sheet| sheet.name.clone()).collect();
    let (mut sheets, mut room) = (Vec::new(), MAX_TEXT_BYTES);
    for name in names {
        let text = sheet_text(&mut workbook, &name, room)?;
        room = room.saturating_sub(text.len());
        sheets.push((name, text));
    }
    Ok(sheets)
}

/// Trusts the sizes that the archive declares only to refuse it early.
fn check_inflation(bytes: &[u8]) -> Outcome<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    let mut declared = 0_u64;
    for index in 0..archive.len() {
        declared = declared.saturating_add(archive.by_index_raw(index)?.size());
    }
    if declared > MAX_INFLATED_BYTES {
        let limit = MAX_INFLATED_BYTES / 1_000_000;
        return Err(format!("it inflates to more than the limit of {limit} MB").into());
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index)?;
        let size = part.size();
        if io::copy(&mut part.take(size + 1), &mut io::sink())? > size {
            return Err("it inflates to more than it declares".into());
        }
    }
    Ok(())
}

/// Reads cell by cell, since a whole range would take memory for every empty cell within it.
fn sheet_text(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str, room: usize) -> Outcome<String> {
    let mut cells = workbook.worksheet_cells_reader(name)?;
    let (mut text, mut row, mut column) = (String::new(), 0, 0);
    let mut last = None;
    while let Some(cell) = cells.next_cell()? {
        if *cell.get_value() == DataRef::Empty {
            continue;
        }
        let place = cell.get_position();
        if last.replace(place) >= Some(place) {
            return Err("its cells are out of order".into());
        }
        let line_ends = (place.0 - row) as usize;
        let tabs = (place.1 - if line_ends > 0 { 0 } else { column }) as usize;
        if text.len().saturating_add(line_ends).saturating_add(tabs) > room {
            let limit = MAX_TEXT_BYTES / 1_000_000;
            return Err(format!("its cells hold more than the limit of {limit} MB").into());
        }
        text.extend(std::iter::repeat_n('\n', line_ends).chain(std::iter::repeat_n('\t', tabs)));
        (row, column) = place;
        write_cell(&mut text, cell.get_value())?;
    }
    Ok(text)
}

fn write_cell(text: &mut String, value: &DataRef) -> std::fmt::Result {
    let mut quote = |words: &str| write!(text, "\"{}\"", words.replace('"', "\"\""));
    match value {
        DataRef::String(words) | DataRef::DateTimeIso(words) | DataRef::DurationIso(words) => {
            quote(words)
        }
        DataRef::SharedString(words) => quote(words),
        // What a spreadsheet made of "1.5" or "1/2". Its serial number is no size.
        DataRef::DateTime(_) => quote("(a date)"),
        DataRef::Int(number) => write!(text, "{number}"),
        DataRef::Float(number) if number.abs() >= 1e16 => write!(text, "{number:e}"),
        DataRef::Float(number) => write!(text, "{number}"),
        DataRef::Bool(flag) => write!(text, "{flag}"),
        DataRef::Error(error) => write!(text, "{error}"),
        DataRef::Empty => Ok(()),
    }
}
