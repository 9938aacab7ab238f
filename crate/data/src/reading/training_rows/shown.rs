//! The cells that are kept only to show beside a row's predictions.

use crate::columns::Rows;
use crate::common::excerpt;
use crate::reading::Role;
use crate::reading::table::Table;

/// An id or two is enough to find a row again, and a column left out may be very large.
const MOST_UNUSED: usize = 3;
const LONGEST_CELL: usize = 80;

/// The first columns that are no inputs, and the dates, which are stored as numbers.
pub(super) fn names(table: &Table, roles: &[Role], rows: &Rows) -> Vec<String> {
    let unused = table
        .names
        .iter()
        .zip(roles)
        .filter(|(_, role)| matches!(role, Role::Ignore | Role::Group));
    let dates = (rows.columns.iter()).filter(|column| column.is_date());
    let unused = unused.map(|(name, _)| name).take(MOST_UNUSED);
    unused
        .chain(dates.map(|column| &column.name))
        .cloned()
        .collect()
}

/// Those of the named columns that the table has, for `rows`.
pub(super) fn cells(table: &Table, names: &[String], rows: &Rows) -> Vec<(String, Vec<String>)> {
    let column = |name: &String| {
        let place = table.names.iter().position(|other| other == name)?;
        let cell = |number: &usize| excerpt(table.cell(number - 1, place), LONGEST_CELL);
        Some((name.clone(), rows.numbers.iter().map(cell).collect()))
    };
    names.iter().filter_map(column).collect()
}
