//! Keeps js/wire.d.ts equal to the types that the core writes. `npm run wire` renews it.

use super::{InstanceSpec, Preset, read::Survey, result::WireResult, trace::WireTrace};
use crate::{Algorithm, Complaint};
use std::collections::BTreeMap;
use ts_rs::{Config, TS, TypeVisitor};

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/js/wire.d.ts");
const HEADER: &str =
    "// What the core writes. `npm run wire` generates this file from the Rust types.\n";

#[derive(Default)]
struct Declarations(BTreeMap<String, String>);

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let config = Config::new().with_large_int("number");
        if T::output_path().is_none() || self.0.contains_key(&T::ident(&config)) {
            return;
        }
        let text = format!("\n{}export {}\n", T::docs().unwrap_or_default(), T::decl(&config));
        // ts-rs gives every comment three lines or more.
        self.0.insert(T::ident(&config), text.replace("/**\n *", "/**").replace("\n */", " */"));
        T::visit_dependencies(self);
    }
}

/// Without what a formatter may change.
fn substance(text: &str) -> String {
    text.chars().filter(|&each| each.is_alphanumeric() || "?<=>[]".contains(each)).collect()
}

#[test]
fn the_declarations_are_current() {
    let mut all = Declarations::default();
    all.visit::<InstanceSpec>();
    all.visit::<WireResult>();
    all.visit::<WireTrace>();
    all.visit::<Algorithm>();
    all.visit::<Complaint>();
    all.visit::<Preset>();
    all.visit::<Survey>();
    all.visit::<crate::solve::CostlyRule>();
    let wanted = all.0.into_values().fold(HEADER.to_owned(), |text, each| text + &each);
    if std::env::var_os("PACKLAB_RENEW").is_some() {
        std::fs::write(FILE, &wanted).unwrap();
    }
    let found = std::fs::read_to_string(FILE).unwrap();
    assert!(substance(&found) == substance(&wanted), "js/wire.d.ts is stale: run `npm run wire`");
}
