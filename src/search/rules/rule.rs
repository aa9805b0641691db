//! What the search asks of a rule.

use crate::model::*;
use crate::search::kernel::{Bundle, Candidate, Cargo, Hold, Lot, Sides, Space, Tools};

/// A container that is about to be loaded.
pub struct Opening<'a> {
    pub cargo: &'a Cargo,
    pub hold: Hold<'a>,
    /// Of the boxes on offer.
    pub lightest: Weight,
    /// Every place will be on the floor or on level tops, unless the support lets boxes stick out.
    pub is_on_decks: bool,
}

/// What a rule remembers of a container that is partly loaded. A beam copies it for every try.
pub trait Ledger: Default {
    fn copy(&mut self, other: &Self);

    /// What a copy costs.
    fn copy_work(&self) -> usize;
}

impl Ledger for () {
    fn copy(&mut self, (): &Self) {}

    fn copy_work(&self) -> usize {
        0
    }
}

impl<T: Copy> Ledger for Vec<T> {
    fn copy(&mut self, other: &Self) {
        self.clone_from(other);
    }

    fn copy_work(&self) -> usize {
        self.len()
    }
}

/// Only [`admit`](Self::admit) decides. The other answers spare the search tries that would fail.
///
/// Each container is loaded with a clone of the rule, which may keep scratch space.
pub trait Rule: Clone {
    type Ledger: Ledger;

    /// None if it asks nothing of this cargo.
    fn new(rules: &Rules, cargo: &Cargo) -> Option<Self>;

    fn open(&mut self, opening: &Opening) -> Self::Ledger;

    /// Whether the candidate may go in. It may be lowered until it touches.
    fn admit(
        &mut self,
        candidate: &mut Candidate,
        ledger: &Self::Ledger,
        tools: &mut Tools,
    ) -> bool;

    /// Notes a candidate that every rule admitted.
    fn record(&mut self, candidate: &Candidate, ledger: &mut Self::Ledger, tools: &mut Tools);

    /// Notes a block that stands in the hold from the start, and that no rule was asked about.
    /// These come lowest first, which need not be their order of loading.
    fn keep(&mut self, candidate: &Candidate, ledger: &mut Self::Ledger, tools: &mut Tools) {
        self.record(candidate, ledger, tools);
    }

    /// False if the load may not stay as it is, though more boxes might mend it.
    fn is_met(&self, _ledger: &Self::Ledger) -> bool {
        true
    }

    /// The next candidates lie in this empty room. The `solids` are all that were kept or recorded,
    /// in that order, and no obstacles.
    fn turn_to(&mut self, _room: &Space, _solids: &[Space], _ledger: &Self::Ledger) {}

    /// False if the bundle can go nowhere in the room.
    fn may_admit(&self, _bundle: &Bundle, _ledger: &Self::Ledger) -> bool {
        true
    }

    /// False if no box at all can go in any more.
    fn takes_more(&self, _ledger: &Self::Ledger) -> bool {
        true
    }

    /// How many boxes of a lot a block may have on top of each other.
    fn most_stacked(&self, _lot: Lot, _shape: Sides) -> i32 {
        i32::MAX
    }
}
