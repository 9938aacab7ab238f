//! Graphviz graphs.

mod grammar;
mod tokens;

use std::collections::HashSet;

use super::{Draft, edges};
use crate::common::{Error, Result};
use crate::reading::TaxonomyFormat;
use crate::reading::context::Context;

pub(super) fn read(text: &str, draft: &mut Draft, context: &mut Context<'_>) -> Result<()> {
    let graph = grammar::parse(text)?;
    if graph.edges.is_empty() {
        return Err(Error::new(
            "the graph has no edges, so it holds no hierarchy",
        ));
    }
    let pairs: Vec<_> = graph
        .edges
        .iter()
        .map(|(line, tail, head)| (*line, tail.as_str(), head.as_str()))
        .collect();
    let format = match context.options.taxonomy_format {
        Some(told) => told,
        None if graph.is_directed => edges::order(&pairs, context)?,
        None => edges::undirected_order(&pairs, context)?,
    };
    for (line, tail, head) in pairs {
        let (parent, child) = if format == TaxonomyFormat::ChildParent {
            (head, tail)
        } else {
            (tail, head)
        };
        draft.link(parent, child).map_err(|error| error.at(line))?;
    }
    let mut lone = HashSet::new();
    for (id, label) in &graph.nodes {
        match (draft.find(id), label) {
            (None, _) => _ = lone.insert(id),
            (Some(node), Some(label)) => {
                let lines = ["\\n", "\\l", "\\r"]
                    .iter()
                    .fold(label.clone(), |text, end| text.replace(end, " "));
                draft.rename(node, lines.trim());
            }
            _ => {}
        }
    }
    context
        .notes
        .count("Skipped", lone.len(), "node", " without any edge");
    context
        .notes
        .count("Skipped", graph.invisible, "invisible edge", "");
    Ok(())
}
