//! One model's judgement of every row, each by a fit that was not trained on it.

use std::sync::Arc;

use nhsvm::{Label, Model, Prediction};
use serde::{Deserialize, Serialize};

use super::reasons::{Reasons, Why};
use super::refits::{ROUGH_GAP, Refits};
use super::sample::{Basis, Sample};
use crate::common::{ErrorKind, Result};
use crate::learning::Estimator;

/// What one model made of each row of a [`Sample`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcomes {
    /// Empty for a row that has not been judged.
    pub(super) predicted: Vec<Label>,
    /// How far the prediction's score is above that of the row's own label, if the model has it.
    pub(super) leads: Vec<f32>,
    /// The fits, other than the model itself, that judged rows.
    pub(super) refits: usize,
    pub(super) widest_gap: f64,
}

impl Outcomes {
    /// Those of a model's predictions for the test rows alone.
    pub fn of_test(sample: &Sample, predicted: &[Prediction]) -> Self {
        let mut outcomes = Self::none(sample);
        for (row, prediction) in sample.test_rows().zip(predicted) {
            outcomes.predicted[row].clone_from(&prediction.leaves);
        }
        outcomes
    }

    fn none(sample: &Sample) -> Self {
        let rows = sample.len();
        Self {
            predicted: vec![Vec::new(); rows],
            leads: vec![0.0; rows],
            refits: 0,
            widest_gap: 0.0,
        }
    }

    /// For the way from one worker to another. It is never stored.
    pub fn to_bytes(&self) -> Vec<u8> {
        postcard::to_extend(self, Vec::new()).expect("plain data always fits a vector")
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        postcard::from_bytes(bytes)
            .map_err(|_| ErrorKind::Rows.because("a model's outcomes are damaged"))
    }
}

/// Judges the test rows by the model, and then the training rows by cross-validation.
pub struct Assessor {
    sample: Arc<Sample>,
    refits: Refits,
    outcomes: Outcomes,
    /// Worked out as rows are judged, since keeping every fold's model would take far more memory.
    reasons: Vec<Reasons>,
}

impl Assessor {
    /// `model` is what `estimator` made of the sample's training rows, starting from `alpha`.
    pub fn new(
        sample: &Arc<Sample>,
        model: &Model,
        estimator: &Estimator,
        alpha: Option<Vec<f64>>,
    ) -> Self {
        let mut estimator = estimator.repeating(model);
        if sample.basis() != Basis::CrossValidation {
            estimator.tolerance = estimator.tolerance.max(ROUGH_GAP);
        }
        let mut assessor = Self {
            sample: Arc::clone(sample),
            refits: Refits::new(sample, model, estimator, alpha, sample.folds()),
            outcomes: Outcomes::none(sample),
            reasons: vec![Reasons::default(); sample.len()],
        };
        assessor.judge(model, sample.test_rows());
        assessor
    }

    /// Does about `work` of the cross-validation. True when every row has been judged.
    pub fn step(&mut self, work: u64) -> Result<bool> {
        if let Some((model, split)) = self.refits.step(work)? {
            let rows = split.held_out.clone();
            self.judge(&model, rows);
            self.outcomes.refits += 1;
            self.outcomes.widest_gap = self.refits.widest_gap;
        }
        Ok(self.refits.is_done())
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        self.refits.progress()
    }

    pub fn outcomes(&self) -> &Outcomes {
        &self.outcomes
    }

    /// What decided the row's prediction, if it has been judged.
    pub fn why(&self, row: usize) -> Option<Why> {
        let predicted = self
            .outcomes
            .predicted
            .get(row)
            .filter(|label| !label.is_empty())?;
        Some(self.reasons[row].named(&self.sample, row, predicted))
    }

    fn judge(&mut self, model: &Model, rows: impl IntoIterator<Item = usize>) {
        for row in rows {
            let (features, label) = (self.sample.row(row), self.sample.label(row));
            let (predicted, truth) = (
                model.predict(features).leaves,
                model.taxonomy().known(label),
            );
            let (reasons, lead) = Reasons::new(
                model,
                features,
                self.sample.preprocessor.kernel_features(),
                &predicted,
                truth,
            );
            (self.outcomes.predicted[row], self.outcomes.leads[row]) = (predicted, lead);
            self.reasons[row] = reasons;
        }
    }
}
