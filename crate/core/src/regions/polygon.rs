//! Convex polygons, cut by half-planes.

/// A place in the plane.
pub type Point = [f64; 2];

/// The function `x·self.0[0] + y·self.0[1] + self.0[2]`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Affine(pub [f64; 3]);

impl Affine {
    /// Positive on the left of the way from `from` to `to`, and the distance from that line.
    pub fn left_of(from: Point, to: Point) -> Self {
        let length = (to[0] - from[0])
            .hypot(to[1] - from[1])
            .max(f64::MIN_POSITIVE);
        let [a, b] = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
        Self([a, b, -a * from[0] - b * from[1]])
    }

    pub fn at(self, [x, y]: Point) -> f64 {
        self.0[0] * x + self.0[1] * y + self.0[2]
    }

    pub fn plus(self, times: f64, other: Self) -> Self {
        Self([0, 1, 2].map(|term| self.0[term] + times * other.0[term]))
    }
}

/// A vertex, and what lies across the edge that starts at it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Corner {
    pub at: Point,
    pub across: Option<usize>,
    /// For the caller to set; corners made by a cut start unchecked.
    pub is_checked: bool,
}

/// Corners in anticlockwise order; none if the polygon has been cut away.
#[derive(Clone, Debug)]
pub(crate) struct Polygon(pub Vec<Corner>);

impl Polygon {
    pub fn new(points: &[Point]) -> Self {
        Self(
            points
                .iter()
                .map(|&at| Corner {
                    at,
                    across: None,
                    is_checked: false,
                })
                .collect(),
        )
    }

    pub fn square(low: f64, high: f64) -> Self {
        Self::new(&[[low, low], [high, low], [high, high], [low, high]])
    }

    /// Each corner with the place of the next.
    pub fn edges(&self) -> impl Iterator<Item = (Corner, Point)> + '_ {
        let next = self.0.iter().cycle().skip(1);
        self.0
            .iter()
            .zip(next)
            .map(|(&corner, next)| (corner, next.at))
    }

    /// Keeps the part where `side` is not negative. The new edge has `across` beyond it.
    pub fn cut(&mut self, side: Affine, across: Option<usize>) {
        if self.0.iter().all(|corner| side.at(corner.at) >= 0.0) {
            return;
        }
        let mut kept = Vec::with_capacity(self.0.len() + 1);
        for (corner, next) in self.edges() {
            let (here, there) = (side.at(corner.at), side.at(next));
            if here >= 0.0 {
                kept.push(corner);
            }
            if (here >= 0.0) != (there >= 0.0) {
                let part = here / (here - there);
                kept.push(Corner {
                    at: [0, 1].map(|axis| corner.at[axis] + part * (next[axis] - corner.at[axis])),
                    across: if here >= 0.0 { across } else { corner.across },
                    is_checked: false,
                });
            }
        }
        self.0 = kept;
    }

    /// A fan of triangles from the first corner, each with its area.
    pub fn triangles(&self) -> impl Iterator<Item = ([Point; 3], f64)> + '_ {
        self.0.windows(2).skip(1).map(|pair| {
            let [a, b, c] = [self.0[0].at, pair[0].at, pair[1].at];
            (
                [a, b, c],
                ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2.0,
            )
        })
    }

    pub fn area(&self) -> f64 {
        self.triangles().map(|(_, area)| area).sum()
    }

    /// The centre of mass of a polygon that has an area.
    pub fn centroid(&self) -> Point {
        [0, 1].map(|axis| {
            let moments = self
                .triangles()
                .map(|(corners, area)| area * corners.iter().map(|at| at[axis]).sum::<f64>());
            moments.sum::<f64>() / (3.0 * self.area())
        })
    }
}
