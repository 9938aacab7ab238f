//! Nodes that have the same leaves below them, and so belong to the same labels.

use std::collections::HashMap;

use super::{Node, Taxonomy};
use crate::Result;

/// A partition of the nodes into groups of duplicates.
pub(crate) struct Duplicates {
    /// Each node's group. Groups are numbered in the order of their first nodes.
    pub group_of: Vec<usize>,
    /// The number of nodes in each group.
    pub sizes: Vec<usize>,
}

impl Duplicates {
    pub fn of(taxonomy: &Taxonomy) -> Self {
        let mut group_of = Vec::with_capacity(taxonomy.len());
        let mut groups = 0;
        let mut new_group = || {
            groups += 1;
            groups - 1
        };
        if taxonomy.is_dag() {
            let mut below = vec![Vec::new(); taxonomy.len()];
            for &leaf in taxonomy.leaves() {
                taxonomy
                    .closure(&[leaf])
                    .into_iter()
                    .for_each(|node| below[node].push(leaf));
            }
            let mut known = HashMap::new();
            group_of.extend(
                below
                    .into_iter()
                    .map(|leaves| *known.entry(leaves).or_insert_with(&mut new_group)),
            );
        } else {
            for node in 0..taxonomy.len() {
                group_of.push(match *taxonomy.parents(node) {
                    [parent] if taxonomy.children(parent).len() == 1 => group_of[parent],
                    _ => new_group(),
                });
            }
        }
        let mut sizes = vec![0; groups];
        group_of.iter().for_each(|&group| sizes[group] += 1);
        Self { group_of, sizes }
    }

    /// The graph with one node for each group, and the node that each group became.
    pub fn minimal_graph(&self, taxonomy: &Taxonomy) -> Result<(Taxonomy, Vec<usize>)> {
        let ids = || (0..self.sizes.len()).map(|group| group.to_string());
        let edges: Vec<_> = taxonomy
            .edges()
            .map(|(parent, child)| (self.group_of[parent], self.group_of[child]))
            .filter(|(parent, child)| parent != child)
            .collect();
        let minimal = Taxonomy::new(
            ids()
                .map(|id| Node {
                    id,
                    name: String::new(),
                })
                .collect(),
            &edges,
        )?;
        let node_of_group = ids().filter_map(|id| minimal.find(&id)).collect();
        Ok((minimal, node_of_group))
    }
}
