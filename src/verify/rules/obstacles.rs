//! No box reaches into an obstacle.

use super::rule::{Load, Rule};
use crate::verify::Fault;
use crate::verify::overlap::Hull;

pub struct Obstacles;

impl Rule for Obstacles {
    fn check_load(&self, load: &Load) -> Result<(), Fault> {
        for (number, obstacle) in (1..).zip(&load.fittings().obstacles) {
            let taken = Hull::at(obstacle.at, obstacle.size);
            let mut boxes = load.container.boxes.iter();
            if let Some(index) = boxes.position(|placed| Hull::of(placed).meets(&taken)) {
                return load.fault("obstacles", index, &format!("reaches into obstacle {number}"));
            }
        }
        Ok(())
    }
}
