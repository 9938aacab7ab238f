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
    let labels = train.iter_mut().chain(&mut test);
    let implied = labels
        .map(|label| usize::from(drop_ancestors(given, &mut label.nodes)))
        .sum();
    notes.count(
        "Read a label listed with its ancestors as one label, in",
        implied,
        "row",
        "",
    );

    let mut rows = vec![0; given.len()];
    train
        .iter()
        .flat_map(|label| &label.nodes)
        .for_each(|&node| rows[node] += 1);
    let counted = Counted { given, rows };
    let used = counted.nodes(|_, rows| rows > 0);
    if let [only] = used[..] {
        return Err(nhsvm::Error::SingleClass(given.id(only).into()).into());
    }
    let kept = if prunes {
        given.closure(&used)
    } else {
        (0..given.len()).collect()
    };
    let (taxonomy, leaf_of) = with_own_leaves(declared, &kept, &counted.inner())?;
    counted.note_added_leaves(notes);
    counted.note_empty_leaves(prunes, notes);
    counted.note_lone_rows(notes);
    counted.note_unseen(&test, &leaf_of, notes);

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

/// The taxonomy of the `kept` nodes with a leaf added below each of `inner`, and the leaf that
/// takes each declared node's rows.
fn with_own_leaves(
    declared: &Declared,
    kept: &[usize],
    inner: &[usize],
) -> Result<(Taxonomy, Vec<Option<usize>>)> {
    let (given, place) = (&declared.taxonomy, |node: usize| {
        kept.binary_search(&node).ok()
    });
    let node = |&node: &usize| Node {
        id: given.id(node).into(),
        name: given.name(node).into(),
    };
    let mut nodes = Vec::from_iter(kept.iter().map(node));
    let mut edges = Vec::from_iter(
        given
            .edges()
            .filter_map(|(parent, child)| place(parent).zip(place(child))),
    );
    let mut leaf_ids = Vec::from_iter(
        (0..given.len()).map(|node| given.is_leaf(node).then(|| given.id(node).to_owned())),
    );
    for &node in inner {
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
    let leaf_of = leaf_ids
        .iter()
        .map(|id| taxonomy.find(id.as_ref()?))
        .collect();
    Ok((taxonomy, leaf_of))
}

/// The declared taxonomy, with the training labels that name each node.
struct Counted<'a> {
    given: &'a Taxonomy,
    rows: Vec<usize>,
}

impl Counted<'_> {
    fn nodes(&self, test: impl Fn(usize, usize) -> bool) -> Vec<usize> {
        (0..self.rows.len())
            .filter(|&node| test(node, self.rows[node]))
            .collect()
    }

    fn inner(&self) -> Vec<usize> {
        self.nodes(|node, rows| rows > 0 && !self.given.is_leaf(node))
    }

    fn names(&self, nodes: &[usize]) -> String {
        listed(nodes.iter().map(|&node| self.given.name(node)))
    }

    fn note_added_leaves(&self, notes: &mut Notes) {
        let inner = self.inner();
        let leaves = listed(inner.iter().map(|&node| general(self.given.name(node))));
        let rows = count(inner.iter().map(|&node| self.rows[node]).sum(), "label");
        notes.count(
            "Added",
            inner.len(),
            "leaf",
            &format!(" for {rows} on inner nodes: {leaves}"),
        );
    }

    fn note_empty_leaves(&self, are_pruned: bool, notes: &mut Notes) {
        let empty = self.nodes(|node, rows| rows == 0 && self.given.is_leaf(node));
        let which = format!(
            "{} without training rows: {}.",
            count(empty.len(), "leaf"),
            self.names(&empty)
        );
        match are_pruned {
            _ if empty.is_empty() => {}
            true => notes.decided("keep_empty_leaves", format!("Pruned {which}")),
            false => notes.add(format!("Kept {which}")),
        }
    }

    fn note_lone_rows(&self, notes: &mut Notes) {
        let lone = self.nodes(|_, rows| rows == 1);
        let which = format!(
            " with a single row, too few to both learn and test: {}",
            self.names(&lone)
        );
        notes.count("Found", lone.len(), "class", &which);
    }

    /// A leaf that was kept can still be predicted, as by its name.
    fn note_unseen(&self, test: &[Named], leaf_of: &[Option<usize>], notes: &mut Notes) {
        let unseen = |label: &Named| {
            label
                .nodes
                .iter()
                .copied()
                .find(|&node| leaf_of[node].is_none())
        };
        let missed = Vec::from_iter(test.iter().filter_map(unseen));
        let example = self.names(&missed[..missed.len().min(1)]);
        notes.count(
            &format!("Counted a class that no training row has, such as {example}, as a miss in"),
            missed.len(),
            "test row",
            "",
        );
    }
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
