//! An index of the pieces still to pack, which finds the largest that fits a space.

use super::cargo::Cargo;
use super::sides::Sides;
use super::tools::Tools;
use crate::model::AXES;

const LEAF: usize = 8;
/// The lot of a shape that is used up, which comes after every real one.
const NONE: u32 = u32::MAX;

/// The least sides, and the first lot, among some shapes.
#[derive(Clone, Copy)]
struct Summary {
    least: Sides,
    lot: u32,
}

impl Summary {
    fn empty() -> Self {
        Self { least: Sides::new([i32::MAX; 3]), lot: NONE }
    }

    fn and(self, other: Self) -> Self {
        Self { least: self.least.min(other.least), lot: self.lot.min(other.lot) }
    }
}

/// A k-d tree of shapes. Node n has the children 2n and 2n + 1, and the leaves come last.
#[derive(Clone)]
pub struct Stock {
    pub left: Vec<u32>,
    /// Sides and lot, in the order of the leaves.
    shapes: Vec<([i32; 3], u32)>,
    nodes: Vec<Summary>,
    /// Pairs of a lot and a leaf that holds one of its shapes, in order.
    homes: Vec<(u32, u32)>,
}

impl Stock {
    pub fn new(cargo: &Cargo) -> Self {
        let of_lot = |lot| cargo.shapes(lot).iter().map(move |shape| (AXES.map(|a| shape[a]), lot));
        Self::of(cargo.each_lot().flat_map(of_lot).collect(), cargo.counts.clone())
    }

    /// For lots that are numbered in any order of preference. Each of the `shapes` names its lot.
    pub fn of(mut shapes: Vec<([i32; 3], u32)>, counts: Vec<u32>) -> Self {
        let leaves = shapes.len().div_ceil(LEAF).next_power_of_two();
        arrange(&mut shapes, leaves * LEAF);
        let mut homes: Vec<_> = (0..).zip(&shapes).map(|(n, s)| (s.1, n / LEAF as u32)).collect();
        homes.sort_unstable();
        let nodes = vec![Summary::empty(); 2 * leaves];
        let mut stock = Self { left: counts, shapes, nodes, homes };
        (1..2 * leaves).rev().for_each(|node| stock.summarise(node));
        stock
    }

    /// The largest lot that is left.
    pub fn first(&self) -> Option<u32> {
        Some(self.nodes[1].lot).filter(|&lot| lot != NONE)
    }

    /// The least side that a piece which is left can have along each axis.
    pub fn least(&self) -> Sides {
        self.nodes[1].least
    }

    pub fn largest_within(&self, room: Sides, tools: &mut Tools) -> Option<u32> {
        Some(self.search(1, room, NONE, tools)).filter(|&lot| lot != NONE)
    }

    pub fn take(&mut self, lot: u32, count: u32) {
        self.left[lot as usize] -= count;
        let mut home = self.homes.partition_point(|home| home.0 < lot);
        while self.left[lot as usize] == 0
            && let Some(&(_, leaf)) = self.homes.get(home).filter(|home| home.0 == lot)
        {
            let mut node = self.nodes.len() / 2 + leaf as usize;
            let shapes = self.shapes[leaf as usize * LEAF..].iter_mut().take(LEAF);
            shapes.filter(|shape| shape.1 == lot).for_each(|shape| *shape = ([i32::MAX; 3], NONE));
            while node > 0 {
                self.summarise(node);
                node /= 2;
            }
            home += 1;
        }
    }

    /// The shapes of a leaf; nothing for an inner node.
    fn leaf(&self, node: usize) -> Option<impl Iterator<Item = Summary>> {
        let first = node.checked_sub(self.nodes.len() / 2)? * LEAF;
        let shapes = self.shapes.get(first..).unwrap_or_default().iter().take(LEAF);
        Some(shapes.map(|&(sides, lot)| Summary { least: Sides::new(sides), lot }))
    }

    fn summarise(&mut self, node: usize) {
        let summary = match self.leaf(node) {
            Some(shapes) => shapes.fold(Summary::empty(), Summary::and),
            None => self.nodes[2 * node].and(self.nodes[2 * node + 1]),
        };
        self.nodes[node] = summary;
    }

    fn search(&self, node: usize, room: Sides, found: u32, tools: &mut Tools) -> u32 {
        if self.nodes[node].lot >= found || !self.nodes[node].least.within(room) {
            return found;
        }
        tools.spend(10);
        if let Some(shapes) = self.leaf(node) {
            let fitting = shapes.filter(|shape| shape.least.within(room));
            return fitting.map(|shape| shape.lot).fold(found, u32::min);
        }
        let found = self.search(2 * node + 1, room, found, tools);
        self.search(2 * node, room, found, tools)
    }
}

/// Halves `slots` places along the axis where the shapes differ most, down to the leaves.
fn arrange(shapes: &mut [([i32; 3], u32)], slots: usize) {
    if shapes.len() <= LEAF {
        return;
    }
    if shapes.len() <= slots / 2 {
        return arrange(shapes, slots / 2);
    }
    let sides = || shapes.iter().map(|shape| Sides::new(shape.0));
    let spread = sides().reduce(Sides::max).unwrap_or_default()
        - sides().reduce(Sides::min).unwrap_or_default();
    let axis = AXES.into_iter().max_by_key(|&axis| spread[axis]).unwrap_or_default();
    shapes.select_nth_unstable_by_key(slots / 2, |shape| (shape.0[axis], *shape));
    let (shorter, longer) = shapes.split_at_mut(slots / 2);
    arrange(shorter, slots / 2);
    arrange(longer, slots / 2);
}
