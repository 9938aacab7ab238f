//! From files to classifiers: readers, features, training and evaluation.
//!
//! 1. [`Imported::read`] or [`read_files`] reads a taxonomy and labelled rows in whichever forms
//!    they have, and [`Imported::prepare`] turns them into training and test sets.
//! 2. An [`Estimator`] holds the settings, and trains a [`Classifier`] on those or on a matrix.
//! 3. The classifier predicts [`Records`] or files, and is saved and loaded as a model file.
//!
//! [`Estimator`] has a whole example.

#![warn(missing_docs)]

// Each of these imports only from those above it, which `tests/data/rooms.rs` checks.
mod common;

mod columns;

mod features;
mod reading;

mod learning;

pub mod write;

pub mod evaluation;

pub use columns::{Column, DateOrder, Decimal, Rows};
pub use common::{Choice, Error, ErrorKind, Result, Source, count, excerpt};
pub use features::{
    Features, Kernel, PrepareSettings, Preprocessor, Scaling, TextFeatures, Weighting,
};
pub use learning::{
    Answer, Answers, Asking, Branch, Classifier, Estimator, FeatureSearch, FeatureTrial, Fit,
    Imported, ModelFile, Predictions, Prepared, Progress, Records, SHARE_FOR_FEATURES, SceneFile,
    Start, Training, Tuning, import, read_files,
};
pub use nhsvm::confidence::Coverage;
pub use reading::{
    ColumnReport, DataReport, FileKind, Files, Header, Holds, Limits, Note, ReadOptions,
    ReadingSummary, Report, Role, Sources, TaxonomyFormat, TaxonomyReport, classify, lacks_labels,
    read_leaf_matrix,
};

#[cfg(doctest)]
#[doc = include_str!("../../../docs/rust.md")]
struct Manual;
