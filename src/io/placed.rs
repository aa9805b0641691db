//! A packing as a Rust program reads it, in the instance's unit.

use crate::Solution;
use crate::model::{Placement, Size};

/// A bin, a strip or a bounding box, with what is in it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PackedContainer {
    /// Width, depth and height.
    pub size: [f64; 3],
    /// An index into the instance's kinds of bin; 0 if it has only one.
    pub bin: usize,
    /// Of its contents, if the items have weights.
    pub weight: Option<f64>,
    pub centre_of_mass: Option<[f64; 3]>,
    /// What the cargo puts on each axle at departure, if the bin has axles.
    pub axle_loads: Option<[f64; 2]>,
    /// How many of the boxes go in at each step of the loading plan.
    pub steps: Vec<usize>,
    /// In loading order.
    pub boxes: Vec<PlacedBox>,
}

/// One copy of an item. Each length is the float nearest to an exact decimal, and prints as that.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PlacedBox {
    /// An index into the instance's items.
    pub item: usize,
    /// The corner nearest the origin.
    pub at: [f64; 3],
    /// As placed, after any turn.
    pub size: [f64; 3],
}

impl Solution {
    /// Where every box is.
    pub fn containers(&self) -> impl ExactSizeIterator<Item = PackedContainer> {
        let lengths = |sides: Size| sides.map(|side| self.unit.number(side));
        let placed = move |&Placement { piece, at }: &Placement| PlacedBox {
            item: piece.item as usize,
            at: lengths(at),
            size: lengths(piece.size),
        };
        self.packing.iter().enumerate().map(move |(index, container)| PackedContainer {
            size: lengths(container.size),
            bin: container.kind,
            weight: self.manifest.laden.get(index).map(|laden| laden.weight),
            centre_of_mass: self.manifest.laden.get(index).and_then(|laden| laden.centre_of_mass),
            axle_loads: self.manifest.carriages[index].axle_loads,
            steps: super::steps::steps(container, self.manifest.entry(container)),
            boxes: container.boxes.iter().map(placed).collect(),
        })
    }
}
