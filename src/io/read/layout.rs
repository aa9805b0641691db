//! Which column holds what.

use super::draft::Written;
use super::header::{Heading, Role, misspelt};
use super::measure::{is_length, is_size, unit_named};
use super::rows::Row;
use crate::model::{AXES, SIDE_NAMES};
use crate::spelling::quoted;

/// The ways to name the sides along x, y and z.
const NAMINGS: [[Role; 3]; 4] = [
    [Role::Width, Role::Depth, Role::Height],
    [Role::Length, Role::Width, Role::Height],
    [Role::Length, Role::Depth, Role::Height],
    [Role::X, Role::Y, Role::Z],
];
const WANTED: &str = "a header names width, depth and height, or length, width and height";

#[derive(Clone, Copy)]
enum Sides {
    Apart([usize; 3]),
    /// The column, and the place within its cells of the side along each axis.
    Together(usize, [usize; 3]),
}

pub struct Layout {
    sides: Sides,
    pub side_names: [&'static str; 3],
    pub unit: Option<&'static str>,
    pub count: Option<usize>,
    pub name: Option<usize>,
    pub rotation: Option<usize>,
    /// How many cells a row may have.
    pub columns: usize,
    pub notes: Vec<String>,
}

impl Layout {
    /// Without a header: the sides and a count, with a name before or after them.
    pub fn plain(name_is_first: bool, in_one_cell: bool) -> Self {
        let first = usize::from(name_is_first);
        let (sides, count) = match in_one_cell {
            true => (Sides::Together(first, AXES), first + 1),
            false => (Sides::Apart(AXES.map(|axis| first + axis)), first + 3),
        };
        let note =
            "there is no header, so the columns were read as name, width, depth, height, count";
        Self {
            sides,
            side_names: SIDE_NAMES,
            unit: None,
            count: Some(count),
            name: Some(if name_is_first { 0 } else { count + 1 }),
            rotation: None,
            columns: count + 2 - first,
            notes: name_is_first.then(|| note.into()).into_iter().collect(),
        }
    }

    pub fn size<'a>(&self, row: &'a Row) -> Written<'a> {
        match self.sides {
            Sides::Apart(columns) => Written::Apart(columns.map(|column| row.cell(column))),
            Sides::Together(column, places) => Written::Together(row.cell(column), places),
        }
    }

    /// The units of the three sides, if that is what this row holds.
    pub fn units_in(&self, row: &Row) -> Option<[&'static str; 3]> {
        let Written::Apart(sides) = self.size(row) else { return None };
        let unit = |side: &str| unit_named(side.trim_matches(['(', ')', '[', ']']));
        Some([unit(sides[0])?, unit(sides[1])?, unit(sides[2])?])
    }

    /// How many of the three sides are numbers in this row.
    pub fn sides_in(&self, row: &Row) -> usize {
        match self.size(row) {
            Written::Apart(sides) => sides.into_iter().filter(|side| is_length(side)).count(),
            Written::Together(size, _) => 3 * usize::from(is_size(size)),
        }
    }
}

/// A row, read as a header.
pub struct Header<'r> {
    row: &'r Row<'r>,
    headings: Vec<Option<Heading>>,
}

impl<'r> Header<'r> {
    pub fn new(row: &'r Row) -> Self {
        Self { row, headings: row.cells.iter().map(|cell| Heading::parse(cell)).collect() }
    }

    /// How much the row looks like a header: a side counts for more than any other column.
    pub fn likeness(&self) -> usize {
        let role = |(heading, cell): (&Option<Heading>, &str)| {
            heading.map(|heading| heading.role).or_else(|| misspelt(cell))
        };
        let cells = self.row.cells.iter().map(|cell| &**cell);
        let roles = self.headings.iter().zip(cells).filter_map(role);
        roles.map(|role| if role as u8 <= Role::Size as u8 { 2 } else { 1 }).sum()
    }

    fn with_role(&self, role: Role) -> impl Iterator<Item = (usize, Heading)> {
        let headings = self.headings.iter().enumerate();
        headings.filter_map(move |(column, each)| {
            Some((column, each.filter(|each| each.role == role)?))
        })
    }

    fn has_plainly(&self, role: Role) -> bool {
        self.with_role(role).any(|(_, heading)| !heading.is_loose)
    }

    fn title(&self, column: usize) -> String {
        quoted(self.row.cell(column))
    }

    /// The one column with this role, if there is any.
    fn column(&self, role: Role) -> Result<Option<(usize, Heading)>, String> {
        let is_plain = self.has_plainly(role);
        let mut found = self.with_role(role).filter(|(_, heading)| heading.is_loose != is_plain);
        match (found.next(), found.next()) {
            (Some((first, _)), Some((second, _))) => {
                let (first, second, role) = (self.title(first), self.title(second), role.word());
                Err(format!("both {first} and {second} could be the {role}; rename one"))
            }
            (first, _) => Ok(first),
        }
    }

    /// Says which heading is a slip of the pen for a role that no column has.
    fn slip(&self, is_needed: impl Fn(Role) -> bool) -> Option<String> {
        (0..self.headings.len()).filter(|&column| self.headings[column].is_none()).find_map(
            |column| {
                let meant = misspelt(self.row.cell(column))
                    .filter(|&role| is_needed(role) && self.with_role(role).next().is_none())?;
                Some(format!(
                    "there is no column {}; did you mean \"{}\"?",
                    self.title(column),
                    meant.word()
                ))
            },
        )
    }

    pub fn layout(&self) -> Result<Layout, String> {
        let (sides, naming, mut used) = self.sides()?;
        let unit = self.unit(&used)?;
        let (count, rotation) = (self.column(Role::Count)?, self.column(Role::Rotation)?);
        if let Some(slip) = self.slip(|role| matches!(role, Role::Count | Role::Rotation)) {
            return Err(slip);
        }
        used.extend(count.into_iter().chain(rotation));
        let reading = |&(column, heading): &(usize, Heading)| {
            format!("the column {} was read as the {}", self.title(column), heading.role.word())
        };
        let mut notes: Vec<_> =
            used.iter().filter(|(_, each)| each.is_loose).map(reading).collect();
        notes.extend(self.slip(|role| role == Role::Name));
        let name =
            self.with_role(Role::Name).min_by_key(|(_, each)| (each.preference, each.is_loose));
        used.extend(name);
        let is_ignored = |&column: &usize| {
            !self.row.cell(column).is_empty() && used.iter().all(|&(used, _)| used != column)
        };
        let ignored = (0..self.headings.len()).filter(is_ignored).take(12);
        let ignored: Vec<_> = ignored.map(|column| self.title(column)).collect();
        if count.is_none() && !ignored.is_empty() {
            let ignored = ignored.join(", ");
            notes.push(format!(
                "no column is named count, so each row is one box; ignored: {ignored}"
            ));
        }
        let [count, name, rotation] = [count, name, rotation].map(|found| Some(found?.0));
        let (side_names, columns) = (naming.map(Role::word), self.headings.len());
        Ok(Layout { sides, side_names, unit, count, name, rotation, columns, notes })
    }

    fn sides(&self) -> Result<FoundSides, String> {
        let has = |role| self.with_role(role).next().is_some();
        let all_four = [Role::Length, Role::Width, Role::Depth, Role::Height];
        let plain =
            NAMINGS.into_iter().find(|naming| naming.iter().all(|&role| self.has_plainly(role)));
        if all_four.iter().all(|&role| self.has_plainly(role) || (plain.is_none() && has(role))) {
            return Err(
                "length, width, depth and height are four sides; remove or rename one".into()
            );
        }
        if let Some(naming) =
            plain.or(NAMINGS.into_iter().find(|naming| naming.map(has) == [true; 3]))
        {
            let mut used = Vec::new();
            for role in naming {
                used.extend(self.column(role)?);
            }
            return Ok((Sides::Apart(AXES.map(|axis| used[axis].0)), naming, used));
        }
        let Some((column, heading)) = self.column(Role::Size)? else {
            let missing = |naming: &[Role; 3]| naming.iter().filter(|&&role| !has(role)).count();
            let nearest = NAMINGS.into_iter().min_by_key(missing).unwrap_or(NAMINGS[0]);
            let role = nearest.into_iter().find(|&role| !has(role)).unwrap_or(Role::Width).word();
            let slip = self.slip(|role| role as u8 <= Role::Size as u8);
            return Err(slip.unwrap_or(format!("there is no column for the {role}; {WANTED}")));
        };
        let order = heading.order.unwrap_or(NAMINGS[0]);
        let places = |naming: [Role; 3]| {
            let [x, y, z] = naming.map(|role| order.iter().position(|&named| named == role));
            Some((Sides::Together(column, [x?, y?, z?]), naming, vec![(column, heading)]))
        };
        let unclear =
            || format!("{} does not say which side is which; {WANTED}", self.title(column));
        NAMINGS.into_iter().find_map(places).ok_or_else(unclear)
    }

    fn unit(&self, sides: &[(usize, Heading)]) -> Result<Option<&'static str>, String> {
        let mut units = sides.iter().filter_map(|&(column, heading)| Some((column, heading.unit?)));
        let Some((first, unit)) = units.next() else { return Ok(None) };
        match units.find(|&(_, other)| other != unit) {
            Some((second, _)) => {
                let (first, second) = (self.title(first), self.title(second));
                Err(format!("{first} and {second} are in different units; use one unit for all"))
            }
            None => Ok(Some(unit)),
        }
    }
}

/// Where the sides are, what they are called, and the columns that this takes.
type FoundSides = (Sides, [Role; 3], Vec<(usize, Heading)>);
