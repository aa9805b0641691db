//! Every algorithm, one row each.

use crate::io::spelling;
use crate::model::Problem;
use crate::task::{Outcome, Task};
use crate::trace::Trace;
use crate::{Error, search, theorems};
use serde::Serialize;

/// One way to solve one problem.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Algorithm {
    pub problem: Problem,
    /// What [`Options::algorithm`](crate::Options::algorithm) calls it.
    pub id: &'static str,
    pub title: &'static str,
    /// Its statement in the paper; empty if it has none.
    pub paper: &'static str,
    /// What is proven about it, in a few words.
    pub promise: &'static str,
    pub(crate) guarantee: Guarantee,
    /// The constants that it listens to, named as in the options.
    pub(crate) constants: &'static [&'static str],
    #[serde(skip)]
    pub(crate) run: fn(&Task, &mut Trace) -> Outcome,
}

/// A proven ratio to the optimum.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub(crate) enum Guarantee {
    None,
    /// On every instance. The certificate checks it, as the claim with this id.
    Absolute {
        claim: &'static str,
        numerator: i32,
        denominator: i32,
    },
    /// In the limit of large instances.
    Asymptotic {
        ratio: f64,
    },
}

static ALGORITHMS: &[Algorithm] = &[
    Algorithm {
        problem: Problem::Bins,
        id: "layers",
        title: "Layers, cut into bins",
        paper: "Theorem 7",
        promise: "at most 8 × volume + 18 bins",
        guarantee: Guarantee::Asymptotic { ratio: 8.0 },
        constants: &[],
        run: theorems::layered::pack_bins,
    },
    Algorithm {
        problem: Problem::Strip,
        id: "layers",
        title: "Layers",
        paper: "Theorem 6",
        promise: "at most 4 × volume + 8 × the tallest box",
        guarantee: Guarantee::Asymptotic { ratio: 4.0 },
        constants: &[],
        run: theorems::layered::pack_strip,
    },
    Algorithm {
        problem: Problem::Bins,
        id: "search",
        title: "Search",
        paper: "",
        promise: "no ratio in advance, but usually the best packing",
        guarantee: Guarantee::None,
        constants: &[],
        run: search::pack,
    },
];

/// Every algorithm of every problem.
pub fn algorithms() -> &'static [Algorithm] {
    ALGORITHMS
}

pub(super) fn find(problem: Problem, id: &str) -> Result<&'static Algorithm, Error> {
    let offered = || ALGORITHMS.iter().filter(|algorithm| algorithm.problem == problem);
    offered().find(|algorithm| algorithm.id == id).ok_or_else(|| {
        let (problem, ids) = (problem.id(), offered().map(|each| each.id).collect::<Vec<_>>());
        let (shown, advice) = (spelling::quoted(id), spelling::advice(id, &ids));
        Error::input(format!("the {problem} problem has no algorithm {shown}; {advice}"))
    })
}
