use super::constants::Constants;
use super::number::{Number, numbers};
use super::steps::steps;
use crate::bounds::reasons::in_plain_words;
use crate::loading::Gap;
use crate::model::*;
use crate::solve::{Misfit, Overload};
use crate::trace::{Claim, Kind, Relation, Verdict};
use crate::{LeftOut, OpenAxis, Solution};
use serde::Serialize;

pub const FORMAT: u32 = 1;

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Result", optional_fields))]
pub struct WireResult<'a> {
    format: u32,
    problem: Problem,
    algorithm: &'a str,
    /// Only for a strip.
    #[serde(skip_serializing_if = "Option::is_none")]
    axis: Option<OpenAxis>,
    /// Only if the algorithm has any. They can be passed as options again.
    #[serde(skip_serializing_if = "Option::is_none")]
    constants: Option<Constants>,
    /// What is left of the algorithm's published ratio at those constants, unless all of it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    proven: Option<String>,
    /// Bins or their cost, length, stretch, volume or value.
    objective: Number,
    /// The objective is a cost, and not a number of bins.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    priced: bool,
    /// Not for `fill`, which has the upper bound.
    #[serde(skip_serializing_if = "Option::is_none")]
    lower_bound: Option<Number>,
    /// Words that follow "by".
    #[serde(skip_serializing_if = "Option::is_none")]
    lower_bound_reason: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    upper_bound: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    upper_bound_reason: Option<&'a str>,
    /// Why no result is better than the bound, as a plain sentence.
    bound_in_words: &'a str,
    optimal: bool,
    /// Boxes are left out, and no bound shows that they must be.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    may_take_more: bool,
    packed_volume: Number,
    /// The size of the unit of length, if the instance names it.
    #[serde(skip_serializing_if = "Option::is_none")]
    metres: Option<Number>,
    /// Only if the options have one.
    #[serde(skip_serializing_if = "Option::is_none")]
    witness: Option<WireWitness>,
    /// Only if there is something to say, such as that a size was rounded.
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    notes: &'a [String],
    /// With `fill` or `leaveOut`.
    #[serde(skip_serializing_if = "Option::is_none")]
    left_out: Option<&'a [LeftOut]>,
    /// Why those that fit no bin do not.
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    misfits: &'a [Misfit],
    containers: Vec<WireContainer>,
    phases: Vec<WirePhase<'a>>,
    claims: Vec<WireClaim<'a>>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Container", optional_fields))]
struct WireContainer {
    size: [Number; 3],
    /// An index into the instance's `bins`; 0 if it has one bin.
    bin: usize,
    /// Of its contents, if the items have weights.
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    centre_of_mass: Option<[Number; 3]>,
    /// Of a vehicle: from the middle to the centre of mass, as shares of the length and the width.
    #[serde(skip_serializing_if = "Option::is_none")]
    off_centre: Option<[Number; 2]>,
    /// That is more than 5 %, and more than the bin's `balance`.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    unbalanced: bool,
    /// What the cargo puts on each axle at departure.
    #[serde(skip_serializing_if = "Option::is_none")]
    axle_loads: Option<[Number; 2]>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    overloads: Vec<WireOverload>,
    /// With a door: the longest that the order of loading needs.
    #[serde(skip_serializing_if = "Option::is_none")]
    reach: Option<Number>,
    /// Those to brace, the largest face first; at most twelve.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    gaps: Vec<WireGap>,
    /// Where it is loaded from; the end is the far one along x.
    #[cfg_attr(feature = "typescript", ts(type = r#""end" | "above""#))]
    entry: &'static str,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "typescript", ts(optional, as = "Option<_>"))]
    pallet: bool,
    /// How many of the boxes go in at each step of the loading plan.
    steps: Vec<usize>,
    /// In loading order.
    boxes: Vec<WireBox>,
}

/// An axle that bears too much once a stop's boxes are out.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Overload"))]
struct WireOverload {
    after_stop: u32,
    /// An index into the bin's `axles`.
    axle: usize,
    load: Number,
}

/// Empty room into which boxes could slide.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Gap"))]
struct WireGap {
    at: [Number; 3],
    size: [Number; 3],
    #[cfg_attr(feature = "typescript", ts(type = r#""x" | "y""#))]
    along: &'static str,
    /// It begins above the floor.
    raised: bool,
}

impl WireContainer {
    fn new(solution: &Solution, index: usize) -> Self {
        let Solution { unit, ref manifest, .. } = *solution;
        let (container, carriage) = (&solution.packing[index], &manifest.carriages[index]);
        let entry = manifest.entry(container);
        let laden = manifest.laden.get(index);
        let placed = |placed: &Placement| WireBox {
            item: placed.piece.item,
            at: numbers(unit, placed.at),
            size: numbers(unit, placed.piece.size),
        };
        let overload = |&Overload { after_stop, axle, load }: &Overload| WireOverload {
            after_stop,
            axle,
            load: Number(load),
        };
        let gap = |gap: &Gap| WireGap {
            at: numbers(unit, gap.low),
            size: numbers(unit, gap.size()),
            along: AXIS_NAMES[gap.along],
            raised: gap.low[Z] > 0,
        };
        Self {
            size: numbers(unit, container.size),
            bin: container.kind,
            weight: laden.map(|laden| Number(laden.weight)),
            centre_of_mass: laden.and_then(|laden| Some(laden.centre_of_mass?.map(Number))),
            off_centre: carriage.off_centre.map(|off| off.map(Number)),
            unbalanced: carriage.is_unbalanced.contains(&true),
            axle_loads: carriage.axle_loads.map(|loads| loads.map(Number)),
            overloads: carriage.overloads.iter().map(overload).collect(),
            reach: carriage.reach.map(|reach| Number(unit.number(reach))),
            gaps: carriage.gaps.iter().map(gap).collect(),
            entry: if entry == Entry::End { "end" } else { "above" },
            pallet: entry == Entry::Pallet,
            steps: steps(container, entry),
            boxes: container.boxes.iter().map(placed).collect(),
        }
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "PlacedBox"))]
struct WireBox {
    /// An index into the instance's `items`.
    item: u32,
    /// The corner nearest the origin.
    at: [Number; 3],
    /// As placed, after any turn.
    size: [Number; 3],
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Witness"))]
pub struct WireWitness {
    objective: Number,
    /// Only where that is proven.
    optimal: bool,
}

impl WireWitness {
    pub fn of(solution: &Solution) -> Option<Self> {
        solution.record.witness.map(|witness| Self {
            objective: Number(solution.in_unit(witness.objective)),
            optimal: witness.is_optimal(),
        })
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "PhaseTitle"))]
struct WirePhase<'a> {
    title: &'a str,
    paper: &'a str,
}

/// A statement of the paper, evaluated on this instance.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Claim", optional_fields))]
pub struct WireClaim<'a> {
    id: &'a str,
    /// True for every input; true at the paper's constants, and checked here; or an assumption.
    kind: Kind,
    /// It is about an empty set, so it holds with nothing to check.
    empty: bool,
    left: Number,
    relation: Relation,
    right: Number,
    holds: bool,
    /// Only on a claim about the optimum: `established` if it holds with a lower bound for that,
    /// `refuted` if it fails with the witness or the result for it.
    #[serde(skip_serializing_if = "Option::is_none")]
    optimum: Option<Verdict>,
}

impl<'a> WireClaim<'a> {
    pub fn new(claim: &'a Claim, solution: &Solution) -> Self {
        let [left, right] = [claim.left.1, claim.right.1].map(|side| Number(approximate(side)));
        let Claim { ref id, kind, is_empty: empty, relation, .. } = *claim;
        let (holds, optimum) = (claim.holds(), solution.verdict_on(claim));
        Self { id, kind, empty, left, relation, right, holds, optimum }
    }
}

impl<'a> WireResult<'a> {
    pub fn new(solution: &'a Solution) -> Self {
        let Solution { algorithm, unit, record, manifest, .. } = solution;
        let (upper_bound, reason) = (solution.upper_bound(), solution.bound.reason);
        let packed = solution.packing.iter().map(Container::packed_volume).sum();
        let phases = record.phases.iter();
        Self {
            format: FORMAT,
            problem: algorithm.problem,
            algorithm: algorithm.id,
            axis: (algorithm.problem == Problem::Strip).then_some(solution.options.axis),
            constants: Constants::of(solution),
            proven: solution.proven(),
            objective: Number(solution.objective()),
            priced: manifest.is_priced,
            lower_bound: upper_bound.is_none().then(|| Number(solution.lower_bound())),
            lower_bound_reason: upper_bound.is_none().then_some(reason),
            upper_bound: upper_bound.map(Number),
            upper_bound_reason: upper_bound.map(|_| reason),
            bound_in_words: in_plain_words(reason),
            optimal: solution.is_optimal(),
            may_take_more: solution.may_take_more,
            packed_volume: Number(approximate(unit.volume(packed))),
            metres: manifest.unit_name.and_then(microns_in).map(|size| Number(size as f64 / 1e6)),
            witness: WireWitness::of(solution),
            notes: &manifest.notes,
            left_out: manifest.left_out.as_deref(),
            misfits: &manifest.misfits,
            containers: (0..solution.packing.len())
                .map(|index| WireContainer::new(solution, index))
                .collect(),
            phases: phases
                .map(|each| WirePhase { title: &each.title, paper: each.paper })
                .collect(),
            claims: record
                .claims
                .iter()
                .map(|stated| WireClaim::new(&stated.claim, solution))
                .collect(),
        }
    }
}

impl Solution {
    /// Writes the result as JSON.
    pub fn to_json(&self) -> String {
        serde_json::to_string(&WireResult::new(self)).unwrap_or_default()
    }
}
