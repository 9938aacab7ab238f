//! For long dense rows: each slot's vector is contiguous.

use fearless_simd::f32x8;
use fearless_simd::prelude::*;

use super::kernels::{
    LANES, Lanes, add_scaled, dots, extrapolate, precise_dot, squared_norm, widest,
};
use super::{Change, SparseVector, TrainingRow, Wanted};
use crate::{Row, parallel};

#[derive(Clone, Debug)]
pub(crate) struct BySlot {
    features: usize,
    values: Vec<f32>,
}

impl BySlot {
    pub fn zeros(slots: usize, features: usize) -> Self {
        Self {
            features,
            values: vec![0.0; slots * features],
        }
    }

    pub fn of(vectors: &[SparseVector], features: usize) -> Self {
        let values = vectors.iter().flat_map(|vector| &vector.values);
        Self {
            features,
            values: values.copied().collect(),
        }
    }

    /// Rough nanoseconds to score so many slots.
    pub fn cost(&self, slots: usize) -> f64 {
        slots as f64 * (4.0 + self.features as f64 / 20.0)
    }

    #[inline(always)]
    pub fn vector(&self, slot: usize) -> &[f32] {
        &self.values[slot * self.features..][..self.features]
    }

    #[inline(always)]
    pub fn vector_mut(&mut self, slot: usize) -> &mut [f32] {
        &mut self.values[slot * self.features..][..self.features]
    }

    pub fn score_all(&self, row: Row, scores: &mut [f32]) {
        if row.values.len() == self.features
            && row.indices.last() == Some(&(self.features as u32 - 1))
        {
            return score(self, row.values, None, scores);
        }
        let mut full = vec![0.0; self.features];
        row.entries()
            .filter(|entry| entry.0 < self.features)
            .for_each(|(feature, value)| full[feature] = value);
        score(self, &full, None, scores);
    }

    pub fn score_precisely(&self, row: Row, scores: &mut [f64]) {
        widest!(_ => {
            for (slot, score) in scores.iter_mut().enumerate() {
                *score += precise_dot(self.vector(slot), row.values);
            }
        })
    }

    pub fn score(&self, rows: &[Wanted], mut scores: &mut [f32]) -> f64 {
        let cost = self.cost(scores.len());
        for (row, slots) in rows {
            let own;
            (own, scores) =
                scores.split_at_mut(slots.map_or(self.values.len() / self.features, <[_]>::len));
            score(self, row.features.values, *slots, own);
        }
        cost
    }

    /// Adds multiples of each row's values to the start of each slot that it lists. Gives the rough nanoseconds.
    #[inline]
    pub fn add(&mut self, rows: &[Change<&[f32]>]) -> f64 {
        let (features, slots) = (self.features, || rows.iter().flat_map(|row| row.1));
        let cost = (rows.iter())
            .map(|(x, multiples)| multiples.len() as f64 * (4.0 + x.len() as f64 / 12.0))
            .sum();
        let middle = slots().map(|entry| entry.0 as usize).sum::<usize>() / slots().count().max(1);
        parallel::sides(
            cost,
            &mut self.values,
            middle * features,
            |start, values| {
                widest!(simd => {
                    for &(x, multiples) in rows {
                        for &(slot, multiple) in multiples {
                            let place = (slot as usize * features).wrapping_sub(start);
                            if place < values.len() {
                                add_scaled(simd, &mut values[place..place + x.len()], multiple, x);
                            }
                        }
                    }
                })
            },
        );
        cost
    }

    pub fn score_batch(&self, rows: &[TrainingRow], scores: &mut [Lanes]) {
        let mut columns = vec![[0.0; LANES]; self.features];
        for (lane, row) in rows.iter().enumerate() {
            (columns.iter_mut().zip(row.features.values)).for_each(|(column, &x)| column[lane] = x);
        }
        let last = scores.len() - 1;
        let (cost, middle) = (self.cost(LANES * scores.len()), scores.len() / 2);
        parallel::sides(cost, scores, middle, |start, scores| {
            widest!(simd => {
                for (first, scores) in (start..).step_by(4).zip(scores.chunks_mut(4)) {
                    let [a, b, c, d] = [0, 1, 2, 3].map(|offset| self.vector(last.min(first + offset)));
                    let mut sums = [f32x8::splat(simd, 0.0); 4];
                    for ((((column, &a), &b), &c), &d) in columns.iter().zip(a).zip(b).zip(c).zip(d) {
                        let x = f32x8::from_slice(simd, column);
                        sums = [sums[0] + x * a, sums[1] + x * b, sums[2] + x * c, sums[3] + x * d];
                    }
                    (scores.iter_mut().zip(sums)).for_each(|(score, sum)| *score = sum.into());
                }
            })
        })
    }

    pub fn add_batch(&mut self, rows: &[TrainingRow], multiples: &[Lanes]) {
        // Blocks of eight features, each with every row's values. The last is padded.
        let mut blocks = vec![[[0.0; LANES]; LANES]; self.features.div_ceil(LANES)];
        for (lane, row) in rows.iter().enumerate() {
            for (block, values) in blocks.iter_mut().zip(row.features.values.chunks(LANES)) {
                block[lane][..values.len()].copy_from_slice(values);
            }
        }
        let (features, cost) = (self.features, self.cost(LANES * multiples.len()));
        let middle = multiples.len() / 2 * features;
        parallel::sides(cost, &mut self.values, middle, |start, values| {
            widest!(simd => {
                for (vector, multiples) in values.chunks_exact_mut(features).zip(&multiples[start / features..]) {
                    if f32x8::from_slice(simd, multiples).simd_eq(0.0).all_true() {
                        continue;
                    }
                    let (whole, rest) = vector.as_chunks_mut::<LANES>();
                    for (values, block) in whole.iter_mut().zip(&blocks) {
                        *values = (f32x8::from_slice(simd, values) + mix(simd, block, multiples)).into();
                    }
                    if !rest.is_empty() {
                        let sums: Lanes = mix(simd, &blocks[whole.len()], multiples).into();
                        (rest.iter_mut().zip(sums)).for_each(|(value, sum)| *value += sum);
                    }
                }
            })
        })
    }

    pub fn add_to(&mut self, slot: usize, feature: usize, amount: f32) {
        self.values[slot * self.features + feature] += amount;
    }

    pub fn scale_slots(&mut self, factors: &[f32]) {
        for (vector, factor) in self.values.chunks_exact_mut(self.features).zip(factors) {
            vector.iter_mut().for_each(|value| *value *= factor);
        }
    }

    pub fn extrapolate(&mut self, earlier: &mut Self, coefficient: f32) {
        let (cost, middle) = (self.scan_cost(), self.values.len() / 2);
        let (now, earlier) = (
            self.values.split_at_mut(middle),
            earlier.values.split_at_mut(middle),
        );
        parallel::each(
            cost,
            &mut [(now.0, earlier.0), (now.1, earlier.1)],
            &|(now, earlier)| extrapolate(now, earlier, coefficient),
        );
    }

    pub fn clear(&mut self) {
        self.values.fill(0.0);
    }

    pub fn squared_norms(&self) -> Vec<f64> {
        self.values
            .chunks_exact(self.features)
            .map(squared_norm)
            .collect()
    }

    pub fn copy_vector(&self, slot: usize, values: &mut [f32]) {
        values.copy_from_slice(self.vector(slot));
    }

    pub fn to_sparse(&self) -> Vec<SparseVector> {
        self.values
            .chunks_exact(self.features)
            .map(|vector| SparseVector {
                indices: Vec::new(),
                values: vector.to_vec(),
            })
            .collect()
    }

    pub fn bytes(&self) -> f64 {
        4.0 * self.values.len() as f64
    }

    pub fn scan_cost(&self) -> f64 {
        self.values.len() as f64 / 4.0
    }
}

/// The sum of `multiples` of the rows of `block`.
#[inline(always)]
fn mix<S: Simd>(simd: S, block: &[Lanes; LANES], multiples: &Lanes) -> f32x8<S> {
    let mut sum = f32x8::from_slice(simd, &block[0]) * multiples[0];
    for lane in 1..LANES {
        sum += f32x8::from_slice(simd, &block[lane]) * multiples[lane];
    }
    sum
}

fn score(vectors: &BySlot, x: &[f32], slots: Option<&[u32]>, scores: &mut [f32]) {
    let vector = |index: usize| vectors.vector(slots.map_or(index, |slots| slots[index] as usize));
    let (cost, middle) = (vectors.cost(scores.len()), scores.len() / 2);
    parallel::sides(cost, scores, middle, |start, scores| {
        widest!(simd => {
            for (first, scores) in (start..).step_by(4).zip(scores.chunks_mut(4)) {
                let at = |offset: usize| vector(first + offset);
                match scores.len() {
                    4 => scores.copy_from_slice(&dots(simd, x, [at(0), at(1), at(2), at(3)])),
                    3 => scores.copy_from_slice(&dots(simd, x, [at(0), at(1), at(2)])),
                    2 => scores.copy_from_slice(&dots(simd, x, [at(0), at(1)])),
                    _ => scores.copy_from_slice(&dots(simd, x, [at(0)])),
                }
            }
        })
    })
}
