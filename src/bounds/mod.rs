//! Lower bounds. Each holds over every turn that the pieces may still take.

use crate::model::*;

/// A value that no packing can beat: bins, a stored length, a stretch or a stored volume.
#[derive(Clone, Debug, PartialEq)]
pub struct Bound {
    pub value: Fraction,
    /// The argument that proves it, in words that follow "by".
    pub reason: &'static str,
}

/// The best bound known for a problem. A strip is open along z.
pub fn lower_bound(problem: Problem, pieces: &[Piece], bin: Size) -> Bound {
    let packed = total_volume(pieces);
    let value = match problem {
        Problem::Bins => fraction(packed, volume(bin)).ceil(),
        Problem::Strip => fraction(packed, base_area(bin)).ceil(),
        Problem::AnyAxis => fraction(packed, volume(bin)),
        Problem::Box => fraction(packed, 1),
    };
    Bound { value, reason: "volume" }
}

/// The best bound known on the number of bins.
pub fn least_bins(pieces: &[Piece], bin: Size) -> usize {
    lower_bound(Problem::Bins, pieces, bin).value.to_integer() as usize
}
