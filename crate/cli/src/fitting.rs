//! The flags that define a fit, and the fitting and measuring that commands share.

use std::thread::available_parallelism;

use clap::Args;
use nhsvm::metrics::{Metrics, evaluate};
use nhsvm::weights::indistinguishable_leaves;
use nhsvm::{
    AlphaRule, Dataset, Margin, Method, Model, ModelKind, ModelSpec, Prediction, Problem, Solver,
    SolverSettings, Status, Taxonomy,
};
use nhsvm_data::count;
use serde_json::{Value, json};

use crate::console::{self, percent};
use crate::failure::Result;
use crate::watch::{SLICE, Watch};

pub const DEFAULT_LAMBDA: f64 = 0.1;
/// Label sets on a DAG of this many nodes can take hours, so they alone have a default time budget.
const LARGE_DAG_NODES: usize = 500;
const LARGE_DAG_SECONDS: f64 = 60.0;

#[derive(Args)]
#[group(skip)]
pub struct WeightFlags {
    /// The rule for α: maxmin, directional, rho:R, leaves or ones [default: the model's own]
    #[arg(long, value_name = "RULE")]
    alpha: Option<AlphaRule>,
    /// T, the most that a leaf and its ancestors may weigh on a DAG
    #[arg(long, value_name = "T", default_value_t = ModelSpec::DEFAULT_BUDGET, allow_negative_numbers = true)]
    budget: f64,
    /// Let nodes with the same leaves share one node's weight
    #[arg(long)]
    merge_duplicates: bool,
}

#[derive(Args)]
#[group(skip)]
pub struct FitFlags {
    #[command(flatten)]
    weights: WeightFlags,
    /// zero-one, hamming, root-hamming, normalized, unit or leaf-hamming [default: the model's own]
    #[arg(long, value_name = "KIND")]
    margin: Option<Margin>,
    /// The relative duality gap at which to stop
    #[arg(long, value_name = "GAP", default_value_t = SolverSettings::default().tolerance, allow_negative_numbers = true)]
    pub tol: f64,
    /// Stop training after this long, and keep the best model so far [default: 60 for label sets on a large DAG, otherwise inf]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    max_seconds: Option<f64>,
    /// Fixes the split and the order in which rows are visited
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
}

#[derive(Args)]
#[group(skip)]
pub struct SolverFlags {
    /// The weight of the regulariser against the sum of the rows' losses
    #[arg(long, value_name = "X", default_value_t = DEFAULT_LAMBDA, allow_negative_numbers = true)]
    pub lambda: f64,
    /// auto, or sgd for the paper's solver
    #[arg(long, default_value_t = Method::Auto)]
    solver: Method,
    /// The passes over the rows after which to give up
    #[arg(long, value_name = "N", default_value_t = SolverSettings::default().max_passes)]
    max_passes: u32,
}

fn seconds(text: &str) -> std::result::Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|&seconds| seconds > 0.0)
        .ok_or("expected a positive number of seconds")
}

impl WeightFlags {
    pub fn spec(&self, model: ModelKind, lambda: f64) -> Result<ModelSpec> {
        let mut spec = ModelSpec::new(model, lambda);
        (spec.alpha, spec.budget, spec.merge_duplicates) =
            (self.alpha, self.budget, self.merge_duplicates);
        spec.check()?;
        Ok(spec)
    }
}

impl FitFlags {
    pub fn spec(&self, model: ModelKind, lambda: f64) -> Result<ModelSpec> {
        let mut spec = self.weights.spec(model, lambda)?;
        spec.margin = self.margin;
        Ok(spec)
    }

    /// Several models to set side by side. The baselines keep their own α and margin.
    pub fn specs(&self, models: &[ModelKind], lambda: f64) -> Result<Vec<ModelSpec>> {
        let is_baseline =
            |model| models.len() > 1 && matches!(model, ModelKind::Flat | ModelKind::Hsvm);
        let spec = |&model: &ModelKind| {
            let mut spec = self.spec(model, lambda)?;
            if is_baseline(model) {
                (spec.alpha, spec.margin) = (None, None);
            }
            Ok(spec)
        };
        models.iter().map(spec).collect()
    }

    /// The seconds that training on `data` may take.
    pub fn time_budget(&self, data: &Dataset) -> Option<f64> {
        let taxonomy = data.taxonomy();
        let is_slow =
            data.is_multi_label() && taxonomy.is_dag() && taxonomy.len() >= LARGE_DAG_NODES;
        self.max_seconds.or(is_slow.then_some(LARGE_DAG_SECONDS))
    }

    pub fn settings(&self, solver: Option<&SolverFlags>) -> Result<SolverSettings> {
        let mut settings = SolverSettings::default();
        (settings.tolerance, settings.seed) = (self.tol, self.seed);
        if let Some(flags) = solver {
            (settings.method, settings.max_passes) = (flags.solver, flags.max_passes);
        }
        settings.check()?;
        Ok(settings)
    }
}

/// Fits until the solver stops or `is_over` says so, showing progress as `part` of `watch`.
pub fn fit(
    data: &Dataset,
    spec: &ModelSpec,
    settings: SolverSettings,
    (watch, part): (&Watch, usize),
    is_over: impl Fn() -> bool,
) -> Result<Solver> {
    let mut solver = Solver::new(Problem::new(data, spec)?, settings)?;
    while solver.step(SLICE) == Status::Running {
        let certificate = solver.certificate();
        watch.show(
            part,
            format!(
                "{}: gap {:.1e}, pass {:.0}",
                spec.model, certificate.gap, certificate.passes
            ),
        );
        if is_over() {
            solver.stop();
        }
    }
    Ok(solver)
}

/// The model's predictions for `data`, worked out on every core, and how good they are.
pub fn test(model: &Model, data: &Dataset) -> (Vec<Prediction>, Option<Metrics>) {
    let rows = Vec::from_iter(0..data.len());
    let shares: Vec<_> = rows
        .chunks(
            rows.len()
                .div_ceil(available_parallelism().map_or(1, usize::from))
                .max(1),
        )
        .collect();
    let watch = Watch::start(shares.len());
    let predict = |part: usize, rows: &&[usize]| {
        let predict = |(done, &row): (usize, &usize)| {
            if part == 0 && done % 16 == 0 {
                watch.show(
                    0,
                    format!(
                        "testing {}: {}",
                        model.spec().model,
                        percent(done as f64 / rows.len() as f64)
                    ),
                );
            }
            model.predict(data.features().row(row))
        };
        rows.iter().enumerate().map(predict).collect::<Vec<_>>()
    };
    let predicted = watch.side_by_side(&shares, predict).concat();
    drop(watch);
    let inexact = predicted
        .iter()
        .filter(|prediction| !prediction.exact)
        .count();
    if inexact > 0 {
        console::tell(format_args!(
            "note: The search met its work limit in {}, which may have a better label set.",
            count(inexact, "row")
        ));
    }
    let leaves: Vec<_> = predicted
        .iter()
        .map(|prediction| prediction.leaves.clone())
        .collect();
    (
        predicted,
        (!data.is_empty()).then(|| evaluate(model.taxonomy(), data.labels(), &leaves)),
    )
}

/// Says so when α leaves some leaves with the same score everywhere.
pub fn tell_indistinguishable(taxonomy: &Taxonomy, alpha: &[f64]) {
    let groups = indistinguishable_leaves(taxonomy, alpha);
    if let Some([one, other, ..]) = groups.first().map(Vec::as_slice) {
        let leaves = count(groups.iter().map(Vec::len).sum(), "leaf");
        let (one, other) = (taxonomy.id(*one), taxonomy.id(*other));
        console::tell(format_args!(
            "note: Under this α, {leaves} cannot be told apart from another, such as {one:?} and {other:?}."
        ));
    }
}

/// The nodes of the file, which leaves out a root that was added.
pub fn own_nodes(taxonomy: &Taxonomy) -> std::ops::Range<usize> {
    usize::from(taxonomy.has_virtual_root())..taxonomy.len()
}

/// What a fit was, as JSON keys.
pub fn describe(model: &Model) -> Value {
    let spec = model.spec();
    json!({ "model": spec.model, "alpha": spec.rule(), "margin": spec.margin_for(model.is_multi_label()), "lambda": spec.lambda })
}

/// The metrics as `[name, value]` rows.
pub fn metric_rows(metrics: &Metrics, is_multi_label: bool) -> Vec<[String; 2]> {
    let accuracy = format!(
        "{} of {}",
        percent(metrics.accuracy),
        count(metrics.rows, "row")
    );
    let by_depth: Vec<_> = metrics
        .by_depth
        .iter()
        .map(|level| format!("{}: {}", level.depth, percent(level.accuracy)))
        .collect();
    let rows = [
        Some((
            if is_multi_label {
                "test overlap"
            } else {
                "test accuracy"
            },
            accuracy,
        )),
        is_multi_label.then(|| ("exact match", percent(metrics.exact_match))),
        Some((
            "micro, macro F1",
            format!(
                "{}, {}",
                percent(metrics.micro_f1),
                percent(metrics.macro_f1)
            ),
        )),
        Some((
            "hierarchical P, R, F1",
            [
                metrics.hierarchical_precision,
                metrics.hierarchical_recall,
                metrics.hierarchical_f1,
            ]
            .map(percent)
            .join(", "),
        )),
        Some((
            "mean tree distance",
            format!("{:.3}", metrics.mean_tree_distance),
        )),
        Some(("by leaf depth", by_depth.join(", "))),
    ];
    rows.into_iter()
        .flatten()
        .map(|(name, value)| [name.into(), value])
        .collect()
}

/// The keys of both objects.
pub fn merged(mut object: Value, more: Value) -> Value {
    if let (Value::Object(object), Value::Object(more)) = (&mut object, more) {
        object.extend(more);
    }
    object
}
