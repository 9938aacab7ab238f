//! Carrying one solver's progress into the next. Any masses are feasible for any λ, α and margin.

use super::dual::{Dual, refresh_vectors};
use super::marginals::Marginals;
use super::space::{ActiveLabel, Candidate};
use super::state::State;
use crate::vectors::Products;
use crate::{Dataset, Model};

/// What a finished or abandoned solver has learned, for [`Solver::resume`](super::Solver::resume).
#[derive(Clone, Debug)]
pub struct WarmStart {
    pub(super) truths: Vec<Candidate>,
    pub(super) active_sets: Vec<Vec<ActiveLabel>>,
    pub(super) marginals: Marginals,
    pub(super) model: Model,
    /// The Gram matrix, if there was one, and the rows that it is of.
    pub(super) products: Option<(Products, Dataset)>,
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
        let rows = std::mem::take(&mut self.active_sets)
            .into_iter()
            .zip(&self.truths)
            .zip(&state.space.truths)
            .zip(&mut state.active_sets);
        for (((mut active_set, _), truth), restored) in
            rows.filter(|(((active_set, old), new), _)| old == new && !active_set.is_empty())
        {
            active_set.retain(|active| active.mass > 0.0);
            let hinges = state
                .space
                .hinges(truth, active_set.iter().map(|active| &active.candidate));
            active_set
                .iter_mut()
                .zip(hinges)
                .for_each(|(active, hinge)| (active.hinge, active.previous_mass) = (hinge, 0.0));
            *restored = active_set;
        }
        (state.active_sets.iter()).any(|active_set| !active_set.is_empty())
            || (self.truths.iter().zip(&state.space.truths).enumerate()).any(|(row, (old, new))| {
                old == new && self.marginals.deviations(row).next().is_some()
            })
    }
}

/// Each slot's U in `model`, if that fits `state`.
pub(super) fn slot_vectors(model: &Model, state: &State) -> Option<Vec<f64>> {
    let features = state.problem.data.features().columns();
    if model.taxonomy() != state.problem.data.taxonomy() || model.features() != features {
        return None;
    }
    let mut vectors = vec![0.0; state.space.slots.count * features];
    for feature in 0..features {
        let sums = state.space.slots.sum(&model.feature_weights(feature));
        sums.into_iter()
            .enumerate()
            .for_each(|(slot, sum)| vectors[slot * features + feature] = sum);
    }
    Some(vectors)
}

/// Sets G from the restored masses. Under a smaller λ the same masses give longer weights,
/// so they are first shrunk to the multiple with the best dual.
pub(super) fn rebuild_vectors(state: &mut State) {
    let norms = refresh_vectors(state);
    let fullest = state
        .active_sets
        .iter()
        .map(|active_set| active_set.iter().map(|active| active.mass).sum())
        .fold(f64::MIN_POSITIVE, f64::max)
        .max(f64::from(state.has_marginals()));
    let multiple = Dual::of_masses(state, &norms)
        .best_multiple()
        .min(fullest.recip());
    state
        .active_sets
        .iter_mut()
        .flatten()
        .for_each(|active| active.mass *= multiple);
    state.marginals.shrink(multiple as f32);
    state
        .moving()
        .scale_slots(&vec![multiple as f32; norms.len()]);
}
