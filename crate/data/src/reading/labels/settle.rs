//! Fits the taxonomy to the training labels, so that every label is a set of its leaves.

use nhsvm::{Label, Node, Taxonomy};

use crate::common::{Result, count, listed};
use crate::reading::notes::Notes;
use crate::reading::taxonomy::{Declared, PATH_JOINT};

/// The nodes that one row names.
#[derive(Clone, Debug, Default)]
pub(crate) struct Named {
    pub(crate) nodes: Vec<usize>,
    /// How many of its labels the taxonomy lacks.
    pub(crate) unknown: usize,
    /// The deepest nodes that the paths of those labels pass through.
    pub(crate) above_unknown: Vec<usize>,
}

pub(crate) struct Settled {
    pub(crate) taxonomy: Taxonomy,
    pub(crate) train: Vec<Label>,
    pub(crate) test: Vec<Label>,
}

/// Gives labelled inner nodes a leaf of their own and, if `prunes`, drops what no row is under.
/// The test labels have no say in either.
pub(crate) fn settle(
    declared: &Declared,
    mut train: Vec<Named>,
    mut test: Vec<Named>,
    prunes: bool,
    notes: &mut Notes,
) -> Result<Settled> {
    let given = &declared.taxonomy;
    let implied = train
        .iter_mut()
        .chain(&mut test)
        .map(|label| drop_ancestors(given, &mut label.nodes))
        .filter(|&had_any| had_any)
        .count();
    notes.count(
        "Read a label listed with its ancestors as one label, in",
        implied,
        "row",
        "",
    );
    let mut rows = vec![0_usize; given.len()];
    train
        .iter()
        .flat_map(|label| &label.nodes)
        .for_each(|&node| rows[node] += 1);
    let with_rows = |test: &dyn Fn(usize, usize) -> bool| {
        (0..given.len())
            .filter(|&node| test(node, rows[node]))
            .collect::<Vec<_>>()
    };
    let names = |nodes: &[usize]| listed(nodes.iter().map(|&node| given.name(node)));

    let used = with_rows(&|_, rows| rows > 0);
    if let [only] = used[..] {
        return Err(nhsvm::Error::SingleClass(given.id(only).into()).into());
    }
    let kept = if prunes {
        given.closure(&used)
    } else {
        (0..given.len()).collect()
    };
    let place = |node: usize| kept.binary_search(&node).ok();
    let mut nodes: Vec<_> = kept
        .iter()
        .map(|&node| Node {
            id: given.id(node).into(),
            name: given.name(node).into(),
        })
        .collect();
    let mut edges: Vec<_> = given
        .edges()
        .filter_map(|(parent, child)| place(parent).zip(place(child)))
        .collect();
    let mut leaf_ids: Vec<_> = (0..given.len())
        .map(|node| given.is_leaf(node).then(|| given.id(node).to_owned()))
        .collect();
    let inner = with_rows(&|node, rows| rows > 0 && !given.is_leaf(node));
    for &node in &inner {
        let name = general(given.name(node));
        let id = if declared.has_path_ids {
            [given.id(node), PATH_JOINT, &name].concat()
        } else {
            general(given.id(node))
        };
        // A taxonomy that was saved from here already has the leaf.
        let existing = given
            .find(&id)
            .filter(|&leaf| given.is_leaf(leaf))
            .and_then(place);
        edges.extend(place(node).map(|parent| (parent, existing.unwrap_or(nodes.len()))));
        nodes.extend(existing.is_none().then(|| Node {
            id: id.clone(),
            name,
        }));
        leaf_ids[node] = Some(id);
    }
    let taxonomy = Taxonomy::new(nodes, &edges)?;

    if !inner.is_empty() {
        let leaves = listed(inner.iter().map(|&node| general(given.name(node))));
        let rows = count(inner.iter().map(|&node| rows[node]).sum(), "label");
        notes.add(format!(
            "Added {} for {rows} on inner nodes: {leaves}.",
            count(inner.len(), "leaf")
        ));
    }
    let empty = with_rows(&|node, rows| rows == 0 && given.is_leaf(node));
    if !empty.is_empty() {
        let note = format!(
            "{} {} without training rows: {}.",
            if prunes { "Pruned" } else { "Kept" },
            count(empty.len(), "leaf"),
            names(&empty)
        );
        if prunes {
            notes.decided("keep_empty_leaves", note)
        } else {
            notes.add(note)
        }
    }
    let lone = with_rows(&|_, rows| rows == 1);
    if !lone.is_empty() {
        notes.add(format!(
            "Found {} with a single row, which a split never tests: {}.",
            count(lone.len(), "class"),
            names(&lone)
        ));
    }
    let leaf_of: Vec<_> = leaf_ids
        .iter()
        .map(|id| taxonomy.find(id.as_ref()?))
        .collect();
    // A leaf that was kept can still be predicted, as by its name.
    let unseen = |label: &Named| {
        label
            .nodes
            .iter()
            .copied()
            .find(|&node| leaf_of[node].is_none())
    };
    let missed: Vec<_> = test.iter().filter_map(unseen).collect();
    let example = names(&missed[..missed.len().min(1)]);
    notes.count(
        &format!("Counted a class that no training row has, such as {example}, as a miss in"),
        missed.len(),
        "test row",
        "",
    );
    let relabel = |labels: Vec<Named>| {
        labels
            .iter()
            .map(|label| label.leaves(&taxonomy, |node| leaf_of[node]))
            .collect()
    };
    Ok(Settled {
        train: relabel(train),
        test: relabel(test),
        taxonomy,
    })
}

/// The label as leaves of a taxonomy that is settled already.
pub(crate) fn settled_label(taxonomy: &Taxonomy, mut label: Named) -> Label {
    drop_ancestors(taxonomy, &mut label.nodes);
    label.leaves(taxonomy, |node| own_leaf(taxonomy, node))
}

/// Whether the label stops at an inner node that has no leaf of its own.
pub(crate) fn is_partial(taxonomy: &Taxonomy, label: &Named) -> bool {
    let mut nodes = label.nodes.clone();
    drop_ancestors(taxonomy, &mut nodes);
    nodes
        .into_iter()
        .any(|node| own_leaf(taxonomy, node).is_none())
}

/// The node if it is a leaf, or else the leaf that was added for its own rows.
fn own_leaf(taxonomy: &Taxonomy, node: usize) -> Option<usize> {
    let name = general(taxonomy.name(node));
    match taxonomy.children(node) {
        [] => Some(node),
        children => children
            .iter()
            .copied()
            .find(|&child| taxonomy.name(child) == name),
    }
}

fn general(name: &str) -> String {
    format!("{name} (general)")
}

impl Named {
    /// Classes that `taxonomy` lacks get numbers beyond its nodes, so that they count as missed.
    fn leaves(&self, taxonomy: &Taxonomy, leaf_of: impl Fn(usize) -> Option<usize>) -> Label {
        let mut leaves: Label = self
            .nodes
            .iter()
            .filter_map(|&node| leaf_of(node))
            .collect();
        if !leaves.is_empty() {
            let lacking = self.unknown + self.nodes.len() - leaves.len();
            leaves.extend((taxonomy.len()..).take(lacking));
        }
        leaves.sort_unstable();
        leaves.dedup();
        leaves
    }
}

/// Leaves each node once, and none that is above another. Says whether any was.
pub(super) fn drop_ancestors(taxonomy: &Taxonomy, nodes: &mut Vec<usize>) -> bool {
    nodes.sort_unstable();
    nodes.dedup();
    let given = nodes.len();
    if given > 1 {
        let parents: Vec<_> = nodes
            .iter()
            .flat_map(|&node| taxonomy.parents(node))
            .copied()
            .collect();
        let above = taxonomy.closure(&parents);
        nodes.retain(|node| above.binary_search(node).is_err());
    }
    nodes.len() < given
}
