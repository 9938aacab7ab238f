//! The top of a taxonomy with its rows, to show before training.

use serde::Serialize;

use super::Imported;
use crate::common::excerpt;

/// A node in a preview of the taxonomy.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Branch {
    /// What it is called.
    pub name: String,
    /// The data file's rows at or under it.
    pub rows: usize,
    /// How many children it has.
    pub fan_out: usize,
    /// The places in the preview of those children that fit in it.
    pub children: Vec<usize>,
}

impl Imported {
    /// Up to `most` nodes of the taxonomy, level by level from the root.
    pub fn branches(&self, most: usize) -> Vec<Branch> {
        let taxonomy = &self.taxonomy;
        let mut rows = vec![0; taxonomy.len()];
        self.rows
            .labels
            .iter()
            .flat_map(|label| taxonomy.closure(label))
            .for_each(|node| rows[node] += 1);
        let mut nodes = Vec::from_iter(0..taxonomy.len());
        nodes.sort_by_key(|&node| taxonomy.depth(node));
        nodes.truncate(most);
        let mut places = vec![None; taxonomy.len()];
        nodes
            .iter()
            .enumerate()
            .for_each(|(place, &node)| places[node] = Some(place));
        let branch = |node: usize| Branch {
            name: excerpt(taxonomy.name(node), 120),
            rows: rows[node],
            fan_out: taxonomy.children(node).len(),
            children: taxonomy
                .children(node)
                .iter()
                .filter_map(|&child| places[child])
                .collect(),
        };
        nodes.into_iter().map(branch).collect()
    }
}
