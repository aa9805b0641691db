//! No box of a later stop is above one of an earlier stop, or between it and the door.

use super::rule::{Opening, Rule};
use crate::model::*;
use crate::search::kernel::{Block, Candidate, Cargo, Space, Tools};

#[derive(Clone)]
pub struct Stops {
    has_door: bool,
}

/// Each block that is in, with its turn to be unloaded.
type Deliveries = Vec<(Space, u32)>;

impl Rule for Stops {
    type Ledger = Deliveries;

    fn new(_: &Rules, cargo: &Cargo) -> Option<Self> {
        let stops = || cargo.lots().map(|lot| lot.goods.leaves_at());
        (stops().min() != stops().max()).then_some(Self { has_door: false })
    }

    fn open(&mut self, opening: &Opening) -> Deliveries {
        self.has_door = opening.hold.fittings.door.is_some();
        Deliveries::default()
    }

    fn admit(&mut self, candidate: &mut Candidate, others: &Deliveries, tools: &mut Tools) -> bool {
        let own = || candidate.blocks().map(|block| delivery(candidate, block));
        own().enumerate().all(|(index, one)| {
            tools.spend(10 + others.len() + 4 * index);
            own().take(index).all(|other| self.agree(&one, &other))
                && others.iter().rev().all(|other| self.agree(&one, other))
        })
    }

    fn record(&mut self, candidate: &Candidate, deliveries: &mut Deliveries, _: &mut Tools) {
        deliveries.extend(candidate.blocks().map(|block| delivery(candidate, block)));
    }
}

fn delivery(candidate: &Candidate, block: Block) -> (Space, u32) {
    (block.space, candidate.cargo.lot(block.lot).goods.leaves_at())
}

impl Stops {
    #[inline]
    fn agree(&self, one: &(Space, u32), other: &(Space, u32)) -> bool {
        let (early, late) = if one.1 < other.1 { (one.0, other.0) } else { (other.0, one.0) };
        // The later one ends beyond the other's start on all axes, and starts before its end on two.
        let starts_before_end = early.high.exceeds(late.low);
        let is_in_line =
            starts_before_end == 0b011 || (self.has_door && starts_before_end == 0b110);
        one.1 == other.1 || !is_in_line || !early.low.below(late.high)
    }
}
