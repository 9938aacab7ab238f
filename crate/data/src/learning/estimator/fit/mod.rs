//! A fit in progress: the choosing of features and settings, the final fit, and its calibration.

mod pace;
mod phases;

use std::sync::Arc;

use nhsvm::confidence::Calibration;
use nhsvm::selection::{CautiousSearch, CrossFit, Curve};
use nhsvm::{Dataset, Model, Problem, Solver, Status, WarmStart};

use super::{Estimator, FeatureSearch, FeatureTrial};
use crate::common::Result;
use crate::features::Preprocessor;
use crate::learning::classifier::{Classifier, Training, Tuning};
use crate::learning::{ModelFile, Prepared};
pub use pace::{Progress, SHARE_FOR_FEATURES};

/// A calibration on fewer rows would mostly be luck.
pub(crate) const LEAST_ROWS_TO_CALIBRATE: usize = 20;

/// A fit that its caller steps. The result does not depend on how the work is cut into steps.
/// Drop it to cancel.
pub struct Fit {
    estimator: Estimator,
    train: Dataset,
    preprocessor: Arc<Preprocessor>,
    phase: Phase,
    feature_trials: Vec<FeatureTrial>,
    /// Whether the choosing of features was stopped early.
    is_cut_short: bool,
    /// Whether the final fit has been told that its time is nearly over.
    is_winding_up: bool,
    tuning: Option<Tuning>,
    /// The share of the progress that earlier phases took.
    share_before: f64,
    calibrating: Option<Box<CrossFit>>,
    calibration: Option<Arc<Calibration>>,
}

enum Phase {
    ChoosingFeatures(Box<FeatureSearch>),
    Choosing(Box<CautiousSearch>),
    Solving(Box<Solver>, Problem),
}

impl Fit {
    /// Work that takes about 20 ms, to pass to [`Self::step`].
    pub const SLICE: u64 = 20_000_000;

    fn new(
        estimator: &Estimator,
        train: &Dataset,
        preprocessor: Arc<Preprocessor>,
        phase: Phase,
    ) -> Self {
        Self {
            estimator: *estimator,
            train: train.clone(),
            preprocessor,
            phase,
            feature_trials: Vec::new(),
            is_cut_short: false,
            is_winding_up: false,
            tuning: None,
            share_before: 0.0,
            calibrating: None,
            calibration: None,
        }
    }

    pub(super) fn choosing_features(estimator: &Estimator, data: Prepared) -> Result<Self> {
        // What the later phases would refuse is refused now, since a step cannot fail.
        estimator.search(&data.train, estimator.spec().rule())?;
        let (train, preprocessor) = (data.train.clone(), Arc::new(data.preprocessor.clone()));
        let phase = Phase::ChoosingFeatures(Box::new(FeatureSearch::new(estimator, data)));
        Ok(Self::new(estimator, &train, preprocessor, phase))
    }

    pub(super) fn choosing(
        estimator: &Estimator,
        train: &Dataset,
        preprocessor: Arc<Preprocessor>,
        search: CautiousSearch,
    ) -> Self {
        Self::new(
            estimator,
            train,
            preprocessor,
            Phase::Choosing(Box::new(search)),
        )
    }

    pub(super) fn solving(
        estimator: &Estimator,
        train: &Dataset,
        preprocessor: Arc<Preprocessor>,
        problem: Problem,
        warm_start: Option<WarmStart>,
    ) -> Result<Self> {
        let solver = match warm_start {
            Some(earlier) => Solver::resume(problem.clone(), estimator.solver_settings(), earlier)?,
            None => Solver::new(problem.clone(), estimator.solver_settings())?,
        };
        let mut fit = Self::new(
            estimator,
            train,
            preprocessor,
            Phase::Solving(Box::new(solver), problem),
        );
        fit.calibrate_if_wanted();
        Ok(fit)
    }

    /// Takes over the calibration of the same settings on other rows.
    pub fn calibrated_like(mut self, calibration: Option<Arc<Calibration>>) -> Self {
        let model = self.solver().map(Solver::model);
        let model = model.map(|model| model.calibrated_like(calibration.as_deref(), &self.train));
        (self.calibrating, self.calibration) =
            (None, model.and_then(|model| model.calibration().cloned()));
        self
    }

    /// Reports an earlier fit's tuning as this one's.
    pub(super) fn tuned_as(self, tuning: Option<Tuning>) -> Self {
        Self { tuning, ..self }
    }

    /// Does about `work` nanoseconds of native work. True when there is no more to do.
    pub fn step(&mut self, work: u64) -> bool {
        let is_phase_over = match (&mut self.phase, &mut self.calibrating) {
            (Phase::ChoosingFeatures(search), _) => search.step(work),
            (Phase::Choosing(search), _) => search.step(work),
            (Phase::Solving(solver, _), Some(folds)) if solver.status() != Status::Running => {
                folds.step(Some(work));
                folds.done() == folds.folds()
            }
            (Phase::Solving(solver, _), _) => {
                solver.step(work);
                false
            }
        };
        if is_phase_over {
            self.end_phase(true);
        }
        self.is_done()
    }

    /// Whether there is no more to do.
    pub fn is_done(&self) -> bool {
        self.calibrating.is_none()
            && self
                .solver()
                .is_some_and(|solver| solver.status() != Status::Running)
    }

    /// Ends the present phase, so that further steps go on with the best features, settings or
    /// model so far.
    pub fn stop(&mut self) {
        self.end_phase(false);
    }

    /// Ends the fit, and gives the best classifier so far.
    pub fn finish(mut self) -> Classifier {
        while !self.is_done() {
            self.stop();
        }
        self.classifier()
            .expect("a stopped solver has a certificate")
    }

    /// The best model certified so far.
    pub fn model(&self) -> Option<Model> {
        let solver = self
            .solver()
            .filter(|solver| !solver.history().is_empty())?;
        Some(solver.model().with_calibration(self.calibration.clone()))
    }

    /// The same with its preprocessing.
    pub fn classifier(&self) -> Option<Classifier> {
        let (model, solver) = (self.model()?, self.solver()?);
        let training = Training {
            status: solver.status(),
            certificate: solver.certificate(),
            history: solver.history().to_vec(),
            features: self.estimator.features.settled(),
            rows: self.train.len(),
            tuning: self.tuning.clone(),
        };
        Some(Classifier::trained(
            ModelFile::sharing(Arc::clone(&self.preprocessor), model),
            training,
        ))
    }

    /// The held-out accuracy of the settings tried so far.
    pub fn curves(&self) -> Vec<Curve> {
        match (&self.phase, &self.tuning) {
            (Phase::Choosing(search), _) => search.curves(),
            (_, Some(tuning)) => tuning.curves.clone(),
            (_, None) => Vec::new(),
        }
    }

    /// How the settings were chosen, once they have been.
    pub fn tuning(&self) -> Option<&Tuning> {
        self.tuning.as_ref()
    }

    /// The final fit, once it has begun.
    pub fn solver(&self) -> Option<&Solver> {
        match &self.phase {
            Phase::Solving(solver, _) => Some(solver),
            _ => None,
        }
    }

    /// Works up to the final fit's next certificate, if it has begun; after that, on to the end.
    pub fn advance(&mut self) {
        if let Phase::Solving(solver, _) = &mut self.phase
            && solver.advance() != Status::Running
        {
            while !self.step(Self::SLICE) {}
        }
    }

    /// Ends the fit, and gives what a later one can go on from. None before the final fit has begun.
    pub fn into_warm_start(self) -> Option<WarmStart> {
        match self.phase {
            Phase::Solving(solver, _) => Some(solver.into_warm_start()),
            _ => None,
        }
    }
}
