//! What is remembered of the training file, so that nothing is guessed again when predicting.

use serde::{Deserialize, Serialize};

use super::{Kind, Notation, Rows, Trained};

/// It is empty for rows that came from no file, and for data stored before it was kept.
// Uploads and model files store this layout: see `stored` before changing it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Schema {
    /// How each input wrote its numbers, if it did. It is empty if none did.
    pub(crate) notations: Vec<Option<Notation>>,
    /// The file's columns, and the place of each input among them.
    pub(crate) width: usize,
    pub(crate) places: Vec<usize>,
    /// Each label column's name and place.
    pub(crate) labels: Vec<(String, usize)>,
    /// Whether those are a 0/1 column for each label, and not levels.
    pub(crate) has_indicators: bool,
    /// What else labels may call a node, such as the number before its path, with that node's id.
    pub(crate) codes: Vec<(String, String)>,
    /// The reading options of these names, as the user gave them.
    pub(crate) missing: Vec<String>,
    pub(crate) path_separator: Option<String>,
    pub(crate) label_separator: Option<String>,
}

/// A column of the training data, as a reader of new rows must know it.
#[derive(Clone, Copy)]
pub(crate) struct TrainedColumn<'a> {
    pub(crate) name: &'a str,
    pub(crate) kind: Kind,
    pub(crate) trained: Trained<'a>,
}

impl Schema {
    /// What the rows themselves show.
    pub(crate) fn of(rows: &Rows) -> Self {
        let mut notations =
            Vec::from_iter(rows.columns.iter().map(|column| column.notation.clone()));
        if notations.iter().all(Option::is_none) {
            notations.clear();
        }
        Self {
            notations,
            ..Self::default()
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.width == 0 && self.notations.is_empty()
    }
}
