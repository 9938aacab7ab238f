//! A source's rows together with the plane chosen for them.

use std::sync::Arc;

use nhsvm::plane::Plane;
use nhsvm::{Dataset, Matrix};
use nhsvm_data::Preprocessor;

use super::base::Base;
use super::viewport::{Scaling, Viewport, places};
use crate::{Axes, PlaneChoice, Result};

pub(crate) struct Projection {
    pub train: Dataset,
    pub test: Dataset,
    pub viewport: Viewport,
    /// Whether the rows have features beyond the viewport.
    pub is_slice: bool,
    /// What makes the features that the models see.
    pub preprocessor: Arc<Preprocessor>,
    /// If the rows were flattened onto the viewport, its plane among the source's features.
    flattened_from: Option<Plane>,
}

impl Projection {
    pub fn new(base: &Base, choice: PlaneChoice) -> Result<Self> {
        let (train, test, preprocessor) = (
            base.train.clone(),
            base.test.clone(),
            Arc::clone(&base.preprocessor),
        );
        if let Some(viewport) = base.viewport.clone() {
            return Ok(Self {
                train,
                test,
                viewport,
                is_slice: false,
                preprocessor,
                flattened_from: None,
            });
        }
        let (plane, axis_names) = choose(base, choice.axes);
        let [training_places, test_places] =
            [&train, &test].map(|data| places(data, |row| plane.project(row)));
        let all_places = [training_places.as_slice(), &test_places].concat();
        if !choice.train_on_plane {
            return Ok(Self {
                train,
                test,
                viewport: Viewport::around(plane, &all_places, axis_names),
                is_slice: true,
                preprocessor,
                flattened_from: None,
            });
        }
        let scaling = Scaling::standardizing(&training_places);
        let preprocessor = Arc::new(scaling.preprocessor(&axis_names));
        let viewport = Viewport::around(scaling.plane(), &all_places, axis_names);
        let flatten = |data| viewport.lift(data, |row| plane.project(row));
        Ok(Self {
            train: flatten(&train)?,
            test: flatten(&test)?,
            viewport,
            is_slice: false,
            preprocessor,
            flattened_from: Some(plane),
        })
    }

    /// Whether the models see only a plane of the source's features.
    pub fn is_flattened(&self) -> bool {
        self.flattened_from.is_some()
    }

    /// The plain features that the models see of a single row of the source's features.
    pub fn apply(&self, row: Matrix) -> Matrix {
        match &self.flattened_from {
            Some(plane) => self.viewport.plane.lift([plane.project(row.row(0))]),
            None => row,
        }
    }
}

fn choose(base: &Base, axes: Axes) -> (Plane, [String; 2]) {
    let numbered = |name: &str| [1, 2].map(|number| format!("{name} {number}"));
    match axes {
        Axes::Features { x, y } if x != y && x.max(y) < base.features() => base.plane_of([x, y]),
        Axes::Separating => (Plane::separating(&base.train), numbered("discriminant")),
        // Also for features that a slider has since taken away.
        Axes::Principal | Axes::Features { .. } => (
            Plane::principal(&base.train),
            numbered("principal component"),
        ),
    }
}
