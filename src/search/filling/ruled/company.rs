//! Chooses what one container is offered, so that its load keeps the rules on company.

use super::loader::Loader;
use crate::model::*;
use crate::search::kernel::{Hold, Load, Tools, Want};
use crate::search::rules::Company;
use crate::search::tuning::beam::NARROW;
use crate::search::tuning::company::*;

/// The wants of one group, which go in together or not at all.
struct Group {
    wants: Vec<Want>,
    apart: Option<Label>,
    bulk: f32,
    weight: Weight,
}

fn worth_of(wants: &[Want]) -> f32 {
    wants.iter().map(|want| want.value * want.count as f32).sum()
}

fn boxes_of(wants: &[Want]) -> u32 {
    wants.iter().map(|want| want.count).sum()
}

/// What a load is worth, at the values of some wants that are sorted by lot.
pub fn worth(load: &Load, wants: &[Want]) -> f32 {
    let value =
        |lot| wants.binary_search_by_key(&lot, |want| want.lot).map_or(0.0, |n| wants[n].value);
    load.blocks.iter().map(|block| value(block.lot) * block.count as f32).sum()
}

/// Those that go `first` outweigh all `others` in a beam's choice.
pub fn favoured(first: &[Want], others: &[Want]) -> Vec<Want> {
    let most = |of: fn(&Want) -> f32| others.iter().map(of).fold(f32::MIN_POSITIVE, f32::max);
    let (value, appeal) = (most(|want| want.value), most(|want| want.appeal));
    let largest = first.iter().map(|want| want.appeal).fold(f32::MIN_POSITIVE, f32::max);
    let favour = |want: &Want| Want {
        value: value * OUTWEIGHING * (want.appeal / largest).max(LEAST_SHARE),
        appeal: want.appeal * EAGERNESS * (appeal / largest).max(1.0),
        ..*want
    };
    let mut all = Vec::from_iter(first.iter().map(favour).chain(others.iter().copied()));
    all.order_by_key(|want| want.lot);
    all
}

impl Loader<'_> {
    /// As [`load`](Self::load), but it knows no least counts.
    pub(super) fn in_company(
        self,
        hold: Hold,
        wants: &[Want],
        width: f32,
        tools: &mut Tools,
    ) -> Load {
        let Some(company) = self.rulebook.company() else {
            return self.in_trim(hold, wants, width, tools);
        };
        tools.spend(200 + 60 * wants.len());
        let (groups, loose) = self.sorted_out(company, hold, wants, width, tools);
        let apart = |want: &Want| self.cargo.lot(want.lot).goods.apart;
        for label in self.labels(hold, &groups, &loose, width, tools) {
            let suits = |own: Option<Label>| own.is_none() || own == label;
            let groups = groups.iter().filter(|group| suits(group.apart)).collect();
            let loose = Vec::from_iter(loose.iter().copied().filter(|want| suits(apart(want))));
            let load = self.with_groups(hold, groups, &loose, width, tools);
            if !load.blocks.is_empty() {
                return load;
            }
        }
        Load::default()
    }

    /// The groups that are on offer whole, the most pressing first, and the other boxes that may
    /// go in. A group that has kept boxes is among those.
    fn sorted_out(
        self,
        company: &Company,
        hold: Hold,
        wants: &[Want],
        width: f32,
        tools: &mut Tools,
    ) -> (Vec<Group>, Vec<Want>) {
        let (cargo, kept) = (self.cargo, Load::of(hold.kept.to_vec()).counts());
        let goods = |want: &Want| cargo.lot(want.lot).goods;
        let capped = |want: &Want| {
            let inside =
                kept.binary_search_by_key(&want.lot, |each| each.0).map_or(0, |n| kept[n].1);
            let most = goods(want).max_per_bin.map_or(u32::MAX, |most| most.saturating_sub(inside));
            (most > 0 && hold.takes(cargo.lot(want.lot)))
                .then(|| Want { count: want.count.min(most), ..*want })
        };
        let begun = Vec::from_iter(kept.iter().filter_map(|each| cargo.lot(each.0).goods.group));
        let is_bound = |want: &Want| goods(want).group.is_some_and(|group| !begun.contains(&group));
        let (mut bound, loose): (Vec<_>, Vec<_>) =
            wants.iter().filter_map(capped).partition(is_bound);
        bound.order_by_key(|want| goods(want).group);
        let whole =
            |wants: &[Want]| {
                let apart = wants.iter().find_map(|want| goods(want).apart);
                let agrees = wants.iter().all(|want| goods(want).apart.or(apart) == apart);
                let (bulk, weight) = (cargo.bulk_of(wants), cargo.weight_of(wants));
                (agrees && boxes_of(wants) == company.size_of(goods(&wants[0]).group?))
                    .then(|| Group { wants: wants.to_vec(), apart, bulk, weight })
            };
        let mut groups = Vec::from_iter(
            bound.chunk_by(|a, b| goods(a).group == goods(b).group).filter_map(whole),
        );
        groups.order_by_key(|group| {
            let chance = if width > 0.0 { 1.0 + SHAKE * tools.dice.share() } else { 1.0 };
            !(chance * worth_of(&group.wants) / group.bulk.sqrt()).to_bits()
        });
        (groups, loose)
    }

    /// The values of `apart` that the container may get, the one with most on offer first.
    fn labels(
        self,
        hold: Hold,
        groups: &[Group],
        loose: &[Want],
        width: f32,
        tools: &mut Tools,
    ) -> Vec<Option<Label>> {
        let apart = |lot: u32| self.cargo.lot(lot).goods.apart;
        if let Some(label) = hold.kept.iter().find_map(|block| apart(block.lot)) {
            return vec![Some(label)];
        }
        let all = groups.iter().flat_map(|group| &group.wants).chain(loose);
        let mut labelled = Vec::from_iter(all.copied().filter(|want| apart(want.lot).is_some()));
        labelled.order_by_key(|want| apart(want.lot));
        let mut offers = Vec::from_iter(labelled.chunk_by(|a, b| apart(a.lot) == apart(b.lot)));
        offers.order_by_key(|wants| {
            let chance = if width > 0.0 { tools.dice.share() } else { 1.0 };
            let fitting = (hold.size.bulk() / self.cargo.bulk_of(wants)).min(1.0);
            !(chance * fitting * worth_of(wants)).to_bits()
        });
        let labels = offers.iter().map(|wants| apart(wants[0].lot));
        labels.chain(labelled.is_empty().then_some(None)).collect()
    }

    fn with_groups(
        self,
        hold: Hold,
        groups: Vec<&Group>,
        loose: &[Want],
        width: f32,
        tools: &mut Tools,
    ) -> Load {
        let (chosen, load) = self.whole_groups(hold, groups, width, tools);
        if chosen.is_empty() {
            return self.in_trim(hold, loose, width, tools);
        } else if loose.is_empty() {
            return load;
        }
        let mixed = self.in_trim(hold, &favoured(&chosen, loose), width, tools);
        let is_chosen = |lot: &u32| chosen.binary_search_by_key(lot, |want| want.lot).is_ok();
        let inside = mixed.blocks.iter().filter(|block| is_chosen(&block.lot));
        let with = match inside.map(|block| block.count).sum::<u32>() == boxes_of(&chosen) {
            true => mixed,
            false => self.topped_up(hold, load, loose, width, tools),
        };
        // Where not all is to be packed, the loose boxes may be worth more.
        let gain = worth(&with, &chosen) + worth(&with, loose);
        if width == 0.0 || worth_of(loose) <= gain {
            return with;
        }
        let without = self.in_trim(hold, loose, width, tools);
        if worth(&without, loose) > gain { without } else { with }
    }

    /// Adds the groups in their order, many at a time while that succeeds. Gives their wants too.
    fn whole_groups(
        self,
        hold: Hold,
        mut waiting: Vec<&Group>,
        width: f32,
        tools: &mut Tools,
    ) -> (Vec<Want>, Load) {
        let (mut chosen, mut load) = (Vec::<Want>::new(), Load::default());
        let (mut room, mut at_once, mut tries) = (hold.size.bulk() * (1.0 + 1e-5), usize::MAX, 0);
        while tries < MOST_TRIES && !tools.must_stop() {
            tools.spend(100 + 10 * waiting.len());
            let mut spare = (
                room - self.cargo.bulk_of(&chosen),
                hold.max_weight - self.cargo.weight_of(&chosen),
            );
            let fits = |&index: &usize| {
                let after = (spare.0 - waiting[index].bulk, spare.1 - waiting[index].weight);
                let fits = after.0 >= 0.0 && after.1 >= 0;
                spare = if fits { after } else { spare };
                fits
            };
            let next = Vec::from_iter((0..waiting.len()).filter(fits).take(at_once));
            let Some(&first) = next.first() else { break };
            let mut wants = Vec::from_iter(
                next.iter().flat_map(|&n| &waiting[n].wants).chain(&chosen).copied(),
            );
            wants.order_by_key(|want| want.lot);
            // A group that fits no empty container is given up, so that is worth a second try.
            let is_alone = chosen.is_empty() && next.len() == 1;
            let mut widths = [width].into_iter().chain(is_alone.then_some(width + NARROW));
            let found = widths.find_map(|width| {
                let load = self.in_trim(hold, &wants, width, tools);
                (load.blocks.iter().map(|block| block.count).sum::<u32>() == boxes_of(&wants))
                    .then_some(load)
            });
            tries += usize::from(!chosen.is_empty());
            if let Some(found) = found {
                for &index in next.iter().rev() {
                    waiting.remove(index);
                }
                (chosen, load, at_once) = (wants, found, next.len() + next.len().div_ceil(2));
            } else if next.len() > 1 {
                at_once = next.len() / 2;
            } else if let failed = waiting.remove(first)
                && !is_alone
            {
                room = self.cargo.bulk_of(&chosen) + SMALLER * failed.bulk;
            }
        }
        (chosen, load)
    }

    /// A load with what more of the wants go in around it.
    pub(super) fn topped_up(
        self,
        hold: Hold,
        load: Load,
        wants: &[Want],
        width: f32,
        tools: &mut Tools,
    ) -> Load {
        let mut blocks = self.rulebook.at_rest(hold, &load.blocks, tools);
        let mut kept = [hold.kept, &blocks].concat();
        kept.order_by_key(|block| block.space.low[Z]);
        blocks.extend(self.in_company(Hold { kept: &kept, ..hold }, wants, width, tools).blocks);
        blocks.order_by_key(|block| block.space.low[Z]);
        if self.rulebook.allows(self.cargo, hold, &blocks, tools) { Load::of(blocks) } else { load }
    }
}
