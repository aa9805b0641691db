//! Pieces that stand side by side on one level.

use super::Pair;
use crate::model::*;
use crate::trace::{Class, Figure, Patch, Plan, Trace};

/// A drawing of a layer from above leaves out what lies beyond this many pieces.
const MOST_DRAWN: usize = 400;

/// Pieces whose bases do not overlap.
#[derive(Clone, Debug, Default)]
pub struct Layer {
    /// That of its tallest piece.
    pub height: Length,
    pub spots: Vec<(Piece, Pair)>,
}

impl FromIterator<(Piece, Pair)> for Layer {
    fn from_iter<I: IntoIterator<Item = (Piece, Pair)>>(spots: I) -> Self {
        let spots: Vec<_> = spots.into_iter().collect();
        Self { height: longest_side(spots.iter().map(|(piece, _)| piece), Z), spots }
    }
}

impl Layer {
    pub fn pieces(&self) -> impl Iterator<Item = &Piece> {
        self.spots.iter().map(|(piece, _)| piece)
    }

    /// The share of a bin's base that it covers, in whole per cent.
    pub fn cover(&self, bin: Size) -> i128 {
        100 * self.pieces().map(|piece| base_area(piece.size)).sum::<i128>() / base_area(bin)
    }

    /// Puts it into a container, with its floor at `level`.
    pub fn put(&self, container: &mut Container, level: Length, trace: &mut Trace) {
        for &(piece, [x, y]) in &self.spots {
            trace.put(container, piece, [x, y, level]);
        }
    }

    /// Shows it from above, beside the scene.
    pub fn draw(&self, bin: Size, class: Option<Class>, trace: &mut Trace) {
        let share = |pair: Pair| [X, Y].map(|axis| pair[axis] as f64 / bin[axis] as f64);
        let patch = |&(piece, at): &(Piece, Pair)| Patch {
            at: share(at),
            size: share([piece.size[X], piece.size[Y]]),
            class: class.map(|class| class.key),
        };
        trace.figure("This layer, seen flat", || {
            let label = format!("{} % covered", self.cover(bin));
            let patches = self.spots.iter().take(MOST_DRAWN).map(patch).collect();
            Figure::Plans {
                aspect: bin[X] as f64 / bin[Y] as f64,
                plans: vec![Plan { label, patches }],
            }
        });
    }
}

/// Puts layers on top of each other. `tell` takes the step for each, given its place in the loop.
pub fn put_on_each_other<'a>(
    layers: impl ExactSizeIterator<Item = &'a Layer>,
    strip: &mut Container,
    trace: &mut Trace,
    tell: impl Fn((usize, usize), &Layer, &mut Trace),
) {
    let (count, mut level) = (layers.len(), 0);
    for (index, layer) in layers.enumerate() {
        tell((index, count), layer, trace);
        layer.put(strip, level, trace);
        level += layer.height;
    }
}

pub fn stacked_height<'a>(layers: impl IntoIterator<Item = &'a Layer>) -> Length {
    layers.into_iter().map(|layer| layer.height).sum()
}
