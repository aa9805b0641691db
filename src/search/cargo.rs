//! Pieces grouped into kinds, in an order that does not depend on how they were listed.

use super::load::Block;
use super::space::{Sides, bulk};
use crate::model::*;

/// Pieces that can take the same sizes.
pub struct Kind {
    /// Its sizes are `Cargo::shapes[first_shape..][..shape_count]`.
    first_shape: u32,
    shape_count: u32,
    first_piece: u32,
    pub count: u32,
    pub volume: f32,
}

/// The kinds, largest first.
pub struct Cargo {
    pub kinds: Vec<Kind>,
    /// The least side that any piece can have along each axis.
    pub least: Sides,
    shapes: Vec<Sides>,
    pieces: Vec<Piece>,
}

impl Cargo {
    /// Every piece must fit `room` in some turn.
    pub fn new(pieces: &[Piece], room: Size) -> Self {
        let mut sorted: Vec<_> =
            pieces.iter().map(|piece| (identity(piece, room), piece)).collect();
        sorted.sort_unstable_by_key(|&(identity, piece)| (std::cmp::Reverse(identity), piece.id));
        let (mut kinds, mut shapes, mut first_piece) = (Vec::new(), Vec::new(), 0);
        for same in sorted.chunk_by(|a, b| a.0 == b.0) {
            let first = shapes.len();
            let sizes = same[0].1.sizes().filter(|&size| fits(size, room));
            shapes.extend(sizes.map(|size| size.map(|side| side as i32)));
            shapes[first..].sort_unstable_by_key(|&[x, y, z]| [z, y, x]);
            let (first_shape, shape_count) = (first as u32, (shapes.len() - first) as u32);
            let (count, volume) = (same.len() as u32, bulk(shapes[first]));
            kinds.push(Kind { first_shape, shape_count, first_piece, count, volume });
            first_piece += count;
        }
        let least = AXES.map(|axis| shapes.iter().map(|shape| shape[axis]).min().unwrap_or(1));
        Self { kinds, least, shapes, pieces: sorted.iter().map(|&(_, &piece)| piece).collect() }
    }

    /// The sizes that a kind can take, flattest first.
    pub fn shapes(&self, kind: u32) -> &[Sides] {
        let kind = &self.kinds[kind as usize];
        &self.shapes[kind.first_shape as usize..][..kind.shape_count as usize]
    }

    /// Turns blocks back into pieces, one container for each list.
    pub fn unpack(&self, plan: &[Vec<Block>], bin: Size) -> Packing {
        let mut next: Vec<u32> = self.kinds.iter().map(|kind| kind.first_piece).collect();
        let fill = |blocks: &Vec<Block>| {
            let mut container = Container::new(bin);
            for block in blocks {
                for at in block.corners() {
                    let piece = self.pieces[next[block.kind as usize] as usize];
                    next[block.kind as usize] += 1;
                    let piece = piece.turned(block.shape.map(Length::from));
                    container.boxes.push(Placement { piece, at: at.map(Length::from) });
                }
            }
            container
        };
        plan.iter().map(fill).collect()
    }
}

/// Equal for two pieces exactly when they can take the same sizes in `room`.
fn identity(piece: &Piece, room: Size) -> (Volume, [i32; 3], Turns) {
    let mut sides = piece.size;
    sides.sort_unstable();
    let sizes: Vec<Size> = piece.sizes().filter(|&size| fits(size, room)).collect();
    let turns = Turns::reaching(sides, |size| sizes.contains(&size));
    (piece.volume(), sides.map(|side| side as i32), turns)
}
