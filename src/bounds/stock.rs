//! Bounds where the stock of bins may be too small. The rules must value each box at its volume.

use super::Bound;
use super::cover::{Cover, Demand};
use super::fill::{MOST_PAIRS, most_value};
use super::lots::{Lot, lots};
use super::reasons::SHARE;
use crate::model::*;

/// The number of boxes that a kind of bin could take one each of.
fn takers(lots: &[Lot], bin: &BinKind) -> usize {
    lots.iter().filter_map(|lot| lot.within(bin)).map(|lot| lot.kind.count as usize).sum()
}

/// The kinds of bin, with no count for one that cannot run out since it has a bin for every piece.
pub fn scarce(pieces: &[Piece], rules: &Rules) -> Vec<BinKind> {
    let lots = lots(pieces, rules);
    let count = |bin: &BinKind| bin.count.filter(|&count| count < takers(&lots, bin));
    rules.bins.iter().map(|bin| BinKind { count: count(bin), ..bin.clone() }).collect()
}

/// The most volume of the pieces that the stock can take, if it may be too small. `is_short` tells
/// that it is known to be.
pub fn most_volume(pieces: &[Piece], rules: &Rules, is_short: bool) -> Option<Volume> {
    let (plentiful, scarce): (Vec<_>, Vec<_>) =
        scarce(pieces, rules).into_iter().partition(|bin| bin.count.is_none());
    let mut contested = lots(pieces, rules);
    let lots = contested.len();
    contested.retain(|lot| plentiful.iter().all(|bin| lot.within(bin).is_none()));
    if contested.len() < lots {
        contested.iter_mut().for_each(|lot| *lot = lot.among_others());
    }
    let smallest = contested.iter().map(|lot| lot.kind.volume()).min()?;
    let all: Volume = contested.iter().map(|lot| lot.kind.total_volume()).sum();
    let lost = (all - most_value(&contested, &scarce).0).max(if is_short { smallest } else { 0 });
    Some(total_volume(pieces) - lost)
}

/// The least cost of bins in stock that take this much volume, whichever pieces make it up.
pub fn least_cost_of_volume(needed: Volume, pieces: &[Piece], rules: &Rules) -> Bound {
    let lots = lots(pieces, rules);
    let offer = |bin: &BinKind| {
        if lots.len() * rules.bins.len() > MOST_PAIRS {
            return volume(bin.size);
        }
        let inside = Vec::from_iter(lots.iter().filter_map(|lot| lot.within(bin)));
        most_value(&inside, &[BinKind { count: Some(1), ..bin.clone() }]).0
    };
    let of_use = |bin: &BinKind| {
        let boxes = takers(&lots, bin);
        BinKind { count: Some(bin.count.unwrap_or(boxes).min(boxes)), ..bin.clone() }
    };
    let demand = Demand { needed, offers: rules.bins.iter().map(offer).collect(), reason: SHARE };
    let (cost, _) =
        Cover::new(rules.bins.iter().map(of_use).collect(), vec![demand], 1).least_cost();
    Bound { value: rules.cost_objective(cost), reason: SHARE }
}
