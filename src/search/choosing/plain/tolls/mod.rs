//! A lower bound on bins from the large boxes alone. Let each of them pay a toll. If they pay more
//! in all than k bins can collect, however each is filled, then k bins are too few.
//!
//! The best tolls are the prices of the linear program that covers the boxes with filled bins
//! (Gilmore and Gomory). That is solved roughly, over the bins found so far, and only advises: the
//! `audit` checks the tolls against all bins. Smaller boxes join only while the program is too cheap.

mod audit;
mod company;
mod payers;

use crate::bounds::reasons::TOLLS;
use crate::search::choosing::job::Job;
use crate::search::choosing::plan::Goal;
use crate::search::choosing::pool::program::{Program, Row};
use crate::search::choosing::schedule::{Runner, Tactic};
use crate::search::filling::plain::allowance::Allowance;
use crate::search::kernel::{Cargo, Tools};
use crate::search::tuning::tolls::*;
use audit::Audit;
use company::MOST_MEMBERS;
use payers::{Contents, Payer, guesses, payers};
use std::collections::BTreeSet;

/// The toll that stands for a price of one bin.
const ONE_BIN: i32 = 1 << 16;

#[derive(Default)]
pub struct Tolls {
    /// It has a row for each of the first lots.
    program: Program,
    rows: usize,
    /// By the id of its column.
    bins: Vec<Contents>,
    known: BTreeSet<Contents>,
    /// How often the audit's work for one entry has been raised.
    raises: u32,
    work: u64,
}

#[derive(Debug, PartialEq)]
pub enum Finding {
    TooFew,
    Undecided,
    /// No tolls will show it.
    Hopeless,
}

/// None if the job is not one for it.
pub fn runner<'a>(job: &Job) -> Option<Runner<'a>> {
    let is_fit = job.goal == Goal::Bins && job.cargo.grain == [1; 3];
    (is_fit && job.cargo.pieces() >= FEWEST_BOXES)
        .then(|| Runner::new(Tolls::default(), SHARE).after(OUTLAY))
}

impl Tactic for Tolls {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let (bins, before) = (job.best().hope.loss.to_integer().max(1), tools.work());
        let finding = self.test(&job.cargo, bins as i64, tools);
        if finding == Finding::TooFew {
            job.prove_by(bins + 1, TOLLS);
        }
        self.work += tools.work() - before;
        finding != Finding::Hopeless && self.work < MOST_WORK
    }
}

impl Tolls {
    /// One step towards telling whether so many bins are too few.
    pub fn test(&mut self, cargo: &Cargo, bins: i64, tools: &mut Tools) -> Finding {
        self.program.improve(ROUNDS, tools);
        let toll = |price: f32| {
            if price < LEAST_PRICE { 0 } else { (price.min(1.0) * ONE_BIN as f32) as i32 }
        };
        let tolls = Vec::from_iter(self.program.prices().map(toll));
        let paid: i64 =
            tolls.iter().zip(&cargo.counts).map(|(&toll, &n)| i64::from(toll) * i64::from(n)).sum();
        let used: f32 = self.program.columns.iter().map(|column| column.amount).sum();
        let lead = used.max(paid as f32 / ONE_BIN as f32) - bins as f32;
        let is_large = |&lot: &u32| cargo.bulk(lot) * MOST_IN_A_BIN >= cargo.room.bulk();
        let large = cargo.each_lot().take(MOST_LOTS).take_while(is_large).count();
        if lead < WANTED_LEAD && self.rows < large {
            let more = ((0.5 - lead) * LOTS_FOR_A_BIN) as usize;
            let more = if self.rows == 0 { bins as usize } else { more.min(large / STEPS) };
            self.admit(cargo, large.min(self.rows + 1 + more), tools);
            return Finding::Undecided;
        } else if lead < LEAST_LEAD {
            return Finding::Hopeless;
        }

        // If no bin collects more than this, so many bins collect less than is paid.
        let limit = ((paid - 1) / bins).min(i64::from(i32::MAX / 2)) as i32;
        let (payers, mut over) = (payers(cargo, &tolls), 0);
        for (collected, contents) in guesses(cargo, &payers, tools) {
            if contents.len() == MOST_MEMBERS {
                return Finding::Hopeless;
            }
            let is_new = collected > ONE_BIN + ONE_BIN / LEAST_GAIN && self.add(contents);
            over += usize::from(is_new && collected > limit);
        }
        tools.spend(8 * self.bins.len() + 200 * payers.len());
        let collects = |bin: &Contents| bin.iter().map(|&lot| tolls[lot as usize]).sum::<i32>();
        let is_close = over == 0 && self.bins.iter().all(|bin| collects(bin) <= limit);
        if is_close && self.audit(cargo, payers, limit, tools) {
            Finding::TooFew
        } else {
            Finding::Undecided
        }
    }

    /// Whether no bin collects more than the limit. Those that are found to join the program.
    fn audit(&mut self, cargo: &Cargo, payers: Vec<Payer>, limit: i32, tools: &mut Tools) -> bool {
        tools.spend(400 * payers.len());
        let (mut audit, mut is_whole, mut found) = (Audit::new(cargo, payers), true, 0);
        for first in 0..audit.entries() {
            let until = tools.work() + (FIRST_AUDIT << self.raises);
            is_whole &= audit.search(first, limit, &mut Allowance { tools, until }).is_ok();
            found += audit.found.take().map(|bin| self.add(bin)).iter().count();
        }
        self.raises = MOST_RAISES.min(self.raises + u32::from(found < 2 && !is_whole));
        is_whole && found == 0
    }

    /// Tells whether the bin is new.
    fn add(&mut self, mut contents: Contents) -> bool {
        contents.sort_unstable();
        let is_new = self.known.insert(contents.clone());
        if is_new {
            self.program.add(self.bins.len(), 1.0, 0.0, &counts(&contents));
            self.bins.push(contents);
        }
        is_new
    }

    /// Gives the program so many rows, and a bin for each new lot alone.
    fn admit(&mut self, cargo: &Cargo, rows: usize, tools: &mut Tools) {
        let guess =
            |lot: usize| (FIRST_PRICE * cargo.bulk(lot as u32) / cargo.room.bulk()).min(1.0);
        let prices = self.program.prices().chain((self.rows..rows).map(guess));
        let row = |(anchor, &count): (f32, &u32)| Row {
            need: count as f32,
            anchor,
            stiffness: STIFFNESS / count as f32,
        };
        let mut program = Program::new(prices.zip(&cargo.counts).map(row).collect());
        for column in &self.program.columns {
            program.add(column.id, 1.0, column.amount, &counts(&self.bins[column.id]));
        }
        tools.spend(60 * self.bins.len() + 200 * rows);
        self.program = program;
        (self.rows..rows).for_each(|lot| _ = self.add(vec![lot as u32]));
        self.rows = rows;
    }
}

fn counts(contents: &Contents) -> Vec<(u32, f32)> {
    contents.chunk_by(|a, b| a == b).map(|same| (same[0], same.len() as f32)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bounds::{for_bins, sort_into_kinds};
    use crate::model::*;
    use crate::search::choosing::plain::fit_into_bins;

    fn verdict(pieces: &[Piece], bin: Size, bins: i64) -> Finding {
        let cargo = Cargo::plain(sort_into_kinds(pieces, bin).0, bin);
        let (mut tolls, tools) = (Tolls::default(), &mut Tools::unstoppable());
        let mut findings = (0..200).map(|_| tolls.test(&cargo, bins, tools));
        findings.find(|finding| *finding != Finding::Undecided).unwrap_or(Finding::Undecided)
    }

    #[test]
    fn it_lifts_the_general_bound_and_never_passes_a_packing() {
        let (bin, mut lifted, tools) = ([100; 3], 0, &mut Tools::unstoppable());
        for _ in 0..12 {
            let mut size = || [(); 3].map(|()| 15 + tools.dice.below(86) as Length);
            let pieces = Vec::from_iter((0..30).map(|id| Piece {
                id,
                item: id,
                size: size(),
                turns: Turns::NONE,
            }));
            let general = for_bins(&sort_into_kinds(&pieces, bin).0, bin).value.to_integer() as i64;
            let packed =
                tools.lend_effort(5_000, |tools| fit_into_bins(&pieces, bin, 0, tools)).len();
            assert_ne!(verdict(&pieces, bin, packed as i64), Finding::TooFew);
            lifted += usize::from(verdict(&pieces, bin, general) == Finding::TooFew);
        }
        assert!(lifted >= 2, "{lifted}");
    }
}
