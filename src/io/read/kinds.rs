//! Kinds of bin in JSON.

use super::columns::Header;
use super::document::with_size;
use super::draft::{BinCells, Draft, MOST_KINDS};
use super::entries::{Entries, Ignored, Key, spells};
use super::fittings::FITTING_KEYS;
use super::measure::Written;
use super::table::bins::BinColumns;
use super::table::records::{add_titles, of_keys, row_of};
use crate::Complaint;
use crate::io::json::Value;
use crate::model::AXES;

const KEYS: [Key; 12] = [
    ("name", &[]),
    ("size", &["dimensions", "dims", "sides", "width", "length"]),
    ("max_weight", &["payload", "capacity", "weight"]),
    ("cost", &["price"]),
    ("count", &["qty", "quantity", "stock", "copies", "number"]),
    ("pallet", &[]),
    ("unit", &[]),
    ("door", &[]),
    ("reach", &[]),
    ("axles", &[]),
    ("balance", &[]),
    ("obstacles", &[]),
];

/// Files have keys of their own that resemble the others, such as `pallets` and `floor`.
const GUARDED_KEYS: [&str; 5] = ["name", "size", "max_weight", "cost", "count"];

const EXAMPLE: &str = r#"[{"size": [120, 80, 100], "cost": 2}, "20ft"]"#;

/// Reads a list of kinds, an object that has one under `bins`, or a table, from a text of its own.
pub fn read_text(text: &str, draft: &mut Draft) {
    let text = text.trim_start_matches('\u{feff}');
    if !text.trim_start().starts_with(['[', '{']) {
        let outcome = super::table::bins::read(text, draft);
        return outcome.unwrap_or_else(|cause| refuse(format!("in the bins, {cause}"), draft));
    }
    match Value::parse(text) {
        Ok(value) => read(
            value.fields(["bins", "containers"]).into_iter().flatten().next().unwrap_or(value),
            draft,
        ),
        Err(cause) => refuse(format!("in the bins, {cause}"), draft),
    }
}

pub fn read(list: Value, draft: &mut Draft) {
    let mut kinds = Vec::new();
    list.each_element(|kind| {
        kinds.push(kind);
        kinds.len() <= MOST_KINDS
    });
    if kinds.len() > MOST_KINDS {
        return refuse(
            format!("there are more kinds of bin than the limit of {MOST_KINDS}"),
            draft,
        );
    }
    if kinds.iter().all(|kind| !kind.written().starts_with(['{', '[', '"'])) {
        return refuse(format!("\"bins\" must be a list of kinds of bin, as in {EXAMPLE}"), draft);
    }
    read_all(kinds, draft);
}

pub fn read_all(kinds: Vec<Value>, draft: &mut Draft) {
    draft.lists_bins = true;
    let mut ignored = Ignored::default();
    for kind in kinds {
        let mut entries = Entries::of(kind, &KEYS);
        let is_foreign =
            !entries.strays.is_empty() || entries.values[1].is_some_and(Value::is_object);
        if !(is_foreign && read_by_headings(kind, &mut entries, draft)) {
            entries.find_slips(|key| GUARDED_KEYS.contains(&key));
            read_kind(kind, &entries, draft);
        }
        let [_, _, _, _, _, _, _, fittings @ ..] = entries.values;
        let fittings = fittings.map(|value| value.map(Value::text).unwrap_or_default());
        draft.fit_bin(fittings.each_ref().map(|text| &**text), None);
        entries.mistakes.iter().for_each(|(key, mistake)| draft.complain(Some(key), mistake));
        entries.values[5].into_iter().for_each(|pallet| draft.set_pallet(&pallet.text()));
        entries.strays.iter().for_each(|(key, _)| ignored.add(key));
    }
    draft.source.notes.extend(ignored.note("of bins"));
}

/// Reads a kind whose keys are like the headings of a table, if they give its size, and leaves
/// the strays that meant nothing.
fn read_by_headings<'a>(kind: Value<'a>, entries: &mut Entries<'a, 12>, draft: &mut Draft) -> bool {
    let mut titles = Vec::new();
    add_titles(kind, &mut titles);
    titles.retain(|title| {
        let key = title.split('.').next().unwrap_or_default();
        !FITTING_KEYS.iter().any(|own| spells(key, own))
    });
    let row = [row_of(kind, &titles)];
    let header = Header::new(titles, &row);
    let has_size = entries.values[1].is_none()
        && header.headings.iter().flatten().any(|each| each.role.is_size());
    let columns = match BinColumns::new(header, &row) {
        Ok(columns) => columns,
        Err(cause) if has_size => {
            draft.begin_bin("");
            entries.mistakes.push(("size", of_keys(&cause)));
            return true;
        }
        Err(_) => return false,
    };
    columns.read(&row[0], draft);
    columns
        .header
        .notes
        .iter()
        .for_each(|note| draft.note(format!("in the bins, {}", of_keys(note))));
    let titles = columns.header.titles.iter().enumerate();
    let unused = titles.filter(|&(column, title)| !columns.uses(column) && title != "pallet");
    entries.strays = unused.map(|(_, title)| (title.clone(), kind)).collect();
    let limits =
        [("max_weight", &columns.max_weight), ("cost", &columns.cost), ("count", &columns.count)];
    entries.find_slips(|key| limits.iter().any(|(own, column)| *own == key && column.is_none()));
    true
}

fn refuse(cause: String, draft: &mut Draft) {
    draft.refuse(Complaint { field: Some("bins"), ..Complaint::new(cause) });
}

fn read_kind(kind: Value, entries: &Entries<12>, draft: &mut Draft) {
    let [name, size, max_weight, cost, count, _, unit, ..] = entries.values;
    let [name, max_weight, cost, count, unit] = [name, max_weight, cost, count, unit]
        .map(|value| value.map(Value::text).unwrap_or_default());
    draft.begin_bin(&name);
    match size.or((!kind.is_object()).then_some(kind)) {
        Some(size) => with_size(size, draft, |draft, size| {
            size.into_iter().for_each(|size| draft.size_bin(size, &unit));
        }),
        None if entries.explains("size") => {}
        None if crate::presets().iter().any(|preset| preset.name == name) => {
            draft.size_bin(Written::Together(&name, AXES), "");
        }
        None => draft.complain(Some("size"), "it has no \"size\""),
    }
    draft.fill_bin(BinCells { max_weight: &max_weight, cost: &cost, count: &count });
}
