//! The primal objective: one pass over all rows with the weights fixed.

use std::mem::take;

use super::oracle::{Oracle, RowTerms};
use super::precision::{precise_loss, rounding_error};
use super::space::ActiveLabel;
use super::state::State;
use crate::margin::LEAST_SQUARED_DISTANCE;
use crate::parallel;
use crate::vectors::LANES;

/// A round of a pass has up to so many pieces, each of about so many nanoseconds.
const PIECES: usize = 8;
const PIECE_COST: f64 = 1e5;

/// A pass in progress.
pub(super) struct PrimalPass {
    next_row: usize,
    /// A whole number of batches.
    piece_rows: usize,
    oracles: Vec<Oracle>,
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
    /// `dual` is the best lower bound so far, and `keep_within` is as for an [`Oracle`].
    pub fn new(state: &mut State, dual: f64, tolerance: f64, keep_within: f32) -> Self {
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
        let batches = (PIECE_COST / (LANES as f64 * state.full_cost(0)))
            .ceil()
            .max(1.0);
        let piece_rows = LANES * batches as usize;
        let pieces = PIECES.min(state.rows().div_ceil(piece_rows));
        Self {
            next_row: 0,
            piece_rows,
            oracles: (0..pieces).map(|_| Oracle::keeping(keep_within)).collect(),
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
    pub fn run(&mut self, state: &mut State, until: f64) -> bool {
        while self.next_row < state.rows() {
            self.run_round(state);
            if state.work >= until && self.next_row < state.rows() {
                return false;
            }
        }
        self.rounding = rounding_error(state, &self.squared_norms);
        true
    }

    /// Gives each oracle a piece of the next rows. Rows do not affect each other here.
    fn run_round(&mut self, state: &mut State) {
        let first = self.next_row;
        self.next_row = (state.rows()).min(first + self.piece_rows * self.oracles.len());
        let rows = first..self.next_row;
        let of_rows: f64 = rows.clone().map(|row| state.full_cost(row)).sum();
        let cost = of_rows * if self.is_precise { 4.0 } else { 1.0 };
        let (mut active_sets, mut is_free) =
            (take(&mut state.active_sets), take(&mut state.is_free));
        let mut pieces: Vec<_> = (self.oracles.iter_mut())
            .zip(rows.clone().step_by(self.piece_rows))
            .zip(active_sets[rows.clone()].chunks_mut(self.piece_rows))
            .zip(is_free[rows].chunks_mut(self.piece_rows))
            .map(|(((oracle, first), active_sets), is_free)| Piece {
                oracle,
                first,
                active_sets,
                is_free,
                rescalings: self.rescalings.iter().map(|entry| (entry.0, 0.0)).collect(),
                terms: RowTerms::default(),
            })
            .collect();
        parallel::each(cost, &mut pieces, &|piece| {
            piece.query(state, self.is_precise)
        });
        for piece in pieces {
            self.loss += piece.terms.loss;
            self.row_gaps += if self.is_precise {
                0.0
            } else {
                piece.terms.gap
            };
            (self.rescalings.iter_mut().zip(piece.rescalings))
                .for_each(|(sum, part)| sum.1 += part.1);
        }
        (state.active_sets, state.is_free) = (active_sets, is_free);
        state.work += cost;
    }

    /// Ends the pass at once. No row that is left can lose more than the widest margin plus its
    /// length times that of all the weights.
    pub fn bound_the_rest(&mut self, state: &State) {
        let norms = self.squared_norms.iter().zip(&state.scale);
        let length: f64 = norms
            .map(|(norm, &scale)| f64::from(scale) * norm.sqrt())
            .sum();
        let factor = state
            .problem
            .margin()
            .margin_and_factor(LEAST_SQUARED_DISTANCE)
            .1;
        let widest = state.widest_margin();
        let bound = |norm: &f64| widest + factor * length * norm.sqrt();
        self.loss += state.row_norms[self.next_row..]
            .iter()
            .map(bound)
            .sum::<f64>();
        self.loss += rounding_error(state, &self.squared_norms);
        self.rescalings.clear();
        self.is_precise = true;
    }

    /// Forgets the losses, so that [`Self::run`] sums them again in double precision.
    pub fn restart_precisely(&mut self) {
        (self.next_row, self.loss, self.is_precise) = (0, 0.0, true);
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

/// Some rows in a row, with what a query may change of them, and their sums.
struct Piece<'a> {
    oracle: &'a mut Oracle,
    first: usize,
    active_sets: &'a mut [Vec<ActiveLabel>],
    is_free: &'a mut [bool],
    rescalings: Vec<(f32, f64)>,
    terms: RowTerms,
}

impl Piece<'_> {
    fn query(&mut self, state: &State, is_precise: bool) {
        let batches = (self.active_sets.chunks_mut(LANES)).zip(self.is_free.chunks_mut(LANES));
        for (first, (active_sets, is_free)) in (self.first..).step_by(LANES).zip(batches) {
            let rescalings = &mut self.rescalings;
            self.terms += if state.has_marginals() {
                (self.oracle.batch).query(state, first / LANES, rescalings, is_precise)
            } else if is_precise {
                let rows = first..first + is_free.len();
                let loss = rows.map(|row| precise_loss(state, row, rescalings)).sum();
                RowTerms { loss, gap: 0.0 }
            } else {
                (self.oracle).query_together(state, first, active_sets, is_free, rescalings)
            };
        }
    }
}
