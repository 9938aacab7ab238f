//! Carrying one solver's progress into the next. Any masses are feasible for any λ, α and margin.

use super::dual::{Dual, refresh_vectors};
use super::space::{Held, Rival};
use super::state::State;
use crate::Model;

/// What a finished or abandoned solver has learned, for [`Solver::resume`](super::Solver::resume).
#[derive(Clone, Debug)]
pub struct WarmStart {
    pub(super) truths: Vec<Rival>,
    pub(super) held: Vec<Vec<Held>>,
    pub(super) model: Model,
}

impl WarmStart {
    /// Copies whatever fits into `state`: the masses of rows whose label is unchanged, and a learned α.
    /// False if no mass fits.
    pub(super) fn restore(&mut self, state: &mut State) -> bool {
        let (old, new) = (self.model.taxonomy(), state.problem.data.taxonomy());
        let is_same_taxonomy = old == new;
        // A leaf is known by its position, but a label set by its nodes.
        if !(is_same_taxonomy
            || (!self.model.is_multi_label() && old.leaves().len() == new.leaves().len()))
        {
            return false;
        }
        if let Some(learner) = state
            .learner
            .as_ref()
            .filter(|_| is_same_taxonomy && self.model.spec().model == state.problem.spec.model)
        {
            state.set_alpha(learner.adopt(self.model.alpha()));
        }
        let rows = std::mem::take(&mut self.held)
            .into_iter()
            .zip(&self.truths)
            .zip(&state.space.truths)
            .zip(&mut state.held);
        for (((mut held, _), truth), restored) in
            rows.filter(|(((held, old), new), _)| old == new && !held.is_empty())
        {
            held.retain(|held| held.mass > 0.0);
            let demands = state
                .space
                .demands(truth, held.iter().map(|held| &held.rival));
            held.iter_mut()
                .zip(demands)
                .for_each(|(held, demand)| (held.demand, held.earlier) = (demand, 0.0));
            *restored = held;
        }
        state.held.iter().any(|held| !held.is_empty())
    }

    /// Each slot's earlier U, if the model fits `state`.
    pub(super) fn slot_vectors(&self, state: &State) -> Option<Vec<f64>> {
        let features = state.problem.data.features().columns();
        if self.model.taxonomy() != state.problem.data.taxonomy()
            || self.model.features() != features
        {
            return None;
        }
        let mut vectors = vec![0.0; state.space.slots.count * features];
        for feature in 0..features {
            let sums = state.space.slots.sum(&self.model.feature_weights(feature));
            sums.into_iter()
                .enumerate()
                .for_each(|(slot, sum)| vectors[slot * features + feature] = sum);
        }
        Some(vectors)
    }
}

/// Sets G from the restored masses. Under a smaller λ the same masses give longer weights,
/// so they are first shrunk to the multiple with the best dual.
pub(super) fn rebuild_vectors(state: &mut State) {
    let norms = refresh_vectors(state);
    let fullest = state
        .held
        .iter()
        .map(|held| held.iter().map(|held| held.mass).sum())
        .fold(f64::MIN_POSITIVE, f64::max);
    let multiple = Dual::of_masses(state, &norms)
        .best_multiple()
        .min(fullest.recip());
    state
        .held
        .iter_mut()
        .flatten()
        .for_each(|held| held.mass *= multiple);
    state
        .vectors
        .scale_slots(&vec![multiple as f32; norms.len()]);
}
