//! The centre of mass is near enough to the middle, along the length and across the width.

use super::rule::{Load, Rule};
use crate::model::*;
use crate::verify::Fault;

pub struct Balance;

impl Rule for Balance {
    fn check_whole(&self, load: &Load) -> Result<(), Fault> {
        let (rules, container) = (load.rules(), load.container);
        let weight = i128::from(rules.total_weight(container.pieces()));
        let Some(most) = load.fittings().balance.filter(|_| weight > 0) else { return Ok(()) };
        for (axis, side) in [(X, "length"), (Y, "width")] {
            let centred = weight * i128::from(container.size[axis]);
            let off = fraction((rules.double_moment(container, axis) - centred).abs(), 2 * centred);
            if off > most {
                // Rounded up, so that what is too much never reads like the limit.
                let (has, may) = ((approximate(off) * 1e4).ceil() / 100.0, approximate(most * 100));
                let cause = format!(
                    "has its centre of mass {has} % of the {side} from the middle, but the balance allows {may} %"
                );
                return load.unfit("balance", cause);
            }
        }
        Ok(())
    }
}
