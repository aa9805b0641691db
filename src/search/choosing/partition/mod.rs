//! The exact method for a few boxes under rules: the cheapest bin for each set of boxes, and the
//! cheapest partition into such sets.
//!
//! Branch and bound shares the boxes out, so that only the sets that could beat the best are ever
//! looked at. A set that is neither packed nor refuted stays open, and so does every partition that
//! has it. The least cost of an open partition is a lower bound.

mod subsets;

use super::job::Job;
use super::plan::{Goal, Plan};
use super::schedule::{Runner, Tactic};
use crate::model::*;
use crate::search::filling::plain::allowance::{Allowance, Unfinished};
use crate::search::kernel::{Load, Tools};
use crate::search::tuning::partition::*;
use subsets::{Answer, Set, Subsets};

/// A cost and a volume of bins, or for `fill` the value that is left out.
type Price = (i128, Volume);
const PRICELESS: Price = (i128::MAX, 0);

fn sum(a: Price, b: Price) -> Price {
    (a.0 + b.0, a.1 + b.1)
}

/// Each round starts again, with more work for the whole if it did not end, or else for each set.
#[derive(Default)]
pub struct Partition {
    subsets: Option<Subsets>,
    doublings: u32,
}

/// None if the job is not one for it.
pub fn runner<'a>(job: &Job) -> Option<Runner<'a>> {
    let pieces = job.cargo.pieces();
    let is_free = !job.may_leave_out && job.cargo.lots().all(|lot| lot.goods.least == 0);
    let (share, outlay) = claim(pieces, job.best().plan.loads.len());
    (job.goal.has_closed_bins() && is_free && pieces <= MOST_BOXES)
        .then(|| Runner::new(Partition::default(), share).after(outlay))
}

impl Tactic for Partition {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let subsets = self.subsets.get_or_insert_with(|| Subsets::new(job, FIRST_PATIENCE));
        let until = tools.work().saturating_add(FIRST_ROUND << self.doublings.min(40));
        let mut round = Round::new(job, subsets);
        self.doublings += 1;
        if round.share_out(0, 0, &mut Allowance { tools, until }).is_err() {
            return true;
        }
        let (open, ceiling) = (round.open, round.ceiling());
        match open.min(ceiling) {
            PRICELESS => {}
            (lost, _) if job.goal == Goal::Fill => job.prove(round.all_value - lost),
            (cost, _) => job.prove(cost),
        }
        if open >= ceiling {
            job.best().hope.volume = Volume::MAX;
        }
        subsets.patience = subsets.patience.saturating_mul(2);
        open < ceiling
    }
}

/// A bin that is being filled.
#[derive(Clone, Copy)]
struct Part {
    set: Set,
    /// The kinds before this one in the list are too small for it.
    rank: usize,
}

struct Round<'a> {
    job: &'a Job<'a>,
    subsets: &'a mut Subsets,
    /// The kinds in stock, the cheapest first, and how many of each are not yet taken.
    kinds: Vec<(Price, usize)>,
    stock: Vec<usize>,
    most_parts: usize,
    all_value: Value,
    parts: Vec<Part>,
    /// By box, its part; `usize::MAX` if it is left out.
    homes: Vec<usize>,
    lost: Value,
    loads: Vec<Load>,
    /// The least price of a partition that is neither packed nor refuted.
    open: Price,
}

impl<'a> Round<'a> {
    fn new(job: &'a Job, subsets: &'a mut Subsets) -> Self {
        let (is_fill, boxes) = (job.goal == Goal::Fill, subsets.lots.len());
        let stock = |bin: &BinKind| bin.count.unwrap_or(if is_fill { 1 } else { boxes }).min(boxes);
        let stock = Vec::from_iter(job.bins.iter().map(stock));
        let price = |bin: &BinKind| match is_fill {
            true => (0, 0),
            false => (bin.cost.into(), if job.bins.len() > 1 { volume(bin.size) } else { 0 }),
        };
        let mut kinds = Vec::from_iter(job.bins.iter().map(price).zip(0..));
        kinds.retain(|&(_, kind)| stock[kind] > 0);
        kinds.order_by_key(|&entry| entry);
        Self {
            job,
            kinds,
            most_parts: stock.iter().sum(),
            stock,
            all_value: subsets.lots.iter().map(|&lot| job.cargo.lot(lot).value()).sum(),
            subsets,
            parts: Vec::new(),
            homes: vec![0; boxes],
            lost: 0,
            loads: Vec::new(),
            open: PRICELESS,
        }
    }

    /// The price to beat.
    fn ceiling(&self) -> Price {
        let best = self.job.best();
        match self.job.goal {
            Goal::Fill => (self.all_value + best.cost, 0),
            _ if best.score.over_stock > 0 || best.score.left_out > 0 => PRICELESS,
            _ => (best.cost, best.score.volume),
        }
    }

    /// The least that the parts from `first` on can come to, with what is lost.
    fn floor(&self, first: usize) -> Price {
        self.parts[first..].iter().map(|part| self.kinds[part.rank].0).fold((self.lost, 0), sum)
    }

    /// Gives box `next` a part from `first` on. The copies of a lot take their parts in order.
    fn share_out(
        &mut self,
        next: usize,
        first: usize,
        allowance: &mut Allowance,
    ) -> Result<(), Unfinished> {
        allowance.spend(60)?;
        if self.floor(0) >= self.ceiling() {
            return Ok(());
        }
        let (job, lots) = (self.job, &self.subsets.lots);
        let Some(&lot) = lots.get(next) else { return self.choose_bins(0, (0, 0), allowance) };
        let has_copy = lots.get(next + 1) == Some(&lot);
        let group = |lot: u32| job.cargo.lot(lot).goods.group;
        let mut kin =
            (0..next).filter(|&other| group(lot).is_some() && group(lots[other]) == group(lot));
        let tied = kin.find_map(|other| Some(self.homes[other]).filter(|&home| home != usize::MAX));
        let count = self.parts.len();
        for home in first..(count + 1).min(self.most_parts) {
            let old = self.parts.get(home).copied().unwrap_or(Part { set: 0, rank: 0 });
            let is_repeated = || self.parts[first..home].iter().any(|part| part.set == old.set);
            if tied.map_or_else(is_repeated, |tied| tied != home) {
                continue;
            }
            let Some(grown) = self.grown(old, next, allowance) else { continue };
            self.parts.resize(count.max(home + 1), grown);
            (self.parts[home], self.homes[next]) = (grown, home);
            self.share_out(next + 1, if has_copy { home } else { 0 }, allowance)?;
            self.parts[home] = old;
            self.parts.truncate(count);
        }
        if job.goal == Goal::Fill {
            let value = job.cargo.lot(lot).value();
            (self.lost, self.homes[next]) = (self.lost + value, usize::MAX);
            self.share_out(next + 1, if has_copy { usize::MAX } else { 0 }, allowance)?;
            self.lost -= value;
        }
        Ok(())
    }

    /// None if no kind that could still pay takes the part with one more box.
    fn grown(&mut self, part: Part, index: usize, allowance: &mut Allowance) -> Option<Part> {
        let (set, floor, ceiling) =
            (self.subsets.with(part.set, index), self.floor(0), self.ceiling());
        let own = if part.set == 0 { (0, 0) } else { self.kinds[part.rank].0 };
        let pays = |&rank: &usize| sum(sum(floor, (-own.0, -own.1)), self.kinds[rank].0) < ceiling;
        let mut ranks = (part.rank..self.kinds.len()).take_while(pays);
        let rank = ranks.find(|&rank| {
            self.subsets.may_grow(self.job, set, self.kinds[rank].1, allowance.tools)
        })?;
        Some(Part { set, rank })
    }

    /// Gives the parts from `index` on their kinds of bin. Those before it cost `spent`.
    fn choose_bins(
        &mut self,
        index: usize,
        spent: Price,
        allowance: &mut Allowance,
    ) -> Result<(), Unfinished> {
        let is_packed = self.loads.len() == index;
        let Some(&Part { set, rank }) = self.parts.get(index) else {
            if is_packed {
                self.job.offer(Plan::of(self.loads.iter().cloned()));
            }
            // Once it is the best, it is no longer below the ceiling.
            self.open = self.open.min(sum(spent, self.floor(index)));
            return Ok(());
        };
        for rank in rank..self.kinds.len() {
            let (price, kind) = self.kinds[rank];
            let least = sum(sum(spent, price), self.floor(index + 1));
            if least >= self.ceiling() || (!is_packed && least >= self.open) {
                break;
            } else if self.stock[kind] == 0 {
                continue;
            }
            allowance.spend(100)?;
            let before = self.loads.len();
            match self.subsets.pack(self.job, set, kind, is_packed, allowance.tools) {
                Answer::Refuted => continue,
                Answer::Packed(load) => self.loads.push(load),
                Answer::Open => {}
            }
            self.stock[kind] -= 1;
            self.choose_bins(index + 1, sum(spent, price), allowance)?;
            self.stock[kind] += 1;
            self.loads.truncate(before);
        }
        Ok(())
    }
}
