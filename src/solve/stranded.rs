//! Boxes that may fit a bin, and for which the search found no place under the rules.

use super::hindrance::Hindrance;
use crate::model::*;
use crate::spelling::quoted;
use crate::trace::counted;
use crate::{Complaint, Error};

/// How many copies of each item a packing has.
pub fn packed_counts(instance: &Instance, packing: &[Container]) -> Vec<usize> {
    let mut packed = vec![0; instance.items.len()];
    for piece in packing.iter().flat_map(Container::pieces) {
        packed.get_mut(piece.item as usize).into_iter().for_each(|count| *count += 1);
    }
    packed
}

/// Whether some rule may leave a box without a place, however many bins there are.
pub fn is_possible(instance: &Instance) -> bool {
    let rules = &instance.rules;
    let is_bound = |Fittings { axles, balance, obstacles, .. }: &Fittings| {
        axles.is_some() || balance.is_some() || !obstacles.is_empty()
    };
    rules.goods.iter().any(|goods| goods.group.is_some())
        || rules.bins.iter().any(|kind| is_bound(&kind.fittings))
}

/// The items of which a packing into bins lacks boxes, each with its complaint.
pub fn find(instance: &Instance, packing: &[Container]) -> Vec<(usize, Hindrance, Complaint)> {
    let (rules, packed) = (&instance.rules, packed_counts(instance, packing));
    let stranded = |index: usize| {
        let goods = rules.goods(index as u32);
        let hindrance = Hindrance::suspected(goods, &rules.bins);
        let terms = match (hindrance, goods.group) {
            (_, Some(group)) => {
                format!("in one bin with its group {}", quoted(&rules.labels[group as usize]))
            }
            (Hindrance::Balance, _) => "within the balance".into(),
            (Hindrance::Axles, _) => "within the axles' limits".into(),
            _ => "among the obstacles".into(),
        };
        let boxes = counted(instance.items[index].count - packed[index], "box");
        let cause = format!("the search found no place for {boxes} of it {terms}");
        let field = if goods.group.is_some() { "group" } else { "size" };
        (index, hindrance, instance.complaint(index, field, &cause))
    };
    (0..packed.len())
        .filter(|&index| packed[index] < instance.items[index].count)
        .map(stranded)
        .collect()
}

/// Refuses a fill that lacks boxes which must go in.
pub fn check_least(instance: &Instance, packing: &[Container]) -> Result<(), Error> {
    let short = |(index, (packed, goods)): (usize, (usize, &Goods))| {
        let least = goods.least;
        (packed < least as usize).then(|| {
            let cause = format!(
                "at least {least} must go in, but the search found room for only {packed} beside the other boxes that must"
            );
            instance.complaint(index, "least", &cause)
        })
    };
    let items = packed_counts(instance, packing).into_iter().zip(&instance.rules.goods);
    let complaints = Vec::from_iter(items.enumerate().filter_map(short));
    if complaints.is_empty() { Ok(()) } else { Err(Error::Input(complaints)) }
}
