//! From typed columns to a matrix.
//!
//! Each column feeds one or more [`blocks`]. A [`Preprocessor`] sets their features side by side,
//! gives each [`part`] of a row its share of the length, and adds any kernel and constant.

mod blocks;
mod doubts;
mod kernel;
mod part;
mod preprocessor;
mod settings;
mod stored;
mod switches;

pub(crate) use doubts::Doubt;
pub use preprocessor::Preprocessor;
pub use settings::{PrepareSettings, Scaling, Weighting};
pub use switches::{Features, Kernel, TextFeatures};
