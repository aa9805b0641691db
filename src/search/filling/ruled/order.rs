//! Turns loads into boxes at rest.

use crate::model::*;
use crate::search::kernel::{Dealer, Hold, Load, Sides, Tools};
use crate::search::rules::Rulebook;

/// Nobody loads one lane of a container to its end before starting the next. The work moves on in
/// bays that are as long as the container is wide or high.
pub fn bay(size: Sides, door: Axis) -> i32 {
    size[X + Y - door].max(size[Z])
}

/// The kept boxes and then the others, in no order of loading yet.
pub fn unload(load: &Load, hold: Hold, rulebook: &Rulebook, dealer: &mut Dealer) -> Vec<Placement> {
    let blocks = rulebook.at_rest(hold, &load.blocks, &mut Tools::unstoppable());
    let mut boxes = Vec::new();
    for block in hold.kept.iter().chain(&blocks) {
        let place = |at: Sides| dealer.place(block.lot as usize, block.shape.size(), at.size());
        boxes.extend(block.corners().map(place));
    }
    boxes
}
