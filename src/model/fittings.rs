//! What makes a bin a vehicle. Its front wall is at x = 0, and its door at the far end of x.

use super::{Axis, Fraction, Length, Point, Size, Weight};

/// The default is a bare bin, which is loaded from above.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Fittings {
    pub door: Option<Door>,
    /// In two different places, in the order given.
    pub axles: Option<[Axle; 2]>,
    /// The centre of mass is at most this share of the length, and of the width, from the middle.
    pub balance: Option<Fraction>,
    /// Each lies inside the bin. They may overlap each other.
    pub obstacles: Vec<Obstacle>,
}

impl Fittings {
    pub const NONE: &Self = &Self { door: None, axles: None, balance: None, obstacles: Vec::new() };

    pub fn is_bare(&self) -> bool {
        self == Self::NONE
    }

    /// Multiplies every length.
    pub fn scale(&mut self, factor: Length) {
        let door = self
            .door
            .iter_mut()
            .flat_map(|Door { opening, reach }| opening.iter_mut().flatten().chain(reach));
        let axles = self.axles.iter_mut().flatten().map(|axle| &mut axle.at);
        let obstacles =
            self.obstacles.iter_mut().flat_map(|each| each.at.iter_mut().chain(&mut each.size));
        door.chain(axles).chain(obstacles).for_each(|length| *length *= factor);
    }
}

/// No box is listed after one that lies between it and the door, with width and height in common.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Door {
    /// The width and height that each box passes, in some turn that it is allowed.
    pub opening: Option<[Length; 2]>,
    /// Of the earlier boxes that share some of a box's width, none ends more than this nearer the door.
    pub reach: Option<Length>,
}

/// One of the two supports on which the cargo's weight rests, as on a beam.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Axle {
    /// Along x. It may lie before the front wall, or beyond the door.
    pub at: Length,
    /// The most cargo weight that it may bear at departure.
    pub max: Weight,
}

/// Room that is taken. Boxes may rest on it, and are lifted past it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Obstacle {
    pub at: Point,
    pub size: Size,
}

impl Obstacle {
    /// Where its far face lies.
    pub fn end(&self, axis: Axis) -> Length {
        self.at[axis] + self.size[axis]
    }
}
