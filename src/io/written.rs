//! An instance as typed values, which are also what its JSON is written from.

use super::fittings::{AxleSpec, DoorSpec, ObstacleSpec};
use super::number::Number;
use super::rotation;
use crate::Error;
use crate::model::*;
use serde::{Serialize, Serializer};
use serde_json::ser::{CompactFormatter, Formatter};
use std::io::{self, Write};

/// What to pack, and into what. Sizes are width, depth and height, in any one unit.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Instance", optional_fields))]
pub struct InstanceSpec {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// Of the sizes, such as `cm`. Presets need it, and it tells a van from a carton.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    /// Such as `kg`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weight_unit: Option<String>,
    /// Only the `box` problem needs neither this nor `bins`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bin: Option<[f64; 3]>,
    /// Kinds of bin to choose from, in place of `bin`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    pub bins: Vec<BinSpec>,
    /// For every bin without a limit of its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_weight: Option<f64>,
    /// `none` if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rotation: Option<Rotation>,
    /// The share of its base that a box must stand on: 0 if left out, or above 0.5 and up to 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub support: Option<f64>,
    /// A top at most this far below a base counts as touching it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tolerance: Option<f64>,
    pub items: Vec<ItemSpec>,
}

/// A kind of bin.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "BinKind", optional_fields))]
pub struct BinSpec {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    pub size: [f64; 3],
    /// The most that its contents may weigh.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_weight: Option<f64>,
    /// 1 if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
    /// How many there are. If left out, any number; or for `fill`, one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub count: Option<usize>,
    /// It has no walls, and is loaded from above whatever its size.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    pub pallet: bool,
    /// At the far end of x. Without one, the bin is loaded from above.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub door: Option<DoorSpec>,
    /// The two supports that bear the cargo's weight.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub axles: Option<[AxleSpec; 2]>,
    /// The centre of mass is at most this share of the length, and of the width, from the middle.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub balance: Option<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    pub obstacles: Vec<ObstacleSpec>,
}

/// A kind of box.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Item", optional_fields))]
pub struct ItemSpec {
    pub size: [f64; 3],
    /// 1 if left out. With `fill`, "any" asks how many fit.
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<Count>"))]
    pub count: Count,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// Narrows the instance's rotation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rotation: Option<Rotation>,
    /// Which of the three listed sides may stand vertical.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vertical: Option<[bool; 3]>,
    /// Of one box.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weight: Option<f64>,
    /// The most weight that it may carry.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_load: Option<f64>,
    /// If false, nothing rests on it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stackable: Option<bool>,
    /// Of one box, for `fill`; its volume if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
    /// 1 is unloaded first. A box without a stop stays to the end.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stop: Option<u32>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    pub on_floor: bool,
    /// No more than this many of the item stand on one another.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_layers: Option<u32>,
    /// Boxes of one group share a bin.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub group: Option<String>,
    /// Boxes with different values of this never share a bin. One without goes with any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub apart: Option<String>,
    /// No bin holds more of the item.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_per_bin: Option<u32>,
    /// For `fill`: this many must go in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub least: Option<u32>,
    /// Such as an article number. It stands for a name that is left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub code: Option<String>,
    /// Words for the loader, which ask nothing of the packing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remark: Option<String>,
    /// The order that it belongs to, where each is to be packed on its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order: Option<String>,
}

/// How many boxes there are of an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(type = r#"number | "any""#))]
pub enum Count {
    Exactly(usize),
    /// As many as fit.
    Any,
}

impl Serialize for Count {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Exactly(count) => count.serialize(serializer),
            Self::Any => "any".serialize(serializer),
        }
    }
}

/// How boxes may turn; `upright` is about the vertical only.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub enum Rotation {
    None,
    Upright,
    Any,
}

impl BinSpec {
    pub fn new(size: [f64; 3]) -> Self {
        Self { size, ..Self::default() }
    }
}

impl ItemSpec {
    pub fn new(size: [f64; 3], count: usize) -> Self {
        let (name, rotation, vertical, weight, max_load, stackable, value) = Default::default();
        let (stop, on_floor, max_layers, group, apart, max_per_bin, least) = Default::default();
        let (code, remark, order) = Default::default();
        let count = Count::Exactly(count);
        Self {
            size,
            count,
            name,
            rotation,
            vertical,
            weight,
            max_load,
            stackable,
            value,
            stop,
            on_floor,
            max_layers,
            group,
            apart,
            max_per_bin,
            least,
            code,
            remark,
            order,
        }
    }
}

/// Writes whole numbers without `.0`, and one that is not finite so that the reader refuses it.
struct Figures;

impl Formatter for Figures {
    fn write_f64<W: ?Sized + Write>(&mut self, out: &mut W, value: f64) -> io::Result<()> {
        match Number(value).whole() {
            Some(whole) => self.write_i64(out, whole),
            None => CompactFormatter.write_f64(out, value),
        }
    }

    fn write_null<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(br#""NaN""#)
    }
}

impl InstanceSpec {
    fn to_json(&self) -> String {
        let mut json = serde_json::Serializer::with_formatter(Vec::new(), Figures);
        // Writing to memory cannot fail.
        let _ = self.serialize(&mut json);
        String::from_utf8(json.into_inner()).unwrap_or_default()
    }
}

impl Instance {
    /// Checks typed values as a file is checked. Each float stands for the decimal that it prints as.
    ///
    /// ```
    /// use packlab::{BinSpec, Instance, InstanceSpec, ItemSpec, Options, Rotation};
    ///
    /// let mut van = BinSpec::new([3.2, 1.7, 1.8]);
    /// van.max_weight = Some(100.0);
    /// let mut printer = ItemSpec::new([0.6, 0.4, 0.35], 9);
    /// printer.weight = Some(12.5);
    /// let mut spec = InstanceSpec::default();
    /// (spec.bins, spec.items, spec.rotation) = (vec![van], vec![printer], Some(Rotation::Upright));
    /// let instance = Instance::new(&spec)?;
    /// assert_eq!(packlab::solve(&instance, &Options::default())?.objective(), 2.0);
    /// assert_eq!(instance.spec(), spec);
    ///
    /// spec.items[0].weight = Some(f64::NAN);
    /// assert!(Instance::new(&spec).is_err());
    /// # Ok::<(), packlab::Error>(())
    /// ```
    pub fn new(spec: &InstanceSpec) -> Result<Self, Error> {
        Self::from_json(&spec.to_json())
    }

    /// Writes the instance as JSON.
    pub fn to_json(&self) -> String {
        self.spec().to_json()
    }

    /// Its values. What has its default is left out, but for the rotation and counts.
    pub fn spec(&self) -> InstanceSpec {
        let rules = &self.rules;
        InstanceSpec {
            name: self.name.clone(),
            unit: rules.length_name.map(Into::into),
            weight_unit: rules.weight_name.map(Into::into),
            bin: self.bin.filter(|_| rules.bins.is_empty()).map(|bin| self.sides(bin)),
            bins: rules.bins.iter().map(|kind| self.bin_spec(kind)).collect(),
            max_weight: self.weight(rules.max_weight),
            rotation: rotation_of(self.turns),
            support: (rules.support > whole(0)).then(|| approximate(rules.support)),
            tolerance: (rules.tolerance > 0).then(|| self.unit.number(rules.tolerance)),
            items: (0..self.items.len()).map(|index| self.item_spec(index)).collect(),
        }
    }

    fn sides(&self, size: Size) -> [f64; 3] {
        size.map(|side| self.unit.number(side))
    }

    fn weight(&self, weight: Option<Weight>) -> Option<f64> {
        weight.map(|weight| self.rules.weight_unit.number(weight))
    }

    fn bin_spec(&self, kind: &BinKind) -> BinSpec {
        let (fittings, length) = (&kind.fittings, |length| self.unit.number(length));
        let axle =
            |axle: Axle| AxleSpec::new(length(axle.at), self.rules.weight_unit.number(axle.max));
        let obstacle =
            |each: &Obstacle| ObstacleSpec::new(self.sides(each.at), self.sides(each.size));
        BinSpec {
            name: kind.name.clone(),
            size: self.sides(kind.size),
            max_weight: self.weight(kind.max_weight),
            cost: Some(self.rules.cost_unit.number(kind.cost)).filter(|&cost| cost != 1.0),
            count: kind.count,
            pallet: kind.entry == Entry::Pallet,
            door: fittings.door.map(|door| DoorSpec {
                size: door.opening.map(|sides| sides.map(length)),
                reach: door.reach.map(length),
            }),
            axles: fittings.axles.map(|axles| axles.map(axle)),
            balance: fittings.balance.map(approximate),
            obstacles: fittings.obstacles.iter().map(obstacle).collect(),
        }
    }

    fn item_spec(&self, index: usize) -> ItemSpec {
        let (item, goods) = (&self.items[index], self.rules.goods(index as u32));
        let narrowed = if item.turns == self.turns { Turns::ANY } else { item.turns };
        let own_turns = self.source.own_turns.get(index).copied().unwrap_or(narrowed);
        let [code, remark, order] =
            self.source.descriptions.get(index).cloned().unwrap_or_default();
        let label = |label: Option<Label>| self.rules.labels.get(label? as usize).cloned();
        ItemSpec {
            size: self.sides(item.size),
            count: if goods.is_unlimited { Count::Any } else { Count::Exactly(item.count) },
            name: item.name.clone(),
            rotation: rotation_of(own_turns).filter(|&own| own != Rotation::Any),
            vertical: rotation::vertical(own_turns),
            weight: self.weight(Some(goods.weight).filter(|&weight| weight > 0)),
            max_load: self.weight(goods.max_load),
            stackable: (!goods.is_stackable).then_some(false),
            value: goods.value.map(|value| approximate(self.rules.value_objective(value))),
            stop: goods.stop,
            on_floor: goods.is_on_floor,
            max_layers: goods.max_layers,
            group: label(goods.group),
            apart: label(goods.apart),
            max_per_bin: goods.max_per_bin,
            least: Some(goods.least).filter(|&least| least > 0),
            code,
            remark,
            order,
        }
    }
}

fn rotation_of(turns: Turns) -> Option<Rotation> {
    let place = rotation::ROTATIONS.iter().position(|&(_, named)| named == turns)?;
    Some([Rotation::None, Rotation::Upright, Rotation::Any][place])
}
