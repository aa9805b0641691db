//! The maximal empty boxes of a container.

use crate::model::AXES;

/// A size or a position. 32 bits keep the scans of spaces short.
pub type Sides = [i32; 3];

/// A volume, for ranking only.
pub fn bulk(size: Sides) -> f32 {
    size[0] as f32 * size[1] as f32 * size[2] as f32
}

/// Whether `a` is at most `b` along every axis.
pub fn within(a: Sides, b: Sides) -> bool {
    (a[0] <= b[0]) & (a[1] <= b[1]) & (a[2] <= b[2])
}

fn below(a: Sides, b: Sides) -> bool {
    (a[0] < b[0]) & (a[1] < b[1]) & (a[2] < b[2])
}

/// A box between two corners.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Space {
    pub low: Sides,
    pub high: Sides,
}

impl Space {
    pub fn new(low: Sides, size: Sides) -> Self {
        Self { low, high: AXES.map(|axis| low[axis] + size[axis]) }
    }

    pub fn size(&self) -> Sides {
        AXES.map(|axis| self.high[axis] - self.low[axis])
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        below(self.low, other.high) & below(other.low, self.high)
    }

    fn touches(&self, other: &Self) -> bool {
        within(self.low, other.high) & within(other.low, self.high)
    }

    fn contains(&self, other: &Self) -> bool {
        within(self.low, other.low) & within(other.high, self.high)
    }

    /// Where a box goes to sit in the corner of this space that is nearest a corner of the bin.
    pub fn corner_for(&self, size: Sides, bin: Sides) -> Sides {
        AXES.map(|axis| {
            let is_nearer_origin = self.low[axis] <= bin[axis] - self.high[axis];
            if is_nearer_origin { self.low[axis] } else { self.high[axis] - size[axis] }
        })
    }
}

/// Takes boxes out of lists of spaces, and counts the work that the search does.
#[derive(Default)]
pub struct Carver {
    pub work: u64,
    hit: Vec<Space>,
    beside: Vec<Space>,
}

impl Carver {
    /// Keeps `spaces` maximal, and leaves out new ones that are smaller than `least`.
    pub fn carve(&mut self, spaces: &mut Vec<Space>, taken: &Space, least: Sides) {
        self.hit.clear();
        self.beside.clear();
        let mut kept = 0;
        for index in 0..spaces.len() {
            let space = spaces[index];
            if space.touches(taken) {
                if space.overlaps(taken) {
                    self.hit.push(space);
                    continue;
                }
                self.beside.push(space);
            }
            spaces[kept] = space;
            kept += 1;
        }
        self.work += (20 + spaces.len() + self.hit.len() * (12 + self.beside.len())) as u64;
        spaces.truncate(kept);
        for axis in AXES {
            self.add_parts(spaces, |mut part| {
                part.high[axis] = taken.low[axis];
                (part.high[axis] - part.low[axis] >= least[axis]).then_some(part)
            });
            self.add_parts(spaces, |mut part| {
                part.low[axis] = taken.high[axis];
                (part.high[axis] - part.low[axis] >= least[axis]).then_some(part)
            });
        }
    }

    /// Adds what is left of the hit spaces beyond one face. Such a part can lie only within
    /// another beyond the same face, or within a space that touches the box.
    fn add_parts(&self, spaces: &mut Vec<Space>, part_of: impl Fn(Space) -> Option<Space>) {
        let first = spaces.len();
        for part in self.hit.iter().filter_map(|&space| part_of(space)) {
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
