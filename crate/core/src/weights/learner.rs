//! SSVM's α step, with the safeguards that make alternation converge.

use std::sync::Arc;

use super::budget::Budget;
use crate::Taxonomy;

pub(crate) struct Learner {
    taxonomy: Arc<Taxonomy>,
    budget: Budget,
    /// Feasible weights with no zeros. A weight at 0 never recovers, so a little of these is always mixed in.
    reserve: Vec<f64>,
    previous: Option<Vec<f64>>,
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
            taxonomy,
            budget,
            reserve,
            previous: None,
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
            0.02,
        )
    }

    /// The next α, given each node's ‖G‖². Alternation alone creeps, so `momentum` carries on that
    /// power of the last step's ratio.
    pub fn step(
        &mut self,
        alpha: &[f64],
        squared_norms: &[f64],
        gap: f64,
        momentum: f64,
    ) -> Vec<f64> {
        let previous = self
            .previous
            .replace(alpha.to_vec())
            .unwrap_or_else(|| alpha.to_vec());
        let pushed = |node: usize| match alpha[node] {
            weight if weight > 0.0 => {
                weight
                    * squared_norms[node].sqrt()
                    * (weight / previous[node]).clamp(0.25, 4.0).powf(momentum)
            }
            _ => 0.0,
        };
        let norms: Vec<f64> = (0..alpha.len()).map(pushed).collect();
        if norms.iter().all(|&norm| norm == 0.0) {
            return alpha.to_vec();
        }
        // The reserve costs the objective about its own share, so it shrinks with the gap.
        let share = (gap * knob!("BLEND", 0.01)).clamp(1e-9, 0.01);
        blend(
            &self.budget.best_for(&self.taxonomy, &norms),
            &self.reserve,
            share,
        )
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
