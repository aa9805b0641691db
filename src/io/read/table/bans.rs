//! What the flags and remarks of a row forbid.

use super::asides::listed;
use crate::io::read::columns::flags::remarks;
use crate::io::read::columns::marks::{forbids, is_blank};
use crate::io::read::columns::{Layout, Role, Sense};
use crate::io::read::draft::Draft;
use crate::io::read::rows::Row;
use crate::model::Turns;
use crate::spelling::quoted;
use std::collections::BTreeSet;

/// A note names so many different remarks, and counts the rest.
const MOST_REMARKS: usize = 50;
/// A limit on a stack that is this high is none.
const ENDLESS_STACK: u64 = 999;

pub struct Bans {
    /// The most turns that are left.
    pub turns: Turns,
    pub takes_nothing: bool,
    pub most_layers: Option<u64>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Limit {
    NoneAtZero,
    NoneAtOne,
    OwnKind,
}

#[derive(Default)]
pub struct BanReader {
    unused: Vec<String>,
    more_unused: usize,
    /// What the limits on stacks came to, each with its column.
    limits: BTreeSet<(usize, Limit)>,
}

impl BanReader {
    pub fn read(&mut self, row: &Row, layout: &Layout, draft: &mut Draft) -> Bans {
        let mut bans = Bans { turns: Turns::ANY, takes_nothing: false, most_layers: None };
        for &(column, role) in &layout.used {
            let cell = row.cell(column);
            let sense = layout.heading(column).map_or(Sense::Plain, |each| each.sense);
            let field = match role {
                Role::Upright | Role::Tilts => "rotation",
                Role::Stackable | Role::Unstackable => "stackable",
                Role::MaxLayers if sense != Sense::Plain => "stackable",
                Role::Handling if !is_blank(cell) => {
                    self.read_remarks(cell, &mut bans);
                    continue;
                }
                _ => continue,
            };
            let limit = cell.parse().ok().filter(|_| role == Role::MaxLayers);
            if let Some(most) = limit.filter(|&most: &u64| most < ENDLESS_STACK) {
                let outcome = match sense {
                    Sense::Layers if most == 0 => Some(Limit::NoneAtZero),
                    Sense::Layers => None,
                    _ if most <= 1 => Some(Limit::NoneAtOne),
                    _ => Some(Limit::OwnKind),
                };
                self.limits.extend(outcome.map(|outcome| (column, outcome)));
                match outcome {
                    Some(Limit::NoneAtZero | Limit::NoneAtOne) => bans.takes_nothing = true,
                    _ => bans.most_layers = Some(most),
                }
            }
            let is_banned =
                limit.map(|_| false).or_else(|| forbids(role, cell)).unwrap_or_else(|| {
                    let (cell, title) = (quoted(cell), layout.header.title(column));
                    draft.complain_of_ban(
                        field,
                        &format!("{cell} in {title} is neither yes nor no"),
                    );
                    true
                });
            match field {
                "rotation" if is_banned => bans.turns = bans.turns.and(Turns::UPRIGHT),
                _ => bans.takes_nothing |= is_banned,
            }
        }
        bans
    }

    fn read_remarks(&mut self, cell: &str, bans: &mut Bans) {
        let remarks = remarks(cell);
        for said in remarks.said {
            match said.role {
                Role::Upright => bans.turns = bans.turns.and(Turns::UPRIGHT),
                Role::Rotation => bans.turns = Turns::NONE,
                role => bans.takes_nothing |= role == Role::Unstackable,
            }
        }
        for remark in remarks.unused.into_iter().map(quoted) {
            match self.unused.len() {
                _ if self.unused.contains(&remark) => {}
                MOST_REMARKS => self.more_unused += 1,
                _ => self.unused.push(remark),
            }
        }
    }

    pub fn notes(self, layout: &Layout) -> impl Iterator<Item = String> {
        let limits = self.limits.into_iter().map(|(column, limit)| {
            let title = layout.header.title(column);
            match limit {
                Limit::NoneAtZero => format!("where {title} is 0, nothing is put on the box"),
                Limit::NoneAtOne => format!("where {title} is 1 or 0, nothing is put on the box"),
                Limit::OwnKind => format!(
                    "{title} limits how many boxes of one row stand on one another; other boxes are not counted"
                ),
            }
        });
        let unused = (!self.unused.is_empty()).then(|| {
            format!("these remarks set no rule: {}", listed(self.unused, self.more_unused))
        });
        limits.chain(unused)
    }
}
