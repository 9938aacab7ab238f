//! For label sets: each leaf's probability, and how many leaves to predict.
//!
//! The set with the highest score holds only leaves that are more likely than not, which is too
//! few where most are rare. So a logistic regression on held-out rows gives every leaf a
//! probability, and the threshold with the best overlap on those rows sets the size.

use ndarray::{Array1, Array2, Axis};
use serde::{Deserialize, Serialize};

use super::{HeldOut, LeafPaths, leaves_above, logistic};
use crate::Label;
use crate::inference::Search;
use crate::linalg::solve_positive_definite;
use crate::metrics::overlap;

/// A leaf's own score; the sum of its ancestors'; its own times its prior log-odds, since the hinge
/// loss flattens a rare leaf's scores; that prior, and its square; and 1.
const TERMS: usize = 6;
const NEWTON_STEPS: usize = 30;
/// Keeps the weights finite where the scores part right from wrong without a fault.
const RIDGE: f64 = 0.05;
/// The thresholds tried are the multiples of one over this.
const THRESHOLDS: usize = 50;
/// On a larger DAG, the search for the best set is too slow to try on every held-out row.
const LARGEST_SEARCHED_DAG: usize = 200;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SetRule {
    weights: [f64; TERMS],
    /// The log-odds above which a leaf is predicted, unless the best-scoring set is.
    pub(super) least: Option<f64>,
    pub(super) priors: Vec<f32>,
}

impl SetRule {
    /// Also gives each row's overlap under the rule, which has no priors yet.
    pub fn fit(held_out: &HeldOut) -> (Self, Vec<f64>) {
        let HeldOut { paths, rows, .. } = held_out;
        let (taxonomy, leaves) = (&paths.taxonomy, paths.taxonomy.leaves());
        let mut rule = Self {
            weights: regression(held_out),
            least: None,
            priors: Vec::new(),
        };
        let log_odds: Vec<_> = (rows.iter())
            .map(|row| rule.log_odds(paths, &row.node_scores(), &row.priors))
            .collect();
        let overlaps = |predict: &dyn Fn(usize) -> Label| {
            Vec::from_iter((0..rows.len()).map(|row| overlap(&rows[row].label, &predict(row))))
        };
        let mut best = Vec::new();
        if !taxonomy.is_dag() || taxonomy.len() <= LARGEST_SEARCHED_DAG {
            let search = Search::new(taxonomy);
            best = overlaps(&|row| search.exact(&rows[row].node_scores()).leaves);
        }
        // From the middle outward, so that among equals the plainest threshold wins.
        let steps = (1..=THRESHOLDS / 2)
            .rev()
            .chain(THRESHOLDS / 2 + 1..THRESHOLDS);
        for least in steps.map(|step| libm::log(step as f64 / (THRESHOLDS - step) as f64)) {
            let tried = overlaps(&|row| leaves_above(leaves, &log_odds[row], least));
            if best.is_empty() || tried.iter().sum::<f64>() > best.iter().sum() {
                (best, rule.least) = (tried, Some(least));
            }
        }
        (rule, best)
    }

    pub(super) fn threshold(&self) -> Option<f64> {
        self.least.map(logistic)
    }

    pub(super) fn log_odds(
        &self,
        paths: &LeafPaths,
        node_scores: &[f64],
        priors: &[f32],
    ) -> Vec<f64> {
        terms(paths, node_scores, priors)
            .map(|terms| dot(&self.weights, &terms))
            .collect()
    }

    /// Node scores under which the best set is the predicted one; none if that holds already.
    pub fn deciding_scores(&self, paths: &LeafPaths, node_scores: &[f64]) -> Option<Vec<f64>> {
        let (least, mut scores) = (self.least?, vec![0.0; node_scores.len()]);
        let log_odds = self.log_odds(paths, node_scores, &self.priors);
        for (&leaf, log_odds) in paths.taxonomy.leaves().iter().zip(log_odds) {
            scores[leaf] = log_odds - least;
        }
        Some(scores)
    }

    /// The predicted set, unless that is the one with the highest score.
    pub fn predict(&self, paths: &LeafPaths, node_scores: &[f64]) -> Option<Label> {
        let (least, leaves) = (self.least?, paths.taxonomy.leaves());
        Some(leaves_above(
            leaves,
            &self.log_odds(paths, node_scores, &self.priors),
            least,
        ))
    }
}

fn terms<'a>(
    paths: &'a LeafPaths,
    node_scores: &'a [f64],
    priors: &'a [f32],
) -> impl Iterator<Item = [f64; TERMS]> + 'a {
    let leaves = paths.taxonomy.leaves().iter().zip(paths.sums(node_scores));
    leaves.zip(priors).map(|((&leaf, sum), &prior)| {
        let (own, prior) = (node_scores[leaf], f64::from(prior));
        [own, sum - own, own * prior, prior, prior * prior, 1.0]
    })
}

fn dot(weights: &[f64; TERMS], terms: &[f64; TERMS]) -> f64 {
    weights
        .iter()
        .zip(terms)
        .map(|(weight, term)| weight * term)
        .sum()
}

/// The weights of the terms, by Newton's method over every pair of a row and a leaf.
fn regression(HeldOut { paths, rows, .. }: &HeldOut) -> [f64; TERMS] {
    let mut pairs = Vec::new();
    for row in rows {
        let (scores, leaves) = (row.node_scores(), paths.taxonomy.leaves());
        let truths = leaves
            .iter()
            .map(|leaf| row.label.binary_search(leaf).is_ok());
        pairs.extend(
            terms(paths, &scores, &row.priors)
                .map(|terms| terms.map(|term| term as f32))
                .zip(truths),
        );
    }
    // A strong λ shrinks the scores, and the ridge must not notice.
    let squares = pairs
        .iter()
        .map(|(terms, _)| f64::from(terms[0] + terms[1]).powi(2));
    let scale = (squares.sum::<f64>() / pairs.len() as f64).max(1e-30);
    let ridges = [scale, scale, scale, 1.0, 1.0, 1.0].map(|scale| RIDGE * scale);
    let evaluate = |weights: &[f64; TERMS]| {
        let mut loss = 0.5 * dot(&ridges, &weights.map(|weight| weight * weight));
        let mut slope = Array1::from_shape_fn(TERMS, |term| ridges[term] * weights[term]);
        let mut curvature = [[0.0; TERMS]; TERMS];
        for (terms, is_true) in &pairs {
            let terms = terms.map(f64::from);
            let likely = logistic(dot(weights, &terms));
            loss -= libm::log(if *is_true { likely } else { 1.0 - likely }.max(1e-300));
            for one in 0..TERMS {
                slope[one] += (likely - f64::from(*is_true)) * terms[one];
                for other in one..TERMS {
                    curvature[one][other] += likely * (1.0 - likely) * terms[one] * terms[other];
                }
            }
        }
        (0..TERMS).for_each(|term| curvature[term][term] += ridges[term]);
        let step = solve_positive_definite(
            Array2::from(curvature.to_vec()).view(),
            slope.insert_axis(Axis(0)).view(),
        );
        (loss, step)
    };
    let mut weights = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0];
    let (mut loss, mut step) = evaluate(&weights);
    for _ in 0..NEWTON_STEPS {
        let Some(full) = &mut step else { break };
        let tried = std::array::from_fn(|term| weights[term] - full[(0, term)]);
        let (tried_loss, next) = evaluate(&tried);
        if (loss - tried_loss).abs() <= 1e-5 * loss {
            break;
        } else if tried_loss < loss {
            (weights, loss, step) = (tried, tried_loss, next);
        } else {
            *full /= 2.0;
        }
    }
    weights
}
