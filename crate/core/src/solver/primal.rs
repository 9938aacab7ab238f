//! The primal objective: one pass over all rows with the weights fixed.

use super::oracle::{Oracle, RowTerms};
use super::precision::{precise_loss, rounding_error};
use super::state::State;
use crate::vectors::LANES;

/// A pass in progress.
pub(super) struct PrimalPass {
    next_batch: usize,
    /// Each slot's ‖G‖².
    pub squared_norms: Vec<f64>,
    penalty: f64,
    loss: f64,
    /// Multiples of the weights, each with its loss.
    rescalings: Vec<(f32, f64)>,
    /// The sum of the rows' gaps: the part of the duality gap that moving β can close.
    pub row_gaps: f64,
    /// Whether the losses are being summed a second time, in double precision.
    pub is_precise: bool,
    /// Once all rows are done: how far single precision may have moved the objective,
    pub rounding: f64,
    /// and the dual at the same moment, which the solver fills in.
    pub dual: f64,
}

impl PrimalPass {
    /// `dual` is the best lower bound so far.
    pub fn new(state: &mut State, dual: f64, tolerance: f64) -> Self {
        let squared_norms = state.vectors.squared_norms();
        state.work += state.vectors.scan_cost();
        let penalty = state.penalty(&squared_norms);
        // On nearly separable rows the objective is nearly all penalty, and tiny violations of the
        // margins swamp it. Slightly longer weights clear them at little cost.
        let excesses = [tolerance / 2.5, 0.01, tolerance / 8.0, 0.05];
        // For label sets each rescaling costs a whole search.
        let rescalings = match state.problem.data.is_multi_label() {
            true if dual > 0.0 && penalty > 0.9 * dual => &excesses[..1],
            false if penalty > 0.5 * dual => &excesses[..],
            _ => &[],
        };
        let rescalings = rescalings
            .iter()
            .map(|extra| (1.0 + *extra as f32, 0.0))
            .collect();
        Self {
            next_batch: 0,
            squared_norms,
            penalty,
            loss: 0.0,
            rescalings,
            row_gaps: 0.0,
            is_precise: false,
            rounding: 0.0,
            dual: 0.0,
        }
    }

    /// Queries rows until the state's work reaches `until`. True when all are done.
    pub fn run(&mut self, state: &mut State, oracle: &mut Oracle, until: f64) -> bool {
        while self.next_batch < state.rows().div_ceil(LANES) {
            let first = self.next_batch * LANES;
            let (rows, rescalings) = (first..state.rows().min(first + LANES), &mut self.rescalings);
            let terms = if state.has_marginals() {
                (oracle.batch).query(state, self.next_batch, rescalings, self.is_precise)
            } else if self.is_precise {
                let loss = rows.map(|row| precise_loss(state, row, rescalings)).sum();
                RowTerms { loss, gap: 0.0 }
            } else {
                oracle.query_together(state, rows, rescalings)
            };
            self.loss += terms.loss;
            self.row_gaps += if self.is_precise { 0.0 } else { terms.gap };
            self.next_batch += 1;
            if state.work >= until && first + LANES < state.rows() {
                return false;
            }
        }
        self.rounding = rounding_error(state, &self.squared_norms);
        true
    }

    /// Forgets the losses, so that [`Self::run`] sums them again in double precision.
    pub fn restart_precisely(&mut self) {
        (self.next_batch, self.loss, self.is_precise) = (0, 0.0, true);
        self.rescalings.iter_mut().for_each(|entry| entry.1 = 0.0);
    }

    /// The part of the rows' gaps that the best rescaling does not remove.
    pub fn share_after_rescaling(&self) -> f64 {
        let removed = self.penalty + self.loss - self.best().0;
        if removed > 0.0 && self.row_gaps > 0.0 {
            (1.0 - removed / self.row_gaps).max(1e-12)
        } else {
            1.0
        }
    }

    /// The least objective found, and the multiple of the weights that has it.
    pub fn best(&self) -> (f64, f64) {
        let rescaled = self.rescalings.iter().map(|&(rescaling, loss)| {
            (
                f64::from(rescaling).powi(2) * self.penalty + loss,
                f64::from(rescaling),
            )
        });
        rescaled.fold((self.penalty + self.loss, 1.0), |best, next| {
            if next.0 < best.0 { next } else { best }
        })
    }
}
