//! Edge lists, in either order.

use std::collections::HashSet;

use super::Draft;
use crate::common::text::numbered_lines;
use crate::common::{Error, Result, quoted};
use crate::reading::TaxonomyFormat;
use crate::reading::cell::gap::{GapWords, is_missing};
use crate::reading::context::Context;

/// A line's number and its two names, in the order written.
pub(super) type Pair<'a> = (usize, &'a str, &'a str);

/// Which of the two may be the parent: the order in which few nodes are at the top and many below,
/// or both orders if neither is so.
pub(super) fn directions(pairs: &[Pair<'_>]) -> Vec<TaxonomyFormat> {
    let edges: HashSet<_> = pairs
        .iter()
        .map(|&(_, a, b)| (a, b))
        .filter(|(a, b)| a != b && !is_missing(a) && !is_missing(b))
        .collect();
    let (firsts, seconds): (HashSet<_>, HashSet<_>) = edges.iter().copied().unzip();
    let (only_first, only_second) = (
        firsts.difference(&seconds).count(),
        seconds.difference(&firsts).count(),
    );
    let is_forest = |children: &HashSet<_>| children.len() == edges.len();
    let format = match (is_forest(&seconds), is_forest(&firsts)) {
        (true, false) => TaxonomyFormat::ParentChild,
        (false, true) => TaxonomyFormat::ChildParent,
        // With no top either way there is a cycle, which is the thing to report.
        _ if only_first == 0 || only_first * 2 <= only_second => TaxonomyFormat::ParentChild,
        _ if only_second * 2 <= only_first => TaxonomyFormat::ChildParent,
        _ => return vec![TaxonomyFormat::ParentChild, TaxonomyFormat::ChildParent],
    };
    vec![format]
}

/// The one direction of edges that a notation gives, or a question.
pub(super) fn order(pairs: &[Pair<'_>], context: &mut Context<'_>) -> Result<TaxonomyFormat> {
    if let [format] = directions(pairs)[..] {
        note_direction(format, context);
        return Ok(format);
    }
    let (line, a, b) = pairs[0];
    let offer = |error: Error, (format, parent, child): (TaxonomyFormat, _, _)| {
        error.offer(
            "taxonomy_format",
            format.name(),
            format!("{} is the parent of {}", quoted(parent), quoted(child)),
        )
    };
    Err([
        (TaxonomyFormat::ParentChild, a, b),
        (TaxonomyFormat::ChildParent, b, a),
    ]
    .into_iter()
    .fold(Error::new("the edges could run either way").at(line), offer))
}

/// Edges without arrows show a direction only if every child stands on the same side.
pub(super) fn undirected_order(
    pairs: &[Pair<'_>],
    context: &mut Context<'_>,
) -> Result<TaxonomyFormat> {
    let edges: HashSet<_> = pairs.iter().map(|&(_, a, b)| (a, b)).collect();
    let (firsts, seconds): (HashSet<_>, HashSet<_>) = edges.iter().copied().unzip();
    if firsts.len().max(seconds.len()) < edges.len() {
        return Err(Error::new(
            "the graph is undirected, and its edges do not show which end is the parent; make it a digraph",
        ));
    }
    order(pairs, context)
}

pub(super) fn note_direction(format: TaxonomyFormat, context: &mut Context<'_>) {
    if context.options.taxonomy_format.is_none() {
        context.notes.decided(
            "taxonomy_format",
            format!("The lines were read as {}.", format.description()),
        );
    }
}

/// Adds the edges. A blank or "None" in the parent's place marks a top node,
/// and so does a name that stands alone.
pub(super) fn read(
    pairs: &[Pair<'_>],
    format: TaxonomyFormat,
    draft: &mut Draft,
    context: &mut Context<'_>,
) -> Result<()> {
    let mut gaps = GapWords::default();
    let edges = pairs.iter().map(|&(line, a, b)| {
        if format == TaxonomyFormat::ChildParent {
            (line, b, a)
        } else {
            (line, a, b)
        }
    });
    let children: HashSet<_> = edges.clone().map(|edge| edge.2).collect();
    for (line, parent, child) in edges {
        let added = match (parent, child) {
            (name, "") | ("", name) => draft.node(name),
            _ if is_missing(parent)
                && !children.contains(parent)
                && !context.options.na_is_class =>
            {
                gaps.add(parent);
                draft.node(child)
            }
            _ => draft.link(parent, child),
        };
        added.map_err(|error| error.at(line))?;
    }
    gaps.report("having no parent", &mut context.notes);
    Ok(())
}

/// The text after `key` on the line, up to the next word that ends in a colon.
fn field<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    let start = line.to_ascii_lowercase().find(key)? + key.len();
    let rest = line[start..].trim_start();
    let next_key = rest.split_whitespace().find(|word| word.ends_with(':'));
    Some(
        next_key
            .map_or(rest, |word| {
                &rest[..word.as_ptr().addr() - rest.as_ptr().addr()]
            })
            .trim()
            .trim_end_matches([',', ';']),
    )
}

/// Whether the lines spell out `parent: A child: B`.
pub(super) fn is_keyed(text: &str) -> bool {
    numbered_lines(text)
        .take(3)
        .any(|(_, line)| field(line, "parent:").and(field(line, "child:")).is_some())
}

pub(super) fn read_keyed(text: &str, draft: &mut Draft, context: &mut Context<'_>) -> Result<()> {
    let pair = |(number, line)| match (field(line, "parent:"), field(line, "child:")) {
        (Some(parent), Some(child)) => Ok((number, parent, child)),
        _ => Err(
            Error::new("this line lacks the \"parent:\" or \"child:\" that the others have")
                .at(number),
        ),
    };
    let pairs: Vec<_> = numbered_lines(text).map(pair).collect::<Result<_>>()?;
    read(&pairs, TaxonomyFormat::ParentChild, draft, context)?;
    for ((_, line), (_, _, child)) in numbered_lines(text).zip(pairs) {
        let node = draft.node(child)?;
        draft.rename(
            node,
            field(line, "description:")
                .filter(|&name| name != "No Description")
                .unwrap_or_default(),
        );
    }
    Ok(())
}

/// The lines as pairs with `mark` between them, if they all are.
fn parted<'a>(text: &'a str, mark: &str) -> Option<Vec<Pair<'a>>> {
    let name = |text: &'a str| text.trim().trim_end_matches(';').trim_matches('"');
    let pair = |(number, line): (usize, &'a str)| {
        let (first, second) = line
            .split_once(mark)
            .filter(|(_, second)| !second.contains(mark))?;
        Some((number, name(first), name(second)))
    };
    numbered_lines(text)
        .map(pair)
        .collect::<Option<Vec<_>>>()
        .filter(|pairs| !pairs.is_empty())
}

/// The lines as `A -> B` pairs, if they all are.
pub(super) fn arrows(text: &str) -> Option<Vec<Pair<'_>>> {
    parted(text, "->")
}

/// The lines as `A: B` pairs, if names come back whole. Otherwise B is a title or a list.
pub(super) fn colons(text: &str) -> Option<Vec<Pair<'_>>> {
    let pairs = parted(text, ": ").filter(|_| !text.contains([',', ';', '>', '\t']))?;
    let (firsts, seconds): (HashSet<_>, HashSet<_>) = pairs.iter().map(|&(_, a, b)| (a, b)).unzip();
    let lists_children = seconds.iter().any(|second| {
        !firsts.contains(second) && second.split(' ').any(|word| firsts.contains(word))
    });
    let comes_back =
        firsts.len().min(seconds.len()) * 3 <= pairs.len() * 2 || !firsts.is_disjoint(&seconds);
    (comes_back && !lists_children).then_some(pairs)
}
