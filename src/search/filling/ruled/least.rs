//! Loads the boxes that must go in, and as much value beside them as can be.

use super::company::{favoured, worth};
use super::loader::Loader;
use crate::search::kernel::{Hold, Load, Tools, Want};

impl Loader<'_> {
    /// The wants, cut to the boxes that must still go in. Those that are not on offer are in already.
    pub(super) fn required(self, wants: &[Want]) -> Vec<Want> {
        let lacking = |want: &Want| {
            let lot = self.cargo.lot(want.lot);
            (lot.goods.least + want.count).saturating_sub(lot.kind.count).min(want.count)
        };
        let group = |want: &Want| self.cargo.lot(want.lot).goods.group;
        let groups =
            Vec::from_iter(wants.iter().filter(|want| lacking(want) > 0).filter_map(group));
        let cut = |want: &Want| {
            let is_bound = group(want).is_some_and(|group| groups.contains(&group));
            let count = if is_bound { want.count } else { lacking(want) };
            let (bulk, ceiling) = (self.cargo.lot(want.lot).bulk(), want.ceiling);
            (count > 0).then_some(Want { lot: want.lot, count, value: bulk, appeal: bulk, ceiling })
        };
        wants.iter().filter_map(cut).collect()
    }

    /// The best of three ways: as if nothing were required, with the required boxes favoured, or
    /// with those alone at first.
    pub(super) fn with_required(
        self,
        hold: Hold,
        wants: &[Want],
        required: &[Want],
        width: f32,
        tools: &mut Tools,
    ) -> Load {
        let count_in = |list: &[Want], lot: u32| {
            list.binary_search_by_key(&lot, |want| want.lot).map_or(0, |n| list[n].count)
        };
        let others =
            Vec::from_iter(wants.iter().copied().filter(|want| count_in(required, want.lot) == 0));
        let has_surplus = required.iter().any(|want| count_in(wants, want.lot) > want.count);
        let missing = |load: &Load| {
            let met =
                |(lot, count): (u32, u32)| self.cargo.want(lot, count.min(count_in(required, lot)));
            self.cargo.volume_of(required)
                - self.cargo.volume_of(&Vec::from_iter(load.counts().into_iter().map(met)))
        };
        let topped_up = |load: Load, tools: &mut Tools| {
            let mut left = wants.to_vec();
            load.take_from(&mut left, 1);
            self.topped_up(hold, load, &left, width, tools)
        };
        let mut loads = Vec::new();
        if has_surplus {
            loads.push(self.in_company(hold, wants, width, tools));
        }
        if !others.is_empty() {
            let mixed = self.in_company(hold, &favoured(required, &others), width, tools);
            loads.push(if has_surplus { topped_up(mixed, tools) } else { mixed });
        }
        if loads.iter().all(|load| missing(load) > 0) {
            loads.push(topped_up(self.in_company(hold, required, width, tools), tools));
        }
        loads
            .into_iter()
            .min_by_key(|load| (missing(load), !worth(load, wants).to_bits()))
            .unwrap_or_default()
    }
}
