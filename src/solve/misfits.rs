//! Where an item may go, and why some go nowhere.

use super::hindrance::Hindrance;
use crate::Complaint;
use crate::model::*;
use crate::spelling::quoted;
use serde::Serialize;

/// An item that fits no bin, with the figures that say why, in the instance's units.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Misfit {
    /// An index into the instance's items.
    pub item: usize,
    #[serde(flatten)]
    pub excess: Excess,
    /// It is too large or too tall only because it may not turn freely.
    pub fits_turned: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "reason")]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub enum Excess {
    #[serde(rename = "too large")]
    Size,
    /// Of an item that has the same height in every turn, against the highest bin that it stands in.
    #[serde(rename = "too tall")]
    Height { has: f64, limit: f64 },
    #[serde(rename = "too heavy")]
    Weight { has: f64, limit: f64 },
    /// It passes no opening.
    #[serde(rename = "door")]
    Door,
    #[serde(rename = "obstacles")]
    Obstacles,
    /// On its own it overloads an axle, wherever it stands.
    #[serde(rename = "axles")]
    Axles,
    #[serde(rename = "balance")]
    Balance,
    /// Its group is too large or too heavy for one bin.
    #[serde(rename = "group")]
    Group,
}

/// The kinds of bin in stock, with any free side as long as can be.
pub struct Rooms(Vec<BinKind>);

impl Rooms {
    pub fn new(instance: &Instance, problem: Problem, open: Axis) -> Self {
        let bin = instance.bin.unwrap_or_default();
        let stretched = |axis| with_side(bin, axis, MAX_SIDE);
        let sizes = match problem {
            Problem::Bins | Problem::Fill => {
                let kinds = instance.kinds(problem);
                let in_stock: Vec<_> =
                    kinds.iter().filter(|kind| kind.count != Some(0)).cloned().collect();
                return Self(if in_stock.is_empty() { kinds } else { in_stock });
            }
            Problem::Strip => vec![stretched(open)],
            Problem::AnyAxis => vec![bin, stretched(Z), stretched(Y), stretched(X)],
            Problem::Box => vec![[MAX_SIDE; 3]],
        };
        let max_weight = instance.rules.weight_limit(0);
        let room = |size| BinKind {
            max_weight,
            fittings: instance.rules.fittings(0).clone(),
            ..BinKind::new(size)
        };
        let choices = sizes.into_iter().map(|size| Self(vec![room(size)]));
        choices.min_by_key(|rooms| rooms.misfits(instance).len()).unwrap_or(Self(Vec::new()))
    }

    /// The first allowed turn that fits the first room that has one.
    pub fn fitting(&self, item: &Item) -> Option<Size> {
        self.0.iter().find_map(|room| turn_within(item, room.size))
    }

    /// The greatest weight limit among the rooms that an item fits; None if one has no limit.
    fn weight_limit(&self, item: &Item) -> Option<Weight> {
        let mut fitted = self.0.iter().filter(|room| turn_within(item, room.size).is_some());
        fitted.try_fold(0, |most, room| Some(room.max_weight?.max(most)))
    }

    pub fn misfits(&self, instance: &Instance) -> Vec<(usize, Hindrance)> {
        let misfit = |(index, item): (usize, &Item)| {
            let goods = instance.rules.goods(index as u32);
            if item.count == 0 && !goods.is_unlimited {
                return None;
            }
            // The bin in which it gets furthest tells most.
            let mut hindrances = self.0.iter().map(|room| Hindrance::of(item, goods, room));
            let furthest =
                hindrances.try_fold(Hindrance::TooLarge, |most, each| Some(each?.max(most)));
            Some((index, furthest?))
        };
        instance.items.iter().enumerate().filter_map(misfit).collect()
    }

    /// The items of the groups that have more volume or weight than one bin takes, even without
    /// the `misfits`.
    pub fn oversized_groups(
        &self,
        instance: &Instance,
        misfits: &[(usize, Hindrance)],
    ) -> Vec<(usize, Hindrance)> {
        let rules = &instance.rules;
        let members = rules.goods.iter().enumerate().filter_map(|(index, goods)| {
            let is_in = instance.items[index].count > 0
                && misfits.binary_search_by_key(&index, |each| each.0).is_err();
            Some((index, goods.group.filter(|_| is_in)? as usize))
        });
        let mut needs: Vec<(Volume, Weight)> = vec![(0, 0); rules.labels.len()];
        for (index, group) in members.clone() {
            let Item { size, count, .. } = instance.items[index];
            needs[group].0 += volume(size) * count as Volume;
            needs[group].1 += rules.goods[index].weight * count as Weight;
        }
        let is_taken = |(bulk, weight)| {
            self.0.iter().any(|room| {
                bulk <= volume(room.size) && room.max_weight.is_none_or(|most| weight <= most)
            })
        };
        members
            .filter(|&(_, group)| !is_taken(needs[group]))
            .map(|(index, _)| (index, Hindrance::Group))
            .collect()
    }

    pub fn describe(&self, instance: &Instance, index: usize, hindrance: Hindrance) -> Misfit {
        let (item, unit, rules) = (&instance.items[index], instance.unit, &instance.rules);
        let excess = match hindrance {
            Hindrance::TooLarge => self.excess_of_size(item, unit),
            Hindrance::TooHeavy => {
                let weights =
                    [rules.goods(index as u32).weight, self.weight_limit(item).unwrap_or(0)];
                let [has, limit] = weights.map(|weight| rules.weight_unit.number(weight));
                Excess::Weight { has, limit }
            }
            Hindrance::Door => Excess::Door,
            Hindrance::Obstacles => Excess::Obstacles,
            Hindrance::Axles => Excess::Axles,
            Hindrance::Balance => Excess::Balance,
            Hindrance::Group => Excess::Group,
        };
        Misfit { item: index, excess, fits_turned: self.fits_turned(item, hindrance) }
    }

    fn excess_of_size(&self, item: &Item, unit: Unit) -> Excess {
        let turns = Vec::from_iter(item.turns.sizes(item.size));
        let height = turns[0][Z];
        let stands =
            |room: &&BinKind| turns.iter().any(|&size| fits(with_side(size, Z, 0), room.size));
        match self.0.iter().filter(stands).map(|room| room.size[Z]).max() {
            Some(limit) if turns.iter().all(|size| size[Z] == height) => {
                Excess::Height { has: unit.number(height), limit: unit.number(limit) }
            }
            _ => Excess::Size,
        }
    }

    /// Whether its shape would not keep it out if it could turn freely.
    fn fits_turned(&self, item: &Item, hindrance: Hindrance) -> bool {
        let free = &Item { turns: Turns::ANY, ..item.clone() };
        matches!(hindrance, Hindrance::TooLarge | Hindrance::Door | Hindrance::Obstacles)
            && self.0.iter().any(|room| Hindrance::of(free, &Goods::PLAIN, room).is_none())
            && item.turns != Turns::ANY
    }

    pub fn complaint(&self, instance: &Instance, index: usize, hindrance: Hindrance) -> Complaint {
        let (item, unit, rules) = (&instance.items[index], instance.unit, &instance.rules);
        let goods = rules.goods(index as u32);
        let weight = rules.show_weight(goods.weight);
        let (field, cause) = match hindrance {
            Hindrance::TooLarge => {
                ("size", format!("does not fit {}", self.too_small(instance, item)))
            }
            Hindrance::TooHeavy => {
                let limit = rules.show_weight(self.weight_limit(item).unwrap_or(0));
                let bin = if self.0.len() > 1 {
                    "no bin that it fits may take more than"
                } else {
                    "the bin may take only"
                };
                ("weight", format!("weighs {weight}, but {bin} {limit}"))
            }
            Hindrance::Door => {
                let only = self.0.first().filter(|_| self.0.len() == 1);
                let door = match only.and_then(|room| room.fittings.door?.opening) {
                    Some([width, height]) => format!(
                        "the door, {} wide and {} high,",
                        unit.number(width),
                        unit.number(height)
                    ),
                    None => "the door of any bin that it fits".into(),
                };
                ("size", format!("does not pass {door} in an allowed turn"))
            }
            Hindrance::Obstacles => ("size", "has no room among the obstacles".into()),
            Hindrance::Axles => (
                "weight",
                format!(
                    "weighs {weight}, and on its own overloads one of the axles wherever it stands"
                ),
            ),
            Hindrance::Balance => (
                "weight",
                "has no place, on its own, that keeps both the balance and the other limits".into(),
            ),
            Hindrance::Group => {
                let name = quoted(&rules.labels[goods.group.unwrap_or(0) as usize]);
                (
                    "group",
                    format!("is in the group {name}, which is too large or too heavy for one bin"),
                )
            }
        };
        let hint = if self.fits_turned(item, hindrance) {
            "; it would fit if it could turn freely"
        } else {
            ""
        };
        let size =
            if field == "size" { format!(", {},", unit.show(item.size)) } else { String::new() };
        let message = format!("{}{size} {cause}{hint}", instance.item_label(index));
        Complaint { message, ..instance.complaint(index, field, &format!("it {cause}{hint}")) }
    }

    /// The bins, and why the item does not fit them.
    fn too_small(&self, instance: &Instance, item: &Item) -> String {
        let (unit, rules) = (instance.unit, &instance.rules);
        let no_turn = "none of its allowed turns fits";
        match (&self.0[..], instance.bin.filter(|_| rules.bins.len() < 2)) {
            ([room], Some(bin)) => {
                match AXES.into_iter().find(|&axis| item.size[axis] > room.size[axis]) {
                    Some(axis) if item.turns == Turns::NONE => {
                        let (side, limit) =
                            (unit.number(item.size[axis]), unit.number(room.size[axis]));
                        format!(
                            "the bin {}: its {} {side} is more than {limit}",
                            unit.show(bin),
                            SIDE_NAMES[axis]
                        )
                    }
                    _ => format!("the bin {}: {no_turn}", unit.show(bin)),
                }
            }
            _ => format!("any of the bins: {no_turn}"),
        }
    }
}

fn turn_within(item: &Item, room: Size) -> Option<Size> {
    item.turns.sizes(item.size).find(|&size| fits(size, room))
}
