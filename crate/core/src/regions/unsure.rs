//! Where a calibrated model's answer climbs from the leaf, and where it gives none.

use serde::{Deserialize, Serialize};

use super::polygon::Point;
use super::{Grid, NEGLIGIBLE, placed};
use crate::confidence::Probabilities;

/// Convex pieces of a map.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Unsure {
    /// Where no leaf can be trusted.
    pub no_leaf: Vec<Vec<[f64; 2]>>,
    /// The part of that where no node can.
    pub no_answer: Vec<Vec<[f64; 2]>>,
}

impl Grid {
    /// Given the probabilities at each of [`Self::places`], and the one that an answer must exceed.
    pub fn unsure(self, probabilities: &[Probabilities], threshold: f32) -> Unsure {
        // Log-odds are nearly affine in the scores, so they trace a band thinner than a square too.
        let log_odds = |probability: f64| {
            let probability = probability.clamp(1e-12, 1.0 - 1e-12);
            libm::log(probability / (1.0 - probability))
        };
        let excess = |place: usize, node: usize| {
            log_odds(probabilities[place].nodes()[node]) - log_odds(threshold.into())
        };
        let [no_leaf, no_answer] = [1, usize::MAX].map(|steps| {
            let reached = |at: &Probabilities| at.way_up().take(steps).last().unwrap_or(0);
            self.without_excess(&Vec::from_iter(probabilities.iter().map(reached)), &excess)
        });
        Unsure { no_leaf, no_answer }
    }

    /// Where none of the `nodes` of the places nearby has a positive `excess`.
    fn without_excess(
        self,
        nodes: &[usize],
        excess: &dyn Fn(usize, usize) -> f64,
    ) -> Vec<Vec<Point>> {
        let is_sure = Vec::from_iter(
            nodes
                .iter()
                .enumerate()
                .map(|(place, &node)| excess(place, node) > 0.0),
        );
        // Whether a whole square is sure, or is not; none if it is mixed.
        let kind = |corners: [usize; 4]| {
            let answer = |place: usize| is_sure[place].then_some(nodes[place]);
            corners
                .iter()
                .all(|&corner| answer(corner) == answer(corners[0]))
                .then_some(is_sure[corners[0]])
        };
        let mut pieces = Vec::new();
        for (kind, first, length) in self.runs(kind) {
            pieces.extend((kind == Some(false)).then(|| self.rectangle(first, [length, 1])));
            for triangle in self.triangles(first, if kind.is_none() { length } else { 0 }) {
                let mut piece = triangle.outline.clone();
                for corner in triangle.corners {
                    piece.cut(triangle.affine(|place| -excess(place, nodes[corner])), None);
                }
                pieces.extend((piece.area() > NEGLIGIBLE).then(|| placed(&piece, triangle.bounds)));
            }
        }
        pieces
    }
}
