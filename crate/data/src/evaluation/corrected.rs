//! The rows on their way out, with corrected labels.

use nhsvm::Taxonomy;

use super::Sample;
use crate::columns::Column;
use crate::learning::Imported;
use crate::write::{csv, joined};

impl Imported {
    /// The rows of the data file or of the test file, with the labels that `label` gives by place.
    fn csv(&self, is_test: bool, label: impl Fn(usize) -> Option<String>) -> String {
        let rows = self.test.as_ref().filter(|_| is_test).unwrap_or(&self.rows);
        let shown = &self.shown[usize::from(is_test)];
        let as_written = |name: &String| {
            shown
                .iter()
                .find(|column| column.0 == *name)
                .map(|column| &column.1)
        };
        let others = || {
            shown
                .iter()
                .filter(|other| rows.columns.iter().all(|column| column.name != other.0))
        };
        let heading = match &self.schema.labels[..] {
            [(name, _)] if !name.starts_with("column ") => name.as_str(),
            _ => "label",
        };
        let names = (others().map(|(name, _)| name.as_str()))
            .chain(rows.columns.iter().map(|column| column.name.as_str()));
        let line = |row: usize| {
            let written =
                |cells: &Vec<String>| cells.get(row).filter(|cell| !cell.is_empty()).cloned();
            let input = |column: &Column| {
                as_written(&column.name)
                    .and_then(written)
                    .unwrap_or_else(|| column.plain_cell(row))
            };
            let cells = others().map(|(_, cells)| written(cells).unwrap_or_default());
            Some(Vec::from_iter(
                cells
                    .chain(rows.columns.iter().map(input))
                    .chain([label(rows.numbers[row])?]),
            ))
        };
        csv(names.chain([heading]), (0..rows.len()).filter_map(line))
    }
}

impl Sample {
    /// The data file's rows, or the test file's, as CSV with the labels that they have here.
    /// None if there is no such file.
    pub fn labelled_csv(&self, is_test: bool) -> Option<String> {
        let (imported, taxonomy): (_, &Taxonomy) = (self.imported()?, self.taxonomy());
        let labels = self.labels_by_place(is_test);
        let label = |number| {
            Some(joined(taxonomy.known(labels.get(&number)?), |leaf| {
                taxonomy.id(leaf)
            }))
        };
        (!labels.is_empty()).then(|| imported.csv(is_test, label))
    }
}
