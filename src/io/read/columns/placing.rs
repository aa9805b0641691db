//! Columns on where boxes go, and those that only describe them. They are chosen last, among the
//! columns that have no other use, so they never change how the rest of a list is read.

use super::heading::{Heading, LONGEST, Sense};
use super::layout::Layout;
use super::marks::{bare_count, is_blank, is_failed, is_number, is_unlimited, yes_or_no};
use super::placing_words::HEADINGS;
use super::role::Role;
use super::tokens::{plain_words, tokens};
use super::words::Word;
use crate::io::read::as_in;
use crate::io::read::measure::is_length;
use crate::io::read::rows::Row;

/// Further columns are not looked at.
const MOST_COLUMNS: usize = 256;
/// These words may close a heading, and change nothing.
const TAILS: &str = "no nr num number id code name nummer numero y n yes /";
const CODES: &str = "sku code ref reference ean gtin артикул 货号 品番 型号";

/// How surely a heading has its meaning.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sureness {
    /// It is the key that JSON has, so every bad cell is refused.
    Key,
    Clear,
    Doubtful,
}

/// The number in `2`, `Stop 2`, `#2` or `2nd`.
pub fn stop_number(cell: &str) -> Option<&str> {
    let digits = cell.trim_matches(|c: char| !c.is_ascii_digit());
    let is_aside = |word: &String| "stop drop no st nd rd th".split(' ').any(|each| each == word);
    let is_worded = !digits.is_empty()
        && digits.bytes().all(|byte| byte.is_ascii_digit())
        && cell.len() <= LONGEST
        && plain_words(cell).iter().all(is_aside);
    if is_number(cell) { Some(cell) } else { is_worded.then_some(digits) }
}

fn is_key(title: &str, role: Role) -> bool {
    Role::PLACING.contains(&role) && title.trim().replace('_', " ") == role.word()
}

fn named(title: &str, known: &[(String, Role, Sureness)]) -> Option<(Role, Sureness)> {
    let before_brackets = title.split(['(', '[', '（']).next().filter(|_| title.len() <= LONGEST);
    let mut words = plain_words(before_brackets?);
    loop {
        let joined = words.concat();
        if let Some(&(_, role, sureness)) = known.iter().find(|each| each.0 == joined) {
            return Some((role, if is_key(title, role) { Sureness::Key } else { sureness }));
        }
        words.pop().filter(|last| TAILS.split(' ').any(|tail| tail == last))?;
    }
}

/// Whether all say yes or no, each in one way. Single letters and digits might be names.
fn are_marks(cells: &[&str], may_be_short: bool) -> bool {
    let is_spelt_alike = |cell: &&str| {
        let said = yes_or_no(cell);
        let first = cells.iter().find(|other| yes_or_no(other) == said);
        said.is_some() && first.is_some_and(|first| first.eq_ignore_ascii_case(cell))
    };
    let is_telling = |cell: &&str| cell.len() > 1 && !is_number(cell);
    !cells.is_empty()
        && cells.iter().all(is_spelt_alike)
        && (may_be_short || cells.iter().any(is_telling))
}

/// How the filled cells of a column are to be read, if they bear its meaning out.
fn sense(role: Role, sureness: Sureness, title: &str, cells: &[&str]) -> Option<Sense> {
    let most =
        |is: &dyn Fn(&str) -> bool| 2 * cells.iter().filter(|cell| is(cell)).count() > cells.len();
    let all = |is: &dyn Fn(&str) -> bool| !cells.is_empty() && cells.iter().all(|cell| is(cell));
    let is_whole = |cell: &str| bare_count(cell).trim_end_matches(".0").parse::<u64>().is_ok();
    let is_name = |cell: &str| {
        cell.contains(char::is_alphabetic) && stop_number(cell).is_none() && !is_length(cell)
    };
    let is_clear = sureness == Sureness::Clear;
    let is_borne_out = match role {
        Role::Stop if are_marks(cells, false) => false,
        Role::Stop if all(&|cell| cell.len() == 1 && is_name(cell)) => {
            return (!are_marks(cells, true)).then_some(Sense::Letters);
        }
        Role::Stop if most(&is_name) => return Some(Sense::Names),
        Role::Stop => {
            most(&|cell| stop_number(cell).is_some_and(is_whole))
                && !(cells.contains(&"0") && are_marks(cells, true))
        }
        Role::Group | Role::Apart if are_marks(cells, false) => return Some(Sense::Marks),
        Role::Group | Role::Apart if are_marks(cells, true) && asks_yes_or_no(title) => {
            return Some(Sense::Marks);
        }
        Role::Least if are_marks(cells, asks_yes_or_no(title)) => {
            return Some(Sense::Marks);
        }
        Role::Least if are_marks(cells, true) && !cells.iter().any(|cell| is_number(cell)) => {
            return Some(Sense::Marks);
        }
        Role::OnFloor if !is_clear => {
            are_marks(cells, true) && !cells.iter().any(|cell| is_number(cell))
        }
        Role::OnFloor => most(&|cell| yes_or_no(cell).is_some()),
        Role::Unstackable => all(&|cell| yes_or_no(cell).is_some()),
        Role::MaxLayers | Role::MaxPerBin | Role::Least => {
            most(&|cell| is_whole(cell) || is_unlimited(cell))
        }
        Role::Order => !cells.is_empty() && !cells.iter().any(|cell| is_failed(cell)),
        _ => !cells.is_empty(),
    };
    (is_borne_out || sureness == Sureness::Key).then_some(Sense::Plain)
}

/// As "Keep together" and "Must ship" do, where a 1 or an x is then a yes.
fn asks_yes_or_no(title: &str) -> bool {
    let words = plain_words(title);
    (words.len() == 2 && ["keep", "must", "muss"].contains(&&*words[0])) || words == ["mandatory"]
}

fn filled<'a>(sample: &'a [Row], column: usize) -> Vec<&'a str> {
    sample.iter().map(|row| row.cell(column)).filter(|cell| !is_blank(cell)).collect()
}

impl Layout {
    pub(super) fn take_placing(&mut self, sample: &[Row]) {
        let mut known = Vec::new();
        for (role, clear, doubtful) in HEADINGS {
            for (list, sureness) in [(clear, Sureness::Clear), (doubtful, Sureness::Doubtful)] {
                let joined = list.split_whitespace().map(|each| plain_words(each).concat());
                known.extend(joined.map(|heading| (heading, role, sureness)));
            }
        }
        let titles = self.header.titles.iter().take(MOST_COLUMNS);
        let names: Vec<_> = titles.map(|title| named(title, &known)).collect();
        self.settle_chosen(sample);
        self.take_solvers_groups(sample);
        for wanted in [Sureness::Key, Sureness::Clear, Sureness::Doubtful] {
            for (column, &name) in names.iter().enumerate() {
                if let Some((role, sureness)) = name.filter(|name| name.1 == wanted) {
                    self.take_if_free(column, role, sureness, &filled(sample, column));
                }
            }
        }
        self.take_descriptions(sample);
    }

    /// The user's word settles what a column means, and its cells how that is written.
    fn settle_chosen(&mut self, sample: &[Row]) {
        for &(column, role) in self.used.iter().filter(|each| Role::PLACING.contains(&each.1)) {
            let title = &self.header.titles[column];
            if let Some(heading) = &mut self.header.headings[column]
                && (heading.rank == 0 || is_key(title, role))
            {
                let sense = sense(role, Sureness::Key, title, &filled(sample, column));
                heading.sense = sense.unwrap_or(Sense::Plain);
            }
        }
    }

    /// A column of names keeps giving them.
    fn is_free(&self, column: usize) -> bool {
        self.heading(column).is_none_or(|heading| heading.rank > 0)
            && self.role(column).is_none_or(|role| role == Role::Name)
    }

    fn take(&mut self, column: usize, role: Role, sense: Sense) {
        self.header.headings[column] = Some(Heading { sense, ..Heading::of(role) });
        self.used.push((column, role));
    }

    fn take_if_free(&mut self, column: usize, role: Role, sureness: Sureness, cells: &[&str]) {
        let has = |roles: &[Role]| roles.iter().any(|&role| self.column(role).is_some());
        let is_doubtful = sureness == Sureness::Doubtful;
        let is_outdone = match role {
            // The list says in so many words what a box may carry.
            Role::Unstackable => has(&[Role::Stackable, Role::Unstackable, Role::MaxLoad]),
            // It might count pieces, and not boxes.
            Role::Least | Role::MaxPerBin if is_doubtful => has(&[role, Role::PerBox]),
            _ => has(&[role]),
        };
        let sense = sense(role, sureness, &self.header.titles[column], cells);
        let Some(sense) = sense.filter(|_| self.is_free(column) && !is_outdone) else { return };
        self.take(column, role, sense);
        if is_doubtful {
            self.doubtful.push((column, role));
        } else if role == Role::Unstackable {
            let title = self.header.title(column);
            self.notes.push(format!("where {title} says yes, nothing is put on the box"));
        }
    }

    /// PackingSolver's groups are stops, counted from 0. It writes them even if all are the same.
    fn take_solvers_groups(&mut self, sample: &[Row]) {
        let column = self.header.titles.iter().position(|title| title == "GROUP_ID");
        let is_solvers = self.header.has(Role::X) && self.column(Role::Stop).is_none();
        let Some(column) = column.filter(|&column| is_solvers && self.is_free(column)) else {
            return;
        };
        let cells = filled(sample, column);
        if cells.iter().any(|cell| cell.parse::<u32>().is_err()) {
            return;
        }
        self.used.retain(|each| each.0 != column);
        if cells.iter().all(|&cell| cell == "0") {
            self.header.headings[column] = Some(Heading::chosen("", Role::Ignore));
        } else {
            self.take(column, Role::Stop, Sense::FromZero);
        }
    }

    /// A second column of names that holds codes, and remarks in which no instruction was seen.
    fn take_descriptions(&mut self, sample: &[Row]) {
        for column in 0..self.header.titles.len().min(MOST_COLUMNS) {
            let (title, cells) = (&self.header.titles[column], filled(sample, column));
            let is_sound = !cells.is_empty() && !cells.iter().any(|cell| is_failed(cell));
            if !is_sound
                || title.len() > LONGEST
                || !self.is_free(column)
                || self.role(column).is_some()
            {
                continue;
            }
            let words = tokens(title);
            let has = |word: Word| words.iter().any(|token| token.word == word);
            let is_known = !has(Word::Unknown) && !has(Word::Order);
            let is_code = matches!(&words[..], [only] if CODES.split(' ').any(|code| code == only.text))
                || (is_known
                    && self.heading(column).is_some_and(|heading| heading.role == Role::Name)
                    && has(Word::Name)
                    && (has(Word::Number) || words.iter().any(|token| token.text == "code")));
            let role = if is_code { Role::Code } else { Role::Handling };
            if (is_code || has(Word::Handling)) && self.column(role).is_none() {
                self.take(column, role, Sense::Plain);
            }
        }
    }

    /// What the user should know of the columns whose headings have other meanings too.
    pub fn doubts(&self) -> impl Iterator<Item = String> {
        self.doubtful.iter().map(|&(column, role)| {
            let meaning = match role {
                Role::Stop => "the order of unloading",
                Role::OnFloor => "whether a box must stand on the floor",
                Role::Group => "groups of boxes that must share a bin",
                Role::Apart => "boxes that must not share a bin",
                Role::MaxPerBin => "the most boxes of its row in one bin",
                _ => "how many must go in, where not all can",
            };
            let (title, flag) =
                (self.header.title(column), format!("--column {}=ignore", column + 1));
            format!(
                "{title} was read as {meaning}; if it means something else, ignore it{}",
                as_in(&flag)
            )
        })
    }

    /// Stops using a column whose meaning was in doubt.
    pub fn set_aside(&mut self, doubtful: (usize, Role)) {
        self.used.retain(|&each| each != doubtful);
        self.doubtful.retain(|&each| each != doubtful);
        self.header.headings[doubtful.0] = None;
    }
}
