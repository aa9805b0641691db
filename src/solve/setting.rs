//! An instance made ready for one run, and the way from that run's packing to a solution.

use super::admit::{Admitted, admit};
use super::hindrance::Hindrance;
use super::manifest::Manifest;
use super::{Algorithm, Solution, certificate, kept, prepare, shortage, stranded, terms};
use crate::bounds::{self, Bound, reasons};
use crate::model::*;
use crate::task::Shortage;
use crate::trace::{Detail, Trace};
use crate::verify::{self, Fault};
use crate::{Complaint, Error, Options};

pub struct Setting<'a> {
    listed: &'a Instance,
    algorithm: &'static Algorithm,
    options: &'a Options,
    admitted: Admitted<'a>,
    /// Makes a strip's open axis the height. The pieces and the bin below have been through it.
    pub swap: Swap,
    pub pieces: Vec<Piece>,
    pub bin: Size,
    pub rules: Option<Rules>,
    pub shortage: Option<Shortage>,
    pub kept: Packing,
    /// For a packing of all pieces.
    pub bound: Bound,
    /// A person has taken boxes out, which the instance no longer lists.
    pub is_part: bool,
}

impl<'a> Setting<'a> {
    pub fn new(
        listed: &'a Instance,
        algorithm: &'static Algorithm,
        options: &'a Options,
    ) -> Result<Self, Error> {
        let (problem, open) = (options.problem, options.axis.index());
        let admitted = admit(listed, options)?;
        let (pieces, bin) = prepare::pieces_and_bin(&admitted.instance, problem, open);
        let swap = Swap::with_height(if problem == Problem::Strip { open } else { Z });
        let (pieces, bin) = (swap.pieces(&pieces), swap.apply(bin));
        let kept = kept::admit(&admitted.instance, options, &pieces)?;
        let rules = match kept.is_empty() {
            true => terms::binding_rules(&admitted.instance, problem, bin),
            false => Some(terms::rules_in_full(&admitted.instance, problem, bin)),
        };
        let bound =
            terms::bound(&admitted.instance, problem, (&pieces, bin), rules.as_ref(), &kept);
        let shortage = shortage::terms(&admitted.instance, options, (&pieces, bin), bound.is_err());
        let mut bound = match bound {
            Err(_) if shortage.is_some() => Bound { value: whole(0), reason: reasons::VOLUME },
            bound => bound?,
        };
        // The theorems start their guesses at the bound, and are shown with the general ones.
        if (problem, algorithm.id, &rules) == (Problem::Bins, "search", &None) {
            bound = bounds::for_one_carton(bound, &pieces, bin);
        }
        Ok(Self {
            listed,
            algorithm,
            options,
            admitted,
            swap,
            pieces,
            bin,
            rules,
            shortage,
            kept,
            bound,
            is_part: false,
        })
    }

    /// What the algorithm has to pack, under the rules that it honours.
    pub fn instance(&self) -> &Instance {
        &self.admitted.instance
    }

    /// A trace that has shown the boxes.
    pub fn trace(&self) -> Trace {
        let detail = if self.options.trace { Detail::Everything } else { Detail::Outline };
        let mut trace = Trace::new(detail, self.listed.unit);
        prepare::introduce(self.instance(), || self.swap.pieces(&self.pieces), &mut trace);
        trace
    }

    /// With one kind of bin, a run counts bins, and this is what one costs.
    fn price(&self) -> Option<Fraction> {
        let (rules, has_a_choice) = (&self.listed.rules, self.instance().rules.bins.len() > 1);
        let cost = rules.bins.first().map_or(1, |kind| kind.cost);
        (self.options.problem == Problem::Bins && !has_a_choice)
            .then(|| rules.cost_objective(cost.into()))
    }

    /// No packing of all pieces into bins has a lower objective.
    #[cfg(any(target_arch = "wasm32", test))]
    pub fn least(&self) -> f64 {
        approximate(self.bound.value * self.price().unwrap_or(whole(1)))
    }

    /// The items for which the search found no place, though it was not short of bins.
    pub fn stranded(&self, packing: &Packing) -> Vec<(usize, Hindrance, Complaint)> {
        let may_be = self.options.problem == Problem::Bins && self.shortage.is_none();
        match may_be && stranded::is_possible(self.instance()) {
            true => stranded::find(self.instance(), packing),
            false => Vec::new(),
        }
    }

    /// Verifies a packing, and gives its objective as the run counts it.
    pub fn check(&self, packing: &Packing) -> Result<Fraction, Fault> {
        let Options { problem, axis, .. } = *self.options;
        let may_lack = self.shortage.is_some()
            || (self.options.leave_out && !self.stranded(packing).is_empty());
        let objective = match may_lack {
            true => shortage::check(self.instance(), packing)?,
            false => verify::check(self.instance(), problem, axis.index(), packing)?,
        };
        Ok(self.price().map_or(objective, |_| whole(packing.len())))
    }

    /// The terms and the packed volume, if a packing lacks boxes for want of bins.
    fn shortfall(&self, packing: &Packing) -> Option<(&Shortage, Volume)> {
        let (terms, packed) = (self.shortage.as_ref()?, shortage::packed_volume(packing));
        (packed < total_volume(&self.pieces)).then_some((terms, packed))
    }

    /// Whether the stock might take more than a packing has.
    fn may_take_more(&self, packing: &Packing) -> bool {
        self.is_part
            || self.shortfall(packing).is_some_and(|(terms, packed)| packed < terms.most)
            || !self.stranded(packing).is_empty()
    }

    /// The better of the bound and one that the run proved, with the trace's last phase.
    pub fn certify(
        &self,
        packing: &mut Packing,
        objective: Fraction,
        proven: Option<Bound>,
        trace: &mut Trace,
    ) -> Bound {
        let is_tighter = |proven: &Bound| match self.options.problem {
            Problem::Fill => proven.value < self.bound.value,
            _ => proven.value > self.bound.value,
        };
        let bound = match self.shortfall(packing) {
            // The best packing has at least this much, so it costs at least what this much does.
            Some((terms, packed)) => {
                bounds::least_cost_of_volume(packed, &self.pieces, &terms.rules)
            }
            None if !self.stranded(packing).is_empty() => self.bound_of_packed(packing),
            None => proven.filter(is_tighter).unwrap_or(self.bound.clone()),
        };
        let may_take_more = self.may_take_more(packing);
        certificate::certify(self.algorithm, packing, objective, &bound, may_take_more, trace);
        bound
    }

    fn bound_of_packed(&self, packing: &Packing) -> Bound {
        let mut left = stranded::packed_counts(self.instance(), packing);
        let is_packed = |piece: &&Piece| {
            let left = &mut left[piece.item as usize];
            std::mem::replace(left, left.saturating_sub(1)) > 0
        };
        let pieces = Vec::from_iter(self.pieces.iter().filter(is_packed).copied());
        terms::bound(
            self.instance(),
            Problem::Bins,
            (&pieces, self.bin),
            self.rules.as_ref(),
            &self.kept,
        )
        .unwrap_or(Bound { value: whole(0), reason: reasons::VOLUME })
    }

    pub fn solution(
        &self,
        packing: Packing,
        objective: Fraction,
        bound: Bound,
        trace: Trace,
    ) -> Solution {
        let mut manifest = Manifest::new(self.listed, &self.admitted, self.options, &packing);
        let note = |(terms, packed)| shortage::note(terms, packed, total_volume(&self.pieces));
        manifest.notes.extend(self.shortfall(&packing).filter(|_| !self.is_part).map(note));
        for (item, hindrance, complaint) in self.stranded(&packing) {
            let left_out = manifest.left_out.iter_mut().flatten().filter(|each| each.item == item);
            left_out.for_each(|each| each.reason = hindrance.reason());
            manifest.notes.push(complaint.message);
        }
        Solution {
            algorithm: self.algorithm,
            options: self.options.clone(),
            unit: self.listed.unit,
            manifest,
            may_take_more: self.may_take_more(&packing),
            packing,
            objective,
            bound,
            price: self.price().unwrap_or(whole(1)),
            record: trace.finish(),
        }
    }
}
