//! Nesterov's extrapolation between sweeps. When rows are nearly dependent, each sweep moves β a
//! little way in much the same direction; carrying that move on cuts the sweeps many times over.

use super::super::space::{ActiveLabel, SlotSum};
use super::super::state::State;
use crate::vectors::Vectors;

/// The share of a move that is carried on grows with the sweeps since the last restart.
const SWEEPS_TO_HALF: f64 = 5.0;
const MOST_COEFFICIENT: f64 = 0.99;

pub(super) struct Momentum {
    /// G, each slot's ‖G‖², and Σ βΔ at the end of the sweep before.
    vectors: Vectors,
    squared_norms: Vec<f64>,
    linear_term: f64,
    /// Sweeps since the dual last fell.
    since_restart: f64,
    correction: SlotSum,
}

impl Momentum {
    /// At rest, at the state's masses.
    pub fn new(state: &mut State, squared_norms: Vec<f64>) -> Self {
        state
            .active_sets
            .iter_mut()
            .flatten()
            .for_each(|active| active.previous_mass = active.mass);
        state.marginals.rest();
        let correction = SlotSum::new(squared_norms.len());
        Self {
            vectors: state.moving().clone(),
            squared_norms,
            linear_term: state.linear_term(),
            since_restart: 0.0,
            correction,
        }
    }

    /// Carries on the last sweep's move. `squared_norms` are those of the state's G.
    pub fn extrapolate(&mut self, state: &mut State, squared_norms: Vec<f64>) {
        let linear_term = state.linear_term();
        let growth =
            state.weighted_squares(&squared_norms) - state.weighted_squares(&self.squared_norms);
        let has_risen = linear_term - self.linear_term >= growth / (4.0 * state.lambda());
        self.since_restart = if has_risen {
            self.since_restart + 1.0
        } else {
            0.0
        };
        (self.squared_norms, self.linear_term) = (squared_norms, linear_term);
        let coefficient = (self.since_restart / (self.since_restart + SWEEPS_TO_HALF))
            .min(MOST_COEFFICIENT) as f32;

        state.moving().extrapolate(&mut self.vectors, coefficient);
        state.work += state.moving().scan_cost() + 20.0 * state.rows() as f64;
        state.marginals.carry_on(coefficient);
        let mut multiples = Vec::new();
        for row in 0..state.rows() {
            self.extrapolate_row(state, row, coefficient.into());
            if !self.correction.entries().is_empty() {
                self.correction.drain_into(&mut multiples);
                state.add_row(row, &multiples);
            }
        }
    }

    /// G has moved as if every mass went straight on. Where one cannot, this notes the difference.
    #[inline]
    fn extrapolate_row(&mut self, state: &mut State, row: usize, coefficient: f64) {
        let active_set = &mut state.active_sets[row];
        let extrapolated =
            |active: &ActiveLabel| active.mass + coefficient * (active.mass - active.previous_mass);
        let (total, kept) = active_set.iter().fold((0.0, 0.0), |(total, kept), active| {
            (total + active.mass, kept + extrapolated(active).max(0.0))
        });
        // A row with no mass on its true label keeps it so, and a settled row stays where it is.
        let excess = if total > 1.0 - 1e-13 {
            kept
        } else {
            kept.max(1.0)
        };
        for active in active_set {
            let extrapolated = extrapolated(active);
            let feasible = if state.is_free[row] {
                extrapolated.max(0.0) / excess
            } else {
                active.mass
            };
            if (feasible - extrapolated).abs() > 1e-12 * feasible {
                let amount = (extrapolated - feasible) * f64::from(active.hinge.factor);
                state.space.add_difference(
                    &mut self.correction,
                    &state.space.truths[row],
                    &active.candidate,
                    amount,
                );
            }
            (active.previous_mass, active.mass) = (active.mass, feasible);
        }
    }
}
