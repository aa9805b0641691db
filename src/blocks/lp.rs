//! The one place that knows minilp. Its answers are floats, so they only ever advise.
//!
//! Keep rows near 1, and leave a variable without an upper bound rather than give it a huge one:
//! minilp answers wrongly otherwise.

use minilp::{ComparisonOp, OptimizationDirection, Problem, Solution, Variable};

/// Σ coefficient × variable ≤ limit, with variables given by index.
pub struct Row {
    pub terms: Vec<(usize, f64)>,
    pub limit: f64,
}

/// The non-negative values of the variables that maximise Σ profit × variable; `None` if the
/// solver fails.
pub fn maximise(profits: &[f64], rows: &[Row]) -> Option<Vec<f64>> {
    let unlimited = profits.iter().map(|&profit| (profit, f64::INFINITY));
    let values = Growing::maximise(unlimited, rows)?.values();
    values.iter().all(|value| value.is_finite()).then_some(values)
}

/// A solved program that can take further rows without starting again.
pub struct Growing {
    solution: Solution,
    variables: Vec<Variable>,
}

impl Growing {
    /// Takes each variable's profit and upper limit; `None` if the solver fails.
    pub fn maximise(variables: impl Iterator<Item = (f64, f64)>, rows: &[Row]) -> Option<Self> {
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let variables: Vec<_> =
            variables.map(|(profit, most)| problem.add_var(profit, (0.0, most))).collect();
        for row in rows.iter().filter(|row| !row.terms.is_empty()) {
            let terms = row.terms.iter().map(|&(index, factor)| (variables[index], factor));
            problem.add_constraint(terms, ComparisonOp::Le, row.limit);
        }
        Some(Self { solution: problem.solve().ok()?, variables })
    }

    /// Solved again with one more row; `None` if the solver fails.
    pub fn with(self, row: &Row) -> Option<Self> {
        let terms = row.terms.iter().map(|&(index, factor)| (self.variables[index], factor));
        let solution = self.solution.add_constraint(terms, ComparisonOp::Le, row.limit).ok()?;
        solution.objective().is_finite().then_some(Self { solution, ..self })
    }

    pub fn objective(&self) -> f64 {
        self.solution.objective()
    }

    pub fn values(&self) -> Vec<f64> {
        self.variables.iter().map(|&variable| self.solution[variable].max(0.0)).collect()
    }
}
