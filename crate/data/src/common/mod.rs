//! What every room uses: errors, the wording of messages, and plain text.

pub(crate) mod envelope;
mod error;
mod normal_form;
mod order;
mod source;
pub(crate) mod text;
mod wording;
pub(crate) mod words;

pub use error::{Choice, Error, ErrorKind, Result};
pub(crate) use order::sort_rows;
pub use source::Source;
pub use wording::{count, excerpt};
pub(crate) use wording::{listed, quoted};
