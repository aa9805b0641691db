//! Checks what a result says of the boxes that it leaves out, and of its weights.

use super::{FLOAT_SLACK, Saved};
use crate::model::*;
use crate::verify;
use std::borrow::Cow;

impl Saved<'_> {
    /// The instance without the items that the result leaves out, none of which may fit a spare bin
    /// unless a person took it out.
    pub(super) fn without_left_out<'a>(
        &self,
        instance: &'a Instance,
        open: Axis,
        packing: &Packing,
    ) -> Result<Cow<'a, Instance>, String> {
        let mut rest = Cow::Borrowed(instance);
        for &(item, count, is_taken_out) in self.left_out.iter().flatten() {
            let (index, count) = (item as usize, count as usize);
            if index >= instance.items.len() {
                return Err("it leaves out an item that the instance does not have".into());
            }
            if self.problem != Problem::Fill && count > 0 {
                if !is_taken_out {
                    verify::check_left_out(instance, self.problem, open, packing, index)
                        .map_err(|fault| fault.to_string())?;
                } else if self.says_optimal {
                    return Err("it is called optimal, but boxes were taken out".into());
                }
                let left = &mut rest.to_mut().items[index].count;
                *left = left.checked_sub(count).ok_or_else(|| {
                    format!("it leaves out more of {} than there are", instance.item_label(index))
                })?;
            }
        }
        Ok(rest)
    }

    /// How many boxes of each item a person took out.
    #[cfg(any(target_arch = "wasm32", test))]
    pub(super) fn taken_out(&self, instance: &Instance) -> Vec<usize> {
        let mut counts = vec![0_usize; instance.items.len()];
        for &(item, count, _) in self.left_out.iter().flatten().filter(|each| each.2) {
            let sum = counts.get_mut(item as usize);
            sum.into_iter().for_each(|sum| *sum = sum.saturating_add(count as usize));
        }
        counts
    }

    /// For a packing that has passed the verifier.
    pub(super) fn check_manifest(
        &self,
        instance: &Instance,
        packing: &Packing,
    ) -> Result<(), String> {
        let rules = &instance.rules;
        let weighed = if rules.has_weights() { &packing[..] } else { &[] };
        for (number, (saved, container)) in (1..).zip(self.containers.iter().zip(weighed)) {
            let weight = rules.weight_unit.number(rules.total_weight(container.pieces()));
            // Another program may have added the weights up in floats.
            let slack = weight * FLOAT_SLACK * container.boxes.len() as f64;
            if let Some(stated) = saved.weight.filter(|stated| (stated - weight).abs() > slack) {
                return Err(format!(
                    "the weight of container {number} is given as {stated}, but is {weight}"
                ));
            }
        }
        let Some(left_out) = self.left_out.as_ref().filter(|_| self.problem == Problem::Fill)
        else {
            return Ok(());
        };
        let mut told = vec![0_u64; instance.items.len()];
        packing.iter().flat_map(Container::pieces).for_each(|piece| told[piece.item as usize] += 1);
        left_out.iter().for_each(|&(item, count, _)| told[item as usize] += u64::from(count));
        let is_wrong = |&index: &usize| {
            told[index] != instance.items[index].count as u64
                && !rules.goods(index as u32).is_unlimited
        };
        (0..told.len()).find(is_wrong).map_or(Ok(()), |index| {
            let (label, count) = (instance.item_label(index), instance.items[index].count);
            Err(format!(
                "{label} is packed or left out {} times, but its count is {count}",
                told[index]
            ))
        })
    }
}
