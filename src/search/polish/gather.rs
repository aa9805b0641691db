//! Moves boxes between two containers, so that a kind that was in both is in one.

use super::workshop::{Terms, Version, Workshop};
use crate::model::*;
use crate::search::filling::ruled::squeeze::Squeeze;
use crate::search::kernel::{Block, Hold, Load, Tools, Trim, Want};
use crate::search::tuning::polishing::{
    AGAINST_THE_GRAIN, GATHERED_FILL, GATHERING_TRIES, OVERFILL,
};

/// One try, with two containers that are drawn by chance. Tells whether it made them better.
pub fn gather(terms: &Terms, containers: &mut [Container], tools: &mut Tools) -> bool {
    let first = tools.dice.below(containers.len());
    let item = tools.dice.pick(&containers[first].boxes).piece.item;
    let offset = tools.dice.below(containers.len());
    let mut others = (0..containers.len()).map(|n| (n + offset) % containers.len());
    let second = others.find(|&other| {
        tools.spend(20 + containers[other].boxes.len());
        other != first && containers[other].pieces().any(|piece| piece.item == item)
    });
    let Some(second) = second else { return false };
    let better = regathered(terms, [&containers[first], &containers[second]], tools);
    better.map(|[a, b]| (containers[first], containers[second]) = (a, b)).is_some()
}

fn regathered(terms: &Terms, pair: [&Container; 2], tools: &mut Tools) -> Option<[Container; 2]> {
    let workshop = &Workshop::new(terms, &pair, tools);
    let (cargo, kinds) = (&workshop.cargo, pair.map(|container| container.kind));
    let old = pair.map(|container| workshop.blocks_of(&container.boxes, tools));
    let counts = shared_out(workshop, kinds, &old, tools)?;
    let mut new = Vec::new();
    for side in 0..2 {
        let wants = cargo.each_lot().map(|lot| cargo.want(lot, counts[lot as usize][side]));
        new.push(loaded(
            workshop,
            kinds[side],
            wants.filter(|want| want.count > 0).collect(),
            tools,
        )?);
    }
    let demerit = |side: usize, tools: &mut Tools| {
        let critic = workshop.critic(kinds[side], &old[side]);
        critic.of_shape(&old[side], tools) + critic.of_order(&pair[side].boxes)
    };
    if new[0].demerit + new[1].demerit >= demerit(0, tools) + demerit(1, tools) {
        return None;
    }
    let dealer = &mut workshop.dealer();
    let [a, b] = [0, 1].map(|side| workshop.listed(kinds[side], &new[side].blocks, dealer, tools));
    Some([a?, b?])
}

/// For each lot, its boxes on either side. Some lots that were on both are now on one, and neither
/// side has more than it had or is likely to take.
fn shared_out(
    workshop: &Workshop,
    kinds: [usize; 2],
    old: &[Vec<Block>; 2],
    tools: &mut Tools,
) -> Option<Vec<[u32; 2]>> {
    let (cargo, holds) = (&workshop.cargo, kinds.map(|kind| workshop.hold(kind)));
    let mut counts = vec![[0; 2]; cargo.counts.len()];
    for (side, blocks) in old.iter().enumerate() {
        blocks.iter().for_each(|block| counts[block.lot as usize][side] += block.count);
    }
    let uses = |lot: usize| [cargo.bulk(lot as u32), cargo.lot(lot as u32).goods.weight as f32];
    let mut spare = [0, 1].map(|side| {
        let used = |n: usize| {
            (0..counts.len()).map(|lot| uses(lot)[n] * counts[lot][side] as f32).sum::<f32>()
        };
        let Hold { size, max_weight, .. } = holds[side];
        [(GATHERED_FILL * size.bulk() - used(0)).max(0.0), max_weight as f32 - used(1)]
    });
    let mut split =
        Vec::from_iter((0..counts.len()).filter(|&lot| counts[lot].iter().all(|&n| n > 0)));
    let before = split.len();
    // The first lot goes over in any case. The others follow, or make room for it.
    while !split.is_empty() {
        let is_first = split.len() == before;
        let lot = split.swap_remove(tools.dice.below(split.len()));
        let crowded = (0..2).find(|&side| spare[side].iter().any(|&left| left < 0.0));
        let fitting = [0, 1].map(|from| {
            let room = [0, 1].map(|n| spare[1 - from][n] / uses(lot)[n].max(1e-30));
            room[0].min(room[1]).ceil() as u32
        });
        let easier = match [0, 1].map(|from| counts[lot][from] < fitting[from]) {
            [first, second] if first != second => usize::from(second),
            _ => usize::from(counts[lot][1] < counts[lot][0]),
        };
        let from = crowded.unwrap_or(easier ^ usize::from(tools.dice.chance(AGAINST_THE_GRAIN)));
        let fitting = fitting[from];
        let count = match crowded {
            Some(_) => counts[lot][from].min(fitting),
            None if is_first || counts[lot][from] < fitting => counts[lot][from],
            None => 0,
        };
        for (side, change) in [(from, -(count as i32)), (1 - from, count as i32)] {
            counts[lot][side] = counts[lot][side].saturating_add_signed(change);
            spare[side] = [0, 1].map(|n| spare[side][n] - uses(lot)[n] * change as f32);
        }
    }
    let is_fewer = counts.iter().filter(|each| each.iter().all(|&n| n > 0)).count() < before;
    let is_likely = |side: usize| {
        spare[side][0] > -OVERFILL * holds[side].size.bulk()
            && spare[side][1] >= 0.0
            && counts.iter().any(|each| each[side] > 0)
    };
    (is_fewer && is_likely(0) && is_likely(1)).then_some(counts)
}

fn loaded(
    workshop: &Workshop,
    kind: usize,
    wants: Vec<Want>,
    tools: &mut Tools,
) -> Option<Version> {
    let hold = Hold { trim: Trim::default(), ..workshop.hold(kind) };
    let mut squeeze = Squeeze::new(&workshop.cargo, wants, hold.size);
    let mut widths = GATHERING_TRIES.into_iter();
    let Load { blocks, .. } =
        widths.find_map(|width| squeeze.all_into(workshop.loader(), hold, width, tools))?;
    let ways = workshop.balanced(kind, &workshop.settled(kind, blocks, tools), tools);
    workshop.best_of(kind, ways, f32::MAX, tools)
}
