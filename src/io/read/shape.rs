//! Finds a table's delimiter and header, by trying each on its first rows.

use super::layout::{Header, Layout};
use super::measure::{is_length, is_size, three_sides};
use super::rows::{Delimiter, Row, rows};
use crate::Complaint;
use crate::spelling::quoted;

const SAMPLE_BYTES: usize = 1 << 18;
const SAMPLE_ROWS: usize = 100;
/// Two sides, or a size and one more column.
const LEAST_LIKENESS: usize = 3;

/// Of two that read a table equally well, the first is taken.
pub const DELIMITERS: [Delimiter; 6] = [
    Delimiter::Byte(b'\t'),
    Delimiter::Byte(b';'),
    Delimiter::Byte(b'|'),
    Delimiter::Spaces(2),
    Delimiter::Spaces(1),
    Delimiter::Byte(b','),
];

pub struct Shape {
    pub delimiter: Delimiter,
    pub layout: Result<Layout, Complaint>,
    /// The number of the header's row.
    pub header: Option<usize>,
    /// The rows up to this number are no items.
    pub preamble: usize,
    /// How well it reads the sample: the greater, the better.
    merit: (bool, usize, usize),
}

pub fn find(text: &str, delimiters: &[Delimiter]) -> Option<Shape> {
    let text = text.trim_end();
    let start = text.len() - text.trim_start().len();
    let end = (start + SAMPLE_BYTES..text.len()).find(|&end| text.is_char_boundary(end));
    let text = &text[..end.unwrap_or(text.len())];
    let mut shapes = Vec::new();
    for &delimiter in delimiters {
        let sample: Vec<_> = rows(text, delimiter).take(SAMPLE_ROWS).collect();
        shapes.extend((0..sample.len()).filter_map(|at| with_header(&sample[at..], delimiter)));
        shapes.extend(without_header(&sample, delimiter));
    }
    shapes.into_iter().rev().max_by_key(|shape| shape.merit)
}

fn numbers_in(row: &Row) -> usize {
    row.filled().map(|cell| if is_size(cell) { 3 } else { usize::from(is_length(cell)) }).sum()
}

/// With the first of these rows as the header.
fn with_header(sample: &[Row], delimiter: Delimiter) -> Option<Shape> {
    let (row, below) = sample.split_first()?;
    let header = Header::new(row);
    let (likeness, layout) = (header.likeness(), header.layout());
    let items = match &layout {
        Ok(layout) => below.iter().filter(|row| layout.sides_in(row) == 3).count(),
        Err(_) if numbers_in(row) > 0 => return None,
        Err(_) => 0,
    };
    // Any title can be cut at its spaces into something like a header.
    let is_borne_out =
        delimiter != Delimiter::Spaces(1) || below.first().is_none_or(|next| numbers_in(next) > 1);
    let is_likely = likeness >= LEAST_LIKENESS && is_borne_out && row.filled().count() > 1;
    (items > 0 || is_likely).then(|| Shape {
        delimiter,
        layout: layout.map_err(|cause| Complaint::at_row(row.number, &cause)),
        header: Some(row.number),
        preamble: row.number,
        merit: (true, items, likeness),
    })
}

fn without_header(sample: &[Row], delimiter: Delimiter) -> Option<Shape> {
    let is_title = |row: &&Row| {
        let begins_with_word = row.cell(0).starts_with(|c: char| !c.is_ascii_digit() && c != '-');
        begins_with_word && numbers_in(row) < 2 && !row.filled().any(|cell| cell.ends_with(','))
    };
    let (titles, items) = sample.split_at(sample.iter().take_while(is_title).count());
    let Some(first) = items.first() else {
        let cause = format!(
            "{} is neither a header with width, depth and height, nor three sizes",
            quoted(&sample.first()?.cells.join(" "))
        );
        let layout = Err(Complaint::at_row(sample[0].number, &cause));
        return Some(Shape { delimiter, layout, header: None, preamble: 0, merit: (false, 0, 0) });
    };
    let is_name =
        |cell: &str| cell.contains(char::is_alphabetic) && !is_length(cell) && !is_size(cell);
    let name_is_first = items.iter().all(|row| is_name(row.cell(0))) && numbers_in(first) >= 3;
    let in_one_cell = three_sides(first.cell(usize::from(name_is_first))).is_some();
    let mut layout = Layout::plain(name_is_first, in_one_cell);
    let merit =
        (false, items.iter().map(|row| layout.sides_in(row)).sum(), first.cells.len().min(4));
    let preamble = titles.last().map_or(0, |title| title.number);
    layout.notes.extend(titles.last().map(|title| {
        format!("row {preamble}, {}, was skipped as a title", quoted(&title.cells.join(" ")))
    }));
    // Words above each column are a header, and may well put the columns in another order.
    let layout = match titles.iter().rfind(|title| title.filled().count() >= 3) {
        Some(title)
            if delimiter != Delimiter::Spaces(1) || title.cells.len() == first.cells.len() =>
        {
            Header::new(title).layout().map_err(|cause| Complaint::at_row(title.number, &cause))
        }
        _ => Ok(layout),
    };
    Some(Shape { delimiter, layout, header: None, preamble, merit })
}
