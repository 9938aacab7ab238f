//! What the readers give.

use std::sync::{Arc, OnceLock};

use nhsvm::Taxonomy;
use serde::{Deserialize, Serialize};

use super::Copies;
use crate::columns::{Column, Rows, Schema, Written};
use crate::common::{ErrorKind, Result};
use crate::features::PrepareSettings;
use crate::reading::Note;

/// A taxonomy with its rows, if it has any, as they were read.
// This layout is stored: see `stored` before changing it or a type within it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Imported {
    pub(crate) taxonomy: Arc<Taxonomy>,
    pub(crate) rows: Arc<Rows>,
    pub(crate) test: Option<Arc<Rows>>,
    /// How many of the last rows were added by hand. They are always trained on.
    #[serde(skip)]
    pub(crate) added: usize,
    pub(crate) settings: PrepareSettings,
    pub(crate) notes: Vec<Note>,
    /// The command-line arguments that read the same files in the same way.
    pub(crate) arguments: Vec<String>,
    pub(crate) schema: Schema,
    /// The cells of the data file, and of the test file.
    pub(crate) written: [Arc<Written>; 2],
    #[serde(skip)]
    pub(super) derived: Derived,
}

/// What follows from the rows, and is not stored.
#[derive(Clone, Debug, Default)]
pub(super) struct Derived {
    /// Among the rows that were not added by hand. Clones share it.
    copies: Arc<OnceLock<Copies>>,
    /// The groups of a test file, joined where they share a copy.
    test_units: Arc<OnceLock<Option<Vec<u32>>>>,
    /// Whether models predict sets of leaves even if no row here has several.
    is_multi_label: bool,
    pub(super) splits_copies: bool,
}

impl Imported {
    /// Data that is already in memory. Without `test`, [`Self::prepare`] holds rows out.
    pub fn new(taxonomy: Arc<Taxonomy>, rows: Rows, test: Option<Rows>) -> Result<Self> {
        let imported = Self {
            schema: Schema::of(&rows),
            taxonomy,
            rows: Arc::new(rows),
            test: test.map(Arc::new),
            added: 0,
            settings: PrepareSettings::default(),
            notes: Vec::new(),
            arguments: Vec::new(),
            written: Default::default(),
            derived: Derived::default(),
        };
        imported.check()?;
        Ok(imported)
    }

    /// Chooses how [`Self::prepare`] makes features.
    pub fn with_settings(self, settings: PrepareSettings) -> Self {
        Self { settings, ..self }
    }

    /// The taxonomy to train on: pruned, and with a leaf for each labelled inner node.
    pub fn taxonomy(&self) -> &Arc<Taxonomy> {
        &self.taxonomy
    }

    /// Whether there is more than a taxonomy.
    pub fn has_rows(&self) -> bool {
        self.rows.len() > 0
    }

    /// What was repaired or decided while reading.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The command-line arguments that read the same files in the same way.
    pub fn arguments(&self) -> &[String] {
        &self.arguments
    }

    /// Whether reading dropped the leaves without rows.
    pub fn is_pruned(&self) -> bool {
        self.notes
            .iter()
            .any(|note| note.option.as_deref() == Some("keep_empty_leaves"))
    }

    /// Other rows with the same columns and settings, of which those with one of `units` stay together.
    pub(crate) fn with_rows(
        &self,
        taxonomy: &Arc<Taxonomy>,
        rows: Rows,
        units: Option<Vec<u32>>,
        is_multi_label: bool,
    ) -> Self {
        let copies = Arc::new(
            Copies {
                units,
                ..Copies::default()
            }
            .into(),
        );
        Self {
            taxonomy: Arc::clone(taxonomy),
            rows: Arc::new(rows),
            test: None,
            added: 0,
            settings: self.settings,
            notes: Vec::new(),
            arguments: Vec::new(),
            schema: self.schema.clone(),
            written: Default::default(),
            derived: Derived {
                copies,
                is_multi_label,
                ..Derived::default()
            },
        }
    }

    /// The same, but [`Self::prepare`] holds out rows with no regard to their copies, as earlier
    /// releases did. Folds still keep copies together.
    pub fn splitting_copies(mut self) -> Self {
        self.derived.splits_copies = true;
        self
    }

    pub(crate) fn copies(&self) -> &Copies {
        self.derived
            .copies
            .get_or_init(|| Copies::find(&self.rows, self.rows.len() - self.added))
    }

    /// For each of the rows, or of a test file's, what it shares with those that must stay on its
    /// side of a split. None if all stand alone.
    pub(super) fn units(&self, of_test: bool) -> Option<Vec<u32>> {
        if let Some(test) = self.test.as_ref().filter(|_| of_test) {
            return self
                .derived
                .test_units
                .get_or_init(|| Copies::find(test, test.len()).units)
                .clone();
        }
        let mut units = self.copies().units.clone()?;
        units.truncate(self.rows.len() - self.added);
        let next = units.iter().max().map_or(0, |last| last + 1);
        units.extend((next..).take(self.added));
        Some(units)
    }

    pub(crate) fn is_multi_label(&self) -> bool {
        self.derived.is_multi_label || self.rows.labels.iter().any(|label| label.len() > 1)
    }

    pub(crate) fn check(&self) -> Result<()> {
        let kinds = |rows: &Rows| rows.columns.iter().map(Column::kind).collect::<Vec<_>>();
        self.rows.check()?;
        match &self.test {
            Some(test) if kinds(test) != kinds(&self.rows) => {
                Err(ErrorKind::Rows
                    .because("the test rows have other columns than the training rows"))
            }
            Some(test) => test.check(),
            None => Ok(()),
        }
    }
}
