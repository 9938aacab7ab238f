//! The strokes, fills and lettering that every picture uses.

use nhsvm_figure::layout::{Label, LabelKind, Place};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::Path2d;

use super::Painter;

/// A page's own canvas has the same methods, so it passes for one too.
pub(super) type Context = web_sys::OffscreenCanvasRenderingContext2d;

#[wasm_bindgen(typescript_custom_section)]
const CONTEXT: &str =
    "export type Context = OffscreenCanvasRenderingContext2D | CanvasRenderingContext2D;";

/// From the middle of a line of Inter to its baseline, in ems.
const BASELINE: f64 = 0.364;

/// The present theme, as CSS writes it.
#[derive(Deserialize, Tsify)]
pub(super) struct Inks {
    pub ink: String,
    pub ink_soft: String,
    pub ink_faint: String,
    pub line_strong: String,
    pub surface: String,
    pub accent: String,
    pub climbs: String,
    pub unanswered: String,
    /// Black or white, for the outline of a support vector.
    pub extreme: String,
    pub region_opacity: f64,
    pub font: String,
}

pub(super) struct Brush<'a> {
    pub context: &'a Context,
    pub painter: &'a Painter,
    pub inks: Inks,
}

pub(super) fn path() -> Path2d {
    Path2d::new().unwrap_throw()
}

/// Adds a line through the places.
pub(super) fn trace(path: &Path2d, places: &mut dyn Iterator<Item = Place>) {
    for (index, [x, y]) in places.enumerate() {
        match index {
            0 => path.move_to(x, y),
            _ => path.line_to(x, y),
        }
    }
}

/// Whether each of `count` nodes is among `nodes`.
pub(super) fn among(nodes: &[usize], count: usize) -> impl Fn(usize) -> bool + use<> {
    let mut is_in = vec![false; count];
    for &node in nodes.iter().filter(|&&node| node < count) {
        is_in[node] = true;
    }
    move |node| is_in.get(node) == Some(&true)
}

impl<'a> Brush<'a> {
    pub fn new(context: &'a Context, painter: &'a Painter, inks: Inks) -> Self {
        Self {
            context,
            painter,
            inks,
        }
    }

    pub fn colour(&self, node: usize) -> &str {
        self.painter.colours.get(node).unwrap_or(&self.inks.ink)
    }

    pub fn fill(&self, path: &Path2d, colour: &str, opacity: f64) {
        self.context.set_fill_style_str(colour);
        self.context.set_global_alpha(opacity);
        self.context.fill_with_path_2d(path);
    }

    pub fn stroke(&self, path: &Path2d, colour: &str, [width, opacity]: [f64; 2]) {
        self.context.set_stroke_style_str(colour);
        self.context.set_line_width(width);
        self.context.set_global_alpha(opacity);
        self.context.stroke_with_path(path);
    }

    /// With dashes and gaps of the length `dash`.
    pub fn dash(&self, path: &Path2d, colour: &str, style: [f64; 2], dash: f64) {
        _ = (self.context).set_line_dash(&js_sys::Array::of1(&dash.into()));
        self.stroke(path, colour, style);
        _ = self.context.set_line_dash(&js_sys::Array::new());
    }

    /// Writes the labels of one kind, since changing the font costs more than writing a word. `face`
    /// is a font's style and weight, and `halo` the opacity of the outline that sets a word off.
    pub fn write(
        &self,
        (labels, kind): (&[Label], LabelKind),
        [colour, face]: [&str; 2],
        halo: f64,
        opacity: &dyn Fn(usize) -> f64,
    ) {
        let context = self.context;
        context.set_fill_style_str(colour);
        context.set_stroke_style_str(&self.inks.surface);
        context.set_line_width(3.0);
        context.set_line_join("round");
        let mut size = 0.0;
        for label in labels.iter().filter(|label| label.kind == kind) {
            if label.size != size {
                size = label.size;
                context.set_font(&format!("{face} {size}px {}", self.inks.font));
            }
            let [mut x, mut y] = [label.x, label.y + BASELINE * size];
            if label.upright {
                context.save();
                _ = context.transform(0.0, -1.0, 1.0, 0.0, label.x, label.y);
                [x, y] = [0.0, BASELINE * size];
            }
            if halo > 0.0 {
                context.set_global_alpha(halo);
                _ = context.stroke_text(&label.text, x, y);
            }
            context.set_global_alpha(opacity(label.subject));
            _ = context.fill_text(&label.text, x, y);
            if label.upright {
                context.restore();
            }
        }
    }
}
