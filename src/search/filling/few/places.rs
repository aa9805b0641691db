//! The places in a hold that are worth asking the rules about, for one box.
//!
//! Along x and y, a box meets a wall or another box, or is flush with one that it rests on. Sets of
//! solids are bit masks, so one `and` tells whether a place is free.

use crate::model::*;
use crate::search::kernel::{Dice, Sides, Space, Tools};
use crate::search::rules::Support;
use crate::search::tuning::few::ODD_LINES;

/// The boxes and obstacles that a hold may have in all.
pub const MOST_SOLIDS: usize = 64;
type Solids = u64;

/// Where a box could start along one axis.
#[derive(Clone, Copy, Default)]
struct Line {
    at: i32,
    /// The solids that it would overlap along that axis, lie against, and be flush with.
    across: Solids,
    against: Solids,
    flush: Solids,
    /// It needs no solid as its reason.
    is_given: bool,
}

/// A hold as it stands.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub size: Sides,
    pub solids: &'a [Space],
    pub support: Option<&'a Support>,
}

#[derive(Default)]
pub struct Survey {
    lines: [Vec<Line>; 2],
    /// Those along y that matter at one level.
    near: Vec<Line>,
    /// Each with the share of its surface that touches something.
    pub places: Vec<(Space, f32)>,
}

impl Scene<'_> {
    fn those(&self, holds: impl Fn(&Space) -> bool) -> Solids {
        self.solids.iter().rev().fold(0, |set, solid| set << 1 | Solids::from(holds(solid)))
    }

    fn across(&self, axis: Axis, at: i32, side: i32) -> Solids {
        self.those(|solid| (solid.low[axis] < at + side) & (at < solid.high[axis]))
    }

    fn members(&self, mut set: Solids) -> impl Iterator<Item = &Space> {
        std::iter::from_fn(move || {
            let member = self.solids.get(set.trailing_zeros() as usize)?;
            set &= set - 1;
            Some(member)
        })
    }

    /// The share of a box's surface that lies on a wall or a solid.
    fn contact(&self, space: &Space) -> f32 {
        let faces = |sides: Sides| {
            let [x, y, z] = sides.floats(1.0);
            [y * z, x * z, x * y]
        };
        let own = faces(space.size());
        let walls = |a: Axis| u8::from(space.low[a] == 0) + u8::from(space.high[a] == self.size[a]);
        let mut area: f32 = AXES.iter().map(|&axis| own[axis] * f32::from(walls(axis))).sum();
        for solid in self.solids.iter().filter(|solid| solid.touches(space)) {
            area +=
                faces(solid.high.min(space.high) - solid.low.max(space.low)).iter().sum::<f32>();
        }
        area / (2.0 * own.iter().sum::<f32>())
    }

    /// A start that no corner suggests: for a box that bridges two, sticks out, or waits for a
    /// `later` one to lie beside it or on it.
    fn odd_start(&self, axis: Axis, shape: Sides, later: &[Sides], dice: &mut Dice) -> i32 {
        let (side, slack) = (shape[axis], self.size[axis] - shape[axis]);
        let mut ends = || match self.solids.get(dice.below(self.solids.len() + 1)) {
            Some(solid) => [solid.low[axis], solid.high[axis]],
            None => [0, self.size[axis]],
        };
        let (one, other) = (ends(), ends());
        let (face, sign) = (dice.pick(&one), dice.pick(&[-1, 1]));
        let overhang = |shape| self.support.map_or(0, |support| support.overhang(shape)[axis]);
        let (way, next) = (dice.below(7), dice.pick(later));
        let from_face = |length: i32| face + sign * length;
        let end = match way {
            0 => return face - side / 2,
            1 => return (one[0] + other[1] - side) / 2,
            2 => return dice.below(slack as usize + 1) as i32,
            3 => from_face(overhang(shape)),
            4 => from_face(next[axis] - overhang(next)),
            _ => from_face(next[axis]),
        };
        end.clamp(0, self.size[axis]) - dice.pick(&[0, side])
    }
}

impl Survey {
    /// Adds the free places for a shape. Given the shapes of `later` boxes, it adds odd ones too.
    pub fn add(&mut self, scene: Scene, shape: Sides, later: &[Sides], tools: &mut Tools) {
        for axis in [X, Y] {
            self.draw_lines(scene, axis, shape, later, &mut tools.dice);
        }
        let (solids, before) = (scene.solids, self.places.len());
        // With less than this under it, a box is sure to lack support.
        let least = scene.support.filter(|_| later.is_empty()).map_or(0, |support| {
            i64::from(shape[X] - support.overhang(shape)[X] - 1) * i64::from(shape[Y])
        });
        let tops = solids.iter().map(|solid| solid.high[Z]);
        let is_new =
            |&(index, top): &(usize, i32)| !tops.clone().take(index).any(|each| each == top);
        let levels = tops.clone().enumerate().filter(is_new).map(|(_, top)| top).chain([0]);
        for level in levels.filter(|&level| shape[Z] <= scene.size[Z] - level) {
            let lowest = level - scene.support.map_or(0, |support| support.slack);
            let under = scene.those(|solid| (lowest..=level).contains(&solid.high[Z]));
            let beside = scene.across(Z, level, shape[Z]);
            let is_near = |line: &&Line| level == 0 || line.across & under != 0;
            self.near.clear();
            self.near.extend(self.lines[Y].iter().filter(is_near));
            for x in self.lines[X].iter().filter(is_near) {
                tools.spend(3 + self.near.len());
                for y in &self.near {
                    let (column, at) = (x.across & y.across, Sides::new([x.at, y.at, level]));
                    let has_reason = |line: &Line, other: &Line| {
                        line.is_given
                            || line.against & (other.across | beside) != 0
                            || line.flush & column & under != 0
                    };
                    if column & beside != 0 || !(has_reason(x, y) && has_reason(y, x)) {
                        continue;
                    }
                    let space = Space::new(at, shape);
                    let carried = scene.members(column & under).map(|top| top.shared_area(&space));
                    if level == 0 || carried.sum::<i64>() > least {
                        self.places.push((space, scene.contact(&space)));
                    }
                }
            }
        }
        let lines = self.lines[X].len() + self.lines[Y].len();
        tools.spend(60 + (4 + solids.len()) * (10 + 2 * lines + 2 * (self.places.len() - before)));
    }

    fn draw_lines(
        &mut self,
        scene: Scene,
        axis: Axis,
        shape: Sides,
        later: &[Sides],
        dice: &mut Dice,
    ) {
        let (lines, side, last) =
            (&mut self.lines[axis], shape[axis], scene.size[axis] - shape[axis]);
        lines.clear();
        let mut draw = |at: i32, against: Solids, flush: Solids| {
            if (0..=last).contains(&at) {
                let index = lines.iter().position(|line| line.at == at).unwrap_or_else(|| {
                    lines.push(Line {
                        at,
                        across: scene.across(axis, at, side),
                        ..Line::default()
                    });
                    lines.len() - 1
                });
                let line = &mut lines[index];
                (line.against, line.flush) = (line.against | against, line.flush | flush);
                line.is_given |= against | flush == 0;
            }
        };
        draw(0, 0, 0);
        draw(last, 0, 0);
        for (index, Space { low, high }) in scene.solids.iter().enumerate() {
            draw(high[axis], 1 << index, 0);
            draw(low[axis] - side, 1 << index, 0);
            draw(low[axis], 0, 1 << index);
            draw(high[axis] - side, 0, 1 << index);
        }
        for _ in 0..if later.is_empty() { 0 } else { ODD_LINES } {
            draw(scene.odd_start(axis, shape, later, dice), 0, 0);
        }
    }
}
