//! `nhsvm compare`

mod findings;

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;
use nhsvm::ModelKind;
use nhsvm_data::evaluation::{
    Assessed, Assessor, Basis, Comparison, LearningCurve, RowFilter, Sample,
};

use crate::console::Output;
use crate::failure::{Failure, Result};
use crate::flags::FitFlags;
use crate::input::Input;
use crate::{assessing, features, files, fitting};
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
        let chosen = features::choose(&mut estimators, data)?;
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
        let seconds = fitting::time_budget(&estimators[0], data);

        let cross_validates = self.rows.is_some() || sample.basis() == Basis::CrossValidation;
        let assessors = assessing::run(
            "cross-validation",
            models.len(),
            seconds.filter(|_| cross_validates),
            |model| {
                Ok(Assessor::new(
                    &sample,
                    models[model],
                    &estimators[model],
                    None,
                ))
            },
            |assessor, work| {
                if cross_validates {
                    assessor.step(work)
                } else {
                    Ok(true)
                }
            },
        )?;
        let assessed = |(model, assessor): (&ModelKind, &Assessor)| Assessed {
            name: model.title().into(),
            outcomes: assessor.outcomes().clone(),
        };
        let comparison = Comparison::new(
            &sample,
            ModelKind::ALL
                .iter()
                .zip(&assessors)
                .map(assessed)
                .collect(),
        )?;
        let verdict = comparison.verdict(true);
        if let Some(path) = &self.classes {
            files::write(path, comparison.classes_csv(&models))?;
        }
        if let Some(path) = &self.rows {
            let rows = comparison.rows(&RowFilter::default());
            files::write(
                path,
                comparison.rows_csv(&rows, Some(&assessors[verdict.best])),
            )?;
        }
        let curves = assessing::run(
            "learning curve",
            if self.learning_curve { models.len() } else { 0 },
            seconds,
            |model| LearningCurve::new(&sample, models[model], &estimators[model], None),
            LearningCurve::step,
        )?;
        let findings = Findings {
            sample: &sample,
            chosen: &chosen,
            fitted: &fitted,
            comparison,
            verdict,
            curves,
        };
        Ok(Output {
            text: findings.text(),
            json: findings.json(),
        })
    }
}
