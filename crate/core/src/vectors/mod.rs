//! One weight vector for each slot, laid out to suit the rows.

mod batch;
mod by_feature;
mod by_slot;
mod column;
mod gram;
mod kernels;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::{Matrix, Row};
use by_feature::ByFeature;
use by_slot::BySlot;
pub(crate) use gram::{Gram, Products};
pub(crate) use kernels::{LANES, LEVEL, Lanes, dots, lanes, squared_norm, widest};

/// Shorter dense rows fill too few SIMD lanes to be worth a dot product each.
const SHORTEST_LONG_ROW: usize = 16;

/// Beyond this cost to scan, a second copy of the weights takes too much memory.
pub(crate) const LARGEST_COPY: f64 = 5e7;

/// A slots × features matrix. A slot is one node's vector, or that of several duplicates.
#[derive(Clone, Debug)]
pub(crate) enum Vectors {
    BySlot(BySlot),
    ByFeature(ByFeature),
}

/// One vector as it is saved.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct SparseVector {
    /// Empty when `values` covers every feature.
    pub indices: Vec<u32>,
    pub values: Vec<f32>,
}

macro_rules! either {
    ($vectors:expr, $layout:ident => $call:expr) => {
        match $vectors {
            Vectors::BySlot($layout) => $call,
            Vectors::ByFeature($layout) => $call,
        }
    };
}

impl Vectors {
    /// Zeros, in the layout that scores rows of `matrix` fastest.
    pub fn for_rows(matrix: &Matrix, slots: usize) -> Self {
        Self::zeros(
            slots,
            matrix.columns(),
            matrix.is_dense() && matrix.columns() >= SHORTEST_LONG_ROW,
        )
    }

    pub fn zeros(slots: usize, features: usize, by_slot: bool) -> Self {
        if by_slot {
            Self::BySlot(BySlot::zeros(slots, features))
        } else {
            Self::ByFeature(ByFeature::zeros(slots, features))
        }
    }

    /// A stand-in that takes no memory, and scores every row 0.
    pub fn none() -> Self {
        Self::zeros(1, 0, false)
    }

    /// Moves the values out.
    pub fn release(&mut self) -> Self {
        std::mem::replace(self, Self::none())
    }

    pub fn is_by_slot(&self) -> bool {
        matches!(self, Self::BySlot(_))
    }

    /// Each slot's dot product with `row`.
    #[inline]
    pub fn score_all(&self, row: Row, scores: &mut [f32]) {
        either!(self, layout => layout.score_all(row, scores));
    }

    /// The same for a training row, summed in whatever order is quickest for the present layout.
    #[inline]
    pub fn score_training_row(&self, row: Row, scores: &mut [f32]) {
        match self {
            Self::BySlot(layout) => layout.score_all(row, scores),
            Self::ByFeature(layout) => layout.score_training_row(row, scores),
        }
    }

    /// Adds each slot's dot product with a training row to `scores`, in double precision.
    pub fn score_precisely(&self, row: Row, scores: &mut [f64]) {
        either!(self, layout => layout.score_precisely(row, scores));
    }

    /// The dot products of `slots` with a training row, in their order.
    #[inline]
    pub fn score_some(&self, row: Row, slots: &[u32], scores: &mut Vec<f32>) {
        scores.clear();
        scores.resize(slots.len(), 0.0);
        either!(self, layout => layout.score_some(row, slots, scores));
    }

    /// One feature's entry in each of `slots`, in their order.
    pub fn entries(&self, feature: u32, slots: &[u32], entries: &mut [f32]) {
        match self {
            Self::BySlot(layout) => {
                for (entry, &slot) in entries.iter_mut().zip(slots) {
                    *entry = layout
                        .vector(slot as usize)
                        .get(feature as usize)
                        .copied()
                        .unwrap_or(0.0);
                }
            }
            Self::ByFeature(_) => {
                let (indices, mut scores) = (&[feature], Vec::new());
                self.score_some(
                    Row {
                        indices,
                        values: &[1.0],
                    },
                    slots,
                    &mut scores,
                );
                (entries.iter_mut().zip(scores)).for_each(|(entry, score)| *entry = score);
            }
        }
    }

    /// Adds a multiple of a training row to each listed slot.
    #[inline]
    pub fn add(&mut self, row: Row, multiples: &[(u32, f32)]) {
        either!(self, layout => layout.add(row, multiples));
    }

    /// Adds `entries` to one slot's vector.
    pub fn add_to_slot(&mut self, slot: usize, entries: impl Iterator<Item = (usize, f32)>) {
        either!(self, layout => entries.for_each(|(feature, value)| layout.add_to(slot, feature, value)));
    }

    /// Sets one feature's `entries`, by slot, where all were 0.
    pub fn set_feature(&mut self, feature: usize, entries: &[(u32, f32)]) {
        match self {
            Self::BySlot(layout) => (entries.iter())
                .for_each(|&(slot, value)| layout.add_to(slot as usize, feature, value)),
            Self::ByFeature(layout) => layout.set_feature(feature, entries),
        }
    }

    pub fn scale_slots(&mut self, factors: &[f32]) {
        either!(self, layout => layout.scale_slots(factors));
    }

    /// Goes on by `coefficient` times the move from `earlier`, a former copy, which becomes a copy of where this was.
    pub fn extrapolate(&mut self, earlier: &mut Self, coefficient: f32) {
        match (self, earlier) {
            (Self::BySlot(now), Self::BySlot(earlier)) => now.extrapolate(earlier, coefficient),
            (Self::ByFeature(now), Self::ByFeature(earlier)) => {
                now.extrapolate(earlier, coefficient)
            }
            _ => unreachable!("a copy has the same layout"),
        }
    }

    pub fn clear(&mut self) {
        either!(self, layout => layout.clear());
    }

    pub fn squared_norms(&self) -> Vec<f64> {
        either!(self, layout => layout.squared_norms())
    }

    /// Writes one slot's vector into `values`, which start at 0.
    pub fn copy_vector(&self, slot: usize, values: &mut [f32]) {
        either!(self, layout => layout.copy_vector(slot, values));
    }

    pub fn to_sparse(&self) -> Vec<SparseVector> {
        either!(self, layout => layout.to_sparse())
    }

    /// Rough nanoseconds to read every value once.
    pub fn scan_cost(&self) -> f64 {
        either!(self, layout => layout.scan_cost())
    }

    /// Rough nanoseconds for `score_all` on a row with `non_zeros` values.
    pub fn all_cost(&self, slots: usize, non_zeros: usize) -> f64 {
        match self {
            Self::BySlot(_) => self.some_cost(slots, non_zeros),
            Self::ByFeature(_) => non_zeros as f64 * (12.0 + slots as f64 / 8.0),
        }
    }

    /// Rough nanoseconds for `score_some` or `add` on that many slots.
    pub fn some_cost(&self, slots: usize, non_zeros: usize) -> f64 {
        match self {
            Self::BySlot(_) => slots as f64 * (4.0 + non_zeros as f64 / 20.0),
            Self::ByFeature(_) => non_zeros as f64 * (12.0 + slots as f64 * 2.0),
        }
    }
}
