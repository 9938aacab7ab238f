//! Decision regions with the rows on them.

use std::f64::consts::TAU;

use nhsvm::regions::Point;

use super::svg::{FAINT_INK, INK, RULE, SOFT_INK, Svg, halo, path};
use super::{Picture, Subject};
use crate::layout::{LabelKind, Place, Projection, STRIPE, map_labels, point_radius, ranked};
use crate::{MARKERS, Map, Overlay, Panel};

pub(super) struct Regions<'a>(pub Subject<'a>);

/// One panel's map.
struct Drawing<'a> {
    subject: Subject<'a>,
    map: &'a Map,
    panel: &'a Panel,
    overlay: &'a Overlay,
    projection: Projection,
    /// Keeps its patterns apart from those of other panels.
    id: String,
}

impl Picture for Regions<'_> {
    fn caption(&self) -> String {
        let Some(map) = &self.0.figure.map else {
            return String::new();
        };
        let [across, up] = &map.axis_names;
        let mut caption = format!(
            "Across: {across}. Up: {up}. A border is heavier the higher in the taxonomy its two sides part. Crosses are mistakes."
        );
        if (self.0.screen.overlays.iter()).any(|overlay| overlay.support.contains(&true)) {
            caption += " Support vectors are outlined.";
        }
        if map.is_slice {
            caption += " The regions are each model’s slice through this plane; mistakes are judged on all features.";
        }
        caption
    }

    fn draw(&self, svg: &mut Svg, index: usize) {
        let Self(subject) = *self;
        let Some(map) = &subject.figure.map else {
            return;
        };
        let (none, size) = (Overlay::default(), subject.size);
        let drawing = Drawing {
            subject,
            map,
            panel: &subject.figure.panels[index],
            overlay: subject.screen.overlays.get(index).unwrap_or(&none),
            projection: Projection {
                bounds: map.bounds,
                size,
            },
            id: format!("map-{index}"),
        };
        let [xs, ys] = [0, 1].map(|axis| Vec::from_iter(map.points.iter().map(|at| at[axis])));
        let (projection, regions) = (drawing.projection, &drawing.panel.regions);
        let frame = format!(r#"width="{:.2}" height="{:.2}" rx="6""#, size[0], size[1]);
        let id = &drawing.id;
        write!(svg, r#"<clipPath id="{id}"><rect {frame}/></clipPath>"#);
        write!(svg, r#"<g clip-path="url(#{id})">"#);
        drawing.regions(svg);
        drawing.lines(svg);
        drawing.points(svg);
        write!(svg, r#"</g><rect {frame} fill="none" stroke="{RULE}"/>"#);
        let bold = halo("white", 3.0) + r#" stroke-opacity="0.75" font-weight="600""#;
        for label in map_labels(subject.taxonomy, projection, regions, &xs, &ys) {
            match label.kind {
                LabelKind::Tick => svg.label(&label, FAINT_INK, ""),
                _ => svg.label(&label, INK, &bold),
            }
        }
    }
}

impl Drawing<'_> {
    fn line(&self, points: &[Point]) -> String {
        path(points.iter().map(|&point| self.projection.place(point)))
    }

    /// One path for all the pieces, so that no seams show between them.
    fn area(&self, pieces: &[Vec<Point>]) -> String {
        pieces.iter().map(|piece| self.line(piece) + "Z").collect()
    }

    /// Defines a pattern of slanting stripes, and returns the fill that uses it.
    fn stripes(
        &self,
        svg: &mut Svg,
        name: &str,
        inks: &[String],
        [width, spacing]: Place,
    ) -> String {
        let id = format!("{}-{name}", self.id);
        write!(
            svg,
            r#"<pattern id="{id}" width="{}" height="8" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">"#,
            inks.len() as f64 * spacing
        );
        for (index, ink) in inks.iter().enumerate() {
            let x = index as f64 * spacing;
            write!(
                svg,
                r#"<rect x="{x}" width="{width}" height="8" fill="{ink}"/>"#
            );
        }
        write!(svg, "</pattern>");
        format!("url(#{id})")
    }

    fn colours(&self, leaves: &[usize]) -> Vec<String> {
        match leaves {
            [] => vec![INK.into()],
            _ => (leaves.iter().map(|&leaf| self.subject.colour(leaf))).collect(),
        }
    }

    fn regions(&self, svg: &mut Svg) {
        for (index, region) in self.panel.regions.iter().enumerate() {
            let fill = match &self.colours(&region.leaves)[..] {
                [only] => only.clone(),
                several => self.stripes(svg, &index.to_string(), several, [STRIPE; 2]),
            };
            write!(
                svg,
                r#"<path class="region" d="{}" fill="{fill}" fill-opacity="0.24"/>"#,
                self.area(region.parts())
            );
        }
        let unsure = &self.overlay.unsure;
        for (pieces, opacity) in [(&unsure.no_leaf, 0.15), (&unsure.no_answer, 0.36)] {
            if !pieces.is_empty() {
                write!(
                    svg,
                    r#"<path class="unsure" d="{}" fill="{INK}" opacity="{opacity}"/>"#,
                    self.area(pieces)
                );
            }
        }
        let disputed = &self.overlay.disputed;
        if !disputed.is_empty() {
            let outline = self.area(disputed);
            let hatching = self.stripes(svg, "disputed", &[INK.into()], [1.0, 3.5]);
            write!(svg, r#"<path d="{outline}" fill="{INK}" opacity="0.14"/>"#);
            write!(
                svg,
                r#"<path class="disputed" d="{outline}" fill="{hatching}" opacity="0.6"/>"#
            );
        }
    }

    fn lines(&self, svg: &mut Svg) {
        let outlines = &self.subject.screen.outlines;
        if !outlines.is_empty() {
            let all: String = outlines.iter().map(|line| self.line(line)).collect();
            write!(
                svg,
                r#"<path class="outlines" d="{all}" fill="none" stroke="white" stroke-width="1.2" stroke-linejoin="round"/>"#
            );
        }
        for (borders, [width, opacity]) in ranked(&self.panel.borders) {
            let all: String =
                (borders.map(|border| self.line(&[border.from, border.to]))).collect();
            write!(
                svg,
                r#"<path class="border" d="{all}" stroke="{SOFT_INK}" stroke-width="{width}" opacity="{opacity}"/>"#
            );
        }
    }

    /// A point takes its class's colour and marker; a mistake is a cross, a support vector outlined.
    fn points(&self, svg: &mut Svg) {
        let is_in_view = |point: &&Point| self.projection.holds(self.projection.place(**point));
        let in_view = self.map.points.iter().filter(is_in_view).count();
        let radius = point_radius(self.projection.size, in_view);
        let [mut outlines, mut fills, mut crosses] = <[Svg; 3]>::default();
        for (index, (&point, label)) in self.map.points.iter().zip(&self.map.labels).enumerate() {
            let place @ [x, y] = self.projection.place(point);
            if !self.projection.holds(place) {
                continue;
            }
            let colours = self.colours(label);
            if self.panel.mistakes.get(index) == Some(&true) {
                for (arm, rise) in [radius, -radius].into_iter().enumerate() {
                    let line = path([[x - radius, y - rise], [x + radius, y + rise]]);
                    let colour = &colours[arm % colours.len()];
                    write!(crosses, r#"<path d="{line}" stroke="{colour}"/>"#);
                }
                continue;
            }
            let marker = match label[..] {
                [leaf] => self.subject.palette.markers.get(leaf).copied(),
                _ => None,
            };
            let shape = marked(MARKERS[marker.unwrap_or(0) % MARKERS.len()], place, radius);
            if self.overlay.support.get(index) == Some(&true) {
                write!(outlines, "<{shape}/>");
            }
            for (slice, colour) in colours.iter().enumerate() {
                match colours.len() {
                    1 => write!(fills, r#"<{shape} fill="{colour}"/>"#),
                    count => write!(
                        fills,
                        r#"<path d="{}" fill="{colour}"/>"#,
                        sector(place, radius, slice, count)
                    ),
                }
            }
        }
        // Outlines lie beneath, or a dense cluster would turn black.
        write!(
            svg,
            r#"<g class="support" fill="none" stroke="black" stroke-width="{:.2}" stroke-linejoin="round" opacity="0.7">{}</g>"#,
            radius / 2.0,
            outlines.0
        );
        write!(svg, r#"<g class="points">{}</g>"#, fills.0);
        write!(
            svg,
            r#"<g class="mistakes" stroke-width="{:.2}" stroke-linecap="round">{}</g>"#,
            0.58 * radius,
            crosses.0
        );
    }
}

/// A marker's element, without its brackets.
fn marked(corners: &[Place], [x, y]: Place, radius: f64) -> String {
    if corners.is_empty() {
        return format!(r#"circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}""#);
    }
    let placed = |[across, down]: &Place| [x + across * radius, y + down * radius];
    format!(r#"path d="{}Z""#, path(corners.iter().map(placed)))
}

/// One of `count` equal slices of a disc, clockwise from the bottom.
fn sector([x, y]: Place, radius: f64, slice: usize, count: usize) -> String {
    let [from, to] = [slice, slice + 1].map(|slice| {
        let (sine, cosine) = ((slice as f64 / count as f64 + 0.25) * TAU).sin_cos();
        [x + radius * cosine, y + radius * sine]
    });
    format!(
        "{}A{radius:.2} {radius:.2} 0 0 1 {:.2} {:.2}Z",
        path([[x, y], from]),
        to[0],
        to[1]
    )
}
