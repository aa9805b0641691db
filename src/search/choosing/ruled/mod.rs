//! The method under rules. Every plan is made of loads that the loader has built or the rules allow.

mod bins;
pub mod borrow;
pub mod fill;
pub mod finish;
mod open;

use super::job::Job;
use super::partition;
use super::patterns;
use super::plan::Goal;
use super::pool;
use super::schedule::{Method, Runner};
use crate::search::filling::pattern::Patterns;
use crate::search::kernel::Tools;
use crate::search::tuning::shares::USUAL;

pub static METHOD: Method = Method { first, runners, finish: finish::finish };

fn first(job: &Job, tools: &mut Tools) {
    let patterned =
        patterns::applies(job).then(|| patterns::plan(&mut Patterns::default(), job, tools));
    job.offer(match (job.goal, patterned) {
        (Goal::Bins, Some(plan)) if plan.is_whole(&job.cargo) => plan,
        (Goal::Fill, Some(plan)) if !plan.loads.is_empty() => plan,
        (Goal::Bins, _) => bins::first(job, tools),
        (Goal::Fill, _) => fill::first(job, tools),
        (Goal::Strip(_) | Goal::Box, _) => open::first(job, tools),
    });
}

fn runners<'a>(job: &'a Job) -> Vec<Runner<'a>> {
    let mut runners = Vec::from_iter(patterns::runner(job));
    runners.extend(partition::runner(job));
    match job.goal {
        Goal::Bins => {
            runners.push(Runner::new(bins::Rebin::new(job), USUAL));
            runners.push(Runner::new(bins::Regroup::new(job), USUAL));
            runners.extend(pool::of_beams(job, false));
        }
        Goal::Fill => runners.push(Runner::new(fill::Refill::default(), USUAL)),
        Goal::Strip(_) | Goal::Box => runners.push(Runner::new(open::Shrink::new(job), USUAL)),
    }
    runners.extend(borrow::runner(job));
    runners
}
