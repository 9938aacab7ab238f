//! From bytes to typed columns, labels and a taxonomy; or to a question.
//!
//! A [`file`] is decoded, and read as a [`table`] of text cells or as a [`taxonomy`]. [`roles`]
//! says what each column is for, [`cell`] what its text means, and [`labels`] finds the leaves.
//! [`training_rows`] and [`new_rows`] put those steps together, and [`checks`] questions what comes out.

mod annotations;
mod cell;
mod checks;
mod context;
mod decision;
mod evidence;
mod file;
mod headings;
mod labels;
mod leaf_matrix;
mod limits;
mod new_rows;
mod notes;
mod options;
mod report;
mod roles;
mod table;
mod taxonomy;
mod training_rows;

pub(crate) use cell::pairs::parse_pairs;
pub use decision::{classify, lacks_labels};
pub use file::kind::FileKind;
pub use leaf_matrix::read_leaf_matrix;
pub use limits::Limits;
pub(crate) use new_rows::{NewRows, retyped};
pub use notes::Note;
pub(crate) use notes::Notes;
pub use options::{Header, Holds, ReadOptions, TaxonomyFormat};
pub use report::{ColumnReport, DataReport, ReadingSummary, Report, TaxonomyReport};
pub use roles::role::Role;
pub use training_rows::{Files, Sources};
pub(crate) use training_rows::{Reading, read_training_rows};

use crate::common::{Error, ErrorKind};

impl Error {
    /// What a reader refuses is unreadable, unless it names another kind or offers a choice.
    fn new(cause: impl Into<String>) -> Self {
        ErrorKind::Unreadable.because(cause)
    }

    /// Refuses a file of rows in a form that is not read, and shows the table to make of it.
    fn not_rows(cause: &str) -> Self {
        Self::new(format!(
            "{cause}. Two columns are enough:\n    text,label\n    red cotton shirt,clothes > shirts"
        ))
    }

    /// The same for a taxonomy.
    fn not_a_taxonomy(cause: &str) -> Self {
        Self::new(format!(
            "{cause}. Two columns are enough:\n    parent,child\n    clothes,shirts"
        ))
    }
}
