//! The one place that knows minilp. Its answers are floats, so they only ever advise.
//!
//! Keep rows near 1, and leave a variable without an upper bound rather than give it a huge one:
//! minilp answers wrongly otherwise.

use minilp::{ComparisonOp, OptimizationDirection, Problem};

/// Σ coefficient × variable ≤ limit, with variables given by index.
pub struct Row {
    pub terms: Vec<(usize, f64)>,
    pub limit: f64,
}

/// The non-negative values of the variables that maximise Σ profit × variable; `None` if the
/// solver fails.
pub fn maximise(profits: &[f64], rows: &[Row]) -> Option<Vec<f64>> {
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let variables: Vec<_> =
        profits.iter().map(|&profit| problem.add_var(profit, (0.0, f64::INFINITY))).collect();
    for row in rows.iter().filter(|row| !row.terms.is_empty()) {
        let terms = row.terms.iter().map(|&(index, coefficient)| (variables[index], coefficient));
        problem.add_constraint(terms, ComparisonOp::Le, row.limit);
    }
    let solution = problem.solve().ok()?;
    let values: Vec<f64> = variables.iter().map(|&variable| solution[variable]).collect();
    values.iter().all(|value| value.is_finite()).then_some(values)
}
