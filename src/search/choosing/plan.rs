//! What is asked for, an answer to it, and how good that is.

use crate::bounds::in_a_row;
use crate::model::*;
use crate::search::kernel::{Block, Cargo, Load};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// The least cost of bins.
    Bins,
    /// The most value in the bins there are.
    Fill,
    /// The least length along an open axis.
    Strip(Axis),
    /// The least volume of one box.
    Box,
}

impl Goal {
    /// The axes along which the container shrinks to its contents.
    pub fn open_axes(self) -> impl Iterator<Item = Axis> + Clone {
        AXES.into_iter().filter(move |&axis| self == Self::Box || self == Self::Strip(axis))
    }

    pub fn has_closed_bins(self) -> bool {
        matches!(self, Self::Bins | Self::Fill)
    }

    /// Of an open container whose contents reach this far.
    pub fn cost_of(self, extent: Size) -> i128 {
        self.open_axes().fold(1, |cost: i128, axis| cost.saturating_mul(extent[axis].into()))
    }
}

#[derive(Clone, Default)]
pub struct Plan {
    /// Those of a strip or a box are sections, one behind the other.
    pub loads: Vec<Load>,
    /// The axis along which the sections follow each other.
    pub open: Axis,
}

impl Plan {
    pub fn of(loads: impl IntoIterator<Item = Load>) -> Self {
        Self::along(Z, loads)
    }

    pub fn along(open: Axis, sections: impl IntoIterator<Item = Load>) -> Self {
        Self { loads: sections.into_iter().collect(), open }
    }

    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        self.loads.iter().flat_map(|load| &load.blocks)
    }

    pub fn is_whole(&self, cargo: &Cargo) -> bool {
        self.blocks().map(|block| block.count).sum::<u32>() == cargo.pieces()
    }

    /// The volume of the boxes that must go in, and are not.
    pub fn below_least(&self, cargo: &Cargo) -> Volume {
        if cargo.lots().all(|lot| lot.goods.least == 0) {
            return 0;
        }
        let mut lacking = Vec::from_iter(cargo.lots().map(|lot| lot.goods.least));
        for block in self.blocks() {
            lacking[block.lot as usize] = lacking[block.lot as usize].saturating_sub(block.count);
        }
        cargo.lots().zip(lacking).map(|(lot, count)| lot.kind.volume() * Volume::from(count)).sum()
    }

    /// How far the sections reach. If they lack some boxes, that is further than any whole plan.
    pub fn extent(&self, cargo: &Cargo) -> Size {
        let mut extent = [0; 3];
        for reach in self.loads.iter().map(|section| section.extent().size()) {
            let length = extent[self.open] + reach[self.open];
            extent = with_side(AXES.map(|axis| extent[axis].max(reach[axis])), self.open, length);
        }
        if !self.is_whole(cargo) {
            extent[self.open] = in_a_row(&cargo.kinds, self.open) + 1;
        }
        extent
    }
}

/// Less is better, in this order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    /// Containers that are not in stock.
    pub over_stock: usize,
    /// The volume of the boxes that should be packed and are not.
    pub left_out: Volume,
    /// The objective, or for `fill` its negative.
    pub loss: Fraction,
    /// Of the bins, where those of several kinds have the same cost.
    pub volume: Volume,
}

impl Score {
    pub fn objective(&self) -> Fraction {
        self.loss.max(-self.loss)
    }
}

/// What some loads take of the stock of bins.
#[derive(Clone, Copy, Default)]
pub struct Bill {
    pub over_stock: usize,
    pub cost: i128,
    pub volume: Volume,
}

impl Bill {
    pub fn new(loads: &[Load], bins: &[BinKind]) -> Self {
        let (mut used, mut bill) = (vec![0_usize; bins.len()], Self::default());
        loads.iter().for_each(|load| used[load.bin] += 1);
        for (bin, used) in bins.iter().zip(used) {
            bill.over_stock += used.saturating_sub(bin.count.unwrap_or(used));
            bill.cost += i128::from(bin.cost) * used as i128;
            bill.volume += if bins.len() > 1 { volume(bin.size) * used as i128 } else { 0 };
        }
        bill
    }
}
