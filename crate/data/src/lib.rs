//! From files to classifiers: readers, features, training and prediction.
//!
//! 1. [`Imported::read`] or [`import`] reads a taxonomy and labelled rows in whichever forms they
//!    have, and [`Imported::prepare`] turns them into training and test sets.
//! 2. An [`Estimator`] holds the settings, and trains a [`Classifier`], tuned or not.
//! 3. The classifier predicts [`Records`] or files, and is saved and loaded as a model file.
//!
//! [`Estimator`] has a whole example.

#![warn(missing_docs)]

#[doc(hidden)]
pub mod assessment;
mod canvas;
mod cell;
mod classifier;
mod column;
mod content;
mod context;
mod corrections;
mod decision;
mod decode;
mod encoding;
mod envelope;
mod error;
mod estimator;
mod evidence;
mod features;
mod file_kind;
mod headings;
mod import;
mod imported;
mod json;
mod labels;
mod layout;
mod leaf_matrix;
mod limits;
mod model_file;
mod normal_form;
mod notes;
mod options;
mod prepared;
mod report;
mod role;
mod roles;
mod scene_file;
mod schema;
mod source;
mod stored;
mod syntax;
mod table;
mod taxonomy;
mod text;
#[doc(hidden)]
pub mod write;
mod yaml;

pub use cell::date::DateOrder;
pub use cell::number::Decimal;
pub use classifier::{Answer, Answers, Asking, Classifier, Predictions, Records, Training, Tuning};
pub use column::{Column, Rows};
pub use error::{Choice, Error, Result};
pub use estimator::{Estimator, FeatureTrial, Fit, Progress};
pub use features::{
    Features, Kernel, PrepareSettings, Preprocessor, Scaling, TextFeatures, Weighting,
};
pub use import::{Sources, import};
pub use imported::Imported;
pub use limits::Limits;
pub use nhsvm::confidence::Coverage;
pub use notes::Note;
pub use options::{Header, Holds, ReadOptions, TaxonomyFormat};
pub use prepared::Prepared;
pub use report::{ColumnReport, DataReport, Report, TaxonomyReport};
pub use role::Role;
pub use source::Source;

// What only the explorer and the command need.
#[doc(hidden)]
pub use {
    canvas::Canvas,
    decision::{classify, lacks_labels},
    estimator::{FeatureSearch, Featured, SHARE_FOR_FEATURES, Start},
    file_kind::FileKind,
    import::{Files, read_files},
    leaf_matrix::read_leaf_matrix,
    model_file::ModelFile,
    notes::{count, excerpt},
    report::Branch,
    scene_file::SceneFile,
};

#[cfg(doctest)]
#[doc = include_str!("../../../docs/rust.md")]
struct Manual;
