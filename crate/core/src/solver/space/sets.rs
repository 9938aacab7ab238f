//! Label sets: too many to list, so the most violating one is searched for.

use std::sync::Arc;

use super::super::marginals::Polytope;
use super::{Candidate, Indicator, for_each_difference};
use crate::Problem;
use crate::inference::Search;
use crate::margin::Hinge;

/// Rounds of the unfolded search before a linear programme, and where none can follow.
const QUICK_ROUNDS: usize = 3;
const THOROUGH_ROUNDS: usize = 12;
/// Up to this many nodes, a linear programme for each row costs a certificate little.
const SMALL_DAG: usize = 40;

pub(crate) struct Sets {
    pub polytope: Polytope,
    /// Whether a marginal's bound gives way to the exact loss.
    pub is_small_dag: bool,
    search: Search,
    is_dag: bool,
}

/// A violating label, its loss, and a loss that no label exceeds.
pub(crate) struct Violator {
    pub candidate: Candidate,
    pub loss: f64,
    pub bound: f64,
}

impl Sets {
    pub fn new(problem: &Problem, has_weight: impl Fn(usize) -> bool) -> Self {
        let taxonomy = problem.data.taxonomy();
        let polytope = Polytope::new(taxonomy, problem.node_lengths(), has_weight);
        Self {
            is_small_dag: taxonomy.len() <= SMALL_DAG && !polytope.is_tree(),
            polytope,
            search: Search::new(taxonomy),
            is_dag: taxonomy.is_dag(),
        }
    }

    pub fn whole(nodes: &[usize]) -> Candidate {
        Candidate::Set(Arc::new(
            nodes.iter().map(|&node| (node as u32, 1.0)).collect(),
        ))
    }

    pub fn hinge(&self, truth: &[(u32, f32)], candidate: &[(u32, f32)]) -> Hinge {
        let mut margin = 0.0;
        for_each_difference(candidate, truth, |node, difference| {
            margin += self.polytope.lengths[node as usize] * f64::from(difference.abs())
        });
        Hinge {
            margin: margin as f32,
            factor: 1.0,
        }
    }

    /// Searches under the nodes' `scores`, with no help from earlier searches.
    pub fn most_violating(
        &self,
        truth: &[(u32, f32)],
        scores: impl Iterator<Item = f64>,
    ) -> Violator {
        let mut augmented: Vec<f64> = scores
            .zip(&self.polytope.lengths)
            .map(|(score, length)| score + length)
            .collect();
        let mut true_augmented = 0.0;
        for &(node, _) in truth {
            augmented[node as usize] -= 2.0 * self.polytope.lengths[node as usize];
            true_augmented += augmented[node as usize];
        }
        let rounds = match self.is_dag {
            false => 1,
            true if self.search.can_relax() => QUICK_ROUNDS,
            true => THOROUGH_ROUNDS,
        };
        let found = self.search.unfolded(&augmented, rounds);
        if self.is_dag
            && !found.is_optimal()
            && self.search.can_relax()
            && let Some(relaxed) = self.search.relaxed(&augmented)
        {
            let indicator: Indicator = (0..)
                .zip(relaxed.membership)
                .filter(|member| member.1 > 0.0)
                .map(|(node, part)| (node, part as f32))
                .collect();
            let loss = relaxed.value - true_augmented;
            return Violator {
                candidate: Candidate::Set(Arc::new(indicator)),
                loss,
                bound: loss.max(0.0),
            };
        }
        Violator {
            candidate: Self::whole(&found.nodes),
            loss: found.value - true_augmented,
            bound: (found.bound - true_augmented).max(0.0),
        }
    }

    /// Rough nanoseconds to find one row's loss.
    pub fn cost(&self, has_marginal: bool) -> f64 {
        if has_marginal && !self.is_small_dag {
            return 2.0 * self.polytope.cost();
        }
        200.0 + if self.is_dag { 400.0 } else { 15.0 } * self.polytope.lengths.len() as f64
    }
}
