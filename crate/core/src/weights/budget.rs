//! The α that SSVM may choose from: the best of them for given weights, and the bound that certifies it.

use super::algorithm_one::trace;
use crate::Taxonomy;

/// The set of α whose sum over each leaf and its ancestors is within a limit.
///
/// On a DAG both questions about it are answered through prices on the leaves, the multipliers of
/// those sums. The prices are kept between calls, so each call refines the last.
pub(super) struct Budget {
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
