//! The files to train on: a taxonomy, labelled rows, test rows and names.

mod assemble;
mod files;
mod layout;
mod shown;

use std::sync::Arc;

use nhsvm::Taxonomy;

use crate::columns::{Rows, Schema};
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
    /// For the rows and the test rows, the name and cells of each column that is only for show.
    pub shown: [Vec<(String, Vec<String>)>; 2],
}

/// The report tells how far reading got even when it fails. `may_prune` lets leaves without rows go.
pub(crate) fn read_training_rows(
    files: &Files<'_>,
    options: &ReadOptions,
    may_prune: bool,
    limits: &Limits,
) -> (Report, Result<Reading>) {
    let mut import = Import {
        context: Context::new(options, limits),
        report: Report::default(),
        prunes: may_prune && !options.keep_empty_leaves,
        names: files.names,
    };
    let reading = import.run(&files.sources);
    import.report.notes = import.context.notes.0;
    (import.report, reading)
}
