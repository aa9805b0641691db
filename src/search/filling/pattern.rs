//! Gives the patterns for one carton ever more effort, and cuts them down to the boxes there are.

use crate::floor::{Grid, best_stack, interlocked};
use crate::model::*;
use crate::search::kernel::{Block, Sides, Space, Tools};
use crate::search::tuning::effort::{WORK_IN_AN_EFFORT, for_one_turn};
use crate::search::tuning::pattern::{CUT_SHORT, EFFORTS};

/// Pinwheels of nine blocks gain little from more effort, and cannot be cut off.
const MOST_FOR_PINWHEELS: u64 = 60_000;

#[derive(Default)]
pub struct Patterns {
    turn: usize,
    /// Some pattern of this turn was cut short.
    needs_more: bool,
}

impl Patterns {
    /// As [`best_stack`], with a part of this turn's effort.
    pub fn stack(
        &mut self,
        sizes: &[Size],
        room: Size,
        is_upright: bool,
        parts: usize,
        tools: &mut Tools,
    ) -> Vec<Grid> {
        let granted = self.effort(parts, tools);
        let mut left = granted;
        let grids = best_stack(sizes, room, is_upright, &mut left, tools.alarm());
        tools.spend(20_000 + ((granted - left) * WORK_IN_AN_EFFORT) as usize);
        self.needs_more |= granted - left >= granted / CUT_SHORT;
        grids
    }

    /// As [`interlocked`], with a part of this turn's effort.
    pub fn interlock(
        &mut self,
        sizes: &[Size],
        room: Size,
        to_beat: u64,
        parts: usize,
        tools: &mut Tools,
    ) -> Option<Vec<Grid>> {
        let granted = self.effort(parts, tools).min(MOST_FOR_PINWHEELS);
        let mut left = granted;
        let (grids, needs_more) = interlocked(sizes, room, to_beat, &mut left);
        tools.spend(20_000 + ((granted - left) * WORK_IN_AN_EFFORT) as usize);
        self.needs_more |= needs_more && EFFORTS[self.turn] < MOST_FOR_PINWHEELS;
        grids
    }

    fn effort(&self, parts: usize, tools: &Tools) -> u64 {
        EFFORTS[self.turn].min(for_one_turn(tools.work_left() / WORK_IN_AN_EFFORT)) / parts as u64
    }

    /// Tells whether another turn could help.
    pub fn end_turn(&mut self) -> bool {
        self.turn += 1;
        std::mem::take(&mut self.needs_more) && self.turn < EFFORTS.len()
    }
}

pub fn boxes_in(grids: &[Grid]) -> u64 {
    grids
        .iter()
        .map(|grid| grid.counts.iter().fold(1, |all: u64, &each| all.saturating_mul(each.into())))
        .fold(0, u64::saturating_add)
}

/// At most `count` boxes of a stack, as blocks of the first lot. Alike layers fill from the floor.
pub fn blocks(grids: &[Grid], count: u32) -> Vec<Block> {
    let mut left = u64::from(count);
    let mut blocks = Vec::new();
    let mut take = |mut at: Point, size: Size, mut counts: [u64; 3]| {
        // Whole layers, then whole rows across, and then single boxes.
        for axis in [Z, X, Y] {
            let slice = with_side(counts.map(|each| each as Length), axis, 1);
            let slices = (Volume::from(left) / volume(slice)).min(counts[axis].into()) as u64;
            if slices > 0 {
                let grid = with_side(slice, axis, slices as Length).map(|each| each as i32);
                let block = Block::new(0, Sides::of(size), grid);
                left -= u64::from(block.count);
                blocks
                    .push(Block { space: Space::new(Sides::of(at), block.space.size()), ..block });
            }
            if slices == counts[axis] {
                return;
            }
            at[axis] += size[axis] * slices as Length;
            counts[axis] = 1;
        }
    };
    let level = |grid: &Grid| (grid.at[Z], grid.size[Z], grid.counts[Z]);
    let per_layer: u64 =
        grids.iter().map(|grid| u64::from(grid.counts[X]) * u64::from(grid.counts[Y])).sum();
    match grids.first().filter(|first| grids.iter().all(|grid| level(grid) == level(first))) {
        Some(first) => {
            let whole = (u64::from(count) / per_layer).min(first.counts[Z].into());
            for (from, layers) in [(0, whole), (whole, u64::from(whole < first.counts[Z].into()))] {
                for &Grid { at, size, counts } in grids.iter().filter(|_| layers > 0) {
                    take(
                        with_side(at, Z, size[Z] * from as Length),
                        size,
                        [counts[X].into(), counts[Y].into(), layers],
                    );
                }
            }
        }
        None => grids.iter().for_each(|grid| take(grid.at, grid.size, grid.counts.map(u64::from))),
    }
    blocks
}
