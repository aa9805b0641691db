//! The sure way into trim: boxes come out until the rest keeps it, and one box alone is set where
//! it may stand.

use super::slide::excess;
use super::trimmer::{Trimmer, hull};
use crate::model::*;
use crate::search::kernel::{Block, Hold, LEVEL, Sides, Space, Tools, Want};
use crate::search::tuning::trimming::PARTS_OF_A_BLOCK;

/// So many boxes of a block: whole rows from the front, then whole layers, then part of one.
fn first_boxes(block: &Block, count: i32) -> Vec<Block> {
    let (shape, [_, across, high]) = (block.shape, block.grid());
    let (rows, layers, rest) = (count / (across * high), count / across % high, count % across);
    let parts = [
        ([0, 0], [rows, across, high]),
        ([rows, 0], [1, across, layers]),
        ([rows, layers], [1, rest, 1]),
    ];
    let placed = |([x, z], grid): ([i32; 2], [i32; 3])| {
        let part = Block::new(block.lot, shape, grid);
        let low = block.space.low + Sides::new([x * shape[X], 0, z * shape[Z]]);
        Block { space: Space::new(low, part.space.size()), ..part }
    };
    parts.into_iter().map(placed).filter(|part| part.count > 0).collect()
}

fn is_above(upper: &Block, lower: &Block) -> bool {
    upper.space.low[Z] > lower.space.low[Z] && upper.space.shared_area(&lower.space) > 0
}

impl Trimmer<'_> {
    /// Takes boxes off the top, where that helps most for their volume, until the rest can be slid
    /// into trim. It may end with none.
    pub fn lighten(&self, mut blocks: Vec<Block>, tools: &mut Tools) -> Vec<Block> {
        let Self { cargo, ref hold, .. } = *self;
        let count_above = |lower: &Block| blocks.iter().filter(|b| is_above(b, lower)).count();
        let mut above = Vec::from_iter(blocks.iter().map(count_above));
        tools.spend(3 * blocks.len() * blocks.len());
        loop {
            let (mass, outline) = (self.mass(&blocks), hull(&blocks));
            let before = excess(hold, mass, &outline);
            let gain = |&index: &usize| {
                let after = excess(hold, mass.with(cargo, &blocks[index], -1), &outline);
                (before - after) / f64::from(blocks[index].space.size().bulk())
            };
            let free = (0..blocks.len()).filter(|&index| above[index] == 0);
            let best = free.map(|n| (gain(&n), n)).max_by(|a, b| a.0.total_cmp(&b.0));
            let Some((_, index)) = best else { return blocks };
            tools.spend(100 * blocks.len());
            let (block, _) = (blocks.remove(index), above.remove(index));
            for (count, lower) in above.iter_mut().zip(&blocks) {
                *count -= usize::from(is_above(&block, lower));
            }
            let rest = mass.with(cargo, &block, -1);
            let around = (!blocks.is_empty()).then(|| hull(&blocks));
            let stride = block.count.div_ceil(PARTS_OF_A_BLOCK);
            for count in (0..block.count.div_ceil(stride)).rev().map(|part| part * stride) {
                let parts = first_boxes(&block, count as i32);
                let mass = parts.iter().fold(rest, |mass, part| mass.with(cargo, part, 1));
                let outline = parts.iter().map(|part| part.space).chain(around).reduce(Space::hull);
                tools.spend(200);
                if excess(hold, mass, &outline.unwrap_or_default()) == 0.0
                    && let Some(mut kept) = self.standing([&blocks[..], &parts].concat(), tools)
                    && self.slide_into_trim(&mut kept, tools)
                {
                    return kept;
                }
            }
        }
    }

    /// The first and the last place along x and y at which one more box leaves the hold in trim.
    fn places(&self, lot: u32, shape: Sides) -> Option<[(i32, i32); 2]> {
        let mass = self.mass(&[Block::new(lot, shape, [1; 3])]);
        let aim = self.hold.trim.aim(mass.weight);
        let step = 2 * i128::from(self.cargo.lot(lot).goods.weight);
        let [along, across] = LEVEL.map(|axis| {
            let ((least, most), moment) = (aim.ranges[axis], mass.moments[axis]);
            let last = i128::from(self.hold.size[axis] - shape[axis]);
            if step == 0 {
                return (aim.miss(axis, moment) == 0).then_some((0, last as i32));
            }
            let first = (-(moment - least).div_euclid(step)).max(0);
            let last = (most - moment).div_euclid(step).min(last);
            (first <= last).then_some((first as i32, last as i32))
        });
        Some([along?, across?])
    }

    /// Whether one box of a lot can be in trim with no other.
    pub fn takes_alone(&self, lot: u32) -> bool {
        let bare = Self { hold: Hold { kept: &[], ..self.hold }, ..*self };
        self.cargo.lot(lot).shapes(self.hold.size).any(|shape| bare.places(lot, shape).is_some())
    }

    /// One box of some want, at a place that every rule allows.
    pub fn alone(&self, wants: &[Want], tools: &mut Tools) -> Option<Block> {
        let solids = Vec::from_iter(self.hold.obstacles());
        let mut place = |lot: u32, shape: Sides| {
            tools.spend(300);
            let [along, across] = self.places(lot, shape)?;
            let starts = |axis: Axis, (first, last): (i32, i32)| {
                let beside = |solid: &Space| {
                    let (low, high) = (solid.low[axis], solid.high[axis]);
                    [high, low - shape[axis], low, high - shape[axis]]
                };
                let mut starts = vec![first, last];
                starts.extend(solids.iter().flat_map(beside).filter(|n| (first..last).contains(n)));
                starts.order_by_key(|&start| start);
                starts.dedup();
                starts
            };
            let (xs, ys) = (starts(X, along), starts(Y, across));
            let mut floors =
                xs.iter().flat_map(|&x| ys.iter().map(move |&y| Sides::new([x, y, 0])));
            floors.find_map(|at| {
                let mut space = Space::new(at, shape);
                while let Some(solid) = solids.iter().find(|solid| solid.overlaps(&space)) {
                    space = Space::new(at.with(Z, solid.high[Z]), shape);
                }
                tools.spend(20 + solids.len());
                let block = Block { space, shape, lot, count: 1 };
                (space.high.within(self.hold.size) && self.standing(vec![block], tools).is_some())
                    .then_some(block)
            })
        };
        wants.iter().find_map(|want| {
            self.cargo.lot(want.lot).shapes(self.hold.size).find_map(|shape| place(want.lot, shape))
        })
    }
}
