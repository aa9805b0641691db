//! Which boxes a box rests on, and where.

use super::overlap::{Entry, Hull, Tree};
use crate::model::*;

/// The part of a base that lies on the top of one box or obstacle.
#[derive(Clone, Copy)]
pub struct Contact {
    /// None for an obstacle.
    pub below: Option<usize>,
    pub low: [Length; 2],
    pub high: [Length; 2],
}

impl Contact {
    pub fn area(&self) -> i128 {
        i128::from(self.high[X] - self.low[X]) * i128::from(self.high[Y] - self.low[Y])
    }
}

pub struct Contacts<'a> {
    pub boxes: &'a [Placement],
    tops: Tree<'a>,
    tolerance: Length,
}

impl Contacts<'_> {
    pub fn among<T>(
        boxes: &[Placement],
        obstacles: &[Obstacle],
        tolerance: Length,
        then: impl FnOnce(&Contacts) -> T,
    ) -> T {
        let top = |Hull { low, high }| Hull {
            low: with_side(low, Z, high[Z]),
            high: with_side(high, Z, high[Z] + 1),
        };
        let fixed = obstacles.iter().map(|each| Hull::at(each.at, each.size));
        let solids = boxes.iter().map(Hull::of).chain(fixed);
        let mut entries: Vec<Entry> = solids.map(top).zip(0..).collect();
        then(&Contacts { boxes, tops: Tree::build(&mut entries), tolerance })
    }

    /// Nothing for a box on the floor. They are found afresh, since all together may be very many.
    pub fn under(&self, index: usize) -> Vec<Contact> {
        let placed = &self.boxes[index];
        let base = Hull {
            low: with_side(placed.at, Z, placed.at[Z] - self.tolerance),
            high: [placed.end(X), placed.end(Y), placed.at[Z] + 1],
        };
        let mut contacts = Vec::new();
        self.tops.each_meeting(&base, &mut |(top, below)| {
            let low = [X, Y].map(|axis| top.low[axis].max(base.low[axis]));
            let high = [X, Y].map(|axis| top.high[axis].min(base.high[axis]));
            contacts.push(Contact {
                below: Some(*below).filter(|&i| i < self.boxes.len()),
                low,
                high,
            });
        });
        contacts
    }

    /// The area that the contacts cover. Two overlap only where a thin box lies on another, or
    /// on obstacles.
    pub fn covered_area(&self, contacts: &[Contact]) -> i128 {
        let is_thick = |below: usize| self.boxes[below].piece.size[Z] > self.tolerance;
        if contacts.iter().all(|each| each.below.is_some_and(is_thick)) {
            return contacts.iter().map(Contact::area).sum();
        }
        let mut cuts: Vec<_> =
            contacts.iter().flat_map(|each| [each.low[X], each.high[X]]).collect();
        cuts.sort_unstable();
        cuts.dedup();
        let mut by_depth = contacts.to_vec();
        by_depth.order_by_key(|each| each.low[Y]);
        let slab = |ends: &[Length]| {
            let across =
                by_depth.iter().filter(|each| each.low[X] <= ends[0] && ends[1] <= each.high[X]);
            let (depth, _) = across.fold((0, 0), |(depth, reached): (Length, Length), each| {
                (
                    depth + (each.high[Y] - each.low[Y].max(reached)).max(0),
                    reached.max(each.high[Y]),
                )
            });
            i128::from(depth) * i128::from(ends[1] - ends[0])
        };
        cuts.windows(2).map(slab).sum()
    }
}
