//! A rectangle on a plane of plain features, and what a model makes of it.

use std::sync::{Arc, OnceLock};

use nhsvm::plane::Plane;
use nhsvm::regions::{self, Bounds, Grid, Partition, Unsure};
use nhsvm::{Matrix, Model};

use nhsvm_data::Preprocessor;

/// Curves are traced on a grid of this many squares a side, or of fewer where its places would take
/// more than this many multiplications or values.
const SIDES: std::ops::RangeInclusive<f64> = 10.0..=64.0;
const MOST_WORK: f64 = 4e8;
const MOST_VALUES: f64 = 2e6;

/// What the maps of the explorer and of the command are drawn on.
pub struct Canvas {
    plane: Plane,
    grid: Grid,
    preprocessor: Arc<Preprocessor>,
    /// The features of the grid's places, which all models share.
    places: OnceLock<Matrix>,
}

impl Canvas {
    /// `preprocessor` is the models' own. The plane is one of its features before any kernel.
    pub fn new(plane: Plane, bounds: Bounds, preprocessor: Arc<Preprocessor>) -> Self {
        let landmarks = preprocessor.kernel_features().len() as f64;
        let places = (2.0 * MOST_WORK / (landmarks * landmarks))
            .min(MOST_VALUES / preprocessor.features() as f64);
        let side = places.sqrt().clamp(*SIDES.start(), *SIDES.end()) as usize;
        Self {
            plane,
            grid: Grid { bounds, side },
            preprocessor,
            places: OnceLock::new(),
        }
    }

    /// Exact, unless there is a kernel.
    pub fn partition(&self, model: &Model) -> Partition {
        let (taxonomy, multi_label) = (model.taxonomy(), model.is_multi_label());
        if self.preprocessor.kernel_features().is_empty() {
            let scores = |place| model.deciding_scores(self.plane.lift([place]).row(0));
            return regions::partition(taxonomy, multi_label, self.grid.bounds, scores);
        }
        let scores = Vec::from_iter(self.places().map(|place| model.deciding_scores(place)));
        self.grid.partition(taxonomy, multi_label, &scores)
    }

    /// Where a calibrated model has no node whose probability is above `threshold`, or no leaf.
    pub fn unsure(&self, model: &Model, threshold: f32) -> Unsure {
        let probabilities: Option<Vec<_>> = self
            .places()
            .map(|place| model.probabilities(place))
            .collect();
        probabilities
            .map(|all| self.grid.unsure(&all, threshold))
            .unwrap_or_default()
    }

    fn places(&self) -> impl Iterator<Item = nhsvm::Row<'_>> {
        let places = self.places.get_or_init(|| {
            self.preprocessor
                .curved(&self.plane.lift(self.grid.places()))
        });
        (0..places.rows()).map(|place| places.row(place))
    }
}
