//! Loads the boxes of a container again, all or some, each time with other leanings.

use super::workshop::Workshop;
use crate::model::*;
use crate::search::filling::ruled::squeeze::Squeeze;
use crate::search::kernel::{Block, Cargo, Hold, Load, Space, Tools, Trim, Want};
use crate::search::kernel::{extent, greatest_beneath};
use crate::search::tuning::restowing::*;

/// Which boxes go in first.
#[derive(Clone, Copy, PartialEq)]
enum Taste {
    /// And those stay low.
    Dense,
    Large,
    /// One lot after the other, in an order drawn by chance.
    ByLot,
}

const TASTES: [Taste; 3] = [Taste::Dense, Taste::Large, Taste::ByLot];

/// Closes in on the least room along one axis that takes all boxes.
struct Bracket {
    axis: Axis,
    least: i32,
    /// The least that has taken them.
    fitted: i32,
    step: f32,
}

pub struct Restow {
    kind: usize,
    /// One for each taste, which learns what that leaves over.
    squeezes: Vec<Squeeze>,
    /// A light load is kept short, and a heavy one low.
    bracket: Bracket,
    easy_reach: Option<Length>,
    tries: u32,
    /// The tries that left boxes over, less those that did not.
    misses: u32,
}

impl Restow {
    pub fn new(workshop: &Workshop, kind: usize, blocks: &[Block]) -> Self {
        let (cargo, hold, critic) =
            (&workshop.cargo, workshop.hold(kind), workshop.critic(kind, blocks));
        let axis = if critic.is_heavy { Z } else { hold.axis };
        let by_volume = cargo.bulk_of(&cargo.wants()) / hold.size.with(axis, 1).bulk();
        let (least, fitted) = ((by_volume / COMPACT) as i32, extent(blocks)[axis]);
        let bracket = Bracket { axis, least, fitted, step: (fitted - least) as f32 * FIRST_STEP };
        Self {
            kind,
            squeezes: Vec::new(),
            bracket,
            easy_reach: critic.easy_reach(),
            tries: 0,
            misses: 0,
        }
    }

    /// Another way to load the `best` blocks, which keeps every rule but the trim.
    pub fn next(
        &mut self,
        workshop: &Workshop,
        best: &[Block],
        tools: &mut Tools,
    ) -> Option<Vec<Block>> {
        let mut fittings = workshop.hold(self.kind).fittings.clone();
        if let (Some(door), Some(easy)) = (&mut fittings.door, self.easy_reach)
            && tools.dice.chance(SHORT_REACH)
        {
            door.reach = Some(door.reach.map_or(easy, |reach| reach.min(easy)));
        }
        let hold = Hold { fittings: &fittings, trim: Trim::default(), ..workshop.hold(self.kind) };
        let widths = &WIDTHS[..WIDTHS.len().min(1 + (self.misses / MISSES_TO_WIDEN) as usize)];
        let width = tools.dice.pick(widths);
        let blocks = match self.tries >= WHOLE_TRIES && tools.dice.chance(PARTLY) {
            true => partly(
                workshop,
                (self.kind, hold),
                &workshop.at_the_front(self.kind, best),
                width,
                tools,
            ),
            false => self.wholly(workshop, hold, width, tools),
        };
        self.misses =
            if blocks.is_some() { self.misses.saturating_sub(1) } else { self.misses + 1 };
        blocks.map(|blocks| workshop.settled(self.kind, blocks, tools))
    }

    fn wholly(
        &mut self,
        workshop: &Workshop,
        hold: Hold,
        width: f32,
        tools: &mut Tools,
    ) -> Option<Vec<Block>> {
        let (cargo, Bracket { axis, least, fitted, step }) = (&workshop.cargo, &mut self.bracket);
        let index = self.tries as usize % TASTES.len();
        // The two cycles have no common factor, so that each taste gets each room.
        let is_tight = self.tries % 2 == 1 && *step >= 1.0 && fitted > least;
        self.tries += 1;
        let side = match is_tight {
            true => (*fitted - *step as i32).max(*least),
            false => (*fitted as f32 * (1.0 + LOOSE * tools.dice.share())) as i32,
        };
        let shortest = cargo.lots().filter_map(|lot| lot.shapes(hold.size).map(|s| s[*axis]).min());
        let size = hold.size.with(*axis, shortest.fold(side, i32::max).min(hold.size[*axis]));
        let (hold, ceiling) = (Hold { size, ..hold }, if *axis == Z { side } else { i32::MAX });
        if index == self.squeezes.len() || TASTES[index] == Taste::ByLot {
            let fresh = TASTES[index].squeeze(cargo, cargo.wants(), hold, tools);
            self.squeezes.truncate(index);
            self.squeezes.push(fresh);
        }
        let squeeze = &mut self.squeezes[index];
        TASTES[index].set_ceilings(cargo, &mut squeeze.wants, hold, ceiling, tools);
        let load = squeeze.all_into(workshop.loader(), hold, width, tools);
        match load.as_ref().map(|load| load.extent()[*axis].min(side)) {
            Some(reached) if reached < *fitted => {
                (*fitted, *step) = (reached, (reached - *least) as f32 / 2.0);
            }
            _ if is_tight => *step *= SETBACK,
            _ => {}
        }
        load.map(|load| load.blocks)
    }
}

/// Takes out the boxes of some region with all above them, and loads those again.
fn partly(
    workshop: &Workshop,
    (kind, hold): (usize, Hold),
    blocks: &[Block],
    width: f32,
    tools: &mut Tools,
) -> Option<Vec<Block>> {
    let boxes = Vec::from_iter(blocks.iter().flat_map(Block::boxes));
    let (all, seed) = (extent(blocks), tools.dice.pick(&boxes).space);
    let margin = (REGION * tools.dice.share() * all[Y].min(all[X]) as f32) as i32;
    let mut region = Space::whole(all);
    region.low = region.low.with(X, seed.low[X] - margin);
    region.low = region.low.with(Z, if tools.dice.flip() { seed.low[Z] } else { 0 });
    if !tools.dice.chance(TO_THE_END) {
        region.high = region.high.with(X, seed.high[X].saturating_add(margin));
    }
    let outlines = Vec::from_iter(boxes.iter().map(|each| each.space.outline()));
    let goes = |n: usize, beneath: Length| beneath.max(boxes[n].space.overlaps(&region).into());
    let beneath = greatest_beneath(&outlines, Z, goes);
    tools.spend(200 * boxes.len());
    let part = |is_out: bool| {
        let indexes = (0..boxes.len()).filter(|&n| (goes(n, beneath[n]) > 0) == is_out);
        Vec::from_iter(indexes.map(|n| boxes[n]))
    };
    let (cargo, kept) = (&workshop.cargo, workshop.joined(part(false), tools));
    let size =
        hold.size.min(all.scaled(1.0 + LOOSE * tools.dice.share()).max(all)).with(Y, hold.size[Y]);
    let (hold, taste) = (Hold { size, kept: &kept, ..hold }, tools.dice.pick(&TASTES));
    let mut squeeze = taste.squeeze(cargo, Load::of(part(true)).wants(cargo), hold, tools);
    let added =
        (0..PART_TRIES).find_map(|_| squeeze.all_into(workshop.loader(), hold, width, tools))?;
    workshop.trimmer(kind).standing([&kept[..], &added.blocks].concat(), tools)
}

fn density(cargo: &Cargo, want: &Want) -> f32 {
    cargo.lot(want.lot).goods.weight as f32 / cargo.lot(want.lot).bulk()
}

fn usual_density(cargo: &Cargo, wants: &[Want]) -> f32 {
    (cargo.weight_of(wants) as f32 / cargo.bulk_of(wants)).max(1e-30)
}

impl Taste {
    fn squeeze(self, cargo: &Cargo, wants: Vec<Want>, hold: Hold, tools: &mut Tools) -> Squeeze {
        let usual = usual_density(cargo, &wants);
        let mut squeeze = Squeeze::new(cargo, wants, hold.size);
        squeeze.gain = LEFT_OVER_GAIN;
        for want in &mut squeeze.wants {
            let ratio = match self {
                Self::Dense => {
                    (density(cargo, want) / usual).clamp(DENSITY_RATIOS.0, DENSITY_RATIOS.1)
                }
                Self::Large => 1.0,
                Self::ByLot => libm::powf(BY_LOT, tools.dice.share()),
            };
            want.value *= ratio * ratio;
            want.appeal = want.value;
        }
        squeeze
    }

    /// No box goes above the `ceiling` but from the floor. A dense lot may also be kept within the
    /// level that it and all denser ones would reach as a liquid.
    fn set_ceilings(
        self,
        cargo: &Cargo,
        wants: &mut [Want],
        hold: Hold,
        ceiling: i32,
        tools: &mut Tools,
    ) {
        let (usual, mut level) = (usual_density(cargo, wants), 0.0);
        let slack = LEVEL_SLACK.0 + (LEVEL_SLACK.1 - LEVEL_SLACK.0) * tools.dice.share();
        let mut densest_first = Vec::from_iter(wants.iter_mut());
        densest_first.order_by_key(|want| !density(cargo, want).to_bits());
        for want in densest_first {
            let heights = cargo.lot(want.lot).shapes(hold.size).map(|shape| shape[Z]);
            let height = heights.min().unwrap_or(1);
            want.ceiling = ceiling.max(height);
            if self == Self::Dense && density(cargo, want) > usual {
                level += cargo.bulk_of(&[*want]) / hold.size.with(Z, 1).bulk();
                let layers = (level * slack / height as f32).ceil().max(1.0) as i32;
                want.ceiling = want.ceiling.min(layers.saturating_mul(height));
            }
        }
    }
}
