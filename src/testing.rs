//! What the property tests share.

use crate::generate::{Random, cuts::Cut};
use crate::model::*;
use crate::{Options, Solution};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::SeedableRng;
use rand::seq::SliceRandom;

pub const CUTS: [Cut; 6] =
    [Cut::Large, Cut::Flat, Cut::Thin, Cut::Mixed, Cut::Halves, Cut::Pinwheel];
pub const CUBE: Size = [1200; 3];
pub const BINS: [Size; 4] = [CUBE, [1000; 3], [587, 233, 220], [97, 4001, 640]];

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(2025);
    ProptestConfig {
        cases,
        rng_seed,
        failure_persistence: None,
        max_shrink_iters: 64,
        ..Default::default()
    }
}

/// An instance cut from `bins` full bins, which is therefore its optimum.
#[derive(Clone, Copy, Debug)]
pub struct Planted {
    pub cut: Cut,
    pub bin: Size,
    pub bins: usize,
    pub seed: u64,
}

impl Planted {
    /// Shuffled, and each turned at random within `turns`.
    pub fn instance(self, turns: Turns) -> Instance {
        let random = &mut Random::seed_from_u64(self.seed);
        let mut sizes: Vec<_> =
            (0..self.bins).flat_map(|_| self.cut.apply(self.bin, random)).collect();
        sizes.shuffle(random);
        for size in &mut sizes {
            let mut turned: Vec<_> = turns.sizes(*size).collect();
            turned.shuffle(random);
            *size = turned[0];
        }
        Instance::of_sizes(self.bin, &sizes, turns)
    }
}

/// Every kind of cut, in cubes and other bins.
pub fn planted(bins: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Planted> {
    (prop::sample::select(&CUTS), prop::sample::select(&BINS), bins, any::<u64>())
        .prop_map(|(cut, bin, bins, seed)| Planted { cut, bin, bins, seed })
}

pub fn options(problem: Problem, algorithm: &str) -> Options {
    Options { problem, algorithm: algorithm.into(), ..Options::default() }
}

/// A solution, which has passed the verifier like every other.
pub fn solved(instance: &Instance, problem: Problem, algorithm: &str) -> Solution {
    crate::solve(instance, &options(problem, algorithm)).unwrap()
}

/// The ids of the claims that failed.
pub fn failed_claims(solution: &Solution) -> Vec<&str> {
    let claims = solution.record.claims.iter().map(|stated| &stated.claim);
    claims.filter(|claim| !claim.holds()).map(|claim| claim.id.as_str()).collect()
}
