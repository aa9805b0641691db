//! A bin's door, axles, balance and obstacles as they are written: in JSON, or as the short text
//! of a flag or a cell.

use super::columns::marks::{is_blank, is_unlimited, yes_or_no};
use super::draft::{Mass, read_mass, read_share};
use super::entries::spells;
use super::measure::{TIMES, feet_and_inches, without_unit};
use super::numeral::{Meaning, Style};
use super::precision::Side;
use crate::io::decimal::Decimal;
use crate::io::json::Value;
use crate::model::{Fraction, Length, Unit, fraction};
use crate::spelling::{advice, quoted};

pub const FITTING_KEYS: [&str; 5] = ["door", "reach", "axles", "balance", "obstacles"];
const MOST_OBSTACLES: usize = 100;

/// The text for each of [`FITTING_KEYS`]. What is left out is empty.
pub type FittingCells<'a> = [&'a str; 5];

/// A length that may be zero or negative, with the unit that was written beside it.
#[derive(Clone, Copy, Default)]
pub struct Span {
    pub side: Side,
    pub is_negative: bool,
    pub unit: Option<&'static str>,
}

impl Span {
    pub fn length(self, unit: Unit) -> Length {
        self.side.length(unit) * if self.is_negative { -1 } else { 1 }
    }
}

/// What is wrong with one of [`FITTING_KEYS`].
pub struct Flaw {
    /// The path below that key, as in `1.max`, where it has parts.
    pub part: Option<String>,
    pub cause: String,
}

impl Flaw {
    pub fn at(part: String, cause: String) -> Self {
        Self { part: Some(part), cause }
    }
}

impl From<String> for Flaw {
    fn from(cause: String) -> Self {
        Self { part: None, cause }
    }
}

/// None if nothing is said, and `Some(None)` if it is said that there is none.
pub type Said<T> = Option<Option<T>>;

#[derive(Clone, Default)]
pub struct WrittenFittings {
    pub has_door: Option<bool>,
    pub opening: Said<[Span; 2]>,
    pub reach: Said<Span>,
    pub axles: Said<[(Span, Mass); 2]>,
    pub balance: Said<Fraction>,
    /// The corner and the size of each.
    pub obstacles: Option<Vec<[[Span; 3]; 2]>>,
}

impl WrittenFittings {
    /// With each key that is at fault.
    pub fn read(cells: FittingCells) -> (Self, Vec<(&'static str, Flaw)>) {
        let [door, reach, axles, balance, obstacles] = cells.map(str::trim);
        let mut all = Self::default();
        let outcomes = [
            all.read_door(door).map_err(Flaw::from),
            all.read_reach(reach).map_err(Flaw::from),
            said(axles, read_axles).map(|axles| all.axles = axles),
            read_balance(balance).map(|balance| all.balance = balance).map_err(Flaw::from),
            said(obstacles, read_obstacles)
                .map(|list| all.obstacles = list.map(Option::unwrap_or_default)),
        ];
        let faults = FITTING_KEYS.into_iter().zip(outcomes);
        (all, faults.filter_map(|(key, outcome)| Some((key, outcome.err()?))).collect())
    }

    /// With what `other` says wherever this says nothing.
    pub fn or(self, other: &Self) -> Self {
        Self {
            has_door: self.has_door.or(other.has_door),
            opening: self.opening.or(other.opening),
            reach: self.reach.or(other.reach),
            axles: self.axles.or(other.axles),
            balance: self.balance.or(other.balance),
            obstacles: self.obstacles.or_else(|| other.obstacles.clone()),
        }
    }

    /// Every length, with the key that it belongs to.
    pub fn spans(&mut self) -> Vec<(&'static str, &mut Span)> {
        let mut all = Vec::new();
        all.extend(self.opening.iter_mut().flatten().flatten().map(|span| ("door", span)));
        all.extend(self.reach.iter_mut().flatten().map(|span| ("reach", span)));
        all.extend(self.axles.iter_mut().flatten().flatten().map(|axle| ("axles", &mut axle.0)));
        for obstacle in self.obstacles.iter_mut().flatten() {
            all.extend(obstacle.as_flattened_mut().iter_mut().map(|span| ("obstacles", span)));
        }
        all
    }

    pub fn axle_limits(&self) -> [Option<Mass>; 2] {
        self.axles.flatten().map_or([None; 2], |axles| axles.map(|axle| Some(axle.1)))
    }

    pub fn limits_mut(&mut self) -> impl Iterator<Item = &mut Mass> {
        self.axles.iter_mut().flatten().flatten().map(|axle| &mut axle.1)
    }

    fn read_door(&mut self, text: &str) -> Result<(), String> {
        if is_blank(text) {
            return Ok(());
        }
        let is_at_the_end = ["rear", "end", "back"].iter().any(|word| spells(text, word));
        self.has_door = Some(!is_none(text));
        if text.starts_with('{') {
            let [size, reach] =
                fields(text, ["size", "reach"]).map_err(|cause| format!("the door {cause}"))?;
            self.opening = said(&size, read_opening)?;
            self.read_reach(&reach)?;
        } else if yes_or_no(text).is_none() && !is_none(text) && !is_at_the_end {
            self.opening = Some(Some(read_opening(text)?));
        }
        Ok(())
    }

    fn read_reach(&mut self, text: &str) -> Result<(), String> {
        let text = if is_unlimited(text) { "none" } else { text };
        let reach = said(text, |text| length("the reach", text, Least::Zero))?;
        if reach.flatten().is_some() && self.has_door.replace(true) == Some(false) {
            return Err("a reach is measured from the door, and there is none".into());
        }
        self.reach = reach.or(self.reach);
        Ok(())
    }
}

/// Whether it says that there is no such thing.
fn is_none(text: &str) -> bool {
    let is_empty_list = text.split_whitespace().eq(["[", "]"]) || text == "[]";
    is_empty_list || spells(text, "none") || spells(text, "off") || yes_or_no(text) == Some(false)
}

fn said<T, E>(text: &str, read: fn(&str) -> Result<T, E>) -> Result<Said<T>, E> {
    match text {
        _ if is_blank(text) => Ok(None),
        _ if is_none(text) && !text.starts_with('0') => Ok(Some(None)),
        _ => read(text).map(|value| Some(Some(value))),
    }
}

fn json(text: &str) -> Result<Value<'_>, String> {
    Value::parse(text).map_err(|cause| format!("cannot be read: {cause}"))
}

/// The elements of a list in JSON, or else the parts of the text. A few too many are enough.
fn parts(text: &str, separators: &[char]) -> Result<Vec<String>, String> {
    if !text.starts_with('[') {
        let parts = text.split(separators).take(MOST_OBSTACLES + 1);
        return Ok(parts.map(|part| part.trim().into()).collect());
    }
    let mut parts = Vec::new();
    json(text)?.each_element(|element| {
        parts.push(element.text().trim().into());
        parts.len() <= MOST_OBSTACLES
    });
    Ok(parts)
}

/// The values of two keys of an object, or else what stands before and after a colon.
fn fields(text: &str, keys: [&str; 2]) -> Result<[String; 2], String> {
    if !text.starts_with('{') {
        let (first, second) = text.split_once(':').unwrap_or_default();
        return Ok([first, second].map(|part| part.trim().into()));
    }
    let (mut values, mut fault) = ([String::new(), String::new()], None);
    json(text)?.each_entry(|word, value| match keys.iter().position(|key| spells(word, key)) {
        Some(place) if values[place].is_empty() => values[place] = value.text().trim().into(),
        Some(_) => fault = Some(format!("has {} twice", quoted(word))),
        None if spells(word, "name") => {}
        None => fault = Some(format!("has no key {}; {}", quoted(word), advice(word, &keys))),
    });
    fault.map_or(Ok(values), Err)
}

/// Of an element of a list, which needs both. Each key comes with what a message calls it.
fn two_fields(
    noun: &str,
    index: usize,
    text: &str,
    keys: [(&str, &str); 2],
    form: &str,
) -> Result<[String; 2], Flaw> {
    let values = fields(text, keys.map(|key| key.0))
        .map_err(|cause| Flaw::at(index.to_string(), format!("{noun} {cause}")))?;
    let Some(place) = values.iter().position(String::is_empty) else { return Ok(values) };
    let cause = match text.starts_with('{') {
        true => format!("{noun}'s {} is missing", keys[place].1),
        false => format!("{noun} needs its {} and its {}, {form}", keys[0].1, keys[1].1),
    };
    Err(Flaw::at(format!("{index}.{}", keys[place].0), cause))
}

#[derive(Clone, Copy, PartialEq)]
enum Least {
    Any,
    Zero,
    AboveZero,
}

fn length(noun: &str, text: &str, least: Least) -> Result<Span, String> {
    let (number, unit) = without_unit(text);
    let written = Style::new(Meaning::Decimal).read(number, false);
    let span = written.or_else(|cause| feet_and_inches(text).ok_or(cause)).and_then(|written| {
        let side = match least {
            Least::AboveZero => Side::new(written)?,
            _ if written.digits == 0 => Side::default(),
            Least::Zero if written.is_negative => return Err("is negative".into()),
            _ => Side::new(Decimal { is_negative: false, ..written })?,
        };
        Ok(Span { side, is_negative: written.is_negative, unit })
    });
    span.map_err(|cause| format!("{noun} {} {cause}", quoted(text)))
}

/// As in `234 x 227 cm`, where a bare length is in the unit of the last.
fn lengths<const N: usize>(noun: &str, text: &str, least: Least) -> Result<[Span; N], String> {
    let separators: &[char] = if text.contains(TIMES) { &TIMES } else { &[','] };
    let texts = parts(text, separators).map_err(|cause| format!("{noun} {cause}"))?;
    if texts.len() == N && texts.iter().any(String::is_empty) {
        return Err(format!("in {noun}, a length is missing"));
    } else if texts.len() != N {
        let shape = if N == 2 { "a width and a height, as in 234x227" } else { "three numbers" };
        return Err(format!("{noun} {} is not {shape}", quoted(text)));
    }
    let mut spans = [Span::default(); N];
    for (span, text) in spans.iter_mut().zip(&texts) {
        *span = length(&format!("in {noun},"), text, least)?;
    }
    let last = spans[N - 1].unit.filter(|_| !text.starts_with('['));
    Ok(spans.map(|span| Span { unit: span.unit.or(last), ..span }))
}

fn read_opening(text: &str) -> Result<[Span; 2], String> {
    lengths("the door's opening", text, Least::AboveZero)
}

fn read_axles(text: &str) -> Result<[(Span, Mass); 2], Flaw> {
    const FORM: &str =
        r#"as in [{"at": 167, "max": 8430}, {"at": 930, "max": 26440}] or 167:8430,930:26440"#;
    let axles = parts(text, if text.contains(';') { &[';'] } else { &[','] })
        .map_err(|cause| format!("the axles {cause}"))?;
    let [first, second] = &axles[..] else {
        return Err(format!(
            "there must be exactly two axles, each with its place and its limit, {FORM}; a group of axles counts as one, at its middle"
).into());
    };
    let axle = |index: usize, text: &str| {
        let noun = format!("axle {}", index + 1);
        let [at, max] = two_fields(&noun, index, text, [("at", "place"), ("max", "limit")], FORM)?;
        let at = length(&format!("{noun}'s place"), &at, Least::Any)
            .map_err(|cause| Flaw::at(format!("{index}.at"), cause))?;
        let limit = read_mass(&max, &mut Style::new(Meaning::Decimal), None).map_err(|cause| {
            Flaw::at(format!("{index}.max"), format!("{noun}'s limit {} {cause}", quoted(&max)))
        })?;
        Ok::<_, Flaw>((at, limit))
    };
    Ok([axle(0, first)?, axle(1, second)?])
}

fn read_balance(text: &str) -> Result<Said<Fraction>, String> {
    let read = |text: &str| match read_share(text, false)? {
        share if share <= fraction(1, 2) => Ok(share),
        _ => Err(
            "is more than half, which is the whole way to a wall; give a share such as 0.05 or 5%"
                .into(),
        ),
    };
    said(text, read).map_err(|cause: String| format!("the balance {} {cause}", quoted(text)))
}

fn read_obstacles(text: &str) -> Result<Vec<[[Span; 3]; 2]>, Flaw> {
    const FORM: &str = r#"as in {"at": [210, 0, 0], "size": [90, 22, 38]} or 210,0,0:90x22x38"#;
    let list = if text.starts_with('{') { Ok(vec![text.into()]) } else { parts(text, &[';']) };
    let list = list.map_err(|cause| format!("the obstacles {cause}"))?;
    if list.len() > MOST_OBSTACLES {
        return Err(format!("there are more obstacles than the limit of {MOST_OBSTACLES}").into());
    }
    let obstacle = |(index, text): (usize, &String)| {
        let noun = format!("obstacle {}", index + 1);
        let [at, size] =
            two_fields(&noun, index, text, [("at", "corner"), ("size", "size")], FORM)?;
        Ok([
            lengths(&format!("{noun}'s corner"), &at, Least::Any)
                .map_err(|cause| Flaw::at(format!("{index}.at"), cause))?,
            lengths(&format!("{noun}'s size"), &size, Least::AboveZero)
                .map_err(|cause| Flaw::at(format!("{index}.size"), cause))?,
        ])
    };
    list.iter().enumerate().map(obstacle).collect()
}
