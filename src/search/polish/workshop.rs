//! Takes the boxes of some containers as a cargo of their own, and turns blocks back into containers.

use super::critic::Critic;
use crate::loading;
use crate::model::*;
use crate::search::filling::ruled::loader::Loader;
use crate::search::filling::ruled::order::unload;
use crate::search::filling::ruled::trimming::walls::Freedom;
use crate::search::filling::ruled::trimming::{Trimmer, hull, moved};
use crate::search::kernel::{Block, Cargo, Dealer, Hold, LEVEL, Load, Sides, Space, Tools, Trim};
use crate::search::rules::Rulebook;
use crate::search::tuning::polishing::{AIM, LISTED};

/// The work of listing one box, and of joining it to its neighbours.
const LISTING: usize = 500;
const JOINING: usize = 250;

/// What a packing is polished under.
pub struct Terms<'a> {
    pub rules: &'a Rules,
    pub bins: Vec<BinKind>,
    /// So many of the first containers stay as they are.
    pub kept: usize,
    /// If not, it is geometry, and only the last container of each kind is made compact.
    pub is_real: bool,
}

/// One way to load a container.
#[derive(Clone)]
pub struct Version {
    pub blocks: Vec<Block>,
    pub demerit: f32,
}

pub struct Workshop<'a> {
    terms: &'a Terms<'a>,
    pub cargo: Cargo,
    rulebook: Rulebook,
    pieces: Vec<Piece>,
    order: Vec<u32>,
    /// Each item with its lot, in order.
    lots: Vec<(u32, u32)>,
}

impl<'a> Workshop<'a> {
    pub fn new(terms: &'a Terms, containers: &[&Container], tools: &mut Tools) -> Self {
        let mut pieces = Vec::from_iter(containers.iter().flat_map(|each| each.pieces()).copied());
        pieces.order_by_key(|piece| (piece.item, piece.id));
        let (cargo, order) = Cargo::under(terms.rules, &pieces);
        let counts = (0..).zip(&cargo.counts);
        let dealt = counts.flat_map(|(lot, &count)| std::iter::repeat_n(lot, count as usize));
        let mut lots = Vec::from_iter(order.iter().map(|&n| pieces[n as usize].item).zip(dealt));
        lots.dedup();
        lots.order_by_key(|&pair| pair);
        tools.spend(2_000 + 60 * pieces.len() + 400 * lots.len());
        Self { terms, rulebook: Rulebook::new(terms.rules, &cargo), cargo, pieces, order, lots }
    }

    pub fn loader(&self) -> Loader<'_> {
        Loader { cargo: &self.cargo, rulebook: &self.rulebook }
    }

    pub fn dealer(&self) -> Dealer<'_> {
        Dealer::new(&self.cargo, &self.pieces, &self.order)
    }

    pub fn hold(&self, kind: usize) -> Hold<'a> {
        Hold::of(&self.terms.bins[kind])
    }

    pub fn trimmer(&self, kind: usize) -> Trimmer<'_> {
        Trimmer { cargo: &self.cargo, rulebook: &self.rulebook, hold: self.hold(kind) }
    }

    pub fn critic(&self, kind: usize, blocks: &[Block]) -> Critic<'_> {
        Critic::new(&self.cargo, &self.terms.bins[kind], self.terms.rules.tolerance, blocks)
    }

    pub fn blocks_of(&self, boxes: &[Placement], tools: &mut Tools) -> Vec<Block> {
        let block = |&Placement { piece, at }: &Placement| {
            let lot = self.lots[self.lots.partition_point(|&(item, _)| item < piece.item)].1;
            let shape = Sides::of(piece.size);
            Block { space: Space::new(Sides::of(at), shape), shape, lot, count: 1 }
        };
        self.joined(boxes.iter().map(block).collect(), tools)
    }

    /// Single boxes as few grids, lowest first.
    pub fn joined(&self, mut blocks: Vec<Block>, tools: &mut Tools) -> Vec<Block> {
        for axis in [Z, Y, X] {
            let lane = |&Block { space, shape, lot, .. }: &Block| {
                let sides = [space.low.with(axis, 0), space.high.with(axis, 0), shape];
                (lot, sides.map(|sides| AXES.map(|axis| sides[axis])))
            };
            tools.spend(JOINING * blocks.len());
            blocks.order_by_key(|block| (lane(block), block.space.low[axis]));
            blocks.dedup_by(|next, block| {
                let most = || self.rulebook.most_stacked(self.cargo.lot(block.lot), block.shape);
                let joins = next.space.low[axis] == block.space.high[axis]
                    && lane(next) == lane(block)
                    && (axis != Z || (block.count as i32) < most());
                if joins {
                    (block.space.high, block.count) = (next.space.high, block.count + next.count);
                }
                joins
            });
        }
        blocks.order_by_key(|block| block.space.low[Z]);
        blocks
    }

    /// What the loader has left in the air is pushed together and dropped.
    pub fn settled(&self, kind: usize, blocks: Vec<Block>, tools: &mut Tools) -> Vec<Block> {
        if self.rulebook.support().is_some() {
            return blocks;
        }
        let hold = Hold { trim: Trim::default(), ..self.hold(kind) };
        let boxes = unload(&Load::of(blocks), hold, &self.rulebook, &mut self.dealer());
        tools.spend(LISTING * boxes.len());
        self.blocks_of(&boxes, tools)
    }

    /// With its boxes in the order of loading. None if there is no such order.
    pub fn listed(
        &self,
        kind: usize,
        blocks: &[Block],
        dealer: &mut Dealer,
        tools: &mut Tools,
    ) -> Option<Container> {
        // A trim that binds keeps the blocks from being pushed aside.
        let hold = Hold { trim: self.hold(kind).trim.within(AIM), ..self.hold(kind) };
        let boxes = unload(&Load::of(blocks.to_vec()), hold, &self.rulebook, dealer);
        tools.spend(2_000 + LISTING * boxes.len());
        let mut container = Container { boxes, kind, ..Container::new(self.terms.bins[kind].size) };
        loading::order(&mut container, self.terms.rules).ok().map(|()| container)
    }

    /// The best of these ways to load the same boxes, if its demerit is below `to_beat`. Only the
    /// most promising are listed, which takes longest.
    pub fn best_of(
        &self,
        kind: usize,
        ways: Vec<Vec<Block>>,
        mut to_beat: f32,
        tools: &mut Tools,
    ) -> Option<Version> {
        let critic = self.critic(kind, ways.first()?);
        let by_shape = |blocks: Vec<Block>| (critic.of_shape(&blocks, tools), blocks);
        let (mut ways, mut best) = (Vec::from_iter(ways.into_iter().map(by_shape)), None);
        ways.order_by(|a, b| a.0.total_cmp(&b.0));
        ways.dedup_by(|a, b| a.0 == b.0);
        for (of_shape, blocks) in ways.into_iter().take(LISTED) {
            if of_shape < to_beat
                && let Some(container) = self.listed(kind, &blocks, &mut self.dealer(), tools)
                && let demerit = of_shape + critic.of_order(&container.boxes)
                && demerit < to_beat
            {
                (to_beat, best) = (demerit, Some(Version { blocks, demerit }));
            }
        }
        best
    }

    /// Against the front wall, if nothing can be in the way.
    pub fn at_the_front(&self, kind: usize, blocks: &[Block]) -> Vec<Block> {
        let by = if self.hold(kind).is_clear() { -hull(blocks).low[X] } else { 0 };
        blocks.iter().map(|block| moved(block, X, by)).collect()
    }

    /// The ways to load these blocks in trim that come of moving their walls and sliding them.
    pub fn balanced(&self, kind: usize, blocks: &[Block], tools: &mut Tools) -> Vec<Vec<Block>> {
        let (asked, critic) = (self.trimmer(kind), self.critic(kind, blocks));
        let wished =
            Trimmer { hold: Hold { trim: asked.hold.trim.within(AIM), ..asked.hold }, ..asked };
        let mut ways = vec![self.at_the_front(kind, blocks)];
        if wished.is_trim(&ways[0]) {
            return ways;
        }
        for freedom in [Freedom::Mirroring, Freedom::Reordering, Freedom::Turning] {
            ways.extend(wished.shuffled(&ways[0], freedom, tools));
        }
        for index in (0..ways.len()).filter(|_| critic.may_slide()) {
            for axes in [&[X][..], &LEVEL] {
                ways.extend(wished.slid(&ways[index], axes, tools));
            }
        }
        ways.retain_mut(|way| asked.slide_into_trim(way, tools));
        ways
    }
}
