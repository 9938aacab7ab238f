//! The best objective and the best bound so far, and what they say about stopping.

use super::primal::PrimalPass;
use super::settings::{Certificate, SolverSettings, Status};
use super::state::State;

const LONGEST_HISTORY: usize = 512;
/// A fit has stalled when this many certificates, and half of all so far, have not cut the gap by 1%.
const PATIENCE: usize = 60;
const MOST_EXTRAPOLATION: f64 = 16.0;
/// The share of the tolerance by which a certified objective may be off.
const ROUNDING_SHARE: f64 = 0.1;
/// Margins are rounded to single precision, so this share of the objective is always uncertain.
const LEAST_UNCERTAINTY: f64 = 1e-6;

/// Where the last certificate left things, for the algorithms to pace themselves by.
#[derive(Clone)]
pub(super) struct Progress {
    pub certificate: Certificate,
    /// The absolute gap of the weights and masses at that moment, which need not be the best so far.
    pub latest_gap: f64,
    /// The part of the rows' gaps that was left after rescaling the weights.
    pub share_after_rescaling: f64,
    /// The relative gap at which to stop, and the absolute gap that it allows.
    pub tolerance: f64,
    pub allowed_gap: f64,
    /// The state's work at that moment, and the work that one certificate takes.
    pub work: f64,
    pub pass_cost: f64,
    pub max_passes: f64,
    /// From 1 up. It grows while the gap fails to fall, and makes SSVM's α steps rarer and shorter.
    pub damping: f64,
    /// How far single precision may have moved the latest pass's objective.
    rounding: f64,
    /// Certificates since the gap last fell by 1%.
    since_improvement: usize,
}

impl Progress {
    /// Whether rounding could account for all of the gap.
    pub fn is_gap_rounding(&self) -> bool {
        self.rounding >= self.certificate.primal - self.certificate.dual
    }

    /// How much SSVM's α steps may be lengthened.
    pub fn max_extrapolation(&self) -> f64 {
        MOST_EXTRAPOLATION / self.damping
    }

    /// The same for a method that solves for β between α steps. If its gap stands still, nothing is
    /// oscillating: some α near 0 has a long way to grow.
    pub fn max_extrapolation_when_solved(&self) -> f64 {
        if self.since_improvement >= 2 {
            MOST_EXTRAPOLATION
        } else {
            self.max_extrapolation()
        }
    }
}

#[derive(Clone)]
pub(super) struct Record {
    pub progress: Progress,
    pub history: Vec<Certificate>,

    verified_dual: f64,
    /// How far the certified objective may be off.
    uncertainty: f64,
    /// Whether the arithmetic has given something impossible.
    has_broken_down: bool,
    count: usize,
    /// The last certificate that cut the gap by 1%: its number and its gap.
    last_improvement: (usize, f64),
}

impl Record {
    pub fn new(state: &State, settings: &SolverSettings) -> Self {
        let primal = state.rows() as f64 * state.widest_margin();
        let progress = Progress {
            certificate: Certificate::new(primal, 0.0, 0.0),
            latest_gap: primal,
            share_after_rescaling: 1.0,
            tolerance: settings.tolerance,
            allowed_gap: 0.0,
            work: 0.0,
            // With a Gram matrix the weights must be summed first.
            pass_cost: state.pass_cost() * if state.gram.is_some() { 3.0 } else { 1.0 },
            max_passes: settings.max_passes.into(),
            damping: 1.0,
            rounding: 0.0,
            since_improvement: 0,
        };

        Self {
            progress,
            history: Vec::new(),
            verified_dual: 0.0,
            uncertainty: 0.0,
            has_broken_down: false,
            count: 0,
            last_improvement: (0, 1.0),
        }
    }

    /// Whether a pass in single precision could be the best, with too much rounding to certify.
    pub fn needs_precision(&self, pass: &PrimalPass) -> bool {
        let least = pass.best().0 - pass.rounding;
        let is_beaten = !self.history.is_empty() && least > self.progress.certificate.primal;
        self.is_doubtful(pass) && !is_beaten
    }

    /// Whether rounding could move a pass's objective by its gap, or by much of the tolerance.
    pub fn is_doubtful(&self, pass: &PrimalPass) -> bool {
        let primal = pass.best().0;
        let gap = primal - pass.dual.max(self.verified_dual);
        !primal.is_finite()
            || pass.rounding > gap.min(ROUNDING_SHARE * self.progress.tolerance * primal)
    }

    /// Whether the fit would end on this pass, if its dual were sure.
    pub fn would_end(&self, state: &State, pass: &PrimalPass, settings: &SolverSettings) -> bool {
        let mut trial = self.clone();
        trial.add_primal(state, pass);
        trial.add_dual(pass.dual, false);
        trial.status(settings) != Status::Running
    }

    /// Starts a new certificate. True if the pass's weights are the best so far.
    pub fn add_primal(&mut self, state: &State, pass: &PrimalPass) -> bool {
        let Certificate { primal, dual, .. } = self.progress.certificate;
        let is_finite = pass.best().0.is_finite();
        let has_improved = is_finite && (self.history.is_empty() || pass.best().0 < primal);
        self.has_broken_down |= !is_finite;
        self.progress.rounding = pass.rounding;
        if has_improved {
            self.uncertainty = if pass.is_precise { 0.0 } else { pass.rounding };
        }
        self.progress.certificate = Certificate::new(
            if has_improved { pass.best().0 } else { primal },
            dual,
            state.passes(),
        );
        self.progress.share_after_rescaling = pass.share_after_rescaling();
        let latest_gap =
            pass.row_gaps * pass.share_after_rescaling() + state.alpha_gap(&pass.squared_norms);
        let change = if latest_gap < self.progress.latest_gap {
            0.9
        } else {
            2.0
        };
        self.progress.damping = (self.progress.damping * change).clamp(1.0, 64.0);
        self.progress.latest_gap = latest_gap;
        self.progress.work = state.work;
        if self.history.len() == LONGEST_HISTORY {
            self.history = self.history.iter().copied().step_by(2).collect();
        }
        self.history.push(self.progress.certificate);
        self.count += 1;
        has_improved
    }

    /// Completes the latest certificate. A verified dual displaces any estimate.
    pub fn add_dual(&mut self, dual: f64, is_verified: bool) {
        let Certificate { primal, passes, .. } = self.progress.certificate;
        let mut dual = dual.max(self.verified_dual);
        if is_verified {
            // No dual can be above an objective. Beyond rounding, such a bound proves nothing.
            if dual - primal > self.uncertainty.max(LEAST_UNCERTAINTY * primal) {
                (dual, self.has_broken_down) = (0.0, true);
            }
            self.verified_dual = dual;
        }
        // An estimate that gets this far ends the fit, and so is verified at once.
        dual = dual.min(primal);
        let certificate = Certificate::new(primal, dual, passes);
        (self.progress.certificate, self.progress.allowed_gap) =
            (certificate, self.progress.tolerance * dual);
        if let Some(latest) = self.history.last_mut() {
            *latest = certificate;
        }
        if certificate.gap < 0.99 * self.last_improvement.1 {
            self.last_improvement = (self.count, certificate.gap);
        }
        self.progress.since_improvement = self.count - self.last_improvement.0;
    }

    pub fn status(&self, settings: &SolverSettings) -> Status {
        let certificate = &self.progress.certificate;
        let is_spent = certificate.passes >= self.progress.max_passes;
        let is_stalled = self.progress.since_improvement > PATIENCE.max(self.count / 2);
        if self.has_broken_down {
            Status::PrecisionLost
        } else if certificate.gap <= settings.tolerance {
            Status::Converged
        } else if (is_spent || is_stalled) && self.progress.is_gap_rounding() {
            Status::PrecisionLost
        } else if is_spent {
            Status::PassLimit
        } else if is_stalled {
            Status::Stalled
        } else {
            Status::Running
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{ModelKind, ModelSpec, Problem, experiment};

    #[test]
    fn a_dual_above_the_primal_is_no_proof() {
        let data = experiment::unbalanced(3, 20, 2, 0.0, 1).unwrap();
        let problem = Problem::new(&data, &ModelSpec::new(ModelKind::Flat, 1.0)).unwrap();
        let settings = SolverSettings::default();
        let end = |excess: f64| {
            let mut record = Record::new(&State::new(problem.clone(), 0), &settings);
            record.add_dual(record.progress.certificate.primal * (1.0 + excess), true);
            (record.status(&settings), record.progress.certificate.gap)
        };
        assert_eq!(end(1e-8), (Status::Converged, 0.0));
        assert_eq!(end(1e-4), (Status::PrecisionLost, 1.0));
        assert_eq!(end(f64::NAN), (Status::Running, 1.0));
    }
}
