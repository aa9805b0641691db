//! Which jobs a problem is, and by which method each is solved.

use super::job::Job;
use super::plan::Goal;
use super::schedule::{Method, Search};
use super::{fleet, plain, ruled};
use crate::bounds;
use crate::model::*;
use crate::search::kernel::Tools;

/// What a search is to do.
pub struct Brief<'a> {
    pub problem: Problem,
    pub pieces: &'a [Piece],
    pub bins: Vec<BinKind>,
    /// None if geometry is all that binds.
    pub rules: Option<&'a Rules>,
    /// The axis along which a strip is open, and the one along which gravity acts.
    pub open: Axis,
    pub up: Axis,
    /// The search is content with this objective, for a packing of all that it is asked to pack.
    pub enough: Fraction,
    /// If boxes may be left out: rules that value them by volume, and the most that the stock takes.
    pub shortage: Option<(&'a Rules, Volume)>,
}

/// A search that has its first packing.
pub fn start<'a>(brief: &Brief<'a>, tools: &Tools) -> Search<'a> {
    let (mut search, all) = (Search::default(), total_volume(brief.pieces));
    let is_short = brief.shortage.is_some_and(|(_, most)| most < all);
    let goals: &[Goal] = match brief.problem {
        Problem::Bins if is_short => &[],
        Problem::Bins => &[Goal::Bins],
        Problem::Fill => &[Goal::Fill],
        Problem::Strip => &[Goal::Strip(brief.open)],
        Problem::AnyAxis => &[Z, Y, X].map(Goal::Strip),
        Problem::Box => &[Goal::Box],
    };
    for (job, method) in goals.iter().filter_map(|&goal| lane(brief, goal)) {
        search.add_in_time(job, method, tools).stop_at(brief.enough);
    }
    if let Some((rules, most)) = brief.shortage
        && (is_short || search.score().over_stock > 0)
    {
        let mut job = Job::ruled(Goal::Bins, brief.pieces, brief.bins.clone(), rules);
        job.may_leave_out = true;
        job.best().hope.left_out = all - most;
        job.stop_at(match is_short {
            true => bounds::least_cost_of_volume(most, brief.pieces, rules).value,
            false => brief.enough,
        });
        search.add_in_time(job, &fleet::METHOD, tools);
    }
    search
}

/// None if some piece does not fit a strip along that axis.
fn lane<'a>(brief: &Brief<'a>, goal: Goal) -> Option<(Job<'a>, &'static Method)> {
    let Brief { pieces, ref bins, .. } = *brief;
    let (mut job, method) = match brief.rules {
        None => (Job::plain(goal, pieces, bins[0].clone(), brief.up)?, &plain::METHOD),
        Some(rules) => {
            let has_a_choice = goal == Goal::Bins && bins.len() > 1;
            let method = if has_a_choice { &fleet::METHOD } else { &ruled::METHOD };
            (Job::ruled(goal, pieces, bins.clone(), rules), method)
        }
    };
    if let (Problem::AnyAxis, Goal::Strip(axis)) = (brief.problem, goal) {
        let bin = bins[0].size;
        let kinds = bounds::all_within(&job.cargo.kinds, with_side(bin, axis, bounds::OPEN))?;
        job.unit = bin[axis].into();
        job.prove(bounds::for_strip(&kinds, bin, axis).value.to_integer());
    }
    Some((job, method))
}
