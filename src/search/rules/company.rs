//! Which boxes may share a container, and which must: `apart`, `max_per_bin` and `group`.

use super::rule::{Ledger, Opening, Rule};
use crate::model::*;
use crate::search::kernel::{Candidate, Cargo, Tools};
use std::sync::Arc;

#[derive(Clone)]
pub struct Company {
    /// By label: how many boxes that group has.
    sizes: Arc<[u32]>,
}

#[derive(Default)]
pub struct Present {
    apart: Option<Label>,
    /// The lots that have a most per bin, each with its boxes so far.
    limited: Vec<(u32, u32)>,
    /// The groups that are begun, each with its boxes so far; None if it has kept boxes, which
    /// stay whether or not the others follow.
    groups: Vec<(Label, Option<u32>)>,
}

impl Ledger for Present {
    fn copy(&mut self, other: &Self) {
        self.apart = other.apart;
        self.limited.clone_from(&other.limited);
        self.groups.clone_from(&other.groups);
    }

    fn copy_work(&self) -> usize {
        (self.limited.len() + self.groups.len()) / 4
    }
}

fn entry<T>(list: &mut Vec<(u32, T)>, key: u32, first: T) -> &mut T {
    let place = list.binary_search_by_key(&key, |each| each.0).unwrap_or_else(|place| {
        list.insert(place, (key, first));
        place
    });
    &mut list[place].1
}

impl Company {
    pub fn size_of(&self, group: Label) -> u32 {
        self.sizes[group as usize]
    }
}

impl Rule for Company {
    type Ledger = Present;

    fn new(rules: &Rules, cargo: &Cargo) -> Option<Self> {
        cargo.lots().any(|lot| lot.goods.limits_company()).then(|| {
            let mut sizes = vec![0; rules.labels.len()];
            for lot in cargo.lots() {
                lot.goods.group.inspect(|&group| sizes[group as usize] += lot.kind.count);
            }
            Self { sizes: sizes.into() }
        })
    }

    fn open(&mut self, _: &Opening) -> Present {
        Present::default()
    }

    fn admit(&mut self, candidate: &mut Candidate, present: &Present, _: &mut Tools) -> bool {
        let (Candidate { cargo, parts, .. }, mut apart) = (*candidate, present.apart);
        parts.iter().all(|part| {
            let goods = cargo.lot(part.lot).goods;
            let is_within = |most: u32| {
                let added = parts.iter().map(|each| (each.lot, each.count));
                let all = present.limited.iter().copied().chain(added);
                all.filter(|each| each.0 == part.lot).map(|each| each.1).sum::<u32>() <= most
            };
            goods.apart.is_none_or(|own| *apart.get_or_insert(own) == own)
                && goods.max_per_bin.is_none_or(is_within)
        })
    }

    fn record(&mut self, candidate: &Candidate, present: &mut Present, _: &mut Tools) {
        for part in candidate.parts {
            let goods = candidate.cargo.lot(part.lot).goods;
            present.apart = present.apart.or(goods.apart);
            if goods.max_per_bin.is_some() {
                *entry(&mut present.limited, part.lot, 0) += part.count;
            }
            if let Some(group) = goods.group
                && let Some(count) = entry(&mut present.groups, group, Some(0))
            {
                *count += part.count;
            }
        }
    }

    fn keep(&mut self, candidate: &Candidate, present: &mut Present, tools: &mut Tools) {
        let groups =
            candidate.parts.iter().filter_map(|part| candidate.cargo.lot(part.lot).goods.group);
        groups.for_each(|group| *entry(&mut present.groups, group, None) = None);
        self.record(candidate, present, tools);
    }

    fn is_met(&self, present: &Present) -> bool {
        present
            .groups
            .iter()
            .all(|&(group, count)| count.is_none_or(|count| count == self.size_of(group)))
    }
}
