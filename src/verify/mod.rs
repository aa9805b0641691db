//! The independent checker. It uses the model, and nothing that an algorithm uses.

mod contacts;
mod fault;
mod left_out;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod load_tests;
mod overlap;
mod rules;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod tipping;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod vehicle_tests;

pub use fault::Fault;
pub use left_out::{check_left_out, has_a_place};
pub use rules::{borne, passes};
pub use tipping::tipping_boxes;

use crate::model::*;

/// Checks a packing, and gives its objective: a cost, a value, a stretch, or a stored length or
/// volume. Only a strip looks at `open`.
pub fn check(
    instance: &Instance,
    problem: Problem,
    open: Axis,
    packing: &[Container],
) -> Result<Fraction, Fault> {
    let instance = &*instance.as_posed(problem, open);
    let copies = check_loads(instance, problem, packing)?;
    check_trim(instance, packing)?;
    for (index, (item, packed)) in instance.items.iter().zip(copies).enumerate() {
        let (count, least) = (item.count, instance.rules.goods(index as u32).least);
        if packed < count && problem != Problem::Fill {
            return Err(Fault::WrongCount { item: instance.item_label(index), packed, count });
        }
        if packed < least as usize {
            return Err(Fault::TooFew { item: instance.item_label(index), packed, least });
        }
    }
    objective(instance, problem, open, packing)
}

/// Checks bins to which boxes may still be added, by every rule that more boxes cannot mend.
pub fn check_part(instance: &Instance, problem: Problem, part: &[Container]) -> Result<(), Fault> {
    check_loads(instance, problem, part)?;
    check_kinds(instance, problem, part)
}

/// Checks the rules that [`check_part`] leaves out of each container: its axles and its balance.
pub fn check_trim(instance: &Instance, packing: &[Container]) -> Result<(), Fault> {
    let mut loads =
        (1..).zip(packing).map(|(number, container)| rules::Load { instance, container, number });
    loads.try_for_each(|load| rules::check_whole(&load))
}

/// Checks only that the boxes are of known items, in allowed turns, inside and clear of each other.
pub fn check_places(instance: &Instance, packing: &[Container]) -> Result<(), Fault> {
    (1..).zip(packing).try_for_each(|(number, each)| check_contents(instance, number, each))
}

/// Gives how many copies of each item there are.
fn check_loads(
    instance: &Instance,
    problem: Problem,
    packing: &[Container],
) -> Result<Vec<usize>, Fault> {
    let mut copies = vec![0; instance.items.len()];
    check_places(instance, packing)?;
    for (number, container) in (1..).zip(packing) {
        rules::check(&rules::Load { instance, container, number })?;
        container.pieces().for_each(|piece| copies[piece.item as usize] += 1);
    }
    for (index, (&Item { count, .. }, &packed)) in instance.items.iter().zip(&copies).enumerate() {
        let is_unlimited = instance.rules.goods(index as u32).is_unlimited;
        if packed > count && !(is_unlimited && problem == Problem::Fill) {
            return Err(Fault::WrongCount { item: instance.item_label(index), packed, count });
        }
    }
    rules::check_groups(instance, packing)?;
    Ok(copies)
}

fn check_contents(
    instance: &Instance,
    container: usize,
    contents: &Container,
) -> Result<(), Fault> {
    if contents.boxes.is_empty() {
        return Err(Fault::Empty { container });
    }
    for (index, Placement { piece, at }) in (1..).zip(&contents.boxes) {
        let Some(item) = instance.items.get(piece.item as usize) else {
            return Err(Fault::UnknownItem { container, index });
        };
        let label = || instance.item_label(piece.item as usize);
        if !item.turns.sizes(item.size).any(|size| size == piece.size) {
            return Err(Fault::WrongSize { container, index, item: label() });
        }
        let sticks_out = |&axis: &Axis| {
            at[axis] < 0 || at[axis] > contents.size[axis].saturating_sub(piece.size[axis])
        };
        if let Some(axis) = AXES.into_iter().find(sticks_out) {
            return Err(Fault::Outside { container, index, item: label(), axis: AXIS_NAMES[axis] });
        }
    }
    match overlap::find(&contents.boxes) {
        Some((a, b)) => {
            Err(Fault::Overlap { container, first: a.min(b) + 1, second: a.max(b) + 1 })
        }
        None => Ok(()),
    }
}

/// Checks that each container is of its kind, and that there are so many of that kind.
fn check_kinds(instance: &Instance, problem: Problem, packing: &[Container]) -> Result<(), Fault> {
    let kinds = instance.kinds(problem);
    let mut used = vec![0; kinds.len()];
    for (number, container) in (1..).zip(packing) {
        match kinds.get(container.kind) {
            Some(kind) if kind.size == container.size => used[container.kind] += 1,
            _ => return Err(Fault::WrongContainer { container: number }),
        }
    }
    for (index, (kind, used)) in kinds.iter().zip(used).enumerate() {
        if let Some(stock) = kind.count.filter(|&stock| used > stock) {
            return Err(Fault::OverStock { bin: instance.bin_label(index), used, stock });
        }
    }
    Ok(())
}

/// What the bins of a valid packing cost, or for `fill` what its boxes are worth.
pub fn worth(instance: &Instance, problem: Problem, packing: &[Container]) -> Fraction {
    let rules = &instance.rules;
    if problem == Problem::Fill {
        let listed =
            |piece: &Piece| Piece { size: instance.items[piece.item as usize].size, ..*piece };
        let values =
            packing.iter().flat_map(Container::pieces).map(|piece| rules.value(&listed(piece)));
        return fraction(values.sum::<Value>(), instance.value_unit().steps());
    }
    let cost = |container: &Container| rules.bins.get(container.kind).map_or(1, |kind| kind.cost);
    rules.cost_objective(packing.iter().map(|container| i128::from(cost(container))).sum())
}

fn objective(
    instance: &Instance,
    problem: Problem,
    open: Axis,
    packing: &[Container],
) -> Result<Fraction, Fault> {
    let bin = || instance.bin.ok_or(Fault::NoBin);
    let wrong_size = Fault::WrongContainer { container: 1 };
    match (problem, packing) {
        (_, []) => Ok(whole(0)),
        (Problem::Bins | Problem::Fill, _) => {
            bin()?;
            check_kinds(instance, problem, packing)?;
            Ok(worth(instance, problem, packing))
        }
        (_, [only]) if only.kind != 0 => Err(wrong_size),
        (Problem::Strip, [only]) => {
            let has_the_base = with_side(bin()?, open, only.size[open]) == only.size;
            has_the_base.then(|| fraction(only.size[open], 1)).ok_or(wrong_size)
        }
        (Problem::AnyAxis, [only]) => {
            let bin = bin()?;
            let stretched = |&axis: &Axis| with_side(bin, axis, only.size[axis]) == only.size;
            let axis = AXES.into_iter().find(stretched).ok_or(wrong_size)?;
            Ok(fraction(only.size[axis], bin[axis]))
        }
        (Problem::Box, [only]) => {
            let volume = base_area(only.size).checked_mul(only.size[Z].into());
            volume.map(Fraction::from_integer).ok_or(wrong_size)
        }
        _ => Err(Fault::TooManyContainers { found: packing.len() }),
    }
}
