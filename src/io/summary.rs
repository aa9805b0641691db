//! A result in words, for people.

use super::text::inert;
use crate::Solution;
use crate::model::*;
use crate::trace::counted;
use std::cmp::Reverse;

/// Longer lists end in a count of the rest.
const MOST_CONTAINERS: usize = 50;
pub(super) const MOST_ITEMS: usize = 20;
const NAME_WIDTH: usize = 40;

impl Solution {
    /// Says what is in each container and how near the optimum that is, with the names of
    /// `instance`, which is the one that was solved. The wording may change between versions.
    pub fn to_summary(&self, instance: &Instance) -> String {
        let mut paragraphs = vec![self.headline(instance)];
        let listed = (1..).zip(&self.packing).take(MOST_CONTAINERS);
        paragraphs
            .extend(listed.map(|(number, container)| self.contents(instance, number, container)));
        if let Some(rest) = self.packing.get(MOST_CONTAINERS..).filter(|rest| !rest.is_empty()) {
            paragraphs.push(format!("and {}: {}", counted(rest.len(), "more bin"), load(rest)));
        }
        paragraphs.extend(self.left_out_paragraph(instance));
        paragraphs.extend(self.tipping_paragraph(instance));
        paragraphs.push(self.verdict());
        paragraphs.join("\n\n")
    }

    fn headline(&self, instance: &Instance) -> String {
        let name = instance.name.as_deref().map(|name| shortened(name) + ": ").unwrap_or_default();
        let Some(first) = self.packing.first() else {
            let is_blank = self.left_out().is_empty() && self.notes().is_empty();
            return name
                + if is_blank { "There is nothing to pack." } else { "Nothing is packed." };
        };
        let boxes = counted(self.packing.iter().map(|each| each.boxes.len()).sum(), "box");
        let size = self.unit.show(first.size);
        let is_mixed = self.packing.iter().any(|each| each.size != first.size);
        let place = match self.algorithm.problem {
            _ if is_mixed => counted(self.packing.len(), "bin"),
            Problem::Bins | Problem::Fill => {
                format!("{} of {size}", counted(self.packing.len(), "bin"))
            }
            Problem::Strip => {
                format!("a strip of {size}, open along {}", AXIS_NAMES[self.options.axis.index()])
            }
            Problem::AnyAxis => format!("a bin stretched to {size}"),
            Problem::Box => format!("a box of {size}"),
        };
        format!("{name}{boxes} in {place}")
    }

    fn contents(&self, instance: &Instance, number: usize, container: &Container) -> String {
        let title = match self.algorithm.problem {
            Problem::Bins | Problem::Fill => format!("Bin {number}"),
            Problem::Strip => "Strip".into(),
            Problem::AnyAxis => "Bin".into(),
            Problem::Box => "Box".into(),
        };
        let mut indexes: Vec<_> = container.pieces().map(|piece| piece.item as usize).collect();
        indexes.sort_unstable();
        let mut kinds: Vec<_> = (indexes.chunk_by(|a, b| a == b))
            .filter_map(|copies| Some((copies.len(), copies[0], instance.items.get(copies[0])?)))
            .collect();
        kinds.order_by_key(|&(copies, _, item)| Reverse(copies as Volume * volume(item.size)));
        let (listed, rest) = kinds.split_at(kinds.len().min(MOST_ITEMS));
        let name = |index: usize, item: &Item| {
            item.name.as_deref().map_or(format!("item {}", index + 1), shortened)
        };
        let width = listed
            .iter()
            .map(|&(_, index, item)| name(index, item).chars().count())
            .max()
            .unwrap_or(0);
        let (kind, weight) =
            (self.kind_of(instance, container), self.weight_of(instance, number - 1));
        let mut lines =
            vec![format!("{title}{kind}: {}{weight}", load(std::slice::from_ref(container)))];
        lines.extend(listed.iter().map(|&(copies, index, item)| {
            format!("{copies:>5} × {:width$}  {}", name(index, item), self.unit.show(item.size))
        }));
        if !rest.is_empty() {
            let boxes = rest.iter().map(|&(copies, ..)| copies).sum();
            lines.push(format!("    and {}", counted(boxes, "more box")));
        }
        lines.extend(self.vehicle_lines(instance, number - 1));
        lines.join("\n")
    }

    fn verdict(&self) -> String {
        let show = |value: f64| match self.algorithm.problem {
            Problem::Bins if self.manifest.is_priced => format!("cost {value}"),
            Problem::Bins => counted(value as usize, "bin"),
            Problem::Fill => format!("value {value}"),
            Problem::Strip => format!("length {value}"),
            Problem::AnyAxis => format!("stretch {value:.4}"),
            Problem::Box => format!("volume {value}"),
        };
        let ratio = match self.is_optimal() {
            true => "1, optimal".into(),
            false if self.may_take_more => "unknown, since more boxes may fit".into(),
            false if self.upper_bound().is_some() => {
                let share = self.objective() / approximate(self.bound.value);
                format!(
                    "at least {} × the optimum",
                    ((share * 1000.0 + 1e-9).floor() / 1000.0).min(0.999)
                )
            }
            false if self.lower_bound() == 0.0 => "unknown".into(),
            false => {
                let ratio = (self.objective() / self.lower_bound() * 1000.0 - 1e-9).ceil() / 1000.0;
                format!("at most {} × the optimum", ratio.max(1.001))
            }
        };
        let paper = match self.algorithm.paper {
            "" => String::new(),
            paper => format!(" ({paper})"),
        };
        let mut lines = vec![
            format!("Algorithm    {}{paper}", self.algorithm.id),
            format!("Result       {}", show(self.objective())),
            match self.upper_bound() {
                Some(bound) => format!("Upper bound  {}, by {}", show(bound), self.bound.reason),
                None => {
                    format!("Lower bound  {}, by {}", show(self.lower_bound()), self.bound.reason)
                }
            },
            format!("Ratio        {ratio}"),
        ];
        lines.extend(self.record.witness.map(|witness| {
            let standing = if witness.is_optimal() { "optimal" } else { "not proven optimal" };
            format!("Witness      {}, {standing}", show(self.in_unit(witness.objective)))
        }));
        lines.extend(super::tally::lines(&self.record.claims));
        lines.extend(super::tally::verdicts(self));
        lines.join("\n")
    }
}

/// How many boxes there are, and how full that makes their containers.
pub(super) fn load(containers: &[Container]) -> String {
    let packed: Volume = containers.iter().map(Container::packed_volume).sum();
    let room: f64 = containers.iter().map(|each| volume(each.size) as f64).sum();
    // Rounded down, so that only what is full is called so.
    let percent = (packed as f64 * 1000.0 / room + 1e-9).floor() / 10.0;
    format!(
        "{}, {percent:.1} % full",
        counted(containers.iter().map(|each| each.boxes.len()).sum(), "box")
    )
}

pub(super) fn shortened(name: &str) -> String {
    let name = inert(name);
    match name.char_indices().nth(NAME_WIDTH) {
        Some((end, _)) => format!("{}…", &name[..end]),
        None => name,
    }
}
