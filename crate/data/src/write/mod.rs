//! Results as CSV that a spreadsheet opens without running anything.

mod predictions;

use std::fmt::Write as _;

use nhsvm::{Dataset, Taxonomy};

pub(crate) use predictions::apart;
pub use predictions::{file_predictions, labelled_file, predictions};

/// Stands for a class that the taxonomy lacks.
const UNKNOWN: &str = "(not in the taxonomy)";

/// One model's columns in [`nodes`].
#[derive(Clone, Copy, Debug)]
pub struct NodeWeights<'a> {
    /// What to call the model.
    pub model: &'a str,
    /// Each node's α.
    pub alpha: &'a [f64],
    /// Each node's ‖W‖; empty before training.
    pub weight_norms: &'a [f64],
}

/// A spreadsheet would run a cell that starts like a formula; an apostrophe makes it text.
fn inert(cell: String) -> String {
    let is_formula =
        cell.trim_start().starts_with(['=', '+', '-', '@']) || cell.starts_with(['\t', '\r']);
    // A signed amount, such as -1,5 or -12%, can call nothing.
    let is_amount = cell
        .trim_start()
        .strip_prefix(['+', '-'])
        .is_some_and(|rest| {
            rest.trim_end_matches(char::is_alphabetic)
                .chars()
                .all(|sign| sign.is_ascii_digit() || ".,' %$€£¥".contains(sign))
                && (rest.is_empty() || rest.contains(|sign: char| sign.is_ascii_digit()))
        });
    if is_formula && !is_amount && !cell.parse::<f64>().is_ok_and(f64::is_finite) {
        format!("'{cell}")
    } else {
        cell
    }
}

pub(crate) fn csv<R: IntoIterator<Item = String>>(
    header: impl IntoIterator<Item = impl Into<String>>,
    rows: impl Iterator<Item = R>,
) -> String {
    let mut bytes = Vec::new();
    let mut writer = csv::Writer::from_writer(&mut bytes);
    let written = writer.write_record(header.into_iter().map(|name| inert(name.into())));
    written
        .and_then(|()| { rows }.try_for_each(|row| writer.write_record(row.into_iter().map(inert))))
        .expect("rows of one width fit a vector");
    drop(writer);
    String::from_utf8_lossy(&bytes).into_owned()
}

pub(crate) fn joined<'a>(nodes: &[usize], text: impl Fn(usize) -> &'a str) -> String {
    if nodes.is_empty() {
        UNKNOWN.into()
    } else {
        nodes
            .iter()
            .map(|&node| text(node))
            .collect::<Vec<_>>()
            .join("|")
    }
}

/// A row for each node, with each model's α and ‖W‖.
pub fn nodes(taxonomy: &Taxonomy, models: &[NodeWeights<'_>]) -> String {
    let heading = |model: &str, what: &str| {
        if models.len() == 1 {
            what.into()
        } else {
            format!("{model} {what}")
        }
    };
    let columns = models.iter().flat_map(|one| {
        [
            (heading(one.model, "alpha"), one.alpha),
            (heading(one.model, "weight_norm"), one.weight_norms),
        ]
    });
    let (headings, columns): (Vec<_>, Vec<_>) = columns
        .filter(|column| column.1.len() == taxonomy.len())
        .unzip();
    let rows = taxonomy.declared_nodes().map(|node| {
        let parents: Vec<_> = taxonomy
            .parents(node)
            .iter()
            .map(|&parent| taxonomy.id(parent))
            .collect();
        let about = [
            taxonomy.id(node).into(),
            taxonomy.name(node).into(),
            parents.join("|"),
            taxonomy.depth(node).to_string(),
        ];
        about
            .into_iter()
            .chain(columns.iter().map(move |values| values[node].to_string()))
    });
    csv(
        ["id", "name", "parent", "depth"]
            .map(String::from)
            .into_iter()
            .chain(headings),
        rows,
    )
}

fn is_sparse(data: &Dataset) -> bool {
    let features = data.features();
    features.non_zeros() < features.rows().saturating_mul(features.columns()) / 4
}

/// The word as a POSIX shell must be given it.
pub fn shell_word(word: &str) -> String {
    if word
        .chars()
        .all(|letter| letter.is_alphanumeric() || "-_,.:/=".contains(letter))
    {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

/// The command-line arguments that read [`data_files`] back.
pub fn data_arguments(train: &Dataset, test: &Dataset) -> Vec<String> {
    let extension = if is_sparse(train) { "svm" } else { "csv" };
    let test = if test.is_empty() {
        String::new()
    } else {
        format!("--test test.{extension}")
    };
    format!("train.{extension} --taxonomy taxonomy.csv {test} --raw")
        .split_whitespace()
        .map(String::from)
        .collect()
}

/// The names and contents of a taxonomy file, a training file and, if there are test rows, a test
/// file. Read with `raw`, they give back exactly these data sets.
pub fn data_files(train: &Dataset, test: &Dataset) -> Vec<(String, String)> {
    let (taxonomy, features, is_sparse) = (train.taxonomy(), train.features(), is_sparse(train));
    // A LIBSVM label is one word, and `|` would part an id in two.
    let is_numbered = is_sparse || (0..taxonomy.len()).any(|node| taxonomy.id(node).contains('|'));
    let id = |node: usize| match taxonomy.id(node) {
        id if is_numbered && !id.is_empty() => node.to_string(),
        id => id.into(),
    };
    let edges = taxonomy
        .edges()
        .map(|(parent, child)| [id(parent), id(child), taxonomy.name(child).into()]);
    let mut files = vec![(
        "taxonomy.csv".into(),
        csv(["parent", "child", "name"], edges),
    )];
    for (stem, data) in [("train", train), ("test", test)]
        .into_iter()
        .filter(|(_, data)| !data.is_empty())
    {
        let rows = data.labels().iter().enumerate().map(|(row, label)| {
            let ids: Vec<_> = label.iter().map(|&leaf| id(leaf)).collect();
            (
                if ids.is_empty() {
                    vec!["unknown".into()]
                } else {
                    ids
                },
                data.features().row(row),
            )
        });
        files.push(if is_sparse {
            let mut text = String::new();
            for (ids, row) in rows {
                text += &ids.join(",");
                row.entries()
                    .for_each(|(column, value)| _ = write!(text, " {}:{value}", column + 1));
                text.push('\n');
            }
            (format!("{stem}.svm"), text)
        } else {
            let header = ["label".into()]
                .into_iter()
                .chain((1..=features.columns()).map(|number| format!("x{number}")));
            let rows = rows.map(|(ids, row)| {
                let mut cells = vec![String::from("0"); features.columns() + 1];
                cells[0] = ids.join("|");
                row.entries()
                    .for_each(|(column, value)| cells[column + 1] = value.to_string());
                cells
            });
            (format!("{stem}.csv"), csv(header, rows))
        });
    }
    files
}
