//! Nesterov's extrapolation between sweeps. When rows are nearly dependent, each sweep moves β a
//! little way in much the same direction; carrying that move on cuts the sweeps many times over.

use super::super::space::{Held, SlotSum};
use super::super::state::State;
use crate::vectors::Vectors;

/// The share of a move that is carried on grows with the streak of good sweeps.
const HALF_CARRY_STREAK: f64 = 5.0;
const MOST_CARRY: f64 = 0.99;

pub(super) struct Momentum {
    /// G, each slot's ‖G‖², and Σ βΔ at the end of the sweep before.
    vectors: Vectors,
    squared_norms: Vec<f64>,
    reward: f64,
    /// Sweeps since the dual last fell.
    streak: f64,
    correction: SlotSum,
}

impl Momentum {
    /// At rest, at the state's masses.
    pub fn new(state: &mut State, squared_norms: Vec<f64>) -> Self {
        state
            .held
            .iter_mut()
            .flatten()
            .for_each(|held| held.earlier = held.mass);
        let correction = SlotSum::new(squared_norms.len());
        Self {
            vectors: state.vectors.clone(),
            squared_norms,
            reward: state.reward(),
            streak: 0.0,
            correction,
        }
    }

    /// Carries on the last sweep's move. `squared_norms` are those of the state's G.
    pub fn extrapolate(&mut self, state: &mut State, squared_norms: Vec<f64>) {
        let reward = state.reward();
        let growth = state.energy(&squared_norms) - state.energy(&self.squared_norms);
        let has_risen = reward - self.reward >= growth / (4.0 * state.lambda());
        self.streak = if has_risen { self.streak + 1.0 } else { 0.0 };
        (self.squared_norms, self.reward) = (squared_norms, reward);
        let carry = (self.streak / (self.streak + HALF_CARRY_STREAK)).min(MOST_CARRY) as f32;

        state.vectors.extrapolate(&mut self.vectors, carry);
        state.work += state.vectors.scan_cost() + 20.0 * state.rows() as f64;
        let mut multiples = Vec::new();
        for row in 0..state.rows() {
            self.extrapolate_row(state, row, carry.into());
            if !self.correction.entries().is_empty() {
                self.correction.drain_into(&mut multiples);
                state.add_row(row, &multiples);
            }
        }
    }

    /// G has moved as if every mass went straight on. Where one cannot, this notes the difference.
    #[inline]
    fn extrapolate_row(&mut self, state: &mut State, row: usize, carry: f64) {
        let held = &mut state.held[row];
        let straight = |held: &Held| held.mass + carry * (held.mass - held.earlier);
        let (total, kept) = held.iter().fold((0.0, 0.0), |(total, kept), held| {
            (total + held.mass, kept + straight(held).max(0.0))
        });
        // A row with no mass on its true label keeps it so, and a closed row stays where it is.
        let excess = if total > 1.0 - 1e-13 {
            kept
        } else {
            kept.max(1.0)
        };
        for held in held {
            let straight = straight(held);
            let feasible = if state.is_open[row] {
                straight.max(0.0) / excess
            } else {
                held.mass
            };
            if (feasible - straight).abs() > 1e-12 * feasible {
                let amount = (straight - feasible) * f64::from(held.demand.factor);
                state.space.add_difference(
                    &mut self.correction,
                    &state.space.truths[row],
                    &held.rival,
                    amount,
                );
            }
            (held.earlier, held.mass) = (held.mass, feasible);
        }
    }
}
