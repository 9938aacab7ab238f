//! Where each label has the highest score, found without listing the labels.
//!
//! The best score is a convex function of the place. So a label that is best at every corner of
//! its cell is best throughout it, and any corner where it is not reveals a missing label.

use super::polygon::{Affine, Point, Polygon};
use crate::Label;

/// Label sets can be exponentially many, and a picture can show only so many.
const MOST_CELLS: usize = 1500;

/// The part of an outline in which one label beats the others found.
pub(super) struct Cell {
    pub leaves: Label,
    pub score: Affine,
    pub polygon: Polygon,
}

/// The cells of `outline`, a part of the unit square that holds its middle, and whether the search got to the end. `best` gives the best
/// label at a place, with its score everywhere; a lead within `tolerance` counts as a tie.
pub(super) fn cells(
    outline: &Polygon,
    mut best: impl FnMut(Point) -> (Label, Affine),
    tolerance: f64,
) -> (Vec<Cell>, bool) {
    let mut cells = Vec::new();
    insert(&mut cells, outline, best([0.5, 0.5]));
    while cells.len() < MOST_CELLS {
        let Some((current, corner)) = cells.iter_mut().rev().find_map(|cell| {
            let corner = cell
                .polygon
                .0
                .iter_mut()
                .find(|corner| !corner.is_checked)?;
            corner.is_checked = true;
            Some((cell.score, corner.at))
        }) else {
            return (cells, true);
        };
        let (leaves, score) = best(corner);
        if score.at(corner) > current.at(corner) + tolerance
            && cells.iter().all(|cell| cell.leaves != leaves)
        {
            insert(&mut cells, outline, (leaves, score));
        }
    }
    (cells, false)
}

fn insert(cells: &mut Vec<Cell>, outline: &Polygon, (leaves, score): (Label, Affine)) {
    let mut polygon = outline.clone();
    let new = cells.len();
    for (index, cell) in cells.iter_mut().enumerate() {
        polygon.cut(score.plus(-1.0, cell.score), Some(index));
        cell.polygon.cut(cell.score.plus(-1.0, score), Some(new));
    }
    cells.push(Cell {
        leaves,
        score,
        polygon,
    });
}
