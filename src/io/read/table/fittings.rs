//! The columns of a table of bins that hold a door, axles, balance or obstacles.

use super::units::with_unit;
use crate::io::read::columns::marks::is_blank;
use crate::io::read::columns::{Header, Heading, Role, plain_words};
use crate::io::read::draft::Draft;
use crate::io::read::fittings::{FITTING_KEYS, WrittenFittings};
use crate::io::read::measure::is_length;
use crate::io::read::rows::Row;

/// For each of [`FITTING_KEYS`], and then for the door's width and its height.
const HEADINGS: [&str; 7] = [
    "door doors door_size door_opening opening tür türöffnung porte puerta porta deur drzwi дверь 门 ドア 문",
    "reach door_reach max_reach reichweite portée alcance portata bereik zasięg",
    "axles achsen essieux ejes assi eixos assen osie оси 车轴 車軸 차축",
    "balance max_imbalance max_off_centre max_off_center gleichgewicht équilibre equilibrio balans баланс 偏载",
    "obstacles obstacle wheel_arches hindernisse radkästen obstáculos ostacoli obstakels przeszkody препятствия 障碍物 障害物 장애물",
    "door_width door_w door_opening_width opening_width türbreite largeur_porte ancho_puerta larghezza_porta deurbreedte ширина_двери 门宽",
    "door_height door_h door_opening_height opening_height türhöhe hauteur_porte alto_puerta altezza_porta deurhoogte высота_двери 门高",
];

/// Each with the unit of length that its heading names.
pub struct FittingColumns([Option<(usize, Option<&'static str>)>; 7]);

impl FittingColumns {
    /// A column such as "Axles" may hold just their number, so its cells must bear it out, unless
    /// it is headed by the very key. Takes their other meanings from those that it finds.
    pub fn find(header: &mut Header, sample: &[Row]) -> Self {
        let mut found = [None; 7];
        let known = HEADINGS
            .map(|list| Vec::from_iter(list.split(' ').map(|each| plain_words(each).concat())));
        for (column, title) in header.titles.iter().enumerate() {
            let unit = Heading::chosen(title, Role::Length).unit;
            let mut words = plain_words(title.split(['(', '[']).next().unwrap_or_default());
            words.truncate(
                words.len()
                    - usize::from(unit.is_some() && words.last().map(String::as_str) == unit),
            );
            let joined = words.concat();
            let Some(place) = known.iter().position(|list| list.contains(&joined)) else {
                continue;
            };
            let is_readable = |cell: &&str| {
                let mut cells = [""; 5];
                match cells.get_mut(place) {
                    Some(own) => *own = cell,
                    None => return is_length(cell),
                }
                WrittenFittings::read(cells).1.is_empty()
            };
            let cells = || sample.iter().map(|row| row.cell(column)).filter(|cell| !is_blank(cell));
            let is_key = FITTING_KEYS.get(place) == Some(&&**title);
            if is_key || 2 * cells().filter(is_readable).count() >= cells().count() {
                found[place].get_or_insert((column, unit));
                header.headings[column] = None;
            }
        }
        Self(found)
    }

    pub fn columns(&self) -> impl Iterator<Item = usize> {
        self.0.into_iter().flatten().map(|each| each.0)
    }

    /// For the bin that was begun last.
    pub fn read(&self, row: &Row, draft: &mut Draft) {
        let cell = |place: usize| self.0[place].map_or("", |each| row.cell(each.0));
        let own_unit = |place: usize| self.0[place].and_then(|each| each.1);
        let side = |place: usize| with_unit(cell(place), own_unit(place));
        if !is_blank(cell(5)) || !is_blank(cell(6)) {
            let door = serde_json::to_string(&[side(5), side(6)]).unwrap_or_default();
            draft.fit_bin([&door, "", "", "", ""], None);
        }
        for place in 0..FITTING_KEYS.len() {
            let mut cells = [""; 5];
            cells[place] = cell(place);
            draft.fit_bin(cells, own_unit(place));
        }
    }
}
