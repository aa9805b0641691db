//! Finds two boxes that overlap, by halving the set and comparing only parts whose hulls meet.

use crate::model::{AXES, Axis, Length, Placement, Point, Size, with_side};

const LEAF: usize = 8;

#[derive(Clone, Copy)]
pub struct Hull {
    pub low: Point,
    pub high: Point,
}

impl Hull {
    pub fn at(low: Point, size: Size) -> Self {
        Self { low, high: AXES.map(|a| low[a] + size[a]) }
    }

    pub fn of(placed: &Placement) -> Self {
        Self::at(placed.at, placed.piece.size)
    }

    /// All that its far face would sweep along an axis.
    pub fn beyond(self, axis: Axis) -> Self {
        let low = with_side(self.low, axis, self.high[axis]);
        Self { low, high: with_side(self.high, axis, Length::MAX) }
    }

    pub fn meets(&self, other: &Self) -> bool {
        AXES.iter().all(|&a| self.low[a] < other.high[a] && other.low[a] < self.high[a])
    }

    fn around(hulls: impl Iterator<Item = Self>) -> Self {
        let nothing = Self { low: [i64::MAX; 3], high: [i64::MIN; 3] };
        hulls.fold(nothing, |all, one| Self {
            low: AXES.map(|a| all.low[a].min(one.low[a])),
            high: AXES.map(|a| all.high[a].max(one.high[a])),
        })
    }
}

pub type Entry = (Hull, usize);

pub struct Tree<'a> {
    hull: Hull,
    entries: &'a [Entry],
    halves: Option<Box<[Tree<'a>; 2]>>,
    size: usize,
    /// The least of its entries' numbers.
    first: usize,
}

pub fn numbered(boxes: &[Placement]) -> Vec<Entry> {
    boxes.iter().map(Hull::of).zip(0..).collect()
}

/// The indexes of two boxes whose interiors meet.
pub fn find(boxes: &[Placement]) -> Option<(usize, usize)> {
    Tree::build(&mut numbered(boxes)).overlap_within()
}

impl<'a> Tree<'a> {
    pub fn build(entries: &'a mut [Entry]) -> Self {
        let hull = Hull::around(entries.iter().map(|entry| entry.0));
        let size = entries.len();
        let first = entries.iter().map(|entry| entry.1).min().unwrap_or(usize::MAX);
        if size <= LEAF {
            return Self { hull, entries, halves: None, size, first };
        }
        // Halve along the axis where the boxes are shortest against their hull: few cross the cut.
        let crossing = |axis: usize| {
            let sides: f64 = entries.iter().map(|(e, _)| (e.high[axis] - e.low[axis]) as f64).sum();
            sides / (hull.high[axis] - hull.low[axis]) as f64
        };
        let crossings = AXES.map(crossing);
        let axis = AXES.into_iter().min_by(|&a, &b| crossings[a].total_cmp(&crossings[b]));
        let axis = axis.unwrap_or_default();
        entries.select_nth_unstable_by_key(size / 2, |(entry, _)| entry.low[axis]);
        let (near, far) = entries.split_at_mut(size / 2);
        let halves = Some(Box::new([Self::build(near), Self::build(far)]));
        Self { hull, entries: &[], halves, size, first }
    }

    pub fn each_meeting(&self, hull: &Hull, visit: &mut impl FnMut(&Entry)) {
        match self.halves.as_deref() {
            _ if !self.hull.meets(hull) => {}
            Some(halves) => halves.iter().for_each(|half| half.each_meeting(hull, visit)),
            None => self.entries.iter().filter(|entry| entry.0.meets(hull)).for_each(visit),
        }
    }

    /// The number of an entry that meets the hull, and is below `limit`.
    pub fn meeting_before(&self, hull: &Hull, limit: usize) -> Option<usize> {
        match self.halves.as_deref() {
            _ if self.first >= limit || !self.hull.meets(hull) => None,
            Some(halves) => halves.iter().find_map(|half| half.meeting_before(hull, limit)),
            None => (self.entries.iter().find(|entry| entry.1 < limit && entry.0.meets(hull)))
                .map(|entry| entry.1),
        }
    }

    fn overlap_within(&self) -> Option<(usize, usize)> {
        match self.halves.as_deref() {
            Some([first, second]) => (first.overlap_within())
                .or_else(|| second.overlap_within())
                .or_else(|| first.overlap_with(second)),
            None => (1..self.size).find_map(|i| meeting(&self.entries[..i], &self.entries[i..=i])),
        }
    }

    fn overlap_with(&self, other: &Self) -> Option<(usize, usize)> {
        if !self.hull.meets(&other.hull) {
            return None;
        }
        let (larger, smaller) = if self.size >= other.size { (self, other) } else { (other, self) };
        match larger.halves.as_deref() {
            Some(halves) => halves.iter().find_map(|half| half.overlap_with(smaller)),
            None => meeting(larger.entries, smaller.entries),
        }
    }
}

fn meeting(some: &[Entry], others: &[Entry]) -> Option<(usize, usize)> {
    some.iter().find_map(|(hull, index)| {
        others.iter().find(|(other, _)| hull.meets(other)).map(|&(_, other)| (*index, other))
    })
}
