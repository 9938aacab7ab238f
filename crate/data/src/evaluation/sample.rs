//! The rows that models are evaluated on.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use nhsvm::{Dataset, Label, Row, Taxonomy};
use serde::Serialize;

use super::cells::Origin;
use crate::columns::{Column, Rows};
use crate::features::Preprocessor;
use crate::learning::{Imported, Prepared};

/// Training rows, then test rows, numbered as one list.
pub struct Sample {
    /// The rows that the models at hand were trained on.
    pub train: Dataset,
    /// Those that they were not.
    pub test: Dataset,
    /// What made the features of both.
    pub preprocessor: Arc<Preprocessor>,
    pub(super) originals: Option<Originals>,
    pub(super) seed: u64,
    /// All the rows as typed columns, from which each fold makes features of its own.
    table: OnceLock<Option<Arc<Imported>>>,
    /// Whether each feature's values fall on both sides of 0.
    pub(super) signed: OnceLock<Vec<bool>>,
    /// The rows as their files have them.
    pub(super) file_order: OnceLock<Vec<usize>>,
    /// For each row, the first that it is a copy of, among training and test rows together.
    pub(super) first_copies: OnceLock<Vec<usize>>,
}

/// The rows as they were read.
pub struct Originals {
    pub(super) imported: Arc<Imported>,
    pub(super) numbers: Vec<Option<usize>>,
    pub(super) columns: Vec<(String, Origin)>,
    are_inputs: bool,
}

impl Originals {
    /// `numbers` has each row's place in its file, from 1, and none for a row from elsewhere.
    /// `are_inputs` says that the features were made of these rows' columns, and of nothing else.
    pub fn new(imported: Arc<Imported>, numbers: Vec<Option<usize>>, are_inputs: bool) -> Self {
        let are_inputs = are_inputs && numbers.iter().all(Option::is_some);
        Self {
            columns: imported.shown_columns(),
            imported,
            numbers,
            are_inputs,
        }
    }
}

/// Which rows an accuracy is measured on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Basis {
    /// Test rows that came apart from the training rows.
    TestRows,
    /// Rows held out from the one file.
    HeldOut,
    /// All rows, each judged by a model that was made without it.
    CrossValidation,
}

impl Sample {
    /// Rows that have their features. Without `originals`, the test rows count as a file of their own.
    pub fn new(
        [train, test]: [&Dataset; 2],
        preprocessor: Arc<Preprocessor>,
        originals: Option<Originals>,
        seed: u64,
    ) -> Self {
        let (train, test) = (train.clone(), test.clone());
        Self {
            train,
            test,
            preprocessor,
            originals,
            seed,
            table: OnceLock::new(),
            signed: OnceLock::new(),
            file_order: OnceLock::new(),
            first_copies: OnceLock::new(),
        }
    }

    /// The rows of `data`.
    pub fn of(data: &Prepared) -> Self {
        let numbers = data.train_numbers.iter().chain(&data.test_numbers);
        let originals = Originals::new(
            Arc::clone(&data.imported),
            numbers.copied().map(Some).collect(),
            true,
        );
        Self::new(
            [&data.train, &data.test],
            Arc::new(data.preprocessor.clone()),
            Some(originals),
            data.seed,
        )
    }

    /// The taxonomy of the labels.
    pub fn taxonomy(&self) -> &Arc<Taxonomy> {
        self.train.taxonomy()
    }

    pub(super) fn len(&self) -> usize {
        self.train.len() + self.test.len()
    }

    /// The numbers of the test rows.
    pub fn test_rows(&self) -> Range<usize> {
        self.train.len()..self.len()
    }

    /// Whether the test rows were held out from the training rows' own file.
    pub fn is_split(&self) -> bool {
        self.imported().is_some_and(Imported::is_split)
    }

    pub(super) fn imported(&self) -> Option<&Imported> {
        Some(&self.originals.as_ref()?.imported)
    }

    fn locate(&self, row: usize) -> (&Dataset, usize) {
        match row.checked_sub(self.train.len()) {
            Some(row) => (&self.test, row),
            None => (&self.train, row),
        }
    }

    /// The row's label.
    pub fn label(&self, row: usize) -> &Label {
        let (data, row) = self.locate(row);
        &data.labels()[row]
    }

    /// The row's features.
    pub fn row(&self, row: usize) -> Row<'_> {
        let (data, row) = self.locate(row);
        data.features().row(row)
    }

    /// Whether the row is a test file's, and its place in its file.
    pub(super) fn place(&self, row: usize) -> (bool, usize) {
        let is_apart = !self.is_split() && row >= self.train.len();
        let number = self
            .originals
            .as_ref()
            .and_then(|originals| originals.numbers[row]);
        (
            is_apart,
            number.unwrap_or(row + 1 - if is_apart { self.train.len() } else { 0 }),
        )
    }

    /// What the row shares with those that are not independent of it: its group and its copies.
    pub(super) fn unit(&self, row: usize) -> usize {
        let (data, within) = self.locate(row);
        data.groups().map_or(row, |groups| groups[within] as usize)
    }

    pub(super) fn units(&self, rows: impl Iterator<Item = usize>) -> usize {
        rows.map(|row| self.unit(row)).collect::<HashSet<_>>().len()
    }

    fn has_table(&self) -> bool {
        self.originals
            .as_ref()
            .is_some_and(|originals| originals.are_inputs)
    }

    pub(super) fn table(&self) -> Option<&Arc<Imported>> {
        let make = || {
            let imported = self.imported().filter(|_| self.has_table())?;
            let locate = |row: usize| {
                let (is_apart, number) = self.place(row);
                let rows = imported
                    .test
                    .as_ref()
                    .filter(|_| is_apart)
                    .unwrap_or(&imported.rows);
                Some((&**rows, rows.numbers.binary_search(&number).ok()?))
            };
            let places = (0..self.len()).map(locate).collect::<Option<Vec<_>>>()?;
            let column = |(place, like): (usize, &Column)| {
                Column::gathered(
                    like,
                    places
                        .iter()
                        .map(|(rows, row)| rows.columns[place].cell(*row)),
                )
            };
            let columns = imported
                .rows
                .columns
                .iter()
                .enumerate()
                .map(column)
                .collect();
            let mut rows = Rows::new(
                columns,
                (0..self.len()).map(|row| self.label(row).clone()).collect(),
            );
            let groups = places
                .iter()
                .map(|(rows, row)| Some(rows.groups.as_ref()?[*row]));
            rows.groups = groups.collect::<Option<_>>().filter(|_| self.is_split());
            let units = self
                .train
                .groups()
                .map(|_| (0..self.len()).map(|row| self.unit(row) as u32).collect());
            Some(Arc::new(imported.with_rows(
                self.taxonomy(),
                rows,
                units,
                self.train.is_multi_label(),
            )))
        };
        self.table.get_or_init(make).as_ref()
    }

    /// The rows that an evaluation measures accuracy on, once it is complete.
    pub fn basis(&self) -> Basis {
        let is_one_split = self
            .imported()
            .is_some_and(|imported| imported.settings.test_fraction.is_some());
        match (self.test.is_empty(), self.is_split()) {
            (false, false) => Basis::TestRows,
            // Features that cannot be made again have seen the training rows, which so cannot judge.
            (false, true) if is_one_split || !self.has_table() => Basis::HeldOut,
            _ => Basis::CrossValidation,
        }
    }

    /// The share of the labels that belong to classes with a single row or group. A split keeps
    /// those for training, so it never tests them. New rows fall in classes that were never seen
    /// about as often (Good and Turing's estimate), and are then missed.
    pub fn untested_share(&self) -> f64 {
        if !self.is_split() {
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
}
