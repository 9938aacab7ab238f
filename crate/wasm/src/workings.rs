//! Quantities that training works out and does not keep, for the lessons to show.

use nhsvm::{Margin, weights};
use nhsvm_boundary::{Result, to_js};
use wasm_bindgen::prelude::*;

use crate::graph::Graph;

#[wasm_bindgen]
impl Graph {
    /// `norms` holds each node's ‖U‖.
    #[wasm_bindgen(unchecked_return_type = "AlphaTrace")]
    pub fn algorithm_one(&self, norms: &[f64]) -> Result<JsValue> {
        to_js(&weights::algorithm_one(&self.0, norms)?)
    }

    /// One for each leaf.
    pub fn required_leads(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Margin")] margin: &str,
        alpha: &[f64],
        leaf: usize,
    ) -> Result<Vec<f64>> {
        Ok(margin
            .parse::<Margin>()?
            .required_leads(&self.0, alpha, leaf)?)
    }
}
