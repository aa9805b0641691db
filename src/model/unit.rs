use super::{Fraction, Length, Problem, Size, Volume, fraction};

/// Lengths are stored as whole multiples of 10^-`decimals` of whatever unit the user measured in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Unit {
    pub decimals: u32,
}

impl Unit {
    /// Stored steps in one of the user's units.
    pub fn steps(self) -> i128 {
        10_i128.pow(self.decimals)
    }

    /// A length in the user's unit.
    pub fn length(self, length: Length) -> Fraction {
        fraction(length, self.steps())
    }

    /// A volume in the user's unit, cubed.
    pub fn volume(self, volume: Volume) -> Fraction {
        fraction(volume, self.steps().pow(3))
    }

    /// An objective or a bound in the user's unit.
    pub fn objective(self, problem: Problem, value: Fraction) -> Fraction {
        match problem {
            Problem::Bins | Problem::AnyAxis | Problem::Fill => value,
            Problem::Strip => value * self.length(1),
            Problem::Box => value * self.volume(1),
        }
    }

    /// A length in the user's unit. It prints exactly: a stored length has at most 15 digits, and
    /// the nearest float to such a decimal prints as that decimal.
    pub fn number(self, length: Length) -> f64 {
        length as f64 / self.steps() as f64
    }

    /// An amount in the user's unit, rounded up to a whole step.
    pub fn round_up(self, amount: f64) -> f64 {
        let steps = self.steps() as f64;
        // Adding zero makes -0 print as 0.
        (amount * steps - 1e-6).ceil() / steps + 0.0
    }

    /// A size as people write it.
    pub fn show(self, size: Size) -> String {
        size.map(|side| self.number(side).to_string()).join(" × ")
    }
}

/// The size of a unit of length, by its symbol.
pub fn microns_in(symbol: &str) -> Option<i128> {
    const MICRONS: [(&str, i128); 8] = [
        ("µm", 1),
        ("mm", 1000),
        ("cm", 10_000),
        ("dm", 100_000),
        ("m", 1_000_000),
        ("in", 25_400),
        ("ft", 304_800),
        ("yd", 914_400),
    ];
    MICRONS.into_iter().find(|&(each, _)| each == symbol).map(|(_, microns)| microns)
}
