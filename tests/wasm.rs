//! The wasm shell, in a browser: `wasm-pack test --headless --chrome`.
#![cfg(target_arch = "wasm32")]

use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

#[wasm_bindgen_test]
fn every_algorithm_packs_and_verifies() {
    let instance = packlab::generate("mixed", 60, 1).unwrap();
    for algorithm in packlab::algorithms() {
        let mut options = packlab::Options::default();
        (options.problem, options.algorithm) = (algorithm.problem, algorithm.id.into());
        options.effort = Some(10_000);
        let solution = packlab::solve(&instance, &options).unwrap();
        packlab::verify(&instance, solution.to_json()).unwrap();
        assert!(solution.objective() >= solution.lower_bound(), "{}", algorithm.id);
    }
}
