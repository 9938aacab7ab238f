//! Predictions as CSV.

use std::collections::BTreeMap;

use nhsvm::{Label, Prediction, Taxonomy};

use super::{csv, joined};
use crate::columns::Kind;
use crate::learning::{Answer, Answers, Predictions};

/// A column's heading and cells.
type Cells = (String, Vec<String>);

fn column<T>(
    heading: impl Into<String>,
    rows: impl IntoIterator<Item = T>,
    cell: impl Fn(T) -> String,
) -> Cells {
    (heading.into(), rows.into_iter().map(cell).collect())
}

fn table(columns: &[Cells]) -> String {
    let rows = columns.first().map_or(0, |column| column.1.len());
    let line = |row: usize| columns.iter().map(move |column| column.1[row].clone());
    csv(
        columns.iter().map(|column| column.0.as_str()),
        (0..rows).map(line),
    )
}

/// The ids of each row's leaves, and their names where the ids do not show them.
fn leaf_columns(taxonomy: &Taxonomy, leaves: &[Option<&[usize]>]) -> Vec<Cells> {
    let has_names =
        (taxonomy.leaves().iter()).any(|&leaf| !taxonomy.id(leaf).ends_with(taxonomy.name(leaf)));
    let written = |heading, text: fn(&Taxonomy, usize) -> &str| {
        column(heading, leaves, |leaves| {
            leaves
                .map(|leaves| joined(leaves, |leaf| text(taxonomy, leaf)))
                .unwrap_or_default()
        })
    };
    let names = has_names.then(|| written("name", Taxonomy::name));
    [written("prediction", Taxonomy::id)]
        .into_iter()
        .chain(names)
        .collect()
}

fn scored_columns(
    taxonomy: &Taxonomy,
    numbers: impl IntoIterator<Item = usize>,
    predicted: &[Option<&Prediction>],
    labels: &[Option<Label>],
) -> Vec<Cells> {
    let mut columns = vec![column(
        "row",
        numbers.into_iter().take(predicted.len()),
        |number| number.to_string(),
    )];
    let leaves = predicted.iter().map(|row| row.map(|row| &row.leaves[..]));
    columns.extend(leaf_columns(taxonomy, &Vec::from_iter(leaves)));
    columns.push(column("score", predicted, |row| {
        row.map(|row| format!("{:.6}", row.score))
            .unwrap_or_default()
    }));
    if labels.iter().any(Option::is_some) {
        let ids = |label: &[usize]| joined(taxonomy.known(label), |node| taxonomy.id(node));
        columns.push(column("label", labels, |label| {
            label.as_deref().map(ids).unwrap_or_default()
        }));
    }
    columns
}

fn answer_columns(taxonomy: &Taxonomy, Answers { asking, rows, .. }: &Answers) -> Vec<Cells> {
    let mut columns = vec![column("confidence", rows, |row| {
        format!("{:.4}", row.confidence)
    })];
    let mut add = |heading: String, pick: &dyn Fn(&Answer) -> Option<(usize, f64)>| {
        let cell =
            |row, write: &dyn Fn((usize, f64)) -> String| pick(row).map(write).unwrap_or_default();
        columns.push(column(&heading, rows, |row| {
            cell(row, &|(node, _)| taxonomy.id(node).into())
        }));
        columns.push(column(heading + "_probability", rows, |row| {
            cell(row, &|(_, probability)| format!("{probability:.4}"))
        }));
    };
    if asking.least().is_some() {
        add("answer".into(), &|row| row.node);
    }
    for rank in 0..asking.top.unwrap_or(0).min(taxonomy.leaves().len()) {
        add(format!("top{}", rank + 1), &|row| {
            row.top.get(rank).copied()
        });
    }
    columns
}

fn flag_column(flags: &[Option<String>]) -> Option<Cells> {
    let flagged = flags.iter().any(Option::is_some);
    flagged.then(|| column("flag", flags, |flag| flag.clone().unwrap_or_default()))
}

/// Those of `columns` whose heading is in `taken` get `mark` after it.
pub(crate) fn apart(
    columns: impl IntoIterator<Item = Cells>,
    taken: &[&str],
    mark: &str,
) -> Vec<Cells> {
    let renamed = |(mut heading, cells): Cells| {
        while taken.contains(&heading.as_str()) {
            heading += mark;
        }
        (heading, cells)
    };
    columns.into_iter().map(renamed).collect()
}

/// A row for each prediction: its number, the ids of its leaves, their names where the ids do not
/// show them, its score, and the row's own label if any row has one.
pub fn predictions(
    taxonomy: &Taxonomy,
    numbers: impl IntoIterator<Item = usize>,
    predicted: &[Prediction],
    labels: &[Option<Label>],
) -> String {
    table(&scored_columns(
        taxonomy,
        numbers,
        &Vec::from_iter(predicted.iter().map(Some)),
        labels,
    ))
}

/// The same for a file's rows, and then any answers, a `flag` if any row has one, and the columns
/// that were kept. A row with nothing known has no prediction.
pub fn file_predictions(
    taxonomy: &Taxonomy,
    rows: &Predictions,
    answers: Option<&Answers>,
) -> String {
    let predicted = rows
        .predicted
        .iter()
        .zip(&rows.is_known)
        .map(|(row, is_known)| is_known.then_some(row));
    let mut columns = scored_columns(taxonomy, 1.., &Vec::from_iter(predicted), &rows.labels);
    columns.extend(
        answers
            .into_iter()
            .flat_map(|answers| answer_columns(taxonomy, answers)),
    );
    columns.extend(flag_column(&rows.flags));
    let taken = columns
        .iter()
        .map(|column| column.0.as_str())
        .chain(["name", "label", "flag"]);
    let kept = apart(rows.kept.iter().cloned(), &Vec::from_iter(taken), " (kept)");
    table(&[columns, kept].concat())
}

/// The file's own columns as they were kept, and then the model's. A row that is `corrected` has
/// that label in place of its prediction, and a flag that says so.
pub fn labelled_file(
    taxonomy: &Taxonomy,
    rows: &Predictions,
    answers: Option<&Answers>,
    corrected: &BTreeMap<usize, Label>,
) -> String {
    let leaves = |row: usize| {
        let predicted = rows.is_known[row].then(|| &rows.predicted[row].leaves);
        corrected.get(&row).or(predicted).map(Vec::as_slice)
    };
    let mut added = leaf_columns(
        taxonomy,
        &Vec::from_iter((0..rows.predicted.len()).map(leaves)),
    );
    let (mut flags, mut sureness) = (
        rows.flags.clone(),
        answers.map_or_else(Vec::new, |answers| answer_columns(taxonomy, answers)),
    );
    for (&row, label) in corrected {
        flags[row] = Some("labelled by you".into());
        sureness.iter_mut().for_each(|(heading, cells)| {
            cells[row] = if heading == "answer" {
                joined(label, |leaf| taxonomy.id(leaf))
            } else {
                String::new()
            };
        });
    }
    added.extend(sureness.into_iter().chain(flag_column(&flags)));
    // Sparse rows are in no column of the file's own.
    let sparse = rows
        .inputs
        .iter()
        .filter(|input| input.kind() == Kind::Sparse);
    let sparse =
        sparse.map(|input| column("features", 0..input.len(), |row| input.plain_cell(row)));
    let own = Vec::from_iter(rows.kept.iter().cloned().chain(sparse));
    let added = apart(
        added,
        &Vec::from_iter(own.iter().map(|column| column.0.as_str())),
        " (model)",
    );
    table(&[own, added].concat())
}
