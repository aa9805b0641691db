//! The direction of imports within the search.

use std::collections::BTreeMap;
use std::path::Path;

/// Each may use only itself and those before it. Every other file may use them all.
const LAYERS: [&str; 6] = ["tuning", "kernel", "rules", "filling", "choosing", "polish"];
/// What the layers may use of the rest of the crate, none of which tells anyone anything.
const OUTSIDE: [&str; 4] = ["bounds", "floor", "loading", "model"];

/// A path from the crate's root.
type Module = Vec<String>;

/// The code of each module, without its tests and comments.
fn read(folder: &Path, module: &Module, sources: &mut BTreeMap<Module, String>) {
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let inner = [&module[..], &[name.to_owned()]].concat();
        if path.is_file() {
            let text = std::fs::read_to_string(&path).unwrap();
            let lines = text.lines().take_while(|&line| line != "#[cfg(test)]");
            let code = Vec::from_iter(lines.filter(|line| !line.trim().starts_with("//")));
            sources.insert(if name == "mod" { module.clone() } else { inner }, code.join("\n"));
        } else if name != "tests" {
            read(&path, &inner, sources);
        }
    }
}

/// Every path that some code names, with `a::{b, c}` as two.
fn paths(code: &str) -> Vec<String> {
    let words = |text: &str| -> Vec<String> {
        let is_apart = |c: char| !c.is_alphanumeric() && c != '_' && c != ':';
        text.split(is_apart).filter(|word| !word.is_empty()).map(String::from).collect()
    };
    let mut paths = Vec::from_iter(words(code).into_iter().filter(|word| word.contains("::")));
    for (at, _) in code.match_indices("::{") {
        let start = words(&code[..at]).pop().unwrap();
        let list = code[at + 3..].split(';').next().unwrap();
        paths.extend(words(list).iter().map(|name| format!("{start}::{name}")));
    }
    paths
}

/// For each module, the modules that it uses. One outside the search is cut to its first name.
fn imports() -> BTreeMap<Module, Vec<Module>> {
    let mut sources = BTreeMap::new();
    read(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src/search"),
        &vec!["search".into()],
        &mut sources,
    );
    let resolve = |from: &Module, path: &str| {
        let mut target = from.clone();
        for name in path.split("::") {
            match name {
                "crate" => target.clear(),
                "super" => drop(target.pop()),
                _ => target.push(name.into()),
            }
        }
        while target.len() > 1 && !sources.contains_key(&target) {
            target.pop();
        }
        // `super::{a, b}` by itself names nothing.
        Some(target).filter(|target| {
            target != from && !["super::", "crate::", "crate::search::"].contains(&path)
        })
    };
    let uses = |(from, code): (&Module, &String)| {
        (from.clone(), paths(code).iter().filter_map(|path| resolve(from, path)).collect())
    };
    sources.iter().map(uses).collect()
}

#[test]
fn a_layer_uses_only_those_below_it() {
    let layer = |module: &Module| {
        LAYERS.iter().position(|&name| module.get(1).is_some_and(|own| own == name))
    };
    let mut downwards = 0;
    for (from, targets) in imports() {
        let Some(own) = layer(&from) else { continue };
        for target in targets {
            let is_below =
                target[0] == "search" && layer(&target).is_some_and(|other| other <= own);
            assert!(is_below || OUTSIDE.contains(&&*target[0]), "{from:?} uses {target:?}");
            downwards += usize::from(is_below);
        }
    }
    assert!(downwards > 100, "only {downwards} imports were found");
}

#[test]
fn no_files_import_each_other_in_a_ring() {
    let mut left = imports();
    let is_last = |left: &BTreeMap<Module, _>, targets: &Vec<Module>| {
        targets.iter().all(|target| !left.contains_key(target))
    };
    while let Some(last) =
        left.iter().find(|each| is_last(&left, each.1)).map(|each| each.0.clone())
    {
        left.remove(&last);
    }
    assert!(left.is_empty(), "these are in a ring, or use one: {:?}", left.keys());
}
