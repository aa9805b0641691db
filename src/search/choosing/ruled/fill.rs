//! The most value in the bins there are.

use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::choosing::plan::Plan;
use crate::search::choosing::schedule::Tactic;
use crate::search::filling::ruled::prices::{blurred, floor_first};
use crate::search::filling::ruled::sequence;
use crate::search::kernel::{Cargo, Hold, Load, Tools, Want};
use crate::search::tuning::beam::{DOUBLING, NARROW, WIDEST};
use crate::search::tuning::refilling::*;

pub fn first(job: &Job, tools: &mut Tools) -> Plan {
    fill(job, &wants(job, GREED), 0.0, tools)
}

/// Loads the largest bins first, and repeats a load while its boxes last.
fn fill(job: &Job, wants: &[Want], width: f32, tools: &mut Tools) -> Plan {
    let (bins, mut left, mut plan) = (&job.bins, wants.to_vec(), Plan::default());
    let mut kinds = Vec::from_iter(0..bins.len());
    kinds.order_by_key(|&kind| -volume(bins[kind].size));
    if width > 0.0 && bins.len() > 1 && tools.dice.flip() {
        kinds.reverse();
    }
    for kind in kinds {
        let (stock, hold) = (bins[kind].count.unwrap_or(1), Hold::of(&bins[kind]));
        let loads = sequence::up_to(stock, job.loader(), hold, &left, width, tools);
        Load::of_all(&loads).take_from(&mut left, 1);
        plan.loads.extend(loads.into_iter().map(|load| Load { bin: kind, ..load }));
    }
    plan
}

/// A box appeals by its volume, and by a power of its value for the volume and weight it uses up.
pub fn wants(job: &Job, greed: f32) -> Vec<Want> {
    let Job { cargo, bins, .. } = job;
    let in_all = |of: fn(&BinKind) -> f32| -> f32 {
        bins.iter().map(|bin| of(bin) * bin.count.unwrap_or(1) as f32).sum()
    };
    let room = in_all(|bin| volume(bin.size) as f32);
    let payload = in_all(|bin| Hold::of(bin).max_weight as f32).max(1.0);
    let uses = Vec::from_iter(
        cargo.lots().map(|lot| [lot.bulk() / room, lot.goods.weight as f32 / payload]),
    );
    let price = price_of_weight(cargo, &uses);
    let yields =
        (cargo.lots().zip(&uses)).map(|(lot, &uses)| lot.value() as f32 / cost(uses, price));
    let yields = Vec::from_iter(yields.map(|each| each.min(f32::MAX)));
    let best = yields.iter().copied().fold(f32::MIN_POSITIVE, f32::max);
    let valued = |(want, gives): (Want, &f32)| Want {
        value: cargo.lot(want.lot).value() as f32,
        appeal: want.appeal * libm::powf(gives / best, greed),
        ..want
    };
    // A container sees only a sample of very many lots, so those that would never pay are held back.
    let mut ranked = Vec::from_iter(0..yields.len());
    ranked.order_by_key(|&lot| !yields[lot].to_bits());
    let mut used = 0.0;
    let is_surplus = |&(rank, &lot): &(usize, &usize)| {
        used += cost(uses[lot], price) * cargo.counts[lot] as f32;
        rank >= ALWAYS_OFFERED && used > SURPLUS
    };
    let least =
        ranked.iter().enumerate().find(is_surplus).map_or(0.0, |(_, &lot)| 0.999 * yields[lot]);
    let offered = cargo.wants().into_iter().zip(&yields).filter(|&(want, &gives)| {
        gives >= least
            || cargo.lot(want.lot).goods.least > 0
            || cargo.lot(want.lot).goods.group.is_some()
    });
    let mut wants = Vec::from_iter(offered.map(valued));
    // The other greeds show whether the floor is better spent on other boxes.
    if greed == GREED {
        floor_first(cargo, &mut wants);
    }
    wants
}

fn cost([bulk, weight]: [f32; 2], price_of_weight: f32) -> f32 {
    (1.0 - price_of_weight) * bulk + price_of_weight * weight
}

/// From 0 to 1: the price of weight against volume at which the most rewarding boxes use up both
/// alike. `uses` has the shares of each that one box of a lot takes.
fn price_of_weight(cargo: &Cargo, uses: &[[f32; 2]]) -> f32 {
    let is_too_heavy = |price: f32| {
        let cost = |uses| cost(uses, price);
        let mut lots = Vec::from_iter(cargo.lots().zip(uses));
        lots.order_by_key(|(lot, uses)| !(lot.value() as f32 / cost(**uses)).to_bits());
        let mut used = [0.0_f32; 2];
        for (lot, &uses) in lots {
            let count = ((1.0 - cost(used)) / cost(uses)).clamp(0.0, lot.kind.count as f32);
            used = [0, 1].map(|n| used[n] + count * uses[n]);
        }
        used[1] > 1.0
    };
    if !is_too_heavy(0.0) {
        return 0.0;
    }
    let halve = |price: f32, step: u32| {
        let step = 1.0 / (4 << step) as f32;
        if is_too_heavy(price) { price + step } else { price - step }
    };
    (0..PRICE_HALVINGS).fold(0.5, halve)
}

/// Fills all bins again with an ever wider beam.
#[derive(Default)]
pub struct Refill {
    width: f32,
    /// What the last pass took.
    work: u64,
}

impl Tactic for Refill {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let passes = tools.work_left() as f32 / self.work.max(1) as f32;
        let is_last = passes < (1.0 + WORTH_ANOTHER) * DOUBLING * DOUBLING;
        let widening = if is_last { (LAST_SHARE * passes).sqrt() } else { DOUBLING };
        self.width = (self.width * widening).clamp(NARROW, WIDEST);

        let usual = wants(job, GREED);
        let mut tries = vec![];
        if passes > PLENTY_OF_PASSES || self.work == 0 {
            tries.extend(OTHER_GREEDS.map(|greed| wants(job, greed)));
            let differs =
                |(a, b): (&Want, &Want)| (a.appeal - b.appeal).abs() > SAME_APPEAL * a.appeal;
            tries.retain(|other| other.iter().zip(&usual).any(differs));
        }
        tools.spend(1000 * usual.len());
        for wants in std::iter::once(usual).chain(tries) {
            let (wants, before) = (blurred(&wants, tools), tools.work());
            job.offer(fill(job, &wants, self.width, tools));
            self.work = tools.work() - before;
        }
        true
    }
}
