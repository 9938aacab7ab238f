//! Static figures of models side by side, as SVG. The page's export and `nhsvm plot` share them.

#![warn(missing_docs)]

mod axes;
mod budget;
mod canvas;
mod convergence;
mod links;
mod outline;
mod palette;
mod regions;

use nhsvm::regions::{Border, Bounds, Region};
use nhsvm::{Certificate, Label, Taxonomy};
use serde::Deserialize;

use canvas::{Align, Canvas, Frame, INK, SOFT_INK};

const MARGIN: f64 = 16.0;
const HEADING: f64 = 44.0;
const PANEL_WIDTH: f64 = 320.0;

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

/// One kind of picture, laid out for a figure.
trait Picture {
    fn height(&self) -> f64;
    /// How to read it.
    fn caption(&self) -> String;
    fn draw(&self, canvas: &Canvas<'_>, frame: Frame, panel: &Panel);
}

impl Figure {
    /// The figure as a standalone SVG document.
    pub fn svg(&self, taxonomy: &Taxonomy, kind: FigureKind) -> String {
        let colours = palette::colours(taxonomy, &self.colours);
        let width = if self.panels.len() == 1 {
            1.75 * PANEL_WIDTH
        } else {
            PANEL_WIDTH
        };
        let picture: Box<dyn Picture> = match kind {
            FigureKind::Regions => Box::new(regions::Regions {
                taxonomy,
                colours,
                map: self.map.as_ref(),
                width,
            }),
            FigureKind::Taxonomy => Box::new(links::Links::new(taxonomy, colours, &self.panels)),
            FigureKind::Budget => Box::new(budget::Budget::new(taxonomy, colours, &self.panels)),
            FigureKind::Convergence => Box::new(convergence::Convergence::new(&self.panels)),
        };
        let full_width = MARGIN + self.panels.len().max(1) as f64 * (width + MARGIN);
        let caption = canvas::wrap(&picture.caption(), 11.0, full_width - 2.0 * MARGIN);
        let bottom = MARGIN + HEADING + picture.height();
        canvas::document(
            [
                full_width,
                bottom + 2.0 * MARGIN + 15.0 * caption.len() as f64,
            ],
            |canvas| {
                for (index, panel) in self.panels.iter().enumerate() {
                    let left = MARGIN + index as f64 * (width + MARGIN);
                    canvas.text(
                        &panel.title,
                        [left, MARGIN + 8.0],
                        16.0,
                        INK,
                        Align::Left,
                        width,
                    );
                    canvas.text(
                        &panel.subtitle,
                        [left, MARGIN + 27.0],
                        11.0,
                        SOFT_INK,
                        Align::Left,
                        width,
                    );
                    picture.draw(
                        canvas,
                        Frame {
                            left,
                            top: MARGIN + HEADING,
                            width,
                            height: picture.height(),
                        },
                        panel,
                    );
                }
                for (index, line) in caption.iter().enumerate() {
                    canvas.text(
                        line,
                        [MARGIN, bottom + MARGIN + 7.0 + 15.0 * index as f64],
                        11.0,
                        SOFT_INK,
                        Align::Left,
                        full_width,
                    );
                }
            },
        )
    }
}

/// The greatest of the values, or 1 if none is positive, to scale the others by.
fn greatest(values: impl IntoIterator<Item = f64>) -> f64 {
    values
        .into_iter()
        .filter(|&value| value > 0.0 && value.is_finite())
        .reduce(f64::max)
        .unwrap_or(1.0)
}
