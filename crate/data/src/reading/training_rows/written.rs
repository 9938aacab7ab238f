//! Keeps a table's cells as they were written.

use crate::columns::{Rows, Written};
use crate::reading::Role;
use crate::reading::table::Table;

/// An id or two is enough to find a row again.
const MOST_UNUSED: usize = 3;

/// The columns to show beside the inputs: the first that are no inputs, and the dates, which are
/// stored as numbers.
pub(super) fn shown<'a>(table: &'a Table, roles: &[Role], rows: &'a Rows) -> Vec<&'a String> {
    let unused = table
        .names
        .iter()
        .zip(roles)
        .filter(|(_, role)| matches!(role, Role::Ignore | Role::Group));
    let dates = rows.columns.iter().filter(|column| column.is_date());
    unused
        .map(|(name, _)| name)
        .take(MOST_UNUSED)
        .chain(dates.map(|column| &column.name))
        .collect()
}

/// Every row of the table, labelled or not. `names` are its columns' own.
pub(super) fn cells(
    table: &Table,
    names: Vec<String>,
    labels: &[usize],
    shown: &[&String],
) -> Written {
    let origin = |column: usize| table.origins[column];
    let shown = shown
        .iter()
        .filter_map(|name| table.names.iter().position(|other| other == *name));
    let mut written = Written::new(
        names,
        shown.map(origin).collect(),
        labels.iter().copied().map(origin).collect(),
    );
    let table = table.as_written();
    for row in 0..table.len() {
        written.push(
            row + 1,
            &Vec::from_iter((0..table.width()).map(|column| table.padded_cell(row, column))),
        );
    }
    written
}
