//! The construction for one guess of the optimal box, out of sight.

use super::join;
use super::rungs::Rungs;
use crate::blocks::layer::stacked_height;
use crate::blocks::layers;
use crate::configurations::{Gallery, Job, Packed};
use crate::model::*;
use crate::task::Task;
use crate::theorems::bands::Band;
use crate::theorems::classes::Classes;
use crate::trace::Trace;
use crate::{bounds, search};

/// In the paper's order: flat, narrow, shallow.
pub const THIN_AXES: [Axis; 3] = [Z, X, Y];

/// Many guesses search, and a looser guess is never far away, so each gets little.
const EFFORT_FOR_A_GUESS: u64 = 10 * search::MILLISECOND;
/// Roughly what it takes to classify a piece, and to bound and place a large one.
const WORK_FOR_A_PIECE: u64 = 1;
const WORK_FOR_A_LARGE_PIECE: u64 = 50;

pub struct Attempt {
    pub guess: Size,
    /// The guess, enlarged by 1 + ε.
    pub room: Size,
    pub band: Band,
    pub classes: Classes,
    pub large: Container,
    /// By axis, each with that axis swapped to be the height.
    pub thin: [Thin; 3],
    pub slabs: [Container; 3],
    /// That of the joined box.
    pub volume: f64,
}

/// A thin class, packed by configurations.
pub struct Thin {
    pub pieces: Vec<Piece>,
    base: Size,
    pub packed: Packed,
}

impl Thin {
    pub fn job(&self) -> Job<'_> {
        Job::new(&self.pieces, self.base)
    }
}

impl Attempt {
    /// Adds what it cost to `work`, in the search's units of effort. The error says why it failed.
    pub fn new(
        pieces: &[Piece],
        guess: Size,
        task: &Task,
        work: &mut u64,
    ) -> Result<Self, &'static str> {
        let room = guess.map(|side| Rungs::of(task).enlarged(side));
        let band = Band::choose(pieces, guess, task.options.band);
        let classes = Classes::split(pieces, guess, band);
        *work += WORK_FOR_A_PIECE * pieces.len() as u64
            + WORK_FOR_A_LARGE_PIECE * (classes.large.len() as u64 + 1);
        if bounds::least_bins(&classes.large, room) > 1 {
            return Err("the large boxes cannot fit");
        }
        let effort = task.options.effort.unwrap_or(EFFORT_FOR_A_GUESS);
        let mut bins = search::fit_into_bins(&classes.large, room, 1, effort, task.options.seed);
        if bins.len() > 1 {
            *work += EFFORT_FOR_A_GUESS;
            return Err("the search cannot fit the large boxes");
        }
        let large = bins.pop().unwrap_or(Container::new(room));

        let thin = AXES.map(|axis| {
            let swap = Swap::with_height(axis);
            let (pieces, base) = (swap.pieces(&classes.thin[axis]), swap.apply(room));
            let is_around_large = axis == Z && !pieces.is_empty();
            let galleries = if is_around_large { Gallery::around(&large) } else { Vec::new() };
            let floor = if axis == Z { large.filled(Z) } else { 0 };
            let values = task.epsilon_denominator();
            let packed =
                Job { galleries: &galleries, floor, values, ..Job::new(&pieces, base) }.pack();
            *work += packed.work();
            Thin { pieces, base, packed }
        });
        let slabs = AXES.map(|axis| {
            let swap = Swap::with_height(axis);
            in_layers(&swap.pieces(&classes.in_band[axis]), swap.apply(room))
        });

        let part = |axis: Axis| {
            let mut boxes = thin[axis].packed.placements();
            boxes.extend(large.boxes.iter().filter(|_| axis == Z));
            Swap::with_height(axis).apply(Container { boxes, ..Container::new(room) }.extent())
        };
        let slab = |axis: Axis| Swap::with_height(axis).apply(slabs[axis].extent());
        let volume = join::least_volume(&[THIN_AXES.map(part), THIN_AXES.map(slab)].concat());
        Ok(Self { guess, room, band, classes, large, thin, slabs, volume })
    }

    /// Whether Proposition 30 held for every thin class.
    pub fn stays_within_room(&self) -> bool {
        AXES.into_iter().all(|axis| self.thin[axis].packed.height() <= self.room[axis])
    }
}

/// Theorem 6.
fn in_layers(pieces: &[Piece], base: Size) -> Container {
    let layers = layers::plan(pieces, base);
    let (mut slab, mut level) = (Container::new(with_side(base, Z, stacked_height(&layers))), 0);
    for layer in layers {
        layer.put(&mut slab, level, &mut Trace::silent());
        level += layer.height;
    }
    slab
}
