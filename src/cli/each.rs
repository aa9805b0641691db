//! `--each`: packs the orders of a list side by side, one on each core.

use super::arguments::Solve;
use super::files::print;
use super::terminal::{Quiet, Terminal};
use super::{Failure, tell};
use packlab::orders::{self, Packed};
use packlab::{Error, Instance, Monitor, Options, Order};
use std::collections::BTreeMap;
use std::sync::{Mutex, mpsc};
use std::time::Instant;

/// Unless the user says how long to search, the orders share this much effort. Most need far less
/// than their share, since they soon meet their bound.
const SHARED_EFFORT: u64 = 30_000_000;
/// An order never gets less, and with more it gets the default of one that is packed alone.
const EFFORTS: std::ops::Range<u64> = 2_000..500_000;
const MOST_NOTES: usize = 20;

/// `common` is what the orders share.
pub fn solve(arguments: &Solve, common: &Instance, all: Vec<Order>) -> Result<(), Failure> {
    let mut options = arguments.options();
    // What is wrong with the options or the bins is said once.
    packlab::solve(common, &options)?;
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let threads = options.threads.replace(1).unwrap_or(cores).min(cores);
    if options.effort.is_none() && options.time_limit.is_none() && options.algorithm == "search" {
        let share = (SHARED_EFFORT / all.len().max(1) as u64).max(EFFORTS.start);
        options.effort = EFFORTS.contains(&share).then_some(share);
    }
    let started = Instant::now();
    let packed = pack(all, &options, threads);
    let seconds = started.elapsed().as_secs_f64();
    tell_notes(&packed);
    let refusals =
        || packed.iter().filter_map(|(name, outcome)| Some((name, outcome.as_ref().err()?)));
    if arguments.json {
        if !packed.is_empty() {
            print(&orders::to_json_lines(&packed))?;
        }
    } else if arguments.csv {
        refusals().for_each(|(name, error)| tell(&format!("order {name:?}: {error}")));
        let left_out = packed.iter().flat_map(|each| &each.1).flat_map(|each| each.1.left_out());
        if let boxes @ 1.. = left_out.map(|each| each.count).sum::<usize>() {
            tell(&format!("note: the table lists only what is packed; boxes left out: {boxes}"));
        }
        print(&orders::to_csv(&packed))?;
    } else {
        print(&format!("{}\nTime         {seconds:.2} s", orders::to_summary(&packed)))?;
    }
    let message = format!("orders refused: {} of {}", refusals().count(), packed.len());
    let status = |(_, error): (_, &Error)| if matches!(error, Error::Input(_)) { 2 } else { 3 };
    refusals().map(status).max().map_or(Ok(()), |status| Err(Failure { status, message }))
}

/// After Ctrl-C, each order that is left still gets its first packing.
fn pack(all: Vec<Order>, options: &Options, threads: usize) -> Vec<Packed> {
    let (terminal, count) = (Terminal::watch(options), all.len());
    let waiting = Mutex::new(all.into_iter().enumerate());
    let (sender, finished) = mpsc::channel();
    let work = |sender: mpsc::Sender<_>| {
        while let Some((place, order)) = waiting.lock().ok().and_then(|mut rest| rest.next()) {
            let outcome = order.instance.and_then(|instance| {
                packlab::solve_watched(&instance, options, &Quiet)
                    .map(|solution| (instance, solution))
            });
            // The receiver outlives the workers.
            let _ = sender.send((place, (order.name, outcome)));
        }
    };
    let mut packed = BTreeMap::new();
    std::thread::scope(|scope| {
        for sender in vec![sender; threads] {
            scope.spawn(|| work(sender));
        }
        for (place, order) in finished {
            packed.insert(place, order);
            let done = packed.len();
            terminal.progress(&format!("{done} of {count} orders"), done as f64 / count as f64);
        }
    });
    packed.into_values().collect()
}

/// Each note once, with the first order that has it.
fn tell_notes(packed: &[Packed]) {
    let (mut notes, mut more) = (Vec::<(&String, &String, usize)>::new(), 0);
    for (name, outcome) in packed {
        for note in outcome
            .iter()
            .flat_map(|(instance, solution)| instance.notes().iter().chain(solution.notes()))
        {
            match notes.iter().position(|known| known.0 == note) {
                Some(known) => notes[known].2 += 1,
                None if notes.len() < MOST_NOTES => notes.push((note, name, 0)),
                None => more += 1,
            }
        }
    }
    for (note, name, others) in notes {
        let others = if others > 0 { format!(" and {others} more") } else { String::new() };
        tell(&format!("note: order {name:?}{others}: {note}"));
    }
    if more > 0 {
        tell(&format!("note: further notes on single orders: {more}"));
    }
}
