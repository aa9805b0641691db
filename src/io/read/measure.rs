//! Units of length, and three sides in one cell.

use super::numeral::{Numeral, ends_number};
use crate::io::decimal::Decimal;
use crate::model::microns_in;

/// Each unit's symbol, and then its other spellings as [`is_spelt`] takes them.
const UNITS: [&str; 8] = [
    "mm mmt millimet* milimet* milímet* millimèt* мм миллиметр* ㎜ 毫米 公厘 ミリ 밀리미터",
    "cm cmt centimet* zentimet* centímet* centimèt* centymet* см сантиметр* ㎝ 厘米 公分 センチ 센티미터",
    "dm decimet* dezimet* дм",
    "m metre meter metern mtr metro metri mètre м метр* 米 公尺 メートル 미터",
    "µm μm um micron",
    "in inh inch* zoll pouce pulg* pollic* polegada дюйм* 英寸 インチ 인치 \" ″ ” “ '' ’’",
    "ft foot feet fuß fuss pied* фут* 英尺 フィート ' ′ ’",
    "yd yard",
];

/// A size as it was written.
#[derive(Clone, Copy)]
pub enum Written<'a> {
    Apart([&'a str; 3]),
    /// As in `60 x 40 x 50`, with the place in it of the side along each axis.
    Together(&'a str, [usize; 3]),
}

/// With the Cyrillic letters that look like x.
pub const TIMES: [char; 7] = ['x', 'X', '×', '*', 'х', 'Х', '＊'];

/// Tells whether a word is among some spellings. Case, spaces, points and a plural's s do not
/// matter, and a `*` stands for an ending.
pub fn is_spelt(word: &str) -> impl Fn(&str) -> bool + use<> {
    const LONGEST_WORD: usize = 40;
    const LONGEST_ENDING: usize = 4;
    let word = if word.len() > LONGEST_WORD { "" } else { word };
    let mut word = word.to_lowercase();
    word.retain(|c| c != '.' && !c.is_whitespace());
    let is_ending = |rest: &str| {
        rest.chars().count() <= LONGEST_ENDING && rest.chars().all(char::is_alphabetic)
    };
    move |spellings| {
        spellings.split(' ').any(|each| match each.strip_suffix('*') {
            Some(stem) => word.strip_prefix(stem).is_some_and(is_ending),
            None => word.strip_prefix(each).is_some_and(|rest| rest.is_empty() || rest == "s"),
        })
    }
}

/// The symbol of the unit that a word names.
pub fn unit_named(word: &str) -> Option<&'static str> {
    // The usual ones are spared the search, which a large table would feel.
    if let Some(symbol) = ["mm", "cm", "m", "in"].into_iter().find(|&symbol| symbol == word) {
        return Some(symbol);
    }
    let is_among = is_spelt(word);
    UNITS.into_iter().find(|spellings| is_among(spellings))?.split(' ').next()
}

/// For a sentence, in which "in in" would not do.
pub fn spelt(unit: &str) -> &str {
    if unit == "in" { "inches" } else { unit }
}

/// The unit that is smaller than this one by a power of ten, if there is one.
pub fn shifted_unit(unit: &str, power: u32) -> Option<&'static str> {
    let size = microns_in(unit)?;
    let mut symbols = UNITS.into_iter().filter_map(|spellings| spellings.split(' ').next());
    symbols.find(|each| {
        microns_in(each)
            .zip(10_i128.checked_pow(power))
            .is_some_and(|(own, times)| own.checked_mul(times) == Some(size))
    })
}

/// Exact wherever a decimal can be: not from centimetres to inches, where it keeps 20 more digits.
pub fn converted(length: Decimal, from: &str, to: &str) -> Decimal {
    const SPARE_DIGITS: u32 = 20;
    let [from, to] = [from, to].map(|unit| microns_in(unit).unwrap_or(1) as u128);
    let length = super::denoised(length);
    let digits = length.digits * from * 10_u128.pow(SPARE_DIGITS) / to;
    Decimal {
        is_negative: length.is_negative,
        ..Decimal::new(digits, length.exponent - SPARE_DIGITS as i32)
    }
}

/// Parts `60 cm` into the number and the unit.
pub fn without_unit(text: &str) -> (&str, Option<&'static str>) {
    let number = text.trim_end_matches(|c| !ends_number(c));
    if number.is_empty() || number.len() == text.len() {
        return (text, None);
    }
    unit_named(text[number.len()..].trim()).map_or((text, None), |unit| (number, Some(unit)))
}

/// The parts of `60 x 40 x 50`.
pub fn three_sides(text: &str) -> Option<[&str; 3]> {
    let mut parts = text.split(TIMES).map(str::trim);
    let sides = [parts.next()?, parts.next()?, parts.next()?];
    parts.next().is_none().then_some(sides)
}

/// The inches in `5 ft 6 in` or `5'6"`.
pub fn feet_and_inches(text: &str) -> Option<Decimal> {
    const DECIMALS: u32 = 12;
    let (number, Some("in")) = without_unit(text) else { return None };
    let (feet, rest) = number.split_at(number.find(|c: char| !c.is_ascii_digit())?);
    let (word, inches) = rest.split_at(rest.find(ends_number)?);
    let feet = feet
        .parse::<u32>()
        .ok()
        .filter(|_| unit_named(word.trim_end_matches(['-', ' '])) == Some("ft"))?;
    let (inches, foot) = (Numeral::parse(inches)?.plain()?, 12 * 10_u128.pow(DECIMALS));
    let inches = Some(inches.steps(DECIMALS).0 as u128).filter(|&inches| inches < foot)?;
    Some(Decimal::new(u128::from(feet) * foot + inches, -(DECIMALS as i32)))
}

/// Good enough to judge by, and never to pack by.
pub fn roughly(text: &str) -> Option<f64> {
    let number = text.trim_end_matches(|c| !ends_number(c));
    number.parse().ok().map(f64::abs).or_else(|| Some(Numeral::parse(number)?.roughly()))
}

pub fn is_length(text: &str) -> bool {
    Numeral::parse(without_unit(text).0).is_some() || feet_and_inches(text).is_some()
}

pub fn is_size(text: &str) -> bool {
    three_sides(text).is_some_and(|sides| sides.into_iter().all(is_length))
}

/// Brings all sizes to one unit: the one that is expected, or else the first that is named.
#[derive(Clone, Default)]
pub struct OneUnit {
    unit: Option<&'static str>,
    /// A header names the unit, so a number needs none.
    is_declared: bool,
    /// Whether the first item came with a unit.
    items_have_it: Option<bool>,
    converted: Vec<&'static str>,
}

impl OneUnit {
    pub fn expecting(unit: Option<&'static str>, is_declared: bool) -> Self {
        Self { unit, is_declared, ..Self::default() }
    }

    pub fn named(&self) -> Option<&'static str> {
        self.unit
    }

    /// Makes this the unit of bare numbers, unless a size has named one.
    pub fn assume(&mut self, unit: Option<&'static str>) {
        if unit.is_some() && self.unit.is_none_or(|named| Some(named) == unit) {
            (self.unit, self.is_declared) = (unit, true);
        }
    }

    /// With a note, the first time that a length in this unit is converted.
    pub fn convert(
        &mut self,
        length: Decimal,
        unit: Option<&'static str>,
    ) -> (Decimal, Option<String>) {
        self.unit = self.unit.or(unit);
        let Some((from, to)) = unit.zip(self.unit).filter(|(from, to)| from != to) else {
            return (length, None);
        };
        let is_new = !self.converted.contains(&from);
        self.converted.extend(is_new.then_some(from));
        (
            converted(length, from, to),
            is_new.then(|| format!("sizes in {} were converted to {}", spelt(from), spelt(to))),
        )
    }

    /// Among sizes that name their unit, a bare one could be in any.
    pub fn admit_item(&mut self, have_units: [bool; 3]) -> Result<(), String> {
        let has_unit = have_units[0];
        if self.is_declared || have_units == [*self.items_have_it.get_or_insert(has_unit); 3] {
            return Ok(());
        }
        if have_units.contains(&!has_unit) {
            return Err("has a unit on only some sides; give all a unit, or none".into());
        }
        let (this, first) = if has_unit { ("a", "none") } else { ("no", "one") };
        Err(format!("has {this} unit, but the first item has {first}; give all a unit, or none"))
    }
}
