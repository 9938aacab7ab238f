//! How good models are on the user's rows: which is best, whether the difference is real, where
//! each goes wrong, and why.
//!
//! A [`Sample`] holds the rows. An [`Assessor`] has one model judge each of them without having
//! been trained on it, and a [`Comparison`] sets the models' [`Outcomes`] side by side.

mod assessor;
mod branches;
mod cells;
mod comparison;
mod corrected;
mod interval;
mod learning_curve;
mod reasons;
mod refits;
mod rows;
mod sample;
mod tables;
mod verdict;

pub use assessor::{Assessor, Outcomes};
pub use branches::{Confusion, NodeScores};
pub use comparison::{Assessed, Comparison};
pub use interval::Estimate;
pub use learning_curve::{LearningCurve, LearningPoint};
pub use reasons::{Term, Why};
pub use rows::{RowFilter, RowKind, RowReport};
pub use sample::{Basis, Originals, Sample};

pub use verdict::{Lead, Verdict};
