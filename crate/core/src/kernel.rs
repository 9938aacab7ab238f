//! Nyström features of the RBF kernel exp(−γ‖x − x′‖²), on which a linear model draws curved borders.
//!
//! With landmarks z, their kernel matrix LLᵀ, and k(x) a row's kernel values with them, the features
//! are L⁻¹k(x). Their dot products approximate the kernel.

use std::sync::OnceLock;

use rand::seq::SliceRandom;
use serde::{Deserialize, Serialize};

use crate::vectors::{dots, widest};
use crate::{Matrix, MatrixBuilder, Row, random};

const MOST_LANDMARKS: usize = 2000;
/// Each row costs half the landmarks' square in multiplications. With many rows there are fewer
/// landmarks, to keep to this many in all.
const MOST_WORK: f64 = 3e10;
/// A row becomes a landmark if the earlier ones leave this much of it unexplained. Rows of two or
/// three numbers then need only dozens.
const LEAST_RESIDUAL: f32 = 0.02;
const CANDIDATES_PER_LANDMARK: usize = 4;
/// Added to the kernel matrix's diagonal, so that single precision can factor it.
const JITTER: f32 = 1e-3;
/// The length of a row's kernel features. Its plain ones, of about length 1, then count for less.
const LENGTH: f32 = 2.0;
/// A value this far out is as far from every landmark as one that would overflow.
const FURTHEST: f32 = 1e6;
/// Rows solved together, so that the factor is read from memory once for all of them.
const BATCH: usize = 32;

/// A fitted map from some of a row's features to its kernel features.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Nystrom {
    /// The features that the kernel reads, ascending.
    columns: Vec<u32>,
    /// Each column's centre, and what multiplies its distance from that.
    scalings: Vec<[f32; 2]>,
    /// Scaled, one after another.
    landmarks: Vec<f32>,
    #[serde(skip)]
    factor: Factor,
}

/// Row j of L, for each landmark. It follows from the landmarks, so it is not stored.
#[derive(Clone, Debug, Default)]
struct Factor(OnceLock<Vec<Vec<f32>>>);

impl PartialEq for Factor {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Nystrom {
    /// Fits to `columns` of `rows`, with γ = `gamma` over their total variance. Each is first
    /// standardized, unless they `share_a_unit`. None if none of them varies.
    pub fn fit(
        rows: &Matrix,
        columns: &[u32],
        share_a_unit: bool,
        gamma: f64,
        seed: u64,
    ) -> Option<Self> {
        let mut kernel = Self::scaling(rows, columns, share_a_unit, gamma)?;
        let most = MOST_LANDMARKS.min((2.0 * MOST_WORK / rows.rows() as f64).sqrt() as usize);
        let mut order = Vec::from_iter(0..rows.rows());
        order.shuffle(&mut random::seeded(seed));
        let mut factor = Vec::new();
        for &row in order.iter().take(CANDIDATES_PER_LANDMARK * most) {
            let point = kernel.scaled(rows.row(row));
            let (factor_row, residual) = kernel.factor_row(&factor, &point);
            if residual > LEAST_RESIDUAL {
                kernel.landmarks.extend(point);
                factor.push(factor_row);
            }
            if factor.len() == most {
                break;
            }
        }
        kernel.factor = Factor(factor.into());
        Some(kernel)
    }

    fn scaling(rows: &Matrix, columns: &[u32], share_a_unit: bool, gamma: f64) -> Option<Self> {
        let count = rows.rows() as f64;
        let sums = |term: &dyn Fn(usize, f64) -> f64| {
            let mut sums = vec![0.0; columns.len()];
            for row in 0..rows.rows() {
                for (place, value) in values_at(rows.row(row), columns).enumerate() {
                    sums[place] += term(place, value.into());
                }
            }
            sums.into_iter().map(|sum| sum / count).collect::<Vec<_>>()
        };
        let means = sums(&|_, value| value);
        let variances = sums(&|place, value| (value - means[place]) * (value - means[place]));
        let varies = |&place: &usize| variances[place] > 1e-14 * means[place].powi(2) + 1e-60;
        let varying = Vec::from_iter((0..columns.len()).filter(varies));
        let total: f64 = variances.iter().sum();
        // Without a shift, counts that are mostly 0 stay so, and are short to store.
        let scaling = |&place: &usize| match share_a_unit {
            true => [0.0, (gamma / total).sqrt() as f32],
            false => [
                means[place] as f32,
                (gamma / (varying.len() as f64 * variances[place])).sqrt() as f32,
            ],
        };
        (!varying.is_empty()).then(|| Self {
            columns: varying.iter().map(|&place| columns[place]).collect(),
            scalings: varying.iter().map(scaling).collect(),
            landmarks: Vec::new(),
            factor: Factor::default(),
        })
    }

    /// The number of features that it makes.
    pub fn features(&self) -> usize {
        self.landmarks.len() / self.columns.len()
    }

    /// Whether its parts agree in size and are finite, which a file edited by hand may not be.
    pub fn is_whole(&self) -> bool {
        !self.columns.is_empty()
            && self.columns.is_sorted()
            && self.scalings.len() == self.columns.len()
            && self.landmarks.len().is_multiple_of(self.columns.len())
            && (1..=MOST_LANDMARKS).contains(&self.features())
            && self
                .scalings
                .as_flattened()
                .iter()
                .all(|value| value.is_finite())
            && self.landmarks.iter().all(|value| value.abs() <= FURTHEST)
    }

    /// The rows with their kernel features put in before column `at`.
    pub fn expand(&self, rows: &Matrix, at: usize) -> Matrix {
        let (added, factor) = (self.features(), self.factor());
        let width = rows.columns() + added;
        let moved = |column: usize| if column < at { column } else { column + added };
        let is_dense = 2 * (rows.non_zeros() + rows.rows() * added) >= rows.rows() * width;
        let mut dense = vec![0.0; if is_dense { rows.rows() * width } else { 0 }];
        let mut sparse = MatrixBuilder::new(width);
        for batch in Vec::from_iter(0..rows.rows()).chunks(BATCH) {
            let values = |&row: &usize| self.kernel_values(&self.scaled(rows.row(row)), added);
            let mut features = Vec::from_iter(batch.iter().map(values));
            solve(factor, &mut features);
            for (&row, features) in batch.iter().zip(features) {
                let own = rows.row(row);
                let entries = (own.entries().map(|(column, value)| (moved(column), value)))
                    .chain((at..).zip(features.into_iter().map(|value| LENGTH * flushed(value))));
                if is_dense {
                    entries.for_each(|(column, value)| dense[row * width + column] = value);
                } else {
                    sparse.push_row(entries.map(|(column, value)| (column as u32, value)));
                }
            }
        }
        if is_dense {
            Matrix::from_full_rows(width, dense)
        } else {
            sparse.finish()
        }
    }

    fn scaled(&self, row: Row) -> Vec<f32> {
        let values = values_at(row, &self.columns).zip(&self.scalings);
        values
            .map(|(value, [mean, factor])| ((value - mean) * factor).clamp(-FURTHEST, FURTHEST))
            .collect()
    }

    /// The kernel between `point` and each of the first `count` landmarks.
    fn kernel_values(&self, point: &[f32], count: usize) -> Vec<f32> {
        let (mut values, mut difference) = (vec![0.0; count], vec![0.0; point.len()]);
        widest!(simd => {
            for (value, landmark) in values.iter_mut().zip(self.landmarks.chunks(point.len())) {
                for ((difference, own), other) in difference.iter_mut().zip(point).zip(landmark) {
                    *difference = own - other;
                }
                *value = flushed(libm::expf(-dots(simd, &difference, [&difference])[0]));
            }
        });
        values
    }

    /// The row of L that `point` would have after those of `factor`, and its squared diagonal.
    fn factor_row(&self, factor: &[Vec<f32>], point: &[f32]) -> (Vec<f32>, f32) {
        let mut rows = [self.kernel_values(point, factor.len())];
        solve(factor, &mut rows);
        let [mut row] = rows;
        let residual = 1.0 + JITTER - row.iter().map(|value| value * value).sum::<f32>();
        row.push(residual.max(JITTER).sqrt());
        (row, residual)
    }

    fn factor(&self) -> &[Vec<f32>] {
        self.factor.0.get_or_init(|| {
            let mut factor = Vec::new();
            for landmark in self.landmarks.chunks(self.columns.len()) {
                factor.push(self.factor_row(&factor, landmark).0);
            }
            factor
        })
    }
}

/// Products of tiny values would be subnormal, on which processors are many times slower.
#[inline(always)]
fn flushed(value: f32) -> f32 {
    if value.abs() < 1e-12 { 0.0 } else { value }
}

/// The row's value in each of `columns`, which ascend.
fn values_at<'a>(row: Row<'a>, columns: &'a [u32]) -> impl Iterator<Item = f32> + 'a {
    let mut place = 0;
    columns.iter().map(move |&column| {
        while row.indices.get(place).is_some_and(|&index| index < column) {
            place += 1;
        }
        if row.indices.get(place) == Some(&column) {
            row.values[place]
        } else {
            0.0
        }
    })
}

/// Replaces each of `rows` by L⁻¹ times it, by forward substitution.
fn solve(factor: &[Vec<f32>], rows: &mut [Vec<f32>]) {
    widest!(simd => {
        for (place, factor_row) in factor.iter().enumerate() {
            let (before, diagonal) = (&factor_row[..place], factor_row[place]);
            let (fours, rest) = rows.as_chunks_mut::<4>();
            for four in fours {
                let known = dots(simd, before, [&four[0], &four[1], &four[2], &four[3]]);
                for (row, known) in four.iter_mut().zip(known) {
                    row[place] = flushed((row[place] - known) / diagonal);
                }
            }
            for row in rest {
                row[place] = flushed((row[place] - dots(simd, before, [row])[0]) / diagonal);
            }
        }
    })
}
