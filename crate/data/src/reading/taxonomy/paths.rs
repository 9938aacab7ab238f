//! Paths such as `Animals > Birds`, one to a line or one to a cell.

use std::collections::HashSet;

use super::{Draft, looks};
use crate::common::text::numbered_lines;
use crate::common::{Error, Result};
use crate::reading::ReadOptions;
use crate::reading::context::Context;
use crate::reading::evidence::Evidence;

/// Marks that hardly occur in a name, longest first.
const CLEAR_SEPARATORS: [&str; 7] = [">>", "->", ">", "::", "→", "›", "»"];
/// Marks that part a path only if most of the texts have them.
const COMMON_SEPARATORS: [&str; 6] = ["--", "/", "\\", ".", ";", ":"];
/// Marks that also part the items of a list, a time of day or a prefix such as `GO:`.
const DOUBTFUL_SEPARATORS: [&str; 2] = [";", ":"];

pub(crate) fn separators() -> impl Iterator<Item = &'static str> + Clone {
    CLEAR_SEPARATORS.into_iter().chain(COMMON_SEPARATORS)
}

pub(super) fn clear_separator<'a>(
    texts: impl Iterator<Item = &'a str> + Clone,
) -> Option<&'static str> {
    // ">50K" is a name, and so are "<b>bold</b>" and the addresses in "<a:1> <a:2>".
    let parted = |mark: &str| {
        texts
            .clone()
            .filter(|text| {
                !text.contains("</")
                    && text.split_once(mark).is_some_and(|(top, rest)| {
                        let closes_bracket = top
                            .rsplit(char::is_whitespace)
                            .next()
                            .is_some_and(|word| word.starts_with('<') && word.contains(':'));
                        !top.trim().is_empty() && !rest.trim().is_empty() && !closes_bracket
                    })
            })
            .count()
    };
    let counts = CLEAR_SEPARATORS.map(parted);
    let most = counts
        .into_iter()
        .max()
        .filter(|&most| most > 0 && most * 5 >= texts.clone().count())?;
    CLEAR_SEPARATORS
        .into_iter()
        .zip(counts)
        .find(|&(_, count)| count * 2 > most)
        .map(|(mark, _)| mark)
}

/// What parts the names in these distinct texts, if they are paths.
pub(crate) fn separator<'a>(texts: impl Iterator<Item = &'a str>) -> Option<&'static str> {
    let texts: Vec<_> = texts.collect();
    let makes_a_tree = |mark: &&str| {
        let is_parted = |text: &&&str| {
            text.trim_matches('/').contains(*mark)
                && !text.contains("://")
                && !(*mark == "." && (text.contains(". ") || text.ends_with(".0")))
        };
        let tops: HashSet<_> = texts
            .iter()
            .filter_map(|text| split(text, Some(mark)).next())
            .collect();
        texts.iter().filter(is_parted).count() * 2 >= texts.len()
            && tops.len() < texts.len()
            && (!DOUBTFUL_SEPARATORS.contains(mark) || keeps_levels(&texts, mark))
    };
    clear_separator(texts.iter().copied())
        .or_else(|| COMMON_SEPARATORS.into_iter().find(makes_a_tree))
}

/// Whether the texts are words that branch before their last step, and no top name turns up lower.
fn keeps_levels(texts: &[&str], mark: &str) -> bool {
    let steps = |text| split(text, Some(mark));
    let tops: HashSet<_> = texts.iter().filter_map(|text| steps(text).next()).collect();
    let mut lower = texts.iter().flat_map(|text| steps(text).skip(1));
    tops.iter().all(|top| top.contains(char::is_alphabetic))
        && (tops.len() > 1 || texts.iter().any(|text| steps(text).count() > 2))
        && !lower.any(|name| tops.contains(name))
}

/// The separator that the options name, or else the one that the texts show.
pub(crate) fn chosen_separator<'a, 'b>(
    options: &'a ReadOptions,
    texts: impl Iterator<Item = &'b str>,
) -> Option<&'a str> {
    match options.path_separator.as_deref() {
        Some("none" | "") => None,
        Some(told) => Some(told),
        None => separator(texts),
    }
}

/// Notes a separator that could also have been part of the names.
pub(crate) fn note_separator(separator: Option<&str>, context: &mut Context<'_>) {
    if let Some(mark) = separator
        .filter(|mark| context.options.path_separator.is_none() && COMMON_SEPARATORS.contains(mark))
    {
        context.settle(
            "path_separator",
            mark,
            format!("\"{mark}\" was read as the separator in paths."),
        );
    }
}

/// Whether the text is a path by itself, with the separator that was `told` or the usual one.
pub(crate) fn is_parted(text: &str, told: Option<&str>) -> bool {
    text.contains('>')
        || told.is_some_and(|mark| !matches!(mark, "" | "none") && text.contains(mark))
}

/// The names along a path.
pub(crate) fn split<'a>(
    text: &'a str,
    separator: Option<&'a str>,
) -> impl Iterator<Item = &'a str> + Clone {
    let most = if separator.is_some() { usize::MAX } else { 1 };
    text.splitn(most, separator.unwrap_or("\n"))
        .map(str::trim)
        .filter(|name| !name.is_empty())
}

/// The id before a path, as in `12 - A > B`, `12: A > B` or `12 A > B`, and the path.
fn with_id(line: &str) -> Option<(&str, &str)> {
    let (id, rest) = line.split_once(char::is_whitespace)?;
    let rest = rest.trim_start();
    let path = ["- ", "– ", ": ", "= "]
        .iter()
        .find_map(|mark| rest.strip_prefix(mark));
    let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    match (path, id.strip_suffix(':')) {
        (Some(path), _) => Some((id, path)),
        (None, Some(id)) if !id.ends_with(':') => Some((id, rest)),
        _ => (is_number(id) && rest.starts_with(char::is_alphanumeric)).then_some((id, rest)),
    }
}

/// Something parts the texts, and what it parts looks like names.
pub(super) fn evidence<'a>(
    texts: impl Iterator<Item = &'a str>,
    context: &Context<'_>,
) -> Evidence {
    let mut texts: Vec<_> = texts.collect();
    texts.sort_unstable();
    texts.dedup();
    match chosen_separator(context.options, texts.iter().copied()) {
        _ if context.options.path_separator.is_some() => Evidence::Shown,
        None => Evidence::Doubtful,
        Some(mark) => {
            let names = texts.iter().flat_map(|text| split(text, Some(mark)));
            match looks::unlike_names(names) {
                Some(_) => Evidence::Doubtful,
                None if CLEAR_SEPARATORS.contains(&mark) => Evidence::Shown,
                None => Evidence::Possible,
            }
        }
    }
}

pub(super) fn evidence_of_lines(text: &str, context: &Context<'_>) -> Evidence {
    evidence(rows_of_lines(text).map(|row| row.path), context)
}

pub(super) fn read_lines(text: &str, draft: &mut Draft, context: &mut Context<'_>) -> Result<()> {
    read(rows_of_lines(text), draft, context)
}

fn rows_of_lines(text: &str) -> impl Iterator<Item = PathRow<'_>> + Clone {
    let lines = numbered_lines(text).map(|(number, line)| (number, unquoted(line.trim())));
    let mut ids = HashSet::new();
    let total = lines.clone().count();
    let identified = lines
        .clone()
        .filter(|(_, line)| with_id(line).is_some_and(|(id, _)| ids.insert(id)))
        .count();
    let has_ids = identified * 10 >= total * 9 && identified > 1;
    lines.map(move |(line, text)| {
        let (code, path) = with_id(text).filter(|_| has_ids).unwrap_or(("", text));
        PathRow {
            line,
            path,
            code,
            name: "",
        }
    })
}

fn unquoted(line: &str) -> &str {
    line.strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
        .unwrap_or(line)
}

/// A path, with its node's code and name where the file gives them.
#[derive(Clone, Copy, Default)]
pub(super) struct PathRow<'a> {
    pub(super) line: usize,
    pub(super) path: &'a str,
    pub(super) code: &'a str,
    pub(super) name: &'a str,
}

pub(super) fn read<'a>(
    rows: impl Iterator<Item = PathRow<'a>> + Clone,
    draft: &mut Draft,
    context: &mut Context<'_>,
) -> Result<()> {
    let distinct: HashSet<_> = rows.clone().map(|row| row.path).collect();
    let separator = chosen_separator(context.options, distinct.into_iter());
    if separator.is_none()
        && context.options.taxonomy_format.is_none()
        && context.options.path_separator.is_none()
    {
        let error =
            Error::new("there is no hierarchy here: the names are a plain list, and not paths");
        return Err(error.offer(
            "taxonomy_format",
            "paths",
            "read each name as a class of its own",
        ));
    }
    note_separator(separator, context);
    let (mut seen, mut repeats) = (HashSet::new(), 0);
    for PathRow {
        line,
        path,
        code,
        name,
    } in rows
    {
        if let Some(node) = draft
            .path(split(path, separator))
            .map_err(|error| error.at(line))?
        {
            repeats += usize::from(!seen.insert(node));
            draft.code(code, node);
            draft.rename(node, name);
        }
    }
    context.notes.count("Merged", repeats, "repeated path", "");
    Ok(())
}
