//! A column that gives the label almost by itself, as a date or an id does by accident.

use std::collections::HashMap;

use super::Sample;
use crate::columns::{Column, Kind};
use crate::common::sort_rows;

/// In the column's order, this share of the rows has the label of the row before,
const LEAST_AGREEMENT: f64 = 0.9;
/// and the rest are at most this share of what a random order would leave.
const MOST_LEFT: f64 = 0.2;
const LEAST_ROWS: usize = 30;
/// More columns than this are a vector or a bag of words, and not a table's own.
const MOST_COLUMNS: usize = 200;

impl Sample {
    /// The name of the first such column of numbers or categories, if it is not all that there is.
    pub(super) fn telltale_column(&self) -> Option<&str> {
        let own = &self.imported()?.rows.columns;
        let is_suspect = |column: &Column| {
            matches!(column.kind(), Kind::Numbers | Kind::Categories)
                && (own.len() > 1 || column.is_date())
        };
        if own.len() > MOST_COLUMNS || !own.iter().any(is_suspect) {
            return None;
        }
        let rows = if self.is_split() {
            self.len()
        } else {
            self.train.len()
        };
        let mut counts = HashMap::<_, f64>::new();
        (0..rows).for_each(|row| *counts.entry(self.label(row)).or_default() += 1.0);
        let by_chance: f64 = counts
            .values()
            .map(|count| (count / rows as f64).powi(2))
            .sum();
        let least = LEAST_AGREEMENT.max(1.0 - MOST_LEFT * (1.0 - by_chance));
        let mut suspects = self
            .table()?
            .rows
            .columns
            .iter()
            .filter(|column| is_suspect(column));
        Some(
            &suspects
                .find(|column| self.agreement(column, rows) >= least)?
                .name,
        )
    }

    /// The share of the first `rows` that have the label of the one before them in the column's order.
    fn agreement(&self, column: &Column, rows: usize) -> f64 {
        // Equal values are shuffled, or a file that is sorted by label would make any column agree.
        let shuffled = |row: usize| (self.unit(row) as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mut order = Vec::from_iter(0..rows);
        sort_rows(&mut order, &|a, b| {
            let (one, other) = (column.cell(a), column.cell(b));
            one.number()
                .total_cmp(&other.number())
                .then(one.text().cmp(other.text()))
                .then(shuffled(a).cmp(&shuffled(b)))
        });
        // Copies agree for another reason.
        let pairs = Vec::from_iter(
            order
                .windows(2)
                .filter(|pair| self.unit(pair[0]) != self.unit(pair[1])),
        );
        let agrees = |pair: &&&[usize]| {
            self.label(pair[0]) == self.label(pair[1])
                && column.cell(pair[0]).text() == column.cell(pair[1]).text()
        };
        if pairs.len() < LEAST_ROWS {
            0.0
        } else {
            pairs.iter().filter(agrees).count() as f64 / pairs.len() as f64
        }
    }
}
