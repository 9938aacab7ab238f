//! Columns as the levels of a label. That they nest is never enough: a brand can lie above a
//! category by chance, and a product always lies below one.

use crate::common::{Error, listed};
use crate::reading::headings;
use crate::reading::table::{Table, profile};

const MANY_ROWS: usize = 50;

fn values(table: &Table, column: usize) -> usize {
    table.distinct(column).len()
}

/// Whether the column could be a label that no heading declares.
pub(crate) fn has_few_values(table: &Table, column: usize) -> bool {
    (2..=table.len() / 4).contains(&values(table, column))
}

/// The columns from the top down, if they nest.
pub(super) fn nested(table: &Table, columns: &[usize]) -> Option<Vec<usize>> {
    let mut levels = columns.to_vec();
    // Deeper levels have more values, and more blanks where paths are short.
    levels.sort_by_cached_key(|&column| {
        let blanks = table.column(column).filter(|cell| cell.is_empty()).count();
        (blanks * 20 / table.len(), values(table, column))
    });
    // Anything nests below a column that hardly repeats.
    let has_lone_top =
        levels.len() > 1 && table.len() >= MANY_ROWS && table.is_listing(&levels[..1]);
    (table.nests(&levels) && !has_lone_top).then_some(levels)
}

/// Whether there is just one, or else all are headed as classes and the top is coarser than some other.
pub(super) fn are_headed(table: &Table, levels: &[usize]) -> bool {
    let is_finer = |&column: &usize| values(table, column) != values(table, levels[0]);
    levels.len() == 1
        || (levels.iter().all(|&column| is_headed(table, column)) && levels.iter().any(is_finer))
}

fn is_headed(table: &Table, column: usize) -> bool {
    // Tags cut across classes, however they happen to nest.
    let name = &table.names[column];
    headings::names_classes(name) && !headings::key(name).ends_with("tags")
}

/// Those of `names` that stand next to one of `levels`.
fn neighbours<'a>(levels: &'a [usize], names: &'a [usize]) -> impl Iterator<Item = usize> + 'a {
    let beside = levels
        .iter()
        .flat_map(|&column| [column.wrapping_sub(1), column + 1]);
    beside.filter(|column| names.contains(column) && !levels.contains(column))
}

fn is_above(table: &Table, upper: usize, lower: usize) -> bool {
    (2..values(table, lower)).contains(&values(table, upper)) && table.nests(&[upper, lower])
}

/// A neighbour among `names` that nests above the levels.
pub(super) fn above(table: &Table, levels: &[usize], names: &[usize]) -> Option<usize> {
    neighbours(levels, names).find(|&column| is_above(table, column, levels[0]))
}

/// One that nests below them, and divides some class.
pub(crate) fn below(table: &Table, levels: &[usize], names: &[usize]) -> Option<usize> {
    let divides =
        |column| table.combinations(&[levels, &[column]].concat()) > table.combinations(levels);
    neighbours(levels, names)
        .find(|&column| is_above(table, levels[levels.len() - 1], column) && divides(column))
}

/// A column among `free` that nests below the levels, and whose heading hints that it is the next:
/// "Sub-industry" beside "Sector", or "label_2" beside "label_1".
pub(super) fn hinted_below(table: &Table, levels: &[usize], free: &[usize]) -> Option<usize> {
    let last = levels[levels.len() - 1];
    let stem = |column: usize| table.names[column].replace(char::is_numeric, "");
    let is_sub = |column: usize| {
        let name = table.names[column].to_lowercase();
        name.split_once("sub")
            .is_some_and(|(_, rest)| headings::names_classes(rest))
    };
    free.iter().copied().find(|&column| {
        !levels.contains(&column)
            && (is_sub(column) || stem(column) == stem(last))
            && table.has_header
            && is_above(table, last, column)
    })
}

/// The levels with their neighbours among `names` that nest, and are headed as classes.
pub(super) fn with_headed(table: &Table, mut levels: Vec<usize>, names: &[usize]) -> Vec<usize> {
    let headed = Vec::from_iter(
        names
            .iter()
            .copied()
            .filter(|&column| is_headed(table, column)),
    );
    while let Some(upper) = above(table, &levels, &headed) {
        levels.insert(0, upper);
    }
    let is_open = |column: usize| !headings::is_label(&table.names[column]);
    while let Some(lower) = below(table, &levels, &headed)
        && is_open(levels[levels.len() - 1])
        && !headings::is_group(&table.names[lower])
    {
        levels.push(lower);
    }
    levels
}

/// Offers the columns as the label.
pub(crate) fn offer(error: Error, table: &Table, columns: &[usize]) -> Error {
    let names = listed(columns.iter().map(|&column| &table.names[column]));
    let meaning = match columns {
        [column] => {
            let mut values = profile::sample(table, *column);
            values.sort_unstable();
            values.dedup();
            format!("{names} holds {}", listed(values.into_iter().take(3)))
        }
        _ => format!("{names} are levels, top first"),
    };
    error.offer("label", table.option_for(columns), meaning)
}
