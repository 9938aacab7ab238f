//! How exactly tuning fits.

use serde::{Deserialize, Serialize};

use super::curve::WIDEST_TRUSTED_GAP;
use super::folds::{SEVERAL, is_quick};
use crate::{Dataset, SolverSettings};

/// How exactly to fit while choosing, and afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct TuneSettings {
    /// Fixes the split and the solver's order of rows.
    pub seed: u64,
    /// The gap for each fit along a path.
    pub path_tolerance: f64,
    /// The most passes for each of those fits.
    pub path_passes: u32,
    /// The gap for the final fit.
    pub tolerance: f64,
    /// The most passes for the final fit.
    pub max_passes: u32,
    /// Whether label sets get the size that suits the held-out rows, as a calibrated model's do.
    #[doc(hidden)]
    #[serde(skip)]
    pub sizes_sets: bool,
}

impl Default for TuneSettings {
    fn default() -> Self {
        Self {
            seed: 0,
            path_tolerance: 0.02,
            path_passes: 300,
            tolerance: 1e-3,
            max_passes: 2000,
            sizes_sets: false,
        }
    }
}

impl TuneSettings {
    /// For choosing among settings on `data`. Where sparse rows are many, a fit's predictions stand
    /// still long before its gap is small, and the rest of the way would double the time.
    pub(super) fn for_choosing(mut self, data: &Dataset) -> Self {
        if data.len() >= SEVERAL
            && !is_quick(data)
            && !data.features().is_dense()
            && !data.is_multi_label()
        {
            self.path_tolerance = self.path_tolerance.max(WIDEST_TRUSTED_GAP);
        }
        self
    }

    pub(super) fn along_path(&self) -> SolverSettings {
        SolverSettings {
            tolerance: self.path_tolerance,
            max_passes: self.path_passes,
            seed: self.seed,
            ..SolverSettings::default()
        }
    }
}
