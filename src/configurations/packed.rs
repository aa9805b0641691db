//! The LP's advice, carried through to a packing of every piece.

use super::Job;
use super::advice::Advice;
use super::kinds::Sorted;
use super::shapes::Shape;
use super::spare::SpareRoom;
use super::storeys::{self, Storey};
use crate::blocks::layers;
use crate::model::*;
use std::cmp::Reverse;

/// How often the leftovers of leftovers get an LP of their own.
const MOST_ROUNDS: u32 = 6;
const WORK_FOR_A_PIECE: u64 = 3;

/// Where the pieces went that no container took.
#[derive(Default)]
pub(super) struct Extras {
    /// In room that the storeys left empty.
    pub tucked: Vec<Placement>,
    /// Above everything before them.
    pub on_top: Vec<Placement>,
    /// The height of the strip after that.
    pub top: Length,
}

impl Extras {
    pub fn placements(&self) -> impl Iterator<Item = &Placement> + Clone {
        self.tucked.iter().chain(&self.on_top)
    }

    pub fn pieces(&self) -> impl Iterator<Item = &Piece> + Clone {
        self.placements().map(|placed| &placed.piece)
    }
}

/// A finished job.
pub struct Packed {
    pub(super) sorted: Sorted,
    pub(super) advice: Advice,
    pub(super) storeys: Vec<Storey>,
    /// The level at which the last storey ends.
    pub(super) roof: Length,
    pub(super) left_over: Extras,
    pub(super) intermediate: Extras,
    work: u64,
}

impl Packed {
    pub(super) fn new(job: &Job, sorted: Sorted, advice: Advice) -> Self {
        if job.round == 0 {
            job.monitor.progress("Filling the containers", 0.0);
        }
        let built = storeys::raise(job, &sorted, &advice.kinds, &advice.program);
        let mut spare = SpareRoom::new(job, &advice.program, &built);
        let mut rest = built.left_over;
        let mut between: Vec<Piece> = sorted.of_shape(Shape::Intermediate).copied().collect();
        let tucked = [spare.take(&mut rest), spare.take(&mut between)];

        let mut work = advice.work + WORK_FOR_A_PIECE * job.pieces.len() as u64;
        let mut left_over = in_layers(job, &rest, built.top);
        if job.round < MOST_ROUNDS && rest.len() > 1 && rest.len() < job.pieces.len() {
            let (floor, round) = (built.top, job.round + 1);
            let again =
                Job { pieces: &rest, floor, round, galleries: &[], values: None, ..*job }.pack();
            work += again.work;
            if again.height() < left_over.top {
                (left_over.on_top, left_over.top) = (again.placements(), again.height());
            }
        }
        let mut intermediate = in_layers(job, &between, left_over.top);
        [left_over.tucked, intermediate.tucked] = tucked;
        Self {
            sorted,
            advice,
            storeys: built.storeys,
            roof: built.top,
            left_over,
            intermediate,
            work,
        }
    }

    /// Roughly what it cost, in the search's units of effort.
    pub fn work(&self) -> u64 {
        self.work
    }

    /// The level that everything lies below.
    pub fn height(&self) -> Length {
        self.intermediate.top
    }

    pub fn placements(&self) -> Vec<Placement> {
        let stacks = self.storeys.iter().flat_map(|storey| &storey.stacks);
        let placed =
            |&(rank, at): &(u32, Point)| Placement { piece: self.sorted.pieces[rank as usize], at };
        let extras = self.left_over.placements().chain(self.intermediate.placements());
        stacks.flat_map(|stack| &stack.boxes).map(placed).chain(extras.copied()).collect()
    }
}

/// Theorem 6's layers, tallest first, from `level` up.
fn in_layers(job: &Job, pieces: &[Piece], level: Length) -> Extras {
    let mut layers = layers::plan(pieces, job.base);
    layers.sort_by_key(|layer| Reverse(layer.height));
    let mut extras = Extras { top: level, ..Extras::default() };
    for layer in layers {
        let [start, end] = job.heights.seat(extras.top, layer.height);
        let placed =
            layer.spots.iter().map(|&(piece, [x, y])| Placement { piece, at: [x, y, start] });
        extras.on_top.extend(placed);
        extras.top = end;
    }
    extras
}
