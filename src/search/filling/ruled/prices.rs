//! What a box is worth where all must be packed: the share of a container that it uses up.

use crate::model::*;
use crate::search::kernel::{Cargo, Hold, Tools, Want};
use crate::search::tuning::beam::BLUR;
use crate::search::tuning::company::CHOOSY;
use crate::search::tuning::prices::{FLOOR_FIRST, MOST_HEAVINESS, ROOF, USUAL_FILL};

/// Counts volume, weight and floor area, each as far as it is scarce.
pub fn priced(cargo: &Cargo, mut wants: Vec<Want>, hold: Hold) -> Vec<Want> {
    let shares = |want: &Want| {
        let lot = cargo.lot(want.lot);
        let bases = lot.shapes(hold.size).map(|shape| shape.with(Z, 1).bulk());
        let floor = hold.size.with(Z, 1).bulk();
        let area = bases.fold(floor, f32::min) / floor;
        let [roof, ground] = [!lot.goods.is_stackable, lot.goods.is_on_floor]
            .map(|takes| if takes { area } else { 0.0 });
        [
            lot.bulk() / hold.size.bulk(),
            lot.goods.weight as f32 / hold.max_weight.max(1) as f32,
            roof,
            ground,
        ]
    };
    let needed = |n: usize| wants.iter().map(|w| shares(w)[n] * w.count as f32).sum::<f32>();
    let scarcity = |n: usize| needed(n) * USUAL_FILL / needed(0);
    let (heaviness, roof_price) = (scarcity(1).min(MOST_HEAVINESS), ROOF * scarcity(2).min(1.0));
    let floor_price = ROOF * scarcity(3).min(1.0);
    let price = 1.0 - 1.0 / (1.0 + (heaviness * heaviness) * (heaviness * heaviness));
    for want in &mut wants {
        let [bulk, weight, roof, ground] = shares(want);
        want.appeal = bulk + roof_price * roof + floor_price * ground;
        want.value = (1.0 - price) * want.appeal + price * weight;
        // The other boxes can go anywhere, so they should fill what these leave.
        if cargo.lot(want.lot).goods.limits_company() {
            (want.value, want.appeal) = (want.value * CHOOSY, want.appeal * CHOOSY);
        }
    }
    floor_first(cargo, &mut wants);
    wants
}

/// Boxes that must stand on the floor get the first choice of it.
pub fn floor_first(cargo: &Cargo, wants: &mut [Want]) {
    for want in wants.iter_mut().filter(|want| cargo.lot(want.lot).goods.is_on_floor) {
        want.appeal *= FLOOR_FIRST;
    }
}

/// With their appeal changed a little by chance, so that no two turns or threads build the same.
pub fn blurred(wants: &[Want], tools: &mut Tools) -> Vec<Want> {
    let blur =
        |want: &Want| Want { appeal: want.appeal * (1.0 + BLUR * tools.dice.share()), ..*want };
    wants.iter().map(blur).collect()
}
