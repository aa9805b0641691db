//! No box of a later stop is above a box, or between it and the door.

use super::rule::{Load, Rule};
use crate::model::*;
use crate::verify::Fault;
use crate::verify::overlap::{Hull, Tree, numbered};
use std::cmp::Reverse;

pub struct Stops;

impl Rule for Stops {
    fn check_load(&self, load: &Load) -> Result<(), Fault> {
        let boxes = &load.container.boxes;
        if (0..boxes.len()).all(|index| load.goods(index).stop.is_none()) {
            return Ok(());
        }
        let stop = |index: usize| load.goods(index).leaves_at();
        let mut last_first = Vec::from_iter(0..boxes.len());
        last_first.order_by_key(|&index| Reverse(stop(index)));
        let mut entries = numbered(&Vec::from_iter(last_first.iter().map(|&index| boxes[index])));
        let tree = Tree::build(&mut entries);
        let ways = [(Z, "lies under"), (X, "is kept from the door by")];
        let ways = &ways[..if load.fittings().door.is_some() { 2 } else { 1 }];
        for (index, placed) in boxes.iter().enumerate() {
            let later = last_first.partition_point(|&other| stop(other) > stop(index));
            for &(axis, words) in ways {
                if let Some(rank) = tree.meeting_before(&Hull::of(placed).beyond(axis), later) {
                    let rest = format!(", which stays on board after stop {}", stop(index));
                    return load.clash("stop", [index, last_first[rank]], [words, &rest]);
                }
            }
        }
        Ok(())
    }
}
