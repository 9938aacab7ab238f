//! Taxonomies as the API takes them, and their nodes as it gives them back.

use std::ops::Range;

use nhsvm::{Taxonomy, weights};
use nhsvm_boundary::{Result, from_js, to_js};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct WeightedNode {
    id: String,
    alpha: f64,
}

pub fn from_edges(edges: JsValue) -> Result<Taxonomy> {
    Ok(Taxonomy::from_edges(&from_js::<Vec<(String, String)>>(
        "the taxonomy",
        edges,
    )?)?)
}

/// Every node but a virtual root.
pub fn declared(taxonomy: &Taxonomy) -> Range<usize> {
    usize::from(taxonomy.has_virtual_root())..taxonomy.len()
}

#[wasm_bindgen(unchecked_return_type = "WeightedNode[]")]
pub fn node_weights(
    #[wasm_bindgen(unchecked_param_type = "unknown")] edges: JsValue,
    rule: &str,
    budget: f64,
    merge_duplicates: bool,
) -> Result<JsValue> {
    let taxonomy = from_edges(edges)?;
    let alpha = weights::node_weights(&taxonomy, rule.parse()?, budget, merge_duplicates)?;
    let weighted = |node| WeightedNode {
        id: taxonomy.id(node).into(),
        alpha: alpha[node],
    };
    to_js(&declared(&taxonomy).map(weighted).collect::<Vec<_>>())
}
