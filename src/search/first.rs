//! Complete packings from pouring: the first answer, and the only kind that huge loads get.

use super::block::{Block, Plan, extent};
use super::job::{Goal, Job};
use super::pour::pour;
use super::rooms;
use super::sides::Sides;
use super::space::{Room, Space};
use super::tools::Tools;
use crate::model::{Axis, Z};

/// A long strip is filled in sections with room for about this many kinds.
const KINDS_IN_A_SECTION: f32 = 200.0;
/// And at least this many times as long as the longest piece, so that the seams waste little.
const SHORTEST_SECTION: f32 = 4.0;

/// The tools must never stop it.
pub fn first_plan(job: &Job, tools: &mut Tools) -> Plan {
    let base = match job.goal {
        Goal::Bins => {
            let (mut stock, room) = (job.stock.clone(), job.room(job.cargo.room));
            let bin = || stock.first().map(|_| pour(&job.cargo, &mut stock, room, tools));
            return std::iter::from_fn(bin).collect();
        }
        Goal::Strip(axis) => (job.cargo.room, axis),
        Goal::Box => (rooms::first_base(job), Z),
    };
    Plan::from_iter(pile(job, Vec::new(), base, 1.1, tools))
}

/// Pours the other pieces on top of `blocks`, section by section. The last section is `slack` times
/// as long as the volume needs. Every piece must fit the base. None if the search must stop.
pub fn pile(
    job: &Job,
    mut blocks: Vec<Block>,
    (base, axis): (Sides, Axis),
    slack: f32,
    tools: &mut Tools,
) -> Option<Vec<Block>> {
    let mut stock = job.stock.clone();
    blocks.iter().for_each(|block| stock.take(block.kind, block.count));
    tools.spend(500 + 30 * stock.left.len() + 100 * blocks.len());
    let (cargo, base) = (&job.cargo, base.with(axis, job.cargo.room[axis]));
    let length_of = |kind| {
        let fitting = cargo.shapes(kind).iter().filter(|shape| shape.within(base));
        (fitting.map(|shape| shape[axis]).min().unwrap_or(0), kind)
    };
    let mut by_length: Vec<_> =
        cargo.kinds().filter(|&k| stock.left[k as usize] > 0).map(length_of).collect();
    by_length.sort_unstable();
    let area = f64::from(base.with(axis, 1).bulk());
    let level_of = |kind, count| f64::from(cargo.bulk(kind)) * f64::from(count) / area;
    let mut level: f64 = cargo.kinds().map(|kind| level_of(kind, stock.left[kind as usize])).sum();
    let (mut top, mut kinds) = (extent(&blocks)[axis], by_length.len());
    while let Some(&(longest, kind)) = by_length.last() {
        if stock.left[kind as usize] == 0 {
            by_length.pop();
            continue;
        }
        if tools.must_stop() {
            return None;
        }
        let all = level as f32 * slack;
        let section =
            (all * KINDS_IN_A_SECTION / kinds as f32).max(SHORTEST_SECTION * longest as f32);
        let length = if all < 2.0 * section { all } else { section };
        let size = base.with(axis, (length as i32).min(base[axis] - top).max(longest));
        let room = Room { size, both_ends: job.room(size).both_ends & !(1 << axis) };
        let (poured, floor) =
            (pour(cargo, &mut stock, room, tools), Sides::default().with(axis, top));
        top += extent(&poured)[axis];
        kinds = kinds.saturating_sub(poured.len()).max(1);
        for block in poured {
            level -= level_of(block.kind, block.count);
            blocks.push(Block {
                space: Space::new(block.space.low + floor, block.space.size()),
                ..block
            });
        }
    }
    Some(blocks)
}
