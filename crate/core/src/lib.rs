//! Normalized hierarchical SVMs.

#![warn(missing_docs)]
#![allow(dead_code, unused_imports)]

mod dataset;
mod error;
mod margin;
mod matrix;
mod named;
pub mod random;
mod spec;
pub mod split;
mod taxonomy;
pub mod weights;

pub use dataset::{Dataset, Label};
pub use error::{Error, Result};
pub use margin::Margin;
pub use matrix::{Matrix, MatrixBuilder, Row};
pub use spec::{ModelKind, ModelSpec};
pub use taxonomy::{Node, Taxonomy};
pub use weights::AlphaRule;
