//! A source's rows together with the plane chosen for them.

use nhsvm::Dataset;
use nhsvm::plane::Plane;

use super::base::Base;
use super::sheet::{Sheet, places, standardized};
use crate::{Axes, PlaneChoice, Result};

pub(crate) struct Projection {
    pub train: Dataset,
    pub test: Dataset,
    pub sheet: Sheet,
    /// Whether the rows have features beyond the sheet.
    pub is_slice: bool,
    /// If the rows were flattened onto the sheet, its plane among the source's features.
    pub flattened_from: Option<Plane>,
}

impl Projection {
    pub fn new(base: &Base, choice: PlaneChoice) -> Result<Self> {
        let (train, test) = (base.train.clone(), base.test.clone());
        if let Some(sheet) = base.sheet.clone() {
            return Ok(Self { train, test, sheet, is_slice: false, flattened_from: None });
        }
        let (plane, axis_names) = choose(base, choice.axes);
        let [training_places, test_places] = [&train, &test].map(|data| places(data, |row| plane.project(row)));
        let all_places = [training_places.as_slice(), &test_places].concat();
        if !choice.train_on_plane {
            return Ok(Self { train, test, sheet: Sheet::around(plane, &all_places, axis_names), is_slice: true, flattened_from: None });
        }
        let sheet = Sheet::around(standardized(&training_places), &all_places, axis_names);
        let flatten = |data| sheet.lift(data, |row| plane.project(row));
        Ok(Self { train: flatten(&train)?, test: flatten(&test)?, sheet, is_slice: false, flattened_from: Some(plane) })
    }
}

fn choose(base: &Base, axes: Axes) -> (Plane, [String; 2]) {
    let numbered = |name: &str| [1, 2].map(|number| format!("{name} {number}"));
    match axes {
        Axes::Features { x, y } if x != y && x.max(y) < base.feature_names.len() => {
            (Plane::of_features(&base.train, [x, y]), [x, y].map(|feature| base.feature_names[feature].clone()))
        }
        Axes::Separating => (Plane::separating(&base.train), numbered("discriminant")),
        // Also for features that a slider has since taken away.
        Axes::Principal | Axes::Features { .. } => (Plane::principal(&base.train), numbered("principal component")),
    }
}
