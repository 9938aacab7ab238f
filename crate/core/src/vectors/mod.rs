//! One weight vector for each slot, laid out to suit the rows.

mod batch;
mod by_feature;
mod by_slot;
mod gram;
mod index;
mod kernels;
mod layout;
mod multiples;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::Row;
use by_feature::ByFeature;
use by_slot::BySlot;
pub(crate) use gram::{Gram, Products};
pub(crate) use kernels::{
    LANES, LEVEL, Lanes, add_scaled, dots, greatest, lanes, load, multiply, squared_norm, widest,
};
pub(crate) use layout::{Layout, TrainingRow};

/// Beyond this many bytes, a second copy of the weights takes too much memory.
pub(crate) const LARGEST_COPY: f64 = 5e8;

/// A slots × features matrix. A slot is one node's vector, or that of several duplicates.
#[derive(Clone, Debug)]
pub(crate) enum Vectors {
    BySlot(BySlot),
    ByFeature(ByFeature),
}

/// A training row, and the slots whose scores it wants, unless that is all.
pub(crate) type Wanted<'a> = (TrainingRow<'a>, Option<&'a [u32]>);

/// A row, and its multiple for each of some slots. No slot is listed twice.
pub(crate) type Change<'a, Row> = (Row, &'a [(u32, f32)]);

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
    /// From saved `vectors`, which if they `are_dense` list no indices.
    pub fn of(vectors: &[SparseVector], features: usize, are_dense: bool) -> Self {
        if are_dense {
            return Self::BySlot(BySlot::of(vectors, features));
        }
        let vector = |slot: usize| Row {
            indices: &vectors[slot].indices,
            values: &vectors[slot].values,
        };
        Self::ByFeature(ByFeature::of(vectors.len(), features, &vector))
    }

    /// A stand-in that takes no memory, and scores every row 0.
    pub fn none() -> Self {
        Self::of(&[SparseVector::default()], 0, false)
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

    /// Sets `scores` to the dot products that each row wants, end to end. They are summed in whatever
    /// order is quickest for the layout. Gives the rough nanoseconds.
    #[inline]
    pub fn score(&self, rows: &[Wanted], scores: &mut [f32]) -> f64 {
        either!(self, layout => layout.score(rows, scores))
    }

    /// Adds each slot's dot product with a training row to `scores`, in double precision.
    pub fn score_precisely(&self, row: Row, scores: &mut [f64]) {
        either!(self, layout => layout.score_precisely(row, scores));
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
            Self::ByFeature(layout) => layout.entries(feature as usize, slots, entries),
        }
    }

    /// Adds a multiple of a training row to each listed slot. Gives the rough nanoseconds.
    #[inline]
    pub fn add(&mut self, row: TrainingRow, multiples: &[(u32, f32)]) -> f64 {
        match self {
            Self::BySlot(layout) => layout.add(&[(row.features.values, multiples)]),
            Self::ByFeature(layout) => layout.add(&[(row, multiples)]),
        }
    }

    /// Adds `entries` to one slot's vector, where the weights are so few that no feature is rare.
    pub fn add_to_slot(&mut self, slot: usize, entries: impl Iterator<Item = (usize, f32)>) {
        either!(self, layout => entries.for_each(|(feature, value)| layout.add_to(slot, feature, value)));
    }

    /// Sets a slot's vector, or in a layout by feature a feature's column.
    pub fn set_line(&mut self, line: usize, values: &[f32]) {
        match self {
            Self::BySlot(layout) => layout.vector_mut(line).copy_from_slice(values),
            Self::ByFeature(layout) => layout.set_column(line, values),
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

    pub fn bytes(&self) -> f64 {
        either!(self, layout => layout.bytes())
    }

    /// Rough nanoseconds to read every value once.
    pub fn scan_cost(&self) -> f64 {
        either!(self, layout => layout.scan_cost())
    }

    /// Rough nanoseconds for every slot's score on a row with `non_zeros` values.
    pub fn all_cost(&self, slots: usize, non_zeros: usize) -> f64 {
        match self {
            Self::BySlot(_) => self.some_cost(slots, non_zeros),
            Self::ByFeature(layout) => layout.all_cost(non_zeros),
        }
    }

    /// Rough nanoseconds for the scores of that many slots.
    pub fn some_cost(&self, slots: usize, non_zeros: usize) -> f64 {
        match self {
            Self::BySlot(layout) => layout.cost(slots),
            Self::ByFeature(layout) => layout.some_cost(slots, non_zeros),
        }
    }
}
