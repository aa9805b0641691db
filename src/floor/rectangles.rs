//! The best pattern known for every rectangle whose sides are marks.

use super::marks::Marks;
use super::{Flat, Patch};
use crate::bounds::floor::most_in_rows;
use std::cell::Cell;

/// A width and a depth, as marks.
type Sides = [usize; 2];

#[derive(Clone, Copy)]
enum Division {
    Whole,
    /// Along this axis, at this mark.
    Straight(u8, u8),
    /// Two marks along the width, and two along the depth.
    Pinwheel([u8; 4]),
}

#[derive(Clone, Copy)]
struct Known {
    count: i32,
    /// Barnes's bound.
    most: i32,
    division: Division,
    has_tried_pinwheels: bool,
}

impl Known {
    /// What it can still come to by five blocks.
    fn hope(&self) -> i32 {
        if self.has_tried_pinwheels { self.count } else { self.most }
    }
}

pub struct Rectangles<'a> {
    pub marks: &'a Marks,
    pub carton: Flat,
    known: Vec<Known>,
    is_cut_off: &'a dyn Fn() -> bool,
    /// That is asked again once fewer steps than these are left.
    next_look: Cell<u64>,
}

impl<'a> Rectangles<'a> {
    pub fn cut_straight(
        marks: &'a Marks,
        carton: Flat,
        steps: &mut u64,
        is_cut_off: &'a dyn Fn() -> bool,
    ) -> Self {
        let mut table =
            Self { marks, carton, known: Vec::new(), is_cut_off, next_look: Cell::new(u64::MAX) };
        for sides in (0..=marks.last[0]).flat_map(|x| (0..=marks.last[1]).map(move |y| [x, y])) {
            let room = marks.lengths(sides);
            let (count, most) = (
                Patch::best([0, 0], room, carton).count() as i32,
                most_in_rows(room, carton) as i32,
            );
            let mut best =
                Known { count, most, division: Division::Whole, has_tried_pinwheels: false };
            for axis in 0..2 {
                let near_half =
                    (1..sides[axis]).take_while(|&cut| 2 * marks.length(cut) <= room[axis]);
                for cut in near_half {
                    if best.count == most {
                        break;
                    }
                    let [near, far] = table.halves(sides, axis, cut);
                    let count = table.known(near).count + table.known(far).count;
                    if count > best.count {
                        (best.count, best.division) =
                            (count, Division::Straight(axis as u8, cut as u8));
                    }
                }
            }
            *steps = steps.saturating_sub((20 + sides[0] + sides[1]) as u64 / 2);
            table.known.push(best);
        }
        table
    }

    fn index(&self, [x, y]: Sides) -> usize {
        x * (self.marks.last[1] + 1) + y
    }

    fn known(&self, sides: Sides) -> &Known {
        &self.known[self.index(sides)]
    }

    pub fn count(&self, sides: Sides) -> i64 {
        self.known(sides).count.into()
    }

    pub fn most(&self, sides: Sides) -> i64 {
        self.known(sides).most.into()
    }

    fn halves(&self, sides: Sides, axis: usize, cut: usize) -> [Sides; 2] {
        let (mut near, mut far) = (sides, sides);
        (near[axis], far[axis]) = (cut, self.marks.minus(sides[axis], cut));
        [near, far]
    }

    /// The five blocks, each as its corner and its sides.
    fn blocks(&self, [x, y]: Sides, [x1, x2, y1, y2]: [usize; 4]) -> [(Sides, Sides); 5] {
        let minus = |long, short| self.marks.minus(long, short);
        [
            ([0, 0], [x2, y1]),
            ([0, y1], [x1, minus(y, y1)]),
            ([x2, 0], [minus(x, x2), y2]),
            ([x1, y2], [minus(x, x1), minus(y, y2)]),
            ([x1, y1], [minus(x2, x1), minus(y2, y1)]),
        ]
    }

    /// Leaves no steps once the work is cut off.
    #[inline]
    pub fn heed_a_stop(&self, steps: &mut u64) {
        const STEPS_BETWEEN_LOOKS: u64 = 200_000;
        if *steps < self.next_look.get() {
            self.next_look.set(steps.saturating_sub(STEPS_BETWEEN_LOOKS));
            *steps = if (self.is_cut_off)() { 0 } else { *steps };
        }
    }

    /// Improves a rectangle by pinwheels and straight cuts, and so in turn the parts that matter.
    pub fn try_pinwheels(&mut self, sides: Sides, steps: &mut u64) {
        let index = self.index(sides);
        if self.known[index].hope() == self.known[index].count {
            return;
        }
        let [xs, ys] = sides.map(|side| {
            let mut cuts = self.marks.cuts(side);
            cuts.retain(|&cut| 0 < cut && cut < side);
            cuts
        });
        // What the parts are known to hold often reaches the bound already, with no recursion.
        for is_deep in [false, true] {
            for (axis, cut) in xs.iter().map(|&x| (0, x)).chain(ys.iter().map(|&y| (1, y))) {
                let division = Division::Straight(axis as u8, cut as u8);
                self.consider(index, self.halves(sides, axis, cut), division, is_deep, steps);
            }
            for (x1, x2) in pairs(&xs) {
                for (y1, y2) in pairs(&ys) {
                    let cuts = [x1, x2, y1, y2];
                    let parts = self.blocks(sides, cuts).map(|(_, sides)| sides);
                    self.consider(
                        index,
                        parts,
                        Division::Pinwheel(cuts.map(|cut| cut as u8)),
                        is_deep,
                        steps,
                    );
                }
                *steps = steps.saturating_sub((ys.len() * ys.len()) as u64 / 2);
                self.heed_a_stop(steps);
                if *steps == 0 || self.known[index].count == self.known[index].most {
                    return;
                }
            }
        }
        self.known[index].has_tried_pinwheels = true;
    }

    #[inline]
    fn consider<const N: usize>(
        &mut self,
        index: usize,
        parts: [Sides; N],
        division: Division,
        is_deep: bool,
        steps: &mut u64,
    ) {
        let sum = |table: &Self, of: fn(&Known) -> i32| {
            parts.iter().map(|&part| of(table.known(part))).sum::<i32>()
        };
        for part in parts.into_iter().filter(|_| is_deep) {
            let Known { count, most, .. } = self.known[index];
            if *steps == 0 || count == most || sum(self, Known::hope) <= count {
                return;
            }
            self.try_pinwheels(part, steps);
        }
        let count = sum(self, |known| known.count);
        if count > self.known[index].count {
            (self.known[index].count, self.known[index].division) = (count, division);
        }
    }

    pub fn patches(&self, sides: Sides) -> Vec<Patch> {
        let parts = match self.known(sides).division {
            Division::Whole => {
                return vec![Patch::best([0, 0], self.marks.lengths(sides), self.carton)];
            }
            Division::Straight(axis, cut) => {
                let [near, far] = self.halves(sides, axis.into(), cut.into());
                vec![
                    ([0, 0], near),
                    ([0, 1].map(|each| usize::from(if each == axis { cut } else { 0 })), far),
                ]
            }
            Division::Pinwheel(cuts) => self.blocks(sides, cuts.map(usize::from)).into(),
        };
        let moved = |(corner, sides): (Sides, Sides)| {
            let [x, y] = self.marks.lengths(corner);
            self.patches(sides)
                .into_iter()
                .map(move |patch| Patch { at: [patch.at[0] + x, patch.at[1] + y], ..patch })
        };
        parts.into_iter().flat_map(moved).collect()
    }
}

fn pairs(cuts: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    (0..cuts.len())
        .flat_map(move |first| cuts[first + 1..].iter().map(move |&second| (cuts[first], second)))
}
