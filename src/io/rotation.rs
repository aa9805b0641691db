//! The words for sets of turns.

use crate::model::Turns;
use crate::spelling::choose;

/// From the narrowest to the widest.
pub const ROTATIONS: [(&str, Turns); 3] =
    [("none", Turns::NONE), ("upright", Turns::UPRIGHT), ("any", Turns::ANY)];

pub fn parse(word: &str) -> Result<Turns, String> {
    choose("rotation", word, &ROTATIONS)
}

pub fn name(turns: Turns) -> Option<&'static str> {
    ROTATIONS.iter().find(|&&(_, named)| named == turns).map(|&(name, _)| name)
}

/// The `rotation` and `vertical` by which an item allows just these turns.
pub fn describe(turns: Turns) -> (Option<&'static str>, Option<[bool; 3]>) {
    if let Some(name) = name(turns) {
        return ((turns != Turns::ANY).then_some(name), None);
    }
    let mut verticals = (0..8).map(|bits| [1, 2, 4].map(|bit| bits & bit != 0));
    (None, verticals.find(|&vertical| Turns::with_vertical(vertical) == turns))
}
