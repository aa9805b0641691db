//! Turns a saved result back into a run that the page can draw.

use super::{Saved, in_result, in_steps};
use crate::io::json::{self, Value};
use crate::io::rotation::ROTATIONS;
use crate::io::{constants, read, text};
use crate::model::*;
use crate::{Error, Options, Overrides, Solution};
use std::collections::BTreeMap;

pub struct Opened {
    pub instance: Instance,
    pub solution: Solution,
    /// What it was checked against, and what was changed to draw it.
    pub notes: Vec<String>,
}

/// Whether a file is meant as a result.
pub fn is_result(bytes: &[u8]) -> bool {
    let Ok(text) = text::decode(bytes) else { return false };
    let text = text.content();
    json::is_meant(text)
        && text.contains("\"containers\"")
        && Value::parse(text).is_ok_and(read::is_result)
}

/// Checks a result against the instance that it carries, or else the one at hand. A result of
/// neither is checked against the boxes that it lists.
pub fn open(bytes: &[u8], at_hand: Option<Instance>) -> Result<Opened, Error> {
    let text = text::decode(bytes)?;
    let document = Value::parse(text.content())?;
    let mut saved = Saved::parse(document)?;
    let [carried, algorithm, constants, priced] =
        document.fields(["instance", "algorithm", "constants", "priced"]);
    let algorithm = algorithm.map(Value::text).unwrap_or_default().into();
    let made = Options { algorithm, ..constants::read(constants) };
    let reopen = |instance: &Instance, note| {
        let reopen = |instance: &Instance| saved.reopen(instance.clone(), &made, note);
        let (mut opened, broken) = saved.or_as_before(instance, reopen)?;
        opened.notes.extend(broken);
        Ok::<_, Error>(opened)
    };
    if let Some(carried) = carried {
        let note = "the result is valid for the instance that was saved with it";
        return reopen(&Instance::from_json(carried.written())?, note);
    }
    let mismatch =
        match at_hand.map(|instance| reopen(&instance, "the result is valid for this instance")) {
            Some(Ok(opened)) => return Ok(opened),
            Some(Err(cause)) => {
                Some(format!("it is not a result of the instance that was open: {cause}"))
            }
            None => None,
        };
    let mut opened = saved.reopen_alone(&made, priced.is_some())?;
    opened.notes.extend(mismatch);
    Ok(opened)
}

/// A result's packing in whole steps, once it has passed the checks.
pub fn packing(instance: &Instance, result: &str) -> Result<Packing, Error> {
    let saved = Saved::parse(Value::parse(result).map_err(in_result)?)?;
    let ((grid, _), _) = saved.or_as_before(instance, |instance| saved.check_as_run(instance))?;
    Ok(in_steps(grid.packing, grid.parts))
}

impl Saved<'_> {
    fn reopen(&self, instance: Instance, made: &Options, note: &str) -> Result<Opened, Error> {
        let (grid, axis) = self.check_as_run(&instance)?;
        let mut notes = vec![note.to_owned()];
        if grid.parts > 1 {
            let step = instance.unit.number(1);
            notes.push(format!("it was checked exactly, and is drawn with its places rounded down to steps of {step}"));
        }
        let leave_out = self.left_out.is_some();
        let options = Options { problem: self.problem, axis, leave_out, ..made.clone() };
        let packing = in_steps(grid.packing, grid.parts);
        let solution =
            crate::solve::adopt(&instance, options, packing, &self.taken_out(&instance))?;
        if let Some(bound) = self.lower_bound.filter(|&bound| bound > solution.lower_bound()) {
            notes.push(format!("the file states a lower bound of {bound} without its proof; the one shown was computed again"));
        }
        Ok(Opened { instance, solution, notes })
    }

    fn reopen_alone(&mut self, made: &Options, is_priced: bool) -> Result<Opened, Error> {
        let mut note = String::from(
            "the result came without its instance, so it was checked against the boxes that it \
             lists: they lie inside and clear of each other, but whether one is missing is unknown",
        );
        if self.problem == Problem::AnyAxis {
            note += "; with no bin to stretch, it is shown as one box";
            (self.problem, self.objective, self.lower_bound) = (Problem::Box, None, None);
        }
        if self.problem == Problem::Fill || self.containers.iter().any(|each| each.kind > Some(0)) {
            (self.problem, self.objective, self.lower_bound) = (Problem::Bins, None, None);
        }
        if is_priced {
            (self.objective, self.lower_bound) = (None, None);
        }
        self.left_out = None;
        self.containers.iter_mut().for_each(|container| container.kind = None);
        let implied = self.implied_instance();
        let attempt = |rotation: &str| {
            let overrides = Overrides { rotation: Some(rotation.into()), ..Overrides::default() };
            self.reopen(Instance::read(implied.as_bytes(), &overrides)?, made, &note)
        };
        let [narrowest, wider @ ..] = ROTATIONS.map(|(name, _)| name);
        wider
            .into_iter()
            .fold(attempt(narrowest), |outcome, name| outcome.or_else(|_| attempt(name)))
    }

    /// As JSON: each item in the turn of its first box, renumbered so that none is left out.
    fn implied_instance(&mut self) -> String {
        let open = self.open_axis(None);
        self.axis = Some(open);
        let mut items = BTreeMap::new();
        for placed in self.containers.iter().flat_map(|container| &container.boxes) {
            items.entry(placed.item).or_insert((placed.size, 0)).1 += 1;
        }
        let indexes: Vec<u32> = items.keys().copied().collect();
        for placed in self.containers.iter_mut().flat_map(|container| &mut container.boxes) {
            placed.item = indexes.partition_point(|&index| index < placed.item) as u32;
        }
        let list = |sides: [Value; 3]| format!("[{}]", sides.map(Value::written).join(","));
        let mut sizes: Vec<_> = self.containers.iter().map(|each| list(each.size)).collect();
        sizes.sort();
        sizes.dedup();
        let key = if self.problem == Problem::Bins && sizes.len() > 1 { "bins" } else { "bin" };
        let bin = match (self.problem, self.containers.first()) {
            _ if key == "bins" => format!("[{}]", sizes.join(",")),
            (_, None) => "[1,1,1]".into(),
            (Problem::Box, _) => "null".into(),
            (problem, Some(first)) => {
                let mut sides = first.size;
                // A strip may be longer than a side may be, and this side does not count.
                if let (Problem::Strip, Some(placed)) = (problem, first.boxes.first()) {
                    sides[open.index()] = placed.size[open.index()];
                }
                list(sides)
            }
        };
        let item =
            |&(size, count): &(_, usize)| format!(r#"{{"size":{},"count":{count}}}"#, list(size));
        let items: Vec<_> = items.values().map(item).collect();
        format!(r#"{{"{key}":{bin},"items":[{}]}}"#, items.join(","))
    }
}
