//! Flat, hierarchical, normalized and shared SVMs over trees and DAGs of labels, after Choi,
//! Sasaki and Srebro, "Normalized Hierarchical SVM" (arXiv:1508.02479).
//!
//! A [`Taxonomy`] and a [`Matrix`] make a [`Dataset`]. With a [`ModelSpec`] that is a [`Problem`],
//! which a [`Solver`] turns into a [`Model`] and a [`Certificate`] of how near it is to the optimum.
//! [`Solver`] has a whole example. Nothing here uses files or a clock, and no thread is started:
//! a fit that runs inside a Rayon pool shares its work there. To train on files or named columns,
//! start from `Estimator` in the crate `nhsvm-data`.

#![warn(missing_docs)]

pub mod confidence;
mod dataset;
mod error;
mod linalg;
mod margin;
mod matrix;
pub mod metrics;
mod model;
mod named;
pub mod norms;
mod parallel;
mod problem;
pub mod selection;
mod spec;
mod taxonomy;
mod vectors;

// What only the explorer, its lessons and the command need.
#[doc(hidden)]
pub mod balance;

#[doc(hidden)]
pub mod experiment;
#[doc(hidden)]
pub mod inference;
#[doc(hidden)]
pub mod kernel;
#[doc(hidden)]
pub mod plane;
#[doc(hidden)]
pub mod random;
#[doc(hidden)]
pub mod regions;
#[doc(hidden)]
pub mod solver;
#[doc(hidden)]
pub mod split;
#[doc(hidden)]
pub mod synth;
#[doc(hidden)]
pub mod weights;

pub use dataset::{Dataset, Label};
pub use error::{Error, Result};
#[doc(inline)]
pub use inference::Prediction;
pub use margin::Margin;
pub use matrix::{Matrix, MatrixBuilder, Row};
pub use model::{Explanation, Model};
pub use ndarray;
pub use problem::Problem;
#[doc(inline)]
pub use solver::{Certificate, Method, Solver, SolverSettings, Status, WarmStart};
pub use spec::{ModelKind, ModelSpec};
pub use taxonomy::{Edit, Edited, Node, Taxonomy};
#[doc(inline)]
pub use weights::AlphaRule;
