//! A box off the floor has a share of its base on the boxes that it rests on.

use super::rule::{Load, Rule};
use crate::model::*;
use crate::verify::Fault;
use crate::verify::contacts::{Contact, Contacts};

pub struct Support;

impl Rule for Support {
    fn check_box(
        &self,
        load: &Load,
        contacts: &Contacts,
        index: usize,
        under: &[Contact],
    ) -> Result<(), Fault> {
        let share = load.rules().support;
        let (covered, base) =
            (contacts.covered_area(under), base_area(contacts.boxes[index].piece.size));
        if covered * share.denom() >= base * share.numer() {
            return Ok(());
        }
        let (has, needs) = ((covered * 10_000 / base) as f64 / 100.0, approximate(share * 100));
        let cause = format!("has {has} % of its base supported, but needs {needs} %");
        load.fault("support", index, &cause)
    }
}
