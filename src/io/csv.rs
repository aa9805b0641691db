//! A packing as a table, a row for each box.

use super::text::inert;
use crate::Solution;
use crate::model::{Container, Instance};
use std::fmt::Write;

/// What makes a spreadsheet take a cell for a formula.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

impl Solution {
    /// Writes the result as CSV, with the names of `instance`, which is the one that was solved.
    pub fn to_csv(&self, instance: &Instance) -> String {
        write(instance, &self.packing)
    }
}

pub fn write(instance: &Instance, packing: &[Container]) -> String {
    let columns = Columns::of(instance);
    let mut csv = columns.header();
    columns.add_rows(&mut csv, "", instance, packing);
    csv
}

/// Those that a table has only if they apply.
#[derive(Clone, Copy)]
pub struct Columns {
    pub has_kinds: bool,
    pub has_weights: bool,
}

impl Columns {
    pub fn of(Instance { rules, .. }: &Instance) -> Self {
        Self { has_kinds: !rules.bins.is_empty(), has_weights: rules.has_weights() }
    }

    pub fn header(self) -> String {
        let kinds = if self.has_kinds { ",bin,bin name" } else { "" };
        let weights = if self.has_weights { ",weight" } else { "" };
        format!("container,item,name,x,y,z,width,depth,height{kinds}{weights}\n")
    }

    /// Each row begins with `start`.
    pub fn add_rows(
        self,
        csv: &mut String,
        start: &str,
        instance: &Instance,
        packing: &[Container],
    ) {
        let names: Vec<_> = instance
            .items
            .iter()
            .map(|item| item.name.as_deref().map(text_cell).unwrap_or_default())
            .collect();
        let rules = &instance.rules;
        for (number, container) in (1..).zip(packing) {
            let kind = rules.bins.get(container.kind).map_or(String::new(), |kind| {
                format!(
                    ",{},{}",
                    container.kind + 1,
                    kind.name.as_deref().map(text_cell).unwrap_or_default()
                )
            });
            for placed in &container.boxes {
                let item = placed.piece.item as usize;
                let name = names.get(item).map_or("", String::as_str);
                let [[x, y, z], [width, depth, height]] = [placed.at, placed.piece.size]
                    .map(|sides| sides.map(|side| instance.unit.number(side)));
                // Writing to a string cannot fail.
                let _ = write!(
                    csv,
                    "{start}{number},{},{name},{x},{y},{z},{width},{depth},{height}{kind}",
                    item + 1
                );
                let weight = rules.weight_unit.number(rules.weight(&placed.piece));
                let _ = if self.has_weights { writeln!(csv, ",{weight}") } else { writeln!(csv) };
            }
        }
    }
}

/// An apostrophe keeps a cell text, also where a spreadsheet parts cells at semicolons.
pub fn text_cell(name: &str) -> String {
    let as_text = |part: &str| match part.trim_start_matches([' ', '"']).starts_with(FORMULA_SIGNS)
    {
        true => format!("'{part}"),
        false => part.into(),
    };
    let cell = inert(name).split(';').map(as_text).collect::<Vec<_>>().join(";");
    if cell.contains([',', ';', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
}
