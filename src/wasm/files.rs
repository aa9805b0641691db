//! Files in and out: the reader, saved results, and CSV.

use super::{options::overrides, run_of, to_js};
use crate::io::csv;
use crate::io::read::{Survey, read_bytes, read_decoded, read_sheets};
use crate::io::saved::{arranged, open};
use crate::{Complaint, Error, Instance, Overrides};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[derive(Serialize)]
struct Reading<'a> {
    instance: String,
    notes: &'a [String],
    boxes: usize,
    /// With the option `each`. The instance then has no items.
    #[serde(skip_serializing_if = "Option::is_none")]
    orders: Option<Vec<OrderReading<'a>>>,
}

/// It has either an instance, or an error with its complaints.
#[derive(Serialize)]
struct OrderReading<'a> {
    order: &'a str,
    instance: Option<String>,
    notes: &'a [String],
    error: Option<String>,
    complaints: &'a [Complaint],
}

fn order_reading((order, read): &(String, Result<Instance, Vec<Complaint>>)) -> OrderReading<'_> {
    let (instance, complaints) = (read.as_ref().ok(), read.as_ref().err());
    OrderReading {
        order,
        instance: instance.map(Instance::to_json),
        notes: instance.map_or(&[], Instance::notes),
        error: complaints.map(|all| Error::Input(all.clone()).to_string()),
        complaints: complaints.map_or(&[], Vec::as_slice),
    }
}

/// What is given, and what is thrown, has a `survey` of how the file was taken.
fn reading(
    setting: &JsValue,
    read: impl FnOnce(&Overrides, &mut Survey) -> Result<Instance, Error>,
) -> Result<JsValue, JsValue> {
    let mut survey = Survey::default();
    let overrides = overrides(setting)?;
    let outcome = read(&overrides, &mut survey).map_err(JsValue::from).and_then(|instance| {
        let boxes = instance.items.iter().map(|item| item.count).sum();
        let orders = instance.source.orders.iter().map(order_reading);
        let orders = overrides.each.is_some().then(|| orders.collect());
        to_js(&Reading { instance: instance.to_json(), notes: instance.notes(), boxes, orders })
    });
    let (Ok(answer) | Err(answer)) = &outcome;
    js_sys::Reflect::set(answer, &"survey".into(), &to_js(&survey)?)?;
    outcome
}

/// Gives `{ instance, notes, boxes, survey }`, the instance as JSON text.
#[wasm_bindgen]
pub fn read(file: &[u8], setting: JsValue) -> Result<JsValue, JsValue> {
    reading(&setting, |overrides, survey| read_bytes(file, overrides, survey))
}

/// As [`read`], for the sheets that the workbook module gives.
#[wasm_bindgen(js_name = readSheets)]
pub fn read_workbook(sheets: Vec<String>, setting: JsValue) -> Result<JsValue, JsValue> {
    let mut texts = sheets.into_iter();
    let sheets = (0..texts.len() / 4).map(|_| [(); 4].map(|()| texts.next().unwrap_or_default()));
    reading(&setting, |overrides, survey| read_sheets(sheets.collect(), overrides, survey))
}

/// Whether the workbook module is needed to decode a file.
#[wasm_bindgen(js_name = isLegacyText)]
pub fn is_legacy_text(file: &[u8]) -> bool {
    crate::io::is_legacy(file)
}

/// As [`read`], for text that the workbook module has decoded.
#[wasm_bindgen(js_name = readDecoded)]
pub fn read_text(text: &str, encoding: &str, setting: JsValue) -> Result<JsValue, JsValue> {
    reading(&setting, |overrides, survey| read_decoded(text, encoding, overrides, survey))
}

#[wasm_bindgen(js_name = isResult)]
pub fn is_result(file: &[u8]) -> bool {
    open::is_result(file)
}

/// Verifies a saved result, and gives `{ instance, result, trace, notes }`, the instance as JSON text.
/// The notes say what it was checked against.
#[wasm_bindgen(js_name = openResult)]
pub fn open_result(instance: Option<String>, file: &[u8]) -> Result<JsValue, JsValue> {
    let at_hand = instance.and_then(|text| Instance::from_json(&text).ok());
    let open::Opened { instance, solution, notes } = open::open(file, at_hand)?;
    let run = run_of(&solution, &notes)?;
    js_sys::Reflect::set(&run, &"instance".into(), &instance.to_json().into())?;
    Ok(run)
}

/// For the page: judges a load that was arranged by hand. Gives `{ result, trace, notes }`, or the
/// `rule` that it breaks, with a `container`, its `boxes` and a `message`.
#[wasm_bindgen]
pub fn arrange(instance: &str, load: &str) -> Result<JsValue, JsValue> {
    match arranged::judge(&Instance::from_json(instance)?, load)? {
        Ok(mut solution) => {
            solution.options.trace = false;
            run_of(&solution, &[])
        }
        Err(breach) => to_js(&breach),
    }
}

#[wasm_bindgen(js_name = resultToCsv)]
pub fn result_to_csv(instance: &str, result: &str) -> Result<String, JsValue> {
    let instance = Instance::from_json(instance)?;
    Ok(csv::write(&instance, &open::packing(&instance, result)?))
}
