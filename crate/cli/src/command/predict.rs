//! `nhsvm predict`

use std::path::PathBuf;

use clap::Args;
use nhsvm::Taxonomy;
use nhsvm_data::{Answers, Asking, Classifier, Coverage, Limits, ReadOptions, count, write};
use serde_json::{Value, json};

use crate::console::{self, Output, percent};
use crate::describing;
use crate::failure::Result;
use crate::files::{self, File};

#[derive(Args)]
pub struct Predict {
    /// A model file, from `train --out` or from the explorer
    model: PathBuf,
    /// Rows with the training data's columns, or - for standard input. If they have labels, they are scored too
    data: PathBuf,
    /// Save the predictions as CSV instead of printing them
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    out: Option<PathBuf>,
    /// Columns to carry into the output, by name or number, or "all"
    #[arg(long, value_name = "COLUMNS", help_heading = "Output")]
    keep: Vec<String>,
    #[command(flatten, next_help_heading = "Confidence, from a calibrated model")]
    asking: Asking,
    #[command(flatten)]
    options: ReadOptions,
}

impl Predict {
    pub fn run(mut self) -> Result<Output> {
        if let Some(path) = &self.out {
            files::check_writable(path, [self.model.as_path(), &self.data])?;
        }
        self.asking.check()?;
        self.options.keep = self.keep;
        let classifier = Classifier::load(File::load(&self.model)?.source())?;
        let rows = classifier.predict_file(
            File::load(&self.data)?.source(),
            &self.options,
            &Limits::NATIVE,
        )?;
        let is_asked = classifier.is_calibrated() || self.asking != Asking::default();
        let answers = is_asked
            .then(|| classifier.answer_file(&rows, &self.asking))
            .transpose()?;
        let coverage = answers.as_ref().and_then(|answers| answers.coverage);
        console::tell(&rows.sentence);
        console::tell_notes(&rows.notes);
        let taxonomy = classifier.model().taxonomy();
        if let Some(metrics) = &rows.metrics {
            console::tell(
                console::table(describing::metric_rows(
                    metrics,
                    classifier.model().is_multi_label(),
                ))
                .trim_end(),
            );
        }

        coverage.inspect(tell_coverage);
        let mut text = write::file_predictions(taxonomy, &rows, answers.as_ref());
        if let Some(path) = &self.out {
            files::write(path, text)?;
            text = format!(
                "Wrote {} to {}.",
                count(rows.predicted.len(), "prediction"),
                path.display()
            );
        }
        let entry = |(row, prediction): (usize, &nhsvm::Prediction)| {
            let ids = classifier.ids(prediction);
            let mut entry = json!({ "row": row + 1, "leaves": ids, "score": prediction.score, "exact": prediction.exact, "flag": rows.flags[row] });
            if !rows.kept.is_empty() {
                entry["kept"] = rows
                    .kept
                    .iter()
                    .map(|(name, cells)| (name.as_str(), cells[row].as_str()))
                    .collect();
            }
            describing::merged(
                entry,
                answers
                    .as_ref()
                    .map(|answers| answer_keys(taxonomy, answers, row))
                    .unwrap_or_default(),
            )
        };
        let predictions: Vec<_> = rows.predicted.iter().enumerate().map(entry).collect();
        let flagged = rows.flags.iter().flatten().count();
        Ok(Output {
            text,
            json: json!({ "predictions": predictions, "flagged": flagged, "test": rows.metrics, "coverage": coverage }),
        })
    }
}

fn tell_coverage(coverage: &Coverage) {
    let [leaf, inner, unanswered] =
        [coverage.leaf, coverage.inner, coverage.unanswered].map(percent);
    let right = coverage
        .right_among_answered
        .map(|share| format!(" {} of the answers were right.", percent(share)));
    let not_wrong = coverage.not_wrong.map(|share| {
        format!(
            " {} of the labelled rows were not answered wrongly.",
            percent(share)
        )
    });
    console::tell(format_args!(
        "Answered {leaf} of the rows at a leaf, {inner} higher up, and {unanswered} not at all.{}{}",
        right.unwrap_or_default(),
        not_wrong.unwrap_or_default()
    ));
    if coverage.falls_short {
        console::tell(
            "note: That is clearly less than was asked for, so these rows are unlike the training rows. Train on some like them.",
        );
    }
}

fn answer_keys(taxonomy: &Taxonomy, Answers { asking, rows, .. }: &Answers, row: usize) -> Value {
    let answer = &rows[row];
    let mut keys = json!({ "confidence": answer.confidence });
    if asking.top.is_some() {
        let entry = |&(leaf, probability): &(usize, f64)| json!({ "leaf": taxonomy.id(leaf), "probability": probability });
        keys["top"] = answer.top.iter().map(entry).collect();
    }
    if asking.least().is_some() {
        keys["answer"] = json!(answer.node.map(|(node, _)| taxonomy.id(node)));
        keys["answer_probability"] = json!(answer.node.map(|(_, probability)| probability));
    }
    keys
}
