//! What goes into one container.

use super::block::{Block, extent};
use super::cargo::{Cargo, Want};
use super::sides::Sides;
use crate::model::*;

/// What one container holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Load {
    /// The index of its kind of bin.
    pub bin: usize,
    pub blocks: Vec<Block>,
}

impl Load {
    /// In the first kind of bin.
    pub fn of(blocks: Vec<Block>) -> Self {
        Self { bin: 0, blocks }
    }

    /// The blocks of several loads together, for counting.
    pub fn of_all<'a>(loads: impl IntoIterator<Item = &'a Self>) -> Self {
        Self::of(loads.into_iter().flat_map(|load| &load.blocks).copied().collect())
    }

    /// Its boxes, on offer again.
    pub fn wants(&self, cargo: &Cargo) -> Vec<Want> {
        self.counts().into_iter().map(|(lot, count)| cargo.want(lot, count)).collect()
    }

    pub fn extent(&self) -> Sides {
        extent(&self.blocks)
    }

    pub fn volume(&self) -> Volume {
        self.blocks.iter().map(|block| volume(block.space.size().size())).sum()
    }

    /// Each lot that it has boxes of, in order, and how many.
    pub fn counts(&self) -> Vec<(u32, u32)> {
        let mut counts: Vec<_> = self.blocks.iter().map(|each| (each.lot, each.count)).collect();
        counts.sort_unstable();
        let sum = |same: &[(u32, u32)]| (same[0].0, same.iter().map(|each| each.1).sum());
        counts.chunk_by(|a, b| a.0 == b.0).map(sum).collect()
    }

    /// Takes its boxes off the wants as often as they last, up to `most` times, and tells how often.
    pub fn take_from(&self, wants: &mut Vec<Want>, most: usize) -> usize {
        let place = |(lot, count)| (wants.partition_point(|want| want.lot < lot), count);
        let used: Vec<_> = self.counts().into_iter().map(place).collect();
        let lasts = used.iter().map(|&(index, count)| (wants[index].count / count) as usize);
        let times = lasts.min().unwrap_or(0).min(most);
        used.iter().for_each(|&(index, count)| wants[index].count -= count * times as u32);
        wants.retain(|want| want.count > 0);
        times
    }
}
