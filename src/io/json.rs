//! Walks JSON without building a tree, so that memory stays near the size of the file and every
//! number keeps the digits that it was written with.

use crate::Error;
use crate::model::MAX_PIECES;
use crate::spelling::quoted;
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::fmt;

const MAX_NESTING: usize = 64;
/// Characters of context before a syntax error.
const CONTEXT: usize = 24;

/// A well-formed JSON value, as text.
#[derive(Clone, Copy)]
pub struct Value<'a>(&'a str);

/// Whether text is meant as JSON rather than as a table.
pub fn is_meant(text: &str) -> bool {
    let mut text = text.trim_start();
    while ["//", "#", "```"].iter().any(|comment| text.starts_with(comment)) {
        text = text.split_once(['\n', '\r']).unwrap_or_default().1.trim_start();
    }
    let is_list = |rest: &str| rest.trim_start().starts_with(['{', '[', ']']);
    text.starts_with('{') || text.starts_with("/*") || text.strip_prefix('[').is_some_and(is_list)
}

impl<'a> Value<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        check_limits(text)?;
        serde_json::from_str::<&RawValue>(text)
            .map(|raw| Self(raw.get()))
            .map_err(|error| syntax_error(text, &error))
    }

    /// As it is written in the file.
    pub fn written(self) -> &'a str {
        self.0
    }

    pub fn is_null(self) -> bool {
        self.0 == "null"
    }

    pub fn is_list(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    /// What a string says, nothing for null, and any other value as it is written.
    pub fn text(self) -> Cow<'a, str> {
        match self.0.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(inside) if inside.contains('\\') => {
                serde_json::from_str(self.0).map_or(inside.into(), Cow::Owned)
            }
            Some(inside) => inside.into(),
            None if self.is_null() => "".into(),
            None => self.0.into(),
        }
    }

    /// Visits the elements of a list for as long as `visit` returns true.
    pub fn each_element(self, mut visit: impl FnMut(Self) -> bool) {
        if self.is_list() {
            self.walk(&mut |_, element| visit(element));
        }
    }

    /// Visits the keys of an object that are not null, with their values.
    pub fn each_entry(self, mut visit: impl FnMut(&str, Self)) {
        if self.is_object() {
            self.walk(&mut |key, value| {
                if !value.is_null() {
                    visit(&key.text(), value);
                }
                true
            });
        }
    }

    /// The values of these keys. Of a key that is given twice the last counts, as in JavaScript.
    pub fn fields<const N: usize>(self, keys: [&str; N]) -> [Option<Self>; N] {
        let mut values = [None; N];
        self.each_entry(|key, value| {
            if let Some(place) = keys.iter().position(|&wanted| wanted == key) {
                values[place] = Some(value);
            }
        });
        values
    }

    /// The elements of a list of exactly three.
    pub fn triple(self) -> Option<[Self; 3]> {
        let (mut elements, mut count) = ([self; 3], 0);
        self.each_element(|element| {
            elements[count % 3] = element;
            count += 1;
            count <= 3
        });
        (count == 3).then_some(elements)
    }

    fn walk(self, visit: &mut dyn FnMut(Self, Self) -> bool) {
        // The text is well formed, so the only error is that of stopping early.
        let _ = serde_json::Deserializer::from_str(self.0).deserialize_any(Walker(visit));
    }
}

struct Walker<'a, 'v>(&'v mut dyn FnMut(Value<'a>, Value<'a>) -> bool);

impl<'a> Visitor<'a> for Walker<'a, '_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<(), A::Error> {
        while let Some(element) = list.next_element::<&RawValue>()? {
            if !self.0(Value("null"), Value(element.get())) {
                return Err(de::Error::custom("stopped"));
            }
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> Result<(), A::Error> {
        while let Some((key, value)) = object.next_entry::<&RawValue, &RawValue>()? {
            self.0(Value(key.get()), Value(value.get()));
        }
        Ok(())
    }
}

/// Refuses what is too deep or too long before any of it is read.
fn check_limits(text: &str) -> Result<(), Error> {
    let (mut commas, mut in_string, mut bytes) = (Vec::new(), false, text.bytes());
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => in_string = !in_string,
            b'\\' if in_string => drop(bytes.next()),
            _ if in_string => {}
            b'[' | b'{' if commas.len() == MAX_NESTING => {
                return Err(Error::input(format!(
                    "the JSON is nested deeper than the limit of {MAX_NESTING} levels"
                )));
            }
            b'[' | b'{' => commas.push(0),
            b']' | b'}' => drop(commas.pop()),
            b',' => match commas.last_mut() {
                Some(count) if *count + 1 == MAX_PIECES => {
                    return Err(Error::input(format!(
                        "a list has more items than the limit of {MAX_PIECES}"
                    )));
                }
                Some(count) => *count += 1,
                None => {}
            },
            _ => {}
        }
    }
    Ok(())
}

fn syntax_error(text: &str, error: &serde_json::Error) -> Error {
    let lines_before = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let offset = lines_before.map(str::len).sum::<usize>() + error.column();
    let end = (offset..text.len()).find(|&end| text.is_char_boundary(end)).unwrap_or(text.len());
    let read = &text[..end];
    let start = read.char_indices().nth_back(CONTEXT).map_or(0, |(start, _)| start);
    let context = read[start..].split_whitespace().collect::<Vec<_>>().join(" ").replace('"', "'");
    let item = match read.split_once("\"items\"").map(|(_, items)| items.matches('{').count()) {
        Some(number @ 1..) => format!(" in or after item {number}"),
        _ => String::new(),
    };
    let cause = match error.to_string() {
        _ if error.is_eof() => format!("it ends too soon, at line {}", error.line()),
        cause if cause.starts_with("trailing characters") => cause + " (a file holds one value)",
        cause => cause,
    };
    Error::input(format!("the JSON is broken{item}: {cause}, at the end of {}", quoted(&context)))
}
