//! One setting, fitted on each fold and tested on the rows that the fold holds out.

use super::curve::CurvePoint;
use super::folds::Fold;
use super::settings::TuneSettings;
use crate::confidence::{HeldOut, SetRule};
use crate::metrics::overlap;
use crate::solver::WarmStart;
use crate::{Certificate, Problem, Solver, Status};

/// What a setting did, over all folds.
pub(super) struct Outcome {
    pub point: CurvePoint,
    /// How right each held-out row was, from 0 to 1, fold after fold; or the sum of that by group.
    pub hits: Vec<f64>,
    /// The two terms of the objective: λΣ‖W‖², and the training rows' loss.
    pub penalty: f64,
    pub loss: f64,
}

/// The one runner of folds within training rows. It tests one setting after another. Each fold's fit starts from that fold's last.
pub(super) struct Validation {
    settings: TuneSettings,
    warm_starts: Vec<Option<WarmStart>>,
    /// Whether it tests one setting only, and so keeps its scores and no fits.
    is_once: bool,
    /// The fit in progress, for the fold `fold`.
    solver: Option<Solver>,
    fold: usize,
    tally: Tally,
}

/// Over the folds done so far.
#[derive(Default)]
struct Tally {
    hits: Vec<f64>,
    /// In place of the hits, where the size of label sets or a calibration is yet to be chosen.
    scores: Option<HeldOut>,
    widest_gap: f64,
    penalty: f64,
    objective: f64,
}

impl Validation {
    pub fn new(folds: &[Fold], settings: TuneSettings) -> Self {
        Self {
            settings,
            warm_starts: vec![None; folds.len()],
            is_once: false,
            solver: None,
            fold: 0,
            tally: Tally::default(),
        }
    }

    /// For one setting, whose folds are stepped with [`Self::step_fold`].
    pub fn once(folds: &[Fold], settings: TuneSettings) -> Self {
        Self {
            is_once: true,
            ..Self::new(folds, settings)
        }
    }

    /// The folds that are done for the present setting.
    pub fn done(&self) -> usize {
        self.fold
    }

    /// Their held-out rows' scores, where those are kept.
    pub fn scores(&self) -> Option<&HeldOut> {
        self.tally.scores.as_ref()
    }

    /// How right each of those rows was, from 0 to 1.
    pub fn hits(&self) -> Vec<f64> {
        self.tally.hits()
    }

    /// That of the fit in progress.
    pub fn certificate(&self) -> Option<Certificate> {
        self.solver.as_ref().map(Solver::certificate)
    }

    /// Where each fold's last fit ended.
    pub fn starts(&self) -> Vec<Option<WarmStart>> {
        self.warm_starts.clone()
    }

    /// Starts each fold's next fit from `starts`, if there are any.
    pub fn starting(mut self, starts: &[Option<WarmStart>]) -> Self {
        (self.warm_starts.iter_mut().zip(starts)).for_each(|(own, start)| own.clone_from(start));
        self
    }

    /// The share of the folds that are done for the present setting.
    pub fn progress(&self) -> f64 {
        self.fold as f64 / self.warm_starts.len() as f64
    }

    /// Works on the setting that poses each fold's `problem`. Gives its outcome, under the name
    /// `lambda`, once every fold is done; or with no `work`, at once from the fits so far.
    pub fn step(
        &mut self,
        folds: &[Fold],
        lambda: f64,
        problem: impl Fn(&Fold) -> Problem,
        work: Option<u64>,
    ) -> Option<Outcome> {
        if !self.step_fold(folds, problem, work) {
            return None;
        }
        self.fold %= folds.len();
        (self.fold == 0 || work.is_none()).then(|| std::mem::take(&mut self.tally).outcome(lambda))
    }

    /// Works on the next fold, or with no `work` ends it as it stands. True if it has ended.
    pub fn step_fold(
        &mut self,
        folds: &[Fold],
        problem: impl Fn(&Fold) -> Problem,
        work: Option<u64>,
    ) -> bool {
        let fold = &folds[self.fold];
        let mut solver = self.solver.take().unwrap_or_else(|| {
            let earlier = self.warm_starts[self.fold].take();
            Solver::start(problem(fold), self.settings.along_path(), earlier)
        });
        let status = match work {
            Some(work) => solver.step(work),
            None => solver.stop(),
        };
        if status == Status::Running {
            self.solver = Some(solver);
            return false;
        }
        let keeps_scores =
            self.is_once || (self.settings.sizes_sets && fold.held_out.is_multi_label());
        self.tally.add(&solver, fold, keeps_scores);
        self.warm_starts[self.fold] = (!self.is_once).then(|| solver.into_warm_start());
        self.fold += 1;
        true
    }
}

impl Tally {
    fn add(&mut self, solver: &Solver, Fold { train, held_out }: &Fold, keeps_scores: bool) {
        let (model, certificate) = (solver.model(), solver.certificate());
        if keeps_scores {
            let scores = self.scores.get_or_insert_with(|| HeldOut::new(held_out));
            scores.add(&model, train, held_out);
        } else {
            let predictions = model.predict_all(held_out.features());
            let pairs = held_out.labels().iter().zip(&predictions);
            self.hits
                .extend(pairs.map(|(truth, predicted)| overlap(truth, &predicted.leaves)));
        }
        self.widest_gap = self.widest_gap.max(certificate.gap);
        let squared_norm: f64 = model.weight_norms().iter().map(|norm| norm * norm).sum();
        self.penalty += model.spec().lambda * squared_norm;
        self.objective += certificate.primal;
    }

    /// Label sets get the size that suits these rows.
    fn hits(&self) -> Vec<f64> {
        match &self.scores {
            None => self.hits.clone(),
            Some(scores) if scores.is_multi_label => SetRule::fit(scores).1,
            Some(HeldOut { paths, rows, .. }) => rows
                .iter()
                .map(|row| overlap(&row.label, &[paths.best_leaf(&row.node_scores())]))
                .collect(),
        }
    }

    fn outcome(self, lambda: f64) -> Outcome {
        let hits = self.hits();
        Outcome {
            point: CurvePoint {
                lambda,
                accuracy: hits.iter().sum::<f64>() / hits.len() as f64,
                gap: self.widest_gap,
            },
            hits,
            penalty: self.penalty,
            loss: self.objective - self.penalty,
        }
    }
}
