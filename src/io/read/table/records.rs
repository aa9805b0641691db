//! A list of objects in JSON, read as a table whose headings are their keys.

use super::asides::RowNotes;
use super::items::ItemReader;
use super::shape::SAMPLE_ROWS;
use super::units::{Titles, Units};
use crate::io::json::Value;
use crate::io::read::Overrides;
use crate::io::read::columns::{Header, Layout, Role, Sense, Sides};
use crate::io::read::draft::{Draft, PLACING_KEYS};
use crate::io::read::entries::{
    Ignored, MOST_STRAYS, each_cell, enter_order, is_order_key, spells,
};
use crate::io::read::measure::{OneUnit, unit_named};
use crate::io::read::rows::Row;
use crate::spelling::quoted;

/// These keys have their meaning whatever the others are.
const OWN_KEYS: [(&str, Role); 10] = [
    ("name", Role::Name),
    ("size", Role::Size),
    ("count", Role::Count),
    ("rotation", Role::Rotation),
    ("weight", Role::Weight),
    ("max_load", Role::MaxLoad),
    ("stackable", Role::Stackable),
    ("value", Role::Value),
    ("code", Role::Code),
    ("order", Role::Order),
];

pub struct Records {
    layout: Layout,
    sides: Sides,
    units: Units,
    /// There are more keys than a header takes.
    has_more: bool,
}

fn each_field<'a>(item: Value<'a>, visit: &mut dyn FnMut(&str, std::borrow::Cow<'a, str>)) {
    if !item.is_object() {
        each_cell("size", item, visit);
    }
    item.each_entry(|key, value| {
        if !(spells(key, "vertical") && value.is_list()) {
            each_cell(key, value, visit);
        }
    });
}

/// Adds the keys of an object to some titles, and tells whether there was room for all.
pub fn add_titles(object: Value, titles: &mut Vec<String>) -> bool {
    let mut has_room = true;
    each_field(object, &mut |key, _| {
        if !titles.iter().any(|title| title.eq_ignore_ascii_case(key)) {
            has_room &= titles.len() < MOST_STRAYS;
            titles.extend(has_room.then(|| key.into()));
        }
    });
    has_room
}

pub fn row_of<'a>(object: Value<'a>, titles: &[String]) -> Row<'a> {
    let mut cells = vec!["".into(); titles.len()];
    each_field(object, &mut |key, cell| {
        if let Some(column) = titles.iter().position(|title| title.eq_ignore_ascii_case(key)) {
            cells[column] = cell;
        }
    });
    Row::new(0, cells)
}

/// A message about a table, in the words of JSON.
pub fn of_keys(message: &str) -> String {
    let parts = message.split('"').enumerate();
    let reworded = |(place, part): (usize, &str)| match place % 2 {
        0 => part
            .replace("column for", "key for")
            .replace("a header names", "the keys name")
            .replace("no column", "no key")
            .replace("the column", "the key"),
        _ => part.into(),
    };
    parts.map(reworded).collect::<Vec<_>>().join("\"")
}

fn own_role(title: &str) -> Option<Role> {
    let mut all = OWN_KEYS.into_iter().chain(PLACING_KEYS.into_iter().zip(Role::PLACING));
    all.find(|(key, _)| spells(title, key)).map(|each| each.1)
}

impl Records {
    /// None if only an item's own keys mean anything.
    pub fn of(items: Value, overrides: &Overrides) -> Result<Option<Self>, String> {
        let (mut titles, mut has_more, mut first) = (Vec::new(), false, Vec::new());
        items.each_element(|item| {
            let known = titles.len();
            has_more |= !add_titles(item, &mut titles);
            // A key that first comes late needs a cell to be judged by.
            first.extend((first.len() < SAMPLE_ROWS || titles.len() > known).then_some(item));
            true
        });
        let sample: Vec<_> = first.into_iter().map(|item| row_of(item, &titles)).collect();
        let own: Vec<_> = (0..)
            .zip(&titles)
            .filter_map(|(column, title)| Some((column, own_role(title)?)))
            .collect();
        let mut header = Header::new(titles, &sample);
        header.keep_one_unit(overrides.unit.as_deref().and_then(unit_named), &sample);
        // Beside three sides, a "size" holds such as "XL".
        let has_sides = [Role::Height, Role::Z].iter().any(|&role| header.has(role));
        let is_size = |column: usize| {
            !has_sides || sample.iter().any(|row| row.cell(column).contains(char::is_numeric))
        };
        header.obey(&Vec::from_iter(
            own.into_iter().filter(|&(column, role)| role != Role::Size || is_size(column)),
        ));
        let (mut layout, sides) = Layout::new(header, &sample);
        layout.doubtful.clone().into_iter().for_each(|column| layout.set_aside(column));
        // An item's own keys are read as they are without others beside them.
        for (heading, title) in layout.header.headings.iter_mut().zip(&layout.header.titles) {
            heading
                .iter_mut()
                .filter(|_| own_role(title).is_some())
                .for_each(|each| each.sense = Sense::Plain);
        }
        let headings = &layout.header.headings;
        layout.used.retain(|&(column, _)| headings[column].is_some());
        let mut foreign =
            layout.used.iter().filter(|each| own_role(&layout.header.titles[each.0]).is_none());
        let sides = match sides {
            Err(cause) if foreign.any(|each| each.1.is_size()) => return Err(of_keys(&cause)),
            Ok(sides) if foreign.next().is_some() => sides,
            _ => return Ok(None),
        };
        layout.notes.iter_mut().for_each(|note| *note = of_keys(note));
        let units = Units::new(&layout, &sides, &sample, None, &Titles::default(), overrides)?;
        Ok(Some(Self { layout, sides, units, has_more }))
    }

    pub fn unit_of_sizes(&self) -> OneUnit {
        self.units.of_sizes()
    }

    /// Whether a key of an item, or one within it, has a meaning.
    pub fn uses(&self, key: &str) -> bool {
        let titles = self.layout.used.iter().map(|each| &self.layout.header.titles[each.0]);
        titles
            .flat_map(|title| [Some(&**title), title.split('.').next()])
            .flatten()
            .any(|title| title.eq_ignore_ascii_case(key))
    }

    /// `then` gets each item once it is read, with whether it had a count.
    pub fn read(
        &self,
        items: Value,
        draft: &mut Draft,
        mut then: impl FnMut(Value, bool, &mut Draft),
    ) {
        let Self { layout, sides, units, .. } = self;
        let titles = &layout.header.titles;
        let mut reader = ItemReader::new(layout, *sides, units, draft);
        items.each_element(|item| {
            let row = row_of(item, titles);
            enter_order(item, draft);
            draft.begin_item(None, reader.cell(&row, Role::Name));
            reader.fill(&row, draft, &mut RowNotes::default());
            let has_count = [Role::Count, Role::Numbers]
                .iter()
                .any(|&role| !reader.cell(&row, role).is_empty());
            then(item, has_count, draft);
            draft.wants_more()
        });
        // An item's own "rotation" only narrows that of the instance.
        reader.finish(draft, !titles.iter().any(|title| own_role(title) == Some(Role::Rotation)));
        let is_telling = |&&(column, role): &&(usize, Role)| {
            !spells(&titles[column], &role.word().replace(' ', "_"))
        };
        let meant = layout
            .used
            .iter()
            .filter(is_telling)
            .map(|&(column, role)| format!("{} = {}", quoted(&titles[column]), role.word()));
        let meant: Vec<_> = meant.collect();
        if !meant.is_empty() {
            draft.note(format!(
                "keys of items were read as headings would be: {}",
                meant.join(", ")
            ));
        }
        let mut ignored = Ignored::default();
        (0..titles.len())
            .filter(|&column| {
                layout.role(column).is_none() && !is_order_key(&titles[column], draft)
            })
            .for_each(|column| ignored.add(&titles[column]));
        ignored.has_more = self.has_more;
        draft.source.notes.extend(ignored.note("of items"));
    }
}
