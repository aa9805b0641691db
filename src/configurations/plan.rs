//! Configurations: floor plans that divide the base into containers.

use super::kinds::Kind;
use crate::blocks::Pair;
use crate::blocks::slots::Rectangle;
use crate::model::*;
use std::collections::BTreeMap;

impl Rectangle {
    pub fn base_of(size: Size) -> Self {
        Self { at: [0, 0], size: [size[X], size[Y]] }
    }

    pub fn has_area(&self) -> bool {
        self.size[X] > 0 && self.size[Y] > 0
    }

    /// What lies before and after a cut at `length` along an axis.
    pub fn split(self, axis: Axis, length: Length) -> [Self; 2] {
        let (mut first, mut second) = (self, self);
        first.size[axis] = length;
        second.at[axis] += length;
        second.size[axis] -= length;
        [first, second]
    }

    /// What is left once `corner` is taken, cut so that one part is as large as it can be.
    pub fn beside(self, corner: Pair) -> impl Iterator<Item = Self> {
        let area = |axis: Axis| crate::blocks::area(self.split(axis, corner[axis])[1].size);
        let axis = if area(X) >= area(Y) { X } else { Y };
        let [near, far] = self.split(axis, corner[axis]);
        let beside = near.split(1 - axis, corner[1 - axis])[1];
        [beside, far].into_iter().filter(Self::has_area)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    /// The gallery that it is for; none for the open strip.
    pub gallery: Option<usize>,
    /// Each with the index of the type that it takes.
    pub containers: Vec<(usize, Rectangle)>,
    /// The floor that no container covers.
    pub spare: Vec<Rectangle>,
}

impl Plan {
    /// As many containers of one type as fit the base and can be used.
    pub fn of_one_kind(index: usize, kind: &Kind, base: Size) -> Self {
        let (mut plan, mut rest) = (Self::default(), Rectangle::base_of(base));
        let size = kind.container(rest.size);
        let is_wanted = |plan: &Self| plan.containers.len() < kind.members.len();
        while rest.size[Y] >= size[Y] && is_wanted(&plan) {
            let mut row;
            [row, rest] = rest.split(Y, size[Y]);
            while row.size[X] >= size[X] && is_wanted(&plan) {
                let container;
                [container, row] = row.split(X, size[X]);
                plan.containers.push((index, container));
            }
            plan.spare.push(row);
        }
        plan.spare.push(rest);
        plan.spare.retain(Rectangle::has_area);
        plan
    }

    /// Its column of the LP: the capacity for each type that it has.
    pub fn column(&self, kinds: &[Kind]) -> Vec<(usize, f64)> {
        let mut capacities = BTreeMap::new();
        for &(kind, container) in &self.containers {
            *capacities.entry(kind).or_default() += kinds[kind].capacity(container.size);
        }
        capacities.into_iter().collect()
    }

    pub fn worth(&self, kinds: &[Kind], prices: &[f64]) -> f64 {
        let worth = |&(kind, container): &(usize, Rectangle)| {
            prices[kind] * kinds[kind].capacity(container.size)
        };
        self.containers.iter().map(worth).sum()
    }
}
