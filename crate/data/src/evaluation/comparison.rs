//! Several models' outcomes on the same rows.

use std::sync::Arc;

use nhsvm::Label;
use nhsvm::metrics::{self, ConfusionCell, Metrics};

use super::assessor::Outcomes;
use super::interval::{Estimate, Units};
use super::sample::{Basis, Sample};
use crate::common::{ErrorKind, Result};

pub struct Assessed {
    /// What sentences and headings call the model.
    pub name: String,
    pub outcomes: Outcomes,
}

pub struct Comparison {
    pub(super) sample: Arc<Sample>,
    pub(super) models: Vec<Assessed>,
    /// Until the cross-validation is done, the held-out rows stand in for it.
    pub(super) basis: Basis,
    /// The rows that accuracy is measured on.
    pub(super) tested: std::ops::Range<usize>,
    pub(super) untested_share: f64,
}

impl Comparison {
    /// # Errors
    /// If no row has been judged, or the outcomes are of other rows.
    pub fn new(sample: &Arc<Sample>, models: Vec<Assessed>) -> Result<Self> {
        let nodes = sample.taxonomy().len();
        let fits = |Assessed { outcomes, .. }: &Assessed| {
            outcomes.predicted.len() == sample.len()
                && outcomes
                    .predicted
                    .iter()
                    .flatten()
                    .all(|&leaf| leaf < nodes)
        };
        if models.is_empty() || !models.iter().all(fits) {
            return Err(ErrorKind::Rows.because("the models were assessed on other rows"));
        }
        let is_complete = (models.iter()).all(|model| {
            model
                .outcomes
                .predicted
                .iter()
                .all(|label| !label.is_empty())
        });
        let (basis, tested) = match sample.basis() {
            Basis::CrossValidation if is_complete => (Basis::CrossValidation, 0..sample.len()),
            Basis::TestRows => (Basis::TestRows, sample.test_rows()),
            _ => (Basis::HeldOut, sample.test_rows()),
        };
        if tested.is_empty() {
            return Err(ErrorKind::Rows.because("there are no rows to test on"));
        }
        let untested_share = if basis == Basis::HeldOut {
            sample.untested_share()
        } else {
            0.0
        };
        Ok(Self {
            sample: Arc::clone(sample),
            models,
            basis,
            tested,
            untested_share,
        })
    }

    pub(super) fn predicted(&self, model: usize, row: usize) -> &Label {
        &self.models[model].outcomes.predicted[row]
    }

    fn units(&self, score: impl Fn(usize) -> f64) -> Units {
        let scores = self
            .tested
            .clone()
            .map(|row| (self.sample.unit(row), score(row)));
        Units::new(
            scores,
            self.untested_share,
            self.basis == Basis::CrossValidation,
        )
    }

    fn score(&self, model: usize, row: usize) -> f64 {
        metrics::overlap(self.sample.label(row), self.predicted(model, row))
    }

    /// The model's accuracy on new rows; for label sets, its overlap.
    pub fn accuracy(&self, model: usize) -> Estimate {
        self.units(|row| self.score(model, row)).share()
    }

    /// `a`'s accuracy less `b`'s, row by row.
    pub(super) fn difference(&self, a: usize, b: usize) -> Estimate {
        self.units(|row| self.score(a, row) - self.score(b, row))
            .difference()
    }

    /// Accuracy and exact match count the untested classes as misses; the rest are over the
    /// tested rows alone.
    pub fn metrics(&self, model: usize) -> Metrics {
        let (truth, predicted) = self.labels(model);
        let mut measured = metrics::evaluate(self.sample.taxonomy(), &truth, predicted);
        measured.count_as_misses(self.untested_share);
        measured
    }

    /// Among the classes that the taxonomy has.
    pub fn confusion_matrix(&self, model: usize) -> Vec<ConfusionCell> {
        let (truth, predicted) = self.labels(model);
        let mut cells = metrics::confusion(&truth, predicted);
        cells.retain(|cell| cell.truth < self.sample.taxonomy().len());
        cells
    }

    fn labels(&self, model: usize) -> (Vec<Label>, &[Label]) {
        let truth = self
            .tested
            .clone()
            .map(|row| self.sample.label(row).clone());
        (
            truth.collect(),
            &self.models[model].outcomes.predicted[self.tested.clone()],
        )
    }
}
