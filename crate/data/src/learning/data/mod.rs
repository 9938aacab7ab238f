//! The rows to learn from: as they were read, as they are stored, and with their features.

mod added;
mod class_names;
mod copies;
mod import;
mod imported;
mod measure;
mod prepared;
mod preview;
mod stored;

pub(super) use class_names::class_texts;
pub(crate) use copies::{Copies, fingerprint};
pub use import::{import, read_files};
pub use imported::Imported;
pub use prepared::Prepared;
pub use preview::Branch;
pub use stored::SceneFile;
