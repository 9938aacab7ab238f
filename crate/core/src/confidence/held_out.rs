//! The scores that rows got from models which were not trained on them.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::{Dataset, Label, Model, Taxonomy};

/// Each leaf with its ancestors, worked out once for many rows.
#[derive(Clone, Debug)]
pub(crate) struct LeafPaths {
    pub taxonomy: Arc<Taxonomy>,
    pub paths: Vec<Vec<usize>>,
    pub above_all: Vec<bool>,
}

impl LeafPaths {
    pub fn new(taxonomy: &Arc<Taxonomy>) -> Self {
        Self {
            taxonomy: Arc::clone(taxonomy),
            paths: taxonomy.paths(),
            above_all: taxonomy.above_all(),
        }
    }

    /// The leaf with the highest score.
    pub fn best_leaf(&self, node_scores: &[f64]) -> usize {
        self.taxonomy.leaves()[super::first_largest(&self.sums(node_scores))]
    }

    /// Each leaf's score.
    pub fn sums(&self, node_scores: &[f64]) -> Vec<f64> {
        let sum = |path: &Vec<usize>| path.iter().map(|&node| node_scores[node]).sum();
        self.paths.iter().map(sum).collect()
    }
}

pub(crate) struct HeldOut {
    pub paths: LeafPaths,
    pub is_multi_label: bool,
    pub rows: Vec<ScoredRow>,
    /// The rows of each group, if there are groups.
    groups: BTreeMap<u32, f64>,
}

pub(crate) struct ScoredRow {
    scores: Vec<f32>,
    pub label: Label,
    /// Those of the rows that its model was trained on.
    pub priors: Arc<[f32]>,
}

impl ScoredRow {
    pub fn node_scores(&self) -> Vec<f64> {
        self.scores.iter().map(|&score| score.into()).collect()
    }
}

impl HeldOut {
    pub fn new(data: &Dataset) -> Self {
        Self {
            paths: LeafPaths::new(data.taxonomy()),
            is_multi_label: data.is_multi_label(),
            rows: Vec::new(),
            groups: BTreeMap::new(),
        }
    }

    /// The size of the group that an average row is in.
    pub fn group_rows(&self) -> f64 {
        (self.groups.values().map(|rows| rows * rows).sum::<f64>() / self.rows.len() as f64)
            .max(1.0)
    }

    /// Scores `held_out` by a `model` of `train`.
    pub fn add(&mut self, model: &Model, train: &Dataset, held_out: &Dataset) {
        for &group in held_out.groups().unwrap_or_default() {
            *self.groups.entry(group).or_default() += 1.0;
        }
        let priors: Arc<[f32]> = leaf_priors(train).into();
        for (row, label) in held_out.labels().iter().enumerate() {
            let scores = model.node_scores(held_out.features().row(row));
            self.rows.push(ScoredRow {
                scores: scores.into_iter().map(|score| score as f32).collect(),
                label: label.clone(),
                priors: Arc::clone(&priors),
            });
        }
    }
}

/// The log-odds that a row has each leaf, before its features are seen.
pub(crate) fn leaf_priors(train: &Dataset) -> Vec<f32> {
    let taxonomy = train.taxonomy();
    let mut counts = vec![0.0; taxonomy.leaves().len()];
    for &leaf in train
        .labels()
        .iter()
        .flat_map(|label| taxonomy.known(label))
    {
        counts[taxonomy.leaf_position(leaf)] += 1.0;
    }
    let log_odds = |count: f32| libm::logf((count + 0.5) / (train.len() as f32 - count + 0.5));
    counts.into_iter().map(log_odds).collect()
}
