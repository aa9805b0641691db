//! The rules of a real load, as the search states them. The verifier has its own code for each.
//!
//! A rule is a file that implements [`Rule`], and a line in the list at the end of this one.

mod company;
mod door;
mod floor;
mod landing;
mod layers;
mod payload;
mod rule;
mod stacking;
mod stops;
mod support;

use crate::model::*;
use crate::search::kernel::{
    Block, Bundle, Candidate, Cargo, Hold, Lot, Mass, Sides, Space, Tools,
};
pub use company::Company;
use landing::Landing;
pub use rule::Opening;
use rule::{Ledger, Rule};
pub use support::Support;

/// Spells out the loop over the rules, so that the innermost scan makes no indirect call.
macro_rules! rulebook {
    ($($name:ident: $rule:ty),* $(,)?) => {
        /// The rules that bind a cargo. Each method asks all of them what [`Rule`] describes.
        #[derive(Clone, Default)]
        pub struct Rulebook {
            $($name: Option<$rule>),*
        }

        /// What each of them remembers of a container.
        #[derive(Default)]
        pub struct Ledgers {
            $($name: <$rule as Rule>::Ledger),*
        }

        impl Ledgers {
            pub fn copy(&mut self, other: &Self) {
                $(self.$name.copy(&other.$name);)*
            }

            pub fn copy_work(&self) -> usize {
                0 $(+ self.$name.copy_work())*
            }
        }

        impl Rulebook {
            pub fn new(rules: &Rules, cargo: &Cargo) -> Self {
                Self { $($name: <$rule>::new(rules, cargo)),* }
            }

            fn open_empty(&mut self, opening: &Opening) -> Ledgers {
                Ledgers {
                    $($name: self.$name.as_mut().map(|rule| rule.open(opening)).unwrap_or_default()),*
                }
            }

            #[inline]
            pub fn admit(&mut self, candidate: &mut Candidate, ledgers: &Ledgers, tools: &mut Tools) -> bool {
                $(self.$name.as_mut().is_none_or(|rule| rule.admit(candidate, &ledgers.$name, tools)))&&*
            }

            #[inline]
            pub fn record(&mut self, candidate: &Candidate, ledgers: &mut Ledgers, tools: &mut Tools) {
                $(if let Some(rule) = &mut self.$name {
                    rule.record(candidate, &mut ledgers.$name, tools);
                })*
            }

            fn keep(&mut self, candidate: &Candidate, ledgers: &mut Ledgers, tools: &mut Tools) {
                $(if let Some(rule) = &mut self.$name {
                    rule.keep(candidate, &mut ledgers.$name, tools);
                })*
            }

            pub fn is_met(&self, ledgers: &Ledgers) -> bool {
                $(self.$name.as_ref().is_none_or(|rule| rule.is_met(&ledgers.$name)))&&*
            }

            pub fn turn_to(&mut self, room: &Space, solids: &[Space], ledgers: &Ledgers) {
                $(if let Some(rule) = &mut self.$name {
                    rule.turn_to(room, solids, &ledgers.$name);
                })*
            }

            #[inline]
            pub fn may_admit(&self, bundle: &Bundle, ledgers: &Ledgers) -> bool {
                $(self.$name.as_ref().is_none_or(|rule| rule.may_admit(bundle, &ledgers.$name)))&&*
            }

            #[inline]
            pub fn takes_more(&self, ledgers: &Ledgers) -> bool {
                $(self.$name.as_ref().is_none_or(|rule| rule.takes_more(&ledgers.$name)))&&*
            }

            pub fn most_stacked(&self, lot: Lot, shape: Sides) -> i32 {
                i32::MAX$(.min(self.$name.as_ref().map_or(i32::MAX, |rule| rule.most_stacked(lot, shape))))*
            }
        }
    };
}

impl Rulebook {
    /// None if boxes may be placed in the air, to be dropped afterwards.
    pub fn support(&self) -> Option<&Support> {
        self.support.as_ref()
    }

    pub fn company(&self) -> Option<&Company> {
        self.company.as_ref()
    }

    /// Blocks that keep every rule, as they come to rest.
    pub fn at_rest(&self, hold: Hold, blocks: &[Block], tools: &mut Tools) -> Vec<Block> {
        if self.support.is_some() {
            return blocks.to_vec();
        }
        // Pushing them together could bring a later stop over an earlier one, or shift the weight.
        let pushed = (self.stops.is_none() && !hold.trim.binds())
            .then(|| Landing::pushed(hold, blocks, tools))
            .filter(|landing| landing.tangled.is_empty());
        pushed.unwrap_or_else(|| Landing::new(hold, blocks, tools)).columns
    }

    /// Of blocks that every rule admitted, some that the door has no order for once they have landed.
    pub fn tangled(&self, hold: Hold, blocks: &[Block], tools: &mut Tools) -> Vec<usize> {
        let may_tangle = self.support.is_none()
            && hold.fittings.door.is_some()
            && blocks.len() + hold.kept.len() > 1;
        if may_tangle { Landing::new(hold, blocks, tools).tangled } else { Vec::new() }
    }

    /// The ledgers of a hold in which only the kept boxes stand.
    pub fn open(&mut self, opening: &Opening, tools: &mut Tools) -> Ledgers {
        let mut ledgers = self.open_empty(opening);
        for block in opening.hold.kept {
            alone(opening.cargo, block, |candidate| self.keep(&candidate, &mut ledgers, tools));
        }
        ledgers
    }

    /// Whether blocks that were placed without asking keep every rule, if loaded in this order
    /// after the kept ones. They must lie inside the hold, and not overlap each other.
    pub fn allows(&self, cargo: &Cargo, hold: Hold, blocks: &[Block], tools: &mut Tools) -> bool {
        if !hold.trim.keeps(Mass::of(cargo, blocks.iter().chain(hold.kept))) {
            return false;
        }
        let taken = Vec::from_iter(hold.obstacles().chain(hold.kept.iter().map(|kept| kept.space)));
        let mut gate = Gate::new(self.clone(), cargo, hold, tools);
        let goes_in = |block: &Block| {
            hold.takes(cargo.lot(block.lot))
                && !taken.iter().any(|each| each.overlaps(&block.space))
                && gate.lets_in(block, tools)
        };
        blocks.iter().all(goes_in)
            && gate.rulebook.is_met(&gate.ledgers)
            && self.tangled(hold, blocks, tools).is_empty()
    }

    /// For one who sees to the support and the loads of its blocks itself.
    pub fn gate_for_piles<'a>(&self, cargo: &'a Cargo, hold: Hold, tools: &mut Tools) -> Gate<'a> {
        Gate::new(Self { support: None, stacking: None, ..self.clone() }, cargo, hold, tools)
    }
}

/// Asks the rules about one block after another, each in a place that is free.
pub struct Gate<'a> {
    cargo: &'a Cargo,
    rulebook: Rulebook,
    ledgers: Ledgers,
    solids: Vec<Space>,
}

impl<'a> Gate<'a> {
    fn new(mut rulebook: Rulebook, cargo: &'a Cargo, hold: Hold, tools: &mut Tools) -> Self {
        let opening = Opening { cargo, hold, lightest: 0, is_on_decks: false };
        let (ledgers, solids) =
            (rulebook.open(&opening, tools), hold.kept.iter().map(|kept| kept.space).collect());
        Self { cargo, rulebook, ledgers, solids }
    }

    /// Notes the block if it may go in, and tells if so.
    pub fn lets_in(&mut self, block: &Block, tools: &mut Tools) -> bool {
        let (Self { cargo, rulebook, ledgers, solids }, space) = (self, block.space);
        alone(cargo, block, |mut candidate| {
            rulebook.turn_to(&space, solids, ledgers);
            if !rulebook.admit(&mut candidate, ledgers, tools) || candidate.space != space {
                return false;
            }
            rulebook.record(&candidate, ledgers, tools);
            solids.push(space);
            true
        })
    }
}

/// Hands `ask` a block as a bundle of its own, in its place.
pub fn alone<T>(cargo: &Cargo, block: &Block, ask: impl FnOnce(Candidate) -> T) -> T {
    let (space, size) = (block.space, block.space.size());
    let weight = cargo.lot(block.lot).goods.weight * Weight::from(block.count);
    let (boxes, bulk) = (block.count, size.bulk());
    let bundle = &Bundle { size, top: size, weight, boxes, bulk, ..Bundle::default() };
    let parts = &[Block { space: Space::whole(size), ..*block }];
    ask(Candidate { cargo, bundle, parts, space, far: 0 })
}

// They are asked in this order, so one that lowers a candidate comes before those that need its place.
rulebook! {
    payload: payload::Payload,
    company: Company,
    support: Support,
    floor: floor::Floor,
    layers: layers::Layers,
    stops: stops::Stops,
    door: door::Doorway,
    stacking: stacking::Stacking,
}
