//! A taxonomy on its own, for the mathematics that needs no data. Values by node follow the
//! numbering in `describe`.

use nhsvm::{Taxonomy, inference, norms};
use nhsvm_boundary::{Result, from_js, to_js};
use nhsvm_figure::Palette;
use nhsvm_scene::TaxonomySnapshot;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Graph(pub(crate) Taxonomy);

#[wasm_bindgen]
impl Graph {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(
            unchecked_param_type = "readonly (readonly [parent: string, child: string])[]"
        )]
        edges: JsValue,
    ) -> Result<Self> {
        let edges: Vec<(String, String)> = from_js("the list of edges", edges)?;
        Ok(Self(Taxonomy::from_edges(&edges)?))
    }

    #[wasm_bindgen(unchecked_return_type = "TaxonomySnapshot")]
    pub fn describe(&self) -> Result<JsValue> {
        to_js(&TaxonomySnapshot::new(&self.0, Palette::new(&self.0)))
    }

    #[wasm_bindgen(unchecked_return_type = "Prediction")]
    pub fn best_label_set(&self, reward: &[f64]) -> Result<JsValue> {
        to_js(&inference::best_label_set(&self.0, reward)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Relaxed")]
    pub fn relaxed_label_set(&self, reward: &[f64]) -> Result<JsValue> {
        to_js(&inference::relaxed_label_set(&self.0, reward)?)
    }

    /// `rows` has one row for each leaf.
    #[wasm_bindgen(unchecked_return_type = "Norms")]
    pub fn matrix_norms(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number[][]")] rows: JsValue,
    ) -> Result<JsValue> {
        to_js(&norms::matrix_norms(
            &self.0,
            &from_js::<Vec<_>>("the matrix", rows)?,
        )?)
    }
}
