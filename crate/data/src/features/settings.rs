//! The choices in making features.

use serde::{Deserialize, Serialize};

use crate::common::{ErrorKind, Result};

const DEFAULT_TEST_FRACTION: f64 = 0.25;

/// How rows become features. What is left unset takes its default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::Args))]
#[non_exhaustive]
pub struct PrepareSettings {
    /// Take everything as given: no scaling, constant feature, pruning or split
    #[cfg_attr(feature = "flags", arg(long))]
    pub raw: bool,
    /// How numbers are scaled [default: standard]
    #[cfg_attr(feature = "flags", arg(long, conflicts_with = "raw"))]
    pub scaling: Option<Scaling>,
    /// How words and sparse counts are weighted [default: tf-idf]
    #[cfg_attr(feature = "flags", arg(long, conflicts_with = "raw"))]
    pub weighting: Option<Weighting>,
    /// The share of rows held out when there is no test file [default: 0.25]
    #[cfg_attr(feature = "flags", arg(long, value_name = "SHARE"))]
    pub test_fraction: Option<f64>,
}

/// How numbers are scaled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Scaling {
    /// Standardized, with a constant feature, and scaled to mean squared length 1
    Standard,
    /// As given, with a constant feature of 1
    None,
}

/// How words and sparse counts are weighted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Weighting {
    /// Logarithmic counts times inverse document frequency, in rows of length 1
    TfIdf,
    /// Okapi BM25, in rows of length 1
    Bm25,
    /// The counts as they are
    None,
}

impl PrepareSettings {
    pub(crate) fn standardizes(&self) -> bool {
        !self.raw && self.scaling != Some(Scaling::None)
    }

    pub(crate) fn weighting(&self) -> Weighting {
        if self.raw {
            Weighting::None
        } else {
            self.weighting.unwrap_or(Weighting::TfIdf)
        }
    }

    pub(crate) fn test_fraction(&self) -> f64 {
        self.test_fraction
            .unwrap_or(if self.raw { 0.0 } else { DEFAULT_TEST_FRACTION })
    }

    pub(crate) fn check(&self) -> Result<()> {
        match self.test_fraction() {
            0.0..=0.9 => Ok(()),
            share => Err(ErrorKind::Setting.because(format!(
                "the test fraction must be from 0 to 0.9, not {share}"
            ))),
        }
    }
}
