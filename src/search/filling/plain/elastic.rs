//! A container of a few boxes that give way to a newcomer.
//!
//! Each two boxes are kept apart along one axis, which leaves every box a range to slide in. Its
//! *core* reaches from the latest place at which it can start to the earliest at which it can end,
//! and so may be inside out. A new box fits if it lies before or behind each core along some axis:
//! the boxes before it then slide to their earliest places, and all others to their latest.

use crate::model::{AXES, Axis};
use crate::search::kernel::{Block, Load, Sides, Space, Tools};
use crate::search::tuning::ejecting::{AXIS_NOISE, MOST_STEPS, TOUCHING};

/// A set of members is one word.
const MOST_MEMBERS: usize = u64::BITS as usize;

#[derive(Clone, Copy)]
struct Member {
    lot: u32,
    shape: Sides,
    at: Sides,
    core: Space,
}

pub struct Elastic {
    /// The largest come first, since they cut a search short.
    members: Vec<Member>,
    room: Sides,
    /// For each pair: the axis, the member in front and the one behind.
    orders: Vec<[u8; 3]>,
}

/// Where a box can go, if the members whose bits are set leave.
#[derive(Clone, Copy)]
pub struct Berth {
    at: Sides,
    shape: Sides,
    leaving: u64,
}

impl Elastic {
    /// With as many of the load's boxes as it can have.
    pub fn new(load: &Load, room: Sides, tools: &mut Tools) -> Self {
        let mut bin = Self { members: Vec::new(), room, orders: Vec::new() };
        let boxes = load.blocks.iter().flat_map(|block| block.corners().map(move |at| (block, at)));
        boxes.take(MOST_MEMBERS).for_each(|(block, at)| bin.join(block.lot, block.shape, at));
        tools.spend(100 + 20 * bin.members.len());
        bin.loosen(tools);
        bin
    }

    /// The lot of each box.
    pub fn lots(&self) -> impl ExactSizeIterator<Item = u32> {
        self.members.iter().map(|member| member.lot)
    }

    pub fn load(&self) -> Load {
        let block = |&Member { lot, shape, at, .. }: &Member| Block {
            space: Space::new(at, shape),
            shape,
            lot,
            count: 1,
        };
        Load::of(self.members.iter().map(block).collect())
    }

    /// Takes out the box at this place among the [`lots`](Self::lots), and gives its lot.
    pub fn take(&mut self, index: usize, tools: &mut Tools) -> u32 {
        let lot = self.members.remove(index).lot;
        self.loosen(tools);
        lot
    }

    /// Adds a box, and lists the lots of those that leave for it as `loose`.
    pub fn put(&mut self, lot: u32, berth: Berth, loose: &mut Vec<u32>, tools: &mut Tools) {
        let mut leaving = berth.leaving;
        self.members.retain_mut(|Member { lot, shape, at, core }| {
            *at = (core.high - *shape).mixed(core.high.exceeds(berth.at), core.low);
            let leaves = leaving & 1 == 1;
            loose.extend(leaves.then_some(*lot));
            leaving >>= 1;
            !leaves
        });
        self.join(lot, berth.shape, berth.at);
        self.loosen(tools);
    }

    fn join(&mut self, lot: u32, shape: Sides, at: Sides) {
        let place = self.members.partition_point(|member| member.lot < lot);
        self.members.insert(place, Member { lot, shape, at, core: Space::new(at, shape) });
    }

    /// Works out the cores afresh, and sets every box in the middle of its range.
    fn loosen(&mut self, tools: &mut Tools) {
        self.choose_orders(tools);
        // By member and axis: its side, and the longest rows that end and that start with it.
        let mut rows = [[[0; 3]; 3]; MOST_MEMBERS];
        for (row, member) in rows.iter_mut().zip(&self.members) {
            *row = AXES.map(|axis| [member.shape[axis]; 3]);
        }
        let mut grows = true;
        while std::mem::take(&mut grows) {
            tools.spend(self.orders.len());
            for order in &self.orders {
                let [axis, front, back] = order.map(usize::from);
                let [front_side, front_head, front_tail] = rows[front][axis];
                let [back_side, back_head, back_tail] = rows[back][axis];
                let (head, tail) = (front_head + back_side, front_side + back_tail);
                grows |= (head > back_head) | (tail > front_tail);
                rows[back][axis][1] = back_head.max(head);
                rows[front][axis][2] = front_tail.max(tail);
            }
        }
        for (member, row) in self.members.iter_mut().zip(&rows) {
            let latest = self.room - Sides::each(|axis| row[axis][2]);
            member.core = Space { low: latest, high: Sides::each(|axis| row[axis][1]) };
            let earliest = member.core.high - member.shape;
            member.at = earliest + Sides::each(|axis| (latest[axis] - earliest[axis]) / 2);
        }
    }

    /// Keeps each pair apart along the axis where its gap is widest, give or take some chance.
    fn choose_orders(&mut self, tools: &mut Tools) {
        let Self { members, room, orders } = self;
        let per_side = AXES.map(|axis| 1.0 / room[axis] as f32);
        let favours = AXES.map(|_| 1.0 + AXIS_NOISE * tools.dice.share());
        orders.clear();
        for (second, b) in (0..).zip(&*members) {
            for (first, a) in (0..second).zip(&*members) {
                let ahead = b.at - (a.at + a.shape);
                let gaps = ahead.max(a.at - (b.at + b.shape));
                let width = |axis: Axis| match gaps[axis] {
                    ..0 => -1.0,
                    gap => (gap as f32 * per_side[axis] + TOUCHING) * favours[axis],
                };
                let [x, y, z] = AXES.map(width);
                let axis = if x >= y && x >= z { 0 } else { 1 + u8::from(z > y) };
                let is_ahead = ahead[axis.into()] >= 0;
                orders.push(if is_ahead { [axis, first, second] } else { [axis, second, first] });
            }
        }
        tools.spend(30 + 4 * members.len() + 4 * orders.len());
    }

    /// The berth for a box whose leavers weigh least, if that is below `limit`, which it lowers.
    pub fn lightest_berth(
        &self,
        shape: Sides,
        weights: &[f32],
        limit: &mut f32,
        tools: &mut Tools,
    ) -> Option<Berth> {
        let members = &self.members[..];
        let mut hunt = Hunt { members, shape, weights, limit: *limit, found: None, steps: 0 };
        if members.len() < MOST_MEMBERS {
            hunt.descend(Space::whole(self.room), 0, 0, 0.0);
        }
        tools.spend(4 + 5 * hunt.steps);
        *limit = hunt.limit;
        hunt.found
    }
}

/// Branch and bound: each member that is in the way leaves, or the box goes to one side of its core.
struct Hunt<'a> {
    members: &'a [Member],
    shape: Sides,
    weights: &'a [f32],
    limit: f32,
    found: Option<Berth>,
    steps: usize,
}

impl Hunt<'_> {
    /// The members before `next` are clear of `space`, or are `leaving` and have that `weight`.
    fn descend(&mut self, space: Space, mut next: usize, mut leaving: u64, mut weight: f32) {
        let is_in_the_way =
            |Member { core, .. }: &Member| space.low.below(core.high) & core.low.below(space.high);
        while weight < self.limit && self.steps < MOST_STEPS {
            self.steps += 1;
            let Some(skipped) = self.members[next..].iter().position(is_in_the_way) else {
                let berth = Berth { at: space.low, shape: self.shape, leaving };
                (self.limit, self.found) = (weight, Some(berth));
                return;
            };
            let Member { lot, core, .. } = self.members[next + skipped];
            next += skipped + 1;
            let before = !self.shape.exceeds(core.low - space.low) & 0b111;
            let behind = !self.shape.exceeds(space.high - core.high) & 0b111;
            let mut sides = before | behind << 3;
            while sides != 0 {
                let side = sides & -sides;
                sides ^= side;
                let low = space.low.mixed(side >> 3, core.high);
                let high = space.high.mixed(side, core.low);
                self.descend(Space { low, high }, next, leaving, weight);
            }
            leaving |= 1 << (next - 1);
            weight += self.weights[lot as usize];
        }
    }
}
