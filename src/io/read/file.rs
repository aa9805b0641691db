//! Tells by its content what kind of file this is.

use super::survey::Survey;
use super::table::Table;
use super::{Overrides, document, thpack};
use crate::io::json::{self, Value};
use crate::io::text::{self, Text};
use crate::model::Item;
use crate::{Error, Instance};

pub fn read_bytes(
    bytes: &[u8],
    overrides: &Overrides,
    survey: &mut Survey,
) -> Result<Instance, Error> {
    text::check_length(bytes)?;
    #[cfg(all(feature = "xlsx", not(target_arch = "wasm32")))]
    if text::is_workbook(bytes) {
        let sheets = packlab_xlsx::sheets(bytes).map_err(Error::input)?;
        return super::workbook::read_sheets(sheets, overrides, survey);
    } else if overrides.encoding.is_some() || text::is_legacy(bytes) {
        let (text, encoding) =
            packlab_xlsx::decode(bytes, overrides.encoding.as_deref()).map_err(Error::input)?;
        return read_decoded(&text, encoding, overrides, survey);
    }
    if overrides.encoding.is_some() {
        return Err(Error::input("choosing an encoding needs the feature \"xlsx\""));
    }
    read_text(&text::decode(bytes)?, overrides, survey)
}

/// Reads text that was in a legacy encoding.
#[cfg(any(feature = "xlsx", target_arch = "wasm32"))]
pub fn read_decoded(
    text: &str,
    encoding: &str,
    overrides: &Overrides,
    survey: &mut Survey,
) -> Result<Instance, Error> {
    read_text(&Text { text: text.into(), guess: Some(encoding) }, overrides, survey)
}

fn read_text(text: &Text, overrides: &Overrides, survey: &mut Survey) -> Result<Instance, Error> {
    survey.encoding = text.guess.map(String::from);
    let content = text.content();
    let is_json = json::is_meant(content);
    let is_thpack = !is_json && thpack::is_meant(content);
    if (is_json || is_thpack) && !overrides.columns.is_empty() {
        return Err(Error::input("only a table has columns to choose, and this file is none"));
    }
    if is_thpack && overrides.each.is_some() {
        return Err(Error::input("an OR-Library file has no orders to tell apart"));
    }
    if overrides.part.is_some() && !is_thpack {
        return Err(Error::input("only a workbook or an OR-Library file has parts to choose from"));
    }
    let mut instance = match content {
        _ if content.trim().is_empty() => Err(Error::input("the input is empty")),
        _ if is_json => document::read(Value::parse(content)?, overrides),
        _ if is_thpack => thpack::read(content, overrides, survey),
        _ => Table::of_text(content)?.read(overrides, survey),
    }?;
    let is_foreign = |item: &Item| item.name.as_ref().is_some_and(|name| !name.is_ascii());
    let orders = instance.source.orders.iter().flat_map(|order| &order.1);
    if let Some(encoding) = text.guess.filter(|_| overrides.encoding.is_none())
        && orders.chain([&instance]).any(|each| each.items.iter().any(is_foreign))
    {
        instance.source.notes.push(format!(
            "the file was read as {encoding}; if its names look wrong, choose another encoding{}",
            super::as_in("--encoding gbk")
        ));
    }
    Ok(instance)
}
