//! What is left of a job once some loads are settled, with its program of set covering.
//!
//! The program has a row for each lot, and one for each kind of bin that may run out. Costs and
//! prices are in bins of a usual cost.

use super::program::{Program, Row};
use super::store::Store;
use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::kernel::{Load, Tools};
use crate::search::tuning::covering::*;

/// What never changes.
pub struct Terms {
    /// By kind of bin.
    pub costs: Vec<f32>,
    /// The kinds that may run out.
    pub scarce: Vec<usize>,
    /// A first guess of each lot's price.
    pub shares: Vec<f32>,
    /// Boxes can be taken out of a load. Under rules that could break one.
    pub may_trim: bool,
}

#[derive(Clone)]
pub struct Rest {
    pub settled: Vec<Load>,
    /// By row: the boxes of a lot, or the bins of a kind.
    pub left: Vec<u32>,
    /// Its columns stand for loads of the store.
    pub program: Program,
    /// By load of the store.
    is_column: Vec<bool>,
    spent: f32,
}

impl Rest {
    /// The whole job, with each of these loads taken once.
    pub fn new(job: &Job, terms: &Terms, store: &Store, ids: &[usize], tools: &mut Tools) -> Self {
        let stock = |&kind: &usize| job.bins[kind].count.unwrap_or(0) as u32;
        let left = job.cargo.counts.iter().copied().chain(terms.scarce.iter().map(stock)).collect();
        let (settled, program, is_column) = Default::default();
        let mut rest = Self { settled, left, program, is_column, spent: 0.0 };
        let mut amounts = vec![0.0; store.loads.len()];
        ids.iter().for_each(|&id| amounts[id] += 1.0);
        rest.restate(terms, store, &terms.shares, amounts.into_iter().enumerate().collect(), tools);
        rest
    }

    /// Of the settled loads, and about the least of the others.
    pub fn cost(&self) -> f32 {
        self.spent + self.program.cost()
    }

    pub fn lots_left(&self, terms: &Terms) -> usize {
        self.left[..terms.shares.len()].iter().filter(|&&count| count > 0).count()
    }

    /// What a load gives to each row. Nothing if it cannot be taken.
    fn entries(&self, terms: &Terms, store: &Store, id: usize, entries: &mut Vec<(u32, f32)>) {
        let stored = &store.loads[id];
        entries.clear();
        for &(lot, count) in &stored.counts {
            let left = self.left[lot as usize];
            if count > left && !terms.may_trim {
                return entries.clear();
            }
            entries.extend((left > 0).then_some((lot, count.min(left) as f32)));
        }
        match terms.row_of(stored.load.bin) {
            Some(row) if self.left[row] == 0 => entries.clear(),
            Some(row) if !entries.is_empty() => entries.push((row as u32, -1.0)),
            _ => {}
        }
    }

    /// Lets the program use a load of the store.
    pub fn admit(&mut self, terms: &Terms, store: &Store, id: usize) {
        self.is_column.resize(store.loads.len(), false);
        if !std::mem::replace(&mut self.is_column[id], true) {
            let mut entries = Vec::new();
            self.entries(terms, store, id, &mut entries);
            if !entries.is_empty() {
                self.program.add(id, terms.costs[store.loads[id].load.bin], 0.0, &entries);
                self.program.adjust(self.program.columns.len() - 1);
            }
        }
    }

    /// Chooses the columns again, among all loads of the store.
    pub fn review(&mut self, terms: &Terms, store: &Store, tools: &mut Tools) {
        let mut all = Vec::from_iter((0..store.loads.len()).map(|id| (id, 0.0)));
        self.program.columns.iter().for_each(|column| all[column.id].1 = column.amount);
        self.restate(terms, store, &Vec::from_iter(self.program.prices()), all, tools);
    }

    /// Drops most columns by chance, and the more used the less likely.
    pub fn thin_out(&mut self, terms: &Terms, store: &Store, tools: &mut Tools) {
        let mut loads = Vec::from_iter(self.program.columns.iter().map(|c| (c.id, c.amount)));
        loads.retain(|&(_, amount)| tools.dice.chance(SURVIVAL + SURVIVAL_BY_AMOUNT * amount));
        self.restate(terms, store, &Vec::from_iter(self.program.prices()), loads, tools);
    }

    /// Moves the loads that are columns into a store of their own.
    pub fn condensed(&mut self, store: &Store) -> Store {
        let mut kept = Store::default();
        for column in &mut self.program.columns {
            column.id = kept.add(store.loads[column.id].load.clone());
        }
        self.is_column = vec![true; kept.loads.len()];
        kept
    }

    /// A new program for what is left, of those loads, with their amounts, that are in use or are
    /// nearly worth their cost.
    fn restate(
        &mut self,
        terms: &Terms,
        store: &Store,
        prices: &[f32],
        loads: Vec<(usize, f32)>,
        tools: &mut Tools,
    ) {
        let row = |(row, &left): (usize, &u32)| {
            let (sign, share) = terms.shares.get(row).map_or((-1.0, 1.0), |&share| (1.0, share));
            let anchor = prices.get(row).copied().unwrap_or(0.0);
            let stiffness = STIFFNESS * share.max(PRICE_IN_STIFFNESS * anchor) / left.max(1) as f32;
            Row { need: sign * left as f32, anchor, stiffness }
        };
        self.program = Program::new(self.left.iter().enumerate().map(row).collect());
        self.is_column = vec![false; store.loads.len()];
        tools.spend(200 + 4 * self.left.len());
        let mut entries = Vec::new();
        for (id, amount) in loads {
            self.entries(terms, store, id, &mut entries);
            tools.spend(8 + 3 * store.loads[id].counts.len());
            let price = |row: u32| prices.get(row as usize).unwrap_or(&0.0);
            let worth: f32 = entries.iter().map(|&(row, count)| price(row) * count).sum();
            let cost = terms.costs[store.loads[id].load.bin];
            if !entries.is_empty() && (amount > 0.0 || worth >= cost * (1.0 - CORE)) {
                self.program.add(id, cost, amount, &entries);
                self.is_column[id] = true;
            }
        }
    }

    /// Settles the columns that are nearly whole, or else one that is much used. False if there is
    /// none.
    pub fn settle(&mut self, terms: &Terms, store: &Store, tools: &mut Tools) -> bool {
        let mut loads = Vec::from_iter(self.program.columns.iter().map(|c| (c.id, c.amount)));
        let mut chosen = Vec::from_iter((0..loads.len()).filter(|&n| loads[n].1 > WHOLE));
        if chosen.is_empty() {
            let used = (0..loads.len()).filter(|&n| loads[n].1 > 0.0);
            let blurred = |&n: &usize| (loads[n].1 * (1.0 + NOISE * tools.dice.share())).to_bits();
            chosen.extend(used.max_by_key(blurred));
        }
        let (mut entries, before) = (Vec::new(), self.settled.len());
        for n in chosen {
            let (id, amount) = &mut loads[n];
            // Rounding down by one more leaves the last few bins some freedom.
            for _ in 0..((*amount - tools.dice.share()) as usize).max(1) {
                self.entries(terms, store, *id, &mut entries);
                if entries.is_empty() {
                    break;
                }
                let load = store.loads[*id].trimmed(&self.left);
                entries.iter().for_each(|&(row, n)| self.left[row as usize] -= n.abs() as u32);
                tools.spend(60 + 10 * load.blocks.len());
                (self.spent, *amount) =
                    (self.spent + terms.costs[load.bin], (*amount - 1.0).max(0.0));
                self.settled.push(load);
            }
        }
        self.restate(terms, store, &Vec::from_iter(self.program.prices()), loads, tools);
        self.settled.len() > before
    }

    /// So many loads of what is left, with no box twice: the most used that lose least by that.
    pub fn rounded(&self, store: &Store, count: usize, tools: &mut Tools) -> Vec<Load> {
        let (mut left, mut loads) = (self.left.clone(), Vec::new());
        let mut used = Vec::from_iter(self.program.columns.iter().filter(|c| c.amount > 0.0));
        used.order_by_key(|c| !(c.amount * (1.0 + NOISE * tools.dice.share())).to_bits());
        tools.spend(80 * used.len());
        for least in ROUNDED_WORTHS {
            for column in &used {
                let stored = &store.loads[column.id];
                for _ in 0..column.amount.ceil() as usize {
                    let worth = |&(lot, count): &(u32, u32)| {
                        self.program.price(lot) * count.min(left[lot as usize]) as f32
                    };
                    if loads.len() == count || stored.counts.iter().map(worth).sum::<f32>() < least
                    {
                        break;
                    }
                    let load = stored.trimmed(&left);
                    load.blocks.iter().for_each(|block| left[block.lot as usize] -= block.count);
                    loads.push(load);
                }
            }
        }
        loads.resize(count, Load::default());
        loads
    }
}

impl Terms {
    /// The row of a kind of bin that may run out.
    pub fn row_of(&self, kind: usize) -> Option<usize> {
        self.scarce.binary_search(&kind).ok().map(|place| self.shares.len() + place)
    }
}
