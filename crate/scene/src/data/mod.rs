//! The data that a scene's columns train on: source, then plane, then edits, then any kernel.

mod base;
mod corrections;

mod projection;
mod rows;
mod sources;
mod tables;
mod viewport;

use std::rc::Rc;
use std::sync::Arc;

use nhsvm::{Dataset, Edited, Taxonomy};
use nhsvm_data::evaluation::{Originals, Sample};
use nhsvm_data::{Features, Preprocessor};
use nhsvm_figure::{Canvas, Palette};

use crate::{Error, Library, PointEdits, Result, RowSet, Scene};
use base::Base;

use projection::Projection;
pub(crate) use rows::Rows;
pub(crate) use viewport::Viewport;

/// A worker can address 4 GB, and may hold all four columns.
const MOST_BYTES_PER_COLUMN: f64 = 900e6;

pub(crate) struct SceneData {
    pub base: Rc<Base>,
    pub projection: Rc<Projection>,
    /// These two have no kernel features.
    pub train: Rows,
    pub test: Rows,
    /// Both of those, as the models are trained and assessed on them.
    pub sample: Arc<Sample>,
    pub canvas: Canvas,
    /// The one that it was made for.
    scene: Scene,
    pub untested_share: f64,
    pub palette: Palette,
    /// What could not be applied.
    pub notes: Vec<String>,
}

impl SceneData {
    /// The data of `scene`, sharing what it can with an earlier scene's.
    pub fn new(scene: &Scene, earlier: Option<&Rc<Self>>, library: &Library) -> Result<Rc<Self>> {
        match earlier
            .filter(|data| (&data.scene.source, data.scene.seed) == (&scene.source, scene.seed))
        {
            Some(data) => data.changed(scene),
            None => Self::on(scene, sources::load(scene, library)?),
        }
    }

    /// For a scene with the same source and seed.
    fn changed(self: &Rc<Self>, scene: &Scene) -> Result<Rc<Self>> {
        let old = &self.scene;
        let linear = |scene: &Scene| scene.features.without_kernel().settled();
        let is_same_base = linear(old) == linear(scene) && old.added_rows().eq(scene.added_rows());
        if let Some(base) = (!is_same_base)
            .then(|| self.base.remade(scene, false))
            .flatten()
        {
            return Self::on(scene, base?);
        }
        let [old_edits, edits] = [old, scene].map(|scene| {
            (
                &scene.edits,
                &scene.points,
                &scene.corrections,
                scene.features.rbf_gamma(),
            )
        });
        if old.plane == scene.plane && old_edits == edits {
            return Ok(Rc::clone(self));
        }
        let projection = match old.plane == scene.plane {
            true => Rc::clone(&self.projection),
            false => Rc::new(Projection::new(&self.base, scene.plane)?),
        };
        Self::edited(scene, Rc::clone(&self.base), projection)
    }

    fn on(scene: &Scene, base: Base) -> Result<Rc<Self>> {
        let projection = Rc::new(Projection::new(&base, scene.plane)?);
        Self::edited(scene, Rc::new(base), projection)
    }

    /// Whether test rows were held out, and no changes to points or flattening tie the rows to that split.
    pub fn can_unsplit(&self) -> bool {
        let is_free = self.is_table() && self.scene.points == PointEdits::default();
        is_free && self.sample.is_split() && !self.sample.test.is_empty()
    }

    /// The same with the held-out test rows trained on, if that can be.
    pub fn unsplit(&self) -> Result<Option<Rc<Self>>> {
        let base = self
            .can_unsplit()
            .then(|| self.base.remade(&self.scene, true))
            .flatten();
        base.map(|base| Self::on(&self.scene, base?)).transpose()
    }

    /// Whether the models read the columns of a table.
    pub fn is_table(&self) -> bool {
        self.base.imported.is_some() && !self.projection.is_flattened()
    }

    fn edited(scene: &Scene, base: Rc<Base>, projection: Rc<Projection>) -> Result<Rc<Self>> {
        let edited = Edited::new(base.train.taxonomy(), &scene.edits)?;
        let mut notes = Vec::new();
        match edited.skipped {
            0 => {}
            1 => notes.push("An edit to the taxonomy was left out, because its node is no longer there.".into()),
            count => notes.push(format!("{count} edits to the taxonomy were left out, because their nodes are no longer there.")),
        }
        let untouched = PointEdits::default();
        if projection.is_slice && scene.points != untouched {
            notes.push("Your changes to points apply only while training on the plane.".into());
        }
        let points = if projection.is_slice {
            &untouched
        } else {
            &scene.points
        };
        let plane = &projection.viewport.plane;
        let [in_train, in_test] = corrections::by_key(scene, &base);
        let train = Rows::new(&projection.train, &edited, points, &in_train, plane)?;
        let test = Rows::new(&projection.test, &edited, &untouched, &in_test, plane)?;
        let originals =
            base.imported.as_ref().map(|imported| {
                let numbers = [&train, &test].into_iter().zip(&base.row_numbers).flat_map(
                    |(rows, numbers)| {
                        rows.keys
                            .iter()
                            .map(|&key| usize::try_from(key).ok().map(|row| numbers[row]))
                    },
                );
                let are_inputs = !projection.is_flattened() && *points == untouched;
                Originals::new(Arc::clone(imported), numbers.collect(), are_inputs)
            });
        let (preprocessor, seen) = as_seen(scene, &projection.preprocessor, [&train, &test])?;
        let sample = Arc::new(Sample::new(
            seen.each_ref(),
            Arc::clone(&preprocessor),
            originals,
            scene.seed.into(),
        ));
        let data = Self {
            canvas: Canvas::new(plane.clone(), projection.viewport.bounds, preprocessor),
            scene: scene.clone(),
            untested_share: sample.untested_share(),
            sample,
            palette: Palette::edited(base.train.taxonomy(), &edited.taxonomy, &edited.classes),
            base,
            projection,
            train,
            test,
            notes,
        };
        data.check_memory()?;
        Ok(Rc::new(data))
    }

    fn check_memory(&self) -> Result<()> {
        let bytes = nhsvm::solver::memory_for(&self.sample.train) as f64;
        if bytes <= MOST_BYTES_PER_COLUMN {
            return Ok(());
        }
        Err(Error::refused(format!(
            "each model would need about {:.1} GB, which is more than a browser tab can give four of them; use the nhsvm command",
            bytes / 1e9
        )))
    }

    pub fn features(&self) -> Features {
        self.scene.features
    }

    pub fn taxonomy(&self) -> &Arc<Taxonomy> {
        self.train.dataset.taxonomy()
    }

    pub fn rows(&self, set: RowSet) -> &Rows {
        match set {
            RowSet::Train => &self.train,
            RowSet::Test => &self.test,
        }
    }
}

/// The training and test rows as the models see them, with class names and the kernel's features,
/// and what makes those features.
fn as_seen(
    scene: &Scene,
    plain: &Arc<Preprocessor>,
    [train, test]: [&Rows; 2],
) -> Result<(Arc<Preprocessor>, [Dataset; 2])> {
    let (train, features) = (&train.dataset, scene.features);
    let class_rows =
        (features.class_names && plain.has_text()).then(|| plain.class_rows(train.taxonomy()));
    let seen = [
        train.clone().with_fixed_rows(class_rows.transpose()?),
        test.dataset.clone(),
    ];
    let kernel = |gamma| plain.with_kernel(train.features(), gamma, scene.seed.into());
    Ok(match features.rbf_gamma().and_then(kernel) {
        Some(curved) => {
            let seen = seen.map(|rows| rows.mapped(&|rows| curved.curved(rows)));
            (Arc::new(curved), seen)
        }
        None => (Arc::clone(plain), seen),
    })
}
