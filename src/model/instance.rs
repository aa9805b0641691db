use super::{Length, Piece, Size, Turns, Unit};

/// With [`MAX_PIECES`], this keeps a stack of all pieces within 15 digits, and its volume well
/// within 128 bits.
pub const MAX_SIDE: Length = 1_000_000_000;
pub const MAX_PIECES: usize = 1_000_000;

/// A kind of box, and how many there are of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    pub size: Size,
    pub count: usize,
    pub name: Option<String>,
    /// The turns that both the instance and the item allow.
    pub turns: Turns,
}

/// Items and a bin. Every side is positive and within the limits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub(crate) name: Option<String>,
    pub(crate) unit: Unit,
    pub(crate) bin: Option<Size>,
    /// The turns that an item has unless it narrows them.
    pub(crate) turns: Turns,
    pub(crate) items: Vec<Item>,
}

impl Instance {
    /// An instance of one nameless copy of each size.
    pub(crate) fn of_sizes(bin: Size, sizes: &[Size], turns: Turns) -> Self {
        let items = sizes.iter().map(|&size| Item { size, count: 1, name: None, turns }).collect();
        Self { name: None, unit: Unit::default(), bin: Some(bin), turns, items }
    }

    /// Every copy of every item, as listed.
    pub(crate) fn pieces(&self) -> Vec<Piece> {
        let copies =
            (0..).zip(&self.items).flat_map(|each| std::iter::repeat_n(each, each.1.count));
        (0..)
            .zip(copies)
            .map(|(id, (item, &Item { size, turns, .. }))| Piece { id, item, size, turns })
            .collect()
    }

    /// How a message refers to an item: counted from 1, with its name if it has one.
    pub(crate) fn item_label(&self, index: usize) -> String {
        match self.items.get(index).and_then(|item| item.name.as_ref()) {
            Some(name) => format!("item {} ({name:?})", index + 1),
            None => format!("item {}", index + 1),
        }
    }
}
