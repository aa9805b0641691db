//! Blocks of identical pieces.

use super::sides::Sides;
use super::space::Space;
use crate::model::{AXES, Axis, X, Y};

/// A grid of pieces of one lot, all in the same turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    pub space: Space,
    /// The size of one piece.
    pub shape: Sides,
    pub lot: u32,
    pub count: u32,
}

impl Block {
    /// At the origin, with so many pieces along each axis.
    #[inline]
    pub fn new(lot: u32, shape: Sides, grid: [i32; 3]) -> Self {
        let space = Space::whole(Sides::each(|axis| shape[axis] * grid[axis]));
        Self { space, shape, lot, count: (grid[0] * grid[1] * grid[2]) as u32 }
    }

    /// For each shape that fits `room`: as many as fit, up to `count`, filling the axes in `order`.
    #[inline]
    pub fn fillings(
        lot: u32,
        shapes: &[Sides],
        count: u32,
        room: Sides,
        order: [Axis; 3],
    ) -> impl Iterator<Item = Self> {
        shapes.iter().filter(move |shape| shape.within(room)).map(move |&shape| {
            let (mut grid, mut left) = ([1; 3], count as i32);
            for axis in order {
                if left > 1 {
                    grid[axis] = (room[axis] / shape[axis]).min(left);
                    left /= grid[axis];
                }
            }
            Self::new(lot, shape, grid)
        })
    }

    /// Greater for more pieces, and then for leaving a larger space in `room`.
    #[inline]
    pub fn snugness(&self, room: Sides) -> (u32, u32) {
        let rest = room - self.space.size();
        let [x, y, z] = AXES.map(|axis| room.mixed(1 << axis, rest).bulk().to_bits());
        (self.count, x.max(y).max(z))
    }

    #[inline]
    pub fn in_corner(self, space: &Space, far: i32) -> Self {
        Self { space: space.in_corner(far, self.space.size()), ..self }
    }

    /// The whole pieces of this block that lie inside `space`.
    pub fn part_within(&self, space: &Space) -> Option<Self> {
        let (shape, own) = (self.shape, self.space);
        let (before, reach) =
            (space.low.max(own.low) - own.low, space.high.min(own.high) - own.low);
        let skipped = Sides::each(|axis| (before[axis] as u32).div_ceil(shape[axis] as u32) as i32);
        let grid = [0, 1, 2].map(|axis| reach[axis] / shape[axis] - skipped[axis]);
        grid.iter().all(|&pieces| pieces > 0).then(|| {
            let low = own.low + Sides::each(|axis| skipped[axis] * shape[axis]);
            let part = Self::new(self.lot, shape, grid);
            Self { space: Space::new(low, part.space.size()), ..part }
        })
    }

    /// Pieces along each axis.
    #[inline]
    pub fn grid(&self) -> [i32; 3] {
        AXES.map(|axis| self.space.size()[axis] / self.shape[axis])
    }

    /// The lowest piece of the column that is so many along x and y.
    #[inline]
    fn column(&self, x: i32, y: i32) -> Space {
        Space::new(
            self.space.low + Sides::new([x * self.shape[X], y * self.shape[Y], 0]),
            self.shape,
        )
    }

    /// The lowest piece of each column.
    pub fn columns(&self) -> impl ExactSizeIterator<Item = Space> {
        let [across, along, _] = self.grid();
        (0..across * along).map(move |n| self.column(n % across, n / across))
    }

    /// Those [`columns`](Self::columns) that share area with `space`, each with its place in the list.
    pub fn columns_under(&self, space: &Space) -> impl Iterator<Item = (u32, Space)> {
        let (own, across) = (self.space, self.space.size()[X] / self.shape[X]);
        let (from, to) = (space.low.max(own.low) - own.low, space.high.min(own.high) - own.low);
        let rows =
            move |axis: Axis| from[axis] / self.shape[axis]..(to[axis] - 1) / self.shape[axis] + 1;
        rows(Y)
            .flat_map(move |y| rows(X).map(move |x| ((x + across * y) as u32, self.column(x, y))))
    }

    /// Each piece as a block of its own.
    pub fn boxes(&self) -> impl Iterator<Item = Self> {
        self.corners().map(|at| Self { space: Space::new(at, self.shape), count: 1, ..*self })
    }

    /// The position of each piece.
    pub fn corners(&self) -> impl Iterator<Item = Sides> {
        let [across, along, _] = self.grid();
        (0..self.count as i32).map(move |n| {
            let steps = [n % across, n / across % along, n / across / along];
            self.space.low + Sides::each(|axis| steps[axis] * self.shape[axis])
        })
    }
}

/// How far blocks reach along each axis.
pub fn extent(blocks: &[Block]) -> Sides {
    blocks.iter().fold(Sides::default(), |extent, block| extent.max(block.space.high))
}

pub fn bulk_of(blocks: &[Block]) -> f32 {
    blocks.iter().map(|block| block.space.size().bulk()).sum()
}
