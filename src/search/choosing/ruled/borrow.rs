//! Asks the plain method, which is stronger with few boxes to a container, and keeps those of its
//! containers that happen to obey the rules.

use super::open::LONGEST;
use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::choosing::plain;
use crate::search::choosing::plan::{Goal, Plan};
use crate::search::choosing::schedule::{Runner, Search, Tactic};
use crate::search::filling::ruled::sequence;
use crate::search::kernel::{Block, Hold, Load, Sides, Space, Tools, Want};
use crate::search::tuning::beam::NARROW;
use crate::search::tuning::borrowing::*;
use crate::search::tuning::effort::for_one_turn;

struct Borrow {
    work: u64,
}

/// None if it could not help.
pub fn runner<'a>(job: &Job) -> Option<Runner<'a>> {
    let hold = Hold::of(&job.bins[0]);
    let is_fit = !job.goal.has_closed_bins() || job.cargo.lots().all(|lot| hold.takes(lot));
    let is_afloat = job.rulebook.support().is_none() && job.goal == Goal::Bins;
    let containers = if is_afloat { job.best().plan.loads.len() } else { 1 };
    let is_few = job.cargo.pieces() as usize <= MOST_BOXES * containers;
    let share = if is_afloat { SHARE_AFLOAT } else { SHARE };
    (is_fit && is_few).then(|| Runner::new(Borrow { work: FIRST_WORK }, share))
}

/// The pieces of some wants, each with its lot as its item.
pub fn shapes_of(job: &Job, wants: &[Want]) -> Vec<Piece> {
    job.pieces_of(wants).map(|(item, piece)| Piece { item, ..piece }).collect()
}

/// A container of such pieces as blocks of one, lowest first, if it keeps the rules.
pub fn lawful(job: &Job, bin: usize, container: &Container, tools: &mut Tools) -> Option<Load> {
    let block = |&Placement { piece, at }: &Placement| {
        let shape = Sides::of(piece.size);
        Block { space: Space::new(Sides::of(at), shape), shape, lot: piece.item, count: 1 }
    };
    let blocks =
        fits(container.extent(), [LONGEST; 3]).then(|| container.boxes.iter().map(block))?;
    let mut blocks = Vec::from_iter(blocks);
    blocks.order_by_key(|block| block.space.low[Z]);
    Some(Load { bin, blocks: job.loader().lawful(Hold::of(&job.bins[bin]), blocks, tools)? })
}

impl Borrow {
    /// A packing by geometry alone, and whether none is better or none need be.
    fn search(&self, job: &Job, tools: &mut Tools) -> Option<(Packing, bool)> {
        let (bin, pieces) = (&job.bins[0], shapes_of(job, &job.cargo.wants()));
        let least = job.best().hope.loss * job.unit;
        let (goal, enough, each) = match job.goal {
            Goal::Bins => (Goal::Bins, (least / i128::from(bin.cost.max(1))).floor(), bin.cost),
            Goal::Fill => (Goal::Bins, whole(bin.count.unwrap_or(1)), 0),
            goal => (goal, least, 1),
        };
        let (mut search, bare) =
            (Search::default(), BinKind { entry: Entry::Above, ..BinKind::new(bin.size) });
        search.add(Job::plain(goal, &pieces, bare, Z)?, &plain::METHOD).stop_at(enough);
        tools.spend(2_000 + 1_000 * pieces.len());
        tools.lend(self.work.min(for_one_turn(tools.work_left())), |tools| search.improve(tools));
        let (packing, _) = search.packing();
        if let Some(bound) = search.bound().filter(|_| job.goal != Goal::Fill) {
            job.prove_by(bound.value.to_integer() * i128::from(each), bound.reason);
        }
        Some((packing, search.is_proven()))
    }
}

impl Tactic for Borrow {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let Some((packing, is_best)) = self.search(job, tools) else { return false };
        let mut loads =
            Vec::from_iter(packing.iter().filter_map(|each| lawful(job, 0, each, tools)));
        let is_promising =
            2 * loads.len() > packing.len() || job.cargo.pieces() as usize <= MOST_BOXES;
        let (bin, mut left) = (&job.bins[0], job.cargo.wants());
        Load::of_all(&loads).take_from(&mut left, 1);
        let plan = match job.goal {
            Goal::Bins => sequence::all(job.loader(), Hold::of(bin), &left, NARROW, tools)
                .map(|rest| Plan::of(loads.into_iter().chain(rest))),
            Goal::Fill => {
                loads.truncate(bin.count.unwrap_or(1));
                Some(Plan::of(loads))
            }
            Goal::Strip(axis) => left.is_empty().then(|| Plan::along(axis, loads)),
            Goal::Box => left.is_empty().then(|| Plan::of(loads)),
        };
        plan.map(|plan| job.offer(plan));
        self.work = self.work.saturating_mul(GROWTH);
        is_promising && !is_best
    }
}
