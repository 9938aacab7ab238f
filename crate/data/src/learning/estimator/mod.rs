//! Every setting of a fit, with its default. All front ends train through this.

mod feature_search;
mod fit;
mod matrix;

use std::sync::Arc;
use std::time::Instant;

use nhsvm::selection::{CautiousSearch, TuneSettings};
use nhsvm::weights::node_weights;
use nhsvm::{
    AlphaRule, Dataset, Margin, Method, ModelKind, ModelSpec, Problem, SolverSettings, Taxonomy,
    WarmStart,
};
use serde::{Deserialize, Serialize};

use crate::common::{ErrorKind, Result};
use crate::features::{Features, Preprocessor};
use crate::learning::{Classifier, Prepared};
pub use feature_search::{FeatureSearch, FeatureTrial};
pub(crate) use fit::LEAST_ROWS_TO_CALIBRATE;
pub use fit::{Fit, Progress, SHARE_FOR_FEATURES};

/// What to train. [`Self::fit`] turns it into a [`Classifier`].
///
/// ```
/// use nhsvm_data::{Estimator, Imported, Records, Source};
///
/// let bytes = b"weight,label\n4,pet > cat\n30,pet > dog\n600,farm > cow\n";
/// let data = Imported::read(Source { name: "animals.csv", bytes })?.prepare(0)?;
/// let mut estimator = Estimator::default();
/// estimator.lambda = Some(1e-4);
/// let classifier = estimator.fit(&data)?;
/// assert!(classifier.training().unwrap().certificate.gap <= 1e-3);
///
/// let rows = nhsvm::ndarray::array![[550.0]];
/// let predicted = classifier.predict(&Records::from(rows.view()))?;
/// assert_eq!(classifier.ids(&predicted[0]), ["farm > cow"]);
/// # Ok::<(), nhsvm_data::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Estimator {
    /// The model. Default: NHSVM.
    pub model: ModelKind,
    /// The rule for α. Unset, it is the model's own or is tuned.
    pub alpha: Option<AlphaRule>,
    /// The margin. Unset, it is the model's own or is tuned.
    pub margin: Option<Margin>,
    /// The weight of the regulariser. Unset, it is [`Self::DEFAULT_LAMBDA`]. Tuning starts from it.
    pub lambda: Option<f64>,
    /// T, the most that a leaf and its ancestors may weigh on a DAG.
    pub budget: f64,
    /// Whether nodes with the same leaves share one node's weight.
    pub merge_duplicates: bool,
    /// Richer features than the plain ones. What is unset here is tuned.
    #[serde(skip)]
    pub features: Features,
    /// Whether held-out training rows choose the features, λ, and the rule and margin of NHSVM and
    /// SSVM. A setting changes only if another is clearly better on those rows.
    pub tune: bool,
    /// Whether held-out training rows turn scores into probabilities, and choose the size of label
    /// sets. Unset, they do after tuning, and for label sets that were not read raw.
    pub calibrate: Option<bool>,
    /// The solver of the final fit.
    pub solver: Method,
    /// The relative duality gap at which the final fit stops.
    pub tolerance: f64,
    /// The passes over the rows after which it gives up. Unset, 10,000, or 2,000 after tuning.
    pub max_passes: Option<u32>,
    /// The time after which the best model so far is kept.
    pub max_seconds: Option<f64>,
    /// Fixes the held-out rows, and the order in which rows are visited.
    pub seed: u64,
}

impl Default for Estimator {
    fn default() -> Self {
        let solver = SolverSettings::default();
        Self {
            model: ModelKind::Nhsvm,
            alpha: None,
            margin: None,
            lambda: None,
            budget: ModelSpec::DEFAULT_BUDGET,
            merge_duplicates: false,
            features: Features::default(),
            tune: false,
            calibrate: None,
            solver: solver.method,
            tolerance: solver.tolerance,
            max_passes: None,
            max_seconds: None,
            seed: solver.seed,
        }
    }
}

/// Rows that are already features, and what an earlier fit left.
pub struct Start<'a> {
    /// The rows.
    pub train: &'a Dataset,
    /// What made their features.
    pub preprocessor: Arc<Preprocessor>,
    /// Each node's α, in place of the rule's. Tuning ignores it.
    pub alpha: Option<Vec<f64>>,
    /// Where an earlier fit ended, to go on from.
    pub warm_start: Option<WarmStart>,
}

impl Estimator {
    /// λ, unless it is given.
    pub const DEFAULT_LAMBDA: f64 = 0.1;

    /// Trains on `data.train` to the end.
    ///
    /// # Errors
    /// As for [`Self::start`].
    pub fn fit(&self, data: &Prepared) -> Result<Classifier> {
        self.run(|| self.start(data))
    }

    /// Steps the fit to its end, or to the time limit.
    fn run(&self, start: impl FnOnce() -> Result<Fit>) -> Result<Classifier> {
        // Not every target has a clock, so it is read only when there is a time limit.
        let started = self.max_seconds.map(|_| Instant::now());
        let mut fit = start()?;
        while !fit.step(Fit::SLICE) {
            started.inspect(|started| fit.keep_to_time(started.elapsed().as_secs_f64()));
        }
        Ok(fit.finish())
    }

    /// Starts a fit on `data.train` that the caller steps, to show progress or to stop early.
    ///
    /// # Errors
    /// If a setting is out of its range or does not suit the data, or all rows have one class.
    pub fn start(&self, data: &Prepared) -> Result<Fit> {
        self.check()?;
        let data = &self.with_features(data)?;
        self.check_rows(&data.train)?;
        let mut own = self.for_rows(data);
        let sizes_sets = data.train.is_multi_label() && !data.imported.settings.raw;
        own.calibrate = self.calibrate.or(sizes_sets.then_some(true));
        if self.tune {
            // What the rows were given decides what is left to choose.
            return Fit::choosing_features(
                &own,
                Prepared {
                    features: own.features,
                    ..data.clone()
                },
            );
        }
        own.start_from(Start {
            train: &data.train,
            preprocessor: Arc::new(data.preprocessor.clone()),
            alpha: None,
            warm_start: None,
        })
    }

    /// Starts training a tuned `classifier` of `data` again, on the rows that were held out for
    /// testing too. None if it was not tuned, or if no rows were held out from its own file.
    /// [`Sample::objection_to_refit`](crate::evaluation::Sample::objection_to_refit) checks the result.
    ///
    /// # Errors
    /// As for [`Self::start`].
    pub fn refit(&self, classifier: &Classifier, data: &Prepared) -> Result<Option<Fit>> {
        let tuned = classifier
            .training()
            .filter(|training| training.tuning.is_some());
        let (Some(training), Some(all)) = (tuned, data.imported.unsplit()) else {
            return Ok(None);
        };
        let estimator = Self {
            features: training.features,
            ..self.repeating(classifier.model())
        };
        let all = all.prepare_with(data.seed, &training.features)?;
        let calibration = classifier.model().calibration().cloned();
        // The held-out rows may be just what it lacked to be calibrated.
        let has_enough = data.train.len() < LEAST_ROWS_TO_CALIBRATE
            && all.train.len() >= LEAST_ROWS_TO_CALIBRATE;
        let fit = match has_enough && self.calibrates() {
            true => Self {
                calibrate: Some(true),
                ..estimator
            }
            .start(&all)?,
            false => estimator.start(&all)?.calibrated_like(calibration),
        };
        Ok(Some(fit.tuned_as(training.tuning.clone())))
    }

    /// Refuses rows that nothing can be learned from, or that are too few to calibrate on.
    fn check_rows(&self, train: &Dataset) -> Result<()> {
        if let Some((first, others)) = train.labels().split_first()
            && train.fixed_rows().is_none()
            && others.iter().all(|label| label == first)
        {
            let taxonomy = train.taxonomy();
            let ids: Vec<_> = taxonomy
                .known(first)
                .iter()
                .map(|&leaf| taxonomy.id(leaf))
                .collect();
            return Err(nhsvm::Error::SingleClass(ids.join("|")).into());
        }
        let rows = train.len();
        if self.calibrate == Some(true) && rows < LEAST_ROWS_TO_CALIBRATE {
            return Err(ErrorKind::Rows.because(format!(
                "calibrating needs at least {LEAST_ROWS_TO_CALIBRATE} training rows, so that some can be held out, and there are {rows}"
            )));
        }
        Ok(())
    }

    /// `data` with these features, where any are set, and otherwise its own.
    fn with_features(&self, data: &Prepared) -> Result<Prepared> {
        data.with_features(&self.for_rows(data).features)
    }

    fn for_rows(&self, data: &Prepared) -> Self {
        let is_unset = self.features == Features::default();
        Self {
            features: if is_unset {
                data.features
            } else {
                self.features
            },
            ..*self
        }
    }

    /// Starts a fit on rows that have their features already. They may all be of one class.
    pub fn start_from(&self, start: Start<'_>) -> Result<Fit> {
        if self.tune {
            return self.tune_from(start, self.spec().rule());
        }
        self.check()?;
        let spec = self.spec();
        let problem = match start.alpha {
            Some(alpha) => Problem::with_alpha(start.train, &spec, alpha)?,
            None => Problem::new(start.train, &spec)?,
        };
        Fit::solving(
            self,
            start.train,
            start.preprocessor,
            problem,
            start.warm_start,
        )
    }

    /// Starts tuning, with `rule` as the one to beat if the rule is to be chosen.
    pub fn tune_from(&self, start: Start<'_>, rule: AlphaRule) -> Result<Fit> {
        self.check()?;
        let search = self.search(start.train, rule)?;
        Ok(Fit::choosing(self, start.train, start.preprocessor, search))
    }

    /// Each node's α before any learning, which needs no data.
    ///
    /// # Errors
    /// If the rule or the budget is out of its range.
    pub fn node_weights(&self, taxonomy: &Taxonomy) -> Result<Vec<f64>> {
        Ok(node_weights(
            taxonomy,
            self.spec().rule(),
            self.budget,
            self.merge_duplicates,
        )?)
    }

    /// These settings for one of several models side by side. Flat and HSVM are baselines, so
    /// they keep their own α and margin.
    pub fn for_comparison(&self, model: ModelKind) -> Self {
        let is_normalized = matches!(model, ModelKind::Nhsvm | ModelKind::Ssvm);
        Self {
            model,
            alpha: self.alpha.filter(|_| is_normalized),
            margin: self.margin.filter(|_| is_normalized),
            ..*self
        }
    }

    /// The settings that train `model` again without tuning, given those that made it.
    pub fn repeating(&self, model: &nhsvm::Model) -> Self {
        let spec = model.spec();
        Self {
            alpha: spec.alpha,
            margin: spec.margin,
            lambda: Some(spec.lambda),
            tune: false,
            calibrate: Some(false),
            max_passes: Some(self.solver_settings().max_passes),
            ..*self
        }
    }

    /// Refuses settings that no data could make valid, so that it need not be read first.
    pub fn check(&self) -> Result<()> {
        self.spec().check()?;
        self.features.check()?;
        self.solver_settings().check()?;
        match self.max_seconds {
            Some(seconds) if seconds.is_nan() || seconds <= 0.0 => Err(ErrorKind::Setting.because(
                format!("the time limit must be a positive number of seconds, not {seconds}"),
            )),
            _ => Ok(()),
        }
    }

    /// The objective, before any tuning.
    pub fn spec(&self) -> ModelSpec {
        let mut spec = ModelSpec::new(self.model, self.lambda.unwrap_or(Self::DEFAULT_LAMBDA));
        (spec.alpha, spec.margin) = (self.alpha, self.margin);
        (spec.budget, spec.merge_duplicates) = (self.budget, self.merge_duplicates);
        spec
    }

    fn calibrates(&self) -> bool {
        self.calibrate.unwrap_or(self.tune)
    }

    fn search(&self, train: &Dataset, rule: AlphaRule) -> Result<CautiousSearch> {
        let mut tuning = TuneSettings::default();
        (tuning.seed, tuning.sizes_sets) = (
            self.seed,
            self.calibrates() && train.len() >= LEAST_ROWS_TO_CALIBRATE,
        );
        Ok(CautiousSearch::new(train, &self.spec(), rule, tuning)?)
    }

    fn solver_settings(&self) -> SolverSettings {
        let mut settings = SolverSettings::default();
        (settings.method, settings.tolerance, settings.seed) =
            (self.solver, self.tolerance, self.seed);
        let after_tuning = self.tune.then(|| TuneSettings::default().max_passes);
        settings.max_passes = self
            .max_passes
            .or(after_tuning)
            .unwrap_or(settings.max_passes);
        settings
    }
}
