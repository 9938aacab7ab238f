//! One candidate's way down the paper's grid, from strong regularisation to weak.

use super::curve::CurvePoint;
use super::folds::Fold;
use super::settings::TuneSettings;
use super::validation::Validation;
use crate::Problem;

/// The paper's grid, strongest first.
pub(super) const LAMBDAS: [f64; 11] = [
    1e2, 1e1, 1.0, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8,
];

pub(super) struct Path {
    whole: Problem,
    validation: Validation,
    pub points: Vec<CurvePoint>,
}

impl Path {
    pub fn new(whole: &Problem, folds: &[Fold], tune: &TuneSettings) -> Self {
        Self {
            whole: whole.clone(),
            validation: Validation::new(folds, *tune),
            points: Vec::new(),
        }
    }

    /// A weaker λ is harder still, so the path ends at the first fit that cannot be trusted.
    pub fn is_done(&self) -> bool {
        self.points.len() == LAMBDAS.len()
            || self.points.last().is_some_and(|point| !point.is_trusted())
    }

    pub fn progress(&self) -> f64 {
        (self.points.len() as f64 + self.validation.progress()) / LAMBDAS.len() as f64
    }

    /// As for [`Validation::step`].
    pub fn step(&mut self, folds: &[Fold], work: Option<u64>) {
        let lambda = LAMBDAS[self.points.len()];
        let problem = |fold: &Fold| fold.problem(&self.whole, lambda);
        let outcome = self.validation.step(folds, lambda, problem, work);
        self.points.extend(outcome.map(|outcome| outcome.point));
    }
}
