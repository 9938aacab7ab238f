//! The plane on which regions are drawn, and each model's regions on it.

use std::sync::Arc;

use nhsvm::plane::Plane;
use nhsvm::{Dataset, Model};
use nhsvm_data::Prepared;
use nhsvm_figure::layout::{bounds_around, evenly};
use nhsvm_figure::{Canvas, Map, Overlay, Panel};

use crate::failure::Result;

pub struct View {
    pub map: Map,
    canvas: Canvas,
    shown: Dataset,
    rows: usize,
}

impl View {
    /// The plane that the page opens on: two features are their own, and more are seen from where
    /// the classes lie furthest apart.
    pub fn of(trained: &Prepared) -> Result<Self> {
        let data = &trained.with_features(&trained.features().without_kernel())?;
        let preprocessor = &data.preprocessor;
        let features = preprocessor.features() - usize::from(preprocessor.has_constant());
        let (plane, axis_names) = if features <= 2 {
            // A lone feature is paired with one that does not exist, on which every row reads 0.
            let pair = [0, if features == 2 { 1 } else { usize::MAX }];
            let scalings = pair.map(|feature| preprocessor.scaling(feature).unwrap_or((0.0, 1.0)));
            (
                Plane::of_features(&data.train, pair).unscaled(scalings),
                pair.map(|feature| {
                    preprocessor
                        .feature_names()
                        .nth(feature)
                        .unwrap_or_default()
                }),
            )
        } else {
            (
                Plane::separating(&data.train),
                [1, 2].map(|number| format!("discriminant {number}")),
            )
        };
        let [points, test_points] = [&data.train, &data.test].map(|rows| {
            Vec::from_iter(evenly(rows.len()).map(|row| plane.project(rows.features().row(row))))
        });
        let shown = trained
            .train
            .select(&Vec::from_iter(evenly(data.train.len())));
        let bounds = bounds_around(&[points.as_slice(), &test_points].concat());
        Ok(Self {
            map: Map {
                bounds,
                axis_names,
                aspect: None,
                is_slice: features > 2,
                points,
                labels: shown.labels().into(),
            },
            canvas: Canvas::new(plane, bounds, Arc::new(trained.preprocessor.clone())),
            shown,
            rows: data.train.len(),
        })
    }

    /// `support` says of each training row whether it is a support vector.
    pub fn draw(&self, model: &Model, support: &[bool], panel: &mut Panel) -> Overlay {
        let divided = self.canvas.partition(model);
        (panel.regions, panel.borders) = (divided.regions, divided.borders);
        let predicted = model.predict_all(self.shown.features());
        panel.mistakes = predicted
            .iter()
            .zip(self.shown.labels())
            .map(|(prediction, label)| prediction.leaves != *label)
            .collect();
        Overlay {
            support: evenly(self.rows).map(|row| support[row]).collect(),
            ..Overlay::default()
        }
    }
}
