//! A saved model, applied to rows.

use nhsvm::ModelSpec;
use nhsvm::metrics::Metrics;
use nhsvm_data::{Asking, Classifier, Column, Limits, Note, ReadOptions, Records};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::LoadedFile;
use crate::import::Problem;
use crate::predicted::{Named, Predicted, vouches_for_answers};
use nhsvm_boundary::{Result, from_js, refusal, to_js};
use nhsvm_data::ErrorKind;

#[derive(Serialize, Tsify)]
struct ModelSummary {
    spec: ModelSpec,
    multi_label: bool,
    leaves: usize,
    inputs: Vec<String>,
    is_calibrated: bool,
    vouches_for_answers: bool,
}

/// What the model says of a typed row; no leaves if it knows nothing in it.
#[derive(Serialize, Tsify)]
struct TypedAnswer {
    leaves: Vec<Named>,
    confidence: Option<f64>,
}

#[derive(Serialize, Tsify)]
struct Applied {
    rows: usize,
    flagged: usize,
    /// Those of the file's own columns.
    headings: Vec<String>,
    /// For each of the model's inputs, the column that it was read from.
    sources: Vec<String>,
    metrics: Option<Metrics>,
    notes: Vec<Note>,
}

#[wasm_bindgen]
pub struct SavedModel {
    classifier: Classifier,
    /// The last file's rows.
    predicted: Option<Predicted>,
}

#[wasm_bindgen]
impl SavedModel {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "LoadedFile")] file: JsValue) -> Result<Self> {
        let file: LoadedFile = from_js("the file", file)?;
        let classifier = Classifier::load(file.source())
            .map_err(|error| refusal(error.kind(), format!("cannot open {error}")))?;
        Ok(Self {
            classifier,
            predicted: None,
        })
    }

    #[wasm_bindgen(unchecked_return_type = "ModelSummary")]
    pub fn summary(&self) -> Result<JsValue> {
        let (model, inputs) = (
            self.classifier.model(),
            self.classifier.preprocessor().input_names(),
        );
        to_js(&ModelSummary {
            spec: *model.spec(),
            multi_label: model.is_multi_label(),
            leaves: model.taxonomy().leaves().len(),
            inputs: inputs.map(String::from).collect(),
            is_calibrated: self.classifier.is_calibrated(),
            vouches_for_answers: vouches_for_answers(&self.classifier),
        })
    }

    #[wasm_bindgen(unchecked_return_type = "TypedAnswer")]
    pub fn predict_typed(&self, values: Vec<String>) -> Result<JsValue> {
        let columns = values
            .into_iter()
            .map(|value| Column::text("", vec![value]));
        let (classifier, row) = (&self.classifier, Records::in_order(columns.collect()));
        let (predicted, taxonomy) = (classifier.predict(&row)?, classifier.model().taxonomy());
        let known = predicted
            .iter()
            .zip(classifier.knows(&row)?)
            .filter(|(_, is_known)| *is_known);
        let short_names = taxonomy.short_names();
        let answers = classifier.answer(&row, &Asking::default()).ok();
        to_js(&TypedAnswer {
            leaves: known
                .flat_map(|(row, _)| &row.leaves)
                .map(|&leaf| Named::new(taxonomy, &short_names, leaf))
                .collect(),
            confidence: answers.and_then(|answers| Some(answers.rows.first()?.confidence)),
        })
    }

    /// Predicts a file, whose rows the methods below are then about.
    #[wasm_bindgen(unchecked_return_type = "Applied | Problem")]
    pub fn predict_file(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "LoadedFile")] file: JsValue,
        #[wasm_bindgen(unchecked_param_type = "ReadOptions")] options: JsValue,
    ) -> Result<JsValue> {
        let (file, mut options): (LoadedFile, ReadOptions) =
            (from_js("the file", file)?, from_js("the options", options)?);
        (options.keep, self.predicted) = (vec!["all".into()], None);
        let rows = match self
            .classifier
            .predict_file(file.source(), &options, &Limits::PAGE)
        {
            Ok(rows) => rows,
            Err(error) => return to_js(&Problem::from(error)),
        };
        let applied = to_js(&Applied {
            rows: rows.predicted.len(),
            flagged: rows.flags.iter().flatten().count(),
            headings: rows.kept.iter().map(|(name, _)| name.clone()).collect(),
            sources: rows.sources.clone(),
            metrics: rows.metrics.clone(),
            notes: rows.notes.clone(),
        });
        self.predicted = Some(Predicted::new(&self.classifier, rows)?);
        applied
    }

    /// Answers the rows at this least accuracy, or each with a leaf.
    #[wasm_bindgen(unchecked_return_type = "Coverage | undefined")]
    pub fn answer(&mut self, min_accuracy: Option<f64>) -> Result<JsValue> {
        to_js(&self.predicted()?.answer(min_accuracy)?)
    }

    /// Marks the rows that the reader has labelled.
    pub fn correct(
        &mut self,
        #[wasm_bindgen(
            unchecked_param_type = "{ cells?: string[] | undefined; leaves: string[] }[]"
        )]
        corrections: JsValue,
    ) -> Result<()> {
        self.predicted()?
            .correct(from_js("a correction", corrections)?);
        Ok(())
    }

    /// The rows from 0, the least sure first.
    pub fn order(&mut self) -> Result<Vec<usize>> {
        Ok(self.predicted()?.order())
    }

    #[wasm_bindgen(unchecked_return_type = "PredictedRow[]")]
    pub fn rows(&mut self, rows: &[usize]) -> Result<JsValue> {
        let predicted = self.predicted()?;
        to_js(&Vec::from_iter(
            rows.iter()
                .filter_map(|&row| predicted.row(row, rows.len() == 1)),
        ))
    }

    /// What a scene must hold to train on the row.
    #[wasm_bindgen(unchecked_return_type = "NewRow")]
    pub fn new_row(&mut self, row: usize) -> Result<JsValue> {
        to_js(
            &self
                .predicted()?
                .new_row(row)
                .ok_or_else(|| refusal(ErrorKind::Setting, "there is no such row"))?,
        )
    }

    /// The file with the model's columns added.
    pub fn csv(&mut self) -> Result<String> {
        Ok(self.predicted()?.csv())
    }

    fn predicted(&mut self) -> Result<&mut Predicted> {
        self.predicted
            .as_mut()
            .ok_or_else(|| refusal(ErrorKind::Setting, "no file has been predicted"))
    }
}
