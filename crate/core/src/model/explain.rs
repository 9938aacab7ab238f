//! Why a model treats one row as it does.

use ndarray::Array2;
use serde::{Deserialize, Serialize};

use super::Model;
use crate::Row;
use crate::inference::Prediction;
use crate::margin::LeafDistances;

/// One row's scores, and its part in the objective.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Explanation {
    /// Each node's U_n·x.
    pub node_scores: Vec<f64>,
    /// What [`Model::predict`] gives.
    pub prediction: Prediction,
    /// The next best leaf; for label sets, the best set that differs by one leaf.
    pub runner_up: Option<Prediction>,
    /// The true label's score, if the row has one.
    pub true_score: Option<f64>,
    /// The wrong label that is furthest inside its margin, or nearest to it. For label sets
    /// there is none when every margin is met.
    pub violator: Option<Prediction>,
    /// The lead that the true label needs over the violator.
    pub required_margin: f64,
    /// The row's hinge loss. For label sets on a DAG this is over whole labels, which can be less
    /// than the relaxed loss used in training.
    pub loss: f64,
}

impl Model {
    /// Scores `row` and weighs it against `truth`, its leaves, which may be empty.
    pub fn explain(&self, row: Row, truth: &[usize]) -> Explanation {
        let node_scores = self.node_scores(row);
        let prediction = self.decide(&node_scores);
        let is_known = !truth.is_empty()
            && truth
                .iter()
                .all(|&leaf| leaf < self.taxonomy.len() && self.taxonomy.is_leaf(leaf));
        let violation = match truth {
            _ if !is_known => None,
            [leaf] if !self.is_multi_label => self.worst_leaf(&node_scores, *leaf),
            _ => self.worst_set(&node_scores, truth),
        };
        Explanation {
            runner_up: self.runner_up(&node_scores, &prediction),
            true_score: is_known.then(|| self.scored(&node_scores, truth.to_vec()).score),
            required_margin: violation.as_ref().map_or(0.0, |violation| violation.margin),
            loss: violation
                .as_ref()
                .map_or(0.0, |violation| violation.loss.max(0.0)),
            violator: violation.map(|violation| self.scored(&node_scores, violation.leaves)),
            node_scores,
            prediction,
        }
    }

    /// Each of the row's values times its weight at each of `nodes`: nodes × values.
    #[doc(hidden)]
    pub fn terms(&self, row: Row, nodes: &[usize]) -> Array2<f32> {
        let weights = &self.weights;
        let slots: Vec<_> = nodes
            .iter()
            .map(|&node| weights.slots[node].unwrap_or(0))
            .collect();
        let scale =
            |&node: &usize| weights.slots[node].map_or(0.0, |_| weights.scales[node] as f32);
        let scales: Vec<_> = nodes.iter().map(scale).collect();
        let (mut terms, mut entries) = (
            Array2::zeros((nodes.len(), row.values.len())),
            vec![0.0; nodes.len()],
        );
        for ((feature, value), mut terms) in row.entries().zip(terms.columns_mut()) {
            if feature < self.features {
                weights
                    .vectors
                    .entries(feature as u32, &slots, &mut entries);
                for ((term, entry), scale) in terms.iter_mut().zip(&entries).zip(&scales) {
                    *term = value * entry * scale;
                }
            }
        }
        terms
    }

    pub(super) fn scored(&self, node_scores: &[f64], leaves: Vec<usize>) -> Prediction {
        Prediction {
            score: self
                .taxonomy
                .closure(&leaves)
                .iter()
                .map(|&node| node_scores[node])
                .sum(),
            leaves,
            exact: true,
        }
    }

    fn runner_up(&self, node_scores: &[f64], best: &Prediction) -> Option<Prediction> {
        if !self.is_multi_label {
            return self.search().best_leaf(node_scores, &best.leaves);
        }
        let toggled = self.taxonomy.leaves().iter().map(|&leaf| {
            let mut leaves = best.leaves.clone();
            match leaves.binary_search(&leaf) {
                Ok(place) => drop(leaves.remove(place)),
                Err(place) => leaves.insert(place, leaf),
            }
            leaves
        });
        toggled
            .filter(|leaves| !leaves.is_empty())
            .map(|leaves| self.scored(node_scores, leaves))
            .max_by(|a, b| a.score.total_cmp(&b.score))
    }

    fn node_lengths(&self) -> Vec<f64> {
        self.spec
            .margin_for(self.is_multi_label)
            .node_lengths(&self.taxonomy, &self.margin_alpha)
    }

    fn worst_leaf(&self, node_scores: &[f64], truth: usize) -> Option<Violation> {
        let taxonomy = &self.taxonomy;
        let scores = crate::weights::path_sums(taxonomy, node_scores);
        let position = taxonomy.leaf_position(truth);
        let distances = LeafDistances::new(taxonomy, self.node_lengths());
        let leaves = taxonomy
            .leaves()
            .iter()
            .zip(&scores)
            .zip(distances.from(taxonomy, position));
        let violations =
            leaves
                .filter(|((leaf, _), _)| **leaf != truth)
                .map(|((&leaf, score), distance)| {
                    let hinge = self.spec.margin_for(false).hinge(distance);
                    let (margin, factor) = (f64::from(hinge.margin), f64::from(hinge.factor));
                    Violation {
                        leaves: vec![leaf],
                        margin: margin / factor,
                        loss: factor * (score - scores[position]) + margin,
                    }
                });
        violations.max_by(|a, b| a.loss.total_cmp(&b.loss))
    }

    fn worst_set(&self, node_scores: &[f64], truth: &[usize]) -> Option<Violation> {
        let true_nodes = self.taxonomy.closure(truth);
        let mut margins = self.node_lengths();
        true_nodes
            .iter()
            .for_each(|&node| margins[node] = -margins[node]);
        let augmented: Vec<f64> = node_scores
            .iter()
            .zip(&margins)
            .map(|(score, margins)| score + margins)
            .collect();
        let leaves = self.best_label(&augmented).leaves;
        let nodes = self.taxonomy.closure(&leaves);
        let lead = |values: &[f64]| {
            nodes.iter().map(|&node| values[node]).sum::<f64>()
                - true_nodes.iter().map(|&node| values[node]).sum::<f64>()
        };
        (nodes != true_nodes).then(|| Violation {
            margin: lead(&margins),
            loss: lead(&augmented),
            leaves,
        })
    }
}

struct Violation {
    leaves: Vec<usize>,
    margin: f64,
    loss: f64,
}
