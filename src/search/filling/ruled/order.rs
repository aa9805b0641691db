//! Turns loads into containers whose boxes are listed as a loader would put them in.

use crate::model::*;
use crate::search::kernel::{
    Block, Dealer, Hold, Load, Sides, Space, Tools, extent, greatest_beneath, levels_among,
    push_blocks_in,
};
use crate::search::rules::Rulebook;

/// Nobody loads one lane of a container to its end before starting the next. The work moves on in
/// bays that are as long as the container is wide or high.
pub fn bay(size: Sides, door: Axis) -> i32 {
    size[X + Y - door].max(size[Z])
}

/// Lists block after block along the hold's axis, the kept ones too, each after all beneath it.
pub fn unload(load: &Load, hold: Hold, rulebook: &Rulebook, dealer: &mut Dealer) -> Vec<Placement> {
    let (mut blocks, axis) = (load.blocks.clone(), hold.axis);
    let is_afloat = rulebook.support().is_none();
    if is_afloat {
        let tools = &mut Tools::unstoppable();
        let axes: &[Axis] = if hold.trim.binds() { &[Z] } else { &[Z, X, Y, Z] };
        axes.iter().for_each(|&axis| push_blocks_in(hold, &mut blocks, axis, tools));
    }
    blocks.extend(hold.kept);
    if axis != Z {
        let bay = bay(extent(&blocks), axis);
        blocks = blocks.into_iter().flat_map(|block| in_bays(block, axis, bay)).collect();
    }
    let (mut boxes, mut is_kept) = (Vec::new(), Vec::new());
    for block in in_order(blocks, axis) {
        let mut corners = Vec::from_iter(block.corners());
        corners.order_by_key(|corner| corner[axis]);
        let place = |at: &Sides| dealer.place(block.lot as usize, block.shape.size(), at.size());
        boxes.extend(corners.iter().map(place));
        is_kept.resize(boxes.len(), hold.kept.iter().any(|kept| kept.space.contains(&block.space)));
    }
    if is_afloat && (load.blocks.len() > 1 || !hold.is_clear()) {
        let outlines = boxes.iter().map(|placed| (placed.at, placed.piece.size));
        let outlines = Vec::from_iter(outlines.chain(hold.obstacles().map(|each| each.outline())));
        let levels = levels_among(&outlines, Z, &|index| is_kept.get(index) != Some(&false));
        boxes.iter_mut().zip(levels).for_each(|(placed, level)| placed.at[Z] = level);
    }
    boxes
}

/// Cuts a block that is longer than a bay where the bays meet.
fn in_bays(block: Block, axis: Axis, bay: i32) -> impl Iterator<Item = Block> {
    let mut rest = Some(block);
    std::iter::from_fn(move || {
        let whole = rest.take()?;
        let (Space { low, high }, side) = (whole.space, whole.shape[axis]);
        let rows = (bay - low[axis] % bay - 1) / side + 1;
        if block.space.size()[axis] <= bay || rows >= whole.grid()[axis] {
            return Some(whole);
        }
        let cut = low[axis] + rows * side;
        rest = whole.part_within(&Space { low: low.with(axis, cut), high });
        whole.part_within(&Space { low, high: high.with(axis, cut) })
    })
}

/// A block waits for the furthest block that is beneath it.
fn in_order(blocks: Vec<Block>, axis: Axis) -> impl Iterator<Item = Block> {
    let outlines = Vec::from_iter(blocks.iter().map(|block| block.space.outline()));
    let turn = |index: usize, beneath: Length| beneath.max(outlines[index].0[axis]);
    let beneath = greatest_beneath(&outlines, Z, turn);
    let mut order = Vec::from_iter(0..blocks.len());
    order.order_by_key(|&n| (turn(n, beneath[n]), outlines[n].0[Z], outlines[n].0));
    order.into_iter().map(move |index| blocks[index])
}
