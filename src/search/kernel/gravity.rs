//! Drops boxes along an axis until each rests on the floor or on another box.

use super::block::Block;
use super::cargo::Spot;
use super::hold::Hold;
use super::sides::Sides;
use super::space::Space;
use super::tools::Tools;
use crate::model::*;

const LEAF: usize = 8;
const WORK_TO_DROP: usize = 150;

/// Where each box, given by its corner and size, comes to rest along `axis`.
pub fn resting_levels(boxes: &[(Point, Size)], axis: Axis) -> Vec<Length> {
    levels_among(boxes, axis, &|_| false)
}

/// As [`resting_levels`], where the boxes that are `fixed` stay.
pub fn levels_among(
    boxes: &[(Point, Size)],
    axis: Axis,
    is_fixed: &dyn Fn(usize) -> bool,
) -> Vec<Length> {
    let rest = |index: usize, level| if is_fixed(index) { boxes[index].0[axis] } else { level };
    let top = |index: usize, level| rest(index, level) + boxes[index].1[axis];
    (0..).zip(greatest_beneath(boxes, axis, top)).map(|(index, level)| rest(index, level)).collect()
}

/// For each box, the greatest value of a box anywhere beneath it, or zero. A box's own value comes
/// from its index and that.
pub fn greatest_beneath(
    boxes: &[(Point, Size)],
    axis: Axis,
    value: impl Fn(usize, Length) -> Length,
) -> Vec<Length> {
    let mut ground = Ground::new(boxes, axis);
    let mut order = Vec::from_iter(0..boxes.len());
    order.sort_unstable_by_key(|&slot| boxes[ground.prints[slot].index].0[axis]);
    let mut levels = vec![0; boxes.len()];
    for slot in order {
        let Print { area, index, .. } = ground.prints[slot];
        levels[index] = ground.highest(&area, 1, 0..boxes.len(), 0);
        ground.raise(slot, value(index, levels[index]));
    }
    levels
}

/// Drops the boxes of a container, and lists them `along` an axis, each after those beneath it.
pub fn settle(container: &mut Container, up: Axis, along: Axis) {
    let boxes: Vec<_> = container.boxes.iter().map(|each| (each.at, each.piece.size)).collect();
    for (placed, level) in container.boxes.iter_mut().zip(resting_levels(&boxes, up)) {
        placed.at[up] = level;
    }
    if along == up {
        return container.boxes.sort_unstable_by_key(|placed| (placed.at[up], placed.at));
    }
    let wall = |index: usize, beneath: Length| beneath.max(boxes[index].0[along]);
    let walls =
        (0..).zip(greatest_beneath(&boxes, up, wall)).map(|(index, under)| wall(index, under));
    let mut keyed: Vec<_> = walls.zip(container.boxes.drain(..)).collect();
    keyed.sort_unstable_by_key(|(wall, placed)| (*wall, placed.at[up], placed.at));
    container.boxes.extend(keyed.into_iter().map(|(_, placed)| placed));
}

/// Pushes blocks as far towards zero along `axis` as they go.
pub fn push_blocks(blocks: &mut [Block], axis: Axis, tools: &mut Tools) {
    push_blocks_in(Hold::open(Sides::default(), axis), blocks, axis, tools);
}

/// As [`push_blocks`], where the hold's obstacles and kept boxes stay.
pub fn push_blocks_in(hold: Hold, blocks: &mut [Block], axis: Axis, tools: &mut Tools) {
    let spaces = blocks.iter().chain(hold.kept).map(|block| block.space).chain(hold.obstacles());
    let outlines = Vec::from_iter(spaces.map(|space| space.outline()));
    let levels = levels_among(&outlines, axis, &|index| index >= blocks.len());
    for (Block { space, .. }, level) in blocks.iter_mut().zip(levels) {
        *space = Space::new(space.low.with(axis, level as i32), space.size());
    }
    tools.spend(WORK_TO_DROP * blocks.len());
}

pub fn push_spots(spots: &mut [Spot], axis: Axis, tools: &mut Tools) {
    let levels =
        resting_levels(&Vec::from_iter(spots.iter().map(|spot| (spot.at, spot.size))), axis);
    spots.iter_mut().zip(levels).for_each(|(spot, level)| spot.at[axis] = level);
    tools.spend(WORK_TO_DROP * spots.len());
}

#[derive(Clone, Copy, Default)]
struct Area {
    low: [Length; 2],
    high: [Length; 2],
}

impl Area {
    fn overlaps(&self, other: &Self) -> bool {
        (0..2).all(|n| self.low[n] < other.high[n] && other.low[n] < self.high[n])
    }

    fn hull(self, other: Self) -> Self {
        let low = [0, 1].map(|n| self.low[n].min(other.low[n]));
        Self { low, high: [0, 1].map(|n| self.high[n].max(other.high[n])) }
    }
}

/// A box from above. Its top is zero until it has landed.
#[derive(Clone, Copy)]
struct Print {
    area: Area,
    top: Length,
    index: usize,
}

/// A tree over the prints, halved again and again. Node n has the children 2n and 2n + 1.
struct Ground {
    prints: Vec<Print>,
    /// The hull of each node's prints, and their highest top.
    nodes: Vec<(Area, Length)>,
}

type Slots = std::ops::Range<usize>;

fn halves(slots: &Slots) -> [Slots; 2] {
    let middle = slots.start + slots.len() / 2;
    [slots.start..middle, middle..slots.end]
}

impl Ground {
    fn new(boxes: &[(Point, Size)], axis: Axis) -> Self {
        let across = [(axis + 1) % 3, (axis + 2) % 3];
        let print = |(index, (at, size)): (usize, &(Point, Size))| {
            let area = Area { low: across.map(|a| at[a]), high: across.map(|a| at[a] + size[a]) };
            Print { area, top: 0, index }
        };
        let nodes = vec![Default::default(); 2 * boxes.len().div_ceil(LEAF).next_power_of_two()];
        let mut ground = Self { prints: boxes.iter().enumerate().map(print).collect(), nodes };
        ground.build(1, 0..boxes.len());
        ground
    }

    fn build(&mut self, node: usize, slots: Slots) {
        let prints = &mut self.prints[slots.clone()];
        let hull = prints.iter().map(|print| print.area).reduce(Area::hull).unwrap_or_default();
        self.nodes[node].0 = hull;
        if slots.len() > LEAF {
            let centre = |print: &Print| [0, 1].map(|n| print.area.low[n] + print.area.high[n]);
            let point = |print: &Print| Area { low: centre(print), high: centre(print) };
            let centres = prints.iter().map(point).reduce(Area::hull).unwrap_or_default();
            let [wide, deep] = [0, 1].map(|n| centres.high[n] - centres.low[n]);
            prints.select_nth_unstable_by_key(slots.len() / 2, |p| {
                centre(p)[usize::from(deep > wide)]
            });
            (2 * node..).zip(halves(&slots)).for_each(|(child, half)| self.build(child, half));
        }
    }

    /// The highest top under `area`, if that is above `level`.
    fn highest(&self, area: &Area, node: usize, slots: Slots, level: Length) -> Length {
        let (hull, top) = &self.nodes[node];
        if *top <= level || !hull.overlaps(area) {
            return level;
        }
        if slots.len() <= LEAF {
            let under = self.prints[slots].iter().filter(|print| print.area.overlaps(area));
            return under.map(|print| print.top).fold(level, Length::max);
        }
        let first = usize::from(self.nodes[2 * node + 1].1 > self.nodes[2 * node].1);
        [first, 1 - first].into_iter().fold(level, |level, half| {
            self.highest(area, 2 * node + half, halves(&slots)[half].clone(), level)
        })
    }

    fn raise(&mut self, slot: usize, top: Length) {
        self.prints[slot].top = top;
        let (mut node, mut slots) = (1, 0..self.prints.len());
        loop {
            self.nodes[node].1 = self.nodes[node].1.max(top);
            if slots.len() <= LEAF {
                return;
            }
            let [first, second] = halves(&slots);
            (node, slots) =
                if slot < first.end { (2 * node, first) } else { (2 * node + 1, second) };
        }
    }
}
