//! The inside of one container, with what is fitted in it and what already stands there.

use super::block::Block;
use super::cargo::Lot;
use super::sides::Sides;
use super::space::Space;
use super::trim::Trim;
use crate::model::*;

#[derive(Clone, Copy, Debug)]
pub struct Hold<'a> {
    /// The part that may be loaded, from the first corner on.
    pub size: Sides,
    /// For all its boxes, the kept ones too.
    pub max_weight: Weight,
    /// The load grows along this axis.
    pub axis: Axis,
    pub fittings: &'a Fittings,
    pub trim: Trim,
    /// The boxes that stay where they are, lowest first. A load lists only what it adds to them.
    pub kept: &'a [Block],
}

impl<'a> Hold<'a> {
    pub fn of(bin: &'a BinKind) -> Self {
        let trim = Trim::of(bin);
        let max_weight = bin.max_weight.unwrap_or(Weight::MAX).min(trim.most_weight());
        let bare = Self::open(Sides::of(bin.size), bin.entry.axis());
        Self { max_weight, fittings: &bin.fittings, trim, ..bare }
    }

    /// Bare, and with no limit on weight.
    pub fn open(size: Sides, axis: Axis) -> Self {
        let trim = Trim::default();
        Self { size, max_weight: Weight::MAX, axis, fittings: Fittings::NONE, trim, kept: &[] }
    }

    pub fn cut_to(self, length: i32) -> Self {
        Self { size: self.size.with(self.axis, length), ..self }
    }

    /// They may overlap each other.
    pub fn obstacles(&self) -> impl Iterator<Item = Space> + Clone + use<'a> {
        let space = |each: &Obstacle| Space::new(Sides::of(each.at), Sides::of(each.size));
        self.fittings.obstacles.iter().map(space)
    }

    /// Each obstacle with each part of its top, such that no two parts that are at most `slack`
    /// apart in height share area. One whose top is all covered comes with an empty part.
    pub fn ledges(&self, slack: i32) -> Vec<(Space, Space)> {
        let (obstacles, mut ledges) = (self.obstacles().zip(0..), Vec::new());
        for (solid, index) in obstacles.clone() {
            let covers = |(other, place): &(Space, i32)| {
                (other.high[Z], *place) > (solid.high[Z], index)
                    && other.high[Z] - solid.high[Z] <= slack
            };
            let mut parts = vec![solid];
            for (other, _) in obstacles.clone().filter(covers) {
                parts = parts.into_iter().flat_map(|part| part.beside(&other)).collect();
            }
            ledges.extend(parts.is_empty().then_some((solid, Space::default())));
            ledges.extend(parts.into_iter().map(|part| (solid, part)));
        }
        ledges
    }

    /// Whether all its room is free.
    pub fn is_clear(&self) -> bool {
        self.fittings.obstacles.is_empty() && self.kept.is_empty()
    }

    /// Whether one box is light enough, passes the door, and has room among the obstacles. Other
    /// rules may still keep it out.
    pub fn takes(&self, lot: Lot) -> bool {
        let opening = self.fittings.door.and_then(|door| door.opening);
        let passes = |[wide, high]: [Length; 2]| {
            lot.kind.sizes().any(|size| size[Y] <= wide && size[Z] <= high)
        };
        lot.goods.weight <= self.max_weight
            && opening.is_none_or(passes)
            && lot.shapes(self.size).any(|shape| self.has_room(shape, lot.goods.is_on_floor))
    }

    /// A box that fits anywhere also fits where it meets a wall or an obstacle along each axis.
    fn has_room(&self, shape: Sides, is_on_floor: bool) -> bool {
        if self.fittings.obstacles.is_empty() {
            return true;
        }
        let starts = |axis: Axis| {
            let ends = std::iter::once(0).chain(self.obstacles().map(move |each| each.high[axis]));
            ends.filter(move |&start| shape[axis] <= self.size[axis] - start)
        };
        let is_free = |at: [i32; 3]| {
            let space = Space::new(Sides::new(at), shape);
            !self.obstacles().any(|each| each.overlaps(&space))
        };
        let mut levels = starts(Z).filter(|&z| z == 0 || !is_on_floor);
        levels.any(|z| starts(Y).any(|y| starts(X).any(|x| is_free([x, y, z]))))
    }
}
