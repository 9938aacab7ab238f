//! Block dual ascent. Between two certificates it sweeps only the free rows, and in each only
//! the few labels that the certificate's pass found worth making active.

mod momentum;
mod pair_block;
mod sweep;
mod tree_block;
mod visit;

use super::Progress;
use super::dual::{Dual, refresh_vectors};
use super::oracle::Oracle;
use super::state::State;
use crate::vectors::LARGEST_COPY;
use momentum::Momentum;
use sweep::Sweep;
use visit::Visitor;

const COLD_FULL_SWEEPS: usize = 2;
const SCANS_BETWEEN_EXTRAPOLATIONS: f64 = 3.0;
/// α moves when its part of the gap is above this share of β's, for single labels and for marginals.
/// The gaps of marginals fall slowly at the end, and α would wait for them until the fit stalled.
const ALPHA_TURN: [f64; 2] = [0.2, 0.01];
/// A row is left alone when its gap is below this share of the mean.
const NEGLIGIBLE_SHARE: f64 = 0.02;
const MOST_KEEP_WITHIN: f64 = 0.1;
/// A certificate is due when the active labels have this share of the last one's gap left,
const GAP_LEFT: f64 = 0.2;
/// or when the sweeps have cost this many certificates, for single labels and for label sets.
const PASSES_BETWEEN_CERTIFICATES: [f64; 2] = [6.0, 10.0];
/// A sweep sees each gap before it closes it, so a certificate finds about this many times less.
const SEEN_OVER_CERTIFIED: f64 = 2.5;

pub(super) struct Ascent {
    visitor: Visitor,
    sweep: Sweep,
    /// Sweeps that must query all labels, because the weights are still far from their place.
    full_sweeps: usize,
    /// The state's work when the weights were last scanned.
    scanned_at: f64,
    /// The part of the gap that was α's to close at that time.
    alpha_gap: f64,
    momentum: Option<Momentum>,
    /// With a Gram matrix: the relative gap as the last sweep saw it, since certificates are rare.
    seen_gap: f64,
}

impl Ascent {
    pub fn new(state: &State, is_warm: bool) -> Self {
        Self {
            visitor: Visitor::new(state.space.slots.count),
            sweep: Sweep::default(),
            full_sweeps: if is_warm { 0 } else { COLD_FULL_SWEEPS },
            scanned_at: 0.0,
            alpha_gap: 0.0,
            momentum: None,
            seen_gap: 1.0,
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
            if self.sweep.is_over() {
                self.between_sweeps(state, progress);
                let all = self.full_sweeps > 0 || state.gram.is_some();
                (self.sweep).begin(state, all, self.full_sweeps == 0 && !state.has_marginals());
            }
            while let Some(row) = self.sweep.next(state) {
                let gap = if state.has_marginals() {
                    oracle.batch.visit(state, row, progress.damping)
                } else {
                    (self.visitor).visit(state, oracle, row, self.full_sweeps > 0)
                };
                self.sweep.note(state, row, gap);
                if state.work >= until && !self.sweep.is_over() {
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

    /// Whether a certificate's `gap` is far above what the sweeps of a Gram matrix saw.
    pub fn is_misled(&self, gap: f64) -> bool {
        gap > 2.0 * self.seen_gap
    }

    /// For when G has drifted from what β gives.
    pub fn refresh(&mut self, state: &mut State) {
        self.momentum = None;
        refresh_vectors(state);
    }

    /// Between sweeps: SSVM's α step, and momentum. Both read all the weights, so they wait until
    /// the sweeps since the last time have cost more than that.
    fn between_sweeps(&mut self, state: &mut State, progress: &Progress) {
        let scan_cost = state.moving().scan_cost();
        let is_accelerated = self.full_sweeps == 0 && scan_cost <= LARGEST_COPY;
        if !(is_accelerated || state.learner.is_some())
            || state.work - self.scanned_at <= SCANS_BETWEEN_EXTRAPOLATIONS * scan_cost
        {
            return;
        }
        let squared_norms = state.moving_norms();
        state.work += scan_cost;
        // α and β take turns, whichever has more of the gap to close. Moving both at once can oscillate.
        self.alpha_gap = state.alpha_gap(&squared_norms);
        if self.alpha_gap
            > ALPHA_TURN[usize::from(state.has_marginals())]
                * progress.damping
                * self.sweep.gap
                * progress.share_after_rescaling
        {
            state.learn_alpha(
                &squared_norms,
                progress.certificate.gap.min(self.seen_gap),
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
        let mean_gap = self.sweep.mean_gap();
        self.visitor.negligible = NEGLIGIBLE_SHARE * mean_gap;
        oracle.keep_within = (2.0 * mean_gap).min(MOST_KEEP_WITHIN) as f32;
        if self.full_sweeps > 0 {
            self.full_sweeps -= 1;
            return self.full_sweeps == 0 && state.gram.is_none();
        }
        let gap = self.sweep.gap * progress.share_after_rescaling + self.alpha_gap;
        let enough = if state.gram.is_some() {
            // Every visit has seen every label, so a certificate has nothing to add until the end.
            let dual = Dual::of_masses(state, &state.moving_norms()).value();
            state.work += state.moving().scan_cost();
            self.seen_gap = gap / (dual + gap).max(f64::MIN_POSITIVE);
            (SEEN_OVER_CERTIFIED * progress.tolerance * dual).min(0.5 * progress.latest_gap)
        } else {
            (GAP_LEFT * progress.latest_gap).max(0.5 * progress.allowed_gap)
        };
        let patience = PASSES_BETWEEN_CERTIFICATES[usize::from(state.has_marginals())];
        gap <= enough
            || state.work - progress.work > patience * progress.pass_cost
            || state.passes() >= progress.max_passes
    }
}

#[cfg(test)]
mod tests;
