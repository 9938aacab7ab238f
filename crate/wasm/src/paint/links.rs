//! The taxonomy as nodes and links: a link's width is α, and a disc's area is ‖W‖.

use std::f64::consts::TAU;

use nhsvm_figure::layout::{Disc, Focus, Label, LabelKind, Links, Place, Weights};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::UnwrapThrowExt;
use web_sys::Path2d;

use super::brush::{Brush, among, path, trace};

/// The opacity of the runner-up's nodes.
const HALF_LIT: f64 = 0.55;
/// Among more discs than this, rings would be clutter.
const MOST_RINGS: usize = 40;
/// Two α that differ by less are written alike.
const LEAST_CHANGE: f64 = 0.005;
/// A generous width for a letter, in ems.
const LETTER: f64 = 0.65;

#[derive(Deserialize, Tsify)]
pub(super) struct LinksPicture {
    #[tsify(type = "[number, number]")]
    size: Place,
    focus: Focus,
    #[tsify(type = "readonly number[]")]
    alpha: Vec<f64>,
    #[tsify(type = "readonly number[]")]
    norms: Vec<f64>,
    largest_norm: f64,
    hides_alpha: bool,
    /// Those of the model of reference, or none.
    other_alpha: Vec<f64>,
    other_norms: Vec<f64>,
    /// The nodes that stand out, those that half do, and the opacity of the rest.
    lit: Vec<usize>,
    half_lit: Vec<usize>,
    unlit_opacity: f64,
}

fn add_circle(path: &Path2d, disc: &Disc, radius: f64) {
    path.move_to(disc.x + radius, disc.y);
    _ = path.arc(disc.x, disc.y, radius, 0.0, TAU);
}

impl LinksPicture {
    /// Gives the targets of [`Painter::links`](super::Painter::links).
    pub fn paint(&self, brush: &Brush) -> Vec<f64> {
        let (inks, layout) = (&brush.inks, self.layout(brush, &self.norms));
        let [is_lit, is_half_lit] =
            [&self.lit, &self.half_lit].map(|nodes| among(nodes, brush.painter.colours.len()));
        let opacity = |node| match (is_lit(node), is_half_lit(node)) {
            (true, _) => 1.0,
            (_, true) => HALF_LIT,
            _ => self.unlit_opacity,
        };
        for link in &layout.links {
            let curve = Path2d::new_with_path_string(&link.path).unwrap_throw();
            let opacity = opacity(link.parent).min(opacity(link.child));
            match link.width > 0.0 {
                true => brush.stroke(
                    &curve,
                    brush.colour(link.child),
                    [link.width, 0.55 * opacity],
                ),
                false => brush.dash(&curve, &inks.line_strong, [1.0, opacity], 2.0),
            }
        }
        for disc in &layout.discs {
            self.disc(brush, disc, opacity(disc.node));
        }
        let of_kind = |kind| (&layout.labels[..], kind);
        if !self.hides_alpha {
            brush.write(
                of_kind(LabelKind::Alpha),
                [&inks.ink_soft, "400"],
                1.0,
                &opacity,
            );
        }
        brush.write(of_kind(LabelKind::Name), [&inks.ink, "400"], 1.0, &opacity);
        brush.write(
            of_kind(LabelKind::Norm),
            [&inks.ink_faint, "italic 400"],
            1.0,
            &opacity,
        );
        self.differences(brush, &layout);
        targets(&layout)
    }

    fn layout(&self, brush: &Brush, norms: &[f64]) -> Links {
        let (taxonomy, alpha) = (&brush.painter.taxonomy, &self.alpha);
        let weights = Weights { alpha, norms };
        Links::new(taxonomy, &self.focus, self.size, weights, self.largest_norm)
    }

    fn disc(&self, brush: &Brush, disc: &Disc, opacity: f64) {
        let (&Disc { x, y, fan, .. }, colour) = (disc, brush.colour(disc.node));
        if fan > 0.0 {
            let (path, corners) = (path(), [[x, y], [x + 5.0, y + fan], [x - 5.0, y + fan]]);
            trace(&path, &mut corners.into_iter());
            brush.fill(&path, colour, 0.45 * opacity);
        }
        let context = brush.context;
        let circle = |radius, colour| {
            context.set_stroke_style_str(colour);
            context.begin_path();
            _ = context.arc(x, y, radius, 0.0, TAU);
            context.stroke();
        };
        context.set_line_width(1.5);
        context.set_global_alpha(opacity);
        context.set_fill_style_str(colour);
        circle(disc.radius, &brush.inks.surface);
        context.fill();
        if self.focus.selected == Some(disc.node) {
            circle(disc.radius + 3.0, &brush.inks.ink);
        }
    }

    /// A ring as large as each disc is in the model of reference, and highlighter over each α that differs.
    fn differences(&self, brush: &Brush, layout: &Links) {
        if !self.other_norms.is_empty() && layout.discs.len() <= MOST_RINGS {
            let rings = path();
            for disc in &self.layout(brush, &self.other_norms).discs {
                if self.other_norms.get(disc.node) > Some(&0.0) {
                    add_circle(&rings, disc, disc.radius);
                }
            }
            let opacity = if self.unlit_opacity < 1.0 { 0.2 } else { 0.8 };
            brush.dash(&rings, &brush.inks.ink, [0.8, opacity], 1.5);
        }
        let differs = |label: &&Label| {
            let both = (self.alpha.get(label.subject)).zip(self.other_alpha.get(label.subject));
            label.kind == LabelKind::Alpha
                && !self.hides_alpha
                && both.is_some_and(|(own, other)| (own - other).abs() >= LEAST_CHANGE)
        };
        let strokes = path();
        for label in layout.labels.iter().filter(differs) {
            let half = 0.2 * label.size * label.text.len() as f64;
            let ends = [[label.x - half, label.y], [label.x + half, label.y]];
            trace(&strokes, &mut ends.into_iter());
        }
        brush.context.set_line_cap("round");
        brush.stroke(&strokes, &brush.inks.accent, [12.0, 0.17]);
    }
}

fn targets(layout: &Links) -> Vec<f64> {
    let mut targets = Vec::new();
    for &Disc { node, x, y, .. } in &layout.discs {
        targets.extend([
            node as f64,
            0.0,
            x,
            y,
            layout.reach_across,
            layout.reach_down,
        ]);
    }
    for name in layout
        .labels
        .iter()
        .filter(|label| label.kind == LabelKind::Name)
    {
        let along = LETTER * name.size * name.text.chars().count() as f64 / 2.0 + 2.0;
        let mut reach = [along, 0.7 * name.size];
        reach.rotate_left(name.upright.into());
        // A name shifts a little with its disc's size, which its target need not follow.
        let [x, y] = [name.x, name.y].map(|place| 4.0 * (place / 4.0).round());
        targets.extend([name.subject as f64, 1.0, x, y, reach[0], reach[1]]);
    }
    targets
}
