//! A fit in progress: the choosing of features and settings, the final fit, and its calibration.

use std::sync::Arc;

use nhsvm::confidence::Calibration;
use nhsvm::selection::{CautiousSearch, CrossFit, Curve};
use nhsvm::{Certificate, Dataset, Model, Problem, Solver, Status, WarmStart};
use serde::Serialize;

use super::{Estimator, FeatureSearch, FeatureTrial};
use crate::classifier::{Classifier, Training, Tuning};
use crate::{ModelFile, Prepared, Preprocessor, Result};

/// The shares of a time limit by which the choosing of features, and then of settings, must end.
pub const SHARE_FOR_FEATURES: f64 = 0.35;
const SHARE_FOR_CHOOSING: f64 = 0.65;
/// Of the time that is left after those, this share is kept for calibrating.
const SHARE_FOR_CALIBRATING: f64 = 0.4;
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
    tuning: Option<Tuning>,
    /// The share of the progress that earlier phases took.
    share_before: f64,
    calibrating: Option<Box<CrossFit>>,
    calibration: Option<Arc<Calibration>>,
}

enum Phase {
    ChoosingFeatures(Box<FeatureSearch<Prepared>>),
    Choosing(Box<CautiousSearch>),
    Solving(Box<Solver>, Problem),
}

/// How far a [`Fit`] has got.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Progress {
    /// From 0 to 1. It is an estimate, since a solver cannot know how long it needs.
    pub share: f64,
    /// That of the final fit so far; none while settings are being chosen.
    pub certificate: Option<Certificate>,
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
        let phase = Phase::ChoosingFeatures(Box::new(FeatureSearch::new(estimator, data)?));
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
    #[doc(hidden)]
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
    #[doc(hidden)]
    pub fn is_done(&self) -> bool {
        self.calibrating.is_none()
            && self
                .solver()
                .is_some_and(|solver| solver.status() != Status::Running)
    }

    /// How far it has got.
    pub fn progress(&self) -> Progress {
        let share = match &self.phase {
            Phase::ChoosingFeatures(search) => SHARE_FOR_FEATURES * search.progress(),
            Phase::Choosing(search) => 0.9 * search.progress(),
            // The gap falls by about the same factor in each stretch of work.
            Phase::Solving(solver, _) => {
                let solved = match solver.status() {
                    Status::Running => solver
                        .certificate()
                        .gap
                        .log(self.estimator.tolerance)
                        .clamp(0.0, 1.0),
                    _ => 1.0,
                };
                let folds = self
                    .calibrating
                    .as_ref()
                    .map(|folds| folds.done() as f64 / folds.folds() as f64);
                folds.map_or(solved, |folds| (solved + folds) / 2.0)
            }
        };
        Progress {
            share: if share > 0.0 {
                1.0 - (1.0 - self.share_before) * (1.0 - share)
            } else {
                self.share_before
            },
            certificate: self.solver().map(Solver::certificate),
        }
    }

    /// Ends the present phase, so that further steps go on with the best features, settings or
    /// model so far.
    pub fn stop(&mut self) {
        self.end_phase(false);
    }

    /// Stops the phases whose part of the estimator's `max_seconds` is over, given the seconds
    /// since the start. A fit has no clock of its own.
    pub fn keep_to_time(&mut self, seconds: f64) {
        let left = if self.estimator.tune {
            1.0 - SHARE_FOR_CHOOSING
        } else {
            1.0
        };
        let share = match &self.phase {
            Phase::ChoosingFeatures(_) => SHARE_FOR_FEATURES,
            Phase::Choosing(_) => SHARE_FOR_CHOOSING,
            Phase::Solving(solver, _)
                if solver.status() == Status::Running && self.calibrating.is_some() =>
            {
                1.0 - SHARE_FOR_CALIBRATING * left
            }
            Phase::Solving(..) => 1.0,
        };
        if self
            .estimator
            .max_seconds
            .is_some_and(|most| seconds >= share * most)
        {
            self.stop();
        }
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
    #[doc(hidden)]
    pub fn model(&self) -> Option<Model> {
        let solver = self
            .solver()
            .filter(|solver| !solver.history().is_empty())?;
        Some(solver.model().with_calibration(self.calibration.clone()))
    }

    /// The same with its preprocessing.
    #[doc(hidden)]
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
    #[doc(hidden)]
    pub fn curves(&self) -> Vec<Curve> {
        match (&self.phase, &self.tuning) {
            (Phase::Choosing(search), _) => search.curves(),
            (_, Some(tuning)) => tuning.curves.clone(),
            (_, None) => Vec::new(),
        }
    }

    /// The final fit, once it has begun.
    #[doc(hidden)]
    pub fn solver(&self) -> Option<&Solver> {
        match &self.phase {
            Phase::Solving(solver, _) => Some(solver),
            _ => None,
        }
    }

    /// Works up to the final fit's next certificate, if it has begun; after that, on to the end.
    #[doc(hidden)]
    pub fn advance(&mut self) {
        if let Phase::Solving(solver, _) = &mut self.phase
            && solver.advance() != Status::Running
        {
            while !self.step(Self::SLICE) {}
        }
    }

    #[doc(hidden)]
    pub fn into_warm_start(self) -> Option<WarmStart> {
        match self.phase {
            Phase::Solving(solver, _) => Some(solver.into_warm_start()),
            _ => None,
        }
    }

    /// The folds that would calibrate the final fit. None before that has begun, or with too few rows.
    #[doc(hidden)]
    pub fn calibration_folds(&self) -> Option<CrossFit> {
        let Phase::Solving(_, problem) = &self.phase else {
            return None;
        };
        let keeps_length = self.preprocessor.scales_rows();
        let folds = || {
            CrossFit::new(
                &self.train,
                problem.clone(),
                keeps_length,
                self.estimator.seed,
            )
        };
        (self.train.len() >= LEAST_ROWS_TO_CALIBRATE).then(folds)?
    }

    fn calibrate_if_wanted(&mut self) {
        self.calibrating = self
            .estimator
            .calibrates()
            .then(|| self.calibration_folds())
            .flatten()
            .map(Box::new);
    }

    fn end_phase(&mut self, is_complete: bool) {
        let share = self.progress().share;
        match &mut self.phase {
            Phase::ChoosingFeatures(search) => {
                (self.estimator.features, self.feature_trials) =
                    (search.features(), search.trials().into());
                self.train = search.rows().train.clone();
                self.preprocessor = Arc::new(search.rows().preprocessor.clone());
                let search = self
                    .estimator
                    .search(&self.train, self.estimator.spec().rule());
                self.phase = Phase::Choosing(Box::new(
                    search.expect("these rows and settings were checked"),
                ));
                (self.share_before, self.is_cut_short) = (share, !is_complete);
            }
            Phase::Choosing(search) => {
                let choice = search.choose();
                self.tuning = Some(Tuning {
                    held_out_accuracy: choice.held_out_accuracy,
                    curves: search.curves(),
                    feature_trials: std::mem::take(&mut self.feature_trials),
                    is_complete: is_complete && !self.is_cut_short,
                    is_at_edge: choice.is_at_edge,
                });
                let solver = Solver::new(choice.problem.clone(), self.estimator.solver_settings());
                self.phase = Phase::Solving(
                    Box::new(solver.expect("the estimator was checked")),
                    choice.problem,
                );
                self.share_before = share;
                self.calibrate_if_wanted();
            }
            Phase::Solving(solver, _) if solver.status() == Status::Running => _ = solver.stop(),
            Phase::Solving(solver, _) => {
                if let Some(mut folds) = self.calibrating.take() {
                    self.calibration = folds.calibration(solver.certificate()).map(Arc::new);
                }
            }
        }
    }
}
