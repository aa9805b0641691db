//! What the verifier asks of a rule.

use crate::model::*;
use crate::verify::Fault;
use crate::verify::contacts::{Contact, Contacts};

/// One container of a packing.
pub struct Load<'a> {
    pub instance: &'a Instance,
    pub container: &'a Container,
    /// Counted from 1.
    pub number: usize,
}

impl Load<'_> {
    pub fn rules(&self) -> &Rules {
        &self.instance.rules
    }

    fn label(&self, index: usize) -> String {
        self.instance.item_label(self.container.boxes[index].piece.item as usize)
    }

    pub fn fittings(&self) -> &Fittings {
        self.rules().fittings(self.container.kind)
    }

    pub fn goods(&self, index: usize) -> &Goods {
        self.rules().goods(self.container.boxes[index].piece.item)
    }

    /// `cause` follows the name of the box.
    pub fn fault(&self, rule: &'static str, index: usize, cause: &str) -> Result<(), Fault> {
        Err(self.unsound(rule, index, None, cause.into()))
    }

    /// The words stand before and after the name of the other box.
    pub fn clash(
        &self,
        rule: &'static str,
        [index, other]: [usize; 2],
        [before, after]: [&str; 2],
    ) -> Result<(), Fault> {
        let cause = format!("{before} box {}, {}{after}", other + 1, self.label(other));
        Err(self.unsound(rule, index, Some(other + 1), cause))
    }

    /// `cause` follows "the load of container 1".
    pub fn unfit(&self, rule: &'static str, cause: String) -> Result<(), Fault> {
        Err(Fault::Unfit { rule, container: self.number, cause })
    }

    fn unsound(
        &self,
        rule: &'static str,
        index: usize,
        other: Option<usize>,
        cause: String,
    ) -> Fault {
        let (container, item) = (self.number, self.label(index));
        Fault::Unsound { rule, container, index: index + 1, other, item, cause }
    }
}

/// A rule implements the checks that it needs. The last two run only where boxes may not float.
pub trait Rule {
    fn check_load(&self, _load: &Load) -> Result<(), Fault> {
        Ok(())
    }

    /// What only the finished load must keep.
    fn check_whole(&self, _load: &Load) -> Result<(), Fault> {
        Ok(())
    }

    /// A box off the floor, with its contacts to the boxes `under` it.
    fn check_box(
        &self,
        _load: &Load,
        _contacts: &Contacts,
        _index: usize,
        _under: &[Contact],
    ) -> Result<(), Fault> {
        Ok(())
    }

    /// Once every box has passed.
    fn check_stack(&self, _load: &Load, _contacts: &Contacts) -> Result<(), Fault> {
        Ok(())
    }
}
