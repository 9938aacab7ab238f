//! From labelled rows or a matrix to a [`Classifier`], and its file.

mod classifier;
mod data;
mod estimator;

pub use classifier::{
    Answer, Answers, Asking, Classifier, ModelFile, Predictions, Records, Training, Tuning,
};
pub use data::{Branch, Imported, Prepared, SceneFile, import, read_files};
pub(crate) use data::{Copies, fingerprint};
pub use estimator::{
    Estimator, FeatureSearch, FeatureTrial, Fit, Progress, SHARE_FOR_FEATURES, Start,
};
