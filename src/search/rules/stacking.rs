//! No box carries more than it may, and nothing rests on one that is not stackable.
//!
//! The boxes of a block that stand on each other form a column, whose lowest box carries most. A
//! column passes its load down in proportion to the areas of contact, with each share rounded up.
//! Obstacles take their share, and bear anything.
//!
//! A box that is thinner than the tolerance bears on several below it. Then all the weight that
//! enters a column is still counted against each of its boxes, and each way out of it gets the
//! greatest share that any of its boxes sends there. Both can only overstate a load.

use super::rule::{Ledger, Opening, Rule};
use crate::model::*;
use crate::search::kernel::{Block, Bundle, Candidate, Cargo, Lot, Sides, Space, Tools};
use std::collections::BinaryHeap;

/// A share is a whole number of steps of 2 to the minus this.
const SHARE_BITS: u32 = 30;
/// Loads are shared out in steps of up to this many bits below the weights' own.
const FINER_BITS: u32 = 20;
/// The exact loads among so many thin boxes are short fractions.
const FEW_THIN_BOXES: u32 = 32;

#[derive(Clone)]
pub struct Stacking {
    /// The weight of the whole cargo.
    all: Weight,
    scales: Scales,
    trial: Burden,
    /// The weight and the pressure of a column that the room is not expected to bear.
    too_much: (f32, f32),
}

impl Rule for Stacking {
    type Ledger = Burden;

    fn new(rules: &Rules, cargo: &Cargo) -> Option<Self> {
        cargo.lots().any(|lot| lot.goods.max_load.is_some() || !lot.goods.is_stackable).then(|| {
            let all = cargo.weight_of(&cargo.wants());
            let spare_bits = all.leading_zeros().saturating_sub(3);
            let tolerance = rules.tolerance.min(MAX_SIDE) as i32;
            let thin = cargo.lots().filter(|lot| lot.kind.least()[Z] <= rules.tolerance);
            let margin = u128::from(thin.map(|lot| lot.kind.count).sum::<u32>() > FEW_THIN_BOXES);
            Self {
                all,
                scales: Scales {
                    tolerance,
                    margin,
                    finer_bits: spare_bits.min(FINER_BITS),
                    ..Scales::default()
                },
                trial: Burden::default(),
                too_much: (0.0, 0.0),
            }
        })
    }

    fn open(&mut self, opening: &Opening) -> Burden {
        let ledges = opening.hold.ledges(self.scales.tolerance);
        self.scales.heaviest = self.all.min(opening.hold.max_weight);
        self.scales.ledges = ledges.into_iter().map(|(_, top)| top).collect();
        Burden::default()
    }

    fn turn_to(&mut self, _: &Space, _: &[Space], _: &Burden) {
        self.too_much = (f32::MAX, f32::MAX);
    }

    #[inline]
    fn may_admit(&self, bundle: &Bundle, _: &Burden) -> bool {
        bundle.column_weight <= self.too_much.0 || bundle.pressure <= self.too_much.1
    }

    fn admit(&mut self, candidate: &mut Candidate, burden: &Burden, tools: &mut Tools) -> bool {
        let Err(borne) = self.weigh(candidate, burden, tools) else { return true };
        let (bundle, (weight, pressure)) = (candidate.bundle, self.too_much);
        self.too_much =
            (weight.min(borne * bundle.column_weight), pressure.min(borne * bundle.pressure));
        false
    }

    fn record(&mut self, candidate: &Candidate, burden: &mut Burden, tools: &mut Tools) {
        for block in candidate.blocks() {
            let goods = candidate.cargo.lot(block.lot).goods;
            let is_borne = self.scales.weigh(burden, &block, goods, tools).is_ok();
            debug_assert!(is_borne);
            self.scales.add(burden, &block, goods);
        }
    }

    fn keep(&mut self, candidate: &Candidate, burden: &mut Burden, tools: &mut Tools) {
        for block in candidate.blocks() {
            let goods = candidate.cargo.lot(block.lot).goods;
            self.scales.find_contacts(burden, &block, tools);
            // It may seem too much, by rounding. Then those columns take nothing more.
            let _ = self.scales.pass_down(burden, &block, goods, true, tools);
            self.scales.add(burden, &block, goods);
        }
    }

    fn most_stacked(&self, Lot { goods, .. }: Lot, _: Sides) -> i32 {
        if !goods.is_stackable {
            return 1;
        }
        let carried = goods.max_load.and_then(|load| load.checked_div(goods.weight));
        carried.map_or(i32::MAX, |boxes| boxes.min(MAX_SIDE) as i32 + 1)
    }
}

impl Stacking {
    /// A bundle of several blocks is tried on a copy of the burden.
    fn weigh(
        &mut self,
        candidate: &Candidate,
        burden: &Burden,
        tools: &mut Tools,
    ) -> Result<(), f32> {
        let (mut blocks, goods) = (candidate.blocks(), |lot| candidate.cargo.lot(lot).goods);
        let Some(mut block) = blocks.next() else { return Ok(()) };
        self.scales.weigh(burden, &block, goods(block.lot), tools)?;
        for (index, next) in blocks.enumerate() {
            if index == 0 {
                self.trial.copy(burden);
                tools.spend(self.trial.copy_work());
            }
            self.scales.add(&mut self.trial, &block, goods(block.lot));
            block = next;
            self.scales.weigh(&self.trial, &block, goods(block.lot), tools)?;
        }
        Ok(())
    }
}

#[derive(Clone, Copy)]
struct Stack {
    block: Block,
    is_stackable: bool,
    /// None if neither it nor anything under it has a limit.
    first_column: Option<u32>,
}

#[derive(Clone, Copy)]
struct Column {
    /// How much more it may carry, in the scales' finer steps.
    spare: Weight,
    /// Where its links end. They start where those of the column before end.
    links_end: u32,
}

/// The share of a column's load that goes to an earlier column.
#[derive(Clone, Copy)]
struct Link {
    column: u32,
    share: u32,
}

impl Link {
    fn part_of(self, load: Weight) -> Weight {
        let (whole, rest) = (load >> SHARE_BITS, load & ((1 << SHARE_BITS) - 1));
        let share = Weight::from(self.share);
        whole * share + ((rest * share + (1 << SHARE_BITS) - 1) >> SHARE_BITS)
    }
}

/// Who carries what in one container.
#[derive(Clone, Default)]
pub struct Burden {
    stacks: Vec<Stack>,
    columns: Vec<Column>,
    links: Vec<Link>,
}

impl Ledger for Burden {
    fn copy(&mut self, other: &Self) {
        self.stacks.clone_from(&other.stacks);
        self.columns.clone_from(&other.columns);
        self.links.clone_from(&other.links);
    }

    fn copy_work(&self) -> usize {
        2 * self.stacks.len() + (2 * self.columns.len() + self.links.len()) / 6
    }
}

impl Burden {
    fn links_of(&self, column: usize) -> &[Link] {
        let start = column.checked_sub(1).map_or(0, |before| self.columns[before].links_end);
        &self.links[start as usize..self.columns[column].links_end as usize]
    }
}

/// Works out what one more block would add to every column.
#[derive(Clone, Default)]
struct Scales {
    tolerance: i32,
    finer_bits: u32,
    /// Added to a share before it is rounded up. Among many thin boxes it keeps a shared load below
    /// its limit, since fractions that prove it equal would be too long for the verifier.
    margin: u128,
    /// No load is greater, so a limit from here on need not be followed.
    heaviest: Weight,
    /// The tops of the obstacles.
    ledges: Vec<Space>,
    under: Vec<Stack>,
    /// For each of those: how many of its boxes a base rests on, and all the area of its contacts,
    /// for the base of a column that sends it most.
    exits: Vec<(u128, u128)>,
    /// The links of the block's columns, and where those of each end.
    links: Vec<Link>,
    ends: Vec<u32>,
    /// By column, the load that has reached it and has not been passed on.
    arriving: Vec<Weight>,
    waiting: BinaryHeap<u32>,
    added: Vec<(u32, Weight)>,
}

impl Scales {
    /// If the block is not borne, gives the share of its weight that would be, or infinity if its
    /// weight is not the cause.
    fn weigh(
        &mut self,
        burden: &Burden,
        block: &Block,
        goods: &Goods,
        tools: &mut Tools,
    ) -> Result<(), f32> {
        if !self.find_contacts(burden, block, tools) {
            return Err(f32::INFINITY);
        }
        self.pass_down(burden, block, goods, false, tools)
    }

    /// Adds the block that was last weighed, which must be borne.
    fn add(&self, burden: &mut Burden, block: &Block, goods: &Goods) {
        for &(column, load) in &self.added {
            burden.columns[column as usize].spare -= load;
        }
        let is_limited =
            goods.max_load.is_some_and(|limit| limit < self.heaviest) || !self.links.is_empty();
        let first_column = is_limited.then_some(burden.columns.len() as u32);
        burden.stacks.push(Stack { block: *block, is_stackable: goods.is_stackable, first_column });
        if is_limited {
            let above = goods.weight * Weight::from(block.grid()[Z] - 1);
            let spare = (goods.max_load.unwrap_or(Weight::MAX) - above)
                .saturating_mul(1 << self.finer_bits);
            let start = burden.links.len() as u32;
            let ends = (0..block.columns().len()).map(|n| self.ends.get(n).unwrap_or(&0));
            burden.columns.extend(ends.map(|end| Column { spare, links_end: start + end }));
            burden.links.extend(&self.links);
        }
    }

    /// Lists the stacks that the block would rest on. False if one of them takes nothing, or if an
    /// earlier stack would come to rest on the block and so shift its load.
    fn find_contacts(&mut self, burden: &Burden, block: &Block, tools: &mut Tools) -> bool {
        let (low, around) = (block.space.low, block.space.within_touch(self.tolerance));
        tools.spend(10 + burden.stacks.len());
        self.under.clear();
        self.under.extend(burden.stacks.iter().filter(|each| each.block.space.overlaps(&around)));
        self.under.iter().all(|stack| stack.is_stackable && stack.block.space.low[Z] < low[Z])
    }

    fn link_columns(&mut self, block: &Block, tools: &mut Tools) {
        self.links.clear();
        self.ends.clear();
        if self.under.iter().all(|stack| stack.first_column.is_none()) {
            return;
        }
        for column in block.columns() {
            self.find_exits(block, &column, tools);
            for (stack, &(boxes, total)) in self.under.iter().zip(&self.exits) {
                let Some(first) = stack.first_column.filter(|_| boxes > 0) else { continue };
                self.links.extend(stack.block.columns_under(&column).map(|(index, lower)| {
                    let area = boxes * column.shared_area(&lower) as u128;
                    Link {
                        column: first + index,
                        share: ((area << SHARE_BITS) + self.margin)
                            .div_ceil(total)
                            .min(1 << SHARE_BITS) as u32,
                    }
                }));
            }
            self.ends.push(self.links.len() as u32);
        }
    }

    /// Fills `exits` for the column of a block whose lowest box is `lowest`.
    fn find_exits(&mut self, block: &Block, lowest: &Space, tools: &mut Tools) {
        let Self { tolerance, ref ledges, ref under, ref mut exits, .. } = *self;
        exits.clear();
        exits.resize(under.len(), (0, 1));
        let (floor, mut base) = (lowest.low[Z], lowest.low[Z]);
        while base < block.space.high[Z] && base - floor <= tolerance {
            let touched = |Stack { block: lower, .. }: &Stack| {
                let depth = lower.space.high[Z] - (base - tolerance);
                if depth < 0 || lowest.shared_area(&lower.space) == 0 {
                    0
                } else if depth < lower.shape[Z] {
                    1
                } else {
                    (depth / lower.shape[Z] + 1).min(lower.grid()[Z]) as u128
                }
            };
            let area = |space: &Space| lowest.shared_area(space) as u128;
            let tops =
                ledges.iter().filter(|top| (base - tolerance..=floor).contains(&top.high[Z]));
            let on_boxes = under.iter().map(|stack| touched(stack) * area(&stack.block.space));
            let total = on_boxes.chain(tops.map(area)).sum::<u128>();
            for (stack, exit) in under.iter().zip(exits.iter_mut()) {
                if touched(stack) * exit.1 > exit.0 * total {
                    *exit = (touched(stack), total);
                }
            }
            if under.len() == 1 && ledges.is_empty() {
                break;
            }
            tools.spend(if base > floor { 10 * under.len() } else { 0 });
            base += block.shape[Z];
        }
    }

    /// Fills `added`. If some column cannot take its part, gives the share of that which it can,
    /// and goes no further unless it `is_forced`.
    fn pass_down(
        &mut self,
        burden: &Burden,
        block: &Block,
        goods: &Goods,
        is_forced: bool,
        tools: &mut Tools,
    ) -> Result<(), f32> {
        self.link_columns(block, tools);
        self.added.clear();
        self.arriving.resize(self.arriving.len().max(burden.columns.len()), 0);
        let Self { links, arriving, waiting, added, .. } = self;
        let weight = (goods.weight * Weight::from(block.grid()[Z])) << self.finer_bits;
        let whole = (goods.weight * Weight::from(block.count)) << self.finer_bits;
        let (mut links, mut load, mut borne) = (&links[..], weight, Ok(()));
        tools.spend(20 * links.len());
        loop {
            tools.spend(12 + 4 * links.len());
            for link in links.iter().filter(|_| load > 0 && (is_forced || borne.is_ok())) {
                if arriving[link.column as usize] == 0 {
                    waiting.push(link.column);
                }
                let sum = &mut arriving[link.column as usize];
                *sum = whole.min(*sum + link.part_of(load));
            }
            // A column rests only on earlier ones, so the latest has had all that it will get.
            let Some(column) = waiting.pop() else { return borne };
            load = std::mem::take(&mut arriving[column as usize]);
            let spare = burden.columns[column as usize].spare;
            if load > spare && borne.is_ok() {
                borne = Err(spare.max(0) as f32 / load as f32);
            }
            added.push((column, load));
            links = burden.links_of(column as usize);
        }
    }
}
