//! The words or features behind a row's scores, and behind a node.

use std::ops::Range;
use std::sync::Arc;

use nhsvm::ndarray::Array1;
use nhsvm::{Label, Model, Row};
use serde::Serialize;

use super::Sample;
use crate::features::Preprocessor;

const TERMS_AT_A_NODE: usize = 3;
const TERMS_OF_A_LEAD: usize = 5;

/// Features with their parts in a score, the largest first.
type Terms = Box<[(u32, f32)]>;

/// What decided one prediction, before its features are named.
#[derive(Clone)]
pub(super) struct Reasons {
    /// How far the prediction's score is above that of the row's label. If it is right, this is
    /// negative by its lead over the next leaf; for a label set it is then 0.
    pub lead: f32,
    nodes: Box<[(u32, f32, Terms)]>,
    for_predicted: Terms,
    for_label: Terms,
    /// Those of the features above whose values in the row are negative.
    low: Box<[u32]>,
    /// What made the features, which each fold has its own of.
    preprocessor: Arc<Preprocessor>,
}

/// A word or feature, and what it adds to a score.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Term {
    /// What it is called.
    pub name: String,
    /// What it adds.
    pub value: f32,
}

/// What decided one model's prediction for one row.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Why {
    /// The leaves.
    pub predicted: Vec<usize>,
    /// What put the prediction above the row's label; if they are the same, what raised its score most.
    pub for_predicted: Vec<Term>,
    /// What spoke for the label against a wrong prediction.
    pub for_label: Vec<Term>,
    /// The nodes of both, from the top down, without those that have no weights.
    pub nodes: Vec<NodeReason>,
}

/// One node's part in a prediction.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct NodeReason {
    /// The node.
    pub node: usize,
    /// U_n·x.
    pub score: f32,
    /// Its largest parts, of either sign.
    pub terms: Vec<Term>,
}

/// Up to `count` of the terms whose `size` is positive, the largest first.
fn largest(terms: impl Iterator<Item = (u32, f32)>, count: usize, size: fn(f32) -> f32) -> Terms {
    let mut kept: Vec<(u32, f32)> = Vec::with_capacity(count + 1);
    for term in terms.filter(|term| size(term.1) > 0.0) {
        let place = kept.partition_point(|other| size(other.1) >= size(term.1));
        if place < count {
            kept.insert(place, term);
            kept.truncate(count);
        }
    }
    kept.into()
}

impl Reasons {
    /// The `kernel` features mean nothing one by one, so their terms are added up in the first.
    pub fn new(
        model: &Model,
        row: Row,
        preprocessor: &Arc<Preprocessor>,
        kernel: Range<usize>,
        predicted: &[usize],
        truth: &[usize],
    ) -> Self {
        let taxonomy = model.taxonomy();
        let is_wrong = !truth.is_empty() && truth != predicted;
        let nodes = taxonomy.closure(&[predicted, truth].concat());
        let [own, true_nodes] = [predicted, truth].map(|label| taxonomy.closure(label));
        let mut terms = model.terms(row, &nodes);
        let [first, end] = [kernel.start, kernel.end].map(|edge| {
            row.indices
                .partition_point(|&index| (index as usize) < edge)
        });
        for mut terms in terms.rows_mut() {
            for place in first + 1..end {
                terms[first] += std::mem::take(&mut terms[place]);
            }
        }
        let mut lead = Array1::<f32>::zeros(row.values.len());
        let mut by_node = Vec::<(u32, f32, Terms)>::new();
        for (node, terms) in nodes.iter().zip(terms.rows()) {
            let sign =
                i8::from(own.contains(node)) - i8::from(is_wrong && true_nodes.contains(node));
            lead.scaled_add(sign.into(), &terms);
            if model.alpha()[*node] > 0.0 {
                let named = row.indices.iter().copied().zip(terms.iter().copied());
                by_node.push((
                    *node as u32,
                    terms.sum(),
                    largest(named, TERMS_AT_A_NODE, f32::abs),
                ));
            }
        }
        let side = |sign: f32| {
            let terms = row
                .indices
                .iter()
                .zip(&lead)
                .map(|(&feature, term)| (feature, sign * term));
            largest(terms, TERMS_OF_A_LEAD, |term| term)
        };
        let (for_predicted, for_label) = (
            side(1.0),
            if is_wrong {
                side(-1.0)
            } else {
                Terms::default()
            },
        );
        let named = by_node
            .iter()
            .flat_map(|node| &node.2)
            .chain(&for_predicted)
            .chain(&for_label);
        let is_low = |feature: &u32| {
            row.indices
                .binary_search(feature)
                .is_ok_and(|place| row.values[place] < 0.0)
        };
        Self {
            lead: if is_wrong {
                lead.sum()
            } else {
                -margin(model, row)
            },
            low: named.map(|term| term.0).filter(is_low).collect(),
            nodes: by_node.into(),
            for_predicted,
            for_label,
            preprocessor: Arc::clone(preprocessor),
        }
    }

    pub fn named(&self, predicted: &Label) -> Why {
        let name = |terms: &Terms| {
            terms
                .iter()
                .map(|&part| term(&self.preprocessor, part, self.low.contains(&part.0)))
                .collect()
        };
        let node = |(node, score, terms): &(u32, f32, Terms)| NodeReason {
            node: *node as usize,
            score: *score,
            terms: name(terms),
        };
        Why {
            predicted: predicted.clone(),
            for_predicted: name(&self.for_predicted),
            for_label: name(&self.for_label),
            nodes: self.nodes.iter().map(node).collect(),
        }
    }
}

/// How far the best leaf's score is above the next one's.
fn margin(model: &Model, row: Row) -> f32 {
    if model.is_multi_label() {
        return 0.0;
    }
    let scores = nhsvm::weights::path_sums(model.taxonomy(), &model.node_scores(row));
    let top = |(best, next): (f64, f64), score: f64| (best.max(score), next.max(best.min(score)));
    let (best, next) = scores.into_iter().fold((f64::MIN, f64::MIN), top);
    (best - next) as f32
}

fn term(preprocessor: &Preprocessor, (feature, value): (u32, f32), is_low: bool) -> Term {
    let name = match preprocessor.short_name(feature as usize) {
        Some((name, _)) if is_low => format!("low {name}"),
        Some((name, true)) => format!("high {name}"),
        Some((name, false)) => name,
        None if preprocessor.kernel_features().contains(&(feature as usize)) => {
            "(similar rows)".into()
        }
        None => "(constant)".into(),
    };
    Term { name, value }
}

impl Sample {
    /// The words or features that raise the node's own score most.
    pub fn strongest(&self, model: &Model, node: usize, count: usize) -> Vec<Term> {
        let weights = model.node_weights(node);
        // A word's absence raises nothing, but a measurement can be low as well as high.
        let sizes = weights
            .iter()
            .zip(self.signed())
            .map(|(&weight, &is_signed)| if is_signed { weight.abs() } else { weight });
        let named =
            |&part: &(u32, f32)| term(&self.preprocessor, part, weights[part.0 as usize] < 0.0);
        largest((0..).zip(sizes), count, |term| term)
            .iter()
            .map(named)
            .collect()
    }

    /// Without the kernel's features and the constant one.
    fn signed(&self) -> &[bool] {
        self.signed.get_or_init(|| {
            let mut signed = vec![false; self.train.features().columns()];
            for row in 0..self.train.len() {
                self.row(row)
                    .entries()
                    .for_each(|(feature, value)| signed[feature] |= value < 0.0);
            }
            signed.truncate(self.preprocessor.kernel_features().start);
            signed
        })
    }
}
