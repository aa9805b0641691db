//! Blocks of identical pieces, and a container that holds them.

use super::space::{Carver, Sides, Space, bulk};
use crate::model::{AXES, Axis};

/// A grid of pieces of one kind, all in the same turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    pub kind: u32,
    /// The size of one piece.
    pub shape: Sides,
    /// Pieces along each axis.
    pub grid: Sides,
    pub at: Sides,
}

/// The blocks of each container.
pub type Plan = Vec<Vec<Block>>;

impl Block {
    /// As many as fit `room`, up to `count`, filling the axes in the order given.
    pub fn filling(kind: u32, shape: Sides, count: u32, room: Sides, order: [Axis; 3]) -> Self {
        let (mut grid, mut left) = ([1; 3], count as i32);
        for axis in order {
            if left > 1 {
                grid[axis] = (room[axis] / shape[axis]).min(left);
                left /= grid[axis];
            }
        }
        Self { kind, shape, grid, at: [0; 3] }
    }

    pub fn count(&self) -> u32 {
        (self.grid[0] * self.grid[1] * self.grid[2]) as u32
    }

    pub fn size(&self) -> Sides {
        AXES.map(|axis| self.shape[axis] * self.grid[axis])
    }

    pub fn space(&self) -> Space {
        Space::new(self.at, self.size())
    }

    /// The position of each piece.
    pub fn corners(&self) -> impl Iterator<Item = Sides> {
        let [across, along, _] = self.grid;
        (0..self.count() as i32).map(move |n| {
            let steps = [n % across, n / across % along, n / across / along];
            AXES.map(|axis| self.at[axis] + steps[axis] * self.shape[axis])
        })
    }
}

/// A container's blocks and its free spaces.
#[derive(Clone, Default)]
pub struct Load {
    pub blocks: Vec<Block>,
    pub spaces: Vec<Space>,
    pub volume: f32,
}

impl Load {
    pub fn clear(&mut self, bin: Sides) {
        self.blocks.clear();
        self.spaces.clear();
        self.spaces.push(Space::new([0; 3], bin));
        self.volume = 0.0;
    }

    /// Like `clone_from`, which a derived `Clone` does by allocating.
    pub fn copy(&mut self, other: &Self) {
        self.blocks.clone_from(&other.blocks);
        self.spaces.clone_from(&other.spaces);
        self.volume = other.volume;
    }

    pub fn put(&mut self, block: Block, least: Sides, carver: &mut Carver) {
        carver.carve(&mut self.spaces, &block.space(), least);
        self.volume += bulk(block.size());
        self.blocks.push(block);
    }
}
