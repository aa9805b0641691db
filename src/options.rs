use crate::model::{Axis, Problem};
use crate::spelling::{choose, quoted};
use crate::{Kept, Witness};
use serde::Serialize;
use std::str::FromStr;

/// What to solve, and how. Start from `Options::default()` and set fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    pub problem: Problem,
    /// An id from [`algorithms`](crate::algorithms).
    pub algorithm: String,
    /// The axis along which a strip is open.
    pub axis: OpenAxis,
    /// Left out, each algorithm chooses its own.
    pub epsilon: Option<Epsilon>,
    /// Makes Lemma 9 take the band (1/2Q, 1/Q] for this Q, rather than the lightest.
    pub band: Option<u32>,
    /// Makes Theorems 1 and 3 run with this guess k of the optimum, even if it is wrong.
    pub guess: Option<usize>,
    /// Makes Theorem 5 cut its strip without rounding the heights, to show what that costs.
    pub unrounded: bool,
    /// Fills the containers of a configuration as Lemmas 26 to 28 do, whatever room that wastes.
    pub as_proven: bool,
    /// Also runs the analysis of the algorithm's proof on this packing. The result does not change.
    pub witness: Option<Witness>,
    /// By how many per cent the analysis closes the band of Lemma 9, to show what the band is for.
    pub close_band: u32,
    /// Packs what it can when an item fits no bin or the stock is too small, instead of refusing.
    pub leave_out: bool,
    /// Leaves these boxes where they are, and packs the rest around them.
    pub keep: Option<Kept>,
    pub seed: u64,
    /// How long the search works, in a measure that is the same on every machine.
    pub effort: Option<u64>,
    /// Seconds for which to search, instead of a fixed effort.
    pub time_limit: Option<f64>,
    /// Left out, a search under a time limit uses every core.
    pub threads: Option<usize>,
    /// Whether to record every step, rather than only phases and claims.
    pub trace: bool,
    /// The packing is from a file that does not say with which constants it was made.
    pub(crate) lacks_constants: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            problem: Problem::Bins,
            algorithm: "search".into(),
            axis: OpenAxis::Z,
            epsilon: None,
            band: None,
            guess: None,
            unrounded: false,
            as_proven: false,
            witness: None,
            close_band: 0,
            leave_out: false,
            keep: None,
            seed: 0,
            effort: None,
            time_limit: None,
            threads: None,
            trace: false,
            lacks_constants: false,
        }
    }
}

#[cfg(any(target_arch = "wasm32", test))]
impl Options {
    /// Sets a constant by its name in JavaScript. None if there is no such constant.
    pub(crate) fn set_constant(&mut self, key: &str, text: &str) -> Option<Result<(), String>> {
        Some(match key {
            "epsilon" => text.parse().map(|epsilon| self.epsilon = Some(epsilon)),
            "band" => whole(key, text).map(|band| self.band = Some(band)),
            "guess" => whole(key, text).map(|guess| self.guess = Some(guess)),
            "unrounded" => flag(key, text).map(|is_on| self.unrounded = is_on),
            "asProven" => flag(key, text).map(|is_on| self.as_proven = is_on),
            _ => return None,
        })
    }
}

#[cfg(any(target_arch = "wasm32", test))]
pub(crate) fn whole<T: FromStr>(key: &str, text: &str) -> Result<T, String> {
    let cause =
        |_| format!("the {key} {} is not a whole number from 0 up, or is too large", quoted(text));
    text.trim().parse().map_err(cause)
}

#[cfg(any(target_arch = "wasm32", test))]
pub(crate) fn flag(key: &str, text: &str) -> Result<bool, String> {
    text.parse().map_err(|_| format!("the {key} {} is not true or false", quoted(text)))
}

/// The axis along which a strip is open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub enum OpenAxis {
    X,
    Y,
    #[default]
    Z,
}

impl OpenAxis {
    pub(crate) fn index(self) -> Axis {
        self as Axis
    }
}

impl FromStr for OpenAxis {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        choose("axis", text, &[("x", Self::X), ("y", Self::Y), ("z", Self::Z)])
    }
}

impl FromStr for Problem {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let problems = [Self::Bins, Self::Strip, Self::AnyAxis, Self::Box, Self::Fill];
        choose("problem", text, &problems.map(|problem| (problem.id(), problem)))
    }
}

/// An accuracy 1/Q, parsed from text such as `1/8`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Epsilon(u32);

impl Epsilon {
    const DENOMINATORS: std::ops::RangeInclusive<u32> = 2..=64;

    /// The Q of 1/Q.
    pub fn denominator(self) -> u32 {
        self.0
    }
}

impl FromStr for Epsilon {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (least, most) = Self::DENOMINATORS.into_inner();
        text.trim()
            .strip_prefix("1/")
            .and_then(|denominator| denominator.parse().ok())
            .filter(|denominator| Self::DENOMINATORS.contains(denominator))
            .map(Self)
            .ok_or(format!(
                "epsilon is {}, but must be 1/Q for a whole Q from {least} to {most}",
                quoted(text)
            ))
    }
}
