//! Label sets that are written as a 0/1 column for each label.

use crate::common::{Error, Result, count, listed, quoted};
use crate::reading::cell::gap::is_missing;
use crate::reading::cell::list::truth;
use crate::reading::headings;
use crate::reading::labels::Lookup;
use crate::reading::table::Table;
use crate::reading::table::profile::Shape;

fn is_indicator(table: &Table, column: usize) -> bool {
    table.column(column).all(|cell| truth(cell).is_some())
}

/// Whether these label columns are one for each label, and not one for each level.
pub(crate) fn are_indicators(table: &Table, columns: &[usize]) -> bool {
    columns.len() > 1
        && columns.iter().all(|&column| {
            table
                .column(column)
                .all(|cell| truth(cell).is_some() || is_missing(cell))
        })
        && !columns
            .iter()
            .all(|&column| headings::is_depth(&table.names[column]))
}

/// The 0/1 columns that bear the names of a taxonomy's nodes.
pub(super) fn of_nodes(table: &Table, free: &[usize], lookup: &Lookup<'_>) -> Option<Vec<usize>> {
    let is_node =
        |&column: &usize| is_indicator(table, column) && lookup.knows(&table.names[column]);
    Some(free.iter().copied().filter(is_node).collect::<Vec<_>>())
        .filter(|columns| table.has_header && columns.len() > 1)
}

fn prefix(table: &Table, column: usize) -> Option<&str> {
    let parts = table.names[column].split_once(['_', '-', '.', ':']);
    parts.map(|(prefix, _)| prefix)
}

/// How many columns of the run follow its last one-hot category, such as "port_a" and "port_b".
/// If that leaves none, the category may itself be labels, and all count.
fn after_dummies(table: &Table, run: &[usize]) -> usize {
    let is_one_hot = |group: &[usize]| {
        let is_on = |row, column| truth(table.cell(row, column)) == Some(true);
        let ones = |row| group.iter().filter(|&&column| is_on(row, column)).count();
        group.len() > 1 && (0..table.len()).all(|row| ones(row) < 2)
    };
    let groups =
        run.chunk_by(|&a, &b| prefix(table, a).is_some() && prefix(table, a) == prefix(table, b));
    let after = groups.rev().take_while(|group| !is_one_hot(group));
    match after.map(<[usize]>::len).sum() {
        0 => run.len(),
        columns => columns,
    }
}

/// A run of 0/1 columns at one end of a table may be its labels, or features beside a 0/1 class.
/// `others` are the columns that could otherwise be the label.
pub(super) fn check_ends(
    table: &Table,
    shapes: &[Shape],
    free: &[usize],
    others: &[usize],
) -> Result<()> {
    let is_binary = |&&column: &&usize| is_indicator(table, column);
    let used: Vec<_> = free
        .iter()
        .copied()
        .filter(|&column| shapes[column] != Shape::Empty)
        .collect();
    let (last, first) = (
        used.iter().rev().take_while(is_binary).count(),
        used.iter().take_while(is_binary).count(),
    );
    let others: Vec<_> = others
        .iter()
        .copied()
        .filter(|&column| !is_indicator(table, column))
        .collect();
    let least = if shapes.contains(&Shape::Text) || table.sparse.is_some() {
        2
    } else {
        3
    };
    let is_class_code = |column: usize| {
        shapes[column] == Shape::Integers && table.distinct(column).len() * 2 <= table.len()
    };
    let (mut run, end) = match (used.first(), used.last()) {
        (Some(first), Some(&end)) if last >= least && !others.contains(first) => {
            (&used[used.len() - last..], end)
        }
        (Some(&end), _)
            if first >= least && others.is_empty() && !is_class_code(used[used.len() - 1]) =>
        {
            (&used[..first], end)
        }
        _ => return Ok(()),
    };
    let heading = &table.names[end];
    let is_class = headings::is_outcome(heading) || (least > 2 && headings::is_event(heading));
    let is_last = run.last() == Some(&end);
    if !table.has_header || is_class || (is_last && after_dummies(table, run) < least) {
        return Ok(());
    }
    // Where every column is 0/1, the labels can only be those that share a prefix, such as "TAG_".
    if run.len() == table.width() && table.sparse.is_none() {
        let prefix = |column| prefix(table, column);
        let shared = run
            .iter()
            .rev()
            .take_while(|&&column| prefix(column).is_some() && prefix(column) == prefix(end))
            .count();
        if shared < 2 || shared == run.len() {
            return Ok(());
        }
        run = &run[run.len() - shared..];
    }
    let name = |column: usize| table.names[column].as_str();
    let is_plain = run.iter().all(|&column| !name(column).contains([',', '.']));
    let all = match run {
        _ if run.len() <= 6 && is_plain => run
            .iter()
            .map(|&column| name(column))
            .collect::<Vec<_>>()
            .join(","),
        [first, .., last] if is_plain && last - first + 1 == run.len() => {
            format!("{}..{}", name(*first), name(*last))
        }
        [first, .., last] if table.sparse.is_some() => format!("{}..{}", name(*first), name(*last)),
        _ => run
            .iter()
            .map(|&column| (table.origins[column] + 1).to_string())
            .collect::<Vec<_>>()
            .join(","),
    };
    let error = Error::new(format!(
        "the 0/1 columns {} could be a set of labels",
        listed(run.iter().map(|&column| name(column)))
    ))
    .offer(
        "label",
        all,
        format!(
            "each row has those of the {} that are 1",
            count(run.len(), "label")
        ),
    );
    let alone = |error: Error, column| {
        error.offer(
            "label",
            name(column),
            format!(
                "{} is the class, and the others are features",
                quoted(name(column))
            ),
        )
    };
    Err([end]
        .into_iter()
        .chain(others.into_iter().rev().take(4))
        .fold(error, alone))
}
