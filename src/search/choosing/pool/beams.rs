//! Loads by beam search at the program's prices, by geometry alone or under rules.

use super::source::{Market, Source};
use crate::search::choosing::job::Job;
use crate::search::filling::beam::beam;
use crate::search::filling::plain::greedy::{Filling, Greedy};
use crate::search::filling::ruled::prices::floor_first;
use crate::search::kernel::{Hold, Load, Tools, Want};
use crate::search::tuning::beam::{BLUR, WIDEST};
use crate::search::tuning::pooling::*;

pub struct Beams {
    is_plain: bool,
    width: f32,
    /// The program's, a turn ago.
    cost: f32,
}

impl Beams {
    pub fn new(is_plain: bool) -> Self {
        Self { is_plain, width: FIRST_WIDTH, cost: f32::MAX }
    }

    /// Whether a pool of such loads could help a plan of so many bins.
    pub fn suit(job: &Job, bins: usize, is_plain: bool) -> bool {
        let lots = job.cargo.counts.len();
        let has_a_choice = job.bins.len() > 1;
        let by_bin = if is_plain || has_a_choice { LOTS_BY_BIN } else { RULED_LOTS_BY_BIN };
        lots as f32 <= by_bin * bins as f32 && job.cargo.pieces() as usize >= BOXES_BY_LOT * lots
    }

    fn fill(&self, job: &Job, bin: usize, wants: &[Want], tools: &mut Tools) -> Load {
        let (cargo, width) = (&job.cargo, self.width * (1.0 + tools.dice.share()) / 2.0);
        if !self.is_plain {
            return Load {
                bin,
                ..job.loader().load(Hold::of(&job.bins[bin]), wants, width, tools)
            };
        }
        let (mut counts, mut values) = (vec![0; cargo.counts.len()], vec![0.0; cargo.counts.len()]);
        for want in wants {
            (counts[want.lot as usize], values[want.lot as usize]) = (want.count, want.value);
        }
        let room = job.room(cargo.room);
        let mut greedy = Greedy::new(cargo, room, &values, tools);
        Load::of(beam(&mut greedy, Filling::new(room, &counts), width, tools).blocks)
    }
}

impl Source for Beams {
    /// A few loads with no box twice, which makes it likely that they can be taken together.
    fn supply(&mut self, market: &mut Market, tools: &mut Tools) -> Option<Vec<Load>> {
        let (job, mut stock, mut loads) = (market.job, market.rest.left.clone(), Vec::new());
        let mut wants = wants(market, tools);
        for _ in 0..LOADS_IN_A_ROUND {
            let is_there = |kind| market.terms.row_of(kind).is_none_or(|row| stock[row] > 0);
            let bin = draw_kind(market, &is_there, tools)?;
            let load = cheapened(job, self.fill(job, bin, &wants, tools), &is_there, tools);
            if load.blocks.is_empty() || tools.must_stop() {
                return None;
            }
            let row = market.terms.row_of(load.bin);
            let times =
                load.take_from(&mut wants, row.map_or(usize::MAX, |row| stock[row] as usize));
            row.into_iter().for_each(|row| stock[row] -= times as u32);
            market.add(load.clone(), tools);
            loads.push((load, times));
            if wants.is_empty() {
                tools.spend(30 * loads.iter().map(|each| each.1).sum::<usize>());
                let copies = |(load, times)| std::iter::repeat_n(load, times);
                return Some(loads.into_iter().flat_map(copies).collect());
            }
        }
        None
    }

    fn end_turn(&mut self, cost: f32) {
        if cost > std::mem::replace(&mut self.cost, cost) * (1.0 - STALLED) {
            self.width = WIDEST.min(self.width * (1.0 + WIDENING));
        }
    }
}

fn wants(market: &Market, tools: &mut Tools) -> Vec<Want> {
    let (cargo, values) = (&market.job.cargo, market.values(BEAM_GUESS));
    let want = |(lot, &count): (u32, &u32)| {
        let value = values[lot as usize] * (1.0 + BLUR * tools.dice.share());
        Want { value, appeal: value, ..cargo.want(lot, count) }
    };
    let mut wants = Vec::from_iter((0..).zip(market.left()).filter(|each| *each.1 > 0).map(want));
    floor_first(cargo, &mut wants);
    tools.spend(100 + 10 * values.len());
    wants
}

/// Mostly a kind of bin that the program uses, and else any that is there.
fn draw_kind(
    market: &Market,
    is_there: &dyn Fn(usize) -> bool,
    tools: &mut Tools,
) -> Option<usize> {
    let used = market.rest.program.columns.iter().filter(|column| column.amount > 0.0);
    let mut kinds = Vec::from_iter(used.map(|column| market.store.loads[column.id].load.bin));
    kinds.retain(|&kind| is_there(kind));
    if kinds.is_empty() || tools.dice.chance(ANY_KIND) {
        kinds = (0..market.job.bins.len()).filter(|&kind| is_there(kind)).collect();
    }
    tools.spend(market.rest.program.columns.len() + market.job.bins.len());
    (!kinds.is_empty()).then(|| tools.dice.pick(&kinds))
}

/// In the cheapest kind of bin that is large and strong enough, if it keeps the rules there.
fn cheapened(job: &Job, load: Load, is_there: &dyn Fn(usize) -> bool, tools: &mut Tools) -> Load {
    let (bins, extent) = (&job.bins, load.extent());
    let weight = job.cargo.weight_of(&load.wants(&job.cargo));
    let will_do = |&kind: &usize| {
        bins[kind].cost < bins[load.bin].cost && is_there(kind) && {
            let hold = Hold::of(&bins[kind]);
            extent.within(hold.size) && weight <= hold.max_weight
        }
    };
    tools.spend(100 + 5 * bins.len());
    let moved =
        (0..bins.len()).filter(will_do).min_by_key(|&kind| bins[kind].cost).and_then(|bin| {
            let blocks = job.loader().lawful(Hold::of(&bins[bin]), load.blocks.clone(), tools)?;
            Some(Load { bin, blocks })
        });
    moved.unwrap_or(load)
}
