//! The linear program of set covering: how often to take each column so that every row gets what it
//! needs, at the least cost.
//!
//! It is solved roughly, by the method of multipliers with one column moved at a time. That starts
//! warm after any change, and its prices move smoothly, where those of a simplex jump between the
//! corners of a very degenerate program. Nothing is proven by it.

use crate::search::kernel::Tools;
use crate::search::tuning::covering::{NEARLY_PAYS, SWEEPS};
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Row {
    /// A limit is a negative need, which columns meet with negative counts.
    pub need: f32,
    /// The price about which it swings.
    pub anchor: f32,
    /// What its price gains for each unit that it lacks.
    pub stiffness: f32,
}

#[derive(Clone)]
pub struct Column {
    /// What it stands for.
    pub id: usize,
    pub amount: f32,
    cost: f32,
    /// Its change for each unit of gain.
    pace: f32,
    entries: Range<usize>,
}

#[derive(Clone, Default)]
pub struct Program {
    rows: Vec<Row>,
    /// Each row's anchor, plus its stiffness times what it lacks. If positive, that is its price.
    pressures: Vec<f32>,
    pub columns: Vec<Column>,
    /// Rows, and what a column gives to each.
    entries: Vec<(u32, f32)>,
}

impl Program {
    pub fn new(rows: Vec<Row>) -> Self {
        let pressures = rows.iter().map(|row| row.anchor + row.stiffness * row.need).collect();
        Self { rows, pressures, ..Self::default() }
    }

    pub fn add(&mut self, id: usize, cost: f32, amount: f32, counts: &[(u32, f32)]) {
        let (start, mut curvature) = (self.entries.len(), f32::MIN_POSITIVE);
        for &(row, count) in counts {
            let push = self.rows[row as usize].stiffness * count;
            self.pressures[row as usize] -= push * amount;
            curvature += push * count;
        }
        self.entries.extend(counts);
        let entries = start..self.entries.len();
        self.columns.push(Column { id, amount, cost, pace: 1.0 / curvature, entries });
    }

    #[inline]
    pub fn price(&self, row: u32) -> f32 {
        self.pressures[row as usize].max(0.0)
    }

    pub fn prices(&self) -> impl Iterator<Item = f32> {
        self.pressures.iter().map(|pressure| pressure.max(0.0))
    }

    /// The cost of the columns, and of what the rows still lack at their prices.
    pub fn cost(&self) -> f32 {
        let lack = |(row, pressure): (&Row, &f32)| {
            pressure.max(0.0) * (pressure - row.anchor) / row.stiffness
        };
        let lacking: f32 = self.rows.iter().zip(&self.pressures).map(lack).sum();
        lacking + self.columns.iter().map(|column| column.cost * column.amount).sum::<f32>()
    }

    /// Moves a column to its best amount, and tells by how much it was worth more than it costs.
    #[inline]
    pub fn adjust(&mut self, index: usize) -> f32 {
        let column = &mut self.columns[index];
        let entries = &self.entries[column.entries.clone()];
        let worth = |&(row, count): &(u32, f32)| count * self.pressures[row as usize].max(0.0);
        let gain = entries.iter().map(worth).sum::<f32>() - column.cost;
        let step = (gain * column.pace).max(-column.amount);
        if step != 0.0 {
            column.amount += step;
            for &(row, count) in entries {
                self.pressures[row as usize] -= self.rows[row as usize].stiffness * count * step;
            }
        }
        gain
    }

    /// Each round looks at all columns once, goes over those in use a few times more, and then
    /// moves the anchors to the prices.
    pub fn improve(&mut self, rounds: usize, tools: &mut Tools) {
        let mut busy = Vec::new();
        let length = 2 + self.entries.len() / self.columns.len().max(1);
        for _ in 0..rounds {
            busy.clear();
            for index in 0..self.columns.len() {
                let (gain, column) = (self.adjust(index), &self.columns[index]);
                if column.amount > 0.0 || gain > -NEARLY_PAYS * column.cost {
                    busy.push(index);
                    let (last, other) = (busy.len() - 1, tools.dice.below(busy.len()));
                    busy.swap(last, other);
                }
            }
            for _ in 0..SWEEPS {
                busy.iter().for_each(|&index| _ = self.adjust(index));
            }
            for (row, pressure) in self.rows.iter_mut().zip(&mut self.pressures) {
                let price = pressure.max(0.0);
                *pressure += price - row.anchor;
                row.anchor = price;
            }
            tools.spend(length * (self.columns.len() / 2 + SWEEPS * busy.len()) + self.rows.len());
        }
    }
}
