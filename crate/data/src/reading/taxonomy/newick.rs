//! Newick trees, read without recursion.

use std::collections::HashSet;

use super::Draft;
use crate::common::{Error, Result};
use crate::reading::context::Context;

/// The text after a comment whose opening bracket has been taken. Comments may nest.
fn after_comment(text: &str) -> Option<&str> {
    let mut depth = 1;
    let closes = |letter| {
        depth += i32::from(letter == '[') - i32::from(letter == ']');
        depth == 0
    };
    text.find(closes).map(|end| &text[end + 1..])
}

fn is_only_comments(mut text: &str) -> bool {
    while let Some(rest) = text.trim_start().strip_prefix('[').and_then(after_comment) {
        text = rest;
    }
    text.trim().is_empty()
}

/// Each node's parent and name, parents first. `quoted` gains the nodes whose names were in quotes.
fn parse(
    text: &str,
    quoted: &mut HashSet<usize>,
    context: &Context<'_>,
) -> Result<Vec<(Option<usize>, String)>> {
    let fault = |cause: &str, rest: &str| {
        Error::new(cause).at(text[..text.len() - rest.len()].matches('\n').count() + 1)
    };
    let mut nodes = vec![(None, String::new())];
    let (mut current, mut is_length) = (0, false);
    let mut rest = text;
    while let Some(mark) = rest.chars().next() {
        rest = &rest[mark.len_utf8()..];
        match mark {
            '(' | ',' => {
                let parent = if mark == '(' {
                    Some(current)
                } else {
                    nodes[current].0
                };
                if parent.is_none() {
                    return Err(fault("there is a comma outside the tree's brackets", rest));
                }
                nodes.push((parent, String::new()));
                context
                    .limits
                    .check_count("node", nodes.len(), context.limits.nodes)?;
                (current, is_length) = (nodes.len() - 1, false);
            }
            ')' => {
                (current, is_length) = (
                    nodes[current].0.ok_or_else(|| {
                        fault("a bracket closes here that was never opened", rest)
                    })?,
                    false,
                )
            }
            '[' => {
                rest = after_comment(rest)
                    .ok_or_else(|| fault("a [comment] is never closed", rest))?;
            }
            // Only at its start does a quotation mark quote a name: Wilson's_warbler is bare.
            '\'' | '"' if nodes[current].1.trim().is_empty() => loop {
                let (name, after) = rest
                    .split_once(mark)
                    .ok_or_else(|| fault("a quoted name is never closed", rest))?;
                nodes[current].1.push_str(name);
                rest = after.strip_prefix(mark).unwrap_or(after);
                quoted.insert(current);
                if !after.starts_with(mark) {
                    break;
                }
                nodes[current].1.push(mark);
            },
            ':' => is_length = true,
            ';' if is_only_comments(rest) => break,
            ';' => {
                return Err(fault(
                    "the file goes on after the tree's closing semicolon; keep one tree",
                    rest,
                ));
            }
            '\n' => {}
            _ if is_length && (mark.is_whitespace() || "0123456789.eE+-".contains(mark)) => {}
            _ if is_length => {
                return Err(fault(
                    "a branch length is not a number; a name with a colon needs quotation marks",
                    rest,
                ));
            }
            _ => nodes[current].1.push(mark),
        }
    }
    if current != 0 {
        return Err(fault("the tree ends with a bracket still open", ""));
    }
    Ok(nodes)
}

pub(super) fn read(text: &str, draft: &mut Draft, context: &mut Context<'_>) -> Result<()> {
    let mut quoted = HashSet::new();
    let mut nodes = parse(text.trim_end(), &mut quoted, context)?;
    let inner: HashSet<_> = nodes.iter().filter_map(|node| node.0).collect();
    let mut unnamed = 0;
    for (index, (_, name)) in nodes.iter_mut().enumerate() {
        *name = name.trim().into();
        // A number on an inner node is its support, not its name.
        if name.is_empty()
            || (inner.contains(&index)
                && !quoted.contains(&index)
                && name.split('/').all(|part| part.parse::<f64>().is_ok()))
        {
            unnamed += 1;
            *name = format!(
                "{} {unnamed}",
                if inner.contains(&index) {
                    "clade"
                } else {
                    "leaf"
                }
            );
        }
    }
    context
        .notes
        .count("Numbered", unnamed, "unnamed node", ", as in \"clade 1\"");
    let has_unique_names = nodes
        .iter()
        .map(|node| &node.1)
        .collect::<HashSet<_>>()
        .len()
        == nodes.len();
    let mut placed = Vec::new();
    for (parent, name) in &nodes {
        placed.push(match parent {
            Some(parent) if has_unique_names => draft.link(&nodes[*parent].1, name)?,
            None if has_unique_names => draft.node(name)?,
            _ => draft.step(parent.map(|parent| placed[parent]), name)?,
        });
    }
    // A bare name writes its spaces as underscores. The id stays as it is written.
    for (index, (_, name)) in nodes
        .iter()
        .enumerate()
        .filter(|(index, _)| !quoted.contains(index))
    {
        draft.rename(placed[index], name.replace('_', " ").trim());
    }
    Ok(())
}
