//! Where everything in a figure goes. The page draws these layouts on the screen, and
//! [`Figure`](crate::Figure) draws the same ones into a file.
//!
//! Lengths are pixels at the usual type size, and y runs downwards.

mod budget;
mod diagram;
mod excerpt;
mod layered;
mod links;
mod map;
mod node_labels;
mod numbers;
mod plane;
mod room;
mod text;
mod tree;

use nhsvm::Taxonomy;
use serde::Serialize;

pub use budget::{Budget, Cell};
pub use excerpt::Focus;
pub use links::{Disc, Link, Links};
pub use map::{Projection, STRIPE, map_labels, point_radius, ranked};
pub use numbers::{compact, decimal};
pub use plane::{bounds_around, evenly, quantiles};
pub use text::{shorten, width};

/// Across and down.
pub type Place = [f64; 2];

/// What a label says, which decides its style.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum LabelKind {
    /// The name of a node or a region.
    Name,
    /// A node's α.
    Alpha,
    /// A node's ‖W‖.
    Norm,
    /// A number on an axis.
    Tick,
}

/// A line of text in its place.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Label {
    /// The number of the node or the region that it belongs to.
    pub subject: usize,
    /// What it says.
    pub kind: LabelKind,
    /// Its words.
    pub text: String,
    /// Its middle, across.
    pub x: f64,
    /// Its middle, down.
    pub y: f64,
    /// The size of its type.
    pub size: f64,
    /// Whether it reads upwards.
    pub upright: bool,
}

/// The values that a picture of a taxonomy shows.
#[derive(Clone, Copy)]
pub struct Weights<'a> {
    /// Each node's α.
    pub alpha: &'a [f64],
    /// Each node's ‖W‖, or nothing before training.
    pub norms: &'a [f64],
}

impl Weights<'_> {
    fn alpha(&self, node: usize) -> f64 {
        drawable(self.alpha, node)
    }

    fn norm(&self, node: usize) -> f64 {
        drawable(self.norms, node)
    }
}

fn drawable(values: &[f64], node: usize) -> f64 {
    match values.get(node) {
        Some(&value) if value > 0.0 && value.is_finite() => value,
        _ => 0.0,
    }
}

/// What a figure calls a node.
pub fn name(taxonomy: &Taxonomy, node: usize) -> &str {
    match taxonomy.name(node) {
        "" if node == 0 => "root",
        "" => taxonomy.id(node),
        name => name,
    }
}

/// The leaves at or under `top`, from left to right.
pub(crate) fn leaves_below(taxonomy: &Taxonomy, top: usize) -> Vec<usize> {
    let mut is_seen = vec![false; taxonomy.len()];
    let (mut pending, mut leaves) = (vec![top], Vec::new());
    while let Some(node) = pending.pop() {
        if std::mem::replace(&mut is_seen[node], true) {
            continue;
        }
        if taxonomy.is_leaf(node) {
            leaves.push(node);
        }
        for &child in taxonomy.children(node).iter().rev() {
            pending.push(child);
        }
    }
    leaves
}

/// The positions of the keys from the least to the greatest, with ties in their order.
pub(crate) fn ascending(keys: &[f64]) -> Vec<usize> {
    let mut order = Vec::from_iter(0..keys.len());
    // Adding 0 makes −0 equal to 0.
    order.sort_by(|&a, &b| (keys[a] + 0.0).total_cmp(&(keys[b] + 0.0)));
    order
}
