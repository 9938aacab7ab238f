//! Choosing the features that all columns share, on held-out training rows.

use std::rc::Rc;

use nhsvm::ModelKind;
use nhsvm_data::{FeatureSearch, FeatureTrial, Features};
use serde::Serialize;
use tsify::Tsify;

use crate::data::{Candidate, SceneData};
use crate::{ColumnSpec, Result, Scene};

#[derive(Debug, Serialize, Tsify)]
pub struct FeatureTuning {
    /// From 0 to 1.
    pub progress: f64,
    /// The best so far.
    pub features: Features,
    pub trials: Vec<FeatureTrial>,
}

pub struct FeatureTuner(FeatureSearch<Candidate>);

impl FeatureTuner {
    /// Drawn rows are there to show the paper's linear models, so only a table's features are chosen.
    pub(crate) fn new(scene: &Scene, data: &Rc<SceneData>) -> Result<Self> {
        let mut estimator = scene.estimator(
            &ColumnSpec::plain(ModelKind::Nhsvm),
            data.sample.train.is_multi_label(),
        );
        estimator.tune = data.is_table();
        Ok(Self(FeatureSearch::new(
            &estimator,
            Candidate(Rc::clone(data)),
        )?))
    }

    /// Says whether the choice has been made.
    pub fn step(&mut self, work: u64) -> bool {
        self.0.step(work)
    }

    pub fn report(&self) -> FeatureTuning {
        FeatureTuning {
            progress: self.0.progress(),
            features: self.0.features(),
            trials: self.0.trials().into(),
        }
    }
}
