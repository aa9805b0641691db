//! Neither axle bears more of the cargo than it may.

use super::rule::{Load, Rule};
use crate::model::*;
use crate::verify::Fault;

pub struct Axles;

/// What each axle bears of a weight with this [`double_moment`](Rules::double_moment) along x.
pub fn borne([first, second]: [Axle; 2], weight: Weight, double_moment: i128) -> [Fraction; 2] {
    let about_second = 2 * i128::from(weight) * i128::from(second.at) - double_moment;
    let on_first = fraction(about_second, 2 * (second.at - first.at));
    [on_first, fraction(weight, 1) - on_first]
}

impl Rule for Axles {
    fn check_whole(&self, load: &Load) -> Result<(), Fault> {
        let (rules, container) = (load.rules(), load.container);
        let Some(axles) = load.fittings().axles else { return Ok(()) };
        let weight = rules.total_weight(container.pieces());
        let loads = borne(axles, weight, rules.double_moment(container, X));
        let Some(axle) = (0..2).find(|&axle| loads[axle] > fraction(axles[axle].max, 1)) else {
            return Ok(());
        };
        let has =
            rules.show_weight(loads[axle].ceil().to_integer().min(Weight::MAX.into()) as Weight);
        let (number, limit) = (axle + 1, rules.show_weight(axles[axle].max));
        load.unfit("axles", format!("puts {has} on axle {number}, which may bear {limit}"))
    }
}
