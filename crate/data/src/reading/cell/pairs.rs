//! The `index:value` pairs of a sparse row.

use super::gap::is_missing;
use crate::columns::SparseRow;
use crate::common::{Error, Result, quoted};
use crate::reading::Notes;

/// Reads `index:value` pairs in any order.
pub(crate) fn parse_sparse_row<'a>(
    pairs: impl Iterator<Item = &'a str>,
    repairs: &mut SparseRepairs,
) -> Result<SparseRow> {
    let parse = |pair: &str| {
        let entry = pair
            .split_once(':')
            .and_then(|(index, value)| Some((index.parse().ok()?, sparse_value(value)?)));
        entry.ok_or_else(|| {
            Error::new(format!(
                "{} is not a feature of the form index:value, such as 7:0.5",
                quoted(pair)
            ))
        })
    };
    Ok(repairs.mend(pairs.map(parse).collect::<Result<_>>()?))
}

/// A number, or NaN for one that is missing.
pub(crate) fn sparse_value(text: &str) -> Option<f32> {
    text.parse()
        .ok()
        .or((!text.is_empty() && is_missing(text)).then_some(f32::NAN))
}

/// What was wrong with a file's sparse rows.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct SparseRepairs {
    not_finite: usize,
    repeated: usize,
}

impl SparseRepairs {
    /// Sorts the row, drops what is not finite, and adds up the values of a repeated index.
    pub(crate) fn mend(&mut self, mut row: SparseRow) -> SparseRow {
        let given = row.len();
        row.retain(|entry| entry.1.is_finite());
        self.not_finite += given - row.len();
        row.sort_by_key(|entry| entry.0);
        row.dedup_by(|later, earlier| {
            let is_repeat = later.0 == earlier.0;
            if is_repeat {
                earlier.1 = (earlier.1 + later.1).clamp(f32::MIN, f32::MAX);
                self.repeated += 1;
            }
            is_repeat
        });
        row
    }

    pub(crate) fn report(self, notes: &mut Notes) {
        notes.count(
            "Read",
            self.not_finite,
            "missing or infinite value",
            " as 0",
        );
        notes.count(
            "Added",
            self.repeated,
            "value",
            " to an earlier one with the same index in its row",
        );
    }
}

/// The pairs in a cell that a program holds.
pub(crate) fn parse_pairs(cell: &str) -> Result<SparseRow> {
    parse_sparse_row(cell.split_whitespace(), &mut SparseRepairs::default())
        .map_err(Error::without_choices)
}
