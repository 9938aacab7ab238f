//! The fills and borders of one model's decision regions.

use js_sys::{Array, Function};
use nhsvm::regions::{Border, Bounds, Point, Region, Unsure};
use nhsvm_figure::layout::{Place, Projection, STRIPE, ranked};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::Path2d;

use super::brush::{Brush, among, path, trace};

/// The opacity of the regions of the node that is pointed at, and of all others.
const LIT: f64 = 0.42;
const FAINT: f64 = 0.05;

#[derive(Deserialize, Tsify)]
pub(super) struct RegionsPicture {
    bounds: Bounds,
    #[tsify(type = "[number, number]")]
    size: Place,
    regions: Vec<Region>,
    borders: Vec<Border>,
    /// The nodes that are pointed at, if any.
    lit: Vec<usize>,
    /// Where this model and another disagree.
    #[tsify(type = "number[][][]")]
    disputed: Vec<Vec<Point>>,
    unsure: Option<Unsure>,
}

/// One path for all of `borders`.
pub(super) fn lines(projection: Projection, borders: &mut dyn Iterator<Item = &Border>) -> Path2d {
    let path = path();
    for border in borders {
        let ends = [border.from, border.to].map(|end| projection.place(end));
        trace(&path, &mut ends.into_iter());
    }
    path
}

impl RegionsPicture {
    /// `stripes` is as for [`Painter::regions`](super::Painter::regions).
    pub fn paint(&self, brush: &Brush, stripes: &Function) {
        let stripe = |area: &_, colours: &mut dyn Iterator<Item = &str>, sizes: Place, opacity| {
            let colours = Array::from_iter(colours.map(JsValue::from));
            let [width, spacing] = sizes.map(JsValue::from);
            if let Ok(pattern) = stripes.call3(&JsValue::NULL, &colours, &width, &spacing) {
                (brush.context).set_fill_style_canvas_pattern(pattern.unchecked_ref());
                brush.context.set_global_alpha(opacity);
                brush.context.fill_with_path_2d(area);
            }
        };
        let (inks, is_lit) = (&brush.inks, among(&self.lit, brush.painter.colours.len()));
        for region in &self.regions {
            let opacity = match region.leaves.iter().any(|&leaf| is_lit(leaf)) {
                _ if self.lit.is_empty() => inks.region_opacity,
                true => LIT,
                false => FAINT,
            };
            let area = self.area(region.parts());
            match region.leaves[..] {
                [] => brush.fill(&area, &inks.ink, opacity),
                [leaf] => brush.fill(&area, brush.colour(leaf), opacity),
                _ => {
                    let colours = &mut region.leaves.iter().map(|&leaf| brush.colour(leaf));
                    stripe(&area, colours, [STRIPE; 2], opacity);
                }
            }
        }
        if let Some(Unsure { no_leaf, no_answer }) = &self.unsure {
            brush.fill(&self.area(no_leaf), &inks.climbs, 1.0);
            brush.fill(&self.area(no_answer), &inks.unanswered, 1.0);
        }
        if !self.disputed.is_empty() {
            let area = self.area(&self.disputed);
            brush.fill(&area, &inks.ink, 0.14);
            stripe(&area, &mut [&inks.ink[..]].into_iter(), [1.0, 3.5], 0.6);
        }
        for (mut borders, style) in ranked(&self.borders) {
            let lines = lines(self.projection(), &mut borders);
            brush.stroke(&lines, &inks.ink_soft, style);
        }
    }

    fn projection(&self) -> Projection {
        Projection {
            bounds: self.bounds,
            size: self.size,
        }
    }

    /// One path for all the pieces, so that no seams show between them.
    fn area(&self, pieces: &[Vec<Point>]) -> Path2d {
        let (path, projection) = (path(), self.projection());
        for piece in pieces {
            let mut corners = piece.iter().map(|&corner| projection.place(corner));
            trace(&path, &mut corners);
        }
        path
    }
}
