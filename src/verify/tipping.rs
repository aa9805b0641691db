//! Counts the boxes whose centre lies beyond all that they rest on.

use super::contacts::{Contact, Contacts};
use crate::model::*;

/// Crossed layers of long boxes touch in so many places that counting is given up.
const MOST_CONTACTS: usize = 20_000_000;

/// None if there is too much to look at.
pub fn tipping_boxes(packing: &[Container], rules: &Rules) -> Option<usize> {
    let (mut tipping, mut seen) = (0, 0);
    for Container { boxes, kind, .. } in packing {
        Contacts::among(boxes, &rules.fittings(*kind).obstacles, rules.tolerance, |contacts| {
            for (index, placed) in boxes.iter().enumerate().filter(|(_, each)| each.at[Z] > 0) {
                let under = contacts.under(index);
                tipping += usize::from(tips(placed, &under));
                seen += under.len();
                if seen > MOST_CONTACTS {
                    return None;
                }
            }
            Some(())
        })?;
    }
    Some(tipping)
}

/// Whether, seen from the centre, all corners of the contacts lie within less than half a turn.
fn tips(placed: &Placement, under: &[Contact]) -> bool {
    let from_centre = |corner: [Length; 2]| {
        [X, Y].map(|axis| i128::from(2 * corner[axis] - placed.at[axis] - placed.end(axis)))
    };
    let corners = under.iter().flat_map(|&Contact { low, high, .. }| {
        [low, high, [low[X], high[Y]], [high[X], low[Y]]].map(from_centre)
    });
    let turn = |a: [i128; 2], b: [i128; 2]| a[X] * b[Y] - a[Y] * b[X];
    let Some(leftmost) = corners.clone().reduce(|a, b| if turn(a, b) > 0 { b } else { a }) else {
        return true;
    };
    corners.into_iter().all(|corner| match turn(leftmost, corner) {
        0 => leftmost[X] * corner[X] + leftmost[Y] * corner[Y] > 0,
        turn => turn < 0,
    })
}
