//! What the heading of a column says that it holds.

use super::measure::{TIMES, three_sides, unit_named};
use crate::spelling::nearest;

/// No heading is longer, so no cell costs much to try.
const LONGEST: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Length,
    Width,
    Depth,
    Height,
    X,
    Y,
    Z,
    /// All three sides in one cell.
    Size,
    Count,
    Name,
    Rotation,
}

/// Each role's own word, and then others for it, the better ones first.
const WORDS: [(Role, &str); 11] = [
    (Role::Length, "length l len länge laenge longueur largo lengte lunghezza"),
    (Role::Width, "width w breadth breite largeur ancho breedte larghezza"),
    (Role::Depth, "depth d tiefe profondeur profundidad diepte profondità"),
    (Role::Height, "height h höhe hoehe hauteur alto altura hoogte altezza"),
    (Role::X, "x"),
    (Role::Y, "y"),
    (Role::Z, "z"),
    (Role::Size, "size sizes dimensions dimension dims measurements maße abmessungen"),
    (
        Role::Count,
        "count qty quantity copies pcs pieces anzahl menge stück quantité cantidad aantal quantità",
    ),
    (
        Role::Name,
        "name nom nombre naam nome bezeichnung description label product item artikel sku box id",
    ),
    (Role::Rotation, "rotation"),
];

/// Headings that look like a slip of the pen, and are not.
const OTHER_WORDS: [&str; 7] =
    ["weight", "quality", "county", "location", "notation", "side", "same"];

impl Role {
    pub fn word(self) -> &'static str {
        WORDS[self as usize].1.split(' ').next().unwrap_or_default()
    }

    fn named(word: &str) -> Option<(Self, usize)> {
        let place = |words: &str| words.split(' ').position(|known| known == word);
        WORDS.iter().find_map(|&(role, words)| Some((role, place(words)?)))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Heading {
    pub role: Role,
    /// The word stands among others, as in "Outer length", so a plainer heading comes first.
    pub is_loose: bool,
    /// Its place among the words for its role.
    pub preference: usize,
    pub unit: Option<&'static str>,
    /// The sides that a size names, as in "H x W x D".
    pub order: Option<[Role; 3]>,
}

impl Heading {
    pub fn parse(text: &str) -> Option<Self> {
        if text.len() > LONGEST {
            return None;
        }
        let all = words(text);
        // The last one, since "length in cm" is not in inches.
        let unit = all.iter().rev().find_map(|word| unit_named(word));
        let unit = unit.or(text.contains(['"', '″']).then_some("in"));
        if let Some(order) = order_of_sides(text) {
            return Some(Self {
                role: Role::Size,
                is_loose: false,
                preference: 0,
                unit,
                order: Some(order),
            });
        }
        let unbracketed = words(text.split(['(', '[']).next().unwrap_or(text));
        let mut plain = unbracketed.iter().filter(|word| unit_named(word).is_none());
        let (is_loose, (role, preference)) = match (plain.next(), plain.next()) {
            (Some(only), None) => (false, Role::named(only)?),
            _ => (true, among(&unbracketed)?),
        };
        Some(Self { role, is_loose, preference, unit, order: None })
    }
}

/// The role that one of several words names, unless they disagree.
fn among(words: &[String]) -> Option<(Role, usize)> {
    if words.iter().any(|word| word == "per") {
        return None;
    }
    if matches!(words, [number, of, _] if of == "of" && (number == "number" || number == "no")) {
        return Some((Role::Count, 0));
    }
    let named = || words.iter().filter(|word| word.len() > 1).filter_map(|word| Role::named(word));
    let mut telling = named().filter(|&(role, _)| role != Role::Name);
    match telling.next() {
        Some(first) => telling.all(|(role, _)| role == first.0).then_some(first),
        None => Role::named(words.last()?).filter(|&(role, _)| role == Role::Name),
    }
}

/// In lower case, parted at whatever is no letter, and before a capital within a word.
fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_small = false;
    for character in text.chars() {
        if after_small && character.is_ascii_uppercase() {
            spaced.push(' ');
        }
        after_small = character.is_ascii_lowercase();
        // The capitals of Latin-1 lie 32 before their small letters, as those of ASCII do.
        spaced.push(match character {
            'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ' => char::from(character as u8 + 32),
            'a'..='z' | 'ß'..='ö' | 'ø'..='ÿ' | 'µ' => character,
            _ => ' ',
        });
    }
    spaced.split_whitespace().map(String::from).collect()
}

fn order_of_sides(text: &str) -> Option<[Role; 3]> {
    // From the right, since a word before the sides may have an x in it.
    let start = text.rmatch_indices(TIMES).nth(2).map_or(0, |(at, times)| at + times.len());
    let [first, second, third] = three_sides(&text[start..])?.map(words);
    let side = |word: Option<&String>| {
        Role::named(word?).map(|(role, _)| role).filter(|&role| role as u8 <= Role::Height as u8)
    };
    Some([side(first.last())?, side(second.first())?, side(third.first())?])
}

/// The role that a heading which names none was probably meant to name.
pub fn misspelt(text: &str) -> Option<Role> {
    let words = words(text.get(..LONGEST).unwrap_or(text));
    let word = words.first().filter(|word| !OTHER_WORDS.contains(&word.as_str()))?;
    let known = "length width depth height size count qty quantity name rotation".split(' ');
    Role::named(nearest(word, known).filter(|known| known != word)?).map(|(role, _)| role)
}
