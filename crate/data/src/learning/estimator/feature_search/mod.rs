//! Choosing the features: one change at a time, kept only if it wins on held-out training rows.

mod changes;
mod trial;

use nhsvm::selection::{Contest, CrossFit};
use nhsvm::solver::memory_for;
use nhsvm::{Dataset, ModelKind, Problem};

use super::Estimator;
use crate::common::Result;
use crate::features::{Features, Preprocessor};
use crate::learning::Prepared;
use changes::Change;
pub use trial::FeatureTrial;

/// A change must lead by this many standard errors over all its folds. Few are tried, and each is
/// likelier to help than to harm, so this is less than is asked of another λ.
const ERRORS_TO_WIN: f64 = 1.5;
/// So far ahead, or so far behind, the remaining folds are not needed.
const ERRORS_TO_WIN_EARLY: f64 = 3.0;
const ERRORS_TO_LOSE: f64 = 1.5;
/// Features that need more memory for a fit are used only when they are asked for.
const MOST_BYTES: u64 = 600_000_000;

/// Rows that can be given other features.
pub trait Featured: Sized {
    /// Why they cannot.
    type Error;
    /// The training rows.
    fn train(&self) -> &Dataset;
    /// What made their features.
    fn preprocessor(&self) -> &Preprocessor;
    /// The same rows with `features`.
    fn remade(&self, features: &Features) -> std::result::Result<Self, Self::Error>;
}

impl Featured for Prepared {
    type Error = crate::common::Error;

    fn train(&self) -> &Dataset {
        &self.train
    }

    fn preprocessor(&self) -> &Preprocessor {
        &self.preprocessor
    }

    fn remade(&self, features: &Features) -> Result<Self> {
        self.with_features(features)
    }
}

struct Entrant<Rows> {
    features: Features,
    rows: Rows,
    /// None if there are too few rows to hold any out.
    cross_fit: Option<CrossFit>,
}

/// NHSVM with its own rule is always the judge, so that every model gets the same features.
pub struct FeatureSearch<Rows> {
    judge: Estimator,
    alpha: Vec<f64>,
    incumbent: Entrant<Rows>,
    challenger: Option<(Change, Entrant<Rows>)>,
    /// The next is the last.
    waiting: Vec<Change>,
    trials: Vec<FeatureTrial>,
}

impl<Rows: Featured> FeatureSearch<Rows> {
    /// `rows` have the estimator's features. Only what those leave unset is tried.
    pub fn new(estimator: &Estimator, rows: Rows) -> Result<Self> {
        let judge = Estimator {
            model: ModelKind::Nhsvm,
            alpha: None,
            margin: None,
            ..*estimator
        };
        let waiting = if estimator.tune {
            Change::first(&judge.features, rows.train(), rows.preprocessor())
        } else {
            Vec::new()
        };
        let mut search = Self {
            alpha: Vec::new(),
            incumbent: Entrant {
                features: judge.features,
                rows,
                cross_fit: None,
            },
            judge,
            challenger: None,
            waiting,
            trials: Vec::new(),
        };
        if !search.waiting.is_empty() {
            search.alpha = judge.node_weights(search.incumbent.rows.train().taxonomy())?;
            search.incumbent.cross_fit = search.cross_fit(&search.incumbent.rows)?;
        }
        Ok(search)
    }

    /// Does up to about `work`, or makes one set of features. True when there is nothing more to try.
    pub fn step(&mut self, work: u64) -> bool {
        let Some(incumbent) = &mut self.incumbent.cross_fit else {
            return true;
        };
        let Some((
            _,
            Entrant {
                cross_fit: Some(challenger),
                ..
            },
        )) = &mut self.challenger
        else {
            return self
                .waiting
                .pop()
                .map(|change| self.begin(change))
                .is_none();
        };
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
        false
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let current = self
            .challenger
            .as_ref()
            .and_then(|(_, entrant)| entrant.cross_fit.as_ref());
        let part = current.map(|fit| (fit.done() as f64 + 0.5) / (fit.folds() + 1) as f64);
        let all = self.trials.len() + self.waiting.len() + usize::from(part.is_some());
        (self.trials.len() as f64 + part.unwrap_or(0.0)) / all.max(1) as f64
    }

    /// The best features so far.
    pub fn features(&self) -> Features {
        self.incumbent.features
    }

    /// The rows with those features.
    pub fn rows(&self) -> &Rows {
        &self.incumbent.rows
    }

    /// Those that are finished.
    pub fn trials(&self) -> &[FeatureTrial] {
        &self.trials
    }

    fn cross_fit(&self, rows: &Rows) -> Result<Option<CrossFit>> {
        let problem = Problem::with_alpha(rows.train(), &self.judge.spec(), self.alpha.clone())?;
        Ok(CrossFit::new(
            rows.train(),
            problem,
            rows.preprocessor().scales_rows(),
            self.judge.seed,
        ))
    }

    /// A change that the rows do not allow, such as a kernel on constant columns, is passed over.
    fn begin(&mut self, change: Change) {
        let features = change.applied(self.incumbent.features);
        let Ok(rows) = self.incumbent.rows.remade(&features) else {
            return;
        };
        let bytes = memory_for(rows.train()) + 8 * rows.train().features().non_zeros() as u64;
        if bytes > MOST_BYTES {
            self.trials.push(FeatureTrial::too_large(features, bytes));
        } else if let Ok(cross_fit @ Some(_)) = self.cross_fit(&rows) {
            self.challenger = Some((
                change,
                Entrant {
                    features,
                    rows,
                    cross_fit,
                },
            ));
        }
    }

    fn settle(&mut self, contest: &Contest) {
        let Some((change, challenger)) = self.challenger.take() else {
            return;
        };
        // Label sets seldom do well without an intercept, so only a clear loss counts against it.
        let won = match change {
            Change::Intercept => !contest.trails_by(ERRORS_TO_LOSE),
            _ => contest.leads_by(ERRORS_TO_WIN),
        };
        let (features, rival) = (challenger.features, self.incumbent.features);
        self.trials.push(FeatureTrial::judged(
            features,
            rival,
            contest.accuracies,
            won,
        ));
        if won {
            self.incumbent = challenger;
        }
        let measurements = self.incumbent.rows.preprocessor().measurements().len();
        change.follow_up(won, rival, measurements, &mut self.waiting);
    }
}
