//! Nothing rests on a box that is not stackable.

use super::rule::{Load, Rule};
use crate::verify::Fault;
use crate::verify::contacts::{Contact, Contacts};

pub struct Stackable;

impl Rule for Stackable {
    fn check_box(
        &self,
        load: &Load,
        _: &Contacts,
        index: usize,
        under: &[Contact],
    ) -> Result<(), Fault> {
        let below = under.iter().filter_map(|contact| contact.below);
        below.filter(|&other| !load.goods(other).is_stackable).min().map_or(Ok(()), |other| {
            load.clash("stackable", [index, other], ["rests on", ", which is not stackable"])
        })
    }
}
