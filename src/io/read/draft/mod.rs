//! An instance in the making: gives cells their meaning, and gathers every complaint.

mod bins;
mod finish;
mod fittings;
mod goods;
mod lenient;
mod orders;
mod placing;
mod presets;
mod rules;
mod sides;
mod terms;
mod totals;

pub use bins::{BinCells, MOST_KINDS};
pub use goods::{GoodsCells, Mass, read_mass};
pub use placing::{Labels, PLACING_KEYS};
pub use terms::{TermCells, read_share};

use super::Overrides;
use super::columns::marks::{bare_count, is_unlimited};
use super::columns::role_named;
use super::fittings::WrittenFittings;
use super::measure::{OneUnit, Written};
use super::numeral::{Meaning, Style};
use super::precision::Side;
use super::survey::BadCell;
use crate::Complaint;
use crate::io::instance::{bin_label, label};
use crate::io::rotation;
use crate::model::*;
use crate::spelling::quoted;

/// Reading stops at so many complaints.
const MOST_COMPLAINTS: usize = 1000;
const LONGEST_NAME: usize = 500;

/// One item as it was written. What is left out is empty.
pub struct Cells<'a> {
    /// None if there is a complaint about that already.
    pub size: Option<Written<'a>>,
    pub count: &'a str,
    pub rotation: &'a str,
    pub vertical: Option<[bool; 3]>,
}

/// What a side or a complaint belongs to, by its index.
#[derive(Clone, Copy)]
enum Owner {
    Bin(usize),
    Item(usize),
}

#[derive(Clone)]
struct DraftItem {
    sides: [Side; 3],
    count: usize,
    name: Option<String>,
}

#[derive(Clone)]
pub struct Draft {
    pub name: Option<String>,
    pub style: Style,
    /// Weights and values have a style of their own, so that they never change how sizes are read.
    pub goods_style: Style,
    /// The bins are a list of kinds, even if of one.
    pub lists_bins: bool,
    /// What the file calls the sides of an item.
    pub side_names: [&'static str; 3],
    /// The rotation, if the file or the user gave one.
    pub turns: Option<Turns>,
    pub source: Source,
    /// Some if such cells are no reason to refuse.
    pub bad_cells: Option<Vec<BadCell>>,
    /// The cells were typed into a sheet.
    is_typed: bool,
    /// The row in that sheet of each item that is still to come, the last one first.
    typed_rows: Vec<usize>,
    has_typed_rows: bool,
    /// The items whose row is silent on rotation.
    pub unturned: Vec<usize>,
    /// Some if each order is to be an instance of its own.
    orders: Option<orders::Orders>,
    units: OneUnit,
    bins: Vec<bins::DraftBin>,
    /// For all bins, as the user gave them and as the file did.
    shared_fittings: [WrittenFittings; 2],
    terms: terms::Terms,
    labels: placing::Labels,
    declared_weight_unit: Option<&'static str>,
    /// That of the first order to name one, which then holds for all.
    first_weight_unit: Option<&'static str>,
    goods: Vec<goods::DraftGoods>,
    /// They count only if some rule needs the weights.
    weight_complaints: Vec<Complaint>,
    items: Vec<DraftItem>,
    boxes: usize,
    first_noisy: Option<String>,
    complaints: Vec<Complaint>,
}

fn sides_named(words: &str) -> Option<[&'static str; 3]> {
    let names = words.split(',').filter_map(|word| Some(role_named(word).ok()?.word()));
    names.collect::<Vec<_>>().try_into().ok()
}

impl Draft {
    pub fn new(style: Style, units: OneUnit, overrides: &Overrides) -> Self {
        let rows = overrides.rows.iter().flat_map(|rows| rows.split(','));
        let mut draft = Self {
            name: None,
            style: Self::typed_style(),
            goods_style: style.clone(),
            lists_bins: false,
            side_names: overrides.sides.as_deref().and_then(sides_named).unwrap_or(SIDE_NAMES),
            turns: None,
            source: Source::default(),
            bad_cells: None,
            is_typed: overrides.is_typed,
            typed_rows: rows.rev().filter_map(|row| row.trim().parse().ok()).collect(),
            has_typed_rows: overrides.rows.is_some(),
            unturned: Vec::new(),
            orders: overrides.each.as_deref().map(orders::Orders::by),
            units,
            bins: Vec::new(),
            shared_fittings: Default::default(),
            terms: Default::default(),
            labels: Default::default(),
            declared_weight_unit: None,
            first_weight_unit: None,
            goods: Vec::new(),
            weight_complaints: Vec::new(),
            items: Vec::new(),
            boxes: 0,
            first_noisy: None,
            complaints: Vec::new(),
        };
        let Overrides { unit, weight_unit, support, tolerance, max_weight, .. } = overrides;
        let [unit, weight_unit, support, tolerance, max_weight] =
            [unit, weight_unit, support, tolerance, max_weight]
                .map(|text| text.as_deref().unwrap_or_default());
        draft.set_terms(TermCells { unit, weight_unit, support, tolerance, max_weight });
        let Overrides { door, reach, axles, balance, obstacles, .. } = overrides;
        let fittings = [door, reach, axles, balance, obstacles];
        draft.fit_all_bins(fittings.map(|text| text.as_deref().unwrap_or_default()), true);
        draft.set_bins(overrides);
        if let Some(rotation) = &overrides.rotation {
            draft.set_rotation(rotation);
        }
        // The file's way with numbers says nothing about what the user typed beside it.
        Self { style, ..draft }
    }

    fn set_bins(&mut self, overrides: &Overrides) {
        match (&overrides.bin, &overrides.bins) {
            (Some(_), Some(_)) => {
                self.refuse(Complaint::new("give either one bin or a list of bins, not both"))
            }
            (Some(bin), None) => self.set_bin(Written::Together(bin, AXES)),
            (None, Some(bins)) => super::kinds::read_text(bins, self),
            (None, None) => {}
        }
    }

    /// Of what is typed beside a file.
    fn typed_style() -> Style {
        Style::new(Meaning::Decimal)
    }

    pub fn note(&mut self, note: String) {
        if !self.source.notes.contains(&note) {
            self.source.notes.push(note);
        }
    }

    pub fn refuse(&mut self, complaint: Complaint) {
        if self.has_room(&self.complaints) {
            self.complaints.push(complaint);
        }
    }

    /// For the cause of the other complaints, which would push it out of sight.
    pub fn refuse_first(&mut self, complaint: Complaint) {
        self.complaints.insert(0, complaint);
    }

    /// A sheet marks all its bad cells at once, however many they are.
    fn has_room(&self, complaints: &[Complaint]) -> bool {
        self.is_typed || complaints.len() < MOST_COMPLAINTS
    }

    fn complaint(&self, owner: Owner, field: Option<&'static str>, cause: &str) -> Complaint {
        let (item, bin) = match owner {
            Owner::Item(index) => (Some(index), None),
            Owner::Bin(index) => (None, self.lists_bins.then_some(index)),
        };
        let row = item.and_then(|index| self.source.rows.get(index).copied());
        Complaint { item, row, bin, field, ..Complaint::at(&self.label(owner), cause) }
    }

    fn complain_about(&mut self, owner: Owner, field: Option<&'static str>, cause: &str) {
        self.refuse(self.complaint(owner, field, cause));
    }

    fn label(&self, owner: Owner) -> String {
        match owner {
            Owner::Item(index) if self.has_typed_rows && index < self.source.rows.len() => {
                format!("row {}", self.source.rows[index])
            }
            Owner::Item(index) => label(
                index,
                self.source.rows.get(index).copied(),
                self.items[index].name.as_deref(),
            ),
            Owner::Bin(index) if self.lists_bins => {
                bin_label(index, self.bins[index].name.as_deref())
            }
            Owner::Bin(_) => "the bin".into(),
        }
    }

    /// Complains about the item that was begun last, or before any item about the last bin.
    pub fn complain(&mut self, field: Option<&'static str>, cause: &str) {
        let bin = Owner::Bin(self.bins.len().saturating_sub(1));
        self.complain_about(self.items.len().checked_sub(1).map_or(bin, Owner::Item), field, cause);
    }

    pub fn wants_more(&self) -> bool {
        self.orders.is_some() || (self.has_room(&self.complaints) && self.boxes <= MAX_PIECES)
    }

    pub fn set_rotation(&mut self, word: &str) {
        match rotation::parse(word) {
            Ok(turns) => self.turns = Some(turns),
            Err(cause) => {
                self.refuse(Complaint { field: Some("rotation"), ..Complaint::new(cause) })
            }
        }
    }

    pub fn begin_item(&mut self, row: Option<usize>, name: &str) {
        let name = name.trim();
        let end = name.char_indices().nth(LONGEST_NAME).map(|(end, _)| end);
        if end.is_some() {
            self.note(format!("names were shortened to {LONGEST_NAME} characters"));
        }
        let name = (!name.is_empty()).then(|| name[..end.unwrap_or(name.len())].trim_end().into());
        self.source.rows.extend(row.or(self.typed_rows.pop()));
        self.source.own_turns.push(Turns::ANY);
        self.items.push(DraftItem { sides: Default::default(), count: 0, name });
        self.check_order();
    }

    /// Gives the item that was begun last its code, its remark and its order.
    pub fn describe_item(&mut self, texts: [&str; 3]) {
        let texts = texts.map(|text| {
            let text: String = text.trim().chars().take(LONGEST_NAME).collect();
            (!text.is_empty()).then(|| text.trim_end().to_owned())
        });
        if let Some(item) = self.items.last_mut().filter(|_| texts.iter().any(Option::is_some)) {
            item.name = item.name.take().or(texts[0].clone().filter(|_| !self.is_typed));
            self.source.descriptions.resize(self.items.len() - 1, Default::default());
            self.source.descriptions.push(texts);
        }
    }

    /// Completes the item that was begun last.
    pub fn fill_item(&mut self, cells: Cells) {
        let index = self.items.len() - 1;
        if let Some(size) = cells.size {
            self.items[index].sides = self.read_size(size, None);
        }
        let is_unlimited = is_unlimited(cells.count);
        if is_unlimited {
            self.last_goods().is_unlimited = true;
        }
        match self.read_count(if is_unlimited { "0" } else { cells.count.trim() }, "boxes") {
            Ok(count) => {
                (self.items[index].count, self.boxes) = (count, self.boxes.saturating_add(count))
            }
            Err(cause) => {
                let cause = format!("the count {} {cause}", quoted(cells.count));
                self.complain_of_cell("count", cells.count, &cause);
                self.items[index].count = 1;
            }
        }
        if self.boxes > MAX_PIECES && self.boxes - self.items[index].count <= MAX_PIECES {
            let cause =
                format!("with it there are {} boxes; the limit is {MAX_PIECES}", self.boxes);
            self.complain(Some("count"), &cause);
        }
        let mut turns = cells.vertical.map_or(Turns::ANY, Turns::with_vertical);
        if !cells.rotation.trim().is_empty() {
            match rotation::parse(cells.rotation) {
                Ok(own) => turns = turns.and(own),
                Err(cause) => self.complain(Some("rotation"), &cause),
            }
        }
        self.source.own_turns[index] = turns;
    }

    fn read_count(&mut self, text: &str, nouns: &str) -> Result<usize, String> {
        if text.is_empty() {
            return Ok(1);
        }
        let count = super::denoised(self.style.read(bare_count(text), true)?);
        match count.steps(0).0 {
            _ if count.is_negative => Err("is negative".into()),
            _ if !count.is_whole() => Err("is not a whole number".into()),
            count if count > MAX_PIECES as i64 => {
                Err(format!("is above the limit of {MAX_PIECES} {nouns}"))
            }
            count => Ok(count as usize),
        }
    }
}
