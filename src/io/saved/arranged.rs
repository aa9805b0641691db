//! A load that a person has arranged, in the shape of a result.

use super::{Saved, in_result};
use crate::io::json::Value;
use crate::solve::{Breach, arrange};
use crate::{Error, Instance, Kept, Solution};
use std::sync::Arc;

/// Only `problem`, `containers` and the boxes that `left_out` calls taken out are read.
pub fn judge(instance: &Instance, load: &str) -> Result<Result<Solution, Breach>, Error> {
    let saved = Saved::parse(Value::parse(load).map_err(in_result)?)?;
    let packing = Arc::unwrap_or_clone(Kept::read(load, instance)?.containers);
    arrange(instance, saved.problem, packing, saved.taken_out(instance))
}
