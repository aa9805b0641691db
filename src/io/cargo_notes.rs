//! What the summary says of a real load: kinds of bin, weights, and boxes that stay behind or tip.

use super::summary::{MOST_ITEMS, shortened};
use crate::Solution;
use crate::model::*;
use crate::trace::counted;
use crate::verify::tipping_boxes;

impl Solution {
    /// What follows a bin's number, where there is a choice or it has a name.
    pub(super) fn kind_of(&self, instance: &Instance, container: &Container) -> String {
        let kinds =
            if self.algorithm.problem.has_closed_bins() { &instance.rules.bins[..] } else { &[] };
        let name = kinds.get(container.kind).and_then(|kind| kind.name.as_deref()).map(shortened);
        let size = (kinds.len() > 1).then(|| self.unit.show(container.size));
        name.into_iter().chain(size).map(|part| format!(", {part}")).collect()
    }

    /// What follows a container's fill, if the boxes have weights.
    pub(super) fn weight_of(&self, instance: &Instance, index: usize) -> String {
        let Some(laden) = self.manifest.laden.get(index) else { return String::new() };
        let (rules, weight) = (&instance.rules, laden.weight);
        match (rules.weight_limit(self.packing[index].kind), rules.weight_name) {
            (Some(limit), _) => format!(", weight {weight} of {}", rules.show_weight(limit)),
            (None, Some(name)) => format!(", weight {weight} {name}"),
            (None, None) => format!(", weight {weight}"),
        }
    }

    pub(super) fn left_out_paragraph(&self, instance: &Instance) -> Option<String> {
        let unpacked = self.left_out().iter().filter_map(|each| {
            let item = instance.items.get(each.item)?;
            let name = item.name.as_deref().map_or(format!("item {}", each.item + 1), shortened);
            Some((each.count, format!("{name}  {}: {}", self.unit.show(item.size), each.reason)))
        });
        let unmeasured =
            instance.source.unmeasured.iter().map(|Unmeasured { row, name, count }| {
                let name = name.as_deref().map_or(format!("row {row}"), shortened);
                (*count, format!("{name}: no sizes"))
            });
        let left_out =
            Some(Vec::from_iter(unpacked.chain(unmeasured))).filter(|all| !all.is_empty())?;
        let boxes = |entries: &[(usize, String)]| entries.iter().map(|each| each.0).sum();
        let (listed, rest) = left_out.split_at(left_out.len().min(MOST_ITEMS));
        let mut lines = vec![format!("Left out: {}", counted(boxes(&left_out), "box"))];
        lines.extend(listed.iter().map(|(count, words)| format!("{count:>5} × {words}")));
        lines.extend(
            (!rest.is_empty()).then(|| format!("    and {}", counted(boxes(rest), "more box"))),
        );
        Some(lines.join("\n"))
    }

    /// On more than half its base, a box has its centre over what it rests on.
    pub(super) fn tipping_paragraph(&self, instance: &Instance) -> Option<String> {
        let (rules, is_search) = (&instance.rules, self.algorithm.id == "search");
        if is_search && rules.support > whole(0) {
            return None;
        }
        let tipping = tipping_boxes(&self.packing, rules).filter(|&count| count > 0)?;
        let remedy = if is_search { "ask for" } else { "use the search with" };
        Some(format!(
            "{} would tip, with the centre beyond all that is below.\nFor a load that stands, {remedy} --support 0.75.",
            counted(tipping, "box")
        ))
    }
}
