//! What `nhsvm compare` prints.

use nhsvm::ModelKind;
use nhsvm::metrics::Metrics;
use nhsvm_data::evaluation::{
    Call, Comparison, Lead, LearningPoint, RowFilter, RowKind, Sample, Verdict,
};
use nhsvm_data::{count, excerpt};
use serde_json::{Value, json};

use crate::console::{percent, table};
use crate::describing::{self, merged};
use crate::evaluating::{classes_json, classes_text, interval, verdict_json, verdict_text};
use crate::features::Chosen;
use crate::fitting::Fitted;

const SUSPECTS_PRINTED: usize = 5;
const MOST_BRANCHES_PRINTED: usize = 20;

pub struct Findings<'a> {
    pub sample: &'a Sample,
    pub chosen: &'a Chosen,
    pub fitted: &'a [Fitted],
    pub comparison: Comparison,
    pub verdict: Verdict,
    /// Empty unless they were asked for.
    pub curves: Vec<Vec<LearningPoint>>,
}

/// A heading, or a row of figures, with a cell for each model.
fn by_model(first: impl ToString, cell: impl Fn(usize) -> String) -> Vec<String> {
    [first.to_string()]
        .into_iter()
        .chain((0..ModelKind::ALL.len()).map(cell))
        .collect()
}

fn heads(first: &str) -> Vec<String> {
    by_model(first, |model| ModelKind::ALL[model].to_string())
}

impl Findings<'_> {
    pub fn json(&self) -> Value {
        let (comparison, verdict) = (&self.comparison, &self.verdict);
        let model = |(model, fitted)| {
            let accuracy = verdict.accuracies[model];
            let assessed = json!({
                "test": comparison.metrics(model),
                "accuracy_interval": [accuracy.low, accuracy.high],
                "classes": classes_json(self.sample.taxonomy(), &comparison.node_scores(model)),
                "learning_curve": self.curves.get(model),
            });
            merged(describing::describe(fitted), assessed)
        };
        let difference = |&Lead { a, b, by, call, .. }: &Lead| {
            merged(
                json!({ "a": ModelKind::ALL[a], "b": ModelKind::ALL[b], "call": call }),
                json!(by),
            )
        };
        let findings = json!({
            "recommended": Vec::from_iter(verdict.recommended.iter().map(|&model| ModelKind::ALL[model])),
            "differences": verdict.leads.iter().map(difference).collect::<Vec<_>>(),
            "train_rows": self.sample.train.len(),
            "models": self.fitted.iter().enumerate().map(model).collect::<Vec<_>>(),
        });
        merged(merged(verdict_json(verdict), findings), self.chosen.json())
    }

    pub fn text(&self) -> String {
        let metrics: Vec<_> = (0..self.fitted.len())
            .map(|model| self.comparison.metrics(model))
            .collect();
        let best = self.verdict.best;
        let classes = classes_text(self.sample.taxonomy(), &self.comparison.node_scores(best));
        let parts = [
            verdict_text(&self.verdict),
            Some(self.chosen.rows())
                .filter(|rows| !rows.is_empty())
                .map(table)
                .unwrap_or_default(),
            self.models(&metrics),
            self.differences(),
            self.branches(),
            depths(&metrics),
            self.learning_curves(),
            format!("{} by class:\n{classes}", ModelKind::ALL[best].title()),
            self.suspects(),
        ];
        parts
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join("\n")
    }

    fn models(&self, metrics: &[Metrics]) -> String {
        let measure = if self.sample.train.is_multi_label() {
            "overlap"
        } else {
            "accuracy"
        };
        let heads = [
            "model",
            measure,
            "95% interval",
            "macro F1",
            "hier. F1",
            "distance",
            "α",
            "margin",
            "λ",
            "duality gap",
        ];
        let row = |((fitted, metrics), &accuracy): ((&Fitted, &Metrics), _)| {
            let model = fitted.classifier.model();
            let spec = model.spec();
            [
                spec.model.to_string(),
                percent(metrics.accuracy),
                interval(accuracy),
                percent(metrics.macro_f1),
                percent(metrics.hierarchical_f1),
                format!("{:.3}", metrics.mean_tree_distance),
                spec.rule().to_string(),
                spec.margin_for(model.is_multi_label()).to_string(),
                format!("{:.1e}", spec.lambda),
                format!("{:.1e}", fitted.training.certificate.gap),
            ]
        };
        let rows = self
            .fitted
            .iter()
            .zip(metrics)
            .zip(&self.verdict.accuracies)
            .map(row);
        let mut baseline = <[String; 10]>::default();
        baseline[..3].clone_from_slice(&[
            "baseline".into(),
            percent(self.verdict.baseline.mean),
            interval(self.verdict.baseline),
        ]);
        table(
            [heads.map(String::from)]
                .into_iter()
                .chain(rows)
                .chain([baseline]),
        )
    }

    fn differences(&self) -> String {
        let row = |&Lead { a, b, by, call, .. }: &Lead| {
            [
                format!("{} − {}", ModelKind::ALL[a], ModelKind::ALL[b]),
                format!("{:+.1}", 100.0 * by.mean),
                interval(by),
                match call {
                    Call::TooClose => "too close to call",
                    Call::TooSmall => "real, but too small to matter",
                    Call::Clear => "",
                }
                .into(),
            ]
        };
        let heads = ["paired difference", "points", "95% for all six", ""].map(String::from);
        table(
            [heads]
                .into_iter()
                .chain(self.verdict.leads.iter().map(row)),
        )
    }

    /// The top branches, the weakest first.
    fn branches(&self) -> String {
        let taxonomy = self.sample.taxonomy();
        let scores: Vec<_> = (0..self.fitted.len())
            .map(|model| self.comparison.node_scores(model))
            .collect();
        let best = &scores[self.verdict.best];
        let mut branches: Vec<_> = best.branches(taxonomy, 0).collect();
        branches.sort_by(|&a, &b| {
            best.recall(a)
                .unwrap_or(1.0)
                .total_cmp(&best.recall(b).unwrap_or(1.0))
        });
        let names = taxonomy.short_names();
        let row = |&node: &usize| {
            let name = format!(
                "{} ({})",
                excerpt(&names[node], 40),
                count(best.rows[node], "row")
            );
            by_model(name, |model| {
                scores[model].recall(node).map(percent).unwrap_or_default()
            })
        };
        if branches.is_empty() {
            return String::new();
        }
        let rows = branches.iter().take(MOST_BRANCHES_PRINTED).map(row);
        table([heads("branch, weakest first")].into_iter().chain(rows))
    }

    fn learning_curves(&self) -> String {
        let Some(first) = self.curves.first() else {
            return String::new();
        };
        let row = |rows: usize| {
            by_model(rows, |model| {
                let point = self.curves[model].iter().find(|point| point.rows == rows);
                point
                    .map(|point| percent(point.accuracy.mean))
                    .unwrap_or_default()
            })
        };
        table(
            [heads("training rows")]
                .into_iter()
                .chain(first.iter().map(|point| row(point.rows))),
        )
    }

    fn suspects(&self) -> String {
        let taxonomy = self.sample.taxonomy();
        let filter = RowFilter {
            kind: RowKind::Suspects,
            ..RowFilter::default()
        };
        let short_names = taxonomy.short_names();
        let names = |label: &[usize]| {
            label
                .iter()
                .map(|&leaf| short_names[leaf].as_str())
                .collect::<Vec<_>>()
                .join("|")
        };
        let suspects = self
            .comparison
            .rows(&filter)
            .into_iter()
            .filter_map(|row| self.comparison.row(row));
        let rows: Vec<_> = (suspects.take(SUSPECTS_PRINTED))
            .map(|report| {
                [
                    format!(
                        "{}{}",
                        if report.is_from_test_file {
                            "test "
                        } else {
                            ""
                        },
                        report.number
                    ),
                    excerpt(&names(&report.label), 30),
                    excerpt(&names(&report.predicted[self.verdict.best]), 30),
                    excerpt(&report.cells.join(", "), 60),
                ]
            })
            .collect();
        if rows.is_empty() {
            return String::new();
        }
        let heads = ["row", "label", "predicted", "cells"].map(String::from);
        format!(
            "Perhaps mislabelled (--rows FILE ranks every row):\n{}",
            table([heads].into_iter().chain(rows))
        )
    }
}

fn depths(metrics: &[Metrics]) -> String {
    if metrics[0].by_depth.len() < 2 {
        return String::new();
    }
    let row = |(rank, level): (usize, &nhsvm::metrics::DepthAccuracy)| {
        let name = format!("{} ({})", level.depth, count(level.rows, "row"));
        by_model(name, |model| {
            percent(metrics[model].by_depth[rank].accuracy)
        })
    };
    table(
        [heads("leaf depth")]
            .into_iter()
            .chain(metrics[0].by_depth.iter().enumerate().map(row)),
    )
}
