//! Loads top-heavy containers again, with their dense boxes first and under a ceiling.

use super::loader::Loader;
use super::order::unload;
use super::squeeze::Squeeze;
use crate::model::*;
use crate::search::kernel::{Cargo, Dealer, Hold, Tools, Want};
use crate::search::rules::Rulebook;
use crate::search::tuning::ballast::*;

/// Each container keeps its boxes. The most top-heavy get their turn first.
pub fn put_heavy_low(packing: &mut Packing, bins: &[BinKind], rules: &Rules) {
    if !rules.forbids_floating() {
        return;
    }
    let gains = packing.iter().map(|container| most_gain(container, rules));
    let mut top_heavy = Vec::from_iter(gains.enumerate().filter(|each| each.1 >= WORTH_A_TRY));
    top_heavy.order_by(|a, b| b.1.total_cmp(&a.1));
    let tools = &mut Tools::new(0, &|work| work > MOST_WORK);
    for (index, _) in top_heavy {
        if !tools.must_stop() {
            let hold = Hold::of(&bins[packing[index].kind]);
            steady(&mut packing[index], hold, rules, tools);
        }
    }
}

fn steady(container: &mut Container, hold: Hold, rules: &Rules, tools: &mut Tools) {
    let mut pieces = Vec::from_iter(container.pieces().copied());
    pieces.order_by_key(|piece| piece.id);
    let (cargo, order) = Cargo::under(rules, &pieces);
    let (rulebook, axis) = (&Rulebook::new(rules, &cargo), hold.axis);
    let loader = Loader { cargo: &cargo, rulebook };
    let reach = container.filled(axis) as f64;
    let mut squeeze = Squeeze::new(&cargo, cargo.wants(), hold.size);
    favour_the_dense(&cargo, &mut squeeze.wants);
    for (slack, growth, width) in TRIES {
        if tools.must_stop() || most_gain(container, rules) < WORTH_A_TRY {
            break;
        }
        if growth > SLIGHTLY && height_of_weight(container, rules) <= 0.5 {
            continue;
        }
        let hold = hold.cut_to(((reach * growth) as i32).min(hold.size[axis]));
        set_ceilings(&cargo, &mut squeeze.wants, hold, slack);
        if let Some(load) = squeeze.all_into(loader, hold, width, tools) {
            let boxes = unload(&load, hold, rulebook, &mut Dealer::new(&cargo, &pieces, &order));
            let other = Container { boxes, shown_as: None, ..*container };
            tools.spend(100 * pieces.len());
            if unsteadiness(&other, rules) < unsteadiness(container, rules) {
                *container = other;
            }
        }
    }
}

fn density(cargo: &Cargo, want: &Want) -> f32 {
    cargo.lot(want.lot).goods.weight as f32 / cargo.lot(want.lot).bulk()
}

fn usual_density(cargo: &Cargo, wants: &[Want]) -> f32 {
    let weight = |want: &Want| cargo.lot(want.lot).goods.weight as f32 * want.count as f32;
    wants.iter().map(weight).sum::<f32>() / cargo.bulk_of(wants)
}

fn favour_the_dense(cargo: &Cargo, wants: &mut [Want]) {
    let usual = usual_density(cargo, wants);
    for want in wants {
        let ratio = (density(cargo, want) / usual).clamp(DENSITY_RATIOS.0, DENSITY_RATIOS.1);
        want.value *= ratio * ratio;
        want.appeal = want.value;
    }
}

/// A dense lot stays within the level that it and all denser ones would reach as a liquid.
fn set_ceilings(cargo: &Cargo, wants: &mut [Want], hold: Hold, slack: f64) {
    let usual = usual_density(cargo, wants);
    let mut dense = Vec::from_iter(wants.iter_mut().filter(|want| density(cargo, want) > usual));
    dense.order_by(|a, b| density(cargo, b).total_cmp(&density(cargo, a)));
    let mut level = 0.0;
    for want in dense {
        level += f64::from(cargo.bulk_of(&[*want]) / hold.size.with(Z, 1).bulk());
        let heights = cargo.lot(want.lot).shapes(hold.size).map(|shape| shape[Z]);
        let height = f64::from(heights.min().unwrap_or(1));
        want.ceiling = ((level * slack / height).ceil() * height) as i32;
    }
}

/// None if the boxes weigh nothing.
fn centre_of_mass(container: &Container, rules: &Rules) -> Option<[f64; 3]> {
    let weight = rules.total_weight(container.pieces());
    let centre = |axis| rules.double_moment(container, axis) as f64 / (2.0 * weight as f64);
    (weight > 0).then(|| AXES.map(centre))
}

/// How high the centre of mass is, and how far it strays from the middle.
fn unsteadiness(container: &Container, rules: &Rules) -> f64 {
    let centre = centre_of_mass(container, rules).unwrap_or_default();
    let [x, y, z] = AXES.map(|axis| centre[axis] / container.size[axis] as f64);
    let astray = |share: f64| ((share - 0.5).abs() - NEAR_THE_MIDDLE).max(0.0);
    z + astray(x) + astray(y)
}

/// The centre of mass as a share of the load's height: a half if all boxes are equally dense.
fn height_of_weight(container: &Container, rules: &Rules) -> f64 {
    let lift = |b: &Placement| volume(b.piece.size) as f64 * (b.at[Z] + b.end(Z)) as f64;
    let height = container.boxes.iter().map(lift).sum::<f64>() / container.packed_volume() as f64;
    centre_of_mass(container, rules).map_or(0.0, |centre| centre[Z] / height)
}

/// How far the centre of mass would sink, as a share of the load's height, if the weight could
/// flow through the room that the boxes take, the densest to the bottom.
fn most_gain(container: &Container, rules: &Rules) -> f64 {
    let run = |same: &[Placement]| {
        let (piece, count) = (same[0].piece, same.len() as f64);
        (count * rules.weight(&piece) as f64, count * volume(piece.size) as f64)
    };
    let mut runs =
        Vec::from_iter(container.boxes.chunk_by(|a, b| a.piece.item == b.piece.item).map(run));
    runs.order_by(|a, b| (b.0 / b.1).total_cmp(&(a.0 / a.1)));
    let (mut moment, mut weight, mut bulk) = (0.0, 0.0, 0.0);
    for run in runs {
        moment += run.0 * (bulk + run.1 / 2.0);
        (weight, bulk) = (weight + run.0, bulk + run.1);
    }
    if weight > 0.0 { height_of_weight(container, rules) - moment / weight / bulk } else { 0.0 }
}
