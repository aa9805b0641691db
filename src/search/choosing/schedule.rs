//! Shares the work among tactics, until no job can be improved or the search must stop.

use super::job::Job;
use super::plan::{Plan, Score};
use crate::bounds::Bound;
use crate::model::*;
use crate::search::kernel::Tools;
use crate::search::tuning::shares::HANDICAP;

/// Works on a job in short turns, and offers it what it finds.
pub trait Tactic {
    /// Tells whether another turn could help.
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool;
}

/// A tactic's claim on the work.
pub struct Runner<'a> {
    tactic: Box<dyn Tactic + 'a>,
    share: f32,
    /// Its work so far, divided by its share. The runner that is furthest behind goes next.
    clock: u64,
}

impl<'a> Runner<'a> {
    pub fn new(tactic: impl Tactic + 'a, share: f32) -> Self {
        Self { tactic: Box::new(tactic), share, clock: 0 }
    }

    /// It needs this much work to get going, and so waits until the others have had as much.
    pub fn after(self, outlay: u64) -> Self {
        Self { clock: (outlay as f32 / self.share) as u64, ..self }
    }
}

/// How one sort of job is solved.
pub struct Method {
    /// Offers a first plan. Its tools never stop it.
    pub first: fn(&Job, &mut Tools),
    /// For a job that has its first plan.
    pub runners: for<'a> fn(&'a Job) -> Vec<Runner<'a>>,
    /// The best packing with every box at rest, and its score, which that may have improved.
    pub finish: fn(&Job) -> (Packing, Score),
}

/// Rival jobs for one problem, of which the best counts. Any number of threads can improve it.
#[derive(Default)]
pub struct Search<'a> {
    lanes: Vec<(Job<'a>, &'static Method)>,
}

impl<'a> Search<'a> {
    /// Adds a job, and finds its first plan, whatever that takes.
    pub fn add(&mut self, job: Job<'a>, method: &'static Method) -> &Job<'a> {
        self.add_in_time(job, method, &Tools::unstoppable())
    }

    /// As [`add`](Self::add), but it cuts corners once the tools are hurried.
    pub fn add_in_time(
        &mut self,
        job: Job<'a>,
        method: &'static Method,
        tools: &Tools,
    ) -> &Job<'a> {
        (method.first)(&job, &mut tools.to_the_end());
        self.lanes.push((job, method));
        &self.lanes[self.lanes.len() - 1].0
    }

    fn leader(&self) -> Option<&(Job<'a>, &'static Method)> {
        self.lanes.iter().min_by_key(|(job, _)| job.score())
    }

    pub fn score(&self) -> Score {
        self.leader().map(|(job, _)| job.score()).unwrap_or_default()
    }

    pub fn plan(&self) -> Plan {
        self.leader().map(|(job, _)| job.best().plan.clone()).unwrap_or_default()
    }

    /// Whether no better packing is left to look for.
    pub fn is_proven(&self) -> bool {
        let score = self.score();
        !self.lanes.iter().any(|(job, _)| may_beat(job, score))
    }

    /// The objective that no packing can beat, as far as the search knows.
    pub fn bound(&self) -> Option<Bound> {
        let score = self.score();
        let (job, _) = self.lanes.iter().min_by_key(|(job, _)| job.best().hope.loss)?;
        let is_whole = self.lanes.iter().all(|(job, _)| !job.may_leave_out) && score.left_out == 0;
        let least = if self.is_proven() { score } else { is_whole.then(|| job.best().hope)? };
        Some(Bound { value: least.objective(), reason: job.best().reason })
    }

    /// The best packing, with the boxes of each container in the order of loading.
    pub fn packing(&self) -> (Packing, Score) {
        self.leader().map(|(job, method)| (method.finish)(job)).unwrap_or_default()
    }

    pub fn improve(&self, tools: &mut Tools) {
        if self.is_proven() || tools.must_stop() {
            return;
        }
        let mut runners = Vec::new();
        for (job, method) in &self.lanes {
            runners.extend((method.runners)(job).into_iter().map(|runner| (job, runner)));
        }
        while !tools.must_stop() {
            let score = self.score();
            runners.retain(|(job, _)| may_beat(job, score));
            let Some(next) = (0..runners.len()).min_by_key(|&n| runners[n].1.clock) else { return };
            let ((job, runner), before) = (&mut runners[next], tools.work());
            tools.spend(100);
            let goes_on = runner.tactic.take_turn(job, tools);
            let handicap = if job.score() > score { HANDICAP } else { 1.0 };
            runner.clock += ((tools.work() - before) as f32 * handicap / runner.share) as u64;
            if !goes_on {
                runners.remove(next);
            }
        }
    }
}

/// A job that leaves boxes out is given up once a rival has packed them all within the stock.
fn may_beat(job: &Job, score: Score) -> bool {
    let best = job.best();
    best.hope < score && !(job.may_leave_out && best.score > score)
}
