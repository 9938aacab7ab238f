//! The label graph: a tree or a DAG under one root.

mod duplicates;
mod edit;
mod memo;
mod names;
mod order;

use std::collections::{BinaryHeap, HashMap};

use serde::{Deserialize, Serialize};

use crate::{Error, Result};

pub(crate) use duplicates::Duplicates;
pub use edit::{Edit, Edited};

/// What identifies a node, and what to call it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Node {
    /// Unique within its taxonomy. The empty id belongs to a virtual root.
    pub id: String,
    /// For display; several nodes may share it.
    pub name: String,
}

/// A tree or DAG of labels. Nodes are numbered from the root, 0, with parents before children.
///
/// ```
/// let taxonomy = nhsvm::Taxonomy::from_edges(&[("pet", "cat"), ("pet", "dog")])?;
/// assert_eq!(taxonomy.leaves().len(), 2);
/// assert_eq!(taxonomy.parents(taxonomy.find("dog").unwrap()), [0]);
/// # Ok::<(), nhsvm::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "Stored", try_from = "Stored")]
pub struct Taxonomy {
    nodes: Vec<Node>,
    by_id: HashMap<String, usize>,
    parents: Vec<Vec<usize>>,
    children: Vec<Vec<usize>>,
    depths: Vec<usize>,
    leaves: Vec<usize>,
    is_dag: bool,
    pub(crate) memo: memo::Memo,
}

impl Taxonomy {
    /// Joins `nodes` by `(parent, child)` positions, dropping repeated edges and putting several
    /// top nodes under a virtual root. Nodes are renumbered, so look them up with [`Self::find`].
    pub fn new(mut nodes: Vec<Node>, edges: &[(usize, usize)]) -> Result<Self> {
        if let Some(edge) = edges
            .iter()
            .find(|(parent, child)| *parent.max(child) >= nodes.len())
        {
            return Err(Error::Mismatch(format!(
                "the edge {edge:?} names a node that does not exist"
            )));
        }
        let mut edges = edges.to_vec();
        let mut is_top = vec![true; nodes.len()];
        edges.iter().for_each(|&(_, child)| is_top[child] = false);
        let tops: Vec<usize> = (0..nodes.len()).filter(|&node| is_top[node]).collect();
        if tops.len() > 1 {
            edges.extend(tops.iter().map(|&top| (nodes.len(), top)));
            nodes.push(Node {
                id: String::new(),
                name: "All".into(),
            });
        }
        let position = order::positions(nodes.len(), &edges).map_err(|cycle| {
            Error::Cycle(cycle.iter().map(|&node| nodes[node].id.clone()).collect())
        })?;
        let mut placed: Vec<_> = position.iter().zip(nodes).collect();
        placed.sort_by_cached_key(|(position, _)| **position);
        Self::try_from(Stored {
            nodes: placed.into_iter().map(|(_, node)| node).collect(),
            edges: edges
                .iter()
                .map(|&(parent, child)| (position[parent], position[child]))
                .collect(),
        })
    }

    /// Builds a taxonomy from `(parent, child)` names, which also serve as ids.
    pub fn from_edges(edges: &[(impl AsRef<str>, impl AsRef<str>)]) -> Result<Self> {
        let mut nodes = Vec::new();
        let mut known = HashMap::new();
        let mut number = |name: &str| {
            *known.entry(name.to_owned()).or_insert_with(|| {
                nodes.push(Node {
                    id: name.into(),
                    name: name.into(),
                });
                nodes.len() - 1
            })
        };
        let edges: Vec<_> = edges
            .iter()
            .map(|(parent, child)| (number(parent.as_ref()), number(child.as_ref())))
            .collect();
        Self::new(nodes, &edges)
    }

    /// The number of nodes, the root included.
    #[expect(clippy::len_without_is_empty, reason = "there is always a root")]
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The node's unique id.
    pub fn id(&self, node: usize) -> &str {
        &self.nodes[node].id
    }

    /// The node's name for display.
    pub fn name(&self, node: usize) -> &str {
        &self.nodes[node].name
    }

    /// The node with this id.
    pub fn find(&self, id: &str) -> Option<usize> {
        self.by_id.get(id).copied()
    }

    /// The node's parents, ascending.
    pub fn parents(&self, node: usize) -> &[usize] {
        &self.parents[node]
    }

    /// The node's children, ascending.
    pub fn children(&self, node: usize) -> &[usize] {
        &self.children[node]
    }

    /// The edges on the longest way from the root to the node.
    pub fn depth(&self, node: usize) -> usize {
        self.depths[node]
    }

    /// The nodes without children, ascending.
    pub fn leaves(&self) -> &[usize] {
        &self.leaves
    }

    /// Whether the node has no children.
    pub fn is_leaf(&self, node: usize) -> bool {
        self.children[node].is_empty()
    }

    /// Whether some node has several parents.
    pub fn is_dag(&self) -> bool {
        self.is_dag
    }

    /// Whether the root was added to join several top nodes.
    pub fn has_virtual_root(&self) -> bool {
        self.id(0).is_empty()
    }

    /// Every node but a virtual root.
    pub fn declared_nodes(&self) -> std::ops::Range<usize> {
        usize::from(self.has_virtual_root())..self.len()
    }

    /// Every `(parent, child)` pair, ascending.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        self.children
            .iter()
            .enumerate()
            .flat_map(|(parent, children)| children.iter().map(move |&child| (parent, child)))
    }

    /// A [`Label`](crate::Label) without the classes that this taxonomy lacks.
    pub fn known<'a>(&self, label: &'a [usize]) -> &'a [usize] {
        &label[..label.partition_point(|&leaf| leaf < self.len())]
    }

    /// The given nodes with all their ancestors, ascending.
    pub fn closure(&self, nodes: &[usize]) -> Vec<usize> {
        // Parents have smaller numbers, so a heap yields all copies of a node together.
        let mut waiting: BinaryHeap<usize> = nodes.iter().copied().collect();
        let mut closure = Vec::new();
        while let Some(node) = waiting.pop() {
            if closure.last() != Some(&node) {
                closure.push(node);
                waiting.extend(&self.parents[node]);
            }
        }
        closure.reverse();
        closure
    }

    /// Marks the node and its descendants.
    pub fn below(&self, top: usize) -> Vec<bool> {
        let mut is_below = vec![false; self.len()];
        for node in top..self.len() {
            is_below[node] =
                node == top || self.parents(node).iter().any(|&parent| is_below[parent]);
        }
        is_below
    }

    /// Each leaf's closure, in the order of [`Self::leaves`].
    pub(crate) fn paths(&self) -> Vec<Vec<usize>> {
        self.leaves
            .iter()
            .map(|&leaf| self.closure(&[leaf]))
            .collect()
    }

    /// The sum of `values` over each leaf and its ancestors. Only a DAG reads its [`Self::paths`].
    pub(crate) fn sum_along_paths(&self, paths: &[Vec<usize>], mut values: Vec<f64>) -> Vec<f64> {
        if self.is_dag {
            return paths
                .iter()
                .map(|path| path.iter().map(|&node| values[node]).sum())
                .collect();
        }
        for node in 1..self.len() {
            values[node] += values[self.parents(node)[0]];
        }
        self.leaves.iter().map(|&leaf| values[leaf]).collect()
    }

    /// The leaf's position in [`Self::leaves`].
    pub(crate) fn leaf_position(&self, leaf: usize) -> usize {
        self.leaves.partition_point(|&other| other < leaf)
    }

    /// Marks the nodes above every leaf. They cancel from every difference of scores.
    pub(crate) fn above_all(&self) -> Vec<bool> {
        let mut leaves_below = vec![0; self.len()];
        if self.is_dag {
            self.leaves
                .iter()
                .flat_map(|&leaf| self.closure(&[leaf]))
                .for_each(|node| leaves_below[node] += 1);
        } else {
            for node in (0..self.len()).rev() {
                leaves_below[node] = self.children[node]
                    .iter()
                    .map(|&child| leaves_below[child])
                    .sum::<usize>()
                    .max(1);
            }
        }
        leaves_below
            .iter()
            .map(|&count| count == self.leaves.len())
            .collect()
    }
}

/// A taxonomy as it is saved. The numbering is kept, since weights refer to it.
#[derive(Serialize, Deserialize)]
struct Stored {
    nodes: Vec<Node>,
    edges: Vec<(usize, usize)>,
}

impl From<Taxonomy> for Stored {
    fn from(taxonomy: Taxonomy) -> Self {
        Self {
            edges: taxonomy.edges().collect(),
            nodes: taxonomy.nodes,
        }
    }
}

impl TryFrom<Stored> for Taxonomy {
    type Error = Error;

    fn try_from(Stored { nodes, mut edges }: Stored) -> Result<Self> {
        if nodes.is_empty() {
            return Err(Error::EmptyTaxonomy);
        }
        let mut by_id = HashMap::with_capacity(nodes.len());
        for (index, node) in nodes.iter().enumerate() {
            if by_id.insert(node.id.clone(), index).is_some() {
                return Err(Error::RepeatedId(node.id.clone()));
            }
        }
        edges.sort_unstable();
        edges.dedup();
        let mut parents = vec![Vec::new(); nodes.len()];
        let mut children = parents.clone();
        let mut depths = vec![0; nodes.len()];
        for &(parent, child) in &edges {
            if parent >= child || child >= nodes.len() {
                return Err(Error::Mismatch(format!(
                    "the edge ({parent}, {child}) does not lead to a later node"
                )));
            }
            parents[child].push(parent);
            children[parent].push(child);
            depths[child] = depths[child].max(depths[parent] + 1);
        }
        if let Some(orphan) = (1..nodes.len()).find(|&node| parents[node].is_empty()) {
            return Err(Error::Mismatch(format!(
                "the node \"{}\" has no parent",
                nodes[orphan].id
            )));
        }
        let leaves = (0..nodes.len())
            .filter(|&node| children[node].is_empty())
            .collect();
        Ok(Self {
            is_dag: edges.len() >= nodes.len(),
            nodes,
            memo: memo::Memo::default(),
            by_id,
            parents,
            children,
            depths,
            leaves,
        })
    }
}
