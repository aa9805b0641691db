//! What the heading of a column says that it holds.

use super::counts::counting;
use super::measures::units_in;
use super::phrase::Phrase;
use super::role::Role;
use super::tokens::{Token, plain_words, tokens};
use super::words::Word::*;
use crate::io::read::measure::{TIMES, three_sides};
use crate::spelling::nearest;

/// No heading is longer, in bytes, so no cell costs much to try.
pub const LONGEST: usize = 100;

/// Headings that look like a slip of the pen, and are not.
const OTHER_WORDS: [&str; 6] = ["quality", "county", "location", "notation", "side", "same"];

/// What a size, a weight or a count is said to be of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Box,
    Unsaid,
    Piece,
    Pallet,
}

/// What a column asks, or how it answers, beyond its role.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    Plain,
    /// Yes forbids turning.
    Denied,
    AboutVertical,
    AboutAnyAxis,
    /// The most boxes in a stack, so that 1 leaves nothing on top.
    Limit,
    /// The most boxes of its row in a stack, where only 0 leaves nothing on top.
    Layers,
    /// Yes or no, in place of a name or a number.
    Marks,
    /// Stops that have names.
    Names,
    /// Stops from A on.
    Letters,
    /// Stops that are counted from 0.
    FromZero,
}

#[derive(Clone, Copy, Debug)]
pub struct Heading {
    pub role: Role,
    /// Of the columns with one role, that of the lowest rank is taken. The user's choice has 0.
    pub rank: usize,
    /// Of the pieces per box, it is what holds them.
    pub subject: Subject,
    pub sense: Sense,
    /// The words allow another meaning, so the cells must bear this one out.
    pub is_unsure: bool,
    /// Of length for a size, and of weight for a weight.
    pub unit: Option<&'static str>,
    /// The sides that it names in turn, as in "H x W x D".
    pub order: Option<[Role; 3]>,
}

impl Heading {
    pub fn of(role: Role) -> Self {
        let (subject, sense) = (Subject::Unsaid, Sense::Plain);
        Self { role, rank: 1, subject, sense, is_unsure: false, unit: None, order: None }
    }

    /// The meanings that a heading may have. The first that its cells bear out is the one.
    pub fn parse(text: &str) -> Vec<Self> {
        if text.len() > LONGEST
            || text.bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic())
        {
            return Vec::new();
        }
        let all = tokens(text);
        let [length, weight] = units_in(text, &all);
        let order = order_of_sides(text, &all);
        let phrase = Phrase::of(all);
        if let Some(order) = order {
            let role = if phrase.has(&[Rotation]) { Role::Turn } else { Role::Size };
            return vec![Self {
                rank: 1,
                unit: length,
                order: Some(order),
                ..phrase.heading(role)
            }];
        }
        let is_weight = phrase.has(&[Weight])
            || (phrase.has(&[Gross, Net]) || weight.is_some() || phrase.has(&[Mass]))
                && phrase.has_only(&[
                    Gross, Net, Total, Per, Each, Carton, Cartons, Pallet, Pieces, Unit,
                ]);
        let weighed = |heading: Self| Self { unit: weight, ..heading };
        let meanings = [
            phrase.unit_column(),
            phrase.max_load(weight.is_some()).map(weighed),
            phrase.bearing(),
            phrase.stack_limit().filter(|_| length.or(weight).is_none()),
            phrase.flag(text.contains("90")).filter(|_| !is_weight),
            phrase.amount(Role::Weight, Role::TotalWeight).filter(|_| is_weight).map(weighed),
            phrase.amount(Role::Value, Role::TotalValue).filter(|_| phrase.has(&[Value, Price])),
            phrase.side().map(|heading| Self { unit: length, ..heading }),
        ];
        let handling = phrase
            .has(&[Handling, Rotation])
            .then(|| Self { is_unsure: true, ..Self::of(Role::Handling) });
        let counts = counting(&phrase, length.is_some_and(|unit| unit != "in") || weight.is_some());
        meanings.into_iter().flatten().chain(counts).chain(phrase.name()).chain(handling).collect()
    }

    /// With the role that the user gave its column.
    pub fn chosen(text: &str, role: Role) -> Self {
        let text = if text.len() > LONGEST { "" } else { text };
        let all = tokens(text);
        let [length, weight] = units_in(text, &all);
        let unit = if role.is_size() { length } else { weight };
        Self { rank: 0, unit, order: order_of_sides(text, &all), ..Self::of(role) }
    }
}

/// As in "H x W x D", "L/W/H", "长宽高" and "LWH".
fn order_of_sides(text: &str, all: &[Token]) -> Option<[Role; 3]> {
    let side = |token: &Token| match token.word {
        Side(role) | Initial(role) => Some(role),
        _ => None,
    };
    let multiplied = || {
        // From the right, since a word before the sides may have an x in it.
        let start = text.rmatch_indices(TIMES).nth(2).map_or(0, |(at, times)| at + times.len());
        let [first, second, third] = three_sides(&text[start..])?.map(tokens);
        let first = first.iter().rfind(|token| token.word != Measure);
        Some([side(first?)?, side(second.first()?)?, side(third.first()?)?])
    };
    let listed =
        |tokens: &[Token]| tokens.iter().filter_map(side).collect::<Vec<_>>().try_into().ok();
    let run_together = |token: &Token| {
        let letters: String = token.text.chars().flat_map(|letter| [letter, ' ']).collect();
        let is_likely = token.word == Unknown && token.text.chars().count() == 3;
        listed(&tokens(&letters)).filter(|_| is_likely && token.text.contains(['h', 'z', 'в']))
    };
    let order = multiplied().or_else(|| listed(all)).or_else(|| all.iter().find_map(run_together));
    order.filter(|[a, b, c]| a != b && b != c && a != c)
}

/// The role that a heading which names none was probably meant to name.
pub fn misspelt(text: &str) -> Option<Role> {
    let word = plain_words(text.get(..LONGEST).unwrap_or(text)).into_iter().next()?;
    let known = "length width depth height size count qty quantity name rotation".split(' ');
    let meant = nearest(&word, known).filter(|_| !OTHER_WORDS.contains(&&*word))?;
    let is_unknown = tokens(&word).iter().all(|token| token.word == Unknown);
    Heading::parse(meant).first().map(|heading| heading.role).filter(|_| is_unknown)
}
