//! Dual feasible functions: ways to rescale sides so that any row that fitted still fits.

use crate::model::Length;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    Unchanged,
    /// Sides below this vanish, and sides that leave less than this take everything.
    Threshold(Length),
    /// Fekete and Schepers: rounds down to (k + 1)-ths, and counts those as k-ths.
    Staircase(Length),
    /// Carlier, Clautiaux and Moukrim: counts how many lengths of this a side keeps out.
    Counting(Length),
}

impl Scale {
    /// The new length of a side, of at most `capacity`. A threshold or a counted length must be at
    /// most half the capacity, the threshold rounded up.
    pub fn apply(self, side: Length, capacity: Length) -> Length {
        match self {
            Self::Threshold(least) if side < least => 0,
            Self::Threshold(least) if side > capacity - least => capacity,
            Self::Unchanged | Self::Threshold(_) => side,
            Self::Staircase(k) => {
                let (steps, rest) = (side * (k + 1) / capacity, side * (k + 1) % capacity);
                steps * if rest == 0 { k } else { k + 1 }
            }
            Self::Counting(unit) => match (2 * side).cmp(&capacity) {
                std::cmp::Ordering::Less => 2 * (side / unit),
                std::cmp::Ordering::Equal => capacity / unit,
                std::cmp::Ordering::Greater => 2 * (capacity / unit - (capacity - side) / unit),
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_that_fitted_still_fits() {
        for capacity in 1..=40 {
            let scales = ((1..=(capacity + 1) / 2).map(Scale::Threshold))
                .chain((1..=capacity / 2).map(Scale::Counting))
                .chain((1..=8).map(Scale::Staircase));
            for scale in scales {
                let mut longest = vec![0];
                for length in 1..=capacity {
                    let ending_with =
                        |side| longest[(length - side) as usize] + scale.apply(side, capacity);
                    longest.push((1..=length).map(ending_with).max().unwrap());
                }
                assert_eq!(
                    longest[capacity as usize],
                    scale.apply(capacity, capacity),
                    "{scale:?}"
                );
            }
        }
    }
}
