//! Which nodes a picture has room for, and their order across it.

use nhsvm::Taxonomy;

/// A node in the picture. On a DAG it sits under its deepest parent.
#[derive(Clone, Copy)]
pub(crate) struct Slot {
    pub node: usize,
    pub parent: Option<usize>,
    /// The first of the lanes that it spans; each end of a branch has one.
    pub first_lane: usize,
    pub lanes: usize,
    pub is_end: bool,
    /// The leaves under it that are not drawn.
    pub folded: usize,
}

pub(crate) struct Outline {
    /// Parents first.
    pub slots: Vec<Slot>,
    pub lanes: usize,
    pub depth: usize,
    pub is_whole: bool,
}

impl Outline {
    /// Opens nodes from the top down while their children fit in `most_lanes`. The root's always do.
    pub(crate) fn new(taxonomy: &Taxonomy, most_lanes: usize) -> Self {
        let nodes = taxonomy.len();
        let parent_of = |node: usize| {
            taxonomy
                .parents(node)
                .iter()
                .copied()
                .max_by_key(|&parent| taxonomy.depth(parent))
        };
        let mut children = vec![Vec::new(); nodes];
        (1..nodes).for_each(|node| {
            parent_of(node)
                .into_iter()
                .for_each(|parent| children[parent].push(node))
        });
        let mut is_open = vec![false; nodes];
        let (mut shown, mut next, mut lanes) = (vec![0], 0, 1);
        while let Some(&node) = shown.get(next) {
            next += 1;
            if !children[node].is_empty()
                && (lanes == 1 || lanes + children[node].len() - 1 <= most_lanes)
            {
                is_open[node] = true;
                lanes += children[node].len() - 1;
                shown.extend(&children[node]);
            }
        }
        let (mut spans, mut leaves) = (vec![1; nodes], vec![1; nodes]);
        for node in (0..nodes).rev().filter(|&node| !taxonomy.is_leaf(node)) {
            leaves[node] = children[node].iter().map(|&child| leaves[child]).sum();
            if is_open[node] {
                spans[node] = children[node].iter().map(|&child| spans[child]).sum();
            }
        }
        let mut firsts = vec![0; nodes];
        for &node in &shown {
            children[node].iter().fold(firsts[node], |lane, &child| {
                firsts[child] = lane;
                lane + spans[child]
            });
        }
        let slot = |&node: &usize| {
            let folded = if is_open[node] || taxonomy.is_leaf(node) {
                0
            } else {
                leaves[node]
            };
            Slot {
                node,
                parent: parent_of(node),
                first_lane: firsts[node],
                lanes: spans[node],
                is_end: !is_open[node],
                folded,
            }
        };
        let depth = shown
            .iter()
            .map(|&node| taxonomy.depth(node))
            .max()
            .unwrap_or(0);
        Self {
            slots: shown.iter().map(slot).collect(),
            lanes,
            depth,
            is_whole: shown.len() == nodes,
        }
    }
}
