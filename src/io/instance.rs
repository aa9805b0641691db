//! Writes an instance, and names its items in messages.

use super::number::{Number, numbers};
use super::rotation;
use crate::model::*;
use crate::spelling::quoted;
use crate::{Complaint, Error};
use serde::Serialize;

#[derive(Serialize)]
struct WireInstance<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bin: Option<[Number; 3]>,
    rotation: Option<&'a str>,
    items: Vec<WireItem<'a>>,
}

#[derive(Serialize)]
struct WireItem<'a> {
    size: [Number; 3],
    count: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rotation: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    vertical: Option<[bool; 3]>,
}

/// How a message refers to an item: by its row if it has one, counted from 1, and by name.
pub fn label(index: usize, row: Option<usize>, name: Option<&str>) -> String {
    let row = row.map(|row| format!("row {row}, ")).unwrap_or_default();
    let name = name.map(|name| format!(" ({})", quoted(name))).unwrap_or_default();
    format!("{row}item {}{name}", index + 1)
}

impl Instance {
    /// Writes the instance as JSON.
    pub fn to_json(&self) -> String {
        let items = self.items.iter().enumerate().map(|(index, item)| {
            let narrowed = if item.turns == self.turns { Turns::ANY } else { item.turns };
            let own_turns = self.source.own_turns.get(index).copied().unwrap_or(narrowed);
            let (rotation, vertical) = rotation::describe(own_turns);
            let (size, name) = (numbers(self.unit, item.size), item.name.as_deref());
            WireItem { size, count: item.count, name, rotation, vertical }
        });
        let wire = WireInstance {
            name: self.name.as_deref(),
            bin: self.bin.map(|bin| numbers(self.unit, bin)),
            rotation: rotation::name(self.turns),
            items: items.collect(),
        };
        serde_json::to_string(&wire).unwrap_or_default()
    }

    /// Every problem but [`Problem::Box`] needs one.
    pub fn has_bin(&self) -> bool {
        self.bin.is_some()
    }

    /// Refuses a bin with a side of zero, unless the problem ignores that side.
    pub(crate) fn check_bin(&self, problem: Problem, open: Axis) -> Result<(), Error> {
        let is_missing = |&axis: &Axis| {
            self.bin.is_some_and(|bin| bin[axis] == 0) && !problem.ignores(axis, open)
        };
        let complaint = |axis: Axis| {
            let side = SIDE_NAMES[axis];
            let message = format!(
                "the bin: the {side} must be more than zero, except in a strip that is open along {}",
                AXIS_NAMES[axis]
            );
            Complaint { field: Some(side), ..Complaint::new(message) }
        };
        let complaints: Vec<_> = AXES.into_iter().filter(is_missing).map(complaint).collect();
        if complaints.is_empty() { Ok(()) } else { Err(Error::Input(complaints)) }
    }

    /// What the user should know about how the file was read, such as that a size was rounded.
    pub fn notes(&self) -> &[String] {
        &self.source.notes
    }

    pub(crate) fn item_label(&self, index: usize) -> String {
        let name = self.items.get(index).and_then(|item| item.name.as_deref());
        label(index, self.source.rows.get(index).copied(), name)
    }

    /// A complaint about an item's size as a whole.
    pub(crate) fn complaint(&self, index: usize, message: String) -> Complaint {
        let row = self.source.rows.get(index).copied();
        Complaint { item: Some(index), row, field: Some("size"), message }
    }
}
