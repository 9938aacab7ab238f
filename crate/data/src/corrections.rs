//! Rows that the user adds by hand, and the rows on their way out with corrected labels.

use std::sync::Arc;

use nhsvm::Taxonomy;

use crate::assessment::Sample;
use crate::column::{Column, Kind, SparseRepairs, Values, parse_sparse_row};
use crate::write::{csv, joined};
use crate::{Error, Imported, Result, count};

impl Column {
    /// A cell as text that [`Self::push`] reads back exactly.
    pub(crate) fn plain_cell(&self, row: usize) -> String {
        match &self.values {
            Values::Numbers(cells) if cells[row].is_nan() => String::new(),
            Values::Numbers(cells) => cells[row].to_string(),
            Values::Categories(cells) | Values::Text(cells) => cells[row].clone(),
            Values::Sparse(cells) => {
                let pairs = cells[row]
                    .iter()
                    .map(|(index, value)| format!("{index}:{value}"));
                pairs.collect::<Vec<_>>().join(" ")
            }
        }
    }

    fn push(&mut self, cell: &str) -> Result<()> {
        match &mut self.values {
            Values::Numbers(cells) if cell.is_empty() => cells.push(f64::NAN),
            Values::Numbers(cells) => {
                let number = cell.parse().ok().filter(|number: &f64| number.is_finite());
                cells.push(number.ok_or_else(|| {
                    Error::new(format!("an added row has no number in {}", self.name))
                })?);
            }
            Values::Categories(cells) | Values::Text(cells) => cells.push(cell.into()),
            Values::Sparse(cells) => cells.push(parse_sparse_row(
                cell.split_whitespace(),
                &mut SparseRepairs::default(),
            )?),
        }
        Ok(())
    }
}

#[doc(hidden)]
impl Imported {
    /// With further rows, which have no label yet and are never held out. Each is given as
    /// [`Predictions::cells`](crate::Predictions::cells) and `others` give it.
    pub fn with_added<'a>(
        &self,
        added: impl Iterator<Item = (&'a [String], &'a [(String, String)])>,
    ) -> Result<Self> {
        let mut imported = self.with_text_if_bare();
        for (cells, others) in added {
            let rows = Arc::make_mut(&mut imported.rows);
            if cells.len() != rows.columns.len() {
                let needed = count(rows.columns.len(), "value");
                return Err(Error::new(format!(
                    "an added row needs {needed}, not {}",
                    cells.len()
                )));
            }
            (rows.columns.iter_mut().zip(cells))
                .try_for_each(|(column, cell)| column.push(cell))?;
            for (name, shown) in &mut imported.shown[0] {
                let own = others.iter().find(|other| other.0 == *name);
                shown.push(own.map(|own| own.1.clone()).unwrap_or_default());
            }
            rows.labels.push(Vec::new());
            rows.numbers
                .push(rows.numbers.last().map_or(1, |last| last + 1));
            if let Some(groups) = &mut rows.groups {
                groups.push(groups.iter().max().map_or(0, |last| last + 1));
            }
            imported.added += 1;
        }
        Ok(imported)
    }

    /// Whether some column is free text.
    pub fn has_text(&self) -> bool {
        self.rows
            .columns
            .iter()
            .any(|column| column.kind() == Kind::Text)
    }

    /// The places in the file, from 1, that the added rows are given.
    pub fn added_numbers(&self) -> &[usize] {
        &self.rows.numbers[self.rows.len() - self.added..]
    }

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
