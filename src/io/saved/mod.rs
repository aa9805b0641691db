//! Results that are handed in. Nothing that such a file says is believed before it is checked.

#[cfg(any(target_arch = "wasm32", test))]
pub mod arranged;
mod former;
mod grid;
mod kept;
mod manifest;
#[cfg(any(target_arch = "wasm32", test))]
pub mod open;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub mod witness;

use super::json::Value;
use super::result::FORMAT;
use super::{rotation, text};
use crate::model::*;
use crate::spelling::quoted;
use crate::verify::Fault;
use crate::{Error, OpenAxis};
use grid::Grid;

/// An objective is a float, so a volume or a quotient may be off in its last places.
const FLOAT_SLACK: f64 = 8.0 * f64::EPSILON;

/// The parts of a result that are checked, each still as it is written.
struct Saved<'a> {
    problem: Problem,
    axis: Option<OpenAxis>,
    objective: Option<f64>,
    lower_bound: Option<f64>,
    upper_bound: Option<f64>,
    says_optimal: bool,
    /// The algorithm that it names does not know the rules of a real load.
    is_geometric: bool,
    /// Items, their counts, and whether a person took them out.
    left_out: Option<Vec<(u32, u32, bool)>>,
    predates_doors: bool,

    containers: Vec<SavedContainer<'a>>,
}

struct SavedContainer<'a> {
    size: [Value<'a>; 3],
    kind: Option<u32>,
    weight: Option<f64>,
    boxes: Vec<SavedBox<'a>>,
}

struct SavedBox<'a> {
    /// `u32::MAX` if it is no index.
    item: u32,
    at: [Value<'a>; 3],
    size: [Value<'a>; 3],
}

/// Checks a result, given as JSON, against its instance: the packing exactly, then the objective
/// and the lower bound that it states. A result that is wrong gives [`Error::Fault`].
pub fn verify_result(instance: &Instance, result: impl AsRef<[u8]>) -> Result<(), Error> {
    verify_with_notes(instance, result).map(drop)
}

/// As [`verify`](crate::verify), with what the user should know of a valid result: that it was
/// saved before its preset had a door or axles, and breaks their rule.
pub fn verify_with_notes(
    instance: &Instance,
    result: impl AsRef<[u8]>,
) -> Result<Vec<String>, Error> {
    let text = text::decode(result.as_ref()).map_err(in_result)?;
    let saved = Saved::parse(Value::parse(text.content()).map_err(in_result)?)?;
    let (_, note) = saved.or_as_before(instance, |instance| saved.check(instance))?;
    Ok(note.into_iter().collect())
}

fn in_result(cause: impl std::fmt::Display) -> Error {
    Error::input(format!("in the result, {cause}"))
}

/// Sizes are whole steps, so boxes that are clear of each other stay so when all round down.
fn in_steps(mut packing: Packing, parts: Length) -> Packing {
    for container in &mut packing {
        let boxes =
            container.boxes.iter_mut().flat_map(|each| [&mut each.at, &mut each.piece.size]);
        boxes.chain([&mut container.size]).flatten().for_each(|length| *length /= parts);
    }
    packing
}

fn float(value: Value) -> Option<f64> {
    serde_json::from_str(value.text().trim()).ok()
}

/// Reads every element of a list. An error holds the number of the element, and what is wrong.
fn list<'a, T>(
    noun: &str,
    values: Value<'a>,
    read: impl Fn(Value<'a>) -> Result<T, String>,
) -> Result<Vec<T>, String> {
    let (mut elements, mut failure) = (Vec::new(), None);
    values.each_element(|value| {
        match read(value) {
            Ok(element) => elements.push(element),
            Err(cause) => failure = Some(cause),
        }
        failure.is_none()
    });
    let number = elements.len() + 1;
    failure.map_or(Ok(elements), |cause| Err(format!("{noun} {number} {cause}")))
}

fn three_numbers<'a>(key: &str, value: Option<Value<'a>>) -> Result<[Value<'a>; 3], String> {
    value.and_then(Value::triple).ok_or_else(|| format!("needs \"{key}\" as three numbers"))
}

/// `u32::MAX` if it is a number that indexes nothing.
fn whole_number(key: &str, value: Option<Value>) -> Result<u32, String> {
    let number = value.and_then(float).ok_or_else(|| format!("needs \"{key}\" as a number"))?;
    Ok(if f64::from(number as u32) == number { number as u32 } else { u32::MAX })
}

fn read_left_out(value: Value) -> Result<(u32, u32, bool), String> {
    let [item, count, reason] = value.fields(["item", "count", "reason"]);
    let is_taken_out = reason.is_some_and(|reason| reason.text() == crate::LeftOut::TAKEN_OUT);
    Ok((whole_number("item", item)?, whole_number("count", count)?, is_taken_out))
}

fn read_box(value: Value) -> Result<SavedBox, String> {
    let [item, at, size] = value.fields(["item", "at", "size"]);
    let item = whole_number("item", item)?;
    Ok(SavedBox { item, at: three_numbers("at", at)?, size: three_numbers("size", size)? })
}

fn read_container(value: Value) -> Result<SavedContainer, String> {
    let [size, kind, weight, boxes] = value.fields(["size", "bin", "weight", "boxes"]);
    let boxes = boxes.filter(|boxes| boxes.is_list()).ok_or("needs a list of \"boxes\"")?;
    Ok(SavedContainer {
        size: three_numbers("size", size)?,
        kind: whole_number("bin", kind).ok(),
        weight: weight.and_then(float),
        boxes: list("has a box", boxes, read_box)?,
    })
}

impl<'a> Saved<'a> {
    fn parse(document: Value<'a>) -> Result<Self, Error> {
        let keys =
            ["format", "problem", "axis", "objective", "lower_bound", "optimal", "containers"];
        let [format, problem, axis, objective, lower_bound, optimal, containers] =
            document.fields(keys);
        let [upper_bound, left_out, algorithm] =
            document.fields(["upper_bound", "left_out", "algorithm"]);
        let algorithm = algorithm.map(Value::text).unwrap_or_default();
        if let Some(format) = format.filter(|&format| float(format) != Some(FORMAT.into())) {
            let format = quoted(&format.text());
            return Err(in_result(format!(
                "the format is {format}, and this packlab reads format {FORMAT}"
            )));
        }
        let containers = (containers.filter(|containers| containers.is_list()))
            .ok_or_else(|| Error::input("this is no result: it has no list of \"containers\""))?;
        let number = |key: &str, value: Option<Value>| {
            let read = |value: Value| {
                let cause = || format!("the {key} {} is not a number", quoted(&value.text()));
                float(value).ok_or_else(|| in_result(cause()))
            };
            value.map(read).transpose()
        };
        Ok(Self {
            problem: problem
                .map_or(Ok(Problem::Bins), |word| word.text().parse())
                .map_err(in_result)?,
            axis: axis.map(|word| word.text().parse()).transpose().map_err(in_result)?,
            objective: number("objective", objective)?,
            lower_bound: number("lower bound", lower_bound)?,
            upper_bound: number("upper bound", upper_bound)?,
            is_geometric: algorithm != "search"
                && crate::algorithms().iter().any(|each| each.id == algorithm),
            left_out: (left_out
                .map(|entries| list("left_out", entries, read_left_out))
                .transpose())
            .map_err(in_result)?,
            predates_doors: former::predates_doors(document, containers),
            says_optimal: optimal.is_some_and(|optimal| optimal.text() == "true"),
            containers: list("container", containers, read_container).map_err(in_result)?,
        })
    }

    fn check(&self, instance: &Instance) -> Result<(Grid, OpenAxis), Error> {
        if self.problem != Problem::Box && instance.bin.is_none() {
            return Err(Error::input(Fault::NoBin.to_string()));
        }
        let grid = Grid::new(self, instance).map_err(in_result)?;
        let changed = grid.changed_axis(instance);
        let open = self.open_axis(changed);
        instance.check_bin(self.problem, open.index())?;
        let to_pack =
            self.without_left_out(instance, open.index(), &grid.packing).map_err(Error::Fault)?;
        grid.check(&to_pack, self.problem, open.index()).map_err(|fault| {
            let rotation = rotation::name(instance.turns).unwrap_or_default();
            Error::Fault(match fault {
                Fault::WrongSize { .. } => format!("{fault} (the rotation is \"{rotation}\")"),
                Fault::Unsound { .. } | Fault::Overweight { .. } if self.is_geometric => {
                    format!("{fault} (its algorithm packs the geometry alone)")
                }
                _ => fault.to_string(),
            })
        })?;
        let sides = self.first_sides();
        let objective = match (self.problem, changed.zip(instance.bin)) {
            _ if self.containers.is_empty() => 0.0,
            (Problem::Bins | Problem::Fill, _) => {
                approximate(crate::verify::worth(instance, self.problem, &grid.packing))
            }
            (Problem::Strip, _) => sides[open.index()],
            (Problem::AnyAxis, Some((axis, bin))) => sides[axis] / instance.unit.number(bin[axis]),
            (Problem::AnyAxis, None) => 1.0,
            (Problem::Box, _) => sides.iter().product(),
        };
        self.check_manifest(instance, &grid.packing).map_err(Error::Fault)?;
        self.check_statements(objective).map_err(Error::Fault)?;
        Ok((grid, open))
    }

    /// Without the rules that its algorithm does not know, since that run said so in a note.
    fn check_as_run(&self, instance: &Instance) -> Result<(Grid, OpenAxis), Error> {
        if !self.is_geometric || instance.rules == Rules::default() {
            return self.check(instance);
        }
        let mut geometry = instance.geometry();
        let first = |kind: &BinKind| BinKind { cost: kind.cost, ..BinKind::new(kind.size) };
        geometry.rules.bins.extend(instance.rules.bins.first().map(first));
        geometry.rules.cost_unit = instance.rules.cost_unit;
        self.check(&geometry)
    }

    fn first_sides(&self) -> [f64; 3] {
        let side = |side| float(side).unwrap_or_default();
        self.containers.first().map_or([0.0; 3], |first| first.size.map(side))
    }

    /// A strip that does not name its axis is open along the one where it differs from the bin,
    /// or else along one that is as long as the objective.
    fn open_axis(&self, changed: Option<Axis>) -> OpenAxis {
        let sides = self.first_sides();
        let is_open = |axis: &OpenAxis| match changed {
            Some(changed) => axis.index() == changed,
            None => Some(sides[axis.index()]) == self.objective,
        };
        self.axis
            .or([OpenAxis::Z, OpenAxis::X, OpenAxis::Y].into_iter().find(is_open))
            .unwrap_or_default()
    }

    fn check_statements(&self, objective: f64) -> Result<(), String> {
        let slack = objective * FLOAT_SLACK;
        let show = |number: f64| {
            if number.abs() < 1e21 { number.to_string() } else { format!("{number:e}") }
        };
        let reached = show(objective);
        match self.upper_bound.filter(|_| self.problem == Problem::Fill) {
            Some(bound) if bound < objective - slack => {
                return Err(format!(
                    "the upper bound {} is below the objective {reached}",
                    show(bound)
                ));
            }
            Some(bound) if self.says_optimal && bound > objective + slack => {
                return Err(format!(
                    "it is called optimal, but its upper bound {} is above the objective {reached}",
                    show(bound)
                ));
            }
            _ => {}
        }
        match (self.objective, self.lower_bound) {
            (Some(stated), _) if (stated - objective).abs() > slack => {
                Err(format!("the objective is given as {}, but is {reached}", show(stated)))
            }
            (_, Some(bound)) if bound > objective + slack => {
                Err(format!("the lower bound {} is above the objective {reached}", show(bound)))
            }
            (_, Some(bound)) if self.says_optimal && bound < objective - slack => Err(format!(
                "it is called optimal, but its lower bound {} is below the objective {reached}",
                show(bound)
            )),
            _ => Ok(()),
        }
    }
}
