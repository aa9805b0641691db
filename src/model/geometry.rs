/// A length in whole steps of the instance's [`Unit`](super::Unit).
pub type Length = i64;
/// Wide enough for any product of three lengths.
pub type Volume = i128;
/// Width, depth and height.
pub type Size = [Length; 3];
/// A position along x, y and z.
pub type Point = [Length; 3];
/// An exact quotient.
pub type Fraction = num_rational::Ratio<i128>;

/// An index into a [`Size`] or a [`Point`].
pub type Axis = usize;
pub const X: Axis = 0;
pub const Y: Axis = 1;
pub const Z: Axis = 2;
pub const AXES: [Axis; 3] = [X, Y, Z];
pub const AXIS_NAMES: [&str; 3] = ["x", "y", "z"];
pub const SIDE_NAMES: [&str; 3] = ["width", "depth", "height"];

pub fn volume(size: Size) -> Volume {
    base_area(size) * Volume::from(size[Z])
}

pub fn base_area(size: Size) -> i128 {
    i128::from(size[X]) * i128::from(size[Y])
}

pub fn fits(size: Size, room: Size) -> bool {
    AXES.iter().all(|&axis| size[axis] <= room[axis])
}

/// `size` with one side replaced.
pub fn with_side(mut size: Size, axis: Axis, side: Length) -> Size {
    size[axis] = side;
    size
}

pub fn fraction(numerator: impl Into<i128>, denominator: impl Into<i128>) -> Fraction {
    Fraction::new(numerator.into(), denominator.into())
}

/// A count as a fraction.
pub fn whole(count: usize) -> Fraction {
    Fraction::from_integer(count as i128)
}

/// For showing and for advice, never for deciding whether a box fits.
pub fn approximate(value: Fraction) -> f64 {
    *value.numer() as f64 / *value.denom() as f64
}
