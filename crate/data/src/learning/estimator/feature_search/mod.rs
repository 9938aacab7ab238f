//! Choosing the features. Tuning starts from what usually helps, and makes one change at a time,
//! which it keeps only if that wins on held-out training rows.

mod changes;
mod trial;

use nhsvm::selection::{Contest, CrossFit};
use nhsvm::solver::memory_for;
use nhsvm::{ModelKind, Problem};

use super::Estimator;
use crate::features::Features;
use crate::learning::Prepared;
use changes::Change;
pub use trial::FeatureTrial;

/// So many standard errors ahead, or behind, the remaining folds are not needed.
const ERRORS_TO_WIN_EARLY: f64 = 3.0;
const ERRORS_TO_LOSE: f64 = 1.5;
/// Features that need more memory for a fit are used only when they are asked for. WebAssembly has less.
const MOST_BYTES: u64 = if usize::BITS > 32 {
    1_500_000_000
} else {
    900_000_000
};

/// The part of tuning that several models share. NHSVM with its own rule is always the judge, so
/// that every model gets the same features.
pub struct FeatureSearch {
    judge: Estimator,
    /// The best features so far, on the rows.
    rows: Prepared,
    /// Theirs, once there is something to set against them.
    incumbent: Option<CrossFit>,
    challenger: Option<(Change, Prepared, CrossFit)>,
    /// The next is the last. None until the features of the start are made.
    waiting: Option<Vec<Change>>,
    trials: Vec<FeatureTrial>,
}

impl FeatureSearch {
    /// Only the features that `rows` were not given are chosen, and none unless the estimator
    /// tunes. Raw rows stay as they are.
    pub fn new(estimator: &Estimator, rows: Prepared) -> Self {
        let judge = Estimator {
            model: ModelKind::Nhsvm,
            alpha: None,
            margin: None,
            features: rows.features,
            ..*estimator
        };
        let is_idle = !estimator.tune || rows.imported.settings.raw;
        Self {
            judge,
            rows,
            incumbent: None,
            challenger: None,
            waiting: is_idle.then(Vec::new),
            trials: Vec::new(),
        }
    }

    /// Does up to about `work`, or makes one set of features. True when there is nothing more to try.
    pub fn step(&mut self, work: u64) -> bool {
        match (&mut self.incumbent, &mut self.challenger, &mut self.waiting) {
            (Some(incumbent), Some((_, _, challenger)), _) => {
                let done = challenger.done();
                if incumbent.done() == done {
                    &mut *incumbent
                } else {
                    &mut *challenger
                }
                .step(Some(work));
                if challenger.done() > done {
                    let contest = challenger.against(incumbent);
                    let is_clear =
                        contest.trails_by(ERRORS_TO_LOSE) || contest.leads_by(ERRORS_TO_WIN_EARLY);
                    if is_clear || challenger.done() == challenger.folds() {
                        self.settle(&contest);
                    }
                }
            }
            (.., Some(waiting)) => match waiting.pop() {
                Some(change) => self.challenger = self.begin(change),
                None => return true,
            },
            (.., None) => self.start(),
        }
        false
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let part = self
            .challenger
            .as_ref()
            .map(|(.., fit)| (fit.done() as f64 + 0.5) / (fit.folds() + 1) as f64);
        let all = self.trials.len()
            + self.waiting.as_ref().map_or(1, Vec::len)
            + usize::from(part.is_some());
        (self.trials.len() as f64 + part.unwrap_or(0.0)) / all.max(1) as f64
    }

    /// The best features so far. What is plain is left unset, unless it was given.
    pub fn features(&self) -> Features {
        self.rows.features
    }

    /// The rows with those features.
    pub fn rows(&self) -> &Prepared {
        &self.rows
    }

    /// Those that are finished.
    pub fn trials(&self) -> &[FeatureTrial] {
        &self.trials
    }

    fn start(&mut self) {
        let given = self.judge.features;
        let usual = changes::usual(&given, &self.rows);
        let lighter = Features {
            text_features: given.text_features,
            ..usual
        };
        let mut starts = [usual, lighter]
            .into_iter()
            .filter(|&features| features != given);
        if let Some(rows) = starts.find_map(|features| self.remade(&features)) {
            self.rows = rows;
        }
        self.waiting = Some(Change::first(&given, &self.rows));
    }

    /// None if the rows do not allow them, as constant columns allow no kernel, or they are too large.
    fn remade(&mut self, features: &Features) -> Option<Prepared> {
        let rows = self.rows.with_features(features).ok()?;
        let bytes = memory_for(&rows.train);
        if bytes > MOST_BYTES {
            self.trials.push(FeatureTrial::too_large(*features, bytes));
        }
        (bytes <= MOST_BYTES).then_some(rows)
    }

    fn begin(&mut self, change: Change) -> Option<(Change, Prepared, CrossFit)> {
        let rows = self.remade(&change.applied(self.rows.features))?;
        let problem = |rows: &Prepared| Problem::new(&rows.train, &self.judge.spec()).ok();
        if self.incumbent.is_none() {
            self.incumbent =
                CrossFit::tuning(&self.rows.train, problem(&self.rows)?, self.judge.seed);
        }
        let cross_fit = self
            .incumbent
            .as_ref()?
            .beside(&rows.train, problem(&rows)?)?;
        Some((change, rows, cross_fit))
    }

    fn settle(&mut self, contest: &Contest) {
        let Some((change, rows, cross_fit)) = self.challenger.take() else {
            return;
        };
        let (won, rival) = (contest.leads_by(change.errors_to_win()), self.rows.features);
        self.trials.push(FeatureTrial::judged(
            rows.features,
            rival,
            contest.accuracies,
            won,
        ));
        if won {
            (self.rows, self.incumbent) = (rows, Some(cross_fit));
        }
        let measurements = self.rows.preprocessor.measurements().len();
        change.follow_up(
            won,
            rival,
            measurements,
            self.waiting.get_or_insert_default(),
        );
    }
}
