//! The pieces that can lie flat, in groups small enough for Theorem 6 to fit each into one bin.

use crate::blocks::layer::stacked_height;
use crate::blocks::layers;
use crate::blocks::rack::Rack;
use crate::model::*;
use crate::search;
use crate::task::Task;
use crate::trace::{Claim, Class, Relation, Role, Trace, counted};
use std::cell::OnceCell;
use std::cmp::Reverse;
use std::ops::Range;

const LARGE: Class = Class {
    key: "large",
    label: "Large",
    symbol: "L",
    reason: "No allowed turn makes it as low as μ.",
    colour: 0,
};
const FLAT: Class = Class {
    key: "flat",
    label: "Flat",
    symbol: "S",
    reason: "It can lie with a height of at most μ.",
    colour: 1,
};

/// An instance split at one threshold μ.
pub struct Grouping<'a> {
    task: &'a Task<'a>,
    /// 1/μ.
    pub parts: Length,
    pub bin: Size,
    /// In the turns that they came in.
    pub large: Vec<Piece>,
    /// Laid flat, tallest first.
    flat: Vec<Piece>,
    groups: Vec<Range<usize>>,
    first_guess: usize,
    large_bins: OnceCell<Packing>,
}

/// A piece in its lowest turn that fits.
pub fn laid_flat(piece: Piece, bin: Size) -> Piece {
    let lowest = piece.sizes().filter(|&size| fits(size, bin)).min_by_key(|size| size[Z]);
    piece.turned(lowest.unwrap_or(piece.size))
}

impl<'a> Grouping<'a> {
    pub fn new(task: &'a Task<'a>, parts: Length, first_guess: usize) -> Self {
        let bin = task.bin;
        let (mut flat, large): (Vec<Piece>, Vec<Piece>) =
            task.pieces.iter().partition(|&&piece| laid_flat(piece, bin).size[Z] <= bin[Z] / parts);
        flat.iter_mut().for_each(|piece| *piece = laid_flat(*piece, bin));
        flat.sort_by_key(|piece| Reverse(piece.size[Z]));

        let most = volume(bin) / 4 - 2 * volume(bin) / i128::from(parts) - 1;
        let (mut groups, mut held) = (Vec::<Range<usize>>::new(), 0);
        for (index, piece) in flat.iter().enumerate() {
            held += piece.volume();
            match groups.last_mut() {
                Some(group) if held <= most => group.end += 1,
                _ => {
                    groups.push(index..index + 1);
                    held = piece.volume();
                }
            }
        }
        Self { task, parts, bin, large, flat, groups, first_guess, large_bins: OnceCell::new() }
    }

    /// Whether 4k groups take every flat piece.
    pub fn takes_all(&self, k: usize) -> bool {
        self.groups.len() <= 4 * k
    }

    /// The stand-in for trying every position and turn of the large pieces.
    pub fn large_bins(&self) -> &Packing {
        self.large_bins.get_or_init(|| {
            let options = self.task.options;
            let effort = options.effort.unwrap_or(crate::theorems::SEARCH_EFFORT);
            search::fit_into_bins(&self.large, self.bin, self.first_guess, effort, options.seed)
        })
    }

    pub fn show_laying_flat(&self, trace: &mut Trace) {
        trace.phase("lay-flat", "Lay the thin boxes flat", "Theorem 3");
        trace.step("large", || {
            format!(
                "Too thick to lie as low as μ = 1/{}: {}.",
                self.parts,
                counted(self.large.len(), "box")
            )
        });
        trace.classify(LARGE, &self.large);
        trace.classify(FLAT, &self.flat);
        trace.step("turn", || {
            format!(
                "Each of the others turns so that its shortest side is upright: {}.",
                counted(self.flat.len(), "box")
            )
        });
        trace.set_aside(&self.flat);
    }

    /// Packs at most so many groups, a bin each. Gives their bins, and the flat pieces left.
    pub fn pack_up_to(&self, most: usize, trace: &mut Trace) -> (Packing, &[Piece]) {
        trace.phase("groups", "Pack a group into each bin", "Theorem 6");
        let groups = &self.groups[..most.min(self.groups.len())];
        if groups.is_empty() {
            trace.step("none", || "No box is flat, so there are no groups.".into());
        }
        let (mut bins, mut highest, mut heaviest) = (Vec::new(), 0, 0);
        for (index, group) in groups.iter().map(|range| &self.flat[range.clone()]).enumerate() {
            let layers = layers::plan(group, self.bin);
            trace.step_in_loop((index, groups.len()), "group", || {
                format!(
                    "Group {} has {}, in {}.",
                    index + 1,
                    counted(group.len(), "box"),
                    counted(layers.len(), "layer")
                )
            });
            bins.push(trace.open(self.bin, Role::Bin, || format!("Group {}", index + 1)));
            let first = bins.len() - 1;
            let mut rack = Rack::new(&mut bins, first, self.bin, self.bin[Z]);
            layers.iter().for_each(|layer| rack.put(layer, trace));
            (highest, heaviest) =
                (highest.max(stacked_height(&layers)), heaviest.max(total_volume(group)));
        }
        bins.iter().for_each(|bin| trace.focus(bin));
        trace.claim(Claim::new(
            "theorem-3-groups",
            "No group has much volume.",
            (r"v(\text{largest group})", fraction(heaviest, volume(self.bin))),
            Relation::AtMost,
            (r"1/4 - 2\mu", fraction(1, 4) - fraction(2, self.parts)),
        ));
        let highest = (r"\text{highest group}", fraction(highest, self.bin[Z]));
        trace.claim(Claim::new(
            "theorem-6-groups",
            "So each one's layers fit a bin.",
            highest,
            Relation::AtMost,
            ("1", whole(1)),
        ));
        (bins, &self.flat[groups.last().map_or(0, |group| group.end)..])
    }
}
