//! Upper bounds on the value that the bins in stock can take.

use super::capacity::{Capacity, resources};
use super::copies::common_divisor;
use super::lots::{Lot, in_any_of};
use super::reasons::*;
use crate::model::*;

/// Finding how many of one lot a bin holds takes a while, so it is done for so many pairs at most.
pub const MOST_PAIRS: usize = 2000;

/// So many boxes, each with its value and its use of something that is scarce.
struct Offer {
    count: i128,
    value: Value,
    uses: i128,
}

/// Every kind of bin has a count.
pub fn most_value(lots: &[Lot], bins: &[BinKind]) -> (Value, &'static str) {
    let (lots, resources) = (&in_any_of(lots, bins), resources(lots, bins));
    let mut copies = vec![0_i128; lots.len()];
    // None once some bin sets no limit.
    let (mut space, mut payload) = (Some(0_i128), Some(0_i128));
    let mut offers = vec![Some(0_i128); resources.len()];
    for bin in bins {
        let stock = bin.count.unwrap_or(1) as i128;
        let inside: Vec<_> = lots.iter().map(|lot| lot.within(bin)).collect();
        let fitting: Vec<_> = inside.iter().flatten().copied().collect();
        if stock == 0 || fitting.is_empty() {
            continue;
        }
        let capacity = Capacity::new(&fitting, bin);
        let add =
            |sum: Option<i128>, each: Option<i128>| sum?.checked_add(each?.checked_mul(stock)?);
        space = add(space, Some(volume(bin.size)));
        payload = add(payload, capacity.most_weight());
        for (sum, resource) in offers.iter_mut().zip(&resources) {
            *sum = add(*sum, (resource.offer)(&capacity));
        }
        for (copies, lot) in copies.iter_mut().zip(inside) {
            let most = |lot: Lot| match lots.len() * bins.len() {
                ..=MOST_PAIRS => capacity.most_copies(&lot).min(lot.count()),
                _ => lot.count(),
            };
            *copies += stock * lot.map_or(0, most);
        }
    }
    let limited = |room: Option<i128>, uses: &dyn Fn(&Lot) -> i128, is_capped: bool| {
        let offer = |(lot, &most): (&Lot, &i128)| {
            let count = if is_capped { lot.count().min(most) } else { lot.count() };
            Offer { count, value: lot.value, uses: uses(lot) }
        };
        knapsack(lots.iter().zip(&copies).map(offer).collect(), room.unwrap_or(i128::MAX))
    };
    let (bulk, mass) = (|lot: &Lot| lot.kind.volume(), |lot: &Lot| i128::from(lot.weight));
    let by_resource =
        |n: usize| (limited(offers[n], &resources[n].need, false), resources[n].reason);
    let by_copies = limited(offers[0], &bulk, true).min(limited(payload, &mass, true));
    // Of equal bounds the first is named, and the rows are the first resource.
    let bounds = (std::iter::once((limited(None, &|_| 0, false), EVERYTHING)))
        .chain((1..resources.len()).map(by_resource))
        .chain([(limited(payload, &mass, false), BEARING), (limited(space, &bulk, false), VOLUME)])
        .chain([by_resource(0), (by_copies, COPIES)]);
    let step = lots.iter().fold(0, |step, lot| common_divisor(step, lot.value)).max(1);
    let rounded = bounds.map(|(value, reason)| (value - value % step, reason));
    // With "any" of an item, all that is on offer is itself a bound of one of the other kinds.
    rounded.min_by_key(|&(value, _)| value).unwrap_or((0, EVERYTHING))
}

/// The best value within `room` if one box may be divided (Dantzig), and if only the number of
/// boxes counts.
fn knapsack(mut offers: Vec<Offer>, room: i128) -> Value {
    offers.order_by_key(|offer| offer.uses);
    let mut left = room;
    let mut most_boxes: i128 = (offers.iter())
        .map(|offer| {
            let taken =
                left.checked_div(offer.uses).map_or(offer.count, |most| most.min(offer.count));
            left -= taken * offer.uses;
            taken
        })
        .sum();
    offers.order_by_key(|offer| -offer.value);
    let by_number = offers.iter().map(|offer| {
        let taken = offer.count.min(most_boxes);
        most_boxes -= taken;
        taken * offer.value
    });
    let by_number: Value = by_number.sum();

    let density =
        |offer: &Offer| (offer.uses > 0).then(|| Fraction::new_raw(-offer.value, offer.uses));
    offers.order_by_key(density);
    let (mut value, mut left) = (0, room);
    for offer in offers {
        let taken = left.checked_div(offer.uses).map_or(offer.count, |most| most.min(offer.count));
        (value, left) = (value + taken * offer.value, left - taken * offer.uses);
        if taken < offer.count {
            let rest = fraction(offer.value, offer.uses);
            value += rest
                .numer()
                .checked_mul(left)
                .map_or(offer.value, |product| product / rest.denom());
            break;
        }
    }
    value.min(by_number)
}
