//! Steinberg's packing of rectangles into a rectangle of twice their area (1997).
//!
//! Steinberg cuts at fractions, whose denominators grow with every cut. Here a region of whole
//! sides U × T stands for one a hair smaller than (U + 1) × (T + 1): his condition only gets easier
//! in the larger region, and whole rectangles packed into it fit U × T once their positions are
//! rounded down. So every test is his, made strict, on the sides plus one, and stays in integers.

use super::{Pair, area};
use crate::model::Length;
use std::cmp::Reverse;

/// The position of each rectangle. It is `None` only if they break Steinberg's condition.
pub fn pack(rectangles: &[Pair], room: Pair) -> Option<Vec<Pair>> {
    let mut packer = Packer { rectangles, positions: vec![[0, 0]; rectangles.len()] };
    let mut open = vec![Region { at: [0, 0], room, members: (0..rectangles.len()).collect() }];
    while let Some(mut region) = open.pop() {
        if region.members.is_empty() {
            continue;
        }
        if !packer.meets_condition(&region) {
            return None;
        }
        let rules = [Packer::wide, Packer::split, Packer::pair, Packer::one];
        let mut tries = rules.into_iter().flat_map(|rule| [(rule, 0), (rule, 1)]);
        open.extend(tries.find_map(|(rule, along)| rule(&mut packer, &mut region, along))?);
    }
    Some(packer.positions)
}

struct Region {
    at: Pair,
    room: Pair,
    members: Vec<usize>,
}

/// A pair as a rule sees it: first the side that the rule calls width. It is its own inverse.
fn seen(pair: Pair, along: usize) -> Pair {
    [pair[along], pair[1 - along]]
}

impl Region {
    /// Steinberg's u and t, up to a hair.
    fn loose(&self, along: usize) -> Pair {
        seen(self.room, along).map(|side| side + 1)
    }

    fn point(&self, along: usize, offset: Pair) -> Pair {
        let offset = seen(offset, along);
        [self.at[0] + offset[0], self.at[1] + offset[1]]
    }

    fn part(&self, along: usize, offset: Pair, room: Pair, members: &[usize]) -> Self {
        Self { at: self.point(along, offset), room: seen(room, along), members: members.to_vec() }
    }

    /// What lies to the right of a cut.
    fn beyond(&self, along: usize, cut: Length, members: &[usize]) -> Self {
        let [width, depth] = seen(self.room, along);
        self.part(along, [cut, 0], [width - cut, depth], members)
    }
}

struct Packer<'a> {
    rectangles: &'a [Pair],
    positions: Vec<Pair>,
}

impl Packer<'_> {
    fn size(&self, index: usize, along: usize) -> Pair {
        seen(self.rectangles[index], along)
    }

    fn total_area(&self, members: &[usize]) -> i128 {
        members.iter().map(|&index| area(self.rectangles[index])).sum()
    }

    fn meets_condition(&self, region: &Region) -> bool {
        let longest = |side: usize| region.members.iter().map(|&i| self.rectangles[i][side]).max();
        let ([a, b], [u, t]) = ([0, 1].map(|side| longest(side).unwrap_or(0)), region.loose(0));
        let corner = area([(2 * a - u).max(0), (2 * b - t).max(0)]);
        a < u && b < t && 2 * self.total_area(&region.members) < area([u, t]) - corner
    }

    /// Stacks the wide ones at the left, and hangs those too deep to go above them at the right.
    fn wide(&mut self, region: &mut Region, along: usize) -> Option<Vec<Region>> {
        let [width, depth] = seen(region.room, along);
        let (mut wide, others): (Vec<usize>, Vec<usize>) =
            region.members.iter().partition(|&&index| 2 * self.size(index, along)[0] > width);
        if wide.is_empty() {
            return None;
        }
        wide.sort_by_key(|&index| Reverse(self.size(index, along)[0]));
        let mut top = 0;
        for index in wide {
            self.positions[index] = region.point(along, [0, top]);
            top += self.size(index, along)[1];
        }
        let (mut hanging, rest): (Vec<usize>, Vec<usize>) =
            others.iter().partition(|&&index| self.size(index, along)[1] > depth - top);
        hanging.sort_by_key(|&index| Reverse(self.size(index, along)[1]));
        let mut left = width;
        for index in hanging {
            let size = self.size(index, along);
            left -= size[0];
            self.positions[index] = region.point(along, [left, depth - size[1]]);
        }
        Some(vec![region.part(along, [0, top], [left, depth - top], &rest)])
    }

    /// Cuts the region in two, with the wider rectangles at the left.
    fn split(&mut self, region: &mut Region, along: usize) -> Option<Vec<Region>> {
        region.members.sort_by_key(|&index| Reverse(self.size(index, along)[0]));
        let (members, [u, t]) = (&region.members, region.loose(along));
        let (total, whole) = (self.total_area(members), area([u, t]));
        let prefixes = (1..members.len()).scan(0, |prefix, count| {
            *prefix += area(self.rectangles[members[count - 1]]);
            Some((count, *prefix))
        });
        // Any such prefix will do; the most even one keeps the recursion shallow.
        let (count, prefix) = prefixes
            .filter(|&(_, prefix)| 4 * (total - prefix) < whole && 8 * prefix < 3 * whole)
            .filter(|&(count, _)| 4 * self.size(members[count], along)[0] < u)
            .min_by_key(|&(_, prefix)| (2 * prefix - total).abs())?;
        let cut = ((u - 1) / 2).max((2 * prefix / i128::from(t)) as Length);
        let left = region.part(along, [0, 0], [cut, t - 1], &members[..count]);
        Some(vec![left, region.beyond(along, cut, &members[count..])])
    }

    /// Stacks two sizeable rectangles at the left.
    fn pair(&mut self, region: &mut Region, along: usize) -> Option<Vec<Region>> {
        let ([u, t], total) = (region.loose(along), self.total_area(&region.members));
        let sizes = region.members.iter().map(|&index| (index, self.size(index, along)));
        let sizeable: Vec<_> =
            sizes.filter(|(_, size)| 4 * size[0] >= u && 4 * size[1] >= t).collect();
        let mut pairs = (1..sizeable.len()).flat_map(|j| (0..j).map(move |i| [i, j]));
        let [(first, a), (second, b)] = pairs.find_map(|pair| {
            let chosen @ [(_, a), (_, b)] = pair.map(|n| sizeable[n]);
            (2 * (total - area(a) - area(b)) < area([u - a[0].max(b[0]), t])).then_some(chosen)
        })?;
        self.positions[first] = region.at;
        self.positions[second] = region.point(along, [0, a[1]]);
        region.members.retain(|&index| index != first && index != second);
        Some(vec![region.beyond(along, a[0].max(b[0]), &region.members)])
    }

    /// Puts one rectangle that holds most of the area at the left.
    fn one(&mut self, region: &mut Region, along: usize) -> Option<Vec<Region>> {
        let (whole, total) = (area(region.loose(along)), self.total_area(&region.members));
        let is_most = |&index: &usize| 4 * (total - area(self.rectangles[index])) < whole;
        let chosen = region.members.remove(region.members.iter().position(is_most)?);
        self.positions[chosen] = region.at;
        Some(vec![region.beyond(along, self.size(chosen, along)[0], &region.members)])
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use proptest::prelude::*;

    /// The condition as Steinberg states it.
    fn qualifies(rectangles: &[Pair], [u, t]: Pair) -> bool {
        let [a, b] = [0, 1].map(|side| rectangles.iter().map(|r| r[side]).max().unwrap_or(0));
        let total: i128 = rectangles.iter().copied().map(area).sum();
        a <= u
            && b <= t
            && 2 * total <= area([u, t]) - area([(2 * a - u).max(0), (2 * b - t).max(0)])
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(3000))]

        #[test]
        fn every_set_that_meets_the_condition_is_packed(
            room in prop_oneof![[1..30_i64, 1..30], [500..1300_i64, 500..1300], Just([1_000_000_000; 2])],
            percent in [5..=100_i64, 5..=100],
            shares in prop::collection::vec([0..1000_i64, 0..1000], 1..120),
        ) {
            // Keeping each one that still qualifies brings the set close to the limit.
            let mut rectangles = Vec::new();
            for share in shares {
                rectangles.push([0, 1].map(|s| 1 + room[s] * percent[s] * share[s] / 100_000));
                if !qualifies(&rectangles, room) {
                    rectangles.pop();
                }
            }
            let positions = pack(&rectangles, room).unwrap();
            let end = |i: usize, side: usize| positions[i][side] + rectangles[i][side];
            for i in 0..rectangles.len() {
                prop_assert!((0..2).all(|s| positions[i][s] >= 0 && end(i, s) <= room[s]));
                let apart = |j: usize| (0..2).any(|s| end(i, s) <= positions[j][s] || end(j, s) <= positions[i][s]);
                prop_assert!((0..i).all(apart));
            }
        }
    }

    #[test]
    fn a_set_that_cannot_fit_is_refused() {
        assert_eq!(pack(&[[6, 6], [6, 6]], [10, 10]), None);
    }
}
