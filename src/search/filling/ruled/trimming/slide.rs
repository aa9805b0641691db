//! Moves a load off the front wall or the side, which leaves gaps to be braced.

use super::trimmer::{Trimmer, hull, mirrored, moved};
use crate::model::*;
use crate::search::kernel::{Block, Hold, LEVEL, Mass, Space, Tools, push_blocks};

/// How far a load can slide along an axis, back and forth.
fn play(hold: &Hold, outline: &Space, axis: Axis) -> (i32, i32) {
    (-outline.low[axis], hold.size[axis] - outline.high[axis])
}

/// How far a load with this outline is out of trim, as [`Aim::excess`](crate::search::kernel::Aim)
/// has it, after the best slide that is sure to keep the other rules.
pub fn excess(hold: &Hold, mass: Mass, outline: &Space) -> f64 {
    let aim = hold.trim.aim(mass.weight);
    aim.excess(LEVEL.map(|axis| {
        let play = if hold.is_clear() { play(hold, outline, axis) } else { (0, 0) };
        let moment = mass.moments[axis];
        moment + 2 * mass.weight * i128::from(aim.slide(axis, moment, mass.weight, play))
    }))
}

impl Trimmer<'_> {
    /// Slides the blocks only if that brings them into trim, and tells whether they are.
    pub fn slide_into_trim(&self, blocks: &mut Vec<Block>, tools: &mut Tools) -> bool {
        if self.is_trim(blocks) {
            return true;
        }
        let slid = self.slid(blocks, &LEVEL, tools).filter(|slid| self.is_trim(slid));
        slid.map(|slid| *blocks = slid).is_some()
    }

    /// Moved along these axes no further than trim needs: as a whole, and then wall by wall to the
    /// side. None if that breaks another rule.
    pub fn slid(&self, blocks: &[Block], axes: &[Axis], tools: &mut Tools) -> Option<Vec<Block>> {
        let (mut mass, own) = (self.mass(blocks), Mass::of(self.cargo, blocks));
        let aim = self.hold.trim.aim(mass.weight);
        let mut slide = |blocks: &mut [Block], weight: i128, axis: Axis| {
            let play = play(&self.hold, &hull(blocks), axis);
            let by = aim.slide(axis, mass.moments[axis], weight, play);
            blocks.iter_mut().for_each(|block| *block = moved(block, axis, by));
            mass.moments[axis] += 2 * weight * i128::from(by);
            aim.miss(axis, mass.moments[axis]) == 0
        };
        let (mut blocks, mut is_whole) = (blocks.to_vec(), true);
        tools.spend(200 + 30 * blocks.len());
        for &axis in axes {
            if !slide(&mut blocks, own.weight, axis) && axis == Y {
                let mut walls = self.walls(&blocks, tools);
                walls.order_by_key(|wall| -wall.mass.weight);
                for wall in &mut walls {
                    slide(&mut wall.blocks, wall.mass.weight, Y);
                }
                blocks = walls.into_iter().flat_map(|wall| wall.blocks).collect();
                is_whole = false;
            }
        }
        if is_whole && self.hold.is_clear() { Some(blocks) } else { self.standing(blocks, tools) }
    }

    /// Pushes each block by itself towards the end that lacks weight. Tells whether that kept the
    /// other rules, as it does where all stand on the floor.
    pub fn spread(&self, blocks: &mut Vec<Block>, tools: &mut Tools) -> bool {
        let mass = self.mass(blocks);
        let (moment, (least, most)) = (mass.moments[X], self.hold.trim.aim(mass.weight).ranges[X]);
        if (least..=most).contains(&moment) {
            return false;
        }
        let turn = |blocks: &[Block]| match moment < least {
            true => Vec::from_iter(blocks.iter().map(|b| mirrored(b, X, (0, self.hold.size[X])))),
            false => blocks.to_vec(),
        };
        let mut pushed = turn(blocks);
        push_blocks(&mut pushed, X, tools);
        self.standing(turn(&pushed), tools).map(|pushed| *blocks = pushed).is_some()
    }
}
