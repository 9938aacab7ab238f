//! A column's calibration, and what a least accuracy costs it.

use std::sync::Arc;

use nhsvm::confidence::{Calibration, Climb, Coverage, Least};
use nhsvm::regions::Unsure;
use nhsvm::selection::CrossFit;
use nhsvm::{Dataset, Label, Model};
use serde::Serialize;
use tsify::Tsify;

use super::ColumnFit;
use crate::{Error, Result};

/// A map of more nodes than this, at every place of a grid, would take too long.
const MOST_SHADED_NODES: usize = 2000;

pub(super) enum Calibrating {
    Running(Box<CrossFit>),
    /// With the test rows' climbs.
    Done(Arc<Calibration>, Vec<Climb>),
    TooFewRows,
}

impl Calibrating {
    fn done(model: Model, calibration: Calibration, test: &Dataset) -> Self {
        let calibration = Arc::new(calibration);
        let model = model.with_calibration(Some(Arc::clone(&calibration)));
        let climb = |(row, label): (usize, &Label)| {
            Some(
                model
                    .probabilities(test.features().row(row))?
                    .climb(Some(label)),
            )
        };
        Self::Done(
            calibration,
            test.labels().iter().enumerate().filter_map(climb).collect(),
        )
    }
}

#[derive(Debug, Serialize, Tsify)]
pub struct Confidence {
    /// On the test rows; or if there are none, on the rows that were held out to calibrate.
    pub coverage: Option<Coverage>,
    pub unsure: Unsure,
}

impl ColumnFit {
    /// Does about `work` of calibrating the finished model, and gives the progress from 0 to 1.
    pub fn calibrate(&mut self, work: u64) -> Result<f64> {
        let (model, fit) = (self.finished_model()?, &self.fits[0]);
        let test = &self.data.sample.test;
        let state = match (self.calibrating.take(), model.calibration()) {
            (None, Some(own)) => Calibrating::done(model.clone(), Calibration::clone(own), test),
            (None, None) => (fit.calibration_folds()).map_or(Calibrating::TooFewRows, |folds| {
                Calibrating::Running(folds.into())
            }),
            (Some(Calibrating::Running(mut folds)), _) => {
                folds.step(Some(work));
                let certificate = fit
                    .progress()
                    .certificate
                    .filter(|_| folds.done() == folds.folds());
                match certificate.and_then(|certificate| folds.calibration(certificate)) {
                    // The scene did not ask for sized label sets, so the predictions stay as they are shown.
                    Some(calibration) => {
                        Calibrating::done(model, calibration.without_sizing(), test)
                    }
                    None => Calibrating::Running(folds),
                }
            }
            (Some(ended), _) => ended,
        };
        Ok(match self.calibrating.insert(state) {
            Calibrating::Running(folds) => folds.done() as f64 / folds.folds() as f64,
            _ => 1.0,
        })
    }

    /// The model, with its calibration if that is finished.
    pub(super) fn calibrated_model(&self) -> Option<Model> {
        Some(match &self.calibrating {
            Some(Calibrating::Done(calibration, _)) => self
                .model()?
                .with_calibration(Some(Arc::clone(calibration))),
            _ => self.model()?,
        })
    }

    /// What the scene's least accuracy costs, once [`Self::calibrate`] has finished.
    pub fn confidence(&self) -> Result<Option<Confidence>> {
        let (calibration, climbs, min_accuracy) = match (&self.calibrating, self.min_accuracy) {
            (Some(Calibrating::Done(calibration, climbs)), Some(least)) => {
                (calibration, climbs, Least::Right(least))
            }
            (Some(Calibrating::TooFewRows), _) => {
                return Err(Error::refused(
                    "there are too few training rows to hold some out and calibrate on them",
                ));
            }
            _ => return Ok(None),
        };
        let threshold = calibration.threshold(min_accuracy)?;
        let is_shaded =
            !self.data.projection.is_slice && self.data.taxonomy().len() <= MOST_SHADED_NODES;
        let model = self.calibrated_model().filter(|_| is_shaded);
        Ok(Some(Confidence {
            coverage: calibration.coverage(
                if climbs.is_empty() {
                    calibration.climbs()
                } else {
                    climbs
                },
                min_accuracy,
            )?,
            unsure: model
                .map(|model| self.data.canvas.unsure(&model, threshold))
                .unwrap_or_default(),
        }))
    }
}
