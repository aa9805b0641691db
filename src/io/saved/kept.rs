//! A saved result as the boxes that a run keeps in place.

use super::grid::Grid;
use super::{Saved, in_result, in_steps};
use crate::io::json::Value;
use crate::io::text;
use crate::model::{Container, Problem};
use crate::solve::kept::refusal;
use crate::{Error, Instance, Kept};

impl Kept {
    /// Reads a result as JSON, of which only `containers` is needed. Its items are those of this
    /// instance, and it may lack any of them. The run checks it against the rules.
    pub fn read(result: impl AsRef<[u8]>, instance: &Instance) -> Result<Self, Error> {
        read(result.as_ref(), instance).map_err(refusal)
    }
}

fn read(result: &[u8], instance: &Instance) -> Result<Kept, Error> {
    let text = text::decode(result).map_err(in_result)?;
    let saved = Saved::parse(Value::parse(text.content()).map_err(in_result)?)?;
    let Grid { parts, packing } =
        Grid::new(&Saved { problem: Problem::Bins, ..saved }, instance).map_err(in_result)?;
    let is_whole = |bin: &Container| {
        bin.boxes.iter().flat_map(|each| each.at).all(|at| at <= 0 || at % parts == 0)
    };
    if !packing.iter().all(is_whole) {
        let step = instance.unit.number(1);
        return Err(in_result(format!(
            "the places must be whole steps of {step}, as the sizes are"
        )));
    }
    Ok(Kept { containers: in_steps(packing, parts).into() })
}
