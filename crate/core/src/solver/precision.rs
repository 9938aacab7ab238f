//! When single precision is not enough for a certificate, and a row's loss without it.
//!
//! A score is a sum of products that may be far larger than the score itself, as when every
//! feature has a large offset. Their rounding can then exceed the whole duality gap.

use super::space::{Labels, Leaves};
use super::state::State;
use crate::Margin;

/// A generous estimate of how far rounding in the scores moves the objective, given each slot's
/// ‖G‖². A score U·x is uncertain by ‖U‖‖x‖ times the precision, and only rows near a margin count.
pub(super) fn rounding_error(state: &State, squared_norms: &[f64]) -> f64 {
    let norms: Vec<f64> = (squared_norms.iter().zip(&state.scale))
        .map(|(norm, &scale)| f64::from(scale) * norm.sqrt())
        .collect();
    let label_norm =
        |label: &[(u32, f32)]| -> f64 { label.iter().map(|entry| norms[entry.0 as usize]).sum() };
    let space = &state.space;
    let longest_label = match &space.labels {
        Labels::Leaves(leaves) => (0..leaves.count())
            .map(|leaf| label_norm(leaves.path(leaf)))
            .fold(0.0, f64::max),
        Labels::Sets(_) => (space.truths.iter())
            .map(|truth| label_norm(space.indicator(truth)))
            .chain(norms.iter().copied())
            .fold(0.0, f64::max),
    };
    let has_factors = state.problem.margin() == Margin::Unit;
    let (mut near_rows, mut longest_row) = (0.0, 0.0_f64);
    for (active_set, &norm) in state.active_sets.iter().zip(&state.row_norms) {
        longest_row = longest_row.max(norm);
        if !active_set.is_empty() || state.has_marginals() {
            let factors = active_set.iter().take_while(|_| has_factors);
            let factor = factors.fold(1.0, |most, active| active.hinge.factor.max(most));
            near_rows += f64::from(factor) * norm.sqrt();
        }
    }
    f64::from(f32::EPSILON) * longest_label * (near_rows + longest_row.sqrt())
}

/// One row's loss with every sum in double precision. As in the oracle, each of `rescalings`
/// also gains the loss that the row would have with the weights multiplied by its first part.
pub(super) fn precise_loss(state: &State, row: usize, rescalings: &mut [(f32, f64)]) -> f64 {
    let scores = state.precise_scores(row);
    let truth = state.space.indicator(&state.space.truths[row]);
    let mut with_rescalings = |loss_at: &dyn Fn(f64) -> f64| {
        let loss = loss_at(1.0);
        // Longer weights cannot break a margin that is met.
        if loss > 0.0 {
            (rescalings.iter_mut()).for_each(|(multiple, sum)| *sum += loss_at((*multiple).into()));
        }
        loss
    };
    match &state.space.labels {
        Labels::Leaves(leaves) => {
            let terms = leaf_terms(leaves, leaves.position_of(truth), &scores);
            with_rescalings(&|multiple| {
                let losses = terms.iter().map(|term| multiple * term.0 + term.1);
                losses.fold(0.0, f64::max)
            })
        }
        Labels::Sets(sets) => with_rescalings(&|multiple| {
            let scores = scores.iter().map(|score| multiple * score);
            sets.most_violating(truth, scores).bound
        }),
    }
}

/// For each leaf, its factor times its score less the true one, and its margin.
fn leaf_terms(leaves: &Leaves, truth: usize, scores: &[f64]) -> Vec<(f64, f64)> {
    let score = |leaf: usize| -> f64 {
        let path = leaves.path(leaf).iter();
        path.map(|entry| scores[entry.0 as usize]).sum()
    };
    let true_score = score(truth);
    (leaves.precise_hinges(truth).enumerate())
        .map(|(leaf, (margin, factor))| (factor * (score(leaf) - true_score), margin))
        .collect()
}
