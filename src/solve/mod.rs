//! Runs one algorithm, verifies its packing and certifies it.

mod admit;
#[cfg(any(target_arch = "wasm32", test))]
mod adopt;
#[cfg(any(target_arch = "wasm32", test))]
mod arrange;
mod carriage;
mod certificate;
#[cfg(any(target_arch = "wasm32", test))]
mod costly;
mod hindrance;
pub(crate) mod kept;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod load_tests;
mod manifest;
mod misfits;
mod prepare;
mod proven;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod replay;
mod setting;
mod shortage;
mod stranded;
mod table;
mod terms;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod witness;

#[cfg(any(target_arch = "wasm32", test))]
pub(crate) use adopt::adopt;
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) use arrange::{Breach, arrange};
pub(crate) use carriage::Overload;
#[cfg(all(test, feature = "typescript"))]
pub(crate) use costly::CostlyRule;
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) use costly::costly_rules;
pub use kept::Kept;
pub use manifest::LeftOut;
pub(crate) use misfits::Misfit;
pub use table::{Algorithm, algorithms};

use crate::bounds::Bound;
use crate::clock::Stopwatch;
use crate::model::*;
use crate::task::{Outcome, Task, Telling};
use crate::trace::Record;
use crate::{Error, Monitor, Options};
use manifest::Manifest;
use setting::Setting;

/// A verified packing, with its objective, a lower bound, and the claims that were checked.
#[derive(Debug)]
pub struct Solution {
    pub(crate) algorithm: &'static Algorithm,
    pub(crate) options: Options,
    pub(crate) unit: Unit,
    pub(crate) packing: Packing,
    pub(crate) objective: Fraction,
    pub(crate) bound: Bound,
    /// With one kind of bin, those two count bins, and this is what one costs. Otherwise it is 1.
    price: Fraction,
    /// Boxes are left out, and no bound shows that they must be.
    pub(crate) may_take_more: bool,
    pub(crate) manifest: Manifest,
    pub(crate) record: Record,
}

impl Solution {
    /// Bins or their cost, length, stretch, volume or value, as the problem has it, in the instance's unit.
    pub fn objective(&self) -> f64 {
        self.in_unit(self.objective)
    }

    /// The optimum is at least this. For `fill`, that is the objective itself.
    pub fn lower_bound(&self) -> f64 {
        let bound = if self.upper_bound().is_some() { self.objective } else { self.bound.value };
        self.in_unit(bound)
    }

    /// For `fill`, a value that no packing can beat.
    pub fn upper_bound(&self) -> Option<f64> {
        (self.algorithm.problem == Problem::Fill).then(|| approximate(self.bound.value))
    }

    /// The boxes that are not packed, with `fill` or [`Options::leave_out`].
    pub fn left_out(&self) -> &[LeftOut] {
        self.manifest.left_out.as_deref().unwrap_or_default()
    }

    /// What the user should know about the run, such as that the algorithm ignored a rule.
    pub fn notes(&self) -> &[String] {
        &self.manifest.notes
    }

    /// Whether the objective meets the bound. If boxes are left out for want of bins, the packed
    /// volume must also be the most that the stock can take.
    pub fn is_optimal(&self) -> bool {
        !self.may_take_more && (self.objective == self.bound.value || self.price == whole(0))
    }
}

/// Packs an instance.
pub fn solve(instance: &Instance, options: &Options) -> Result<Solution, Error> {
    solve_watched(instance, options, &())
}

/// Packs an instance, and reports to `monitor` on the way.
pub fn solve_watched(
    instance: &Instance,
    options: &Options,
    monitor: &dyn Monitor,
) -> Result<Solution, Error> {
    let stopwatch = Stopwatch::start();
    let algorithm = table::find(options.problem, &options.algorithm)?;
    prepare::check_options(options)?;
    let setting = Setting::new(instance, algorithm, options)?;
    let Setting { swap, ref pieces, bin, ref bound, ref kept, .. } = setting;

    let certified = |run: Telling| {
        let mut trace = setting.trace();
        let Outcome { packing, proven } =
            if pieces.is_empty() { Packing::new().into() } else { trace.swapped(swap, run) };
        let mut packing = swap.containers(tidy(options.problem, bin, packing));
        trace.recognise(&mut packing);

        terms::check_success(setting.instance(), options.problem, &packing)?;
        let stranded = setting.stranded(&packing);
        if !stranded.is_empty() && !options.leave_out {
            return Err(Error::Input(stranded.into_iter().map(|each| each.2).collect()));
        }
        kept::check_in_place(setting.instance(), kept, &packing)?;
        let objective =
            setting.check(&packing).map_err(|fault| Error::Internal(fault.to_string()))?;
        let bound = setting.certify(&mut packing, objective, proven, &mut trace);
        Ok(setting.solution(packing, objective, bound, trace))
    };
    let preview: &dyn Fn(Telling) = &|run| {
        if let Ok(solution) = certified(run) {
            monitor.improved(&solution, stopwatch.seconds());
        }
    };
    let preview = monitor.wants_improvements().then_some(preview);
    let (rules, shortage, up) = (setting.rules.as_ref(), setting.shortage.as_ref(), swap.0);
    let entries = &setting.instance().entries(options.problem, options.axis.index());
    let real_load = terms::real_load(setting.instance(), options.problem, bin);
    let task = Task {
        pieces,
        bin,
        up,
        entries,
        rules,
        real_load: real_load.as_ref(),
        shortage,
        kept,
        bound,
        options,
        monitor,
        stopwatch,
        preview,
    };
    let witness = witness::admit(setting.instance(), &task)?;
    witness::analyse(instance, certified(&|trace| (algorithm.run)(&task, trace))?, witness)
}

/// Drops empty bins, and trims each free side to the contents.
fn tidy(problem: Problem, bin: Size, mut packing: Packing) -> Packing {
    packing.retain(|container| !container.is_empty());
    for container in &mut packing {
        let extent = container.extent();
        let stretch = |&axis: &Axis| fraction(extent[axis], bin[axis]);
        let stretched = |axis: &Axis| fits(extent, with_side(bin, *axis, extent[*axis]));
        container.size = match problem {
            Problem::Bins | Problem::Fill => container.size,
            Problem::Strip => with_side(container.size, Z, extent[Z]),
            Problem::AnyAxis => (AXES.into_iter().filter(stretched).min_by_key(stretch))
                .map_or(extent, |axis| with_side(bin, axis, extent[axis])),
            Problem::Box => extent,
        };
    }
    packing
}
