//! A box off the floor rests on others, and is listed after them.

use super::rule::{Load, Rule};
use crate::verify::Fault;
use crate::verify::contacts::{Contact, Contacts};

pub struct Resting;

impl Rule for Resting {
    fn check_box(
        &self,
        load: &Load,
        _: &Contacts,
        index: usize,
        under: &[Contact],
    ) -> Result<(), Fault> {
        match under.iter().filter_map(|contact| contact.below).filter(|&other| other > index).min()
        {
            _ if under.is_empty() => load.fault("floating", index, "floats"),
            Some(other) => {
                let cause = format!("is loaded before box {}, on which it rests", other + 1);
                load.fault("order", index, &cause)
            }
            None => Ok(()),
        }
    }
}
