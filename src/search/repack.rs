//! Ruin and recreate: takes pieces out of a few bins and puts them back, until none is left over.

use super::cargo::Cargo;
use super::dice::{AXIS_ORDERS, Dice};
use super::load::{Block, Load, Plan};
use super::space::{Carver, Sides, bulk, within};

/// Some pieces of one kind that have no place.
#[derive(Clone, Copy)]
struct Lot {
    kind: u32,
    count: u32,
    rank: f32,
}

pub struct Repacker<'a> {
    cargo: &'a Cargo,
    bin: Sides,
    loads: Vec<Load>,
    pool: Vec<Lot>,
    /// What it costs to leave a piece of each kind in the pool.
    weights: Vec<f32>,
    /// The bins that this move changed, as they were.
    saved: Vec<(usize, Load)>,
    dice: Dice,
    pub carver: Carver,
}

impl<'a> Repacker<'a> {
    /// Starts from a first fit by decreasing volume.
    pub fn new(cargo: &'a Cargo, bin: Sides, seed: u64) -> Self {
        let mut this = Self {
            cargo,
            bin,
            loads: Vec::new(),
            pool: Vec::new(),
            weights: (0..cargo.kinds.len() as u32).map(|kind| worth(cargo, kind, bin)).collect(),
            saved: Vec::new(),
            dice: Dice::new(seed),
            carver: Carver::default(),
        };
        for (kind, each) in (0..).zip(&cargo.kinds) {
            let mut left = each.count;
            while left > 0 {
                if let Some((index, block)) = this.find_place(kind, left) {
                    this.loads[index].put(block, cargo.least, &mut this.carver);
                    left -= block.count();
                } else {
                    let mut load = Load::default();
                    load.clear(bin);
                    this.loads.push(load);
                }
            }
        }
        this
    }

    pub fn plan(&self) -> Plan {
        let used = self.loads.iter().filter(|load| !load.blocks.is_empty());
        used.map(|load| load.blocks.clone()).collect()
    }

    pub fn is_done(&self) -> bool {
        self.pool.is_empty()
    }

    /// Empties the lightest bin into the pool.
    pub fn give_up_a_bin(&mut self) {
        let volume = |index: &usize| self.loads[*index].volume.to_bits();
        if let Some(lightest) = (0..self.loads.len()).min_by_key(volume) {
            for block in self.loads.swap_remove(lightest).blocks {
                add(&mut self.pool, &block);
            }
        }
    }

    pub fn make_move(&mut self) {
        let weight = |lot: &Lot| self.weights[lot.kind as usize] * lot.count as f32;
        let mut allowance = self.pool.iter().map(weight).sum::<f32>() + 0.002 * self.dice.share();
        let mut lots = self.pool.clone();
        for _ in 0..=self.dice.below(3) {
            self.ruin(&mut lots);
        }
        for lot in &mut lots {
            lot.rank = self.weights[lot.kind as usize] * (0.5 + self.dice.share());
        }
        lots.sort_by(|a, b| b.rank.total_cmp(&a.rank));
        for lot in &mut lots {
            while lot.count > 0
                && let Some((index, block)) = self.find_place(lot.kind, lot.count)
            {
                self.save(index);
                self.loads[index].put(block, self.cargo.least, &mut self.carver);
                lot.count -= block.count();
            }
            allowance -= self.weights[lot.kind as usize] * lot.count as f32;
            if allowance < 0.0 {
                break;
            }
        }
        for (index, load) in self.saved.drain(..).filter(|_| allowance < 0.0) {
            self.loads[index] = load;
        }
        if allowance >= 0.0 {
            lots.retain(|lot| lot.count > 0);
            self.pool = lots;
        }
        for lot in &self.pool {
            self.weights[lot.kind as usize] += 0.02 * worth(self.cargo, lot.kind, self.bin);
        }
    }

    fn save(&mut self, index: usize) {
        if self.saved.iter().all(|saved| saved.0 != index) {
            let mut load = Load::default();
            load.copy(&self.loads[index]);
            self.saved.push((index, load));
        }
    }

    fn ruin(&mut self, lots: &mut Vec<Lot>) {
        let index = self.dice.below(self.loads.len());
        self.save(index);
        let share = if self.dice.chance(0.5) { 1.0 } else { self.dice.share() };
        let load = &mut self.loads[index];
        let blocks = std::mem::take(&mut load.blocks);
        load.clear(self.bin);
        for block in blocks {
            if self.dice.chance(share) {
                add(lots, &block);
            } else {
                load.put(block, self.cargo.least, &mut self.carver);
            }
        }
    }

    /// A block in the smallest space that takes a piece of this kind.
    fn find_place(&mut self, kind: u32, count: u32) -> Option<(usize, Block)> {
        let shapes = self.cargo.shapes(kind);
        let (mut best, mut smallest) = (None, f32::INFINITY);
        for (index, load) in self.loads.iter().enumerate() {
            self.carver.work += (2 + load.spaces.len() * shapes.len()) as u64;
            for space in &load.spaces {
                let room = space.size();
                if shapes.iter().any(|&shape| within(shape, room)) && bulk(room) < smallest {
                    (best, smallest) = (Some((index, space)), bulk(room));
                }
            }
        }
        let (index, space) = best?;
        let (room, order) = (space.size(), self.dice.pick(&AXIS_ORDERS));
        let fitting = shapes.iter().filter(|&&shape| within(shape, room));
        let blocks = fitting.map(|&shape| Block::filling(kind, shape, count, room, order));
        let block = blocks.max_by_key(|block| (block.count(), self.dice.below(64)))?;
        Some((index, Block { at: space.corner_for(block.size(), self.bin), ..block }))
    }
}

/// Large pieces count for more than their volume, since they are harder to place.
fn worth(cargo: &Cargo, kind: u32, bin: Sides) -> f32 {
    let share = cargo.kinds[kind as usize].volume / bulk(bin);
    share * share.sqrt().sqrt()
}

fn add(lots: &mut Vec<Lot>, block: &Block) {
    match lots.iter_mut().find(|lot| lot.kind == block.kind) {
        Some(lot) => lot.count += block.count(),
        None => lots.push(Lot { kind: block.kind, count: block.count(), rank: 0.0 }),
    }
}
