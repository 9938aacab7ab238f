//! Block dual ascent. Between two certificates it sweeps only the free rows, and in each only
//! the few labels that the certificate's pass found worth making active.

mod momentum;
mod pair_block;
mod tree_block;
mod visit;

use rand::seq::SliceRandom;

use super::Progress;
use super::oracle::Oracle;
use super::state::State;
use crate::vectors::LARGEST_COPY;
use momentum::Momentum;
use visit::Visitor;

/// Rows whose memory is fetched together.
const BATCH: usize = 16;
const COLD_FULL_SWEEPS: usize = 2;
const SCANS_BETWEEN_EXTRAPOLATIONS: f64 = 3.0;
/// α moves when its part of the gap is above this share of β's.
const ALPHA_TURN: f64 = 0.2;
/// A row is left alone when its gap is below this share of the mean.
const NEGLIGIBLE_SHARE: f64 = 0.05;
const MOST_KEEP_WITHIN: f64 = 0.1;
/// A certificate is due when the active labels have this share of the last one's gap left,
const GAP_LEFT: f64 = 0.2;
/// or when the sweeps have cost this many certificates, for single labels and for label sets.
const PASSES_BETWEEN_CERTIFICATES: [f64; 2] = [6.0, 10.0];

pub(super) struct Ascent {
    visitor: Visitor,
    /// The rows left in this sweep.
    queue: Vec<u32>,
    /// The gaps met so far in this sweep.
    sweep_gap: f64,
    sweep_rows: usize,
    /// Sweeps that must query all labels, because the weights are still far from their place.
    full_sweeps: usize,
    /// The state's work when the weights were last scanned.
    scanned_at: f64,
    /// The part of the gap that was α's to close at that time.
    alpha_gap: f64,
    momentum: Option<Momentum>,
}

impl Ascent {
    pub fn new(state: &State, is_warm: bool) -> Self {
        Self {
            visitor: Visitor::new(state.space.slots.count),
            queue: Vec::new(),
            sweep_gap: 0.0,
            sweep_rows: 0,
            full_sweeps: if is_warm { 0 } else { COLD_FULL_SWEEPS },
            scanned_at: 0.0,
            alpha_gap: 0.0,
            momentum: None,
        }
    }

    /// Works until the state's work reaches `until`. True when a certificate is due.
    pub fn run(
        &mut self,
        state: &mut State,
        oracle: &mut Oracle,
        progress: &Progress,
        until: f64,
    ) -> bool {
        loop {
            if self.queue.is_empty() {
                self.between_sweeps(state, progress);
                self.queue.extend(
                    (0..state.blocks() as u32)
                        .filter(|&row| self.full_sweeps > 0 || state.is_free[row as usize]),
                );
                self.queue.shuffle(&mut state.random);
                (self.sweep_gap, self.sweep_rows) = (0.0, self.queue.len());
            }
            while let Some(row) = self.queue.pop() {
                if self.queue.len().is_multiple_of(BATCH) && !state.has_marginals() {
                    state.prefetch(&self.queue[self.queue.len().saturating_sub(BATCH)..]);
                }
                self.sweep_gap += if state.has_marginals() {
                    oracle.batch.visit(state, row as usize, progress.damping)
                } else {
                    (self.visitor).visit(state, oracle, row as usize, self.full_sweeps > 0)
                };
                if state.work >= until && !self.queue.is_empty() {
                    return false;
                }
            }
            if self.end_sweep(state, oracle, progress) {
                return true;
            }
            if state.work >= until {
                return false;
            }
        }
    }

    /// Forgets the direction of travel, for when G has been set from outside.
    pub fn restart_momentum(&mut self) {
        self.momentum = None;
    }

    /// Between sweeps: SSVM's α step, and momentum. Both read all the weights, so they wait until
    /// the sweeps since the last time have cost more than that.
    fn between_sweeps(&mut self, state: &mut State, progress: &Progress) {
        let scan_cost = state.vectors.scan_cost();
        let is_accelerated = self.full_sweeps == 0 && scan_cost <= LARGEST_COPY;
        if !(is_accelerated || state.learner.is_some())
            || state.work - self.scanned_at <= SCANS_BETWEEN_EXTRAPOLATIONS * scan_cost
        {
            return;
        }
        let squared_norms = state.vectors.squared_norms();
        state.work += scan_cost;
        // α and β take turns, whichever has more of the gap to close. Moving both at once can oscillate.
        self.alpha_gap = state.alpha_gap(&squared_norms);
        if self.alpha_gap
            > ALPHA_TURN * progress.damping * self.sweep_gap * progress.share_after_rescaling
        {
            state.learn_alpha(
                &squared_norms,
                progress.certificate.gap,
                progress.max_extrapolation(),
            );
        }
        match &mut self.momentum {
            Some(momentum) => momentum.extrapolate(state, squared_norms),
            None if is_accelerated => self.momentum = Some(Momentum::new(state, squared_norms)),
            None => {}
        }
        self.scanned_at = state.work;
    }

    /// True when the active labels have little more to give, or a certificate is cheap beside the work done since the last.
    fn end_sweep(&mut self, state: &mut State, oracle: &mut Oracle, progress: &Progress) -> bool {
        let mean_gap = self.sweep_gap / self.sweep_rows.max(1) as f64;
        self.visitor.negligible = NEGLIGIBLE_SHARE * mean_gap;
        oracle.keep_within = (2.0 * mean_gap).min(MOST_KEEP_WITHIN) as f32;
        if self.full_sweeps > 0 {
            self.full_sweeps -= 1;
            return self.full_sweeps == 0;
        }
        let enough = (GAP_LEFT * progress.latest_gap).max(0.5 * progress.allowed_gap);
        let patience = PASSES_BETWEEN_CERTIFICATES[usize::from(state.has_marginals())];
        self.sweep_gap * progress.share_after_rescaling + self.alpha_gap <= enough
            || state.work - progress.work > patience * progress.pass_cost
            || state.passes() >= progress.max_passes
    }
}

#[cfg(test)]
mod tests;
