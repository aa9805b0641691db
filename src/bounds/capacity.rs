//! What one bin can hold of a real load.

use super::copies::{most_by_shape, most_in_a_layer};
use super::lots::Lot;
use super::reasons::*;
use super::rows::usable;
use crate::model::*;

pub struct Capacity {
    /// The part of the bin that rows of the boxes can reach.
    pub room: Size,
    /// Its own limit.
    pub weight: Option<i128>,
    /// What the boxes on its floor can pass down, if each has a limit.
    pub bearing: Option<i128>,
    /// What its two axles bear together.
    pub axles: Option<i128>,
    /// No less than the volume that obstacles leave.
    pub free_volume: Volume,
    /// No less than the floor that boxes can stand on.
    pub free_floor: i128,
    /// How high a bin's only lot can be stacked, if it has a limit.
    ceiling: Option<Length>,
    size: Size,
}

/// Something of which each box needs its part, and a bin has only so much.
pub struct Resource {
    pub reason: &'static str,
    pub need: fn(&Lot) -> i128,
    /// None if there is no limit.
    pub offer: fn(&Capacity) -> Option<i128>,
}

impl Resource {
    pub fn needed<'a>(&self, lots: impl IntoIterator<Item = &'a Lot>) -> i128 {
        lots.into_iter().map(|lot| lot.count() * (self.need)(lot)).sum()
    }
}

/// All but the plain volume, the simpler argument first.
pub fn resources(lots: &[Lot], bins: &[BinKind]) -> Vec<Resource> {
    let resource = |reason, need, offer| Resource { reason, need, offer };
    let bulk: fn(&Lot) -> i128 = |lot| lot.kind.volume();
    let weight: fn(&Lot) -> i128 = |lot| lot.weight.into();
    let roof: fn(&Lot) -> i128 = |lot| i128::from(lot.claims_floor) * lot.least_base();
    let foot: fn(&Lot) -> i128 = |lot| i128::from(lot.is_on_floor) * lot.least_base();
    let mut all = vec![
        Resource { reason: ROWS, need: bulk, offer: |each| Some(volume(each.room)) },
        resource(WEIGHT, weight, |each| each.weight),
        resource(FLOOR, roof, |each| Some(base_area(each.room))),
        resource(BEARING, weight, |each| each.bearing),
    ];
    if bins.iter().any(|bin| !bin.fittings.obstacles.is_empty()) {
        all.push(resource(OBSTACLES, bulk, |each| Some(each.free_volume)));
    }
    if bins.iter().any(|bin| bin.fittings.axles.is_some()) {
        all.push(resource(AXLES, weight, |each| each.axles));
    }
    if lots.iter().any(|lot| lot.is_on_floor) {
        all.push(resource(ON_FLOOR, foot, |each| Some(each.free_floor)));
    }
    all
}

impl Capacity {
    /// For the lots that are [`within`](Lot::within) the bin.
    pub fn new(lots: &[Lot], bin: &BinKind) -> Self {
        let kinds: Vec<_> = lots.iter().map(|lot| lot.kind).collect();
        let room = AXES.map(|axis| usable(&kinds, axis, bin.size[axis]));
        let on_floor = |lot: &Lot| {
            let bearing = i128::from(lot.bearing?);
            Some(match lots.len() {
                1 => bearing * most_in_a_layer(lot.kind, bin.size),
                _ => bearing * base_area(room) / lot.least_base(),
            })
        };
        let Fittings { axles, obstacles, .. } = &bin.fittings;
        let free_below = |top: Length| volume(with_side(bin.size, Z, top)) - taken(obstacles, top);
        Self {
            room,
            weight: bin.max_weight.map(i128::from),
            bearing: lots
                .iter()
                .map(on_floor)
                .try_fold(0, |most: i128, each| Some(most.max(each?))),
            axles: axles.map(|[first, second]| i128::from(first.max) + i128::from(second.max)),
            free_volume: free_below(bin.size[Z]),
            free_floor: free_below(1).min(base_area(room)),
            ceiling: if let [only] = lots { only.tallest_stack } else { None },
            size: bin.size,
        }
    }

    pub fn most_weight(&self) -> Option<i128> {
        [self.weight, self.bearing, self.axles].into_iter().flatten().min()
    }

    /// The most boxes of one lot, however many there are.
    pub fn most_copies(&self, lot: &Lot) -> i128 {
        self.limit_on_copies(lot).0
    }

    /// The same, with its reason.
    pub fn limit_on_copies(&self, lot: &Lot) -> (i128, &'static str) {
        let in_a_layer = || most_in_a_layer(lot.kind, self.size);
        let below =
            |top: Length| most_by_shape(lot.kind, with_side(self.size, Z, top.min(self.size[Z])));
        let limits = [
            (self.most_weight().and_then(|most| most.checked_div(lot.weight.into())), COPIES),
            (lot.claims_floor.then(in_a_layer), COPIES),
            (Some(self.free_volume / lot.kind.volume()), OBSTACLES),
            (
                lot.is_on_floor.then(|| in_a_layer().min(self.free_floor / lot.least_base())),
                ON_FLOOR,
            ),
            (self.ceiling.map(below), LAYERS),
            (lot.max_per_bin.map(i128::from), PER_BIN),
        ];
        limits.into_iter().fold((below(self.size[Z]), COPIES), |least, (limit, reason)| {
            limit.filter(|&limit| limit < least.0).map_or(least, |limit| (limit, reason))
        })
    }
}

/// No more than the volume that obstacles take below a height: of each, what it shares with no earlier one.
fn taken(obstacles: &[Obstacle], top: Length) -> Volume {
    let shared = |a: &Obstacle, b: &Obstacle| {
        let end = with_side([Length::MAX; 3], Z, top);
        volume(AXES.map(|n| (a.end(n).min(b.end(n)).min(end[n]) - a.at[n].max(b.at[n])).max(0)))
    };
    let own = |(index, each): (usize, &Obstacle)| {
        let with_earlier: Volume = obstacles[..index].iter().map(|other| shared(each, other)).sum();
        (shared(each, each) - with_earlier).max(0)
    };
    obstacles.iter().enumerate().map(own).sum()
}
