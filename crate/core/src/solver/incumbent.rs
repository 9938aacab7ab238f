//! The best model so far, kept aside while the fit moves on.

use std::sync::Arc;

use super::dual::vectors_of;
use super::primal::PrimalPass;
use super::space::ActiveLabel;
use super::state::State;
use crate::Model;
use crate::model::Weights;
use crate::vectors::{LARGEST_COPY, Vectors};

pub(super) struct Incumbent {
    model: Model,
    /// Stands in for the model's vectors when a copy of them would take too much memory.
    masses: Option<Vec<Vec<ActiveLabel>>>,
    largest_copy: f64,
}

impl Incumbent {
    /// `masses_give_weights` if the method keeps G equal to what the active sets produce.
    pub fn new(state: &State, masses_give_weights: bool) -> Self {
        Self {
            model: Model::untrained(&state.problem, state.alpha.clone()),
            masses: None,
            largest_copy: if masses_give_weights {
                LARGEST_COPY
            } else {
                f64::INFINITY
            },
        }
    }

    pub fn model(&self, state: &State) -> Model {
        let mut model = self.model.clone();
        if let Some(masses) = &self.masses {
            model.set_vectors(vectors_of(state, masses).0);
        }
        model
    }

    /// The model, without its vectors if they would have to be rebuilt.
    pub fn into_stored_model(self) -> Model {
        self.model
    }

    /// For when the fit has ended: rebuilds the vectors once, in the room that the state's leave.
    pub fn finish(&mut self, state: &mut State) {
        state.vectors.release();
        self.model = self.model(state);
        self.masses = None;
    }

    /// Makes the pass's weights the model. When the fit `has_ended`, they are moved and not copied.
    pub fn replace(&mut self, state: &mut State, pass: &PrimalPass, has_ended: bool) {
        // Freed first, so that at most two copies of the weights ever exist.
        self.model.set_vectors(Vectors::none());
        self.masses = None;
        let vectors = if has_ended || state.gram.is_some() {
            state.vectors.release()
        } else if pass.is_precise || state.vectors.bytes() <= self.largest_copy {
            // Where rounding matters, weights rebuilt from the masses would not be the certified ones.
            state.vectors.clone()
        } else {
            let with_mass = |active_set: &Vec<ActiveLabel>| {
                let mut kept = active_set.clone();
                kept.retain(|active| active.mass > 0.0);
                kept.shrink_to_fit();
                kept
            };
            self.masses = Some(state.active_sets.iter().map(with_mass).collect());
            Vectors::none()
        };
        let per_alpha = state
            .scale
            .iter()
            .zip(&state.slot_alpha)
            .map(|(&scale, &alpha)| {
                if alpha > 0.0 {
                    pass.best().1 * f64::from(scale) / alpha
                } else {
                    0.0
                }
            });
        let scales = state
            .space
            .slots
            .spread(&per_alpha.collect::<Vec<_>>())
            .iter()
            .zip(&state.alpha)
            .map(|(per_alpha, alpha)| per_alpha * alpha)
            .collect();
        let weights = Weights {
            vectors: Arc::new(vectors),
            squared_norms: pass.squared_norms.clone(),
            slots: state.space.slots.of_node.clone(),
            scales,
        };
        self.model.set_weights(state.alpha.clone(), weights);
    }
}

#[cfg(test)]
mod tests {
    use crate::{ModelKind, ModelSpec, Problem, Solver, SolverSettings, experiment};

    #[test]
    fn masses_stand_in_for_a_copy_of_the_weights() {
        let data = experiment::unbalanced(4, 200, 300, 0.0, 1).unwrap();
        let problem = Problem::new(&data, &ModelSpec::new(ModelKind::Ssvm, 0.1)).unwrap();
        let [copied, rebuilt] = [f64::INFINITY, 0.0].map(|largest_copy| {
            let mut solver = Solver::new(problem.clone(), SolverSettings::default()).unwrap();
            solver.incumbent.largest_copy = largest_copy;
            solver.advance();
            solver.step(100_000);
            assert_eq!(solver.incumbent.masses.is_some(), largest_copy == 0.0);
            let running = solver.model();
            solver.incumbent.finish(&mut solver.state);
            [running, solver.model()]
                .map(|model| model.node_scores(data.features().row(0)))
                .concat()
        });
        assert!(copied.iter().any(|score| score.abs() > 0.1));
        assert!(
            copied
                .iter()
                .zip(rebuilt)
                .all(|(a, b)| (a - b).abs() < 1e-5)
        );
    }
}
