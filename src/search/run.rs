//! The `search` algorithm: from a task to a search, and the threads that work on it.

use super::alarm::Grace;
use super::choosing::kept::start_around;
use super::choosing::plain;
use super::choosing::schedule::Search;
use super::choosing::start::{Brief, start};
use super::kernel::{Alarm, Tools};
use super::polish::Terms;
use super::story;
use super::tuning::effort::WORK_IN_AN_EFFORT;
use super::tuning::watching::MOST_PIECES_ON_ALL_THREADS;
use super::watch::Watch;
use crate::loading;
use crate::model::*;
use crate::task::{Outcome, Task};
use crate::trace::Trace;
use std::borrow::Cow;
use std::cell::RefCell;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

pub fn pack(task: &Task, trace: &mut Trace) -> Outcome {
    let problem = task.options.problem;
    task.monitor.progress(story::STARTING, 0.0);
    // The weight of one container around everything does not depend on how it is packed.
    let rules = task.rules.filter(|rules| {
        problem.has_closed_bins()
            || rules.forbids_floating()
            || rules.goods.iter().any(Goods::limits_places)
            || task.entries.contains(&Entry::End)
    });
    // A strip comes open along z, but the rules need gravity along z.
    let (open, up) = if rules.is_some() { (task.up, Z) } else { (Z, task.up) };
    let swap = Swap::with_height(open);
    let pieces =
        if open == Z { Cow::Borrowed(task.pieces) } else { swap.pieces(task.pieces).into() };
    let shortage = task.shortage.map(|terms| (&terms.rules, terms.most));
    let mut bins = match rules.or(shortage.map(|terms| terms.0)) {
        Some(rules) => rules.bins.clone(),
        None => vec![BinKind::new(task.bin)],
    };
    for (bin, &entry) in bins.iter_mut().zip(task.entries) {
        (bin.size, bin.entry) = (swap.apply(bin.size), entry);
    }
    let enough = task.bound.value;
    let brief = Brief { problem, pieces: &pieces, bins, rules, open, up, enough, shortage };
    let begin = |alarm: Alarm| {
        let tools = &Tools::unstoppable().with_alarm(alarm);
        match task.kept {
            [] => start(&brief, tools),
            kept => start_around(kept, &brief, tools),
        }
    };
    let settled = |search: &Search| {
        let (mut packing, score) = search.packing();
        for container in &mut packing {
            match rules {
                // The verifier reports a container that has no order.
                Some(rules) => drop(loading::order(container, rules)),
                None => brief.bins[container.kind].entry.order(container, up),
            }
        }
        (swap.containers(packing), score)
    };
    let (terms, horizon) = (polishing(task), &AtomicU64::new(u64::MAX));
    let grace = Grace::new(task);
    let search = begin(&|| {
        if grace.is_stopgap_due() {
            let stopgap = begin(&|| true);
            Watch::new(task, &stopgap, &|| settled(&stopgap), None, horizon).show();
        }
        grace.is_over()
    });
    let (settle, alarm) = (|| settled(&search), &|| grace.is_over());
    let watch = RefCell::new(Watch::new(task, &search, &settle, terms.as_ref(), horizon));
    improve(task, &search, &|work| watch.borrow_mut().must_stop(work), alarm, horizon);
    watch.into_inner().outcome(trace)
}

/// None if the packing is handed over as it is found.
fn polishing<'a>(task: &Task<'a>) -> Option<Terms<'a>> {
    let rules = task.real_load.or(task.rules.filter(|_| task.options.problem.has_closed_bins()))?;
    let entered = |(bin, &entry): (&BinKind, _)| BinKind { entry, ..bin.clone() };
    let bins = rules.bins.iter().zip(task.entries).map(entered).collect();
    Some(Terms { rules, bins, kept: task.kept.len(), is_real: task.real_load.is_some() })
}

/// Helpers search with other seeds for as long as this thread does.
fn improve(
    task: &Task,
    search: &Search,
    poll: &dyn Fn(u64) -> bool,
    alarm: Alarm,
    horizon: &AtomicU64,
) {
    let (seed, is_over) = (task.options.seed, &AtomicBool::new(false));
    std::thread::scope(|scope| {
        for helper in 1..threads(task) as u64 {
            let help = move || {
                let alarm = || is_over.load(Relaxed);
                let poll = |_| alarm();
                let tools = Tools::new(seed ^ helper << 40, &poll);
                search.improve(&mut tools.with_horizon(horizon).with_alarm(&alarm));
            };
            // A thread that the system refuses only makes the search slower.
            let _ = std::thread::Builder::new().spawn_scoped(scope, help);
        }
        search.improve(&mut Tools::new(seed, poll).with_horizon(horizon).with_alarm(alarm));
        is_over.store(true, Relaxed);
    });
}

/// A fixed effort gives the same result everywhere, so it runs on one thread.
fn threads(task: &Task) -> usize {
    if task.options.time_limit.is_none() || cfg!(target_arch = "wasm32") {
        return 1;
    }
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let wanted = task.options.threads.unwrap_or(cores).min(cores);
    wanted.min(MOST_PIECES_ON_ALL_THREADS / task.pieces.len())
}

/// A packing in as few bins as `effort` finds after the first pass. It stops once it needs at most
/// `bins`, or is optimal. Every piece must fit the bin in one of its turns.
pub fn fit_into_bins(pieces: &[Piece], bin: Size, bins: usize, effort: u64, seed: u64) -> Packing {
    let is_spent = |work| work / WORK_IN_AN_EFFORT >= effort;
    plain::fit_into_bins(pieces, bin, bins, &mut Tools::new(seed, &is_spent))
}
