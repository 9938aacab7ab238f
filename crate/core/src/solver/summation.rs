//! G summed afresh from β in double precision, free of the rounding that single-precision updates
//! gather. It can take as long as a pass, so it goes in steps too.

use super::space::{ActiveLabel, SlotSum};
use super::state::State;
use crate::vectors::{Vectors, squared_norm, widest};

/// A sum in progress: slot by slot for dense rows, and feature by feature for sparse ones.
pub(super) struct Summation {
    /// Each row's multiple in each slot's G: by slot for dense rows, and by row for sparse ones.
    multiples: Vec<Vec<(u32, f64)>>,
    /// For sparse rows: each feature's rows with their values, and where they end.
    occurrences: Vec<(u32, f32)>,
    ends: Vec<usize>,
    next: usize,
    /// The present slot's or feature's values. They are 0 between steps.
    sums: Vec<f64>,
    /// Σ ‖x‖ times the row's greatest multiple, which rounding grows with.
    pub magnitude: f64,
    /// Each slot's ‖G‖².
    pub squared_norms: Vec<f64>,
    /// G, if it was asked for.
    pub vectors: Option<Vectors>,
}

impl Summation {
    /// Of `masses` and the state's marginals.
    pub fn new(state: &State, masses: &[Vec<ActiveLabel>], keeps_vectors: bool) -> Self {
        let (features, slots) = (state.problem.data.features(), state.space.slots.count);
        let is_dense = features.is_dense();
        let mut summation = Self {
            multiples: vec![Vec::new(); if is_dense { slots } else { masses.len() }],
            occurrences: Vec::new(),
            ends: Vec::new(),
            next: 0,
            sums: vec![0.0; if is_dense { features.columns() } else { slots }],
            magnitude: 0.0,
            squared_norms: vec![0.0; slots],
            vectors: keeps_vectors.then(|| Vectors::for_rows(features, slots)),
        };
        let mut sum = SlotSum::new(slots);
        for (row, active_set) in masses.iter().enumerate() {
            state.multiples_of(row, active_set, &mut sum);
            let greatest = (sum.entries().iter()).fold(0.0, |most, entry| entry.1.abs().max(most));
            summation.magnitude += greatest * state.row_norms[row].sqrt();
            if is_dense {
                for &(slot, multiple) in sum.entries() {
                    summation.multiples[slot as usize].push((row as u32, multiple));
                }
            } else {
                summation.multiples[row] = sum.entries().to_vec();
            }
        }
        if !is_dense {
            summation.transpose(state);
        }
        summation
    }

    /// Lists the rows that have multiples by their features.
    fn transpose(&mut self, state: &State) {
        let rows = || (0..state.rows()).filter(|&row| !self.multiples[row].is_empty());
        self.ends = vec![0; state.problem.data.features().columns()];
        rows().for_each(|row| {
            (state.row(row).indices.iter()).for_each(|&feature| self.ends[feature as usize] += 1)
        });
        let mut total = 0;
        (self.ends.iter_mut()).for_each(|end| total += std::mem::replace(end, total));
        self.occurrences = vec![(0, 0.0); total];
        for row in rows() {
            for (feature, value) in state.row(row).entries() {
                self.occurrences[self.ends[feature]] = (row as u32, value);
                self.ends[feature] += 1;
            }
        }
    }

    /// The whole sum at once.
    pub fn finish(mut self, state: &State) -> Self {
        self.run(state, &mut 0.0, f64::INFINITY);
        self
    }

    /// Sums until `work` reaches `until`. True when all is done.
    pub fn run(&mut self, state: &State, work: &mut f64, until: f64) -> bool {
        let is_dense = state.problem.data.features().is_dense();
        let count = if is_dense {
            self.multiples.len()
        } else {
            self.ends.len()
        };
        let mut entries = vec![(0, 0.0); self.sums.len() + 1];
        while self.next < count {
            *work += if is_dense {
                self.sum_slot(state)
            } else {
                self.sum_feature(&mut entries)
            };
            self.next += 1;
            if *work >= until {
                break;
            }
        }
        self.next == count
    }

    /// Gives the rough nanoseconds.
    fn sum_slot(&mut self, state: &State) -> f64 {
        let (rows, sums) = (&self.multiples[self.next], &mut self.sums);
        widest!(_ => {
            for &(row, multiple) in rows {
                for (sum, &value) in sums.iter_mut().zip(state.row(row as usize).values) {
                    *sum += multiple * f64::from(value);
                }
            }
        });
        self.squared_norms[self.next] = squared_norm(sums);
        if let Some(vectors) = &mut self.vectors {
            vectors.add_to_slot(self.next, sums.iter().map(|&sum| sum as f32).enumerate());
        }
        sums.fill(0.0);
        (rows.len() + 4) as f64 * (5.0 + sums.len() as f64 / 4.0)
    }

    /// Gives the rough nanoseconds. `entries` is scratch space, with a spare place.
    fn sum_feature(&mut self, entries: &mut [(u32, f32)]) -> f64 {
        let start = self
            .next
            .checked_sub(1)
            .map_or(0, |before| self.ends[before]);
        let (rows, sums) = (
            &self.occurrences[start..self.ends[self.next]],
            &mut self.sums[..],
        );
        let mut terms = 0;
        for &(row, value) in rows {
            let multiples = &self.multiples[row as usize];
            terms += multiples.len();
            for &(slot, multiple) in multiples {
                sums[slot as usize] += multiple * f64::from(value);
            }
        }
        let (slots, mut count) = (sums.len(), 0);
        let mut collect = |slot: u32| {
            let sum = std::mem::take(&mut sums[slot as usize]);
            self.squared_norms[slot as usize] += sum * sum;
            entries[count] = (slot, sum as f32);
            count += usize::from(sum != 0.0);
        };
        if terms > slots {
            (0..slots as u32).for_each(collect);
        } else {
            (rows.iter()).for_each(|row| {
                self.multiples[row.0 as usize]
                    .iter()
                    .for_each(|entry| collect(entry.0))
            });
        }
        if let Some(vectors) = &mut self.vectors {
            vectors.set_feature(self.next, &entries[..count]);
        }
        30.0 + terms as f64 + 3.0 * terms.min(slots) as f64
    }
}
