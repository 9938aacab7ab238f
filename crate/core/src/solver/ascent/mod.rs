//! Block dual ascent. Between two certificates it sweeps only the free rows, and in each only
//! the few labels that the certificate's pass found worth making active.

mod momentum;
mod pair_block;
mod schedule;
mod sweep;
mod tree_block;
mod visit;

use super::Progress;
use super::dual::refresh_vectors;
use super::oracle::Oracle;
use super::state::State;
use crate::vectors::LARGEST_COPY;
use momentum::Momentum;
use schedule::Schedule;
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

pub(super) struct Ascent {
    visitor: Visitor,
    sweep: Sweep,
    /// The rows of the present visit, and their gaps.
    rows: Vec<u32>,
    gaps: Vec<f64>,
    /// Sweeps that must query all labels, because the weights are still far from their place.
    cold_sweeps: usize,
    schedule: Schedule,
    /// The state's work when the weights were last scanned.
    scanned_at: f64,
    /// The part of the gap that was α's to close at that time.
    alpha_gap: f64,
    momentum: Option<Momentum>,
}

impl Ascent {
    pub fn new(state: &State, is_warm: bool) -> Self {
        Self {
            visitor: Visitor::new(state),
            rows: Vec::new(),
            gaps: Vec::new(),
            sweep: Sweep::default(),
            cold_sweeps: if is_warm { 0 } else { COLD_FULL_SWEEPS },
            schedule: Schedule::new(state),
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
            if self.sweep.is_over() {
                self.between_sweeps(state, progress);
                let all = self.cold_sweeps > 0 || self.schedule.is_full;
                (self.sweep).begin(state, all, self.cold_sweeps == 0 && !state.has_marginals());
            }
            while !self.sweep.is_over() {
                self.visit_next(state, oracle, progress);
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

    #[inline]
    fn visit_next(&mut self, state: &mut State, oracle: &mut Oracle, progress: &Progress) {
        self.gaps.clear();
        if state.has_marginals() {
            self.sweep.next(state, 1, &mut self.rows);
            self.gaps.push(
                oracle
                    .batch
                    .visit(state, self.rows[0] as usize, progress.damping),
            );
        } else {
            let is_full =
                self.cold_sweeps > 0 || (self.schedule.is_full && self.sweep.is_first_round());
            self.sweep.next(state, self.visitor.width(), &mut self.rows);
            self.gaps
                .extend(self.visitor.visit(state, oracle, &self.rows, is_full));
        }
        self.sweep
            .note(state, &self.rows, self.gaps.iter().copied());
    }

    /// Whether a certificate's `gap` is far above what the sweeps of a Gram matrix saw.
    pub fn is_misled(&self, gap: f64) -> bool {
        self.schedule.has_gram && gap > 2.0 * self.schedule.seen_gap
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
        let is_accelerated = self.cold_sweeps == 0 && state.moving().bytes() <= LARGEST_COPY;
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
                progress.certificate.gap.min(self.schedule.seen_gap),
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

    /// True when a certificate is due.
    fn end_sweep(&mut self, state: &mut State, oracle: &mut Oracle, progress: &Progress) -> bool {
        let mean_gap = self.sweep.mean_gap();
        self.visitor.negligible = NEGLIGIBLE_SHARE * mean_gap;
        oracle.keep_within = (2.0 * mean_gap).min(MOST_KEEP_WITHIN) as f32;
        let gap = self.sweep.gap * progress.share_after_rescaling + self.alpha_gap;
        if self.cold_sweeps > 0 {
            self.cold_sweeps -= 1;
            return self.cold_sweeps == 0 && self.schedule.end_cold_start(state, gap);
        }
        self.schedule.end_sweep(state, progress, gap)
    }
}

#[cfg(test)]
mod tests;
