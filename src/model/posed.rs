//! Which of an instance's rules a problem has a use for.

use super::{Axis, Fittings, Goods, Instance, Problem, X};
use std::borrow::Cow;

impl Instance {
    /// One container that grows around the boxes has no fixed middle, and no second bin to keep
    /// anything in. So only a strip along x keeps a door, and none keeps other fittings or the rules
    /// on company. Only `fill` has a least count.
    pub(crate) fn as_posed(&self, problem: Problem, open: Axis) -> Cow<'_, Self> {
        let mut posed = Cow::Borrowed(self);
        let is_closed = problem.has_closed_bins();
        for (index, goods) in self.rules.goods.iter().enumerate() {
            let least = if problem == Problem::Fill { goods.least } else { 0 };
            let kept = match is_closed {
                true => Goods { least, ..*goods },
                false => Goods { least, group: None, apart: None, max_per_bin: None, ..*goods },
            };
            if kept != *goods {
                posed.to_mut().rules.goods[index] = kept;
            }
        }
        for (index, kind) in self.rules.bins.iter().enumerate().filter(|_| !is_closed) {
            let door = kind.fittings.door.filter(|_| (problem, open) == (Problem::Strip, X));
            let kept = Fittings { door, ..Fittings::default() };
            if kept != kind.fittings {
                posed.to_mut().rules.bins[index].fittings = kept;
            }
        }
        posed
    }
}
