//! The method for geometry alone. A first pass pours the pieces in. Then ruin and recreate, a beam,
//! a pool of bins and, for few pieces, an exhaustive search take turns to beat it.

pub mod exact;
mod finish;
mod first;
mod rebuilding;
mod repacking;
mod rooms;
mod tolls;

use super::job::Job;
use super::patterns;
use super::plan::Goal;
use super::pool;
use super::schedule::{Method, Runner, Search};
use crate::bounds;
use crate::model::*;
use crate::search::kernel::Tools;
use crate::search::tuning::pooling::REPACKING_SHARE;
use crate::search::tuning::shares::*;
use exact::Exhaust;
use rebuilding::{Rebin, Reload, Repour};
use repacking::{DropBin, Slice};

pub static METHOD: Method = Method { first: first::first, runners, finish: finish::finish };

fn runners<'a>(job: &'a Job) -> Vec<Runner<'a>> {
    let (pieces, lots) = (u64::from(job.cargo.pieces()), job.cargo.counts.len() as u64);
    let (containers, blocks) = {
        let plan = &job.best().plan;
        (plan.loads.len() as u64, plan.blocks().count() as u64)
    };
    let (to_list_spaces, to_build) = (2 * blocks * blocks / containers, 10 * lots * lots);
    let beam_share = for_the_beam(job.goal == Goal::Bins, pieces / lots, pieces / containers);
    let mut runners = vec![Runner::new(Exhaust::default(), for_exhausting(pieces))];
    runners.extend(patterns::runner(job));
    runners.extend(tolls::runner(job));
    if job.goal == Goal::Bins {
        let chains = pool::of_chains(job);
        let share = if chains.is_some() { REPACKING_SHARE } else { USUAL };
        runners.push(Runner::new(DropBin::new(job), share).after(to_list_spaces));
        runners.extend(chains.into_iter().chain(pool::of_beams(job, true)));
        runners.push(Runner::new(Rebin::new(job), beam_share).after(to_build));
    } else {
        runners.push(Runner::new(Repour::default(), for_pouring(lots)));
        runners.push(Runner::new(Reload::new(job), beam_share).after(to_build));
        runners.push(Runner::new(Slice::new(job), USUAL).after(to_list_spaces));
    }
    runners
}

/// A packing in as few bins as the tools find after the first pass. It stops once it needs at most
/// `bins`, or is optimal. Every piece must fit the bin in one of its turns.
pub fn fit_into_bins(pieces: &[Piece], bin: Size, bins: usize, tools: &mut Tools) -> Packing {
    let (mut search, kind) =
        (Search::default(), BinKind { entry: Entry::Above, ..BinKind::new(bin) });
    let Some(job) = Job::plain(Goal::Bins, pieces, kind, Z) else { return Packing::new() };
    let job = search.add(job, &METHOD);
    if job.cost() > bins as i128 {
        job.stop_at(whole(bins.max(bounds::least_bins(pieces, bin))));
        search.improve(tools);
    }
    search.packing().0
}
