//! The gaps into which boxes could slide on the road.

use crate::model::*;
use std::cmp::Reverse;

/// The CTU Code lets the gaps along a row add up to this much, in µm.
const HARMLESS: i128 = 150_000;
/// Where the unit has no name, the bin is taken to be as wide as a container: so many such gaps.
const HARMLESS_IN_A_WIDTH: Length = 16;

/// An empty cuboid with cargo against one of its two faces across `along`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gap {
    pub low: Point,
    pub high: Point,
    pub along: Axis,
}

impl Gap {
    pub fn size(&self) -> Size {
        AXES.map(|axis| self.high[axis] - self.low[axis])
    }

    fn meets(&self, other: &Self, mut axes: impl Iterator<Item = Axis>) -> bool {
        axes.all(|a| self.low[a] < other.high[a] && other.low[a] < self.high[a])
    }
}

/// The widest gap that needs no bracing.
pub fn harmless_gap(instance: &Instance, container: &Container) -> Length {
    match instance.rules.length_name.and_then(microns_in) {
        Some(microns) => (HARMLESS * instance.unit.steps() / microns) as Length,
        None => container.size[Y] / HARMLESS_IN_A_WIDTH,
    }
}

/// The `most` gaps with the largest faces, of those wider than `harmless`. No two along one axis meet.
pub fn gaps(
    container: &Container,
    obstacles: &[Obstacle],
    harmless: Length,
    most: usize,
) -> Vec<Gap> {
    let mut all = Vec::new();
    for (along, is_forward) in [(X, true), (X, false), (Y, true), (Y, false)] {
        let solid =
            |at: Point, size: Size| Gap { low: at, high: AXES.map(|a| at[a] + size[a]), along };
        let length = container.size[along];
        let facing = |gap: Gap| match is_forward {
            true => gap,
            false => Gap {
                low: with_side(gap.low, along, length - gap.high[along]),
                high: with_side(gap.high, along, length - gap.low[along]),
                along,
            },
        };
        let boxes = container.boxes.iter().map(|each| (solid(each.at, each.piece.size), true));
        let fixed = obstacles.iter().map(|each| (solid(each.at, each.size), false));
        let solids = boxes.chain(fixed).map(|(solid, slides)| (facing(solid), slides)).collect();
        let found = ahead(solids, container.size, along, harmless);
        all.extend(joined(found, along).into_iter().map(facing));
    }
    all.order_by_key(|gap| Reverse(volume(with_side(gap.size(), gap.along, 1))));
    let mut chosen: Vec<Gap> = Vec::new();
    for gap in all {
        let repeats = |other: &Gap| other.along == gap.along && other.meets(&gap, AXES.into_iter());
        if chosen.len() < most && !chosen.iter().any(repeats) {
            chosen.push(gap);
        }
    }
    chosen
}

/// What each solid that slides would sweep on its way towards the origin.
fn ahead(mut solids: Vec<(Gap, bool)>, room: Size, along: Axis, harmless: Length) -> Vec<Gap> {
    let across = [X + Y - along, Z];
    solids.order_by_key(|(solid, _)| solid.high[along]);
    // The cross-section is cut into cells, each of which lists the solids that have passed it.
    let side = (1..).find(|side| side * side * side >= solids.len()).unwrap_or(1);
    let mut cells: Vec<Vec<usize>> = vec![Vec::new(); side * side];
    let mut gaps = Vec::new();
    for (index, (solid, slides)) in solids.iter().enumerate() {
        let [columns, rows] = across.map(|a| {
            let cell = |at: Length| (at * side as Length / room[a]) as usize;
            cell(solid.low[a])..=cell(solid.high[a] - 1)
        });
        let mut stop = 0;
        for cell in columns.flat_map(|column| rows.clone().map(move |row| column * side + row)) {
            let passed = cells[cell].iter().rev().map(|&other| &solids[other].0);
            let mut nearer = passed.take_while(|other| other.high[along] > stop);
            let met = nearer.find(|other| other.meets(solid, across.into_iter()));
            stop = met.map_or(stop, |other| other.high[along]);
            cells[cell].push(index);
        }
        if *slides && solid.low[along] - stop > harmless {
            let high = with_side(solid.high, along, solid.low[along]);
            gaps.push(Gap { low: with_side(solid.low, along, stop), high, along });
        }
    }
    gaps
}

/// Joins gaps that make up one cuboid, first upwards and then sideways.
fn joined(mut gaps: Vec<Gap>, along: Axis) -> Vec<Gap> {
    for axis in [Z, X + Y - along] {
        let section = |gap: &Gap| [gap.low, gap.high].map(|corner| with_side(corner, axis, 0));
        gaps.order_by_key(|gap| (section(gap), gap.low[axis]));
        gaps.dedup_by(|next, gap| {
            let joins = section(next) == section(gap) && next.low[axis] == gap.high[axis];
            if joins {
                gap.high = next.high;
            }
            joins
        });
    }
    gaps
}
