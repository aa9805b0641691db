//! The loads that have been found, one for each kind of bin and choice of boxes.

use crate::search::kernel::{Block, Load, Space};
use std::collections::BTreeMap;

pub struct Stored {
    pub load: Load,
    /// Each lot that it has boxes of, and how many.
    pub counts: Vec<(u32, u32)>,
}

impl Stored {
    /// Without the boxes that are not `left`.
    pub fn trimmed(&self, left: &[u32]) -> Load {
        let (mut blocks, mut spare) = (Vec::new(), self.counts.clone());
        spare.iter_mut().for_each(|(lot, count)| *count = left[*lot as usize]);
        for &block in &self.load.blocks {
            let place = spare.partition_point(|&(lot, _)| lot < block.lot);
            let count = block.count.min(spare[place].1);
            spare[place].1 -= count;
            if count == block.count {
                blocks.push(block);
            } else {
                let one = |at| Block { space: Space::new(at, block.shape), count: 1, ..block };
                blocks.extend(block.corners().take(count as usize).map(one));
            }
        }
        Load { bin: self.load.bin, blocks }
    }
}

#[derive(Default)]
pub struct Store {
    pub loads: Vec<Stored>,
    /// The blocks of all loads.
    pub blocks: usize,
    /// By fingerprint. Of two that share one by chance, the second is lost, which does no harm.
    known: BTreeMap<u64, usize>,
}

/// The same for the same kind of bin and so many boxes of each lot, in any order and parts.
pub fn fingerprint(bin: usize, counts: impl Iterator<Item = (u32, u32)>) -> u64 {
    let mix = |number: u64| {
        let round = |bits: u64, _| (bits ^ bits >> 31).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        (0..3).fold(number + 1, round)
    };
    let of_lot = |(lot, count): (u32, u32)| mix(lot.into()).wrapping_mul(count.into());
    counts.map(of_lot).fold(mix(bin as u64 + (1 << 32)), u64::wrapping_add)
}

impl Store {
    pub fn find(&self, fingerprint: u64) -> Option<usize> {
        self.known.get(&fingerprint).copied()
    }

    /// The index of this load, or of its like.
    pub fn add(&mut self, load: Load) -> usize {
        let (counts, next) = (load.counts(), self.loads.len());
        let index =
            *self.known.entry(fingerprint(load.bin, counts.iter().copied())).or_insert(next);
        if index == next {
            self.blocks += load.blocks.len();
            self.loads.push(Stored { load, counts });
        }
        index
    }
}
