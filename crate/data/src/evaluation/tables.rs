//! A comparison's rows and classes as CSV.

use nhsvm::Model;

use super::comparison::Comparison;
use super::reasons::{Term, Why};
use crate::write::{csv, joined};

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
        let mut header = vec![String::from("file"), "row".into()];
        header.extend(self.sample.columns());
        header.push("label".into());
        header.extend(self.models.iter().map(|model| model.name.clone()));
        header.push("suspicion".into());
        header.extend(
            why.iter()
                .flat_map(|_| ["for the prediction".into(), "for the label".into()]),
        );
        let rows = rows.iter().filter_map(|&row| self.row(row)).map(|report| {
            let file = if report.is_from_test_file {
                "test"
            } else {
                "data"
            };
            let mut cells = vec![file.into(), report.number.to_string()];
            cells.extend(report.cells);
            cells.push(ids(&report.label));
            let predicted = report.predicted.iter();
            cells.extend(predicted.map(|own| {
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
        });
        csv(header, rows)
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
