//! What a feature block does, and what it is fitted on.

use super::Scale;
use crate::columns::{Cell, Column, Kind};
use crate::features::part::Part;
use crate::features::{Features, PrepareSettings};

/// One of a block's features, numbered from 0, and its value in a row.
pub(crate) type Entry = (usize, f64);

/// One column's training rows, and what the user asked for.
pub(crate) struct Training<'a> {
    pub column: &'a Column,
    pub rows: &'a [usize],
    /// They count as further rows of a text column.
    pub more_texts: &'a [String],
    pub settings: &'a PrepareSettings,
    pub features: &'a Features,
    /// Whether the table's columns of numbers are a bag of words, written out in full.
    pub is_bag: bool,
}

impl<'a> Training<'a> {
    pub fn kind(&self) -> Kind {
        self.column.kind()
    }

    /// A word or category in fewer rows than this is left out.
    pub fn min_word_rows(&self) -> u32 {
        self.features.min_word_rows.unwrap_or(1)
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell<'a>> + Clone + use<'a> {
        let column = self.column;
        let more = if self.kind() == Kind::Text {
            self.more_texts
        } else {
            &[]
        };
        let own = self.rows.iter().map(move |&row| column.cell(row));
        own.chain(more.iter().map(|text| Cell::Text(text)))
    }
}

/// Turns the cells of one column into features. Serde saves it in the model file, so once a block
/// is released its fields stay.
pub(crate) trait Block {
    /// None if the block is not for this kind of column, or was not asked for.
    fn fit(training: &Training<'_>) -> Option<Self>
    where
        Self: Sized;

    /// The part of a row whose length it shares.
    fn part(&self) -> Part;

    /// The number of its features.
    fn len(&self) -> usize;

    /// What explanations call the feature.
    fn name(&self, column: &str, feature: usize) -> String;

    /// Adds the cell's features, each at most once. Those left out are 0.
    fn transform(&self, cell: Cell<'_>, entries: &mut Vec<Entry>);

    /// A second step, for values that depend on the rest of the row. `bulk` is the sum of the
    /// part's values in this row, over that in an average training row.
    fn weigh(&self, _entries: &mut [Entry], _bulk: f64) {}

    /// Whether a cell that is not blank holds anything that training saw.
    fn knows(&self, cell: Cell<'_>) -> bool {
        let mut entries = Vec::new();
        self.transform(cell, &mut entries);
        !entries.is_empty()
    }

    /// Whether the cell holds a number far beyond those of the training rows.
    fn is_extreme(&self, _cell: Cell<'_>) -> bool {
        false
    }

    /// Whether its features are words or categories as the user wrote them.
    fn holds_words(&self) -> bool {
        false
    }

    /// Whether a kernel reads its features.
    fn is_numeric(&self) -> bool {
        false
    }

    /// How a number becomes the feature, where it is only shifted and stretched.
    fn scale(&self, _feature: usize) -> Option<Scale> {
        None
    }

    /// Whether its lists agree in size, which in a file edited by hand they may not.
    fn is_whole(&self) -> bool {
        true
    }
}
