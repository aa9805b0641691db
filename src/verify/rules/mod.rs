//! The rules of a real load. Each is a file that implements [`Rule`], and a place in [`RULES`].
//!
//! A box comes after all that it rests on, and loads only grow as boxes are added. So a load that
//! passes stands after every box that goes in.

mod axles;
mod balance;
mod burden;
mod company;
mod door;
mod layers;
mod obstacles;
mod on_floor;
mod payload;
mod resting;
mod rule;
mod stackable;
mod stops;
mod support;

use super::Fault;
use super::contacts::Contacts;
use crate::model::*;
pub use axles::borne;
pub use company::check_groups;
pub use door::passes;
pub use rule::Load;
use rule::Rule;

const RULES: [&dyn Rule; 14] = [
    &obstacles::Obstacles,
    &on_floor::OnFloor,
    &company::Apart,
    &company::MaxPerBin,
    &stops::Stops,
    &door::ThroughDoor,
    &layers::Layers,
    &axles::Axles,
    &balance::Balance,
    &payload::Payload,
    &resting::Resting,
    &support::Support,
    &stackable::Stackable,
    &burden::Burden,
];

/// For a load whose boxes lie inside and clear of each other.
pub fn check(load: &Load) -> Result<(), Fault> {
    RULES.iter().try_for_each(|rule| rule.check_load(load))?;
    let (rules, boxes) = (load.rules(), &load.container.boxes);
    if !rules.forbids_floating() {
        return Ok(());
    }
    Contacts::among(boxes, &load.fittings().obstacles, rules.tolerance, |contacts| {
        for index in (0..boxes.len()).filter(|&index| boxes[index].at[Z] > 0) {
            let under = contacts.under(index);
            RULES.iter().try_for_each(|rule| rule.check_box(load, contacts, index, &under))?;
        }
        RULES.iter().try_for_each(|rule| rule.check_stack(load, contacts))
    })
}

/// For a load that has passed [`check`], and to which nothing is added.
pub fn check_whole(load: &Load) -> Result<(), Fault> {
    RULES.iter().try_for_each(|rule| rule.check_whole(load))
}
