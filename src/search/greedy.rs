//! Fills a room block by block, each the one that suits the space nearest a corner best.

use super::block::Block;
use super::cargo::Cargo;
use super::sides::Sides;
use super::space::{Room, Space};
use super::tools::Tools;
use crate::bounds::AXIS_ORDERS;
use crate::model::{AXES, Axis};

/// Lengths are told apart this finely when judging which gaps can be filled.
const MOST_CELLS: i32 = 2048;
const CONTACT: usize = 4;
const LOSS: usize = 1;
const NEAR: f32 = 0.04;
const FEWER: f32 = 0.2;

/// A room that is partly filled.
#[derive(Clone, Default)]
pub struct Filling {
    pub blocks: Vec<Block>,
    spaces: Vec<Space>,
    /// Each kind that is left, and how many of it.
    pub left: Vec<(u32, u32)>,
    pub value: f32,
}

impl Filling {
    pub fn new(room: Room, counts: &[u32]) -> Self {
        let left = (0..).zip(counts.iter().copied()).filter(|&(_, count)| count > 0).collect();
        Self { blocks: Vec::new(), spaces: vec![Space::whole(room.size)], left, value: 0.0 }
    }

    pub fn copy(&mut self, other: &Self) {
        self.blocks.clone_from(&other.blocks);
        self.spaces.clone_from(&other.spaces);
        self.left.clone_from(&other.left);
        self.value = other.value;
    }
}

pub struct Greedy<'a> {
    cargo: &'a Cargo,
    room: Room,
    /// What a piece of each kind is worth.
    values: &'a [f32],
    /// For each axis and gap, in cells of `1 << shift`: how much of it no row of pieces fills.
    unfilled: [Vec<i32>; 3],
    shift: u32,
    neighbours: Vec<Space>,
    fewer: Vec<f32>,
}

impl<'a> Greedy<'a> {
    pub fn new(cargo: &'a Cargo, room: Room, values: &'a [f32], tools: &mut Tools) -> Self {
        let longest = AXES.map(|axis| room.size[axis]).into_iter().max().unwrap_or(1);
        let shift = (longest / MOST_CELLS).checked_ilog2().map_or(0, |log| log + 1);
        let unfilled = AXES.map(|axis| unfilled(cargo, axis, room.size[axis], shift, tools));
        let fewer = (0..256).map(|n| libm::powf(n as f32, -FEWER)).collect();
        Self { cargo, room, values, unfilled, shift, neighbours: Vec::new(), fewer }
    }

    pub fn put(&self, filling: &mut Filling, block: Block, tools: &mut Tools) {
        tools.carve(&mut filling.spaces, &block.space, self.cargo.least);
        filling.blocks.push(block);
        filling.value += self.values[block.kind as usize] * block.count as f32;
        let index = filling.left.partition_point(|&(kind, _)| kind < block.kind);
        filling.left[index].1 -= block.count;
        if filling.left[index].1 == 0 {
            filling.left.remove(index);
        }
    }

    pub fn complete(&mut self, filling: &mut Filling, tools: &mut Tools) {
        while !tools.must_stop()
            && let Some(space) = self.next_space(filling, tools)
        {
            let (mut best, mut to_beat) = (None, 0.0);
            let mut work = 0;
            self.each_block(filling, space.size(), false, |block| {
                let block = block.in_corner(&space, self.room.corner(&space));
                let promise = self.promise(&block, &space);
                work += 12;
                if promise > to_beat {
                    work += 10 + 4 * self.neighbours.len();
                    let score = promise * self.contact(&block);
                    if score > to_beat || best.is_none() {
                        (best, to_beat) = (Some(block), score);
                    }
                }
            });
            tools.spend(work + 4 * filling.left.len());
            let Some(block) = best else { return };
            self.put(filling, block, tools);
        }
    }

    /// The best few blocks for the next space, best first.
    pub fn choices(&mut self, filling: &mut Filling, most: usize, tools: &mut Tools) -> Vec<Block> {
        let Some(space) = self.next_space(filling, tools) else { return Vec::new() };
        let mut scored = Vec::new();
        self.each_block(filling, space.size(), true, |block| {
            let block = block.in_corner(&space, self.room.corner(&space));
            scored.push((self.promise(&block, &space) * self.contact(&block), block));
        });
        tools.spend(scored.len() * (50 + 4 * self.neighbours.len()));
        scored.sort_by_key(|(score, _)| !score.to_bits());
        scored.dedup_by(|a, b| a.1.space == b.1.space && a.1.kind == b.1.kind);
        scored.iter().take(most).map(|&(_, block)| block).collect()
    }

    /// The space nearest a corner that takes some piece. Notes the blocks around it.
    fn next_space(&mut self, filling: &mut Filling, tools: &mut Tools) -> Option<Space> {
        loop {
            let spaces = &mut filling.spaces;
            tools.spend(10 + 3 * spaces.len() + 2 * filling.left.len());
            let urgency =
                |space: &Space| (self.room.distance(space), !space.size().bulk().to_bits());
            let index = (0..spaces.len()).min_by_key(|&index| urgency(&spaces[index]))?;
            let (space, size) = (spaces[index], spaces[index].size());
            let fits = |&(kind, _): &(u32, u32)| {
                self.cargo.shapes(kind).iter().any(|shape| shape.within(size))
            };
            if filling.left.iter().any(fits) {
                let around = widened(&space);
                self.neighbours.clear();
                self.neighbours.extend(
                    filling
                        .blocks
                        .iter()
                        .map(|block| block.space)
                        .filter(|other| other.overlaps(&around)),
                );
                tools.spend(filling.blocks.len());
                return Some(space);
            }
            spaces.swap_remove(index);
        }
    }

    /// The fullest grids of every shape that fits; if `thorough`, also those a few rows shorter.
    #[inline]
    fn each_block(
        &self,
        filling: &Filling,
        room: Sides,
        thorough: bool,
        mut visit: impl FnMut(Block),
    ) {
        for &(kind, count) in &filling.left {
            for &shape in self.cargo.shapes(kind).iter().filter(|shape| shape.within(room)) {
                if count == 1 {
                    visit(Block::new(kind, shape, [1; 3]));
                    continue;
                }
                let most = AXES.map(|axis| (room[axis] / shape[axis]).min(count as i32));
                if thorough {
                    let rows = |most: i32| (1..=most).filter(move |&n| n <= 3 || n + 3 > most);
                    for x in rows(most[0]) {
                        for y in rows(most[1].min(count as i32 / x)) {
                            rows(most[2].min(count as i32 / x / y))
                                .for_each(|z| visit(Block::new(kind, shape, [x, y, z])));
                        }
                    }
                } else if most.iter().map(|&n| i64::from(n)).product::<i64>() <= count.into() {
                    visit(Block::new(kind, shape, most));
                } else {
                    let mut seen = [[0; 3]; 6];
                    for (n, [a, b, c]) in AXIS_ORDERS.into_iter().enumerate() {
                        let mut grid = most;
                        grid[b] = most[b].min(count as i32 / grid[a]);
                        grid[c] = most[c].min(count as i32 / (grid[a] * grid[b]));
                        if !seen[..n].contains(&grid) {
                            visit(Block::new(kind, shape, grid));
                        }
                        seen[n] = grid;
                    }
                }
            }
        }
    }

    /// A block's value, less for the gaps that it leaves which no row fills.
    #[inline]
    fn promise(&self, block: &Block, space: &Space) -> f32 {
        let (room, gaps) = (space.size(), space.size() - block.space.size());
        let lost = Sides::each(|axis| self.unfilled[axis][(gaps[axis] >> self.shift) as usize]);
        let usable = (room - lost).bulk() / room.bulk();
        let mut v = self.values[block.kind as usize]
            * block.count as f32
            * self.fewer[block.count.min(255) as usize];
        for _ in 0..LOSS {
            v *= usable;
        }
        v
    }

    /// From 0 to 1: high if most of the block's surface lies close to walls and other blocks.
    #[inline]
    fn contact(&self, block: &Block) -> f32 {
        let (own, size) = (block.space, block.space.size());
        let near = Sides::each(|axis| (size[axis] as f32 * NEAR) as i32);
        let [x, y, z] = AXES.map(|axis| size[axis] as f32);
        let faces = [y * z, x * z, x * y];
        let mut covered = 0.0;
        let (far_low, far_high) =
            (own.low.exceeds(near), (self.room.size - own.high).exceeds(near));
        for axis in AXES {
            covered += faces[axis] * (2 - (far_low >> axis & 1) - (far_high >> axis & 1)) as f32;
        }
        for other in &self.neighbours {
            let shared = own.high.min(other.high) - own.low.max(other.low);
            if (Sides::default() - near).within(shared) {
                let apart = !shared.exceeds(Sides::default()) & 7;
                if apart.count_ones() == 1 {
                    covered += shared.mixed(apart, Sides::new([1; 3])).bulk();
                }
            }
        }
        let share = (covered / (2.0 * (faces[0] + faces[1] + faces[2]))).min(1.0);
        let mut v = 1.0;
        for _ in 0..CONTACT {
            v *= share;
        }
        v
    }
}

/// A space with room for what lies close around it.
fn widened(space: &Space) -> Space {
    let margin = Sides::each(|axis| 1 + (space.size()[axis] as f32 * NEAR) as i32);
    Space { low: space.low - margin, high: space.high + margin }
}

fn unfilled(cargo: &Cargo, axis: Axis, length: i32, shift: u32, tools: &mut Tools) -> Vec<i32> {
    let shapes = cargo.kinds().flat_map(|kind| cargo.shapes(kind));
    let mut sides: Vec<usize> =
        shapes.map(|shape| (shape[axis] >> shift).max(1) as usize).collect();
    sides.sort_unstable();
    sides.dedup();
    let mut unfilled = vec![0];
    for gap in 1..=(length >> shift) as usize {
        let mut fitting = sides.iter().take_while(|&&side| side <= gap);
        let is_filled = fitting.any(|side| unfilled[gap - side] == 0);
        unfilled.push(if is_filled { 0 } else { unfilled[gap - 1] + (1 << shift) });
    }
    tools.spend(unfilled.len() * 8 + sides.len() * 20);
    unfilled
}
