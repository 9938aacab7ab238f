//! A fit that JavaScript runs in slices, so that its event loop stays free.

use nhsvm::metrics::Metrics;
use nhsvm_boundary::{Result, clock, from_js, to_js};
use nhsvm_data::evaluation::Sample;
use nhsvm_data::{Estimator, Fit, Prepared};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::classifier::Classifier;
use crate::data::Data;

#[derive(Serialize, Tsify)]
struct FitProgress {
    share: f64,
    gap: Option<f64>,
}

#[wasm_bindgen]
pub struct FitJob {
    estimator: Estimator,
    data: Prepared,
    fit: Fit,
    /// Once the model is tested, `fit` is the one on all rows, if there is such a one.
    test: Option<Option<Metrics>>,
    /// The model that was tested, while another is trained on all rows.
    measured: Option<nhsvm_data::Classifier>,
    started: f64,
}

#[wasm_bindgen]
impl FitJob {
    #[wasm_bindgen(constructor)]
    pub fn new(
        data: &Data,
        #[wasm_bindgen(unchecked_param_type = "object")] options: JsValue,
    ) -> Result<Self> {
        let mut estimator: Estimator = from_js("an option", options.clone())?;
        estimator.features = from_js("an option", options)?;
        let data = data
            .imported
            .prepare_with(estimator.seed, &estimator.features)?;
        Ok(Self {
            fit: estimator.start(&data)?,
            estimator,
            data,
            test: None,
            measured: None,
            started: clock::now(),
        })
    }

    /// Says whether the job is done.
    pub fn run(&mut self, milliseconds: f64) -> Result<bool> {
        self.fit
            .keep_to_time((clock::now() - self.started) / 1000.0);
        let is_done = clock::run_for(milliseconds, |work| self.fit.step(work));
        let untested = (is_done && self.test.is_none()).then(|| self.fit.classifier());
        let Some(classifier) = untested.flatten() else {
            return Ok(is_done);
        };
        let mut test = classifier.evaluate(&self.data);
        if let Some(metrics) = &mut test {
            metrics.count_as_misses(Sample::of(&self.data).untested_share());
        }
        self.test = Some(test);
        let Some(refit) = self.estimator.refit(&classifier, &self.data)? else {
            return Ok(true);
        };
        (self.fit, self.measured, self.started) = (refit, Some(classifier), clock::now());
        Ok(false)
    }

    #[wasm_bindgen(unchecked_return_type = "FitProgress")]
    pub fn progress(&self) -> Result<JsValue> {
        let progress = self.fit.progress();
        to_js(&FitProgress {
            // The refit has no share of its own.
            share: if self.test.is_some() {
                1.0
            } else {
                progress.share
            },
            gap: progress.certificate.map(|certificate| certificate.gap),
        })
    }

    /// Frees the job.
    pub fn finish(self) -> Classifier {
        let last = self.fit.finish();
        let is_better = |measured: &nhsvm_data::Classifier| {
            Sample::of(&self.data)
                .objection_to_refit(measured.model(), &last)
                .is_some()
        };
        Classifier {
            classifier: self.measured.filter(is_better).unwrap_or(last),
            test: self.test.flatten(),
        }
    }
}
