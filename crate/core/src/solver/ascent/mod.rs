//! Block dual ascent. Between two certificates it sweeps only the open rows, and in each only
//! the few labels that the certificate's pass found worth holding.

mod pair_block;
mod tree_block;
mod visit;

use rand::seq::SliceRandom;

use super::Progress;
use super::pricing::Pricing;
use super::state::State;
use visit::Visitor;

pub(super) struct Ascent {
    visitor: Visitor,
    /// The rows left in this sweep.
    queue: Vec<u32>,
    /// The gaps met so far in this sweep.
    sweep_gap: f64,
    sweep_rows: usize,
    /// Sweeps that must look at all labels, because the weights are still far from their place.
    wide_sweeps: usize,
    /// The state's work at the last α step.
    learned_at: f64,
}

impl Ascent {
    pub fn new(state: &State, is_warm: bool) -> Self {
        Self {
            visitor: Visitor::new(state.space.slots.count),
            queue: Vec::new(),
            sweep_gap: 0.0,
            sweep_rows: 0,
            wide_sweeps: if is_warm {
                0
            } else {
                knob!("WIDE", 2.0) as usize
            },
            learned_at: 0.0,
        }
    }

    /// Works until the state's work reaches `until`. True when a certificate is due.
    pub fn run(
        &mut self,
        state: &mut State,
        pricing: &mut Pricing,
        progress: &Progress,
        until: f64,
    ) -> bool {
        loop {
            if self.queue.is_empty() {
                self.queue.extend(
                    (0..state.rows() as u32)
                        .filter(|&row| self.wide_sweeps > 0 || state.is_open[row as usize]),
                );
                self.queue.shuffle(&mut state.random);
                (self.sweep_gap, self.sweep_rows) = (0.0, self.queue.len());
            }
            while let Some(row) = self.queue.pop() {
                self.sweep_gap +=
                    self.visitor
                        .visit(state, pricing, row as usize, self.wide_sweeps > 0);
                if state.work >= until && !self.queue.is_empty() {
                    return false;
                }
            }
            if self.end_sweep(state, pricing, progress) {
                return true;
            }
            if state.work >= until {
                return false;
            }
        }
    }

    /// True when the held labels have little more to give, or a certificate is cheap beside the work done since the last.
    fn end_sweep(&mut self, state: &mut State, pricing: &mut Pricing, progress: &Progress) -> bool {
        let mean_gap = self.sweep_gap / self.sweep_rows.max(1) as f64;
        self.visitor.negligible = knob!("NEG", 0.05) * mean_gap;
        pricing.slack = (knob!("SLACK", 2.0) * mean_gap).min(knob!("MAXSLACK", 0.1)) as f32;
        if state.learner.is_some()
            && state.work - self.learned_at >= knob!("LEARNCOST", 4.0) * state.vectors.scan_cost()
        {
            state.work += state.vectors.scan_cost();
            state.learn_alpha(
                &state.vectors.squared_norms(),
                progress.certificate.gap,
                knob!("MOM", 0.5),
            );
            self.learned_at = state.work;
        }
        if knob!("TRACE", 0.0) > 0.0 {
            eprintln!(
                "  sweep rows {} gap {:.4e} work {:.1}ms held {}",
                self.sweep_rows,
                self.sweep_gap,
                state.work / 1e6,
                state.held.iter().map(Vec::len).sum::<usize>()
            );
        }
        if self.wide_sweeps > 0 {
            self.wide_sweeps -= 1;
            return self.wide_sweeps == 0;
        }
        let enough = (knob!("RHO", 0.2) * progress.row_gaps)
            .max(knob!("TARGET", 0.5) * progress.allowed_gap);
        self.sweep_gap <= enough
            || state.work - progress.work > knob!("KAPPA", 6.0) * progress.pass_cost
            || state.passes() >= progress.max_passes
    }
}
