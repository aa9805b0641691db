//! Files in and out: the reader, saved results, and CSV.

use super::{options::overrides, run_of, to_js};
use crate::Instance;
use crate::io::saved::open;
use crate::io::{csv, read::read_sheets};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[derive(Serialize)]
struct Reading<'a> {
    instance: String,
    notes: &'a [String],
    boxes: usize,
}

fn reading(instance: &Instance) -> Result<JsValue, JsValue> {
    let boxes = instance.items.iter().map(|item| item.count).sum();
    to_js(&Reading { instance: instance.to_json(), notes: instance.notes(), boxes })
}

/// Gives `{ instance, notes, boxes }`, the instance as JSON text. `setting` is `{ bin, rotation }`.
#[wasm_bindgen]
pub fn read(file: &[u8], setting: JsValue) -> Result<JsValue, JsValue> {
    reading(&Instance::read(file, &overrides(&setting)?)?)
}

/// As [`read`], for what the workbook module gives: the sheets' names and texts by turns.
#[wasm_bindgen(js_name = readSheets)]
pub fn read_workbook(sheets: Vec<String>, setting: JsValue) -> Result<JsValue, JsValue> {
    let mut sheets = sheets.into_iter();
    let sheets: Vec<_> = std::iter::from_fn(|| sheets.next().zip(sheets.next())).collect();
    reading(&read_sheets(&sheets, &overrides(&setting)?)?)
}

#[wasm_bindgen(js_name = isResult)]
pub fn is_result(file: &[u8]) -> bool {
    open::is_result(file)
}

/// Verifies a saved result, and gives `{ instance, result, trace }`, the instance as JSON text.
/// `result.notes` says what it was checked against.
#[wasm_bindgen(js_name = openResult)]
pub fn open_result(instance: Option<String>, file: &[u8]) -> Result<JsValue, JsValue> {
    let at_hand = instance.and_then(|text| Instance::from_json(&text).ok());
    let open::Opened { instance, solution, notes } = open::open(file, at_hand)?;
    let run = run_of(&solution, &notes)?;
    js_sys::Reflect::set(&run, &"instance".into(), &instance.to_json().into())?;
    Ok(run)
}

#[wasm_bindgen(js_name = resultToCsv)]
pub fn result_to_csv(instance: &str, result: &str) -> Result<String, JsValue> {
    let instance = Instance::from_json(instance)?;
    Ok(csv::write(&instance, &open::packing(&instance, result)?))
}
