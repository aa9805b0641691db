//! The second half of a move: putting pieces back, roughly from the largest down.

use super::{Lot, Repacker};
use crate::bounds::AXIS_ORDERS;
use crate::model::AXES;
use crate::search::block::Block;
use crate::search::sides::Sides;
use crate::search::space::Space;
use crate::search::tools::Tools;

/// Sizes are blurred by this share in all before they are ranked.
const NOISE: f32 = 0.8;
/// How often a better space is overlooked.
const BLINK: f32 = 0.03;
/// How often a block takes only some of its lot.
const HOLD_BACK: f32 = 0.2;

impl Repacker<'_> {
    /// Gives up as soon as what is left over weighs more than `allowance`.
    pub(super) fn recreate(&mut self, mut allowance: f32, tools: &mut Tools) -> bool {
        self.rank(tools);
        for n in 0..self.lots.len() {
            while self.lots[n].count > 0
                && !tools.must_stop()
                && let Some((index, space)) = self.smallest_space(self.lots[n], tools)
                && let Some(block) = self.block_for(self.lots[n], space.size(), tools)
            {
                self.save(index, tools);
                let block = block.in_corner(&space, self.room.corner(&space));
                self.loads[index].put(block, self.cargo.least, tools);
                self.lots[n].count -= block.count;
            }
            allowance -= self.weight(self.lots[n].kind, self.lots[n].count);
            if allowance < 0.0 {
                return false;
            }
        }
        true
    }

    /// Sorts the lots by weight, by volume, or by volume and the square of one side.
    fn rank(&mut self, tools: &mut Tools) {
        let measure = tools.dice.below(6);
        for lot in &mut self.lots {
            let size = match measure {
                axis @ ..3 => {
                    let side =
                        self.cargo.shapes(lot.kind)[0][axis] as f32 / self.room.size[axis] as f32;
                    self.cargo.bulk(lot.kind) * side * side
                }
                3 => self.weights[lot.kind as usize],
                _ => self.worths[lot.kind as usize],
            };
            lot.rank = size * (1.0 + NOISE * (tools.dice.share() - 0.5));
        }
        self.lots.sort_unstable_by_key(|lot| (!lot.rank.to_bits(), lot.kind));
        tools.spend(40 + 20 * self.lots.len());
    }

    /// The smallest space that takes a piece of the lot, and its container.
    fn smallest_space(&self, lot: Lot, tools: &mut Tools) -> Option<(usize, Space)> {
        let (shapes, bulk) = (self.cargo.shapes(lot.kind), self.cargo.bulk(lot.kind));
        let least = shapes.iter().copied().reduce(Sides::min)?;
        let (mut best, mut smallest, mut work) = (None, f32::INFINITY, 10);
        let mut scan = |index: usize| {
            let load = &self.loads[index];
            work += 1;
            if !load.may_take(least, bulk) {
                return;
            }
            work += 6 + load.spaces.len();
            for space in load.spaces.iter().filter(|space| least.within(space.size())) {
                let room = space.size();
                work += 4;
                if room.bulk() < smallest
                    && shapes.iter().any(|shape| shape.within(room))
                    && (best.is_none() || !tools.dice.chance(BLINK))
                {
                    (best, smallest) = (Some((index, *space)), room.bulk());
                }
            }
        };
        if lot.is_stuck {
            self.changed.iter().copied().for_each(&mut scan);
        } else {
            (0..self.loads.len()).for_each(&mut scan);
        }
        tools.spend(work);
        best
    }

    /// The snuggest block that fits, or as often any.
    fn block_for(
        &self,
        Lot { kind, mut count, .. }: Lot,
        room: Sides,
        tools: &mut Tools,
    ) -> Option<Block> {
        let shapes = self.cargo.shapes(kind);
        if let (&[shape], 1) = (shapes, count) {
            return Some(Block::new(kind, shape, [1; 3]));
        }
        tools.spend(16 * shapes.len());
        let dice = &mut tools.dice;
        if dice.chance(HOLD_BACK) {
            count = 1 + dice.below(count as usize) as u32;
        }
        let order = if count > 1 { dice.pick(&AXIS_ORDERS) } else { AXES };
        let blocks = Block::fillings(kind, shapes, count, room, order);
        if dice.chance(0.5) {
            blocks.max_by_key(|block| block.snugness(room))
        } else {
            blocks.max_by_key(|_| dice.below(1 << 16))
        }
    }
}
