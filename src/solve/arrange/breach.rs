//! A broken rule, for someone who sees the boxes and not their numbers.

use crate::loading::Tangle;
use crate::model::*;
use crate::verify::Fault;
use serde::Serialize;

/// The numbers are indexes into the lists as they were handed in.
#[derive(Debug, PartialEq, Eq, Serialize)]
pub struct Breach {
    pub rule: &'static str,
    pub container: Option<usize>,
    /// The box at fault, and then any other that the message names.
    pub boxes: Vec<u32>,
    pub message: String,
}

fn name_of(instance: &Instance, placed: &Placement) -> String {
    let item = placed.piece.item as usize;
    instance.items[item].name.as_ref().map_or(format!("item {}", item + 1), |it| format!("“{it}”"))
}

impl Breach {
    /// Each piece's id is its place in the list that was handed in.
    pub(super) fn of_fault(instance: &Instance, packing: &Packing, fault: &Fault) -> Self {
        let Some((rule, number, boxes)) = fault.place() else {
            let (rule, message) = match fault {
                Fault::OverStock { used, stock, .. } => (
                    "count",
                    format!("this takes {used} containers of a kind, and the stock is {stock}"),
                ),
                Fault::TooFew { item, packed, least } => (
                    "least",
                    format!("at least {least} of {item} must go in, and this has {packed}"),
                ),
                _ => ("count", fault.to_string()),
            };
            return Self { rule, container: None, boxes: Vec::new(), message };
        };
        let placed = |number: usize, index: usize| &packing[number - 1].boxes[index - 1];
        let name = |index: usize| name_of(instance, placed(number, index));
        let message = match *fault {
            Fault::WrongSize { index, .. } => format!("{} may not be turned this way", name(index)),
            Fault::Outside { index, .. } => format!("{} sticks out of its container", name(index)),
            Fault::Overlap { first, second, .. } => {
                format!("{} overlaps {}", name(first), name(second))
            }
            Fault::Unsound { index, other: Some(other), ref cause, .. } => {
                let label = instance.item_label(placed(number, other).piece.item as usize);
                let cause = cause.replacen(&format!("box {other}, {label}"), &name(other), 1);
                format!("{} {cause}", name(index))
            }
            Fault::Unsound { index, ref cause, .. } => format!("{} {cause}", name(index)),
            _ => fault.to_string(),
        };
        let boxes = boxes.into_iter().map(|index| placed(number, index).piece.id).collect();
        Self { rule, container: Some(number - 1), boxes, message }
    }

    pub(super) fn of_tangle(
        instance: &Instance,
        index: usize,
        container: &Container,
        tangle: &Tangle,
    ) -> Self {
        let (rule, pair, words) = match *tangle {
            Tangle::Reach { of, across } => ("reach", [of, across], "is out of reach behind"),
            Tangle::Ring(ref ring) => {
                ("door", [ring[0], ring[ring.len() - 1]], "is kept from its place by")
            }
        };
        let pair = pair.map(|index| &container.boxes[index]);
        let [one, other] = pair.map(|placed| name_of(instance, placed));
        let message = format!("{one} {words} {other}, which has to go in before it");
        let boxes = pair.map(|placed| placed.piece.id).into();
        Self { rule, container: Some(index), boxes, message }
    }
}
