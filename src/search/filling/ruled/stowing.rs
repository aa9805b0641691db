//! Chooses how a hold is loaded: in bundles, or in piles where it is deep or time is short.

use super::company::worth;
use super::loader::{Loader, sample};
use super::piles::piled;
use crate::model::Z;
use crate::search::kernel::{Hold, Load, Tools, Want};
use crate::search::tuning::loader::MOST_LOTS;
use crate::search::tuning::piling::*;

impl Loader<'_> {
    /// As [`load`](Self::load), but it only steers towards the trim.
    pub(super) fn stow(self, hold: Hold, wants: &[Want], width: f32, tools: &mut Tools) -> Load {
        tools.spend(200 + 30 * wants.len());
        let wants =
            Vec::from_iter(wants.iter().copied().filter(|w| hold.takes(self.cargo.lot(w.lot))));
        if wants.is_empty() {
            return Load::default();
        }
        let (inside, mut best) = (self.lots_inside(hold, &wants), Load::default());
        let is_deep = self.is_deep(hold, &wants);
        if is_deep {
            best = self.pile(hold, &wants, tools);
            let is_too_deep = width < 1.0 && inside > MOST_LOTS_IN_DEPTH && !best.blocks.is_empty();
            if is_too_deep || best.volume() == self.cargo.volume_of(&wants) {
                return best;
            }
        }
        let better = |one: Load, other: Load| match other.blocks.is_empty() {
            false if one.blocks.is_empty() || worth(&other, &wants) >= worth(&one, &wants) => other,
            _ => one,
        };
        if !tools.is_hurried() {
            best = better(best, self.build(hold, wants.clone(), width, tools));
        }
        if !tools.is_hurried() || tools.must_stop() {
            return best;
        }
        if !is_deep {
            let offered = sample(&wants, FEWEST_OFFERED + (OFFERED_OVER_INSIDE * inside) as usize);
            best = better(best, self.pile(hold, &offered, tools));
        }
        match best.blocks.is_empty() {
            // Piles need the floor.
            true => self.build(hold, wants, 0.0, &mut Tools::unstoppable()),
            false => best,
        }
    }

    /// About how many of the lots the hold takes.
    pub(super) fn lots_inside(self, hold: Hold, wants: &[Want]) -> f32 {
        wants.len() as f32 * (hold.size.bulk() / self.cargo.bulk_of(wants)).min(1.0)
    }

    /// Whether many different boxes would lie on each other.
    fn is_deep(self, hold: Hold, wants: &[Want]) -> bool {
        let height = |want: &Want| self.cargo.lot(want.lot).kind.least()[Z] as f32;
        let lots = wants.len() as f32;
        wants.len() > MOST_LOTS
            && self.rulebook.support().is_some()
            && self.lots_inside(hold, wants) > MOST_LOTS as f32
            && DEEP * wants.iter().map(height).sum::<f32>() < hold.size[Z] as f32 * lots
    }

    fn pile(self, hold: Hold, wants: &[Want], tools: &mut Tools) -> Load {
        self.untangled(hold, piled((self.cargo, self.rulebook), hold, wants, tools), tools)
    }
}
