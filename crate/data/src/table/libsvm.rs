//! LIBSVM rows: labels, then `index:value` pairs.

use std::collections::HashSet;

use super::{Grid, Table};
use crate::column::{SparseRepairs, SparseRow, parse_sparse_row};
use crate::source::{Reader, numbered_lines};
use crate::{Result, Role};

/// With fewer rows, counts could all differ by chance.
const LEAST_ROWS_TO_JUDGE: usize = 10;

fn rows(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let uncommented = numbered_lines(text)
        .map(|(number, line)| (number, line.split('#').next().unwrap_or_default()));
    uncommented.filter(|(_, line)| !line.trim().is_empty())
}

fn is_pair(word: &str) -> bool {
    word.split_once(':')
        .is_some_and(|(index, value)| index.parse::<u64>().is_ok() && value.parse::<f64>().is_ok())
}

pub(super) fn is_libsvm(text: &str) -> bool {
    let sample: Vec<_> = rows(text).take(20).map(|(_, line)| line).collect();
    let fits = |line: &&&str| {
        let mut words = line
            .split_whitespace()
            .skip_while(|word| !is_pair(word))
            .peekable();
        let labels = line
            .split_whitespace()
            .take_while(|word| !is_pair(word) && !word.starts_with("qid:"));
        words.peek().is_some()
            && words.all(|word| word.contains(':'))
            && labels.filter(|word| !word.ends_with(',')).count() <= 1
    };
    !sample.is_empty() && 2 * sample.iter().filter(fits).count() >= sample.len()
}

/// `is_follower` marks a file whose features an earlier one has settled.
pub(super) fn read(text: &str, is_follower: bool, reader: &mut Reader<'_>) -> Result<Table> {
    let mut grid = Grid::new(reader.limits);
    let mut sparse = Vec::new();
    let mut repairs = SparseRepairs::default();
    let mut has_queries = false;
    for (index, (number, line)) in rows(text).enumerate() {
        let is_heading = line.trim() == "Data"
            || (!line.contains([':', ',']) && line.split_whitespace().count() == 3);
        if index == 0 && is_heading {
            reader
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
    repairs.report(&mut reader.notes);
    if !is_follower
        && !reader.options.feature.iter().any(|name| name == "0")
        && numbers_rows(&sparse)
    {
        sparse
            .iter_mut()
            .for_each(|row| row.retain(|entry| entry.0 != 0));
        reader.notes.decided("feature", "Feature 0 is a different whole number in every row, so it was taken for a row number and left out.".into());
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

/// Whether feature 0 tells the rows apart, as the LSHTC files' does.
fn numbers_rows(rows: &[SparseRow]) -> bool {
    let mut seen = HashSet::new();
    let is_new_number = |row: &SparseRow| {
        row.first().is_some_and(|&(index, value)| {
            index == 0 && value.fract() == 0.0 && seen.insert(value.to_bits())
        })
    };
    rows.len() >= LEAST_ROWS_TO_JUDGE && rows.iter().all(is_new_number)
}
