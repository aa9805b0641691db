//! Ejection chains: a box without a place goes where it throws out the least weight. It grows
//! heavier for each try, so the awkward boxes end up inside and the easy ones move on.

use super::elastic::Elastic;
use crate::search::kernel::{Cargo, Load, Tools};
use crate::search::tuning::ejecting::*;

pub struct Ejector<'a> {
    cargo: &'a Cargo,
    bins: Vec<Elastic>,
    /// The lot of each box that has no place.
    loose: Vec<u32>,
    /// What it costs to throw out a box of each lot: in the long run, and by now.
    pub worths: Vec<f32>,
    weights: Vec<f32>,
    steps: usize,
}

impl<'a> Ejector<'a> {
    /// For so many boxes of each lot, of which the loads have some, in as many bins as loads.
    pub fn new(
        cargo: &'a Cargo,
        counts: &[u32],
        loads: &[Load],
        worths: Vec<f32>,
        tools: &mut Tools,
    ) -> Self {
        let bins = Vec::from_iter(loads.iter().map(|load| Elastic::new(load, cargo.room, tools)));
        let mut left = counts.to_vec();
        bins.iter().flat_map(Elastic::lots).for_each(|lot| left[lot as usize] -= 1);
        let copies = |(lot, count)| std::iter::repeat_n(lot, count as usize);
        let loose = (0..).zip(left).flat_map(copies).collect();
        Self { cargo, bins, loose, weights: worths.clone(), worths, steps: 0 }
    }

    /// Whether every box has a place.
    pub fn is_done(&self) -> bool {
        self.loose.is_empty()
    }

    pub fn loads(&self) -> Vec<Load> {
        self.bins.iter().filter(|bin| bin.lots().len() > 0).map(Elastic::load).collect()
    }

    /// Tries to place one box, and gives the bin that took it. Some box must be loose, and there
    /// must be a bin.
    pub fn step(&mut self, tools: &mut Tools) -> Option<&Elastic> {
        tools.spend(40);
        self.forget();
        let (index, first) =
            (tools.dice.below(self.loose.len()), tools.dice.below(self.bins.len()));
        let lot = self.loose[index];
        // To throw out its like would change nothing.
        let own = std::mem::replace(&mut self.weights[lot as usize], f32::INFINITY);
        let (mut limit, mut best) = (own * (1.0 + EXCESS * tools.dice.share()), None);
        for bin in (first..self.bins.len()).chain(0..first) {
            for &shape in self.cargo.shapes(lot) {
                let berth = self.bins[bin].lightest_berth(shape, &self.weights, &mut limit, tools);
                best = berth.map(|berth| (bin, berth)).or(best);
            }
            if limit == 0.0 {
                break;
            }
        }
        let growth = match best {
            None => REFUSED_GROWTH,
            Some(_) if limit > 0.0 => EJECTING_GROWTH,
            Some(_) => 0.0,
        };
        self.weights[lot as usize] = own + growth * self.worths[lot as usize];
        let Some((bin, berth)) = best else {
            self.kick(first, tools);
            return None;
        };
        self.loose.swap_remove(index);
        self.bins[bin].put(lot, berth, &mut self.loose, tools);
        Some(&self.bins[bin])
    }

    /// Now and then takes any box out of a bin, so that it may settle elsewhere.
    fn kick(&mut self, bin: usize, tools: &mut Tools) {
        let boxes = self.bins[bin].lots().len();
        if boxes > 0 && tools.dice.chance(KICK) {
            self.loose.push(self.bins[bin].take(tools.dice.below(boxes), tools));
        }
    }

    /// Lets the weight of one lot after another fade towards its worth.
    fn forget(&mut self) {
        self.steps = (self.steps + 1) % self.weights.len();
        self.weights[self.steps] += FADING * (self.worths[self.steps] - self.weights[self.steps]);
    }
}
