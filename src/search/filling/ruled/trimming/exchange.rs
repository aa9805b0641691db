//! Lets two boxes that can take the same footprint change places.

use super::trimmer::Trimmer;
use crate::model::*;
use crate::search::kernel::{Block, Cargo, Sides, Space, Tools, push_blocks_in};
use crate::search::tuning::trimming::{MOST_EXCHANGED, MOST_REFUSED};

/// Each box as a block of its own. None if there are too many.
pub fn singly(blocks: &[Block]) -> Option<Vec<Block>> {
    let count: u32 = blocks.iter().map(|block| block.count).sum();
    (count <= MOST_EXCHANGED).then(|| blocks.iter().flat_map(Block::boxes).collect())
}

/// A box of `lot` on the footprint of another, and as nearly as high as can be.
fn in_place_of(cargo: &Cargo, lot: u32, other: &Block) -> Option<Block> {
    let covers = |shape: &Sides| shape.with(Z, 0) == other.shape.with(Z, 0);
    let shapes = cargo.lot(lot).shapes(Sides::new([i32::MAX; 3])).filter(covers);
    let shape = shapes.min_by_key(|shape| (shape[Z] - other.shape[Z]).abs())?;
    Some(Block { space: Space::new(other.space.low, shape), shape, lot, count: 1 })
}

impl Trimmer<'_> {
    /// Every two single boxes of different lots that could change places.
    pub fn pairs(&self, boxes: &[Block], tools: &mut Tools) -> Vec<(usize, usize)> {
        let base = |n: usize| {
            let shape = boxes[n].shape;
            (shape[X].min(shape[Y]), shape[X].max(shape[Y]))
        };
        let goes_to =
            |a: usize, b: usize| in_place_of(self.cargo, boxes[a].lot, &boxes[b]).is_some();
        let all = (0..boxes.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        let pairs = Vec::from_iter(all.filter(|&(a, b)| {
            boxes[a].lot != boxes[b].lot && base(a) == base(b) && goes_to(a, b) && goes_to(b, a)
        }));
        tools.spend(2 * boxes.len() * boxes.len() + 40 * pairs.len());
        pairs
    }

    /// With one of the [`pairs`](Self::pairs) exchanged, and what stands on them raised or lowered,
    /// if that keeps the other rules. Each place keeps its index.
    pub fn exchanged(
        &self,
        boxes: &[Block],
        (a, b): (usize, usize),
        tools: &mut Tools,
    ) -> Option<Vec<Block>> {
        let mut other = boxes.to_vec();
        other[a] = in_place_of(self.cargo, boxes[b].lot, &boxes[a])?;
        other[b] = in_place_of(self.cargo, boxes[a].lot, &boxes[b])?;
        if other[a].shape != boxes[a].shape || other[b].shape != boxes[b].shape {
            push_blocks_in(self.hold, &mut other, Z, tools);
        }
        let is_inside = other.iter().all(|block| block.space.high.within(self.hold.size));
        (is_inside && self.standing(other.clone(), tools).is_some()).then_some(other)
    }

    /// Makes the exchange that helps most, for as long as any does. Tells whether it made one.
    pub fn exchange(&self, blocks: &mut Vec<Block>, tools: &mut Tools) -> bool {
        let Some(mut boxes) = singly(blocks) else { return false };
        let (mut pairs, mut mass) = (self.pairs(&boxes, tools), self.mass(&boxes));
        let (aim, before, mut refused) = (self.hold.trim.aim(mass.weight), mass, 0);
        while refused < MOST_REFUSED && !self.hold.trim.keeps(mass) {
            let after = |index: usize| {
                let (a, b) = (boxes[pairs[index].0], boxes[pairs[index].1]);
                let without = mass.with(self.cargo, &a, -1).with(self.cargo, &b, -1);
                let (a, b) = (Block { lot: b.lot, ..a }, Block { lot: a.lot, ..b });
                aim.excess(without.with(self.cargo, &a, 1).with(self.cargo, &b, 1).moments)
            };
            tools.spend(25 * pairs.len());
            let best = (0..pairs.len()).map(|index| (after(index).to_bits(), index)).min();
            let Some((_, index)) = best.filter(|best| best.0 < aim.excess(mass.moments).to_bits())
            else {
                break;
            };
            match self.exchanged(&boxes, pairs.swap_remove(index), tools) {
                Some(other) => (mass, boxes) = (self.mass(&other), other),
                None => refused += 1,
            }
        }
        if mass != before {
            boxes.order_by_key(|block| block.space.low[Z]);
            *blocks = boxes;
        }
        mass != before
    }
}
