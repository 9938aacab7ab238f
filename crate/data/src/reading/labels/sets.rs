//! What parts several labels in one cell.

use std::collections::{HashMap, HashSet};

use crate::common::{Error, Result, quoted};
use crate::reading::cell::list::{List, uris};
use crate::reading::context::Context;
use crate::reading::headings;
use crate::reading::taxonomy::paths;

/// Marks that part labels, but also turn up within one.
pub(super) const DOUBTFUL_MARKS: [&str; 7] = [";", ",", "\n", "#", "+", "@", " "];

/// The mark that the option `label_separator` names: none at all, or one.
pub(super) fn told<'a>(context: &Context<'a>) -> Option<Option<&'a str>> {
    context
        .options
        .label_separator
        .as_deref()
        .map(|name| match name {
            "none" | "" => None,
            "space" => Some(" "),
            "newline" => Some("\n"),
            mark => Some(mark),
        })
}

fn option_value(mark: &str) -> &str {
    match mark {
        " " => "space",
        "\n" => "newline",
        mark => mark,
    }
}

/// The first label in a cell, by the marks that need no evidence.
pub(super) fn first_label(cell: &str, path_separator: Option<&str>) -> Option<String> {
    match (List::of(cell), uris(cell)) {
        (Some(list), _) => list.items.into_iter().flatten().next(),
        (_, Some(uris)) => uris.first().map(|&uri| uri.into()),
        _ => paths::split(cell, (path_separator != Some("|")).then_some("|"))
            .next()
            .map(String::from),
    }
}

/// The mark that parts the labels in these distinct cells, each with its line, if they show one.
///
/// Labels turn up alone, or first in one cell and later in another. The words of a name and the
/// steps of a path do not.
pub(super) fn mark(
    cells: &[(usize, &str)],
    heading: &str,
    context: &mut Context<'_>,
) -> Result<Option<&'static str>> {
    let texts = || cells.iter().map(|(_, cell)| *cell);
    let path_separator = paths::chosen_separator(context.options, texts());
    let promises_several = headings::is_plural_label(heading);
    for mark in DOUBTFUL_MARKS
        .into_iter()
        .filter(|&mark| context.options.path_separator.as_deref() != Some(mark))
    {
        let parts = |cell| paths::split(cell, Some(mark));
        let several: Vec<_> = cells
            .iter()
            .filter(|(_, cell)| parts(cell).nth(1).is_some())
            .collect();
        let Some(&&(line, example)) = several.first() else {
            continue;
        };
        let alone: HashSet<_> = texts()
            .filter(|cell| parts(cell).nth(1).is_none())
            .flat_map(parts)
            .collect();
        let (mut firsts, mut later) = (HashSet::new(), HashMap::<_, usize>::new());
        for (_, cell) in &several {
            firsts.extend(parts(cell).next());
            parts(cell)
                .skip(1)
                .for_each(|part| *later.entry(part).or_default() += 1);
        }
        let is_path = |part: &str| {
            path_separator.is_some_and(|separator| {
                separator != mark && paths::split(part, Some(separator)).nth(1).is_some()
            })
        };
        // A path starts at the top, so a part that does is a label of its own.
        let top = |text: &str| paths::split(text, path_separator).next().map(String::from);
        let tops: HashSet<_> = texts().filter_map(top).collect();
        let is_label = |part: &&str| {
            alone.contains(part)
                || (firsts.contains(part) && later.contains_key(part))
                || (is_path(part) && top(part).is_some_and(|top| tops.contains(&top)))
        };
        let attested = several
            .iter()
            .filter(|(_, cell)| parts(cell).all(|part| is_label(&part)))
            .count();
        let share = attested as f64 / several.len() as f64;
        let (has_later_label, recurs) = (
            later.keys().any(is_label),
            later
                .iter()
                .any(|(part, &times)| times > 1 || firsts.contains(part)),
        );
        let (is_shown, is_doubtful) = match mark {
            " " => (
                share >= 0.8 && (attested > 1 || promises_several),
                (attested > 0 && share >= 0.5) || (promises_several && share >= 0.3),
            ),
            "#" | "+" | "@" => (share >= 0.8 && attested > 1, attested > 0 && mark == "#"),
            _ if path_separator == Some(mark) && !has_later_label => (false, false),
            "," => (
                share >= 0.5 || (promises_several && share >= 0.25),
                attested * 5 > several.len()
                    || (promises_several && recurs && path_separator.is_none()),
            ),
            _ => (
                share >= 0.5 || (promises_several && share >= 0.25),
                has_later_label
                    || later.keys().any(|part| is_path(part) && part.contains('>'))
                    || (path_separator.is_none() && (recurs || promises_several)),
            ),
        };
        let name = quoted(option_value(mark));
        if is_shown {
            context.settle(
                "label_separator",
                option_value(mark),
                format!(
                    "{name} was read as parting several labels, as in {} on line {line}.",
                    quoted(example)
                ),
            );
            return Ok(Some(mark));
        } else if is_doubtful {
            let labels: HashSet<_> = texts().flat_map(parts).collect();
            return Err(Error::new(format!(
                "{} could be several labels, or one",
                quoted(example)
            ))
            .at(line)
            .offer(
                "label_separator",
                option_value(mark),
                format!(
                    "several, of {}",
                    crate::common::count(labels.len(), "class")
                ),
            )
            .offer(
                "label_separator",
                "none",
                format!("one, of {}", crate::common::count(cells.len(), "class")),
            ));
        } else if mark == ";" && path_separator != Some(mark) {
            context.notes.decided(
                "label_separator",
                format!("{} on line {line} was read as one label.", quoted(example)),
            );
        }
    }
    Ok(None)
}

/// Whether lists of names are paths: each name keeps its place and the name above it, some name
/// has several below it, and no list is a lone name that another has further down.
pub(super) fn are_paths(lists: &[&List]) -> bool {
    let (mut above, mut below) = (HashMap::new(), HashMap::<_, HashSet<_>>::new());
    let keeps_places = lists.iter().all(|list| {
        let names = || list.items.iter().map(|item| item.first());
        let mut steps = [None].into_iter().chain(names()).zip(names());
        list.items
            .iter()
            .all(|item| item.len() == 1 && !item[0].contains('>'))
            && steps.all(|(upper, name)| {
                below.entry(upper).or_default().insert(name);
                *above.entry(name).or_insert(upper) == upper
            })
    });
    let is_mostly_long =
        lists.iter().filter(|list| list.items.len() > 1).count() * 3 >= lists.len() * 2;
    keeps_places
        && is_mostly_long
        && below
            .iter()
            .any(|(upper, names)| upper.is_some() && names.len() > 1)
}
