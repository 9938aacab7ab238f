//! The dual objective, worked out from β alone.

use super::space::{ActiveLabel, SlotSum};
use super::state::State;
use super::summation::Summation;
use crate::vectors::Vectors;

/// The two parts of D(β) = Σ βΔ − Σ α‖G‖²/4λ.
pub(super) struct Dual {
    pub linear: f64,
    pub quadratic: f64,
}

impl Dual {
    /// From Σ βΔ and each slot's ‖G‖².
    pub fn new(state: &State, linear: f64, squared_norms: &[f64]) -> Self {
        Self {
            linear,
            quadratic: state.weighted_squares(squared_norms) / (4.0 * state.lambda())
                + state.alpha_gap(squared_norms),
        }
    }

    pub fn of_masses(state: &State, squared_norms: &[f64]) -> Self {
        Self::new(state, state.linear_term(), squared_norms)
    }

    /// With G summed afresh.
    pub fn verified(state: &State) -> Self {
        Self::of_summation(
            state,
            &Summation::new(state, &state.active_sets, false).finish(state),
        )
    }

    /// From a finished `summation` of the state's masses, allowing for its rounding.
    pub fn of_summation(state: &State, summation: &Summation) -> Self {
        let mut squared_norms = summation.squared_norms();
        allow_for(f64::EPSILON * summation.magnitude, &mut squared_norms);
        Self::of_masses(state, &squared_norms)
    }

    /// The dual at β, or at a shrunken β if that is better. It is never below 0.
    pub fn value(&self) -> f64 {
        let shrink = self.best_multiple().min(1.0);
        shrink * (self.linear - shrink * self.quadratic)
    }

    /// The multiple of β with the highest dual, feasible or not.
    pub fn best_multiple(&self) -> f64 {
        if self.quadratic > 0.0 {
            self.linear / (2.0 * self.quadratic)
        } else {
            1.0
        }
    }
}

/// Lengthens each G by `error`, so that rounding in it cannot have raised the dual.
pub(super) fn allow_for(error: f64, squared_norms: &mut [f64]) {
    (squared_norms.iter_mut()).for_each(|norm| *norm = (norm.sqrt() + error).powi(2));
}

/// Sets the state's G afresh from its masses, and gives each slot's ‖G‖².
pub(super) fn refresh_vectors(state: &mut State) -> Vec<f64> {
    if let Some(gram) = &mut state.gram {
        gram.sums.clear();
        let (mut sum, mut multiples) = (SlotSum::new(state.scale.len()), Vec::new());
        for row in 0..state.rows() {
            state.multiples_of(row, &state.active_sets[row], &mut sum);
            sum.drain_into(&mut multiples);
            if !multiples.is_empty() {
                state.add_row(row, &multiples);
            }
        }
        return state.moving_norms();
    }
    // Freed first, since the weights may fill most of the memory.
    state.vectors.release();
    let norms;
    (state.vectors, norms) = vectors_of(state, &state.active_sets);
    norms
}

/// The G that `masses` produce, and each slot's ‖G‖².
pub(super) fn vectors_of(state: &State, masses: &[Vec<ActiveLabel>]) -> (Vectors, Vec<f64>) {
    let summation = Summation::new(state, masses, true).finish(state);
    let squared_norms = summation.squared_norms();
    (
        summation.vectors.unwrap_or_else(Vectors::none),
        squared_norms,
    )
}
