//! The first layout of stored data. Its fields and variants, and their order, never change.

use std::sync::Arc;

use nhsvm::Taxonomy;
use serde::Deserialize;

use crate::columns;

#[derive(Deserialize)]
struct Imported {
    /// Its nodes and edges. Model files fix that layout too.
    taxonomy: Arc<Taxonomy>,
    rows: Rows,
    test: Option<Rows>,
    settings: Settings,
    /// Each note's text and option.
    notes: Vec<(String, Option<String>)>,
    arguments: Vec<String>,
}

#[derive(Deserialize)]
struct Rows {
    columns: Vec<(String, Values)>,
    labels: Vec<Vec<usize>>,
    groups: Option<Vec<u32>>,
    numbers: Vec<usize>,
}

#[derive(Deserialize)]
enum Values {
    Numbers(Vec<f64>),
    Categories(Vec<String>),
    Text(Vec<String>),
    Sparse(Vec<Vec<(u64, f32)>>),
}

#[derive(Deserialize)]
struct Settings {
    raw: bool,
    scaling: Option<Scaling>,
    weighting: Option<Weighting>,
    test_fraction: Option<f64>,
}

#[derive(Deserialize)]
enum Scaling {
    Standard,
    None,
}

#[derive(Deserialize)]
enum Weighting {
    TfIdf,
    Bm25,
    None,
}

/// The data, and the bytes that follow it.
pub(super) fn read(body: &[u8]) -> Option<(crate::learning::Imported, &[u8])> {
    let (stored, rest): (Imported, _) = postcard::take_from_bytes(body).ok()?;
    let note = |(text, option)| crate::reading::Note { text, option };
    let imported = crate::learning::Imported {
        schema: Default::default(),
        taxonomy: stored.taxonomy,
        rows: Arc::new(stored.rows.into()),
        test: stored.test.map(|test| Arc::new(test.into())),
        added: 0,
        settings: stored.settings.into(),
        notes: stored.notes.into_iter().map(note).collect(),
        arguments: stored.arguments,
        written: Default::default(),
        derived: Default::default(),
    };
    Some((imported, rest))
}

impl From<Rows> for crate::columns::Rows {
    fn from(rows: Rows) -> Self {
        let column = |(name, values)| crate::columns::Column {
            name,
            notation: None,
            values: match values {
                Values::Numbers(cells) => columns::Values::Numbers(cells),
                Values::Categories(cells) => columns::Values::Categories(cells),
                Values::Text(cells) => columns::Values::Text(cells),
                Values::Sparse(cells) => columns::Values::Sparse(cells),
            },
        };
        Self {
            columns: rows.columns.into_iter().map(column).collect(),
            labels: rows.labels,
            groups: rows.groups,
            numbers: rows.numbers,
        }
    }
}

impl From<Settings> for crate::features::PrepareSettings {
    fn from(settings: Settings) -> Self {
        Self {
            raw: settings.raw,
            scaling: settings.scaling.map(|scaling| match scaling {
                Scaling::Standard => crate::features::Scaling::Standard,
                Scaling::None => crate::features::Scaling::None,
            }),
            weighting: settings.weighting.map(|weighting| match weighting {
                Weighting::TfIdf => crate::features::Weighting::TfIdf,
                Weighting::Bm25 => crate::features::Weighting::Bm25,
                Weighting::None => crate::features::Weighting::None,
            }),
            test_fraction: settings.test_fraction,
        }
    }
}
