//! Lower bounds on the bins that a real load needs, or on their cost.

use super::capacity::{Capacity, Resource, resources};
use super::cover::{Cover, Demand};
use super::kinds::longer_sides;
use super::lots::{Lot, in_any_of, kept_apart};
use super::reasons::*;
use super::{Bound, for_bins};
use crate::model::*;

/// Demands are made for so many lots, and for so many sets of bins that some lot is confined to.
const MOST_DEMANDS: usize = 12;
const MOST_THRESHOLDS: usize = 32;
/// The first demands of a cover, by which a kind of bin is judged.
const VOLUME_ROWS_AND_WEIGHT: usize = 3;

fn times(needed: i128, each: i128) -> i128 {
    if needed == 0 { 0 } else { (needed - 1) / each.max(1) + 1 }
}

/// The number of bins of one kind, which takes each of the lots.
pub fn bins_of_a_kind(lots: &[Lot], bin: &BinKind) -> Bound {
    let lots: Vec<_> = lots.iter().filter_map(|lot| lot.within(bin)).collect();
    let capacity = Capacity::new(&lots, bin);
    let resources = resources(&lots, std::slice::from_ref(bin));
    let by_resource = |bound: Bound, each: &Resource| {
        let bins = (each.offer)(&capacity).map_or(0, |offer| times(each.needed(&lots), offer));
        bound.or(bins, each.reason)
    };
    let by_copies = |bound: Bound, lot: &Lot| {
        let (most, reason) = capacity.limit_on_copies(lot);
        bound.or(times(lot.count(), most), reason)
    };
    let all = lots.iter().map(|lot| lot.kind.total_volume()).sum();
    let bound = Bound::new(times(all, volume(bin.size)), VOLUME)
        .or(
            capacity
                .weight
                .map_or(0, |limit| times(lots.iter().map(Lot::total_weight).sum(), limit)),
            WEIGHT,
        )
        .or(capacity.weight.map_or(0, |limit| by_heavy_boxes(&lots, limit)), HEAVY_BOXES);
    // The rows come last, with the other arguments by shape.
    let bound = resources.iter().filter(|each| each.reason != ROWS).fold(bound, by_resource);
    let many = lots.iter().filter(|lot| lot.count() > 1).enumerate();
    let many = many.filter(|(n, lot)| *n < MOST_THRESHOLDS || lot.max_per_bin.is_some());
    let bound = many.map(|(_, lot)| lot).fold(bound, by_copies);
    let by_shape = by_shape(&lots, bin.size);
    let own = |part: &Vec<Lot>| match &part[..] {
        [only] if only.count() == 1 => 1,
        _ => bins_of_a_kind(part, bin).value.to_integer(),
    };
    (bound.or(by_shape.value.to_integer(), by_shape.reason))
        .or(kept_apart(&lots).iter().map(own).sum::<i128>(), APART)
}

fn by_shape(lots: &[Lot], room: Size) -> Bound {
    let mut kinds: Vec<_> = lots.iter().filter_map(|lot| lot.kind.within(room)).collect();
    kinds.order_by_key(|kind| (-kind.volume(), *kind));
    let same = kinds.chunk_by(|a, b| a.with_count(1) == b.with_count(1));
    let merged = same.map(|same| same[0].with_count(same.iter().map(|kind| kind.count).sum()));
    for_bins(&Vec::from_iter(merged), room)
}

/// For a threshold t: a bin takes only so many boxes from t up, and none of them beside a box
/// that is within t of the limit (Martello and Toth).
fn by_heavy_boxes(lots: &[Lot], limit: i128) -> i128 {
    let mut weights: Vec<_> =
        lots.iter().map(|lot| i128::from(lot.weight)).filter(|&each| each > 0).collect();
    weights.order_by_key(|&weight| -weight);
    weights.dedup();
    let bound = |&threshold: &i128| {
        let heavy = lots.iter().filter(|lot| i128::from(lot.weight) >= threshold);
        let charged = |lot: &Lot| match i128::from(lot.weight) {
            weight if weight > limit - threshold => limit * lot.count(),
            _ => lot.total_weight(),
        };
        times(heavy.clone().map(Lot::count).sum(), limit / threshold)
            .max(times(heavy.map(charged).sum(), limit))
    };
    weights.iter().step_by(weights.len() / MOST_THRESHOLDS + 1).map(bound).max().unwrap_or(0)
}

/// What any choice of bins must offer to take the lots. Each lot fits one of the kinds.
pub fn cover(lots: &[Lot], bins: &[BinKind]) -> Cover {
    let within = |bin: &BinKind| Vec::from_iter(lots.iter().filter_map(|lot| lot.within(bin)));
    let capacities: Vec<_> = bins.iter().map(|bin| Capacity::new(&within(bin), bin)).collect();
    let takers = |lot: &Lot| Vec::from_iter(bins.iter().map(|bin| lot.within(bin).is_some()));
    let mut sets = vec![vec![true; bins.len()]];
    for set in lots.iter().map(takers) {
        if sets.len() < MOST_DEMANDS && !sets.contains(&set) {
            sets.push(set);
        }
    }
    let (mut demands, resources) = (Vec::new(), resources(lots, bins));
    let anywhere = in_any_of(lots, bins);
    for (index, set) in sets.iter().enumerate() {
        let is_confined = |lot: &&Lot| {
            bins.iter().zip(set).all(|(bin, &is_in)| is_in || lot.within(bin).is_none())
        };
        let confined: Vec<_> = anywhere.iter().filter(is_confined).collect();
        for resource in &resources {
            let needed = resource.needed(confined.iter().copied());
            let offered = |(capacity, &is_in): (_, &bool)| {
                if is_in { (resource.offer)(capacity).unwrap_or(needed) } else { 0 }
            };
            let offers = capacities.iter().zip(set).map(offered).collect();
            let reason = if index == 0 { resource.reason } else { CHOICE };
            demands.push(Demand { needed, offers, reason });
        }
    }
    let needed = lots.iter().map(|lot| lot.kind.total_volume()).sum();
    demands.insert(
        0,
        Demand {
            needed,
            offers: bins.iter().map(|bin| volume(bin.size)).collect(),
            reason: VOLUME,
        },
    );

    let mut largest: Vec<_> = lots.iter().filter(|lot| lot.count() > 1).collect();
    largest.order_by_key(|lot| -lot.kind.total_volume());
    for lot in largest.into_iter().take(MOST_DEMANDS) {
        let copies = |(bin, capacity): (_, &Capacity)| {
            lot.within(bin).map_or(0, |lot| capacity.most_copies(&lot))
        };
        let offers = bins.iter().zip(&capacities).map(copies).collect();
        demands.push(Demand { needed: lot.count(), offers, reason: COPIES });
    }
    // No more bins of a kind are of use than there are boxes that fit it.
    let of_use = |bin: &BinKind| {
        let boxes = within(bin).iter().map(|lot| lot.kind.count as usize).sum();
        BinKind { count: Some(bin.count.unwrap_or(boxes).min(boxes)), ..bin.clone() }
    };
    Cover::new(bins.iter().map(of_use).collect(), demands, VOLUME_ROWS_AND_WEIGHT)
}

/// Adds that no fewer bins will do than of one that is as large and as strong as all kinds.
pub fn with_fewest_bins(mut cover: Cover, lots: &[Lot], bins: &[BinKind]) -> Cover {
    let size = bins.iter().map(|bin| bin.size).fold([0; 3], longer_sides);
    let max_weight = bins.iter().try_fold(0, |most, bin| Some(bin.max_weight?.max(most)));
    let Bound { value, reason } =
        bins_of_a_kind(&in_any_of(lots, bins), &BinKind { max_weight, ..BinKind::new(size) });
    cover.add(Demand { needed: value.to_integer(), offers: vec![1; bins.len()], reason });
    cover
}
