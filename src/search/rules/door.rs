//! The boxes have an order in which each passes the others, and is within reach.
//!
//! A box goes in after those beneath it, after those between it and the front wall, and after those
//! in its lane that end more than the reach before it. No candidate may close a ring of such needs.
//! A block is loaded slice by slice from the front, so what must follow a slice is, of each block,
//! everything from some slice on.

use super::rule::{Opening, Rule};
use crate::model::*;
use crate::search::kernel::{Candidate, Cargo, Space, Tools};

#[derive(Clone, Default)]
pub struct Doorway {
    is_there: bool,
    reach: Option<i32>,
    /// The candidate's parts so far. They are numbered on from those that are in.
    own: Vec<Part>,
    /// By part, where the slices start that must follow; `i32::MAX` if none must.
    following: Vec<i32>,
    /// The parts for which that has changed, in turn.
    changed: Vec<usize>,
}

#[derive(Clone, Copy)]
pub struct Part {
    space: Space,
    /// The length of a slice.
    slice: i32,
    /// No part up to this one ends later.
    furthest: i32,
}

type Parts = Vec<Part>;

impl Rule for Doorway {
    type Ledger = Parts;

    fn new(rules: &Rules, _: &Cargo) -> Option<Self> {
        rules.bins.iter().any(|bin| bin.fittings.door.is_some()).then(Self::default)
    }

    fn open(&mut self, Opening { hold, .. }: &Opening) -> Parts {
        let reach = hold.fittings.door.and_then(|door| door.reach);
        self.is_there = hold.fittings.door.is_some();
        self.reach = reach.filter(|&reach| reach < hold.size[X].into()).map(|reach| reach as i32);
        Parts::default()
    }

    fn admit(&mut self, candidate: &mut Candidate, parts: &Parts, tools: &mut Tools) -> bool {
        self.own.clear();
        self.parts_of(candidate).all(|(space, slice)| {
            self.own.push(Part { space, slice, furthest: i32::MAX });
            !self.closes_a_ring(parts, tools)
        })
    }

    fn record(&mut self, candidate: &Candidate, parts: &mut Parts, _: &mut Tools) {
        for (space, slice) in self.parts_of(candidate) {
            let furthest = parts.last().map_or(0, |last| last.furthest).max(space.high[X]);
            parts.push(Part { space, slice, furthest });
        }
    }
}

impl Doorway {
    /// Each with the length of its slices. The blocks of a bundle form no ring among themselves, so
    /// without a reach it is quicker to let them go in as one.
    fn parts_of<'a>(
        &self,
        candidate: &Candidate<'a>,
    ) -> impl Iterator<Item = (Space, i32)> + use<'a> {
        let is_one = self.reach.is_none() && candidate.parts.len() > 1;
        let whole = is_one.then_some((candidate.space, candidate.space.size()[X]));
        let count = if is_one { 1 } else { usize::MAX };
        (candidate.blocks().take(if self.is_there { count } else { 0 }))
            .map(move |block| whole.unwrap_or((block.space, block.shape[X])))
    }

    /// Whether some slice of the newest part would have to follow itself.
    fn closes_a_ring(&mut self, parts: &[Part], tools: &mut Tools) -> bool {
        let Self { reach, own, following, changed, .. } = self;
        let newest = parts.len() + own.len() - 1;
        let part = |index: usize| parts.get(index).unwrap_or_else(|| &own[index - parts.len()]);
        following.resize(following.len().max(newest + 1), i32::MAX);
        let Part { space, slice, .. } = *part(newest);
        let (mut start, mut done, mut is_ring) = (space.high[X], 0, false);
        while start > space.low[X] && !is_ring {
            start -= slice;
            following[newest] = start;
            changed.push(newest);
            while !is_ring && let Some(&index) = changed.get(done) {
                let (first, from) = (part(index), following[index]);
                // Only what ends later can have to follow.
                let skipped = parts.partition_point(|other| other.furthest <= from);
                for other in (skipped..=newest).filter(|&other| other != index) {
                    let Some(after) = first.leads(from, part(other), *reach) else { continue };
                    is_ring |= other == newest && after <= start;
                    if after < following[other] && other != newest {
                        following[other] = after;
                        changed.push(other);
                    }
                }
                tools.spend(12 + 2 * (newest - skipped));
                done += 1;
            }
        }
        changed.drain(..).for_each(|index| following[index] = i32::MAX);
        is_ring
    }
}

impl Part {
    /// Where the slices of `other` start that must follow those of this part from `from` on.
    #[inline]
    fn leads(&self, from: i32, other: &Self, reach: Option<i32>) -> Option<i32> {
        let (Space { low, high }, own) = (other.space, self.space);
        let (below_end, past_start) = (own.high.exceeds(low), high.exceeds(own.low));
        if (below_end & past_start) >> Y & 1 == 0 || past_start >> X & 1 == 0 {
            return None;
        }
        let (is_not_lower, starts_before_end) = (past_start >> Z & 1 == 1, below_end >> X & 1 == 1);
        let is_level = is_not_lower && below_end >> Z & 1 == 1;
        let must_end_after = match is_level || (is_not_lower && starts_before_end) {
            true => from,
            false => (from + self.slice).saturating_add(reach?),
        };
        let free = || (must_end_after - low[X]).max(0) / other.slice;
        (high[X] > must_end_after).then(|| low[X] + free() * other.slice)
    }
}
