//! Packs boxes into one kind of bin after another.

use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::choosing::plan::Goal;
use crate::search::choosing::ruled;
use crate::search::choosing::schedule::Search;
use crate::search::kernel::{Block, Hold, Load, Tools, Want};

/// The kinds in stock, the cheapest for what it takes of the wants first.
pub fn by_economy(job: &Job, wants: &[Want], bins: &[BinKind]) -> Vec<usize> {
    let (bulk, weight) = (job.cargo.volume_of(wants) as f64, job.cargo.weight_of(wants) as f64);
    let share = |kind: usize| {
        let bin = &bins[kind];
        let by_weight =
            bin.max_weight.map_or(f64::MAX, |limit| (limit as f64 + 1.0) / (weight + 1.0));
        (volume(bin.size) as f64 / bulk).min(by_weight)
    };
    let price = |kind: usize| bins[kind].cost as f64 / share(kind);
    let mut kinds = Vec::from_iter((0..bins.len()).filter(|&kind| bins[kind].count != Some(0)));
    kinds.order_by(|&a, &b| price(a).total_cmp(&price(b)).then(share(b).total_cmp(&share(a))));
    kinds
}

/// Counts what it takes to set up a search for the wants, and its first pass.
pub fn charge(wants: &[Want], tools: &mut Tools) {
    tools.spend(20_000 + 300 * wants.iter().map(|want| want.count as usize).sum::<usize>());
}

/// What the ruled method makes of some of a job's boxes, with other bins and perhaps another goal.
pub fn solve_part(
    job: &Job,
    goal: Goal,
    wants: &[Want],
    bins: Vec<BinKind>,
    effort: u64,
    tools: &mut Tools,
) -> Vec<Load> {
    let pieces = Vec::from_iter(job.pieces_of(wants).map(|(_, piece)| piece));
    let mut search = Search::default();
    let part =
        search.add_in_time(Job::ruled(goal, &pieces, bins, job.rules), &ruled::METHOD, tools);
    if goal == Goal::Bins {
        part.prove(part.bins[0].cost.into());
    }
    charge(wants, tools);
    tools.lend_effort(effort, |tools| search.improve(tools));
    // The part has a lot for each want, in the same order.
    let mut loads = search.plan().loads;
    for block in loads.iter_mut().flat_map(|load| &mut load.blocks) {
        block.lot = wants[block.lot as usize].lot;
    }
    loads
}

/// Each kind in `order` takes what it can, as far as the stock of `bins` goes. What is left goes
/// beyond the stock, unless the job may leave it out.
pub fn cascade(
    job: &Job,
    wants: &[Want],
    bins: &[BinKind],
    order: &[usize],
    effort: u64,
    tools: &mut Tools,
) -> Vec<Load> {
    let takes = |kind: usize, lot: u32| Hold::of(&bins[kind]).takes(job.cargo.lot(lot));
    let (mut rest, mut all) = (wants.to_vec(), Vec::new());
    let again = if job.may_leave_out { &[] } else { order };
    for (place, &kind) in order.iter().chain(again).enumerate() {
        let taken = job.cargo.in_whole_groups(&rest, &|want| takes(kind, want.lot));
        if taken.is_empty() {
            continue;
        }
        let bin = BinKind { cost: 1, count: None, ..bins[kind].clone() };
        let mut loads = solve_part(job, Goal::Bins, &taken, vec![bin], effort, tools);
        if let Some(stock) = bins[kind].count.filter(|_| place < order.len()) {
            let is_stranded =
                |block: &&Block| order[place + 1..].iter().all(|&other| !takes(other, block.lot));
            loads.order_by_key(|load| {
                let stranded = Load::of(load.blocks.iter().filter(is_stranded).copied().collect());
                (-stranded.volume(), -load.volume())
            });
            loads.truncate(stock);
        }
        Load::of_all(&loads).take_from(&mut rest, 1);
        all.extend(loads.into_iter().map(|load| Load { bin: kind, ..load }));
    }
    all
}

/// The kinds of bin with the stock that some loads leave.
pub fn stock_after<'a>(job: &Job, loads: impl IntoIterator<Item = &'a Load>) -> Vec<BinKind> {
    let mut bins = job.bins.clone();
    for load in loads {
        bins[load.bin].count = bins[load.bin].count.map(|count| count.saturating_sub(1));
    }
    bins
}
