//! A load with stops is built stop by stop, the last one first. What is in then hides the room
//! beneath it, and the room between it and the front wall if there is a door.

use super::catalogue::Catalogue;
use crate::model::*;
use crate::search::kernel::{Room, Space, Tools, Want};
use crate::search::tuning::tour::*;
use std::cmp::Reverse;

pub struct Tour {
    /// In the order of loading.
    pub legs: Vec<Leg>,
    /// Boxes leave along this axis, on which the hold is so long.
    axis: Axis,
    length: f32,
    /// How much more a space's distance counts along that axis than along the others.
    lead: i64,
}

/// The boxes of one stop.
pub struct Leg {
    /// One bit for each bundle of the catalogue.
    pub bundles: Vec<u64>,
    /// It may fill the hold up to this volume. The rest is kept for better boxes of earlier stops.
    pub most_bulk: f32,
}

/// How far along its tour a load is.
#[derive(Default)]
pub struct Progress {
    pub leg: usize,
    /// The load's solids. Those of finished legs take in the room that they hide.
    pub outlines: Vec<Space>,
    finished: usize,
    /// How far the load spreads, as a value. It decides between loads that hold nearly the same.
    pub sprawl: u64,
}

impl Progress {
    pub fn copy(&mut self, other: &Self) {
        self.outlines.clone_from(&other.outlines);
        (self.leg, self.finished, self.sprawl) = (other.leg, other.finished, other.sprawl);
    }

    /// What is in so far belongs to no leg.
    pub fn set_out(&mut self) {
        self.finished = self.outlines.len();
    }
}

impl Tour {
    /// None if all boxes leave at the same stop.
    pub fn new(catalogue: &Catalogue, tools: &mut Tools) -> Option<Self> {
        let &Catalogue { cargo, wants, hold, .. } = catalogue;
        let stop = |want: &Want| cargo.lot(want.lot).goods.stop;
        wants.iter().any(|want| stop(want) != stop(&wants[0])).then(|| {
            let has_surplus = cargo.bulk_of(wants) > SURPLUS * hold.size.bulk();
            let axis = if hold.fittings.door.is_some() { X } else { Z };
            let lead = if has_surplus { 0 } else { tools.dice.pick(&LEADS) };
            let legs = legs(catalogue, has_surplus);
            tools.spend(legs.len() * (100 + 4 * wants.len()) + 20 * catalogue.bundles.len());
            Self { legs, axis, length: hold.size[axis] as f32, lead }
        })
    }

    /// The space to fill next, and the largest of several.
    pub fn nearest(&self, room: Room, spaces: &[Space]) -> Option<usize> {
        let turn = |space: &Space| {
            let distance = room.distance(space) + self.lead * i64::from(space.low[self.axis]);
            (distance, !space.size().bulk().to_bits())
        };
        (0..spaces.len()).min_by_key(|&index| turn(&spaces[index]))
    }

    /// What a bundle of this value adds to [`Progress::sprawl`].
    pub fn sprawl(&self, space: &Space, value: u64) -> u64 {
        let middle = (space.low[self.axis] as f32 + space.high[self.axis] as f32) / 2.0;
        (SPRAWL * value as f32 * middle / self.length) as u64
    }

    pub fn is_on_last_leg(&self, progress: &Progress) -> bool {
        progress.leg + 1 == self.legs.len()
    }

    /// Goes on to the next leg, and gives the room that the last one has taken or hidden.
    pub fn advance<'a>(&self, progress: &'a mut Progress) -> &'a [Space] {
        let first = std::mem::replace(&mut progress.finished, progress.outlines.len());
        for outline in &mut progress.outlines[first..] {
            outline.low = outline.low.with(Z, 0).with(self.axis, 0);
        }
        progress.leg += 1;
        &progress.outlines[first..]
    }
}

fn legs(catalogue: &Catalogue, has_surplus: bool) -> Vec<Leg> {
    let &Catalogue { cargo, wants, hold, ref bundles, .. } = catalogue;
    let turn = |want: &Want| Reverse(cargo.lot(want.lot).goods.leaves_at());
    let gives = |want: &Want| want.value / cargo.lot(want.lot).bulk();
    let mut sorted = wants.to_vec();
    sorted.order_by_key(turn);
    let (mut legs, mut turns, mut to_come) = (Vec::new(), Vec::new(), &sorted[..]);
    for own in sorted.chunk_by(|a, b| turn(a) == turn(b)) {
        to_come = &to_come[own.len()..];
        let best = own.iter().map(gives).fold(0.0, f32::max);
        let is_better = |want: &&Want| has_surplus && gives(want) > CLEARLY_BETTER * best;
        let kept = cargo.bulk_of(&Vec::from_iter(to_come.iter().filter(is_better).copied()));
        let most_bulk = if kept > 0.0 { USUAL_FILL * hold.size.bulk() - kept } else { f32::MAX };
        legs.push(Leg { bundles: vec![0; bundles.len().div_ceil(64)], most_bulk });
        turns.push(turn(&own[0]));
    }
    for (index, bundle) in bundles.iter().enumerate() {
        let own = turn(&wants[catalogue.needs(bundle)[0].want as usize]);
        legs[turns.partition_point(|&other| other < own)].bundles[index / 64] |= 1 << (index % 64);
    }
    legs
}
