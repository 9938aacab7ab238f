//! Static figures of models side by side, as SVG. They are laid out by the code that lays out
//! the explorer's own.

#![warn(missing_docs)]

mod canvas;
mod draw;
#[doc(hidden)]
pub mod layout;
mod palette;
mod screen;

use nhsvm::regions::{Border, Bounds, Region};
use nhsvm::{Certificate, Label, Taxonomy};
use serde::Deserialize;

#[doc(hidden)]
pub use canvas::Canvas;
#[doc(hidden)]
pub use palette::{MARKERS, Palette, hex};
#[doc(hidden)]
pub use screen::{Overlay, Screen, rules_to_compare};

/// What a figure shows of each model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum FigureKind {
    /// The decision regions, with the rows.
    Regions,
    /// The taxonomy, with α as the width of edges and ‖W‖ as the area of discs.
    Taxonomy,
    /// The taxonomy as cells whose height is α.
    Budget,
    /// The duality gap against passes over the rows.
    Convergence,
}

/// Models of one taxonomy, ready to draw.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Figure {
    /// One for each model, from the left.
    pub panels: Vec<Panel>,
    /// Where the regions lie.
    pub map: Option<Map>,
    /// Each node's red, green and blue. Without them, hues follow the order of the leaves.
    pub colours: Vec<[u8; 3]>,
}

/// One model. What it lacks is left out of the picture.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Panel {
    /// The model's name.
    pub title: String,
    /// A line under the name.
    pub subtitle: String,
    /// Each node's α.
    pub alpha: Vec<f64>,
    /// Each node's ‖W‖.
    pub weight_norms: Vec<f64>,
    /// The regions on the map.
    pub regions: Vec<Region>,
    /// The lines between them.
    pub borders: Vec<Border>,
    /// Whether the model gets each of the map's points wrong.
    pub mistakes: Vec<bool>,
    /// The certificates on the way to the fit.
    pub history: Vec<Certificate>,
}

/// A plane with labelled points on it.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Map {
    /// What is in view.
    pub bounds: Bounds,
    /// What the two axes measure.
    pub axis_names: [String; 2],
    /// The picture's width over its height, where that matters.
    pub aspect: Option<f64>,
    /// Whether the models have more features than the plane shows.
    pub is_slice: bool,
    /// Each point's place.
    pub points: Vec<[f64; 2]>,
    /// Each point's leaves.
    #[cfg_attr(feature = "typescript", tsify(type = "number[][]"))]
    pub labels: Vec<Label>,
}

impl Figure {
    /// The figure as a standalone SVG document.
    pub fn svg(&self, taxonomy: &Taxonomy, kind: FigureKind) -> String {
        self.svg_of(&Screen::default(), taxonomy, kind)
    }

    /// The same, as `screen` shows it.
    #[doc(hidden)]
    pub fn svg_of(&self, screen: &Screen, taxonomy: &Taxonomy, kind: FigureKind) -> String {
        draw::document(self, taxonomy, kind, screen)
    }
}
