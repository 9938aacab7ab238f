//! The best label at a place, and over an outline.

use super::envelope::{self, Cell};
use super::polygon::{Affine, Point, Polygon};
use crate::inference::Search;
use crate::{Label, Taxonomy};

/// Finds the best label, and remembers whether a work limit was ever met.
pub(super) struct Judge<'a> {
    taxonomy: &'a Taxonomy,
    search: Search,
    multi_label: bool,
    pub is_exact: bool,
}

impl<'a> Judge<'a> {
    pub fn new(taxonomy: &'a Taxonomy, multi_label: bool) -> Self {
        Self {
            taxonomy,
            search: Search::new(taxonomy),
            multi_label,
            is_exact: true,
        }
    }

    pub fn best(&mut self, node_scores: &[f64]) -> Label {
        let leaf = (!self.multi_label).then(|| self.search.best_leaf(node_scores, &[]));
        let best = leaf
            .flatten()
            .unwrap_or_else(|| self.search.exact(node_scores));
        self.is_exact &= best.exact;
        best.leaves
    }

    /// Divides `outline` by the best label under each node's affine score.
    pub fn cells(&mut self, outline: &Polygon, scores: &[Affine]) -> Vec<Cell> {
        let scale: f64 = scores.iter().flat_map(|score| score.0).map(f64::abs).sum();
        let best = |at: Point| {
            let leaves = self.best(&Vec::from_iter(scores.iter().map(|score| score.at(at))));
            let path = self.taxonomy.closure(&leaves).into_iter();
            (
                leaves,
                path.fold(Affine::default(), |sum, node| sum.plus(1.0, scores[node])),
            )
        };
        let (cells, is_complete) = envelope::cells(outline, best, 1e-12 * scale);
        self.is_exact &= is_complete;
        cells
    }
}
