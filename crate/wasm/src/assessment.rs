//! Assessing a scene's finished models. Each column's worker judges the rows, and one worker then
//! compares all the outcomes.

use js_sys::Uint8Array;
use nhsvm_boundary::{Result, clock, from_js, to_js};
use nhsvm_data::evaluation::{Assessed, Outcomes};
use wasm_bindgen::prelude::*;

use crate::scene_job::SceneJob;

/// Steps for a slice of time, or up to an error. True when it is done.
fn run_for(
    milliseconds: f64,
    mut step: impl FnMut(u64) -> nhsvm_data::Result<bool>,
) -> Result<bool> {
    let mut outcome = Ok(false);
    clock::run_for(milliseconds, |work| {
        outcome = step(work);
        !matches!(outcome, Ok(false))
    });
    Ok(outcome?)
}

#[wasm_bindgen]
impl SceneJob {
    /// Cross-validates the column for a while, and gives the progress from 0 to 1.
    pub fn cross_validate(&mut self, column: usize, milliseconds: f64) -> Result<f64> {
        let assessor = self.column_mut(column)?.assessor()?;
        let is_done = run_for(milliseconds, |work| assessor.step(work))?;
        Ok(if is_done {
            1.0
        } else {
            assessor.progress().min(0.99)
        })
    }

    /// What the column has made of the rows so far, for `compare`.
    pub fn outcomes(&mut self, column: usize) -> Result<Vec<u8>> {
        Ok(self.column_mut(column)?.assessor()?.outcomes().to_bytes())
    }

    #[wasm_bindgen(unchecked_return_type = "Assessment")]
    pub fn compare(
        &mut self,
        names: Vec<String>,
        outcomes: Vec<Uint8Array>,
        is_tuned: bool,
    ) -> Result<JsValue> {
        let assessed = |(name, bytes): (String, Uint8Array)| {
            Outcomes::from_bytes(&bytes.to_vec()).map(|outcomes| Assessed { name, outcomes })
        };
        let models = names
            .into_iter()
            .zip(outcomes)
            .map(assessed)
            .collect::<nhsvm_data::Result<_>>()?;
        to_js(&self.0.compare(models)?.assessment(is_tuned))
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
    pub fn why(&self, column: usize, row: usize) -> Result<JsValue> {
        to_js(&self.column(column)?.why(row))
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
        let curve = self.column_mut(column)?.learning_curve()?;
        let is_done = run_for(milliseconds, |work| curve.step(work))?;
        to_js(&(is_done, curve.points()))
    }
}
