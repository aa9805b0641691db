//! Equal boxes that stand in a full grid, one box deep. They go in together if they can.

use super::pending::Cuboid;
use crate::model::*;

#[derive(Clone, Default)]
pub struct Wall {
    pub outline: Cuboid,
    /// Row by row from the bottom.
    pub boxes: Vec<usize>,
    /// The first box of the equal wall that touches it on the side of the door.
    pub next: Option<usize>,
}

impl Wall {
    pub fn single(boxes: &[Placement], index: usize) -> Self {
        Self { outline: Cuboid::of(&boxes[index]), boxes: vec![index], next: None }
    }
}

/// Every box is in one of them.
pub fn walls(boxes: &[Placement]) -> Vec<Wall> {
    let mut walls = Vec::from_iter((0..boxes.len()).map(|index| Wall::single(boxes, index)));
    for axis in [Y, Z, X] {
        // Walls of one lane differ only in where they lie along the axis.
        let lane = |wall: &Wall| {
            let (Piece { item, size, .. }, Cuboid { low, high }) =
                (boxes[wall.boxes[0]].piece, wall.outline);
            (item, size, with_side(low, axis, 0), with_side(high, axis, 0))
        };
        let goes_on = |one: &Wall, other: &Wall| {
            one.outline.high[axis] == other.outline.low[axis] && lane(one) == lane(other)
        };
        walls.order_by_key(|wall| (lane(wall), wall.outline.low[axis]));
        walls.dedup_by(|later, earlier| {
            if !goes_on(earlier, later) {
                return false;
            }
            if axis == X {
                earlier.next = Some(later.boxes[0]);
                return false;
            }
            earlier.outline.high[axis] = later.outline.high[axis];
            earlier.boxes.append(&mut later.boxes);
            true
        });
    }
    walls
}
