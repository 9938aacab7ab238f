//! The rules on a tree, in linear time: each node takes a share of what its ancestors left.

use crate::Taxonomy;

/// How a node divides what reaches it. Both parts are kept, since either may be too small
/// to recover from the other.
#[derive(Clone, Copy)]
pub(super) struct Share {
    pub taken: f64,
    pub passed: f64,
}

impl Share {
    pub const ALL: Self = Self {
        taken: 1.0,
        passed: 0.0,
    };

    pub fn in_ratio(taken: f64, passed: f64) -> Self {
        let whole = taken + passed;
        if whole > 0.0 {
            Self {
                taken: taken / whole,
                passed: passed / whole,
            }
        } else {
            Self {
                taken: 0.0,
                passed: 1.0,
            }
        }
    }
}

/// Hands a budget of 1 down the tree. Gives each node's α, and what it leaves to its children.
pub(super) fn spend(
    taxonomy: &Taxonomy,
    skipped: &[bool],
    shares: &[Share],
) -> (Vec<f64>, Vec<f64>) {
    let mut alpha = vec![0.0; taxonomy.len()];
    let mut left = vec![1.0; taxonomy.len()];
    for node in (0..taxonomy.len()).filter(|&node| !skipped[node]) {
        let available = taxonomy
            .parents(node)
            .first()
            .map_or(1.0, |&parent| left[parent]);
        alpha[node] = available * shares[node].taken;
        left[node] = available * shares[node].passed;
    }
    (alpha, left)
}

/// Equal parts along each node's longest way down.
pub(super) fn even_shares(taxonomy: &Taxonomy) -> Vec<Share> {
    let mut nodes_beneath = vec![0.0; taxonomy.len()];
    for node in (0..taxonomy.len()).rev() {
        nodes_beneath[node] = taxonomy
            .children(node)
            .iter()
            .map(|&child| nodes_beneath[child] + 1.0)
            .fold(0.0, f64::max);
    }
    nodes_beneath
        .into_iter()
        .map(|beneath| Share::in_ratio(1.0, beneath))
        .collect()
}

/// The shares that minimise the sum of α to `power`.
pub(super) fn power_shares(taxonomy: &Taxonomy, power: f64) -> Vec<Share> {
    // Logarithms, because the exponent 1/(power − 1) overflows as the power nears 1.
    let log_sigmoid = |x: f64| x.min(0.0) - (-x.abs()).exp().ln_1p();
    let mut log_cost = vec![0.0_f64; taxonomy.len()];
    let mut shares = vec![Share::ALL; taxonomy.len()];
    for node in (0..taxonomy.len())
        .rev()
        .filter(|&node| !taxonomy.is_leaf(node))
    {
        let children = || taxonomy.children(node).iter().map(|&child| log_cost[child]);
        let largest = children().fold(f64::MIN, f64::max);
        let log_sum = largest
            + children()
                .map(|cost| (cost - largest).exp())
                .sum::<f64>()
                .ln();
        let log_odds = log_sum / (power - 1.0);
        shares[node] = Share {
            taken: log_sigmoid(log_odds).exp(),
            passed: log_sigmoid(-log_odds).exp(),
        };
        log_cost[node] = (power - 1.0) * log_sigmoid(log_odds);
    }
    shares
}
