//! Ruin and recreate: takes pieces out of a few containers and puts them back, until none is left
//! over. A piece grows heavier for as long as it is left over, so the awkward ones get in first.

mod load;
mod recreate;
mod ruin;

use super::block::Plan;
use super::cargo::Cargo;
use super::space::Room;
use super::tools::Tools;
use load::Load;

/// A piece's first weight is its share of the room to this power: large ones are harder to place.
const POWER: f32 = 1.3;
/// The share of its first weight that a piece gains with each move that leaves it over.
const GROWTH: f32 = 0.02;
/// A move may add up to this share to the weight that is left over.
const TOLERANCE: f32 = 0.04;

/// Some pieces of one kind that have no place.
#[derive(Clone, Copy)]
struct Lot {
    kind: u32,
    count: u32,
    rank: f32,
    /// It fitted nowhere before this move.
    is_stuck: bool,
}

impl Lot {
    fn new(kind: u32, count: u32) -> Self {
        Self { kind, count, rank: 0.0, is_stuck: false }
    }
}

pub struct Repacker<'a> {
    cargo: &'a Cargo,
    room: Room,
    loads: Vec<Load>,
    /// What is left over, and what this move has to place.
    pool: Vec<Lot>,
    lots: Vec<Lot>,
    /// What it costs to leave a piece of each kind over, at first and by now.
    worths: Vec<f32>,
    weights: Vec<f32>,
    /// The containers that this move changed, and how they were.
    changed: Vec<usize>,
    saved: Vec<Load>,
}

impl<'a> Repacker<'a> {
    pub fn new(cargo: &'a Cargo, room: Room) -> Self {
        let worth = |kind| libm::powf(cargo.bulk(kind) / room.size.bulk(), POWER);
        let worths = cargo.kinds().map(worth).collect();
        let (loads, pool, lots, weights, changed, saved) = Default::default();
        Self { cargo, room, loads, pool, lots, worths, weights, changed, saved }
    }

    /// Starts again from a plan for such rooms. Whatever it lacks is left over.
    pub fn start(&mut self, plan: Plan, room: Room, tools: &mut Tools) {
        let mut left = self.cargo.counts.clone();
        plan.iter().flatten().for_each(|block| left[block.kind as usize] -= block.count);
        tools.spend(4 * left.len() + 100 * plan.len());
        let lots = (0..).zip(left).map(|(kind, count)| Lot::new(kind, count));
        self.pool = lots.filter(|lot| lot.count > 0).collect();
        let load = |blocks| Load::new(blocks, room.size, self.cargo.least, tools);
        (self.loads, self.room) = (plan.into_iter().map(load).collect(), room);
        self.weights.clone_from(&self.worths);
    }

    pub fn plan(&self) -> Plan {
        let used = self.loads.iter().filter(|load| !load.blocks.is_empty());
        used.map(|load| load.blocks.clone()).collect()
    }

    /// Makes moves for about this much work, and tells whether nothing is left over.
    pub fn run(&mut self, work: u64, tools: &mut Tools) -> bool {
        let until = tools.work() + work;
        while !tools.must_stop() && !self.loads.is_empty() {
            if self.pool.is_empty() || tools.work() >= until {
                return self.pool.is_empty();
            }
            self.make_move(tools);
        }
        false
    }

    fn make_move(&mut self, tools: &mut Tools) {
        let left_over: f32 = self.pool.iter().map(|lot| self.weight(lot.kind, lot.count)).sum();
        let allowance = left_over * (1.0 + TOLERANCE * tools.dice.share());
        self.lots.clone_from(&self.pool);
        self.ruin(tools);
        if self.recreate(allowance, tools) {
            self.lots.retain(|lot| lot.count > 0);
            self.lots.iter_mut().for_each(|lot| lot.is_stuck = true);
            std::mem::swap(&mut self.pool, &mut self.lots);
        } else {
            for (&index, saved) in self.changed.iter().zip(&mut self.saved) {
                std::mem::swap(&mut self.loads[index], saved);
            }
        }
        self.changed.clear();
        for lot in &self.pool {
            self.weights[lot.kind as usize] += GROWTH * self.worths[lot.kind as usize];
        }
    }

    fn weight(&self, kind: u32, count: u32) -> f32 {
        self.weights[kind as usize] * count as f32
    }

    /// Remembers a container before this move first changes it.
    fn save(&mut self, index: usize, tools: &mut Tools) {
        if !self.changed.contains(&index) {
            if self.saved.len() == self.changed.len() {
                self.saved.push(Load::default());
            }
            self.saved[self.changed.len()].copy(&self.loads[index]);
            self.changed.push(index);
            tools.spend(30 + self.loads[index].blocks.len() + self.loads[index].spaces.len() / 2);
        }
    }
}
