//! What a driver and a loader should know of one vehicle's load.

use crate::loading::{self, Gap};
use crate::model::*;
use crate::verify::borne;

/// A longer list would not be read.
const MOST_GAPS: usize = 12;

/// Empty for a bin that is no vehicle: a carton, a pallet, or a container that grows.
#[derive(Clone, Debug, Default)]
pub struct Carriage {
    /// At departure, in the unit of weight.
    pub axle_loads: Option<[f64; 2]>,
    pub overloads: Vec<Overload>,
    /// The longest that the order of loading needs, if there is a door.
    pub reach: Option<Length>,
    pub off_centre: Option<[f64; 2]>,
    /// Along each axis: further off centre than is usual, or than the bin's own balance allows.
    pub is_unbalanced: [bool; 2],
    pub gaps: Vec<Gap>,
}

/// An axle that bears too much once a stop's boxes are out.
#[derive(Clone, Copy, Debug)]
pub struct Overload {
    pub after_stop: u32,
    pub axle: usize,
    pub load: f64,
}

impl Carriage {
    pub fn new(instance: &Instance, container: &Container, entry: Entry) -> Self {
        let (rules, fittings) = (&instance.rules, instance.rules.fittings(container.kind));
        let is_vehicle = entry.axis() == X || !fittings.is_bare();
        let off = loading::off_centre(container, rules).filter(|_| is_vehicle);
        let most = loading::USUAL_BALANCE.max(fittings.balance.unwrap_or_default());
        let axles = fittings.axles.filter(|_| rules.has_weights());
        let (axle_loads, overloads) = axles.map(|axles| on_tour(rules, container, axles)).unzip();
        let harmless = loading::harmless_gap(instance, container);
        Self {
            axle_loads,
            overloads: overloads.unwrap_or_default(),
            reach: fittings.door.map(|_| loading::longest_reach(&container.boxes)),
            off_centre: off.map(|off| off.map(approximate)),
            is_unbalanced: off.unwrap_or_default().map(|off| off > most || off < -most),
            gaps: match fittings.is_bare() {
                true => Vec::new(),
                false => loading::gaps(container, &fittings.obstacles, harmless, MOST_GAPS),
            },
        }
    }

    /// One for each axle that some stop leaves overloaded.
    pub fn notes(&self, rules: &Rules, container: &Container, number: usize) -> Vec<String> {
        let axles = rules.fittings(container.kind).axles.into_iter().flatten();
        let note = |(axle, Axle { max, .. })| {
            let over = self.overloads.iter().filter(|each| each.axle == axle);
            let most = over.clone().map(|each| each.load).reduce(f64::max)?;
            let stops = Vec::from_iter(over.map(|each| each.after_stop.to_string()));
            let noun = if stops.len() > 1 { "stops" } else { "stop" };
            Some(format!(
                "after {noun} {}, axle {} of container {number} bears as much as {}, but may bear {}; move cargo before driving on",
                stops.join(", "),
                axle + 1,
                rules.weight_unit.round_up(most),
                rules.show_weight(max)
            ))
        };
        axles.enumerate().filter_map(note).collect()
    }
}

/// The axles' loads at departure, and their overloads after each stop.
fn on_tour(rules: &Rules, container: &Container, axles: [Axle; 2]) -> ([f64; 2], Vec<Overload>) {
    let in_unit = |load: Fraction| approximate(load) / rules.weight_unit.steps() as f64;
    let stop = |placed: &Placement| rules.goods(placed.piece.item).stop;
    let mut leaving = Vec::from_iter(container.boxes.iter().filter(|each| stop(each).is_some()));
    leaving.order_by_key(|each| stop(each));
    let mut weight = rules.total_weight(container.pieces());
    let mut moment = rules.double_moment(container, X);
    let (at_departure, mut overloads) = (borne(axles, weight, moment).map(in_unit), Vec::new());
    for together in leaving.chunk_by(|a, b| stop(a) == stop(b)) {
        for placed in together {
            let own = rules.weight(&placed.piece);
            weight -= own;
            moment -= i128::from(own) * i128::from(placed.at[X] + placed.end(X));
        }
        let after_stop = stop(together[0]).unwrap_or_default();
        for (axle, load) in borne(axles, weight, moment).into_iter().enumerate() {
            if load > fraction(axles[axle].max, 1) {
                overloads.push(Overload { after_stop, axle, load: in_unit(load) });
            }
        }
    }
    (at_departure, overloads)
}
