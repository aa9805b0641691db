//! Lists the boxes of a container in an order in which they can be loaded.
//!
//! A box must follow those beneath it, those between it and the front wall, and those that could
//! not be reached once it is in. So an order exists exactly if these needs form no ring.

mod dock;
mod pending;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod walls;

use crate::model::*;
use dock::Dock;
use pending::{Cuboid, Needs};
use std::cmp::Reverse;

/// Why no order exists. The numbers are places in the list of boxes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tangle {
    /// Each must go in before the next, and the last before the first.
    Ring(Vec<usize>),
    /// One box must wait for another, across which it is then out of reach.
    Reach { of: usize, across: usize },
}

/// Later stops come first wherever they can. Through a door, the load then grows from the front
/// wall; from above, layer by layer. Nothing moves, and after an error the list is as it was.
pub fn order(container: &mut Container, rules: &Rules) -> Result<(), Tangle> {
    let listed = sequence(container, rules.fittings(container.kind).door, rules)?;
    container.boxes = listed.into_iter().map(|index| container.boxes[index]).collect();
    Ok(())
}

/// What keeps these boxes from going through a door that limits nothing but their order.
pub fn tangle_at_a_door(container: &Container) -> Option<Tangle> {
    sequence(container, Some(Door::default()), &Rules::default()).err()
}

fn sequence(
    container: &Container,
    door: Option<Door>,
    rules: &Rules,
) -> Result<Vec<usize>, Tangle> {
    let leaves_at = |placed: &Placement| rules.goods(placed.piece.item).leaves_at();
    let mut ranked = Vec::from_iter(0..container.boxes.len());
    ranked.order_by_key(|&index| {
        let placed @ &Placement { piece, at } = &container.boxes[index];
        let turn = match door {
            Some(_) => [placed.end(X), at[Z], at[Y], 0, 0],
            None => [at[Z], piece.item.into(), piece.size[Z], at[X], at[Y]],
        };
        (Reverse(leaves_at(placed)), turn)
    });
    let boxes = Vec::from_iter(ranked.iter().map(|&index| container.boxes[index]));
    if door.is_none() && boxes.first().map(leaves_at) == boxes.last().map(leaves_at) {
        return Ok(ranked);
    }
    let reach = door.and_then(|door| door.reach);
    let needs = Needs { has_door: door.is_some(), reach, depth: None };
    // Only if there is no other way is a box slid in under one that overhangs it.
    let depth = Some(if rules.forbids_floating() { rules.tolerance } else { 0 });
    let sliding = Needs { depth, ..needs };
    let load = |needs| Dock::new(&boxes, container.size, needs).load();
    let ring = match load(needs).or_else(|_| load(sliding)) {
        Ok(listed) => return Ok(listed.into_iter().map(|rank| ranked[rank]).collect()),
        Err(ring) => ring,
    };
    let is_by_reach = |&(first, then): &(usize, usize)| {
        let [first, then] = [first, then].map(|rank| Cuboid::of(&boxes[rank]));
        !Needs { reach: None, ..sliding }.puts_first(&first, first.high[X], &then)
    };
    let mut links = ring.iter().copied().zip(ring.iter().copied().cycle().skip(1));
    Err(match links.find(is_by_reach) {
        Some((of, across)) => Tangle::Reach { of: ranked[of], across: ranked[across] },
        None => Tangle::Ring(ring.iter().map(|&rank| ranked[rank]).collect()),
    })
}
