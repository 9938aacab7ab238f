//! Changes to a taxonomy, and where each leaf's rows go through them.

use std::collections::HashMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{Error, Label, Node, Result, Taxonomy};

/// A change to a taxonomy. Nodes are named by id; one made by the edit at index i has the id `+i`.
// Links and scene files store this layout.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "op", rename_all = "snake_case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
#[expect(
    missing_docs,
    reason = "the fields are ids and names, as their variants say"
)]
pub enum Edit {
    /// Makes a leaf. A leaf that so gains a child hands its rows to a new leaf, "… (general)".
    Add { parent: String, name: String },
    /// The id stays.
    Rename { node: String, name: String },
    /// Its children pass to its parents; a leaf takes its rows with it.
    Delete { node: String },
    /// Makes `parent` its only one.
    Reparent { node: String, parent: String },
    /// Puts a redundant node between this one and its parents.
    InsertAbove { node: String },
    /// Gives it one more parent.
    AddParent { node: String, parent: String },
    /// Takes one of its parents away.
    RemoveParent { node: String, parent: String },
}

/// A taxonomy after its edits.
#[derive(Clone, Debug)]
pub struct Edited {
    /// The taxonomy as it is now.
    pub taxonomy: Arc<Taxonomy>,
    /// For a leaf that gained children, the id of the leaf that took over its rows.
    heirs: HashMap<String, String>,
    /// By node: the leaf of the original that it began as. Later classes follow on from its last node.
    pub classes: Vec<usize>,
    /// The edits that were left out, because they name a node which is not there.
    pub skipped: usize,
}

impl Edited {
    /// Applies `edits` in order.
    ///
    /// # Errors
    /// If one would make a cycle, move the root or leave a node without a parent, or if fewer
    /// than two leaves remain.
    pub fn new(original: &Arc<Taxonomy>, edits: &[Edit]) -> Result<Self> {
        if edits.is_empty() {
            return Ok(Self {
                taxonomy: Arc::clone(original),
                heirs: HashMap::new(),
                classes: (0..original.len()).collect(),
                skipped: 0,
            });
        }
        let mut draft = Draft::new(original);
        let mut skipped = 0;
        for (index, edit) in edits.iter().enumerate() {
            skipped += usize::from(
                draft
                    .apply(edit, &format!("+{index}"))
                    .transpose()?
                    .is_none(),
            );
            draft.number_new_classes();
        }
        let taxonomy = draft.finish()?;
        if taxonomy.leaves().len() < 2 {
            return Err(Error::Edit("a taxonomy needs at least two leaves".into()));
        }
        let class = |node| draft.classes[*draft.by_id.get(taxonomy.id(node))?];
        let classes = (0..taxonomy.len()).map(|node| class(node).unwrap_or(0));
        Ok(Self {
            classes: classes.collect(),
            taxonomy: Arc::new(taxonomy),
            heirs: draft.heirs,
            skipped,
        })
    }

    /// The leaves that now hold the rows of the leaves with these ids.
    pub fn label<'a>(&self, ids: impl IntoIterator<Item = &'a str>) -> Label {
        let leaf = |id: &str| {
            let line =
                std::iter::successors(Some(id), |id| self.heirs.get(*id).map(String::as_str));
            line.filter_map(|id| self.taxonomy.find(id))
                .find(|&node| self.taxonomy.is_leaf(node))
        };
        ids.into_iter().filter_map(leaf).collect()
    }
}

struct Draft {
    /// A deleted node keeps its place here, but leaves `by_id`.
    nodes: Vec<Node>,
    by_id: HashMap<String, usize>,
    edges: Vec<(usize, usize)>,
    heirs: HashMap<String, String>,
    /// For each node that is or was a leaf.
    classes: Vec<Option<usize>>,
    next_class: usize,
}

impl Draft {
    fn new(taxonomy: &Taxonomy) -> Self {
        let mut draft = Self {
            nodes: Vec::new(),
            by_id: HashMap::new(),
            edges: taxonomy.edges().collect(),
            heirs: HashMap::new(),
            classes: Vec::new(),
            next_class: taxonomy.len(),
        };
        for node in 0..taxonomy.len() {
            draft.create(taxonomy.id(node), taxonomy.name(node));
            draft.classes[node] = taxonomy.is_leaf(node).then_some(node);
        }
        draft
    }

    fn number_new_classes(&mut self) {
        let mut is_leaf = vec![false; self.nodes.len()];
        self.edges.iter().for_each(|edge| is_leaf[edge.1] = true);
        self.edges.iter().for_each(|edge| is_leaf[edge.0] = false);
        for (class, is_leaf) in self.classes.iter_mut().zip(is_leaf) {
            if is_leaf && class.is_none() {
                *class = Some(self.next_class);
                self.next_class += 1;
            }
        }
    }

    /// `None` if the edit names a node that does not exist.
    fn apply(&mut self, edit: &Edit, new_id: &str) -> Option<Result<()>> {
        let find = |id: &String| self.by_id.get(id).copied();
        Some(match edit {
            Edit::Add { parent, name } => {
                let parent = find(parent)?;
                let node = self.create(new_id, name.trim());
                self.link(parent, node, new_id)
            }
            Edit::Rename { node, name } => {
                let node = find(node)?;
                self.nodes[node].name = name.trim().into();
                Ok(())
            }
            Edit::Delete { node } => self.delete(find(node)?),
            Edit::InsertAbove { node } => self.insert_above(find(node)?, new_id),
            Edit::AddParent { node, parent } => self.link(find(parent)?, find(node)?, new_id),
            Edit::Reparent { node, parent } => {
                let (node, parent) = (find(node)?, find(parent)?);
                let linked = self.link(parent, node, new_id);
                self.edges.retain(|edge| edge.1 != node || edge.0 == parent);
                linked
            }
            Edit::RemoveParent { node, parent } => self.unlink(find(parent)?, find(node)?),
        })
    }

    fn create(&mut self, id: &str, name: &str) -> usize {
        // An uploaded taxonomy may use any id, ours too.
        let mut id = id.to_owned();
        while self.by_id.contains_key(&id) {
            id.push('+');
        }
        self.by_id.insert(id.clone(), self.nodes.len());
        self.classes.push(None);
        self.nodes.push(Node {
            id,
            name: name.into(),
        });
        self.nodes.len() - 1
    }

    fn parents(&self, node: usize) -> Vec<usize> {
        self.edges
            .iter()
            .filter(|edge| edge.1 == node)
            .map(|edge| edge.0)
            .collect()
    }

    fn children(&self, node: usize) -> Vec<usize> {
        self.edges
            .iter()
            .filter(|edge| edge.0 == node)
            .map(|edge| edge.1)
            .collect()
    }

    fn link(&mut self, parent: usize, child: usize, new_id: &str) -> Result<()> {
        let Node { id, name } = self.nodes[parent].clone();
        if self.is_at_or_below(parent, child) {
            return Err(Error::Edit(format!(
                "\"{}\" cannot go under \"{name}\": that would make a cycle",
                self.nodes[child].name
            )));
        }
        if self.children(parent).is_empty() {
            let heir = self.create(&format!("{new_id} general"), &format!("{name} (general)"));
            self.edges.push((parent, heir));
            self.classes[heir] = self.classes[parent];
            self.heirs.insert(id, self.nodes[heir].id.clone());
        }
        if !self.edges.contains(&(parent, child)) {
            self.edges.push((parent, child));
        }
        Ok(())
    }

    fn is_at_or_below(&self, node: usize, top: usize) -> bool {
        let mut reached = vec![node];
        let mut next = 0;
        while let Some(&node) = reached.get(next) {
            let new: Vec<_> = self
                .parents(node)
                .into_iter()
                .filter(|parent| !reached.contains(parent))
                .collect();
            reached.extend(new);
            next += 1;
        }
        reached.contains(&top)
    }

    fn unlink(&mut self, parent: usize, child: usize) -> Result<()> {
        if self.parents(child) == [parent] {
            return Err(Error::Edit(format!(
                "\"{}\" must keep at least one parent",
                self.nodes[child].name
            )));
        }
        self.edges.retain(|&edge| edge != (parent, child));
        Ok(())
    }

    fn delete(&mut self, node: usize) -> Result<()> {
        if node == 0 {
            return Err(Error::Edit("the root cannot be deleted".into()));
        }
        let (parents, children) = (self.parents(node), self.children(node));
        self.edges.retain(|edge| edge.0 != node && edge.1 != node);
        self.edges.extend(
            parents
                .iter()
                .flat_map(|&parent| children.iter().map(move |&child| (parent, child))),
        );
        self.edges.sort_unstable();
        self.edges.dedup();
        self.by_id.remove(&self.nodes[node].id);
        Ok(())
    }

    fn insert_above(&mut self, node: usize, new_id: &str) -> Result<()> {
        if node == 0 {
            return Err(Error::Edit("nothing can go above the root".into()));
        }
        let inserted = self.create(new_id, &format!("{}′", self.nodes[node].name));
        self.edges
            .iter_mut()
            .filter(|edge| edge.1 == node)
            .for_each(|edge| edge.1 = inserted);
        self.edges.push((inserted, node));
        Ok(())
    }

    fn finish(&self) -> Result<Taxonomy> {
        // A node takes the place of the earliest node below it, so siblings keep their order.
        let mut earliest: Vec<usize> = (0..self.nodes.len()).collect();
        while let Some(&(parent, child)) = self
            .edges
            .iter()
            .find(|&&(parent, child)| earliest[child] < earliest[parent])
        {
            earliest[parent] = earliest[child];
        }
        let mut living: Vec<usize> = self.by_id.values().copied().collect();
        living.sort_unstable();
        living.sort_by_cached_key(|&node| earliest[node]);
        let mut position = vec![0; self.nodes.len()];
        living
            .iter()
            .enumerate()
            .for_each(|(place, &node)| position[node] = place);
        let mut edges: Vec<_> = self
            .edges
            .iter()
            .map(|&(parent, child)| (position[parent], position[child]))
            .collect();
        edges.sort_unstable();
        let nodes = living.iter().map(|&node| self.nodes[node].clone());
        Taxonomy::new(nodes.collect(), &edges)
    }
}
