//! The regions of a model whose scores are not affine in the place.

use std::collections::BTreeMap;

use super::polygon::{Point, Polygon};
use super::{Grid, Judge, NEGLIGIBLE, Partition, Region, borders, placed};
use crate::{Label, Taxonomy};

/// A name is about this many times as wide as it is high.
const NAME_SHAPE: usize = 4;

impl Grid {
    /// As [`partition`](super::partition), given each node's score at each of [`Self::places`].
    /// A label has one region, however many patches it covers.
    pub fn partition(
        self,
        taxonomy: &Taxonomy,
        multi_label: bool,
        scores: &[Vec<f64>],
    ) -> Partition {
        let (mut pieces, mut lines) = (BTreeMap::<Label, Vec<Vec<Point>>>::new(), Vec::new());
        let mut judge = Judge::new(taxonomy, multi_label);
        let labels = Vec::from_iter(scores.iter().map(|scores| judge.best(scores)));
        let label_of = |corners: [usize; 4]| {
            Some(&labels[corners[0]])
                .filter(|&first| corners.iter().all(|&corner| labels[corner] == *first))
        };
        let has_scores = scores.iter().flatten().any(|&score| score != 0.0);
        let runs = if has_scores {
            self.runs(label_of)
        } else {
            Vec::new()
        };
        for &(label, first, length) in &runs {
            if let Some(label) = label {
                pieces
                    .entry(label.clone())
                    .or_default()
                    .push(self.rectangle(first, [length, 1]));
                continue;
            }
            for triangle in self.triangles(first, length) {
                let affine = |node: usize| triangle.affine(|place| scores[place][node]);
                let cells = judge.cells(
                    &triangle.outline,
                    &Vec::from_iter((0..taxonomy.len()).map(affine)),
                );
                lines.extend(borders(taxonomy, &cells, triangle.bounds));
                for cell in cells
                    .into_iter()
                    .filter(|cell| cell.polygon.area() > NEGLIGIBLE)
                {
                    pieces
                        .entry(cell.leaves)
                        .or_default()
                        .push(placed(&cell.polygon, triangle.bounds));
                }
            }
        }
        let region = |(leaves, pieces): (Label, Vec<Vec<Point>>)| {
            let own = runs
                .iter()
                .filter(|run| run.0 == Some(&leaves))
                .map(|run| (run.1, run.2));
            let polygon = self
                .room_for_a_name(own)
                .unwrap_or_else(|| pieces[0].clone());
            Region {
                leaves,
                anchor: Polygon::new(&polygon).centroid(),
                polygon,
                area: pieces
                    .iter()
                    .map(|piece| Polygon::new(piece).area())
                    .sum::<f64>()
                    / self.bounds.area(),
                pieces,
            }
        };
        Partition {
            regions: pieces.into_iter().map(region).collect(),
            borders: lines,
            exact: judge.is_exact,
        }
    }

    /// The block of squares within `runs` that holds the largest name.
    fn room_for_a_name(
        self,
        runs: impl Iterator<Item = ([usize; 2], usize)>,
    ) -> Option<Vec<Point>> {
        // For each column: the row after the last that had a run there, and how many in a row had.
        let (mut stacks, mut best) = (vec![(0, 0); self.side], None);
        for ([first, up], length) in runs {
            for last in first..first + length {
                let (next_row, height) = stacks[last];
                stacks[last] = (up + 1, if next_row == up { height + 1 } else { 1 });
                let mut height = usize::MAX;
                for across in (first..=last).rev() {
                    height = height.min(stacks[across].1);
                    let width = last + 1 - across;
                    let merit = (width.min(NAME_SHAPE * height), width * height);
                    best = best.max(Some((merit, [across, up + 1 - height], [width, height])));
                }
            }
        }
        best.map(|(_, first, size)| self.rectangle(first, size))
    }
}
