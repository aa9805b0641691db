//! Beam search over blocks, in which a greedy completion judges each partial filling
//! (Araya and Riff, 2014).

use super::block::Block;
use super::greedy::{Filling, Greedy};
use super::tools::Tools;

/// A partial filling with one more block, and how its greedy completion turned out.
struct Child {
    parent: usize,
    block: Block,
    /// Lower for a greater value. Values that differ only by rounding are the same.
    rank: u32,
    fingerprint: u32,
}

/// The most valuable filling found. It stops at one that leaves nothing over.
pub fn beam(greedy: &mut Greedy, start: Filling, width: usize, tools: &mut Tools) -> Filling {
    let (mut best, mut trial) = (start.clone(), Filling::default());
    greedy.complete(&mut best, tools);
    let mut level = if width > 0 { vec![start] } else { Vec::new() };
    let mut branches = width * width.min(16) + 1;
    while !level.is_empty() {
        let mut children = Vec::new();
        for (parent, filling) in level.iter_mut().enumerate() {
            for block in greedy.choices(filling, branches, tools) {
                if best.left.is_empty() || tools.must_stop() {
                    return best;
                }
                trial.copy(filling);
                greedy.put(&mut trial, block, tools);
                greedy.complete(&mut trial, tools);
                let (rank, fingerprint) = (!trial.value.to_bits() >> 4, fingerprint(&trial.blocks));
                children.push(Child { parent, block, rank, fingerprint });
                if trial.value > best.value || trial.left.is_empty() {
                    best.copy(&trial);
                }
            }
        }
        children.sort_by_key(|child| (child.rank, child.fingerprint));
        children.dedup_by_key(|child| (child.rank, child.fingerprint));
        let grown = |child: &Child| {
            let mut filling = level[child.parent].clone();
            greedy.put(&mut filling, child.block, tools);
            filling
        };
        level = children.iter().take(width).map(grown).collect();
        branches = width + 1;
    }
    best
}

/// The same for the same blocks in any order and place, so that the beam keeps only one of those.
fn fingerprint(blocks: &[Block]) -> u32 {
    let mix = |hash: u32, side: i64| (hash ^ side as u32).wrapping_mul(0x9E37_79B1).rotate_left(15);
    let hashes = blocks.iter().map(|block| block.space.size().size().into_iter().fold(0, mix));
    hashes.fold(0, u32::wrapping_add)
}
