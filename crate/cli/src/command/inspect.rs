//! `nhsvm inspect`

use clap::Args;
use nhsvm::balance::Balance;
use nhsvm_data::{ColumnReport, Report, Role, count, excerpt};
use serde_json::json;

use crate::console::{self, Output};
use crate::describing::merged;
use crate::failure::Result;
use crate::files::File;
use crate::input::Input;

#[derive(Args)]
pub struct Inspect {
    #[command(flatten)]
    input: Input,
}

impl Inspect {
    pub fn run(self) -> Result<Output> {
        let file = File::load(&self.input.file)?;
        let (report, imported) = self.input.import(&file)?;
        let notes: Vec<_> = report.notes.iter().map(console::worded).collect();
        let mut json = merged(json!(report.taxonomy), json!({ "notes": notes }));
        if let Some(data) = &report.data {
            let columns: Vec<_> = report
                .columns
                .iter()
                .map(|column| json!({ "name": column.name, "role": column.role }))
                .collect();
            json = merged(
                merged(json, json!(data)),
                json!({ "format": report.format, "columns": columns }),
            );
        }
        let mut text = text(&report);
        if !imported.has_rows() {
            let balance = Balance::of(imported.taxonomy());
            text = format!("{text}\n{}", console::findings(&balance));
            json = merged(json, json!({ "balance": balance }));
        }
        Ok(Output { text, json })
    }
}

fn text(report: &Report) -> String {
    let mut rows = Vec::new();
    if let Some(taxonomy) = &report.taxonomy {
        let depth = if taxonomy.least_depth == taxonomy.depth {
            taxonomy.depth.to_string()
        } else {
            format!("{} to {}", taxonomy.least_depth, taxonomy.depth)
        };
        let shape = if taxonomy.dag { "a DAG" } else { "a tree" };
        rows.push([
            "taxonomy".into(),
            format!(
                "{shape} of {} with {} at depth {depth}",
                count(taxonomy.nodes, "node"),
                count(taxonomy.leaves, "leaf")
            ),
        ]);
        rows.push(["read from".into(), taxonomy.form.into()]);
    }
    if let Some(data) = &report.data {
        let labels = if data.multi_label {
            "several labels a row"
        } else {
            "one label a row"
        };
        rows.push([
            "data".into(),
            format!(
                "{} in {}, {labels}, from {}",
                count(data.rows, "row"),
                count(data.classes, "class"),
                report.format.unwrap_or_default()
            ),
        ]);
        rows.extend(
            data.test_rows
                .map(|rows| ["test".into(), count(rows, "row")]),
        );
        rows.push([
            "features".into(),
            format!("{}; {}", count(data.features, "feature"), data.preparation),
        ]);
    }
    let runs = report
        .columns
        .chunk_by(|a, b| a.role == b.role && a.role != Role::Label)
        .map(|run: &[ColumnReport]| {
            let names: Vec<_> = run.iter().map(|column| excerpt(&column.name, 30)).collect();
            let names = match &names[..] {
                [first, _, _, _, .., last] => {
                    format!("{first} … {last} ({})", count(run.len(), "column"))
                }
                few => few.join(", "),
            };
            [format!("  {:?}", run[0].role).to_lowercase(), names]
        });
    rows.extend(
        report
            .data
            .is_some()
            .then(|| ["columns".into(), String::new()]),
    );
    console::table(rows.into_iter().chain(runs))
}
