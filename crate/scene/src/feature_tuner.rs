//! Choosing the features that all columns share, on held-out training rows.

use nhsvm::ModelKind;
use nhsvm_data::{FeatureSearch, FeatureTrial, Features};
use serde::Serialize;
use tsify::Tsify;

use crate::data::SceneData;
use crate::{ColumnSpec, Scene};

#[derive(Debug, Serialize, Tsify)]
pub struct FeatureTuning {
    /// From 0 to 1.
    pub progress: f64,
    /// The best so far.
    pub features: Features,
    pub trials: Vec<FeatureTrial>,
}

pub struct FeatureTuner {
    given: Features,
    /// Drawn rows are there to show the paper's linear models, so only a table's features are chosen.
    search: Option<FeatureSearch>,
}

impl FeatureTuner {
    pub(crate) fn new(scene: &Scene, data: &SceneData, given: Features) -> Self {
        let mut estimator = scene.estimator(
            &ColumnSpec::plain(ModelKind::Nhsvm),
            data.sample.train.is_multi_label(),
        );
        (estimator.tune, estimator.features) = (true, given);
        // Points that were drawn or moved have no cells, so the file's own rows decide.
        let without_points = || {
            let imported = data.base.imported.as_ref().filter(|_| data.is_table())?;
            Some(FeatureSearch::new(
                &estimator,
                imported.prepare_with(estimator.seed, &given).ok()?,
            ))
        };
        Self {
            given,
            search: data
                .sample
                .feature_search(&estimator)
                .or_else(without_points),
        }
    }

    /// Says whether the choice has been made.
    pub fn step(&mut self, work: u64) -> bool {
        self.search.as_mut().is_none_or(|search| search.step(work))
    }

    pub fn report(&self) -> FeatureTuning {
        let search = self.search.as_ref();
        FeatureTuning {
            progress: search.map_or(0.0, FeatureSearch::progress),
            features: search.map_or(self.given, FeatureSearch::features),
            trials: search.map_or_else(Vec::new, |search| search.trials().into()),
        }
    }
}
