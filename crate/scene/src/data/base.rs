//! A source's rows, before any edit and any choice of plane.

use std::sync::Arc;

use nhsvm::plane::Plane;
use nhsvm::{Dataset, Matrix, Taxonomy};
use nhsvm_data::{Imported, Preprocessor};

use super::viewport::{Scaling, Viewport, own_place, places};
use crate::{Result, Scene};

pub(crate) struct Base {
    pub train: Dataset,
    pub test: Dataset,
    pub preprocessor: Arc<Preprocessor>,
    /// The rows as they were read, if they were.
    pub imported: Option<Arc<Imported>>,
    /// The same without the rows that the reader added.
    pub(super) original: Option<Imported>,
    /// The plane of data that has only two features.
    pub viewport: Option<Viewport>,
    /// What to call each training row and each test row, if they have names.
    pub row_names: [Vec<String>; 2],
    /// Their places in their files, from 1, if they come from files.
    pub row_numbers: [Vec<usize>; 2],
    /// The command-line arguments that read those files in the same way.
    pub arguments: Vec<String>,
    pub notes: Vec<String>,
    pub credit: Option<&'static str>,
    /// A notice that must go wherever the rows go.
    pub licence: Option<String>,
}

impl Base {
    /// The number of features, without the constant.
    pub fn features(&self) -> usize {
        self.preprocessor.features() - usize::from(self.preprocessor.has_constant())
    }

    /// The plane of two features in their own units, and their names.
    pub fn plane_of(&self, features: [usize; 2]) -> (Plane, [String; 2]) {
        let names = features.map(|feature| {
            self.preprocessor
                .feature_names()
                .nth(feature)
                .unwrap_or_default()
        });
        let scalings =
            features.map(|feature| self.preprocessor.scaling(feature).unwrap_or((0.0, 1.0)));
        (
            Plane::of_features(&self.train, features).unscaled(scalings),
            names,
        )
    }

    /// Rows whose two features are places on `viewport`.
    pub(super) fn in_viewport(
        viewport: Viewport,
        scaling: Scaling,
        train: &Dataset,
        test: &Dataset,
    ) -> Result<Self> {
        let base = Self::of(
            viewport.lift(train, own_place)?,
            viewport.lift(test, own_place)?,
            scaling.preprocessor(&viewport.axis_names),
        );
        Ok(Self {
            viewport: Some(viewport),
            ..base
        })
    }

    /// Of `scene`, this depends on the split, the added rows and the features other than a kernel.
    pub(super) fn imported(original: Imported, scene: &Scene) -> Result<Self> {
        let mut imported = original.with_added(scene.added_rows())?;
        if !scene.settings.join_copies {
            imported = imported.splitting_copies();
        }
        let mut features = scene.features.without_kernel();
        if !imported.has_text() {
            features = features.without_text();
        }
        let notes = imported
            .notes()
            .iter()
            .map(|note| note.text.clone())
            .collect();
        if !imported.has_rows() && !features.class_names {
            return Ok(Self {
                notes,
                original: Some(original),
                ..Self::empty(Arc::clone(imported.taxonomy()))?
            });
        }
        let prepared = imported.prepare_with(scene.seed.into(), &features)?;
        let row_numbers = [prepared.train_numbers, prepared.test_numbers];
        let mut base = Self {
            notes,
            row_numbers,
            arguments: imported.arguments().into(),
            imported: Some(Arc::new(imported)),
            original: Some(original),
            ..Self::of(prepared.train, prepared.test, prepared.preprocessor)
        };
        if base.features() <= 2 {
            // A lone feature is paired with one that does not exist, on which every row reads 0.
            let (plane, names) =
                base.plane_of([0, if base.features() == 2 { 1 } else { usize::MAX }]);
            let shown = [&base.train, &base.test]
                .map(|data| places(data, |row| plane.project(row)))
                .concat();
            base.viewport = Some(Viewport::around(plane, &shown, names));
        }
        Ok(base)
    }

    /// The same source for another scene, or with no rows held out. None unless it was read from a table.
    pub(super) fn remade(&self, scene: &Scene, is_unsplit: bool) -> Option<Result<Self>> {
        let original = self.original.as_ref()?;
        let original = if is_unsplit {
            original.unsplit()?
        } else {
            original.clone()
        };
        Some(Self::imported(original, scene).map(|base| Self {
            row_names: self.row_names.clone(),
            credit: self.credit,
            licence: self.licence.clone(),
            ..base
        }))
    }

    fn of(train: Dataset, test: Dataset, preprocessor: Preprocessor) -> Self {
        Self {
            train,
            test,
            preprocessor: Arc::new(preprocessor),
            imported: None,
            original: None,
            viewport: None,
            row_names: Default::default(),
            row_numbers: Default::default(),
            arguments: Vec::new(),
            notes: Vec::new(),
            credit: None,
            licence: None,
        }
    }

    pub(super) fn drawn(train: Dataset, test: Dataset) -> Result<Self> {
        let features = train.features().columns();
        if features == 2 {
            return Self::in_viewport(
                Viewport::square(&train, &test),
                Scaling::NONE,
                &train,
                &test,
            );
        }
        let as_given = (1..=features).map(|feature| (format!("x{feature}"), 0.0, 1.0));
        Ok(Self::of(train, test, Preprocessor::affine(as_given, None)))
    }

    pub(super) fn empty(taxonomy: Arc<Taxonomy>) -> Result<Self> {
        let none = Dataset::new(taxonomy, Matrix::dense(2, Vec::new())?, Vec::new())?;
        Self::drawn(none.clone(), none)
    }
}
