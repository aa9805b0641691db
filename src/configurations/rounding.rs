//! Rounding the long sides up to a few values an axis.

use crate::model::*;
use std::collections::BTreeSet;

/// Pricing takes time cubic in the number of places where a plan may be cut.
const MOST_CELLS: u32 = 64;
const MOST_SUMS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Up to a line of an even grid.
    Grid,
    /// Linear grouping: up to one of the instance's own sizes.
    Grouping,
}

/// A way to round: a method for the widths and one for the depths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rounding {
    pub methods: [Method; 2],
    /// G: about how many values an axis keeps.
    pub values: u32,
}

/// The outcome of rounding one axis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scale {
    /// What the long sides are rounded up to, ascending.
    pub values: Vec<Length>,
    /// The lengths at which a plan may be cut, ascending. They include the values and the base's side.
    pub marks: Vec<Length>,
}

/// Each distinct long side, ascending, with the total area of the faces across it.
pub type Sides = Vec<(Length, f64)>;

impl Scale {
    pub fn new(method: Method, values: u32, sides: &Sides, whole: Length) -> Self {
        match method {
            Method::Grid => Self::grid(values, sides, whole),
            Method::Grouping => Self::grouped(values as usize, sides, whole),
        }
    }

    fn grid(values: u32, sides: &Sides, whole: Length) -> Self {
        // If every side is at most 1/k of the base's, k times the cells give no more values.
        let longest = sides.last().map_or(whole, |&(side, _)| side);
        let finer = (whole / longest).min((MOST_CELLS / values).into()).max(1);
        let cells = Length::from(values) * finer;
        let mut marks: Vec<Length> = (1..=cells).map(|line| line * whole / cells).collect();
        marks.retain(|&mark| mark > 0);
        marks.dedup();
        let mut values: Vec<Length> = sides.iter().map(|&(side, _)| up_to(&marks, side)).collect();
        values.dedup();
        Self { values, marks }
    }

    /// Groups of equal weight, each rounded up to its longest side.
    fn grouped(groups: usize, sides: &Sides, whole: Length) -> Self {
        let share = sides.iter().map(|&(_, weight)| weight).sum::<f64>() / groups as f64;
        let (mut values, mut gathered) = (Vec::new(), 0.0);
        for (index, &(side, weight)) in sides.iter().enumerate() {
            gathered += weight;
            // Rounding a side past one half would keep it from lying beside its like.
            let ends_a_half = |&(next, _): &(Length, f64)| 2 * side <= whole && 2 * next > whole;
            let is_last = sides.get(index + 1).is_none_or(ends_a_half);
            if sides.len() <= groups || gathered >= share || is_last {
                values.push(side);
                gathered %= share;
            }
        }
        Self { marks: sums(&values, whole), values }
    }

    pub fn round(&self, side: Length) -> Length {
        up_to(&self.values, side)
    }
}

fn up_to(values: &[Length], side: Length) -> Length {
    values[values.partition_point(|&value| value < side)]
}

/// The values, what each leaves of the base, and their sums: all if they are few, else well spread.
fn sums(values: &[Length], whole: Length) -> Vec<Length> {
    let closure = |apart: Length, most: usize| {
        let mut marks: BTreeSet<Length> = values.iter().copied().collect();
        let mut open = marks.clone();
        while let Some(mark) = open.pop_first() {
            for sum in values.iter().map(|value| mark + value).filter(|&sum| sum < whole) {
                if marks.range(sum - apart..=sum + apart).next().is_none() {
                    marks.insert(sum);
                    open.insert(sum);
                }
            }
            if marks.len() > most {
                return None;
            }
        }
        Some(marks)
    };
    let spread = || closure(whole / MOST_SUMS as Length, usize::MAX);
    let mut marks = closure(0, MOST_SUMS).or_else(spread).unwrap_or_default();
    marks.extend(values.iter().map(|value| whole - value).filter(|&rest| rest > 0));
    marks.insert(whole);
    marks.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn evenly(sides: impl IntoIterator<Item = Length>) -> Sides {
        sides.into_iter().map(|side| (side, 1.0)).collect()
    }

    #[test]
    fn a_grid_leaves_a_side_on_its_line_alone() {
        let scale = Scale::new(Method::Grid, 6, &evenly([200, 201, 600, 601]), 1200);
        assert_eq!(scale.values, [200, 400, 600, 800]);
    }

    #[test]
    fn grouping_keeps_few_sizes_and_never_rounds_past_a_half() {
        let few = Scale::new(Method::Grouping, 4, &evenly([599, 600, 601]), 1200);
        assert_eq!(few.values, [599, 600, 601]);
        let many = Scale::new(Method::Grouping, 2, &evenly(591..=630), 1200);
        assert_eq!(many.values, [600, 610, 630]);
    }
}
