//! Choosing λ, the rule for α and the margin on held-out rows, then refitting on all rows.

mod candidates;
mod cautious_search;
mod cross_fit;
mod curve;
mod evidence;
mod folds;
mod grid_search;
mod path;
mod settings;
mod validation;
mod walk;

use crate::{Certificate, Dataset, Model, ModelSpec, Result, Solver, SolverSettings, Status};
#[doc(hidden)]
pub use cautious_search::{CautiousSearch, Choice};
#[doc(hidden)]
pub use cross_fit::{Contest, CrossFit};
pub use curve::{Curve, CurvePoint};
use grid_search::GridSearch;
pub use settings::TuneSettings;

/// The chosen settings, and the model refitted with them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tuned {
    /// What was chosen.
    pub spec: ModelSpec,
    /// Its accuracy on the held-out rows.
    pub held_out_accuracy: f64,
    /// Why the final fit stopped.
    pub status: Status,
    /// The final fit's certificate.
    pub certificate: Certificate,
    /// The final fit, on all rows.
    pub model: Model,
}

/// A model selection by the paper's protocol: the best held-out accuracy over a whole grid wins.
/// It sees training rows only. Drop it to cancel.
///
/// With few rows that winner is often luck. `Estimator` in the crate `nhsvm-data` tunes with
/// more caution, and in less time.
pub struct Tuner {
    settings: TuneSettings,
    search: GridSearch,
    /// The final fit, and the held-out accuracy of its settings.
    refit: Option<(Box<Solver>, f64)>,
}

impl Tuner {
    /// Tunes `spec`'s model on `data`. λ is always chosen; for NHSVM and SSVM so are the rule
    /// and the margin, unless `spec` names them.
    pub fn new(data: &Dataset, spec: &ModelSpec, settings: TuneSettings) -> Result<Self> {
        let search = GridSearch::new(data, spec, settings)?;
        refit_settings(&settings).check()?;
        Ok(Self {
            settings,
            search,
            refit: None,
        })
    }

    /// Does up to about `work`, as [`Solver::step`] counts it. True when there is no more to do.
    pub fn step(&mut self, work: u64) -> bool {
        if let Some((solver, _)) = &mut self.refit {
            return solver.step(work) != Status::Running;
        }
        if self.search.step(work) {
            self.stop_choosing();
        }
        false
    }

    /// Ends the choosing, so that further steps refit the best settings so far.
    /// False if nothing was left to choose.
    pub fn stop_choosing(&mut self) -> bool {
        if self.refit.is_some() {
            return false;
        }
        let (problem, accuracy) = self.search.choose();
        let solver = Solver::start(problem, refit_settings(&self.settings), None);
        self.refit = Some((Box::new(solver), accuracy));
        true
    }

    /// Ends the choosing and the refit, and gives the best model so far.
    pub fn finish(mut self) -> Tuned {
        self.stop_choosing();
        if let Some((solver, _)) = &mut self.refit {
            solver.stop();
        }
        self.outcome().expect("a stopped refit has an outcome")
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        match &self.refit {
            Some((solver, _)) if solver.status() != Status::Running => 1.0,
            _ => self.search.progress(),
        }
    }

    /// The curves so far.
    pub fn curves(&self) -> Vec<Curve> {
        self.search.curves()
    }

    /// The result, once [`Self::step`] has returned true.
    pub fn outcome(&self) -> Option<Tuned> {
        let (solver, held_out_accuracy) = self.refit.as_ref()?;
        let (model, status) = (solver.model(), solver.status());
        (status != Status::Running).then(|| Tuned {
            spec: *model.spec(),
            held_out_accuracy: *held_out_accuracy,
            status,
            certificate: solver.certificate(),
            model,
        })
    }
}

fn refit_settings(tune: &TuneSettings) -> SolverSettings {
    SolverSettings {
        tolerance: tune.tolerance,
        max_passes: tune.max_passes,
        seed: tune.seed,
        ..SolverSettings::default()
    }
}
