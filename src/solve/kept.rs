//! Boxes that stay where they are, while the rest is packed around them.

use crate::model::*;
use crate::{Error, Options, loading, verify};
use std::sync::Arc;

/// Any part of a load, for [`Options::keep`]. Make one with [`Kept::read`].
#[derive(Clone, Debug)]
pub struct Kept {
    pub(crate) containers: Arc<Packing>,
}

pub fn refusal(cause: impl std::fmt::Display) -> Error {
    Error::about("keep", format!("the boxes to keep are refused: {cause}"))
}

/// The containers of [`Task::kept`](crate::task::Task::kept).
pub fn admit(instance: &Instance, options: &Options, pieces: &[Piece]) -> Result<Packing, Error> {
    let Some(Kept { containers }) = &options.keep else { return Ok(Packing::new()) };
    if options.algorithm != "search" || !options.problem.has_closed_bins() {
        return Err(refusal("only the search packs around boxes, for the problems bins and fill"));
    }
    let mut kept = Packing::clone(containers);
    kept.retain(|container| !container.is_empty());
    verify::check_places(instance, &kept).map_err(refusal)?;
    if verify::check_part(instance, options.problem, &kept).is_err() {
        // Only places are kept, so another order may do. If none does, the verifier says why.
        kept.iter_mut().for_each(|container| drop(loading::order(container, &instance.rules)));
        verify::check_part(instance, options.problem, &kept).map_err(refusal)?;
    }
    number_pieces(instance, &mut kept);
    for placed in kept.iter_mut().flat_map(|container| &mut container.boxes) {
        let piece = pieces.get(placed.piece.id as usize).filter(|it| it.item == placed.piece.item);
        let no_room = || refusal("they are more than the bins take");
        placed.piece = piece.ok_or_else(no_room)?.turned(placed.piece.size);
    }
    Ok(kept)
}

/// A packing must begin with the kept containers, and have their boxes where they were. The search
/// gives up one whose weight it cannot bring into trim.
pub fn check_in_place(
    instance: &Instance,
    kept: &[Container],
    packing: &[Container],
) -> Result<(), Error> {
    let holds = |(kept, packed): (&Container, &Container)| {
        let spot = |placed: &Placement| (placed.at, placed.piece.size, placed.piece.item);
        let mut spots = Vec::from_iter(packed.boxes.iter().map(spot));
        spots.order_by(Ord::cmp);
        kept.kind == packed.kind
            && kept.boxes.iter().all(|placed| spots.binary_search(&spot(placed)).is_ok())
    };
    if kept.len() <= packing.len() && kept.iter().zip(packing).all(holds) {
        return Ok(());
    }
    let unmended = |fault| {
        refusal(format!("{fault}, and the search found no way to mend that with the other boxes"))
    };
    verify::check_trim(instance, kept).map_err(unmended)?;
    Err(Error::Internal("a box that was to be kept has moved".into()))
}

/// Gives the copies of each item the ids that [`Instance::pieces`] gives them.
pub fn number_pieces(instance: &Instance, packing: &mut Packing) {
    let first_id =
        |next: &mut u32, item: &Item| Some(std::mem::replace(next, *next + item.count as u32));
    let mut next_ids: Vec<u32> = instance.items.iter().scan(0, first_id).collect();
    for placed in packing.iter_mut().flat_map(|container| &mut container.boxes) {
        let next_id = &mut next_ids[placed.piece.item as usize];
        placed.piece.id = *next_id;
        *next_id += 1;
    }
}
