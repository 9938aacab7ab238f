//! How far a fit has got, and how a time limit is shared among its phases.

use nhsvm::{Certificate, Solver, Status};
use serde::Serialize;

use super::{Fit, Phase};

/// The shares of a time limit by which the choosing of features, and then of settings, must end.
pub const SHARE_FOR_FEATURES: f64 = 0.35;
const SHARE_FOR_CHOOSING: f64 = 0.65;
/// Of the time that is left after those, this share is kept for calibrating.
const SHARE_FOR_CALIBRATING: f64 = 0.4;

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
        let Some(left) = (self.estimator.max_seconds).map(|most| share * most - seconds) else {
            return;
        };
        match &mut self.phase {
            _ if left <= 0.0 => self.stop(),
            Phase::Solving(solver, _) if !self.is_winding_up => {
                self.is_winding_up = solver.certify_before(left * 1e9)
            }
            _ => {}
        }
    }
}
