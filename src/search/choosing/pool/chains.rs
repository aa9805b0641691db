//! Loads by geometry alone, where a bin takes few boxes. Ejection chains try to pack what is left
//! into one bin less than the best plan needs, from the rounded program and with its prices as
//! weights. The valuable bins that they pass through join the pool.

use super::source::{Market, Source};
use super::store::fingerprint;
use crate::search::filling::plain::eject::Ejector;
use crate::search::kernel::{Cargo, Load, Tools};
use crate::search::tuning::pooling::*;

pub struct Chains<'a> {
    cargo: &'a Cargo,
    /// None if no bin is left.
    ejector: Option<Ejector<'a>>,
}

impl<'a> Chains<'a> {
    pub fn new(cargo: &'a Cargo) -> Self {
        Self { cargo, ejector: None }
    }

    /// Whether they could help a plan of so many bins.
    pub fn suit(cargo: &Cargo, bins: usize) -> bool {
        let pieces = cargo.pieces() as usize;
        let has_copies = pieces >= BOXES_BY_LOT * cargo.counts.len();
        let by_bin = if has_copies { COPIES_CHAINED_BY_BIN } else { CHAINED_BY_BIN };
        pieces <= MOST_CHAINED.min(by_bin * bins)
    }
}

impl Source for Chains<'_> {
    fn begin(&mut self, market: &Market, tools: &mut Tools) {
        let bins = (market.job.cost() as usize).saturating_sub(1 + market.rest.settled.len());
        self.ejector = (bins > 0).then(|| {
            let loads = market.rest.rounded(market.store, bins, tools);
            Ejector::new(self.cargo, market.left(), &loads, market.values(CHAIN_GUESS), tools)
        });
    }

    fn supply(&mut self, market: &mut Market, tools: &mut Tools) -> Option<Vec<Load>> {
        let ejector = self.ejector.as_mut()?;
        ejector.worths = market.values(CHAIN_GUESS);
        let until = tools.work() + CHAIN_WORK_BY_BOX * u64::from(market.left().iter().sum::<u32>());
        while !ejector.is_done() && tools.work() < until && !tools.must_stop() {
            let Some(bin) = ejector.step(tools) else { continue };
            if bin.lots().map(|lot| market.rest.program.price(lot)).sum::<f32>() > 1.0 - HARVEST {
                tools.spend(30);
                match market.store.find(fingerprint(0, bin.lots().map(|lot| (lot, 1)))) {
                    Some(id) => market.rest.admit(market.terms, market.store, id),
                    None => market.add(bin.load(), tools),
                }
            }
        }
        ejector.is_done().then(|| ejector.loads())
    }
}
