//! The paper's solver: Pegasos, with SSVM's α step after each pass.
//!
//! With the step 1/t, the weights after t rows are the sum of the subgradients, rescaled. After a
//! whole number of passes that sum is also G for the β that gives each row's chosen labels equal
//! mass, which yields a dual bound for free.

use rand::seq::SliceRandom;

use super::Progress;
use super::dual::{Dual, allow_for};
use super::space::{Candidate, Labels, SlotSum};
use super::state::State;
use crate::vectors::Vectors;

pub(super) struct Pegasos {
    queue: Vec<u32>,
    /// The margins of all the labels chosen so far.
    margins: f64,
    /// The sum of their subgradients' squared lengths in one slot, which rounding grows with.
    squared_steps: f64,
    /// The plain sum of subgradients, kept apart when α steps rescale the state's copy.
    plain_sum: Option<Vectors>,
    /// The last whole pass's dual.
    pub dual: f64,
    scores: Vec<f32>,
    losses: Vec<f32>,
    subgradient: SlotSum,
}

impl Pegasos {
    pub fn new(state: &State) -> Self {
        Self {
            queue: Vec::new(),
            margins: 0.0,
            squared_steps: 0.0,
            plain_sum: state.learner.as_ref().map(|_| state.vectors.clone()),
            dual: 0.0,
            scores: Vec::new(),
            losses: Vec::new(),
            subgradient: SlotSum::new(state.space.slots.count),
        }
    }

    /// Works until the state's work reaches `until`. True when a certificate is due.
    pub fn run(&mut self, state: &mut State, progress: &Progress, until: f64) -> bool {
        loop {
            if self.queue.is_empty() {
                self.queue.extend(0..state.rows() as u32);
                self.queue.shuffle(&mut state.random);
            }
            if let Some(row) = self.queue.pop() {
                self.visit(state, row as usize);
            }
            if self.queue.is_empty() {
                self.end_pass(state, progress);
                // Spacing certificates geometrically keeps their share of the time small.
                if state.passes() >= (1.1 * progress.certificate.passes).min(progress.max_passes) {
                    return true;
                }
            }
            if state.work >= until {
                return false;
            }
        }
    }

    fn visit(&mut self, state: &mut State, row: usize) {
        state.score_all(row, &mut self.scores);
        state.work += 1.5 * state.full_cost(row);
        let (space, truth) = (&state.space, &state.space.truths[row]);
        let (candidate, hinge, loss) = match &space.labels {
            Labels::Leaves(leaves) => {
                let truth = leaves.position_of(space.indicator(truth));
                let hinges = leaves.hinges(truth);
                let loss = leaves.losses(&mut self.scores, truth, &hinges, &mut self.losses);
                let leaf = self
                    .losses
                    .iter()
                    .position(|&other| other == loss)
                    .unwrap_or(truth);
                (
                    Candidate::Leaf(leaf as u32),
                    hinges.of(leaf),
                    f64::from(loss),
                )
            }
            Labels::Sets(sets) => {
                let found = sets.most_violating(
                    space.indicator(truth),
                    self.scores.iter().map(|&score| score.into()),
                );
                let hinge = sets.hinge(space.indicator(truth), space.indicator(&found.candidate));
                (found.candidate, hinge, found.loss)
            }
        };
        if loss > 0.0 {
            self.margins += f64::from(hinge.margin);
            self.squared_steps += f64::from(hinge.factor).powi(2) * state.row_norms[row];
            self.subgradient.clear();
            space.add_difference(
                &mut self.subgradient,
                truth,
                &candidate,
                -f64::from(hinge.factor),
            );
            let multiples: Vec<_> = self
                .subgradient
                .entries()
                .iter()
                .map(|&(slot, multiple)| (slot, multiple as f32))
                .collect();
            let features = state.layout.row(state.problem.data.features(), row);
            [&mut state.vectors]
                .into_iter()
                .chain(&mut self.plain_sum)
                .for_each(|sum| _ = sum.add(features, &multiples));
        }
        state.visits += 1;
        state.set_scale(state.passes().recip());
    }

    fn end_pass(&mut self, state: &mut State, progress: &Progress) {
        let passes = state.passes();
        let mut norms = self
            .plain_sum
            .as_ref()
            .unwrap_or(&state.vectors)
            .squared_norms();
        allow_for(
            f64::from(f32::EPSILON) * self.squared_steps.sqrt(),
            &mut norms,
        );
        norms.iter_mut().for_each(|norm| *norm /= passes * passes);
        state.work += state.vectors.scan_cost();
        self.dual = self
            .dual
            .max(Dual::new(state, self.margins / passes, &norms).value());
        if state.learner.is_some() {
            let before = state.slot_alpha.clone();
            state.learn_alpha(
                &state.vectors.squared_norms(),
                progress.certificate.gap,
                1.0,
            );
            // Algorithm 1 holds U still while α moves.
            let factors: Vec<f32> = before
                .iter()
                .zip(&state.slot_alpha)
                .map(|(before, now)| {
                    if *now > 0.0 {
                        (before / now) as f32
                    } else {
                        1.0
                    }
                })
                .collect();
            state.vectors.scale_slots(&factors);
            state.set_scale(passes.recip());
        }
    }
}
