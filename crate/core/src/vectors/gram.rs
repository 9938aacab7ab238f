//! Vectors as sums of the training rows. With few and long rows, keeping every row's score is
//! quicker than keeping the weights: a step adds one row of the Gram matrix to each slot that moves.

use std::sync::Arc;

use super::by_feature::ByFeature;
use super::by_slot::BySlot;
use super::kernels::{LANES, precise_dot, widest};
use super::layout::Runs;
use super::{Change, Vectors};
use crate::{Matrix, parallel};

/// Limits on memory: 64 MB for the Gram matrix, and as much for the sums.
const MOST_ROWS: usize = 4096;
const MOST_CELLS: usize = 1 << 23;
/// Rows that a step adds to in the time that it reads and writes one scattered weight.
const ROWS_FOR_A_WEIGHT: usize = 40;

/// Each row's dot products with all the rows, once they have been needed.
pub(crate) type Products = Vec<Option<Arc<[f32]>>>;

pub(crate) struct Gram {
    /// The rows as the slots of a layout by feature, once a product has been missing.
    transposed: Option<(ByFeature, Runs)>,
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
            sums: Vectors::BySlot(BySlot::zeros(slots, length)),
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

    /// Sets `scores` to each slot's dot product with each of up to eight `rows`, row after row.
    /// Gives the rough nanoseconds.
    pub fn score(&self, rows: &[usize], scores: &mut [f32]) -> f64 {
        let (sums, cost) = (self.sums(), 5.0 * scores.len() as f64);
        let mut by_slot = vec![[0.0; LANES]; self.slots];
        parallel::sides(cost, &mut by_slot, self.slots / 2, |first, by_slot| {
            for (slot, lanes) in (first..).zip(by_slot) {
                (lanes.iter_mut().zip(rows))
                    .for_each(|(score, &row)| *score = sums.vector(slot)[row]);
            }
        });
        for (lane, scores) in scores.chunks_mut(self.slots).enumerate() {
            (scores.iter_mut().zip(&by_slot)).for_each(|(score, lanes)| *score = lanes[lane]);
        }
        cost
    }

    /// Works out the products of those `rows` that have none yet. Gives the rough nanoseconds.
    pub fn multiply(&mut self, matrix: &Matrix, rows: impl Iterator<Item = usize>) -> f64 {
        let missing = rows.filter(|&row| self.products[row].is_none());
        let mut missing: Vec<_> = missing.map(|row| (row, vec![0.0; matrix.rows()])).collect();
        if missing.is_empty() {
            return 0.0;
        }
        let (transposed, runs) = &*self.transposed.get_or_insert_with(|| {
            let transposed = ByFeature::of(matrix.rows(), matrix.columns(), &|row| matrix.row(row));
            let runs = Runs::new(Arc::clone(&transposed.index), matrix);
            (transposed, runs)
        });
        let cost = transposed.all_cost(
            missing
                .iter()
                .map(|row| matrix.row(row.0).values.len())
                .sum(),
        );
        parallel::each(cost, &mut missing, &|(row, products)| {
            transposed.score(&[(runs.row(matrix, *row), None)], products);
        });
        for (row, products) in missing {
            self.products[row] = Some(products.into());
        }
        cost
    }

    /// The row's dot product with every row, once it has been multiplied.
    pub fn products_of(&self, row: usize) -> &[f32] {
        self.products[row].as_deref().unwrap_or_default()
    }

    /// Adds a multiple of each row to each slot that it lists. Gives the rough nanoseconds.
    pub fn add(&mut self, matrix: &Matrix, rows: &[Change<usize>]) -> f64 {
        let work = self.multiply(matrix, rows.iter().map(|row| row.0));
        let Vectors::BySlot(sums) = &mut self.sums else {
            unreachable!("the sums are by slot")
        };
        let products = |row: usize| self.products[row].as_deref().unwrap_or_default();
        let cost = sums.add(&Vec::from_iter(
            rows.iter()
                .map(|&(row, multiples)| (products(row), multiples)),
        ));
        for &(row, multiples) in rows {
            for &(slot, multiple) in multiples {
                sums.vector_mut(slot as usize)[matrix.rows() + row] += multiple;
            }
        }
        work + cost
    }

    pub fn squared_norms(&self) -> Vec<f64> {
        let (mut norms, rows) = (vec![0.0; self.slots], self.products.len());
        parallel::sides(
            self.sums.scan_cost(),
            &mut norms,
            self.slots / 2,
            |first, norms| {
                widest!(_ => {
                    for (slot, norm) in (first..).zip(norms) {
                        let (scores, multiples) = self.sums().vector(slot).split_at(rows);
                        *norm = precise_dot(scores, &multiples[..rows]).max(0.0);
                    }
                })
            },
        );
        norms
    }
}
