//! A model as it is saved. Unless it is packed, it keeps every bit that a score depends on.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::packed::Packed;
use super::{Model, Weights};
use crate::confidence::Calibration;
use crate::vectors::{SparseVector, Vectors};
use crate::{Error, ModelSpec, Result, Taxonomy};

/// A damaged count must not be able to ask for all memory.
const MOST_FEATURES: usize = 1 << 25;
/// So few weights make a small file as they are.
const MOST_UNPACKED: usize = 200_000;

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
    /// In place of `vectors`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    packed: Option<Packed>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    calibration: Option<Arc<Calibration>>,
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
            packed: None,
            calibration: model.calibration,
            taxonomy: model.taxonomy,
            spec: model.spec,
            multi_label: model.is_multi_label,
            features: model.features,
        }
    }
}

impl Model {
    /// What to save of a model whose rows have about length 1. Many sparse weights are rounded,
    /// and take about a byte each. It is read back as any saved model is.
    #[doc(hidden)]
    pub fn packed(&self) -> impl Serialize + use<> {
        let mut stored = Stored::from(self.clone());
        let count: usize = stored
            .vectors
            .iter()
            .map(|vector| vector.values.len())
            .sum();
        if !stored.dense && count > MOST_UNPACKED {
            stored.packed = Some(Packed::new(
                &std::mem::take(&mut stored.vectors),
                &self.weights,
            ));
        }
        stored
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
            (
                self.calibration.as_ref().is_none_or(|calibration| {
                    calibration.suits(self.taxonomy.leaves().len(), self.multi_label)
                }),
                "its calibration does not match its classes",
            ),
        ]
        .into_iter()
        .find_map(|(holds, fault)| (!holds).then_some(fault))
    }
}

impl TryFrom<Stored> for Model {
    type Error = Error;

    fn try_from(mut stored: Stored) -> Result<Self> {
        let damaged = |fault| Error::Mismatch(format!("the model is damaged: {fault}"));
        if let Some(packed) = stored.packed.take() {
            stored.vectors =
                (packed.unpack()).ok_or_else(|| damaged("its weights cannot be unpacked"))?;
        }
        if let Some(fault) = stored.fault() {
            return Err(damaged(fault));
        }
        stored.spec.check()?;
        let vectors = Vectors::of(&stored.vectors, stored.features, stored.dense);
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
            calibration: stored.calibration,
            search: Arc::default(),
            paths: Arc::default(),
            weights,
        })
    }
}
