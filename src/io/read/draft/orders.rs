//! A list of many orders. The draft holds the items of one at a time, and the others wait beside it.

use super::goods::DraftGoods;
use super::{Draft, DraftItem, Labels};
use crate::model::*;
use crate::{Complaint, Error};
use std::mem::swap;

/// All that a draft knows of the items of one order.
#[derive(Clone, Default)]
struct Waiting {
    items: Vec<DraftItem>,
    goods: Vec<DraftGoods>,
    labels: Labels,
    boxes: usize,
    unturned: Vec<usize>,
    first_noisy: Option<String>,
    complaints: Vec<Complaint>,
    weight_complaints: Vec<Complaint>,
    /// Without notes, which are for the whole list.
    source: Source,
}

#[derive(Clone, Default)]
pub struct Orders {
    /// The column or the key that tells them apart.
    by: String,
    names: Labels,
    /// By name. The place of the open one holds what belongs to no order.
    waiting: Vec<Waiting>,
    open: Option<usize>,
}

impl Orders {
    pub fn by(column: &str) -> Self {
        Self { by: column.into(), ..Self::default() }
    }
}

/// Stands for the order of rows that name none, and is never a name, since those are trimmed.
const NAMELESS: &str = " ";

impl Draft {
    /// The column or the key that tells the orders apart, if they are to be.
    pub fn order_key(&self) -> Option<&str> {
        self.orders.as_ref().map(|orders| &*orders.by)
    }

    fn exchange(&mut self, other: &mut Waiting) {
        swap(&mut self.items, &mut other.items);
        swap(&mut self.goods, &mut other.goods);
        swap(&mut self.labels, &mut other.labels);
        swap(&mut self.boxes, &mut other.boxes);
        swap(&mut self.unturned, &mut other.unturned);
        swap(&mut self.first_noisy, &mut other.first_noisy);
        swap(&mut self.complaints, &mut other.complaints);
        swap(&mut self.weight_complaints, &mut other.weight_complaints);
        swap(&mut self.source, &mut other.source);
        swap(&mut self.source.notes, &mut other.source.notes);
    }

    fn open(&mut self, order: Option<usize>) {
        let Some(mut orders) = self.orders.take_if(|orders| orders.open != order) else { return };
        for place in orders.open.into_iter().chain(order) {
            self.exchange(&mut orders.waiting[place]);
        }
        orders.open = order;
        self.orders = Some(orders);
    }

    /// The items that follow belong to this order, if orders are told apart.
    pub fn enter_order(&mut self, name: &str) {
        let Some(orders) = &mut self.orders else { return };
        let name = Some(name.trim()).filter(|name| !name.is_empty()).unwrap_or(NAMELESS);
        let place = orders.names.of(name).map(|label| label as usize);
        orders.waiting.resize_with(orders.names.names.len(), Waiting::default);
        self.open(place);
    }

    /// Refuses the item that was begun last, if it should have named its order.
    pub(super) fn check_order(&mut self) {
        let is_nameless =
            |orders: &Orders| orders.open.is_some_and(|open| orders.names.names[open] == NAMELESS);
        if self.orders.as_ref().is_some_and(is_nameless) {
            self.complain(Some("order"), "it names no order");
        }
    }

    /// Visits the items of each order in turn, or all items at once if there are no orders.
    pub fn each_order(&mut self, visit: &mut dyn FnMut(&mut Self)) {
        let Some(count) = self.orders.as_ref().map(|orders| orders.waiting.len()) else {
            return visit(self);
        };
        for order in 0..count {
            self.open(Some(order));
            visit(self);
        }
        self.open(None);
    }

    /// With orders, the instance has no items, and its source has an instance for each of them.
    pub fn finish(mut self) -> Result<Instance, Error> {
        let mut unit = None;
        self.each_order(&mut |draft| unit = unit.or_else(|| draft.weight_name()));
        self.first_weight_unit = unit;
        let Some(Orders { by, names, waiting, .. }) = self.orders.take() else {
            return self.finish_one();
        };
        let mut common = self.clone().finish_one()?;
        if names.names == [NAMELESS] {
            return Err(Error::input(format!(
                "no item has an entry for {}",
                crate::spelling::quoted(&by)
            )));
        }
        common.source.notes.extend(names.near_twins());
        (self.source.notes, self.style.note) = Default::default();
        for (name, mut order) in names.names.into_iter().zip(waiting) {
            let mut draft = self.clone();
            draft.exchange(&mut order);
            let outcome = match draft.finish_one() {
                Ok(mut instance) => {
                    instance.source.notes.retain(|note| !common.source.notes.contains(note));
                    Ok(instance)
                }
                Err(Error::Input(complaints)) => Err(complaints),
                Err(other) => return Err(other),
            };
            common.source.orders.push((name.trim().into(), outcome));
        }
        Ok(common)
    }
}
