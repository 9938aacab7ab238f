//! SSVM's α step, with the safeguards that make alternation converge.

use std::sync::Arc;

use super::budget::Budget;
use crate::Taxonomy;

/// The most that a lengthened step adds to the logarithm of a weight.
const LONGEST_PUSH: f64 = 0.3;

pub(crate) struct Learner {
    taxonomy: Arc<Taxonomy>,
    budget: Budget,
    /// Feasible weights with no zeros. A weight at 0 never recovers, so a little of these is always mixed in.
    reserve: Vec<f64>,
    strides: Vec<Stride>,
}

/// How one node has been moving.
#[derive(Clone, Copy)]
struct Stride {
    /// The logarithm of the last plain step's ratio.
    last: f64,
    gain: f64,
}

impl Learner {
    /// Learns from `start`, over the nodes that `may_weigh`. `dag_limit` is the budget on a DAG.
    pub fn new(
        taxonomy: Arc<Taxonomy>,
        dag_limit: f64,
        start: &[f64],
        may_weigh: impl Fn(usize) -> bool,
    ) -> Self {
        let budget = Budget::new(&taxonomy, dag_limit);
        let ones: Vec<f64> = (0..taxonomy.len())
            .map(|node| f64::from(may_weigh(node)))
            .collect();
        let reserve = blend(
            &budget.within(&taxonomy, start),
            &budget.within(&taxonomy, &ones),
            0.05,
        );
        Self {
            strides: vec![
                Stride {
                    last: 0.0,
                    gain: 1.0
                };
                taxonomy.len()
            ],
            taxonomy,
            budget,
            reserve,
        }
    }

    pub fn first_alpha(&self) -> Vec<f64> {
        self.reserve.clone()
    }

    /// An α learned elsewhere, made feasible here and given room to move.
    pub fn adopt(&self, alpha: &[f64]) -> Vec<f64> {
        blend(
            &self.budget.within(&self.taxonomy, alpha),
            &self.reserve,
            1e-3,
        )
    }

    /// The next α, given each node's ‖G‖². The plain step creeps, so a node that keeps moving one
    /// way has its steps lengthened, by a factor of up to `boldness`. At 1 this is Algorithm 1.
    pub fn step(
        &mut self,
        alpha: &[f64],
        squared_norms: &[f64],
        gap: f64,
        boldness: f64,
    ) -> Vec<f64> {
        let mut norms: Vec<f64> = alpha
            .iter()
            .zip(squared_norms)
            .map(|(alpha, norm)| alpha * norm.sqrt())
            .collect();
        if norms.iter().all(|&norm| norm == 0.0) {
            return alpha.to_vec();
        }
        let mut best = self.budget.best_for(&self.taxonomy, &norms);
        if boldness > 1.0 {
            for node in (0..alpha.len()).filter(|&node| best[node] > 0.0) {
                let plain = (best[node] / alpha[node]).ln();
                let Stride { last, gain } = &mut self.strides[node];
                *gain = if plain * *last > 0.0 {
                    (*gain * 1.5).min(boldness)
                } else {
                    (*gain * 0.4).clamp(0.5, 2.0)
                };
                *last = plain;
                norms[node] *= ((*gain - 1.0) * plain)
                    .clamp(-LONGEST_PUSH, LONGEST_PUSH)
                    .exp();
            }
            best = self.budget.best_for(&self.taxonomy, &norms);
        }
        // The reserve costs the objective about its own share, so it shrinks with the gap.
        blend(&best, &self.reserve, (0.05 * gap).clamp(1e-9, 0.01))
    }

    /// What stands for Σ α‖G‖² in the dual: its greatest value within the budget.
    pub fn dual_energy(&self, squared_norms: &[f64]) -> f64 {
        self.budget.greatest_gain(&self.taxonomy, squared_norms)
    }

    /// Rough nanoseconds for one step.
    pub fn cost(&self) -> f64 {
        self.taxonomy.len() as f64 * if self.taxonomy.is_dag() { 600.0 } else { 60.0 }
    }
}

fn blend(main: &[f64], other: &[f64], share: f64) -> Vec<f64> {
    main.iter()
        .zip(other)
        .map(|(main, other)| (1.0 - share) * main + share * other)
        .collect()
}
