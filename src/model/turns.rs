use super::{AXES, Axis, Size, Z};

/// Each turn lists the sides that end up along x, y and z.
const ORDERS: [[Axis; 3]; 6] = [[0, 1, 2], [1, 0, 2], [0, 2, 1], [2, 0, 1], [1, 2, 0], [2, 1, 0]];

/// A set of the six ways to turn a box, one bit each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Turns(u8);

impl Turns {
    /// Only as given.
    pub const NONE: Self = Self(0b00_0001);
    /// About the vertical.
    pub const UPRIGHT: Self = Self(0b00_0011);
    pub const ANY: Self = Self(0b11_1111);

    /// The turns that stand the box on end along one of the marked sides.
    pub fn with_vertical(vertical: [bool; 3]) -> Self {
        Self::matching(|order| vertical[order[Z]])
    }

    /// The turns that take `size` to a size that is `wanted`.
    pub fn reaching(size: Size, wanted: impl Fn(Size) -> bool) -> Self {
        Self::matching(|order| wanted(order.map(|side| size[side])))
    }

    fn matching(keep: impl Fn([Axis; 3]) -> bool) -> Self {
        Self((0..6).filter(|&bit| keep(ORDERS[bit])).map(|bit| 1 << bit).sum())
    }

    pub fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// The distinct sizes that these turns give; the unturned one first, if it is allowed.
    pub fn sizes(self, size: Size) -> impl Iterator<Item = Size> + Clone {
        let allowed = move |bit: &usize| self.0 >> bit & 1 == 1;
        let turned = move |bit: usize| AXES.map(|axis| size[ORDERS[bit][axis]]);
        (0..6)
            .filter(allowed)
            .filter(move |&bit| (0..bit).filter(allowed).all(|other| turned(other) != turned(bit)))
            .map(turned)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_mode_gives_its_sizes_once() {
        let sizes = |turns: Turns, size| turns.sizes(size).collect::<Vec<_>>();
        assert_eq!(sizes(Turns::NONE, [1, 2, 3]), [[1, 2, 3]]);
        assert_eq!(sizes(Turns::UPRIGHT, [1, 2, 3]), [[1, 2, 3], [2, 1, 3]]);
        assert_eq!(sizes(Turns::ANY, [1, 2, 3]).len(), 6);
        assert_eq!(sizes(Turns::ANY, [2, 2, 3]), [[2, 2, 3], [2, 3, 2], [3, 2, 2]]);
        let on_width = Turns::with_vertical([true, false, false]);
        assert_eq!(sizes(on_width, [1, 2, 3]), [[2, 3, 1], [3, 2, 1]]);
    }
}
