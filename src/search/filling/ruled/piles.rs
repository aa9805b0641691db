//! Loads a hold with piles that stand side by side on the floor, in time close to linear.
//!
//! A box has its support on the one below it, and no weight leaves a pile. So the load on a box is
//! at most the weight above it, and no contacts need be followed. The other rules are asked as usual.

use crate::model::*;
use crate::search::kernel::{Block, Cargo, Hold, Load, Sides, Space, Stock, Tools, Want};
use crate::search::rules::{Gate, Rulebook};
use crate::search::tuning::piling::{LEAST_SHARE, MOST_REFUSALS};
use std::cmp::Reverse;

/// The hold must take a box of each want.
pub fn piled(
    (cargo, rulebook): (&Cargo, &Rulebook),
    hold: Hold,
    wants: &[Want],
    tools: &mut Tools,
) -> Load {
    let mut piler = Piler::new(cargo, rulebook, hold, wants, tools);
    let least = piler.stocks[0].least().min(piler.stocks[1].least());
    let (mut spaces, height) = (vec![Space::whole(hold.size)], hold.size[Z]);
    let carve = |spaces: &mut Vec<Space>, taken: Space, tools: &mut Tools| {
        let is_floor = |part: &Space| part.low[Z] == 0 && least.within(part.size());
        let work = tools.carver.carve(spaces, &taken, is_floor);
        tools.spend(work + spaces.len());
    };
    let shaft = |Space { low, high }| Space { low: low.with(Z, 0), high: high.with(Z, height) };
    for taken in hold.obstacles().chain(hold.kept.iter().map(|kept| shaft(kept.space))) {
        carve(&mut spaces, taken, tools);
    }
    let place = |space: &Space| (space.low[X], space.low[Y], !space.size().bulk().to_bits());
    while let Some(next) = (0..spaces.len()).min_by_key(|&index| place(&spaces[index])) {
        match piler.pile(spaces[next], tools) {
            Some(pile) => carve(&mut spaces, shaft(pile), tools),
            None => drop(spaces.swap_remove(next)),
        }
    }
    Load::of(piler.blocks)
}

struct Piler<'a> {
    cargo: &'a Cargo,
    rulebook: &'a Rulebook,
    gate: Gate<'a>,
    /// The last stop first, and in each the widest, but last those that take nothing on top.
    lots: Vec<Flat>,
    /// Of those that may stand anywhere, and of those that must be on the floor.
    stocks: [Stock; 2],
    share: Fraction,
    /// A base that is so many times as large as a top still has that share on it.
    growth: f32,
    payload: Weight,
    blocks: Vec<Block>,
}

/// A want, which lies as flat as it can.
struct Flat {
    want: Want,
    shapes: Vec<Sides>,
}

/// What the next box of a pile must suit.
struct Top {
    /// The size of the box below, if there is one.
    below: Option<Sides>,
    /// The room that is left above it.
    room: Space,
    /// The weight that the pile still bears.
    spare: Weight,
}

impl<'a> Piler<'a> {
    fn new(
        cargo: &'a Cargo,
        rulebook: &'a Rulebook,
        hold: Hold,
        wants: &[Want],
        tools: &mut Tools,
    ) -> Self {
        let flat = |&want: &Want| {
            let shapes = cargo.lot(want.lot).shapes(hold.size);
            let height = shapes.clone().map(|shape| shape[Z]).min();
            Flat { want, shapes: shapes.filter(|shape| Some(shape[Z]) == height).collect() }
        };
        let goods = |flat: &Flat| cargo.lot(flat.want.lot).goods;
        let mut lots = Vec::from_iter(wants.iter().map(flat));
        lots.order_by_key(|flat| {
            let area = base_area(flat.shapes[0].size());
            Reverse((goods(flat).leaves_at(), goods(flat).is_stackable, area))
        });
        let stocks = [false, true].map(|is_on_floor| {
            let own = lots.iter().zip(0..).filter(|each| goods(each.0).is_on_floor == is_on_floor);
            let shapes = own.flat_map(|(flat, rank)| {
                flat.shapes.iter().map(move |shape| (AXES.map(|axis| shape[axis]), rank))
            });
            Stock::of(shapes.collect(), lots.iter().map(|flat| flat.want.count).collect())
        });
        tools.spend(2_000 + 600 * wants.len());
        let share = rulebook.support().map_or(Fraction::ZERO, |support| support.share);
        let kept = Load::of(hold.kept.to_vec()).wants(cargo);
        Self {
            cargo,
            rulebook,
            gate: rulebook.gate_for_piles(cargo, hold, tools),
            lots,
            stocks,
            share,
            growth: (0.9999 / approximate(share).max(LEAST_SHARE)).max(1.0) as f32,
            payload: hold.max_weight - cargo.weight_of(&kept),
            blocks: Vec::new(),
        }
    }

    /// Builds a pile in the first corner of a space, and gives the least box around it.
    fn pile(&mut self, space: Space, tools: &mut Tools) -> Option<Space> {
        let (mut top, mut hull) = (Top { below: None, room: space, spare: Weight::MAX }, None);
        let (mut most, mut refusals) = (space.size(), 0);
        while refusals < MOST_REFUSALS
            && let Some((rank, shape)) = self.next_box(&top, most, tools)
        {
            let Some(block) = self.put(rank, shape, &top, tools) else {
                let longer = if shape[X] < shape[Y] { Y } else { X };
                (most, refusals) = (most.with(longer, shape[longer] - 1), refusals + 1);
                continue;
            };
            hull = Some(block.space.hull(hull.unwrap_or(block.space)));
            let goods = self.cargo.lot(block.lot).goods;
            if !goods.is_stackable {
                break;
            }
            let weight = goods.weight * Weight::from(block.count);
            let own = goods.max_load.map_or(Weight::MAX, |load| load - (weight - goods.weight));
            let room = Space { low: space.low.with(Z, block.space.high[Z]), ..space };
            top = Top { below: Some(shape), room, spare: own.min(top.spare - weight) };
            (most, refusals) = (room.size(), 0);
        }
        hull
    }

    /// The first lot with a box within `most` that would have its support. A stop waits for the
    /// later ones.
    fn next_box(&self, top: &Top, most: Sides, tools: &mut Tools) -> Option<(usize, Sides)> {
        let stop = |rank: u32| self.cargo.lot(self.lots[rank as usize].want.lot).goods.leaves_at();
        let due = self.stocks.iter().filter_map(Stock::first).map(stop).max()?;
        let mut first_in = |stock: &Stock, room: Sides| {
            let rank =
                stock.largest_within(room, tools).filter(|&rank| stop(rank) == due)? as usize;
            Some((rank, *self.lots[rank].shapes.iter().find(|shape| shape.within(room))?))
        };
        let Some(below) = top.below else {
            return self.stocks.iter().rev().find_map(|stock| first_in(stock, most));
        };
        let grown = |factor: f32| {
            let side = |axis| (f64::from(below[axis]) * f64::from(factor)) as i32;
            Sides::each(side).with(Z, most[Z])
        };
        let (same, far) = (grown(1.0), grown(self.growth));
        let rooms = [grown(self.growth.sqrt()), same.mixed(1 << X, far), same.mixed(1 << Y, far)];
        let found = rooms.into_iter().filter_map(|room| first_in(&self.stocks[0], room.min(most)));
        found.min_by_key(|&(rank, _)| rank)
    }

    /// As many boxes of a lot on each other as may go there, or else one.
    fn put(&mut self, rank: usize, shape: Sides, top: &Top, tools: &mut Tools) -> Option<Block> {
        let (want, area) = (self.lots[rank].want, |shape: Sides| base_area(shape.size()));
        let (lot, carried) =
            (self.cargo.lot(want.lot), area(shape.min(top.below.unwrap_or(shape))));
        let stock = &mut self.stocks[usize::from(lot.goods.is_on_floor)];
        let by_weight = top.spare.min(self.payload).checked_div(lot.goods.weight);
        let by_height = (top.room.high[Z].min(want.ceiling) - top.room.low[Z]) / shape[Z];
        let most = (by_weight.unwrap_or(Weight::MAX).min(stock.left[rank].into()) as i32)
            .min(by_height)
            .min(self.rulebook.most_stacked(lot, shape));
        tools.spend(200);
        if most < 1 || carried * self.share.denom() < area(shape) * self.share.numer() {
            return None;
        }
        let column =
            |count: i32| Block::new(want.lot, shape, [1, 1, count]).in_corner(&top.room, 0);
        let block =
            [most, 1].map(column).into_iter().find(|block| self.gate.lets_in(block, tools))?;
        stock.take(rank as u32, block.count);
        self.payload -= lot.goods.weight * Weight::from(block.count);
        self.blocks.push(block);
        Some(block)
    }
}
