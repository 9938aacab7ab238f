//! What a column hands over to be taken away.

use std::sync::Arc;

use nhsvm_data::{Fit, ModelFile, Preprocessor, Start, write};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::ColumnFit;
use crate::{Error, Result};

#[derive(Clone, Copy, Debug, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Export {
    /// The model that the page shows.
    Model,
    /// That of [`ColumnFit::refit`], if it has made one.
    RefittedModel,
    /// The rows as they were read, with the labels that they have now.
    CorrectedRows,
    /// For the test rows, or for the training rows if there are none.
    Predictions,
    /// The taxonomy and the rows as the models see them.
    Rows,
}

#[derive(Debug, Serialize, Tsify)]
pub struct ExportedFile {
    pub name: String,
    pub text: String,
    /// Why it is not quite what was asked for.
    pub note: Option<String>,
}

/// How to repeat a column's fit on the command line.
#[derive(Debug, Serialize, Tsify)]
pub struct Command {
    pub command: String,
    /// Whether it reads the files of [`Export::Rows`], and not those that were imported.
    pub needs_rows: bool,
    /// False if α was set by hand, which no flag can say.
    pub is_exact: bool,
}

impl ColumnFit {
    pub fn files(&self, what: Export) -> Result<Vec<ExportedFile>> {
        let data = &self.data;
        let (sample, model) = (&data.sample, self.calibrated_model());
        let model = || model.ok_or_else(|| Error::refused("this column has no model yet"));
        let refitted = self
            .refit
            .as_ref()
            .and_then(|fit| fit.as_ref().filter(|fit| fit.is_done())?.classifier());
        let measured = self.model();
        let objection = refitted
            .as_ref()
            .zip(measured.as_ref())
            .filter(|_| matches!(what, Export::RefittedModel));
        let note = objection
            .and_then(|(refitted, measured)| sample.objection_to_refit(measured, refitted));
        let name = |end: &str| format!("{}-{end}", self.settings.estimator().model);
        let files = match (what, refitted.filter(|_| note.is_none())) {
            (Export::Rows, _) => write::data_files(&sample.train.for_training(), &sample.test),
            (Export::CorrectedRows, _) => [
                ("corrected-rows.csv", false),
                ("corrected-test-rows.csv", true),
            ]
            .into_iter()
            .filter_map(|(name, is_test)| Some((name.into(), sample.labelled_csv(is_test)?)))
            .collect(),
            (Export::RefittedModel, Some(refitted)) => vec![(name("model.json"), refitted.save())],
            (Export::Model | Export::RefittedModel, _) => {
                let file = ModelFile::new(Preprocessor::clone(&sample.preprocessor), model()?);
                vec![(name("model.json"), file.to_json())]
            }
            (Export::Predictions, _) => {
                let set = usize::from(!data.test.dataset.is_empty());
                let (rows, in_file) = ([&data.train, &data.test][set], &data.base.row_numbers[set]);
                let number = |(index, &key): (usize, &i32)| {
                    usize::try_from(key)
                        .ok()
                        .and_then(|key| in_file.get(key).copied())
                        .unwrap_or(index + 1)
                };
                let predicted = model()?.predict_all([&sample.train, &sample.test][set].features());
                let labels: Vec<_> = rows.dataset.labels().iter().cloned().map(Some).collect();
                let text = write::predictions(
                    data.taxonomy(),
                    rows.keys.iter().enumerate().map(number),
                    &predicted,
                    &labels,
                );
                vec![(name("predictions.csv"), text)]
            }
        };
        Ok(files
            .into_iter()
            .map(|(name, text)| ExportedFile {
                name,
                text,
                note: note.clone(),
            })
            .collect())
    }

    /// Does about `work` of training the finished model again with the held-out test rows too, and
    /// gives the progress from 0 to 1. It takes over the model's calibration.
    pub fn refit(&mut self, work: u64) -> Result<f64> {
        if self.refit.is_none() {
            let model = self.finished_model()?;
            let mut estimator = self.settings.estimator().repeating(&model);
            let calibration = self
                .calibrated_model()
                .and_then(|model| model.calibration().cloned());
            // The held-out rows may be just what it lacked to be calibrated.
            let calibrates = calibration.is_none() && !model.is_multi_label();
            estimator.calibrate = Some(calibrates);
            let fit = self.data.unsplit()?.map(|all| {
                estimator.start_from(Start {
                    train: &all.sample.train,
                    preprocessor: Arc::clone(&all.sample.preprocessor),
                    alpha: Some(self.alpha.clone()),
                    warm_start: None,
                })
            });
            self.refit = Some(fit.transpose()?.map(|fit| {
                if calibrates {
                    fit
                } else {
                    fit.calibrated_like(calibration)
                }
            }));
        }
        let running = self
            .refit
            .iter_mut()
            .flatten()
            .filter_map(|fit| (!fit.step(work)).then_some(fit))
            .next();
        Ok(running.map_or(1.0, |fit| fit.progress().share.min(0.99)))
    }

    pub fn command(&self) -> Command {
        let (data, estimator) = (&self.data, self.settings.estimator());
        let spec = estimator.spec();
        let train = &data.train.dataset;
        // Edits and a flattening onto the plane both make new rows.
        let needs_rows = data.base.arguments.is_empty()
            || !std::ptr::eq(train.features(), data.base.train.features())
            || !std::ptr::eq(data.test.dataset.features(), data.base.test.features())
            // The command would keep the leaves that were pruned here.
            || (estimator.features.class_names && !data.base.arguments.iter().any(|word| word == "--keep-empty-leaves"));
        let reading = if needs_rows {
            write::data_arguments(&data.sample.train.for_training(), &data.sample.test)
        } else {
            data.base.arguments.clone()
        };
        let reading: Vec<_> = reading.iter().map(|word| write::shell_word(word)).collect();
        let flags = [
            Some(format!(
                "nhsvm train {} --model {} --lambda {}",
                reading.join(" "),
                spec.model,
                spec.lambda
            )),
            spec.alpha.map(|rule| format!("--alpha {rule}")),
            spec.margin.map(|margin| format!("--margin {margin}")),
            data.taxonomy()
                .is_dag()
                .then(|| format!("--budget {}", spec.budget)),
            spec.merge_duplicates.then(|| "--merge-duplicates".into()),
            estimator
                .max_passes
                .map(|passes| format!("--solver {} --max-passes {passes}", estimator.solver)),
            Some(format!(
                "--tol {} --seed {}",
                estimator.tolerance, estimator.seed
            )),
        ];
        let features = estimator
            .features
            .flags()
            .into_iter()
            .filter(|_| !needs_rows);
        let sizing = train.is_multi_label().then(|| {
            if estimator.calibrate == Some(true)
                && self.fits.first().and_then(Fit::calibration_folds).is_some()
            {
                "--calibrate"
            } else {
                "--no-calibrate"
            }
            .into()
        });
        let command = flags
            .into_iter()
            .flatten()
            .chain(features)
            .chain(sizing)
            .collect::<Vec<_>>()
            .join(" ");
        Command {
            command,
            needs_rows,
            is_exact: self.settings.weights.is_empty(),
        }
    }
}
