//! Every box off the floor has a share of its base on the tops of others, or of obstacles.

use super::rule::{Opening, Rule};
use crate::model::*;
use crate::search::kernel::{Block, Candidate, Cargo, Sides, Space, Tools};
use crate::search::tuning::decks::LEAST_SHARE;

#[derive(Clone)]
pub struct Support {
    pub share: Fraction,
    /// How far below a base a top may be. It is less than the height of any box or raised obstacle,
    /// so that no top that counts lies under another.
    pub slack: i32,
    /// The share of a box's side that may stick out, or a hair more: it only suggests places.
    overhang: f32,
    /// False if every place has its support by lying on a deck.
    is_measured: bool,
    /// The outline and the flat top of each bundle just beneath the room.
    beneath: Vec<(Space, Space)>,
    /// The same for the obstacles.
    ledges: Vec<(Space, Space)>,
}

/// The flat top of each bundle, if support is measured.
type Tops = Vec<Space>;

impl Rule for Support {
    type Ledger = Tops;

    fn new(rules: &Rules, cargo: &Cargo) -> Option<Self> {
        let obstacles = rules.bins.iter().flat_map(|bin| &bin.fittings.obstacles);
        let raised = obstacles.filter(|each| each.at[Z] > 0).map(|each| each.size[Z]);
        let thinnest = raised.fold(Length::from(cargo.least[Z]), Length::min);
        // A drop afterwards would too often bring a box between another and the door.
        let has_stops = rules.goods.iter().any(|goods| goods.stop.is_some());
        let mut doors = rules.bins.iter().filter_map(|bin| bin.fittings.door);
        let must_stand = doors.any(|door| has_stops || door.reach.is_some());
        // Boxes in the air would shut off the floor from those that need it.
        let needs_floor = cargo.lots().any(|lot| lot.goods.is_on_floor);
        (rules.forbids_floating() || must_stand || needs_floor).then(|| Self {
            share: rules.support,
            slack: rules.tolerance.min(thinnest - 1) as i32,
            overhang: 1.0001 * (1.0 - approximate(rules.support).max(LEAST_SHARE)) as f32,
            is_measured: true,
            beneath: Vec::new(),
            ledges: Vec::new(),
        })
    }

    fn open(&mut self, opening: &Opening) -> Tops {
        self.is_measured = !(opening.is_on_decks && self.is_plain());
        self.ledges = opening.hold.ledges(self.slack);
        Tops::default()
    }

    fn turn_to(&mut self, room: &Space, solids: &[Space], tops: &Tops) {
        let floor = room.low[Z];
        let reach =
            Space { low: room.low.with(Z, floor - self.slack - 1), high: room.high.with(Z, floor) };
        let all = solids.iter().copied().zip(tops.iter().copied());
        let all = all.chain(self.ledges.iter().copied());
        self.beneath.clear();
        self.beneath.extend(all.filter(|(solid, _)| solid.overlaps(&reach)));
    }

    #[inline]
    fn admit(&mut self, candidate: &mut Candidate, _: &Tops, tools: &mut Tools) -> bool {
        let space = candidate.space;
        if !self.is_measured || space.low[Z] == 0 {
            return true;
        }
        let under = self.beneath.iter().filter(|(solid, _)| solid.shared_area(&space) > 0);
        let Some(level) = under.map(|(solid, _)| solid.high[Z]).max() else { return false };
        candidate.space = Space::new(space.low.with(Z, level), space.size());
        let mut lowest = candidate.blocks().filter(|part| part.space.low[Z] == level);
        lowest.all(|part| self.holds(&part, tools))
    }

    #[inline]
    fn record(&mut self, candidate: &Candidate, tops: &mut Tops, _: &mut Tools) {
        if self.is_measured {
            tops.push(candidate.top());
        }
    }
}

impl Support {
    /// Whether it means no more and no less than lying wholly on level tops.
    #[inline]
    pub fn is_plain(&self) -> bool {
        self.slack == 0 && self.overhang == 0.0
    }

    /// How far a box of this size can stick out along x and y.
    #[inline]
    pub fn overhang(&self, shape: Sides) -> Sides {
        shape.scaled(self.overhang).with(Z, 0)
    }

    /// Whether each lowest box of a block has its share.
    fn holds(&self, block: &Block, tools: &mut Tools) -> bool {
        let beneath = &self.beneath;
        let carried = |base: &Space| beneath.iter().map(|(_, top)| base.shared_area(top)).sum();
        let area = block.space.shared_area(&block.space);
        let (in_all, of_one): (i64, _) = (carried(&block.space), base_area(block.shape.size()));
        let is_enough = |carried: i128, of: i128| {
            carried > 0 && carried * self.share.denom() >= of * self.share.numer()
        };
        tools.spend(20 + 4 * beneath.len());
        if is_enough(of_one - i128::from(area - in_all), of_one) {
            return true;
        }
        is_enough(in_all.into(), area.into())
            && block.columns().all(|column| {
                tools.spend(6 + 3 * beneath.len());
                is_enough(carried(&column).into(), of_one)
            })
    }
}
