//! From files to data sets: readers, feature preparation, and the files that results go into.

#![warn(missing_docs)]
#![allow(dead_code)]

mod column;
mod error;
mod features;
mod imported;
mod notes;
mod number;

pub use column::{Column, Rows};
pub use error::{Choice, Error, Question, Result};
pub use features::{PrepareSettings, Preprocessor, Scaling, Weighting};
pub use imported::{Imported, Prepared};
pub use notes::Note;
