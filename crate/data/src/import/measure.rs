//! The size of a data set, and whether there is anything to learn from it.

use crate::column::Values;
use crate::context::Context;
use crate::notes::{count, listed};
use crate::{DataReport, Error, Imported, PrepareSettings, Preprocessor, Report, Result};

/// Counts the features, notes those that say nothing, and refuses what would not fit in memory.
pub(super) fn measure(
    imported: &Imported,
    settings: &PrepareSettings,
    report: &mut Report,
    context: &mut Context<'_>,
) -> Result<()> {
    let Context { notes, limits, .. } = context;
    let rows = &imported.rows;
    let all = Vec::from_iter(0..rows.len());
    let preprocessor = Preprocessor::fit(&rows.columns, &all, settings, false, &[]);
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
        return Err(Error::new(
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
    report.data = Some(DataReport {
        rows: rows.len(),
        test_rows: imported.test.as_ref().map(|test| test.len()),
        features: features - usize::from(preprocessor.has_constant()),
        classes: imported.taxonomy.leaves().len(),
        multi_label: imported.is_multi_label(),
        preparation: preprocessor.describe(),
        training_bytes,
    });
    limits.check_bytes(
        "training one model would take about",
        training_bytes,
        limits.training_bytes,
    )
}
