//! The fitting and measuring that commands share.

use std::thread::available_parallelism;

use nhsvm::metrics::{Metrics, evaluate};
use nhsvm::weights::indistinguishable_leaves;
use nhsvm::{Dataset, Model, ModelKind, Prediction, Status, Taxonomy};
use nhsvm_data::{Classifier, Estimator, Fit, Prepared, Training, count};

use nhsvm_data::evaluation::Sample;

use crate::console::{self, percent};
use crate::failure::{Failure, Result};
use crate::watch::Watch;

/// After an interrupt while tuning, the best settings so far are fitted for this long at most.
const SECONDS_AFTER_INTERRUPT: f64 = 0.4;
/// Above this gap, a certificate says next to nothing.
const UNTRAINED_GAP: f64 = 0.5;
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
    let mut fits = start(estimators, data, &watch)?;
    let fitted = watch.side_by_side(&mut fits, |part, fit| {
        Some(run(fit.take()?, estimators[part].model, &watch, part))
    });
    drop(watch);
    let fitted: Vec<_> = fitted.into_iter().flatten().collect();
    for fitted in &fitted {
        tell_tuning(fitted);
        tell_gap(fitted);
    }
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

/// Starting works out α, which on a large DAG can take minutes and cannot be cut short.
fn start(estimators: &[Estimator], data: &Prepared, watch: &Watch) -> Result<Vec<Option<Fit>>> {
    let (budget, taxonomy) = (time_budget(&estimators[0], data), data.train.taxonomy());
    let (mut estimators, rows) = (estimators.to_vec(), data.clone());
    let start_all = move || {
        let start = |estimator: &mut Estimator| {
            estimator.max_seconds = budget;
            Ok(Some(estimator.start(&rows)?))
        };
        estimators.iter_mut().map(start).collect()
    };
    let words = || "working out α".into();
    (watch.wait_for(budget.filter(|_| taxonomy.is_dag()), words, start_all))
        .unwrap_or_else(|| Err(too_early(watch, taxonomy)))
}

/// For when time ran out, or an interrupt came, before training could start.
fn too_early(watch: &Watch, taxonomy: &Taxonomy) -> Failure {
    Failure::new(match watch.is_interrupted() {
        true => "interrupted before there was a model to keep".into(),
        false => format!(
            "the time ran out before α was worked out for this DAG of {}, so there is no model; raise --max-seconds, or use --model flat or hsvm, which need no α",
            count(taxonomy.len(), "node")
        ),
    })
}

/// Trains a tuned model again on the held-out test rows too, if there are any, and says what the saved model lacks.
pub fn refit(
    estimator: &Estimator,
    tuned: &Fitted,
    data: &Prepared,
    sample: &Sample,
) -> Result<Option<Fitted>> {
    let watch = Watch::start(1);
    // After an interrupt, a model that was stopped at once would be far worse than the one at hand.
    let fit = if watch.is_interrupted() {
        None
    } else {
        estimator.refit(&tuned.classifier, data)?
    };
    let fitted = fit.map(|fit| rayon_core::scope(|_| run(fit, estimator.model, &watch, 0)));
    let was_stopped = watch.is_interrupted();
    drop(watch);
    if was_stopped && estimator.tune {
        console::tell(
            "note: After an interrupt, the model is not trained again on any held-out rows.",
        );
    }
    let holds_up = |fitted: &Fitted| {
        let objection = sample.objection_to_refit(tuned.classifier.model(), &fitted.classifier);
        objection
            .inspect(|objection| console::tell(format_args!("note: {objection}")))
            .is_none()
    };
    let fitted = fitted.filter(|fitted| !was_stopped && holds_up(fitted));
    if estimator.calibrate.unwrap_or(estimator.tune)
        && !fitted.as_ref().unwrap_or(tuned).classifier.is_calibrated()
    {
        console::tell(
            "note: The saved model is not calibrated, so it gives no probabilities. That needs 20 training rows, and training that is not cut short.",
        );
    }
    Ok(fitted.inspect(tell_gap))
}

fn run(mut fit: Fit, model: ModelKind, watch: &Watch, part: usize) -> Fitted {
    let mut last_second = 0.0;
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
        while watch.is_interrupted() && fit.solver().is_none() {
            fit.stop();
            last_second = watch.seconds() + SECONDS_AFTER_INTERRUPT;
        }
        if watch.is_interrupted() && watch.seconds() >= last_second {
            break;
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
        } else if training.certificate.gap > UNTRAINED_GAP {
            "It may be far from trained, and predict badly; its objective may be only an upper bound. (see --max-seconds)"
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
    let mut shares: Vec<_> = rows
        .chunks(
            rows.len()
                .div_ceil(available_parallelism().map_or(1, usize::from))
                .max(1),
        )
        .collect();
    let watch = Watch::start(shares.len());
    let predict = |part: usize, rows: &mut &[usize]| {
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
    let predicted = watch.side_by_side(&mut shares, predict).concat();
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
