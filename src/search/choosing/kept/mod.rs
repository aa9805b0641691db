//! The method for boxes that stay where they are. It tops up their containers, and hands the other
//! boxes to an ordinary search, so no other method knows of them.
//!
//! A plan begins with a load for each kept container, which lists the kept blocks first.

mod rest;
mod standing;
mod top_up;

use super::job::Job;
use super::plan::{Goal, Plan, Score};
use super::ruled::{self, finish::bins};
use super::schedule::{Method, Runner, Search, Tactic};
use super::start::Brief;
use crate::model::*;
use crate::search::filling::ruled::order::unload;
use crate::search::filling::ruled::prices::{blurred, priced};
use crate::search::kernel::{Hold, Load, Tools, Want};
use crate::search::tuning::beam::WIDEST;
use crate::search::tuning::effort::for_one_turn;
use crate::search::tuning::keeping::*;
use crate::search::tuning::refilling::GREED;
use crate::search::tuning::shares::USUAL;
use rest::add_rest;
use standing::Standing;
use top_up::top_up;

static METHOD: Method = Method { first, runners, finish };

/// A search for bins or `fill` that has its first packing, which begins with the `kept` containers.
pub fn start_around<'a>(kept: &'a [Container], brief: &Brief<'a>, tools: &Tools) -> Search<'a> {
    let goal = if brief.problem == Problem::Fill { Goal::Fill } else { Goal::Bins };
    let mut search = Search::default();
    if let Some(rules) = brief.shortage.map(|(rules, _)| rules).or(brief.rules) {
        let mut job = Job::ruled(goal, brief.pieces, brief.bins.clone(), rules);
        (job.kept, job.may_leave_out) = (kept, brief.shortage.is_some());
        job.stop_at(brief.enough);
        search.add_in_time(job, &METHOD, tools);
    }
    search
}

fn first(job: &Job, tools: &mut Tools) {
    let standing = Standing::of(job);
    let mut loads = top_up(job, &standing, free(job, &standing), 0.0, tools);
    add_rest(job, &standing, &mut loads, 0, tools);
    job.offer(Plan::of(loads));
}

/// The boxes that are not kept, each with its worth.
fn free(job: &Job, standing: &Standing) -> Vec<Want> {
    let (cargo, mut left) = (&job.cargo, job.cargo.wants());
    Load::of_all(&standing.loads).take_from(&mut left, 1);
    if job.goal == Goal::Bins {
        return priced(cargo, left, Hold::of(&job.bins[standing.loads[0].bin]));
    }
    let with_count = |want: Want| {
        let found = left.binary_search_by_key(&want.lot, |want| want.lot).ok()?;
        Some(Want { count: left[found].count, ..want })
    };
    ruled::fill::wants(job, GREED).into_iter().filter_map(with_count).collect()
}

fn runners<'a>(job: &'a Job) -> Vec<Runner<'a>> {
    let standing = Standing::of(job);
    let (usual, topped) = (free(job, &standing), job.best().plan.loads[..job.kept.len()].to_vec());
    let wants = usual.clone();
    let around = Around {
        standing,
        usual,
        wants,
        topped,
        width: FIRST_WIDTH,
        spent: 0,
        for_the_rest: FIRST_WORK,
    };
    vec![Runner::new(around, USUAL)]
}

/// Tops up with an ever wider beam, and now and then gives the rest as much work.
struct Around {
    standing: Standing,
    /// The free boxes at their usual worth, and with what the turns so far have added to it.
    usual: Vec<Want>,
    wants: Vec<Want>,
    /// The kept containers with the most in them so far.
    topped: Vec<Load>,
    width: f32,
    /// The work on the kept containers since the rest had its turn, and the work of its next.
    spent: u64,
    for_the_rest: u64,
}

impl Around {
    /// How many of the containers keep the rules, and what is in them.
    fn worth(&self, loads: &[Load]) -> (usize, f32) {
        let worth = |(lot, count): (u32, u32)| {
            let found = self.usual.binary_search_by_key(&lot, |want| want.lot);
            found.map_or(0.0, |found| self.usual[found].value * count as f32)
        };
        let lawful = loads.iter().filter(|load| !load.blocks.is_empty()).count();
        (lawful, Load::of_all(loads).counts().into_iter().map(worth).sum())
    }

    /// Where little is left over, that goes in sooner the next time. Tells if so.
    fn favour_the_left_over(&mut self, job: &Job, topped: &[Load]) -> bool {
        let (cargo, mut left) = (&job.cargo, job.cargo.wants());
        Load::of_all(topped).take_from(&mut left, 1);
        if job.goal == Goal::Fill || cargo.bulk_of(&left) > LITTLE * cargo.bulk_of(&self.usual) {
            return false;
        }
        for (want, usual) in self.wants.iter_mut().zip(&self.usual) {
            let is_over = left.binary_search_by_key(&want.lot, |want| want.lot).is_ok();
            let factor = want.value / usual.value * if is_over { GAIN } else { FADING };
            let factor = factor.clamp(1.0, MOST_GAIN);
            (want.value, want.appeal) = (usual.value * factor, usual.appeal * factor);
        }
        true
    }
}

impl Tactic for Around {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        if self.spent > self.for_the_rest {
            let (mut loads, work) = (self.topped.clone(), for_one_turn(tools.work_left()));
            add_rest(job, &self.standing, &mut loads, self.for_the_rest.min(work), tools);
            job.offer(Plan::of(loads));
            (self.spent, self.for_the_rest) = (0, self.for_the_rest.saturating_mul(2));
            return true;
        }
        let (before, wants) = (tools.work(), blurred(&self.wants, tools));
        let mut loads = top_up(job, &self.standing, wants, self.width, tools);
        let is_close = self.favour_the_left_over(job, &loads);
        let is_fullest = self.worth(&loads) > self.worth(&self.topped);
        if is_fullest {
            self.topped = loads.clone();
        }
        if is_fullest || is_close || job.score().left_out > 0 {
            add_rest(job, &self.standing, &mut loads, 0, tools);
            job.offer(Plan::of(loads));
        }
        self.width = WIDEST.min(self.width * (1.0 + WIDENING));
        self.spent += tools.work() - before + 100;
        !self.wants.is_empty()
    }
}

/// A kept container that could not be made to keep the rules comes back empty.
fn finish(job: &Job) -> (Packing, Score) {
    let (mut loads, score) = {
        let best = job.best();
        (best.plan.loads.clone(), best.score)
    };
    let (standing, rest) = (Standing::of(job), loads.split_off(job.kept.len()));
    let (mut packing, mut dealer) = (Packing::new(), job.dealer());
    for (index, Load { bin, blocks }) in loads.into_iter().enumerate() {
        let hold = standing.hold(job, index);
        let added = blocks.get(hold.kept.len()..).map(|added| Load { bin, blocks: added.to_vec() });
        let boxes = added.map(|added| unload(&added, hold, &job.rulebook, &mut dealer));
        let empty = Container::new(job.bins[bin].size);
        packing.push(Container { boxes: boxes.unwrap_or_default(), kind: bin, ..empty });
    }
    packing.extend(bins(job, rest));
    standing.restore(job, &mut packing);
    (packing, score)
}
