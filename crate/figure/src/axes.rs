//! A frame with two scales.

use std::ops::Range;

use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;
use plotters::data::float::FloatPrettyPrinter;

use crate::canvas::{Align, Canvas, Frame, Place, RULE, SOFT_INK};

/// The room that ticks and names take at the left and at the bottom.
pub(crate) const GUTTER: Place = [48.0, 36.0];

pub(crate) struct Axes {
    pub inner: Frame,
    x: Range<f64>,
    y: Range<f64>,
}

pub(crate) fn number(value: f64) -> String {
    FloatPrettyPrinter {
        allow_scientific: true,
        min_decimal: 0,
        max_decimal: 4,
    }
    .print(value)
}

fn ticks(range: &Range<f64>) -> Vec<f64> {
    let span = (range.end - range.start).abs();
    if span.is_normal() {
        RangedCoordf64::from(range.start.min(range.end)..range.start.max(range.end)).key_points(6)
    } else {
        Vec::new()
    }
}

impl Axes {
    /// `y` runs from the bottom to the top.
    pub(crate) fn new(outer: Frame, x: Range<f64>, y: Range<f64>) -> Self {
        let inner = Frame {
            left: outer.left + GUTTER[0],
            top: outer.top,
            width: outer.width - GUTTER[0],
            height: outer.height - GUTTER[1],
        };
        Self { inner, x, y }
    }

    pub(crate) fn place(&self, [x, y]: [f64; 2]) -> Place {
        let share = |value: f64, range: &Range<f64>| {
            ((value - range.start) / (range.end - range.start)).clamp(0.0, 1.0)
        };
        [
            self.inner.left + share(x, &self.x) * self.inner.width,
            self.inner.top + (1.0 - share(y, &self.y)) * self.inner.height,
        ]
    }

    pub(crate) fn draw_x(&self, canvas: &Canvas<'_>, name: &str) {
        let Frame {
            left,
            top,
            width,
            height,
        } = self.inner;
        for tick in ticks(&self.x) {
            let [x, y] = self.place([tick, self.y.start]);
            canvas.line(&[[x, y], [x, y + 3.0]], 0.8, SOFT_INK);
            canvas.text(
                &number(tick),
                [x, y + 11.0],
                10.0,
                SOFT_INK,
                Align::Centre,
                width / 5.0,
            );
        }
        canvas.text(
            name,
            [left + width / 2.0, top + height + 27.0],
            11.0,
            SOFT_INK,
            Align::Centre,
            width,
        );
    }

    /// Draws a rule at each tick that `label` has a text for.
    pub(crate) fn draw_y(
        &self,
        canvas: &Canvas<'_>,
        name: &str,
        label: impl Fn(f64) -> Option<String>,
    ) {
        let Frame {
            left,
            top,
            width,
            height,
        } = self.inner;
        for (tick, text) in ticks(&self.y)
            .into_iter()
            .filter_map(|tick| Some((tick, label(tick)?)))
        {
            let [x, y] = self.place([self.x.start, tick]);
            canvas.line(&[[x - 3.0, y], [x + width, y]], 0.8, RULE);
            canvas.text(&text, [x - 5.0, y], 10.0, SOFT_INK, Align::Right, GUTTER[0]);
        }
        canvas.text(
            name,
            [left - GUTTER[0] + 6.0, top + height / 2.0],
            11.0,
            SOFT_INK,
            Align::Upright,
            height,
        );
    }
}
