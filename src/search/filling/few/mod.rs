//! Gets a few boxes into one hold, all of them, under any rules.
//!
//! It places them one by one, takes some out, and puts them back with those that were left over,
//! which gain in urgency. The rulebook judges every place, so a box may end anywhere that the rules
//! allow: across two others, say, or sticking out. Finding nothing proves nothing.

mod places;

use super::ruled::loader::Loader;
use crate::model::*;
use crate::search::kernel::{Block, Hold, Load, Mass, Sides, Space, Tools, Want};
use crate::search::rules::{Ledgers, Opening, Rulebook, alone};
use crate::search::tuning::few::*;
use places::{MOST_SOLIDS, Scene, Survey};

/// One of the boxes to place.
#[derive(Clone, Copy)]
struct Member {
    lot: u32,
    /// What it counts for if it is left over.
    urgency: f32,
    /// From -1 if it is unloaded before all others, to 1 if after them.
    lateness: f32,
}

/// By member, where it is.
type Places = Vec<Option<Space>>;

struct Puzzle<'a> {
    loader: Loader<'a>,
    hold: Hold<'a>,
    members: Vec<Member>,
    /// Of every member.
    shapes: Vec<Sides>,
    rulebook: Rulebook,
    empty: Ledgers,
    ledgers: Ledgers,
    /// The obstacles, the kept boxes, and then the members that are in.
    solids: Vec<Space>,
    blocks: Vec<Block>,
    survey: Survey,
    order: Vec<(u32, usize)>,
}

/// A load of all the wants, if one is found before the tools stop.
pub fn fit(loader: Loader, hold: Hold, wants: &[Want], tools: &mut Tools) -> Option<Load> {
    let mut puzzle = Puzzle::new(loader, hold, wants, tools)?;
    let mut current: Places = vec![None; puzzle.members.len()];
    let mut next = current.clone();
    for round in 0_u32.. {
        next.clone_from(&current);
        puzzle.ruin(&mut next, tools);
        puzzle.recreate(&mut next, round >= PLAIN_ROUNDS, tools);
        if puzzle.fault(&next) <= puzzle.fault(&current) * (1.0 + TOLERANCE) {
            std::mem::swap(&mut current, &mut next);
            if let Some(load) = puzzle.load(&mut current, tools) {
                return Some(load);
            }
        }
        puzzle.urge(&current);
        if tools.must_stop() {
            break;
        }
    }
    None
}

impl<'a> Puzzle<'a> {
    fn new(loader: Loader<'a>, hold: Hold<'a>, wants: &[Want], tools: &mut Tools) -> Option<Self> {
        let Loader { cargo, rulebook } = loader;
        let lots = wants.iter().flat_map(|want| std::iter::repeat_n(want.lot, want.count as usize));
        let (count, stop) = (lots.clone().count(), |lot| cargo.lot(lot).goods.leaves_at());
        let solids =
            Vec::from_iter(hold.obstacles().chain(hold.kept.iter().map(|kept| kept.space)));
        if count + solids.len() > MOST_SOLIDS || !lots.clone().all(|lot| hold.takes(cargo.lot(lot)))
        {
            return None;
        }
        let member = |lot| {
            let later: i32 = lots.clone().map(|other| stop(lot).cmp(&stop(other)) as i32).sum();
            let urgency = cargo.lot(lot).bulk() / hold.size.bulk() + LEAST_URGENCY;
            Member { lot, urgency, lateness: later as f32 / count as f32 }
        };
        let mut rulebook = rulebook.clone();
        let empty = rulebook.open(&Opening { cargo, hold, lightest: 0, is_on_decks: false }, tools);
        tools.spend(1_000 + 4 * count * count);
        Some(Self {
            loader,
            hold,
            members: lots.clone().map(member).collect(),
            shapes: lots.flat_map(|lot| cargo.lot(lot).shapes(hold.size)).collect(),
            rulebook,
            empty,
            ledgers: Ledgers::default(),
            solids,
            blocks: Vec::new(),
            survey: Survey::default(),
            order: Vec::new(),
        })
    }

    /// The urgency of what is left over. A whole load has only the far smaller fault of its trim.
    fn fault(&self, places: &Places) -> f32 {
        let missing = self.members.iter().zip(places).filter(|(_, place)| place.is_none());
        let urgency: f32 = missing.map(|(member, _)| member.urgency).sum();
        if urgency > 0.0 || !self.hold.trim.binds() {
            return urgency;
        }
        let blocks =
            Vec::from_iter(places.iter().flatten().enumerate().map(|(n, &at)| self.block(n, at)));
        let Mass { weight, moments } =
            Mass::of(self.loader.cargo, blocks.iter().chain(self.hold.kept));
        let share = self.hold.trim.aim(weight).excess(moments) / weight.max(1) as f64;
        0.5 * LEAST_URGENCY * share.min(1.0) as f32
    }

    fn block(&self, index: usize, space: Space) -> Block {
        Block { space, shape: space.size(), lot: self.members[index].lot, count: 1 }
    }

    /// The urgencies keep a sum of 1.
    fn urge(&mut self, places: &Places) {
        let missing = self.members.iter_mut().zip(places).filter(|(_, place)| place.is_none());
        missing.for_each(|(member, _)| member.urgency *= 1.0 + GROWTH);
        let sum: f32 = self.members.iter().map(|member| member.urgency).sum();
        self.members
            .iter_mut()
            .for_each(|each| each.urgency = (each.urgency / sum).max(LEAST_URGENCY));
    }

    /// Puts a member at a place if the rules agree, and tells where it came to rest.
    fn admit(&mut self, index: usize, space: Space, tools: &mut Tools) -> Option<Space> {
        let block = self.block(index, space);
        let Self { rulebook, ledgers, solids, .. } = self;
        let recorded = &solids[self.hold.fittings.obstacles.len()..];
        tools.spend(60 + 2 * recorded.len());
        alone(self.loader.cargo, &block, |mut candidate| {
            rulebook.turn_to(&space, recorded, ledgers);
            let is_admitted =
                rulebook.admit(&mut candidate, ledgers, tools) && candidate.space == space;
            is_admitted.then(|| rulebook.record(&candidate, ledgers, tools))
        })?;
        self.solids.push(space);
        self.blocks.push(block);
        Some(space)
    }

    /// Loads the hold afresh from the floor up, without the members that the rules now refuse.
    fn reload(&mut self, places: &mut Places, tools: &mut Tools) {
        self.solids.truncate(self.solids.len() - self.blocks.len());
        self.blocks.clear();
        self.ledgers.copy(&self.empty);
        self.rank(places.iter().map(|place| place.map(|space| space.low[Z] as u32)));
        for turn in 0..self.order.len() {
            let index = self.order[turn].1;
            places[index] = places[index].and_then(|space| self.admit(index, space, tools));
        }
    }

    /// Lists the members that have a key, the least first.
    fn rank(&mut self, keys: impl Iterator<Item = Option<u32>>) {
        self.order.clear();
        for entry in keys.zip(0..).filter_map(|(key, index)| Some((key?, index))) {
            self.order.insert(self.order.partition_point(|other| *other < entry), entry);
        }
    }

    /// Takes out the members on one side of a plane, or some by chance. The rest may slide together.
    fn ruin(&mut self, places: &mut Places, tools: &mut Tools) {
        let dice = &mut tools.dice;
        let (axis, is_far) = (dice.below(3), dice.flip());
        if dice.chance(BY_A_PLANE) {
            let cut = dice.below(self.hold.size[axis] as usize) as i32;
            let is_hit = |space: &mut Space| {
                if is_far { space.high[axis] > cut } else { space.low[axis] <= cut }
            };
            places.iter_mut().for_each(|place| _ = place.take_if(is_hit));
        } else {
            for _ in 0..=dice.below(MOST_TAKEN) {
                let index = dice.below(places.len());
                places[index] = None;
            }
        }
        if dice.chance(SLIDE) {
            let (axis, is_far) = (dice.below(2), dice.flip());
            let key =
                |space: Space| if is_far { !space.high[axis] } else { space.low[axis] } as u32;
            self.rank(places.iter().map(|place| place.map(key)));
            for &(_, index) in &self.order {
                places[index] = places[index].map(|space| self.slid(places, space, axis, is_far));
            }
            tools.spend(4 * places.len() * places.len());
        }
        self.reload(places, tools);
    }

    /// Where a box stops if it is pushed along an axis.
    fn slid(&self, places: &Places, space: Space, axis: Axis, is_far: bool) -> Space {
        let (low, high) = (space.low.with(axis, 0), space.high.with(axis, self.hold.size[axis]));
        let fixed = &self.solids[..self.solids.len() - self.blocks.len()];
        let lane =
            places.iter().flatten().chain(fixed).filter(|each| each.overlaps(&Space { low, high }));
        let at = if is_far {
            let stops = lane.map(|each| each.low[axis]).filter(|&stop| stop >= space.high[axis]);
            stops.fold(high[axis], i32::min) - space.size()[axis]
        } else {
            lane.map(|each| each.high[axis])
                .filter(|&stop| stop <= space.low[axis])
                .fold(0, i32::max)
        };
        Space::new(space.low.with(axis, at), space.size())
    }

    /// Offers each member that is out its places: the urgent first, or those that stay longest.
    fn recreate(&mut self, places: &mut Places, may_be_odd: bool, tools: &mut Tools) {
        let is_by_stop = tools.dice.chance(BY_STOP);
        let key = |(member, place): (&Member, &Option<Space>)| {
            let urgency = member.urgency * (1.0 + NOISE * tools.dice.share());
            let priority = if is_by_stop { 1.0 + member.lateness + 0.1 * urgency } else { urgency };
            place.is_none().then_some(!priority.to_bits())
        };
        let keys = Vec::from_iter(self.members.iter().zip(&*places).map(key));
        self.rank(keys.into_iter());
        let is_odd = may_be_odd && tools.dice.chance(ODD);
        tools.spend(200 + 20 * places.len());
        for turn in 0..self.order.len() {
            let index = self.order[turn].1;
            places[index] = self.place(index, is_odd && tools.dice.flip(), tools);
        }
    }

    /// The best place that the rules admit: snug, low, and further in the longer the box stays.
    fn place(&mut self, index: usize, is_odd: bool, tools: &mut Tools) -> Option<Space> {
        let (Member { lot, lateness, .. }, size) = (self.members[index], self.hold.size);
        let scene = Scene { size, solids: &self.solids, support: self.loader.rulebook.support() };
        self.survey.places.clear();
        for shape in self.loader.cargo.lot(lot).shapes(size) {
            self.survey.add(scene, shape, if is_odd { &self.shapes } else { &[] }, tools);
        }
        let pulls =
            [(X, INWARDS + LATE_INWARDS * lateness), (Z, DOWNWARDS + LATE_DOWNWARDS * lateness)];
        let blur = if is_odd { ODD_BLUR } else { BLUR };
        for (space, merit) in &mut self.survey.places {
            let middle =
                |axis| (space.low[axis] + space.high[axis]) as f32 / (2 * size[axis]) as f32;
            *merit += blur * tools.dice.share()
                - pulls.iter().map(|&(a, pull)| pull * middle(a)).sum::<f32>();
        }
        loop {
            let places = &mut self.survey.places;
            tools.spend(2 * places.len());
            let best = (0..places.len()).max_by(|&a, &b| places[a].1.total_cmp(&places[b].1))?;
            let space = places.swap_remove(best).0;
            if self.admit(index, space, tools).is_some() {
                return Some(space);
            }
        }
    }

    /// Pushes each box of a whole load towards the front wall, if the rules let it go there.
    fn close_up(&mut self, places: &mut Places, tools: &mut Tools) {
        let mut order = Vec::from_iter(0..places.len());
        order.order_by_key(|&index| places[index].map(|space| space.low[X]));
        for index in order {
            let mut pushed = places.clone();
            pushed[index] = places[index].map(|space| self.slid(places, space, X, false));
            if pushed != *places {
                self.reload(&mut pushed, tools);
                if pushed.iter().all(Option::is_some) {
                    *places = pushed;
                }
            }
        }
        self.reload(places, tools);
    }

    /// The places as a load, if they are whole and keep every rule.
    fn load(&mut self, places: &mut Places, tools: &mut Tools) -> Option<Load> {
        if places.contains(&None) {
            return None;
        } else if !self.hold.trim.binds() {
            self.close_up(places, tools);
        }
        tools.spend(1_000 + 200 * places.len());
        let blocks = (self.blocks.len() == places.len()).then(|| self.blocks.clone())?;
        self.loader.lawful(self.hold, blocks, tools).map(Load::of)
    }
}
