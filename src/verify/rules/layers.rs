//! No more boxes of an item stand on one another than it allows.

use super::rule::{Load, Rule};
use crate::verify::Fault;
use crate::verify::contacts::Contacts;

pub struct Layers;

impl Rule for Layers {
    fn check_stack(&self, load: &Load, contacts: &Contacts) -> Result<(), Fault> {
        let boxes = contacts.boxes;
        let mut layers = vec![1; boxes.len()];
        for (index, placed) in boxes.iter().enumerate() {
            let Some(most) = load.goods(index).max_layers else { continue };
            let under = contacts.under(index).into_iter().filter_map(|contact| contact.below);
            let alike = under.filter(|&other| boxes[other].piece.item == placed.piece.item);
            let layer = 1 + alike.map(|other| layers[other]).max().unwrap_or(0);
            if layer > most {
                let cause =
                    format!("is in layer {layer} of its kind, but its max layers is {most}");
                return load.fault("max_layers", index, &cause);
            }
            layers[index] = layer;
        }
        Ok(())
    }
}
