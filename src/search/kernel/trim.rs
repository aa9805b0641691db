//! Where a load's weight may lie. Axles and balance each bound the sum of the weights times the
//! places of their centres, so together they are one interval along x and one along y.

use super::block::Block;
use super::cargo::Cargo;
use crate::model::*;

/// The axes along which weight can be out of place.
pub const LEVEL: [Axis; 2] = [X, Y];

/// Some boxes as one body.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mass {
    pub weight: i128,
    /// Each weight times the sum of its two ends, which is twice its moment.
    pub moments: [i128; 2],
}

impl Mass {
    pub fn of<'a>(cargo: &Cargo, blocks: impl IntoIterator<Item = &'a Block>) -> Self {
        blocks.into_iter().fold(Self::default(), |mass, block| mass.with(cargo, block, 1))
    }

    /// With a block added so many `times`, which may be negative.
    #[inline]
    pub fn with(self, cargo: &Cargo, &Block { space, lot, count, .. }: &Block, times: i64) -> Self {
        let weight = i128::from(cargo.lot(lot).goods.weight * Weight::from(count) * times);
        let ends = |axis| i128::from(i64::from(space.low[axis]) + i64::from(space.high[axis]));
        let moments = LEVEL.map(|axis| self.moments[axis] + weight * ends(axis));
        Self { weight: self.weight + weight, moments }
    }
}

/// The axles and the balance of one bin. The default asks nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct Trim {
    /// The one nearer the front comes first.
    axles: Option<[Axle; 2]>,
    balance: Option<Fraction>,
    /// Of the whole bin, however little of it a hold offers.
    sides: [Length; 2],
}

impl Trim {
    pub fn of(bin: &BinKind) -> Self {
        let Fittings { axles, balance, .. } = bin.fittings;
        let axles = axles.map(|[a, b]| if a.at < b.at { [a, b] } else { [b, a] });
        Self { axles, balance, sides: [bin.size[X], bin.size[Y]] }
    }

    pub fn binds(&self) -> bool {
        self.axles.is_some() || self.balance.is_some()
    }

    /// With a balance of at most this share.
    pub fn within(self, share: Fraction) -> Self {
        Self { balance: Some(self.balance.map_or(share, |own| own.min(share))), ..self }
    }

    /// No load that is heavier keeps it, wherever its centre lies.
    pub fn most_weight(&self) -> Weight {
        let Some([front, rear]) = self.axles else { return Weight::MAX };
        let length = i128::from(self.sides[X]);
        let leeway = self.balance.map_or(length, |share| length.min(part(2 * length, share) + 1));
        let span = 2 * i128::from(rear.at - front.at);
        let by_lever = |axle: Axle, arm: i128| match arm > 0 {
            true => i128::from(axle.max) * span / arm,
            false => i128::MAX,
        };
        (i128::from(front.max) + i128::from(rear.max))
            .min(by_lever(front, 2 * i128::from(rear.at) - (length + leeway)))
            .min(by_lever(rear, (length - leeway) - 2 * i128::from(front.at)))
            .min(Weight::MAX.into()) as Weight
    }

    /// What it asks of a load of this weight.
    pub fn aim(&self, weight: i128) -> Aim {
        let mut ranges = self.sides.map(|side| {
            let middle = weight * i128::from(side);
            let leeway = self.balance.map_or(ANYWHERE, |share| part(2 * middle, share));
            (middle - leeway, middle + leeway)
        });
        if let Some([front, rear]) = self.axles {
            let over = |axle: Axle| 2 * weight * i128::from(axle.at);
            let lever = |axle: Axle| 2 * i128::from(axle.max) * i128::from(rear.at - front.at);
            let (least, most) = ranges[X];
            ranges[X] = (least.max(over(rear) - lever(front)), most.min(over(front) + lever(rear)));
        }
        Aim { ranges, sides: self.sides }
    }

    pub fn keeps(&self, mass: Mass) -> bool {
        let aim = self.aim(mass.weight);
        LEVEL.iter().all(|&axis| aim.miss(axis, mass.moments[axis]) == 0)
    }
}

/// Beyond any moment.
const ANYWHERE: i128 = i128::MAX / 4;

/// Rounded down.
fn part(whole: i128, share: Fraction) -> i128 {
    let (numerator, denominator) = (*share.numer(), *share.denom());
    whole / denominator * numerator + whole % denominator * numerator / denominator
}

/// The least and the greatest [`Mass::moments`] for one weight. The least may be the greater.
#[derive(Clone, Copy)]
pub struct Aim {
    pub ranges: [(i128, i128); 2],
    sides: [Length; 2],
}

impl Aim {
    /// How far a moment is from its range.
    #[inline]
    pub fn miss(&self, axis: Axis, moment: i128) -> i128 {
        let (least, most) = self.ranges[axis];
        (least - moment).max(moment - most).max(0)
    }

    /// The weight times the shares of the length and the width by which the centre is out of place.
    pub fn excess(&self, moments: [i128; 2]) -> f64 {
        let along = |axis| self.miss(axis, moments[axis]) as f64 / (2 * self.sides[axis]) as f64;
        along(X) + along(Y)
    }

    /// The shortest slide of a part of this `weight`, from `back` (not positive) to `forth`, that
    /// brings a moment into its range, or else as near as it gets.
    pub fn slide(&self, axis: Axis, moment: i128, weight: i128, (back, forth): (i32, i32)) -> i32 {
        let ((least, most), step) = (self.ranges[axis], 2 * weight);
        let steps = |distance: i128| (distance.max(0) + step - 1) / step;
        if weight == 0 {
            return 0;
        }
        (steps(least - moment) - steps(moment - most)).clamp(back.into(), forth.into()) as i32
    }
}
