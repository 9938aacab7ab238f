//! The fit that is timed both natively and in WebAssembly.

use nhsvm::{Dataset, ModelKind, ModelSpec, Problem, Solver, SolverSettings};
// For its allocator.
use nhsvm_boundary as _;
use wasm_bindgen::prelude::*;

use crate::{Benchmark, LAMBDA};

#[wasm_bindgen]
pub struct Contender {
    data: Dataset,
}

#[wasm_bindgen]
impl Contender {
    /// `rows` and `taxonomy` are the benchmark's files, or empty where it has none.
    #[wasm_bindgen(constructor)]
    pub fn new(name: &str, rows: Vec<u8>, taxonomy: Vec<u8>) -> Result<Self, String> {
        let load = |benchmark: Benchmark| {
            Ok(Self {
                data: benchmark.data(&[rows, taxonomy])?,
            })
        };
        Benchmark::named(name)
            .and_then(load)
            .map_err(|error| error.to_string())
    }

    /// Fits NHSVM to a gap of 1e-3, and gives the objective.
    pub fn fit(&self) -> Result<f64, String> {
        let mut solver = Problem::new(&self.data, &ModelSpec::new(ModelKind::Nhsvm, LAMBDA))
            .and_then(|problem| Solver::new(problem, SolverSettings::default()))
            .map_err(|error| error.to_string())?;
        solver.run();
        Ok(solver.certificate().primal)
    }
}
