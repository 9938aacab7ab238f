//! What each phase of a fit hands to the next.

use std::sync::Arc;

use nhsvm::selection::CrossFit;
use nhsvm::{Solver, Status};

use super::{Fit, LEAST_ROWS_TO_CALIBRATE, Phase};
use crate::learning::Tuning;

impl Fit {
    /// The folds that would calibrate the final fit. None before that has begun, or with too few rows.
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

    pub(super) fn calibrate_if_wanted(&mut self) {
        self.calibrating = self
            .estimator
            .calibrates()
            .then(|| self.calibration_folds())
            .flatten()
            .map(Box::new);
    }

    pub(super) fn end_phase(&mut self, is_complete: bool) {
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
