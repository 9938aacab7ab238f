//! One model's settings, trained again on other rows.

use std::sync::Arc;

use nhsvm::Model;
use nhsvm::confidence::Calibration;
use nhsvm::split::Split;

use super::sample::Sample;
use crate::common::Result;
use crate::learning::{Estimator, Fit, Start};

/// Enough to rank rows and draw a curve, and several times quicker than the usual gap.
pub(super) const ROUGH_GAP: f64 = 0.01;

pub(super) struct Refits {
    sample: Arc<Sample>,
    estimator: Estimator,
    alpha: Option<Vec<f64>>,
    /// The model's own, so that label sets are sized by the same rule.
    calibration: Option<Arc<Calibration>>,
    splits: Vec<Split>,
    done: usize,
    fit: Option<Fit>,
    /// The widest duality gap among the finished fits.
    pub widest_gap: f64,
}

impl Refits {
    pub fn new(
        sample: &Arc<Sample>,
        model: &Model,
        estimator: Estimator,
        alpha: Option<Vec<f64>>,
        splits: Vec<Split>,
    ) -> Self {
        Self {
            sample: Arc::clone(sample),
            estimator,
            alpha,
            calibration: model.calibration().cloned(),
            splits,
            done: 0,
            fit: None,
            widest_gap: 0.0,
        }
    }

    pub fn is_done(&self) -> bool {
        self.done == self.splits.len()
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let current = self.fit.as_ref().map_or(0.0, |fit| fit.progress().share);
        if self.is_done() {
            1.0
        } else {
            (self.done as f64 + current) / self.splits.len() as f64
        }
    }

    /// Does about `work`, and gives a split's model when it is finished.
    pub fn step(&mut self, work: u64) -> Result<Option<(Model, &Split)>> {
        let Some(split) = self.splits.get(self.done) else {
            return Ok(None);
        };
        let mut fit = match self.fit.take() {
            Some(fit) => fit,
            None => self
                .estimator
                .start_from(Start {
                    train: &self.sample.select(&split.train)?,
                    preprocessor: Arc::clone(&self.sample.preprocessor),
                    alpha: self.alpha.clone(),
                    warm_start: None,
                })?
                .calibrated_like(self.calibration.clone()),
        };
        if !fit.step(work) {
            self.fit = Some(fit);
            return Ok(None);
        }
        let gap = fit
            .progress()
            .certificate
            .map_or(1.0, |certificate| certificate.gap);
        (self.done, self.widest_gap) = (self.done + 1, self.widest_gap.max(gap));
        Ok(Some((fit.finish().model().clone(), split)))
    }
}
