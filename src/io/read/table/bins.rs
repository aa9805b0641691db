//! Kinds of bin in a table, a row for each.

use super::fittings::FittingColumns;
use super::units::with_unit;
use super::{Table, sorting};
use crate::io::decimal::Decimal;
use crate::io::read::Overrides;
use crate::io::read::columns::measures::{stated_units, unclear_unit};
use crate::io::read::columns::{BinRole, Header, Heading, Role, Sides, Subject, bin_role};
use crate::io::read::draft::{BinCells, Draft, MOST_KINDS};
use crate::io::read::precision::denoised;
use crate::io::read::rows::Row;
use crate::model::AXES;

/// A column, and the unit of its bare numbers.
type Column = Option<(usize, Option<String>)>;

pub struct BinColumns {
    pub header: Header,
    sides: Sides,
    name: Option<usize>,
    unit: Option<usize>,
    /// Of the sizes, if their headings name none.
    stated_unit: Option<&'static str>,
    pub max_weight: Column,
    pub cost: Column,
    pub count: Column,
    fittings: FittingColumns,
}

impl BinColumns {
    /// `sample` is the first rows of bins.
    pub fn new(mut header: Header, sample: &[Row]) -> Result<Self, String> {
        let fittings = FittingColumns::find(&mut header, sample);
        header.prefer_inner_sizes();
        let sides = header.sides(false)?;
        let found = |role| {
            let mut titles = header
                .titles
                .iter()
                .enumerate()
                .filter(|(column, _)| !sides.columns.contains(column));
            titles.find_map(|(column, title)| {
                let (_, unit) = bin_role(title).filter(|each| each.0 == role)?;
                let unclear = unclear_unit(title, true).filter(|_| role == BinRole::MaxWeight);
                Some((column, unclear.or(unit.map(String::from))))
            })
        };
        let [max_weight, cost, count] =
            [BinRole::MaxWeight, BinRole::Cost, BinRole::Count].map(found);
        let [name, unit] = [Role::Name, Role::Unit].map(|role| {
            header.with_role(role).min_by_key(|(_, each)| each.rank).map(|each| each.0)
        });
        Ok(Self { header, sides, name, unit, stated_unit: None, max_weight, cost, count, fittings })
    }

    pub fn uses(&self, column: usize) -> bool {
        let limits =
            [&self.max_weight, &self.cost, &self.count].into_iter().flatten().map(|each| each.0);
        limits
            .chain(self.sides.columns)
            .chain(self.fittings.columns())
            .chain(self.name)
            .chain(self.unit)
            .any(|each| each == column)
    }

    pub fn read(&self, row: &Row, draft: &mut Draft) {
        let plain = |column: Option<usize>| column.map_or("", |column| row.cell(column));
        let cell = |place: &Column| match place {
            // PackingSolver writes -1 for what is left open.
            Some((column, unit)) if row.cell(*column) != "-1" => {
                with_unit(row.cell(*column), unit.as_deref())
            }
            _ => "".into(),
        };
        let unit = |column: usize| self.header.headings[column]?.unit;
        let shared_unit = self.sides.columns.into_iter().find_map(unit).or(self.stated_unit);
        let columns = self.sides.columns;
        let sizes = AXES
            .map(|axis| with_unit(row.cell(columns[axis]), unit(columns[axis]).or(shared_unit)));
        draft.begin_bin(plain(self.name));
        let item_sides =
            std::mem::replace(&mut draft.side_names, self.sides.naming.map(Role::word));
        draft.size_bin(self.sides.written(sizes.each_ref().map(|cell| &**cell)), plain(self.unit));
        draft.side_names = item_sides;
        draft.assume_bin_unit(shared_unit);
        self.fittings.read(row, draft);
        let cost = plain(self.cost.as_ref().map(|each| each.0));
        let area = self.floor_area(row).filter(|_| cost == "-1");
        if area.is_some() {
            draft.note("a cost of -1 was read as X times Y, as PackingSolver does".into());
        }
        let cost = area.as_deref().unwrap_or(cost);
        draft.fill_bin(BinCells {
            max_weight: &cell(&self.max_weight),
            cost,
            count: &cell(&self.count),
        });
    }

    fn floor_area(&self, row: &Row) -> Option<String> {
        let side = |axis: usize| Decimal::parse(row.cell(self.sides.columns[axis])).map(denoised);
        let (x, y) = side(0).zip(side(1)).filter(|_| self.sides.naming[0] == Role::X)?;
        Some(format!("{}e{}", x.digits * y.digits, i64::from(x.exponent) + i64::from(y.exponent)))
    }
}

impl Header {
    /// Boxes go inside a bin, so its outer size counts only if there is no other.
    fn prefer_inner_sizes(&mut self) {
        if self.headings.iter().flatten().any(|each| is_size(each, Subject::Piece)) {
            self.headings
                .iter_mut()
                .for_each(|each| _ = each.take_if(|each| is_size(each, Subject::Box)));
        }
    }
}

fn is_size(heading: &Heading, subject: Subject) -> bool {
    heading.role.is_size() && heading.subject == subject
}

pub fn read(text: &str, draft: &mut Draft) -> Result<(), String> {
    let table = Table::of_text(text).map_err(|error| error.to_string())?;
    let top = table
        .shape
        .header
        .ok_or("a table needs a header, as in name,length,width,height,max weight,cost,count")?;
    let mut sample = table.sample();
    let header = table.header(&mut sample, &Overrides::default())?;
    let mut columns = BinColumns::new(header, &sample)?;
    let first = sample.first().ok_or("there is no row below the header")?.number;
    columns.name = columns.name.or((!columns.uses(0)).then_some(0));
    let mut titles = table.rows().take_while(|row| row.number < top);
    columns.stated_unit = titles.find_map(|row| stated_units(&row.cells.join(" "))[0]);

    draft.lists_bins = true;
    let (header, sides) = (&columns.header, &columns.sides);
    let rows =
        table.rows().filter(|row| row.number >= first && !sorting::is_remark(row, sides, false));
    for (index, row) in rows.enumerate() {
        if index == MOST_KINDS {
            return Err(format!("there are more kinds of bin than the limit of {MOST_KINDS}"));
        }
        if row.cells.iter().skip(header.titles.len()).any(|cell| !cell.is_empty()) {
            return Err(format!("row {} has more cells than the header", row.number));
        }
        columns.read(&row, draft);
    }
    header.notes.iter().for_each(|note| draft.note(format!("in the bins, {note}")));
    let unused = (0..header.titles.len())
        .filter(|&column| !columns.uses(column) && !header.titles[column].is_empty());
    let unused: Vec<_> = unused.map(|column| header.title(column)).collect();
    if !unused.is_empty() {
        draft.note(format!("these columns of the bins were not used: {}", unused.join(", ")));
    }
    Ok(())
}
