//! Divides a floor into L-shaped pieces, and each of those into two again, in the nine ways that
//! Birgin, Lobato and Morabito list. Some floors hold one carton more like that than in any blocks.

use super::Patch;
use super::colouring::most_in_corner;
use super::rectangles::Rectangles;
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

/// Looking a piece up takes about so many steps, and bounding a new one so many more.
const STEPS_TO_RECALL: u64 = 2;
const STEPS_TO_MEET: u64 = 60;
const MOST_REMEMBERED: usize = 1_000_000;

/// The rectangle `outer` without what lies beyond `inner` along both axes, in marks.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Corner {
    outer: [usize; 2],
    inner: [usize; 2],
}

/// One of the two pieces of a division, as a mirror image along the `flipped` axes of the span
/// between two pairs of marks.
#[derive(Clone, Copy)]
struct Part {
    corner: Corner,
    span: [[usize; 2]; 2],
    flipped: [bool; 2],
}

/// Which of the nine ways, and its marks.
#[derive(Clone, Copy)]
struct Division(u8, [u8; 3]);

#[derive(Clone, Copy)]
struct Known {
    count: i32,
    /// No division gives more.
    most: i32,
    division: Option<Division>,
}

#[derive(Default)]
struct Scatter(u64);

impl Hasher for Scatter {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u32(byte.into()));
    }

    fn write_u32(&mut self, key: u32) {
        self.0 = (self.0 ^ u64::from(key)).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(32);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

struct Divider<'a> {
    rectangles: &'a Rectangles<'a>,
    cuts: &'a [Vec<usize>],
    /// Only ever looked up, so its order decides nothing.
    known: HashMap<u32, Known, BuildHasherDefault<Scatter>>,
    steps: u64,
}

/// A pattern with more cartons than the best in blocks, if the steps suffice to find one.
pub fn improve(rectangles: &Rectangles, steps: &mut u64) -> Option<Vec<Patch>> {
    let (marks, last) = (rectangles.marks, rectangles.marks.last);
    let cuts = &Vec::from_iter((0..=last[0].max(last[1])).map(|side| marks.cuts(side)));
    let mut divider = Divider { rectangles, cuts, known: HashMap::default(), steps: *steps };
    let (floor, mut count) = (Corner { outer: last, inner: last }, rectangles.count(last) as i32);
    while divider.reaches(floor, count + 1) {
        count += 1;
    }
    *steps = divider.steps;
    (i64::from(count) > rectangles.count(last)).then(|| divider.patches(floor))
}

impl Corner {
    /// A rectangle has its inner corner on its outer one.
    fn new(outer: [usize; 2], inner: [usize; 2]) -> Self {
        let rectangle = |outer| Self { outer, inner: outer };
        match inner {
            _ if inner[0] >= outer[0] || inner[1] >= outer[1] => rectangle(outer),
            [0, y] => rectangle([outer[0], y]),
            [x, 0] => rectangle([x, outer[1]]),
            _ => Self { outer, inner },
        }
    }

    fn key(self) -> u32 {
        u32::from_le_bytes(
            [self.outer[0], self.outer[1], self.inner[0], self.inner[1]].map(|mark| mark as u8),
        )
    }
}

impl Divider<'_> {
    fn area(&self, Corner { outer, inner }: Corner) -> i64 {
        let ([w, d], [x, y]) =
            (self.rectangles.marks.lengths(outer), self.rectangles.marks.lengths(inner));
        w * y + x * (d - y)
    }

    /// The two ways to cut a piece into two rectangles: each as the first, and the second with
    /// its corner.
    fn straight(&self, Corner { outer: [w, d], inner: [x, y] }: Corner) -> [[usize; 2]; 3] {
        let minus = |long, short| self.rectangles.marks.minus(long, short);
        let ways = [[[w, y], [x, minus(d, y)], [0, y]], [[x, d], [minus(w, x), y], [x, 0]]];
        let count =
            |way: &[[usize; 2]; 3]| self.rectangles.count(way[0]) + self.rectangles.count(way[1]);
        std::cmp::max_by_key(ways[0], ways[1], count)
    }

    fn recall(&mut self, corner: Corner) -> Known {
        self.steps = self.steps.saturating_sub(STEPS_TO_RECALL);
        if let Some(&known) = self.known.get(&corner.key()) {
            return known;
        }
        let (rectangles, marks) = (self.rectangles, self.rectangles.marks);
        let [first, second, _] = self.straight(corner);
        let count = rectangles.count(first) + rectangles.count(second);
        let missing = [0, 1].map(|axis| marks.minus(corner.outer[axis], corner.inner[axis]));
        let most = most_in_corner(
            marks.lengths(corner.outer),
            marks.lengths(corner.inner),
            rectangles.carton,
        )
        .min(rectangles.most(corner.outer) - rectangles.count(missing));
        let known = Known { count: count as i32, most: most as i32, division: None };
        self.known.insert(corner.key(), known);
        self.steps = self.steps.saturating_sub(STEPS_TO_MEET);
        known
    }

    fn reaches(&mut self, corner: Corner, target: i32) -> bool {
        let known = self.recall(corner);
        self.rectangles.heed_a_stop(&mut self.steps);
        if self.known.len() >= MOST_REMEMBERED {
            self.steps = 0;
        }
        if target <= known.count || target > known.most {
            return target <= known.count;
        }
        let division = self.find(corner, target);
        let known = match division {
            Some(_) => Known { count: target, division, ..known },
            None => Known { most: target - 1, ..known },
        };
        self.known.insert(corner.key(), known);
        division.is_some()
    }

    fn find(&mut self, corner: Corner, target: i32) -> Option<Division> {
        let Corner { outer: [w, d], inner: [x, y] } = corner;
        let (xs, ys) = (&self.cuts[w], &self.cuts[d]);
        for (&u, &v) in xs.iter().flat_map(|u| ys.iter().map(move |v| (u, v))) {
            if self.steps == 0 {
                return None;
            }
            let mut works = |way, third: usize| {
                let division = Division(way, [u, v, third].map(|mark| mark as u8));
                self.works(corner, division, target).then_some(division)
            };
            let found = if corner.inner == corner.outer {
                (works(3, 0))
                    .or_else(|| {
                        xs.iter().filter(|&&third| third > u).find_map(|&third| works(6, third))
                    })
                    .or_else(|| {
                        ys.iter().filter(|&&third| third > v).find_map(|&third| works(7, third))
                    })
            } else {
                let (near, high, far) = (u <= x && v <= y, u <= x && v >= y, u >= x && v <= y);
                let ways =
                    [(1, near), (3, near), (5, near), (2, high), (8, high), (4, far), (9, far)];
                ways.into_iter().filter(|way| way.1).find_map(|(way, _)| works(way, 0))
            };
            if found.is_some() {
                return found;
            }
        }
        None
    }

    fn works(&mut self, corner: Corner, division: Division, target: i32) -> bool {
        self.steps = self.steps.saturating_sub(2);
        let parts = self.parts(corner, division).map(|part| part.corner);
        let (areas, [a, b]) = (parts.map(|part| self.area(part)), self.rectangles.carton);
        if areas[0] + areas[1] < i64::from(target) * a * b || parts.contains(&corner) {
            return false;
        }
        // The smaller piece is the quicker to rule out.
        let [small, large] = if areas[0] <= areas[1] { parts } else { [parts[1], parts[0]] };
        if areas[0].max(areas[1]) < i64::from(target - self.recall(small).most) * a * b {
            return false;
        }
        let least = target - self.recall(large).most;
        if !self.reaches(small, least) {
            return false;
        }
        let mut share = self.recall(small).count;
        while !self.reaches(large, target - share) {
            share += 1;
            if !self.reaches(small, share) {
                return false;
            }
        }
        true
    }

    #[inline(always)]
    fn parts(&self, corner: Corner, Division(way, marks): Division) -> [Part; 2] {
        let (Corner { outer: [w, d], inner: [x, y] }, [u, v, t]) = (corner, marks.map(usize::from));
        let minus = |long, short| self.rectangles.marks.minus(long, short);
        // A piece is given by the ends of its span, its notch, and the mirrors that take the notch
        // to the far corner.
        let part = |from: [usize; 2], to: [usize; 2], notch: [usize; 2], flipped: [bool; 2]| {
            let outer = [0, 1].map(|axis| minus(to[axis], from[axis]));
            let inner = [0, 1].map(|axis| match flipped[axis] {
                true => minus(to[axis], notch[axis]),
                false => minus(notch[axis], from[axis]),
            });
            Part { corner: Corner::new(outer, inner), span: [from, to], flipped }
        };
        let (none, across, along, both) = ([false; 2], [true, false], [false, true], [true; 2]);
        match way {
            1 => [part([0, v], [x, d], [u, y], along), part([0, 0], [w, y], [u, v], across)],
            2 => [part([0, y], [x, d], [u, v], both), part([0, 0], [w, v], [u, y], none)],
            3 => [part([0, 0], [w, d], [u, v], none), part([u, v], [w, d], [x, y], none)],
            4 => [part([0, 0], [u, d], [x, v], none), part([x, 0], [w, y], [u, v], both)],
            5 => [part([0, 0], [x, d], [u, v], along), part([u, 0], [w, y], [x, v], across)],
            6 => [part([0, 0], [t, d], [u, v], along), part([u, 0], [w, d], [t, v], across)],
            7 => [part([0, 0], [w, t], [u, v], across), part([0, v], [w, d], [u, t], along)],
            8 => [part([0, 0], [x, d], [u, v], along), part([u, 0], [w, v], [x, y], none)],
            _ => [part([0, v], [u, d], [x, y], none), part([0, 0], [w, y], [u, v], across)],
        }
    }

    fn patches(&self, corner: Corner) -> Vec<Patch> {
        let Self { rectangles, .. } = self;
        let Some(division) = self.known.get(&corner.key()).and_then(|known| known.division) else {
            let [first, second, at] = self.straight(corner);
            let second = self.placed(rectangles.patches(second), [at, at], [false; 2]);
            return [rectangles.patches(first), second].concat();
        };
        let placed = |part: Part| self.placed(self.patches(part.corner), part.span, part.flipped);
        self.parts(corner, division).map(placed).concat()
    }

    fn placed(
        &self,
        mut patches: Vec<Patch>,
        span: [[usize; 2]; 2],
        flipped: [bool; 2],
    ) -> Vec<Patch> {
        let [from, to] = span.map(|marks| self.rectangles.marks.lengths(marks));
        for Patch { at, size, counts } in &mut patches {
            *at = [0, 1].map(|axis| match flipped[axis] {
                true => to[axis] - at[axis] - size[axis] * counts[axis],
                false => from[axis] + at[axis],
            });
        }
        patches
    }
}
