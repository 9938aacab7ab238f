//! The best α on a tree for given weight vectors.

use serde::{Deserialize, Serialize};

use super::tree::{Share, spend};
use crate::{Error, Result, Taxonomy};

/// Every quantity of the paper's Algorithm 1, by node.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AlphaTrace {
    /// Upward: N, the least penalty of the node's subtree on a budget of 1.
    pub cost: Vec<f64>,
    /// Upward: E, the part that the node takes of what reaches it.
    pub share: Vec<f64>,
    /// Downward: the budget that the node leaves to its children.
    pub left: Vec<f64>,
    /// Downward: the node's weight.
    pub alpha: Vec<f64>,
}

/// The α that minimises Σ ‖U_n‖²/α_n on a tree with a budget of 1, given each node's ‖U_n‖.
pub fn algorithm_one(taxonomy: &Taxonomy, norms: &[f64]) -> Result<AlphaTrace> {
    if taxonomy.is_dag() {
        return Err(Error::Mismatch(
            "Algorithm 1 needs a tree, and this taxonomy is a DAG".into(),
        ));
    }
    if norms.len() != taxonomy.len() || !norms.iter().all(|norm| norm.is_finite() && *norm >= 0.0) {
        return Err(Error::Mismatch(format!(
            "Algorithm 1 needs {} finite norms, none negative",
            taxonomy.len()
        )));
    }
    Ok(trace(taxonomy, norms))
}

pub(super) fn trace(taxonomy: &Taxonomy, norms: &[f64]) -> AlphaTrace {
    let mut cost = vec![0.0; taxonomy.len()];
    let mut shares = vec![Share::ALL; taxonomy.len()];
    for node in (0..taxonomy.len()).rev() {
        let below = taxonomy
            .children(node)
            .iter()
            .map(|&child| cost[child])
            .sum::<f64>()
            .abs()
            .sqrt();
        cost[node] = (norms[node] + below).powi(2);
        if !taxonomy.is_leaf(node) {
            shares[node] = Share::in_ratio(norms[node], below);
        }
    }
    let (alpha, left) = spend(taxonomy, &vec![false; taxonomy.len()], &shares);
    AlphaTrace {
        cost,
        share: shares.iter().map(|share| share.taken).collect(),
        left,
        alpha,
    }
}
