//! The dual objective, worked out from β alone.

use super::space::{ActiveLabel, SlotSum};
use super::state::State;
use crate::Matrix;
use crate::vectors::{Vectors, squared_norm, widest};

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

    /// With G summed afresh in double precision, free of the rounding that single-precision updates gather.
    pub fn verified(state: &State) -> Self {
        let mut squared_norms = sum_rows(state, &state.active_sets, None);
        let mut terms = 0.0;
        for (active_set, norm) in state.active_sets.iter().zip(&state.row_norms) {
            let multiples = active_set
                .iter()
                .map(|active| active.mass * f64::from(active.hinge.factor));
            terms += norm.sqrt() * multiples.sum::<f64>();
        }
        for (row, norm) in state.row_norms.iter().enumerate() {
            let deviations = state.marginals.deviations(row);
            terms += norm.sqrt() * deviations.fold(0.0, |most, entry| entry.1.abs().max(most));
        }
        allow_for(f64::EPSILON * terms, &mut squared_norms);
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
    // Freed first, since the weights may fill most of the memory.
    state.vectors.release();
    let norms;
    (state.vectors, norms) = vectors_of(state, &state.active_sets);
    norms
}

/// The G that `masses` produce, and each slot's ‖G‖².
pub(super) fn vectors_of(state: &State, masses: &[Vec<ActiveLabel>]) -> (Vectors, Vec<f64>) {
    let mut vectors = Vectors::for_rows(state.problem.data.features(), state.space.slots.count);
    let norms = sum_rows(state, masses, Some(&mut vectors));
    (vectors, norms)
}

fn sum_rows(
    state: &State,
    masses: &[Vec<ActiveLabel>],
    mut vectors: Option<&mut Vectors>,
) -> Vec<f64> {
    let mut terms = vec![Vec::new(); state.space.slots.count];
    let mut sum = SlotSum::new(terms.len());
    for (row, active_set) in masses.iter().enumerate() {
        sum.clear();
        for active in active_set.iter().filter(|active| active.mass > 0.0) {
            state.space.add_difference(
                &mut sum,
                &state.space.truths[row],
                &active.candidate,
                -active.mass * f64::from(active.hinge.factor),
            );
        }
        (state.marginals.deviations(row)).for_each(|(slot, deviation)| sum.add(slot, -deviation));
        sum.entries()
            .iter()
            .for_each(|&(slot, multiple)| terms[slot as usize].push((row, multiple)));
    }

    let features = state.problem.data.features();
    let mut full = vec![0.0; features.columns()];
    let mut entries = Vec::new();
    let mut norms = Vec::with_capacity(terms.len());
    for (slot, terms) in terms.iter().enumerate() {
        add_rows(features, terms, &mut full);
        entries.clear();
        if features.is_dense() {
            norms.push(squared_norm(&full));
            entries.extend(full.iter_mut().map(std::mem::take).enumerate());
        } else {
            for &feature in terms.iter().flat_map(|&(row, _)| features.row(row).indices) {
                let value = std::mem::take(&mut full[feature as usize]);
                if value != 0.0 {
                    entries.push((feature as usize, value));
                }
            }
            norms.push(entries.iter().map(|entry| entry.1 * entry.1).sum());
        }
        if let Some(vectors) = &mut vectors {
            vectors.add_to_slot(
                slot,
                entries
                    .iter()
                    .map(|&(feature, value)| (feature, value as f32)),
            );
        }
    }
    norms
}

fn add_rows(features: &Matrix, terms: &[(usize, f64)], sum: &mut [f64]) {
    widest!(_ => {
        for &(row, multiple) in terms {
            let row = features.row(row);
            if features.is_dense() {
                sum.iter_mut()
                    .zip(row.values)
                    .for_each(|(sum, &value)| *sum += multiple * f64::from(value));
            } else {
                row.entries()
                    .for_each(|(feature, value)| sum[feature] += multiple * f64::from(value));
            }
        }
    })
}
