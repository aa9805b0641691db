//! What all ways into trim work with.

use crate::model::*;
use crate::search::kernel::{Block, Cargo, Hold, Mass, Space, Tools, Trim};
use crate::search::rules::Rulebook;

/// Works on the blocks of one hold, towards that hold's trim. They keep all other rules throughout.
#[derive(Clone, Copy)]
pub struct Trimmer<'a> {
    pub cargo: &'a Cargo,
    pub rulebook: &'a Rulebook,
    pub hold: Hold<'a>,
}

impl Trimmer<'_> {
    /// With the kept boxes.
    pub fn mass(&self, blocks: &[Block]) -> Mass {
        Mass::of(self.cargo, blocks.iter().chain(self.hold.kept))
    }

    pub fn is_trim(&self, blocks: &[Block]) -> bool {
        self.hold.trim.keeps(self.mass(blocks))
    }

    /// The blocks, lowest first, if they keep every rule but the trim.
    pub fn standing(&self, mut blocks: Vec<Block>, tools: &mut Tools) -> Option<Vec<Block>> {
        let hold = Hold { trim: Trim::default(), ..self.hold };
        blocks.order_by_key(|block| block.space.low[Z]);
        tools.spend(500 + blocks.len() * (100 + blocks.len()));
        self.rulebook.allows(self.cargo, hold, &blocks, tools).then_some(blocks)
    }
}

/// The least box around some blocks.
pub fn hull(blocks: &[Block]) -> Space {
    blocks.iter().map(|block| block.space).reduce(Space::hull).unwrap_or_default()
}

pub fn moved(block: &Block, axis: Axis, by: i32) -> Block {
    let Space { low, .. } = block.space;
    Block { space: Space::new(low.with(axis, low[axis] + by), block.space.size()), ..*block }
}

/// The image of a block in the plane halfway between `from` and `to`.
pub fn mirrored(block: &Block, axis: Axis, (from, to): (i32, i32)) -> Block {
    moved(block, axis, (to - block.space.high[axis]) - (block.space.low[axis] - from))
}
