//! Certifies a packing that was made elsewhere, so that it can be shown like any run.

use super::kept::number_pieces;
use super::{Setting, Solution, table};
use crate::model::*;
use crate::{Error, Options};

/// The lower bound is computed afresh. An algorithm that is not known here is listed as a search.
pub fn adopt(
    instance: &Instance,
    options: Options,
    mut packing: Packing,
) -> Result<Solution, Error> {
    let problem = options.problem;
    let algorithm =
        table::find(problem, &options.algorithm).or_else(|_| table::find(problem, "search"))?;
    let options = Options { algorithm: algorithm.id.into(), trace: true, ..options };
    let setting = Setting::new(instance, algorithm, &options)?;
    // A search's boxes are listed as they are loaded. A theorem's stay in the order of its proof.
    let entries = setting.instance().entries(problem, options.axis.index());
    for container in packing.iter_mut().filter(|_| algorithm.id == "search") {
        entries.get(container.kind).inspect(|entry| entry.order(container, Z));
    }
    let objective = setting.check(&packing).map_err(|fault| Error::Fault(fault.to_string()))?;
    number_pieces(setting.instance(), &mut packing);
    let mut trace = setting.trace();
    let bound = setting.certify(&mut packing, objective, None, &mut trace);
    Ok(setting.solution(packing, objective, bound, trace))
}
