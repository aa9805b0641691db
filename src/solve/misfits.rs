//! Where an item may go, and why some go nowhere.

use crate::Complaint;
use crate::model::*;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hindrance {
    TooLarge,
    /// For every bin that it fits.
    TooHeavy,
}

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
        let choices =
            sizes.into_iter().map(|size| Self(vec![BinKind { max_weight, ..BinKind::new(size) }]));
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
                None
            } else if self.fitting(item).is_none() {
                Some((index, Hindrance::TooLarge))
            } else {
                let is_heavy = goods.weight > 0
                    && self.weight_limit(item).is_some_and(|limit| goods.weight > limit);
                is_heavy.then_some((index, Hindrance::TooHeavy))
            }
        };
        instance.items.iter().enumerate().filter_map(misfit).collect()
    }

    pub fn describe(&self, instance: &Instance, index: usize, hindrance: Hindrance) -> Misfit {
        let (item, unit, rules) = (&instance.items[index], instance.unit, &instance.rules);
        if hindrance == Hindrance::TooHeavy {
            let weights = [rules.goods(index as u32).weight, self.weight_limit(item).unwrap_or(0)];
            let [has, limit] = weights.map(|weight| rules.weight_unit.number(weight));
            return Misfit {
                item: index,
                excess: Excess::Weight { has, limit },
                fits_turned: false,
            };
        }
        let turns = Vec::from_iter(item.turns.sizes(item.size));
        let height = turns[0][Z];
        let stands =
            |room: &&BinKind| turns.iter().any(|&size| fits(with_side(size, Z, 0), room.size));
        let excess = match self.0.iter().filter(stands).map(|room| room.size[Z]).max() {
            Some(limit) if turns.iter().all(|size| size[Z] == height) => {
                Excess::Height { has: unit.number(height), limit: unit.number(limit) }
            }
            _ => Excess::Size,
        };
        Misfit { item: index, excess, fits_turned: self.fits_turned(item) }
    }

    fn fits_turned(&self, item: &Item) -> bool {
        self.fitting(&Item { turns: Turns::ANY, ..item.clone() }).is_some()
    }

    pub fn complaint(&self, instance: &Instance, index: usize, hindrance: Hindrance) -> Complaint {
        let (item, unit, rules) = (&instance.items[index], instance.unit, &instance.rules);
        let label = instance.item_label(index);
        if hindrance == Hindrance::TooHeavy {
            let weight = rules.show_weight(rules.goods(index as u32).weight);
            let limit = rules.show_weight(self.weight_limit(item).unwrap_or(0));
            let bin = if self.0.len() > 1 {
                "no bin that it fits may take more than"
            } else {
                "the bin may take only"
            };
            let cause = format!("weighs {weight}, but {bin} {limit}");
            let complaint = instance.complaint(index, "weight", &format!("it {cause}"));
            return Complaint { message: format!("{label} {cause}"), ..complaint };
        }
        let no_turn = "none of its allowed turns fits";
        let cause = match (&self.0[..], instance.bin.filter(|_| rules.bins.len() < 2)) {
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
        };
        let hint =
            if self.fits_turned(item) { "; it would fit if it could turn freely" } else { "" };
        let message = format!("{label}, {}, does not fit {cause}{hint}", unit.show(item.size));
        let cause = format!("it does not fit {cause}{hint}");
        Complaint { message, ..instance.complaint(index, "size", &cause) }
    }
}

fn turn_within(item: &Item, room: Size) -> Option<Size> {
    item.turns.sizes(item.size).find(|&size| fits(size, room))
}
