//! The user's rows on their way out: every cell as it was written, and the labels as they now stand.

use std::collections::{BTreeMap, HashMap};

use nhsvm::Taxonomy;

use super::Sample;
use crate::columns::{Column, Kind, Rows, Written};
use crate::learning::Imported;
use crate::write::{csv, joined};

/// The data file, or the test file.
pub(super) struct OwnFile<'a> {
    rows: &'a Rows,
    written: &'a Written,
    /// The inputs that are not among the written columns.
    inputs: Vec<&'a Column>,
}

impl Imported {
    pub(super) fn own_file(&self, is_test: bool) -> OwnFile<'_> {
        let (rows, written) = (
            self.test.as_ref().filter(|_| is_test).unwrap_or(&self.rows),
            &self.written[usize::from(is_test)],
        );
        let is_lacking = |column: &&Column| match written.is_whole() {
            true => column.kind() == Kind::Sparse,
            false => !written.names.contains(&column.name),
        };
        OwnFile {
            rows,
            written,
            inputs: rows.columns.iter().filter(is_lacking).collect(),
        }
    }
}

impl OwnFile<'_> {
    pub fn names(&self) -> Vec<String> {
        let inputs = self.inputs.iter().map(|column| &column.name);
        self.written.names.iter().chain(inputs).cloned().collect()
    }

    /// Of the row with this place in the file.
    pub fn cells(&self, number: usize) -> Vec<String> {
        let row = self.rows.numbers.binary_search(&number).ok();
        let inputs = self
            .inputs
            .iter()
            .map(|column| row.map(|row| column.plain_cell(row)).unwrap_or_default());
        self.written
            .cells(number)
            .map(String::from)
            .chain(inputs)
            .collect()
    }

    /// The cells in which the file writes each label, where it writes it in just one way.
    fn spellings<'a>(
        &self,
        labels: &BTreeMap<usize, Vec<&'a str>>,
    ) -> HashMap<Vec<&'a str>, Option<Vec<String>>> {
        let mut spellings = HashMap::<_, Option<Vec<String>>>::new();
        for (&number, ids) in labels {
            let all = Vec::from_iter(self.written.cells(number));
            let own = Some(Vec::from_iter(
                self.written
                    .labels
                    .iter()
                    .map(|&column| all[column].to_owned()),
            ));
            spellings
                .entry(ids.clone())
                .and_modify(|first| _ = first.take_if(|first| Some(&*first) != own.as_ref()))
                .or_insert(own);
        }
        spellings
    }
}

fn ids<'a>(taxonomy: &'a Taxonomy, label: &[usize]) -> Vec<&'a str> {
    let mut ids = Vec::from_iter(taxonomy.known(label).iter().map(|&leaf| taxonomy.id(leaf)));
    ids.sort();
    ids
}

/// A label in columns with these `headings`: one for all, one for each level, or a 0/1 column for each leaf.
fn spelled(
    taxonomy: &Taxonomy,
    label: &[usize],
    headings: &[&str],
    are_indicators: bool,
) -> Vec<String> {
    let label = taxonomy.known(label);
    let mut cells = match label {
        _ if are_indicators => {
            let nodes = taxonomy.closure(label);
            let has = |heading: &str| {
                nodes
                    .iter()
                    .any(|&node| [taxonomy.id(node), taxonomy.name(node)].contains(&heading))
            };
            headings
                .iter()
                .map(|heading| u8::from(has(heading)).to_string())
                .collect()
        }
        &[leaf] if taxonomy.closure(&[leaf]).len() <= headings.len() + 1 && headings.len() > 1 => {
            let path = taxonomy
                .closure(&[leaf])
                .into_iter()
                .filter(|&node| !taxonomy.id(node).is_empty());
            path.map(|node| taxonomy.name(node).into()).collect()
        }
        _ => vec![joined(label, |leaf| taxonomy.id(leaf))],
    };
    cells.drain(..cells.len().saturating_sub(headings.len()));
    cells.resize(headings.len(), String::new());
    cells
}

impl Sample {
    /// The data file's rows, or the test file's, as CSV with the labels that they have here.
    /// None if there is no such file.
    pub fn labelled_csv(&self, is_test: bool) -> Option<String> {
        let (imported, taxonomy) = (self.imported()?, self.taxonomy());
        let labels = Some(self.labels_by_place(is_test)).filter(|labels| !labels.is_empty())?;
        let file = imported.own_file(is_test);
        let mut names = file.names();
        if !file.written.is_whole() {
            names.push(match &imported.schema.labels[..] {
                [(name, _)] if !name.starts_with("column ") => name.clone(),
                _ => "label".into(),
            });
            let line = |(&number, label): (&usize, &&Vec<usize>)| {
                [file.cells(number), spelled(taxonomy, label, &[""], false)].concat()
            };
            return Some(csv(names, labels.iter().map(line)));
        }

        let mut read = BTreeMap::new();
        for (&number, label) in file.rows.numbers.iter().zip(&file.rows.labels) {
            read.insert(number, ids(&imported.taxonomy, label));
        }
        let (spellings, columns) = (file.spellings(&read), &file.written.labels);
        let headings = Vec::from_iter(columns.iter().map(|&column| names[column].as_str()));
        let line = |number: usize| {
            let mut cells = file.cells(number);
            if let Some(label) = labels
                .get(&number)
                .filter(|label| read.get(&number) != Some(&ids(taxonomy, label)))
            {
                let usual = spellings.get(&ids(taxonomy, label)).cloned().flatten();
                let own = usual.unwrap_or_else(|| {
                    spelled(taxonomy, label, &headings, imported.schema.has_indicators)
                });
                columns
                    .iter()
                    .zip(own)
                    .for_each(|(&column, cell)| cells[column] = cell);
            }
            cells
        };
        Some(csv(names.clone(), file.written.numbers().map(line)))
    }
}
