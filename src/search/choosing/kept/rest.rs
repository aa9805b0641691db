//! Packs the boxes that the kept containers did not take, by a search of their own.

use super::standing::Standing;
use crate::bounds;
use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::choosing::plan::Goal;
use crate::search::choosing::start::{Brief, start};
use crate::search::kernel::{Cargo, Hold, Load, Tools};

/// Adds loads in the bins that are still in stock, after so much `work` beyond a first packing.
/// What those do not take goes beyond the stock, unless it may be left out.
pub fn add_rest(
    job: &Job,
    standing: &Standing,
    loads: &mut Vec<Load>,
    work: u64,
    tools: &mut Tools,
) {
    let mut bins = job.bins.clone();
    for load in loads.iter() {
        bins[load.bin].count = bins[load.bin].count.map(|count| count.saturating_sub(1));
    }
    loads.extend(search(job, standing, loads, &bins, work, tools));
    if job.goal == Goal::Bins && !job.may_leave_out && bins.iter().any(|bin| bin.count.is_some()) {
        bins.iter_mut().for_each(|bin| bin.count = None);
        loads.extend(search(job, standing, loads, &bins, 0, tools));
    }
}

fn search(
    job: &Job,
    standing: &Standing,
    loaded: &[Load],
    bins: &[BinKind],
    work: u64,
    tools: &mut Tools,
) -> Vec<Load> {
    let (cargo, loaded) = (&job.cargo, Load::of_all(loaded));
    let kinds = Vec::from_iter((0..bins.len()).filter(|&kind| bins[kind].count != Some(0)));
    let bins = Vec::from_iter(kinds.iter().map(|&kind| bins[kind].clone()));
    let (mut wants, counts) = (cargo.wants(), loaded.counts());
    loaded.take_from(&mut wants, 1);
    let begun = Vec::from_iter(counts.iter().filter_map(|&(lot, _)| cargo.lot(lot).goods.group));
    let wants = cargo.in_whole_groups(&wants, &|want| {
        let lot = cargo.lot(want.lot);
        bins.iter().any(|bin| Hold::of(bin).takes(lot))
            && lot.goods.group.is_none_or(|group| !begun.contains(&group))
    });
    let pieces = Vec::from_iter(job.pieces_of(&wants).map(|(_, piece)| piece));
    if pieces.is_empty() {
        return Vec::new();
    }
    let mut rules = Rules { bins: bins.clone(), ..job.rules.clone() };
    for piece in pieces.chunk_by(|a, b| a.item == b.item).map(|same| &same[0]) {
        let found = counts.binary_search_by_key(&standing.lot_of(piece), |each| each.0);
        if let (Ok(found), Some(goods @ Goods { least: 1.., .. })) =
            (found, rules.goods.get_mut(piece.item as usize))
        {
            goods.least = goods.least.saturating_sub(counts[found].1);
            // It must stay a lot of its own, as it is in the job.
            goods.max_per_bin.get_or_insert(u32::MAX);
        }
    }
    let (problem, enough) = match job.goal {
        Goal::Fill => (Problem::Fill, fraction(i128::MAX, 1)),
        _ if work == 0 => (Problem::Bins, whole(0)),
        _ => {
            (Problem::Bins, bounds::least_cost(&pieces, &rules, &[]).map_or(whole(0), |b| b.value))
        }
    };
    let most = job.may_leave_out.then(|| bounds::most_volume(&pieces, &rules, false)).flatten();
    let (pieces, shortage) = (&pieces[..], most.map(|most| (&rules, most)));
    let brief =
        Brief { problem, pieces, bins, rules: Some(&rules), open: Z, up: Z, enough, shortage };
    let search = start(&brief, tools);
    tools.spend(20_000 + 300 * pieces.len() + 3_000 * wants.len());
    tools.lend(work, |tools| search.improve(tools));

    let (part, order) = Cargo::under(&rules, pieces);
    let first =
        |next: &mut usize, &count: &u32| Some(std::mem::replace(next, *next + count as usize));
    let lot = |first: usize| standing.lot_of(&pieces[order[first] as usize]);
    let lots = Vec::from_iter(part.counts.iter().scan(0, first).map(lot));
    let mut loads = search.plan().loads;
    for load in &mut loads {
        load.bin = kinds[load.bin];
        load.blocks.iter_mut().for_each(|block| block.lot = lots[block.lot as usize]);
    }
    loads
}
