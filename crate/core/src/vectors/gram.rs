//! Vectors as sums of the training rows. With few and long rows, keeping every row's score is
//! quicker than keeping the weights: a step adds one row of the Gram matrix to each slot that moves.

use std::sync::Arc;

use super::Vectors;
use super::by_slot::BySlot;
use super::kernels::{add_scaled, precise_dot, widest};
use crate::Matrix;

/// Limits on memory: 64 MB for the Gram matrix, and as much for the sums.
const MOST_ROWS: usize = 4096;
const MOST_CELLS: usize = 1 << 23;
/// Rows that a step adds to in the time that it reads and writes one scattered weight.
const ROWS_FOR_A_WEIGHT: usize = 40;

/// Each row's dot products with all the rows, once they have been needed.
pub(crate) type Products = Vec<Option<Arc<[f32]>>>;

pub(crate) struct Gram {
    /// The rows as the slots of a layout by feature, once a product has been missing.
    transposed: Option<Vectors>,
    pub products: Products,
    /// For each slot: every row's dot product with its vector, then every row's multiple in it.
    pub sums: Vectors,
    slots: usize,
}

impl Gram {
    /// Whether this form is the quicker for sparse rows, and fits.
    pub fn suits(rows: usize, non_zeros: usize, slots: usize) -> bool {
        rows <= MOST_ROWS.min(ROWS_FOR_A_WEIGHT.saturating_mul(non_zeros / rows.max(1)))
            && rows.saturating_mul(slots) <= MOST_CELLS
    }

    /// Zeros, if this form suits `matrix`.
    pub fn for_rows(matrix: &Matrix, slots: usize) -> Option<Self> {
        let rows = matrix.rows();
        if matrix.is_dense() || !Self::suits(rows, matrix.non_zeros(), slots) {
            return None;
        }
        // An odd number of cache lines, so that one row's scores do not evict each other.
        let length = ((2 * rows).div_ceil(16) | 1) * 16;
        Some(Self {
            transposed: None,
            products: vec![None; rows],
            sums: Vectors::zeros(slots, length, true),
            slots,
        })
    }

    /// Frees what a later fit cannot use.
    pub fn keep_only_products(&mut self) {
        (self.transposed, self.sums) = (None, Vectors::none());
    }

    fn sums(&self) -> &BySlot {
        match &self.sums {
            Vectors::BySlot(sums) => sums,
            Vectors::ByFeature(_) => unreachable!("the sums are by slot"),
        }
    }

    /// Each slot's dot product with the row at `index`. Gives the rough nanoseconds.
    pub fn score_all(&self, index: usize, scores: &mut [f32]) -> f64 {
        let sums = self.sums();
        (scores.iter_mut().enumerate()).for_each(|(slot, score)| *score = sums.vector(slot)[index]);
        2.0 * scores.len() as f64
    }

    /// The dot products of `slots` with that row, in their order.
    pub fn score_some(&self, index: usize, slots: &[u32], scores: &mut Vec<f32>) {
        scores.clear();
        scores.extend(
            slots
                .iter()
                .map(|&slot| self.sums().vector(slot as usize)[index]),
        );
    }

    /// Adds a multiple of the row at `index` to each listed slot. Gives the rough nanoseconds.
    pub fn add(&mut self, matrix: &Matrix, index: usize, multiples: &[(u32, f32)]) -> f64 {
        let rows = matrix.rows();
        let mut work = (multiples.len() * rows) as f64 / 12.0;
        let products = self.products[index].get_or_insert_with(|| {
            let transposed = self.transposed.get_or_insert_with(|| transpose(matrix));
            let (row, mut products) = (matrix.row(index), vec![0.0; rows]);
            transposed.score_training_row(row, &mut products);
            work += transposed.all_cost(rows, row.values.len());
            products.into()
        });
        if let Vectors::BySlot(sums) = &mut self.sums {
            widest!(_ => {
                for &(slot, multiple) in multiples {
                    let sum = sums.vector_mut(slot as usize);
                    add_scaled(sum, multiple, products);
                    sum[rows + index] += multiple;
                }
            })
        }
        work
    }

    pub fn squared_norms(&self) -> Vec<f64> {
        let norm = |slot: usize| {
            let (scores, multiples) = self.sums().vector(slot).split_at(self.products.len());
            precise_dot(scores, &multiples[..scores.len()]).max(0.0)
        };
        (0..self.slots).map(norm).collect()
    }
}

fn transpose(matrix: &Matrix) -> Vectors {
    let mut transposed = Vectors::zeros(matrix.rows(), matrix.columns(), false);
    (0..matrix.rows()).for_each(|row| transposed.add_to_slot(row, matrix.row(row).entries()));
    transposed
}
