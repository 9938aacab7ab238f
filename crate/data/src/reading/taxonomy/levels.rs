//! Tables with a column for each level, and perhaps one of codes.

use super::Draft;
use crate::common::{Result, listed};
use crate::reading::cell::gap::{GapWords, is_missing};
use crate::reading::context::Context;
use crate::reading::evidence::Evidence;
use crate::reading::headings;
use crate::reading::table::Table;
use crate::reading::table::profile::{self, Shape};

/// More columns than this, with the same values under every parent, are categories of rows.
const MOST_UNNESTED_LEVELS: usize = 4;
/// A last column whose cells have more words than this holds texts to learn from.
const MOST_WORDS: usize = 3;

/// Whether each row starts with a number of its own, before a top level that rows share.
pub(super) fn has_codes_first(table: &Table) -> bool {
    table.width() > 2
        && table.distinct(0).len() == table.len()
        && table.distinct(1).len() < table.len()
        && profile::shape(table, 0).is_numeric()
}

/// A column beside the paths that tells the rows apart, so that labels may use it.
pub(super) fn code_column(table: &Table, taken: &[usize]) -> Option<usize> {
    (0..table.width().min(64)).find(|column| {
        !taken.contains(column)
            && table.distinct(*column).len() == table.len()
            && profile::shape(table, *column) != Shape::Fractions
    })
}

/// What speaks for levels, and against rows of labels and text, in a table without a header.
pub(crate) fn against_rows(table: &Table) -> Option<Evidence> {
    let (last, first) = (
        table.width().checked_sub(1)?,
        usize::from(has_codes_first(table)),
    );
    let levels = Vec::from_iter(first..=last);
    if table.has_header
        || last < 2
        || levels
            .iter()
            .any(|&column| profile::shape(table, column).is_numeric())
    {
        return None;
    }
    let short_paths = table.column(last).filter(|cell| cell.is_empty()).count();
    if first > 0 && short_paths * 2 > table.len() {
        return Some(Evidence::Shown);
    }
    let phrases = table
        .column(last)
        .filter(|cell| cell.split(' ').nth(MOST_WORDS).is_some())
        .count();
    let is_tree = levels.len() > 2
        && phrases * 5 <= table.len()
        && table.is_listing(&levels)
        && table.nests(&levels);
    is_tree.then_some(if short_paths > 0 {
        Evidence::Shown
    } else {
        Evidence::Possible
    })
}

/// The level columns, top first.
fn columns(table: &Table) -> Vec<usize> {
    let mut levels = headings::levels(&table.names, &Vec::from_iter(0..table.width()));
    if levels.is_empty() {
        let is_aside = |column: usize| {
            table.has_header
                && (headings::is_id(&table.names[column])
                    || headings::is_text(&table.names[column])
                    || headings::lists_aliases(&table.names[column])
                    || profile::shape(table, column) == Shape::Fractions)
        };
        levels = (usize::from(has_codes_first(table))..table.width())
            .filter(|&column| !is_aside(column))
            .collect();
    }
    // Columns of few names just before the levels are levels too, if nodes would merge without them.
    let top = levels.first().copied().unwrap_or(0);
    let is_upper = |&column: &usize| {
        !levels.contains(&column)
            && !headings::is_id(&table.names[column])
            && profile::shape(table, column) == Shape::Names
            && 2 * table.distinct(column).len() <= table.len()
    };
    let first = (0..top).rev().take_while(is_upper).last().unwrap_or(top);
    let all = Vec::from_iter((first..top).chain(levels.iter().copied()));
    if first < top && table.combinations(&all) > table.combinations(&levels) {
        all
    } else {
        levels
    }
}

/// Levels without such headings are names that nest, or a few columns in which each branch's rows
/// stand together.
pub(super) fn evidence(table: &Table) -> Evidence {
    let levels = columns(table);
    let is_measured = |&column: &usize| profile::shape(table, column) == Shape::Fractions;
    let is_grouped = || {
        let mut tops: Vec<_> = table
            .column(levels[0])
            .filter(|top| !top.is_empty())
            .collect();
        tops.dedup();
        levels.len() <= MOST_UNNESTED_LEVELS && tops.len() == table.distinct(levels[0]).len()
    };
    let is_carried = || table.column(levels[0]).any(str::is_empty);
    let has_ragged_ends = || {
        table.column(levels[levels.len() - 1]).any(str::is_empty)
            && levels.len() <= 2 * MOST_UNNESTED_LEVELS
    };
    let fits = levels.len() > 1
        && !levels.iter().any(is_measured)
        // Any lines of words are ragged.
        && (table.nests(&levels) || is_grouped() || is_carried() || (has_ragged_ends() && !table.is_parted_by_spaces));
    if fits {
        Evidence::Possible
    } else {
        Evidence::Doubtful
    }
}

pub(super) fn read(table: &Table, draft: &mut Draft, context: &mut Context<'_>) -> Result<()> {
    let levels = columns(table);
    let codes = code_column(table, &levels);
    let mut gaps = GapWords::default();
    let (mut above, mut carried) = (Vec::new(), 0);
    for row in 0..table.len() {
        let cells = table.levels(row, &levels);
        let Some(first) = cells.iter().position(|cell| !cell.is_empty()) else {
            continue;
        };
        // Blanks before a name repeat the row above, as merged cells do.
        carried += usize::from(first > 0 && !above.is_empty());
        above.truncate(first);
        let is_name =
            |cell: &&str| !cell.is_empty() && (context.options.na_is_class || !is_missing(cell));
        let last = cells.iter().rposition(is_name).unwrap_or(first);
        cells[last + 1..].iter().for_each(|cell| gaps.add(cell));
        above.extend(&cells[first..=last]);
        let node = draft
            .path(above.iter().copied().filter(|name: &&str| !name.is_empty()))
            .map_err(|error| error.at(table.line(row)))?;
        if let (Some(node), Some(codes)) = (node, codes) {
            draft.code(table.cell(row, codes), node);
        }
    }
    let unused = (0..table.width()).filter(|column| {
        !levels.contains(column)
            && codes != Some(*column)
            && table.column(*column).any(|cell| !cell.is_empty())
    });
    let unused = Vec::from_iter(unused.map(|column| &table.names[column]));
    let which = format!(" beside the levels: {}", listed(&unused));
    context
        .notes
        .count("Left out", unused.len(), "column", &which);
    gaps.report("the end of a path", &mut context.notes);
    context.notes.count(
        "Filled the blank upper levels of",
        carried,
        "row",
        " from the row above",
    );
    Ok(())
}

/// Whether the last column holds phrases, and the rows of a top level do not stand together: that is
/// how labelled texts lie, and not how anyone lists a taxonomy.
pub(crate) fn has_scattered_phrases(table: &Table) -> bool {
    let [top, .., last] = columns(table)[..] else {
        return false;
    };
    let mut tops = Vec::from_iter(table.column(top));
    tops.dedup();
    let phrases = table
        .column(last)
        .filter(|cell| cell.split(' ').count() >= MOST_WORDS)
        .count();
    2 * phrases > table.len()
        && 2 * tops.len() > table.len()
        && table.distinct(top).len() < tops.len()
}
