//! The labels that Newton's method weighs for every row: all leaves, or all label sets met so far.

use super::super::space::{Labels, Rival};
use super::super::state::State;
use crate::margin::Demand;

#[derive(Default)]
pub(super) struct Classes {
    pub rivals: Vec<Rival>,
    /// Each row's true class.
    pub truths: Vec<usize>,
    /// By true class, then by rival; empty for a class that is no row's truth.
    pub demands: Vec<Vec<Demand>>,
}

impl Classes {
    pub fn new(state: &State) -> Self {
        let mut classes = Self::default();
        if let Labels::Leaves(leaves) = &state.space.labels {
            classes
                .rivals
                .extend((0..leaves.count() as u32).map(Rival::Leaf));
        }
        classes.truths = state
            .space
            .truths
            .iter()
            .map(|truth| classes.find_or_add(truth))
            .collect();
        classes
    }

    pub fn len(&self) -> usize {
        self.rivals.len()
    }

    fn find_or_add(&mut self, rival: &Rival) -> usize {
        if let Rival::Leaf(position) = rival {
            return *position as usize;
        }
        self.rivals
            .iter()
            .position(|known| known == rival)
            .unwrap_or_else(|| {
                self.rivals.push(rival.clone());
                self.rivals.len() - 1
            })
    }

    /// Takes in every label that the state holds, and gives its masses as `(row, class, mass)`.
    pub fn absorb(&mut self, state: &State) -> Vec<(usize, usize, f64)> {
        let held = state
            .held
            .iter()
            .enumerate()
            .flat_map(|(row, held)| held.iter().map(move |held| (row, held)));
        let masses = held
            .map(|(row, held)| (row, self.find_or_add(&held.rival), held.mass))
            .collect();
        self.demands.resize(self.rivals.len(), Vec::new());
        for &truth in &self.truths {
            let known = self.demands[truth].len();
            if known < self.rivals.len() {
                self.demands[truth].extend(
                    state
                        .space
                        .demands(&self.rivals[truth], self.rivals[known..].iter()),
                );
                self.demands[truth][truth] = Demand {
                    margin: 0.0,
                    factor: 1.0,
                };
            }
        }
        masses
    }

    /// Each class's vector, the sum of its slots' `weights` × √α, laid out by feature.
    pub fn vectors(&self, state: &State, weights: &[f64]) -> Vec<f64> {
        let features = state.problem.data.features().columns();
        let mut vectors = vec![0.0; features * self.len()];
        for (class, rival) in self.rivals.iter().enumerate() {
            for &(slot, part) in state.space.members(rival) {
                let factor = f64::from(part) * state.slot_alpha[slot as usize].sqrt();
                for (feature, weight) in weights[slot as usize * features..][..features]
                    .iter()
                    .enumerate()
                {
                    vectors[feature * self.len() + class] += factor * weight;
                }
            }
        }
        vectors
    }

    /// Sets `leads` to `multiple` × each class's lead over the row's true class, under [`Self::vectors`].
    #[inline]
    pub fn leads(
        &self,
        state: &State,
        row: usize,
        vectors: &[f64],
        multiple: f64,
        leads: &mut [f64],
    ) {
        leads.fill(0.0);
        for (feature, value) in state.row(row).entries() {
            let value = multiple * f64::from(value);
            leads
                .iter_mut()
                .zip(&vectors[feature * self.len()..])
                .for_each(|(lead, weight)| *lead += value * weight);
        }
        let truth = self.truths[row];
        let true_score = leads[truth];
        leads
            .iter_mut()
            .zip(&self.demands[truth])
            .for_each(|(lead, demand)| *lead = f64::from(demand.factor) * (*lead - true_score));
    }
}
