//! The pieces as the heuristics see them: kinds with counts, measured in 32 bits.

use super::block::Block;
use super::sides::Sides;
use crate::bounds::Kind;
use crate::model::*;

/// A side longer than this is measured in grains of several steps, which sizes are rounded up to.
const LONGEST: Length = 2_000_000_000;

/// The kinds are numbered from the largest down.
pub struct Cargo {
    pub counts: Vec<u32>,
    /// The most room that the pieces are ever given.
    pub room: Sides,
    /// The least side that any piece can have along each axis.
    pub least: Sides,
    pub grain: Size,
    shapes: Vec<Sides>,
    /// Where each kind's shapes start, and where the last end.
    starts: Vec<u32>,
}

impl Cargo {
    pub fn new(kinds: &[Kind], room: Size) -> Self {
        let grain = room.map(|side| if side > LONGEST { side / (LONGEST / 2) + 1 } else { 1 });
        let room = Sides::each(|axis| (room[axis] / grain[axis]) as i32);
        let counts = kinds.iter().map(|kind| kind.count).collect();
        let mut cargo = Self { counts, room, least: room, grain, shapes: vec![], starts: vec![0] };
        for size in kinds {
            for size in size.sizes() {
                let shape = cargo.shape_of(size);
                cargo.least = cargo.least.min(shape);
                cargo.shapes.push(shape);
            }
            cargo.starts.push(cargo.shapes.len() as u32);
        }
        cargo
    }

    fn shape_of(&self, size: Size) -> Sides {
        Sides::each(|axis| ((size[axis] - 1) / self.grain[axis] + 1) as i32).min(self.room)
    }

    pub fn kinds(&self) -> std::ops::Range<u32> {
        0..self.counts.len() as u32
    }

    pub fn pieces(&self) -> u32 {
        self.counts.iter().sum()
    }

    /// The sizes that a kind can take.
    #[inline]
    pub fn shapes(&self, kind: u32) -> &[Sides] {
        &self.shapes[self.starts[kind as usize] as usize..self.starts[kind as usize + 1] as usize]
    }

    /// The volume of one piece.
    #[inline]
    pub fn bulk(&self, kind: u32) -> f32 {
        self.shapes[self.starts[kind as usize] as usize].bulk()
    }

    /// The pieces of some blocks, in true lengths.
    pub fn spots(&self, kinds: &[Kind], blocks: &[Block]) -> Vec<Spot> {
        let mut spots = Vec::new();
        for block in blocks {
            let kind = block.kind as usize;
            let size = kinds[kind].sizes().find(|&size| self.shape_of(size) == block.shape);
            let spot = |corner: Sides| {
                let at = AXES.map(|axis| Length::from(corner[axis]) * self.grain[axis]);
                Some(Spot { kind, at, size: size? })
            };
            spots.extend(block.corners().filter_map(spot));
        }
        spots
    }
}

/// The place of some piece of a kind.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub kind: usize,
    pub at: Point,
    pub size: Size,
}

/// The spots of each container.
pub type Layout = Vec<Vec<Spot>>;
