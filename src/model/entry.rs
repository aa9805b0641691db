//! How a container is loaded. The search orders its boxes by this, and a result reports it.

use super::{Axis, Container, Size, Unit, X, Y, Z, microns_in};

/// One can walk into what is at least so long and so high, in µm.
const WALK_IN: [(Axis, i128); 2] = [(X, 1_500_000), (Z, 1_000_000)];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// Through a door at the far end of x.
    End,
    /// From above, layer by layer.
    Above,
    /// The same, into what is so long that its load is best planned from the front wall on.
    AboveLong,
    /// From above, onto a base that has no walls.
    Pallet,
}

impl Entry {
    /// Of a container with walls and no door: by its real size, or by its shape if the unit has no name.
    pub fn of(size: Size, unit: Unit, unit_name: Option<&str>) -> Self {
        let is_long = match unit_name.and_then(microns_in) {
            Some(microns) => (WALK_IN.iter())
                .all(|&(axis, least)| i128::from(size[axis]) * microns >= least * unit.steps()),
            None => 2 * size[X] > 3 * size[Y] && 2 * size[X] >= 3 * size[Z],
        };
        if is_long { Self::AboveLong } else { Self::Above }
    }

    /// The axis along which the search lets the load grow.
    pub fn axis(self) -> Axis {
        if matches!(self, Self::End | Self::AboveLong) { X } else { Z }
    }

    /// Lists what is loaded from above layer by layer. A box still follows all that it rests on.
    pub fn order(self, container: &mut Container, up: Axis) {
        if self != Self::End {
            container.boxes.sort_by_key(|each| (each.at[up], each.piece.item, each.piece.size[up]));
        }
    }
}
