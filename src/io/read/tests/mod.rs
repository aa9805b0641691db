mod cells;
mod columns;
mod documents;
mod field;
mod flags;
#[cfg(feature = "xlsx")]
mod formats;
mod keys;
#[cfg(feature = "xlsx")]
mod legacy;
mod lenient;
#[cfg(feature = "xlsx")]
mod mutation;
mod orders;
mod packages;
mod placing;
mod properties;
mod rows;
mod tables;
mod typed;
mod units;
mod vehicles;
mod weights;
#[cfg(feature = "xlsx")]
mod workbooks;

use super::Overrides;
use crate::{Complaint, Error, Instance};

fn with_bin(bin: &str) -> Overrides {
    Overrides { bin: Some(bin.into()), ..Overrides::default() }
}

/// A file of `tests/fixtures/lists`.
fn list(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/lists/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn listed(name: &str) -> String {
    String::from_utf8(list(name)).unwrap()
}

/// With a limit on weight, so that weights matter.
fn limited(file: impl AsRef<[u8]>) -> Result<Instance, Error> {
    let max_weight = Some("1000".into());
    Instance::read(file.as_ref(), &Overrides { max_weight, ..Overrides::default() })
}

/// The weight of one box of each item, as in `9 t`.
fn weights(instance: &Instance) -> Vec<String> {
    let rules = &instance.rules;
    (0..instance.items.len())
        .map(|item| rules.show_weight(rules.goods(item as u32).weight))
        .collect()
}

/// Runs all cases, which are parted by bars, and then shows each that is not right.
#[track_caller]
fn assert_all(cases: &str, file: impl Fn(&str) -> String, is_right: impl Fn(&Instance) -> bool) {
    let fault = |case: &str| match attempt(file(case.trim())) {
        Ok(instance) if is_right(&instance) => None,
        Ok(instance) => Some(format!("{case}: {} {:?}", instance.to_json(), instance.notes())),
        Err(error) => Some(format!("{case}: {error}")),
    };
    let faults: Vec<_> = cases.split('|').filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn has_note(instance: &Instance, words: &str) -> bool {
    instance.notes().iter().any(|note| note.contains(words))
}

fn attempt(file: impl AsRef<[u8]>) -> Result<Instance, Error> {
    Instance::read(file.as_ref(), &Overrides::default())
}

#[track_caller]
fn read(file: &str) -> Instance {
    match attempt(file) {
        Ok(instance) => instance,
        Err(error) => panic!("{file:?}: {error}"),
    }
}

/// Each item's sides and count.
#[track_caller]
fn items(file: &str) -> Vec<([f64; 3], usize)> {
    let Instance { items, unit, .. } = read(file);
    items.iter().map(|item| (item.size.map(|side| unit.number(side)), item.count)).collect()
}

#[track_caller]
fn complaints(file: &str) -> Vec<Complaint> {
    match attempt(file) {
        Err(Error::Input(complaints)) => complaints,
        other => panic!("{file:?} gave {other:?}"),
    }
}

#[track_caller]
fn assert_refused(cases: &[(&str, &str)]) {
    for (file, words) in cases {
        let message = Error::Input(complaints(file)).to_string();
        assert!(message.contains(words), "{file:?} gave {message:?}, not {words:?}");
    }
}

#[track_caller]
fn assert_noted(instance: &Instance, words: &str) {
    assert!(has_note(instance, words), "{:?} lacks {words:?}", instance.notes());
}

fn counts(instance: &Instance) -> Vec<usize> {
    instance.items.iter().map(|item| item.count).collect()
}

fn sizes(Instance { items, unit, .. }: &Instance) -> Vec<[f64; 3]> {
    items.iter().map(|item| item.size.map(|side| unit.number(side))).collect()
}
