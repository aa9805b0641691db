//! No box carries more than its limit. Weight is shared out in proportion to the areas of contact.
//!
//! Exact shares are fractions whose digits grow with every layer. So floats that are rounded
//! outwards enclose each load first, and fractions decide only for a box whose limit lies between,
//! and is less than all the weight that could reach it.

use super::rule::{Load, Rule};
use crate::model::*;
use crate::verify::Fault;
use crate::verify::contacts::{Contact, Contacts};
use num_bigint::BigInt;
use num_rational::BigRational;

/// A limit on the sum of the fractions' squared lengths, in words, which their cost follows.
const MOST_WORK: u64 = 20_000_000;

pub struct Burden;

impl Rule for Burden {
    fn check_stack(&self, load: &Load, contacts: &Contacts) -> Result<(), Fault> {
        check(load.rules(), contacts)
            .or_else(|(index, cause)| load.fault("max_load", index, &cause))
    }
}

/// The least and the most that a number can be.
#[derive(Clone, Copy, Default)]
struct Range(f64, f64);

impl Range {
    fn of(number: impl Into<i128>) -> Self {
        let number = number.into() as f64;
        Self(number, number).widened()
    }

    fn widened(self) -> Self {
        Self(self.0.next_down().max(0.0), self.1.next_up())
    }

    fn plus(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1).widened()
    }

    fn times(self, other: Self) -> Self {
        Self(self.0 * other.0, self.1 * other.1).widened()
    }

    fn over(self, other: Self) -> Self {
        Self(self.0 / other.1, self.1 / other.0).widened()
    }
}

/// Every box must come after those that it rests on. An error is a box and what is wrong with it.
fn check(rules: &Rules, contacts: &Contacts) -> Result<(), (usize, String)> {
    let boxes = contacts.boxes;
    let limit = |index: usize| rules.goods(boxes[index].piece.item).max_load;
    if (0..boxes.len()).all(|index| limit(index).is_none()) {
        return Ok(());
    }
    let loads = enclosed_loads(rules, contacts);
    let overloaded = |index: usize, limit: Weight| {
        // Rounded up, so that what is too much never reads like the limit.
        let thousandths = (loads[index].0 * 1000.0).ceil().max(limit as f64 * 1000.0 + 1.0);
        let load = thousandths / (1000.0 * rules.weight_unit.steps() as f64);
        Err((index, format!("carries {load}, but its max load is {}", rules.show_weight(limit))))
    };
    let (mut doubtful, mut listed_later) = (Vec::new(), 0);
    for index in (0..boxes.len()).rev() {
        match limit(index).filter(|&limit| limit < listed_later) {
            Some(limit) if loads[index].0 > Range::of(limit).1 => return overloaded(index, limit),
            Some(limit) if loads[index].1 > Range::of(limit).0 => doubtful.push((index, limit)),
            _ => {}
        }
        listed_later += rules.weight(&boxes[index].piece);
    }
    if !doubtful.is_empty() {
        let most = stacked_weights(rules, contacts);
        doubtful.retain(|&(index, limit)| limit < most[index]);
    }
    let Some(&(lowest, _)) = doubtful.last() else { return Ok(()) };
    let Some(exact) = exact_loads(rules, contacts, doubtful.iter().map(|&(index, _)| index)) else {
        return Err((lowest, "carries so nearly its max load that this cannot be decided".into()));
    };
    let is_over = |&&(index, limit): &&(usize, Weight)| {
        exact[index].as_ref().is_some_and(|load| *load > BigRational::from_integer(limit.into()))
    };
    doubtful.iter().find(is_over).map_or(Ok(()), |&(index, limit)| overloaded(index, limit))
}

fn enclosed_loads(rules: &Rules, contacts: &Contacts) -> Vec<Range> {
    let mut loads = vec![Range::default(); contacts.boxes.len()];
    for (index, placed) in contacts.boxes.iter().enumerate().rev() {
        let under = contacts.under(index);
        let area = Range::of(under.iter().map(Contact::area).sum::<i128>());
        let pressure = loads[index].plus(Range::of(rules.weight(&placed.piece))).over(area);
        for contact in under {
            let Some(below) = contact.below else { continue };
            loads[below] = loads[below].plus(pressure.times(Range::of(contact.area())));
        }
    }
    loads
}

/// For each box, the weight of the later boxes that are joined to it through later boxes. No other
/// weight reaches it, and at the foot of a stack all of this does.
fn stacked_weights(rules: &Rules, contacts: &Contacts) -> Vec<Weight> {
    let count = contacts.boxes.len();
    let (mut heads, mut sums, mut most) =
        (Vec::from_iter(0..count), vec![0; count], vec![0; count]);
    let head_of = |heads: &mut [usize], mut index: usize| {
        while heads[index] != index {
            heads[index] = heads[heads[index]];
            index = heads[index];
        }
        index
    };
    for (index, placed) in contacts.boxes.iter().enumerate().rev() {
        let head = head_of(&mut heads, index);
        most[index] = sums[head];
        sums[head] += rules.weight(&placed.piece);
        if sums[head] == 0 {
            continue;
        }
        for below in contacts.under(index).into_iter().filter_map(|contact| contact.below) {
            let other = head_of(&mut heads, below);
            if other != head {
                (heads[other], sums[head]) = (head, sums[head] + sums[other]);
            }
        }
    }
    most
}

/// The loads of the `wanted` boxes and of all that bear on them. None if that is too much work.
fn exact_loads(
    rules: &Rules,
    contacts: &Contacts,
    wanted: impl Iterator<Item = usize>,
) -> Option<Vec<Option<BigRational>>> {
    let mut loads = vec![None; contacts.boxes.len()];
    wanted.for_each(|index| loads[index] = Some(BigRational::default()));
    for index in 0..loads.len() {
        let mut under = contacts.under(index).into_iter().filter_map(|contact| contact.below);
        if under.any(|below| loads[below].is_some()) {
            loads[index] = Some(BigRational::default());
        }
    }
    let mut work = 0;
    for (index, placed) in contacts.boxes.iter().enumerate().rev() {
        let Some(load) = &loads[index] else { continue };
        let passed = load + BigInt::from(rules.weight(&placed.piece));
        let under = contacts.under(index);
        let area = BigInt::from(under.iter().map(Contact::area).sum::<i128>());
        for contact in &under {
            let Some(load) = contact.below.and_then(|below| loads[below].as_mut()) else {
                continue;
            };
            *load += &passed * BigRational::new(contact.area().into(), area.clone());
            work += (load.denom().bits().max(passed.denom().bits()) / 64).pow(2);
            if work > MOST_WORK {
                return None;
            }
        }
    }
    Some(loads)
}
