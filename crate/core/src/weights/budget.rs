//! The α that SSVM may choose from: the best of them for given weights, and the bound that certifies it.

use super::algorithm_one::trace;
use crate::Taxonomy;

/// The set of α whose sum over each leaf and its ancestors is within a limit.
///
/// On a DAG both questions about it are answered through the Lagrange multipliers of those sums,
/// one for each leaf. They are kept between calls, so each call refines the last.
pub(super) struct Budget {
    limit: f64,
    /// On a DAG, the leaves below each node, by position.
    below: Vec<Vec<u32>>,
    multipliers: Vec<f64>,
}

/// Rounds of multiplier updates in one α step on a DAG.
const MULTIPLIER_ROUNDS: usize = 30;

impl Budget {
    /// A limit of 1 on a tree and `dag_limit` on a DAG.
    pub fn new(taxonomy: &Taxonomy, dag_limit: f64) -> Self {
        if !taxonomy.is_dag() {
            return Self {
                limit: 1.0,
                below: Vec::new(),
                multipliers: Vec::new(),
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
            multipliers: vec![1.0; taxonomy.leaves().len()],
        }
    }

    /// Rough nanoseconds for the rounds of [`Self::best_for`].
    pub fn cost(&self) -> f64 {
        (2 * MULTIPLIER_ROUNDS * self.below.iter().map(Vec::len).sum::<usize>()) as f64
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
        let mut used = vec![0.0; self.multipliers.len()];
        for _ in 0..MULTIPLIER_ROUNDS {
            used.fill(0.0);
            for (node, leaves) in self.below.iter().enumerate() {
                alpha[node] = norms[node] / sum_below(&self.multipliers, leaves).sqrt();
                leaves
                    .iter()
                    .for_each(|&leaf| used[leaf as usize] += alpha[node] / self.limit);
            }
            self.multipliers
                .iter_mut()
                .zip(&used)
                .for_each(|(multiplier, used)| *multiplier *= used * used);
            // A multiplier of 0 could never rise again.
            let floor = 1e-9
                * self
                    .multipliers
                    .iter()
                    .fold(1e-200, |most, multiplier| multiplier.max(most));
            self.multipliers
                .iter_mut()
                .for_each(|multiplier| *multiplier = multiplier.max(floor));
        }
        for (alpha, leaves) in alpha.iter_mut().zip(&self.below) {
            *alpha /= leaves
                .iter()
                .map(|&leaf| used[leaf as usize])
                .fold(f64::MIN_POSITIVE, f64::max);
        }
        alpha
    }

    /// At least the greatest Σ α_n value_n of any feasible α: exact on a tree, and on a DAG
    /// ever tighter as the values approach those at the optimum.
    pub fn max_weighted_sum(&self, taxonomy: &Taxonomy, values: &[f64]) -> f64 {
        if !taxonomy.is_dag() {
            let mut best = values.to_vec();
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
        // Any multipliers that cover every node's value give a bound. Start from the kept ones, shrunk
        // to where they cover no more than needed, and raise them from the leaves up.
        let ratios = self
            .below
            .iter()
            .zip(values)
            .map(|(leaves, value)| value / sum_below(&self.multipliers, leaves));
        let typical = values
            .iter()
            .zip(ratios)
            .map(|(value, ratio)| value * ratio.min(1e100))
            .sum::<f64>()
            / values.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        let covering = |start: f64| {
            let mut multipliers: Vec<f64> = self
                .multipliers
                .iter()
                .map(|multiplier| (multiplier * start).max(1e-300))
                .collect();
            for (leaves, value) in self.below.iter().zip(values).rev() {
                let multiplier = sum_below(&multipliers, leaves);
                if multiplier < *value {
                    leaves.iter().for_each(|&leaf| {
                        multipliers[leaf as usize] = multipliers[leaf as usize] / multiplier * value
                    });
                }
            }
            multipliers.iter().sum::<f64>()
        };
        self.limit * covering(1.0).min(covering(typical)).min(covering(0.0))
    }
}

fn sum_below(multipliers: &[f64], leaves: &[u32]) -> f64 {
    leaves.iter().map(|&leaf| multipliers[leaf as usize]).sum()
}
