//! The taxonomy as stacked cells whose height is α, so that each column shows a path's total.

use nhsvm::Taxonomy;
use plotters::style::{RGBColor, WHITE};

use crate::axes::{Axes, number};
use crate::canvas::{Align, Canvas, Frame, INK, text_width, tint};
use crate::outline::Outline;
use crate::{Panel, Picture, greatest};

/// Thinner columns could not be seen, so a larger taxonomy shows only every so many leaves.
const MOST_COLUMNS: usize = 400;

pub(crate) struct Budget<'a> {
    taxonomy: &'a Taxonomy,
    colours: Vec<RGBColor>,
    outline: Outline,
    deepest: f64,
}

impl<'a> Budget<'a> {
    pub(crate) fn new(taxonomy: &'a Taxonomy, colours: Vec<RGBColor>, panels: &[Panel]) -> Self {
        let mut budget = Self {
            taxonomy,
            colours,
            outline: Outline::new(taxonomy, usize::MAX),
            deepest: 1.0,
        };
        budget.deepest = greatest(panels.iter().flat_map(|panel| budget.totals(panel)));
        budget
    }

    /// The lanes to a column.
    fn stride(&self) -> usize {
        self.outline.lanes.div_ceil(MOST_COLUMNS)
    }

    /// The α from the root down to each node.
    fn totals(&self, panel: &Panel) -> Vec<f64> {
        let mut totals = vec![0.0; self.taxonomy.len()];
        for slot in &self.outline.slots {
            totals[slot.node] = slot.parent.map_or(0.0, |parent| totals[parent])
                + panel.alpha.get(slot.node).unwrap_or(&0.0);
        }
        totals
    }
}

impl Picture for Budget<'_> {
    fn height(&self) -> f64 {
        340.0
    }

    fn caption(&self) -> String {
        let dag = if self.taxonomy.is_dag() {
            " A node with several parents is drawn under the deepest, so a column may show only part of its leaf's total."
        } else {
            ""
        };
        let thinned = match self.stride() {
            1 => String::new(),
            stride => format!(" There is room for one path in {stride}."),
        };
        format!(
            "The height of a cell is its node's α, so each column ends at the total weight of a path. All panels share the scale.{dag}{thinned}"
        )
    }

    fn draw(&self, canvas: &Canvas<'_>, frame: Frame, panel: &Panel) {
        let column = |lane: usize| lane.div_ceil(self.stride()) as f64;
        let axes = Axes::new(
            frame,
            0.0..column(self.outline.lanes),
            self.deepest * 1.001..0.0,
        );
        axes.draw_y(canvas, "α along the path", |tick| Some(number(tick)));
        let totals = self.totals(panel);
        for slot in &self.outline.slots {
            let [left, top] = axes.place([
                column(slot.first_lane),
                slot.parent.map_or(0.0, |parent| totals[parent]),
            ]);
            let [right, bottom] =
                axes.place([column(slot.first_lane + slot.lanes), totals[slot.node]]);
            let (width, height) = (right - left, bottom - top);
            if width <= 0.0 || height < 0.1 {
                continue;
            }
            let corners = [
                [left, top],
                [right, top],
                [right, bottom],
                [left, bottom],
                [left, top],
            ];
            canvas.fill(&corners, tint(self.colours[slot.node], 0.6));
            canvas.line(&corners, (width / 6.0).min(0.8), WHITE);
            let (name, middle) = (
                self.taxonomy.name(slot.node),
                [left + width / 2.0, top + height / 2.0],
            );
            if height >= 12.0 && (width >= height || text_width(name, 10.0) < width - 4.0) {
                canvas.text(name, middle, 10.0, INK, Align::Centre, width - 4.0);
            } else if width >= 12.0 {
                canvas.text(name, middle, 10.0, INK, Align::Upright, height - 4.0);
            }
        }
    }
}
