//! Headings and remarks that say how a box may turn, and what may rest on it.

use super::heading::{Heading, LONGEST, Sense};
use super::phrase::Phrase;
use super::role::Role;
use super::tokens::{Token, tokens};
use super::words::Word::{self, *};

fn is_denial(token: &Token) -> bool {
    token.word == Not || token.text == "no"
}

impl Phrase {
    /// The "no" of a closing "yes/no" denies nothing.
    fn is_denied(&self) -> bool {
        let words = match &self.0[..] {
            [words @ .., before, _] if before.word == Slash || before.text == "yes" => words,
            words => words,
        };
        words.iter().any(is_denial)
    }

    fn stacking(&self) -> Role {
        if self.is_denied() { Role::Unstackable } else { Role::Stackable }
    }

    /// `is_quarter_turn` tells that the heading has the number 90 in it.
    pub fn flag(&self, is_quarter_turn: bool) -> Option<Heading> {
        let is_denied = self.is_denied()
            || (self.spells(&["keep"]) && self.has(&[Rotation]) && !self.has(&[Upright]));
        let either = |plain, denied| if is_denied { denied } else { plain };
        let is_level_axis =
            self.has(&[Initial(Role::X)]) || (self.has(&[Initial(Role::Y)]) && !self.has(&[Slash]));
        let role = match self {
            // A word that is not known may turn the meaning round.
            _ if self.has(&[Unknown]) && !self.has(&[Upright]) => return None,
            _ if self.has(&[NoStack]) => Role::Unstackable,
            _ if self.has(&[Upright]) => either(Role::Upright, Role::Tilts),
            _ if self.has(&[Tilt]) || (self.has(&[Rotation]) && is_level_axis) => {
                either(Role::Tilts, Role::Upright)
            }
            _ if self.has(&[Stack]) => self.stacking(),
            _ if self.has(&[Rotation]) => Role::Rotation,
            _ if self.has(&[Up]) && self.has_only(&[Up]) => Role::Upright,
            _ => return None,
        };
        let is_aside = |token: &Token| {
            matches!(token.word, Not | Initial(Role::Y))
                || ["no", "n", "allowed", "permitted"].contains(&&*token.text)
        };
        let mut words = self.telling().filter(|token| !is_aside(token));
        let (first, is_alone) =
            (words.next()?, words.all(|token| matches!(token.word, Upright | Rotation)));
        let is_of_box =
            |token: &Token| ["item", "cargo", "goods", "product"].contains(&&*token.text);
        if self.has(&[Quantity, Tally, Elsewhere])
            || self.0.iter().any(|token| {
                matches!(token.word, Side(_)) || (token.word == Name && !is_of_box(token))
            })
        {
            return None;
        }
        let is_vague = ["stack", "stacking", "stackability", "tip", "tilt"].contains(&&*first.text)
            && !is_denied;
        let is_sure = match role {
            Role::Rotation => first.text == "rotation" && !is_denied,
            _ => !matches!(first.word, Up | Rotation) && !is_vague,
        };
        let sense = match self {
            _ if role != Role::Rotation => Sense::Plain,
            _ if is_denied => Sense::Denied,
            _ if is_quarter_turn || self.has(&[Level, Initial(Role::Z)]) => Sense::AboutVertical,
            _ if self.has(&[Freely]) => Sense::AboutAnyAxis,
            _ => Sense::Plain,
        };
        Some(Heading { is_unsure: !(is_alone && is_sure), sense, ..self.heading(role) })
    }

    /// As in "can support cargo", "load bearing" and "nothing on top".
    pub fn bearing(&self) -> Option<Heading> {
        let is_able =
            self.spells(&["can", "cannot", "cant", "may", "able", "allow", "allows", "allowed"]);
        let has_burden = self.has(&[Load, Weight, Name, Pieces, Cartons])
            || self.spells(&["nothing", "anything", "other", "others"]);
        let bears = self.has(&[Support]) || self.spells(&["carry", "carries"]);
        let is_named = self.spells(&["loadbearing"])
            || (bears && (is_able || has_burden))
            || (self.has(&[Above]) && has_burden && (is_able || self.is_denied()));
        (is_named && !self.has(&[Unknown]))
            .then(|| Heading { is_unsure: true, ..self.heading(self.stacking()) })
    }

    /// As in "max stack", "stacking factor" and "max layers".
    pub fn stack_limit(&self) -> Option<Heading> {
        let is_most = self.has(&[Max]) && !self.spells(&["allowed", "permitted"]);
        let is_named = (self.has(&[Stack])
            && (is_most || self.has(&[Tally, Quantity]) || self.spells(&["factor", "faktor"])))
            || (is_most && self.spells(&["layers", "tiers", "lagen"]));
        let is_measure = |token: &Token| matches!(token.word, Side(_) | Weight | Load | Pallet);
        (is_named && !self.0.iter().any(is_measure)).then(|| Heading {
            is_unsure: true,
            sense: if self.has(&[Stack]) { Sense::Limit } else { Sense::Layers },
            ..self.heading(Role::MaxLayers)
        })
    }
}

/// A text such as "Fragile, this side up".
#[derive(Default)]
pub struct Remarks<'a> {
    /// What it asks for, each as the heading of a column in which the box has a yes.
    pub said: Vec<Heading>,
    /// The parts that were not understood.
    pub unused: Vec<&'a str>,
}

pub fn remarks(cell: &str) -> Remarks<'_> {
    let clauses = cell
        .split([',', ';', '.', '!', '/', '&', '+', '\n', '(', ')', '，', '、', '；', '。'])
        .flat_map(|part| {
            [" and ", " AND ", " und ", " et ", " - "].into_iter().fold(vec![part], split_all)
        });
    let mut remarks = Remarks::default();
    for clause in clauses.map(str::trim).filter(|clause| clause.contains(char::is_alphanumeric)) {
        let all = tokens(if clause.len() > LONGEST { "" } else { clause });
        let is_fragile = all.iter().any(|token| token.text == "fragile");
        let said: Option<Vec<_>> = instructions(all).into_iter().map(instruction).collect();
        // "Do not stack over 3" says more than that nothing may be stacked.
        if said.is_none() || clause.contains(|c: char| c.is_ascii_digit()) {
            remarks.unused.push(clause);
        } else if is_fragile {
            remarks.unused.push("fragile");
        }
        remarks.said.extend(said.into_iter().flatten());
    }
    remarks
}

fn split_all<'a>(parts: Vec<&'a str>, word: &str) -> Vec<&'a str> {
    parts.into_iter().flat_map(|part| part.split(word)).collect()
}

/// Parts "this side up do not stack" and "do not stack or tilt" in two.
fn instructions(mut all: Vec<Token>) -> Vec<Phrase> {
    let topic = |word: Word| match word {
        Upright | Tilt => Some(Tilt),
        Stack | NoStack => Some(Stack),
        Rotation => Some(Rotation),
        _ => None,
    };
    let mut topics =
        all.iter().enumerate().filter_map(|(at, token)| Some((at, topic(token.word)?)));
    let Some((first, about)) = topics.next() else { return vec![Phrase(all)] };
    let Some((second, _)) = topics.find(|each| each.1 != about) else { return vec![Phrase(all)] };
    let own_denial = (first..second).rfind(|&at| is_denial(&all[at]));
    let is_listed = all[first..second].iter().any(|token| ["or", "nor"].contains(&&*token.text));
    let mut rest = all.split_off(own_denial.unwrap_or(second));
    rest.extend(all.iter().find(|token| is_denial(token) && is_listed).cloned());
    vec![Phrase(all), Phrase(rest)]
}

fn instruction(phrase: Phrase) -> Option<Heading> {
    let is_known = !phrase.has(&[Unknown]) && phrase.stack_limit().is_none();
    let said = phrase.bearing().or_else(|| phrase.flag(false)).filter(|_| is_known)?;
    (said.role != Role::Rotation || said.sense == Sense::Denied).then_some(said)
}
