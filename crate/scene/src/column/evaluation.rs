//! One column's part in evaluating the models, and in explaining them.

use nhsvm_data::evaluation::{Entrant, Exposure, Term};

use super::ColumnFit;
use crate::{Error, Result, Scene, TuneStart};

const STRONGEST: usize = 10;

impl ColumnFit {
    /// None until it has a model. `tuned` says that Tune chose its settings, and from where.
    pub(crate) fn entrant(&self, scene: &Scene, tuned: Option<TuneStart>) -> Option<Entrant> {
        let classifier = self
            .fits
            .first()
            .filter(|_| self.has_model())?
            .classifier()?;
        let mut entrant = Entrant::new(*self.settings.estimator(), classifier);
        entrant.alpha = Some(self.alpha.clone());
        if let Some(start) = tuned {
            let multi_label = self.data.sample.train.is_multi_label();
            entrant.estimator =
                scene.tuning_estimator(&scene.columns[self.index], multi_label, start.lambda);
            (entrant.estimator.features, entrant.first_rule) = (start.features, Some(start.alpha));
        }
        Some(entrant)
    }

    /// What its model file gives away.
    pub fn exposure(&self) -> Exposure {
        self.data.sample.exposure()
    }

    /// The words or features that raise the node's score most.
    pub fn strongest(&self, node: usize) -> Vec<Term> {
        let model = self.model().filter(|model| node < model.taxonomy().len());
        model.map_or_else(Vec::new, |model| {
            self.data.sample.strongest(&model, node, STRONGEST)
        })
    }

    pub(super) fn finished_model(&self) -> Result<nhsvm::Model> {
        (self.model().filter(|_| !self.is_running()))
            .ok_or_else(|| Error::refused("this column has not finished training"))
    }
}
