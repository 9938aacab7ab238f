//! A file's cells as the user wrote them, so that they can be given back.

use serde::{Deserialize, Serialize};

/// Decoded text has no control characters, so no cell holds this.
const JOINT: &str = "\u{1f}";

// Uploads store this layout: see `stored` before changing it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Written {
    pub names: Vec<String>,
    /// Each row's place in its file, and its cells as one string, which takes far less memory.
    rows: Vec<(usize, String)>,
    /// The columns to show beside a row's inputs.
    pub shown: Vec<usize>,
    /// The columns of the label. There are none where only the shown columns were kept.
    pub labels: Vec<usize>,
}

impl Written {
    pub fn new(names: Vec<String>, shown: Vec<usize>, labels: Vec<usize>) -> Self {
        Self {
            names,
            rows: Vec::new(),
            shown,
            labels,
        }
    }

    /// Rows come in the order of their numbers.
    pub fn push(&mut self, number: usize, cells: &[&str]) {
        self.rows.push((number, cells.join(JOINT)));
    }

    /// Whether it has all of its file's columns and rows.
    pub fn is_whole(&self) -> bool {
        !self.labels.is_empty()
    }

    pub fn is_sound(&self) -> bool {
        self.shown
            .iter()
            .chain(&self.labels)
            .all(|&column| column < self.names.len())
    }

    pub fn numbers(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.rows.iter().map(|row| row.0)
    }

    /// One for each name; blank where the row has none.
    pub fn cells(&self, number: usize) -> impl Iterator<Item = &str> {
        let place = self.rows.binary_search_by_key(&number, |row| row.0);
        let cells = place.map_or("", |place| &self.rows[place].1).split(JOINT);
        cells.chain(std::iter::repeat("")).take(self.names.len())
    }
}
