//! Every box passes the opening, has a free way in, and is set down within reach.

use super::rule::{Load, Rule};
use crate::model::*;
use crate::verify::Fault;
use crate::verify::overlap::{Hull, Tree, numbered};

pub struct ThroughDoor;

/// In some turn that it is allowed.
pub fn passes(item: &Item, door: Option<Door>) -> bool {
    door.and_then(|door| door.opening).is_none_or(|[width, height]| {
        item.turns.sizes(item.size).any(|size| size[Y] <= width && size[Z] <= height)
    })
}

impl Rule for ThroughDoor {
    fn check_load(&self, load: &Load) -> Result<(), Fault> {
        let Some(door) = load.fittings().door else { return Ok(()) };
        let boxes = &load.container.boxes;
        let mut entries = numbered(boxes);
        let tree = Tree::build(&mut entries);
        for (index, placed) in boxes.iter().enumerate() {
            if !passes(&load.instance.items[placed.piece.item as usize], Some(door)) {
                return load.fault(
                    "opening",
                    index,
                    "passes the door's opening in no allowed turn",
                );
            }
            let way_in = Hull::of(placed).beyond(X);
            if let Some(other) = tree.meeting_before(&way_in, index) {
                let words = ["is loaded after", ", which stands between it and the door"];
                return load.clash("door", [index, other], words);
            }
            let Some(reach) = door.reach else { continue };
            let too_near = Hull {
                low: [placed.end(X) + reach, placed.at[Y], 0],
                high: [Length::MAX, placed.end(Y), Length::MAX],
            };
            if let Some(other) = tree.meeting_before(&too_near, index) {
                let words = ["is out of reach behind", ", which is loaded before it"];
                return load.clash("reach", [index, other], words);
            }
        }
        Ok(())
    }
}
