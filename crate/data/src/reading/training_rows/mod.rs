//! The files to train on: a taxonomy, labelled rows, test rows and names.

mod assemble;
mod files;
mod layout;
mod summary;
mod written;

use std::sync::Arc;

use nhsvm::Taxonomy;

use crate::columns::{Rows, Schema, Written};
use crate::common::Result;
use crate::reading::context::Context;
use crate::reading::{Limits, ReadOptions, Report};
use assemble::Import;
pub use files::{Files, Sources};

/// What the files hold.
pub(crate) struct Reading {
    pub taxonomy: Arc<Taxonomy>,
    pub rows: Rows,
    pub test: Option<Rows>,
    pub schema: Schema,
    /// The cells of the data file, and of the test file.
    pub written: [Arc<Written>; 2],
}

/// The report tells how far reading got even when it fails. `may_prune` lets leaves without rows go.
pub(crate) fn read_training_rows(
    files: &Files<'_>,
    options: &ReadOptions,
    may_prune: bool,
    limits: &Limits,
) -> (Report, Result<Reading>) {
    let mut import = Import {
        context: Context {
            takes_safe_readings: true,
            ..Context::new(options, limits)
        },
        report: Report::default(),
        prunes: may_prune && !options.keep_empty_leaves,
        names: files.names,
    };
    let reading = import.run(&files.sources);
    import.report.notes = import.context.notes.0;
    (import.report, reading)
}
