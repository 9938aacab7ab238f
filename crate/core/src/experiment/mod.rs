//! The paper's synthetic experiments (§8.1), and sweeps around them.

mod generators;
mod plan;
mod published;
mod summary;

use serde::{Deserialize, Serialize};

use crate::selection::{TuneSettings, Tuner};
use crate::{Dataset, Matrix, ModelSpec, Result, metrics};
pub use generators::{balanced, unbalanced};
pub use plan::{Size, Study, StudySettings, Trial, plan};
pub use published::Published;
pub use summary::{Difference, Summary, SummaryCell, student_t, summarize};

/// A finished trial.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TrialResult {
    /// The trial.
    pub trial: Trial,
    /// What the held-out rows chose.
    pub chosen: ModelSpec,
    /// Test accuracy, from 0 to 1.
    pub accuracy: f64,
    /// The final fit's duality gap.
    pub gap: f64,
}

/// A trial in progress.
pub struct TrialRun {
    trial: Trial,
    tuner: Tuner,
    test: Dataset,
}

impl TrialRun {
    /// Draws the trial's rows.
    pub fn new(trial: &Trial) -> Result<Self> {
        let (dimension, test_rows) = if trial.settings.size == Size::Paper {
            (1000, 7000)
        } else {
            (100, 2000)
        };
        let rows = trial.training_rows.saturating_add(test_rows);
        let seed = u64::from(trial.settings.seed) + u64::from(trial.repeat);
        let data = match trial.cut_leaves {
            None => balanced(trial.depth, rows, dimension, 0.0, seed)?,
            Some(leaves) => generators::cuts(leaves, trial.depth, rows, dimension, 0.0, seed)?,
        };
        let data = if trial.intercept {
            data.mapped(&with_constant)
        } else {
            data
        };
        // Test rows come first, so that a sweep over training rows keeps them the same.
        let part = |rows: std::ops::Range<usize>| data.select(&rows.collect::<Vec<_>>());
        let tuner = Tuner::new(
            &part(test_rows..rows),
            &trial.spec,
            TuneSettings {
                seed,
                ..TuneSettings::default()
            },
        )?;
        Ok(Self {
            trial: trial.clone(),
            tuner,
            test: part(0..test_rows),
        })
    }

    /// Does up to about `work`, and gives the result once there is one.
    pub fn step(&mut self, work: u64) -> Option<TrialResult> {
        self.tuner.step(work);
        let tuned = self.tuner.outcome()?;
        let predicted: Vec<_> = tuned
            .model
            .predict_all(self.test.features())
            .into_iter()
            .map(|prediction| prediction.leaves)
            .collect();
        let accuracy =
            metrics::evaluate(self.test.taxonomy(), self.test.labels(), &predicted).accuracy;
        Some(TrialResult {
            trial: self.trial.clone(),
            chosen: tuned.spec,
            accuracy,
            gap: tuned.certificate.gap,
        })
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        self.tuner.progress()
    }
}

fn with_constant(rows: &Matrix) -> Matrix {
    let longer = (0..rows.rows()).flat_map(|row| rows.row(row).values.iter().chain(&[1.0]));
    Matrix::from_full_rows(rows.columns() + 1, longer.copied().collect())
}
