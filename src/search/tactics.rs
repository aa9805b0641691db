use super::beam::beam;
use super::block::{Block, Plan, bulk_of};
use super::first::pile;
use super::greedy::{Filling, Greedy};
use super::job::{Goal, Job, push_blocks};
use super::repack::Repacker;
use super::rooms::smaller_room;
use super::space::Space;
use super::stock::Stock;
use super::tools::Tools;

const SLICE: u64 = 200_000;
const PATIENCE: u64 = 2_000_000;
const VPOWER: f32 = 1.0;
const LEARN: f32 = 0.05;
const WIDEN: f32 = 1.2;
const POLISH: f32 = 0.0;
const AIM: f32 = 0.0;
const VNOISE: f32 = 0.05;
const SVC: f32 = 0.3;
const BWIDEN: f32 = 0.1;

/// One way to improve a job, which works in short turns.
pub trait Tactic {
    /// Tells whether another turn could help.
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool;
}

pub struct DropBin<'a> {
    repacker: Repacker<'a>,
    beaten: i128,
}

impl<'a> DropBin<'a> {
    pub fn new(job: &'a Job) -> Self {
        Self { repacker: Repacker::new(&job.cargo, job.room(job.cargo.room)), beaten: 0 }
    }
}

impl Tactic for DropBin<'_> {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        if job.cost() != self.beaten {
            let mut plan = job.best().plan.clone();
            self.beaten = job.cost();
            plan.sort_by_cached_key(|blocks| !bulk_of(blocks).to_bits());
            plan.truncate(self.beaten as usize - 1);
            self.repacker.start(plan, job.room(job.cargo.room), tools);
        }
        if self.repacker.run(tools.work() + SLICE, tools) {
            job.offer(self.repacker.plan(), tools);
        }
        true
    }
}

pub struct Squeeze<'a> {
    repacker: Repacker<'a>,
    beaten: i128,
    gain: f32,
    spent: u64,
    patience: u64,
}

impl<'a> Squeeze<'a> {
    pub fn new(job: &'a Job) -> Self {
        let room = job.room(super::block::extent(&job.best().plan[0]));
        Self {
            repacker: Repacker::new(&job.cargo, room),
            beaten: 0,
            gain: 0.02,
            spent: 0,
            patience: PATIENCE / 8,
        }
    }
}

impl Tactic for Squeeze<'_> {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        if job.cost() != self.beaten || self.spent > self.patience {
            if self.spent > self.patience {
                self.gain *= 0.5;
                self.patience += PATIENCE / 8;
            }
            (self.spent, self.beaten) = (0, 0);
            let Some((size, _)) = smaller_room(job, self.gain, false, tools) else {
                self.gain *= 0.9;
                return true;
            };
            self.beaten = job.cost();
            let inside = |block: &Block| block.part_within(&Space::whole(size));
            let blocks = job.best().plan[0].iter().filter_map(inside).collect();
            self.repacker.start(vec![blocks], job.room(size), tools);
        }
        let start = tools.work();
        if self.repacker.run(start + SLICE, tools) {
            job.offer(self.repacker.plan(), tools);
            (self.gain, self.beaten) = ((self.gain * 1.3).clamp(0.0005, 0.05), 0);
        }
        self.spent += tools.work() - start;
        true
    }
}

pub struct Reload<'a> {
    repacker: Repacker<'a>,
    stock: Stock,
    values: Vec<f32>,
    width: f32,
    gain: f32,
}

impl<'a> Reload<'a> {
    pub fn new(job: &'a Job) -> Self {
        let cargo = &job.cargo;
        let room = job.room(super::block::extent(&job.best().plan[0]));
        let values = cargo
            .kinds()
            .map(|kind| libm::powf(cargo.bulk(kind) / cargo.bulk(0), VPOWER))
            .collect();
        Self {
            repacker: Repacker::new(cargo, room),
            stock: Stock::new(cargo),
            values,
            width: 0.5,
            gain: 0.04,
        }
    }
}

impl Tactic for Reload<'_> {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let Some((size, axis)) = smaller_room(job, self.gain.max(AIM), true, tools) else {
            self.gain *= 0.9;
            return true;
        };
        let (room, start) = (job.room(size), tools.work());
        let values: Vec<f32> =
            self.values.iter().map(|value| value * (1.0 + VNOISE * tools.dice.share())).collect();
        let mut greedy = Greedy::new(&job.cargo, room, &values, tools);
        let mut filling =
            beam(&mut greedy, Filling::new(room, &job.cargo.counts), self.width as usize, tools);
        if tools.must_stop() && !filling.left.is_empty() {
            return true;
        }
        let before = job.cost();
        for &(kind, _) in &filling.left {
            self.values[kind as usize] *= 1.0 + LEARN;
        }
        if POLISH > 0.0 && !filling.left.is_empty() {
            self.repacker.start(vec![filling.blocks.clone()], room, tools);
            if self
                .repacker
                .run(tools.work() + ((tools.work() - start) as f32 * POLISH) as u64, tools)
            {
                job.offer(self.repacker.plan(), tools);
            }
        }
        let mut stock = self.stock.clone();
        filling.blocks.iter().for_each(|block| stock.take(block.kind, block.count));
        push_blocks(&mut filling.blocks, axis, tools);
        job.offer(vec![pile(job, stock, filling.blocks, (size, axis), 1.2, tools)], tools);
        if job.cost() < before {
            self.gain = (self.gain * 1.5).clamp(0.003, 0.05);
        } else {
            self.gain *= 0.5;
            self.width *= if job.goal == Goal::Box { 1.0 + (WIDEN - 1.0) / 8.0 } else { WIDEN };
        }
        true
    }
}

pub struct Rebin<'a> {
    repacker: Repacker<'a>,
    values: Vec<f32>,
    width: f32,
}

impl<'a> Rebin<'a> {
    pub fn new(job: &'a Job) -> Self {
        let cargo = &job.cargo;
        let values = cargo.kinds().map(|kind| cargo.bulk(kind) / cargo.room.bulk()).collect();
        Self { repacker: Repacker::new(cargo, job.room(cargo.room)), values, width: 0.9 }
    }
}

impl Tactic for Rebin<'_> {
    fn take_turn(&mut self, job: &Job, tools: &mut Tools) -> bool {
        let (cargo, room, start) = (&job.cargo, job.room(job.cargo.room), tools.work());
        let values: Vec<f32> =
            self.values.iter().map(|value| value * (1.0 + VNOISE * tools.dice.share())).collect();
        let mut greedy = Greedy::new(cargo, room, &values, tools);
        let (mut left, mut plan) = (cargo.counts.clone(), Plan::new());
        let mut shares = vec![0.0; left.len()];
        while left.iter().any(|&count| count > 0) {
            let filling = beam(&mut greedy, Filling::new(room, &left), self.width as usize, tools);
            if tools.must_stop() && !filling.left.is_empty() {
                return true;
            }
            let mut used = vec![0; left.len()];
            filling.blocks.iter().for_each(|block| used[block.kind as usize] += block.count);
            let copies = left
                .iter()
                .zip(&used)
                .filter_map(|(left, &used)| left.checked_div(used))
                .min()
                .unwrap_or(1);
            for (kind, used) in used.into_iter().enumerate() {
                left[kind] -= used * copies;
                shares[kind] += (used * copies) as f32 * self.values[kind] / filling.value;
            }
            tools.spend(4 * left.len() + 20 * copies as usize);
            plan.extend(std::iter::repeat_n(filling.blocks, copies as usize));
        }
        for ((value, share), &count) in self.values.iter_mut().zip(shares).zip(&cargo.counts) {
            *value += SVC * (share / count as f32 - *value);
        }
        self.width += BWIDEN;
        job.offer(plan.clone(), tools);
        if POLISH > 0.0 && plan.len() as i128 == job.cost() && plan.len() > 1 {
            plan.sort_by_cached_key(|blocks| !bulk_of(blocks).to_bits());
            plan.pop();
            self.repacker.start(plan, room, tools);
            if self
                .repacker
                .run(tools.work() + ((tools.work() - start) as f32 * POLISH) as u64, tools)
            {
                job.offer(self.repacker.plan(), tools);
            }
        }
        true
    }
}
