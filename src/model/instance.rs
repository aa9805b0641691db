use super::{Axis, BinKind, Entry, Length, Piece, Problem, Rules, Size, Turns, Unit, X};
use crate::Complaint;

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

/// Items and a bin. Every side is within the limits, and only a side of the bin can be zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub(crate) name: Option<String>,
    pub(crate) unit: Unit,
    /// The bin, or the first of the kinds that the rules list.
    pub(crate) bin: Option<Size>,
    /// The turns that an item has unless it narrows them.
    pub(crate) turns: Turns,
    pub(crate) items: Vec<Item>,
    pub(crate) rules: Rules,
    pub(crate) source: Source,
}

/// What the file told beyond the geometry. All empty for an instance that was not read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Source {
    /// The row of each item, if they came from a table.
    pub rows: Vec<usize>,
    /// The turns that each item allows by itself, whatever the instance's rotation.
    pub own_turns: Vec<Turns>,
    /// The code, the remark and the order of each item, as far as any has one.
    pub descriptions: Vec<[Option<String>; 3]>,
    /// The heading of each column of a table, and its meaning if it was used.
    pub columns: Vec<(String, Option<&'static str>)>,
    pub is_rounded: bool,
    pub notes: Vec<String>,
    /// Values that could not be read, which only `fill` minds.
    pub value_complaints: Vec<Complaint>,
    pub unmeasured: Vec<Unmeasured>,
    /// If the list was read order by order: the name of each, and its instance or why it has none.
    pub orders: Vec<(String, Result<Instance, Vec<Complaint>>)>,
}

/// A row of a table that was left out, since it has no sizes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unmeasured {
    pub row: usize,
    pub name: Option<String>,
    pub count: usize,
}

impl Instance {
    /// An instance of one nameless copy of each size.
    pub(crate) fn of_sizes(bin: Size, sizes: &[Size], turns: Turns) -> Self {
        let items = sizes.iter().map(|&size| Item { size, count: 1, name: None, turns }).collect();
        let (unit, rules, source) = Default::default();
        Self { name: None, unit, bin: Some(bin), turns, items, rules, source }
    }

    /// The kinds of bin that a problem may use, each with its weight limit and its stock in full.
    /// Only bins and `fill` choose among kinds. There are none if the instance has no bin.
    pub(crate) fn kinds(&self, problem: Problem) -> Vec<BinKind> {
        let mut kinds = self.rules.bins.clone();
        if kinds.is_empty() {
            let entry = |size| Entry::of(size, self.unit, self.rules.length_name);
            kinds.extend(self.bin.map(|size| BinKind { entry: entry(size), ..BinKind::new(size) }));
        }
        if !problem.has_closed_bins() {
            kinds.truncate(1);
        }
        for (index, kind) in kinds.iter_mut().enumerate() {
            kind.max_weight = self.rules.weight_limit(index);
            kind.count = kind.count.or((problem == Problem::Fill).then_some(1));
        }
        kinds
    }

    /// How a container of each kind is loaded. One that grows around the boxes is loaded from
    /// above, unless it is a strip that is open at its door.
    pub(crate) fn entries(&self, problem: Problem, open: Axis) -> Vec<Entry> {
        match problem {
            Problem::Bins | Problem::Fill => {
                self.kinds(problem).iter().map(|kind| kind.entry).collect()
            }
            Problem::Strip if open == X && self.rules.fittings(0).door.is_some() => {
                vec![Entry::End]
            }
            Problem::Strip if open == X => vec![Entry::AboveLong],
            _ => vec![Entry::Above],
        }
    }

    /// The same boxes and first bin, with no rules.
    pub(crate) fn geometry(&self) -> Self {
        Self { rules: Rules::default(), ..self.clone() }
    }

    /// The step of values, which is that of volumes if no item has a value.
    pub(crate) fn value_unit(&self) -> Unit {
        match self.rules.goods.iter().any(|goods| goods.value.is_some()) {
            true => self.rules.value_unit,
            false => Unit { decimals: 3 * self.unit.decimals },
        }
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
}
