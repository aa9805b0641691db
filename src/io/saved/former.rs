//! Results from before the presets were what they are now.

use super::Saved;
use crate::io::json::Value;
use crate::{Error, Instance};

/// Whether packlab wrote this result before its presets had doors. It then gave no `steps`, and
/// later entered every long container by its end, but gave no `reach`.
pub fn predates_doors(document: Value, containers: Value) -> bool {
    let mut is_older = document.fields(["phases"])[0].is_some();
    let (mut has_steps, mut has_end) = (false, false);
    containers.each_element(|container| {
        if is_older {
            let [steps, entry, reach] = container.fields(["steps", "entry", "reach"]);
            has_steps |= steps.is_some();
            has_end |= entry.is_some_and(|entry| entry.text() == "end");
            is_older = reach.is_none();
        }
        is_older
    });
    is_older && (has_end || !has_steps)
}

impl Saved<'_> {
    /// Checks against the instance, or else against what its presets once were. Gives a note if
    /// the result then breaks a rule that they have gained.
    pub(super) fn or_as_before<T>(
        &self,
        instance: &Instance,
        check: impl Fn(&Instance) -> Result<T, Error>,
    ) -> Result<(T, Option<String>), Error> {
        // The US pallet was in whole millimetres, which lie within the true one.
        let or_rounded = |instance: &Instance| {
            check(instance).or_else(|fault| {
                instance.with_rounded_pallets().and_then(|former| check(&former).ok()).ok_or(fault)
            })
        };
        let fault = match or_rounded(instance) {
            Ok(checked) => return Ok((checked, None)),
            Err(fault) => fault,
        };
        let is_excused = self.predates_doors || self.is_geometric;
        let Some(former) = is_excused.then(|| instance.with_bare_presets()).flatten() else {
            return Err(fault);
        };
        let cause = match self.is_geometric {
            true => "its algorithm knows no doors or axles",
            false => "it was saved before presets had doors and axles",
        };
        let note = format!(
            "the result was checked without the preset's door and axles, since {cause}; with them, {fault}"
        );
        Ok((or_rounded(&former)?, Some(note)))
    }
}
