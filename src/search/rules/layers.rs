//! No more boxes of an item stand on one another than it allows. Such an item is a lot of its own.

use super::rule::{Opening, Rule};
use crate::model::*;
use crate::search::kernel::{Block, Candidate, Cargo, Lot, Sides, Space, Tools};

#[derive(Clone)]
pub struct Layers {
    tolerance: i32,
    /// The earlier blocks of the candidate.
    trial: Vec<Tier>,
}

/// A block of a limited lot, and the longest chain of that lot's boxes that ends in it.
#[derive(Clone, Copy)]
pub struct Tier {
    space: Space,
    lot: u32,
    chain: u32,
}

type Tiers = Vec<Tier>;

impl Rule for Layers {
    type Ledger = Tiers;

    fn new(rules: &Rules, cargo: &Cargo) -> Option<Self> {
        let tolerance = rules.tolerance.min(MAX_SIDE) as i32;
        let binds = |lot: Lot| lot.goods.max_layers.is_some_and(|most| most < lot.kind.count);
        cargo.lots().any(binds).then(|| Self { tolerance, trial: Vec::new() })
    }

    fn open(&mut self, _: &Opening) -> Tiers {
        Tiers::default()
    }

    fn admit(&mut self, candidate: &mut Candidate, tiers: &Tiers, tools: &mut Tools) -> bool {
        self.trial.clear();
        candidate.blocks().all(|block| {
            let Some(most) = candidate.cargo.lot(block.lot).goods.max_layers else { return true };
            tools.spend(10 + tiers.len());
            let tier = self.tier(&block, tiers.iter().chain(&self.trial));
            self.trial.push(tier);
            tier.chain <= most
        })
    }

    fn record(&mut self, candidate: &Candidate, tiers: &mut Tiers, tools: &mut Tools) {
        let is_limited = |block: &Block| candidate.cargo.lot(block.lot).goods.max_layers.is_some();
        for block in candidate.blocks().filter(is_limited) {
            tools.spend(10 + tiers.len());
            tiers.push(self.tier(&block, tiers.iter()));
        }
    }

    fn most_stacked(&self, lot: Lot, _: Sides) -> i32 {
        lot.goods.max_layers.map_or(i32::MAX, |most| most.min(MAX_SIDE as u32) as i32)
    }
}

impl Layers {
    /// A block that would come under one of its own lot counts as an endless chain.
    fn tier<'a>(&self, block: &Block, others: impl Iterator<Item = &'a Tier>) -> Tier {
        let (Block { space, lot, .. }, near) = (*block, block.space.within_touch(self.tolerance));
        let touching = others.filter(|other| other.lot == lot && other.space.overlaps(&near));
        let chain =
            |other: &Tier| if other.space.low[Z] < space.low[Z] { other.chain } else { u32::MAX };
        let beneath = touching.map(chain).max().unwrap_or(0);
        Tier { space, lot, chain: beneath.saturating_add(block.grid()[Z] as u32) }
    }
}
