//! Choosing one column's settings on held-out training rows.

use std::sync::Arc;

use nhsvm::selection::Curve;
use nhsvm::{AlphaRule, Margin};
use nhsvm_data::{Fit, Start};
use serde::Serialize;
use tsify::Tsify;

use crate::data::SceneData;
use crate::{ColumnSpec, Error, Result, Scene};

#[derive(Debug, Serialize, Tsify)]
pub struct Tuning {
    /// From 0 to 1.
    pub progress: f64,
    pub curves: Vec<Curve>,
    pub choice: Option<TunedChoice>,
}

/// `lambda`, `alpha` and `margin` are what the column should be given.
#[derive(Debug, Serialize, Tsify)]
pub struct TunedChoice {
    pub lambda: f64,
    pub alpha: Option<AlphaRule>,
    pub margin: Option<Margin>,
    pub held_out_accuracy: f64,
    /// Whether `lambda` ends the range that Tune can reach from the shared λ.
    pub at_edge: bool,
}

pub struct ColumnTuner {
    fit: Fit,
}

impl ColumnTuner {
    pub(crate) fn new(scene: &Scene, column: &ColumnSpec, data: &SceneData) -> Result<Self> {
        if data.train.dataset.is_empty() {
            return Err(Error::refused("there are no rows to tune on"));
        }
        // The start is what the columns share, so that tuning twice gives the same answer.
        let estimator = scene.tuning_estimator(
            column,
            data.sample.train.is_multi_label(),
            scene.settings.lambda,
        );
        let start = Start {
            train: &data.sample.train,
            preprocessor: Arc::clone(&data.sample.preprocessor),
            alpha: None,
            warm_start: None,
        };
        Ok(Self {
            fit: estimator.tune_from(start, scene.settings.alpha)?,
        })
    }

    /// Says whether the choice has been made. The column itself is then trained with it.
    pub fn step(&mut self, work: u64) -> bool {
        self.fit.step(work);
        self.fit.tuning().is_some()
    }

    pub fn report(&self) -> Tuning {
        let choice = self.choice();
        Tuning {
            progress: if choice.is_some() {
                1.0
            } else {
                self.fit.progress().share
            },
            curves: self.fit.curves(),
            choice,
        }
    }

    fn choice(&self) -> Option<TunedChoice> {
        let (tuning, spec) = (self.fit.tuning()?, *self.fit.solver()?.model().spec());
        Some(TunedChoice {
            lambda: spec.lambda,
            alpha: spec.alpha,
            margin: spec.margin,
            held_out_accuracy: tuning.held_out_accuracy,
            at_edge: tuning.is_at_edge,
        })
    }
}
