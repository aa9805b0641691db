//! Many copies of one carton: the best pattern for a floor, and a stack of such layers.
//!
//! Straight cuts come first, then five blocks in a pinwheel (Morabito and Morales), and last
//! L-shaped pieces (Lins, Lins and Morabito). Each stops at Barnes's bound.
//! Cartons that may lie on several sides can also interlock, in pinwheels of three dimensions.

mod colouring;
mod corners;
mod marks;
mod rectangles;
mod rooms;
mod stack;
#[cfg(test)]
mod tests;

pub use rooms::interlocked;
pub use stack::{Grid, best_stack};

use crate::bounds::floor::most_on_floor;
use crate::model::Length;
use marks::Marks;
use rectangles::Rectangles;

/// A width and a depth.
type Flat = [Length; 2];

/// Steps of the inner loops here in one unit of the search's effort.
const STEPS_IN_AN_EFFORT: u64 = 150;
/// Whatever the effort, straight cuts may take so many steps.
const FEWEST_STEPS: u64 = 100_000;
/// A band of rows is tried with at most so many rows of either way round.
const MOST_ROWS_TRIED: i64 = 64;

/// Cartons in rows and columns, all the same way round.
#[derive(Clone, Copy, Debug)]
struct Patch {
    at: Flat,
    size: Flat,
    counts: [i64; 2],
}

impl Patch {
    fn filling(at: Flat, room: Flat, size: Flat) -> Self {
        Self { at, size, counts: [room[0] / size[0], room[1] / size[1]] }
    }

    /// The better way round.
    fn best(at: Flat, room: Flat, [a, b]: Flat) -> Self {
        std::cmp::max_by_key(
            Self::filling(at, room, [b, a]),
            Self::filling(at, room, [a, b]),
            Self::count,
        )
    }

    fn count(&self) -> i64 {
        self.counts[0] * self.counts[1]
    }
}

fn count(patches: &[Patch]) -> i64 {
    patches.iter().map(Patch::count).sum()
}

/// The most cartons that `effort` finds room for, turned either way. It takes off what it uses.
fn best_layer(
    floor: Flat,
    carton: Flat,
    effort: &mut u64,
    is_cut_off: &dyn Fn() -> bool,
) -> Vec<Patch> {
    let simple = two_blocks([0, 0], floor, carton);
    if count(&simple) >= most_on_floor(floor, carton) {
        return simple.into();
    }
    let mut steps = effort.saturating_mul(STEPS_IN_AN_EFFORT);
    let marks = Marks::new(floor, carton, steps.max(FEWEST_STEPS));
    let mut rectangles = Rectangles::cut_straight(&marks, carton, &mut steps, is_cut_off);
    let patches = if marks.reach_the_walls {
        rectangles.try_pinwheels(marks.last, &mut steps);
        corners::improve(&rectangles, &mut steps).unwrap_or_else(|| rectangles.patches(marks.last))
    } else {
        with_borders(&mut rectangles, floor, &mut steps)
    };
    *effort = steps / STEPS_IN_AN_EFFORT;
    std::cmp::max_by_key(patches, simple.into(), |patches| count(patches))
}

/// Some rows one way round, and the rest the other.
fn two_blocks(at: Flat, room: Flat, [a, b]: Flat) -> [Patch; 2] {
    let split = |axis: usize, size: Flat, rows: i64| {
        let (mut near, mut far, mut beyond) = (room, room, at);
        near[axis] = rows * size[axis];
        far[axis] -= near[axis];
        beyond[axis] += near[axis];
        [Patch::filling(at, near, size), Patch::filling(beyond, far, [size[1], size[0]])]
    };
    let ways = [(0, [a, b]), (0, [b, a]), (1, [a, b]), (1, [b, a])].into_iter();
    let splits = ways.flat_map(|(axis, size)| {
        (0..=MOST_ROWS_TRIED.min(room[axis] / size[axis])).map(move |rows| split(axis, size, rows))
    });
    splits.min_by_key(|patches| -count(patches)).unwrap_or(split(0, [a, b], 0))
}

/// For a floor with too many marks: the best pattern for one corner, and plain bands beside it.
fn with_borders(rectangles: &mut Rectangles, floor: Flat, steps: &mut u64) -> Vec<Patch> {
    const CORNERS_TRIED: usize = 24;
    let (marks, carton) = (rectangles.marks, rectangles.carton);
    let borders = |corner: [usize; 2]| {
        let [x, y] = marks.lengths(corner);
        let beside = two_blocks([x, 0], [floor[0] - x, floor[1]], carton);
        [beside, two_blocks([0, y], [x, floor[1] - y], carton)].concat()
    };
    let last = |axis: usize| (0..=marks.last[axis]).rev().take(CORNERS_TRIED);
    let corners = last(0).flat_map(|x| last(1).map(move |y| [x, y]));
    let corner = corners.min_by_key(|&corner| -rectangles.count(corner) - count(&borders(corner)));
    let corner = corner.unwrap_or(marks.last);
    rectangles.try_pinwheels(corner, steps);
    [rectangles.patches(corner), borders(corner)].concat()
}
