//! What keeps a box out of a kind of bin.

use crate::model::*;
use crate::verify::{has_a_place, passes};

/// In the order in which they are looked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hindrance {
    TooLarge,
    TooHeavy,
    Door,
    Obstacles,
    Axles,
    Balance,
    Group,
}

impl Hindrance {
    /// For a box on its own. None if it may well go in.
    pub fn of(item: &Item, goods: &Goods, kind: &BinKind) -> Option<Self> {
        let sizes = item.turns.sizes(item.size).filter(|&size| fits(size, kind.size));
        let Fittings { door, axles, balance, ref obstacles } = kind.fittings;
        let is_clear = |size: Size| {
            let tops = obstacles.iter().map(|each| each.end(Z)).filter(|_| !goods.is_on_floor);
            let mut heights = [0].into_iter().chain(tops).filter(|z| z + size[Z] <= kind.size[Z]);
            heights.any(|z| has_a_place(size, 0, z, kind.size, &kind.fittings))
        };
        let is_kept_out_by = |fittings: Fittings| {
            !fittings.is_bare()
                && !sizes
                    .clone()
                    .any(|size| has_a_place(size, goods.weight, 0, kind.size, &fittings))
        };
        Some(if sizes.clone().next().is_none() {
            Self::TooLarge
        } else if kind.max_weight.is_some_and(|limit| goods.weight > limit) {
            Self::TooHeavy
        } else if !passes(item, door) {
            Self::Door
        } else if !obstacles.is_empty() && !sizes.clone().any(is_clear) {
            Self::Obstacles
        } else if is_kept_out_by(Fittings { axles, ..Fittings::default() }) {
            Self::Axles
        } else if is_kept_out_by(Fittings { axles, balance, ..Fittings::default() }) {
            Self::Balance
        } else {
            return None;
        })
    }

    /// The likeliest, for a box that the search found no place for.
    pub fn suspected(goods: &Goods, kinds: &[BinKind]) -> Self {
        let has = |rule: fn(&Fittings) -> bool| {
            goods.weight > 0 && kinds.iter().any(|kind| rule(&kind.fittings))
        };
        if goods.group.is_some() {
            Self::Group
        } else if has(|fittings| fittings.balance.is_some()) {
            Self::Balance
        } else if has(|fittings| fittings.axles.is_some()) {
            Self::Axles
        } else {
            Self::Obstacles
        }
    }

    /// As a result gives it.
    pub fn reason(self) -> &'static str {
        match self {
            Self::TooLarge => "too large",
            Self::TooHeavy => "too heavy",
            Self::Door => "door",
            Self::Obstacles => "obstacles",
            Self::Axles => "axles",
            Self::Balance => "balance",
            Self::Group => "group",
        }
    }
}
