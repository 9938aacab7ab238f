//! Rows with their labels in a taxonomy.

use std::sync::Arc;

use crate::{Error, Matrix, MatrixBuilder, Result, Taxonomy};

/// A row's leaves, ascending. A number beyond the last node, or an empty label, stands for a class
/// that the taxonomy lacks: it cannot be trained on, and in a test it counts as a miss.
pub type Label = Vec<usize>;

/// Beyond this, single-precision scores could overflow.
const LARGEST_VALUE: f32 = 1e12;

/// Labelled rows. Clones share their contents.
#[derive(Clone, Debug)]
pub struct Dataset {
    taxonomy: Arc<Taxonomy>,
    features: Arc<Matrix>,
    labels: Arc<[Label]>,
    groups: Option<Arc<[u32]>>,
    is_multi_label: bool,
    /// Further rows that every fit trains on, and that are never held out or tested.
    fixed_rows: Option<Arc<Dataset>>,
}

impl Dataset {
    /// Pairs each row with its label. The set is multi-label if any row has several leaves.
    pub fn new(taxonomy: Arc<Taxonomy>, features: Matrix, mut labels: Vec<Label>) -> Result<Self> {
        if features.rows() != labels.len() {
            return Err(Error::Mismatch(format!(
                "there are {} rows but {} labels",
                features.rows(),
                labels.len()
            )));
        }
        for (row, label) in labels.iter_mut().enumerate() {
            label.sort_unstable();
            label.dedup();
            if let Some(node) = label
                .iter()
                .find(|&&node| node < taxonomy.len() && !taxonomy.is_leaf(node))
            {
                return Err(Error::row(
                    row,
                    format!("is labelled with node {node}, which is not a leaf"),
                ));
            }
            if let Some(value) = features
                .row(row)
                .values
                .iter()
                .find(|value| value.is_nan() || value.abs() > LARGEST_VALUE)
            {
                return Err(Error::row(
                    row,
                    format!("has the value {value:e}; features must lie within ±{LARGEST_VALUE:e}"),
                ));
            }
        }
        let is_multi_label = labels.iter().any(|label| label.len() > 1);
        Ok(Self {
            taxonomy,
            features: Arc::new(features),
            labels: labels.into(),
            groups: None,
            fixed_rows: None,
            is_multi_label,
        })
    }

    /// Gives each row a group, which model selection keeps on one side of every split.
    pub fn with_groups(mut self, groups: Vec<u32>) -> Result<Self> {
        if groups.len() != self.len() {
            return Err(Error::Mismatch(format!(
                "there are {} rows but {} groups",
                self.len(),
                groups.len()
            )));
        }
        self.groups = Some(groups.into());
        Ok(self)
    }

    /// With `true`, models predict label sets even if every row here has one leaf.
    pub fn with_multi_label(mut self, multi_label: bool) -> Self {
        self.is_multi_label |= multi_label;
        self
    }

    /// The taxonomy that the labels refer to.
    pub fn taxonomy(&self) -> &Arc<Taxonomy> {
        &self.taxonomy
    }

    /// The rows' features.
    pub fn features(&self) -> &Matrix {
        &self.features
    }

    /// The rows' labels.
    pub fn labels(&self) -> &[Label] {
        &self.labels
    }

    /// The rows' groups, if they have any.
    pub fn groups(&self) -> Option<&[u32]> {
        self.groups.as_deref()
    }

    /// Whether models of this data predict sets of leaves.
    pub fn is_multi_label(&self) -> bool {
        self.is_multi_label
    }

    /// The number of rows.
    pub fn len(&self) -> usize {
        self.labels.len()
    }

    /// Whether there are no rows.
    pub fn is_empty(&self) -> bool {
        self.labels.is_empty()
    }

    /// A copy of the given rows, in that order.
    pub fn select(&self, rows: &[usize]) -> Self {
        Self {
            taxonomy: Arc::clone(&self.taxonomy),
            features: Arc::new(self.features.select(rows)),
            labels: rows.iter().map(|&row| self.labels[row].clone()).collect(),
            groups: self
                .groups
                .as_ref()
                .map(|groups| rows.iter().map(|&row| groups[row]).collect()),
            is_multi_label: self.is_multi_label,
            fixed_rows: self.fixed_rows.clone(),
        }
    }

    /// Adds rows that every fit trains on, and that are never held out or tested.
    #[doc(hidden)]
    pub fn with_fixed_rows(mut self, rows: Option<Arc<Self>>) -> Self {
        self.fixed_rows = rows;
        self
    }

    #[doc(hidden)]
    pub fn fixed_rows(&self) -> Option<&Arc<Self>> {
        self.fixed_rows.as_ref()
    }

    /// The same rows, and fixed rows, with the features that `map` makes of theirs.
    #[doc(hidden)]
    pub fn mapped(&self, map: &dyn Fn(&Matrix) -> Matrix) -> Self {
        Self {
            features: Arc::new(map(&self.features)),
            fixed_rows: self.fixed_rows().map(|rows| Arc::new(rows.mapped(map))),
            ..self.clone()
        }
    }

    /// All that a fit trains on: these rows, and then the fixed ones.
    #[doc(hidden)]
    pub fn for_training(&self) -> Self {
        let Some(fixed) = &self.fixed_rows else {
            return self.clone();
        };
        let mut features = MatrixBuilder::new(self.features.columns());
        for rows in [&self.features, &fixed.features] {
            for row in (0..rows.rows()).map(|row| rows.row(row)) {
                features.push_row(row.indices.iter().copied().zip(row.values.iter().copied()));
            }
        }
        Self {
            features: Arc::new(features.finish()),
            labels: [&self.labels[..], &fixed.labels].concat().into(),
            groups: None,
            fixed_rows: None,
            ..self.clone()
        }
    }
}
