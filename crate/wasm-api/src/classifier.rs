//! A trained model with its preprocessing.

use nhsvm::metrics::Metrics;
use nhsvm::selection::Curve;
use nhsvm::{AlphaRule, Margin, ModelKind, Prediction, Status};
use nhsvm_boundary::{Result, from_js, refusal, to_js};
use nhsvm_data::{Answers, Asking, Coverage, FeatureTrial, Features, Limits, ReadOptions, Source};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::columns::Columns;
use crate::options::with_choices;
use nhsvm_data::ErrorKind;

#[derive(Serialize, Tsify)]
struct ModelFacts {
    settings: ModelSettings,
    columns: Vec<String>,
    leaves: Vec<String>,
    nodes: Vec<FittedNode>,
    calibrated: bool,
}

#[derive(Serialize, Tsify)]
struct ModelSettings {
    model: ModelKind,
    alpha: AlphaRule,
    margin: Margin,
    lambda: f64,
}

#[derive(Serialize, Tsify)]
struct FittedNode {
    id: String,
    alpha: f64,
    weight_norm: f64,
}

#[derive(Serialize, Tsify)]
struct FitOutcome {
    status: Status,
    objective: f64,
    gap: f64,
    feature_settings: Features,
    tuning: Option<TuningOutcome>,
    test: Option<Metrics>,
}

#[derive(Serialize, Tsify)]
struct TuningOutcome {
    held_out_accuracy: f64,
    complete: bool,
    at_edge: bool,
    curves: Vec<Curve>,
    feature_trials: Vec<FeatureTrial>,
}

#[derive(Serialize, Tsify)]
struct FileOutcome {
    predictions: Vec<Vec<String>>,
    flags: Vec<Option<String>>,
    kept: Vec<KeptColumn>,
    test: Option<Metrics>,
    notes: Vec<String>,
    answers: Option<Vec<RowAnswer>>,
    coverage: Option<Coverage>,
}

#[derive(Serialize, Tsify)]
struct RowAnswer {
    leaves: Vec<String>,
    confidence: f64,
    top: Vec<LikelyLeaf>,
    answer: Option<String>,
    answer_probability: Option<f64>,
}

#[derive(Serialize, Tsify)]
struct LikelyLeaf {
    leaf: String,
    probability: f64,
}

#[derive(Serialize, Tsify)]
struct KeptColumn {
    name: String,
    cells: Vec<String>,
}

#[wasm_bindgen]
pub struct Classifier {
    pub(crate) classifier: nhsvm_data::Classifier,
    pub(crate) test: Option<Metrics>,
}

#[wasm_bindgen]
impl Classifier {
    /// From a model file.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<Self> {
        let classifier = nhsvm_data::Classifier::load(Source {
            name: "the model",
            bytes,
        })?;
        Ok(Self {
            classifier,
            test: None,
        })
    }

    pub fn save(&self, is_exact: bool) -> String {
        if is_exact {
            self.classifier.save_exact()
        } else {
            self.classifier.save()
        }
    }

    #[wasm_bindgen(unchecked_return_type = "ModelFacts")]
    pub fn facts(&self) -> Result<JsValue> {
        let model = self.classifier.model();
        let (taxonomy, spec, norms) = (model.taxonomy(), model.spec(), model.weight_norms());
        let fitted = |node| FittedNode {
            id: taxonomy.id(node).into(),
            alpha: model.alpha()[node],
            weight_norm: norms[node],
        };
        to_js(&ModelFacts {
            settings: ModelSettings {
                model: spec.model,
                alpha: spec.rule(),
                margin: spec.margin_for(model.is_multi_label()),
                lambda: spec.lambda,
            },
            columns: self
                .classifier
                .preprocessor()
                .input_names()
                .map(String::from)
                .collect(),
            leaves: taxonomy
                .leaves()
                .iter()
                .map(|&leaf| taxonomy.id(leaf).into())
                .collect(),
            nodes: taxonomy.declared_nodes().map(fitted).collect(),
            calibrated: self.classifier.is_calibrated(),
        })
    }

    #[wasm_bindgen(unchecked_return_type = "FitOutcome")]
    pub fn outcome(&self) -> Result<JsValue> {
        let training = (self.classifier.training())
            .ok_or_else(|| refusal(ErrorKind::Setting, "it was not trained here"))?;
        to_js(&FitOutcome {
            status: training.status,
            objective: training.certificate.primal,
            gap: training.certificate.gap,
            feature_settings: training.features,
            tuning: training.tuning.as_ref().map(|tuning| TuningOutcome {
                held_out_accuracy: tuning.held_out_accuracy,
                complete: tuning.is_complete,
                at_edge: tuning.is_at_edge,
                curves: tuning.curves.clone(),
                feature_trials: tuning.feature_trials.clone(),
            }),
            test: self.test.clone(),
        })
    }

    #[wasm_bindgen(unchecked_return_type = "string[][]")]
    pub fn predict(&self, rows: Columns) -> Result<JsValue> {
        to_js(&self.ids(&self.classifier.predict(&rows.into_records())?))
    }

    #[wasm_bindgen(unchecked_return_type = "boolean[]")]
    pub fn knows(&self, rows: Columns) -> Result<JsValue> {
        to_js(&self.classifier.knows(&rows.into_records())?)
    }

    #[wasm_bindgen(unchecked_return_type = "FileOutcome")]
    pub fn predict_file(
        &self,
        bytes: &[u8],
        #[wasm_bindgen(unchecked_param_type = "object")] options: JsValue,
    ) -> Result<JsValue> {
        let asking: Asking = from_js("an option", options.clone())?;
        let options: ReadOptions = from_js("an option", options)?;
        let source = Source {
            name: "the rows",
            bytes,
        };
        let rows = (self
            .classifier
            .predict_file(source, &options, &Limits::NATIVE))
        .map_err(with_choices)?;
        let is_asked = self.classifier.is_calibrated() || asking != Asking::default();
        let answers = is_asked
            .then(|| self.classifier.answer_file(&rows, &asking))
            .transpose()?;
        to_js(&FileOutcome {
            coverage: answers.as_ref().and_then(|answers| answers.coverage),
            answers: answers.map(|answers| self.named(&rows.predicted, &answers)),
            predictions: self.ids(&rows.predicted),
            flags: rows.flags,
            kept: rows
                .kept
                .into_iter()
                .map(|(name, cells)| KeptColumn { name, cells })
                .collect(),
            test: rows.metrics,
            notes: rows.notes.into_iter().map(|note| note.text).collect(),
        })
    }

    #[wasm_bindgen(unchecked_return_type = "RowAnswer[]")]
    pub fn answer(
        &self,
        rows: Columns,
        #[wasm_bindgen(unchecked_param_type = "object")] options: JsValue,
    ) -> Result<JsValue> {
        let rows = rows.into_records();
        let answers = self
            .classifier
            .answer(&rows, &from_js("an option", options)?)?;
        to_js(&self.named(&self.classifier.predict(&rows)?, &answers))
    }

    /// Of the declared nodes, row after row.
    pub fn probabilities(&self, rows: Columns) -> Result<Vec<f64>> {
        let first = self.classifier.model().taxonomy().declared_nodes().start;
        let all = self.classifier.probabilities(&rows.into_records())?;
        Ok(all
            .rows()
            .into_iter()
            .flat_map(|row| row.into_iter().skip(first))
            .copied()
            .collect())
    }

    /// Row after row.
    pub fn scores(&self, rows: Columns) -> Result<Vec<f64>> {
        Ok(self
            .classifier
            .scores(&rows.into_records())?
            .into_iter()
            .collect())
    }

    pub fn features(&self) -> Vec<String> {
        let preprocessor = self.classifier.preprocessor();
        let constant = preprocessor.has_constant().then(|| "(constant)".into());
        preprocessor.feature_names().chain(constant).collect()
    }

    pub fn weights(&self, id: &str) -> Result<Vec<f32>> {
        let model = self.classifier.model();
        let node = (model.taxonomy().find(id)).ok_or_else(|| {
            refusal(
                ErrorKind::Setting,
                format!("the taxonomy has no node \"{id}\""),
            )
        })?;
        Ok(model.node_weights(node).to_vec())
    }

    fn named(&self, predicted: &[Prediction], answers: &Answers) -> Vec<RowAnswer> {
        let id = |node| String::from(self.classifier.model().taxonomy().id(node));
        let named = |(leaves, row): (Vec<String>, &nhsvm_data::Answer)| RowAnswer {
            leaves: if row.is_known { leaves } else { Vec::new() },
            confidence: row.confidence,
            top: row
                .top
                .iter()
                .map(|&(leaf, probability)| LikelyLeaf {
                    leaf: id(leaf),
                    probability,
                })
                .collect(),
            answer: row.node.map(|(node, _)| id(node)),
            answer_probability: row.node.map(|(_, probability)| probability),
        };
        self.ids(predicted)
            .into_iter()
            .zip(&answers.rows)
            .map(named)
            .collect()
    }

    fn ids(&self, predicted: &[Prediction]) -> Vec<Vec<String>> {
        let ids = |prediction| {
            self.classifier
                .ids(prediction)
                .into_iter()
                .map(String::from)
                .collect()
        };
        predicted.iter().map(ids).collect()
    }
}
