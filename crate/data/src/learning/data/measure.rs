//! The size of a data set, and whether there is anything to learn from it.

use super::Imported;
use crate::columns::Values;
use crate::common::{ErrorKind, Result, count, excerpt, listed, quoted};
use crate::features::{Features, Preprocessor};
use crate::reading::{DataReport, Notes};

const MOST_WILD_COLUMNS: usize = 10;
const MOST_WILD_CELLS: usize = 3;

/// Counts the features, and notes those that say nothing or hold wild values.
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
    for (column, wild) in preprocessor
        .extreme_cells(&rows.columns)
        .take(MOST_WILD_COLUMNS)
    {
        let cells = wild.iter().take(MOST_WILD_CELLS).map(|&row| {
            format!(
                "{} in row {}",
                excerpt(&column.plain_cell(row), 30),
                rows.numbers[row]
            )
        });
        notes.decided("missing", format!(
            "Found {} far from the rest of {}, and pulled {} in so as not to flatten the column: {}{}.",
            count(wild.len(), "value"),
            quoted(&column.name),
            if wild.len() == 1 { "it" } else { "them" },
            Vec::from_iter(cells).join(", "),
            if wild.len() > MOST_WILD_CELLS { " and more" } else { "" },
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
