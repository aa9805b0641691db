//! From a row's cells to where its boxes may go, in the words that JSON has for that.

use super::asides::listed;
use crate::io::read::as_in;
use crate::io::read::columns::marks::{is_blank, is_failed, yes_or_no};
use crate::io::read::columns::{Layout, Role, Sense, stop_number};
use crate::io::read::draft::{Draft, Labels, PLACING_KEYS};
use crate::io::read::rows::Row;
use crate::io::read::survey::Survey;
use crate::model::*;
use crate::spelling::quoted;
use crate::{Complaint, Error, Instance};
use std::borrow::Cow;

/// A note names so many stops, and counts the rest.
const MOST_STOPS: usize = 20;

#[derive(Default)]
pub struct PlacingReader {
    named_stops: Labels,
    first_order: Option<String>,
    has_orders: bool,
}

impl PlacingReader {
    /// `layers` is what a column that limits stacks says of this row.
    pub fn read(&mut self, row: &Row, layout: &Layout, layers: Option<u64>, draft: &mut Draft) {
        let mut cells: [Cow<str>; 7] = Default::default();
        for ((text, role), key) in cells.iter_mut().zip(Role::PLACING).zip(PLACING_KEYS) {
            let Some(column) = layout.column(role) else { continue };
            let sense = layout.heading(column).map_or(Sense::Plain, |heading| heading.sense);
            *text = match row.cell(column) {
                _ if matches!(sense, Sense::Limit | Sense::Layers) => {
                    layers.map(|most| most.to_string()).unwrap_or_default().into()
                }
                cell if is_failed(cell) => {
                    let title = layout.header.title(column);
                    draft.complain_of_cell(key, cell, &format!("{title} holds the error {cell}"));
                    "".into()
                }
                cell => self.reworded(cell, role, sense, draft.source.own_turns.len()),
            };
        }
        // PackingSolver counts the boxes below as well.
        let is_alone = |column: usize| {
            layout.header.titles[column] == "MAXIMUM_STACKABILITY" && row.cell(column) == "1"
        };
        if layout.column(Role::MaxLayers).is_some_and(is_alone) {
            cells[1] = "yes".into();
        }
        draft.place_item(cells.each_ref().map(|cell| &**cell));
        let order = layout.column(Role::Order).map_or("", |column| row.cell(column));
        if !order.is_empty() && draft.order_key().is_none() {
            self.has_orders |= self.first_order.get_or_insert_with(|| order.into()) != order;
        }
    }

    /// `item` counts from 1.
    fn reworded<'a>(
        &mut self,
        cell: &'a str,
        role: Role,
        sense: Sense,
        item: usize,
    ) -> Cow<'a, str> {
        let cell = if is_blank(cell) && !cell.contains(char::is_alphabetic) { "" } else { cell };
        let says = if is_blank(cell) { Some(false) } else { yes_or_no(cell) };
        let counted = |from_zero: u32| (u64::from(from_zero) + 1).to_string().into();
        match (role, sense, says) {
            (Role::Group, Sense::Marks, Some(true)) => format!("item {item}").into(),
            (Role::Apart, Sense::Marks, Some(yes)) => if yes { "yes" } else { "no" }.into(),
            (Role::Least, Sense::Marks, Some(true)) => "all".into(),
            (_, Sense::Marks, Some(false)) => "".into(),
            // "NA" may be a name, where "n/a" is none.
            (Role::Group | Role::Apart, ..) if cell.len() == 2 => cell.into(),
            _ if is_blank(cell) => "".into(),
            (_, Sense::Names, _) => self.named_stops.of(cell).map_or("".into(), counted),
            (_, Sense::FromZero, _) => cell.parse().map_or(cell.into(), counted),
            (_, Sense::Letters, _) => match cell.to_ascii_lowercase().as_bytes() {
                &[letter @ b'a'..=b'z'] => counted((letter - b'a').into()),
                _ => cell.into(),
            },
            (Role::Stop, ..) => stop_number(cell).unwrap_or(cell).into(),
            _ => cell.into(),
        }
    }

    pub fn notes(self, layout: &Layout) -> Vec<String> {
        let names = &self.named_stops.names;
        let note = |&(column, role): &(usize, Role)| {
            let title = layout.header.title(column);
            Some(match (role, layout.heading(column)?.sense) {
                (_, Sense::Names) => {
                    let shown = (1..).zip(names).take(MOST_STOPS);
                    let shown = shown.map(|(number, name)| format!("{number} {}", quoted(name)));
                    format!(
                        "{title} names the stops, so they are unloaded in the order of their first rows: {}; number them to choose another order",
                        listed(shown.collect(), names.len().saturating_sub(MOST_STOPS))
                    )
                }
                (_, Sense::Letters) => format!("in {title}, A is the first stop and B the second"),
                (_, Sense::FromZero) => format!(
                    "{title} is the order of unloading, as in PackingSolver: its group 0 is stop 1"
                ),
                (Role::Group, Sense::Marks) => {
                    format!("where {title} says yes, the boxes of that row share a bin")
                }
                (Role::Apart, Sense::Marks) => {
                    format!("boxes for which {title} says yes share no bin with the others")
                }
                (Role::Order, _) if self.has_orders => {
                    format!(
                        "{title} tells several orders apart, and all were read as one load; each can be packed on its own{}",
                        as_in(&format!("--each {}", column + 1))
                    )
                }
                _ => return None,
            })
        };
        let used = layout.used.iter().filter(|each| each.1 != Role::Name);
        used.filter_map(note).chain(self.named_stops.near_twins()).chain(layout.doubts()).collect()
    }
}

/// A column whose meaning is in doubt, and why the list cannot be packed with it.
pub fn refuted<'a>(
    layout: &Layout,
    outcome: &'a Result<Instance, Error>,
    survey: &Survey,
) -> Option<((usize, Role), String)> {
    layout.doubtful.iter().find_map(|&(column, role)| {
        let is_own = |field: &str| field.replace('_', " ") == role.word();
        let complaint = |all: &[Complaint]| {
            Some(all.iter().find(|each| each.field.is_some_and(is_own))?.message.clone())
        };
        let oversized = |instance| oversized_group(instance).filter(|_| role == Role::Group);
        let of_order = |order: &'a (String, Result<Instance, Vec<Complaint>>)| {
            order.1.as_ref().map_or_else(|all| complaint(all), oversized)
        };
        let bad = survey.bad_cells.iter().find(|cell| is_own(cell.field));
        let cause = match outcome {
            Err(Error::Input(all)) => complaint(all),
            Err(_) => None,
            Ok(instance) => {
                oversized(instance).or_else(|| instance.source.orders.iter().find_map(of_order))
            }
        };
        let cause =
            cause.or(bad.map(|bad| format!("{} does not suit that meaning", quoted(&bad.text))))?;
        Some(((column, role), cause))
    })
}

fn oversized_group(instance: &Instance) -> Option<String> {
    let rules = &instance.rules;
    let mut totals = vec![(0, 0); rules.labels.len()];
    for (item, goods) in instance.items.iter().zip(&rules.goods) {
        if let Some(total) = goods.group.map(|group| &mut totals[group as usize]) {
            total.0 += volume(item.size) * item.count as Volume;
            total.1 += goods.weight * item.count as Weight;
        }
    }
    let kinds = instance.kinds(Problem::Bins);
    let is_too_much = |&(room, weight): &(Volume, Weight)| {
        let is_short = |kind: &BinKind| {
            (1..room).contains(&volume(kind.size))
                || kind.max_weight.is_some_and(|most| most < weight)
        };
        !kinds.is_empty() && kinds.iter().all(is_short)
    };
    let group = totals.iter().position(is_too_much)?;
    Some(format!("no bin holds all of {}", quoted(&rules.labels[group])))
}
