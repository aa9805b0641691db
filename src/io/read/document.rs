//! An instance in JSON.

use super::Overrides;
use super::amount::weight_unit_named;
use super::draft::{Cells, Draft, GoodsCells, TermCells};
use super::entries::{Entries, Ignored, Key, each_cell, enter_order, is_order_key};
use super::measure::{OneUnit, Written, unit_named};
use super::numeral::{Meaning, Style};
use super::table::records::Records;
use crate::io::json::Value;
use crate::model::{AXES, Turns};
use crate::spelling::{nearest, quoted};
use crate::{Complaint, Error, Instance};

const ROTATION: Key = ("rotation", &["rotate", "rotatable", "can_rotate", "orientation", "turns"]);
const INSTANCE_KEYS: [Key; 15] = [
    ("name", &[]),
    ("bin", &["container", "truck", "pallet"]),
    ROTATION,
    ("items", &["boxes", "pieces", "packages"]),
    ("bins", &[]),
    ("unit", &[]),
    ("weight_unit", &[]),
    ("support", &[]),
    ("tolerance", &[]),
    ("max_weight", &[]),
    ("door", &[]),
    ("reach", &[]),
    ("axles", &[]),
    ("balance", &[]),
    ("obstacles", &[]),
];
const ITEM_KEYS: [Key; 19] = [
    ("name", &[]),
    ("size", &["dimensions", "dims", "sides", "width", "length"]),
    ("count", &["qty", "quantity", "copies", "amount", "number", "num", "n"]),
    ROTATION,
    ("vertical", &[]),
    ("weight", &[]),
    ("max_load", &[]),
    ("stackable", &[]),
    ("value", &[]),
    ("stop", &[]),
    ("on_floor", &[]),
    ("max_layers", &[]),
    ("group", &[]),
    ("apart", &[]),
    ("max_per_bin", &[]),
    ("least", &[]),
    ("code", &[]),
    ("remark", &[]),
    ("order", &[]),
];
/// Files have keys of their own that resemble the others, such as `height` and `units`, so a slip
/// in one of those gets only a note.
const GUARDED_KEYS: [&str; 7] = ["name", "bin", "rotation", "items", "size", "count", "vertical"];
const ITEM_LISTS: [&str; 10] = [
    "boxes", "pieces", "packages", "cartons", "parcels", "cargo", "cargoes", "goods", "products",
    "articles",
];
const ONE_BIN: [&str; 5] = ["container", "truck", "vehicle", "trailer", "pallet"];
const BIN_LISTS: [&str; 4] = ["containers", "trucks", "vehicles", "trailers"];
/// What packlab itself puts beside an instance, and the known solution of a benchmark.
const SILENT_KEYS: [&str; 3] = ["format", "work", "plan"];
const NEEDED: &str = r#"an instance needs a list of "items", each with a "size", and a "bin", as in {"bin": [4, 4, 4], "items": [{"size": [1, 2, 3], "count": 2}]}"#;

pub fn read(document: Value, overrides: &Overrides) -> Result<Instance, Error> {
    let mut entries = Entries::of(document, &INSTANCE_KEYS);
    let [_, bin, _, items, bins, ..] = entries.values;
    if items.is_none() {
        if let [Some(_), Some(instance)] = document.fields(["containers", "instance"]) {
            return read(instance, overrides);
        } else if is_result(document) {
            return Err(Error::input("this is a result, where an instance is expected"));
        }
    }
    let items = items.or(document.is_list().then_some(document));
    let items = items.or_else(|| entries.adopt(&ITEM_LISTS, |value| value.is_list()));
    let is_size = |value: Value| value.written().starts_with(['{', '[', '"']);
    let bin = bin.or_else(|| bins.is_none().then(|| entries.adopt(&ONE_BIN, is_size))?);
    let bins = bins
        .or_else(|| bin.is_none().then(|| entries.adopt(&BIN_LISTS, |value| value.is_list()))?);
    (entries.values[1], entries.values[3], entries.values[4]) = (bin.or(bins), items, bins);
    let units = adopt_units(&mut entries);
    entries.find_slips(|key| GUARDED_KEYS.contains(&key));
    let Some(items) = items else {
        let mistakes = entries.mistakes.iter().map(|(_, mistake)| mistake.as_str());
        return Err(Error::Input(mistakes.chain([NEEDED]).map(Complaint::new).collect()));
    };
    let head = Head { entries, bin, units };
    let mut draft = head.draft(OneUnit::default(), overrides);
    if !items.is_list() {
        draft.refuse(Complaint::new(NEEDED));
    } else if read_items(items, &mut draft)
        && let Some(records) = Records::of(items, overrides).map_err(Error::input)?
    {
        draft = head.draft(records.unit_of_sizes(), overrides);
        read_records(items, &records, &mut draft);
    }
    draft.finish()
}

/// All of a document but its items.
struct Head<'a> {
    entries: Entries<'a, 15>,
    bin: Option<Value<'a>>,
    /// Of length and of weight.
    units: [String; 2],
}

impl Head<'_> {
    fn draft(&self, mut units: OneUnit, overrides: &Overrides) -> Draft {
        let [name, _, rotation, _, bins, _, _, terms @ ..] = self.entries.values;
        let terms = terms.map(|value| value.map(Value::text).unwrap_or_default());
        let [support, tolerance, max_weight, fittings @ ..] = terms.each_ref().map(|text| &**text);
        let [unit, weight_unit] = self.units.each_ref().map(String::as_str);
        units.assume(unit_named(overrides.unit.as_deref().unwrap_or(unit)));
        let mut draft = Draft::new(Style::new(Meaning::Decimal), units, overrides);
        draft.set_terms(TermCells { unit, weight_unit, support, tolerance, max_weight });
        draft.fit_all_bins(fittings, false);
        self.entries.mistakes.iter().for_each(|(_, mistake)| draft.refuse(Complaint::new(mistake)));
        draft.name = name.map(|name| name.text().into()).filter(|name: &String| !name.is_empty());
        if overrides.bin.is_none() && overrides.bins.is_none() {
            read_bins(self.bin.filter(|&bin| !is_blank(bin)), bins, &mut draft);
        }
        let mut ignored = Ignored::default();
        for (word, _) in
            self.entries.strays.iter().filter(|(word, _)| !SILENT_KEYS.contains(&&**word))
        {
            match nearest(word, INSTANCE_KEYS.map(|(key, _)| key)) {
                Some(key) => draft
                    .note(format!("the key {} was ignored; did you mean \"{key}\"?", quoted(word))),
                None => ignored.add(word),
            }
        }
        draft.source.notes.extend(ignored.note("of the instance"));
        if let Some(rotation) =
            rotation.filter(|&word| overrides.rotation.is_none() && !is_blank(word))
        {
            draft.set_rotation(&rotation.text());
        }
        draft
    }
}

/// The units of length and of weight, which keys such as `lengthUnit` and `units.weight` give too.
fn adopt_units(entries: &mut Entries<15>) -> [String; 2] {
    let mut units = [String::new(), String::new()];
    for (unit, own) in units.iter_mut().zip(&entries.values[5..]) {
        *unit = own.map(Value::text).unwrap_or_default().into();
    }
    entries.strays.retain(|(key, value)| {
        let mut is_used = false;
        if ["unit", "uom"].iter().any(|word| key.to_ascii_lowercase().contains(word)) {
            each_cell(key, *value, &mut |key, cell| {
                let is_weight =
                    ["weight", "mass"].iter().any(|word| key.to_ascii_lowercase().contains(word));
                let kind = usize::from(is_weight || weight_unit_named(&cell).is_some());
                if units[kind].is_empty() && (kind == 1 || unit_named(&cell).is_some()) {
                    (units[kind], is_used) = (cell.into(), true);
                }
            });
        }
        !is_used
    });
    units
}

/// Other programs list their bins under "containers" too, but not with boxes placed in them.
pub fn is_result(document: Value) -> bool {
    let [Some(containers), None, objective] = document.fields(["containers", "items", "objective"])
    else {
        return false;
    };
    let (mut keys, mut first) = (0, None);
    document.each_entry(|_, _| keys += 1);
    containers.each_element(|container| first.replace(container).is_some());
    let is_stated =
        objective.is_some_and(|value| value.written().starts_with(|c: char| c.is_ascii_digit()));
    is_stated || first.map_or(keys == 1, |first| first.fields(["boxes"])[0].is_some())
}

fn read_bins(bin: Option<Value>, bins: Option<Value>, draft: &mut Draft) {
    match (bin, bins) {
        (Some(_), Some(bins)) if bins.is_list() => {
            draft.refuse(Complaint::new(r#"an instance has either "bin" or "bins", not both"#));
        }
        (Some(bin), _) if bin.is_object() => super::kinds::read_all(vec![bin], draft),
        (Some(bin), _) => with_size(bin, draft, |draft, size| {
            size.into_iter().for_each(|size| draft.set_bin(size))
        }),
        (None, Some(bins)) => super::kinds::read(bins, draft),
        (None, None) => {}
    }
}

/// As an editor leaves it when nothing is typed.
fn is_blank(value: Value) -> bool {
    value.triple().unwrap_or([value; 3]).iter().all(|each| each.text().trim().is_empty())
}

/// Tells whether any item has a key that is not one of its own, or a size in keys.
fn read_items(items: Value, draft: &mut Draft) -> bool {
    let (mut ignored, mut widens, mut has_strays) = (Ignored::default(), false, false);
    let mut lacks_sizes = true;
    items.each_element(|item| {
        let mut entries = Entries::of(item, &ITEM_KEYS);
        entries.strays.retain(|(key, _)| !is_order_key(key, draft));
        enter_order(item, draft);
        has_strays |= !entries.strays.is_empty()
            || entries.values.iter().flatten().any(|value| value.is_object());
        entries.find_slips(|key| GUARDED_KEYS.contains(&key));
        widens |= read_item(item, &entries, draft);
        lacks_sizes &= item.is_object() && entries.values[1].is_none();
        entries.strays.iter().for_each(|(key, _)| ignored.add(key));
        draft.wants_more()
    });
    if lacks_sizes && draft.order_key().is_none() && !draft.source.own_turns.is_empty() {
        draft.refuse_first(Complaint::new(NEEDED));
    }
    draft.source.notes.extend(ignored.note("of items"));
    note_widening(widens, draft);
    has_strays
}

fn read_records(items: Value, records: &Records, draft: &mut Draft) {
    let mut widens = false;
    records.read(items, draft, |item, has_count, draft| {
        let mut entries = Entries::of(item, &ITEM_KEYS);
        entries.strays.retain(|(key, _)| !records.uses(key) && !is_order_key(key, draft));
        entries.find_slips(|key| key == "count" && !has_count);
        entries.mistakes.iter().for_each(|(key, mistake)| draft.complain(Some(key), mistake));
        let [_, _, _, rotation, vertical, ..] = entries.values;
        let vertical =
            vertical.filter(|value| value.is_list()).and_then(|value| read_vertical(value, draft));
        if let Some(turns) = draft.source.own_turns.last_mut() {
            *turns = turns.and(vertical.map_or(Turns::ANY, Turns::with_vertical));
            widens |= (rotation.is_some() || vertical.is_some()) && *turns != Turns::NONE;
        }
    });
    note_widening(widens, draft);
}

fn note_widening(widens: bool, draft: &mut Draft) {
    if widens && draft.turns.is_none() {
        draft.note("no item turns: an item can only narrow the instance's rotation, which is \"none\" unless it is given".into());
    }
}

/// Tells whether the item itself asks to turn.
fn read_item(item: Value, entries: &Entries<19>, draft: &mut Draft) -> bool {
    let [name, size, count, rotation, vertical, goods @ ..] = entries.values;
    let [name, count, rotation] =
        [name, count, rotation].map(|value| value.map(Value::text).unwrap_or_default());
    draft.begin_item(None, &name);
    entries.mistakes.iter().for_each(|(key, mistake)| draft.complain(Some(key), mistake));
    let vertical = vertical.and_then(|vertical| read_vertical(vertical, draft));
    let fill = |draft: &mut Draft, size: Option<Written>| {
        draft.fill_item(Cells { size, count: &count, rotation: &rotation, vertical });
    };
    match size.or((!item.is_object()).then_some(item)) {
        Some(size) => with_size(size, draft, fill),
        None if entries.explains("size") => {}
        None => draft.complain(Some("size"), "it has no \"size\""),
    }
    for (key, value) in [("group", goods[7]), ("apart", goods[8])] {
        if let Some(value) = value.filter(|value| value.is_list() || value.is_object()) {
            let cause = format!("\"{key}\" is {}, not a name or a number", quoted(value.written()));
            draft.complain(Some(key), &cause);
        }
    }
    let goods = goods.map(|value| value.map(Value::text).unwrap_or_default());
    let [weight, max_load, stackable, value, placing @ .., code, remark, order] =
        goods.each_ref().map(|text| &**text);
    draft.fill_goods(GoodsCells { weight, max_load, stackable, value });
    draft.place_item(placing);
    draft.describe_item([code, remark, order]);
    let has_rotation = vertical.is_some() || !rotation.is_empty();
    has_rotation && draft.source.own_turns.last() != Some(&Turns::NONE)
}

pub fn with_size(size: Value, draft: &mut Draft, then: impl FnOnce(&mut Draft, Option<Written>)) {
    if let Some(sides) = size.triple() {
        let sides = sides.map(Value::text);
        then(draft, Some(Written::Apart(AXES.map(|axis| &*sides[axis]))));
    } else if size.written().starts_with('"') {
        then(draft, Some(Written::Together(&size.text(), AXES)));
    } else {
        let cause = "is not three numbers, [width, depth, height]";
        draft.complain(Some("size"), &format!("the size {} {cause}", quoted(size.written())));
        then(draft, None);
    }
}

fn read_vertical(vertical: Value, draft: &mut Draft) -> Option<[bool; 3]> {
    let flag = |value: Value| match &*value.text().trim().to_ascii_lowercase() {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    };
    let flags = vertical.triple().and_then(|[a, b, c]| Some([flag(a)?, flag(b)?, flag(c)?]));
    if flags.is_none() {
        let value = quoted(vertical.written());
        draft.complain(
            Some("vertical"),
            &format!("\"vertical\" is {value}, not three of true or false"),
        );
    }
    flags
}
