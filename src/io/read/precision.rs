//! Chooses the step in which all sides become whole numbers.
//!
//! Noise is rounded away first. What then has too many digits is rounded *down*, in the bin and
//! the items alike: sides that add up to at most the bin's side still do so afterwards.

use crate::io::decimal::Decimal;
use crate::model::{Length, MAX_SIDE, Unit};

/// Digits beyond these are taken for the noise of floating-point arithmetic.
const TRUSTED_DIGITS: u32 = 11;
const MOST_DECIMALS: u32 = 9;
/// Rounding may take at most one part in this many from a side.
const FEWEST_STEPS: Length = 1000;

pub fn denoised(value: Decimal) -> Decimal {
    value.rounded(TRUSTED_DIGITS)
}

/// A side within the limits, without its noise.
#[derive(Clone, Copy, Debug, Default)]
pub struct Side {
    digits: u64,
    exponent: i32,
    pub was_noisy: bool,
}

impl Side {
    /// An error holds the words that follow the value in a complaint.
    pub fn new(written: Decimal) -> Result<Self, String> {
        let value = denoised(written);
        if value.is_negative || value.digits == 0 {
            Err("must be more than zero".into())
        } else if value.rank() > Decimal::new(MAX_SIDE as u128, 0).rank() {
            Err(format!("is above the limit of {MAX_SIDE}"))
        } else if value.steps(MOST_DECIMALS).0 == 0 {
            Err(format!("is below the limit of {}", Decimal::new(1, -(MOST_DECIMALS as i32))))
        } else {
            let was_noisy = value != written;
            Ok(Self { digits: value.digits as u64, exponent: value.exponent, was_noisy })
        }
    }

    pub fn value(self) -> Decimal {
        Decimal { digits: self.digits.into(), exponent: self.exponent, ..Decimal::default() }
    }

    pub fn length(self, unit: Unit) -> Length {
        self.value().steps(unit.decimals).0
    }

    fn decimals(self) -> u32 {
        self.exponent.min(0).unsigned_abs()
    }

    pub fn is_rounded(self, unit: Unit) -> bool {
        self.was_noisy || self.decimals() > unit.decimals
    }

    /// Whether rounding would change it by more than is harmless.
    pub fn is_spoilt(self, finest: Unit) -> bool {
        self.decimals() > finest.decimals && self.length(finest) < FEWEST_STEPS
    }
}

/// The finest step in which the longest side stays within the limit.
pub fn finest_unit(sides: impl Iterator<Item = Side>) -> Unit {
    let longest =
        sides.map(|side| side.length(Unit { decimals: MOST_DECIMALS })).max().unwrap_or(0);
    let holds = |&decimals: &u32| longest / 10_i64.pow(MOST_DECIMALS - decimals) <= MAX_SIDE;
    Unit { decimals: (0..=MOST_DECIMALS).rev().find(holds).unwrap_or(0) }
}

/// The coarsest step that keeps all that `finest` keeps.
pub fn coarsest_unit(sides: impl Iterator<Item = Side>, finest: Unit) -> Unit {
    let kept = |side: Side| match side.decimals() {
        decimals if decimals <= finest.decimals => decimals,
        _ => finest
            .decimals
            .saturating_sub(Decimal::new(side.length(finest) as u128, 0).exponent as u32),
    };
    Unit { decimals: sides.map(kept).max().unwrap_or(0) }
}
