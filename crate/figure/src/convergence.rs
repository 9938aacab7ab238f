//! The duality gap, pass by pass.

use plotters::style::RGBColor;

use crate::axes::Axes;
use crate::canvas::{Canvas, Frame};
use crate::{Panel, Picture, greatest};

const LINE: RGBColor = RGBColor(36, 86, 201);
/// Gaps below this are rounding error.
const LEAST_GAP: f64 = 1e-9;

pub(crate) struct Convergence {
    most_passes: f64,
    least_exponent: f64,
}

fn exponent(gap: f64) -> f64 {
    gap.max(LEAST_GAP).log10().min(0.0)
}

impl Convergence {
    pub(crate) fn new(panels: &[Panel]) -> Self {
        let all = || panels.iter().flat_map(|panel| &panel.history);
        Self {
            most_passes: greatest(all().map(|step| step.passes)),
            least_exponent: -greatest(all().map(|step| -exponent(step.gap))).ceil(),
        }
    }
}

impl Picture for Convergence {
    fn height(&self) -> f64 {
        280.0
    }

    fn caption(&self) -> String {
        "The relative duality gap bounds how far the objective is from its optimum. All panels share both scales.".into()
    }

    fn draw(&self, canvas: &Canvas<'_>, frame: Frame, panel: &Panel) {
        let axes = Axes::new(
            frame,
            0.0..self.most_passes * 1.04,
            self.least_exponent..0.001,
        );
        axes.draw_y(canvas, "gap", |tick| match tick.round() {
            whole if (tick - whole).abs() > 1e-6 => None,
            0.0 => Some("1".into()),
            whole => Some(format!("1e{whole}")),
        });
        axes.draw_x(canvas, "passes over the rows");
        let places: Vec<_> = panel
            .history
            .iter()
            .map(|step| axes.place([step.passes, exponent(step.gap)]))
            .collect();
        canvas.line(&places, 1.8, LINE);
        places
            .last()
            .into_iter()
            .for_each(|&last| canvas.disc(last, 3.0, LINE));
    }
}
