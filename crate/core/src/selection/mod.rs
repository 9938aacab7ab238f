//! Choosing λ, the rule for α and the margin on held-out rows, then refitting on all rows.

mod path;

use serde::{Deserialize, Serialize};

use crate::split::{folds, holdout};
use crate::{
    AlphaRule, Certificate, Dataset, Error, Margin, Model, ModelKind, ModelSpec, Problem, Result,
    Solver, SolverSettings, Status,
};
use path::Path;

/// The paper's grid, strongest first.
const LAMBDAS: [f64; 11] = [
    1e2, 1e1, 1.0, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8,
];
/// With fewer rows than this, one held-out part would be too small to judge by.
const FEW_ROWS: usize = 1000;
const FOLDS: usize = 5;
/// A fit with a wider gap says more about where the solver stopped than about its λ.
const WIDEST_TRUSTED_GAP: f64 = 0.1;

/// How exactly to fit while choosing, and afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct TuneSettings {
    /// Fixes the split and the solver's order of rows.
    pub seed: u64,
    /// The gap for each fit along a path.
    pub path_tolerance: f64,
    /// The most passes for each of those fits.
    pub path_passes: u32,
    /// The gap for the final fit.
    pub tolerance: f64,
    /// The most passes for the final fit.
    pub max_passes: u32,
}

impl Default for TuneSettings {
    fn default() -> Self {
        Self {
            seed: 0,
            path_tolerance: 0.02,
            path_passes: 300,
            tolerance: 1e-3,
            max_passes: 2000,
        }
    }
}

/// Held-out accuracy along λ for one rule and margin.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Curve {
    /// The rule for α.
    pub alpha: AlphaRule,
    /// The margin.
    pub margin: Margin,
    /// From λ = 100 down to 1e-8, or to the first fit whose gap stayed above 0.1.
    pub points: Vec<CurvePoint>,
}

/// One λ's result on the held-out rows.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CurvePoint {
    /// The strength of regularisation.
    pub lambda: f64,
    /// From 0 to 1, over all folds.
    pub accuracy: f64,
    /// The widest duality gap among the folds.
    pub gap: f64,
}

impl CurvePoint {
    fn is_trusted(&self) -> bool {
        self.gap <= WIDEST_TRUSTED_GAP
    }
}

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

struct Fold {
    train: Dataset,
    held_out: Dataset,
}

/// A model selection in progress. It sees training rows only. Drop it to cancel.
pub struct Tuner {
    settings: TuneSettings,
    folds: Vec<Fold>,
    candidates: Vec<Problem>,
    /// The finished candidates' points.
    finished: Vec<Vec<CurvePoint>>,
    stage: Stage,
}

enum Stage {
    Choosing(Box<Path>),
    Refitting(Box<Solver>, f64),
}

impl Tuner {
    /// Tunes `spec`'s model on `data`. λ is always chosen; for NHSVM and SSVM so are the rule
    /// and the margin, unless `spec` names them.
    pub fn new(data: &Dataset, spec: &ModelSpec, settings: TuneSettings) -> Result<Self> {
        let candidates = candidates(data, spec)
            .iter()
            .map(|spec| Problem::new(data, spec))
            .collect::<Result<Vec<_>>>()?;
        SolverSettings {
            tolerance: settings.path_tolerance,
            max_passes: settings.path_passes,
            ..SolverSettings::default()
        }
        .check()?;
        refit_settings(&settings).check()?;
        let one_split = (data.len() >= FEW_ROWS).then(|| {
            holdout(
                data.labels(),
                data.groups(),
                1.0 / FOLDS as f64,
                settings.seed,
            )
        });
        let splits = match one_split.filter(|split| split.held_out.len() >= FEW_ROWS / (2 * FOLDS))
        {
            Some(split) => vec![split],
            None => folds(data.labels(), data.groups(), FOLDS, settings.seed),
        };
        if splits.is_empty() {
            let units = if data.groups().is_some() {
                "groups"
            } else {
                "rows"
            };
            return Err(Error::Mismatch(format!(
                "tuning needs at least two {units}, so that one can be held out"
            )));
        }
        let folds: Vec<_> = splits
            .iter()
            .map(|split| Fold {
                train: data.select(&split.train),
                held_out: data.select(&split.held_out),
            })
            .collect();
        let stage = Stage::Choosing(Box::new(Path::new(&candidates[0], &folds, &settings)));
        Ok(Self {
            settings,
            folds,
            candidates,
            finished: Vec::new(),
            stage,
        })
    }

    /// Does up to about `work`, as [`Solver::step`] counts it. True when there is no more to do.
    pub fn step(&mut self, work: u64) -> bool {
        let path = match &mut self.stage {
            Stage::Choosing(path) => path,
            Stage::Refitting(solver, _) => return solver.step(work) != Status::Running,
        };
        path.step(&self.folds, work);
        if path.is_done() {
            self.finished.push(std::mem::take(&mut path.points));
            self.stage = match self.candidates.get(self.finished.len()) {
                Some(next) => {
                    Stage::Choosing(Box::new(Path::new(next, &self.folds, &self.settings)))
                }
                None => self.refit(),
            };
        }
        false
    }

    /// Ends the choosing, so that further steps refit the best settings so far.
    /// False if nothing was left to choose.
    pub fn stop_choosing(&mut self) -> bool {
        let Stage::Choosing(path) = &mut self.stage else {
            return false;
        };
        if self.finished.is_empty() {
            path.ensure_a_point(&self.folds);
        }
        self.finished.push(std::mem::take(&mut path.points));
        self.stage = self.refit();
        true
    }

    /// Ends the choosing and the refit, and gives the best model so far.
    pub fn finish(mut self) -> Tuned {
        self.stop_choosing();
        if let Stage::Refitting(solver, _) = &mut self.stage {
            solver.stop();
        }
        self.outcome().expect("a stopped refit has an outcome")
    }

    /// Among equals, the earlier candidate and the stronger λ win.
    fn refit(&mut self) -> Stage {
        self.folds.clear();
        let points = self
            .candidates
            .iter()
            .zip(&self.finished)
            .flat_map(|(problem, points)| points.iter().map(move |point| (problem, point)));
        let merit = |point: &CurvePoint| (point.is_trusted(), point.accuracy);
        let first = (&self.candidates[0], &self.finished[0][0]);
        let (problem, point) = points.fold(first, |best, next| {
            if merit(next.1) > merit(best.1) {
                next
            } else {
                best
            }
        });
        Stage::Refitting(
            Box::new(Solver::start(
                problem.at(point.lambda),
                refit_settings(&self.settings),
                None,
            )),
            point.accuracy,
        )
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let current = match &self.stage {
            Stage::Choosing(path) => path.progress(),
            Stage::Refitting(solver, _) if solver.status() == Status::Running => 0.0,
            _ => return 1.0,
        };
        // The refit counts as a quarter of a path.
        (self.finished.len() as f64 + current) / (self.candidates.len() as f64 + 0.25)
    }

    /// The curves so far.
    pub fn curves(&self) -> Vec<Curve> {
        let current = if let Stage::Choosing(path) = &self.stage {
            Some(&path.points)
        } else {
            None
        };
        let curve = |(problem, points): (&Problem, &Vec<CurvePoint>)| Curve {
            alpha: problem.spec.rule(),
            margin: problem.margin(),
            points: points.clone(),
        };
        self.candidates
            .iter()
            .zip(self.finished.iter().chain(current))
            .map(curve)
            .collect()
    }

    /// The result, once [`Self::step`] has returned true.
    pub fn outcome(&self) -> Option<Tuned> {
        let Stage::Refitting(solver, held_out_accuracy) = &self.stage else {
            return None;
        };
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

fn candidates(data: &Dataset, spec: &ModelSpec) -> Vec<ModelSpec> {
    let spec = ModelSpec {
        lambda: LAMBDAS[0],
        ..*spec
    };
    if matches!(spec.model, ModelKind::Flat | ModelKind::Hsvm) {
        return vec![spec];
    }
    let margins = match spec.margin {
        None if !data.is_multi_label() => vec![Margin::Normalized, Margin::Unit],
        _ => vec![spec.margin_for(data.is_multi_label())],
    };
    // SSVM's rule acts only through its margin, which for label sets ignores α.
    let rule_matters = spec.model == ModelKind::Nhsvm || !data.is_multi_label();
    let rules = match spec.alpha {
        None if rule_matters && data.taxonomy().is_dag() => vec![
            AlphaRule::MaxMin,
            AlphaRule::Rho(2.0),
            AlphaRule::Directional,
        ],
        // On a tree, directional is maxmin.
        None if rule_matters => vec![AlphaRule::MaxMin, AlphaRule::Rho(2.0)],
        _ => vec![spec.rule()],
    };
    let specs = rules.iter().flat_map(|&rule| {
        margins.iter().map(move |&margin| ModelSpec {
            alpha: Some(rule),
            margin: Some(margin),
            ..spec
        })
    });
    specs.collect()
}
