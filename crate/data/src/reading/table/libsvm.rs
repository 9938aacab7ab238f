//! LIBSVM rows: labels, then `index:value` pairs.

use std::collections::HashSet;

use super::{Grid, Table};
use crate::columns::SparseRow;
use crate::common::Result;
use crate::common::text::numbered_lines;
use crate::reading::Role;
use crate::reading::cell::pairs::{SparseRepairs, parse_sparse_row};
use crate::reading::context::Context;
use crate::reading::file::syntax::{is_pair, libsvm_row};
use crate::reading::table::profile::LEAST_ROWS_TO_JUDGE;

fn rows(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let uncommented = numbered_lines(text).map(|(number, line)| (number, libsvm_row(line)));
    uncommented.filter(|(_, line)| !line.trim().is_empty())
}

/// `is_follower` marks a file whose features an earlier one has settled.
pub(super) fn read(text: &str, is_follower: bool, context: &mut Context<'_>) -> Result<Table> {
    let mut grid = Grid::new(context.limits);
    let mut sparse = Vec::new();
    let mut repairs = SparseRepairs::default();
    let mut has_queries = false;
    for (index, (number, line)) in rows(text).enumerate() {
        let is_heading = line.trim() == "Data"
            || (!line.contains([':', ',']) && line.split_whitespace().count() == 3);
        if index == 0 && is_heading {
            context
                .notes
                .add("Skipped 1 heading line above the rows.".into());
            continue;
        }
        let mut words = line.split_whitespace().peekable();
        let mut labels = String::new();
        while let Some(word) = words.next_if(|word| {
            !is_pair(word)
                && !word.starts_with("qid:")
                && (labels.is_empty() || labels.ends_with(',') || word.starts_with(','))
        }) {
            labels.push_str(word);
        }
        let query = words.next_if(|word| word.starts_with("qid:"));
        has_queries |= query.is_some();
        sparse.push(parse_sparse_row(words, &mut repairs).map_err(|error| error.at(number))?);
        grid.push(
            &labels
                .split(',')
                .map(|label| label.trim_start_matches('+'))
                .collect::<Vec<_>>()
                .join("|"),
        );
        grid.push(query.unwrap_or_default());
        grid.keep_row(number)?;
    }
    repairs.report(&mut context.notes);
    if !is_follower
        && !context.options.feature.iter().any(|name| name == "0")
        && numbers_rows(&sparse)
    {
        sparse
            .iter_mut()
            .for_each(|row| row.retain(|entry| entry.0 != 0));
        let note = "Feature 0 differs from row to row, so it was left out as a row number.";
        context.notes.decided("feature", note.into());
    }
    let columns = [("label", Role::Label), ("qid", Role::Group)];
    let (names, declared_roles) = columns[..1 + usize::from(has_queries)]
        .iter()
        .map(|&(name, role)| (name.into(), Some(role)))
        .unzip();
    Ok(Table {
        declared_roles,
        sparse: Some(sparse),
        ..Table::named(grid, names, "LIBSVM")
    })
}

/// Whether feature 0 tells the rows apart, as the LSHTC files' does. Some of those give a document
/// twice, but no count of a word differs in so many sparse rows.
fn numbers_rows(rows: &[SparseRow]) -> bool {
    let number = |row: &SparseRow| {
        let &(index, value) = row.first()?;
        (index == 0 && value.fract() == 0.0).then_some(value.to_bits())
    };
    let is_ragged = rows
        .iter()
        .any(|row| row.len() > 2 * rows[0].len() || 2 * row.len() < rows[0].len());
    let least = if is_ragged {
        rows.len() / 3
    } else {
        rows.len()
    };
    let numbers: Option<HashSet<_>> = rows.iter().map(number).collect();
    numbers.is_some_and(|numbers| numbers.len() >= least.max(LEAST_ROWS_TO_JUDGE))
}
