//! The size of a data set, and whether there is anything to learn from it.

use super::Imported;
use crate::columns::Values;
use crate::common::{ErrorKind, Result, count, listed};
use crate::features::{Features, Preprocessor};
use crate::reading::{DataReport, Notes};

/// Counts the features, and notes those that say nothing.
pub(super) fn measure(imported: &Imported, notes: &mut Notes) -> Result<DataReport> {
    let settings = &imported.settings;
    let rows = &imported.rows;
    let all = Vec::from_iter(0..rows.len());
    let preprocessor = Preprocessor::fit(&rows.columns, &all, &[], settings, &Features::default());
    let is_constant = |values: &Values| match values {
        Values::Numbers(cells) => cells
            .iter()
            .filter(|cell| !cell.is_nan())
            .is_sorted_by(|a, b| a == b),
        Values::Categories(cells) | Values::Text(cells) => cells.iter().is_sorted_by(|a, b| a == b),
        Values::Sparse(cells) => cells.iter().all(Vec::is_empty),
    };
    let constant: Vec<_> = rows
        .columns
        .iter()
        .filter(|column| is_constant(&column.values))
        .map(|column| &column.name)
        .collect();
    if constant.len() == rows.columns.len() {
        return Err(ErrorKind::Rows.because(
            "every row has the same features, so there is nothing to learn the labels from",
        ));
    }
    if !constant.is_empty() {
        notes.add(format!(
            "Found {}, which cannot tell classes apart: {}.",
            count(constant.len(), "constant column"),
            listed(constant)
        ));
    }
    let filled = preprocessor.filled_per_row(&rows.columns, rows.len());
    notes.count(
        "Kept",
        filled.iter().filter(|&&filled| filled == 0).count(),
        "all-zero row",
        ", without any feature or word",
    );
    let features = preprocessor.features();
    let non_zeros = filled.iter().sum::<usize>() + rows.len();
    let training_bytes =
        nhsvm::solver::memory_estimate(rows.len(), non_zeros, features, imported.taxonomy.len());
    Ok(DataReport {
        rows: rows.len(),
        test_rows: imported.test.as_ref().map(|test| test.len()),
        features: features - usize::from(preprocessor.has_constant()),
        classes: imported.taxonomy.leaves().len(),
        multi_label: imported.is_multi_label(),
        preparation: preprocessor.describe(settings),
        training_bytes,
    })
}
