//! Which boxes may share a bin, and which must.

use super::rule::{Load, Rule};
use crate::model::*;
use crate::spelling::quoted;
use crate::verify::Fault;

pub struct Apart;

impl Rule for Apart {
    fn check_load(&self, load: &Load) -> Result<(), Fault> {
        let mut labelled = (0..load.container.boxes.len())
            .filter_map(|index| Some((index, load.goods(index).apart?)));
        let Some((first, label)) = labelled.next() else { return Ok(()) };
        labelled.find(|&(_, other)| other != label).map_or(Ok(()), |(index, _)| {
            load.clash("apart", [index, first], ["must be kept apart from", ""])
        })
    }
}

pub struct MaxPerBin;

impl Rule for MaxPerBin {
    fn check_load(&self, load: &Load) -> Result<(), Fault> {
        let boxes = &load.container.boxes;
        let limited = |&index: &usize| load.goods(index).max_per_bin.is_some();
        let mut by_item = Vec::from_iter((0..boxes.len()).filter(limited));
        by_item.order_by_key(|&index| boxes[index].piece.item);
        for copies in by_item.chunk_by(|&a, &b| boxes[a].piece.item == boxes[b].piece.item) {
            let most = load.goods(copies[0]).max_per_bin.unwrap_or(0);
            if let Some(&index) = copies.get(most as usize) {
                let cause = format!("is one too many, since its max per bin is {most}");
                return load.fault("max_per_bin", index, &cause);
            }
        }
        Ok(())
    }
}

/// For containers whose boxes are all of known items.
pub fn check_groups(instance: &Instance, packing: &[Container]) -> Result<(), Fault> {
    let labels = &instance.rules.labels;
    let mut homes = vec![None; labels.len()];
    for (number, container) in (1..).zip(packing) {
        let load = Load { instance, container, number };
        for index in 0..container.boxes.len() {
            let Some(group) = load.goods(index).group else { continue };
            let home = *homes[group as usize].get_or_insert(number);
            if home != number {
                let name = quoted(&labels[group as usize]);
                let cause = format!("is parted from its group {name} in container {home}");
                return load.fault("group", index, &cause);
            }
        }
    }
    Ok(())
}
