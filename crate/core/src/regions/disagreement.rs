//! Where two models' regions differ.

use super::polygon::{Affine, Point, Polygon};
use super::{Bounds, NEGLIGIBLE, Region};

/// The convex pieces in which two sets of regions predict different labels, and their share
/// of `bounds`.
pub fn disagreement(one: &[Region], other: &[Region], bounds: Bounds) -> (Vec<Vec<Point>>, f64) {
    let [one, other] = [one, other].map(|regions| {
        let parts = regions
            .iter()
            .flat_map(|region| region.parts().iter().map(move |part| (region, part)));
        Vec::from_iter(
            parts.map(|(region, part)| (&region.leaves, Polygon::new(part), extent(part))),
        )
    });
    let (mut pieces, mut share) = (Vec::new(), 0.0);
    for (leaves, outline, own) in &one {
        let meets = |other: &[Point; 2]| {
            (0..2).all(|axis| own[0][axis] < other[1][axis] && other[0][axis] < own[1][axis])
        };
        for (_, theirs, _) in other
            .iter()
            .filter(|theirs| meets(&theirs.2) && theirs.0 != *leaves)
        {
            let mut piece = theirs.clone();
            for (from, to) in outline.edges() {
                piece.cut(Affine::left_of(from.at, to), None);
            }
            let part = piece.area() / bounds.area();
            if part > NEGLIGIBLE {
                share += part;
                pieces.push(piece.0.iter().map(|corner| corner.at).collect());
            }
        }
    }
    (pieces, share)
}

/// The least and the greatest coordinates.
fn extent(corners: &[Point]) -> [Point; 2] {
    corners
        .iter()
        .fold([[f64::MAX; 2], [f64::MIN; 2]], |[low, high], at| {
            [
                [0, 1].map(|axis| low[axis].min(at[axis])),
                [0, 1].map(|axis| high[axis].max(at[axis])),
            ]
        })
}
