//! Choosing the features: one change at a time, kept only if it wins on held-out training rows.

use nhsvm::selection::{Contest, CrossFit};
use nhsvm::{Dataset, ModelKind, Problem};
use serde::{Deserialize, Serialize};

use super::Estimator;
use crate::features::class_texts;
use crate::{Features, Kernel, Prepared, Preprocessor, Result, TextFeatures};

/// A change must lead by this many standard errors over all its folds. Few are tried, and each is
/// likelier to help than to harm, so this is less than is asked of another λ.
const ERRORS_TO_WIN: f64 = 1.5;
/// With a lead beyond these, the remaining folds are not needed.
const ERRORS_TO_WIN_EARLY: f64 = 3.0;
const ERRORS_TO_LOSE_EARLY: f64 = -1.5;
const GAMMAS: [f64; 7] = [0.1, 0.3, 1.0, 3.0, 10.0, 30.0, 100.0];
/// Among so few measurements, a sharper kernel can win where the usual one did not.
const FEW_MEASUREMENTS: usize = 8;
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
    type Error = crate::Error;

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

/// One set of features that tuning tried.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FeatureTrial {
    /// What was tried.
    pub features: Features,
    /// The same in a few words.
    pub name: String,
    /// Its accuracy on held-out rows, and that of the best features before it on the same rows.
    /// None if it was too large to try.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number] | undefined"))]
    pub accuracies: Option<[f64; 2]>,
    /// Whether it took the place of those.
    pub won: bool,
    /// All that in a sentence.
    pub summary: String,
}

#[derive(Clone, Copy)]
enum Change {
    Intercept,
    ClassNames,
    Ngrams,
    /// A place in [`GAMMAS`].
    Gamma(usize),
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
            first_changes(&judge.features, &rows)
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
            let is_open = challenger.done() < challenger.folds()
                && contest.leads_by(ERRORS_TO_LOSE_EARLY)
                && !contest.leads_by(ERRORS_TO_WIN_EARLY);
            // Where nothing differs yet, there is neither a lead nor a reason to stop.
            let is_level = challenger.done() < challenger.folds()
                && contest.accuracies[0] == contest.accuracies[1];
            if !is_open && !is_level {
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
        let mut features = self.incumbent.features;
        match change {
            Change::Intercept => features.intercept = true,
            Change::ClassNames => features.class_names = true,
            Change::Ngrams => features.text_features = Some(TextFeatures::Ngrams),
            Change::Gamma(place) => {
                (features.kernel, features.gamma) = (Some(Kernel::Rbf), Some(GAMMAS[place]))
            }
        }
        let Ok(rows) = self.incumbent.rows.remade(&features) else {
            return;
        };
        let (matrix, nodes) = (rows.train().features(), self.alpha.len());
        let bytes = nhsvm::solver::memory_estimate(
            matrix.rows(),
            matrix.non_zeros(),
            matrix.columns(),
            nodes,
        );
        if bytes + 8 * matrix.non_zeros() as u64 > MOST_BYTES {
            let summary = format!(
                "Did not try {features}: one fit would need {} MB.",
                bytes / 1_000_000 + matrix.non_zeros() as u64 / 125_000
            );
            self.trials.push(FeatureTrial {
                features,
                name: features.to_string(),
                accuracies: None,
                won: false,
                summary,
            });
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
        let needed = if matches!(change, Change::Intercept) {
            ERRORS_TO_LOSE_EARLY
        } else {
            ERRORS_TO_WIN
        };
        let (accuracies, won) = (contest.accuracies, contest.leads_by(needed));
        let ([own, other], features) = (accuracies.map(|share| 100.0 * share), challenger.features);
        let outcome = match won {
            true => "Took",
            false if own > other => "Found no clear gain in",
            false => "Found no gain in",
        };
        let summary = format!(
            "{outcome} {features}: {own:.1}% on held-out rows, against {other:.1}% for {}.",
            self.incumbent.features
        );
        self.trials.push(FeatureTrial {
            features,
            name: features.to_string(),
            accuracies: Some(accuracies),
            won,
            summary,
        });
        let had_kernel = self.incumbent.features.rbf_gamma().is_some();
        if won {
            self.incumbent = challenger;
        }
        if let Change::Gamma(place) = change {
            let is_few =
                self.incumbent.rows.preprocessor().measurements().len() <= FEW_MEASUREMENTS;
            self.waiting.extend(
                next_gammas(place, won, had_kernel, is_few)
                    .into_iter()
                    .map(Change::Gamma),
            );
            // Once one side of the usual γ has won, the other need not be tried.
            if won && place > USUAL {
                self.waiting
                    .retain(|change| !matches!(change, Change::Gamma(place) if *place < USUAL));
            }
        }
    }
}

/// The place of [`Features::DEFAULT_GAMMA`].
const USUAL: usize = 2;

/// Outward from the usual γ, for as long as that wins.
fn next_gammas(place: usize, won: bool, had_kernel: bool, is_few: bool) -> Vec<usize> {
    let mut next = match (place, won) {
        (USUAL, true) => vec![USUAL - 1, USUAL + 1],
        (_, true) if place < USUAL => vec![place.wrapping_sub(1)],
        (_, true) => vec![place + 1],
        (_, false) if is_few && !had_kernel && place <= USUAL + 1 => vec![place + 1],
        (_, false) => Vec::new(),
    };
    next.retain(|&place| place < GAMMAS.len());
    next
}

/// From the last to be tried to the first.
fn first_changes(given: &Features, rows: &impl Featured) -> Vec<Change> {
    let (preprocessor, mut changes) = (rows.preprocessor(), Vec::new());
    match (given.kernel, given.gamma) {
        (None, _) if !preprocessor.measurements().is_empty() => changes.push(Change::Gamma(USUAL)),
        (Some(Kernel::Rbf), None) => changes.extend([USUAL - 1, USUAL + 1].map(Change::Gamma)),
        _ => {}
    }
    if given.text_features.is_none() && preprocessor.has_text() {
        changes.push(Change::Ngrams);
        let has_words = || {
            class_texts(rows.train().taxonomy())
                .iter()
                .any(|text| text.contains(char::is_alphabetic))
        };
        changes.extend((!given.class_names && has_words()).then_some(Change::ClassNames));
    }
    // Each leaf of a set is in or out by itself, so it needs a threshold of its own.
    let is_settled = *given == given.settled();
    if rows.train().is_multi_label() && !preprocessor.has_constant() && !is_settled {
        changes.push(Change::Intercept);
    }
    changes
}
