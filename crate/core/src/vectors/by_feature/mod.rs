//! For sparse or short rows: each feature has a column of values, one for each slot. [`Index`] says
//! where. This is what a model needs of them; `training.rs` has the solver's inner loops.

mod training;

use std::sync::Arc;

use super::SparseVector;
use super::index::{Index, Place, Postings};
use super::kernels::{add_scaled, widest};
use super::multiples::Multiples;
use crate::{Row, parallel};

#[derive(Clone, Debug)]
pub(crate) struct ByFeature {
    pub(super) index: Arc<Index>,
    /// The full columns of each part, end to end.
    parts: [Vec<f32>; 2],
    multiples: Multiples,
}

impl ByFeature {
    pub fn zeros(index: Arc<Index>) -> Self {
        let has_rows = index.kind == Postings::Rows && index.posted() > 0;
        Self {
            parts: (index.columns).map(|columns| vec![0.0; columns * index.slots]),
            multiples: match has_rows {
                true => Multiples::zeros(index.rows, index.slots),
                false => Multiples::default(),
            },
            index,
        }
    }

    /// With each slot's `vector`.
    pub fn of<'a>(slots: usize, features: usize, vector: &dyn Fn(usize) -> Row<'a>) -> Self {
        let index = Index::new(Postings::Slots, [slots, features, slots], vector);
        let mut all = Self::zeros(Arc::new(index));
        for slot in 0..slots {
            (vector(slot).entries()).for_each(|(feature, value)| all.add_to(slot, feature, value));
        }
        all
    }

    #[inline]
    fn column(&self, part: usize, start: usize) -> &[f32] {
        &self.parts[part][start..start + self.index.slots]
    }

    /// Visits a rare feature's weights. `sums` is empty, or has a 0 for each slot and keeps it.
    #[inline]
    fn rare(
        &self,
        postings: &[(u32, f32)],
        sums: &mut Vec<f32>,
        mut visit: impl FnMut(usize, f32),
    ) {
        if self.index.kind == Postings::Slots {
            return (postings.iter()).for_each(|&(slot, value)| visit(slot as usize, value));
        }
        sums.resize(self.index.slots, 0.0);
        for &(row, value) in postings {
            scatter(sums, value, &self.multiples.rows[row as usize]);
        }
        for &(row, _) in postings {
            for &(slot, _) in &self.multiples.rows[row as usize] {
                // A slot that comes again is 0 by then.
                visit(slot as usize, std::mem::take(&mut sums[slot as usize]));
            }
        }
    }

    /// Visits a feature's weights. A slot may come several times, but with a weight only once.
    #[inline]
    fn weights(&self, feature: usize, sums: &mut Vec<f32>, mut visit: impl FnMut(usize, f32)) {
        match self.index.place(feature) {
            Place::Full(part, start) => (self.column(part, start).iter().enumerate())
                .for_each(|(slot, &value)| visit(slot, value)),
            Place::Rare(postings) => self.rare(postings, sums, visit),
        }
    }

    /// Sums in the order of the features, so the bits do not depend on which columns are full.
    pub fn score_all(&self, row: Row, scores: &mut [f32]) {
        scores.fill(0.0);
        let mut sums = Vec::new();
        widest!(simd => {
            for (feature, x) in row.entries().filter(|entry| entry.0 < self.index.features()) {
                match self.index.place(feature) {
                    Place::Full(part, start) => add_scaled(simd, scores, x, self.column(part, start)),
                    Place::Rare(postings) => self.rare(postings, &mut sums, |slot, value| scores[slot] += x * value),
                }
            }
        })
    }

    /// One feature's entry in each of `slots`.
    pub fn entries(&self, feature: usize, slots: &[u32], entries: &mut [f32]) {
        let mut rare = Vec::new();
        let column = match self.index.place(feature) {
            Place::Full(part, start) => self.column(part, start),
            Place::Rare(postings) => {
                rare.resize(self.index.slots, 0.0);
                self.rare(postings, &mut Vec::new(), |slot, value| rare[slot] += value);
                &rare
            }
        };
        (entries.iter_mut().zip(slots)).for_each(|(entry, &slot)| *entry = column[slot as usize]);
    }

    pub fn score_precisely(&self, row: Row, scores: &mut [f64]) {
        let mut sums = Vec::new();
        for (feature, x) in row.entries() {
            self.weights(feature, &mut sums, |slot, value| {
                scores[slot] += f64::from(x) * f64::from(value)
            });
        }
    }

    /// For a feature with a full column. A rare one's weights follow from its postings.
    pub fn add_to(&mut self, slot: usize, feature: usize, amount: f32) {
        if let Place::Full(part, start) = self.index.place(feature) {
            self.parts[part][start + slot] += amount;
        }
    }

    pub fn squared_norms(&self) -> Vec<f64> {
        let square = |value: f32| f64::from(value) * f64::from(value);
        let mut parts = [0, 1].map(|part| (part, vec![0.0; self.index.slots]));
        let used = &mut parts[..self.index.parts];
        parallel::each(self.scan_cost(), used, &|(part, norms)| {
            widest!(_ => {
                for column in self.parts[*part].chunks_exact(norms.len()) {
                    (norms.iter_mut().zip(column)).for_each(|(norm, &value)| *norm += square(value));
                }
            });
            let mut sums = Vec::new();
            for feature in 0..self.index.features() {
                if self.index.part_of(feature) == *part && !self.index.is_full(feature) {
                    self.weights(feature, &mut sums, |slot, value| {
                        norms[slot] += square(value)
                    });
                }
            }
        });
        let [(_, first), (_, second)] = parts;
        first.iter().zip(second).map(|(a, b)| a + b).collect()
    }

    pub fn copy_vector(&self, slot: usize, values: &mut [f32]) {
        let of = |entries: &[(u32, f32)]| {
            let found = entries.iter().find(|entry| entry.0 as usize == slot);
            found.map_or(0.0, |entry| entry.1)
        };
        let by_row: Vec<f32> = self.multiples.rows.iter().map(|row| of(row)).collect();
        for (feature, value) in values.iter_mut().enumerate().take(self.index.features()) {
            *value = match self.index.place(feature) {
                Place::Full(part, start) => self.parts[part][start + slot],
                Place::Rare(postings) if self.index.kind == Postings::Slots => of(postings),
                Place::Rare(postings) => (postings.iter())
                    .fold(0.0, |sum, &(row, value)| sum + value * by_row[row as usize]),
            };
        }
    }

    pub fn to_sparse(&self) -> Vec<SparseVector> {
        let (mut vectors, mut sums) = (vec![SparseVector::default(); self.index.slots], Vec::new());
        for feature in 0..self.index.features() {
            self.weights(feature, &mut sums, |slot, value| {
                if value != 0.0 {
                    vectors[slot].indices.push(feature as u32);
                    vectors[slot].values.push(value);
                }
            });
        }
        vectors
    }

    pub fn bytes(&self) -> f64 {
        4.0 * (self.parts[0].len() + self.parts[1].len()) as f64 + 8.0 * self.multiples.len() as f64
    }

    pub fn scan_cost(&self) -> f64 {
        let multiples = self.multiples.len() as f64 / self.index.rows.max(1) as f64;
        (self.parts[0].len() + self.parts[1].len()) as f64 / 3.0
            + self.index.posted() as f64 * (10.0 + 2.0 * multiples)
            + 3.0 * self.index.features() as f64
    }
}

#[inline(always)]
fn scatter(scores: &mut [f32], x: f32, entries: &[(u32, f32)]) {
    for &(slot, value) in entries {
        scores[slot as usize] += x * value;
    }
}
