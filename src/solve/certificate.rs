//! The last phase of every run: the objective against a proven lower bound.

use super::table::{Algorithm, Guarantee};
use crate::bounds::Bound;
use crate::model::*;
use crate::trace::{AboutOptimum, Claim, Figure, Relation, Role, Tick, Trace};

pub fn certify(
    algorithm: &Algorithm,
    packing: &mut Packing,
    objective: Fraction,
    bound: &Bound,
    may_take_more: bool,
    trace: &mut Trace,
) {
    let (problem, unit) = (algorithm.problem, trace.unit());
    let shown = |value| approximate(unit.objective(problem, value));
    let ratio = if bound.value == whole(0) { whole(1) } else { objective / bound.value };
    trace.phase("certificate", "Certify the result", algorithm.paper);
    trace.step("certificate", || {
        let reason = bound.reason;
        if may_take_more {
            return "The verifier accepts the packing. It leaves boxes out, and the bins might take more of them.".into();
        }
        if objective == bound.value {
            return format!("The verifier accepts the packing, and it is optimal, by {reason}.");
        }
        if problem == Problem::Fill {
            let share = (shown(objective) / shown(bound.value) * 1000.0).floor() / 10.0;
            return format!("The verifier accepts the packing. It has at least {share} % of the best value, by {reason}.");
        }
        let ratio = approximate(ratio);
        // A ratio of exactly 2.45 must not be rounded up for the noise in its float.
        let ratio = (ratio * 100.0 - 1e-12).ceil() / 100.0;
        format!("The verifier accepts the packing. It is at most {ratio} times the optimum, which is bounded by {reason}.")
    });
    let (role, noun) = match problem {
        Problem::Bins | Problem::Fill => (Role::Bin, "Bin"),
        Problem::Strip | Problem::AnyAxis => (Role::Strip, "Strip"),
        Problem::Box => (Role::Strip, "Box"),
    };
    trace.show_only(packing, role, noun);

    let side = if problem == Problem::Fill { "upper bound" } else { "lower bound" };
    let mut ticks = vec![
        Tick::new(side, shown(bound.value)),
        Tick { chosen: true, ..Tick::new("result", shown(objective)) },
    ];
    if let Guarantee::Absolute { claim, numerator, denominator } = algorithm.guarantee {
        let factor = fraction(numerator, denominator);
        let number = approximate(factor);
        let figure = if factor.is_integer() {
            "the paper's ratio"
        } else {
            "the paper's ratio with 1/4 for its ε"
        };
        ticks.push(Tick::new(format!("{number} × bound"), number * shown(bound.value)));
        trace.claim(
            Claim::new(
                claim,
                format!("This run is within {number} times the optimum, {figure}."),
                (r"\text{result} \div \text{lower bound}", ratio),
                Relation::AtMost,
                (r"\text{paper}", factor),
            )
            .stating(AboutOptimum { value: objective, factor, constant: whole(0) })
            .measured(
                "The paper's ratio needs its own constants, and is against the best packing with \
                 the turns that the theorem allows, which may lie well above the lower bound. The \
                 packing is valid, but this run does not prove the ratio.",
            ),
        );
    }
    trace.figure(&format!("Result and {side}"), || Figure::NumberLine { ticks });
}
