//! Where in the taxonomy each model is right or wrong.

use std::collections::BTreeMap;

use nhsvm::Taxonomy;
use serde::Serialize;

use super::comparison::Comparison;

/// A branch with fewer tested labels than this is too small to be called the weakest.
const LEAST_ROWS: usize = 5;

/// One model's counts by node, over the tested rows. Each leaf of a label counts for itself and
/// for all its ancestors.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct NodeScores {
    /// True leaves.
    pub rows: Vec<usize>,
    /// Those of them that were predicted.
    pub right: Vec<usize>,
    /// Predicted leaves.
    pub predicted: Vec<usize>,
    /// Whether it differs from the first model by more than two standard errors.
    pub is_clear: Vec<bool>,
}

impl NodeScores {
    /// The share of the true leaves at or below the node that were predicted.
    pub fn recall(&self, node: usize) -> Option<f64> {
        (self.rows[node] > 0).then(|| self.right[node] as f64 / self.rows[node] as f64)
    }

    /// The share of the predicted leaves at or below it that were right.
    pub fn precision(&self, node: usize) -> Option<f64> {
        (self.predicted[node] > 0).then(|| self.right[node] as f64 / self.predicted[node] as f64)
    }

    /// The branches that `node` first divides into, without those that are too small to judge.
    pub fn branches(&self, taxonomy: &Taxonomy, node: usize) -> impl Iterator<Item = usize> {
        fork(taxonomy, node)
            .iter()
            .copied()
            .filter(move |&branch| self.rows[branch] >= LEAST_ROWS)
    }

    /// Whether one that is too small to judge is less accurate than the weakest.
    pub fn has_weaker_but_small(&self, taxonomy: &Taxonomy, node: usize) -> bool {
        let weakest = self
            .weakest(taxonomy, node)
            .and_then(|weakest| self.recall(weakest));
        fork(taxonomy, node)
            .iter()
            .filter_map(|&branch| self.recall(branch))
            .any(|recall| Some(recall) < weakest)
    }

    /// The least accurate of the branches, unless all are always right.
    pub fn weakest(&self, taxonomy: &Taxonomy, node: usize) -> Option<usize> {
        let recall = |node| self.recall(node).unwrap_or(1.0);
        (self.branches(taxonomy, node))
            .min_by(|&a, &b| recall(a).total_cmp(&recall(b)))
            .filter(|&node| recall(node) < 1.0)
    }
}

/// How many rows of a branch were given a leaf that is not theirs.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Confusion {
    /// The rows' leaf.
    pub truth: usize,
    /// The one that they were given.
    pub predicted: usize,
    /// How many.
    pub rows: usize,
}

/// The node's children, past any chain of only children.
fn fork(taxonomy: &Taxonomy, mut node: usize) -> &[usize] {
    while let &[only] = taxonomy.children(node) {
        node = only;
    }
    taxonomy.children(node)
}

impl Comparison {
    /// The model's counts at every node.
    pub fn node_scores(&self, model: usize) -> NodeScores {
        let taxonomy = self.sample.taxonomy();
        let zeros = || vec![0; taxonomy.len()];
        let (mut rows, mut right, mut predicted) = (zeros(), zeros(), zeros());
        // Each unit's gain on the first model at each node, for a standard error that heeds groups.
        let mut gains = BTreeMap::<(usize, usize), i64>::new();
        for row in self.tested.clone() {
            let (own, first) = (self.predicted(model, row), self.predicted(0, row));
            for leaf in taxonomy.known(self.sample.label(row)) {
                let gain = i64::from(own.contains(leaf)) - i64::from(first.contains(leaf));
                for node in taxonomy.closure(&[*leaf]) {
                    rows[node] += 1;
                    right[node] += usize::from(own.contains(leaf));
                    if gain != 0 {
                        *gains.entry((node, self.sample.unit(row))).or_default() += gain;
                    }
                }
            }
            let nodes = own.iter().flat_map(|&leaf| taxonomy.closure(&[leaf]));
            nodes.for_each(|node| predicted[node] += 1);
        }
        let mut sums = vec![(0, 0); taxonomy.len()];
        for ((node, _), gain) in gains {
            sums[node] = (sums[node].0 + gain, sums[node].1 + gain * gain);
        }
        let is_clear = sums
            .iter()
            .map(|(sum, squares)| sum * sum > 4 * squares)
            .collect();
        NodeScores {
            rows,
            right,
            predicted,
            is_clear,
        }
    }

    /// The commonest mistakes on the branch's rows, the commonest first. In a label set, each
    /// missed leaf is paired with each wrong one.
    pub fn confusions(&self, model: usize, node: usize, most: usize) -> Vec<Confusion> {
        let taxonomy = self.sample.taxonomy();
        let is_below = taxonomy.below(node);
        let mut counts = BTreeMap::<(usize, usize), usize>::new();
        for row in self.tested.clone() {
            let (truth, own) = (
                taxonomy.known(self.sample.label(row)),
                self.predicted(model, row),
            );
            for &missed in truth
                .iter()
                .filter(|&leaf| is_below[*leaf] && !own.contains(leaf))
            {
                for &wrong in own.iter().filter(|leaf| !truth.contains(leaf)) {
                    *counts.entry((missed, wrong)).or_default() += 1;
                }
            }
        }
        let confusion = |((truth, predicted), rows)| Confusion {
            truth,
            predicted,
            rows,
        };
        let mut commonest = Vec::from_iter(counts.into_iter().map(confusion));
        commonest.sort_by_cached_key(|pair| usize::MAX - pair.rows);
        commonest.truncate(most);
        commonest
    }

    /// Three branches to map the node by: its largest and its weakest, and where it has fewer than
    /// three, what its rows are most often taken for. None if the taxonomy has only two leaves.
    pub fn three_branches(&self, model: usize, node: usize) -> Option<[usize; 3]> {
        let (taxonomy, scores) = (self.sample.taxonomy(), self.node_scores(model));
        let (rows, weakest) = (&scores.rows, scores.weakest(taxonomy, node));
        let (mut chosen, largest) = (vec![node], |nodes: &[usize]| {
            (0..nodes.len())
                .rev()
                .max_by_key(|&place| rows[nodes[place]])
        });
        while chosen.len() < 3 {
            let forks: Vec<_> = chosen
                .iter()
                .copied()
                .filter(|&node| !fork(taxonomy, node).is_empty())
                .collect();
            let Some(split) = largest(&forks).map(|place| forks[place]) else {
                break;
            };
            chosen.retain(|&node| node != split);
            let mut branches = fork(taxonomy, split).to_vec();
            while let Some(place) = largest(&branches).filter(|_| chosen.len() < 3) {
                let branch = branches.remove(place);
                if !chosen.contains(&branch) {
                    chosen.push(branch);
                }
            }
            if let Some(weakest) =
                weakest.filter(|node| branches.contains(node) && !chosen.contains(node))
            {
                chosen[2] = weakest;
            }
        }
        let is_inside = taxonomy.below(node);
        let confused = self
            .confusions(model, node, 20)
            .into_iter()
            .map(|pair| pair.predicted);
        // Failing that, the nearest relatives: leaves are numbered in the taxonomy's order.
        let (earlier, later) = taxonomy
            .leaves()
            .split_at(taxonomy.leaves().partition_point(|&leaf| leaf < node));
        let parent = taxonomy.below(taxonomy.parents(node).first().copied().unwrap_or(node));
        let siblings = taxonomy.leaves().iter().filter(|&&leaf| parent[leaf]);
        for leaf in confused.chain(siblings.chain(later).chain(earlier).copied()) {
            if chosen.len() < 3 && !is_inside[leaf] && !chosen.contains(&leaf) {
                chosen.push(leaf);
            }
        }
        chosen.try_into().ok()
    }
}
