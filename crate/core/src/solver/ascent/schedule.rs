//! When the ascent looks at all labels again, and whether it stops for a certificate to do so.
//!
//! A certificate admits new labels, but moves no mass. A full sweep does both for about the same
//! work, and sees roughly what the gap is. So long fits on sparse rows seldom stop before their end.

use super::super::Progress;
use super::super::dual::Dual;
use super::super::state::State;

/// All labels are looked at when the active ones have this share of the last look's gap left.
const GAP_LEFT: f64 = 0.2;
/// A certificate is due when the sweeps have cost this many, for single labels and for label sets.
const PASSES_BETWEEN_CERTIFICATES: [f64; 2] = [6.0, 10.0];
/// And this many times more where full sweeps stand in for them.
const MORE_WITH_FULL_SWEEPS: f64 = 3.0;
/// A sweep sees each gap before it closes it, so a certificate finds about this many times less.
const SEEN_OVER_CERTIFIED: f64 = 2.5;
/// Certificates of fewer nanoseconds than this are too cheap to go without.
const CHEAP_PASS: f64 = 2e7;

/// From this share of a full sweep's scoring, a sweep may as well be full.
const NEARLY_FULL: f64 = 0.35;

pub(super) struct Schedule {
    /// Whether the present sweep queries all labels of all rows. With a Gram matrix every one does.
    pub is_full: bool,
    pub has_gram: bool,
    /// The relative gap as the last full sweep saw it.
    pub seen_gap: f64,
    has_full_sweeps: bool,
    /// The absolute gap at the last look, and the gap at which to stop. None if that was a certificate.
    last_look: Option<(f64, f64)>,
}

impl Schedule {
    pub fn new(state: &State) -> Self {
        let is_sparse = !state.problem.data.features().is_dense() && !state.has_marginals();
        let has_gram = state.gram.is_some();
        Self {
            is_full: has_gram,
            has_gram,
            seen_gap: 1.0,
            has_full_sweeps: has_gram || (is_sparse && state.pass_cost() > CHEAP_PASS),
            last_look: None,
        }
    }

    /// True when a certificate is due.
    pub fn end_cold_start(&mut self, state: &State, gap: f64) -> bool {
        self.is_full = self.is_next_full(state);
        self.last_look = self.has_full_sweeps.then_some((gap, 0.0));
        !self.has_full_sweeps
    }

    /// True when a certificate is due, given the `gap` that the sweep saw.
    pub fn end_sweep(&mut self, state: &mut State, progress: &Progress, gap: f64) -> bool {
        let (looked, allowed) = self
            .last_look
            .unwrap_or((progress.latest_gap, progress.allowed_gap));
        let is_due = if self.is_full {
            let dual = Dual::of_masses(state, &state.moving_norms()).value();
            state.work += state.moving().scan_cost();
            self.seen_gap = gap / (dual + gap).max(f64::MIN_POSITIVE);
            self.last_look = Some((gap, progress.tolerance * dual));
            self.is_full = self.is_next_full(state);
            gap <= (SEEN_OVER_CERTIFIED * progress.tolerance * dual).min(0.5 * progress.latest_gap)
        } else if self.has_full_sweeps {
            let is_spent = gap <= (GAP_LEFT * looked).max(allowed);
            let may_end = GAP_LEFT * looked <= 2.0 * allowed;
            self.is_full = (is_spent && !may_end) || self.is_next_full(state);
            is_spent && may_end
        } else {
            gap <= (GAP_LEFT * looked).max(0.5 * allowed)
        };
        let mut patience = PASSES_BETWEEN_CERTIFICATES[usize::from(state.has_marginals())];
        if self.has_full_sweeps && !self.has_gram {
            patience *= MORE_WITH_FULL_SWEEPS;
        }
        let is_due = is_due
            || state.work - progress.work > patience * progress.pass_cost
            || state.passes() >= progress.max_passes;
        if is_due {
            (self.last_look, self.is_full) = (None, self.is_next_full(state));
        }
        is_due
    }

    /// Whether a sweep over the active labels would cost nearly as much as a full one.
    fn is_next_full(&self, state: &State) -> bool {
        let cost = |row: usize| {
            (state.vectors).some_cost(
                state.active_sets[row].len() + 1,
                state.row(row).values.len(),
            )
        };
        let free = || (0..state.rows()).filter(|&row| state.is_free[row]);
        self.has_gram
            || (self.has_full_sweeps
                && free().map(cost).sum::<f64>() > NEARLY_FULL * state.pass_cost())
    }
}
