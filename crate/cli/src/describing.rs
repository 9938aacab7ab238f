//! Fits and metrics as JSON keys and as rows of a table.

use nhsvm::metrics::Metrics;
use nhsvm_data::count;
use serde_json::{Value, json};

use crate::console::percent;
use crate::fitting::Fitted;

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
                "overlap"
            } else {
                "accuracy"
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
