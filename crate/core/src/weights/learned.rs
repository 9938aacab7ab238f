//! The best α for given weight vectors: SSVM's α step, and the bound that certifies it.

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

fn trace(taxonomy: &Taxonomy, norms: &[f64]) -> AlphaTrace {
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

/// The set of α whose sum over each leaf and its ancestors is within a limit.
///
/// On a DAG both questions about it are answered through prices on the leaves, the multipliers of
/// those sums. The prices are kept between calls, so each call refines the last.
pub(crate) struct Budget {
    limit: f64,
    /// On a DAG, the leaves below each node, by position.
    below: Vec<Vec<u32>>,
    prices: Vec<f64>,
}

/// Rounds of price updates in one α step on a DAG.
const PRICE_ROUNDS: usize = 30;

impl Budget {
    /// A limit of 1 on a tree and `dag_limit` on a DAG.
    pub fn new(taxonomy: &Taxonomy, dag_limit: f64) -> Self {
        if !taxonomy.is_dag() {
            return Self {
                limit: 1.0,
                below: Vec::new(),
                prices: Vec::new(),
            };
        }
        let mut below = vec![Vec::new(); taxonomy.len()];
        for (position, path) in taxonomy.paths().iter().enumerate() {
            path.iter()
                .for_each(|&node| below[node].push(position as u32));
        }
        Self {
            limit: dag_limit,
            below,
            prices: vec![1.0; taxonomy.leaves().len()],
        }
    }

    /// `alpha`, scaled down if any path exceeds the limit.
    pub fn within(&self, taxonomy: &Taxonomy, alpha: &[f64]) -> Vec<f64> {
        let heaviest = super::path_sums(taxonomy, alpha)
            .into_iter()
            .fold(self.limit, f64::max);
        alpha
            .iter()
            .map(|alpha| alpha * self.limit / heaviest)
            .collect()
    }

    /// A feasible α that minimises Σ norm²/α: exactly on a tree, ever more nearly on a DAG.
    pub fn best_for(&mut self, taxonomy: &Taxonomy, norms: &[f64]) -> Vec<f64> {
        if !taxonomy.is_dag() {
            return trace(taxonomy, norms).alpha;
        }
        let mut alpha = vec![0.0; norms.len()];
        let mut used = vec![0.0; self.prices.len()];
        for _ in 0..PRICE_ROUNDS {
            used.fill(0.0);
            for (node, leaves) in self.below.iter().enumerate() {
                alpha[node] = norms[node] / price_of(&self.prices, leaves).sqrt();
                leaves
                    .iter()
                    .for_each(|&leaf| used[leaf as usize] += alpha[node] / self.limit);
            }
            self.prices
                .iter_mut()
                .zip(&used)
                .for_each(|(price, used)| *price *= used * used);
            // A price of 0 could never rise again.
            let floor = 1e-9
                * self
                    .prices
                    .iter()
                    .fold(1e-200, |most, price| price.max(most));
            self.prices
                .iter_mut()
                .for_each(|price| *price = price.max(floor));
        }
        for (alpha, leaves) in alpha.iter_mut().zip(&self.below) {
            *alpha /= leaves
                .iter()
                .map(|&leaf| used[leaf as usize])
                .fold(f64::MIN_POSITIVE, f64::max);
        }
        alpha
    }

    /// At least the greatest Σ α_n gain_n of any feasible α: exact on a tree, and on a DAG
    /// ever tighter as the gains approach those at the optimum.
    pub fn greatest_gain(&self, taxonomy: &Taxonomy, gains: &[f64]) -> f64 {
        if !taxonomy.is_dag() {
            let mut best = gains.to_vec();
            for node in (0..taxonomy.len()).rev() {
                best[node] = best[node].max(
                    taxonomy
                        .children(node)
                        .iter()
                        .map(|&child| best[child])
                        .sum(),
                );
            }
            return best[0];
        }
        // Any prices that cover every node's gain give a bound. Start from the kept ones, shrunk
        // to where they cover no more than needed, and raise them from the leaves up.
        let ratios = self
            .below
            .iter()
            .zip(gains)
            .map(|(leaves, gain)| gain / price_of(&self.prices, leaves));
        let typical = gains
            .iter()
            .zip(ratios)
            .map(|(gain, ratio)| gain * ratio.min(1e100))
            .sum::<f64>()
            / gains.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        let covering = |start: f64| {
            let mut prices: Vec<f64> = self
                .prices
                .iter()
                .map(|price| (price * start).max(1e-300))
                .collect();
            for (leaves, gain) in self.below.iter().zip(gains).rev() {
                let price = price_of(&prices, leaves);
                if price < *gain {
                    leaves.iter().for_each(|&leaf| {
                        prices[leaf as usize] = prices[leaf as usize] / price * gain
                    });
                }
            }
            prices.iter().sum::<f64>()
        };
        self.limit * covering(1.0).min(covering(typical)).min(covering(0.0))
    }
}

fn price_of(prices: &[f64], leaves: &[u32]) -> f64 {
    leaves.iter().map(|&leaf| prices[leaf as usize]).sum()
}
