//! One row's probability at every node, and its climb from the likeliest leaf to the top.

use super::{LeafPaths, first_largest, logistic};

/// The probability that a row's label lies at or below each node. No child's is above its parent's.
#[derive(Clone, Debug)]
pub struct Probabilities<'a> {
    paths: &'a LeafPaths,
    by_node: Vec<f64>,
    best_leaf: usize,
}

/// All that decides, for any threshold, how deep a row is answered and whether wrongly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Climb {
    /// The probabilities of the climb's first node and of its last.
    pub(super) leaf: f32,
    pub(super) top: f32,
    /// That of its last wrong node, if it has one.
    pub(super) wrong: Option<f32>,
    pub(super) is_labelled: bool,
}

impl<'a> Probabilities<'a> {
    /// Exactly one leaf is true, so a node has the sum of its leaves.
    pub(super) fn of_one_leaf(paths: &'a LeafPaths, scores: &[f64], temperature: f64) -> Self {
        let best = first_largest(scores);
        let weight = |score: &f64| libm::exp((score - scores[best]) / temperature);
        let sums = Self::node_sums(paths, scores.iter().map(weight));
        Self::new(paths, sums.iter().map(|sum| sum / sums[0]).collect(), best)
    }

    /// A node has the chance that any of its leaves is true, were they independent.
    pub(super) fn of_any_leaves(paths: &'a LeafPaths, log_odds: &[f64]) -> Self {
        let absent = log_odds
            .iter()
            .map(|&log_odds| libm::log(logistic(-log_odds)));
        let any = |(sum, &is_above_all)| {
            if is_above_all {
                1.0
            } else {
                1.0 - libm::exp(sum)
            }
        };
        let sums = Self::node_sums(paths, absent).into_iter();
        Self::new(
            paths,
            sums.zip(&paths.above_all).map(any).collect(),
            first_largest(log_odds),
        )
    }

    fn new(paths: &'a LeafPaths, by_node: Vec<f64>, best: usize) -> Self {
        Self {
            paths,
            by_node,
            best_leaf: paths.taxonomy.leaves()[best],
        }
    }

    fn node_sums(paths: &LeafPaths, by_leaf: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut sums = vec![0.0; paths.taxonomy.len()];
        for (path, value) in paths.paths.iter().zip(by_leaf) {
            path.iter().for_each(|&node| sums[node] += value);
        }
        sums
    }

    /// By node.
    pub fn nodes(&self) -> &[f64] {
        &self.by_node
    }

    /// The mean probability of `leaves`.
    pub fn confidence(&self, leaves: &[usize]) -> f64 {
        leaves.iter().map(|&leaf| self.by_node[leaf]).sum::<f64>() / leaves.len().max(1) as f64
    }

    /// Up to `count` leaves with their probabilities, the likeliest first.
    pub fn top(&self, count: usize) -> Vec<(usize, f64)> {
        let mut top = Vec::from_iter(
            self.paths
                .taxonomy
                .leaves()
                .iter()
                .map(|&leaf| (leaf, self.by_node[leaf])),
        );
        top.sort_by(|a, b| b.1.total_cmp(&a.1));
        top.truncate(count);
        top.shrink_to_fit();
        top
    }

    /// The likeliest leaf, its likeliest parent and so on, short of the nodes above every leaf.
    pub fn way_up(&self) -> impl Iterator<Item = usize> + '_ {
        let parent = |&node: &usize| {
            let parents = self.paths.taxonomy.parents(node).iter().copied();
            parents
                .filter(|&parent| !self.paths.above_all[parent])
                .min_by(|&a, &b| self.by_node[b].total_cmp(&self.by_node[a]))
        };
        std::iter::successors(Some(self.best_leaf), parent)
    }

    /// The first node on the way up whose probability is above `threshold`.
    pub fn answer(&self, threshold: f32) -> Option<usize> {
        self.way_up()
            .find(|&node| self.by_node[node] as f32 > threshold)
    }

    /// A node is wrong if no leaf of `label` lies at or below it.
    pub fn climb(&self, label: Option<&[usize]>) -> Climb {
        let taxonomy = &self.paths.taxonomy;
        let (right, of) = (
            taxonomy.closure(taxonomy.known(label.unwrap_or_default())),
            |node| self.by_node[node] as f32,
        );
        Climb {
            leaf: of(self.best_leaf),
            top: self.way_up().last().map_or(0.0, of),
            wrong: self
                .way_up()
                .filter(|node| right.binary_search(node).is_err())
                .last()
                .map(of),
            is_labelled: label.is_some(),
        }
    }
}

impl Climb {
    /// That of a row which is never answered.
    pub fn unanswered(is_labelled: bool) -> Self {
        Self {
            leaf: 0.0,
            top: 0.0,
            wrong: None,
            is_labelled,
        }
    }
}
