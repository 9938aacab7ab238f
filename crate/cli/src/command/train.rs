//! `nhsvm train`

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;
use nhsvm::ModelKind;
use nhsvm_data::evaluation::{Entrant, Estimate, Exposure, Plan, Sample};
use nhsvm_data::write::{self, NodeWeights};
use nhsvm_data::{Estimator, count};
use serde_json::json;

use crate::console::{self, Output, percent};
use crate::describing::{self, merged};
use crate::evaluating::{
    Evaluated, classes_json, classes_text, interval, verdict_json, verdict_text,
};
use crate::failure::{Failure, Result};
use crate::fitting::{self, Fitted};
use crate::flags::{FitFlags, SolverFlags};
use crate::input::Input;
use crate::{features, files, watch};

#[derive(Args)]
pub struct Train {
    /// flat, hsvm, nhsvm or ssvm
    #[arg(long, default_value_t = Estimator::default().model)]
    model: ModelKind,
    /// Start from the features that usually help, change them, λ, the rule and the margin where held-out training rows clearly favour it, and calibrate. Without --test, the saved model is then trained on all rows
    #[arg(long)]
    tune: bool,
    /// Fit probabilities on held-out training rows, for predict's --top and --min-accuracy [default with --tune, and for label sets]
    #[arg(long)]
    calibrate: bool,
    /// Fit none. A label set is then the one with the highest score, as in the paper, and not sized on held-out rows
    #[arg(long, conflicts_with = "calibrate")]
    no_calibrate: bool,
    #[command(flatten)]
    solver: SolverFlags,
    #[command(flatten)]
    fit: FitFlags,
    /// Save the model, with its preprocessing
    #[arg(long, value_name = "MODEL", help_heading = "Output")]
    out: Option<PathBuf>,
    /// Round no weights in the saved model. A large sparse one is then several times larger
    #[arg(long, requires = "out", help_heading = "Output")]
    exact: bool,
    /// Save each node's α and ‖W‖ as CSV
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    nodes: Option<PathBuf>,
    /// Save each node's precision, recall and strongest features as CSV
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    classes: Option<PathBuf>,
    /// Save the predictions for the test rows as CSV
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    predictions: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
}

impl Train {
    pub fn run(mut self) -> Result<Output> {
        let mut estimators = self
            .fit
            .estimators(&[self.model], Some(&self.solver), self.tune)?;
        estimators[0].calibrate = (self.calibrate || self.no_calibrate).then_some(self.calibrate);
        self.input.keep_leaves_for(&estimators[0]);
        let outputs = [&self.out, &self.nodes, &self.classes, &self.predictions];
        files::check_outputs(
            outputs.into_iter().flatten(),
            &Vec::from_iter(self.input.paths()),
        )?;
        let data = self.input.prepare(&estimators[0])?;
        if self.classes.is_some() && data.test.is_empty() {
            return Err(Failure::new(
                "--classes needs test rows; give --test or --test-fraction",
            ));
        }

        let given = estimators[0];
        let chosen = features::choose(&mut estimators, data);
        let (data, sample) = (&chosen.data, Arc::new(Sample::of(&chosen.data)));
        let mut fitted = fitting::fit(&estimators, data)?.remove(0);
        fitted.seconds += chosen.seconds;
        let model = fitted.classifier.model();
        let (taxonomy, alpha, norms) = (model.taxonomy(), model.alpha(), model.weight_norms());
        fitting::tell_indistinguishable(taxonomy, alpha);

        // Saving comes first, since testing can be slow and an interrupt then ends the process.
        let mut saved = None;
        if let Some(path) = &self.out {
            let refitted = fitting::refit(&estimators[0], &fitted, data, &sample)?;
            let classifier = &refitted.as_ref().unwrap_or(&fitted).classifier;
            files::write(
                path,
                if self.exact {
                    classifier.save_exact()
                } else {
                    classifier.save()
                },
            )?;
            saved = refitted.map(|refitted| refitted.training);
        }
        if let Some(path) = &self.nodes {
            files::write(
                path,
                write::nodes(
                    taxonomy,
                    &[NodeWeights {
                        model: "",
                        alpha,
                        weight_norms: &norms,
                    }],
                ),
            )?;
        }
        let (predicted, _) = watch::ending_on_interrupt(|| fitting::test(model, &data.test));
        if let Some(path) = &self.predictions {
            let labels: Vec<_> = data.test.labels().iter().cloned().map(Some).collect();
            files::write(
                path,
                write::predictions(
                    taxonomy,
                    data.test_numbers.iter().copied(),
                    &predicted,
                    &labels,
                ),
            )?;
        }

        let entry = |node: usize| json!({ "id": taxonomy.id(node), "alpha": alpha[node], "weight_norm": norms[node] });
        let results = json!({
            "train_seconds": fitted.seconds,
            "train_rows": data.train.len(),
            "saved": saved.as_ref().map(|saved| json!({ "rows": saved.rows, "gap": saved.certificate.gap, "status": saved.status })),
            "test": null,
            "nodes": taxonomy.declared_nodes().map(entry).collect::<Vec<_>>(),
        });
        let json = merged(
            merged(describing::describe(&fitted), chosen.json()),
            results,
        );
        let saved = saved.map(|saved| {
            let (rows, gap) = (count(saved.rows, "row"), saved.certificate.gap);
            [
                "saved".into(),
                format!("these settings trained again on all {rows}, with a gap of {gap:.1e}"),
            ]
        });
        let summary = chosen
            .rows()
            .into_iter()
            .chain(summary(&fitted))
            .chain(saved);
        let exposure = self
            .out
            .as_ref()
            .map(|_| sample.exposure())
            .unwrap_or_default();
        if data.test.is_empty() {
            tell_exposure(&exposure, None);
            return Ok(Output {
                text: console::table(summary),
                json,
            });
        }

        let mut entrant = Entrant::new(given, fitted.classifier.clone());
        (entrant.tested, entrant.is_cut_short) = (Some(predicted), !chosen.is_complete);
        let seconds = fitting::time_budget(&given, data);
        let mut evaluated = Evaluated::run(
            &sample,
            &[entrant],
            Plan::default(),
            seconds,
            |evaluation| {
                exposure
                    .rare_words
                    .as_ref()
                    .inspect(|_| evaluation.ask_cost_of_rare_words());
            },
        )?;
        tell_exposure(&exposure, evaluated.of(0).0.cost_of_rare_words(0));
        let comparison = &evaluated.comparison;
        if let Some(path) = &self.classes {
            files::write(path, comparison.classes_csv(&[model]))?;
        }
        let (metrics, scores) = (comparison.metrics(0), comparison.node_scores(0));
        let verdict = comparison.verdict();
        let accuracy = verdict.accuracies[0];
        let mut measured = describing::metric_rows(&metrics, model.is_multi_label());
        measured.insert(1, ["95% interval".into(), interval(accuracy)]);
        measured.insert(
            2,
            [
                "baseline".into(),
                format!(
                    "{} by always answering {}",
                    percent(verdict.baseline.mean),
                    verdict.baseline_answer
                ),
            ],
        );
        let assessed = json!({
            "test": metrics,
            "accuracy_interval": [accuracy.low, accuracy.high],

            "classes": classes_json(taxonomy, &scores),
        });
        let table = console::table(summary.chain(measured));
        Ok(Output {
            text: format!(
                "{table}\n{}\n{}",
                verdict_text(&verdict),
                classes_text(taxonomy, &scores)
            ),
            json: merged(merged(json, assessed), verdict_json(&verdict)),
        })
    }
}

fn tell_exposure(exposure: &Exposure, cost: Option<Estimate>) {
    if let Some(rare_words) = &exposure.rare_words {
        let cost = cost
            .map(|cost| format!(" {}", Exposure::worded_cost(cost)))
            .unwrap_or_default();
        console::tell(format_args!(
            "note: {rare_words}{cost} (see --min-word-rows {})",
            exposure.min_word_rows
        ));
    }
    if let Some(landmarks) = &exposure.landmarks {
        console::tell(format_args!("note: {landmarks} (see --kernel linear)"));
    }
}

/// The fit as `[name, value]` rows.
fn summary(fitted: &Fitted) -> impl Iterator<Item = [String; 2]> {
    let Fitted {
        classifier,
        training,
        seconds,
        ..
    } = fitted;
    let (model, certificate) = (classifier.model(), training.certificate);
    let (spec, status) = (model.spec(), training.status);
    let margin = spec.margin_for(model.is_multi_label());
    let sizes = [
        count(training.rows, "row"),
        count(model.features(), "feature"),
        count(model.taxonomy().leaves().len(), "leaf"),
    ];
    let tuned = training.tuning.as_ref().map(|tuning| {
        let tried = tuning.curves.iter().map(|curve| curve.points.len()).sum();

        ("tuned", format!("among {}", count(tried, "setting")))
    });
    let calibrated = model.calibration().map(|calibration| {
        let sets = calibration
            .set_threshold()
            .map(|least| format!("; a leaf is predicted above a probability of {least:.2}"));
        (
            "calibrated",
            format!(
                "on {}{}",
                count(calibration.rows(), "held-out row"),
                sets.unwrap_or_default()
            ),
        )
    });
    let rows = [
        Some((
            "model",
            format!(
                "{}, α {}, margin {margin}, λ {}",
                spec.model,
                spec.rule(),
                spec.lambda
            ),
        )),
        tuned,
        Some(("trained on", sizes.join(", "))),
        Some((
            "status",
            format!(
                "{status} after {:.0} passes and {seconds:.2} s",
                certificate.passes
            ),
        )),
        Some((
            "objective",
            format!(
                "{:.6}, with a gap of {:.1e}",
                certificate.primal, certificate.gap
            ),
        )),
        calibrated,
    ];
    rows.into_iter()
        .flatten()
        .map(|(name, value)| [name.into(), value])
}
