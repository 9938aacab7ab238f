//! What a column shows at one moment.

use nhsvm::metrics::{self, Metrics};
use nhsvm::regions::{Border, Partition, Region};
use nhsvm::weights::{indistinguishable_leaves, path_sums};
use nhsvm::{AlphaRule, Certificate, Label, Margin, Matrix, Model, ModelKind, Solver, Status};
use serde::Serialize;
use tsify::Tsify;

use super::ColumnFit;
use crate::data::Rows;

const MOST_NAMES_IN_WARNING: usize = 4;

#[derive(Debug, Serialize, Tsify)]
pub struct Snapshot {
    pub column: usize,
    pub model: ModelKind,
    pub rule: AlphaRule,
    pub margin: Margin,
    pub lambda: f64,
    /// By node; for SSVM, as learned so far.
    pub alpha: Vec<f64>,
    /// The sum of α over each leaf and its ancestors, in the order of the dataset's `leaves`.
    pub path_sums: Vec<f64>,
    pub warnings: Vec<String>,
    /// Why this column cannot train.
    pub error: Option<String>,
    /// Absent until the first certificate.
    pub fit: Option<FitSnapshot>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct FitSnapshot {
    pub status: Status,
    pub certificate: Certificate,
    pub history: Vec<Certificate>,
    /// That of the paper's solver, when it runs beside the default one.
    pub sgd_history: Vec<Certificate>,
    pub weight_norms: Vec<f64>,
    pub regions: Vec<Region>,
    pub borders: Vec<Border>,
    /// For each point of the dataset, judged on all its features.
    pub train_mistakes: Vec<bool>,
    pub test_mistakes: Vec<bool>,
    /// For each training point of the dataset.
    pub support: Vec<bool>,
    /// Over all training rows; on large data only once the fit has ended.
    pub train_accuracy: Option<f64>,
    pub test: Option<Metrics>,
}

impl ColumnFit {
    pub fn snapshot(&mut self) -> Snapshot {
        self.reported = Some(self.progress());
        let (spec, taxonomy) = (self.settings.estimator().spec(), self.data.taxonomy());
        let mut alpha = self
            .model()
            .map_or_else(|| self.alpha.clone(), |model| model.alpha().to_vec());
        alpha.resize(taxonomy.len(), 0.0);
        let mut warnings = Vec::from_iter(self.twins_warning());
        Snapshot {
            column: self.index,
            model: spec.model,
            rule: spec.rule(),
            margin: spec.margin_for(self.data.train.dataset.is_multi_label()),
            lambda: spec.lambda,
            path_sums: path_sums(taxonomy, &alpha),
            alpha,
            fit: (self.certified().zip(self.model()))
                .map(|(solver, model)| self.fit(solver, model, &mut warnings)),
            warnings,
            error: self.error.clone(),
        }
    }

    fn fit(&self, solver: &Solver, model: Model, warnings: &mut Vec<String>) -> FitSnapshot {
        let (sample, train, test) = (&self.data.sample, &self.data.train, &self.data.test);
        let on_all_rows =
            solver.status() != Status::Running || train.shown().count() == train.dataset.len();
        let on_train = Evaluation::new(&model, train, sample.train.features(), on_all_rows);
        let mut on_test = Evaluation::new(&model, test, sample.test.features(), true);
        if let Some(metrics) = &mut on_test.metrics {
            metrics.count_as_misses(self.data.untested_share);
        }
        let Partition {
            regions,
            borders,
            exact,
            ..
        } = self.data.canvas.partition(&model);
        if !(exact && on_train.exact && on_test.exact) {
            warnings.push("The search for the best label met its work limit, so some predictions or regions may not be the best.".into());
        }
        let support = solver.support_rows();
        FitSnapshot {
            status: solver.status(),
            certificate: solver.certificate(),
            history: solver.history().to_vec(),
            sgd_history: self
                .solvers()
                .nth(1)
                .map_or_else(Vec::new, |sgd| sgd.history().to_vec()),
            weight_norms: model.weight_norms(),
            regions,
            borders,
            train_mistakes: on_train.mistakes,
            test_mistakes: on_test.mistakes,
            support: train.shown().map(|row| support[row]).collect(),
            train_accuracy: on_train.metrics.map(|metrics| metrics.accuracy),
            test: on_test.metrics,
        }
    }

    fn twins_warning(&self) -> Option<String> {
        let taxonomy = self.data.taxonomy();
        let groups =
            (!self.alpha.is_empty()).then(|| indistinguishable_leaves(taxonomy, &self.alpha))?;
        let (first, others) = groups.split_first()?;
        let short_names = taxonomy.short_names();
        let mut names: Vec<_> = first
            .iter()
            .take(MOST_NAMES_IN_WARNING)
            .map(|&leaf| short_names[leaf].clone())
            .collect();
        let last = match first.len() - names.len() {
            0 => names.pop()?,
            more => format!("{more} more"),
        };
        let further = match others.len() {
            0 => String::new(),
            1 => " The same goes for one more group of leaves.".into(),
            count => format!(" The same goes for {count} more groups of leaves."),
        };
        Some(format!(
            "{} and {last} cannot be told apart: they differ only in nodes with α = 0.{further} The max-min rule gives every node some weight.",
            names.join(", ")
        ))
    }
}

/// How a model does on a set of rows.
struct Evaluation {
    /// For each row that is shown.
    mistakes: Vec<bool>,
    metrics: Option<Metrics>,
    exact: bool,
}

impl Evaluation {
    fn new(model: &Model, rows: &Rows, features: &Matrix, on_all_rows: bool) -> Self {
        let truths = rows.dataset.labels();
        let predict = |numbers: &mut dyn Iterator<Item = usize>| -> (Vec<Label>, bool) {
            let predictions = model.predict_each(&mut numbers.map(|row| features.row(row)));
            let exact = predictions.iter().all(|prediction| prediction.exact);
            (
                predictions.into_iter().map(|found| found.leaves).collect(),
                exact,
            )
        };
        if !on_all_rows || truths.is_empty() {
            let (predicted, exact) = predict(&mut rows.shown());
            let pairs = rows.shown().zip(predicted);
            return Self {
                mistakes: pairs.map(|(row, leaves)| leaves != truths[row]).collect(),
                metrics: None,
                exact,
            };
        }
        let (predicted, exact) = predict(&mut (0..truths.len()));
        Self {
            mistakes: (rows.shown().map(|row| predicted[row] != truths[row])).collect(),
            metrics: Some(metrics::evaluate(model.taxonomy(), truths, &predicted)),
            exact,
        }
    }
}
