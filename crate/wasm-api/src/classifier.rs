//! A trained model with its preprocessing.

use nhsvm_boundary::{Result, to_js};
use nhsvm_data::{ModelFile, Source};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::taxonomy::declared;

#[derive(Serialize, Tsify)]
struct FittedNode {
    id: String,
    alpha: f64,
    weight_norm: f64,
}

#[wasm_bindgen]
pub struct Classifier(pub(crate) ModelFile);

#[wasm_bindgen]
impl Classifier {
    /// From the text of a model file.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str) -> Result<Self> {
        Ok(Self(ModelFile::read(Source {
            name: "the model",
            bytes: text.as_bytes(),
        })?))
    }

    pub fn save(&self) -> String {
        self.0.to_json()
    }

    pub fn columns(&self) -> Vec<String> {
        self.0
            .preprocessor()
            .input_names()
            .map(String::from)
            .collect()
    }

    #[wasm_bindgen(unchecked_return_type = "FittedNode[]")]
    pub fn nodes(&self) -> Result<JsValue> {
        let model = self.0.model();
        let (taxonomy, norms) = (model.taxonomy(), model.weight_norms());
        let fitted = |node| FittedNode {
            id: taxonomy.id(node).into(),
            alpha: model.alpha()[node],
            weight_norm: norms[node],
        };
        to_js(&declared(taxonomy).map(fitted).collect::<Vec<_>>())
    }

    /// The ids of the leaves predicted for one row.
    pub fn predict(&self, cells: Vec<String>) -> Result<Vec<String>> {
        let model = self.0.model();
        let leaves = model
            .predict(self.0.preprocessor().typed_row(&cells)?.row(0))
            .leaves;
        Ok(leaves
            .into_iter()
            .map(|leaf| model.taxonomy().id(leaf).into())
            .collect())
    }
}
