//! Tries one container in other ways, until that has not helped for a while.

use super::restow::Restow;
use super::workshop::{Terms, Version, Workshop};
use crate::model::*;
use crate::search::filling::ruled::trimming::exchange::singly;
use crate::search::filling::ruled::trimming::hull;
use crate::search::filling::ruled::trimming::walls::{in_a_row, jumble};
use crate::search::kernel::{Block, Tools};
use crate::search::tuning::polishing::*;

pub struct Session<'a> {
    workshop: Workshop<'a>,
    kind: usize,
    best: Version,
    restow: Restow,
    turns: u32,
    /// The turns and the work since the last gain that was worth waiting for.
    idle: (u32, u64),
    patience: u32,
}

impl<'a> Session<'a> {
    pub fn new(terms: &'a Terms, container: &Container, tools: &mut Tools) -> Self {
        let (workshop, kind) = (Workshop::new(terms, &[container], tools), container.kind);
        let blocks = workshop.blocks_of(&container.boxes, tools);
        let critic = workshop.critic(kind, &blocks);
        let demerit = critic.of_shape(&blocks, tools) + critic.of_order(&container.boxes);
        let (by_box, most) = if critic.is_vehicle() { VEHICLE_PATIENCE } else { PATIENCE };
        let patience = most.min(by_box * container.boxes.len() as u32);
        let restow = Restow::new(&workshop, kind, &blocks);
        let best = Version { blocks, demerit };
        Self { workshop, kind, best, restow, turns: 0, idle: (0, 0), patience }
    }

    pub fn is_over(&self) -> bool {
        self.idle.0 >= self.patience || self.idle.1 >= IDLE_WORK
    }

    /// The container, if this turn has made it better.
    pub fn take_turn(&mut self, tools: &mut Tools) -> Option<Container> {
        let (before, start) = (self.best.demerit, tools.work());
        let blocks = match self.turns % ROUND {
            _ if self.turns == 0 => Some(self.best.blocks.clone()),
            EXCHANGING if self.exchange(tools) => Some(self.best.blocks.clone()),
            JUMBLING if self.jumble(tools) => Some(self.best.blocks.clone()),
            _ => self.restow.next(&self.workshop, &self.best.blocks, tools),
        };
        let ways = blocks.map(|blocks| self.workshop.balanced(self.kind, &blocks, tools));
        self.offer(ways.unwrap_or_default(), tools);
        self.turns += 1;
        self.idle = match self.best.demerit < before - WORTH_WAITING {
            true => (0, 0),
            false => (self.idle.0 + 1, self.idle.1 + tools.work() - start),
        };
        let Self { workshop, kind, best, .. } = self;
        let listed = || workshop.listed(*kind, &best.blocks, &mut workshop.dealer(), tools);
        (best.demerit < before).then(listed).flatten()
    }

    fn offer(&mut self, ways: Vec<Vec<Block>>, tools: &mut Tools) -> bool {
        let better = self.workshop.best_of(self.kind, ways, self.best.demerit - NOTICED, tools);
        better.map(|better| self.best = better).is_some()
    }

    /// Moves and mirrors walls by chance, and keeps what helps. Tells whether anything did.
    fn jumble(&mut self, tools: &mut Tools) -> bool {
        let (workshop, kind, before) = (&self.workshop, self.kind, self.best.demerit);
        let (trimmer, critic) = (workshop.trimmer(kind), workshop.critic(kind, &self.best.blocks));
        let (mut walls, start) =
            (trimmer.walls(&self.best.blocks, tools), hull(&self.best.blocks).low[X]);
        let mut of_shape = critic.of_shape(&self.best.blocks, tools);
        for _ in 0..JUMBLES_BY_WALL * walls.len() {
            if tools.must_stop() {
                break;
            }
            let mut other = walls.clone();
            jumble(&mut other, trimmer.hold.size[Y], &mut tools.dice);
            let blocks = in_a_row(&other, start);
            tools.spend(60 * walls.len() + 40 * blocks.len());
            if trimmer.is_trim(&blocks)
                && let demerit = critic.of_shape(&blocks, tools)
                && demerit < of_shape - NOTICED
                && let Some(blocks) = trimmer.standing(blocks, tools)
                && let Some(better) = workshop.best_of(kind, vec![blocks], self.best.demerit, tools)
            {
                (walls, of_shape, self.best) = (other, demerit, better);
            }
        }
        self.best.demerit < before
    }

    /// Lets boxes change places by chance, and keeps what helps. Tells whether anything did.
    fn exchange(&mut self, tools: &mut Tools) -> bool {
        let Some(mut boxes) = singly(&self.best.blocks) else { return false };
        let (workshop, kind, before) = (&self.workshop, self.kind, self.best.demerit);
        let (trimmer, critic) = (workshop.trimmer(kind), workshop.critic(kind, &boxes));
        let (mut pairs, mut of_shape) =
            (trimmer.pairs(&boxes, tools), critic.of_shape(&boxes, tools));
        for _ in 0..pairs.len().min(EXCHANGES_BY_BOX * boxes.len()) {
            if tools.must_stop() {
                break;
            }
            let pair = pairs.swap_remove(tools.dice.below(pairs.len()));
            if let Some(other) = trimmer.exchanged(&boxes, pair, tools)
                && trimmer.is_trim(&other)
                && let demerit = critic.of_shape(&other, tools)
                && demerit < of_shape - NOTICED
                && let Some(lowest_first) = trimmer.standing(other.clone(), tools)
                && let Some(better) =
                    workshop.best_of(kind, vec![lowest_first], self.best.demerit, tools)
            {
                (boxes, of_shape, self.best) = (other, demerit, better);
            }
        }
        self.best.demerit < before
    }
}
