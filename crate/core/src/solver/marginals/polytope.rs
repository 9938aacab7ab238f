//! The constraints on a marginal. Each part is from 0 to 1, and an inner node's lies between the
//! greatest of its children's and their sum. The root's is 1.
//!
//! On a tree these points are the mixtures of label sets. On a DAG the leaves are taken as the
//! root's children, which gives the linear relaxation.

use std::ops::Range;

use crate::Taxonomy;

pub(crate) struct Polytope {
    /// What each node adds to the margin.
    pub lengths: Vec<f64>,
    /// The rounds over the families that a visit usually needs. Multipliers travel a level in each.
    pub(super) rounds: f64,
    /// From the root down.
    pub(super) families: Vec<Family>,
    /// By link.
    pub(super) children: Vec<u32>,
    /// By link: the share of the child's value that goes to this parent.
    pub(super) shares: Vec<f64>,
    /// The nodes that are in no family as a child, but for the root.
    pub(super) tops: Vec<u32>,
    /// The nodes that can change no hinge and constrain no other node. They are in no family.
    pub(super) is_idle: Vec<bool>,
}

/// An inner node with the links to its children.
pub(super) struct Family {
    pub parent: usize,
    pub links: Range<usize>,
}

impl Polytope {
    pub fn new(taxonomy: &Taxonomy, lengths: Vec<f64>, has_weight: impl Fn(usize) -> bool) -> Self {
        let nodes = || 0..taxonomy.len();
        let (mut is_idle, mut parents) = (taxonomy.above_all(), vec![0; taxonomy.len()]);
        for node in nodes() {
            let above = taxonomy.parents(node).iter();
            parents[node] = above.filter(|&&parent| !is_idle[parent]).count();
            is_idle[node] |= parents[node] == 0 && !has_weight(node) && lengths[node] == 0.0;
        }
        let is_top = |node: usize| !is_idle[node] && parents[node] == 0;
        let is_under_root = |node: usize| match taxonomy.is_dag() {
            true => taxonomy.is_leaf(node),
            false => is_top(node),
        };
        let mut links: Vec<(usize, f64)> = nodes()
            .filter(|&node| is_under_root(node))
            .map(|node| (node, f64::from(is_top(node))))
            .collect();
        let mut families = vec![Family {
            parent: 0,
            links: 0..links.len(),
        }];
        // Families of one depth do not wait for each other, and those of one size branch alike.
        let mut inner: Vec<(usize, usize)> = nodes()
            .filter(|&node| !is_idle[node] && !taxonomy.is_leaf(node))
            .map(|node| {
                (
                    taxonomy.depth(node) << 8 | taxonomy.children(node).len().min(255),
                    node,
                )
            })
            .collect();
        inner.sort_unstable();
        for (_, parent) in inner {
            let (start, children) = (links.len(), taxonomy.children(parent).iter());
            links.extend(children.map(|&child| (child, (parents[child] as f64).recip())));
            families.push(Family {
                parent,
                links: start..links.len(),
            });
        }
        let tops = nodes().filter(|&node| is_top(node) && !is_under_root(node));
        let depth = families
            .last()
            .map_or(0, |family| taxonomy.depth(family.parent));
        Self {
            rounds: (3.0 + depth as f64 / 5.0).min(8.0),
            tops: tops.map(|node| node as u32).collect(),
            children: links.iter().map(|link| link.0 as u32).collect(),
            shares: links.iter().map(|link| link.1).collect(),
            families,
            is_idle,
            lengths,
        }
    }

    /// Whether the bound on a loss is the loss itself, whatever the multipliers.
    pub fn is_tree(&self) -> bool {
        self.shares.iter().all(|&share| share == 1.0)
    }

    /// Rough nanoseconds for one row's share of one round over the families.
    pub fn cost(&self) -> f64 {
        20.0 + 1.5 * self.children.len() as f64
    }

    /// How many multipliers a row has: a flow for each link, then a pull for each family.
    pub(super) fn multipliers(&self) -> usize {
        self.children.len() + self.families.len()
    }
}
