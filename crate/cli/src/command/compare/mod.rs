//! `nhsvm compare`

mod findings;

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;
use nhsvm::ModelKind;
use nhsvm_data::evaluation::{Entrant, Plan, RowFilter, Sample};

use crate::console::Output;
use crate::evaluating::Evaluated;
use crate::failure::{Failure, Result};
use crate::flags::FitFlags;
use crate::input::Input;
use crate::{features, files, fitting};
use findings::Findings;

#[derive(Args)]
pub struct Compare {
    #[command(flatten)]
    fit: FitFlags,
    /// Also train each model on a half, a quarter and so on of the rows
    #[arg(long)]
    learning_curve: bool,
    /// Save each node's α, ‖W‖, precision, recall and strongest features as CSV
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    classes: Option<PathBuf>,
    /// Save every row as CSV, with the four predictions, what decided the best model's, and how likely the label is to be wrong
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    rows: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
}

impl Compare {
    pub fn run(mut self) -> Result<Output> {
        let mut estimators = self.fit.estimators(ModelKind::ALL, None, true)?;
        self.input.keep_leaves_for(&estimators[0]);
        let outputs = [&self.classes, &self.rows].into_iter().flatten();
        files::check_outputs(outputs, &Vec::from_iter(self.input.paths()))?;
        let data = self.input.prepare(&estimators[0])?;
        if data.test.is_empty() {
            return Err(Failure::new(
                "there are no test rows to compare the models on; give --test or --test-fraction",
            ));
        }
        let given = estimators.clone();
        let chosen = features::choose(&mut estimators, data);
        let (data, sample) = (&chosen.data, Arc::new(Sample::of(&chosen.data)));
        // Nothing here shows probabilities, but they set the size of label sets.
        if !data.train.is_multi_label() {
            estimators
                .iter_mut()
                .for_each(|estimator| estimator.calibrate = Some(false));
        }
        let fitted = fitting::fit(&estimators, data)?;
        let models: Vec<_> = fitted
            .iter()
            .map(|fitted| fitted.classifier.model())
            .collect();
        let entrant = |(&estimator, fitted): (_, &fitting::Fitted)| {
            let mut entrant = Entrant::new(estimator, fitted.classifier.clone());
            entrant.is_cut_short = !chosen.is_complete;
            entrant
        };
        let entrants = Vec::from_iter(given.iter().zip(&fitted).map(entrant));
        let (mut plan, seconds) = (Plan::default(), fitting::time_budget(&given[0], data));
        (plan.reasons, plan.every_row) = (true, self.rows.is_some());
        let mut evaluated = Evaluated::run(&sample, &entrants, plan, seconds, |evaluation| {
            self.learning_curve.then(|| evaluation.ask_learning_curve());
        })?;
        let verdict = evaluated.comparison.verdict();
        let curve = |model| {
            let (evaluation, place) = evaluated.of(model);
            evaluation.learning_curve(place)
        };
        let curves = (0..models.len())
            .filter(|_| self.learning_curve)
            .map(curve)
            .collect::<nhsvm_data::Result<_>>()?;

        if let Some(path) = &self.classes {
            files::write(path, evaluated.comparison.classes_csv(&models))?;
        }
        if let Some(path) = &self.rows {
            let (comparison, why) = (&evaluated.comparison, |row| {
                evaluated.why(verdict.best, row)
            });
            files::write(
                path,
                comparison.rows_csv(&comparison.rows(&RowFilter::default()), Some(&why)),
            )?;
        }
        let findings = Findings {
            sample: &sample,
            chosen: &chosen,
            fitted: &fitted,
            comparison: evaluated.comparison,
            verdict,
            curves,
        };
        Ok(Output {
            text: findings.text(),
            json: findings.json(),
        })
    }
}
