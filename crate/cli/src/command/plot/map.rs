//! The plane on which regions are drawn, and each model's regions on it.

use nhsvm::plane::Plane;
use nhsvm::regions::{Bounds, partition};
use nhsvm::{Dataset, Model};
use nhsvm_data::Prepared;
use nhsvm_figure::{Map, Panel};

/// More points than this would only hide the regions.
const MOST_POINTS: usize = 1500;

pub struct View {
    pub map: Map,
    plane: Plane,
    shown: Dataset,
}

impl View {
    /// Two features are their own plane; more are seen along their principal components.
    pub fn of(data: &Prepared) -> Self {
        let names: Vec<_> = data.preprocessor.feature_names().take(3).collect();
        let (plane, axis_names) = match &names[..] {
            [x, y] => {
                let scalings =
                    [0, 1].map(|feature| data.preprocessor.scaling(feature).unwrap_or((0.0, 1.0)));
                (
                    Plane::of_features(&data.train, [0, 1]).unscaled(scalings),
                    [x.clone(), y.clone()],
                )
            }
            _ => (
                Plane::principal(&data.train),
                [1, 2].map(|number| format!("principal component {number}")),
            ),
        };
        let share = (MOST_POINTS as f64 / data.train.len() as f64).min(1.0);
        let shown = data
            .train
            .select(&nhsvm::split::holdout(data.train.labels(), None, 1.0 - share, 0).train);
        let points: Vec<_> = (0..shown.len())
            .map(|row| plane.project(shown.features().row(row)))
            .collect();
        let [(x_min, x_max), (y_min, y_max)] = [0, 1].map(|axis| {
            let (least, most) = points
                .iter()
                .fold((f64::MAX, f64::MIN), |(least, most), point| {
                    (least.min(point[axis]), most.max(point[axis]))
                });
            let padding = if most > least {
                0.05 * (most - least)
            } else {
                1.0
            };
            (least - padding, most + padding)
        });
        let bounds = Bounds {
            x_min,
            x_max,
            y_min,
            y_max,
        };
        Self {
            map: Map {
                bounds,
                axis_names,
                aspect: None,
                is_slice: names.len() > 2,
                points,
                labels: shown.labels().into(),
            },
            plane,
            shown,
        }
    }

    pub fn draw(&self, model: &Model, panel: &mut Panel) {
        let scores = |place| model.node_scores(self.plane.lift([place]).row(0));
        let divided = partition(
            model.taxonomy(),
            model.is_multi_label(),
            self.map.bounds,
            scores,
        );
        (panel.regions, panel.borders) = (divided.regions, divided.borders);
        let predicted = model.predict_all(self.shown.features());
        panel.mistakes = predicted
            .iter()
            .zip(self.shown.labels())
            .map(|(prediction, label)| prediction.leaves != *label)
            .collect();
    }
}
