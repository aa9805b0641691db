//! From a row's cells to an item.

use super::asides::{Aside, RowNotes};
use super::bans::BanReader;
use super::placing::PlacingReader;
use super::turns;
use super::units::{Units, with_unit};
use crate::io::read::columns::marks::{
    UNCALCULATED, bare_count, is_blank, is_unlimited, run_length,
};
use crate::io::read::columns::{Layout, Role, Sides};
use crate::io::read::draft::{Cells, Draft, GoodsCells};
use crate::io::read::measure::{roughly, unit_named};
use crate::io::read::numeral::ends_number;
use crate::io::read::rows::Row;
use crate::model::{AXES, MAX_PIECES, Turns, Unmeasured};
use crate::spelling::quoted;
use std::borrow::Cow;

pub struct ItemReader<'a> {
    layout: &'a Layout,
    sides: Sides,
    units: &'a Units,
    bans: BanReader,
    placing: PlacingReader,

    /// A column that lets some box turn, and does not say how.
    doubtful_turns: Option<usize>,
    /// Some weight stands in the column whose unit is not clear, and names none itself.
    has_unclear_weight: bool,
}

impl<'a> ItemReader<'a> {
    /// Tells the draft what the columns say of all items.
    pub fn new(layout: &'a Layout, sides: Sides, units: &'a Units, draft: &mut Draft) -> Self {
        draft.side_names = sides.naming.map(Role::word);
        draft.source.notes.extend(layout.notes.iter().chain(&units.notes).cloned());
        units.weight.into_iter().for_each(|unit| draft.declare_weight_unit(unit));
        let (bans, placing, doubtful_turns, has_unclear_weight) = Default::default();
        Self { layout, sides, units, bans, placing, doubtful_turns, has_unclear_weight }
    }

    pub fn cell<'r>(&self, row: &'r Row, role: Role) -> &'r str {
        let cell = self.layout.column(role).map_or("", |column| row.cell(column));
        if matches!(role, Role::Name | Role::Code) && cell == UNCALCULATED { "" } else { cell }
    }

    fn is_merged(&self, row: &Row, role: Role) -> bool {
        !row.merged.is_empty()
            && self.layout.column(role).is_some_and(|column| row.merged.contains(&column))
    }

    /// Completes the item that was begun last.
    pub fn fill(&mut self, row: &Row, draft: &mut Draft, notes: &mut RowNotes) {
        let &mut Self { layout, sides, units, .. } = self;
        let count = self.count(row, draft, notes).unwrap_or_else(|cause| {
            let cells = [Role::Numbers, Role::Count, Role::PerBox].map(|role| self.cell(row, role));
            let cells = Vec::from_iter(cells.into_iter().filter(|cell| !cell.is_empty()));
            let is_shared = self.is_merged(row, Role::Count) || self.is_merged(row, Role::Numbers);
            draft.complain_of_cell(
                "count",
                &(cells.join(" ÷ ") + if is_shared { " (merged)" } else { "" }),
                &cause,
            );
            "1".into()
        });
        if count.is_empty() && layout.column(Role::Count).is_some() {
            notes.add(Aside::NoCount, row.number);
        } else if count.starts_with('0') && count.bytes().all(|byte| b"0.,".contains(&byte)) {
            notes.add(Aside::ZeroCount, row.number);
        } else if [Role::Weight, Role::TotalWeight].iter().any(|&role| self.cell(row, role) == "0")
        {
            notes.add(Aside::ZeroWeight, row.number);
        }
        let unit = self.unit(row, draft);
        let cells = AXES.map(|axis| units.side(row.cell(sides.columns[axis]), axis, unit));
        let size = Some(sides.written(cells.each_ref().map(|cell| &**cell)));
        draft.fill_item(Cells { size, count: &count, rotation: "", vertical: None });
        let bans = self.bans.read(row, layout, draft);
        self.read_turns(row, bans.turns, draft);
        self.read_goods(row, bans.takes_nothing, draft);
        self.placing.read(row, layout, bans.most_layers, draft);
        let remarks = layout.used.iter().filter(|each| each.1 == Role::Handling);
        let remarks = remarks.map(|each| row.cell(each.0)).filter(|cell| !is_blank(cell));
        let [code, order] = [Role::Code, Role::Order].map(|role| self.cell(row, role));
        draft.describe_item([code, &Vec::from_iter(remarks).join("; "), order]);
    }

    /// For a row that tells more of the boxes in the row above.
    pub fn add_to_last(&mut self, row: &Row, draft: &mut Draft) {
        let bans = self.bans.read(row, self.layout, draft);
        if let Some(turns) = draft.source.own_turns.last_mut() {
            *turns = turns.and(bans.turns);
        }
        if bans.takes_nothing {
            draft.forbid_stacking();
        }
        let is_own = |&role: &Role| !self.is_merged(row, role) && !is_blank(self.cell(row, role));
        if let Some(role) = [Role::Weight, Role::TotalWeight].into_iter().find(is_own) {
            let cause = format!(
                "row {} shares its boxes, but has a weight of its own; give the weight once",
                row.number
            );
            draft.doubt_weight(&format!("also {}", self.cell(row, role)), &cause);
        }
    }

    pub fn unmeasured(&self, row: &Row) -> Unmeasured {
        let name = Some(self.cell(row, Role::Name)).filter(|name| !name.is_empty());
        let count =
            roughly(self.cell(row, Role::Count)).map_or(1, |count| MAX_PIECES.min(count as usize));
        Unmeasured { row: row.number, name: name.map(String::from), count }
    }

    /// With `may_widen`, rows that ask to turn do so, unless the user gave a rotation.
    pub fn finish(self, draft: &mut Draft, may_widen: bool) {
        let layout = self.layout;
        if self.has_unclear_weight {
            let question = &self.units.weight_question;
            draft.each_order(&mut |draft| {
                question.iter().for_each(|each| draft.doubt_weights(each))
            });
        }
        draft.source.notes.extend(self.bans.notes(layout).chain(self.placing.notes(layout)));
        draft.source.notes.extend(self.doubtful_turns.map(|column| {
            format!(
                "{} does not say whether a box may be laid down, so boxes turn only about the vertical; if they may, give it the meaning \"may tilt\"",
                layout.header.title(column)
            )
        }));
        let is_rotation =
            |&(_, role): &(_, Role)| matches!(role, Role::Rotation | Role::Turn | Role::TurnMask);
        if may_widen && draft.turns.is_none() && layout.used.iter().any(is_rotation) {
            let mut all = Vec::new();
            draft.each_order(&mut |draft| {
                draft.unturned.iter().for_each(|&item| draft.source.own_turns[item] = Turns::NONE);
                all.extend(&draft.source.own_turns);
            });
            draft.turns = turns::covering(&all);
        }
    }

    fn count<'r>(
        &self,
        row: &'r Row,
        draft: &mut Draft,
        notes: &mut RowNotes,
    ) -> Result<Cow<'r, str>, String> {
        let layout = self.layout;
        if self.is_merged(row, Role::Count) || self.is_merged(row, Role::Numbers) {
            return Err(
                "its count is merged with that of a row with other sizes; give each row its own"
                    .into(),
            );
        }
        if let Some(run) = layout.column(Role::Numbers).map(|column| row.cell(column)) {
            let cause = || {
                format!(
                    "the box numbers {} are neither one number nor a run such as 11-20",
                    quoted(run)
                )
            };
            return Ok(run_length(run).ok_or_else(cause)?.to_string().into());
        }
        let count = bare_count(self.cell(row, Role::Count));
        if self.is_left_open(row, Role::Count, "COPIES") || is_unlimited(count) {
            return Ok("any".into());
        }
        if count.is_empty() || layout.column(Role::PerBox).is_none() {
            return Ok(count.into());
        }
        let mut whole = |noun, text, least| {
            let fault = |cause| format!("the {noun} {} {cause}", quoted(text));
            let number = draft.style.read(text, true).map_err(fault)?;
            let is_fit = number.is_whole() && !number.is_negative && number.steps(0).0 >= least;
            is_fit
                .then(|| number.steps(0).0.unsigned_abs())
                .ok_or_else(|| fault(format!("is not a whole number from {least} up")))
        };
        let mut boxes = whole("count", count, 0)?;
        for &(column, _) in layout.used.iter().filter(|each| each.1 == Role::PerBox) {
            match bare_count(row.cell(column)) {
                per_box if is_blank(per_box) => notes.add(Aside::NoDivisor, row.number),
                per_box => boxes = boxes.div_ceil(whole("number of pieces per box", per_box, 1)?),
            }
        }
        Ok(boxes.to_string().into())
    }

    /// PackingSolver writes -1 for as many as fit, and for a value that is the volume.
    fn is_left_open(&self, row: &Row, role: Role, title: &str) -> bool {
        let column = self.layout.column(role);
        column.is_some_and(|column| {
            row.cell(column) == "-1" && self.layout.header.titles[column] == title
        })
    }

    fn unit(&self, row: &Row, draft: &mut Draft) -> Option<&'static str> {
        let cell = Some(self.cell(row, Role::Unit)).filter(|cell| !is_blank(cell))?;
        let (unit, header) = (unit_named(cell), &self.layout.header);
        let mut others =
            header.with_role(Role::Unit).filter_map(|(column, _)| unit_named(row.cell(column)));
        if unit.is_none() {
            draft.complain(None, &format!("the unit {} is not known", quoted(cell)));
        } else if others.any(|other| Some(other) != unit) {
            draft.complain(None, "its columns of units differ; write each unit beside its number");
        }
        unit
    }

    fn read_turns(&mut self, row: &Row, limit: Turns, draft: &mut Draft) {
        let item = draft.source.own_turns.len() - 1;
        let asked =
            turns::allowed(row, self.layout, &mut self.doubtful_turns).unwrap_or_else(|cause| {
                draft.complain_of_ban("rotation", &cause);
                Some(Turns::UPRIGHT)
            });
        draft.unturned.extend(asked.is_none().then_some(item));
        let Some(asked) = asked.map(|asked| asked.and(limit)) else {
            return draft.source.own_turns[item] = limit;
        };
        let Some(kept) = turns::stateable(asked) else {
            let cause = "its turns do not include the sides as listed; list the sides in a turn that is allowed";
            return draft.complain(Some("rotation"), cause);
        };
        if kept != asked {
            draft.note("some rows allow a box to stand on a side in only one of the two ways; such turns were left out".into());
        }
        draft.source.own_turns[item] = kept;
    }

    fn read_goods(&mut self, row: &Row, takes_nothing: bool, draft: &mut Draft) {
        let &mut Self { layout, units, .. } = self;
        let has = |role| layout.column(role).is_some();
        let either = |role, otherwise| self.cell(row, if has(role) { role } else { otherwise });
        let weight = either(Role::Weight, Role::TotalWeight);
        // An unknown unit is passed on, to be refused only if the weight matters.
        let unit = Some(self.cell(row, Role::WeightUnit)).filter(|unit| !is_blank(unit));
        let is_bare = weight.ends_with(ends_number) && unit.is_none();
        // In a sheet, each cell shows what is unclear about it, to be mended there.
        let unclear = units.unclear_weight.as_deref().filter(|_| draft.bad_cells.is_some());
        let value = match either(Role::Value, Role::TotalValue) {
            _ if self.is_left_open(row, Role::Value, "PROFIT") => "",
            _ if self.is_merged(row, Role::TotalValue) => "(merged)",
            value => value,
        };
        let is_shared = self.is_merged(row, Role::TotalWeight);
        draft.fill_goods(GoodsCells {
            weight: &with_unit(if is_shared { "" } else { weight }, unit.or(unclear)),
            max_load: &with_unit(self.cell(row, Role::MaxLoad), units.max_load.as_deref().or(unit)),
            stackable: if takes_nothing { "no" } else { "" },
            value,
        });
        if is_shared {
            let cause =
                "its total weight is merged with that of the row above; give each row its own";
            draft.doubt_weight(&format!("{weight} (merged)"), cause);
        }
        self.has_unclear_weight |= is_bare && draft.bad_cells.is_none();
        if layout.weighs_pieces {
            let per_box = layout.used.iter().filter(|each| each.1 == Role::PerBox);
            for &(column, _) in per_box {
                let pieces = draft.style.read(bare_count(row.cell(column)), true);
                pieces.into_iter().for_each(|pieces| draft.multiply_weight(pieces));
            }
        }
        draft.share_totals(has(Role::TotalWeight), has(Role::TotalValue));
    }
}
