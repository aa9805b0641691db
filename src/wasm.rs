//! The shell that JavaScript calls. Instances and results come in as JSON text.

mod files;
mod options;

use crate::io::{WireResult, WireTrace};
use crate::{Error, Instance, Monitor, Solution};
use js_sys::{Function, Reflect};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// An `Error`, with a `code`, and with `complaints` if the input is at fault.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        let code = match error {
            Error::Input(_) => "input",
            Error::Fault(_) => "fault",
            Error::Internal(_) => "internal",
        };
        // Setting a property of a fresh object cannot fail.
        let _ = Reflect::set(&thrown, &"code".into(), &code.into());
        if let Error::Input(complaints) = &error
            && let Ok(complaints) = to_js(complaints)
        {
            let _ = Reflect::set(&thrown, &"complaints".into(), &complaints);
        }
        thrown.into()
    }
}

struct Listener {
    on_progress: Option<Function>,
    on_improvement: Option<Function>,
}

impl Monitor for Listener {
    fn progress(&self, activity: &str, done: f64) {
        if let Some(on_progress) = &self.on_progress {
            // A listener that throws must not end the run.
            let _ = on_progress.call2(&JsValue::NULL, &activity.into(), &done.into());
        }
    }

    fn wants_improvements(&self) -> bool {
        self.on_improvement.is_some()
    }

    fn improved(&self, solution: &Solution, seconds: f64) {
        if let (Some(on_improvement), Ok(run)) = (&self.on_improvement, run_of(solution, &[])) {
            let _ = on_improvement.call2(&JsValue::NULL, &run, &seconds.into());
        }
    }
}

#[derive(Serialize)]
struct Run<'a> {
    result: WireResult<'a>,
    trace: Option<WireTrace<'a>>,
    /// On how a file was read. They stand apart, so that a result does not depend on its file.
    notes: &'a [String],
}

fn run_of(solution: &Solution, notes: &[String]) -> Result<JsValue, JsValue> {
    let trace = solution.options.trace.then(|| WireTrace::new(solution));
    to_js(&Run { result: WireResult::new(solution), trace, notes })
}

/// Gives `{ result, trace, notes }`. The trace is null unless the options ask for it, and the notes
/// are the reader's. A search gives `on_improvement` its best so far, and the seconds since the call.
#[wasm_bindgen]
pub fn solve(
    instance: &str,
    options: JsValue,
    on_progress: Option<Function>,
    on_improvement: Option<Function>,
) -> Result<JsValue, JsValue> {
    let instance = Instance::from_json(instance)?;
    let options = options::options(&options, &instance)?;
    let listener = Listener { on_progress, on_improvement };
    run_of(&crate::solve_watched(&instance, &options, &listener)?, instance.notes())
}

/// The rules without which the search does with less than a result for bins, of which only the
/// `objective` and the number of `boxes` count.
#[wasm_bindgen(js_name = costlyRules)]
pub fn costly_rules(
    instance: &str,
    objective: f64,
    boxes: usize,
    options: JsValue,
) -> Result<JsValue, JsValue> {
    let instance = Instance::from_json(instance)?;
    let options = options::options(&options, &instance)?;
    to_js(&crate::solve::costly_rules(&instance, &options, (objective, boxes))?)
}

/// The height at which each box comes to rest when all drop straight down. `at` and `size` take
/// three numbers a box, and a box whose container is negative stays where it is.
#[wasm_bindgen(js_name = dropBoxes)]
pub fn drop_boxes(container: &[i32], at: &[f64], size: &[f64]) -> Vec<f64> {
    crate::search::dropped_heights(container, at.as_chunks().0, size.as_chunks().0)
}

/// Throws unless the result is a valid packing of the instance.
#[wasm_bindgen]
pub fn verify(instance: &str, result: &str) -> Result<(), JsValue> {
    Ok(crate::verify(&Instance::from_json(instance)?, result)?)
}

/// A random instance, as JSON text.
#[wasm_bindgen]
pub fn generate(family: &str, items: usize, seed: u32) -> Result<String, JsValue> {
    Ok(crate::generate(family, items, seed.into())?.to_json())
}

/// The packing that a family of cut bins was cut from, as JSON text; none for the other families.
#[wasm_bindgen]
pub fn planted(family: &str, items: usize, seed: u32) -> Result<Option<String>, JsValue> {
    let packing = crate::generate::planted(family, items, seed.into())?;
    Ok(packing.as_deref().map(crate::io::saved::witness::to_json))
}

/// Pairs of a family's id and its description.
#[wasm_bindgen]
pub fn families() -> Result<JsValue, JsValue> {
    to_js(&crate::families().collect::<Vec<_>>())
}

#[wasm_bindgen]
pub fn algorithms() -> Result<JsValue, JsValue> {
    to_js(&crate::algorithms())
}

#[wasm_bindgen]
pub fn presets() -> Result<JsValue, JsValue> {
    to_js(&crate::presets())
}
