//! Where boxes need support, the free spaces are decks: rectangles of floor or of level tops, with
//! the empty room above them.

use super::catalogue::Catalogue;
use crate::model::*;
use crate::search::kernel::{Sides, Space, Tools};
use crate::search::rules::Support;
use crate::search::tuning::decks::*;

pub struct Decks<'a> {
    support: &'a Support,
    hold: Sides,
    /// So many of the first solids are obstacles or kept boxes, which may hang over a deck.
    fixed: usize,
    /// No box stands on a smaller deck.
    least: Sides,
    bridge: Sides,
    backing: Sides,
    overhang: Sides,
    fresh: Vec<Space>,
    near: Vec<Space>,
}

impl<'a> Decks<'a> {
    pub fn new(support: &'a Support, catalogue: &Catalogue) -> Self {
        let least_overhang = support.overhang(catalogue.least);
        Self {
            support,
            hold: catalogue.hold.size,
            fixed: catalogue.hold.fittings.obstacles.len() + catalogue.hold.kept.len(),
            least: catalogue.least - least_overhang,
            bridge: least_overhang.scaled(BRIDGE).min(catalogue.hold.size.scaled(WIDEST_BRIDGE)),
            backing: least_overhang.scaled(BACKING),
            overhang: support.overhang(catalogue.greatest),
            fresh: Vec::new(),
            near: Vec::new(),
        }
    }

    /// No deck is left on top of the solid.
    #[inline]
    pub fn take_out(&self, decks: &mut Vec<Space>, solid: &Space, tools: &mut Tools) {
        let is_deck = |part: &Space| part.low[Z] != solid.high[Z] && self.least.within(part.size());
        let work = tools.carver.carve(decks, solid, is_deck);
        tools.spend(work);
    }

    /// Takes a new solid out of the decks, and adds the deck on its flat top. `idle` decks took
    /// nothing when it was their turn, but may still merge; solids are not taken out of them.
    pub fn update(
        &mut self,
        (decks, idle): (&mut Vec<Space>, &[Space]),
        solids: &[Space],
        (solid, top): (Space, Space),
        tools: &mut Tools,
    ) {
        let (level, least) = (solid.high[Z], self.least);
        self.take_out(decks, &solid, tools);
        let high = top.high.min(self.hold).with(Z, self.hold[Z]);
        let mut deck = Space { low: top.low.with(Z, level), high };
        let (fixed, loaded) = solids.split_at(self.fixed.min(solids.len()));
        if !self.support.is_plain() {
            tools.spend(loaded.len());
            let above = loaded.iter().filter(|other| other.overlaps(&deck));
            let ceiling = above.map(|other| other.low[Z]).fold(self.hold[Z], i32::min);
            deck.high = deck.high.with(Z, ceiling);
        }
        let is_roomy = |part: &Space| Sides::new([1, 1, least[Z]]).within(part.size());
        if !is_roomy(&deck) {
            return;
        }
        tools.spend(fixed.len());
        if !fixed.iter().any(|other| other.overlaps(&deck)) {
            return self.add((decks, idle), solids, deck, tools);
        }
        let (mut parts, is_deck) =
            (vec![deck], |part: &Space| part.low[Z] == level && is_roomy(part));
        for other in fixed.iter().filter(|other| other.overlaps(&deck)) {
            let work = tools.carver.carve(&mut parts, other, is_deck);
            tools.spend(work);
        }
        parts.into_iter().for_each(|part| self.add((decks, idle), solids, part, tools));
    }

    /// Adds a deck, and those that it forms with its neighbours at nearly the same level.
    fn add(
        &mut self,
        (decks, idle): (&mut Vec<Space>, &[Space]),
        solids: &[Space],
        deck: Space,
        tools: &mut Tools,
    ) {
        self.fresh.clear();
        self.fresh.push(deck);
        let mut next = 0;
        while let Some(&deck) = self.fresh[..self.fresh.len().min(MOST_MERGES)].get(next) {
            next += 1;
            tools.spend(10 + 2 * decks.len() + idle.len());
            if next > 1 && decks.iter().any(|other| other.contains(&deck)) {
                continue;
            }
            let around = Space { low: deck.low - self.bridge, high: deck.high + self.bridge };
            let (level, slack) = (deck.low[Z], self.support.slack);
            let is_beside = |(_, other): &(usize, &Space)| {
                (other.low[Z] - level).abs() <= slack && other.touches(&around)
            };
            let mut has_neighbour = false;
            for (index, other) in decks.iter().chain(idle).enumerate().filter(is_beside) {
                has_neighbour = true;
                let shared =
                    Space { low: deck.low.max(other.low), high: deck.high.min(other.high) };
                for axis in [X, Y] {
                    let hull = deck.hull(*other);
                    let (low, high) = (
                        shared.low.mixed(1 << axis, hull.low),
                        shared.high.mixed(1 << axis, hull.high),
                    );
                    let merged = Space { low, high };
                    let is_new = !deck.contains(&merged) && !other.contains(&merged);
                    let may_be_taken = shared.size()[axis] < 0 || index >= decks.len();
                    if is_new
                        && self.least.within(merged.size())
                        && !(may_be_taken && solids.iter().any(|solid| solid.overlaps(&merged)))
                    {
                        self.fresh.push(merged);
                    }
                    tools.spend(15 + if may_be_taken { solids.len() } else { 0 });
                }
            }
            if has_neighbour {
                decks.retain(|other| !deck.contains(other));
            }
            decks.push(deck);
        }
    }

    /// The empty room around a deck that a box in its corner `far` may stick out into, and the part
    /// of that which is worth filling: the deck, and the gaps from it to whatever is near.
    #[inline]
    pub fn room(&mut self, deck: Space, far: i32, solids: &[Space]) -> (Space, Space) {
        if self.overhang == Sides::default() || deck.low[Z] == 0 {
            return (deck, deck);
        }
        let (before, after) =
            (self.backing.mixed(far, self.overhang), self.overhang.mixed(far, self.backing));
        let one = Sides::new([1, 1, 0]);
        let rest = (self.hold - deck.high).min(after);
        let reach = Space { low: deck.low - before - one, high: deck.high + rest + one };
        self.near.clear();
        self.near.extend(solids.iter().filter(|solid| solid.overlaps(&reach)));
        let (mut room, mut worth) = (deck, deck);
        for axis in [X, Y] {
            let lane = Space {
                low: room.low.mixed(1 << axis, reach.low),
                high: room.high.mixed(1 << axis, reach.high),
            };
            let (mut low, mut high) = (lane.low[axis].max(0), lane.high[axis].min(self.hold[axis]));
            for solid in self.near.iter().filter(|solid| solid.overlaps(&lane)) {
                if solid.low[axis] < deck.low[axis] {
                    low = low.max(solid.high[axis]);
                } else {
                    high = high.min(solid.low[axis]);
                }
            }
            let (meets_low, meets_high) = (low > lane.low[axis], high < lane.high[axis]);
            let is_far = far >> axis & 1 == 1;
            if meets_low {
                worth.low = worth.low.with(axis, low);
            }
            if meets_high {
                worth.high = worth.high.with(axis, high);
            }
            room.low = room.low.with(axis, if is_far { low } else { worth.low[axis] });
            room.high = room.high.with(axis, if is_far { worth.high[axis] } else { high });
        }
        (room, worth)
    }
}
