//! Bundles made of two smaller ones side by side, or one on the other, that leave almost no gap
//! (Fanslau and Bortfeldt, 2010).

use super::{Catalogue, Need};
use crate::model::*;
use crate::search::kernel::{Block, Bundle, Sides, Space, Tools};
use crate::search::tuning::catalogue::*;
use std::collections::HashSet;

impl Catalogue<'_> {
    /// Joins in rounds: each pairs the bundles of the round before with all older ones.
    pub(super) fn add_joins(&mut self, budget: usize, tools: &mut Tools) {
        if budget == 0 {
            return;
        }
        let contents = |bundle| self.needs(bundle).iter().map(tag).fold(0, u64::wrapping_add);
        let mut tags: Vec<u64> = self.bundles.iter().map(contents).collect();
        let keys = self.bundles.iter().zip(&tags).map(|(bundle, &tag)| key(bundle.size, tag));
        let mut known: HashSet<u64> = keys.collect();
        let (limit, mut patience) = (self.bundles.len() + budget, PATIENCE * budget);
        let mut fresh = 0..self.bundles.len();
        while !fresh.is_empty() {
            let faces = AXES.map(|axis| self.by_face(axis));
            let mut order = Vec::from_iter(fresh.clone());
            (1..order.len()).for_each(|last| order.swap(last, tools.dice.below(last + 1)));
            tools.spend(100 * self.bundles.len());
            for (one, axis) in order.into_iter().flat_map(|one| AXES.map(|axis| (one, axis))) {
                for other in alike(&faces[axis], self.bundles[one].size, axis, tools) {
                    if other > one {
                        continue;
                    }
                    if self.bundles.len() >= limit || patience == 0 {
                        return;
                    }
                    patience -= 1;
                    tools.spend(25);
                    let tag = tags[one].wrapping_add(tags[other]);
                    if let Some((pair, joined)) = self.joined([one, other], axis)
                        && known.insert(key(joined.size, tag))
                        && self.add_joined(pair, joined, axis)
                    {
                        tags.push(tag);
                        tools.spend(150);
                    }
                }
            }
            fresh = fresh.end..self.bundles.len();
        }
    }

    /// The two sides of each bundle across an axis, and its index, in order.
    fn by_face(&self, axis: Axis) -> Vec<[i32; 3]> {
        let face = |(index, Bundle { size, .. }): (i32, &Bundle)| {
            [size[(axis + 2) % 3], size[(axis + 1) % 3], index]
        };
        let mut faces: Vec<_> = (0..).zip(&self.bundles).map(face).collect();
        faces.sort_unstable();
        faces
    }

    /// The two in the order in which they go, and what they make, without its lists.
    fn joined(&self, mut pair: [usize; 2], axis: Axis) -> Option<([usize; 2], Bundle)> {
        let face = |index: usize| self.bundles[index].size.with(axis, 1).bulk();
        if face(pair[0]) < face(pair[1]) {
            pair.reverse();
        }
        let [a, b] = pair.map(|index| &self.bundles[index]);
        let stop = |bundle: &Bundle| {
            self.cargo.lot(self.blocks[bundle.blocks.start as usize].lot).goods.stop
        };
        if stop(a) != stop(b) {
            return None;
        }
        let length = a.size[axis].checked_add(b.size[axis])?;
        let (size, bulk) = (a.size.max(b.size).with(axis, length), a.bulk + b.bulk);
        let weight = a.weight.checked_add(b.weight).filter(|&sum| sum <= self.hold.max_weight)?;
        if length > self.largest[axis] || bulk < LEAST_FILL * size.bulk() {
            return None;
        }
        let stands = self.rulebook.support().is_some();
        let top = if stands { flat_top(a, b, axis)? } else { size };
        if top.bulk() < LEAST_TOP * size.bulk() {
            return None;
        }
        let (strength, column_weight, pressure) = if axis == Z {
            let rest = a.strength - b.pressure / self.density.max(1e-30);
            (rest.min(b.strength), a.column_weight + b.column_weight, a.pressure + b.pressure)
        } else {
            (
                a.strength.min(b.strength),
                a.column_weight.max(b.column_weight),
                a.pressure.max(b.pressure),
            )
        };
        if strength < 0.0 {
            return None;
        }
        let foot = size - (a.size - a.foot).min(b.size - b.foot);
        let (value, boxes, appeal) = (a.value + b.value, a.boxes + b.boxes, a.appeal + b.appeal);
        let ceiling = a.ceiling.min(b.ceiling);
        let sums = Bundle { weight, value, boxes, bulk, appeal, ceiling, ..a.clone() };
        Some((pair, Bundle { size, top, foot, strength, column_weight, pressure, ..sums }))
    }

    /// False if there are not enough boxes for both.
    fn add_joined(&mut self, pair: [usize; 2], joined: Bundle, axis: Axis) -> bool {
        let [a, b] = pair.map(|index| self.bundles[index].clone());
        let start = self.needs.len();
        for index in a.needs.chain(b.needs) {
            let need = self.needs[index as usize];
            match self.needs[start..].iter_mut().find(|other| other.want == need.want) {
                Some(other) => other.count += need.count,
                None => self.needs.push(need),
            }
        }
        if self.needs[start..].iter().any(|need| need.count > self.wants[need.want as usize].count)
        {
            self.needs.truncate(start);
            return false;
        }
        let first = self.blocks.len() as u32;
        self.blocks.extend_from_within(a.blocks.start as usize..a.blocks.end as usize);
        let shift = Sides::default().with(axis, a.size[axis]);
        for index in b.blocks {
            let block = self.blocks[index as usize];
            let space = Space::new(block.space.low + shift, block.space.size());
            self.blocks.push(Block { space, ..block });
        }
        let (blocks, needs) =
            (first..self.blocks.len() as u32, start as u32..self.needs.len() as u32);
        self.bundles.push(Bundle { blocks, needs, ..joined });
        true
    }
}

/// The flat top of `a` with `b` after it. None if `b` would overhang, or the tops do not meet.
fn flat_top(a: &Bundle, b: &Bundle, axis: Axis) -> Option<Sides> {
    let length = a.size[axis] + b.top[axis];
    if axis == Z {
        return b.size.with(Z, 0).within(a.top).then(|| b.top.with(Z, length));
    }
    let is_level = a.size[Z] == b.size[Z] && a.top[axis] == a.size[axis];
    is_level.then(|| a.top.min(b.top).with(axis, length))
}

/// The bundles whose face across `axis` is nearly that of `size`.
fn alike<'a>(
    faces: &'a [[i32; 3]],
    size: Sides,
    axis: Axis,
    tools: &mut Tools,
) -> impl Iterator<Item = usize> + use<'a> {
    let (low, high) = (size - size.scaled(MISMATCH), size + size.scaled(MISMATCH));
    let [first, second] = [(axis + 2) % 3, (axis + 1) % 3].map(|side| low[side]..=high[side]);
    let start = faces.partition_point(|face| face[0] < *first.start());
    let near = &faces[start..faces.partition_point(|face| face[0] <= *first.end())];
    tools.spend(40 + near.len() / 2);
    near.iter().filter(move |face| second.contains(&face[1])).map(|face| face[2] as usize)
}

/// Sums of these tell different contents apart.
fn tag(need: &Need) -> u64 {
    scrambled(u64::from(need.want) + 1).wrapping_mul(need.count.into())
}

fn key(size: Sides, tag: u64) -> u64 {
    size.size().into_iter().fold(tag, |key, side| scrambled(key ^ side as u64))
}

fn scrambled(number: u64) -> u64 {
    let once = number.wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (once ^ once >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}
