//! Certifies a packing that was made elsewhere, so that it can be shown like any run.

use super::kept::number_pieces;
use super::{LeftOut, Setting, Solution, table};
use crate::model::*;
use crate::verify::Fault;
use crate::{Error, Options};
use std::borrow::Cow;

/// The lower bound is computed afresh. An algorithm that is not known here is listed as a search.
/// `taken_out` counts, by item, the boxes that a person has left out.
pub fn adopt(
    instance: &Instance,
    options: Options,
    mut packing: Packing,
    taken_out: &[usize],
) -> Result<Solution, Error> {
    judge(instance, options, &mut packing, taken_out)?
        .map_err(|fault| Error::Fault(fault.to_string()))
}

/// The same. After a fault, the packing is listed as the fault counts its boxes.
pub(super) fn judge(
    instance: &Instance,
    options: Options,
    packing: &mut Packing,
    taken_out: &[usize],
) -> Result<Result<Solution, Fault>, Error> {
    let problem = options.problem;
    let algorithm =
        table::find(problem, &options.algorithm).or_else(|_| table::find(problem, "search"))?;
    let options = Options { algorithm: algorithm.id.into(), trace: true, ..options };
    // A fill may lack any box, and its bound is for all of them.
    let is_part = problem != Problem::Fill && taken_out.iter().any(|&count| count > 0);
    let mut rest = Cow::Borrowed(instance);
    if is_part {
        for (item, &count) in rest.to_mut().items.iter_mut().zip(taken_out) {
            item.count = item.count.saturating_sub(count);
        }
    }
    let mut setting = Setting::new(&rest, algorithm, &options)?;
    setting.is_part = is_part;
    // A search's boxes are listed as they are loaded. A theorem's stay in the order of its proof,
    // and those with stops in the order of these.
    let has_stops = instance.rules.goods.iter().any(|goods| goods.stop.is_some());
    let entries = setting.instance().entries(problem, options.axis.index());
    for container in packing.iter_mut().filter(|_| algorithm.id == "search" && !has_stops) {
        entries.get(container.kind).inspect(|entry| entry.order(container, Z));
    }
    let objective = match setting.check(packing) {
        Ok(objective) => objective,
        Err(fault) => return Ok(Err(fault)),
    };
    number_pieces(setting.instance(), packing);
    let mut trace = setting.trace();
    let bound = setting.certify(packing, objective, None, &mut trace);
    let mut solution = setting.solution(std::mem::take(packing), objective, bound, trace);
    if let Some(left_out) = &mut solution.manifest.left_out {
        list_taken_out(left_out, taken_out, problem);
    }
    Ok(Ok(solution))
}

/// A fill has them in its list already, for want of room.
fn list_taken_out(left_out: &mut Vec<LeftOut>, taken_out: &[usize], problem: Problem) {
    for each in left_out.iter_mut().filter(|_| problem == Problem::Fill) {
        each.count = each.count.saturating_sub(*taken_out.get(each.item).unwrap_or(&0));
    }
    let entry = |(item, &count)| LeftOut { item, count, reason: LeftOut::TAKEN_OUT };
    left_out.extend(taken_out.iter().enumerate().map(entry));
    left_out.retain(|each| each.count > 0);
}
