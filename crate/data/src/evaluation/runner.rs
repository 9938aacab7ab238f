//! One fold: everything that made the models, done again on its training rows alone.

use std::sync::Arc;

use nhsvm::confidence::Calibration;
use nhsvm::split::Split;
use nhsvm::{AlphaRule, Dataset, MatrixBuilder, Model, Prediction};

use super::Sample;
use crate::features::{Features, Preprocessor};
use crate::learning::{Classifier, Estimator, FeatureSearch, Fit, Prepared, Start};

/// Enough to judge rows by, and several times quicker than the usual gap.
const ROUGH_GAP: f64 = 0.01;

/// A model to evaluate, and what made it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entrant {
    /// As it was before any tuning. If it tunes, so does each fold.
    pub estimator: Estimator,
    /// What it made of the sample's training rows.
    pub classifier: Classifier,
    /// Each node's α, in place of the rule's. Tuning ignores it.
    pub alpha: Option<Vec<f64>>,
    /// The rule that tuning starts from, in place of the model's own.
    pub first_rule: Option<AlphaRule>,
    /// The classifier's predictions for the test rows, if the caller has them and needs no reasons.
    pub tested: Option<Vec<Prediction>>,
    /// Whether its features were chosen apart from its fit, and that was stopped early.
    pub is_cut_short: bool,
}

impl Entrant {
    /// With the α and the rule that the estimator gives.
    pub fn new(estimator: Estimator, classifier: Classifier) -> Self {
        Self {
            estimator,
            classifier,
            alpha: None,
            first_rule: None,
            tested: None,
            is_cut_short: false,
        }
    }

    /// Its settings for a fold that is to choose nothing.
    pub(super) fn settled_as(&self, model: &Model, features: Features) -> Recipe {
        Recipe {
            estimator: Estimator {
                features,
                ..self.estimator.repeating(model)
            },
            calibration: model.calibration().cloned(),
        }
    }

    /// The same for the model at hand.
    pub(super) fn settled(&self) -> Recipe {
        let features = self
            .classifier
            .training()
            .map_or(self.estimator.features, |training| training.features);
        self.settled_as(self.classifier.model(), features)
    }

    /// Its settings for a fold that does all that it did. Only label sets depend on their calibration.
    pub(super) fn afresh(&self) -> Recipe {
        let model = self.classifier.model();
        let estimator = if self.estimator.tune {
            self.estimator
        } else {
            self.settled().estimator
        };
        let calibrate = Some(model.is_multi_label() && model.calibration().is_some());
        Recipe {
            estimator: Estimator {
                calibrate,
                ..estimator
            },
            calibration: None,
        }
    }
}

/// How one fold trains one model.
#[derive(Clone)]
pub(super) struct Recipe {
    pub estimator: Estimator,
    /// To take over, so that label sets are sized by the same rule.
    calibration: Option<Arc<Calibration>>,
}

/// A fold's rows, with features that were fitted on its training rows.
pub(super) struct FoldRows {
    pub train: Dataset,
    pub held_out: Dataset,
    pub preprocessor: Arc<Preprocessor>,
    pub features: Features,
}

impl From<&Prepared> for FoldRows {
    fn from(rows: &Prepared) -> Self {
        Self {
            train: rows.train.clone(),
            held_out: rows.test.clone(),
            preprocessor: Arc::new(rows.preprocessor.clone()),
            features: rows.features,
        }
    }
}

/// One model of a fold. It has no classifier if the fold had nothing to learn from.
pub(super) struct Finished<'a> {
    pub model: usize,
    pub classifier: Option<Classifier>,
    pub rows: &'a FoldRows,
}

/// Trains the models one after another, on features that they share.
pub(super) struct Runner {
    recipes: Vec<Recipe>,
    search: Option<FeatureSearch>,
    rows: Option<FoldRows>,
    done: usize,
    fit: Option<Fit>,
}

impl Runner {
    pub fn new(sample: &Sample, split: &Split, recipes: Vec<Recipe>) -> Self {
        let first = recipes[0].estimator;
        let search = sample
            .prepared(split, &first.features)
            .map(|rows| FeatureSearch::new(&first, rows));
        let rows = search.is_none().then(|| FoldRows {
            train: sample.select(&split.train),
            held_out: sample.select(&split.held_out),
            preprocessor: Arc::clone(&sample.preprocessor),
            features: first.features,
        });
        Self {
            recipes,
            search,
            rows,
            done: 0,
            fit: None,
        }
    }

    pub fn is_done(&self) -> bool {
        self.done == self.recipes.len()
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let current = self.fit.as_ref().map_or(0.0, |fit| fit.progress().share);
        (self.done as f64 + current) / self.recipes.len() as f64
    }

    /// Does about `work`, and gives each model when it is finished.
    pub fn step(&mut self, entrants: &[Entrant], work: u64) -> Option<Finished<'_>> {
        if let Some(search) = &mut self.search {
            if search.step(work) {
                (self.rows, self.search) = (Some(search.rows().into()), None);
            }
            return None;
        }
        let (rows, model) = (self.rows.as_ref()?, self.done);
        self.fit = self
            .fit
            .take()
            .or_else(|| start(&self.recipes[model], &entrants[model], rows));
        if self.fit.as_mut().is_some_and(|fit| !fit.step(work)) {
            return None;
        }
        self.done += 1;
        Some(Finished {
            model,
            classifier: self.fit.take().map(Fit::finish),
            rows,
        })
    }
}

/// The settings were fit for the whole sample, so only a fold with too few rows to tune on, or with
/// no feature at all, can be refused.
fn start(recipe: &Recipe, entrant: &Entrant, rows: &FoldRows) -> Option<Fit> {
    let mut estimator = Estimator {
        features: rows.features,
        tolerance: recipe.estimator.tolerance.max(ROUGH_GAP),
        ..recipe.estimator
    };
    let start = || Start {
        train: &rows.train,
        preprocessor: Arc::clone(&rows.preprocessor),
        alpha: entrant.alpha.clone().filter(|_| !entrant.estimator.tune),
        warm_start: None,
    };
    let rule = entrant.first_rule.unwrap_or(estimator.spec().rule());
    if let Some(Ok(fit)) = estimator.tune.then(|| estimator.tune_from(start(), rule)) {
        return Some(fit);
    }
    estimator.tune = false;
    let fit = estimator.start_from(start()).ok()?;
    Some(match &recipe.calibration {
        Some(calibration) => fit.calibrated_like(Some(Arc::clone(calibration))),
        None => fit,
    })
}

impl Sample {
    /// The split's rows, with those of `features` that its training rows allow. None if the
    /// features did not come from a table.
    pub(super) fn prepared(&self, split: &Split, features: &Features) -> Option<Prepared> {
        let table = self.table()?;
        let features = if table.has_text() {
            *features
        } else {
            features.without_text()
        };
        let prepared = |features| table.prepare_fold(split, self.seed, &features).ok();
        prepared(features).or_else(|| prepared(features.without_kernel()))
    }

    /// Starts choosing features on the training rows. None if those did not come from a table.
    pub fn feature_search(&self, estimator: &Estimator) -> Option<FeatureSearch> {
        let split = Split {
            held_out: Vec::new(),
            ..self.own_split()
        };
        Some(FeatureSearch::new(
            estimator,
            self.prepared(&split, &estimator.features)?,
        ))
    }

    /// A copy of the given rows.
    fn select(&self, rows: &[usize]) -> Dataset {
        let mut features = MatrixBuilder::new(self.train.features().columns());
        for row in rows.iter().map(|&row| self.row(row)) {
            features.push_row(row.indices.iter().copied().zip(row.values.iter().copied()));
        }
        let labels = rows.iter().map(|&row| self.label(row).clone()).collect();
        let data = Dataset::new(Arc::clone(self.taxonomy()), features.finish(), labels);
        let data = data.and_then(|data| match self.train.groups() {
            Some(_) => data.with_groups(rows.iter().map(|&row| self.unit(row) as u32).collect()),
            None => Ok(data),
        });
        data.expect("these rows were checked as part of the sample")
            .with_multi_label(self.train.is_multi_label())
            .with_fixed_rows(self.train.fixed_rows().cloned())
    }
}
