//! Time limits, threads and monitors.

use super::*;
use crate::Monitor;
use std::cell::RefCell;

/// A strip that no search brings down to its lower bound.
fn endless(time_limit: f64) -> (Instance, Options) {
    let options = Options { time_limit: Some(time_limit), ..options(Problem::Strip, "search") };
    (crate::generate("small", 60, 1).unwrap(), options)
}

/// Interrupts once it has seen two packings.
#[derive(Default)]
struct Impatient(RefCell<Vec<f64>>);

impl Monitor for Impatient {
    fn interrupted(&self) -> bool {
        self.0.borrow().len() >= 2
    }

    fn wants_improvements(&self) -> bool {
        true
    }

    fn improved(&self, solution: &Solution, _seconds: f64) {
        assert_can_be_loaded(solution);
        self.0.borrow_mut().push(solution.objective());
    }
}

#[test]
fn improvements_are_reported_and_an_interruption_keeps_the_best() {
    for threads in [1, 2] {
        let ((instance, options), monitor) = (endless(3600.0), Impatient::default());
        let options = Options { threads: Some(threads), trace: true, ..options };
        let solution = crate::solve_watched(&instance, &options, &monitor).unwrap();
        let seen = monitor.0.into_inner();
        assert!(seen[0] > seen[1] && seen[1] >= solution.objective(), "{seen:?}");
    }
}

#[test]
fn a_time_limit_of_zero_gives_the_first_packing() {
    let (instance, options) = endless(0.0);
    let at_once = search(&instance, &Options { threads: Some(1), ..options });
    assert_eq!(at_once.packing, search(&instance, &with_effort(Problem::Strip, 0)).packing);
}

#[test]
fn the_lower_bound_ends_a_search_before_its_time_limit() {
    let cartons = instance_of([100, 100, 20], &[([60, 40, 20], 8)], Turns::UPRIGHT);
    let options = Options { time_limit: Some(3600.0), ..options(Problem::Bins, "search") };
    assert_eq!(search(&cartons, &options).objective, whole(2));
}

#[test]
fn threads_do_not_change_the_result_of_a_fixed_effort() {
    let (instance, options) = (endless(0.0).0, with_effort(Problem::Strip, 10));
    let on_four = search(&instance, &Options { threads: Some(4), ..options.clone() });
    assert_eq!(on_four.packing, search(&instance, &options).packing);
}
