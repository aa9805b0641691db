//! Loads the kept containers further.

use super::standing::Standing;
use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::kernel::{Load, Tools, Want};
use crate::search::tuning::keeping::BEGUN_GROUP;

/// For each kept container, its kept blocks and then what is added. It has no blocks at all if it
/// breaks a rule that the added boxes do not mend. The `wants` are the free boxes.
pub fn top_up(
    job: &Job,
    standing: &Standing,
    mut wants: Vec<Want>,
    width: f32,
    tools: &mut Tools,
) -> Vec<Load> {
    let (cargo, mut loads) = (&job.cargo, standing.loads.clone());
    let homes = Vec::from_iter(loads.iter().map(|load| groups_in(job, load)));
    let allows = |index| job.rulebook.allows(cargo, standing.hold(job, index), &[], tools);
    let mut turns = Vec::from_iter((0..loads.len()).map(allows).zip(0..));
    // Those that need mending choose first.
    turns.order_by_key(|&turn| turn);
    for (is_lawful, index) in turns {
        let offer = |want: &Want| match cargo.lot(want.lot).goods.group {
            Some(group) if homes[index].contains(&group) => {
                let (value, appeal) = (want.value * BEGUN_GROUP, want.appeal * BEGUN_GROUP);
                Some(Want { value, appeal, ..*want })
            }
            Some(group) if homes.iter().any(|home| home.contains(&group)) => None,
            _ => Some(*want),
        };
        let offered = Vec::from_iter(wants.iter().filter_map(offer));
        let added = job.loader().load(standing.hold(job, index), &offered, width, tools);
        added.take_from(&mut wants, 1);
        if added.blocks.is_empty() && !is_lawful {
            loads[index].blocks.clear();
        }
        loads[index].blocks.extend(added.blocks);
    }
    loads
}

fn groups_in(job: &Job, load: &Load) -> Vec<Label> {
    load.counts().iter().filter_map(|&(lot, _)| job.cargo.lot(lot).goods.group).collect()
}
