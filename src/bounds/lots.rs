//! The boxes of a real load, with what the bounds may assume of them.

use super::{Kind, OPEN};
use crate::model::*;

/// The boxes of one item.
#[derive(Clone, Copy)]
pub struct Lot {
    pub kind: Kind,
    /// With every turn that it is allowed, since it may pass a door in one that fits no bin.
    in_any_turn: Kind,
    pub weight: Weight,
    /// Of one box.
    pub value: Value,
    /// The weight that one box can pass to the floor, its own included.
    pub bearing: Option<Weight>,
    /// How high its boxes reach in a bin that has nothing else to stand on.
    pub tallest_stack: Option<Length>,
    /// No other box of which this holds can be above or below it.
    pub claims_floor: bool,
    is_fully_supported: bool,
    pub is_on_floor: bool,
    pub max_per_bin: Option<u32>,
    pub apart: Option<Label>,
}

impl Lot {
    pub fn count(&self) -> i128 {
        self.kind.count.into()
    }

    pub fn total_weight(&self) -> i128 {
        self.count() * i128::from(self.weight)
    }

    /// As it is in one bin. None if it is too large, too heavy, or cannot pass the door.
    pub fn within(&self, bin: &BinKind) -> Option<Self> {
        let kind = self.kind.within(bin.size)?;
        if let Some([width, height]) = bin.fittings.door.and_then(|door| door.opening) {
            self.in_any_turn.within([OPEN, width, height])?;
        }
        let is_light = bin.max_weight.is_none_or(|limit| self.weight <= limit);
        is_light.then(|| Self { kind, ..self.among(&bin.fittings.obstacles) })
    }

    /// An obstacle bears any weight, and can hold one box over another. One that stands on the
    /// floor has nothing under it, so it can do that only with a box that sticks out.
    pub fn among(self, obstacles: &[Obstacle]) -> Self {
        if obstacles.is_empty() {
            return self;
        }
        let are_columns = self.is_fully_supported && obstacles.iter().all(|each| each.at[Z] == 0);
        Self { claims_floor: self.claims_floor && are_columns, ..self.among_others() }
    }

    /// For a bound on a part of the load, whose boxes may stand on those of the rest.
    pub fn among_others(self) -> Self {
        Self { bearing: None, tallest_stack: None, ..self }
    }

    pub fn least_base(&self) -> i128 {
        self.kind.sizes().map(base_area).min().unwrap_or(1)
    }
}

pub fn lots(pieces: &[Piece], rules: &Rules) -> Vec<Lot> {
    let mut sorted: Vec<_> = pieces.iter().collect();
    sorted.order_by_key(|piece| piece.item);
    let rows = sorted.chunk_by(|a, b| a.item == b.item);
    lots_of(rows.map(|row| (*row[0], row.len() as u32)).collect(), rules)
}

/// From one piece of each item, and their numbers.
pub fn lots_of(rows: Vec<(Piece, u32)>, rules: &Rules) -> Vec<Lot> {
    // Under full support, a box above another bears on it, if only through others.
    let is_fully_supported = rules.support == whole(1);
    let are_columns =
        is_fully_supported || rows.iter().all(|(piece, _)| !rules.goods(piece.item).is_stackable);
    let lot = |(piece, count): (Piece, u32)| {
        let goods = rules.goods(piece.item);
        let Goods { weight, max_load, is_stackable, is_on_floor, max_per_bin, apart, .. } = *goods;
        let kind = Kind::of(&piece, [OPEN; 3]).with_count(count);
        let stack = |layers: u32| {
            let tallest = kind.sizes().map(|size| size[Z]).max().unwrap_or(0);
            (tallest + rules.tolerance).saturating_mul(layers.into()) - rules.tolerance
        };
        Lot {
            kind,
            in_any_turn: kind,
            weight,
            value: rules.value(&piece),
            bearing: if is_stackable { max_load.map(|load| load + weight) } else { Some(weight) },
            tallest_stack: goods.max_layers.map(stack),
            claims_floor: are_columns && !is_stackable,
            is_fully_supported,
            is_on_floor,
            max_per_bin,
            apart,
        }
    };
    rows.into_iter().map(lot).collect()
}

/// The lots of each label of `apart`, if there are several labels. No bin serves two of these.
pub fn kept_apart(lots: &[Lot]) -> Vec<Vec<Lot>> {
    let mut labelled = Vec::from_iter(lots.iter().filter(|lot| lot.apart.is_some()));
    let has_others = labelled.len() < lots.len();
    labelled.order_by_key(|lot| lot.apart);
    let alone =
        |lot: &&Lot| Lot { apart: None, ..if has_others { lot.among_others() } else { **lot } };
    let parts = labelled.chunk_by(|a, b| a.apart == b.apart);
    let parts = Vec::from_iter(parts.map(|part| part.iter().map(alone).collect()));
    if parts.len() > 1 { parts } else { Vec::new() }
}

/// The lots with only what may be assumed of them in every one of the bins.
pub fn in_any_of(lots: &[Lot], bins: &[BinKind]) -> Vec<Lot> {
    let obstacles = Vec::from_iter(bins.iter().flat_map(|bin| bin.fittings.obstacles.clone()));
    lots.iter().map(|lot| lot.among(&obstacles)).collect()
}
