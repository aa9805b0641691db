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
        let base = base_area(contacts.boxes[index].piece.size);
        let is_enough = |area: i128| area * share.denom() >= base * share.numer();
        // One contact mostly does, and a thin box has very many, which overlap.
        if under.iter().any(|contact| is_enough(contact.area())) {
            return Ok(());
        }
        let covered = contacts.covered_area(under);
        if is_enough(covered) {
            return Ok(());
        }
        let (has, needs) = ((covered * 10_000 / base) as f64 / 100.0, approximate(share * 100));
        let cause = format!("has {has} % of its base supported, but needs {needs} %");
        load.fault("support", index, &cause)
    }
}
