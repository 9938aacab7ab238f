//! A fit that JavaScript steps, so that its event loop stays free.

use std::sync::Arc;

use nhsvm::{Label, Method, ModelSpec, Problem, Solver, SolverSettings, Status};
use nhsvm_boundary::{Result, from_js, refusal, to_js};
use nhsvm_data::{Column, Imported, ModelFile, PrepareSettings, Preprocessor, Rows};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::classifier::Classifier;
use crate::taxonomy::from_edges;

#[derive(Deserialize, Tsify)]
struct FitRequest {
    columns: Vec<Cells>,
    labels: Vec<Vec<String>>,
    raw: bool,
    spec: ModelSpec,
    method: Method,
    tolerance: f64,
    seed: u64,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
enum Cells {
    Numbers(Vec<f64>),
    Text(Vec<String>),
}

#[derive(Serialize, Tsify)]
struct FitOutcome {
    status: Status,
    objective: f64,
    gap: f64,
}

#[wasm_bindgen]
pub struct FitJob {
    preprocessor: Preprocessor,
    solver: Solver,
}

#[wasm_bindgen]
impl FitJob {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "unknown")] edges: JsValue,
        #[wasm_bindgen(unchecked_param_type = "FitRequest")] request: JsValue,
    ) -> Result<Self> {
        let taxonomy = from_edges(edges)?;
        let request: FitRequest = from_js("an option", request)?;
        let leaf = |id: &String| {
            let leaf = taxonomy.find(id).filter(|&node| taxonomy.is_leaf(node));
            leaf.ok_or_else(|| refusal(format!("the label \"{id}\" is not a leaf of the taxonomy")))
        };
        let labels = request
            .labels
            .iter()
            .map(|ids| ids.iter().map(leaf).collect())
            .collect::<Result<Vec<Label>>>()?;
        let columns = request
            .columns
            .into_iter()
            .zip(1..)
            .map(|(cells, number)| match cells {
                Cells::Numbers(values) => Column::numbers(format!("x{number}"), values),
                Cells::Text(values) => Column::text(format!("x{number}"), values),
            });
        let mut preparing = PrepareSettings::default();
        (preparing.raw, preparing.test_fraction) = (request.raw, Some(0.0));
        let imported = Imported::new(
            Arc::new(taxonomy),
            Rows::new(columns.collect(), labels),
            None,
        )?;
        let prepared = imported.with_settings(preparing).prepare(request.seed)?;

        let mut solving = SolverSettings::default();
        (solving.method, solving.tolerance, solving.seed) =
            (request.method, request.tolerance, request.seed);
        let solver = Solver::new(Problem::new(&prepared.train, &request.spec)?, solving)?;
        Ok(Self {
            preprocessor: prepared.preprocessor,
            solver,
        })
    }

    /// Says whether the job is done.
    pub fn step(&mut self, work: u32) -> bool {
        self.solver.step(work.into()) != Status::Running
    }

    #[wasm_bindgen(unchecked_return_type = "FitOutcome")]
    pub fn report(&self) -> Result<JsValue> {
        let certificate = self.solver.certificate();
        to_js(&FitOutcome {
            status: self.solver.status(),
            objective: certificate.primal,
            gap: certificate.gap,
        })
    }

    pub fn classifier(&self) -> Classifier {
        Classifier(ModelFile::new(
            self.preprocessor.clone(),
            self.solver.model(),
        ))
    }
}
