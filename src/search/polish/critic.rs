//! The one measure of how well a container is loaded. It counts demerits, so less is better.

use crate::loading::{USUAL_BALANCE, longest_reach};
use crate::model::*;
use crate::search::filling::ruled::trimming::hull;
use crate::search::kernel::{Block, Cargo, Hold, LEVEL, Mass, Sides, Space, Tools, extent};
use crate::search::tuning::demerit::*;

/// Judges the ways to load the same boxes into the same bin.
pub struct Critic<'a> {
    cargo: &'a Cargo,
    hold: Hold<'a>,
    entry: Entry,
    tolerance: i32,
    weight: f32,
    bulk: f32,
    lots: usize,
    /// Its balance matters more than the room that it leaves.
    pub is_heavy: bool,
    /// It even matters more than a gap at a wall.
    is_very_heavy: bool,
}

/// What the blocks have to do with each other.
#[derive(Default)]
struct Contacts {
    /// The weight by which boxes outweigh lighter ones that they stand on.
    crushing: f32,
    /// The area of bases off the floor, and the part of that which rests on something.
    raised: f32,
    resting: f32,
    /// The area of the boxes' faces with a gap ahead: on the floor, and above it.
    loose: [f32; 2],
    /// The clumps of touching boxes of one lot.
    clumps: usize,
}

impl<'a> Critic<'a> {
    pub fn new(cargo: &'a Cargo, bin: &'a BinKind, tolerance: Length, blocks: &[Block]) -> Self {
        let (hold, weight) = (Hold::of(bin), Mass::of(cargo, blocks).weight as f32);
        let bulk: f32 = blocks.iter().map(|block| block.space.size().bulk()).sum();
        let [is_heavy, is_very_heavy] = [HEAVY, VERY_HEAVY].map(|share| {
            let is_much = match hold.max_weight {
                Weight::MAX => bulk >= HEAVY_FILL * hold.size.bulk(),
                payload => weight >= share * payload as f32,
            };
            weight > 0.0 && (is_much || bin.fittings.balance.is_some())
        });
        let mut is_there = vec![false; cargo.counts.len()];
        blocks.iter().for_each(|block| is_there[block.lot as usize] = true);
        let lots = is_there.into_iter().filter(|&is_there| is_there).count();
        let tolerance = tolerance.min(Length::from(cargo.least[Z]) - 1) as i32;
        Self {
            cargo,
            hold,
            entry: bin.entry,
            tolerance,
            weight,
            bulk,
            lots,
            is_heavy,
            is_very_heavy,
        }
    }

    /// Whether it is long, and so driven.
    pub fn is_vehicle(&self) -> bool {
        self.hold.axis == X
    }

    /// Whether balance is worth a gap at a wall.
    pub fn may_slide(&self) -> bool {
        self.entry == Entry::Pallet || (self.is_vehicle() && self.is_very_heavy)
    }

    /// How far a loader reaches with ease. None without a door.
    pub fn easy_reach(&self) -> Option<Length> {
        (self.entry == Entry::End).then(|| (EASY_REACH * self.hold.size[Y] as f32) as Length)
    }

    /// The demerits that do not depend on the order of loading.
    pub fn of_shape(&self, blocks: &[Block], tools: &mut Tools) -> f32 {
        let (size, axis) = (self.hold.size, self.hold.axis);
        let Contacts { crushing, raised, resting, loose, clumps } = self.contacts(blocks, tools);
        let (taken, needed) =
            (extent(blocks)[axis] as f32 / size[axis] as f32, self.bulk / size.bulk());
        let by_length = match self.is_vehicle() && self.is_heavy {
            true => HEAVY_LENGTH * (taken - needed),
            false => LENGTH * (taken - needed) / (needed + LENGTH_MARGIN),
        };
        let Space { low, high } = hull(blocks);
        let walls_left = u32::from(low[X] > 0) + u32::from(low[Y] > 0 && high[Y] < size[Y]);
        let [on_the_floor, aloft] = loose.map(|area| (area / size.with(X, 1).bulk()).sqrt());
        by_length
            + self.of_weights(blocks, crushing)
            + OVERHANG * (raised - resting).max(0.0) / raised.max(size.with(Z, 1).bulk())
            + if self.is_vehicle() { OFF_THE_WALL * walls_left as f32 } else { 0.0 }
            + (GAP * on_the_floor + RAISED_GAP * aloft)
            + (KIND * self.lots as f32 + SCATTER * libm::logf(clumps as f32 / self.lots as f32))
    }

    /// The other demerits, for boxes as they are listed.
    pub fn of_order(&self, boxes: &[Placement]) -> f32 {
        let kind = |placed: &Placement| (placed.piece.item, placed.piece.size);
        let runs = boxes.chunk_by(|a, b| kind(a) == kind(b)).count();
        let by_reach = self.easy_reach().map_or(0.0, |easy| {
            let reach = longest_reach(boxes);
            let beyond = if reach > easy { LONG_REACH } else { 0.0 };
            beyond + REACH * reach as f32 / self.hold.size[Y] as f32
        });
        by_reach + STEPS * libm::logf((runs as f32 / self.lots as f32).max(1.0))
    }

    fn of_weights(&self, blocks: &[Block], crushing: f32) -> f32 {
        let mass = Mass::of(self.cargo, blocks);
        if mass.weight == 0 {
            return 0.0;
        }
        let astray = |axis: Axis| {
            let middle = mass.weight * i128::from(self.hold.size[axis]);
            let (off, all) = ((mass.moments[axis] - middle).abs(), 2 * middle);
            let is_beyond = off * USUAL_BALANCE.denom() > all * USUAL_BALANCE.numer();
            let matters = self.may_slide() || (self.is_vehicle() && self.is_heavy);
            let care = if matters { 1.0 } else { LIGHT_CARE };
            care * (OFF_CENTRE * off as f32 / all as f32 + if is_beyond { UNBALANCED } else { 0.0 })
        };
        let height = |of: &dyn Fn(&Block) -> f32| {
            let lift =
                |block: &Block| of(block) * (block.space.low[Z] + block.space.high[Z]) as f32;
            blocks.iter().map(lift).sum::<f32>() / blocks.iter().map(of).sum::<f32>()
        };
        let of_mass = height(&|block| self.weight_of_one(block) * block.count as f32);
        let of_volume = height(&|block| block.space.size().bulk());
        LEVEL.map(astray).iter().sum::<f32>()
            + TOP_HEAVY * of_mass / of_volume
            + CRUSHING * (crushing / self.weight).sqrt()
    }

    fn weight_of_one(&self, block: &Block) -> f32 {
        self.cargo.lot(block.lot).goods.weight as f32
    }

    /// The part of an upper box's weight that is too much for a lower one. A box may stand on one
    /// that is nearly as heavy, or nearly as dense.
    fn too_much(&self, upper: &Block, lower: &Block) -> f32 {
        let for_its_size = (upper.shape.bulk() / lower.shape.bulk()).max(1.0);
        (self.weight_of_one(upper) - OUTWEIGHS * for_its_size * self.weight_of_one(lower)).max(0.0)
    }

    fn contacts(&self, blocks: &[Block], tools: &mut Tools) -> Contacts {
        let harmless = (HARMLESS_GAP * self.hold.size[Y] as f32) as i32;
        let mut blocks = blocks.to_vec();
        blocks.order_by_key(|block| block.space.low[X]);
        let (mut contacts, mut near, mut ahead) = (Contacts::default(), Vec::new(), Vec::new());
        let mut clump_of = Vec::from_iter(0..blocks.len());
        let bears = |upper: &Space, lower: &Space| {
            let is_near = (0..=self.tolerance).contains(&(upper.low[Z] - lower.high[Z]));
            if is_near { upper.shared_area(lower) as f32 } else { 0.0 }
        };
        for (index, block) in blocks.iter().enumerate() {
            let space = block.space;
            near.retain(|&other: &usize| blocks[other].space.high[X] >= space.low[X] - harmless);
            ahead.clear();
            ahead.extend(self.hold.obstacles());
            contacts.resting += ahead.iter().map(|solid| bears(&space, solid)).sum::<f32>();
            for &other in &near {
                let earlier = &blocks[other];
                for (upper, lower) in [(block, earlier), (earlier, block)] {
                    let area = bears(&upper.space, &lower.space);
                    if area > 0.0 {
                        let boxes = area / upper.shape.with(Z, 1).bulk();
                        contacts.crushing += boxes * self.too_much(upper, lower);
                        contacts.resting += area;
                    }
                }
                if earlier.lot == block.lot && earlier.space.touches(&space) {
                    let (a, b) = (root(&mut clump_of, other), root(&mut clump_of, index));
                    clump_of[a] = b;
                }
                ahead.push(earlier.space);
            }
            tools.spend(120 + 12 * ahead.len());
            contacts.raised += if space.low[Z] > 0 { space.size().with(Z, 1).bulk() } else { 0.0 };
            if self.is_vehicle() && space.low[X] > harmless {
                let front = Space {
                    low: space.low.with(X, space.low[X] - harmless - 1),
                    high: space.high.with(X, space.low[X]),
                };
                ahead.retain(|solid| solid.overlaps(&front));
                add_loose(block, &front, &ahead, &mut contacts.loose, tools);
            }
            near.push(index);
        }
        contacts.clumps = (0..blocks.len()).filter(|&index| clump_of[index] == index).count();
        contacts
    }
}

/// Adds the faces of those boxes at the `front` of a block that meet none of the solids `ahead`.
fn add_loose(
    block: &Block,
    front: &Space,
    ahead: &[Space],
    loose: &mut [f32; 2],
    tools: &mut Tools,
) {
    let (shape, [_, across, high]) = (block.shape, block.grid());
    for (y, z) in (0..across).flat_map(|y| (0..high).map(move |z| (y, z))) {
        let low = front.low + Sides::new([0, y * shape[Y], z * shape[Z]]);
        let face = Space::new(low, shape.with(X, front.size()[X]));
        if !ahead.iter().any(|solid| solid.overlaps(&face)) {
            loose[usize::from(low[Z] > 0)] += shape.with(X, 1).bulk();
        }
    }
    tools.spend((across * high) as usize * (4 + ahead.len()));
}

fn root(parents: &mut [usize], mut index: usize) -> usize {
    while parents[index] != index {
        parents[index] = parents[parents[index]];
        index = parents[index];
    }
    index
}
