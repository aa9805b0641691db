//! A lenient reading goes on past a bad cell, with a stand-in, and keeps the cell for the user to mend.

use super::{Draft, Owner};
use crate::io::decimal::Decimal;
use crate::io::read::precision::Side;
use crate::io::read::survey::BadCell;

const MOST_NOTES: usize = 8;

impl Draft {
    /// Keeps a cell of the item that was begun last, if the reading is lenient, and tells if so.
    pub(super) fn forgives(&mut self, field: &'static str, text: &str) -> bool {
        let place = self.bad_cells.as_mut().zip(self.items.len().checked_sub(1));
        place.map(|(cells, item)| cells.push(BadCell { item, field, text: text.into() })).is_some()
    }

    pub(super) fn has_forgiven(&self, field: &str) -> bool {
        let latest = self.bad_cells.iter().flatten().rev();
        latest.take_while(|cell| cell.item + 1 == self.items.len()).any(|cell| cell.field == field)
    }

    pub fn complain_of_cell(&mut self, field: &'static str, text: &str, cause: &str) {
        if !self.forgives(field, text) {
            self.complain(Some(field), cause);
        }
    }

    /// A tick box cannot hold a bad cell, so the caller takes it for a ban, and a note says so.
    pub fn complain_of_ban(&mut self, field: &'static str, cause: &str) {
        if self.bad_cells.is_none() {
            return self.complain(Some(field), cause);
        }
        let ban = match field {
            "rotation" => "stays upright",
            "on_floor" => "stands on the floor",
            _ => "gets nothing on top",
        };
        if self.source.notes.len() < MOST_NOTES {
            let label = self.label(Owner::Item(self.items.len() - 1));
            self.note(format!("{label}: {cause}, so it {ban}"));
        } else {
            self.note(format!("likewise, a box in some further rows {ban}"));
        }
    }

    pub(super) fn stand_in_side(&self) -> Side {
        let one = self.bad_cells.as_ref().and_then(|_| Side::new(Decimal::new(1, 0)).ok());
        one.unwrap_or_default()
    }
}
