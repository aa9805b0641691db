//! The best pattern known for every room within a bin, by straight cuts and by pinwheels of nine
//! blocks: three along a diagonal, and six that turn about it (Lins, Lins and Morabito).

use super::marks::Marks;
use super::{Grid, STEPS_IN_AN_EFFORT};
use crate::bounds::{Kind, most_by_shape};
use crate::model::*;

/// Two cuts divide a side into the spans near, middle and far. A block takes one or two of them.
const NEAR: usize = 0;
const MIDDLE: usize = 1;
const FAR: usize = 2;
const NOT_FAR: usize = 3;
const NOT_NEAR: usize = 4;
/// The centre, the four blocks that depend on the first cut along x, and the four on the second.
const PINWHEEL: [[usize; 3]; 9] = [
    [MIDDLE; 3],
    [NEAR; 3],
    [NEAR, NOT_NEAR, NOT_FAR],
    [NOT_NEAR, NOT_FAR, NEAR],
    [NOT_NEAR, FAR, NOT_FAR],
    [FAR; 3],
    [FAR, NOT_FAR, NOT_NEAR],
    [NOT_FAR, NEAR, NOT_NEAR],
    [NOT_FAR, NOT_NEAR, FAR],
];
/// Keeps the table within some megabytes.
const MOST_ROOMS: usize = 200_000;

/// Each side as the index of one of the bin's cuts along that axis.
type Sides = [usize; 3];

#[derive(Clone, Copy)]
enum Division {
    /// One grid, in the size with this index.
    Whole(u8),
    /// Along this axis, at this cut.
    Straight(u8, u8),
    /// Two cuts along each axis, and whether it turns the other way.
    Pinwheel([[u8; 2]; 3], bool),
}

/// One side of the bin. What its cuts leave of each other are cuts again.
struct Ruler {
    lengths: Vec<Length>,
    /// By cut and cut, the cut within their difference.
    minus: Vec<Vec<u8>>,
    /// By cut, where a side of that length is worth cutting, with both its ends.
    cuts: Vec<Vec<u8>>,
}

impl Ruler {
    fn new(marks: &Marks<3>, axis: Axis) -> Self {
        let own = marks.cuts(marks.last[axis]);
        let index = |mark: usize| (own.partition_point(|&each| each <= mark) - 1) as u8;
        let minus =
            |&long: &usize| own.iter().map(|&short| index(marks.minus(long, short))).collect();
        Self {
            lengths: own.iter().map(|&mark| marks.length(mark)).collect(),
            minus: own.iter().map(minus).collect(),
            cuts: own
                .iter()
                .map(|&side| marks.cuts(side).into_iter().map(index).collect())
                .collect(),
        }
    }

    /// The length of each span.
    fn spans(&self, side: usize, [first, second]: [u8; 2]) -> [usize; 5] {
        let less = |long: usize, short: u8| self.minus[long][usize::from(short)];
        [first, less(second.into(), first), less(side, second), second, less(side, first)]
            .map(usize::from)
    }

    fn pairs(&self, side: usize) -> impl Iterator<Item = [u8; 2]> {
        let cuts = &self.cuts[side];
        (0..cuts.len())
            .flat_map(move |n| cuts[n + 1..].iter().map(move |&second| [cuts[n], second]))
    }
}

struct Rooms<'a> {
    sizes: &'a [Size],
    rulers: [Ruler; 3],
    counts: Vec<i32>,
    divisions: Vec<Division>,
}

/// More cartons of these sizes than `to_beat`, if `effort` finds room for them, off which it takes
/// what it uses. It also tells whether more effort could find more.
pub fn interlocked(
    sizes: &[Size],
    room: Size,
    to_beat: u64,
    effort: &mut u64,
) -> (Option<Vec<Grid>>, bool) {
    let sizes = &Vec::from_iter(sizes.iter().copied().filter(|&size| fits(size, room)));
    let Some(&size) = sizes.iter().find(|size| size[Z] != sizes[0][Z]) else {
        return (None, false);
    };
    let most =
        most_by_shape(Kind::of(&Piece { id: 0, item: 0, size, turns: Turns::ANY }, room), room);
    let marks = Marks::new(room, size, u64::MAX);
    if i128::from(to_beat) >= most || !marks.reach_the_walls {
        return (None, false);
    }
    let rulers = AXES.map(|axis| Ruler::new(&marks, axis));
    let [x, y, z] = rulers.each_ref().map(|ruler| ruler.lengths.len());
    let mut steps = effort.saturating_mul(STEPS_IN_AN_EFFORT);
    let straight = (x * y * z) as u64 * (40 + x + y + z) as u64 / 4;
    if x * y * z > MOST_ROOMS || straight > steps {
        return (None, x * y * z <= MOST_ROOMS);
    }
    steps -= straight;
    let (mut table, bin) =
        (Rooms { sizes, rulers, counts: Vec::new(), divisions: Vec::new() }, [x - 1, y - 1, z - 1]);
    let mut is_cut_short = false;
    // The bin itself comes first. The rooms within it share the rest, and the small ones need little.
    let mut spare = steps - table.steps_for(bin).min(steps);
    for index in 0..x * y * z {
        let sides = [index / (y * z), index / z % y, index % z];
        table.cut_straight(sides);
        let by_volume = volume(table.lengths(sides)) / volume(size);
        let (most, before) = (by_volume.min(most) as i32, steps);
        if sides == bin {
            is_cut_short |= table.try_pinwheels(sides, most, &mut steps).is_none();
        } else if table.steps_for(sides) <= 4 * spare / (x * y * z - index + 3) as u64 {
            table.try_pinwheels(sides, most, &mut steps);
            spare = spare.saturating_sub(before - steps);
        } else {
            is_cut_short = true;
        }
    }
    *effort = steps / STEPS_IN_AN_EFFORT;
    let (count, mut grids) = (table.count(bin), Vec::new());
    table.lay_out(bin, [0; 3], &mut grids);
    grids.order_by_key(|grid| grid.at[Z]);
    ((count as u64 > to_beat).then_some(grids), is_cut_short && i128::from(count) < most)
}

fn blocks(is_mirrored: bool) -> [[usize; 3]; 9] {
    PINWHEEL.map(|[x, y, z]| if is_mirrored { [x, z, y] } else { [x, y, z] })
}

impl Rooms<'_> {
    fn index(&self, [x, y, z]: Sides) -> usize {
        (x * self.rulers[Y].lengths.len() + y) * self.rulers[Z].lengths.len() + z
    }

    fn count(&self, sides: Sides) -> i32 {
        self.counts[self.index(sides)]
    }

    fn lengths(&self, sides: Sides) -> Size {
        AXES.map(|axis| self.rulers[axis].lengths[sides[axis]])
    }

    fn halves(&self, sides: Sides, axis: Axis, cut: u8) -> [Sides; 2] {
        let (mut near, mut far) = (sides, sides);
        (near[axis], far[axis]) =
            (cut.into(), self.rulers[axis].minus[sides[axis]][usize::from(cut)].into());
        [near, far]
    }

    /// Adds the next room to the table.
    fn cut_straight(&mut self, sides: Sides) {
        let (room, mut best) = (self.lengths(sides), (0, Division::Whole(0)));
        let mut consider =
            |count: i32, division| best = if count > best.0 { (count, division) } else { best };
        for (index, size) in (0..).zip(self.sizes) {
            consider(
                volume(AXES.map(|axis| room[axis] / size[axis])) as i32,
                Division::Whole(index),
            );
        }
        for (axis, ruler) in self.rulers.iter().enumerate() {
            let is_inside = |cut: &&u8| usize::from(**cut) < sides[axis];
            for &cut in ruler.cuts[sides[axis]][1..].iter().take_while(is_inside) {
                let [near, far] = self.halves(sides, axis, cut);
                consider(self.count(near) + self.count(far), Division::Straight(axis as u8, cut));
            }
        }
        self.counts.push(best.0);
        self.divisions.push(best.1);
    }

    /// Of one choice of the cuts along y and z.
    fn steps_along(&self, side: usize) -> u64 {
        6 + 2 * self.rulers[X].cuts[side].len() as u64
    }

    fn steps_for(&self, sides: Sides) -> u64 {
        let pairs = |axis: Axis| (self.rulers[axis].cuts[sides[axis]].len() as u64).pow(2) / 2;
        2 * pairs(Y) * pairs(Z) * self.steps_along(sides[X])
    }

    /// None if the steps ran out. Cuts at the ends give the pinwheels of five blocks too.
    fn try_pinwheels(&mut self, sides: Sides, most: i32, steps: &mut u64) -> Option<()> {
        let ([xs, ys, zs], index) = (&self.rulers, self.index(sides));
        let (cuts, mut sums) = (&xs.cuts[sides[X]], Vec::new());
        for (blocks, is_mirrored) in [false, true].map(|each| (blocks(each), each)) {
            for (y, z) in ys.pairs(sides[Y]).flat_map(|y| zs.pairs(sides[Z]).map(move |z| (y, z))) {
                if self.counts[index] >= most {
                    return Some(());
                }
                *steps = steps.checked_sub(self.steps_along(sides[X]))?;
                let (across, up) = (ys.spans(sides[Y], y), zs.spans(sides[Z], z));
                let starts = blocks.map(|block| self.index([0, across[block[Y]], up[block[Z]]]));
                let (stride, counts) = (self.index([1, 0, 0]), &self.counts);
                let count =
                    |block: usize, side: u8| counts[starts[block] + stride * usize::from(side)];
                // What four blocks hold if a cut is the first, and the other four if it is the second.
                sums.clear();
                sums.extend(cuts.iter().map(|&cut| {
                    let rest = xs.minus[sides[X]][usize::from(cut)];
                    let first = count(1, cut) + count(2, cut) + count(3, rest) + count(4, rest);
                    (cut, first, count(5, rest) + count(6, rest) + count(7, cut) + count(8, cut))
                }));
                let (mut best, mut most_before) = ((counts[index], None), 0);
                for (place, &(second, _, behind)) in sums.iter().enumerate().skip(1) {
                    most_before = most_before.max(sums[place - 1].1);
                    if most_before + behind + count(0, second) <= best.0 {
                        continue;
                    }
                    *steps = steps.saturating_sub(place as u64 / 4);
                    for &(first, before, _) in &sums[..place] {
                        let centre = xs.minus[usize::from(second)][usize::from(first)];
                        let all = before + behind + count(0, centre);
                        best = if all > best.0 { (all, Some([first, second])) } else { best };
                    }
                }
                if let (all, Some(x)) = best {
                    (self.counts[index], self.divisions[index]) =
                        (all, Division::Pinwheel([x, y, z], is_mirrored));
                }
            }
        }
        Some(())
    }

    fn lay_out(&self, sides: Sides, at: Point, grids: &mut Vec<Grid>) {
        let offset = |axis: Axis, cut: u8| at[axis] + self.rulers[axis].lengths[usize::from(cut)];
        match self.divisions[self.index(sides)] {
            _ if self.count(sides) == 0 => {}
            Division::Whole(index) => {
                let (size, room) = (self.sizes[usize::from(index)], self.lengths(sides));
                grids.push(Grid { at, size, counts: AXES.map(|a| (room[a] / size[a]) as u32) });
            }
            Division::Straight(axis, cut) => {
                let (axis, [near, far]) = (axis.into(), self.halves(sides, axis.into(), cut));
                self.lay_out(near, at, grids);
                self.lay_out(far, with_side(at, axis, offset(axis, cut)), grids);
            }
            Division::Pinwheel(cuts, is_mirrored) => {
                let spans = AXES.map(|axis| self.rulers[axis].spans(sides[axis], cuts[axis]));
                for block in blocks(is_mirrored) {
                    let start = |axis: Axis| match block[axis] {
                        NEAR | NOT_FAR => at[axis],
                        FAR => offset(axis, cuts[axis][1]),
                        _ => offset(axis, cuts[axis][0]),
                    };
                    self.lay_out(AXES.map(|axis| spans[axis][block[axis]]), AXES.map(start), grids);
                }
            }
        }
    }
}
