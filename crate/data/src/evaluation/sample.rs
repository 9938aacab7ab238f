//! The rows that models are assessed on, and how each gets a prediction that has not seen it.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, OnceLock};

use nhsvm::split::{Split, folds};
use nhsvm::{Dataset, Label, MatrixBuilder, Row, Taxonomy};
use serde::Serialize;

use super::cells::Origin;
use crate::common::Result;
use crate::features::Preprocessor;
use crate::learning::{Imported, Prepared};

/// With fewer held-out rows or groups than this, the luck of one split is too large a part of
/// the result.
const MANY_UNITS: usize = 1000;
/// Cross-validation within the training rows alone.
const FOLDS: usize = 4;
const MOST_FOLDS: usize = 9;

/// Training rows, then test rows, numbered as one list.
pub struct Sample {
    pub train: Dataset,
    pub test: Dataset,
    /// Whether the test rows were held out from the training rows' own file.
    pub is_split: bool,
    pub preprocessor: Arc<Preprocessor>,
    pub originals: Option<Originals>,
    pub seed: u64,
    /// Each feature's name, and whether its values fall on both sides of 0.
    pub(super) features: OnceLock<Vec<(String, bool)>>,
}

/// The rows as they were read.
pub struct Originals {
    pub(super) imported: Arc<Imported>,
    pub(super) numbers: Vec<Option<usize>>,
    pub(super) columns: Vec<(String, Origin)>,
}

impl Originals {
    /// `numbers` has each row's place in its file, from 1, and none for a point that was drawn.
    pub fn new(imported: Arc<Imported>, numbers: Vec<Option<usize>>) -> Self {
        Self {
            columns: imported.shown_columns(),
            imported,
            numbers,
        }
    }
}

/// Which rows an accuracy is measured on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Basis {
    /// Test rows that came apart from the training rows.
    TestRows,
    /// Rows held out from the one file.
    HeldOut,
    /// All rows, each judged by a model that was trained without it.
    CrossValidation,
}

impl Sample {
    pub fn new(
        [train, test]: [&Dataset; 2],
        is_split: bool,
        preprocessor: Arc<Preprocessor>,
        originals: Option<Originals>,
        seed: u64,
    ) -> Self {
        let (train, test, features) = (train.clone(), test.clone(), OnceLock::new());
        Self {
            train,
            test,
            is_split,
            preprocessor,
            originals,
            seed,
            features,
        }
    }

    pub fn of(data: &Prepared) -> Self {
        let (imported, seed) = (Arc::clone(&data.imported), data.seed);
        let numbers = data.train_numbers.iter().chain(&data.test_numbers);
        let (numbers, is_split) = (numbers.copied().map(Some).collect(), imported.is_split());
        let preprocessor = Arc::new(data.preprocessor.clone());
        let originals = Some(Originals::new(imported, numbers));
        Self::new(
            [&data.train, &data.test],
            is_split,
            preprocessor,
            originals,
            seed,
        )
    }

    pub fn taxonomy(&self) -> &Arc<Taxonomy> {
        self.train.taxonomy()
    }

    pub fn len(&self) -> usize {
        self.train.len() + self.test.len()
    }

    pub fn test_rows(&self) -> std::ops::Range<usize> {
        self.train.len()..self.len()
    }

    fn locate(&self, row: usize) -> (&Dataset, usize) {
        match row.checked_sub(self.train.len()) {
            Some(row) => (&self.test, row),
            None => (&self.train, row),
        }
    }

    pub fn label(&self, row: usize) -> &Label {
        let (data, row) = self.locate(row);
        &data.labels()[row]
    }

    pub fn row(&self, row: usize) -> Row<'_> {
        let (data, row) = self.locate(row);
        data.features().row(row)
    }

    /// What the row shares with the rows that are not independent of it: its group, or itself.
    pub(super) fn unit(&self, row: usize) -> usize {
        let (data, within) = self.locate(row);
        data.groups().map_or(row, |groups| groups[within] as usize)
    }

    pub(super) fn units(&self, rows: impl Iterator<Item = usize>) -> usize {
        rows.map(|row| self.unit(row)).collect::<HashSet<_>>().len()
    }

    /// The basis of a full assessment.
    pub fn basis(&self) -> Basis {
        if !self.is_split && !self.test.is_empty() {
            Basis::TestRows
        } else if self.units(self.test_rows()) >= MANY_UNITS {
            Basis::HeldOut
        } else {
            Basis::CrossValidation
        }
    }

    /// The share of the labels that belong to classes with a single row or group. A split keeps
    /// those for training, so it never tests them. New rows fall in classes that were never seen
    /// about as often (Good and Turing's estimate), and are then missed.
    pub fn untested_share(&self) -> f64 {
        if !self.is_split {
            return 0.0;
        }
        let mut only_unit = HashMap::<usize, Option<usize>>::new();
        for row in 0..self.len() {
            let unit = Some(self.unit(row));
            for &leaf in self.label(row) {
                let only = only_unit.entry(leaf).or_insert(unit);
                *only = only.filter(|_| *only == unit);
            }
        }
        let share = |label: &Label| {
            let lone = label.iter().filter(|leaf| only_unit[leaf].is_some());
            lone.count() as f64 / label.len().max(1) as f64
        };
        self.train
            .labels()
            .iter()
            .map(share)
            .fold(0.0, |sum, share| sum + share)
            / self.len().max(1) as f64
    }

    /// Splits that hold out each training row once. Under cross-validation the test rows are a
    /// fold like the others, so they are trained on here.
    pub(super) fn folds(&self) -> Vec<Split> {
        let shares_test = self.basis() == Basis::CrossValidation && !self.test.is_empty();
        let count = match shares_test {
            true => (self.train.len() as f64 / self.test.len() as f64).round() as usize,
            false => FOLDS,
        };
        let (labels, groups) = (self.train.labels(), self.train.groups());
        let mut splits = folds(labels, groups, count.clamp(2, MOST_FOLDS), self.seed);
        if shares_test {
            splits
                .iter_mut()
                .for_each(|split| split.train.extend(self.test_rows()));
        }
        splits
    }

    /// A copy of the given rows, to train on.
    pub fn select(&self, rows: &[usize]) -> Result<Dataset> {
        if rows.iter().all(|&row| row < self.train.len()) {
            return Ok(self.train.select(rows));
        }
        let mut features = MatrixBuilder::new(self.train.features().columns());
        for row in rows.iter().map(|&row| self.row(row)) {
            features.push_row(row.indices.iter().copied().zip(row.values.iter().copied()));
        }
        let labels = rows.iter().map(|&row| self.label(row).clone()).collect();
        Ok(
            Dataset::new(Arc::clone(self.taxonomy()), features.finish(), labels)?
                .with_multi_label(self.train.is_multi_label())
                .with_fixed_rows(self.train.fixed_rows().cloned()),
        )
    }
}
