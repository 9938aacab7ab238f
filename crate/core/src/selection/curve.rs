//! Held-out accuracy along λ.

use serde::{Deserialize, Serialize};

use crate::{AlphaRule, Margin};

/// A fit with a wider gap says more about where the solver stopped than about its λ.
pub(super) const WIDEST_TRUSTED_GAP: f64 = 0.1;

/// Held-out accuracy along λ for one rule and margin.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Curve {
    /// The rule for α.
    pub alpha: AlphaRule,
    /// The margin.
    pub margin: Margin,
    /// The λ that were tried, from strong to weak.
    pub points: Vec<CurvePoint>,
}

/// One λ's result on the held-out rows.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CurvePoint {
    /// The strength of regularisation.
    pub lambda: f64,
    /// From 0 to 1, over all folds.
    pub accuracy: f64,
    /// The widest duality gap among the folds.
    pub gap: f64,
}

impl CurvePoint {
    pub(super) fn is_trusted(&self) -> bool {
        self.gap <= WIDEST_TRUSTED_GAP
    }
}
