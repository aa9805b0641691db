//! Loads one container under the rules: what all plans are made with.

use super::catalogue::Catalogue;
use super::prices::blurred;
use super::stower::Stower;
use super::trimming::Trimmer;
use crate::model::*;
use crate::search::filling::beam::beam;
use crate::search::kernel::{Block, Cargo, Hold, Load, Sides, Space, Tools, Trim, Want};
use crate::search::rules::Rulebook;
use crate::search::tuning::beam::{DOUBLING, NARROW, WIDEST};
use crate::search::tuning::loader::*;

#[derive(Clone, Copy)]
pub struct Loader<'a> {
    pub cargo: &'a Cargo,
    pub rulebook: &'a Rulebook,
}

impl Loader<'_> {
    /// As much value as a beam of this width finds for one hold, or less if the search must stop.
    /// It may be empty though the hold takes some of the boxes, if the rules let none in.
    pub fn load(self, hold: Hold, wants: &[Want], width: f32, tools: &mut Tools) -> Load {
        match &self.required(wants)[..] {
            [] => self.in_company(hold, wants, width, tools),
            required => self.with_required(hold, wants, required, width, tools),
        }
    }

    /// As [`load`](Self::load), but it may part a group.
    pub(super) fn in_trim(self, hold: Hold, wants: &[Want], width: f32, tools: &mut Tools) -> Load {
        if !hold.trim.binds() {
            return self.stow(hold, wants, width, tools);
        }
        let stow = |hold: Hold, wants: &[Want], tools: &mut Tools| {
            self.stow(hold, wants, width, tools).blocks
        };
        Load::of(
            Trimmer { cargo: self.cargo, rulebook: self.rulebook, hold }.load(wants, &stow, tools),
        )
    }

    /// Blocks that were placed without asking, moved into trim, if they then keep every rule.
    pub fn lawful(
        self,
        hold: Hold,
        mut blocks: Vec<Block>,
        tools: &mut Tools,
    ) -> Option<Vec<Block>> {
        let Self { cargo, rulebook } = self;
        (rulebook.allows(cargo, Hold { trim: Trim::default(), ..hold }, &blocks, tools)
            && Trimmer { cargo, rulebook, hold }.trim(&mut blocks, tools))
        .then_some(blocks)
    }

    /// Bundle by bundle. The hold must take a box of each want.
    pub(super) fn build(
        self,
        hold: Hold,
        mut wants: Vec<Want>,
        width: f32,
        tools: &mut Tools,
    ) -> Load {
        let Self { cargo, rulebook } = self;
        if wants.len() > MOST_LOTS {
            let lots_inside = self.lots_inside(hold, &wants);
            if lots_inside > MOST_LOTS_INSIDE
                && hold.is_clear()
                && let Some(cut) = self.cut(hold, &wants)
            {
                let load = self.load_in_parts(hold, cut, wants, width, tools);
                return self.untangled(hold, load, tools);
            }
            wants = sample(&wants, MOST_LOTS.max(SAMPLE_OVER_INSIDE * lots_inside as usize));
        }
        let bundles = (BUNDLES_BY_WIDTH * (width * width - NO_JOINS)).clamp(0.0, MOST_BUNDLES);
        let budget = (bundles.max(FEWEST_GRIDS) as usize, bundles as usize);
        let door = Some(hold.axis).filter(|&axis| axis != Z && width < ANY_SHAPE);
        let catalogue = Catalogue::new((cargo, rulebook), &wants, hold, door, budget, tools);
        let is_few = wants.iter().map(|want| want.count).sum::<u32>() <= FEW_BOXES;
        // Never from the ceiling, nor from the door.
        let allowed = match (is_few, width < 1.0) {
            (false, _) => 0b11,
            (true, true) => 0,
            (true, false) => tools.dice.below(4) as i32,
        };
        let mut stower = Stower::new(&catalogue, allowed & !(1 << hold.axis), tools);
        let empty = stower.empty(tools);
        let stowage = beam(&mut stower, empty, width, tools);
        self.untangled(hold, stower.load_of(&stowage), tools)
    }

    /// Leaves out the smallest block of each ring that forms as the blocks come to rest.
    pub(super) fn untangled(self, hold: Hold, mut load: Load, tools: &mut Tools) -> Load {
        loop {
            let tangled = self.rulebook.tangled(hold, &load.blocks, tools).into_iter();
            let bulk = |&index: &usize| load.blocks[index].space.size().bulk().to_bits();
            let Some(smallest) = tangled.min_by_key(bulk) else { return load };
            load.blocks.remove(smallest);
        }
    }

    /// The load of the most volume that ever wider beams find, after a greedy pass that never stops.
    pub fn fullest(self, hold: Hold, wants: &[Want], tools: &mut Tools) -> Load {
        let mut wants = wants.to_vec();
        wants.retain(|want| hold.takes(self.cargo.lot(want.lot)));
        let mut best = self.load(hold, &wants, 0.0, &mut tools.to_the_end());
        let (all, mut width) = (self.cargo.volume_of(&wants), NARROW);
        while best.volume() < all && !tools.must_stop() {
            let other = self.load(hold, &blurred(&wants, tools), width, tools);
            best = std::cmp::max_by_key(other, best, Load::volume);
            width = WIDEST.min(width * DOUBLING);
        }
        best
    }

    /// Where to divide a hold so that the first part still takes every box, if both are long enough.
    fn cut(self, hold: Hold, wants: &[Want]) -> Option<(Axis, i32)> {
        let shapes = wants.iter().flat_map(|want| self.cargo.lot(want.lot).shapes(hold.size));
        let greatest = shapes.fold(Sides::default(), Sides::max);
        let boxes: u32 = wants.iter().map(|want| want.count).sum();
        let usual = libm::cbrtf(self.cargo.bulk_of(wants) / boxes as f32);
        let axes = if self.rulebook.support().is_some() { &AXES[..Z] } else { &AXES };
        // The parts know nothing of each other, so with stops neither may be in the other's way.
        let stop = |want: &Want| self.cargo.lot(want.lot).goods.stop;
        let has_stops = wants.iter().any(|want| stop(want).is_some());
        let sideways = if hold.fittings.door.is_some() { &[Y][..] } else { &[X, Y] };
        let axes = if has_stops { sideways } else { axes };
        let cuts = axes.iter().rev().map(|&axis| (axis, greatest[axis].max(hold.size[axis] / 2)));
        let rest = |&(axis, at): &(Axis, i32)| hold.size[axis] - at;
        cuts.max_by_key(rest).filter(|cut| rest(cut) as f32 >= SHORTEST_PART * usual)
    }

    fn load_in_parts(
        self,
        hold: Hold,
        (axis, at): (Axis, i32),
        mut wants: Vec<Want>,
        width: f32,
        tools: &mut Tools,
    ) -> Load {
        let hold = Hold { trim: Trim::default(), ..hold };
        let front = Hold { size: hold.size.with(axis, at), ..hold };
        let mut first = self.stow(front, &wants, width, tools);
        first.take_from(&mut wants, 1);
        let shift = Sides::default().with(axis, first.extent()[axis]);
        let max_weight = hold.max_weight - self.cargo.weight_of(&first.wants(self.cargo));
        if !tools.must_stop() {
            let back = Hold { size: hold.size - shift, max_weight, ..hold };
            for mut block in self.stow(back, &wants, width, tools).blocks {
                block.space = Space::new(block.space.low + shift, block.space.size());
                first.blocks.push(block);
            }
        }
        first
    }
}

/// So many wants, evenly spread from the largest to the smallest.
pub(super) fn sample(wants: &[Want], count: usize) -> Vec<Want> {
    let (all, count) = (wants.len() as u64, count.min(wants.len()) as u64);
    (0..count).map(|n| wants[(n * all / count) as usize]).collect()
}
