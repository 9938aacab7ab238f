//! The fitting and measuring that commands share.

use std::thread::available_parallelism;

use nhsvm::metrics::{Metrics, evaluate};
use nhsvm::weights::indistinguishable_leaves;
use nhsvm::{Dataset, Model, ModelKind, Prediction, Status, Taxonomy};
use nhsvm_data::{Classifier, Estimator, Fit, Prepared, Training, count};
use serde_json::{Value, json};

use crate::console::{self, percent};
use crate::failure::Result;
use crate::watch::Watch;

/// After an interrupt while tuning, the best settings so far are fitted for this long at most.
const SECONDS_AFTER_INTERRUPT: f64 = 5.0;
/// Label sets on a DAG of this many nodes can take hours, so they alone have a default time budget.
const LARGE_DAG_NODES: usize = 500;
const LARGE_DAG_SECONDS: f64 = 60.0;

/// A classifier, and how its fit went.
pub struct Fitted {
    pub classifier: Classifier,
    pub training: Training,
    pub seconds: f64,
    /// Whether each training row is a support vector.
    pub support: Vec<bool>,
}

/// Fits the estimators side by side, showing their progress and heeding interrupts.
pub fn fit(estimators: &[Estimator], data: &Prepared) -> Result<Vec<Fitted>> {
    let watch = Watch::start(estimators.len());
    let fitted = watch.side_by_side(estimators, |part, &estimator| {
        fit_one(estimator, data, &watch, part)
    });
    drop(watch);
    let fitted = fitted.into_iter().collect::<Result<Vec<_>>>()?;
    fitted
        .iter()
        .inspect(|fitted| tell_tuning(fitted))
        .for_each(tell_gap);
    Ok(fitted)
}

/// The seconds that training may take.
pub fn time_budget(estimator: &Estimator, data: &Prepared) -> Option<f64> {
    let taxonomy = data.train.taxonomy();
    let is_slow =
        data.train.is_multi_label() && taxonomy.is_dag() && taxonomy.len() >= LARGE_DAG_NODES;
    estimator
        .max_seconds
        .or(is_slow.then_some(LARGE_DAG_SECONDS))
}

fn fit_one(
    mut estimator: Estimator,
    data: &Prepared,
    watch: &Watch,
    part: usize,
) -> Result<Fitted> {
    estimator.max_seconds = time_budget(&estimator, data);
    Ok(run(estimator.start(data)?, estimator.model, watch, part))
}

/// Trains a tuned model again on the held-out test rows too, if there are any.
pub fn refit(estimator: &Estimator, tuned: &Fitted, data: &Prepared) -> Result<Option<Fitted>> {
    let watch = Watch::start(1);
    // After an interrupt, a model that was stopped at once would be far worse than the one at hand.
    let fit = if watch.is_interrupted() {
        None
    } else {
        estimator.refit(&tuned.classifier, data)?
    };
    let fitted = fit.map(|fit| run(fit, estimator.model, &watch, 0));
    let was_stopped = watch.is_interrupted();
    drop(watch);
    Ok(fitted.filter(|_| !was_stopped).inspect(tell_gap))
}

fn run(mut fit: Fit, model: ModelKind, watch: &Watch, part: usize) -> Fitted {
    let mut next_stop = 0.0;
    while !fit.step(Fit::SLICE) {
        let progress = fit.progress();
        let words = match progress.certificate {
            Some(_)
                if fit
                    .solver()
                    .is_some_and(|solver| solver.status() != Status::Running) =>
            {
                "calibrating".into()
            }
            Some(so_far) => format!("gap {:.1e}, pass {:.0}", so_far.gap, so_far.passes),
            None => format!("tuning {:.0}%", 100.0 * progress.share),
        };
        watch.show(part, format!("{model}: {words}"));
        fit.keep_to_time(watch.seconds());
        if watch.is_interrupted() && watch.seconds() >= next_stop {
            fit.stop();
            next_stop = watch.seconds() + SECONDS_AFTER_INTERRUPT;
        }
    }
    watch.show(part, format!("{model}: done"));
    let support = fit.solver().map(|solver| solver.support_rows());
    let classifier = fit.finish();
    let training = classifier.training().expect("it was trained here").clone();
    Fitted {
        classifier,
        training,
        seconds: watch.seconds(),
        support: support.unwrap_or_default(),
    }
}

fn tell_tuning(
    Fitted {
        classifier,
        training,
        ..
    }: &Fitted,
) {
    let model = classifier.model().spec().model;
    if training
        .tuning
        .as_ref()
        .is_some_and(|tuning| !tuning.is_complete)
    {
        console::tell(format_args!(
            "note: Tuning {model} was cut short, so it has the best settings of those tried."
        ));
    }
    if training
        .tuning
        .as_ref()
        .is_some_and(|tuning| tuning.is_at_edge)
    {
        let lambda = classifier.model().spec().lambda;
        console::tell(format_args!(
            "note: Tuning {model} chose λ = {lambda:e}, at the edge of its range, so a better one may \
             lie beyond. (go on with nhsvm train --model {model} --tune --lambda {lambda:e})"
        ));
    }
}

fn tell_gap(
    Fitted {
        classifier,
        training,
        ..
    }: &Fitted,
) {
    let model = classifier.model().spec().model;
    if training.status != Status::Converged {
        let advice = if training.status == Status::PrecisionLost {
            "Rounding keeps the gap open: centre and scale the features, or raise --lambda or --tol."
        } else {
            "(see --max-seconds and --tol)"
        };
        console::tell(format_args!(
            "note: The fit of {model} ended ({}) at a gap of {:.1e}, above the tolerance; \
             this is the best model so far. {advice}",
            training.status, training.certificate.gap
        ));
    }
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

/// What a fit was and how it went, as JSON keys.
pub fn describe(
    Fitted {
        classifier,
        training,
        ..
    }: &Fitted,
) -> Value {
    let (model, certificate) = (classifier.model(), training.certificate);
    let spec = model.spec();
    let fit = json!({
        "model": spec.model,
        "alpha": spec.rule(),
        "margin": spec.margin_for(model.is_multi_label()),
        "lambda": spec.lambda,
        "objective": certificate.primal,
        "dual": certificate.dual,
        "gap": certificate.gap,
        "passes": certificate.passes,
        "status": training.status,
        "calibrated": classifier.is_calibrated(),
    });
    let tuning = training.tuning.as_ref().map(|tuning| {
        json!({
            "held_out_accuracy": tuning.held_out_accuracy,
            "tuning_complete": tuning.is_complete,
            "at_edge": tuning.is_at_edge,
            "curves": tuning.curves,
        })
    });
    merged(fit, tuning.unwrap_or_default())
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
