//! The ticks of a map's axes, and the names of its regions.

use nhsvm::Taxonomy;
use nhsvm::regions::{Border, Bounds, Point, Region};

use super::numbers::ticks;
use super::room::{Rectangle, Room};
use super::text::{shorten, width};
use super::{Label, LabelKind, Place, ascending};

/// The width of the stripes of a region that has several labels.
pub const STRIPE: f64 = 5.0;
/// The width and opacity of the borders, from those that part highest in the taxonomy.
const BORDERS: [[f64; 2]; 3] = [[1.7, 0.8], [1.0, 0.6], [0.5, 0.45]];

const TICK_SIZE: f64 = 8.5;
const MOST_NAMES: usize = 80;
const NAME_SIZES: [f64; 3] = [13.0, 11.0, 9.0];
/// How much wider the names' bold type is than the plain one.
const BOLD: f64 = 1.04;
/// The places to try around a region's anchor, in lines.
const OFFSETS: [f64; 9] = [0.0, -0.5, 0.5, -1.0, 1.0, -2.0, 2.0, -3.0, 3.0];
/// The side of the squares in which points are counted.
const GRID: f64 = 5.0;
/// How far a name would rather stray from its anchor than cover one more point.
const POINT_COST: f64 = 25.0;

/// From the data's plane to a figure.
#[derive(Clone, Copy)]
pub struct Projection {
    /// What is in view.
    pub bounds: Bounds,
    /// The figure's width and height.
    pub size: Place,
}

impl Projection {
    /// Where a point of the plane lies in the figure.
    pub fn place(&self, [x, y]: Point) -> Place {
        let (bounds, [width, height]) = (self.bounds, self.size);
        [
            (x - bounds.x_min) / (bounds.x_max - bounds.x_min) * width,
            (bounds.y_max - y) / (bounds.y_max - bounds.y_min) * height,
        ]
    }

    /// Whether a place is within the figure.
    pub fn holds(&self, [x, y]: Place) -> bool {
        x >= 0.0 && y >= 0.0 && x <= self.size[0] && y <= self.size[1]
    }
}

/// The borders of each depth, with their width and opacity. Those go by rank, so that redundant
/// nodes above a fork do not thin its border.
pub fn ranked(
    borders: &[Border],
) -> impl Iterator<Item = (impl Iterator<Item = &Border>, [f64; 2])> {
    let mut depths = Vec::from_iter(borders.iter().map(|border| border.depth));
    depths.sort_unstable();
    depths.dedup();
    depths.into_iter().enumerate().map(move |(rank, depth)| {
        let own = borders.iter().filter(move |border| border.depth == depth);
        (own, BORDERS[rank.min(BORDERS.len() - 1)])
    })
}

/// The radius of a map's points, which shrink as they crowd.
pub fn point_radius([width, height]: Place, in_view: usize) -> f64 {
    let spacing = (width * height / in_view.max(1) as f64).sqrt();
    (0.9 + spacing / 13.0).clamp(1.3, 3.4)
}

/// The ticks, and each region's name inside it: as large as fits, and clear of the points at `xs`
/// and `ys`. A name's subject is its region's position.
pub fn map_labels(
    taxonomy: &Taxonomy,
    projection: Projection,
    regions: &[Region],
    xs: &[f64],
    ys: &[f64],
) -> Vec<Label> {
    Crowding::new(projection, xs, ys).labels(taxonomy, regions)
}

/// Counts the points under a label from running totals, so that many places can be tried.
struct Crowding {
    projection: Projection,
    /// The points above and to the left of each corner of a grid, row by row.
    totals: Vec<f64>,
    columns: usize,
}

impl Crowding {
    fn new(projection: Projection, xs: &[f64], ys: &[f64]) -> Self {
        let corners = |side: f64| (side / GRID).min(1000.0) as usize + 2;
        let columns = corners(projection.size[0]);
        let mut crowding = Self {
            projection,
            totals: vec![0.0; columns * corners(projection.size[1])],
            columns,
        };
        for (&x, &y) in xs.iter().zip(ys) {
            let place = projection.place([x, y]);
            if projection.holds(place) {
                let corner = crowding.corner(place[0], place[1]);
                crowding.totals[corner] += 1.0;
            }
        }
        let mut in_row = 0.0;
        for at in 0..crowding.totals.len() {
            in_row = crowding.totals[at] + if at % columns > 0 { in_row } else { 0.0 };
            let above = at
                .checked_sub(columns)
                .map_or(0.0, |at| crowding.totals[at]);
            crowding.totals[at] = in_row + above;
        }
        crowding
    }

    fn labels(&self, taxonomy: &Taxonomy, regions: &[Region]) -> Vec<Label> {
        let Projection { bounds, size } = self.projection;
        let (mut room, mut labels) = (Room::new(size), Vec::new());
        let mut write = |subject, kind, text, size, Rectangle { x, y, .. }| {
            labels.push(Label {
                subject,
                kind,
                text,
                x,
                y,
                size,
                upright: false,
            });
        };
        // Ticks go first, so that they are the same in every column.
        let ranges = [[bounds.x_min, bounds.x_max], [bounds.y_min, bounds.y_max]];
        for (axis, [least, most]) in ranges.into_iter().enumerate() {
            for (value, text) in ticks(least, most, size[axis].sqrt() / 4.5) {
                let run = width(&text, TICK_SIZE) + 6.0;
                let mut at = [run / 2.0, size[1] - 7.0];
                at[axis] = self.projection.place([value; 2])[axis];
                if let Some(place) = room.claim(&[Rectangle::around(at[0], at[1], run, 10.0)]) {
                    write(0, LabelKind::Tick, text, TICK_SIZE, place);
                }
            }
        }
        let (mut in_view, mut areas) = (Vec::new(), Vec::new());
        for (index, region) in regions.iter().enumerate() {
            if let Some(part) = region.within(bounds) {
                areas.push(-part.area);
                in_view.push((index, part));
            }
        }
        let (names, mut largest) = (taxonomy.short_names(), ascending(&areas));
        largest.truncate(MOST_NAMES);
        let typical_side = (size[0] * size[1] / largest.len() as f64).sqrt();
        let too_large = usize::from(typical_side <= 110.0) + usize::from(typical_side <= 70.0);
        for rank in largest {
            let ((index, region), sizes) = (&in_view[rank], &NAME_SIZES[too_large..]);
            if let Some((text, size, place)) = self.name(&names, region, sizes, &mut room) {
                write(*index, LabelKind::Name, text, size, place);
            }
        }
        labels
    }

    fn name(
        &self,
        names: &[String],
        region: &Region,
        sizes: &[f64],
        room: &mut Room,
    ) -> Option<(String, f64, Rectangle)> {
        let mut whole = String::new();
        for name in region.leaves.iter().filter_map(|&leaf| names.get(leaf)) {
            whole += if whole.is_empty() { "" } else { " + " };
            whole += name;
        }
        let mut corners = region.polygon.clone();
        for corner in &mut corners {
            *corner = self.projection.place(*corner);
        }
        let [x, y] = self.projection.place(region.anchor);
        let cost = |place: &Rectangle| {
            ((place.x - x).powi(2) + (place.y - y).powi(2)).sqrt()
                + POINT_COST * self.points_under(place)
        };
        for &size in sizes {
            let [left, right] = chord(&corners, y);
            let is_last = size == NAME_SIZES[2];
            let length = if is_last {
                0.9 * (right - left)
            } else {
                f64::INFINITY
            };
            let text = shorten(&whole, BOLD * size, length);
            if text != whole && text.chars().nth(11).is_none() {
                continue;
            }
            let (run, line) = (width(&text, BOLD * size) + size - 5.0, size + 2.0);
            let mut places = Vec::new();
            for lines in OFFSETS {
                let y = y + lines * line;
                let [upper, lower] = [
                    chord(&corners, y - line / 3.0),
                    chord(&corners, y + line / 3.0),
                ];
                let left = upper[0].max(lower[0]) + run / 2.0;
                let right = upper[1].min(lower[1]) - run / 2.0;
                for steps in if left <= right { &OFFSETS[..] } else { &[] } {
                    let x = (x + steps * line).max(left).min(right);
                    // On whole pixels, a name holds still while its region barely moves.
                    places.push(Rectangle::around(x.round(), y.round(), run, line));
                }
            }
            if let Some(place) = room.claim_cheapest(&places, &cost) {
                return Some((text, size, place));
            }
        }
        None
    }

    fn corner(&self, x: f64, y: f64) -> usize {
        let along = |place: f64, count: usize| ((place / GRID).ceil() as usize).min(count - 1);
        along(y, self.totals.len() / self.columns) * self.columns + along(x, self.columns)
    }

    fn points_under(&self, place: &Rectangle) -> f64 {
        let (across, down) = (place.width / 2.0 + 1.0, place.height / 2.0 + 1.0);
        let (left, right) = (place.x - across - GRID, place.x + across);
        let (top, bottom) = (place.y - down - GRID, place.y + down);
        let total = |x, y| self.totals[self.corner(x, y)];
        total(right, bottom) - total(left, bottom) - total(right, top) + total(left, top)
    }
}

/// Where a level line enters and leaves a convex polygon; the wrong way round if it misses.
fn chord(corners: &[Place], y: f64) -> [f64; 2] {
    let [mut left, mut right] = [f64::INFINITY, f64::NEG_INFINITY];
    for (index, from) in corners.iter().enumerate() {
        let to = corners[(index + 1) % corners.len()];
        if (from[1] < y) != (to[1] < y) {
            let x = from[0] + (y - from[1]) / (to[1] - from[1]) * (to[0] - from[0]);
            [left, right] = [left.min(x), right.max(x)];
        }
    }
    [left, right]
}
