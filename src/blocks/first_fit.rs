//! Finds the first of many bins that has enough room left, in logarithmic time.

use crate::model::Length;

/// A tree in which each node holds the most room among the bins below it.
pub struct FirstFit {
    tree: Vec<Length>,
    bins: usize,
}

impl FirstFit {
    pub fn new(rooms: &[Length]) -> Self {
        let leaves = (rooms.len() + 1).next_power_of_two();
        let mut tree = vec![0; 2 * leaves];
        tree[leaves..][..rooms.len()].copy_from_slice(rooms);
        (1..leaves).rev().for_each(|node| tree[node] = tree[2 * node].max(tree[2 * node + 1]));
        Self { tree, bins: rooms.len() }
    }

    fn leaves(&self) -> usize {
        self.tree.len() / 2
    }

    pub fn room(&self, bin: usize) -> Length {
        self.tree[self.leaves() + bin]
    }

    /// `needed` must be positive.
    pub fn first_with(&self, needed: Length) -> Option<usize> {
        let mut node = (self.tree[1] >= needed).then_some(1)?;
        while node < self.leaves() {
            node = 2 * node + usize::from(self.tree[2 * node] < needed);
        }
        Some(node - self.leaves())
    }

    pub fn set_room(&mut self, bin: usize, room: Length) {
        let mut node = self.leaves() + bin;
        self.tree[node] = room;
        while node > 1 {
            node /= 2;
            self.tree[node] = self.tree[2 * node].max(self.tree[2 * node + 1]);
        }
    }

    pub fn add_bin(&mut self, room: Length) {
        if self.bins == self.leaves() {
            *self = Self::new(&self.tree[self.bins..]);
        }
        self.bins += 1;
        self.set_room(self.bins - 1, room);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_the_first_bin_with_room_as_it_grows() {
        let mut rooms = FirstFit::new(&[]);
        assert_eq!(rooms.first_with(1), None);
        [3, 9, 2, 9, 12].into_iter().for_each(|room| rooms.add_bin(room));
        let firsts = [3, 4, 10, 13].map(|needed| rooms.first_with(needed));
        assert_eq!(firsts, [Some(0), Some(1), Some(4), None]);
        rooms.set_room(1, 0);
        assert_eq!(rooms.first_with(4), Some(3));
    }
}
