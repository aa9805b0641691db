//! Judges a load that a person has arranged: finds an order in which to load it, and verifies it.

mod breach;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use super::{Solution, adopt, stranded};
use crate::model::*;
use crate::{Error, Options, loading, verify};
pub use breach::Breach;

/// The boxes may be listed in any order. `taken_out` counts, by item, those that the person has left
/// out. Any other box that is missing counts as that too, if a bin in stock would take it.
pub fn arrange(
    instance: &Instance,
    problem: Problem,
    mut packing: Packing,
    mut taken_out: Vec<usize>,
) -> Result<Result<Solution, Breach>, Error> {
    check_belongs(instance, problem, &packing)?;
    let packed = stranded::packed_counts(instance, &packing);
    taken_out.resize(packed.len(), 0);
    for (index, count) in taken_out.iter_mut().enumerate() {
        let missing = instance.items[index].count.saturating_sub(packed[index]);
        let has_a_bin = || verify::check_left_out(instance, problem, Z, &packing, index).is_err();
        if problem == Problem::Bins && missing > *count && has_a_bin() {
            *count = missing;
        } else if !instance.rules.goods(index as u32).is_unlimited {
            *count = missing.min(*count);
        }
    }

    let mut tangles = Vec::new();
    for (number, container) in packing.iter_mut().enumerate() {
        (0..).zip(&mut container.boxes).for_each(|(id, placed)| placed.piece.id = id);
        if let Err(tangle) = loading::order(container, &instance.rules) {
            tangles.push(Breach::of_tangle(instance, number, container, &tangle));
            Entry::Above.order(container, Z);
        }
    }
    let options = Options { problem, leave_out: problem == Problem::Bins, ..Options::default() };
    Ok(adopt::judge(instance, options, &mut packing, &taken_out)?.map_err(|fault| {
        let breach = Breach::of_fault(instance, &packing, &fault);
        // Where no order will do, the verifier's boxes are only those of the order that it was given.
        let is_of_order = ["door", "reach"].contains(&breach.rule);
        let tangle = tangles.into_iter().find(|each| each.container == breach.container);
        tangle.filter(|_| is_of_order).unwrap_or(breach)
    }))
}

/// What no moving of boxes could mend.
fn check_belongs(instance: &Instance, problem: Problem, packing: &Packing) -> Result<(), Error> {
    let kinds = instance.kinds(problem);
    let belongs = |container: &Container| {
        kinds.get(container.kind).is_some_and(|kind| kind.size == container.size)
            && !container.is_empty()
            && container.pieces().all(|piece| {
                let item = instance.items.get(piece.item as usize);
                item.is_some_and(|item| Turns::ANY.sizes(item.size).any(|size| size == piece.size))
            })
    };
    match problem.has_closed_bins() && packing.iter().all(belongs) {
        true => Ok(()),
        false => Err(Error::input("these are not the containers and boxes of the instance")),
    }
}
