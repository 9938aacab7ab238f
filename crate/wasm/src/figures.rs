//! The layouts that the page draws as SVG.

use nhsvm::{Node, Taxonomy};
use nhsvm_boundary::{Result, from_js, to_js};
use nhsvm_figure::layout::{Budget, Links, Weights};
use wasm_bindgen::prelude::*;

use crate::graph::Graph;

#[wasm_bindgen]
impl Graph {
    /// The taxonomy that a snapshot describes, with its numbering. `edges` holds each parent and
    /// then its child.
    pub fn restore(
        #[wasm_bindgen(unchecked_param_type = "[id: string, name: string][]")] nodes: JsValue,
        #[wasm_bindgen(unchecked_param_type = "ArrayLike<number>")] edges: &[usize],
    ) -> Result<Self> {
        let nodes: Vec<(String, String)> = from_js("the list of nodes", nodes)?;
        let nodes = nodes.into_iter().map(|(id, name)| Node { id, name });
        let edges = edges.as_chunks().0.iter();
        let edges: Vec<_> = edges.map(|&[parent, child]| (parent, child)).collect();
        Ok(Self(Taxonomy::new(nodes.collect(), &edges)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Links")]
    pub fn skeleton(&self) -> Result<JsValue> {
        to_js(&Links::skeleton(&self.0))
    }

    #[wasm_bindgen(unchecked_return_type = "Budget")]
    pub fn budget(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Focus")] focus: JsValue,
        width: f64,
        height: f64,
        #[wasm_bindgen(unchecked_param_type = "ArrayLike<number>")] alpha: &[f64],
        #[wasm_bindgen(unchecked_param_type = "ArrayLike<number>")] norms: &[f64],
        deepest: Option<f64>,
    ) -> Result<JsValue> {
        let (focus, weights) = (from_js("the focus", focus)?, Weights { alpha, norms });
        to_js(&Budget::new(
            &self.0,
            &focus,
            [width, height],
            weights,
            deepest,
        ))
    }
}
