//! How good models are on the user's rows: which is best, whether the difference is real, where
//! each goes wrong, and why.
//!
//! A [`Sample`] holds the rows. An [`Evaluation`] has each model judge them without having been
//! trained or tuned on them, and a [`Comparison`] sets the models' [`Outcomes`] side by side. Every
//! figure is a view of those outcomes.
//!
//! ```
//! use std::sync::Arc;
//! use nhsvm_data::evaluation::{Comparison, Entrant, Evaluation, Plan, Sample};
//! use nhsvm_data::{Estimator, Fit, Imported, Source};
//!
//! let rows = (0..40).map(|row| format!("{}.{row},{}\n", 5 * (row % 2), ["low", "high"][row % 2]));
//! let bytes = format!("level,label\n{}", String::from_iter(rows)).into_bytes();
//! let data = Imported::read(Source { name: "levels.csv", bytes: &bytes })?.prepare(0)?;
//!
//! let (sample, estimator) = (Arc::new(Sample::of(&data)), Estimator::default());
//! let entrant = Entrant::new(estimator, estimator.fit(&data)?);
//! let mut evaluation = Evaluation::start(&sample, vec![entrant], Plan::default());
//! while !evaluation.step(Fit::SLICE) {}
//!
//! let verdict = Comparison::new(&sample, vec![("NHSVM".into(), evaluation.outcomes(0))])?.verdict();
//! assert!(verdict.accuracies[0].low > verdict.baseline.mean && verdict.recommended == [0]);
//! # Ok::<(), nhsvm_data::Error>(())
//! ```

mod baseline;
mod branches;
mod cautions;
mod cells;
mod comparison;
mod corrected;
mod folds;
mod interval;
mod job;
mod outcomes;
mod reasons;
mod rows;
mod runner;
mod sample;
mod saving;
mod tables;
mod telltale;
mod verdict;

pub use branches::{Confusion, NodeScores};
pub use comparison::Comparison;
pub use interval::Estimate;
pub use job::{Evaluation, LearningPoint, Plan};
pub use outcomes::Outcomes;
pub use reasons::{NodeReason, Term, Why};
pub use rows::{RowFilter, RowKind, RowReport};
pub use runner::Entrant;
pub use sample::{Basis, Originals, Sample};
pub use saving::Exposure;
pub use verdict::{Call, Lead, Verdict};
