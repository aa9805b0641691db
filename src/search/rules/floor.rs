//! A box that must stand on the floor does.

use super::rule::{Opening, Rule};
use crate::model::*;
use crate::search::kernel::{Candidate, Cargo, Lot, Sides, Tools};

#[derive(Clone)]
pub struct Floor;

impl Rule for Floor {
    type Ledger = ();

    fn new(_: &Rules, cargo: &Cargo) -> Option<Self> {
        cargo.lots().any(|lot| lot.goods.is_on_floor).then_some(Self)
    }

    fn open(&mut self, _: &Opening) {}

    #[inline]
    fn admit(&mut self, candidate: &mut Candidate, (): &(), _: &mut Tools) -> bool {
        let cargo = candidate.cargo;
        candidate.blocks().all(|block| {
            block.space.high[Z] == block.shape[Z] || !cargo.lot(block.lot).goods.is_on_floor
        })
    }

    fn record(&mut self, _: &Candidate, (): &mut (), _: &mut Tools) {}

    fn most_stacked(&self, lot: Lot, _: Sides) -> i32 {
        if lot.goods.is_on_floor { 1 } else { i32::MAX }
    }
}
