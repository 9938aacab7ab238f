//! Long work that a worker does a slice at a time: tuning the features or a column, and an experiment's trials.

use nhsvm::experiment::{self, TrialResult, TrialRun};
use nhsvm_boundary::{Result, clock, from_js, to_js};
use nhsvm_scene::{ColumnTuner, FeatureTuner};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct TuningJob(ColumnTuner);

impl From<ColumnTuner> for TuningJob {
    fn from(tuner: ColumnTuner) -> Self {
        Self(tuner)
    }
}

#[wasm_bindgen]
impl TuningJob {
    /// Says whether the job is done.
    pub fn run(&mut self, milliseconds: f64) -> bool {
        clock::run_for(milliseconds, |work| self.0.step(work))
    }

    #[wasm_bindgen(unchecked_return_type = "Tuning")]
    pub fn report(&self) -> Result<JsValue> {
        to_js(&self.0.report())
    }
}

#[wasm_bindgen]
pub struct FeatureJob(pub(crate) FeatureTuner);

#[wasm_bindgen]
impl FeatureJob {
    /// Says whether the job is done.
    pub fn run(&mut self, milliseconds: f64) -> bool {
        clock::run_for(milliseconds, |work| self.0.step(work))
    }

    #[wasm_bindgen(unchecked_return_type = "FeatureTuning")]
    pub fn report(&self) -> Result<JsValue> {
        to_js(&self.0.report())
    }
}

#[derive(Serialize, Tsify)]
struct TrialReport {
    /// From 0 to 1.
    progress: f64,
    result: Option<TrialResult>,
}

#[wasm_bindgen]
pub struct TrialJob {
    run: TrialRun,
    result: Option<TrialResult>,
}

#[wasm_bindgen]
impl TrialJob {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Trial")] trial: JsValue) -> Result<Self> {
        Ok(Self {
            run: TrialRun::new(&from_js("the trial", trial)?)?,
            result: None,
        })
    }

    /// Says whether the job is done.
    pub fn run(&mut self, milliseconds: f64) -> bool {
        clock::run_for(milliseconds, |work| {
            self.result = self.run.step(work);
            self.result.is_some()
        })
    }

    #[wasm_bindgen(unchecked_return_type = "TrialReport")]
    pub fn report(&self) -> Result<JsValue> {
        to_js(&TrialReport {
            progress: self.run.progress(),
            result: self.result.clone(),
        })
    }
}

#[wasm_bindgen(unchecked_return_type = "Trial[]")]
pub fn plan_study(
    #[wasm_bindgen(unchecked_param_type = "StudySettings")] settings: JsValue,
) -> Result<JsValue> {
    to_js(&experiment::plan(&from_js("the study", settings)?))
}

#[wasm_bindgen(unchecked_return_type = "Summary")]
pub fn summarize_study(
    #[wasm_bindgen(unchecked_param_type = "TrialResult[]")] results: JsValue,
) -> Result<JsValue> {
    to_js(&experiment::summarize(&from_js::<Vec<_>>(
        "a result", results,
    )?))
}
