//! The titles of a table's columns, and what each may mean.

use super::evidence::meaning;
use super::heading::{Heading, misspelt};
use super::role::{ROLES, Role};
use super::tokens::{plain_words, tokens};
use super::words::Word;
use crate::io::read::measure::is_length;
use crate::io::read::rows::Row;
use crate::spelling::{advice, choose, quoted};
use std::collections::BTreeSet;

pub struct Header {
    /// Empty for a column without one.
    pub titles: Vec<String>,
    pub headings: Vec<Option<Heading>>,
    /// What the user should be told of how they were taken.
    pub notes: Vec<String>,
}

impl Header {
    /// `sample` is the first rows of items.
    pub fn new(titles: Vec<String>, sample: &[Row]) -> Self {
        let heading = |(column, title): (usize, &String)| {
            let own = sample.iter().filter(|row| !row.merged.contains(&column));
            meaning(title, &own.map(|row| row.cell(column)).collect::<Vec<_>>())
        };
        let headings = titles.iter().enumerate().map(heading).collect();
        let mut header = Self { headings, titles, notes: Vec::new() };
        header.compare_columns(sample);
        header
    }

    fn likely_roles(&self) -> impl Iterator<Item = Role> {
        let role = |(heading, title): (&Option<Heading>, &String)| {
            heading.map(|heading| heading.role).or_else(|| misspelt(title))
        };
        self.headings.iter().zip(&self.titles).filter_map(role)
    }

    /// How much it looks like a header: a side counts for more than any other column.
    pub fn likeness(&self) -> usize {
        self.likely_roles().map(|role| if role.is_size() { 2 } else { 1 }).sum()
    }

    pub fn with_role(&self, role: Role) -> impl Iterator<Item = (usize, Heading)> {
        let headings = self.headings.iter().enumerate();
        headings.filter_map(move |(column, each)| {
            Some((column, each.filter(|each| each.role == role)?))
        })
    }

    pub fn has(&self, role: Role) -> bool {
        self.with_role(role).next().is_some()
    }

    /// Whether any column is meant as a side.
    pub fn has_size(&self) -> bool {
        self.likely_roles().any(Role::is_size)
    }

    /// A hidden column gives way to one that is shown. `hidden` counts from 1.
    pub fn prefer_shown(&mut self, hidden: &[usize]) {
        let is_hidden = |column: usize| hidden.binary_search(&(column + 1)).is_ok();
        let shown = (0..).zip(&self.headings).filter(|&(column, _)| !is_hidden(column));
        let shown: BTreeSet<_> =
            shown.filter_map(|(_, each)| Some((*each)?.role.family())).collect();
        for (_, heading) in (0..).zip(&mut self.headings).filter(|&(column, _)| is_hidden(column)) {
            heading.take_if(|each| shown.contains(&each.role.family()));
        }
    }

    /// How a message refers to a column.
    pub fn title(&self, column: usize) -> String {
        match self.titles.get(column).filter(|title| !title.is_empty()) {
            Some(title) => quoted(title),
            None => format!("column {}", column + 1),
        }
    }

    /// The one column that has this role before all others in the group, if any has it.
    pub fn best(
        &self,
        role: Role,
        group: &dyn Fn(&Heading) -> bool,
    ) -> Result<Option<usize>, String> {
        let rivals = || self.with_role(role).filter(|(_, each)| group(each));
        let rank = rivals().map(|(_, each)| each.rank).min();
        let mut best =
            rivals().filter(|(_, each)| Some(each.rank) == rank).map(|(column, _)| column);
        match (best.next(), best.next()) {
            (Some(first), Some(second)) => {
                let (first, second, role) = (self.title(first), self.title(second), role.word());
                Err(format!("both {first} and {second} could be the {role}; rename or ignore one"))
            }
            (first, _) => Ok(first),
        }
    }

    /// Says which title is a slip of the pen for a role that no column has.
    pub fn slip(&self, is_needed: impl Fn(Role) -> bool) -> Option<String> {
        let mut unknown = (0..self.titles.len()).filter(|&column| self.headings[column].is_none());
        unknown.find_map(|column| {
            let meant = misspelt(&self.titles[column])
                .filter(|&role| is_needed(role) && !self.has(role))?;
            Some(format!(
                "there is no column {}; did you mean \"{}\"?",
                self.title(column),
                meant.word()
            ))
        })
    }

    /// The columns that the user names, and the role that each is to have.
    pub fn choices(&self, wishes: &[(String, String)]) -> Result<Vec<(usize, Role)>, String> {
        let choice = |column: &str, role: &str| Ok((self.column_named(column)?, role_named(role)?));
        let either_way = |(column, role): &(String, String)| {
            choice(column, role).or_else(|cause: String| choice(role, column).or(Err(cause)))
        };
        wishes.iter().map(either_way).collect()
    }

    /// By its title or its number, or by `#` and its number.
    pub fn column_named(&self, name: &str) -> Result<usize, String> {
        let name = name.trim();
        let numbered = |text: &str| {
            text.parse().ok().filter(|number| (1..=self.titles.len()).contains(number))
        };
        let titled = |is_same: &dyn Fn(&str) -> bool| {
            self.titles.iter().position(|title| !title.is_empty() && is_same(title))
        };
        let words = plain_words(name);
        (name.strip_prefix('#').and_then(numbered).map(|number: usize| number - 1))
            .or_else(|| titled(&|title| title == name))
            .or_else(|| numbered(name).map(|number| number - 1))
            .or_else(|| titled(&|title| !words.is_empty() && plain_words(title) == words))
            .ok_or_else(|| {
                let titles = self.titles.iter().filter(|title| !title.is_empty()).take(30);
                let mut known: Vec<_> = titles.map(|title| quoted(title)).collect();
                known.push(format!("a number from 1 to {}", self.titles.len()));
                let known: Vec<_> = known.iter().map(String::as_str).collect();
                format!("there is no column {}; {}", quoted(name), advice("", &known))
            })
    }

    /// What the user chose for one column is taken from all others.
    pub fn obey(&mut self, choices: &[(usize, Role)]) {
        for &(column, role) in choices {
            let is_rival =
                |each: &Heading| each.role.family() == role.family() && !role.may_repeat();
            for heading in &mut self.headings {
                heading.take_if(|each| is_rival(each));
            }
            self.headings[column] = Some(Heading::chosen(&self.titles[column], role));
        }
    }
}

/// By its name, or by any heading that gives it.
pub fn role_named(word: &str) -> Result<Role, String> {
    choose("meaning", &word.replace(['_', '-'], " "), &ROLES).or_else(|cause| {
        let is_known = tokens(word).iter().all(|token| token.word != Word::Unknown);
        meaning(word, &[]).filter(|_| is_known).map(|heading| heading.role).ok_or(cause)
    })
}

/// The titles of a header, joined with those of the row above where that is its upper half, as
/// with "Carton size (cm)" over "L", "W" and "H".
pub fn titles(header: &Row, above: Option<&Row>) -> Vec<String> {
    let is_known = |text: &str| {
        tokens(text).iter().any(|token| !matches!(token.word, Word::Unknown | Word::Filler))
    };
    let above = above.filter(|above| {
        let is_title = above.filled().count() == 1 && !above.cell(0).is_empty();
        above.number + 1 == header.number
            && !is_title
            && !above.filled().any(is_length)
            && above.filled().any(is_known)
    });
    let Some(above) = above else {
        return header.cells.iter().map(|cell| cell.to_string()).collect();
    };
    let mut span = "";
    let title = |column| {
        let (upper, lower) = (above.cell(column), header.cell(column));
        if lower.is_empty() {
            span = "";
            return upper.into();
        }
        if !upper.is_empty() {
            span = upper;
        }
        let joined = format!("{span} {lower}");
        let role = |text| Heading::parse(text).first().map(|heading| heading.role.family());
        // A merged cell does not show where it ends, so it reaches as far as it makes sense.
        let is_apt = match (role(&joined), role(lower)) {
            (Some(Role::PerBox), _) => true,
            (Some(_), None) => !upper.is_empty(),
            (joined, alone) => joined.is_some() && joined == alone,
        };
        let is_plain = tokens(span).iter().all(|token| token.word != Word::Unknown);
        if is_apt && is_plain && is_known(span) && span != lower { joined } else { lower.into() }
    };
    (0..header.cells.len().max(above.cells.len())).map(title).collect()
}
