//! Options from a JavaScript object. A key that is not known is refused, never passed over.

use crate::options::{flag, whole};
use crate::spelling::{advice, quoted};
use crate::{Error, Instance, Kept, Options, Overrides, Witness};
use js_sys::{Array, JSON, Object, Reflect};
use wasm_bindgen::prelude::*;

const OVERRIDES: [&str; 13] = [
    "bin",
    "bins",
    "rotation",
    "unit",
    "weightUnit",
    "maxWeight",
    "support",
    "tolerance",
    "door",
    "reach",
    "axles",
    "balance",
    "obstacles",
];
/// These are handed on as JSON.
const NESTED: [&str; 4] = ["bins", "door", "axles", "obstacles"];
const OF_FILES: [&str; 5] = ["each", "columns", "part", "encoding", "leaveOut"];
const OPTIONS: [&str; 17] = [
    "problem",
    "algorithm",
    "axis",
    "epsilon",
    "band",
    "guess",
    "unrounded",
    "asProven",
    "witness",
    "closeBand",
    "leaveOut",
    "keep",
    "seed",
    "effort",
    "timeLimit",
    "threads",
    "trace",
];

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = String, catch)]
    fn to_text(value: &JsValue) -> Result<String, JsValue>;
}

/// Every entry that has a value, as text. A list is a size, unless it is nested.
fn entries(object: &JsValue) -> Result<Vec<(String, String)>, Error> {
    if object.is_null_or_undefined() {
        return Ok(Vec::new());
    }
    let object =
        Object::try_from(object).ok_or_else(|| Error::input("the options must be an object"))?;
    let text = |value: &JsValue| to_text(value).unwrap_or_default();
    let entry = |pair: JsValue| {
        let pair: Array = pair.unchecked_into();
        let (key, value) = (pair.get(0), pair.get(1));
        if NESTED.contains(&&*text(&key)) && value.is_object() {
            return Some((text(&key), js_sys::JSON::stringify(&value).ok()?.into()));
        }
        let parts = value
            .dyn_ref::<Array>()
            .map(|list| list.iter().map(|part| text(&part)).collect::<Vec<_>>());
        let written = parts.map_or_else(|| text(&value), |parts| parts.join("x"));
        (!value.is_null_or_undefined()).then(|| (text(&key), written))
    };
    Ok(Object::entries(object).iter().filter_map(entry).collect())
}

fn unknown(key: &str, known: &[&str]) -> String {
    format!("there is no option {}; {}", quoted(key), advice(key, known))
}

fn columns(overrides: &JsValue) -> Result<Vec<(String, String)>, Error> {
    let columns = js_sys::Reflect::get(overrides, &"columns".into()).unwrap_or_default();
    let cause = r#""columns" must be an object, as in { Pcs: "count" }"#;
    entries(&columns).ok().filter(|_| !Array::is_array(&columns)).ok_or_else(|| Error::input(cause))
}

pub fn overrides(object: &JsValue) -> Result<Overrides, Error> {
    let mut overrides = Overrides::default();
    for (key, value) in entries(object)? {
        match key.as_str() {
            "bin" => overrides.bin = Some(value),
            "rotation" => overrides.rotation = Some(value),
            "bins" => overrides.bins = Some(value),
            "unit" => overrides.unit = Some(value),
            "weightUnit" => overrides.weight_unit = Some(value),
            "maxWeight" => overrides.max_weight = Some(value),
            "support" => overrides.support = Some(value),
            "tolerance" => overrides.tolerance = Some(value),
            "door" => overrides.door = Some(value),
            "reach" => overrides.reach = Some(value),
            "axles" => overrides.axles = Some(value),
            "balance" => overrides.balance = Some(value),
            "obstacles" => overrides.obstacles = Some(value),
            "columns" => overrides.columns = columns(object)?,
            "each" => overrides.each = Some(value),
            "part" => overrides.part = Some(value),
            "encoding" => overrides.encoding = Some(value),
            "leaveOut" => overrides.leave_out = value == "true",
            "order" => overrides.order = Some(value),
            "sheet" => overrides.is_typed = value == "true",
            "rows" => overrides.rows = Some(value),
            "sides" => overrides.sides = Some(value),
            "lenient" => overrides.is_lenient = value == "true",
            _ => return Err(Error::input(unknown(&key, &[&OVERRIDES[..], &OF_FILES].concat()))),
        }
    }
    Ok(overrides)
}

pub fn options(object: &JsValue, instance: &Instance) -> Result<Options, Error> {
    let mut options = Options::default();
    for (key, value) in entries(object)? {
        set(&mut options, &key, &value).map_err(Error::input)?;
    }
    options.witness = witness(object, instance, &options)?;
    options.keep = as_text(object, "keep").map(|text| Kept::read(text, instance)).transpose()?;
    Ok(options)
}

/// An option that is text, or an object to be read as JSON. Anything else gives empty text.
fn as_text(object: &JsValue, key: &str) -> Option<String> {
    let given = Reflect::get(object, &key.into()).ok().filter(|it| !it.is_null_or_undefined())?;
    let as_json = || given.is_object().then(|| JSON::stringify(&given).ok()?.as_string())?;
    Some(given.as_string().or_else(as_json).unwrap_or_default())
}

/// The word "search", or a result as JSON text or as an object.
fn witness(
    object: &JsValue,
    instance: &Instance,
    options: &Options,
) -> Result<Option<Witness>, Error> {
    match as_text(object, "witness") {
        None => Ok(None),
        Some(text) if text == "search" => Ok(Some(Witness::search())),
        Some(text) if text.contains('{') => Witness::read(text, instance, options).map(Some),
        _ => Err(Error::about("witness", "the witness must be a result, or the word \"search\"")),
    }
}

fn set(options: &mut Options, key: &str, value: &str) -> Result<(), String> {
    let is_not = |what| format!("the {key} {} is not {what}", quoted(value));
    match key {
        "problem" => options.problem = value.parse()?,
        "algorithm" => options.algorithm = value.into(),
        "axis" => options.axis = value.parse()?,
        "closeBand" => options.close_band = whole(key, value)?,
        // These are read last, against the instance and the other options.
        "witness" | "keep" => {}
        "seed" => options.seed = whole(key, value)?,
        "effort" => options.effort = Some(whole(key, value)?),
        "threads" => options.threads = Some(whole(key, value)?),
        "timeLimit" => {
            options.time_limit = serde_json::from_str::<f64>(value)
                .map(Some)
                .map_err(|_| is_not("a number of seconds"))?;
        }
        "leaveOut" => options.leave_out = flag(key, value)?,
        "trace" => options.trace = flag(key, value)?,
        _ if OVERRIDES.contains(&key) => {
            return Err(format!("\"{key}\" belongs in the instance, not in the options"));
        }
        _ => options.set_constant(key, value).ok_or_else(|| unknown(key, &OPTIONS))??,
    }
    Ok(())
}
