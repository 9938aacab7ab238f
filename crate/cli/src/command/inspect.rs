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

use nhsvm_data::Branch;

const DRAWN_LEVELS: usize = 2;
const DRAWN_CHILDREN: usize = 4;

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
        if let Some(summary) = &report.summary {
            let reading = json!({ "sentence": summary.sentence, "examples": summary.examples, "flags": console::pinned(summary), "alternatives": summary.alternatives });
            json = merged(json, json!({ "reading": reading }));
        }
        let mut text = text(&report) + "\n";
        let branches = imported.branches(usize::MAX);
        draw(&branches, &branches[0], "", DRAWN_LEVELS, &mut text);
        if !imported.has_rows() {
            let balance = Balance::of(imported.taxonomy());
            text = format!("{text}\n{}", console::findings(&balance));
            json = merged(json, json!({ "balance": balance }));
        }
        Ok(Output { text, json })
    }
}

/// The first few children of `parent`, and theirs, each with its rows.
fn draw(branches: &[Branch], parent: &Branch, indent: &str, levels: usize, text: &mut String) {
    let most = if parent.fan_out == DRAWN_CHILDREN + 1 {
        parent.fan_out
    } else {
        DRAWN_CHILDREN
    };
    for (number, &child) in (1..).zip(&parent.children).take(most) {
        let branch = &branches[child];
        let (fork, stem) = if number == parent.fan_out {
            ("└─ ", "   ")
        } else {
            ("├─ ", "│  ")
        };
        let rows = if branches[0].rows > 0 {
            format!("  ({})", count(branch.rows, "row"))
        } else {
            String::new()
        };
        let below = if levels == 1 && branch.fan_out > 0 {
            " …"
        } else {
            ""
        };
        *text += &format!("{indent}{fork}{}{rows}{below}\n", branch.name);
        if levels > 1 {
            draw(
                branches,
                branch,
                &format!("{indent}{stem}"),
                levels - 1,
                text,
            );
        }
    }
    if parent.fan_out > most {
        *text += &format!("{indent}└─ and {} more\n", parent.fan_out - most);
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
