//! The first pass: fills one container at a time, in time close to linear in the pieces.

use super::block::Block;
use super::cargo::Cargo;
use super::sides::Sides;
use super::space::{Room, Space};
use super::stock::Stock;
use super::tools::Tools;
use crate::model::AXES;
use std::collections::BinaryHeap;

/// With more free spaces than this, a container is divided into regions that are filled apart.
const MOST_SPACES: usize = 600;
const POLICY: usize = 0;

/// Takes from the stock what fits one room.
pub fn pour(cargo: &Cargo, stock: &mut Stock, room: Room, tools: &mut Tools) -> Vec<Block> {
    let (mut blocks, mut regions) = (Vec::new(), vec![Space::whole(room.size)]);
    while let Some(region) = regions.pop() {
        let local = Room { size: region.size(), ..room };
        let moved = |space: Space| Space::new(space.low + region.low, space.size());
        let mut spaces = vec![Space::whole(local.size)];
        while spaces.len() <= MOST_SPACES
            && let Some(block) = next_block(cargo, stock, &mut spaces, local, tools)
        {
            stock.take(block.kind, block.count);
            tools.carve(&mut spaces, &block.space, stock.least());
            blocks.push(Block { space: moved(block.space), ..block });
        }
        while let Some(&largest) = spaces.iter().max_by_key(|space| space.size().bulk().to_bits()) {
            regions.push(moved(largest));
            tools.carve(&mut spaces, &largest, stock.least());
        }
    }
    blocks
}

/// Drops the spaces that take nothing on the way.
fn next_block(
    cargo: &Cargo,
    stock: &Stock,
    spaces: &mut Vec<Space>,
    room: Room,
    tools: &mut Tools,
) -> Option<Block> {
    loop {
        tools.spend(20 + 2 * spaces.len());
        let index = if POLICY == 0 {
            (0..spaces.len()).min_by_key(|&index| room.distance(&spaces[index]))?
        } else if POLICY == 1 {
            (0..spaces.len()).max_by_key(|&index| spaces[index].size().bulk().to_bits())?
        } else if POLICY == 2 {
            (0..spaces.len()).min_by_key(|&index| spaces[index].size().bulk().to_bits())?
        } else {
            (0..spaces.len()).min_by_key(|&index| {
                (
                    stock.largest_within(spaces[index].size(), tools).unwrap_or(u32::MAX),
                    spaces[index].size().bulk().to_bits(),
                )
            })?
        };
        let space = spaces[index];
        if let Some(kind) = stock.largest_within(space.size(), tools) {
            let block = snuggest(cargo, kind, stock.left[kind as usize], space.size())?;
            return Some(block.in_corner(&space, room.corner(&space)));
        }
        spaces.swap_remove(index);
    }
}

/// The block of a kind with the most pieces, and then the one that leaves the largest space.
pub fn snuggest(cargo: &Cargo, kind: u32, count: u32, room: Sides) -> Option<Block> {
    let fitting = cargo.shapes(kind).iter().filter(|shape| shape.within(room));
    fitting.map(|&shape| Block::filling(kind, shape, count, room, AXES)).max_by_key(|block| {
        let rest = room - block.space.size();
        let largest = AXES.map(|axis| room.mixed(1 << axis, rest).bulk().to_bits());
        (block.count, largest.into_iter().max())
    })
}
