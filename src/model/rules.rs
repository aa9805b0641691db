//! What a real load asks for beyond geometry. This is data only: the verifier and the search each
//! have their own code for what it means.

use super::{
    Axis, Container, Entry, Fittings, Fraction, Length, Piece, Placement, Size, Unit, fraction,
};

/// A weight in whole steps of [`Rules::weight_unit`]. The sum over all boxes cannot overflow.
pub type Weight = i64;
/// A cost in whole steps of [`Rules::cost_unit`].
pub type Cost = i64;
/// A value in whole steps of [`Rules::value_unit`]. The sum over all boxes cannot overflow.
pub type Value = i128;
/// An index into [`Rules::labels`].
pub type Label = u32;

/// A kind of bin, and how many there are of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BinKind {
    pub name: Option<String>,
    pub size: Size,
    /// The most that its contents may weigh.
    pub max_weight: Option<Weight>,
    pub cost: Cost,
    /// None if there are as many as needed.
    pub count: Option<usize>,
    /// It is [`Entry::End`] exactly if there is a door.
    pub entry: Entry,
    pub fittings: Fittings,
}

impl BinKind {
    /// With a cost of one step, and no limits.
    pub fn new(size: Size) -> Self {
        let entry = Entry::of(size, Unit::default(), None);
        let fittings = Fittings::default();
        Self { name: None, size, max_weight: None, cost: 1, count: None, entry, fittings }
    }
}

/// What one box of an item is like, apart from its shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Goods {
    pub weight: Weight,
    /// The most weight that may bear on it.
    pub max_load: Option<Weight>,
    /// Whether anything may rest on it.
    pub is_stackable: bool,
    /// None if it is worth its volume.
    pub value: Option<Value>,
    /// Its count is "any": as many as fit.
    pub is_unlimited: bool,
    /// 1 is unloaded first; None stays to the end. No box of a later stop is anywhere above it, or
    /// between it and the door.
    pub stop: Option<u32>,
    pub is_on_floor: bool,
    /// The longest chain of boxes of this item in which each rests on the one before. At least 1.
    pub max_layers: Option<u32>,
    /// All boxes of a group that are packed share one bin.
    pub group: Option<Label>,
    /// Boxes with different labels never share a bin. One without goes with any.
    pub apart: Option<Label>,
    /// No bin holds more of this item. At least 1.
    pub max_per_bin: Option<u32>,
    /// For `fill`: this many of the item must go in.
    pub least: u32,
}

impl Goods {
    pub const PLAIN: Self = Self {
        weight: 0,
        max_load: None,
        is_stackable: true,
        value: None,
        is_unlimited: false,
        stop: None,
        is_on_floor: false,
        max_layers: None,
        group: None,
        apart: None,
        max_per_bin: None,
        least: 0,
    };

    pub fn limits_stacking(&self) -> bool {
        self.max_load.is_some() || !self.is_stackable || self.max_layers.is_some()
    }

    /// Whether it limits where in a bin its boxes go, beyond how they are stacked.
    pub fn limits_places(&self) -> bool {
        self.stop.is_some() || self.is_on_floor
    }

    /// Whether it limits which boxes share a bin.
    pub fn limits_company(&self) -> bool {
        self.group.is_some() || self.apart.is_some() || self.max_per_bin.is_some()
    }

    /// Its turn to be unloaded.
    pub fn leaves_at(&self) -> u32 {
        self.stop.unwrap_or(u32::MAX)
    }
}

/// The default asks for nothing. A box *rests on* another if their footprints share some area, and
/// the other's top is level with its base or at most `tolerance` below. It rests on an obstacle alike.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rules {
    /// Empty if the instance has one plain bin, or none.
    pub bins: Vec<BinKind>,
    /// For every container whose kind has no limit of its own.
    pub max_weight: Option<Weight>,
    /// The share of its base that a box off the floor must have on the boxes that it rests on.
    pub support: Fraction,
    pub tolerance: Length,
    /// By item; empty if all are plain.
    pub goods: Vec<Goods>,
    /// The names that groups and `apart` have, each once.
    pub labels: Vec<String>,
    pub weight_unit: Unit,
    pub cost_unit: Unit,
    pub value_unit: Unit,
    /// The steps of value in a step of volume are 10 to this power.
    pub volume_to_value: u32,
    /// The symbols of the units, such as `cm` and `kg`, where the input names them.
    pub length_name: Option<&'static str>,
    pub weight_name: Option<&'static str>,
}

impl Rules {
    pub fn goods(&self, item: u32) -> &Goods {
        self.goods.get(item as usize).unwrap_or(&Goods::PLAIN)
    }

    pub fn weight(&self, piece: &Piece) -> Weight {
        self.goods(piece.item).weight
    }

    pub fn total_weight<'a>(&self, pieces: impl IntoIterator<Item = &'a Piece>) -> Weight {
        pieces.into_iter().map(|piece| self.weight(piece)).sum()
    }

    /// The boxes' weights times the sums of their two ends along `axis`: twice their moment.
    pub fn double_moment(&self, container: &Container, axis: Axis) -> i128 {
        let moment = |placed: &Placement| {
            i128::from(self.weight(&placed.piece)) * i128::from(placed.at[axis] + placed.end(axis))
        };
        container.boxes.iter().map(moment).sum()
    }

    pub fn value(&self, piece: &Piece) -> Value {
        let by_volume = || piece.volume() * 10_i128.pow(self.volume_to_value);
        self.goods(piece.item).value.unwrap_or_else(by_volume)
    }

    /// The most that the contents of a container of this kind may weigh.
    pub fn weight_limit(&self, kind: usize) -> Option<Weight> {
        self.bins.get(kind).and_then(|bin| bin.max_weight).or(self.max_weight)
    }

    pub fn fittings(&self, kind: usize) -> &Fittings {
        self.bins.get(kind).map_or(Fittings::NONE, |bin| &bin.fittings)
    }

    pub fn has_weights(&self) -> bool {
        self.goods.iter().any(|goods| goods.weight > 0)
    }

    /// A weight as people write it.
    pub fn show_weight(&self, weight: Weight) -> String {
        let name = self.weight_name.map(|name| format!(" {name}")).unwrap_or_default();
        format!("{}{name}", self.weight_unit.number(weight))
    }

    pub fn limits_stacking(&self) -> bool {
        self.goods.iter().any(Goods::limits_stacking)
    }

    /// Whether every box must be on the floor or rest on another, and come after those that it
    /// rests on.
    pub fn forbids_floating(&self) -> bool {
        self.support > Fraction::ZERO || self.limits_stacking()
    }

    /// Whether some rule limits where in a container a box may go.
    pub fn binds_places(&self) -> bool {
        self.forbids_floating()
            || self.goods.iter().any(Goods::limits_places)
            || self.bins.iter().any(|kind| !kind.fittings.is_bare())
    }

    /// A sum of costs as an objective.
    pub fn cost_objective(&self, cost: i128) -> Fraction {
        fraction(cost, self.cost_unit.steps())
    }

    /// A sum of values as an objective.
    pub fn value_objective(&self, value: Value) -> Fraction {
        fraction(value, self.value_unit.steps())
    }
}
