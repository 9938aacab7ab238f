//! For few weights: the augmented Lagrangian method, with Newton steps inside.
//!
//! Dual ascent crawls when many rows pull on a handful of weights. Here each round smooths the
//! loss around the current β, minimises that piecewise quadratic in W, and takes the smoothing's
//! masses as the next β. The rounds needed hardly depend on λ.

mod classes;
mod smoothed;
mod system;

use ndarray::aview1;
use rand::Rng;

use super::Progress;
use super::certify::PASSES_BEFORE_NEWTON;
use super::space::{ActiveLabel, Labels, true_mass};
use super::state::State;
use crate::vectors::squared_norm;
use classes::Classes;
use smoothed::{Line, line_minimum, project};
use system::Masses;

/// Limits that keep one factorisation, and the rows × classes tables, small.
const MOST_UNKNOWNS: usize = 600;
const MOST_CELLS: usize = 1 << 21;
/// With so few, every step is nearly free.
const TRIVIAL_CELLS: usize = 1 << 12;
const FEWEST_TO_WAIT: usize = 16;
const MOST_LEAVES_IN_SETS: usize = 8;
const MOST_STEPS_IN_A_ROUND: usize = 40;
/// The conditioning beyond which dual ascent is the slower, for single labels and for label sets.
const ILL_CONDITIONED: [f64; 2] = [2000.0, 10.0];
/// σ starts low unless the weights are near their place, and grows after a round of few steps.
const COLD_SIGMA: f64 = 0.3;
const WARM_SIGMA: f64 = 3.0;
const MOST_SIGMA: f64 = 1000.0;
const EASY_ROUND: usize = 10;
/// With so many unknowns, a whole round takes longer than a frame of the page.
const LEAST_FOR_A_LOOK: usize = 100;

pub(super) struct Newton {
    classes: Classes,
    /// W, a vector for each slot.
    weights: Vec<f64>,
    /// σ: the mass that a unit of loss attracts. The larger, the nearer the smoothed loss is to the true one.
    sigma: f64,
    /// By row and class: this round's β, plus σ × the loss under `weights`.
    unprojected: Vec<f64>,
    masses: Masses,
    line: Line,
    /// Steps taken in this round; none between rounds.
    steps: Option<usize>,
    has_finished_a_round: bool,
    /// Whether to ask for a certificate after the next step, so that there is soon a picture.
    owes_a_look: bool,
}

impl Newton {
    pub fn suits(state: &State) -> bool {
        let leaves = state.problem.data.taxonomy().leaves().len();
        let classes = match state.space.labels {
            Labels::Leaves(_) => leaves,
            Labels::Sets(_) if leaves <= MOST_LEAVES_IN_SETS => 1 << leaves,
            Labels::Sets(_) => return false,
        };
        let unknowns = state
            .space
            .slots
            .count
            .saturating_mul(state.problem.data.features().columns());
        let cells = classes.saturating_mul(state.rows());
        // How hard the rows pull on each weight. The sweeps that dual ascent needs grow with it.
        let conditioning = state.row_norms.iter().sum::<f64>() / (state.lambda() * unknowns as f64);
        unknowns <= MOST_UNKNOWNS
            && cells <= MOST_CELLS
            && (cells <= TRIVIAL_CELLS
                || conditioning > ILL_CONDITIONED[usize::from(state.problem.data.is_multi_label())])
    }

    /// Whether the ascent should have the first try. Short texts, and rows that are fewer than their
    /// features, overlap little, so it usually ends in less time than one factorisation takes. With
    /// many weights for their rows, as a kernel has, all its try costs less than one.
    pub fn should_wait(state: &State) -> bool {
        let features = state.problem.data.features();
        let unknowns = (state.space.slots.count * features.columns()) as f64;
        let is_costly = unknowns * unknowns >= PASSES_BEFORE_NEWTON * features.rows() as f64;
        features.columns() >= FEWEST_TO_WAIT
            && (!features.is_dense() || features.columns() >= features.rows() || is_costly)
    }

    /// Starts from `vectors`, each slot's U, or from zero.
    pub fn new(state: &State, vectors: Option<Vec<f64>>) -> Self {
        let unknowns = state.space.slots.count * state.problem.data.features().columns();
        let owes_a_look = vectors.is_some() && unknowns >= LEAST_FOR_A_LOOK;
        let sigma = if vectors.is_some() {
            WARM_SIGMA
        } else {
            COLD_SIGMA
        };
        let mut weights = vectors.unwrap_or_else(|| vec![0.0; unknowns]);
        keep_vectors(
            &mut weights,
            &vec![1.0; state.slot_alpha.len()],
            &state.slot_alpha,
        );
        Self {
            classes: Classes::new(state),
            weights,
            sigma,
            unprojected: Vec::new(),
            masses: Masses::default(),
            line: Line::default(),
            steps: None,
            has_finished_a_round: false,
            owes_a_look,
        }
    }

    /// Works until the state's work reaches `until`. True when a certificate is due.
    pub fn run(&mut self, state: &mut State, progress: &Progress, until: f64) -> bool {
        loop {
            let steps = self
                .steps
                .unwrap_or_else(|| self.begin_round(state, progress));
            self.project_masses();
            if steps > 0 && std::mem::take(&mut self.owes_a_look) {
                self.hand_over(state);
                return true;
            }
            let gradient = system::gradient(state, &self.classes, &self.masses, &self.weights);
            // What the dual loses because these masses do not quite produce these weights.
            let residual = squared_norm(&gradient) / (4.0 * state.lambda());
            let certificate = &progress.certificate;
            let allowed = (0.02 * certificate.gap.min(0.1) * certificate.dual)
                .max(0.05 * progress.allowed_gap);
            if (steps > 0 && residual <= allowed)
                || steps >= MOST_STEPS_IN_A_ROUND
                || !self.step(state, &gradient)
            {
                if progress.is_gap_rounding() {
                    // At another scale the same U is rounded differently, and the best try is kept.
                    let dither = 1.0 + 0.01 * state.random.random::<f64>();
                    state.set_scale(dither);
                }
                self.end_round(state, steps);
                return true;
            }
            self.steps = Some(steps + 1);
            if state.work >= until {
                return false;
            }
        }
    }

    fn begin_round(&mut self, state: &mut State, progress: &Progress) -> usize {
        if state.learner.is_some() && self.has_finished_a_round {
            let before = state.slot_alpha.clone();
            state.learn_alpha(
                &state.vectors.squared_norms(),
                progress.certificate.gap,
                progress.max_extrapolation_when_solved(),
            );
            keep_vectors(&mut self.weights, &before, &state.slot_alpha);
        }
        let centre = self.classes.absorb(state);
        let classes = self.classes.len();
        let vectors = self.classes.vectors(state, &self.weights);
        self.unprojected.resize(state.rows() * classes, 0.0);
        for (row, unprojected) in self.unprojected.chunks_exact_mut(classes).enumerate() {
            let truth = self.classes.truths[row];
            self.classes
                .differences(state, row, &vectors, self.sigma, unprojected);
            unprojected
                .iter_mut()
                .zip(&self.classes.hinges[truth])
                .for_each(|(value, hinge)| *value += self.sigma * f64::from(hinge.margin));
            unprojected[truth] += true_mass(&state.active_sets[row]);
        }
        centre
            .into_iter()
            .for_each(|(row, class, mass)| self.unprojected[row * classes + class] += mass);
        0
    }

    fn project_masses(&mut self) {
        self.masses.entries.clear();
        self.masses.ends.clear();
        let mut near = Vec::new();
        for unprojected in self.unprojected.chunks_exact(self.classes.len()) {
            let threshold =
                unprojected.iter().fold(
                    f64::MIN,
                    |most, &value| if value > most { value } else { most },
                ) - 1.0;
            near.clear();
            near.extend(
                unprojected
                    .iter()
                    .copied()
                    .zip(0..)
                    .filter(|value| value.0 >= threshold),
            );
            project(&mut near);
            self.masses.entries.extend(&near);
            self.masses.ends.push(self.masses.entries.len());
        }
    }

    /// One Newton step with a line search. False if no step helps.
    fn step(&mut self, state: &mut State, gradient: &[f64]) -> bool {
        let (unknowns, classes) = (self.weights.len() as f64, self.classes.len());
        state.visits += state.rows() as u64;
        state.work += unknowns.powi(3) / 12.0
            + 5.0 * self.unprojected.len() as f64
            + 300.0 * state.rows() as f64;
        let Some(direction) =
            system::direction(state, &self.classes, &self.masses, self.sigma, gradient)
        else {
            return false;
        };
        let dot = |other: &[f64]| aview1(&direction).dot(&aview1(other));
        let first_slope = dot(gradient);
        if !(first_slope < 0.0 && first_slope.is_finite()) {
            return false;
        }
        let vectors = self.classes.vectors(state, &direction);
        let mut rates = vec![0.0; self.unprojected.len()];
        self.line.clear();
        for (row, ((rates, unprojected), masses)) in rates
            .chunks_exact_mut(classes)
            .zip(self.unprojected.chunks_exact(classes))
            .zip(self.masses.rows())
            .enumerate()
        {
            self.classes
                .differences(state, row, &vectors, self.sigma, rates);
            self.line.add_row(
                unprojected,
                rates,
                masses.first().map_or(0, |reference| reference.1),
            );
        }
        let (along, squared) = (dot(&self.weights), dot(&direction));
        let length = line_minimum(first_slope, |length| {
            2.0 * state.lambda() * (along + length * squared) + self.line.slope(length) / self.sigma
        });
        self.weights
            .iter_mut()
            .zip(&direction)
            .for_each(|(weight, change)| *weight += length * change);
        self.unprojected
            .iter_mut()
            .zip(&rates)
            .for_each(|(value, rate)| *value += length * rate);
        length > 0.0
    }

    fn end_round(&mut self, state: &mut State, steps: usize) {
        self.hand_over(state);
        if steps <= EASY_ROUND {
            self.sigma = (3.0 * self.sigma).min(MOST_SIGMA);
        }
        (self.steps, self.has_finished_a_round, self.owes_a_look) = (None, true, false);
    }

    /// Hands the masses and weights to the state.
    fn hand_over(&self, state: &mut State) {
        for (row, masses) in self.masses.rows().enumerate() {
            let truth = self.classes.truths[row];
            let wrong = masses.iter().filter(|entry| entry.1 != truth);
            state.active_sets[row].clear();
            state.active_sets[row].extend(wrong.map(|&(mass, class)| {
                ActiveLabel::new(
                    self.classes.candidates[class].clone(),
                    self.classes.hinges[truth][class],
                    mass,
                )
            }));
        }
        state.vectors.clear();
        let features = state.problem.data.features().columns();
        for (slot, weights) in self
            .weights
            .chunks_exact(features)
            .enumerate()
            .filter(|(slot, _)| state.scale[*slot] > 0.0)
        {
            let factor = state.slot_alpha[slot].sqrt() / f64::from(state.scale[slot]);
            state.vectors.add_to_slot(
                slot,
                weights
                    .iter()
                    .map(|weight| (factor * weight) as f32)
                    .enumerate(),
            );
        }
    }
}

/// Changes W so that U = √α W stays as it is while α goes from `before` to `after`.
fn keep_vectors(weights: &mut [f64], before: &[f64], after: &[f64]) {
    for ((vector, before), after) in weights
        .chunks_exact_mut(weights.len() / before.len())
        .zip(before)
        .zip(after)
    {
        let factor = if *after > 1e-12 {
            (before / after).sqrt()
        } else {
            0.0
        };
        vector.iter_mut().for_each(|weight| *weight *= factor);
    }
}

#[cfg(test)]
mod tests;
