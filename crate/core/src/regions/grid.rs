//! A grid of places. Values known there are taken as affine on each half of each square.

use super::polygon::{Affine, Point, Polygon};
use super::{Bounds, placed};

/// `side` × `side` squares over `bounds`.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    /// What it covers.
    pub bounds: Bounds,
    /// The squares along each edge.
    pub side: usize,
}

/// One half of a square.
pub(super) struct Triangle {
    /// Within the unit square, which stands for `bounds`.
    pub outline: Polygon,
    pub bounds: Bounds,
    /// The numbers of its places.
    pub corners: [usize; 3],
    is_lower: bool,
}

impl Grid {
    /// The corners of the squares, row by row from the bottom left.
    pub fn places(self) -> impl Iterator<Item = Point> {
        (0..=self.side)
            .flat_map(move |up| (0..=self.side).map(move |across| self.place(across, up)))
    }

    fn place(self, across: usize, up: usize) -> Point {
        self.bounds
            .place([across, up].map(|step| step as f64 / self.side as f64))
    }

    /// The numbers of a square's places, anticlockwise from the bottom left.
    pub(super) fn corners(self, across: usize, up: usize) -> [usize; 4] {
        let first = up * (self.side + 1) + across;
        [
            first,
            first + 1,
            first + self.side + 2,
            first + self.side + 1,
        ]
    }

    /// The bounds of a block of squares.
    fn block(self, [across, up]: [usize; 2], [width, height]: [usize; 2]) -> Bounds {
        let ([x_min, y_min], [x_max, y_max]) = (
            self.place(across, up),
            self.place(across + width, up + height),
        );
        Bounds {
            x_min,
            x_max,
            y_min,
            y_max,
        }
    }

    /// The outline of a block of squares.
    pub(super) fn rectangle(self, first: [usize; 2], size: [usize; 2]) -> Vec<Point> {
        placed(&Polygon::square(0.0, 1.0), self.block(first, size))
    }

    /// Row by row, each run of squares that `kind` finds alike: its kind, first square and length.
    pub(super) fn runs<Kind: Copy + PartialEq>(
        self,
        kind: impl Fn([usize; 4]) -> Kind,
    ) -> Vec<(Kind, [usize; 2], usize)> {
        let mut runs: Vec<(Kind, [usize; 2], usize)> = Vec::new();
        for (up, across) in
            (0..self.side * self.side).map(|square| (square / self.side, square % self.side))
        {
            let kind = kind(self.corners(across, up));
            match runs.last_mut() {
                Some((last, _, length)) if across > 0 && *last == kind => *length += 1,
                _ => runs.push((kind, [across, up], 1)),
            }
        }
        runs
    }

    /// The halves of the squares of one run.
    pub(super) fn triangles(
        self,
        [first, up]: [usize; 2],
        length: usize,
    ) -> impl Iterator<Item = Triangle> {
        (first..first + length).flat_map(move |across| {
            let [origin, right, far, top] = self.corners(across, up);
            [true, false].map(|is_lower| Triangle {
                outline: Polygon::new(&match is_lower {
                    true => [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0]],
                    false => [[0.0, 0.0], [1.0, 1.0], [0.0, 1.0]],
                }),
                bounds: self.block([across, up], [1, 1]),
                corners: [origin, if is_lower { right } else { top }, far],
                is_lower,
            })
        })
    }
}

impl Triangle {
    /// The affine function that has `value` at each of its places.
    pub fn affine(&self, value: impl Fn(usize) -> f64) -> Affine {
        let [origin, middle, far] = self.corners.map(value);
        let (first, second) = (middle - origin, far - middle);
        Affine(if self.is_lower {
            [first, second, origin]
        } else {
            [second, first, origin]
        })
    }
}
