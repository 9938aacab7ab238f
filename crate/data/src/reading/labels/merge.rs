//! Fewer and larger classes: the taxonomy cut at a depth, and rare leaves folded into their parents.

use std::collections::{HashMap, HashSet};

use nhsvm::{Node, Taxonomy};

use super::settle::{Named, drop_ancestors};
use crate::common::{ErrorKind, Result, count};
use crate::reading::context::Context;
use crate::reading::taxonomy::Declared;

/// The leaf that takes in the rare classes at the top, whose parent is the root.
const OTHER: &str = "(other)";

/// Applies `max_depth` and `min_class_rows`, and renumbers the training labels to match. What a
/// merged node was called becomes a code of the node that took its rows, so that test rows and
/// later files are merged in the same way.
pub(crate) fn merge(
    declared: Declared,
    labels: &mut [Named],
    context: &mut Context<'_>,
) -> Result<Declared> {
    let (max_depth, least) = (context.options.max_depth, context.options.min_class_rows);
    if max_depth.is_none() && least.is_none() {
        return Ok(declared);
    }
    if max_depth == Some(0) {
        return Err(
            ErrorKind::Setting.because("the depth to cut the taxonomy at must be at least 1")
        );
    }
    let given = &declared.taxonomy;
    labels
        .iter_mut()
        .for_each(|label| _ = drop_ancestors(given, &mut label.nodes));
    let least = least.filter(|_| !labels.is_empty()).unwrap_or(0);
    let Merged { heirs, is_kept } = plan(given, labels, max_depth.unwrap_or(usize::MAX), least);

    let other = given.len();
    let id_of = |node: usize| if node == other { OTHER } else { given.id(node) };
    let adds_other = given.find(OTHER).is_none_or(|node| !is_kept[node])
        && labels
            .iter()
            .any(|label| label.nodes.iter().any(|&node| heirs[node] == other));
    let mut places = vec![None; given.len()];
    let mut nodes = Vec::new();
    for node in (0..given.len()).filter(|&node| is_kept[node]) {
        places[node] = Some(nodes.len());
        nodes.push(Node {
            id: given.id(node).into(),
            name: given.name(node).into(),
        });
    }
    let mut edges: Vec<_> = given
        .edges()
        .filter_map(|(parent, child)| places[parent].zip(places[child]))
        .collect();
    if adds_other {
        edges.push((0, nodes.len()));
        nodes.push(Node {
            id: OTHER.into(),
            name: OTHER.into(),
        });
    }
    let taxonomy = Taxonomy::new(nodes, &edges)?;
    let heir = |node: usize| taxonomy.find(id_of(heirs[node]));

    let moved = labels
        .iter()
        .filter(|label| label.nodes.iter().any(|&node| heirs[node] != node))
        .count();
    for label in labels {
        label.nodes = label.nodes.iter().filter_map(|&node| heir(node)).collect();
    }
    let mut codes = HashMap::<String, Vec<usize>>::new();
    let coded = declared
        .codes
        .iter()
        .flat_map(|(code, nodes)| nodes.iter().map(move |&node| (code.as_str(), node)));
    let merged = (0..given.len()).filter(|&node| !is_kept[node]);
    // A name that a remaining node has too still means that node.
    let names: HashSet<_> = (0..taxonomy.len())
        .map(|node| taxonomy.name(node))
        .collect();
    let named = merged
        .clone()
        .map(|node| (given.name(node), node))
        .filter(|(name, _)| !names.contains(name));
    for (code, node) in coded
        .chain(merged.clone().map(|node| (given.id(node), node)))
        .chain(named)
    {
        let nodes = codes.entry(code.into()).or_default();
        if let Some(heir) = heir(node).filter(|heir| !nodes.contains(heir)) {
            nodes.push(heir);
        }
    }
    codes.retain(|_, nodes| !nodes.is_empty());
    codes.values_mut().for_each(|nodes| nodes.sort_unstable());
    context.notes.decided(
        if max_depth.is_some() {
            "max_depth"
        } else {
            "min_class_rows"
        },
        format!(
            "Merged {} into those above them, which relabelled {}.",
            count(merged.count(), "node"),
            count(moved, "row")
        ),
    );
    Ok(Declared {
        taxonomy,
        codes,
        ..declared
    })
}

struct Merged {
    /// The node that takes each node's rows; one beyond the last stands for [`OTHER`].
    heirs: Vec<usize>,
    is_kept: Vec<bool>,
}

/// From the bottom up, a node that is too deep, or has too few rows and nothing left below it,
/// passes its rows to its first parent.
fn plan(taxonomy: &Taxonomy, labels: &[Named], max_depth: usize, least: usize) -> Merged {
    let mut rows = vec![0; taxonomy.len()];
    labels
        .iter()
        .flat_map(|label| &label.nodes)
        .for_each(|&node| rows[node] += 1);
    let mut is_kept = vec![true; taxonomy.len()];
    for node in (1..taxonomy.len()).rev() {
        let is_leaf = !taxonomy.children(node).iter().any(|&child| is_kept[child]);
        if taxonomy.depth(node) > max_depth || (is_leaf && rows[node] < least) {
            is_kept[node] = false;
            rows[taxonomy.parents(node)[0]] += rows[node];
        }
    }
    let mut heirs = Vec::from_iter(0..taxonomy.len());
    for node in (1..taxonomy.len()).filter(|&node| !is_kept[node]) {
        heirs[node] = match taxonomy.parents(node)[0] {
            0 => taxonomy.len(),
            parent => heirs[parent],
        };
    }
    Merged { heirs, is_kept }
}
