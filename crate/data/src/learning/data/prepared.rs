//! From imported rows to training and test sets.

use std::sync::Arc;

use nhsvm::Dataset;
use nhsvm::split::{self, Split};

use rustc_hash::FxHashSet;

use super::class_texts;
use crate::columns::{Column, Rows};
use crate::common::{ErrorKind, Result};
use crate::features::{Features, Preprocessor};
use crate::learning::Imported;

/// Data ready for training.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Prepared {
    /// The rows to train on.
    pub train: Dataset,
    /// The test file's rows or the held-out ones; possibly none.
    pub test: Dataset,
    /// Each training row's place in its file, from 1.
    pub train_numbers: Vec<usize>,
    /// Each test row's place in its file, from 1.
    pub test_numbers: Vec<usize>,
    /// What made the features, fitted on the training rows alone.
    pub preprocessor: Preprocessor,
    /// What it was made of, so that it can be made again with other features.
    pub(crate) imported: Arc<Imported>,
    pub(crate) seed: u64,
    pub(crate) features: Features,
    pub(crate) parting: Arc<Parting>,
}

/// Which rows are trained on and which held out, and which leaves' names may be trained on.
#[derive(Debug)]
pub(crate) struct Parting {
    split: Split,
    /// By place among the leaves.
    named: Vec<usize>,
}

impl Imported {
    /// Holds out test rows unless there is a test file, and turns all rows into plain features.
    pub fn prepare(&self, seed: u64) -> Result<Prepared> {
        self.prepare_with(seed, &Features::default())
    }

    /// The same with other features. With class names, a taxonomy needs no rows: its model then
    /// reads one column, `text`.
    ///
    /// # Errors
    /// If there are no rows, or no column of the kind that the features are made of.
    pub fn prepare_with(&self, seed: u64, features: &Features) -> Result<Prepared> {
        self.settings.check()?;
        let imported = Arc::new(self.with_text_if_bare());
        let parting = Parting {
            split: imported.split(seed),
            named: Vec::from_iter(0..self.taxonomy.leaves().len()),
        };
        imported.prepare_parted(Arc::new(parting), seed, features)
    }

    /// The same for one fold of the rows. If every class has rows, a new class would be unknown
    /// even by name, and so here is a class that the fold has no training rows of.
    pub(crate) fn prepare_fold(
        self: &Arc<Self>,
        split: &Split,
        seed: u64,
        features: &Features,
    ) -> Result<Prepared> {
        let with_rows = |rows: &mut dyn Iterator<Item = usize>| {
            let found = FxHashSet::from_iter(rows.flat_map(|row| &self.rows.labels[row]));
            let leaves = self.taxonomy.leaves().iter().enumerate();
            Vec::from_iter(
                leaves
                    .filter(|(_, leaf)| found.contains(leaf))
                    .map(|(place, _)| place),
            )
        };
        let leaves = self.taxonomy.leaves().len();
        let named = match with_rows(&mut (0..self.rows.len())).len() == leaves {
            true => with_rows(&mut split.train.iter().copied()),
            false => Vec::from_iter(0..leaves),
        };
        self.prepare_parted(
            Arc::new(Parting {
                split: split.clone(),
                named,
            }),
            seed,
            features,
        )
    }

    fn prepare_parted(
        self: &Arc<Self>,
        parting: Arc<Parting>,
        seed: u64,
        features: &Features,
    ) -> Result<Prepared> {
        features.check()?;
        if !self.has_rows() && !features.class_names {
            return Err(ErrorKind::Rows.because("there is a taxonomy, but no rows to train on"));
        }
        let (Parting { split, named }, rows) = (&*parting, &self.rows);
        let names = if features.class_names {
            pick(&class_texts(&self.taxonomy), named)
        } else {
            Vec::new()
        };
        let mut preprocessor = Preprocessor::fit(
            &rows.columns,
            &split.train,
            &names,
            &self.settings,
            features,
        );
        preprocessor.schema = self.schema.clone();
        if !preprocessor.has_text() {
            features.check_without_text()?;
        }
        let class_rows = features
            .class_names
            .then(|| preprocessor.class_rows(&self.taxonomy))
            .transpose()?;
        let prepared = Prepared {
            train: self
                .dataset(&preprocessor, false, &split.train)?
                .with_fixed_rows(class_rows.map(|all| Arc::new(all.select(named)))),
            test: self.dataset(&preprocessor, true, &split.held_out)?,
            train_numbers: pick(&rows.numbers, &split.train),
            test_numbers: pick(&self.test.as_ref().unwrap_or(rows).numbers, &split.held_out),
            preprocessor,
            imported: Arc::clone(self),
            seed,
            features: *features,
            parting,
        };
        match features.rbf_gamma() {
            Some(gamma) => prepared.curved(gamma),
            None => Ok(prepared),
        }
    }

    /// The same data, all of which is trained on. None if no rows would be held out anyway.
    pub fn unsplit(&self) -> Option<Self> {
        let mut settings = self.settings;
        let is_split = self.is_split() && self.has_rows() && settings.test_fraction() > 0.0;
        settings.test_fraction = Some(0.0);
        is_split.then(|| self.clone().with_settings(settings))
    }

    /// A taxonomy alone gets a column of text, without any cells.
    pub(crate) fn with_text_if_bare(&self) -> Self {
        let mut imported = self.clone();
        if self.rows.columns.is_empty() && !self.has_rows() {
            imported.rows = Arc::new(Rows::new(
                vec![Column::text("text", Vec::new())],
                Vec::new(),
            ));
        }
        imported
    }

    /// The held-out rows are the test file's, if there is one.
    fn split(&self, seed: u64) -> Split {
        let (given, fraction) = (self.rows.len() - self.added, self.settings.test_fraction());
        let units = match self.derived.splits_copies {
            true => self.rows.groups.clone(),
            false => self.units(false),
        };
        let mut split = match &self.test {
            None if fraction > 0.0 => {
                split::holdout(&self.rows.labels[..given], units.as_deref(), fraction, seed)
            }
            test => Split {
                train: (0..given).collect(),
                held_out: (0..test.as_ref().map_or(0, |test| test.len())).collect(),
            },
        };
        split.train.extend(given..self.rows.len());
        split
    }

    fn dataset(
        &self,
        preprocessor: &Preprocessor,
        is_test: bool,
        rows: &[usize],
    ) -> Result<Dataset> {
        let source = self.test.as_ref().filter(|_| is_test).unwrap_or(&self.rows);
        let features = preprocessor.transform(&source.columns, rows);
        let dataset = Dataset::new(
            Arc::clone(&self.taxonomy),
            features,
            pick(&source.labels, rows),
        )?
        .with_multi_label(self.is_multi_label());
        Ok(match self.units(is_test) {
            Some(units) => dataset.with_groups(pick(&units, rows))?,
            None => dataset,
        })
    }
}

impl Prepared {
    /// The same rows with other features.
    ///
    /// # Errors
    /// As for [`Imported::prepare_with`].
    pub fn with_features(&self, features: &Features) -> Result<Self> {
        if features.settled() == self.features.settled() {
            return Ok(self.clone());
        }
        self.imported
            .prepare_parted(Arc::clone(&self.parting), self.seed, features)
    }

    /// Whether reading dropped the leaves without rows.
    pub fn is_pruned(&self) -> bool {
        self.imported.is_pruned()
    }

    /// The features that its rows have.
    pub fn features(&self) -> Features {
        self.features.settled()
    }

    /// The test rows with the features of another preprocessor. None if that reads other columns.
    pub(crate) fn test_rows_by(&self, preprocessor: &Preprocessor) -> Option<Dataset> {
        let imported = &self.imported;

        let trained = preprocessor.trained_columns();
        let inputs = trained.iter().map(|input| (input.name, input.kind));
        let is_alike = inputs.eq(imported
            .rows
            .columns
            .iter()
            .map(|column| (column.name.as_str(), column.kind())));
        is_alike.then(|| {
            imported
                .dataset(preprocessor, true, &self.parting.split.held_out)
                .ok()
        })?
    }

    fn curved(self, gamma: f64) -> Result<Self> {
        let preprocessor =
            self.preprocessor
                .needing_kernel(self.train.features(), gamma, self.seed)?;
        let [train, test] =
            [&self.train, &self.test].map(|rows| rows.mapped(&|rows| preprocessor.curved(rows)));
        Ok(Self {
            train,
            test,
            preprocessor,
            ..self
        })
    }
}

fn pick<T: Clone>(values: &[T], rows: &[usize]) -> Vec<T> {
    rows.iter().map(|&row| values[row].clone()).collect()
}
