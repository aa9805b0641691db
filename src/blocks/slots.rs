//! Slots (Lemma 14): the slices of a bin between the tops and bottoms of its large pieces.

use super::Pair;
use crate::model::*;

/// A rectangle of a bin's base.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rectangle {
    pub at: Pair,
    pub size: Pair,
}

impl Rectangle {
    pub fn end(&self, axis: Axis) -> Length {
        self.at[axis] + self.size[axis]
    }

    pub fn meets(&self, other: &Self) -> bool {
        [X, Y].into_iter().all(|a| self.at[a] < other.end(a) && other.at[a] < self.end(a))
    }

    fn holds(&self, other: &Self) -> bool {
        [X, Y].into_iter().all(|a| self.at[a] <= other.at[a] && other.end(a) <= self.end(a))
    }

    /// Its parts before and beyond an obstacle, along each axis. Some may have no size.
    fn around(self, obstacle: Self) -> impl Iterator<Item = Self> {
        [X, Y].into_iter().flat_map(move |axis| {
            let (mut before, mut beyond) = (self, self);
            before.size[axis] = obstacle.at[axis] - self.at[axis];
            beyond.at[axis] = obstacle.end(axis);
            beyond.size[axis] = self.end(axis) - obstacle.end(axis);
            [before, beyond]
        })
    }
}

/// A slice of a bin in which no piece begins or ends.
#[derive(Clone, Debug)]
pub struct Slot {
    pub floor: Length,
    pub height: Length,
    /// The bases of the pieces that go right through it.
    pub pierced_by: Vec<Rectangle>,
}

/// The slots of a bin, bottom first.
pub fn slots_of(bin: &Container) -> Vec<Slot> {
    let faces = bin.boxes.iter().flat_map(|placed| [placed.at[Z], placed.end(Z)]);
    let mut levels: Vec<Length> = faces.chain([0, bin.size[Z]]).collect();
    levels.sort_unstable();
    levels.dedup();
    let base = |Placement { piece, at }: &Placement| Rectangle {
        at: [at[X], at[Y]],
        size: [piece.size[X], piece.size[Y]],
    };
    let slot = |between: &[Length]| {
        let (floor, height) = (between[0], between[1] - between[0]);
        let piercing = bin.boxes.iter().filter(|each| each.at[Z] <= floor && floor < each.end(Z));
        Slot { floor, height, pierced_by: piercing.map(base).collect() }
    };
    levels.windows(2).map(slot).collect()
}

impl Slot {
    /// The largest free rectangles of the base that are at least `least` in size. They may overlap.
    pub fn openings(&self, bin: Size, least: Pair) -> Vec<Rectangle> {
        let large_enough =
            |part: &Rectangle| [X, Y].into_iter().all(|a| part.size[a] >= least[a].max(1));
        let mut free = vec![Rectangle { at: [0, 0], size: [bin[X], bin[Y]] }];
        for &obstacle in &self.pierced_by {
            let hit: Vec<_> = free.extract_if(.., |each| each.meets(&obstacle)).collect();
            for part in hit.into_iter().flat_map(|each| each.around(obstacle)).filter(large_enough)
            {
                if !free.iter().any(|other| other.holds(&part)) {
                    free.retain(|other| !part.holds(other));
                    free.push(part);
                }
            }
        }
        free
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_post_in_a_corner_leaves_two_openings_beside_it() {
        let piece = Piece { id: 0, item: 0, size: [3, 4, 5], turns: Turns::NONE };
        let mut bin = Container::new([10; 3]);
        bin.boxes.push(Placement { piece, at: [0, 0, 2] });
        let slots = slots_of(&bin);
        let spans: Vec<_> = slots.iter().map(|slot| (slot.floor, slot.height)).collect();
        assert_eq!(spans, [(0, 2), (2, 5), (7, 3)]);
        let beside =
            [Rectangle { at: [3, 0], size: [7, 10] }, Rectangle { at: [0, 4], size: [10, 6] }];
        assert_eq!(slots[1].openings(bin.size, [6, 6]), beside);
        assert_eq!(slots[1].openings(bin.size, [6, 7]), beside[..1]);
        assert_eq!(slots[2].openings(bin.size, [6, 6]), [Rectangle { at: [0, 0], size: [10, 10] }]);
    }
}
