//! A model's decision regions in a plane, as polygons: exact if it is linear, or traced on a [`Grid`].

mod curved;
mod disagreement;
mod envelope;
mod grid;
mod judge;
mod polygon;
mod unsure;

use serde::{Deserialize, Serialize};

use crate::{Label, Taxonomy};
pub use disagreement::disagreement;
use envelope::Cell;
pub use grid::Grid;
use judge::Judge;
use polygon::Corner;
pub use polygon::Point;
pub(crate) use polygon::{Affine, Polygon};
pub use unsure::Unsure;

/// Smaller shares of the picture, and shorter borders, are rounding errors.
const NEGLIGIBLE: f64 = 1e-9;

/// The rectangle that a picture shows.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Bounds {
    /// The left edge.
    pub x_min: f64,
    /// The right edge.
    pub x_max: f64,
    /// The lower edge.
    pub y_min: f64,
    /// The upper edge.
    pub y_max: f64,
}

impl Bounds {
    fn place(self, [across, up]: Point) -> Point {
        [
            self.x_min + across * (self.x_max - self.x_min),
            self.y_min + up * (self.y_max - self.y_min),
        ]
    }

    fn area(self) -> f64 {
        (self.x_max - self.x_min) * (self.y_max - self.y_min)
    }
}

/// Where one label is predicted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Region {
    /// The label.
    pub leaves: Vec<usize>,
    /// A convex outline, anticlockwise. Of a curved region it is a large part, which can hold a name.
    pub polygon: Vec<[f64; 2]>,
    /// Its centre of mass, where a name fits best.
    pub anchor: [f64; 2],
    /// Its share of the bounds.
    pub area: f64,
    /// The convex pieces that make up a curved region; otherwise empty.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "typescript", tsify(optional, type = "[number, number][][]"))]
    pub pieces: Vec<Vec<[f64; 2]>>,
}

impl Region {
    /// The convex polygons that it consists of.
    #[doc(hidden)]
    pub fn parts(&self) -> &[Vec<Point>] {
        match &self.pieces[..] {
            [] => std::slice::from_ref(&self.polygon),
            pieces => pieces,
        }
    }

    /// The part of it that lies within smaller bounds, with its share of those.
    #[doc(hidden)]
    pub fn within(&self, bounds: Bounds) -> Option<Self> {
        let mut polygon = Polygon::new(&self.polygon);
        for Corner { at: [x, y], .. } in &mut polygon.0 {
            *x = (*x - bounds.x_min) / (bounds.x_max - bounds.x_min);
            *y = (*y - bounds.y_min) / (bounds.y_max - bounds.y_min);
        }
        for (from, to) in Polygon::square(0.0, 1.0).edges() {
            polygon.cut(Affine::left_of(from.at, to), None);
        }
        region(&self.leaves, &polygon, bounds)
    }
}

/// The line between two regions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Border {
    /// One end.
    pub from: [f64; 2],
    /// The other.
    pub to: [f64; 2],
    /// The depth of the highest node that only one side has: 1 if they part at the top.
    pub depth: usize,
}

/// A model's regions and the borders between them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Partition {
    /// They tile the bounds, unless every score is zero: then there are none.
    pub regions: Vec<Region>,
    /// Each border once.
    pub borders: Vec<Border>,
    /// False if a work limit was met, so that some regions may be missing.
    pub exact: bool,
}

/// Divides `bounds` by the best leaf, or by the best set of leaves if `multi_label`.
/// `node_scores` gives each node's score at a place, and must be affine in the place.
pub fn partition(
    taxonomy: &Taxonomy,
    multi_label: bool,
    bounds: Bounds,
    node_scores: impl Fn(Point) -> Vec<f64>,
) -> Partition {
    let [origin, right, top] =
        [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]].map(|at| node_scores(bounds.place(at)));
    let scores: Vec<Affine> = (0..taxonomy.len())
        .map(|node| {
            Affine([
                right[node] - origin[node],
                top[node] - origin[node],
                origin[node],
            ])
        })
        .collect();
    let scale: f64 = scores.iter().flat_map(|score| score.0).map(f64::abs).sum();
    if !scale.is_normal() {
        return Partition {
            regions: Vec::new(),
            borders: Vec::new(),
            exact: true,
        };
    }

    let mut judge = Judge::new(taxonomy, multi_label);
    let cells = judge.cells(&Polygon::square(0.0, 1.0), &scores);
    Partition {
        regions: cells
            .iter()
            .filter_map(|cell| region(&cell.leaves, &cell.polygon, bounds))
            .collect(),
        borders: borders(taxonomy, &cells, bounds),
        exact: judge.is_exact,
    }
}

fn region(leaves: &[usize], polygon: &Polygon, bounds: Bounds) -> Option<Region> {
    let area = polygon.area();
    (area > NEGLIGIBLE).then(|| Region {
        leaves: leaves.into(),
        polygon: placed(polygon, bounds),
        anchor: bounds.place(polygon.centroid()),
        area,
        pieces: Vec::new(),
    })
}

/// The corners of a part of the unit square, as places within `bounds`.
fn placed(polygon: &Polygon, bounds: Bounds) -> Vec<Point> {
    long_edges(polygon)
        .map(|(corner, _)| bounds.place(corner.at))
        .collect()
}

fn long_edges(polygon: &Polygon) -> impl Iterator<Item = (Corner, Point)> + '_ {
    polygon
        .edges()
        .filter(|(from, to)| (to[0] - from.at[0]).hypot(to[1] - from.at[1]) > NEGLIGIBLE)
}

fn borders(taxonomy: &Taxonomy, cells: &[Cell], bounds: Bounds) -> Vec<Border> {
    let mut borders = Vec::new();
    for (index, cell) in cells.iter().enumerate() {
        for (corner, to) in long_edges(&cell.polygon) {
            if let Some(other) = corner.across.filter(|&other| other < index) {
                borders.push(Border {
                    from: bounds.place(corner.at),
                    to: bounds.place(to),
                    depth: parting_depth(taxonomy, &cell.leaves, &cells[other].leaves),
                });
            }
        }
    }
    borders
}

fn parting_depth(taxonomy: &Taxonomy, one: &Label, other: &Label) -> usize {
    let (one, other) = (taxonomy.closure(one), taxonomy.closure(other));
    let is_shared =
        |node: &usize| one.binary_search(node).is_ok() && other.binary_search(node).is_ok();
    let unshared = one.iter().chain(&other).filter(|node| !is_shared(node));
    unshared
        .map(|&node| taxonomy.depth(node))
        .min()
        .unwrap_or(0)
}

#[cfg(test)]
mod tests;
