//! A data set and a model's settings, checked and with α worked out.

use crate::weights::{Learner, node_weights};
use crate::{Dataset, Error, Margin, ModelKind, ModelSpec, Result};

/// One objective to minimise.
#[derive(Clone, Debug)]
pub struct Problem {
    pub(crate) data: Dataset,
    pub(crate) spec: ModelSpec,
    /// Fixed; or for SSVM, where learning starts and what the margin is measured with.
    pub(crate) alpha: Vec<f64>,
}

impl Problem {
    /// The problem that `spec` poses on `data`.
    pub fn new(data: &Dataset, spec: &ModelSpec) -> Result<Self> {
        Self::with_alpha(
            data,
            spec,
            node_weights(
                data.taxonomy(),
                spec.rule(),
                spec.budget,
                spec.merge_duplicates,
            )?,
        )
    }

    /// The same with a given α for each node in place of the rule's.
    pub fn with_alpha(data: &Dataset, spec: &ModelSpec, mut alpha: Vec<f64>) -> Result<Self> {
        let data = &data.for_training();
        let taxonomy = data.taxonomy();
        spec.check()?;
        spec.margin_for(data.is_multi_label())
            .check(data.is_multi_label())?;
        if let [only] = taxonomy.leaves() {
            return Err(Error::SingleClass(taxonomy.id(*only).into()));
        }
        if data.is_empty() || data.features().columns() == 0 {
            return Err(Error::Mismatch(format!(
                "there are no {} to train on",
                if data.is_empty() { "rows" } else { "features" }
            )));
        }
        if let Some(row) = data
            .labels()
            .iter()
            .position(|label| label.last().is_none_or(|&last| last >= taxonomy.len()))
        {
            return Err(Error::row(
                row,
                "has a class that the taxonomy lacks, so it cannot be trained on",
            ));
        }
        if alpha.len() != taxonomy.len() || !alpha.iter().all(|alpha| (0.0..=1e6).contains(alpha)) {
            return Err(Error::Mismatch(format!(
                "α needs a number from 0 to 1e6 for each of the {} nodes",
                taxonomy.len()
            )));
        }
        alpha
            .iter_mut()
            .zip(taxonomy.above_all())
            .filter(|(_, above_all)| *above_all)
            .for_each(|(alpha, _)| *alpha = 0.0);
        Ok(Self {
            data: data.clone(),
            spec: *spec,
            alpha,
        })
    }

    /// Each node's α; for SSVM, before any learning.
    pub fn alpha(&self) -> &[f64] {
        &self.alpha
    }

    /// The same problem at another λ, without working out α again.
    pub(crate) fn at(&self, lambda: f64) -> Self {
        Self {
            spec: ModelSpec {
                lambda,
                ..self.spec
            },
            ..self.clone()
        }
    }

    pub(crate) fn margin(&self) -> Margin {
        self.spec.margin_for(self.data.is_multi_label())
    }

    /// What each node adds to the distance that the margin measures.
    pub(crate) fn node_lengths(&self) -> Vec<f64> {
        self.margin()
            .node_lengths(self.data.taxonomy(), &self.alpha)
    }

    /// What learns α, if it is learned.
    pub(crate) fn learner(&self) -> Option<Learner> {
        (self.spec.model == ModelKind::Ssvm).then(|| {
            let above_all = self.data.taxonomy().above_all();
            Learner::new(
                self.data.taxonomy().clone(),
                self.spec.budget,
                &self.alpha,
                |node| !above_all[node],
            )
        })
    }
}
