//! A scene in training. The methods are those of [`nhsvm_scene::SceneFits`] and its columns.

use nhsvm_boundary::{Refusal, Result, clock, from_js, refusal, to_js};
use nhsvm_scene::ColumnFit;
use wasm_bindgen::prelude::*;

use crate::jobs::{FeatureJob, TuningJob};
use crate::scenes::LIBRARY;
use nhsvm_data::ErrorKind;

#[wasm_bindgen]
#[derive(Default)]
pub struct SceneJob(pub(crate) nhsvm_scene::SceneFits);

#[wasm_bindgen]
impl SceneJob {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn set_scene(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Scene")] scene: JsValue,
        columns: &[usize],
    ) -> Result<bool> {
        let scene = from_js("the scene", scene)?;
        Ok(LIBRARY.with_borrow(|library| self.0.set_scene(scene, columns, library))?)
    }

    #[wasm_bindgen(unchecked_return_type = "DatasetSnapshot")]
    pub fn dataset(&self) -> Result<JsValue> {
        to_js(&self.0.dataset()?)
    }

    pub fn reset(&mut self) {
        self.0.reset();
    }

    /// Trains the columns in turns, and says whether they have all finished.
    pub fn run(&mut self, milliseconds: f64) -> bool {
        clock::run_for(milliseconds, |work| {
            !self.0.step(work, ColumnFit::is_running)
        })
    }

    /// The same, but only until each has a first model.
    pub fn run_blank(&mut self, milliseconds: f64) -> bool {
        let is_blank = |column: &ColumnFit| column.is_running() && !column.has_model();
        clock::run_for(milliseconds, |work| !self.0.step(work, is_blank))
    }

    pub fn advance(&mut self, column: usize) -> Result<()> {
        self.column_mut(column).map(ColumnFit::advance)
    }

    pub fn is_running(&self, column: usize) -> bool {
        self.0.column(column).is_some_and(ColumnFit::is_running)
    }

    pub fn has_model(&self, column: usize) -> bool {
        self.0.column(column).is_some_and(ColumnFit::has_model)
    }

    pub fn has_news(&self, column: usize) -> bool {
        self.0.column(column).is_some_and(ColumnFit::has_news)
    }

    #[wasm_bindgen(unchecked_return_type = "Snapshot")]
    pub fn snapshot(&mut self, column: usize) -> Result<JsValue> {
        to_js(&self.column_mut(column)?.snapshot())
    }

    #[wasm_bindgen(unchecked_return_type = "Scoring | undefined")]
    pub fn score(
        &self,
        column: usize,
        #[wasm_bindgen(unchecked_param_type = "Query")] query: JsValue,
    ) -> Result<JsValue> {
        to_js(&self.column(column)?.score(&from_js("the query", query)?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Norms | undefined")]
    pub fn norms(&self, column: usize) -> Result<JsValue> {
        to_js(
            &self
                .column(column)?
                .model()
                .map(|model| model.norms())
                .transpose()?,
        )
    }

    #[wasm_bindgen(unchecked_return_type = "RuleWeights[]")]
    pub fn alpha_by_rule(&self) -> Result<JsValue> {
        to_js(&self.0.alpha_by_rule()?)
    }

    #[wasm_bindgen(unchecked_return_type = "Predictions")]
    pub fn predictions(&self, column: usize) -> Result<JsValue> {
        to_js(&self.column(column)?.predictions())
    }

    #[wasm_bindgen(unchecked_return_type = "Disagreement")]
    pub fn difference(
        &self,
        column: usize,
        #[wasm_bindgen(unchecked_param_type = "Predictions")] other: JsValue,
    ) -> Result<JsValue> {
        to_js(
            &self
                .column(column)?
                .difference(&from_js("the other column", other)?),
        )
    }

    #[wasm_bindgen(unchecked_return_type = "ExportedFile[]")]
    pub fn files(
        &self,
        column: usize,
        #[wasm_bindgen(unchecked_param_type = "Export")] what: JsValue,
    ) -> Result<JsValue> {
        to_js(&self.column(column)?.files(from_js("the export", what)?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Command")]
    pub fn command(&self, column: usize) -> Result<JsValue> {
        to_js(&self.column(column)?.command())
    }

    /// Calibrates the column for a while, and gives the progress from 0 to 1.
    pub fn calibrate(&mut self, column: usize, milliseconds: f64) -> Result<f64> {
        progress_in(milliseconds, self.column_mut(column)?, ColumnFit::calibrate)
    }

    /// The same for training it again on all rows.
    pub fn refit(&mut self, column: usize, milliseconds: f64) -> Result<f64> {
        progress_in(milliseconds, self.column_mut(column)?, ColumnFit::refit)
    }

    #[wasm_bindgen(unchecked_return_type = "Confidence | undefined")]
    pub fn confidence(&self, column: usize) -> Result<JsValue> {
        to_js(&self.column(column)?.confidence()?)
    }

    pub fn tune_features(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Features")] given: JsValue,
    ) -> Result<FeatureJob> {
        Ok(FeatureJob(
            self.0.tune_features(from_js("the features", given)?)?,
        ))
    }

    pub fn tune(&self, column: usize) -> Result<TuningJob> {
        Ok(self.0.tune(column)?.into())
    }
}

impl SceneJob {
    pub(crate) fn column(&self, index: usize) -> Result<&ColumnFit> {
        self.0.column(index).ok_or_else(|| not_shown(index))
    }

    pub(crate) fn column_mut(&mut self, index: usize) -> Result<&mut ColumnFit> {
        self.0.column_mut(index).ok_or_else(|| not_shown(index))
    }
}

/// Steps for a slice of time, or up to the end or an error.
fn progress_in(
    milliseconds: f64,
    column: &mut ColumnFit,
    step: fn(&mut ColumnFit, u64) -> nhsvm_scene::Result<f64>,
) -> Result<f64> {
    let mut progress = Ok(0.0);
    clock::run_for(milliseconds, |work| {
        progress = step(column, work);
        !matches!(progress, Ok(..1.0))
    });
    Ok(progress?)
}

fn not_shown(index: usize) -> Refusal {
    refusal(
        ErrorKind::Setting,
        format!("column {} is not shown", index + 1),
    )
}
