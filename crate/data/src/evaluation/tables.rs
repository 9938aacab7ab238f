//! A comparison's rows and classes as CSV.

use nhsvm::Model;

use super::RowReport;
use super::comparison::Comparison;
use super::reasons::{Term, Why};
use crate::write::{apart, csv, joined};

const STRONGEST: usize = 8;

fn names(terms: &[Term]) -> String {
    terms
        .iter()
        .map(|term| term.name.as_str())
        .collect::<Vec<_>>()
        .join("; ")
}

impl Comparison {
    /// Each row's own cells, its label, every model's prediction and how suspect the label is.
    /// With `why`, also what decided one model's prediction for each row.
    pub fn rows_csv(&self, rows: &[usize], why: Option<&dyn Fn(usize) -> Option<Why>>) -> String {
        let (taxonomy, suspicion) = (self.sample.taxonomy(), self.suspicion());
        let ids = |label: &[usize]| joined(label, |node| taxonomy.id(node));
        let mut added = vec![String::from("label")];
        added.extend(self.models.iter().map(|model| model.name.clone()));
        added.push("suspicion".into());
        added.extend(
            why.iter()
                .flat_map(|_| ["for the prediction".into(), "for the label".into()]),
        );
        let reports = Vec::from_iter(rows.iter().filter_map(|&row| self.row(row)));
        let mut own = self.own_columns(&reports);
        // The user's column is dropped only where it is the same as ours.
        own.retain(|(name, cells)| {
            name != "label"
                || !cells
                    .iter()
                    .cloned()
                    .eq(reports.iter().map(|report| ids(&report.label)))
        });
        let taken = Vec::from_iter(added.iter().map(String::as_str).chain(["file", "row"]));
        let own = apart(own, &taken, " (kept)");

        let line = |(place, report): (usize, &RowReport)| {
            let file = if report.is_from_test_file {
                "test"
            } else {
                "data"
            };
            let mut cells = vec![file.into(), report.number.to_string()];
            cells.extend(own.iter().map(|column| column.1[place].clone()));
            cells.push(ids(&report.label));
            cells.extend(report.predicted.iter().map(|own| {
                if own.is_empty() {
                    String::new()
                } else {
                    ids(own)
                }
            }));
            cells.push(format!("{:.3}", suspicion[report.row]));
            cells.extend(why.iter().flat_map(|why| match why(report.row) {
                Some(why) => [names(&why.for_predicted), names(&why.for_label)],
                None => Default::default(),
            }));
            cells
        };
        let header = ["file", "row"]
            .into_iter()
            .chain(own.iter().map(|column| column.0.as_str()))
            .chain(added.iter().map(String::as_str));
        csv(header, reports.iter().enumerate().map(line))
    }

    /// Each column of the data file and of the test file, with its cells in these rows.
    fn own_columns(&self, reports: &[RowReport]) -> Vec<(String, Vec<String>)> {
        let files = self
            .sample
            .imported()
            .map(|imported| [false, true].map(|is_test| imported.own_file(is_test)));
        let mut columns = Vec::<(String, Vec<String>)>::new();
        let places = [0, 1].map(|file| {
            let names = files
                .as_ref()
                .map_or_else(|| self.sample.columns(), |files| files[file].names());
            let is_used = reports
                .iter()
                .any(|report| usize::from(report.is_from_test_file) == file);
            let place = |name: String| {
                columns
                    .iter()
                    .position(|column| column.0 == name)
                    .unwrap_or_else(|| {
                        columns.push((name, vec![String::new(); reports.len()]));
                        columns.len() - 1
                    })
            };
            Vec::from_iter(
                names
                    .into_iter()
                    .filter(|_| is_used || file == 0)
                    .map(place),
            )
        });
        for (line, report) in reports.iter().enumerate() {
            let file = usize::from(report.is_from_test_file);
            let is_read = self
                .sample
                .originals
                .as_ref()
                .is_some_and(|originals| originals.numbers[report.row].is_some());
            let cells = match &files {
                Some(files) if is_read => files[file].cells(report.number),
                Some(_) => Vec::new(),
                None => report.cells.clone(),
            };
            places[file]
                .iter()
                .zip(cells)
                .for_each(|(&place, cell)| columns[place].1[line] = cell);
        }
        columns
    }

    /// Each node's tested rows, and for each of `models` its α, ‖W‖, precision, recall and
    /// strongest words or features.
    pub fn classes_csv(&self, models: &[&Model]) -> String {
        let taxonomy = self.sample.taxonomy();
        let scores: Vec<_> = (0..models.len())
            .map(|model| self.node_scores(model))
            .collect();
        let norms: Vec<_> = models.iter().map(|model| model.weight_norms()).collect();
        let mut header = Vec::from(["id", "name", "depth", "rows"].map(String::from));
        for model in &self.models {
            let columns = ["alpha", "weight_norm", "precision", "recall", "strongest"];
            header.extend(columns.map(|column| format!("{} {column}", model.name)));
        }
        let share =
            |share: Option<f64>| share.map(|share| format!("{share:.4}")).unwrap_or_default();
        let rows = taxonomy.declared_nodes().map(|node| {
            let mut cells = vec![taxonomy.id(node).into(), taxonomy.name(node).into()];
            cells.extend(
                [taxonomy.depth(node), scores[0].rows[node]].map(|count| count.to_string()),
            );
            for ((model, scores), norms) in models.iter().zip(&scores).zip(&norms) {
                cells.extend([
                    share(Some(model.alpha()[node])),
                    share(Some(norms[node])),
                    share(scores.precision(node)),
                    share(scores.recall(node)),
                    names(&self.sample.strongest(model, node, STRONGEST)),
                ]);
            }
            cells
        });
        csv(header, rows)
    }
}
