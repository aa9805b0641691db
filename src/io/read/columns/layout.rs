//! Which column holds what.

use super::header::Header;
use super::heading::{Heading, Subject};
use super::marks::is_blank;
use super::role::{ROLES, Role};
use super::sides::Sides;
use crate::io::read::measure::is_length;
use crate::io::read::rows::Row;

pub struct Layout {
    pub header: Header,
    /// The columns that are used, with their roles.
    pub used: Vec<(usize, Role)>,
    /// Those of them whose headings have other meanings too.
    pub doubtful: Vec<(usize, Role)>,
    pub notes: Vec<String>,
    /// The weight is that of one of the pieces in a box.
    pub weighs_pieces: bool,
}

impl Layout {
    /// With the sides, or with why the table cannot be read. `sample` is the first rows of items.
    pub fn new(mut header: Header, sample: &[Row]) -> (Self, Result<Sides, String>) {
        let notes = std::mem::take(&mut header.notes);
        let mut layout =
            Self { header, used: Vec::new(), doubtful: Vec::new(), notes, weighs_pieces: false };
        let count = layout.header.counting(sample).map(|counting| {
            layout.used = counting.used;
            layout.notes.extend(counting.note);
            counting.is_of_pallets
        });
        let sides = layout.take_sides();
        let rest = layout.take_the_rest(count == Ok(true));
        layout.take_text_for_names(sample);
        layout.take_placing(sample);
        layout.used.sort_unstable();
        (layout, sides.and_then(|sides| count.and(rest).and(Ok(sides))))
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.used.iter().find(|&&(_, each)| each == role).map(|&(column, _)| column)
    }

    /// A column that gives the names may have a second role, and that one counts.
    pub fn role(&self, column: usize) -> Option<Role> {
        self.used.iter().rfind(|&&(each, _)| each == column).map(|&(_, role)| role)
    }

    pub fn heading(&self, column: usize) -> Option<Heading> {
        self.header.headings.get(column).copied().flatten()
    }

    fn counts_cartons(&self) -> bool {
        let count = self.column(Role::Count).and_then(|column| self.heading(column));
        count.is_some_and(|count| count.subject == Subject::Box)
            || self.column(Role::Numbers).or(self.column(Role::PerBox)).is_some()
    }

    fn take_sides(&mut self) -> Result<Sides, String> {
        let sides = self.header.sides(self.counts_cartons());
        let is_used =
            |column: &usize| sides.as_ref().map_or(true, |sides| sides.columns.contains(column));
        for column in (0..self.header.headings.len()).filter(is_used) {
            let role = self.heading(column).map(|each| each.role).filter(|role| role.is_size());
            self.used.extend(role.map(|role| (column, role)));
        }
        sides
    }

    /// No list of words has every heading that names a thing: "Game", "Furniture".
    fn take_text_for_names(&mut self, sample: &[Row]) {
        let first_size =
            self.used.iter().filter(|(_, role)| role.is_size()).map(|each| each.0).min();
        let is_text = |&column: &usize| {
            let cells = || sample.iter().map(|row| row.cell(column)).filter(|cell| !is_blank(cell));
            let is_name = |cell: &str| cell.contains(char::is_alphabetic) && !is_length(cell);
            self.heading(column).is_none()
                && 2 * cells().filter(|cell| is_name(cell)).count() > sample.len()
        };
        if self.header.has(Role::Name) {
            return;
        }
        match (0..first_size.unwrap_or(0)).find(is_text) {
            Some(column) => self.used.push((column, Role::Name)),
            None => self.notes.extend(self.header.slip(|role| role == Role::Name)),
        }
    }

    fn take_the_rest(&mut self, packs_pallets: bool) -> Result<(), String> {
        let header = &self.header;
        let has_pieces =
            header.with_role(Role::PerBox).any(|(_, each)| each.subject != Subject::Pallet)
                || header.with_role(Role::Count).any(|(_, each)| each.subject == Subject::Piece);
        // What one piece weighs or is worth is not what a carton of them does.
        let needs_box =
            self.counts_cartons() && (has_pieces || header.with_role(Role::Count).count() > 1);
        let counts = || header.with_role(Role::Count).chain(header.with_role(Role::PerBox));
        let counts_contents =
            header.with_role(Role::Count).any(|(_, each)| each.subject != Subject::Pallet);
        let knows_pallets = counts().any(|(_, each)| each.subject == Subject::Pallet);
        let sides_have_unit = self.used.iter().any(|&(column, role)| {
            role.is_size() && self.heading(column).is_some_and(|each| each.unit.is_some())
        });
        let is_apt = |each: &Heading| match each.role {
            _ if each.rank == 0 => true,
            Role::Weight | Role::Value => match each.subject {
                Subject::Piece => !(needs_box || (packs_pallets && counts_contents)),
                Subject::Box => !(packs_pallets && counts_contents),
                Subject::Pallet => packs_pallets || !counts_contents || !knows_pallets,
                Subject::Unsaid => true,
            },
            Role::Unit => !sides_have_unit,
            Role::Turn => each.order.is_some(),
            _ => true,
        };
        let mut used = Vec::new();
        for (_, role) in
            ROLES.into_iter().filter(|&(_, role)| role >= Role::Name && role != Role::Ignore)
        {
            let columns =
                (0..).zip(&header.headings).filter_map(|(column, each)| Some((column, (*each)?)));
            let rivals = columns.filter(|(_, each)| each.role.family() == role && is_apt(each));
            match role.may_repeat() {
                true => used.extend(rivals),
                false => used.extend(rivals.min_by_key(|(_, each)| each.rank)),
            }
        }
        let is_weight = |each: &Heading| each.role.family() == Role::Weight;
        let weight = header.headings.iter().position(|each| each.as_ref().is_some_and(is_weight));
        let is_divided = self.column(Role::PerBox).is_some();
        let counted = self.column(Role::Count).and_then(|column| self.heading(column));
        let is_of_counted = |(_, each): &(usize, Heading)| {
            let counts_cartons = counted.is_some_and(|count| count.subject == Subject::Box);
            is_divided && each.subject == if counts_cartons { Subject::Box } else { Subject::Piece }
        };
        let of_piece =
            header.with_role(Role::Weight).filter(is_of_counted).min_by_key(|(_, each)| each.rank);
        let of_piece = of_piece.filter(|_| !used.iter().any(|(_, each)| is_weight(each)));
        used.extend(of_piece);
        self.weighs_pieces = of_piece.is_some();
        self.notes.extend(match used.iter().find(|(_, each)| is_weight(each)) {
            Some(&(column, _)) if self.weighs_pieces => Some(format!(
                "a box weighs {} times the pieces that it holds when full, with nothing for the packaging",
                header.title(column)
            )),
            None => weight.map(|column| {
                format!(
                    "{} is not the weight of one whole box, so the boxes count as weighing nothing",
                    header.title(column)
                )
            }),
            Some(&(column, each)) => (is_divided
                && each.role == Role::Weight
                && each.subject == Subject::Unsaid
                && each.rank > 0)
                .then(|| {
                    format!(
                        "{} was read as the weight of one whole box, not of a piece in it",
                        header.title(column)
                    )
                }),
        });
        self.used.extend(used.into_iter().map(|(column, each)| (column, each.role)));
        header.slip(|role| role == Role::Rotation).map_or(Ok(()), Err)
    }
}
