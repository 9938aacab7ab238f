//! The words or features behind a row's scores, and behind a node.

use std::ops::Range;

use nhsvm::ndarray::Array1;
use nhsvm::{Label, Model, Row};
use serde::Serialize;

use super::sample::Sample;

const TERMS_AT_A_NODE: usize = 3;
const TERMS_OF_A_LEAD: usize = 5;

/// Features with their parts in a score, the largest first.
type Terms = Box<[(u32, f32)]>;

#[derive(Clone, Debug, Default)]
pub(super) struct Reasons {
    nodes: Box<[(u32, f32, Terms)]>,
    for_predicted: Terms,
    for_label: Terms,
}

/// A word or feature, and what it adds to a score.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Term {
    pub name: String,
    pub value: f32,
}

/// What decided one model's prediction for one row.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Why {
    pub predicted: Vec<usize>,
    /// What put the prediction above the row's label; if they are the same, what raised its score most.
    pub for_predicted: Vec<Term>,
    /// What spoke for the label against a wrong prediction.
    pub for_label: Vec<Term>,
    /// The nodes of both, from the top down, without those that have no weights.
    pub nodes: Vec<NodeReason>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct NodeReason {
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
    /// Also gives the prediction's lead over `truth`, which is 0 if either is empty.
    /// The `kernel` features mean nothing one by one, so their terms are added up in the first.
    pub fn new(
        model: &Model,
        row: Row,
        kernel: Range<usize>,
        predicted: &[usize],
        truth: &[usize],
    ) -> (Self, f32) {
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
        let mut by_node = Vec::new();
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
        let reasons = Self {
            nodes: by_node.into(),
            for_predicted: side(1.0),
            for_label: if is_wrong {
                side(-1.0)
            } else {
                Terms::default()
            },
        };
        (reasons, if is_wrong { lead.sum() } else { 0.0 })
    }

    pub fn named(&self, sample: &Sample, row: usize, predicted: &Label) -> Why {
        let row = sample.row(row);
        let name = |terms: &Terms| {
            let term = |&(feature, value): &(u32, f32)| {
                let is_low = row
                    .indices
                    .binary_search(&feature)
                    .is_ok_and(|place| row.values[place] < 0.0);
                Term {
                    name: sample.feature_name(feature, is_low),
                    value,
                }
            };
            terms.iter().map(term).collect()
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

impl Sample {
    /// The words or features that raise the node's own score most.
    pub fn strongest(&self, model: &Model, node: usize, count: usize) -> Vec<Term> {
        let (weights, features) = (model.node_weights(node), self.features());
        // A word's absence raises nothing, but a measurement can be low as well as high.
        let terms =
            (0..)
                .zip(weights.iter().zip(features))
                .map(|(feature, (&weight, &(_, is_signed)))| {
                    (feature, if is_signed { weight.abs() } else { weight })
                });
        let term = |&(feature, value): &(u32, f32)| Term {
            name: self.feature_name(feature, weights[feature as usize] < 0.0),
            value,
        };
        largest(terms, count, |term| term)
            .iter()
            .map(term)
            .collect()
    }

    /// Without the kernel's features and the constant one.
    fn features(&self) -> &[(String, bool)] {
        self.features.get_or_init(|| {
            // The words of a lone column need not say which column they are from.
            let prefix = match &self.preprocessor.input_names().collect::<Vec<_>>()[..] {
                [only] => format!("{only}: "),
                _ => String::new(),
            };
            let short = |name: String| (name.strip_prefix(&prefix).unwrap_or(&name).into(), false);
            let mut features: Vec<_> = self
                .preprocessor
                .feature_names()
                .take(self.preprocessor.kernel_features().start)
                .map(short)
                .collect();
            for row in 0..self.train.len() {
                for (feature, _) in self.row(row).entries().filter(|entry| entry.1 < 0.0) {
                    if let Some((_, is_signed)) = features.get_mut(feature) {
                        *is_signed = true;
                    }
                }
            }
            features
        })
    }

    fn feature_name(&self, feature: u32, is_low: bool) -> String {
        match self.features().get(feature as usize) {
            Some((name, true)) => format!("{} {name}", if is_low { "low" } else { "high" }),
            Some((name, false)) => name.clone(),
            None if self
                .preprocessor
                .kernel_features()
                .contains(&(feature as usize)) =>
            {
                "(similar rows)".into()
            }
            None => "(constant)".into(),
        }
    }
}
