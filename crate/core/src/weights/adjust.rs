//! Moving one node's α by hand while every path keeps its sum.

use crate::Taxonomy;

/// `alpha` with `node` moved as near to `value` as the path sums allow. The nodes below give up
/// or take the difference; a leaf trades with its parent.
pub fn with_node_weight(taxonomy: &Taxonomy, alpha: &[f64], node: usize, value: f64) -> Vec<f64> {
    let above_all = taxonomy.above_all();
    let mut alpha = alpha.to_vec();
    if alpha.len() != taxonomy.len() || node >= alpha.len() || above_all[node] || !value.is_finite()
    {
        return alpha;
    }
    let change = value.max(0.0) - alpha[node];
    if !taxonomy.is_leaf(node) {
        shift(taxonomy, &mut alpha, node, change);
    } else if let Some(&parent) = taxonomy
        .parents(node)
        .iter()
        .rfind(|&&parent| !above_all[parent])
    {
        shift(taxonomy, &mut alpha, parent, -change);
    }
    alpha
}

/// Adds `change` to an inner node and takes it from every path below.
fn shift(taxonomy: &Taxonomy, alpha: &mut [f64], node: usize, change: f64) {
    // On a DAG an inner node also serves leaves that are not below `node`, so only leaves may give.
    let gives = |other: usize| taxonomy.is_leaf(other) || !taxonomy.is_dag();
    let mut spare = vec![0.0; taxonomy.len()];
    let least_below = |spare: &[f64], parent: usize| {
        taxonomy
            .children(parent)
            .iter()
            .map(|&child| spare[child])
            .reduce(f64::min)
            .unwrap_or(0.0)
    };
    for other in (node + 1..taxonomy.len()).rev() {
        spare[other] = least_below(&spare, other) + if gives(other) { alpha[other] } else { 0.0 };
    }
    let change = change.min(least_below(&spare, node)).max(-alpha[node]);
    alpha[node] += change;
    let mut owed_below = vec![None; taxonomy.len()];
    owed_below[node] = Some(change);
    for other in node + 1..taxonomy.len() {
        let Some(owed) = taxonomy
            .parents(other)
            .iter()
            .find_map(|&parent| owed_below[parent])
        else {
            continue;
        };
        let part = if taxonomy.is_leaf(other) {
            1.0
        } else if gives(other) && spare[other] > 0.0 {
            alpha[other] / spare[other]
        } else {
            0.0
        };
        alpha[other] = (alpha[other] - part * owed).max(0.0);
        owed_below[other] = Some((1.0 - part) * owed);
    }
}
