//! Ways to cut a box into pieces that fill it exactly, so that the optimum is known.

use super::Random;
use crate::model::*;
use rand::Rng;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cut {
    Large,
    Flat,
    /// Thin along each of the three axes.
    Thin,
    Mixed,
    /// Sides just above and just below a half.
    Halves,
    Pinwheel,
}

impl Cut {
    pub fn apply(self, bin: Size, random: &mut Random) -> Vec<Size> {
        let mut saw = Saw { bin, random };
        match self {
            Self::Large => saw.some_blocks(bin, &AXES, 2..=10),
            Self::Flat => saw.sheets(bin, Z),
            Self::Thin => {
                let blocks = saw.some_blocks(bin, &AXES, 3..=3);
                blocks
                    .into_iter()
                    .zip(AXES)
                    .flat_map(|(block, axis)| saw.sheets(block, axis))
                    .collect()
            }
            Self::Mixed => {
                let blocks = saw.some_blocks(bin, &AXES, 3..=7);
                blocks.into_iter().flat_map(|block| saw.anyhow(block)).collect()
            }
            Self::Halves => saw.halves(bin),
            Self::Pinwheel => {
                let mut pieces = saw.pinwheel(bin);
                let again = pieces.swap_remove(0);
                pieces.extend(if saw.random.random() { saw.pinwheel(again) } else { vec![again] });
                pieces
            }
        }
    }
}

struct Saw<'a> {
    bin: Size,
    random: &'a mut Random,
}

/// The two parts of a box, or the box itself if the cut misses it.
fn split(size: Size, axis: Axis, at: Length) -> Vec<Size> {
    if at <= 0 || at >= size[axis] {
        return vec![size];
    }
    vec![with_side(size, axis, at), with_side(size, axis, size[axis] - at)]
}

impl Saw<'_> {
    fn axis(&mut self, axes: &[Axis]) -> Axis {
        axes[self.random.random_range(0..axes.len() as u32) as usize]
    }

    /// A share of a length, in per cent.
    fn share(&mut self, length: Length, least: Length, most: Length) -> Length {
        self.random.random_range(length * least / 100..=length * most / 100)
    }

    /// Cuts the largest block again and again, across one of `axes`.
    fn some_blocks(
        &mut self,
        size: Size,
        axes: &[Axis],
        count: std::ops::RangeInclusive<u32>,
    ) -> Vec<Size> {
        let mut blocks = vec![size];
        for _ in 1..self.random.random_range(count) {
            blocks.sort_by_key(|&block| volume(block));
            let (largest, axis) = (blocks.pop().unwrap_or(size), self.axis(axes));
            let at = self.share(largest[axis], 25, 75);
            blocks.extend(split(largest, axis, at));
        }
        blocks
    }

    /// Slices at most 1/32 of the bin thick, each cut into a few pieces.
    fn sheets(&mut self, size: Size, axis: Axis) -> Vec<Size> {
        let across = [(axis + 1) % 3, (axis + 2) % 3];
        let (mut sheets, mut left) = (Vec::new(), size[axis]);
        while left > 0 {
            let thickness = self.share(self.bin[axis], 1, 3).clamp(1, left);
            sheets.extend(self.some_blocks(with_side(size, axis, thickness), &across, 1..=4));
            left -= thickness;
        }
        sheets
    }

    fn anyhow(&mut self, size: Size) -> Vec<Size> {
        match self.random.random_range(0..6) {
            0 | 1 => vec![size],
            2 => self.some_blocks(size, &AXES, 5..=30),
            _ => {
                let axis = self.axis(&AXES);
                self.sheets(size, axis)
            }
        }
    }

    fn halves(&mut self, size: Size) -> Vec<Size> {
        let mut pieces = vec![size];
        for axis in AXES {
            let mut near_middle = || size[axis] / 2 + self.random.random_range(0..=2);
            pieces =
                pieces.into_iter().flat_map(|piece| split(piece, axis, near_middle())).collect();
        }
        pieces
    }

    /// Four arms around a hub.
    fn pinwheel(&mut self, size: Size) -> Vec<Size> {
        let along = self.axis(&AXES);
        let (a, b) = ((along + 1) % 3, (along + 2) % 3);
        if size[a] < 10 || size[b] < 10 {
            return vec![size];
        }
        let (a1, a2) = (self.share(size[a], 20, 42), self.share(size[a], 58, 80));
        let (b1, b2) = (self.share(size[b], 20, 42), self.share(size[b], 58, 80));
        let arms = [(a2, b1), (size[a] - a2, b2), (size[a] - a1, size[b] - b2), (a1, size[b] - b1)];
        let bases = arms.into_iter().chain([(a2 - a1, b2 - b1)]);
        bases.map(|(first, second)| with_side(with_side(size, a, first), b, second)).collect()
    }
}
