//! Cuts a load into walls where no box crosses, and reorders and mirrors those (after Gehring and
//! Bortfeldt).

use super::trimmer::{Trimmer, hull, mirrored, moved};
use crate::model::*;
use crate::search::kernel::{Aim, Block, Dice, Mass, Space, Tools};
use crate::search::tuning::trimming::MOST_WALLS;

/// What may be done with walls. Each includes those before it, and breaks other rules more often.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Freedom {
    /// From side to side.
    Mirroring,
    Reordering,
    /// Mirroring from front to back.
    Turning,
}

/// The blocks between two cuts along x.
#[derive(Clone)]
pub struct Wall {
    pub blocks: Vec<Block>,
    start: i32,
    end: i32,
    pub mass: Mass,
    /// The first and the last turn at which some of it is unloaded through a door.
    stops: (u32, u32),
}

impl Wall {
    fn length(&self) -> i128 {
        (self.end - self.start).into()
    }

    /// What mirroring it between `ends` adds to the moment.
    fn gain(&self, axis: Axis, ends: (i32, i32)) -> i128 {
        let middle = self.mass.weight * (i128::from(ends.0) + i128::from(ends.1));
        2 * (middle - self.mass.moments[axis])
    }

    fn mirror(&mut self, axis: Axis, ends: (i32, i32)) {
        self.mass.moments[axis] += self.gain(axis, ends);
        self.blocks.iter_mut().for_each(|block| *block = mirrored(block, axis, ends));
    }
}

/// The first place from `at` on where no box crosses.
fn next_cut(blocks: &[Block], mut at: i32, tools: &mut Tools) -> i32 {
    loop {
        let before = at;
        for &Block { space: Space { low, high }, shape, .. } in blocks {
            if low[X] < at && at < high[X] {
                at = high[X] - (high[X] - at) / shape[X] * shape[X];
            }
        }
        tools.spend(2 * blocks.len());
        if at == before {
            return at;
        }
    }
}

impl Trimmer<'_> {
    /// From the front on, with no room between them. No stop is split by a cut but the one that
    /// ends there, so that each wall may be mirrored by itself.
    pub fn walls(&self, blocks: &[Block], tools: &mut Tools) -> Vec<Wall> {
        let (all, has_door) = (hull(blocks), self.hold.fittings.door.is_some());
        let leaves = |block: &Block| match has_door {
            true => self.cargo.lot(block.lot).goods.leaves_at(),
            false => 0,
        };
        let thinnest = (all.size()[X] / MOST_WALLS).max(1);
        let (mut walls, mut start, mut end) = (Vec::new(), all.low[X], all.low[X]);
        while end < all.high[X] {
            let after = blocks.iter().filter(|block| block.space.high[X] > end);
            let first_row = after.map(|block| block.space.low[X].max(end) + block.shape[X]).min();
            end = first_row.unwrap_or(end).max(end + thinnest).min(all.high[X]);
            end = next_cut(blocks, end, tools);
            let slice = Space { low: all.low.with(X, start), high: all.high.with(X, end) };
            let inside = blocks.iter().filter(|block| block.space.overlaps(&slice));
            let inside = Vec::from_iter(inside.filter_map(|block| block.part_within(&slice)));
            let widen = |(first, last): (u32, u32), turn: u32| (first.min(turn), last.max(turn));
            let stops = inside.iter().map(leaves).fold((u32::MAX, 0), widen);
            tools.spend(100 + 6 * blocks.len() + 30 * inside.len());
            if blocks.iter().all(|block| block.space.high[X] <= end || leaves(block) <= stops.0) {
                let mass = Mass::of(self.cargo, &inside);
                walls.push(Wall { blocks: inside, start, end, mass, stops });
                start = end;
            }
        }
        walls
    }

    /// The same boxes nearer to trim, if that is found and keeps the other rules.
    pub fn shuffled(
        &self,
        blocks: &[Block],
        freedom: Freedom,
        tools: &mut Tools,
    ) -> Option<Vec<Block>> {
        let (mass, mut walls) = (self.mass(blocks), self.walls(blocks, tools));
        let (aim, mut moments) = (self.hold.trim.aim(mass.weight), mass.moments);
        mirror_some(&mut walls, &aim, &mut moments[Y], self.hold.size[Y], tools);
        for _ in 0..2 * walls.len() {
            let has_gained = (freedom >= Freedom::Reordering
                && move_one(&mut walls, &aim, &mut moments[X], tools))
                || (freedom >= Freedom::Turning && turn_one(&mut walls, &aim, &mut moments[X]));
            if !has_gained {
                break;
            }
        }
        if moments == mass.moments {
            return None;
        }
        self.standing(in_a_row(&walls, hull(blocks).low[X]), tools)
    }
}

/// The blocks of the walls, set one behind the other from `start` on.
pub fn in_a_row(walls: &[Wall], mut start: i32) -> Vec<Block> {
    let mut blocks = Vec::new();
    for wall in walls {
        blocks.extend(wall.blocks.iter().map(|block| moved(block, X, start - wall.start)));
        start += wall.end - wall.start;
    }
    blocks
}

/// Changes a row of walls by chance: a run of them is mirrored, or two runs change places.
pub fn jumble(walls: &mut [Wall], width: i32, dice: &mut Dice) {
    let (a, b) = (dice.below(walls.len()), dice.below(walls.len()));
    let run = &mut walls[a.min(b)..=a.max(b)];
    match dice.below(4) {
        0 => run.iter_mut().for_each(|wall| wall.mirror(Y, (0, width))),
        1 => {
            run.reverse();
            run.iter_mut().for_each(|wall| wall.mirror(X, (wall.start, wall.end)));
        }
        _ => {
            let first = dice.below(run.len());
            run[..first].reverse();
            run[first..].reverse();
            run.reverse();
        }
    }
}

/// Mirrors one or two walls at a time from side to side, for as long as that helps.
fn mirror_some(walls: &mut [Wall], aim: &Aim, moment: &mut i128, width: i32, tools: &mut Tools) {
    for _ in 0..walls.len() {
        let gains = Vec::from_iter(walls.iter().map(|wall| wall.gain(Y, (0, width))));
        let gain = |(a, b): (usize, usize)| gains[a] + if a == b { 0 } else { gains[b] };
        let singles = (0..gains.len()).map(|a| (a, a));
        let pairs = (0..gains.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        let miss = |&choice: &(usize, usize)| aim.miss(Y, *moment + gain(choice));
        tools.spend(3 * gains.len() * gains.len());
        let best = singles.chain(pairs).min_by_key(miss);
        let Some((a, b)) = best.filter(|best| miss(best) < aim.miss(Y, *moment)) else { return };
        *moment += gain((a, b));
        walls[a].mirror(Y, (0, width));
        if a != b {
            walls[b].mirror(Y, (0, width));
        }
    }
}

/// Moves the wall that helps most to another place in the row, and tells whether any does.
fn move_one(walls: &mut Vec<Wall>, aim: &Aim, moment: &mut i128, tools: &mut Tools) -> bool {
    let (mut best, mut least) = (None, aim.miss(X, *moment));
    for (from, wall) in walls.iter().enumerate() {
        for is_to_the_door in [true, false] {
            let (mut to, mut gain) = (from, 0);
            loop {
                to = if is_to_the_door { to + 1 } else { to.wrapping_sub(1) };
                let Some(other) = walls.get(to) else { break };
                let (ahead, behind) = if is_to_the_door { (wall, other) } else { (other, wall) };
                if behind.stops.0 < ahead.stops.1 {
                    break;
                }
                gain +=
                    2 * (ahead.mass.weight * behind.length() - behind.mass.weight * ahead.length());
                if aim.miss(X, *moment + gain) < least {
                    (best, least) = (Some((from, to, gain)), aim.miss(X, *moment + gain));
                }
            }
        }
    }
    tools.spend(8 * walls.len() * walls.len());
    let Some((from, to, gain)) = best else { return false };
    let wall = walls.remove(from);
    walls.insert(to, wall);
    *moment += gain;
    true
}

/// Mirrors the wall that helps most from front to back, and tells whether any does.
fn turn_one(walls: &mut [Wall], aim: &Aim, moment: &mut i128) -> bool {
    let after = |wall: &Wall| *moment + wall.gain(X, (wall.start, wall.end));
    let helps = |wall: &&mut Wall| {
        wall.stops.0 >= wall.stops.1 && aim.miss(X, after(wall)) < aim.miss(X, *moment)
    };
    let best = walls.iter_mut().filter(helps).min_by_key(|wall| aim.miss(X, after(wall)));
    let Some(wall) = best else { return false };
    *moment = after(wall);
    wall.mirror(X, (wall.start, wall.end));
    true
}
