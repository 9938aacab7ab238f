//! SSVM's α step, with the safeguards that make alternation converge.

use std::sync::Arc;

use super::budget::Budget;
use crate::Taxonomy;

/// The most that a lengthened step adds to the logarithm of a weight.
const MOST_LOG_EXTRAPOLATION: f64 = 0.3;

pub(crate) struct Learner {
    taxonomy: Arc<Taxonomy>,
    budget: Budget,
    /// Feasible weights with no zeros. A weight at 0 never recovers, so a little of these is always mixed in.
    interior: Vec<f64>,
    extrapolations: Vec<Extrapolation>,
}

/// How one node has been moving.
#[derive(Clone, Copy)]
struct Extrapolation {
    /// The logarithm of the last plain step's ratio.
    last: f64,
    factor: f64,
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
        let interior = blend(
            &budget.within(&taxonomy, start),
            &budget.within(&taxonomy, &ones),
            0.05,
        );
        Self {
            extrapolations: vec![
                Extrapolation {
                    last: 0.0,
                    factor: 1.0
                };
                taxonomy.len()
            ],
            taxonomy,
            budget,
            interior,
        }
    }

    pub fn first_alpha(&self) -> Vec<f64> {
        self.interior.clone()
    }

    /// An α learned elsewhere, made feasible here and given room to move.
    pub fn adopt(&self, alpha: &[f64]) -> Vec<f64> {
        blend(
            &self.budget.within(&self.taxonomy, alpha),
            &self.interior,
            1e-3,
        )
    }

    /// The next α, given each node's ‖G‖². The plain step creeps, so a node that keeps moving one
    /// way has its steps lengthened, by a factor of up to `max_extrapolation`. At 1 this is Algorithm 1.
    pub fn step(
        &mut self,
        alpha: &[f64],
        squared_norms: &[f64],
        gap: f64,
        max_extrapolation: f64,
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
        if max_extrapolation > 1.0 {
            for node in (0..alpha.len()).filter(|&node| best[node] > 0.0) {
                let plain = (best[node] / alpha[node]).ln();
                let Extrapolation { last, factor } = &mut self.extrapolations[node];
                *factor = if plain * *last > 0.0 {
                    (*factor * 1.5).min(max_extrapolation)
                } else {
                    (*factor * 0.4).clamp(0.5, 2.0)
                };
                *last = plain;
                norms[node] *= ((*factor - 1.0) * plain)
                    .clamp(-MOST_LOG_EXTRAPOLATION, MOST_LOG_EXTRAPOLATION)
                    .exp();
            }
            best = self.budget.best_for(&self.taxonomy, &norms);
        }
        // The interior point costs the objective about its own share, so it shrinks with the gap.
        blend(&best, &self.interior, (0.05 * gap).clamp(1e-9, 0.01))
    }

    /// What stands for Σ α‖G‖² in the dual: its greatest value within the budget.
    pub fn max_weighted_squares(&self, squared_norms: &[f64]) -> f64 {
        self.budget.max_weighted_sum(&self.taxonomy, squared_norms)
    }

    /// Rough nanoseconds for one step.
    pub fn cost(&self) -> f64 {
        60.0 * self.taxonomy.len() as f64 + 2.0 * self.budget.cost()
    }
}

fn blend(main: &[f64], other: &[f64], share: f64) -> Vec<f64> {
    main.iter()
        .zip(other)
        .map(|(main, other)| (1.0 - share) * main + share * other)
        .collect()
}

#[cfg(test)]
mod tests {
    use minilp::{ComparisonOp, OptimizationDirection, Problem};
    use rand::Rng;

    use super::*;
    use crate::random::seeded;
    use crate::solver::brute_force::random_graph;
    use crate::weights::path_sums;

    /// The greatest Σ α value within the budget, as a linear programme.
    fn greatest(graph: &Taxonomy, limit: f64, values: &[f64]) -> f64 {
        let mut programme = Problem::new(OptimizationDirection::Maximize);
        let alpha: Vec<_> = values
            .iter()
            .map(|&value| programme.add_var(value, (0.0, limit)))
            .collect();
        for &leaf in graph.leaves() {
            let path = graph
                .closure(&[leaf])
                .into_iter()
                .map(|node| (alpha[node], 1.0));
            programme.add_constraint(path, ComparisonOp::Le, limit);
        }
        programme.solve().unwrap().objective()
    }

    #[test]
    fn the_step_and_the_bound_agree_with_a_linear_programme() {
        for seed in 0..100 {
            let (random, is_dag) = (&mut seeded(seed), seed % 2 == 1);
            let (graph, limit) = (
                Arc::new(random_graph(random, is_dag, 6)),
                if is_dag { 1.5 } else { 1.0 },
            );
            let ones = vec![1.0; graph.len()];
            let mut learner = Learner::new(graph.clone(), 1.5, &ones, |_| true);
            // With α = 1 these are each node's ‖U‖² as well as its ‖G‖².
            let squares: Vec<f64> = ones
                .iter()
                .map(|_| random.random_range(0.05..4.0))
                .collect();
            assert!(
                learner.max_weighted_squares(&squares) >= greatest(&graph, limit, &squares) - 1e-9
            );

            // On a DAG each step refines the last one's multipliers.
            let steps =
                (0..if is_dag { 100 } else { 1 }).map(|_| learner.step(&ones, &squares, 0.0, 1.0));
            let alpha = steps.fold(Vec::new(), |_, alpha| alpha);
            assert!(
                path_sums(&graph, &alpha)
                    .iter()
                    .all(|&sum| sum <= limit + 1e-9)
            );
            // Σ ‖U‖²/α is convex, so α is best if no feasible α goes further down its gradient.
            let slopes: Vec<f64> = squares
                .iter()
                .zip(&alpha)
                .map(|(square, alpha)| square / (alpha * alpha))
                .collect();
            let here: f64 = slopes
                .iter()
                .zip(&alpha)
                .map(|(slope, alpha)| slope * alpha)
                .sum();
            for bound in [
                greatest(&graph, limit, &slopes),
                learner.max_weighted_squares(&slopes),
            ] {
                assert!(
                    (bound / here - 1.0).abs() < 1e-4,
                    "{seed}: {bound} for {here}"
                );
            }
        }
    }
}
