//! `nhsvm compare`

use clap::Args;
use nhsvm::selection::{Curve, TuneSettings, Tuned, Tuner};
use nhsvm::{Dataset, ModelKind, ModelSpec};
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
    tuned: Tuned,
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
                tuned,
                curves,
                is_complete,
            } = outcome?;
            let Tuned {
                spec,
                model,
                status,
                certificate,
                held_out_accuracy,
                ..
            } = tuned;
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
                percent(held_out_accuracy),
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
        let work_until = |tuner: &mut Tuner, is_over: &dyn Fn() -> bool| {
            while !tuner.step(SLICE) && !is_over() {
                let percent = 100.0 * tuner.progress();
                watch.show(part, format!("{} {percent:.0}%", spec.model));
            }
        };
        let budget = self.fit.time_budget(data);
        work_until(&mut tuner, &|| {
            watch.is_over(budget.map(|seconds| SHARE_FOR_CHOOSING * seconds))
        });
        let is_complete = !tuner.stop_choosing();
        let grace = watch
            .is_interrupted()
            .then(|| watch.seconds() + SECONDS_AFTER_INTERRUPT);
        work_until(&mut tuner, &|| {
            grace.map_or_else(|| watch.is_over(budget), |end| watch.seconds() >= end)
        });
        watch.show(part, format!("{} done", spec.model));
        Ok(Outcome {
            curves: tuner.curves(),
            tuned: tuner.finish(),
            is_complete,
        })
    }
}
