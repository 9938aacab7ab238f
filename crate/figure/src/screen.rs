//! What a figure needs, beyond its models, to be the one on the screen.

use nhsvm::regions::{Point, Unsure};
use nhsvm::{AlphaRule, Taxonomy};
use serde::Deserialize;

use crate::layout::{Focus, Place};

/// How the models are being looked at.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Screen {
    /// The width and height of each picture. Without them, they suit what is drawn.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number] | undefined"))]
    pub size: Option<Place>,
    /// How many pictures stand side by side.
    pub per_row: Option<usize>,
    /// The part of the taxonomy.
    pub focus: Focus,
    /// Each node's marker, where the taxonomy was edited.
    pub markers: Vec<usize>,
    /// The ‖W‖ of the largest disc, which may be in a model that is left out.
    pub largest_norm: Option<f64>,
    /// The total α at the foot of every budget, if they share a scale.
    pub deepest: Option<f64>,
    /// One for each panel.
    pub overlays: Vec<Overlay>,
    /// Lines on every map, such as those between states.
    #[cfg_attr(feature = "typescript", tsify(type = "number[][][]"))]
    pub outlines: Vec<Vec<Point>>,
    /// Sentences to follow the caption.
    pub notes: Vec<String>,
}

/// What lies on one panel's map.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Overlay {
    /// Whether each point is a support vector.
    pub support: Vec<bool>,
    /// Polygons where this model and another disagree.
    #[cfg_attr(feature = "typescript", tsify(type = "number[][][]"))]
    pub disputed: Vec<Vec<Point>>,
    /// Where its answer climbs from the leaf.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub unsure: Unsure,
}

/// The rules to show for a taxonomy without rows: HSVM's, and then each that normalizes, with the
/// ρ of `chosen` if it has one. On a tree the directional rule is max-min.
pub fn rules_to_compare(taxonomy: &Taxonomy, chosen: Option<AlphaRule>) -> Vec<AlphaRule> {
    let mut rules = vec![AlphaRule::Ones, AlphaRule::MaxMin];
    if taxonomy.is_dag() {
        rules.push(AlphaRule::Directional);
    }
    rules.push(match chosen {
        Some(rule @ AlphaRule::Rho(_)) => rule,
        _ => AlphaRule::Rho(2.0),
    });
    rules
}
