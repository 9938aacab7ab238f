//! From typed columns to feature rows.

mod choice;
mod class_names;
mod doubts;
mod fit;
mod input;
mod kernel;
mod ngrams;
mod preprocessor;
mod retype;
mod settings;
mod terms;

pub use choice::{Features, Kernel, TextFeatures};
pub(crate) use class_names::class_texts;
pub(crate) use doubts::Doubt;
pub use preprocessor::Preprocessor;
pub use settings::{PrepareSettings, Scaling, Weighting};
