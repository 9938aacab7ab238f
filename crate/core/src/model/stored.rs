//! A model as it is saved. It keeps every bit that a score depends on.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Model, Weights};
use crate::vectors::{SparseVector, Vectors};
use crate::{Error, ModelSpec, Result, Taxonomy};

/// A damaged count must not be able to ask for all memory.
const MOST_FEATURES: usize = 1 << 25;

#[derive(Serialize, Deserialize)]
pub(super) struct Stored {
    taxonomy: Arc<Taxonomy>,
    spec: ModelSpec,
    multi_label: bool,
    features: usize,
    /// Whether every vector lists all its values and no indices.
    dense: bool,
    nodes: Vec<StoredNode>,
    vectors: Vec<SparseVector>,
}

/// U_n is `scale` times the vector at position `vector`.
#[derive(Serialize, Deserialize)]
struct StoredNode {
    alpha: f64,
    margin_alpha: f64,
    vector: Option<u32>,
    scale: f64,
}

impl From<Model> for Stored {
    fn from(model: Model) -> Self {
        let Weights {
            vectors,
            slots,
            scales,
            ..
        } = &model.weights;
        let node = |node: usize| StoredNode {
            alpha: model.alpha[node],
            margin_alpha: model.margin_alpha[node],
            vector: slots[node],
            scale: scales[node],
        };
        Self {
            nodes: (0..slots.len()).map(node).collect(),
            dense: vectors.is_by_slot(),
            vectors: vectors.to_sparse(),
            taxonomy: model.taxonomy,
            spec: model.spec,
            multi_label: model.is_multi_label,
            features: model.features,
        }
    }
}

impl Stored {
    /// The first way in which the parts fail to fit, if any.
    fn fault(&self) -> Option<&'static str> {
        let fits = |vector: &SparseVector| match self.dense {
            true => vector.values.len() == self.features,
            false => {
                vector.values.len() == vector.indices.len()
                    && vector
                        .indices
                        .iter()
                        .all(|&index| (index as usize) < self.features)
            }
        };
        let is_sound = |node: &StoredNode| {
            [node.alpha, node.margin_alpha, node.scale]
                .iter()
                .all(|number| (0.0..=1e100).contains(number))
        };
        [
            (
                self.nodes.len() == self.taxonomy.len(),
                "its nodes do not match its taxonomy",
            ),
            (
                (1..=MOST_FEATURES).contains(&self.features),
                "its number of features is impossible",
            ),
            (
                (1..=self.nodes.len()).contains(&self.vectors.len()),
                "its number of vectors is impossible",
            ),
            (
                self.nodes
                    .iter()
                    .filter_map(|node| node.vector)
                    .all(|vector| (vector as usize) < self.vectors.len()),
                "a node names a missing vector",
            ),
            (
                self.nodes.iter().all(is_sound),
                "a node has a negative or infinite weight",
            ),
            (
                self.vectors.iter().all(fits),
                "a vector does not match its features",
            ),
            (
                self.vectors
                    .iter()
                    .flat_map(|vector| &vector.values)
                    .all(|value| value.is_finite()),
                "a weight is not finite",
            ),
        ]
        .into_iter()
        .find_map(|(holds, fault)| (!holds).then_some(fault))
    }
}

impl TryFrom<Stored> for Model {
    type Error = Error;

    fn try_from(stored: Stored) -> Result<Self> {
        if let Some(fault) = stored.fault() {
            return Err(Error::Mismatch(format!("the model is damaged: {fault}")));
        }
        stored.spec.check()?;
        let mut vectors = Vectors::zeros(stored.vectors.len(), stored.features, stored.dense);
        for (slot, vector) in stored.vectors.iter().enumerate() {
            let feature = |place: usize| {
                if stored.dense {
                    place
                } else {
                    vector.indices[place] as usize
                }
            };
            vectors.add_to_slot(
                slot,
                vector
                    .values
                    .iter()
                    .enumerate()
                    .map(|(place, &value)| (feature(place), value)),
            );
        }
        let nodes = || stored.nodes.iter();
        let weights = Weights {
            squared_norms: vectors.squared_norms(),
            vectors: Arc::new(vectors),
            slots: nodes().map(|node| node.vector).collect(),
            scales: nodes().map(|node| node.scale).collect(),
        };
        Ok(Self {
            alpha: nodes().map(|node| node.alpha).collect(),
            margin_alpha: nodes().map(|node| node.margin_alpha).collect(),
            taxonomy: stored.taxonomy,
            spec: stored.spec,
            is_multi_label: stored.multi_label,
            features: stored.features,
            search: Arc::default(),
            weights,
        })
    }
}
