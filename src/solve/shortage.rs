//! A stock of bins that may be too small, where boxes may be left out: the most volume is to be
//! packed, at the least cost for that.

use super::terms::rules_in_full;
use crate::model::*;
use crate::task::Shortage;
use crate::verify::{self, Fault};
use crate::{Options, bounds};

/// None unless boxes may be left out and some compete for the stock. `is_short` tells that the
/// bounds have shown the stock to be too small.
pub fn terms(
    instance: &Instance,
    options: &Options,
    (pieces, bin): (&[Piece], Size),
    is_short: bool,
) -> Option<Shortage> {
    let is_limited = instance.rules.bins.iter().any(|kind| kind.count.is_some());
    let may_leave_out = options.leave_out && options.witness.is_none();
    if !(is_limited && may_leave_out && options.problem == Problem::Bins) {
        return None;
    }
    let mut rules = Rules { volume_to_value: 0, ..rules_in_full(instance, Problem::Bins, bin) };
    rules.goods.iter_mut().for_each(|goods| goods.value = None);
    // A kind that is never short may take each box, and still not a group of them.
    let all = super::stranded::is_possible(instance).then(|| total_volume(pieces));
    Some(Shortage { most: bounds::most_volume(pieces, &rules, is_short).or(all)?, rules })
}

pub fn packed_volume(packing: &Packing) -> Volume {
    packing.iter().map(Container::packed_volume).sum()
}

/// Verifies a packing that may lack boxes, none of which may fit a bin that is still in stock.
pub fn check(instance: &Instance, packing: &Packing) -> Result<Fraction, Fault> {
    let packed = super::stranded::packed_counts(instance, packing);
    let mut part = instance.clone();
    for (index, (item, packed)) in part.items.iter_mut().zip(packed).enumerate() {
        if packed < item.count {
            verify::check_left_out(instance, Problem::Bins, Z, packing, index)?;
            item.count = packed;
        }
    }
    verify::check(&part, Problem::Bins, Z, packing)
}

/// What the user should know of a packing that has only `packed` of the volume `all`.
pub fn note(shortage: &Shortage, packed: Volume, all: Volume) -> String {
    let percent = |part: Volume| part as f64 / all as f64 * 1000.0;
    let (has, most) =
        (percent(packed).floor().min(999.0) / 10.0, percent(shortage.most).ceil() / 10.0);
    if packed == shortage.most {
        format!(
            "the bins in stock cannot take all boxes; {has} % of their volume is packed, which is the most that fits"
        )
    } else if shortage.most < all {
        format!(
            "the bins in stock cannot take all boxes; {has} % of their volume is packed, and at most {most} % fits"
        )
    } else {
        format!(
            "the search found no way to pack all boxes into the bins in stock, though there may be one; {has} % of their volume is packed"
        )
    }
}
