//! Test accuracy against the number of training rows.

use std::sync::Arc;

use nhsvm::Model;
use nhsvm::metrics::overlap;
use nhsvm::split::{Split, shuffled};
use serde::Serialize;

use super::interval::{Estimate, Units};
use super::refits::{ROUGH_GAP, Refits};
use super::sample::Sample;
use crate::common::{ErrorKind, Result};
use crate::learning::Estimator;

const HALVINGS: u32 = 5;
const LEAST_ROWS: usize = 8;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct LearningPoint {
    pub rows: usize,
    pub accuracy: Estimate,
}

/// Trains one model's settings on a half, a quarter and so on of the training rows. Each part
/// holds the smaller ones, and all models get the same parts.
pub struct LearningCurve {
    sample: Arc<Sample>,
    refits: Refits,
    points: Vec<LearningPoint>,
}

impl LearningCurve {
    /// The arguments are those of [`Assessor::new`](super::Assessor::new).
    pub fn new(
        sample: &Arc<Sample>,
        model: &Model,
        estimator: &Estimator,
        alpha: Option<Vec<f64>>,
    ) -> Result<Self> {
        if sample.test.is_empty() {
            return Err(ErrorKind::Rows.because("a learning curve needs test rows"));
        }
        let units = shuffled(sample.train.len(), sample.train.groups(), sample.seed);
        let part = |halvings: u32| Split {
            train: units[..units.len() >> halvings].concat(),
            held_out: Vec::new(),
        };
        let splits = (1..=HALVINGS)
            .rev()
            .map(part)
            .filter(|split| split.train.len() >= LEAST_ROWS);
        let mut estimator = estimator.repeating(model);
        estimator.tolerance = estimator.tolerance.max(ROUGH_GAP);
        Ok(Self {
            sample: Arc::clone(sample),
            refits: Refits::new(sample, model, estimator, alpha, splits.collect()),
            points: vec![point(sample, model, sample.train.len())],
        })
    }

    /// Does about `work`. True when the curve is whole.
    pub fn step(&mut self, work: u64) -> Result<bool> {
        if let Some((model, split)) = self.refits.step(work)? {
            let point = point(&self.sample, &model, split.train.len());
            self.points.insert(self.points.len() - 1, point);
        }
        Ok(self.refits.is_done())
    }

    /// Those so far, from few rows to all.
    pub fn points(&self) -> &[LearningPoint] {
        &self.points
    }
}

fn point(sample: &Sample, model: &Model, rows: usize) -> LearningPoint {
    let score = |row| {
        (
            sample.unit(row),
            overlap(sample.label(row), &model.predict(sample.row(row)).leaves),
        )
    };
    let units = Units::new(
        sample.test_rows().map(score),
        sample.untested_share(),
        false,
    );
    LearningPoint {
        rows,
        accuracy: units.share(),
    }
}
