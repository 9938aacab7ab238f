//! What a calibration adds to a model.

use std::sync::Arc;

use super::Model;
use crate::confidence::{Calibration, LeafPaths, Probabilities, leaf_priors};
use crate::{Dataset, Label, Row};

impl Model {
    /// How its scores become probabilities, if that was fitted.
    pub fn calibration(&self) -> Option<&Arc<Calibration>> {
        self.calibration.as_ref()
    }

    /// `calibration` is of this model's settings and training rows.
    #[doc(hidden)]
    pub fn with_calibration(mut self, calibration: Option<Arc<Calibration>>) -> Self {
        self.calibration = calibration;
        self
    }

    /// Takes over the calibration of the same settings on other rows. `train` is this model's rows.
    #[doc(hidden)]
    pub fn calibrated_like(self, other: Option<&Calibration>, train: &Dataset) -> Self {
        self.with_calibration(other.cloned().map(|mut calibration| {
            calibration.set_priors(leaf_priors(train));
            Arc::new(calibration)
        }))
    }

    /// None without a calibration.
    pub fn probabilities(&self, row: Row) -> Option<Probabilities<'_>> {
        Some(
            self.calibration()?
                .probabilities(self.paths(), &self.node_scores(row)),
        )
    }

    /// Node scores under which the label with the highest sum is the predicted one. Like
    /// [`Self::node_scores`], they are affine in the features.
    #[doc(hidden)]
    pub fn deciding_scores(&self, row: Row) -> Vec<f64> {
        let scores = self.node_scores(row);
        let rule = self
            .calibration()
            .and_then(|calibration| calibration.set_rule());
        rule.and_then(|rule| rule.deciding_scores(self.paths(), &scores))
            .unwrap_or(scores)
    }

    /// The label set, if its size was chosen on held-out rows.
    pub(super) fn sized_set(&self, node_scores: &[f64]) -> Option<Label> {
        self.calibration()?
            .set_rule()?
            .predict(self.paths(), node_scores)
    }

    fn paths(&self) -> &LeafPaths {
        self.paths.get_or_init(|| LeafPaths::new(&self.taxonomy))
    }
}
