use super::{Axis, Length, Size, Turns, Volume, volume};

/// One copy of an item, in the turn that it has now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Piece {
    /// Its number among all copies of all items.
    pub id: u32,
    /// The index of the item that it is a copy of.
    pub item: u32,
    pub size: Size,
    /// The turns that it may still take, counted from `size`.
    pub turns: Turns,
}

impl Piece {
    pub fn volume(&self) -> Volume {
        volume(self.size)
    }

    /// Every size that it may be placed with.
    pub fn sizes(&self) -> impl Iterator<Item = Size> + Clone + use<> {
        self.turns.sizes(self.size)
    }

    /// The same piece in another of its [`sizes`](Self::sizes).
    pub fn turned(self, size: Size) -> Self {
        if size == self.size {
            return self;
        }
        let turns = Turns::reaching(size, |wanted| self.sizes().any(|size| size == wanted));
        Self { size, turns, ..self }
    }

    /// The same piece, no longer free to turn.
    pub fn fixed(self) -> Self {
        Self { turns: Turns::NONE, ..self }
    }
}

pub fn total_volume<'a>(pieces: impl IntoIterator<Item = &'a Piece>) -> Volume {
    pieces.into_iter().map(Piece::volume).sum()
}

/// Zero if there are no pieces.
pub fn longest_side<'a>(pieces: impl IntoIterator<Item = &'a Piece>, axis: Axis) -> Length {
    pieces.into_iter().map(|piece| piece.size[axis]).max().unwrap_or(0)
}
