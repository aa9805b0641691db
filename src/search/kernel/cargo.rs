//! The boxes as the search sees them: numbered lots, largest first, measured in 32 bits.

use super::block::Block;
use super::sides::Sides;
use crate::bounds::{Kind, OPEN};
use crate::model::*;
use std::cmp::Reverse;
use std::ops::Range;

/// A side longer than this is measured in grains of several steps, which sizes are rounded up to.
const LONGEST: Length = 2_000_000_000;

/// Boxes that can take the same sizes, and that no rule tells apart.
#[derive(Clone, Copy)]
pub struct Lot<'a> {
    pub kind: &'a Kind,
    pub goods: &'a Goods,
}

impl Lot<'_> {
    /// The sizes with which one box fits `room`.
    pub fn shapes(self, room: Sides) -> impl Iterator<Item = Sides> + Clone + use<> {
        self.kind.sizes().map(Sides::of).filter(move |shape| shape.within(room))
    }

    pub fn bulk(self) -> f32 {
        self.kind.volume() as f32
    }

    pub fn value(self) -> Value {
        self.goods.value.unwrap_or_else(|| self.kind.volume())
    }
}

/// Boxes of one lot that are on offer to a container. Lists of these are sorted by lot.
#[derive(Clone, Copy, Debug)]
pub struct Want {
    pub lot: u32,
    pub count: u32,
    /// What one box adds to the worth of a load.
    pub value: f32,
    /// How eagerly a greedy step takes one box.
    pub appeal: f32,
    /// No box may reach higher.
    pub ceiling: i32,
}

/// The order of the lots does not depend on how the boxes were listed.
pub struct Cargo {
    pub kinds: Vec<Kind>,
    pub counts: Vec<u32>,
    /// Empty if geometry is all that counts.
    goods: Vec<Goods>,
    /// The most room that the pieces are ever given.
    pub room: Sides,
    /// The least side that any piece can have along each axis.
    pub least: Sides,
    pub grain: Size,
    shapes: Vec<Sides>,
    /// Where each lot's shapes start, and where the last end.
    starts: Vec<u32>,
}

impl Cargo {
    /// A lot of each kind, all of whose sizes fit `room`.
    pub fn plain(kinds: Vec<Kind>, room: Size) -> Self {
        let grain = room.map(|side| if side > LONGEST { side / (LONGEST / 2) + 1 } else { 1 });
        let room = Sides::each(|axis| (room[axis] / grain[axis]) as i32);
        let (mut shapes, mut starts) = (Vec::new(), vec![0]);
        for kind in &kinds {
            shapes.extend(kind.sizes().map(|size| shape_of(size, grain, room)));
            starts.push(shapes.len() as u32);
        }
        let counts = kinds.iter().map(|kind| kind.count).collect();
        let least = shapes.iter().copied().fold(room, Sides::min);
        Self { kinds, counts, goods: Vec::new(), room, least, grain, shapes, starts }
    }

    /// With the indexes of the pieces, lot by lot. Its grain is one step.
    pub fn under(rules: &Rules, pieces: &[Piece]) -> (Self, Vec<u32>) {
        let mut next = 0;
        let row = |row: &[Piece]| {
            let (piece, start) = (&row[0], next);
            let value = Some(rules.value(piece));
            let goods = Goods { value, is_unlimited: false, ..*rules.goods(piece.item) };
            next += row.len() as u32;
            let own_item = counts_by_item(&goods).then_some(piece.item);
            ((Kind::of(piece, [OPEN; 3]), goods, own_item), piece.item, start..next)
        };
        let mut rows = Vec::from_iter(pieces.chunk_by(|a, b| a.item == b.item).map(row));
        rows.order_by_key(|&(lot, item, _)| (Reverse(lot.0.volume()), lot, item));
        let lots = rows.chunk_by(|a, b| a.0 == b.0).map(|same| {
            let (kind, goods, _) = same[0].0;
            (kind.with_count(same.iter().map(|row| row.2.len() as u32).sum()), goods)
        });
        let (kinds, goods) = lots.unzip();
        let order = rows.into_iter().flat_map(|row| row.2).collect();
        (Self { goods, ..Self::plain(kinds, [OPEN; 3]) }, order)
    }

    pub fn each_lot(&self) -> Range<u32> {
        0..self.counts.len() as u32
    }

    #[inline]
    pub fn lot(&self, lot: u32) -> Lot<'_> {
        let goods = self.goods.get(lot as usize).unwrap_or(&Goods::PLAIN);
        Lot { kind: &self.kinds[lot as usize], goods }
    }

    pub fn lots(&self) -> impl Iterator<Item = Lot<'_>> {
        self.each_lot().map(|lot| self.lot(lot))
    }

    pub fn pieces(&self) -> u32 {
        self.counts.iter().sum()
    }

    /// The sizes that a lot can take.
    #[inline]
    pub fn shapes(&self, lot: u32) -> &[Sides] {
        &self.shapes[self.starts[lot as usize] as usize..self.starts[lot as usize + 1] as usize]
    }

    /// The volume of one piece, in grains.
    #[inline]
    pub fn bulk(&self, lot: u32) -> f32 {
        self.shapes[self.starts[lot as usize] as usize].bulk()
    }

    /// Grows a room until every lot fits it.
    pub fn widened_for_all(&self, room: Sides) -> Sides {
        self.each_lot().fold(room, |room, lot| {
            let grown = self.shapes(lot).iter().map(|&shape| room.max(shape));
            grown.min_by_key(|grown| volume(grown.size())).unwrap_or(room)
        })
    }

    /// So many boxes of a lot, each worth its volume.
    pub fn want(&self, lot: u32, count: u32) -> Want {
        let bulk = self.lot(lot).bulk();
        Want { lot, count, value: bulk, appeal: bulk, ceiling: i32::MAX }
    }

    pub fn wants(&self) -> Vec<Want> {
        (0..).zip(&self.counts).map(|(lot, &count)| self.want(lot, count)).collect()
    }

    /// The wants that pass a test, but none of a group in which one fails it.
    pub fn in_whole_groups(&self, wants: &[Want], passes: &dyn Fn(&Want) -> bool) -> Vec<Want> {
        let group = |want: &Want| self.lot(want.lot).goods.group;
        let (mut passed, failed): (Vec<Want>, Vec<Want>) =
            wants.iter().partition(|want| passes(want));
        let mut broken = Vec::from_iter(failed.iter().filter_map(group));
        broken.sort_unstable();
        passed.retain(|want| group(want).is_none_or(|own| broken.binary_search(&own).is_err()));
        passed
    }

    pub fn bulk_of(&self, wants: &[Want]) -> f32 {
        let bulk = |want: &Want| f64::from(self.lot(want.lot).bulk()) * f64::from(want.count);
        wants.iter().map(bulk).sum::<f64>() as f32
    }

    pub fn volume_of(&self, wants: &[Want]) -> Volume {
        wants.iter().map(|want| self.lot(want.lot).kind.volume() * Volume::from(want.count)).sum()
    }

    pub fn weight_of(&self, wants: &[Want]) -> Weight {
        wants.iter().map(|want| self.lot(want.lot).goods.weight * Weight::from(want.count)).sum()
    }

    /// The pieces of some blocks, in true lengths.
    pub fn spots(&self, blocks: &[Block]) -> Vec<Spot> {
        let mut spots = Vec::new();
        for block in blocks {
            let lot = block.lot as usize;
            let is_shape = |&size: &Size| shape_of(size, self.grain, self.room) == block.shape;
            let size = self.kinds[lot].sizes().find(is_shape);
            let spot = |corner: Sides| {
                let at = AXES.map(|axis| Length::from(corner[axis]) * self.grain[axis]);
                Some(Spot { lot, at, size: size? })
            };
            spots.extend(block.corners().filter_map(spot));
        }
        spots
    }
}

/// Such an item is a lot of its own, so that a rule can count by lot.
fn counts_by_item(goods: &Goods) -> bool {
    goods.max_layers.is_some() || goods.max_per_bin.is_some() || goods.least > 0
}

fn shape_of(size: Size, grain: Size, room: Sides) -> Sides {
    Sides::each(|axis| ((size[axis] - 1) / grain[axis] + 1) as i32).min(room)
}

/// The place of some piece of a lot, in true lengths.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub lot: usize,
    pub at: Point,
    pub size: Size,
}

/// The spots of each container.
pub type Layout = Vec<Vec<Spot>>;
