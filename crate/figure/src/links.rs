//! The taxonomy as nodes and links, with the root at the left.

use std::collections::HashMap;

use nhsvm::Taxonomy;
use plotters::style::RGBColor;

use crate::axes::number;
use crate::canvas::{Align, Canvas, Frame, INK, Place, SOFT_INK, tint};
use crate::outline::{Outline, Slot};
use crate::{Panel, Picture, greatest};

const MOST_LANES: usize = 60;
const TALLEST: f64 = 2400.0;
const NAME_ROOM: f64 = 112.0;

pub(crate) struct Links<'a> {
    taxonomy: &'a Taxonomy,
    colours: Vec<RGBColor>,
    outline: Outline,
    greatest_alpha: f64,
    greatest_norm: f64,
    is_trained: bool,
}

impl<'a> Links<'a> {
    pub(crate) fn new(taxonomy: &'a Taxonomy, colours: Vec<RGBColor>, panels: &[Panel]) -> Self {
        Self {
            taxonomy,
            colours,
            outline: Outline::new(taxonomy, MOST_LANES),
            greatest_alpha: greatest(panels.iter().flat_map(|panel| panel.alpha.iter().copied())),
            is_trained: panels.iter().any(|panel| !panel.weight_norms.is_empty()),
            greatest_norm: greatest(
                panels
                    .iter()
                    .flat_map(|panel| panel.weight_norms.iter().copied()),
            ),
        }
    }
}

/// An S-shaped line that leaves and arrives level.
fn curve(from: Place, to: Place) -> Vec<Place> {
    let along = |step: i32| {
        let share = f64::from(step) / 16.0;
        [
            from[0] + share * (to[0] - from[0]),
            from[1] + share * share * (3.0 - 2.0 * share) * (to[1] - from[1]),
        ]
    };
    (0..=16).map(along).collect()
}

impl Picture for Links<'_> {
    fn height(&self) -> f64 {
        (self.outline.lanes as f64 * 16.0)
            .max((self.outline.lanes as f64 * 40.0).min(360.0))
            .min(TALLEST)
    }

    fn caption(&self) -> String {
        let rounded = |value: f64| number((value * 100.0).round() / 100.0);
        let folded = if self.outline.is_whole {
            ""
        } else {
            " A number in brackets counts the leaves that are folded into a node."
        };
        let discs = if self.is_trained {
            format!(
                ", and the area of a disc is ‖W‖ (the largest is {})",
                rounded(self.greatest_norm)
            )
        } else {
            String::new()
        };
        format!(
            "The width of a link is the α of the node that it leads to (the widest is {}){discs}. \
             All panels are to one scale.{folded}",
            rounded(self.greatest_alpha),
        )
    }

    fn draw(&self, canvas: &Canvas<'_>, frame: Frame, panel: &Panel) {
        let Self {
            taxonomy, outline, ..
        } = self;
        let lane = frame.height / outline.lanes as f64;
        let step = (frame.width - NAME_ROOM - 20.0) / outline.depth.max(1) as f64;
        let largest = (lane / 2.0).min(step / 2.2).clamp(1.0, 11.0);
        let place = |slot: &Slot| {
            [
                frame.left + 6.0 + step * taxonomy.depth(slot.node) as f64,
                frame.top + lane * (slot.first_lane as f64 + slot.lanes as f64 / 2.0),
            ]
        };
        let places: HashMap<_, _> = outline
            .slots
            .iter()
            .map(|slot| (slot.node, place(slot)))
            .collect();
        let value = |values: &[f64], node: usize| values.get(node).copied().unwrap_or(0.0).max(0.0);
        for slot in &outline.slots {
            let width = 0.4 + largest * 0.7 * value(&panel.alpha, slot.node) / self.greatest_alpha;
            for &from in taxonomy
                .parents(slot.node)
                .iter()
                .filter_map(|parent| places.get(parent))
            {
                canvas.line(
                    &curve(from, place(slot)),
                    width,
                    tint(self.colours[slot.node], 0.55),
                );
            }
        }
        for slot in &outline.slots {
            let [x, y] = place(slot);
            let radius = (largest
                * (value(&panel.weight_norms, slot.node) / self.greatest_norm).sqrt())
            .max(1.6);
            canvas.disc([x, y], radius, self.colours[slot.node]);
            let name = taxonomy.name(slot.node);
            if slot.is_end && lane >= 10.0 {
                let name = if slot.folded > 0 {
                    format!("({}) {name}", slot.folded)
                } else {
                    name.into()
                };
                canvas.text(
                    &name,
                    [x + largest + 3.0, y],
                    10.5,
                    INK,
                    Align::Left,
                    frame.left + frame.width - x - largest - 3.0,
                );
            } else if slot.parent.is_some() && lane * slot.lanes as f64 >= 36.0 {
                canvas.text(
                    name,
                    [x, y - largest - 5.0],
                    9.5,
                    SOFT_INK,
                    Align::Centre,
                    step - 2.0,
                );
            }
        }
    }
}
