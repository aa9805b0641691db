//! Looks at every set of boxes that may share a bin for one that collects more than a limit, by
//! branch and bound. This is the part that the proof rests on, and it is all in integers.
//!
//! Boxes that are over half the bin along two axes all lie in one row along the third. So each such
//! class is a knapsack along its axis, and the smaller boxes are one by volume.

use super::company::{Company, MOST_MEMBERS, Members};
use super::payers::{Contents, Payer, WHOLE_BIN};
use crate::model::*;
use crate::search::filling::plain::allowance::{Allowance, Unfinished};
use crate::search::kernel::{Cargo, Sides};

/// The classes after the three axes. No two of the last share a bin.
const SMALL: usize = 3;
const HUGE: usize = 4;

/// A knapsack tells so many capacities apart. What a box takes of it is rounded down.
const CELLS: usize = 128;
/// By capacity, the most toll.
type Knapsack = [i32; CELLS + 1];

struct Entry {
    payer: Payer,
    class: usize,
    /// The most that its copies pay in one bin.
    in_all: i32,
    /// Of this and the later entries: those of its class, and all by volume.
    by_class: Knapsack,
    by_volume: Knapsack,
}

/// An entry that can join the set so far, and the most that it and the later ones can add.
#[derive(Clone, Copy)]
struct Candidate {
    entry: usize,
    hope: i32,
}

pub struct Audit {
    room: Sides,
    entries: Vec<Entry>,
    left: Vec<u32>,
    /// The candidates of each level, one after another.
    candidates: Vec<Candidate>,
    contents: Contents,
    limit: i32,
    /// The dearest set that was found over the limit.
    pub found: Option<Contents>,
}

fn class_of(size: Sides, room: Sides) -> usize {
    match !size.exceeds(room - size) & 0b111 {
        0 => HUGE,
        short if short & (short - 1) == 0 => short as usize / 2,
        _ => SMALL,
    }
}

/// Of a length along the axis of a class, or else of a volume.
fn cells(room: Sides, class: usize, amount: i32) -> usize {
    match class {
        SMALL.. => amount as usize / (WHOLE_BIN as usize / CELLS),
        axis if room[axis] as usize <= CELLS => amount as usize,
        axis => (i64::from(amount) * CELLS as i64 / i64::from(room[axis])) as usize,
    }
}

impl Audit {
    /// Every payer has some bulk.
    pub fn new(cargo: &Cargo, mut payers: Vec<Payer>) -> Self {
        let (room, mut sizes) = (cargo.room, [0; HUGE + 1]);
        payers.iter().for_each(|payer| sizes[class_of(payer.size, room)] += 1);
        // The largest class comes last, where its knapsack alone is a tight bound.
        payers.order_by_key(|payer| match class_of(payer.size, room) {
            class @ SMALL.. => (0, HUGE - class, -payer.toll),
            axis => (sizes[axis], axis, -payer.toll),
        });
        let (mut by_class, mut by_volume) = ([[0_i32; CELLS + 1]; HUGE + 1], [0; CELLS + 1]);
        let entry = |payer: Payer| {
            let class = class_of(payer.size, room);
            let own = if class < SMALL { payer.size[class] } else { payer.bulk };
            let copies = cargo.counts[payer.lot as usize].min((WHOLE_BIN / payer.bulk) as u32);
            let in_all = payer.toll.saturating_mul(copies as i32);
            for (knapsack, size) in [
                (&mut by_class[class], cells(room, class, own)),
                (&mut by_volume, cells(room, SMALL, payer.bulk)),
            ] {
                for cell in (0..copies).flat_map(|_| (size..=CELLS).rev()) {
                    knapsack[cell] =
                        knapsack[cell].max(knapsack[cell - size].saturating_add(payer.toll));
                }
            }
            Entry { payer, class, in_all, by_class: by_class[class], by_volume }
        };
        let mut entries = Vec::from_iter(payers.into_iter().rev().map(entry));
        entries.reverse();
        let candidates = (0..entries.len()).map(|entry| Candidate { entry, hope: 0 }).collect();
        let left = cargo.counts.clone();
        Self { room, entries, left, candidates, contents: Vec::new(), limit: 0, found: None }
    }

    pub fn entries(&self) -> usize {
        self.entries.len()
    }

    /// Looks at the sets that begin with one entry.
    pub fn search(
        &mut self,
        first: usize,
        limit: i32,
        allowance: &mut Allowance,
    ) -> Result<(), Unfinished> {
        self.candidates.truncate(self.entries.len());
        self.limit = limit;
        self.add(Company::new(self.room), 0, WHOLE_BIN, first, allowance)
    }

    /// Adds the candidate at `index`, and then in turn each from there on that could pay.
    fn add(
        &mut self,
        company: Company,
        collected: i32,
        spare: i32,
        index: usize,
        allowance: &mut Allowance,
    ) -> Result<(), Unfinished> {
        let (Payer { lot, size, bulk, toll }, mut work) =
            (self.entries[self.candidates[index].entry].payer, 40);
        if company.count == MOST_MEMBERS {
            return Err(Unfinished);
        }
        let Some(company) = company.with(size, &mut work) else { return allowance.spend(work) };
        let (collected, spare, start) = (collected + toll, spare - bulk, self.candidates.len());
        self.left[lot as usize] -= 1;
        self.contents.push(lot);
        self.list(&company, spare, index, &mut work);
        let hope = self.candidates.get(start).map_or(0, |first| first.hope);
        let is_promising = hope > self.limit - collected && company.may_fit(&mut work);
        if is_promising && collected > self.limit {
            (self.limit, self.found) = (collected, Some(self.contents.clone()));
        }
        let mut outcome = allowance.spend(work);
        for next in (start..self.candidates.len()).filter(|_| is_promising) {
            if outcome.is_err() || self.candidates[next].hope <= self.limit - collected {
                break;
            }
            outcome = self.add(company, collected, spare, next, allowance);
        }
        self.candidates.truncate(start);
        self.contents.pop();
        self.left[lot as usize] += 1;
        outcome
    }

    /// Appends those of the last level's candidates from `first` on that can still join.
    fn list(&mut self, company: &Company, spare: i32, first: usize, work: &mut usize) {
        let (room, start) = (self.room, self.candidates.len());
        // By class: the members in a row with all of its candidates, what those pay, and a bound.
        let (mut in_a_row, mut sums, mut hopes) =
            ([Members::MAX; 3], [0_i32; HUGE + 1], [0; HUGE + 1]);
        for index in (first..start).rev() {
            let entry = self.candidates[index].entry;
            let Entry { payer, class, in_all, ref by_class, ref by_volume } = self.entries[entry];
            *work += 6;
            if payer.bulk > spare || self.left[payer.lot as usize] == 0 {
                continue;
            }
            let Some(rows) = company.rows_for(payer.size, work) else { continue };
            let capacity = match class {
                SMALL.. => spare,
                axis => {
                    in_a_row[axis] &= rows[axis];
                    room[axis] - company.row(axis, in_a_row[axis])
                }
            };
            sums[class] = sums[class].saturating_add(in_all);
            hopes[class] = sums[class].min(by_class[cells(room, class, capacity)]);
            let hope = hopes.into_iter().fold(0, i32::saturating_add);
            self.candidates
                .push(Candidate { entry, hope: hope.min(by_volume[cells(room, SMALL, spare)]) });
        }
        self.candidates[start..].reverse();
    }
}

#[cfg(test)]
mod tests {
    use super::super::payers::payers;
    use super::*;
    use crate::bounds::sort_into_kinds;
    use crate::search::filling::plain::relations;
    use crate::search::kernel::Tools;

    #[test]
    fn it_misses_no_set_that_fits_and_seldom_finds_one_that_does_not() {
        let (tools, mut too_dear) = (&mut Tools::unstoppable(), 0);
        for case in 0..150 {
            let (bin, turns) = (
                [[10; 3], [300, 200, 250]][case % 2],
                [Turns::NONE, Turns::NONE, Turns::ANY][case % 3],
            );
            let mut pieces = Vec::new();
            while pieces.len() < 7 {
                let size =
                    bin.map(|side| side / 5 + tools.dice.below(side as usize * 4 / 5) as Length);
                pieces.extend(vec![
                    Piece { id: 0, item: 0, size, turns };
                    1 + tools.dice.below(4) / 3
                ]);
            }
            let cargo = Cargo::plain(sort_into_kinds(&pieces, bin).0, bin);
            let tolls = Vec::from_iter(cargo.each_lot().map(|_| 1 + tools.dice.below(50) as i32));
            let allowance = &mut Allowance { tools, until: u64::MAX };
            let mut most = 0;
            for mut choice in 1..cargo.counts.iter().map(|count| count + 1).product() {
                let (mut kinds, mut paid) = (Vec::new(), 0);
                for (kind, toll) in cargo.kinds.iter().zip(&tolls) {
                    let count = choice % (kind.count + 1);
                    (choice, paid) = (choice / (kind.count + 1), paid + toll * count as i32);
                    kinds.extend((count > 0).then(|| kind.with_count(count)));
                }
                if paid > most && relations::fit(&kinds, bin, None, allowance).unwrap().is_some() {
                    most = paid;
                }
            }
            let mut audit = Audit::new(&cargo, payers(&cargo, &tolls));
            let mut is_exceeded = |limit| {
                (0..audit.entries())
                    .for_each(|first| audit.search(first, limit, allowance).unwrap());
                audit.found.take().is_some()
            };
            assert!(is_exceeded(most - 1), "{pieces:?}");
            too_dear += usize::from(is_exceeded(most));
        }
        assert!(too_dear <= 15, "{too_dear}");
    }
}
