//! Where blocks that were placed in the air come to rest.

use crate::loading::{Tangle, tangle_at_a_door};
use crate::model::*;
use crate::search::kernel::{Block, Hold, Space, Tools, levels_among, push_blocks_in};

const WORK_TO_DROP: usize = 150;
const WORK_TO_ORDER: usize = 600;

pub struct Landing {
    /// Each stands on the floor or on something else.
    pub columns: Vec<Block>,
    /// The blocks with a column in some ring that keeps the load from going through the door.
    pub tangled: Vec<usize>,
}

impl Landing {
    /// The blocks are first pushed together.
    pub fn pushed(hold: Hold, blocks: &[Block], tools: &mut Tools) -> Self {
        let mut pushed = blocks.to_vec();
        [Z, X, Y, Z].into_iter().for_each(|axis| push_blocks_in(hold, &mut pushed, axis, tools));
        Self::new(hold, &pushed, tools)
    }

    pub fn new(hold: Hold, blocks: &[Block], tools: &mut Tools) -> Self {
        let (mut columns, mut owners) = (Vec::new(), Vec::new());
        for (index, block) in blocks.iter().enumerate() {
            let (size, count) =
                (block.shape.with(Z, block.space.size()[Z]), block.grid()[Z] as u32);
            let column = |base: Space| Block { space: Space::new(base.low, size), count, ..*block };
            columns.extend(block.columns().map(column));
            owners.resize(columns.len(), index);
        }
        drop_all(hold, &mut columns, tools);
        let ring = ring_among(hold, &columns, tools).into_iter();
        let tangled = Vec::from_iter(ring.filter_map(|column| owners.get(column).copied()));
        Self { columns, tangled }
    }
}

fn drop_all(hold: Hold, columns: &mut [Block], tools: &mut Tools) {
    let spaces = columns.iter().chain(hold.kept).map(|block| block.space).chain(hold.obstacles());
    let outlines = Vec::from_iter(spaces.map(|space| space.outline()));
    let levels = levels_among(&outlines, Z, &|index| index >= columns.len());
    for (Block { space, .. }, level) in columns.iter_mut().zip(levels) {
        *space = Space::new(space.low.with(Z, level as i32), space.size());
    }
    tools.spend(WORK_TO_DROP * outlines.len());
}

/// Numbers beyond the columns' are those of kept boxes.
fn ring_among(hold: Hold, columns: &[Block], tools: &mut Tools) -> Vec<usize> {
    if hold.fittings.door.is_none() {
        return Vec::new();
    }
    let kept =
        hold.kept.iter().flat_map(|block| block.corners().map(|at| Space::new(at, block.shape)));
    let as_a_box = |space: Space| {
        let (at, size) = space.outline();
        Placement { piece: Piece { id: 0, item: 0, size, turns: Turns::NONE }, at }
    };
    let boxes = Vec::from_iter(columns.iter().map(|column| column.space).chain(kept).map(as_a_box));
    tools.spend(WORK_TO_ORDER * boxes.len());
    match tangle_at_a_door(&Container { boxes, ..Container::new(hold.size.size()) }) {
        Some(Tangle::Ring(ring)) => ring,
        _ => Vec::new(),
    }
}
