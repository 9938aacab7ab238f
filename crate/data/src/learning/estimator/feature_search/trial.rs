//! The record of one set of features that tuning tried.

use serde::{Deserialize, Serialize};

use crate::features::Features;

/// One set of features that tuning tried.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FeatureTrial {
    /// What was tried.
    pub features: Features,
    /// The same in a few words.
    pub name: String,
    /// Its accuracy on held-out rows, and that of the best features before it on the same rows.
    /// None if it was too large to try.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number] | undefined"))]
    pub accuracies: Option<[f64; 2]>,
    /// Whether it took the place of those.
    pub won: bool,
    /// All that in a sentence.
    pub summary: String,
}

impl FeatureTrial {
    pub(super) fn too_large(features: Features, bytes: u64) -> Self {
        let summary = format!(
            "Did not try {features}: one fit would need {} MB.",
            bytes / 1_000_000
        );
        Self {
            features,
            name: features.to_string(),
            accuracies: None,
            won: false,
            summary,
        }
    }

    pub(super) fn judged(
        features: Features,
        rival: Features,
        accuracies: [f64; 2],
        won: bool,
    ) -> Self {
        let gain = 100.0 * (accuracies[0] - accuracies[1]);
        let outcome = match won {
            true => "Took",
            false if gain > 0.0 => "Found no clear gain in",
            false => "Found no gain in",
        };
        let gain = format!("{gain:+.1}").replace('-', "−");
        let summary = format!("{outcome} {features}: {gain} points against {rival}.");
        Self {
            features,
            name: features.to_string(),
            accuracies: Some(accuracies),
            won,
            summary,
        }
    }
}
