use super::{Axis, Container, Piece, Placement, Size, Turns, Z};

/// An exchange of two axes: how "without loss of generality, along the height" is carried out.
/// Applying it twice undoes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Swap(pub Axis, pub Axis);

impl Swap {
    /// Makes `axis` the height.
    pub fn with_height(axis: Axis) -> Self {
        Self(axis, Z)
    }

    pub fn apply<T>(self, mut sides: [T; 3]) -> [T; 3] {
        sides.swap(self.0, self.1);
        sides
    }

    pub fn piece(self, piece: Piece) -> Piece {
        let size = self.apply(piece.size);
        if piece.turns == Turns::NONE || self.0 == self.1 {
            return Piece { size, ..piece };
        }
        let allowed = |wanted: Size| piece.sizes().any(|size| self.apply(size) == wanted);
        Piece { size, turns: Turns::reaching(size, allowed), ..piece }
    }

    pub fn pieces(self, pieces: &[Piece]) -> Vec<Piece> {
        pieces.iter().map(|&piece| self.piece(piece)).collect()
    }

    pub fn container(self, mut container: Container) -> Container {
        container.size = self.apply(container.size);
        for placed in &mut container.boxes {
            *placed = Placement { piece: self.piece(placed.piece), at: self.apply(placed.at) };
        }
        container
    }

    pub fn containers(self, containers: Vec<Container>) -> Vec<Container> {
        containers.into_iter().map(|container| self.container(container)).collect()
    }
}
