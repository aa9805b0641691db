//! Loads a hold so that it ends in trim, whatever the first try comes to.

use super::trimmer::Trimmer;
use super::walls::Freedom;
use crate::model::*;
use crate::search::filling::ruled::prices::blurred;
use crate::search::kernel::{Block, Hold, LEVEL, Mass, Sides, Tools, Want};
use crate::search::tuning::trimming::{LEANING, MARGIN};

/// Loads a hold by all rules but the trim.
pub type Stow<'a> = &'a dyn Fn(Hold, &[Want], &mut Tools) -> Vec<Block>;

impl Trimmer<'_> {
    /// Moves the blocks into trim if it can, and tells if so. If not, they end nearer to it.
    pub fn trim(&self, blocks: &mut Vec<Block>, tools: &mut Tools) -> bool {
        if self.is_trim(blocks) {
            return true;
        }
        let freedoms = [Freedom::Turning, Freedom::Reordering, Freedom::Mirroring];
        if let Some(moved) = freedoms.iter().find_map(|&each| self.shuffled(blocks, each, tools)) {
            *blocks = moved;
        }
        self.slide_into_trim(blocks, tools)
            || (self.exchange(blocks, tools) && self.slide_into_trim(blocks, tools))
            || (self.spread(blocks, tools) && self.slide_into_trim(blocks, tools))
    }

    /// The most value that a few tries bring into trim. Each learns from how the first one missed.
    pub fn load(&self, wants: &[Want], stow: Stow, tools: &mut Tools) -> Vec<Block> {
        let mut first = stow(self.hold, wants, tools);
        let mass = self.mass(&first);
        if self.trim(&mut first, tools) {
            return first;
        }
        let worth = |blocks: &[Block]| -> f32 {
            let value = |lot: u32| wants[wants.partition_point(|want| want.lot < lot)].value;
            blocks.iter().map(|block| value(block.lot) * block.count as f32).sum()
        };
        let (hoped, mut best) = (worth(&first), self.lighten(first, tools));
        // A box that is in trim nowhere by itself would spoil every try.
        let able = Vec::from_iter(wants.iter().copied().filter(|want| self.takes_alone(want.lot)));
        tools.spend(200 * wants.len());
        let lacks = self.lacks(mass);
        let padded = self.padded(lacks);
        let mut tries = vec![(self.hold, self.leaning(&able, lacks[X]))];
        tries.extend((able.len() < wants.len()).then(|| (self.hold, able.clone())));
        tries.extend(
            (!self.hold.is_clear()).then_some((Hold { fittings: &padded, ..self.hold }, able)),
        );
        for (hold, wants) in tries {
            if worth(&best) >= hoped || tools.must_stop() {
                break;
            }
            let mut other = stow(hold, &blurred(&wants, tools), tools);
            if !self.trim(&mut other, tools) {
                other = self.lighten(other, tools);
            }
            if worth(&other) > worth(&best) {
                best = other;
            }
        }
        if best.is_empty() {
            best.extend(self.alone(wants, tools));
        }
        best
    }

    /// How far the centre of mass must move along x and y.
    fn lacks(&self, mass: Mass) -> [i32; 2] {
        let aim = self.hold.trim.aim(mass.weight);
        let size = self.hold.size;
        LEVEL
            .map(|axis| aim.slide(axis, mass.moments[axis], mass.weight, (-size[axis], size[axis])))
    }

    /// A load grows from the front, so the light boxes go first if the weight must move to the door.
    fn leaning(&self, wants: &[Want], towards_the_door: i32) -> Vec<Want> {
        let density = |want: &Want| {
            let lot = self.cargo.lot(want.lot);
            let height = lot.shapes(self.hold.size).map(|shape| shape[Z]).max().unwrap_or(1);
            let taken = if lot.goods.is_stackable { height } else { self.hold.size[Z] };
            lot.goods.weight as f32 * height as f32 / (lot.bulk() * taken as f32)
        };
        let usual = wants.iter().map(density).sum::<f32>() / wants.len() as f32;
        let leant = |want: &Want| {
            let ratio = (density(want) / usual.max(1e-30)).clamp(1.0 / LEANING, LEANING);
            let factor = libm::powf(ratio, -towards_the_door.signum() as f32);
            Want { appeal: want.appeal * factor, ..*want }
        };
        wants.iter().map(leant).collect()
    }

    /// A load among obstacles cannot slide. These fittings keep it off the walls from the start.
    fn padded(&self, lacks: [i32; 2]) -> Fittings {
        let (mut fittings, size) = (self.hold.fittings.clone(), self.hold.size);
        for axis in LEVEL.into_iter().filter(|&axis| lacks[axis] != 0) {
            let thickness = ((lacks[axis].abs() as f32 * MARGIN) as i32).clamp(1, size[axis]);
            let start = if lacks[axis] > 0 { 0 } else { size[axis] - thickness };
            let at = Sides::default().with(axis, start).size();
            fittings.obstacles.push(Obstacle { at, size: size.with(axis, thickness).size() });
        }
        fittings
    }
}
