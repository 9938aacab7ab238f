//! The search for the best set of leaves, equation (19): given a score for each node, which
//! non-empty set of leaves, with all its ancestors, earns the most?

mod exact;
mod programme;
mod unfolded;

use serde::{Deserialize, Serialize};

use crate::{Error, Label, Result, Taxonomy};

/// Larger linear programmes take too long to solve for every row.
const LARGEST_PROGRAMME: usize = 800;

/// The label with the highest score.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Prediction {
    /// Its leaves, ascending.
    pub leaves: Vec<usize>,
    /// The sum over those leaves and their ancestors.
    pub score: f64,
    /// False when the search met its work limit, so that a better label may exist.
    pub exact: bool,
}

/// The optimum of the linear relaxation, in which a node may be partly chosen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Relaxed {
    /// How much of each node is chosen, from 0 to 1.
    pub membership: Vec<f64>,
    /// The score that it earns.
    pub value: f64,
}

/// The best set of leaves: by a linear-time recursion on a tree, by branch and bound on a DAG.
///
/// ```
/// let taxonomy = nhsvm::Taxonomy::from_edges(&[("all", "fish"), ("all", "pet"), ("pet", "cat"), ("pet", "dog")])?;
/// // Neither cat nor dog alone pays for pet, but together they do.
/// let best = nhsvm::inference::best_label_set(&taxonomy, &[0.0, -1.0, -3.0, 2.0, 2.0])?;
/// assert_eq!((best.leaves, best.score), (vec![3, 4], 1.0));
/// # Ok::<(), nhsvm::Error>(())
/// ```
pub fn best_label_set(taxonomy: &Taxonomy, node_scores: &[f64]) -> Result<Prediction> {
    check(taxonomy, node_scores)?;
    Ok(Search::new(taxonomy).exact(node_scores))
}

/// The optimum of the linear relaxation, on which models of a DAG are trained.
pub fn relaxed_label_set(taxonomy: &Taxonomy, node_scores: &[f64]) -> Result<Relaxed> {
    check(taxonomy, node_scores)?;
    Search::new(taxonomy)
        .relaxed(node_scores)
        .ok_or_else(|| Error::Numerical("the linear relaxation could not be solved".into()))
}

fn check(taxonomy: &Taxonomy, node_scores: &[f64]) -> Result<()> {
    if node_scores.len() == taxonomy.len() && node_scores.iter().all(|score| score.is_finite()) {
        return Ok(());
    }
    Err(Error::Mismatch(format!(
        "the search needs a finite score for each of the {} nodes",
        taxonomy.len()
    )))
}

/// A taxonomy laid out for many searches.
#[derive(Clone, Debug)]
pub(crate) struct Search {
    parents: Vec<Vec<usize>>,
    first_parents: Vec<usize>,
    /// Node n's edges are `first_edge[n]..first_edge[n + 1]`, and lead to `child_of`.
    first_edge: Vec<usize>,
    child_of: Vec<usize>,
    /// For each node, the part of it that falls to each of its parents.
    part: Vec<f64>,
    leaves: Vec<usize>,
    paths: Vec<Vec<usize>>,
    above_all: Vec<bool>,
    is_dag: bool,
}

/// A good label, and how good any point of the relaxation could be.
pub(crate) struct Found {
    /// Its leaves and their ancestors, ascending.
    pub nodes: Vec<usize>,
    pub value: f64,
    pub bound: f64,
}

impl Found {
    pub fn is_optimal(&self) -> bool {
        self.bound - self.value <= 1e-9 * (1.0 + self.value.abs())
    }
}

impl Search {
    pub fn new(taxonomy: &Taxonomy) -> Self {
        let nodes = || 0..taxonomy.len();
        let mut first_edge = vec![0];
        nodes().for_each(|node| first_edge.push(first_edge[node] + taxonomy.children(node).len()));
        Self {
            parents: nodes()
                .map(|node| taxonomy.parents(node).to_vec())
                .collect(),
            first_parents: nodes()
                .map(|node| taxonomy.parents(node).first().copied().unwrap_or(0))
                .collect(),
            first_edge,
            child_of: taxonomy.edges().map(|(_, child)| child).collect(),
            part: nodes()
                .map(|node| (taxonomy.parents(node).len().max(1) as f64).recip())
                .collect(),
            leaves: taxonomy.leaves().to_vec(),
            paths: taxonomy.paths(),
            above_all: taxonomy.above_all(),
            is_dag: taxonomy.is_dag(),
        }
    }

    /// Whether [`Self::relaxed`] is quick enough to call for every row.
    pub fn can_relax(&self) -> bool {
        self.len() <= LARGEST_PROGRAMME
    }

    /// The optimum of the linear relaxation.
    pub fn relaxed(&self, node_scores: &[f64]) -> Option<Relaxed> {
        let free: Vec<bool> = self.above_all.iter().map(|above| !above).collect();
        let mut membership = vec![1.0; self.len()];
        if self.leaves.len() > 1 {
            let programme = programme::Programme::new(self, node_scores, &free, true);
            programme.read(&programme.solve()?, &mut membership);
        }
        Some(Relaxed {
            value: membership
                .iter()
                .zip(node_scores)
                .map(|(part, score)| part * score)
                .sum(),
            membership,
        })
    }

    /// The single leaf with the best path, and that path's score.
    pub fn best_leaf(&self, node_scores: &[f64], except: &[usize]) -> Option<Prediction> {
        let (leaf, score) = self.best_path(node_scores, except, &mut Vec::new())?;
        Some(Prediction {
            leaves: vec![leaf],
            score,
            exact: true,
        })
    }

    /// The same as a leaf and its score. `totals` is scratch space.
    pub fn best_path(
        &self,
        node_scores: &[f64],
        except: &[usize],
        totals: &mut Vec<f64>,
    ) -> Option<(usize, f64)> {
        totals.clear();
        totals.extend_from_slice(node_scores);
        if self.is_dag {
            (self.leaves.iter().zip(&self.paths))
                .for_each(|(&leaf, path)| totals[leaf] = sum_over(path, node_scores));
        } else {
            (1..totals.len()).for_each(|node| totals[node] += totals[self.first_parents[node]]);
        }
        let allowed = self.leaves.iter().filter(|leaf| !except.contains(leaf));
        (allowed.map(|&leaf| (leaf, totals[leaf])))
            .reduce(|best, next| if next.1 > best.1 { next } else { best })
    }

    fn len(&self) -> usize {
        self.parents.len()
    }

    fn edges(&self, node: usize) -> std::ops::Range<usize> {
        self.first_edge[node]..self.first_edge[node + 1]
    }

    fn leaves_among(&self, nodes: &[usize]) -> Label {
        nodes
            .iter()
            .copied()
            .filter(|&node| self.edges(node).is_empty())
            .collect()
    }

    /// The leaves that pass `is_chosen`, with their ancestors, ascending.
    fn closure(&self, is_chosen: impl Fn(usize) -> bool) -> Vec<usize> {
        let mut is_in = vec![false; self.len()];
        for node in (0..self.len()).rev() {
            let children = &self.child_of[self.edges(node)];
            is_in[node] = if children.is_empty() {
                is_chosen(node)
            } else {
                children.iter().any(|&child| is_in[child])
            };
        }
        (0..self.len()).filter(|&node| is_in[node]).collect()
    }
}

fn sum_over(nodes: &[usize], node_scores: &[f64]) -> f64 {
    nodes.iter().map(|&node| node_scores[node]).sum()
}
