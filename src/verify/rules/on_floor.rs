//! A box that must stand on the floor does.

use super::rule::{Load, Rule};
use crate::model::Z;
use crate::verify::Fault;

pub struct OnFloor;

impl Rule for OnFloor {
    fn check_load(&self, load: &Load) -> Result<(), Fault> {
        let boxes = &load.container.boxes;
        let is_raised = |&index: &usize| boxes[index].at[Z] > 0 && load.goods(index).is_on_floor;
        (0..boxes.len())
            .find(is_raised)
            .map_or(Ok(()), |index| load.fault("on_floor", index, "must stand on the floor"))
    }
}
