//! Loads containers of one kind, one after another.

use super::loader::Loader;
use crate::model::Order;
use crate::search::kernel::{Hold, Load, Tools, Want};
use crate::search::tuning::loader::{HOLDS_ON_OFFER, LOTS_ON_OFFER};

/// Up to `most` loads, each repeated while its boxes last. It ends early if the search must stop.
pub fn up_to(
    most: usize,
    loader: Loader,
    hold: Hold,
    wants: &[Want],
    width: f32,
    tools: &mut Tools,
) -> Vec<Load> {
    let cargo = loader.cargo;
    // Very many lots come on offer little by little, large and small mixed. A group comes whole.
    let has_groups = wants.iter().any(|want| cargo.lot(want.lot).goods.group.is_some());
    let strides = if has_groups { 1 } else { wants.len().div_ceil(LOTS_ON_OFFER).max(1) };
    let mut batches = (0..strides).map(|first| wants.iter().skip(first).step_by(strides));
    let (mut left, mut loads) = (Vec::<Want>::new(), Vec::new());
    while loads.len() < most && !tools.must_stop() {
        let mut bulk = cargo.bulk_of(&left);
        while (left.len() < LOTS_ON_OFFER || bulk < HOLDS_ON_OFFER * hold.size.bulk())
            && let Some(batch) = batches.next()
        {
            let known = left.len();
            left.extend(batch.filter(|want| hold.takes(cargo.lot(want.lot))));
            bulk += cargo.bulk_of(&left[known..]);
        }
        left.order_by_key(|want| want.lot);
        let mut load = loader.load(hold, &left, width, tools);
        if load.blocks.is_empty() && left.len() > 1 && !tools.must_stop() {
            load = without_the_hopeless(loader, hold, &mut left, width, tools);
        }
        let times = load.take_from(&mut left, most - loads.len());
        if times == 0 {
            break;
        }
        tools.spend(30 * times);
        loads.extend(std::iter::repeat_n(load, times));
    }
    loads
}

/// A beam may keep all room for boxes that the rules never let in. This drops the wants that do not
/// go in alone either, and loads the others.
fn without_the_hopeless(
    loader: Loader,
    hold: Hold,
    left: &mut Vec<Want>,
    width: f32,
    tools: &mut Tools,
) -> Load {
    let mut alone = Load::default();
    left.retain(|want| {
        let load = loader.load(hold, &[*want], 0.0, tools);
        let may_go_in = !load.blocks.is_empty() || loader.cargo.lot(want.lot).goods.group.is_some();
        alone = std::cmp::max_by_key(load, std::mem::take(&mut alone), Load::volume);
        may_go_in
    });
    std::cmp::max_by_key(alone, loader.load(hold, left, width, tools), Load::volume)
}

/// Loads of all the wants that the rules let in. None if the search must stop.
pub fn all(
    loader: Loader,
    hold: Hold,
    wants: &[Want],
    width: f32,
    tools: &mut Tools,
) -> Option<Vec<Load>> {
    let loads = up_to(usize::MAX, loader, hold, wants, width, tools);
    (!tools.must_stop()).then_some(loads)
}
