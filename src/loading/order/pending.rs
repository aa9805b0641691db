//! The boxes that are not loaded yet, and which of them another has to wait for.

use crate::model::*;
use std::ops::Range;

const LEAF: usize = 8;

#[derive(Clone, Copy, Default)]
pub struct Cuboid {
    pub low: Point,
    pub high: Point,
}

impl Cuboid {
    pub fn of(placed: &Placement) -> Self {
        Self { low: placed.at, high: AXES.map(|axis| placed.end(axis)) }
    }

    pub fn hull(self, other: Self) -> Self {
        let low = AXES.map(|axis| self.low[axis].min(other.low[axis]));
        Self { low, high: AXES.map(|axis| self.high[axis].max(other.high[axis])) }
    }
}

/// What makes one box go in before another.
#[derive(Clone, Copy)]
pub struct Needs {
    pub has_door: bool,
    pub reach: Option<Length>,
    /// A top that is further than this beneath a base does not count.
    pub depth: Option<Length>,
}

impl Needs {
    /// Whether a box within `hull` that ends at `end` or later may have to go in before `then`.
    /// For a single box the answer is exact.
    pub fn puts_first(self, hull: &Cuboid, end: Length, then: &Cuboid) -> bool {
        let shares = |axis| hull.low[axis] < then.high[axis] && then.low[axis] < hull.high[axis];
        let is_close = || self.depth.is_none_or(|depth| then.low[Z] - hull.high[Z] <= depth);
        shares(Y)
            && ((hull.low[Z] < then.low[Z] && shares(X) && is_close())
                || (self.has_door && hull.low[X] < then.low[X] && shares(Z))
                || self.reach.is_some_and(|reach| then.high[X] - end > reach))
    }
}

#[derive(Clone, Copy, Default)]
struct Node {
    hull: Cuboid,
    least_end: Length,
    /// The last of its boxes that is pending.
    last: Option<usize>,
}

/// A tree over the boxes, halved again and again. Node n has the children 2n and 2n + 1.
pub struct Pending {
    /// Each box as a node of its own, in the order of the leaves.
    slots: Vec<Node>,
    slot_of: Vec<usize>,
    nodes: Vec<Node>,
}

fn halves(slots: &Range<usize>) -> [Range<usize>; 2] {
    let middle = slots.start + slots.len() / 2;
    [slots.start..middle, middle..slots.end]
}

fn summary(parts: &[Node]) -> Node {
    let both = |a: Node, b: Node| Node {
        hull: a.hull.hull(b.hull),
        least_end: a.least_end.min(b.least_end),
        last: a.last.max(b.last),
    };
    parts.iter().copied().filter(|part| part.last.is_some()).reduce(both).unwrap_or_default()
}

impl Pending {
    pub fn new(boxes: &[Placement]) -> Self {
        let single = |(index, placed): (usize, &Placement)| Node {
            hull: Cuboid::of(placed),
            least_end: placed.end(X),
            last: Some(index),
        };
        let mut pending = Self {
            slots: boxes.iter().enumerate().map(single).collect(),
            slot_of: vec![0; boxes.len()],
            nodes: vec![Node::default(); 2 * boxes.len().div_ceil(LEAF).next_power_of_two()],
        };
        pending.build(1, 0..boxes.len());
        for (slot, single) in pending.slots.iter().enumerate() {
            pending.slot_of[single.last.unwrap_or_default()] = slot;
        }
        pending
    }

    fn build(&mut self, node: usize, slots: Range<usize>) {
        let singles = &mut self.slots[slots.clone()];
        self.nodes[node] = summary(singles);
        if slots.len() > LEAF {
            let corner = |single: &Node| Cuboid { high: single.hull.low, ..single.hull };
            let corners = singles.iter().map(corner).reduce(Cuboid::hull).unwrap_or_default();
            let spread = |&axis: &Axis| corners.high[axis] - corners.low[axis];
            let axis = AXES.into_iter().max_by_key(spread).unwrap_or(X);
            singles.select_nth_unstable_by_key(slots.len() / 2, |single| single.hull.low[axis]);
            (2 * node..).zip(halves(&slots)).for_each(|(child, half)| self.build(child, half));
        }
    }

    pub fn has(&self, index: usize) -> bool {
        self.slots[self.slot_of[index]].last.is_some()
    }

    pub fn remove(&mut self, index: usize) {
        let slot = self.slot_of[index];
        self.slots[slot].last = None;
        let (mut node, mut slots) = (1, 0..self.slots.len());
        while slots.len() > LEAF {
            let [first, second] = halves(&slots);
            (node, slots) =
                if slot < first.end { (2 * node, first) } else { (2 * node + 1, second) };
        }
        self.nodes[node] = summary(&self.slots[slots]);
        while node > 1 {
            node /= 2;
            self.nodes[node] = summary(&self.nodes[2 * node..][..2]);
        }
    }

    /// The last of the pending boxes that must go in before `then`.
    pub fn last_before(&self, then: &Cuboid, needs: Needs) -> Option<usize> {
        let is_first = |part: &Node| needs.puts_first(&part.hull, part.least_end, then);
        self.search(&is_first, 1, 0..self.slots.len(), None)
    }

    fn search(
        &self,
        is_first: &impl Fn(&Node) -> bool,
        node: usize,
        slots: Range<usize>,
        found: Option<usize>,
    ) -> Option<usize> {
        if self.nodes[node].last <= found || !is_first(&self.nodes[node]) {
            return found;
        }
        if slots.len() <= LEAF {
            let firsts = self.slots[slots].iter().filter(|single| is_first(single));
            return firsts.map(|single| single.last).fold(found, Option::max);
        }
        let later = usize::from(self.nodes[2 * node + 1].last > self.nodes[2 * node].last);
        [later, 1 - later].into_iter().fold(found, |found, half| {
            self.search(is_first, 2 * node + half, halves(&slots)[half].clone(), found)
        })
    }
}
