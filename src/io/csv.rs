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
    let names: Vec<_> = instance
        .items
        .iter()
        .map(|item| item.name.as_deref().map(text_cell).unwrap_or_default())
        .collect();
    let mut csv = String::from("container,item,name,x,y,z,width,depth,height\n");
    for (number, container) in (1..).zip(packing) {
        for placed in &container.boxes {
            let item = placed.piece.item as usize;
            let name = names.get(item).map_or("", String::as_str);
            let [[x, y, z], [width, depth, height]] = [placed.at, placed.piece.size]
                .map(|sides| sides.map(|side| instance.unit.number(side)));
            // Writing to a string cannot fail.
            let _ =
                writeln!(csv, "{number},{},{name},{x},{y},{z},{width},{depth},{height}", item + 1);
        }
    }
    csv
}

/// An apostrophe keeps a cell text, also where a spreadsheet parts cells at semicolons.
fn text_cell(name: &str) -> String {
    let as_text = |part: &str| match part.trim_start_matches([' ', '"']).starts_with(FORMULA_SIGNS)
    {
        true => format!("'{part}"),
        false => part.into(),
    };
    let cell = inert(name).split(';').map(as_text).collect::<Vec<_>>().join(";");
    if cell.contains([',', ';', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
}
