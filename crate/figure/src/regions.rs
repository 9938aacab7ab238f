//! Decision regions with the rows on them.

use nhsvm::Taxonomy;
use nhsvm::regions::Region;
use plotters::style::{Color, RGBColor, WHITE};

use crate::axes::{Axes, GUTTER, number};
use crate::canvas::{Align, Canvas, Frame, INK, Place, text_width, tint};
use crate::palette::NEUTRAL;
use crate::{Map, Panel, Picture};

const NAME_SIZE: f64 = 10.5;

pub(crate) struct Regions<'a> {
    pub taxonomy: &'a Taxonomy,
    pub colours: Vec<RGBColor>,
    pub map: Option<&'a Map>,
    pub width: f64,
}

impl Regions<'_> {
    /// The mean of the leaves' colours.
    fn colour(&self, leaves: &[usize]) -> RGBColor {
        let colours: Vec<_> = leaves
            .iter()
            .filter_map(|&leaf| self.colours.get(leaf))
            .collect();
        let mean = |channel: fn(&RGBColor) -> u8| {
            (colours
                .iter()
                .map(|&colour| usize::from(channel(colour)))
                .sum::<usize>()
                / colours.len()) as u8
        };
        if colours.is_empty() {
            NEUTRAL
        } else {
            RGBColor(
                mean(|colour| colour.0),
                mean(|colour| colour.1),
                mean(|colour| colour.2),
            )
        }
    }

    /// Names the largest regions first, and skips a name that would leave the frame or cover another.
    fn draw_names(&self, canvas: &Canvas<'_>, axes: &Axes, regions: &[Region]) {
        let mut by_area: Vec<_> = regions
            .iter()
            .filter(|region| region.area > 0.004)
            .collect();
        by_area.sort_by(|a, b| b.area.total_cmp(&a.area));
        let mut taken: Vec<(Place, f64)> = Vec::new();
        for region in by_area {
            let names: Vec<_> = region
                .leaves
                .iter()
                .filter(|&&leaf| leaf < self.taxonomy.len())
                .map(|&leaf| self.taxonomy.name(leaf))
                .collect();
            let name = names.join(" + ");
            let half = text_width(&name, NAME_SIZE).min(axes.inner.width / 2.0) / 2.0 + 2.0;
            let [x, y] = axes.place(region.anchor);
            let Frame {
                left,
                top,
                width,
                height,
            } = axes.inner;
            let [x, y] = [
                x.clamp(left + half, left + width - half),
                y.clamp(top + 7.0, top + height - 7.0),
            ];
            if taken.iter().all(|&([other_x, other_y], other)| {
                (x - other_x).abs() > half + other || (y - other_y).abs() > 14.0
            }) {
                canvas.fill(
                    &[
                        [x - half, y - 7.0],
                        [x + half, y - 7.0],
                        [x + half, y + 7.0],
                        [x - half, y + 7.0],
                    ],
                    WHITE.mix(0.75),
                );
                canvas.text(&name, [x, y], NAME_SIZE, INK, Align::Centre, 2.0 * half);
                taken.push(([x, y], half));
            }
        }
    }
}

impl Picture for Regions<'_> {
    fn height(&self) -> f64 {
        let aspect = self
            .map
            .and_then(|map| map.aspect)
            .filter(|aspect| aspect.is_normal())
            .unwrap_or(1.0);
        (self.width - GUTTER[0]) / aspect.clamp(0.5, 3.0) + GUTTER[1]
    }

    fn caption(&self) -> String {
        let is_slice = self.map.is_some_and(|map| map.is_slice);
        let slice = if is_slice {
            " The regions are each model's slice through this plane; mistakes are judged on all features."
        } else {
            ""
        };
        format!(
            "A border is heavier the higher in the taxonomy its two sides part. Crosses are mistakes.{slice}"
        )
    }

    fn draw(&self, canvas: &Canvas<'_>, frame: Frame, panel: &Panel) {
        let Some(map) = self.map else { return };
        let axes = Axes::new(
            frame,
            map.bounds.x_min..map.bounds.x_max,
            map.bounds.y_min..map.bounds.y_max,
        );
        axes.draw_y(canvas, &map.axis_names[1], |tick| Some(number(tick)));
        axes.draw_x(canvas, &map.axis_names[0]);
        for region in &panel.regions {
            let outline: Vec<_> = region
                .polygon
                .iter()
                .map(|&corner| axes.place(corner))
                .collect();
            canvas.fill(&outline, tint(self.colour(&region.leaves), 0.25));
        }
        for border in &panel.borders {
            canvas.line(
                &[axes.place(border.from), axes.place(border.to)],
                1.6 / border.depth.max(1) as f64,
                INK.mix(0.7),
            );
        }
        let radius = (30.0 / (map.points.len() as f64).sqrt()).clamp(1.2, 2.6);
        let is_in_view = |[x, y]: [f64; 2]| {
            (map.bounds.x_min..=map.bounds.x_max).contains(&x)
                && (map.bounds.y_min..=map.bounds.y_max).contains(&y)
        };
        for (index, (&point, label)) in map
            .points
            .iter()
            .zip(&map.labels)
            .enumerate()
            .filter(|(_, (point, _))| is_in_view(**point))
        {
            let ([x, y], colour) = (axes.place(point), self.colour(label));
            if panel.mistakes.get(index) == Some(&true) {
                for lean in [radius, -radius] {
                    canvas.line(
                        &[[x - radius, y - lean], [x + radius, y + lean]],
                        radius / 2.0,
                        colour,
                    );
                }
            } else {
                canvas.disc([x, y], radius, colour);
            }
        }
        self.draw_names(canvas, &axes, &panel.regions);
    }
}
