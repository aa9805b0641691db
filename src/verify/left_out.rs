//! A box may stay behind only if no bin that is still in stock would take it alone.

use super::Fault;
use super::overlap::Hull;
use super::rules::{borne, passes};
use crate::model::*;

/// Whether a group fits one bin is as hard as packing, so its boxes may always stay behind.
pub fn check_left_out(
    instance: &Instance,
    problem: Problem,
    open: Axis,
    packing: &[Container],
    index: usize,
) -> Result<(), Fault> {
    let instance = &*instance.as_posed(problem, open);
    let (item, goods) = (&instance.items[index], instance.rules.goods(index as u32));
    let takes = |kind: &BinKind| {
        let within =
            |size: &Size| AXES.iter().all(|&a| size[a] <= kind.size[a] || problem.ignores(a, open));
        kind.count != Some(0)
            && kind.max_weight.is_none_or(|limit| goods.weight <= limit)
            && passes(item, kind.fittings.door)
            && (item.turns.sizes(item.size).filter(within))
                .any(|size| has_a_place(size, goods.weight, 0, kind.size, &kind.fittings))
    };
    let unbounded =
        BinKind { max_weight: instance.rules.max_weight, ..BinKind::new([MAX_SIDE; 3]) };
    let mut kinds = instance.kinds(problem);
    for container in packing.iter().filter(|_| problem == Problem::Bins) {
        if let Some(BinKind { count: Some(count), .. }) = kinds.get_mut(container.kind) {
            *count = count.saturating_sub(1);
        }
    }
    let is_taken = kinds.iter().any(takes) || (kinds.is_empty() && takes(&unbounded));
    match is_taken && goods.group.is_none() {
        true => Err(Fault::LeftOut { item: instance.item_label(index) }),
        false => Ok(()),
    }
}

/// Whether a lone box has a place at height `z`, at whole steps, clear of the obstacles, and within
/// the balance and the axles' limits.
pub fn has_a_place(size: Size, weight: Weight, z: Length, bin: Size, fittings: &Fittings) -> bool {
    let Fittings { axles, balance, ref obstacles, .. } = *fittings;
    let axles = axles.map(|[a, b]| if a.at < b.at { [a, b] } else { [b, a] });
    // Whether a place is too near the origin (side 0), or too far from it (side 1).
    let errs = |axis: Axis, at: Length, side: usize| {
        let (ends, whole) = (2 * at + size[axis], bin[axis]);
        let off = fraction([whole - ends, ends - whole][side], 2 * whole.max(1));
        let overloads = |axles: [Axle; 2]| {
            let moment = i128::from(weight) * i128::from(ends);
            borne(axles, weight, moment)[side] > fraction(axles[side].max, 1)
        };
        weight > 0
            && (balance.is_some_and(|most| off > most) || axis == X && axles.is_some_and(overloads))
    };
    let places = |axis: Axis| {
        let last = (bin[axis] - size[axis]).max(0);
        let first = first_where(last, |at| !errs(axis, at, 0));
        let past_obstacles = obstacles.iter().map(|each| each.end(axis)).filter(|&at| at > first);
        let allowed = |&at: &Length| at <= last && !errs(axis, at, 1);
        Vec::from_iter(past_obstacles.chain([first]).filter(allowed))
    };
    let is_clear = |at: Point| {
        !obstacles.iter().any(|each| Hull::at(each.at, each.size).meets(&Hull::at(at, size)))
    };
    let across = places(Y);
    places(X).iter().any(|&x| across.iter().any(|&y| is_clear([x, y, z])))
}

/// The first of 0 to `last` from which on something holds, or else the one after.
fn first_where(last: Length, holds: impl Fn(Length) -> bool) -> Length {
    let (mut low, mut high) = (0, last + 1);
    while low < high {
        let middle = (low + high) / 2;
        if holds(middle) { high = middle } else { low = middle + 1 }
    }
    low
}
