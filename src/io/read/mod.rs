//! The one reader. JSON and tables each find the cells of an item, and hand them as text to a
//! [`Draft`](draft::Draft), which gives them their meaning.

mod amount;
mod columns;
mod document;
mod draft;
mod entries;
mod file;
mod fittings;
mod kinds;
mod measure;
mod numeral;
mod precision;
mod rows;
mod survey;
mod table;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod thpack;
mod workbook;

#[cfg(any(test, target_arch = "wasm32"))]
pub use document::is_result;
pub use precision::denoised;
#[cfg(all(test, feature = "typescript"))]
pub use survey::Survey;
#[cfg(target_arch = "wasm32")]
pub use {
    file::{read_bytes, read_decoded},
    survey::Survey,
    workbook::read_sheets,
};

use super::json::Value;
use super::text;
use crate::{Error, Instance};

/// What a table does not say, and what replaces the word of a JSON file. Start from
/// `Overrides::default()` and set fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Overrides {
    /// Width, depth and height, as in `120x80x100`, or the name of a [preset](crate::presets).
    pub bin: Option<String>,
    /// `none`, `upright` or `any`.
    pub rotation: Option<String>,
    /// Kinds of bin, as a table or as JSON: a list like that of an instance's `bins`.
    pub bins: Option<String>,
    /// `mm`, `cm`, `m`, `in` or `ft`.
    pub unit: Option<String>,
    /// `kg`, `g`, `t`, `lb` or `oz`.
    pub weight_unit: Option<String>,
    /// For every bin that has no limit of its own.
    pub max_weight: Option<String>,
    /// The share of its base that a box must stand on, as in `0.75`.
    pub support: Option<String>,
    /// How far below a base a top may be, and still carry it.
    pub tolerance: Option<String>,
    /// For every bin: `yes`, `none`, or the opening's width and height, as in `234x227`.
    pub door: Option<String>,
    /// How far a loader can reach across cargo, or `none`. It implies a door.
    pub reach: Option<String>,
    /// The place and the limit of two axles, as in `167:8430,930:26440`, or `none`.
    pub axles: Option<String>,
    /// How far from the middle the centre of mass may be, as in `0.05` or `5%`, or `none`.
    pub balance: Option<String>,
    /// The corner and the size of each, as in `210,0,0:90x22x38;210,156,0:90x22x38`, or `none`.
    pub obstacles: Option<String>,
    /// Columns of a table, each by its heading or its number from 1, with the meaning that it is
    /// to have: `("Pcs", "ignore")`.
    pub columns: Vec<(String, String)>,
    /// The sheet of a workbook, or the problem of an OR-Library file: its name or its number from 1.
    pub part: Option<String>,
    /// Of a text file, such as `windows-1251` or `gbk`, where detecting it fails.
    pub encoding: Option<String>,
    /// The rows of a table that have no sizes are left out and listed, and not refused.
    pub leave_out: bool,
    /// The column or the key that tells orders apart.
    pub(crate) each: Option<String>,
    /// What the columns of a table mean if it has no header, as in `name,length,width,height`.
    pub(crate) order: Option<String>,
    /// The instance was typed into a sheet, so every bad cell is to be named, by its row.
    pub(crate) is_typed: bool,
    /// The row in that sheet of each item, as in `1,2,5`.
    pub(crate) rows: Option<String>,
    /// What that sheet calls the sides, as in `length,width,height`.
    pub(crate) sides: Option<String>,
    /// A table is not refused for single cells; its survey lists them, to be mended in a sheet.
    pub(crate) is_lenient: bool,
}

/// The rows of a list that name the same order.
#[derive(Debug)]
#[non_exhaustive]
pub struct Order {
    /// Empty for the rows that name none, which are refused.
    pub name: String,
    /// Its items are those rows, in their order.
    pub instance: Result<Instance, Error>,
}

/// How to do on the command line what a message advises. JavaScript has no flags.
fn as_in(flag: &str) -> String {
    if cfg!(target_arch = "wasm32") { String::new() } else { format!(" (as in {flag})") }
}

impl Instance {
    /// Reads an instance from a file: JSON, a table or OR-Library's format. With the feature
    /// `xlsx`, workbooks are read too, and legacy encodings other than Windows-1252.
    pub fn read(bytes: &[u8], overrides: &Overrides) -> Result<Self, Error> {
        file::read_bytes(bytes, overrides, &mut survey::Survey::default())
    }

    /// Reads a list of many orders, each as an instance of its own, in the order of their first
    /// rows. `column` is a heading, a number from 1, or in JSON a key of the items. With them comes
    /// what they share: an instance without items, which has the notes on the whole list.
    pub fn read_each(
        bytes: &[u8],
        column: &str,
        overrides: &Overrides,
    ) -> Result<(Self, Vec<Order>), Error> {
        let overrides = Overrides { each: Some(column.into()), ..overrides.clone() };
        let mut common = Self::read(bytes, &overrides)?;
        let orders = std::mem::take(&mut common.source.orders).into_iter();
        let order =
            |(name, read): (_, Result<_, _>)| Order { name, instance: read.map_err(Error::Input) };
        Ok((common, orders.map(order).collect()))
    }

    /// Each column of the table that was read: its heading, which is empty if it has none, and
    /// its meaning, unless it was not used.
    pub fn columns(&self) -> impl Iterator<Item = (&str, Option<&'static str>)> {
        self.source.columns.iter().map(|(heading, meaning)| (heading.as_str(), *meaning))
    }

    /// Reads an instance from JSON.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        document::read(
            Value::parse(text::decode(text.as_bytes())?.content())?,
            &Overrides::default(),
        )
    }
}
