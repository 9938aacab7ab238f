//! Evaluating a scene's finished models. Each worker judges the rows by its own columns, and one
//! worker then compares all the outcomes.

use js_sys::Uint8Array;
use nhsvm_boundary::{Result, clock, from_js, to_js};
use nhsvm_data::evaluation::{Exposure, Outcomes};
use wasm_bindgen::prelude::*;

use crate::scene_job::SceneJob;

#[wasm_bindgen]
impl SceneJob {
    pub fn begin_evaluation(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "TuneStart | undefined")] tuned: JsValue,
    ) -> Result<()> {
        Ok(self
            .0
            .begin_evaluation(from_js("the start of Tune", tuned)?)?)
    }

    /// Works on the column's evaluation for a while, and gives the progress from 0 to 1.
    pub fn evaluate(&mut self, column: usize, milliseconds: f64) -> Result<f64> {
        let (evaluation, _) = self.0.evaluation(column)?;
        clock::run_for(milliseconds, |work| {
            evaluation.progress() == 1.0 || evaluation.step(work)
        });
        Ok(evaluation.progress())
    }

    /// What the column has made of the rows so far, for `compare`.
    pub fn outcomes(&mut self, column: usize) -> Result<Vec<u8>> {
        let (evaluation, model) = self.0.evaluation(column)?;
        Ok(evaluation.outcomes(model).to_bytes())
    }

    #[wasm_bindgen(unchecked_return_type = "Assessment")]
    pub fn compare(&mut self, names: Vec<String>, outcomes: Vec<Uint8Array>) -> Result<JsValue> {
        let named = |(name, bytes): (String, Uint8Array)| {
            Ok((name, Outcomes::from_bytes(&bytes.to_vec())?))
        };
        let models = names
            .into_iter()
            .zip(outcomes)
            .map(named)
            .collect::<nhsvm_data::Result<_>>()?;
        to_js(&self.0.compare(models)?.assessment())
    }

    #[wasm_bindgen(unchecked_return_type = "BranchReport")]
    pub fn branch(&self, model: usize, node: usize) -> Result<JsValue> {
        to_js(&self.0.comparison()?.branch(model, node)?)
    }

    #[wasm_bindgen(unchecked_return_type = "ConfusionCell[]")]
    pub fn confusion(&self, model: usize) -> Result<JsValue> {
        to_js(&self.0.comparison()?.confusion_matrix(model)?)
    }

    #[wasm_bindgen(unchecked_return_type = "RowPage")]
    pub fn rows(
        &self,
        #[wasm_bindgen(unchecked_param_type = "RowFilter")] filter: JsValue,
        first: usize,
        count: usize,
    ) -> Result<JsValue> {
        to_js(
            &self
                .0
                .comparison()?
                .rows(&from_js("the filter", filter)?, first, count)?,
        )
    }

    #[wasm_bindgen(unchecked_return_type = "RowReport | undefined")]
    pub fn row(&self, row: usize) -> Result<JsValue> {
        to_js(&self.0.comparison()?.row(row))
    }

    pub fn rows_csv(
        &self,
        #[wasm_bindgen(unchecked_param_type = "RowFilter")] filter: JsValue,
    ) -> Result<String> {
        Ok(self
            .0
            .comparison()?
            .rows_csv(&from_js("the filter", filter)?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Why | undefined")]
    pub fn why(&mut self, column: usize, row: usize) -> Result<JsValue> {
        let found = self.0.evaluation(column).ok();
        to_js(&found.and_then(|(evaluation, model)| evaluation.why(model, row)))
    }

    #[wasm_bindgen(unchecked_return_type = "Term[]")]
    pub fn strongest(&self, column: usize, node: usize) -> Result<JsValue> {
        to_js(&self.column(column)?.strongest(node))
    }

    #[wasm_bindgen(unchecked_return_type = "BranchMap | undefined")]
    pub fn branch_map(
        &self,
        column: usize,
        #[wasm_bindgen(unchecked_param_type = "MapRequest")] request: JsValue,
    ) -> Result<JsValue> {
        to_js(
            &self
                .column(column)?
                .branch_map(&from_js("the map", request)?)?,
        )
    }

    /// Works on the column's learning curve for a while. Says whether it is whole, with its points.
    #[wasm_bindgen(unchecked_return_type = "[boolean, LearningPoint[]]")]
    pub fn learning_curve(&mut self, column: usize, milliseconds: f64) -> Result<JsValue> {
        let (evaluation, model) = self.0.evaluation(column)?;
        evaluation.ask_learning_curve();
        let is_done = clock::run_for(milliseconds, |work| evaluation.step(work));
        to_js(&(is_done, evaluation.learning_curve(model)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Exposure")]
    pub fn exposure(&self, column: usize) -> Result<JsValue> {
        to_js(&self.column(column)?.exposure())
    }

    /// Works for a while on what leaving out rare words costs. Says whether that is done, and what it is.
    #[wasm_bindgen(unchecked_return_type = "[boolean, string | undefined]")]
    pub fn cost_of_rare_words(&mut self, column: usize, milliseconds: f64) -> Result<JsValue> {
        let (evaluation, model) = self.0.evaluation(column)?;
        evaluation.ask_cost_of_rare_words();
        let is_done = clock::run_for(milliseconds, |work| evaluation.step(work));
        to_js(&(
            is_done,
            evaluation
                .cost_of_rare_words(model)
                .map(Exposure::worded_cost),
        ))
    }
}
