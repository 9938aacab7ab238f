//! The stages of one certificate, and what the solver does once it has it.

use super::dual::Dual;
use super::newton::Newton;
use super::primal::PrimalPass;
use super::summation::Summation;
use super::{Algorithm, Solver, Status, warm_start};
use crate::vectors::Gram;

/// The ascent's try at a problem that suits Newton's method.
pub(super) const PASSES_BEFORE_NEWTON: f64 = 100.0;

pub(super) enum Stage {
    /// Summing the weights, which the ascent has moved in the form of a Gram matrix.
    Weights(Summation),
    /// Finding their objective. The dual is there if it has been verified already.
    Primal(PrimalPass, Option<f64>),
    /// Verifying the dual, and whether the fit would end on its estimate.
    Dual(PrimalPass, Summation, bool),
}

impl Solver {
    pub(super) fn begin_certificate(&mut self) {
        if self.stage.is_some() {
            return;
        }
        self.stage = Some(if self.state.gram.is_some() {
            self.state.vectors.release();
            Stage::Weights(Summation::new(&self.state, &self.state.active_sets, true))
        } else {
            Stage::Primal(self.new_pass(), None)
        });
    }

    fn new_pass(&mut self) -> PrimalPass {
        let dual = self.record.progress.certificate.dual;
        PrimalPass::new(
            &mut self.state,
            dual,
            self.settings.tolerance,
            self.oracle.keep_within,
        )
    }

    /// Goes through the stages until the state's work reaches `until`.
    pub(super) fn continue_certificate(&mut self, until: f64) {
        loop {
            let state = &mut self.state;
            let is_finished = match &mut self.stage {
                None => return,
                Some(Stage::Primal(pass, _)) if self.is_hurried => {
                    pass.bound_the_rest(state);
                    true
                }
                Some(Stage::Primal(pass, _)) => pass.run(state, until),
                Some(Stage::Weights(summation) | Stage::Dual(_, summation, _)) => {
                    let mut work = state.work;
                    let is_finished = summation.run(state, &mut work, until);
                    state.work = work;
                    is_finished
                }
            };
            let Some(finished) = self.stage.take_if(|_| is_finished) else {
                return;
            };
            self.stage = self.after(finished);
        }
    }

    /// The stage that follows a finished one.
    fn after(&mut self, stage: Stage) -> Option<Stage> {
        match stage {
            Stage::Weights(summation) => {
                let dual = Dual::of_summation(&self.state, &summation).value();
                self.state.vectors = summation.vectors?;
                Some(Stage::Primal(self.new_pass(), Some(dual)))
            }
            Stage::Primal(mut pass, verified) => {
                // While it runs, the ascent's own G stands in for the costly exact one.
                let is_estimate =
                    verified.is_none() && matches!(self.algorithm, Algorithm::Ascent(_));
                if !pass.is_precise {
                    pass.dual = match is_estimate {
                        true => Dual::of_masses(&self.state, &pass.squared_norms).value(),
                        false => verified.unwrap_or_else(|| self.verified_dual()),
                    };
                    if self.record.needs_precision(&pass) {
                        pass.restart_precisely();
                        return Some(Stage::Primal(pass, verified));
                    }
                }
                let would_end =
                    is_estimate && self.record.would_end(&self.state, &pass, &self.settings);
                if would_end || (is_estimate && self.record.is_doubtful(&pass)) {
                    let summation = Summation::new(&self.state, &self.state.active_sets, false);
                    return Some(Stage::Dual(pass, summation, would_end));
                }
                self.conclude(&pass, !is_estimate, false);
                None
            }
            Stage::Dual(mut pass, summation, would_end) => {
                pass.dual = Dual::of_summation(&self.state, &summation).value();
                // If it does not end after all, the estimate was too good.
                self.conclude(&pass, true, would_end);
                None
            }
        }
    }

    /// Records a finished pass and decides whether to go on.
    fn conclude(&mut self, pass: &PrimalPass, is_verified: bool, may_have_drifted: bool) {
        let has_improved = self.record.add_primal(&self.state, pass);
        self.record.add_dual(pass.dual, is_verified);
        self.status = self.record.status(&self.settings);
        let has_ended = self.status != Status::Running;
        if has_improved {
            self.incumbent.replace(&mut self.state, pass, has_ended);
        } else if has_ended {
            self.incumbent.finish(&mut self.state);
        }
        if has_ended {
            self.state
                .gram
                .iter_mut()
                .for_each(Gram::keep_only_products);
        } else if self.is_newtons_turn() {
            self.record.add_dual(self.verified_dual(), true);
            let vectors = warm_start::slot_vectors(&self.model(), &self.state);
            (self.state.gram, self.state.marginals) = (None, Default::default());
            self.state.vectors = self.state.layout.zeros();
            self.algorithm = Algorithm::Newton(Box::new(Newton::new(&self.state, vectors)));
        } else if let Algorithm::Ascent(ascent) = &mut self.algorithm
            && (may_have_drifted || ascent.is_misled(self.record.progress.certificate.gap))
        {
            ascent.refresh(&mut self.state);
        }
    }

    /// Whether the ascent has had its try at a problem that suits Newton's method.
    fn is_newtons_turn(&self) -> bool {
        matches!(self.algorithm, Algorithm::Ascent(_))
            && self.state.passes() >= PASSES_BEFORE_NEWTON
            && Newton::suits(&self.state)
    }

    /// A dual that allows for rounding.
    pub(super) fn verified_dual(&self) -> f64 {
        match &self.algorithm {
            Algorithm::Pegasos(pegasos) => pegasos.dual,
            _ => Dual::verified(&self.state).value(),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{
        Margin, ModelKind, ModelSpec, Problem, Solver, SolverSettings, Status, experiment,
    };

    #[test]
    fn a_stop_that_cannot_wait_for_a_pass_keeps_the_weights_under_a_true_bound() {
        let data = experiment::unbalanced(4, 400, 300, 0.0, 1).unwrap();
        for margin in [Margin::Normalized, Margin::Unit] {
            let mut spec = ModelSpec::new(ModelKind::Nhsvm, 0.1);
            spec.margin = Some(margin);
            let [patient, hurried] = [1.0, f64::MAX].map(|cost| {
                let problem = Problem::new(&data, &spec).unwrap();
                let mut solver = Solver::new(problem, SolverSettings::default()).unwrap();
                solver.step(50_000);
                solver.record.progress.pass_cost = cost;
                assert_eq!(solver.stop(), Status::Stopped);
                solver
            });
            let [exact, rough] = [&patient, &hurried].map(Solver::certificate);
            assert!(rough.primal > exact.primal && rough.dual == exact.dual && rough.dual > 0.0);
            let leaves = |solver: &Solver| {
                let predictions = solver.model().predict_all(data.features());
                Vec::from_iter(predictions.into_iter().map(|prediction| prediction.leaves))
            };
            assert_eq!(leaves(&hurried), leaves(&patient));
        }
    }
}
