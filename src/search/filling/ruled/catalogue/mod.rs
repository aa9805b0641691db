//! The bundles that one container can be built from: grids of one lot, and grids joined together.

mod grids;
mod joins;
pub mod sieve;

use super::order::bay;
use crate::model::*;
use crate::search::kernel::{Block, Bundle, Candidate, Cargo, Hold, Sides, Space, Tools, Want};
use crate::search::rules::Rulebook;
use crate::search::tuning::catalogue::FEWER_BOXES;

/// A bundle at a place. It is mirrored along the axes whose bits are set in `far`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Move {
    pub space: Space,
    pub bundle: u32,
    pub far: i32,
}

/// So many boxes of the want with this index.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Need {
    pub want: u32,
    pub count: u32,
}

pub struct Catalogue<'a> {
    pub cargo: &'a Cargo,
    pub rulebook: &'a Rulebook,
    pub wants: &'a [Want],
    pub hold: Hold<'a>,
    /// The most promising first.
    pub bundles: Vec<Bundle>,
    /// The most that each bundle can score.
    pub promises: Vec<f32>,
    /// The least and the greatest side that a box can have along each axis.
    pub least: Sides,
    pub greatest: Sides,
    /// No bundle of several boxes is larger.
    largest: Sides,
    pub lightest: Weight,
    /// The weight of all wanted boxes over their volume.
    pub density: f32,
    blocks: Vec<Block>,
    needs: Vec<Need>,
}

impl<'a> Catalogue<'a> {
    /// About `grids` grids, or as few more as give every box every turn, and up to `joins` joined
    /// bundles. The hold must take a box of each want. Towards a `door`, bundles are
    /// kept short, and walls are preferred to lanes.
    pub fn new(
        (cargo, rulebook): (&'a Cargo, &'a Rulebook),
        wants: &'a [Want],
        hold: Hold<'a>,
        door: Option<Axis>,
        (grids, joins): (usize, usize),
        tools: &mut Tools,
    ) -> Self {
        let lots = || wants.iter().map(|want| cargo.lot(want.lot));
        let shapes = || lots().flat_map(|lot| lot.shapes(hold.size));
        let (bundles, promises, blocks, needs) = Default::default();
        let one_bay = |axis| hold.size.min(hold.size.with(axis, bay(hold.size, axis)));
        let mut catalogue = Self {
            largest: door.map_or(hold.size, one_bay),
            least: shapes().fold(hold.size, Sides::min),
            greatest: shapes().fold(Sides::default(), Sides::max),
            lightest: lots().map(|lot| lot.goods.weight).min().unwrap_or(0),
            density: cargo.weight_of(wants) as f32 / cargo.bulk_of(wants),
            cargo,
            rulebook,
            wants,
            hold,
            bundles,
            promises,
            blocks,
            needs,
        };
        catalogue.add_grids(grids);
        catalogue.add_joins(joins, tools);
        catalogue.sort(door);
        tools.spend(2000 + 300 * wants.len() + 120 * catalogue.bundles.len());
        catalogue
    }

    fn sort(&mut self, door: Option<Axis>) {
        let power = |boxes: u32| libm::powf(boxes as f32, -FEWER_BOXES);
        let of_few: [f32; 32] = std::array::from_fn(|boxes| power(boxes as u32));
        let promise = |Bundle { appeal, boxes, size, .. }: &Bundle| {
            let breadth = door.map_or(1.0, |axis| size[X + Y - axis] as f32 / size[axis] as f32);
            breadth.min(1.0).sqrt()
                * appeal
                * of_few.get(*boxes as usize).copied().unwrap_or_else(|| power(*boxes))
        };
        let key = |(index, bundle)| u64::from(!promise(bundle).to_bits()) << 32 | index;
        let mut order: Vec<u64> = (0..).zip(&self.bundles).map(key).collect();
        order.sort_unstable();
        self.promises = order.iter().map(|key| f32::from_bits(!(key >> 32) as u32)).collect();
        self.bundles = order.iter().map(|&key| self.bundles[key as u32 as usize].clone()).collect();
    }

    #[inline]
    pub fn needs(&self, bundle: &Bundle) -> &[Need] {
        &self.needs[bundle.needs.start as usize..bundle.needs.end as usize]
    }

    #[inline]
    pub fn candidate(&self, Move { space, bundle, far }: Move) -> Candidate<'_> {
        let bundle = &self.bundles[bundle as usize];
        let parts = &self.blocks[bundle.blocks.start as usize..bundle.blocks.end as usize];
        Candidate { cargo: self.cargo, bundle, parts, space, far }
    }
}
