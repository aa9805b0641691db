//! A container's blocks, with its free spaces kept up to date.

use super::block::Block;
use super::sides::Sides;
use super::space::Space;
use super::tools::Tools;

/// With more blocks than this, it pays to work out only the spaces near those that were removed.
const FEW_BLOCKS: usize = 12;

#[derive(Default)]
pub struct Load {
    pub blocks: Vec<Block>,
    pub spaces: Vec<Space>,
    /// The longest side of any space along each axis, and the largest volume.
    reach: Sides,
    roomiest: f32,
}

impl Load {
    /// Unfinished if the search must stop.
    pub fn new(blocks: Vec<Block>, room: Sides, least: Sides, tools: &mut Tools) -> Self {
        let mut load = Self { blocks, spaces: vec![Space::whole(room)], ..Self::default() };
        for block in &load.blocks {
            if tools.must_stop() {
                return Self::default();
            }
            tools.carve(&mut load.spaces, &block.space, least);
        }
        load.summarise();
        load
    }

    pub fn copy(&mut self, other: &Self) {
        self.blocks.clone_from(&other.blocks);
        self.spaces.clone_from(&other.spaces);
        (self.reach, self.roomiest) = (other.reach, other.roomiest);
    }

    /// False if no space takes a piece with these least sides and this volume.
    #[inline]
    pub fn may_take(&self, least: Sides, bulk: f32) -> bool {
        least.within(self.reach) & (bulk <= self.roomiest)
    }

    pub fn put(&mut self, block: Block, least: Sides, tools: &mut Tools) {
        tools.carve(&mut self.spaces, &block.space, least);
        self.blocks.push(block);
        self.summarise();
    }

    /// Brings the spaces up to date after blocks within `freed` have gone.
    pub fn reopen(&mut self, freed: Space, room: Sides, least: Sides, tools: &mut Tools) {
        let old = std::mem::take(&mut self.spaces);
        if self.blocks.len() <= FEW_BLOCKS {
            self.spaces = old;
            self.spaces.clear();
            self.spaces.push(Space::whole(room));
            self.blocks.iter().for_each(|block| tools.carve(&mut self.spaces, &block.space, least));
            return self.summarise();
        }
        self.spaces.push(Space::whole(room));
        let wanted = |part: &Space| least.within(part.size()) && part.overlaps(&freed);
        let mut reach = Space::whole(room);
        // The neighbours go first, since they cut the spaces down to few.
        for is_near in [true, false] {
            for block in self.blocks.iter().filter(|block| block.space.touches(&freed) == is_near) {
                if block.space.overlaps(&reach) {
                    let work = tools.carver.carve(&mut self.spaces, &block.space, wanted);
                    reach = self.spaces.iter().copied().reduce(Space::hull).unwrap_or_default();
                    tools.spend(work);
                }
            }
        }
        let new = self.spaces.len();
        tools.spend(3 * self.blocks.len() + 2 * old.len());
        for space in old {
            let has_grown = || self.spaces[..new].iter().any(|other| other.contains(&space));
            if !(space.touches(&freed) && has_grown()) {
                self.spaces.push(space);
            }
        }
        self.summarise();
    }

    fn summarise(&mut self) {
        let (mut reach, mut roomiest) = (Sides::default(), 0);
        for size in self.spaces.iter().map(Space::size) {
            (reach, roomiest) = (reach.max(size), roomiest.max(size.bulk().to_bits()));
        }
        // The margin covers the rounding of a volume whose sides are multiplied in another order.
        (self.reach, self.roomiest) = (reach, f32::from_bits(roomiest) * 1.001);
    }
}
