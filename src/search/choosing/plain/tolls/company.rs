//! A quick test that some boxes may share a bin, which errs only towards yes.
//!
//! In a packing, every two boxes lie apart along some axis, and boxes that are all apart along one
//! axis make a row that fits the bin (Fekete and Schepers). It looks for such an axis for each pair.

use crate::model::*;
use crate::search::kernel::Sides;
use crate::search::tuning::tolls::PATIENCE;

pub const MOST_MEMBERS: usize = 16;
/// One bit for each member.
pub type Members = u16;

/// The pairs whose axis is settled: by axis and member, those that it is apart from.
#[derive(Clone, Copy, Default)]
pub struct Company {
    room: Sides,
    sizes: [Sides; MOST_MEMBERS],
    apart: [[Members; MOST_MEMBERS]; 3],
    /// By member, the earlier ones with which it has no axis yet.
    unsettled: [Members; MOST_MEMBERS],
    pub count: usize,
}

fn each(mut members: Members) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let member = (members != 0).then(|| members.trailing_zeros() as usize % MOST_MEMBERS)?;
        members &= members - 1;
        Some(member)
    })
}

impl Company {
    pub fn new(room: Sides) -> Self {
        Self { room, ..Self::default() }
    }

    /// The longest row along an axis among some members.
    pub fn row(&self, axis: Axis, mut members: Members) -> i32 {
        let (mut longest, mut common) = (0, 0);
        while members != 0 {
            let first = members.trailing_zeros() as usize % MOST_MEMBERS;
            let (side, apart) = (self.sizes[first][axis], self.apart[axis][first]);
            members &= members - 1;
            if members & !apart == 0 {
                common += side;
            } else {
                longest = longest.max(common + side + self.row(axis, members & apart));
            }
        }
        longest.max(common)
    }

    /// The axes along which a box could lie apart from a member, if it does from those `known`.
    #[inline]
    fn ways(&self, member: usize, size: Sides, known: [Members; 3]) -> i32 {
        let spare = self.room - size - self.sizes[member];
        let mut ways = !Sides::default().exceeds(spare) & 0b111;
        for axis in AXES {
            let others = known[axis] & self.apart[axis][member];
            if ways >> axis & 1 == 1 && others != 0 && self.row(axis, others) > spare[axis] {
                ways &= !(1 << axis);
            }
        }
        ways
    }

    /// By axis, the members that a further box must lie in a row with. None if it cannot join.
    #[inline]
    pub fn rows_for(&self, size: Sides, work: &mut usize) -> Option<[Members; 3]> {
        let (mut known, mut unsettled) = ([0; 3], ((1_u32 << self.count) - 1) as Members);
        loop {
            let before = unsettled;
            for member in each(unsettled) {
                *work += 8;
                match self.ways(member, size, known) {
                    0 => return None,
                    ways if ways & (ways - 1) != 0 => {}
                    way => {
                        known[way as usize / 2] |= 1 << member;
                        unsettled &= !(1 << member);
                    }
                }
            }
            if unsettled == before || unsettled == 0 {
                return Some(known);
            }
        }
    }

    /// With a further box. None if some pair is left without an axis.
    pub fn with(mut self, size: Sides, work: &mut usize) -> Option<Self> {
        (self.sizes[self.count], self.unsettled[self.count]) = (size, (1 << self.count) - 1);
        self.count += 1;
        self.settle(work).map(|_| self)
    }

    fn separate(&mut self, first: usize, second: usize, axis: Axis) {
        self.apart[axis][first] |= 1 << second;
        self.apart[axis][second] |= 1 << first;
        self.unsettled[second] &= !(1 << first);
    }

    /// Settles the pairs that have one way left, and gives the tightest other, with its ways.
    fn settle(&mut self, work: &mut usize) -> Option<Option<(usize, usize, i32)>> {
        loop {
            let (mut tightest, mut has_changed) = (None::<(usize, usize, i32)>, false);
            *work += 20;
            for second in (1..self.count).rev() {
                for first in each(self.unsettled[second]) {
                    *work += 10;
                    match self.ways(
                        first,
                        self.sizes[second],
                        self.apart.map(|apart| apart[second]),
                    ) {
                        0 => return None,
                        way if way & (way - 1) == 0 => {
                            self.separate(first, second, way as usize / 2);
                            has_changed = true;
                        }
                        ways if tightest.is_none_or(|(.., old)| old == 0b111 && ways != old) => {
                            tightest = Some((first, second, ways));
                        }
                        _ => {}
                    }
                }
            }
            if !has_changed {
                return Some(tightest);
            }
        }
    }

    /// False if no choice of axes works. If that takes long to tell, it says true.
    pub fn may_fit(self, work: &mut usize) -> bool {
        let until = *work + PATIENCE;
        self.choose(work, until)
    }

    fn choose(mut self, work: &mut usize, until: usize) -> bool {
        let Some(choice) = self.settle(work) else { return false };
        let Some((first, second, ways)) = choice.filter(|_| *work < until) else { return true };
        AXES.into_iter().filter(|axis| ways >> axis & 1 == 1).any(|axis| {
            let mut next = self;
            next.separate(first, second, axis);
            next.choose(work, until)
        })
    }
}
