//! What is known of each set of boxes in each kind of bin.
//!
//! A set is refuted only by arguments that hold wherever its boxes are put: weight, company,
//! geometry alone, and the bounds. It is packed only by a load that the rulebook allows.

use crate::bounds::{self, Kind};
use crate::model::*;
use crate::search::choosing::job::Job;
use crate::search::filling::few;
use crate::search::filling::plain::allowance::{Allowance, Unfinished};
use crate::search::filling::plain::relations;
use crate::search::kernel::{Block, Hold, Load, Sides, Space, Spot, Tools, Want};
use crate::search::tuning::exact::MOST_REMEMBERED;
use crate::search::tuning::partition::{GLANCE, SEARCH_OVER_PROOF};
use std::collections::BTreeMap;

/// One bit for each box. Of the copies in a lot, a set has the first ones.
pub type Set = u32;

#[derive(Clone, Default)]
struct Known {
    /// No bin of this kind holds these boxes, whatever else goes in.
    is_too_much: bool,
    /// None holds exactly these.
    is_refuted: bool,
    /// They fit by geometry alone.
    has_room: bool,
    load: Option<Load>,
    /// The most work that went into geometry, and into a load.
    surveyed: u64,
    searched: u64,
}

pub enum Answer {
    Packed(Load),
    Refuted,
    Open,
}

pub struct Subsets {
    /// The lot of each box, in order.
    pub lots: Vec<u32>,
    /// By kind of bin, the boxes that it takes alone.
    takes: Vec<Set>,
    known: BTreeMap<(Set, usize), Known>,
    /// The work that one question may take.
    pub patience: u64,
}

impl Subsets {
    pub fn new(job: &Job, patience: u64) -> Self {
        let copies = |lot: u32| std::iter::repeat_n(lot, job.cargo.counts[lot as usize] as usize);
        let lots = Vec::from_iter(job.cargo.each_lot().flat_map(copies));
        let taken = |bin: &BinKind| {
            let takes = |&lot: &u32| Set::from(Hold::of(bin).takes(job.cargo.lot(lot)));
            lots.iter().rev().fold(0, |set, lot| set << 1 | takes(lot))
        };
        Self { takes: job.bins.iter().map(taken).collect(), lots, known: BTreeMap::new(), patience }
    }

    /// With one more box of the lot of box `index`.
    pub fn with(&self, set: Set, index: usize) -> Set {
        let first = self.lots.partition_point(|&lot| lot < self.lots[index]);
        set | 1 << (first as u32 + (set >> first).trailing_ones())
    }

    fn wants(&self, job: &Job, set: Set) -> Vec<Want> {
        let lots = self.lots.iter().enumerate().filter(|(index, _)| set >> index & 1 == 1);
        let lots = Vec::from_iter(lots.map(|(_, &lot)| lot));
        lots.chunk_by(|a, b| a == b)
            .map(|same| job.cargo.want(same[0], same.len() as u32))
            .collect()
    }

    /// Works on what is known of a set that passes the simplest tests.
    fn study(
        &mut self,
        job: &Job,
        key: (Set, usize),
        study: impl FnOnce(&mut Known, &[Want]),
    ) -> Known {
        let wants = self.wants(job, key.0);
        if !may_share(job, &wants, &job.bins[key.1]) {
            return Known { is_too_much: true, ..Known::default() };
        }
        let mut known = self.known.remove(&key).unwrap_or_default();
        study(&mut known, &wants);
        if self.known.len() < MOST_REMEMBERED {
            self.known.insert(key, known.clone());
        }
        known
    }

    /// False if a glance shows that neither these boxes nor any more go into a bin of this kind.
    pub fn may_grow(&mut self, job: &Job, set: Set, kind: usize, tools: &mut Tools) -> bool {
        let work = self.patience / GLANCE;
        tools.spend(4);
        if set & !self.takes[kind] != 0 {
            return false;
        }
        tools.spend(200);
        !self
            .study(job, (set, kind), |known, wants| known.survey(job, wants, kind, work, tools))
            .is_too_much
    }

    /// It searches for a load only if that `is_wanted`.
    pub fn pack(
        &mut self,
        job: &Job,
        set: Set,
        kind: usize,
        is_wanted: bool,
        tools: &mut Tools,
    ) -> Answer {
        if !self.may_grow(job, set, kind, tools) {
            return Answer::Refuted;
        }
        let work = self.patience;
        let known = self.study(job, (set, kind), |known, wants| {
            if is_wanted && known.is_open() && known.searched < work {
                known.search(job, wants, kind, work, tools);
            }
        });
        match known.load {
            Some(load) => Answer::Packed(load),
            None if known.is_open() => Answer::Open,
            None => Answer::Refuted,
        }
    }
}

/// By volume, weight and company.
fn may_share(job: &Job, wants: &[Want], bin: &BinKind) -> bool {
    let goods = |want: &Want| job.cargo.lot(want.lot).goods;
    let labels = || wants.iter().filter_map(|want| goods(want).apart);
    job.cargo.volume_of(wants) <= volume(bin.size)
        && job.cargo.weight_of(wants) <= Hold::of(bin).max_weight
        && labels().min() == labels().max()
        && wants.iter().all(|want| goods(want).max_per_bin.is_none_or(|most| want.count <= most))
}

impl Known {
    fn is_open(&self) -> bool {
        !self.is_too_much && !self.is_refuted && self.load.is_none()
    }

    /// By geometry alone. Its packing counts if it happens to keep the rules.
    fn survey(&mut self, job: &Job, wants: &[Want], kind: usize, work: u64, tools: &mut Tools) {
        if self.has_room || self.is_too_much || self.surveyed >= work {
            return;
        }
        self.surveyed = work;
        let (bin, mut kinds) = (&job.bins[kind], Vec::<Kind>::new());
        for want in wants {
            let Some(one) = job.cargo.kinds[want.lot as usize].within(bin.size) else { return };
            match kinds.last_mut() {
                Some(last) if last.with_count(one.count) == one => last.count += want.count,
                _ => kinds.push(one.with_count(want.count)),
            }
        }
        let allowance = &mut Allowance { until: tools.work() + work, tools };
        match relations::fit(&kinds, bin.size, None, allowance) {
            Err(Unfinished) => {}
            Ok(None) => self.is_too_much = true,
            Ok(Some(spots)) => {
                let lots = wants
                    .iter()
                    .flat_map(|want| std::iter::repeat_n(want.lot, want.count as usize));
                let block = |(Spot { at, size, .. }, lot): (Spot, u32)| {
                    let shape = Sides::of(size);
                    Block { space: Space::new(Sides::of(at), shape), shape, lot, count: 1 }
                };
                let mut blocks = Vec::from_iter(spots.into_iter().zip(lots).map(block));
                blocks.order_by_key(|block| block.space.low[Z]);
                tools.spend(500 + 100 * blocks.len());
                self.has_room = true;
                let blocks = job.loader().lawful(Hold::of(bin), blocks, tools);
                self.load = blocks.map(|blocks| Load { bin: kind, blocks });
            }
        }
    }

    fn search(&mut self, job: &Job, wants: &[Want], kind: usize, work: u64, tools: &mut Tools) {
        let bin = &job.bins[kind];
        if std::mem::replace(&mut self.searched, work) == 0 {
            let pieces = Vec::from_iter(job.pieces_of(wants).map(|(_, piece)| piece));
            tools.spend(10_000 + 4_000 * wants.len());
            self.is_refuted = !bounds::may_be_one_load(&pieces, bin, job.rules);
        }
        if self.is_open() {
            self.survey(job, wants, kind, work, tools);
        }
        if self.is_open() {
            let search = |tools: &mut Tools| few::fit(job.loader(), Hold::of(bin), wants, tools);
            let load = tools.lend(SEARCH_OVER_PROOF * work, search);
            self.load = load.map(|load| Load { bin: kind, ..load });
            self.has_room |= self.load.is_some();
        }
    }
}
