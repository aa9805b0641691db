//! The lengths that are sums of a carton's sides. Pushed into a corner, any pattern has all its
//! edges at these, so a length is known here by the index of the last mark within it.

use crate::model::Length;
use std::array::from_fn;

/// An index fits a byte.
const MOST_MARKS: usize = 256;

pub struct Marks<const N: usize = 2> {
    lengths: Vec<Length>,
    /// By mark and mark, the mark within their difference.
    differences: Vec<u8>,
    /// The last mark along each side of the floor, or of a room.
    pub last: [usize; N],
    /// No mark on the floor is missing.
    pub reach_the_walls: bool,
}

impl<const N: usize> Marks<N> {
    /// As many as straight cuts can be tried at in so many steps.
    pub fn new(floor: [Length; N], carton: [Length; N], steps: u64) -> Self {
        let (mut lengths, mut from) = (vec![0], [0; N]);
        let within =
            |lengths: &[Length], side: Length| lengths.partition_point(|&each| each <= side);
        let reach_the_walls = loop {
            let sums: [Length; N] = from_fn(|side| lengths[from[side]] + carton[side]);
            let next = sums.into_iter().fold(Length::MAX, Length::min);
            let counts = floor.map(|side| within(&lengths, side) as u64);
            if floor.iter().all(|&side| next > side) {
                break true;
            } else if lengths.len() == MOST_MARKS
                || counts.iter().product::<u64>() * counts.iter().sum::<u64>() / 2 > steps
            {
                break false;
            }
            from = from_fn(|side| from[side] + usize::from(sums[side] == next));
            lengths.push(next);
        };
        let difference =
            |long: Length, short: Length| (within(&lengths, (long - short).max(0)) - 1) as u8;
        let rows = lengths
            .iter()
            .flat_map(|&long| lengths.iter().map(move |&short| difference(long, short)));
        let (differences, last) = (rows.collect(), floor.map(|side| within(&lengths, side) - 1));
        Self { lengths, differences, last, reach_the_walls }
    }

    pub fn length(&self, mark: usize) -> Length {
        self.lengths[mark]
    }

    pub fn lengths(&self, marks: [usize; N]) -> [Length; N] {
        marks.map(|mark| self.lengths[mark])
    }

    pub fn minus(&self, long: usize, short: usize) -> usize {
        self.differences[long * self.lengths.len() + short].into()
    }

    /// The marks worth cutting a side at, in order: those that are the last within what some row
    /// leaves of it (Scheithauer and Terno's raster points).
    pub fn cuts(&self, side: usize) -> Vec<usize> {
        let mut cuts: Vec<_> = (0..=side).rev().map(|row| self.minus(side, row)).collect();
        cuts.dedup();
        cuts
    }
}
