//! One column of a bag of words that is written out in full, as one feature.

use serde::{Deserialize, Serialize};

use super::{Block, Entry, TermWeights, Training};
use crate::columns::{Cell, Column, Kind};
use crate::features::part::Part;

/// This many columns of whole numbers, less than this share of them not 0, are a bag of words.
const LEAST_COLUMNS: usize = 100;
const FULLEST: f64 = 0.25;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Count(pub TermWeights);

impl Block for Count {
    fn fit(training: &Training<'_>) -> Option<Self> {
        (training.kind() == Kind::Numbers && training.is_bag).then(|| {
            let holding = training.cells().filter(|cell| cell.number() != 0.0).count();
            Self(TermWeights::new([holding as u32], training))
        })
    }

    fn part(&self) -> Part {
        Part::TERMS
    }

    fn len(&self) -> usize {
        1
    }

    fn name(&self, column: &str, _: usize) -> String {
        column.into()
    }

    fn transform(&self, cell: Cell<'_>, entries: &mut Vec<Entry>) {
        entries.extend((!cell.is_blank()).then(|| (0, cell.number())));
    }

    fn weigh(&self, entries: &mut [Entry], bulk: f64) {
        self.0.apply(entries, bulk);
    }

    fn is_numeric(&self) -> bool {
        true
    }

    fn is_whole(&self) -> bool {
        self.0.rarities.len() == 1
    }
}

pub(super) fn is_count(value: f64) -> bool {
    value >= 0.0 && value.fract() == 0.0
}

/// Whether the columns of numbers are a bag of words.
pub(crate) fn is_bag(columns: &[Column], rows: &[usize]) -> bool {
    let numbers = Vec::from_iter(
        columns
            .iter()
            .filter(|column| column.kind() == Kind::Numbers),
    );
    let values = || {
        numbers
            .iter()
            .flat_map(|column| rows.iter().map(|&row| column.cell(row).number()))
    };
    numbers.len() >= LEAST_COLUMNS
        && values().all(is_count)
        && (values().filter(|&value| value != 0.0).count() as f64)
            < FULLEST * numbers.len() as f64 * rows.len() as f64
}
