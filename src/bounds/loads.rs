//! Bounds under the rules of a real load. Every piece fits one of `rules.bins`.

use super::capacity::Capacity;
use super::cover::{Cover, Demand};
use super::lots::{Lot, kept_apart, lots, lots_of};
use super::reasons::{APART, CHOICE, EVERYTHING, KEPT};
use super::{Bound, fill, needs};
use crate::model::*;

/// So many choices of a single bin or kind are looked at closely, to lift the bound past them.
const MOST_REFUTED: usize = 12;
/// With more labels of `apart`, a choice of bins gets no bound for each label.
const MOST_PARTS: usize = 32;

/// The least cost, or the reason why the stock cannot take the pieces. Some of them stay in the
/// `kept` containers.
pub fn least_cost(
    pieces: &[Piece],
    rules: &Rules,
    kept: &[Container],
) -> Result<Bound, &'static str> {
    let (lots, mut taken) = (lots(pieces, rules), vec![0; rules.bins.len()]);
    kept.iter().filter(|each| !each.is_empty()).for_each(|each| taken[each.kind] += 1);
    let mut bound = cost_of(&lots, &rules.bins, &taken)?;
    let parts = kept_apart(&lots);
    if rules.bins.len() > 1 && parts.len() <= MOST_PARTS {
        let own =
            |part: &Vec<Lot>| cost_of(part, &rules.bins, &[]).map(|own| own.value.to_integer());
        bound = bound.or(parts.iter().map(own).sum::<Result<i128, _>>()?, APART);
    }
    Ok(Bound { value: rules.cost_objective(bound.value.to_integer()), ..bound })
}

/// In whole steps of cost. So many bins of each kind are `taken` in any case.
fn cost_of(lots: &[Lot], bins: &[BinKind], taken: &[i128]) -> Result<Bound, &'static str> {
    if let [bin] = bins {
        let Bound { value, reason } =
            needs::bins_of_a_kind(lots, bin).or(taken.iter().sum::<i128>(), KEPT);
        return match bin.count {
            Some(stock) if whole(stock) < value => Err(reason),
            _ => Ok(Bound { value: value * i128::from(bin.cost), reason }),
        };
    }
    let mut cover = needs::with_fewest_bins(needs::cover(lots, bins), lots, bins);
    for (kind, &needed) in taken.iter().enumerate().filter(|&(_, &needed)| needed > 0) {
        let offers = (0..bins.len()).map(|other| i128::from(other == kind)).collect();
        cover.add(Demand { needed, offers, reason: KEPT });
    }
    if let Some(reason) = cover.shortage() {
        return Err(reason);
    }
    let (mut cost, mut reason) = cover.least_cost();
    let falls_short = |counts: &[usize]| {
        let mut used = bins.iter().zip(counts).filter(|&(_, &count)| count > 0);
        let (Some((bin, &count)), None) = (used.next(), used.next()) else { return false };
        whole(count) < needs::bins_of_a_kind(lots, bin).value
    };
    // Below this much more, no fleet has a bin to spare, so the list has them all.
    let cheapest = bins.iter().map(|bin| i128::from(bin.cost)).min().unwrap_or(0);
    let (fleets, is_certain) = cover.fleets_below((cost + cheapest, 0), MOST_REFUTED);
    if is_certain {
        let possible = fleets.iter().find(|fleet| !falls_short(&fleet.counts));
        let lifted = possible.map_or(cost + cheapest, |fleet| fleet.cost);
        (cost, reason) = if lifted > cost { (lifted, CHOICE) } else { (cost, reason) };
    }
    Ok(Bound::new(cost, reason))
}

/// What a choice among these bins must offer to take the pieces.
pub fn cover(pieces: &[Piece], bins: &[BinKind], rules: &Rules) -> Cover {
    needs::cover(&lots(pieces, rules), bins)
}

/// The most value that the bins can take.
pub fn most_value(pieces: &[Piece], rules: &Rules) -> Bound {
    let mut lots = lots(pieces, rules);
    // The bound then names what really limits "any", and not the number that it was turned into.
    let items = pieces.chunk_by(|a, b| a.item == b.item).map(|row| row[0].item);
    for (lot, item) in lots.iter_mut().zip(items) {
        lot.kind.count += u32::from(rules.goods(item).is_unlimited);
    }
    let (value, reason) =
        if lots.is_empty() { (0, EVERYTHING) } else { fill::most_value(&lots, &rules.bins) };
    Bound { value: rules.value_objective(value), reason }
}

/// The most copies of each of the pieces that the bins can take, among any number of the others.
pub fn most_copies(pieces: &[Piece], bins: &[BinKind], rules: &Rules) -> Vec<i128> {
    let lots = lots_of(pieces.iter().map(|&piece| (piece, u32::MAX)).collect(), rules);
    let mut copies = vec![0_i128; lots.len()];
    for bin in bins {
        let inside: Vec<_> = lots.iter().map(|lot| lot.within(bin)).collect();
        let capacity = Capacity::new(&Vec::from_iter(inside.iter().flatten().copied()), bin);
        for ((copies, lot), piece) in copies.iter_mut().zip(inside).zip(pieces) {
            if let Some(lot) = lot.filter(|_| rules.goods(piece.item).is_unlimited) {
                *copies = copies
                    .saturating_add(capacity.most_copies(&lot) * bin.count.unwrap_or(1) as i128);
            }
        }
    }
    copies
}

/// False if no bin of this kind holds exactly these pieces, each of which it takes alone.
pub fn may_be_one_load(pieces: &[Piece], bin: &BinKind, rules: &Rules) -> bool {
    needs::bins_of_a_kind(&lots(pieces, rules), bin).value <= whole(1)
}
