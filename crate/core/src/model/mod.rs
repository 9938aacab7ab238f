//! A trained model: its weights, and what it predicts.

mod arrays;
mod calibrated;
mod explain;
mod packed;
mod stored;

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use crate::confidence::{Calibration, LeafPaths};
use crate::inference::{Prediction, Search};
use crate::vectors::Vectors;
use crate::{Matrix, ModelSpec, Problem, Row, Taxonomy};
pub use explain::Explanation;

/// A weight vector for each node of a taxonomy. Clones share their contents.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(into = "stored::Stored", try_from = "stored::Stored")]
pub struct Model {
    taxonomy: Arc<Taxonomy>,
    spec: ModelSpec,
    is_multi_label: bool,
    features: usize,
    alpha: Vec<f64>,
    /// The α that the margin is measured with, which SSVM does not learn.
    margin_alpha: Arc<[f64]>,
    weights: Weights,
    calibration: Option<Arc<Calibration>>,
    search: Arc<OnceLock<Search>>,
    paths: Arc<OnceLock<LeafPaths>>,
}

/// Node n's U is `scales[n]` times the vector in `slots[n]`, or zero if it has none.
#[derive(Clone, Debug)]
pub(crate) struct Weights {
    pub vectors: Arc<Vectors>,
    pub squared_norms: Vec<f64>,
    pub slots: Vec<Option<u32>>,
    pub scales: Vec<f64>,
}

impl Weights {
    fn zero(nodes: usize) -> Self {
        Self {
            vectors: Arc::new(Vectors::none()),
            squared_norms: vec![0.0],
            slots: vec![None; nodes],
            scales: vec![0.0; nodes],
        }
    }

    /// Each node's scale times its slot's value.
    fn by_node(&self, by_slot: impl Fn(usize) -> f64) -> Vec<f64> {
        self.of_nodes(by_slot).collect()
    }

    fn of_nodes(&self, by_slot: impl Fn(usize) -> f64) -> impl Iterator<Item = f64> {
        self.slots
            .iter()
            .zip(&self.scales)
            .map(move |(slot, scale)| slot.map_or(0.0, |slot| scale * by_slot(slot as usize)))
    }
}

impl Model {
    pub(crate) fn untrained(problem: &Problem, alpha: Vec<f64>) -> Self {
        Self {
            taxonomy: Arc::clone(problem.data.taxonomy()),
            spec: problem.spec,
            is_multi_label: problem.data.is_multi_label(),
            features: problem.data.features().columns(),
            margin_alpha: problem.alpha.as_slice().into(),
            weights: Weights::zero(alpha.len()),
            calibration: None,
            search: Arc::default(),
            paths: Arc::default(),
            alpha,
        }
    }

    pub(crate) fn set_vectors(&mut self, vectors: Vectors) {
        self.weights.vectors = Arc::new(vectors);
    }

    pub(crate) fn set_weights(&mut self, alpha: Vec<f64>, weights: Weights) {
        (self.alpha, self.weights) = (alpha, weights);
    }

    /// The taxonomy whose leaves it predicts.
    pub fn taxonomy(&self) -> &Arc<Taxonomy> {
        &self.taxonomy
    }

    /// What was fitted.
    pub fn spec(&self) -> &ModelSpec {
        &self.spec
    }

    /// Whether it predicts sets of leaves.
    pub fn is_multi_label(&self) -> bool {
        self.is_multi_label
    }

    /// The number of features that it reads. Any further ones in a row are ignored.
    pub fn features(&self) -> usize {
        self.features
    }

    /// Each node's α; for SSVM, as learned.
    pub fn alpha(&self) -> &[f64] {
        &self.alpha
    }

    /// Each node's ‖W_n‖, where U_n = √α_n W_n.
    pub fn weight_norms(&self) -> Vec<f64> {
        let norms = self
            .weights
            .by_node(|slot| self.weights.squared_norms[slot].sqrt());
        norms
            .iter()
            .zip(&self.alpha)
            .map(|(norm, &alpha)| {
                if alpha > 0.0 {
                    norm / alpha.sqrt()
                } else {
                    0.0
                }
            })
            .collect()
    }

    /// Each node's U_n·x. A label's score is the sum over its leaves and their ancestors.
    pub fn node_scores(&self, row: Row) -> Vec<f64> {
        let mut scores = vec![0.0; self.weights.squared_norms.len()];
        self.weights.vectors.score_all(row, &mut scores);
        self.weights.by_node(|slot| scores[slot].into())
    }

    /// One feature's entry in each node's U_n.
    pub(crate) fn feature_weights(&self, feature: usize) -> Vec<f64> {
        self.node_scores(Row {
            indices: &[feature as u32],
            values: &[1.0],
        })
    }

    /// The label with the highest score. A calibrated model of label sets gives instead the leaves
    /// that are likely enough.
    pub fn predict(&self, row: Row) -> Prediction {
        self.decide(&self.node_scores(row))
    }

    /// The prediction for every row.
    pub fn predict_all(&self, rows: &Matrix) -> Vec<Prediction> {
        self.predict_each(&mut (0..rows.rows()).map(|row| rows.row(row)))
    }

    /// The same for any rows.
    #[doc(hidden)]
    pub fn predict_each(&self, rows: &mut dyn Iterator<Item = Row>) -> Vec<Prediction> {
        let (weights, search) = (&self.weights, self.search());
        let mut by_slot = vec![0.0; weights.squared_norms.len()];
        let (mut by_node, mut totals) = (Vec::new(), Vec::new());
        let predict = |row| {
            weights.vectors.score_all(row, &mut by_slot);
            by_node.clear();
            by_node.extend(weights.of_nodes(|slot| by_slot[slot].into()));
            match (!self.is_multi_label)
                .then(|| search.best_path(&by_node, &[], &mut totals))
                .flatten()
            {
                Some((leaf, score)) => Prediction {
                    leaves: vec![leaf],
                    score,
                    exact: true,
                },
                None => self.decide(&by_node),
            }
        };
        rows.map(predict).collect()
    }

    fn decide(&self, node_scores: &[f64]) -> Prediction {
        match self.sized_set(node_scores) {
            Some(leaves) => self.scored(node_scores, leaves),
            None => self.best_label(node_scores),
        }
    }

    fn best_label(&self, node_scores: &[f64]) -> Prediction {
        let single = if self.is_multi_label {
            None
        } else {
            self.search().best_leaf(node_scores, &[])
        };
        single.unwrap_or_else(|| self.search().exact(node_scores))
    }

    fn search(&self) -> &Search {
        self.search.get_or_init(|| Search::new(&self.taxonomy))
    }
}
