//! The classes that a band divides the pieces into.

use super::bands::Band;
use crate::model::*;
use crate::trace::{Class, Trace, counted};

pub const LARGE: Class = Class {
    key: "large",
    label: "Large",
    symbol: "L",
    reason: "All its sides lie above the band.",
    colour: 0,
};

pub const IN_BAND: Class = Class {
    key: "rem",
    label: "In the band",
    symbol: r"I^{\mathrm{rem}}",
    reason: "It has a side in the band, and none below it.",
    colour: 4,
};

const THIN: [Class; 3] = [
    Class {
        key: "narrow",
        label: "Narrow",
        symbol: "I_w",
        reason: "Its width lies below the band.",
        colour: 2,
    },
    Class {
        key: "shallow",
        label: "Shallow",
        symbol: "I_d",
        reason: "Its depth lies below the band.",
        colour: 3,
    },
    Class {
        key: "flat",
        label: "Flat",
        symbol: "I_h",
        reason: "Its height lies below the band.",
        colour: 1,
    },
];

/// The class of what is thin along one of the algorithm's axes, named as the user sees it.
pub fn thin_class(axis: Axis, trace: &Trace) -> Class {
    THIN[trace.user_axis(axis)]
}

/// "v(L)" in TeX, in the class's colour.
pub fn volume_formula(class: Class) -> String {
    format!(r"v(\cls{{{}}}{{{}}})", class.key, class.symbol)
}

/// A piece that is thin along several axes counts for the first of these.
const PRECEDENCE: [Axis; 3] = [Z, X, Y];

#[derive(Debug, Default)]
pub struct Classes {
    /// L: every side above the band.
    pub large: Vec<Piece>,
    /// I_w, I_d and I_h, by axis: that side below the band.
    pub thin: [Vec<Piece>; 3],
    /// I^rem, by the axis whose side lies in the band.
    pub in_band: [Vec<Piece>; 3],
}

impl Classes {
    pub fn split(pieces: &[Piece], bin: Size, band: Band) -> Self {
        let mut classes = Self::default();
        for &piece in pieces {
            let below = PRECEDENCE.into_iter().find(|&a| band.is_below(piece.size[a], bin[a]));
            let within = PRECEDENCE.into_iter().find(|&a| !band.is_above(piece.size[a], bin[a]));
            match (below, within) {
                (Some(axis), _) => classes.thin[axis].push(piece),
                (None, Some(axis)) => classes.in_band[axis].push(piece),
                (None, None) => classes.large.push(piece),
            }
        }
        classes
    }

    /// A thin class with its part of I^rem.
    pub fn thin_or_in_band(&self, axis: Axis) -> Vec<Piece> {
        [&self.thin[axis][..], &self.in_band[axis]].concat()
    }

    /// The phase in which the pieces gather by class.
    pub fn show(&self, paper: &'static str, trace: &mut Trace) {
        trace.phase("classes", "Sort the boxes into classes", paper);
        if !trace.is_watched() {
            return;
        }
        let in_band = self.in_band.concat();
        let thin = PRECEDENCE.map(|axis| (thin_class(axis, trace), &self.thin[axis]));
        for (class, members) in
            [(LARGE, &self.large)].into_iter().chain(thin).chain([(IN_BAND, &in_band)])
        {
            trace.step("classify", || {
                format!("{}: {}.", class.label, counted(members.len(), "box"))
            });
            trace.classify(class, members);
        }
        trace.step("classify", || "Every box is now in exactly one class.".into());
    }
}
