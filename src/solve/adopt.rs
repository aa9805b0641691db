//! Certifies a packing that was made elsewhere, so that it can be shown like any run.

use super::{Solution, certificate, prepare, table};
use crate::model::*;
use crate::trace::{Detail, Trace};
use crate::{Error, Options, bounds, verify};

/// The lower bound is computed afresh. An algorithm that is not known here is listed as a search.
pub fn adopt(
    instance: &Instance,
    options: Options,
    mut packing: Packing,
) -> Result<Solution, Error> {
    let (problem, open) = (options.problem, options.axis.index());
    let algorithm =
        table::find(problem, &options.algorithm).or_else(|_| table::find(problem, "search"))?;
    let objective = verify::check(instance, problem, open, &packing)
        .map_err(|fault| Error::Fault(fault.to_string()))?;
    number_pieces(instance, &mut packing);

    let (pieces, bin) = prepare::pieces_and_bin(instance, problem, open)?;
    let swap = Swap::with_height(if problem == Problem::Strip { open } else { Z });
    let bound = bounds::lower_bound(problem, &swap.pieces(&pieces), swap.apply(bin));
    let mut trace = Trace::new(Detail::Everything, instance.unit);
    prepare::introduce(instance, &pieces, &mut trace);
    certificate::certify(algorithm, &mut packing, objective, &bound, &mut trace);
    let (unit, record) = (instance.unit, trace.finish());
    Ok(Solution { algorithm, options, unit, packing, objective, bound, record })
}

/// Gives the copies of each item the ids that [`Instance::pieces`] gives them.
fn number_pieces(instance: &Instance, packing: &mut Packing) {
    let first_id =
        |next: &mut u32, item: &Item| Some(std::mem::replace(next, *next + item.count as u32));
    let mut next_ids: Vec<u32> = instance.items.iter().scan(0, first_id).collect();
    for placed in packing.iter_mut().flat_map(|container| &mut container.boxes) {
        let next_id = &mut next_ids[placed.piece.item as usize];
        placed.piece.id = *next_id;
        *next_id += 1;
    }
}
