//! `nhsvm compare`

use clap::Args;
use nhsvm::selection::{Curve, TuneSettings, Tuner};
use nhsvm::{Certificate, Dataset, Model, ModelKind, ModelSpec, Status};
use serde_json::json;

use crate::console::{self, Output, percent};
use crate::failure::{Failure, Result};
use crate::fitting::{self, DEFAULT_LAMBDA, FitFlags, merged};
use crate::input::Input;
use crate::watch::{SLICE, Watch};

/// Of a time budget, this share goes to choosing; the rest is kept for the final fits.
const SHARE_FOR_CHOOSING: f64 = 0.75;
/// After an interrupt, the best settings so far are fitted for this long at most.
const SECONDS_AFTER_INTERRUPT: f64 = 5.0;

#[derive(Args)]
pub struct Compare {
    #[command(flatten)]
    fit: FitFlags,
    #[command(flatten)]
    input: Input,
}

struct Outcome {
    model: Model,
    status: Status,
    certificate: Certificate,
    held_out_accuracy: Option<f64>,
    curves: Vec<Curve>,
    is_complete: bool,
}

impl Compare {
    pub fn run(self) -> Result<Output> {
        let specs = self.fit.specs(ModelKind::ALL, DEFAULT_LAMBDA)?;
        self.fit.settings(None)?;
        let data = self.input.prepare(self.fit.seed)?;
        if data.test.is_empty() {
            return Err(Failure::new(
                "there are no test rows to compare the models on; give --test or --test-fraction",
            ));
        }
        let watch = Watch::start(specs.len());
        let outcomes = watch.side_by_side(&specs, |part, spec| {
            self.tune(&data.train, spec, &watch, part)
        });
        drop(watch);

        let accuracy = if data.train.is_multi_label() {
            "overlap"
        } else {
            "accuracy"
        };
        let mut rows = vec![
            [
                "model",
                "α",
                "margin",
                "λ",
                "held out",
                &format!("test {accuracy}"),
                "macro F1",
                "hier. F1",
                "distance",
                "gap",
            ]
            .map(String::from),
        ];
        let mut models = Vec::new();
        for outcome in outcomes {
            let Outcome {
                model,
                status,
                certificate,
                held_out_accuracy,
                curves,
                is_complete,
            } = outcome?;
            let spec = model.spec();
            if !is_complete {
                console::tell(format_args!(
                    "note: Tuning {} was cut short, so it has the best settings of those tried.",
                    spec.model
                ));
            }
            let metrics = fitting::test(&model, &data.test).1.unwrap_or_default();
            rows.push([
                spec.model.to_string(),
                spec.rule().to_string(),
                spec.margin_for(model.is_multi_label()).to_string(),
                format!("{:.1e}", spec.lambda),
                held_out_accuracy.map_or("none".into(), percent),
                percent(metrics.accuracy),
                percent(metrics.macro_f1),
                percent(metrics.hierarchical_f1),
                format!("{:.3}", metrics.mean_tree_distance),
                format!("{:.1e}", certificate.gap),
            ]);
            let results = json!({
                "held_out_accuracy": held_out_accuracy,
                "tuning_complete": is_complete,
                "objective": certificate.primal,
                "gap": certificate.gap,
                "status": status,
                "test": metrics,
                "curves": curves,
            });
            models.push(merged(fitting::describe(&model), results));
        }
        Ok(Output {
            text: console::table(rows),
            json: json!({ "train_rows": data.train.len(), "models": models }),
        })
    }

    fn tune(
        &self,
        data: &Dataset,
        spec: &ModelSpec,
        watch: &Watch,
        part: usize,
    ) -> Result<Outcome> {
        let mut settings = TuneSettings::default();
        (settings.seed, settings.tolerance) = (self.fit.seed, self.fit.tol);
        let mut tuner = Tuner::new(data, spec, settings)?;
        while !tuner.step(SLICE)
            && !watch.is_over(
                self.fit
                    .max_seconds
                    .map(|seconds| SHARE_FOR_CHOOSING * seconds),
            )
        {
            watch.show(
                part,
                format!("{} {:.0}%", spec.model, 100.0 * tuner.progress()),
            );
        }
        let curves = tuner.curves();
        if let Some(tuned) = tuner.outcome() {
            watch.show(part, format!("{} done", spec.model));
            let held_out_accuracy = Some(tuned.held_out_accuracy);
            return Ok(Outcome {
                model: tuned.model,
                status: tuned.status,
                certificate: tuned.certificate,
                held_out_accuracy,
                curves,
                is_complete: true,
            });
        }
        drop(tuner);
        let points = curves
            .iter()
            .flat_map(|curve| curve.points.iter().map(move |point| (curve, point)));
        let best = points
            .rev()
            .max_by(|a, b| a.1.accuracy.total_cmp(&b.1.accuracy));
        let mut spec = *spec;
        if let Some((curve, point)) = best {
            (spec.alpha, spec.margin, spec.lambda) =
                (Some(curve.alpha), Some(curve.margin), point.lambda);
        }
        let grace = watch
            .is_interrupted()
            .then(|| watch.seconds() + SECONDS_AFTER_INTERRUPT);
        let is_over = || {
            grace.map_or_else(
                || watch.is_over(self.fit.max_seconds),
                |end| watch.seconds() >= end,
            )
        };
        let solver = fitting::fit(
            data,
            &spec,
            self.fit.settings(None)?,
            (watch, part),
            is_over,
        )?;
        let held_out_accuracy = best.map(|(_, point)| point.accuracy);
        Ok(Outcome {
            model: solver.model(),
            status: solver.status(),
            certificate: solver.certificate(),
            held_out_accuracy,
            curves,
            is_complete: false,
        })
    }
}
