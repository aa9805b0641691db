//! The maximal empty boxes of a container.

use super::sides::Sides;
use crate::model::{AXES, Point, Size, X, Y, Z};

/// A box between two corners.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Space {
    pub low: Sides,
    pub high: Sides,
}

impl Space {
    #[inline]
    pub fn new(low: Sides, size: Sides) -> Self {
        Self { low, high: low + size }
    }

    pub fn whole(size: Sides) -> Self {
        Self::new(Sides::default(), size)
    }

    #[inline]
    pub fn size(&self) -> Sides {
        self.high - self.low
    }

    /// Its first corner and its size.
    pub fn outline(&self) -> (Point, Size) {
        (self.low.size(), self.size().size())
    }

    #[inline]
    pub fn overlaps(&self, other: &Self) -> bool {
        self.low.max(other.low).below(self.high.min(other.high))
    }

    #[inline]
    pub fn touches(&self, other: &Self) -> bool {
        self.low.within(other.high) & other.low.within(self.high)
    }

    #[inline]
    pub fn contains(&self, other: &Self) -> bool {
        self.low.within(other.low) & other.high.within(self.high)
    }

    /// The area that two boxes share when seen from above.
    #[inline]
    pub fn shared_area(&self, other: &Self) -> i64 {
        let shared = (self.high.min(other.high) - self.low.max(other.low)).max(Sides::default());
        i64::from(shared[X]) * i64::from(shared[Y])
    }

    /// It overlaps all that this rests on, and all that rests on this.
    #[inline]
    pub fn within_touch(&self, tolerance: i32) -> Self {
        let (Self { low, high }, reach) = (*self, tolerance + 1);
        Self { low: low.with(Z, low[Z] - reach), high: high.with(Z, high[Z].saturating_add(reach)) }
    }

    /// What is left of it, seen from above, without `other`: up to four parts that do not overlap.
    pub fn beside(mut self, other: &Self) -> Vec<Self> {
        if self.shared_area(other) == 0 {
            return vec![self];
        }
        let mut parts = Vec::new();
        for axis in [X, Y] {
            if self.low[axis] < other.low[axis] {
                parts.push(Self { high: self.high.with(axis, other.low[axis]), ..self });
                self.low = self.low.with(axis, other.low[axis]);
            }
            if self.high[axis] > other.high[axis] {
                parts.push(Self { low: self.low.with(axis, other.high[axis]), ..self });
                self.high = self.high.with(axis, other.high[axis]);
            }
        }
        parts
    }

    /// The least box around both.
    pub fn hull(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// A box in the corner that lies at the far end of the axes whose bits are set.
    #[inline]
    pub fn in_corner(&self, far: i32, size: Sides) -> Self {
        Self::new(self.low.mixed(far, self.high - size), size)
    }
}

/// A container, and the corners from which it is filled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Room {
    pub size: Sides,
    /// One bit for each axis that is filled from both ends.
    pub both_ends: i32,
}

impl Room {
    /// The corner of a space that is nearest a corner of the room, for [`Space::in_corner`].
    #[inline]
    pub fn corner(&self, space: &Space) -> i32 {
        space.low.exceeds(self.size - space.high) & self.both_ends
    }

    /// How far that corner is from the room's.
    #[inline]
    pub fn distance(&self, space: &Space) -> i64 {
        space.low.mixed(self.corner(space), self.size - space.high).size().iter().sum()
    }

    /// The space nearest a corner, and the largest of several.
    #[inline]
    pub fn nearest(&self, spaces: &[Space]) -> Option<usize> {
        let (mut found, mut least) = (None, i64::MAX);
        for (index, space) in spaces.iter().enumerate() {
            let distance = self.distance(space);
            let is_larger = |found: usize| space.size().bulk() > spaces[found].size().bulk();
            if distance < least || (distance == least && found.is_some_and(is_larger)) {
                (found, least) = (Some(index), distance);
            }
        }
        found
    }
}

/// Takes boxes out of lists of spaces.
#[derive(Default)]
pub struct Carver {
    hit: Vec<Space>,
    beside: Vec<Space>,
}

impl Carver {
    /// Keeps `spaces` maximal, but leaves out new ones that are not `wanted`. Gives the work done.
    #[inline]
    pub fn carve(
        &mut self,
        spaces: &mut Vec<Space>,
        taken: &Space,
        wanted: impl Fn(&Space) -> bool,
    ) -> usize {
        self.hit.clear();
        self.beside.clear();
        let (before, mut index) = (spaces.len(), 0);
        while let Some(space) = spaces.get(index) {
            if space.touches(taken) {
                if space.overlaps(taken) {
                    self.hit.push(spaces.swap_remove(index));
                    continue;
                }
                self.beside.push(*space);
            }
            index += 1;
        }
        for axis in AXES {
            let below = |hit: &Space| Space { high: hit.high.mixed(1 << axis, taken.low), ..*hit };
            let above = |hit: &Space| Space { low: hit.low.mixed(1 << axis, taken.high), ..*hit };
            self.add_parts(spaces, self.hit.iter().map(below).filter(&wanted));
            self.add_parts(spaces, self.hit.iter().map(above).filter(&wanted));
        }
        20 + before + self.hit.len() * (24 + self.beside.len() + self.hit.len())
    }

    /// Adds what is left of the hit spaces beyond one face. Such a part can lie only within
    /// another beyond the same face, or within a space that touches the box.
    #[inline]
    fn add_parts(&self, spaces: &mut Vec<Space>, parts: impl Iterator<Item = Space>) {
        let first = spaces.len();
        for part in parts {
            let holds_it = |other: &Space| other.contains(&part);
            if spaces[first..].iter().any(holds_it) || self.beside.iter().any(holds_it) {
                continue;
            }
            for index in (first..spaces.len()).rev() {
                if part.contains(&spaces[index]) {
                    spaces.swap_remove(index);
                }
            }
            spaces.push(part);
        }
    }
}
