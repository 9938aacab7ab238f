//! How well predicted labels match true ones. Nodes are compared by number, never by name.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::{BTreeMap, HashMap};

use serde::{Deserialize, Serialize};

use crate::{Label, Taxonomy};

/// Scores from 0 to 1, apart from the distance. All are 0 when there are no rows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Metrics {
    /// The number of rows measured.
    pub rows: usize,
    /// The mean of |∩|/|∪| over leaves, which for single labels is the share that is right.
    pub accuracy: f64,
    /// The share of rows whose leaves are exactly right.
    pub exact_match: f64,
    /// F1 over all pairs of a row and a leaf.
    pub micro_f1: f64,
    /// The mean F1 of the leaves that are true or predicted somewhere.
    pub macro_f1: f64,
    /// The share of predicted nodes, ancestors included, that are true. Nodes above every leaf do not count.
    pub hierarchical_precision: f64,
    /// The share of true nodes that are predicted.
    pub hierarchical_recall: f64,
    /// Their harmonic mean.
    pub hierarchical_f1: f64,
    /// The mean number of nodes in one label but not the other: on a tree, the edges between two leaves.
    pub mean_tree_distance: f64,
    /// The share of true leaves that were predicted, at each depth that has any.
    pub by_depth: Vec<DepthAccuracy>,
}

impl Metrics {
    /// Allows for this share of all rows, which could not be tested and would have been missed.
    #[doc(hidden)]
    pub fn count_as_misses(&mut self, share: f64) {
        self.accuracy *= 1.0 - share;
        self.exact_match *= 1.0 - share;
    }
}

/// How the true leaves at one depth fared.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DepthAccuracy {
    /// The leaves' depth; the root has 0.
    pub depth: usize,
    /// How often such a leaf is true.
    pub rows: usize,
    /// The share of those times that it was predicted.
    pub accuracy: f64,
}

/// How often one leaf was taken for another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ConfusionCell {
    /// The true leaf.
    pub truth: usize,
    /// The predicted leaf.
    pub predicted: usize,
    /// The number of rows, which label sets can make fractional.
    pub rows: f64,
}

#[derive(Clone, Copy, Default)]
struct Tally {
    both: usize,
    truth: usize,
    predicted: usize,
}

impl Tally {
    fn of(truth: &[usize], predicted: &[usize]) -> Self {
        Self {
            both: truth
                .iter()
                .filter(|node| predicted.binary_search(node).is_ok())
                .count(),
            truth: truth.len(),
            predicted: predicted.len(),
        }
    }

    fn add(&mut self, other: Self) {
        *self = Self {
            both: self.both + other.both,
            truth: self.truth + other.truth,
            predicted: self.predicted + other.predicted,
        };
    }

    fn f1(self) -> f64 {
        ratio(2 * self.both, self.truth + self.predicted)
    }
}

fn ratio(part: usize, whole: usize) -> f64 {
    part as f64 / whole.max(1) as f64
}

/// |∩|/|∪| of two labels.
#[doc(hidden)]
pub fn overlap(truth: &[usize], predicted: &[usize]) -> f64 {
    let tally = Tally::of(truth, predicted);
    ratio(tally.both, tally.truth + tally.predicted - tally.both)
}

/// Measures `predicted` against `truth`, row by row. A class that the taxonomy lacks counts
/// as a leaf, directly under the root, that is always missed.
pub fn evaluate(taxonomy: &Taxonomy, truth: &[Label], predicted: &[Label]) -> Metrics {
    let above_all = taxonomy.above_all();
    let unknown = taxonomy.len();
    let nodes_of = |label: &[usize]| -> Vec<usize> {
        let (known, lacking) = label.split_at(taxonomy.known(label).len());
        taxonomy
            .closure(known)
            .into_iter()
            .filter(|&node| !above_all[node])
            .chain(lacking.iter().copied())
            .collect()
    };
    let (mut leaves, mut nodes) = (Tally::default(), Tally::default());
    // Classes that the taxonomy lacks can have any number.
    let (mut by_known, mut by_leaf) = (
        vec![Tally::default(); unknown],
        BTreeMap::<usize, Tally>::new(),
    );
    let mut count = |leaf: usize, tally: Tally| match by_known.get_mut(leaf) {
        Some(known) => known.add(tally),
        None => by_leaf.entry(leaf).or_default().add(tally),
    };
    let alone: Vec<OnceCell<Vec<usize>>> = vec![OnceCell::new(); unknown];
    let nodes_of = |label: &[usize]| match *label {
        [leaf] if leaf < unknown => Cow::Borrowed(&alone[leaf].get_or_init(|| nodes_of(label))[..]),
        _ => Cow::Owned(nodes_of(label)),
    };
    let (mut overlaps, mut exact, mut rows) = (0.0, 0, 0);
    for (truth, predicted) in truth.iter().zip(predicted) {
        let truth = if truth.is_empty() {
            &[unknown][..]
        } else {
            truth
        };
        rows += 1;
        overlaps += overlap(truth, predicted);
        exact += usize::from(truth == predicted);
        leaves.add(Tally::of(truth, predicted));
        nodes.add(Tally::of(&nodes_of(truth), &nodes_of(predicted)));
        truth.iter().for_each(|leaf| {
            count(
                *leaf,
                Tally {
                    both: predicted.contains(leaf).into(),
                    truth: 1,
                    predicted: 0,
                },
            )
        });
        predicted
            .iter()
            .for_each(|&leaf| count(leaf, Tally::of(&[], &[leaf])));
    }
    by_leaf.extend(
        (0..)
            .zip(by_known)
            .filter(|(_, tally)| tally.truth + tally.predicted > 0),
    );
    let mut by_depth = BTreeMap::<usize, Tally>::new();
    for (&leaf, &tally) in by_leaf
        .range(..unknown)
        .filter(|(_, tally)| tally.truth > 0)
    {
        by_depth.entry(taxonomy.depth(leaf)).or_default().add(tally);
    }
    Metrics {
        rows,
        accuracy: overlaps / rows.max(1) as f64,
        exact_match: ratio(exact, rows),
        micro_f1: leaves.f1(),
        macro_f1: by_leaf.values().fold(0.0, |sum, tally| sum + tally.f1())
            / by_leaf.len().max(1) as f64,
        hierarchical_precision: ratio(nodes.both, nodes.predicted),
        hierarchical_recall: ratio(nodes.both, nodes.truth),
        hierarchical_f1: nodes.f1(),
        mean_tree_distance: ratio(nodes.truth + nodes.predicted - 2 * nodes.both, rows),
        by_depth: by_depth
            .into_iter()
            .map(|(depth, tally)| DepthAccuracy {
                depth,
                rows: tally.truth,
                accuracy: ratio(tally.both, tally.truth),
            })
            .collect(),
    }
}

/// The cells of the confusion matrix that are not 0, ascending. Every true leaf of a row counts
/// once: for itself if it was predicted, and otherwise shared among the wrongly predicted leaves,
/// or among all predicted ones if none is wrong.
pub fn confusion(truth: &[Label], predicted: &[Label]) -> Vec<ConfusionCell> {
    let mut counts = HashMap::<(usize, usize), f64>::new();
    for (truth, predicted) in truth.iter().zip(predicted) {
        let wrong: Label = predicted
            .iter()
            .copied()
            .filter(|leaf| !truth.contains(leaf))
            .collect();
        let instead = if wrong.is_empty() { predicted } else { &wrong };
        for leaf in truth {
            let taken_for = if predicted.contains(leaf) {
                std::slice::from_ref(leaf)
            } else {
                instead
            };
            taken_for.iter().for_each(|&other| {
                *counts.entry((*leaf, other)).or_default() += ratio(1, taken_for.len())
            });
        }
    }
    let mut pairs = Vec::from_iter(counts.keys().copied());
    pairs.sort_unstable();
    let cell = |(truth, predicted)| ConfusionCell {
        truth,
        predicted,
        rows: counts[&(truth, predicted)],
    };
    pairs.into_iter().map(cell).collect()
}
