//! What an algorithm is given, and what it gives back.

use crate::bounds::Bound;
use crate::clock::Stopwatch;
use crate::model::{Axis, Container, Entry, Packing, Piece, Rules, Size, Volume};
use crate::monitor::Monitor;
use crate::options::Options;
use crate::trace::Trace;

/// Gives an answer, and records how it came about.
pub type Telling<'a> = &'a dyn Fn(&mut Trace) -> Outcome;

/// An instance made ready for an algorithm. A strip's axes are swapped so that it is open along z.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    /// Each in an allowed turn that fits, and still free to take its other turns.
    pub pieces: &'a [Piece],
    /// A side that the problem leaves free is the longest that any piece can have along it.
    pub bin: Size,
    /// The axis along which gravity acts, after any swap.
    pub up: Axis,
    /// How a container of each kind of bin is loaded, the user's way up.
    pub entries: &'a [Entry],
    /// What the search must honour beyond geometry; None if nothing, and for every other algorithm.
    /// Its `bins` are never empty, are swapped like `bin`, and each has its weight limit and, for
    /// `fill`, its count; a single kind costs 1. Every piece fits one of them, though perhaps not `bin`, the first.
    pub rules: Option<&'a Rules>,
    /// As `rules`, whether they bind or not, for closed bins with a real load: one that has weights,
    /// a unit or any rule. The search spends what time is left on how such a load is stowed.
    pub real_load: Option<&'a Rules>,
    /// Lets the search leave out the boxes for which the stock of bins is too small.
    pub shortage: Option<&'a Shortage>,
    /// Boxes that stay where they are, each with the id of one of the `pieces`. Only for bins and
    /// `fill`, and then there are `rules`. The packing begins with these containers, in this order.
    pub kept: &'a [Container],
    /// For `fill`, an upper bound.
    pub bound: &'a Bound,
    pub options: &'a Options,
    pub monitor: &'a dyn Monitor,
    /// Started when the run began.
    pub stopwatch: Stopwatch,
    /// Verifies an answer that may yet be beaten and shows it to the monitor, if that wants it.
    pub preview: Option<&'a dyn Fn(Telling)>,
}

/// The terms on which boxes may stay behind.
pub struct Shortage {
    /// As [`Task::rules`], with every box worth its volume.
    pub rules: Rules,
    /// The stock takes no more of the boxes' volume than this.
    pub most: Volume,
}

impl Task<'_> {
    /// The pieces, for an algorithm that does not turn them.
    pub fn fixed_pieces(&self) -> Vec<Piece> {
        self.pieces.iter().map(|piece| piece.fixed()).collect()
    }

    /// The Q of the user's epsilon 1/Q.
    pub fn epsilon_denominator(&self) -> Option<u32> {
        self.options.epsilon.map(|epsilon| epsilon.denominator())
    }
}

/// An algorithm's answer. Empty bins are dropped and free sides trimmed afterwards. For the
/// any-axis problem the container must keep the bin's side along two axes.
pub struct Outcome {
    pub packing: Packing,
    /// A lower bound that the run proved along the way.
    pub proven: Option<Bound>,
}

impl From<Packing> for Outcome {
    fn from(packing: Packing) -> Self {
        Self { packing, proven: None }
    }
}
