//! A taxonomy under construction, which every form's reader adds to.

use std::collections::{HashMap, HashSet};

use nhsvm::{Node, Taxonomy};

use super::declared::{Declared, PATH_JOINT, nodes_by_code};
use crate::common::text::{spelling, visible};
use crate::common::{Error, Result, count, listed};
use crate::reading::Limits;
use crate::reading::context::Context;

/// Beyond these an id stands for its parent's by a fingerprint. Spelled out, the ids of a deep path
/// would take the square of its length.
const DEEPEST_SPELLED: usize = 64;
const LONGEST_SPELLED: usize = 1000;

/// FNV-1a, which gives the same on every machine.
fn fingerprint(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

pub(crate) struct Draft {
    nodes: Vec<Node>,
    by_id: HashMap<String, usize>,
    /// The nodes that paths declared, by parent and name.
    by_step: HashMap<(Option<usize>, String), usize>,
    depths: Vec<usize>,
    edges: Vec<(usize, usize)>,
    codes: Vec<(String, usize)>,
    self_edges: Vec<usize>,
    id_bytes: u64,
    limits: Limits,
}

impl Draft {
    pub(crate) fn new(limits: &Limits) -> Self {
        Self {
            nodes: Vec::new(),
            by_id: HashMap::new(),
            by_step: HashMap::new(),
            depths: Vec::new(),
            edges: Vec::new(),
            codes: Vec::new(),
            self_edges: Vec::new(),
            id_bytes: 0,
            limits: *limits,
        }
    }

    /// The node with this id, which is added if it is new.
    pub(super) fn node(&mut self, id: &str) -> Result<usize> {
        let id = &*visible(id);
        if let Some(&node) = self.by_id.get(id) {
            return Ok(node);
        }
        if id.is_empty() {
            return Err(Error::new("a node has no name"));
        }
        self.id_bytes += 3 * id.len() as u64;
        self.limits
            .check_count("node", self.nodes.len() + 1, self.limits.nodes)?;
        self.limits.check_bytes(
            "written as paths, the taxonomy is at least",
            self.id_bytes,
            self.limits.unpacked_bytes,
        )?;
        self.by_id.insert(id.into(), self.nodes.len());
        self.nodes.push(Node {
            id: id.into(),
            name: id.into(),
        });
        self.depths.push(1);
        Ok(self.nodes.len() - 1)
    }

    /// The node called `name` under `parent`, known by its path.
    pub(super) fn step(&mut self, parent: Option<usize>, name: &str) -> Result<usize> {
        let name = &*visible(name);
        let key = (parent, name.to_owned());
        if let Some(&node) = self.by_step.get(&key) {
            return Ok(node);
        }
        if name.is_empty() {
            return Err(Error::new("a node has no name"));
        }
        let depth = parent.map_or(0, |parent| self.depths[parent] + 1);
        self.limits.check_count("level", depth, self.limits.depth)?;
        let mut id = match parent.map(|parent| self.id(parent)) {
            None => name.into(),
            Some(above) if depth <= DEEPEST_SPELLED && above.len() <= LONGEST_SPELLED => {
                [above, PATH_JOINT, name].concat()
            }
            Some(above) => format!("…{:016x}{PATH_JOINT}{name}", fingerprint(above)),
        };
        // A name that itself holds the joint could spell another node's path.
        if self.by_id.contains_key(&id) {
            id = format!("{id} ({})", self.nodes.len());
        }
        let node = self.node(&id)?;
        self.rename(node, name);
        self.depths[node] = depth;
        self.edges.extend(parent.map(|parent| (parent, node)));
        self.by_step.insert(key, node);
        Ok(node)
    }

    /// The node at the end of a path, unless the path is empty.
    pub(crate) fn path<'a>(
        &mut self,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Result<Option<usize>> {
        names
            .into_iter()
            .try_fold(None, |parent, name| self.step(parent, name).map(Some))
    }

    pub(super) fn link(&mut self, parent: &str, child: &str) -> Result<usize> {
        let (parent, child) = (self.node(parent)?, self.node(child)?);
        if parent == child {
            self.self_edges.push(child);
        } else {
            self.edges.push((parent, child));
        }
        Ok(child)
    }

    pub(super) fn rename(&mut self, node: usize, name: &str) {
        if !name.is_empty() {
            self.nodes[node].name = name.into();
        }
    }

    pub(super) fn code(&mut self, code: &str, node: usize) {
        self.codes
            .extend((!code.is_empty()).then(|| (code.into(), node)));
    }

    pub(super) fn find(&self, id: &str) -> Option<usize> {
        self.by_id.get(&*visible(id)).copied()
    }

    pub(super) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    pub(super) fn id(&self, node: usize) -> &str {
        &self.nodes[node].id
    }

    pub(crate) fn finish(
        mut self,
        form: &'static str,
        context: &mut Context<'_>,
    ) -> Result<Declared> {
        if self.nodes.is_empty() {
            return Err(Error::new("the file names no node"));
        }
        let notes = &mut context.notes;
        if !self.self_edges.is_empty() {
            let names = listed(self.self_edges.iter().map(|&node| self.id(node)));
            notes.add(format!(
                "Dropped {}, from a node to itself: {names}.",
                count(self.self_edges.len(), "self-edge")
            ));
        }
        let (given, mut seen) = (self.edges.len(), HashSet::new());
        self.edges.retain(|&edge| seen.insert(edge));
        notes.count("Dropped", given - self.edges.len(), "repeated edge", "");
        let mut places: Vec<_> = self
            .nodes
            .iter()
            .map(|node| (None, node.id.as_str()))
            .collect();
        self.by_step
            .iter()
            .for_each(|((parent, name), &node)| places[node] = (*parent, name));
        let mut spellings = HashSet::new();
        let twins: Vec<_> = (0..places.len())
            .filter(|&node| !spellings.insert((places[node].0, spelling(places[node].1))))
            .map(|node| self.id(node))
            .collect();
        notes.count(
            "Kept apart",
            twins.len(),
            "node",
            &format!(
                " spelled almost like another, which may be a slip: {}",
                listed(twins)
            ),
        );

        let coded: Vec<_> = self
            .codes
            .iter()
            .map(|(code, node)| (code.clone(), self.id(*node).to_owned()))
            .collect();
        let taxonomy = Taxonomy::new(self.nodes, &self.edges)?;
        let depth = taxonomy
            .leaves()
            .iter()
            .map(|&leaf| taxonomy.depth(leaf))
            .max()
            .unwrap_or(0);
        self.limits.check_count("level", depth, self.limits.depth)?;
        if taxonomy.has_virtual_root() {
            notes.count(
                "Joined",
                taxonomy.children(0).len(),
                "top node",
                " under one root",
            );
        }
        let codes = nodes_by_code(&taxonomy, &coded);
        Ok(Declared {
            taxonomy,
            codes,
            has_path_ids: !self.by_step.is_empty(),
            form,
        })
    }
}
