//! The boxes that stay where they are, as blocks, and their way back into a packing.

use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::kernel::{Block, Dealer, Hold, Load, Sides, Space};

pub struct Standing {
    /// The kept boxes of each container, lowest first.
    pub loads: Vec<Load>,
    /// By item.
    lots: Vec<u32>,
    /// All pieces, lot by lot, and in each lot the kept ones last.
    pieces: Vec<Piece>,
}

impl Standing {
    pub fn of(job: &Job) -> Self {
        let mut kept = Vec::from_iter(job.kept.iter().flat_map(Container::pieces).map(|p| p.id));
        kept.sort_unstable();
        let mut pieces = Vec::from_iter(job.pieces_of(&job.cargo.wants()));
        pieces.order_by_key(|(lot, piece)| (*lot, kept.binary_search(&piece.id).is_ok()));
        let items = pieces.iter().map(|(_, piece)| piece.item + 1).max().unwrap_or(0);
        let mut lots = vec![0; items as usize];
        pieces.iter().for_each(|(lot, piece)| lots[piece.item as usize] = *lot);
        let load = |container: &Container| {
            let block = |Placement { piece, at }: &Placement| {
                let (lot, shape) = (lots[piece.item as usize], Sides::of(piece.size));
                Block { space: Space::new(Sides::of(*at), shape), shape, lot, count: 1 }
            };
            let mut blocks = Vec::from_iter(container.boxes.iter().map(block));
            // Boxes that can pass a door one by one may be in each other's way as blocks.
            if job.bins[container.kind].fittings.door.is_none() {
                AXES.into_iter().for_each(|axis| join_rows(&mut blocks, axis));
            }
            blocks.order_by_key(|block| block.space.low[Z]);
            Load { bin: container.kind, blocks }
        };
        let loads = job.kept.iter().map(load).collect();
        Self { loads, lots, pieces: pieces.into_iter().map(|(_, piece)| piece).collect() }
    }

    pub fn lot_of(&self, piece: &Piece) -> u32 {
        self.lots[piece.item as usize]
    }

    pub fn hold<'a>(&'a self, job: &'a Job, index: usize) -> Hold<'a> {
        let Load { bin, blocks } = &self.loads[index];
        Hold { kept: blocks, ..Hold::of(&job.bins[*bin]) }
    }

    /// Gives each kept place its very piece again, and every other place a free piece of its lot.
    pub fn restore(&self, job: &Job, packing: &mut Packing) {
        let order = Vec::from_iter(0..self.pieces.len() as u32);
        let mut dealer = Dealer::new(&job.cargo, &self.pieces, &order);
        for (index, container) in packing.iter_mut().enumerate() {
            let mut kept = job.kept.get(index).map(|each| each.boxes.clone()).unwrap_or_default();
            kept.order_by_key(|placed| placed.at);
            for placed in &mut container.boxes {
                let Placement { piece, at } = *placed;
                *placed = match kept.binary_search_by_key(&at, |placed| placed.at) {
                    Ok(found) => kept[found],
                    Err(_) => dealer.place(self.lot_of(&piece) as usize, piece.size, at),
                };
            }
        }
    }
}

/// Makes one block of those that continue each other along an axis.
fn join_rows(blocks: &mut Vec<Block>, axis: Axis) {
    let row = |&Block { space, shape, lot, .. }: &Block| {
        (lot, [shape, space.low.with(axis, 0), space.high.with(axis, 0)].map(Sides::size))
    };
    blocks.order_by_key(|block| (row(block), block.space.low[axis]));
    blocks.dedup_by(|next, block| {
        let continues = row(next) == row(block) && next.space.low[axis] == block.space.high[axis];
        if continues {
            (block.space.high, block.count) = (next.space.high, block.count + next.count);
        }
        continues
    });
}
