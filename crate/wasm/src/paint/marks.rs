//! What stands on a map: the points, the names of the regions, and the ticks of the axes.

use std::f64::consts::TAU;

use nhsvm::regions::{Border, Bounds, Region};
use nhsvm_figure::MARKERS;
use nhsvm_figure::layout::{LabelKind, Place, Projection, map_labels, point_radius};
use serde::Deserialize;
use tsify::Tsify;
use web_sys::Path2d;

use super::Scatter;
use super::brush::{Brush, among, path, trace};
use super::regions::lines;

/// The opacity of the points of classes that are not pointed at.
const FAINT: f64 = 0.1;
/// With more regions than this, another model's borders are drawn more lightly.
const FEW_REGIONS: usize = 12;
// Filling is several times quicker than stroking. So an outline is a larger marker beneath the
// point's own, and a cross is two bars.
const OUTLINED: f64 = 1.3;
const ARMS: [[Place; 4]; 2] = [
    [[-0.92, -1.32], [1.32, 0.92], [0.92, 1.32], [-1.32, -0.92]],
    [[1.32, -0.92], [-0.92, 1.32], [-1.32, 0.92], [0.92, -1.32]],
];

#[derive(Deserialize, Tsify)]
pub(super) struct MarksPicture {
    bounds: Bounds,
    #[tsify(type = "[number, number]")]
    size: Place,
    /// Those to name. Only their main polygons count.
    regions: Vec<Region>,
    /// The borders of the model of reference, which are dashed.
    other_borders: Vec<Border>,
    /// The nodes that are pointed at, if any.
    lit: Vec<usize>,
    /// By point.
    mistakes: Vec<bool>,
    support: Vec<bool>,
}

/// Marks of one kind, with a path for each colour and opacity: changing style is what costs time.
struct Layer(Vec<[Option<Path2d>; 2]>);

impl Layer {
    /// The last colour is the ink's.
    fn new(brush: &Brush) -> Self {
        Self(vec![[None, None]; brush.painter.colours.len() + 1])
    }

    fn path(&mut self, node: usize, is_faint: bool) -> &Path2d {
        let node = node.min(self.0.len() - 1);
        self.0[node][usize::from(is_faint)].get_or_insert_with(path)
    }

    /// In the classes' colours, unless there is one for all.
    fn fill(&self, brush: &Brush, colour: Option<&str>, opacity: f64) {
        for (node, paths) in self.0.iter().enumerate() {
            for (path, opacity) in paths.iter().zip([opacity, FAINT]) {
                if let Some(path) = path {
                    brush.fill(path, colour.unwrap_or(brush.colour(node)), opacity);
                }
            }
        }
    }
}

fn add_marker(path: &Path2d, corners: &[Place], [x, y]: Place, radius: f64) {
    if corners.is_empty() {
        path.move_to(x + radius, y);
        _ = path.arc(x, y, radius, 0.0, TAU);
    }
    let placed = |[across, down]: &Place| [x + across * radius, y + down * radius];
    trace(path, &mut corners.iter().map(placed));
}

impl MarksPicture {
    pub fn paint(mut self, brush: &Brush, scatter: &Scatter) {
        let (inks, Self { bounds, size, .. }) = (&brush.inks, &self);
        let projection = Projection {
            bounds: *bounds,
            size: *size,
        };
        let (style, dash) = match self.regions.len() > FEW_REGIONS {
            true => ([0.7, 0.4], 2.0),
            false => ([1.0, 0.65], 4.0),
        };
        let borders = lines(projection, &mut self.other_borders.iter());
        brush.dash(&borders, &inks.ink, style, dash);

        let is_lit = among(&self.lit, brush.painter.colours.len());
        let is_pointing = !self.lit.is_empty();
        let is_faint = |label: &[usize]| is_pointing && !label.iter().any(|&leaf| is_lit(leaf));
        self.points(brush, scatter, projection, &is_faint);

        self.regions.retain(|region| !is_faint(&region.leaves));
        let (taxonomy, Scatter { xs, ys, .. }) = (&brush.painter.taxonomy, scatter);
        let labels = &map_labels(taxonomy, projection, &self.regions, xs, ys)[..];
        let [names, ticks] = [LabelKind::Name, LabelKind::Tick].map(|kind| (labels, kind));
        brush.write(names, [&inks.ink, "600"], 0.75, &|_| 1.0);
        brush.write(ticks, [&inks.ink_faint, "400"], 0.0, &|_| 1.0);
    }

    /// A point takes its class's colour and marker; a mistake is a cross, a support vector outlined.
    fn points(
        &self,
        brush: &Brush,
        Scatter { xs, ys, labels }: &Scatter,
        projection: Projection,
        is_faint: &dyn Fn(&[usize]) -> bool,
    ) {
        const INK: usize = usize::MAX;
        let places = xs.iter().zip(ys).map(|(&x, &y)| projection.place([x, y]));
        let in_view = (places.zip(labels).enumerate()).filter(|point| projection.holds(point.1.0));
        let radius = point_radius(self.size, in_view.clone().count());
        let [mut outlines, mut fills, mut crosses] = [(); 3].map(|()| Layer::new(brush));
        for (index, (place @ [x, y], label)) in in_view {
            let is_faint = is_faint(label);
            let leaves = if label.is_empty() { &[INK] } else { &label[..] };
            if self.mistakes.get(index) == Some(&true) {
                for (arm, corners) in ARMS.iter().enumerate() {
                    let path = crosses.path(leaves[arm % leaves.len()], is_faint);
                    add_marker(path, corners, place, radius);
                }
                continue;
            }
            let marker = (brush.painter.markers.get(leaves[0])).filter(|_| leaves.len() == 1);
            let corners = MARKERS[marker.unwrap_or(&0) % MARKERS.len()];
            if self.support.get(index) == Some(&true) {
                add_marker(
                    outlines.path(INK, is_faint),
                    corners,
                    place,
                    OUTLINED * radius,
                );
            }
            for (slice, &leaf) in leaves.iter().enumerate() {
                let path = fills.path(leaf, is_faint);
                let angle = |slice| (slice as f64 / leaves.len() as f64 + 0.25) * TAU;
                if leaves.len() == 1 {
                    add_marker(path, corners, place, radius);
                } else {
                    path.move_to(x, y);
                    _ = path.arc(x, y, radius, angle(slice), angle(slice + 1));
                }
            }
        }
        // Outlines lie beneath, or a dense cluster would turn black.
        outlines.fill(brush, Some(&brush.inks.extreme), 0.7);
        fills.fill(brush, None, 1.0);
        crosses.fill(brush, None, 1.0);
    }
}
