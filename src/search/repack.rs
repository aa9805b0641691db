//! Ruin and recreate: takes pieces out of a few containers and puts them back, until none is left
//! over. A piece grows heavier for as long as it is left over, so the awkward ones get in first.

use super::block::{Block, Plan, bulk_of};
use super::cargo::Cargo;
use super::load::Load;
use super::sides::Sides;
use super::space::{Room, Space};
use super::tools::Tools;
use crate::bounds::AXIS_ORDERS;
use crate::model::AXES;

const TEMPERATURE: f32 = 0.002;
const GROWTH: f32 = 0.02;
const NOISE: f32 = 1.0;
const BLINK: f32 = 0.02;
const MOST_BINS: usize = 3;
const ALL: f32 = 0.5;
const POWER: f32 = 1.3;
const BY_SIDE: f32 = 0.5;
const BY_WEIGHT: f32 = 0.5;
const BIAS: usize = 1;
const FORGET: f32 = 1.0;
const REGION: f32 = 0.5;
const RUINED: f32 = 10.0;
const FIT: usize = 0;
const GATHER: f32 = 0.0;
const SNUG: f32 = 0.5;
const SHRINK: f32 = 0.2;

/// Some pieces of one kind that have no place.
#[derive(Clone, Copy)]
struct Lot {
    kind: u32,
    count: u32,
    rank: f32,
    /// It fitted nowhere before this move.
    is_stuck: bool,
}

pub struct Repacker<'a> {
    cargo: &'a Cargo,
    room: Room,
    loads: Vec<Load>,
    pool: Vec<Lot>,
    /// What this move has to place.
    lots: Vec<Lot>,
    /// What it costs to leave a piece of each kind in the pool, at first and by now.
    worths: Vec<f32>,
    weights: Vec<f32>,
    /// The containers that this move changed, and how they were.
    changed: Vec<usize>,
    saved: Vec<Load>,
}

impl<'a> Repacker<'a> {
    pub fn new(cargo: &'a Cargo, room: Room) -> Self {
        let worth = |kind| libm::powf(cargo.bulk(kind) / room.size.bulk(), POWER);
        let worths: Vec<f32> = cargo.kinds().map(worth).collect();
        let (loads, pool, lots, changed, saved) = Default::default();
        Self { cargo, room, loads, pool, lots, weights: worths.clone(), worths, changed, saved }
    }

    /// Starts again from a plan for these containers. Whatever it lacks goes to the pool.
    pub fn start(&mut self, plan: Plan, room: Room, tools: &mut Tools) {
        let mut left = self.cargo.counts.clone();
        plan.iter().flatten().for_each(|block| left[block.kind as usize] -= block.count);
        let lot = |(kind, count)| Lot { kind, count, rank: 0.0, is_stuck: false };
        self.pool = (0..).zip(left).map(lot).filter(|lot| lot.count > 0).collect();
        let load = |blocks| Load::new(blocks, room.size, self.cargo.least, tools);
        (self.loads, self.room) = (plan.into_iter().map(load).collect(), room);
        for (weight, worth) in self.weights.iter_mut().zip(&self.worths) {
            *weight += (worth - *weight) * FORGET;
        }
    }

    pub fn plan(&self) -> Plan {
        let used = self.loads.iter().filter(|load| !load.blocks.is_empty());
        used.map(|load| load.blocks.clone()).collect()
    }

    /// Moves until nothing is left over, which it tells, or until the work reaches `until`.
    pub fn run(&mut self, until: u64, tools: &mut Tools) -> bool {
        while !tools.must_stop() {
            if self.pool.is_empty() || tools.work() >= until {
                return self.pool.is_empty();
            }
            self.make_move(tools);
        }
        false
    }

    fn make_move(&mut self, tools: &mut Tools) {
        let weight = |lot: &Lot| self.weights[lot.kind as usize] * lot.count as f32;
        let left_over: f32 = self.pool.iter().map(weight).sum();
        let allowance = left_over + TEMPERATURE * tools.dice.share();
        self.lots.clone_from(&self.pool);
        for _ in 0..=tools.dice.below(MOST_BINS.min(self.loads.len())) {
            self.ruin(tools);
        }
        self.rank(tools);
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

    /// Takes out of one container everything, a random share, or what lies in a region.
    fn ruin(&mut self, tools: &mut Tools) {
        let index = (0..BIAS)
            .map(|_| tools.dice.below(self.loads.len()))
            .min_by_key(
                |&index| if BIAS > 1 { bulk_of(&self.loads[index].blocks).to_bits() } else { 0 },
            )
            .unwrap_or(0);
        self.save(index, tools);
        let Self { loads, lots, room, .. } = self;
        let (load, dice) = (&mut loads[index], &mut tools.dice);
        let share = RUINED / load.blocks.len() as f32;
        let (region, chance) = if share < 1.0 || dice.chance(REGION) {
            let seed = match (load.spaces.len(), load.blocks.len()) {
                (0, 0) => Space::default(),
                (spaces, blocks) if blocks == 0 || (spaces > 0 && dice.chance(0.5)) => {
                    dice.pick(&load.spaces)
                }
                _ => dice.pick(&load.blocks).space,
            };
            let scale = libm::cbrtf(share.min(1.0) * room.size.bulk()) * 0.5 * dice.share();
            let reach = [(); 6].map(|()| 1 + (scale * dice.share()) as i32);
            let low = seed.low - Sides::each(|axis| reach[axis]).min(seed.low);
            let high = seed.high + Sides::each(|axis| reach[3 + axis]).min(room.size - seed.high);
            (Space { low, high }, 1.0)
        } else {
            (Space::whole(room.size), if dice.chance(ALL) { 1.0 } else { dice.share() })
        };
        let mut freed: Option<Space> = None;
        load.blocks.retain_mut(|block| {
            if !block.space.overlaps(&region) || !dice.chance(chance) {
                return true;
            }
            freed = Some(freed.map_or(block.space, |freed| freed.hull(block.space)));
            let rest = (block.count > 1 && dice.chance(SHRINK)).then(|| {
                let (axis, mut kept) = (dice.below(3), block.space);
                if room.corner(&kept) >> axis & 1 == 0 {
                    kept.high = kept.high.mixed(1 << axis, kept.high - block.shape);
                } else {
                    kept.low = kept.low.mixed(1 << axis, kept.low + block.shape);
                }
                block.part_within(&kept)
            });
            let rest = rest.flatten();
            let count = block.count - rest.map_or(0, |rest| rest.count);
            match lots.iter_mut().find(|lot| lot.kind == block.kind) {
                Some(lot) => lot.count += count,
                None => lots.push(Lot { kind: block.kind, count, rank: 0.0, is_stuck: false }),
            }
            rest.map(|rest| *block = rest).is_some()
        });
        if let Some(freed) = freed {
            load.reopen(freed, room.size, self.cargo.least, tools);
        }
    }

    fn rank(&mut self, tools: &mut Tools) {
        let along = tools.dice.chance(BY_SIDE).then(|| tools.dice.below(3));
        let by_weight = tools.dice.chance(BY_WEIGHT);
        for lot in &mut self.lots {
            let size = match along {
                None => {
                    if by_weight {
                        self.weights[lot.kind as usize]
                    } else {
                        self.worths[lot.kind as usize]
                    }
                }
                Some(axis) => {
                    let side =
                        self.cargo.shapes(lot.kind)[0][axis] as f32 / self.room.size[axis] as f32;
                    self.cargo.bulk(lot.kind) * side * side
                }
            };
            lot.rank = size * (1.0 + NOISE * (tools.dice.share() - 0.5));
        }
        self.lots.sort_unstable_by_key(|lot| (!lot.rank.to_bits(), lot.kind));
        tools.spend(40 + 20 * self.lots.len());
    }

    /// Gives up as soon as what is left over weighs more than `allowance`.
    fn recreate(&mut self, mut allowance: f32, tools: &mut Tools) -> bool {
        for n in 0..self.lots.len() {
            while self.lots[n].count > 0
                && let Some((index, block)) = self.find_place(self.lots[n], tools)
            {
                self.save(index, tools);
                self.loads[index].put(block, self.cargo.least, tools);
                self.lots[n].count -= block.count;
            }
            allowance -= self.weights[self.lots[n].kind as usize] * self.lots[n].count as f32;
            if allowance < 0.0 || tools.must_stop() {
                return false;
            }
        }
        true
    }

    /// A block in the smallest space that takes a piece of the lot.
    fn find_place(&self, lot: Lot, tools: &mut Tools) -> Option<(usize, Block)> {
        let shapes = self.cargo.shapes(lot.kind);
        let least = shapes.iter().copied().reduce(Sides::min)?;
        let bulk = self.cargo.bulk(lot.kind);
        let (mut best, mut smallest, mut work) = (None, f32::INFINITY, 10);
        let mut scan = |index: usize| {
            let load = &self.loads[index];
            work += 1;
            if !load.may_take(least, bulk) {
                return;
            }
            work += 6 + load.spaces.len();
            for space in load.spaces.iter().filter(|space| least.within(space.size())) {
                let room = space.size();
                work += 4;
                let score = match FIT {
                    0 => room.bulk(),
                    1 => (room - least + Sides::new([3; 3])).bulk(),
                    2 => (room - least).size().iter().sum::<i64>() as f32,
                    3 => room.bulk() / (0.001 * self.room.size.bulk() + bulk_of(&load.blocks)),
                    4 => (room - least + Sides::new([15; 3])).bulk(),
                    _ => {
                        load.spaces
                            .iter()
                            .filter(|o| {
                                o.overlaps(&space.in_corner(self.room.corner(space), least))
                            })
                            .map(|o| o.size().bulk())
                            .fold(0.0, f32::max)
                            + room.bulk() * 0.1
                    }
                };
                if score < smallest
                    && shapes.iter().any(|shape| shape.within(room))
                    && (best.is_none() || !tools.dice.chance(BLINK))
                {
                    (best, smallest) = (Some((index, space)), score);
                }
            }
        };
        if lot.is_stuck {
            self.changed.iter().copied().for_each(&mut scan);
        } else {
            (0..self.loads.len()).for_each(&mut scan);
        }
        tools.spend(work);
        let (index, space) = best?;
        let room = space.size();
        let block = if shapes.len() == 1 && lot.count == 1 {
            Block::new(lot.kind, least, [1; 3])
        } else {
            tools.spend(12 * shapes.len());
            let count = if tools.dice.chance(SHRINK) {
                1 + tools.dice.below(lot.count as usize) as u32
            } else {
                lot.count
            };
            let (order, is_snug) = (tools.dice.pick(&AXIS_ORDERS), tools.dice.chance(SNUG));
            let fitting = shapes.iter().filter(|shape| shape.within(room));
            let blocks = fitting.map(|&shape| Block::filling(lot.kind, shape, count, room, order));
            blocks.max_by_key(|block| {
                let rest = room - block.space.size();
                let largest = AXES.map(|axis| room.mixed(1 << axis, rest).bulk().to_bits());
                if is_snug {
                    (block.count, largest[0].max(largest[1]).max(largest[2]))
                } else {
                    (0, tools.dice.below(1 << 16) as u32)
                }
            })?
        };
        Some((index, block.in_corner(space, self.room.corner(space))))
    }
}
