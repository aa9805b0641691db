//! Containers with open sides: a strip, and the smallest box. The weight was checked beforehand.

use crate::bounds::in_a_row;
use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::choosing::plan::{Goal, Plan};
use crate::search::choosing::schedule::Tactic;
use crate::search::choosing::shapes::varied_base;
use crate::search::filling::ruled::sequence;
use crate::search::filling::ruled::squeeze::Squeeze;
use crate::search::kernel::{Hold, Load, Sides, Tools, Want};
use crate::search::tuning::beam::WIDEST;
use crate::search::tuning::shrinking::*;
use std::cmp::Reverse;

/// No hold is longer, so that its lengths fit 32 bits with a margin.
pub const LONGEST: Length = 1_500_000_000;

/// The bin made as long as can be, and its open axis. None for a box.
fn strip(job: &Job) -> Option<(Sides, Axis)> {
    let Goal::Strip(axis) = job.goal else { return None };
    Some((Sides::of(with_side(job.bins[0].size, axis, LONGEST)), axis))
}

/// Of the bin's fittings, only the door of a strip along x is left.
fn open_hold<'a>(job: &'a Job, size: Sides, axis: Axis) -> Hold<'a> {
    let fittings = if job.goal == Goal::Strip(X) { &job.bins[0].fittings } else { Fittings::NONE };
    Hold { fittings, ..Hold::open(size, axis) }
}

pub fn first(job: &Job, tools: &mut Tools) -> Plan {
    let cargo = &job.cargo;
    let bulk = cargo.bulk_of(&cargo.wants()) / FIRST_FILL;
    let side = (libm::cbrtf(bulk) as i32).clamp(1, LONGEST as i32);
    let cube = || (cargo.widened_for_all(Sides::new([LONGEST as i32, side, side])), X);
    let (base, axis) = strip(job).unwrap_or_else(cube);
    let shortest = cargo.lots().filter_map(|lot| lot.shapes(base).map(|shape| shape[axis]).min());
    let length = shortest.fold((bulk / base.with(axis, 1).bulk()) as i32, i32::max);
    let hold = open_hold(job, base, axis).cut_to(length.min(LONGEST as i32));
    if axis == Z && job.rulebook.support().is_some() {
        return Plan::along(Z, in_one_piece(job, hold, tools));
    }
    // Where one section is in the way of the next, each must keep to a single stop.
    let is_in_line = axis == Z || hold.fittings.door.is_some();
    let turn = |want: &Want| is_in_line.then(|| Reverse(cargo.lot(want.lot).goods.leaves_at()));
    let mut wants = cargo.wants();
    wants.order_by_key(turn);
    if wants.first().map(turn) != wants.last().map(turn)
        && let Some(load) = in_one_piece(job, hold, tools)
    {
        return Plan::along(axis, [load]);
    }
    let stops = wants.chunk_by(|a, b| turn(a) == turn(b));
    let sections = stops.filter_map(|wants| sequence::all(job.loader(), hold, wants, 0.0, tools));
    Plan::along(axis, sections.flatten())
}

/// All boxes in an ever longer hold. A stack cannot be built in sections, and need not exist.
fn in_one_piece(job: &Job, mut hold: Hold, tools: &mut Tools) -> Option<Load> {
    let longest = in_a_row(&job.cargo.kinds, hold.axis).min(LONGEST) as i32;
    let mut squeeze = Squeeze::new(&job.cargo, job.cargo.wants(), hold.size);
    for tries in 0..TOWER_TRIES {
        let load = squeeze.all_into(job.loader(), hold, 0.0, tools);
        if load.is_some() || tools.work() > TOWER_WORK {
            return load;
        }
        squeeze.gain = TOWER_GAIN * tries as f32;
        hold =
            hold.cut_to(((hold.size[hold.axis] as f32 * TOWER_GROWTH).ceil() as i32).min(longest));
    }
    None
}

/// Tries all boxes in a container that would beat the best so far.
pub struct Shrink {
    squeeze: Squeeze,
    ambition: f32,
    width: f32,
}

impl Shrink {
    pub fn new(job: &Job) -> Self {
        let cargo = &job.cargo;
        let size = Sides::of(job.best().plan.extent(cargo).map(|side| side.clamp(1, LONGEST)));
        let squeeze = Squeeze::new(cargo, cargo.wants(), size);
        Self { squeeze, ambition: MOST_AMBITION, width: FIRST_WIDTH }
    }
}

impl Tactic for Shrink {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let (cargo, is_box) = (&job.cargo, job.goal == Goal::Box);
        let (reach, cost) = {
            let best = job.best();
            (Sides::of(best.plan.extent(cargo).map(|side| side.min(LONGEST))), best.cost)
        };
        tools.spend(300 + 40 * cargo.counts.len());
        let (base, axis) = strip(job).unwrap_or_else(|| {
            let (axis, most) = (tools.dice.below(3), Sides::of([LONGEST; 3]));
            (varied_base(cargo, reach, most, axis, true, &mut tools.dice), axis)
        });
        let per_step = if is_box { volume(base.with(axis, 1).size()) } else { 1 };
        let to_beat = (cost - 1) / per_step + 1;
        let cut = 1 + (to_beat as f32 * self.ambition * tools.dice.share()) as i128;
        let hold = open_hold(job, base, axis).cut_to((to_beat - cut).min(LONGEST.into()) as i32);
        let mut has_gained = false;
        // The margin covers the rounding of the two volumes.
        if self.squeeze.fits(cargo, hold)
            && hold.size.bulk() * 1.001 >= cargo.bulk_of(&cargo.wants())
        {
            let load = self.squeeze.all_into(job.loader(), hold, self.width, tools);
            has_gained = load.is_some_and(|load| job.offer(Plan::along(axis, [load])));
            let widening = if is_box { BOX_WIDENING } else { WIDENING };
            self.width = WIDEST.min(self.width * if has_gained { 1.0 } else { 1.0 + widening });
        } else if !is_box && (cut == 1 || to_beat - cut > LONGEST.into()) {
            return false;
        }
        let factor = if has_gained { GAIN } else { SETBACK };
        self.ambition = (self.ambition * factor).clamp(LEAST_AMBITION, MOST_AMBITION);
        true
    }
}
