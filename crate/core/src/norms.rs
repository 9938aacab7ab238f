//! The norms of the paper's Table 1, for a matrix with one row for each leaf.

use std::sync::Arc;

use ndarray::Array2;
use serde::{Deserialize, Serialize};

use crate::linalg::{row_products, solve_positive_definite, symmetric_eigen};
use crate::vectors::squared_norm;
use crate::weights::{Learner, path_sums};
use crate::{Error, Model, Result, Taxonomy};

/// Both shared norms factorise a leaves × leaves matrix many times.
const MOST_LEAVES: usize = 300;
/// They stop when their two bounds agree this well, or when their work is spent.
const TOLERANCE: f64 = 1e-6;
const WORK: f64 = 1e9;

/// Four measures of one matrix. Always `shared` ≤ `structured_shared` ≤ `frobenius` ≤ `trace`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Norms {
    /// The root of the sum of squares.
    pub frobenius: f64,
    /// The sum of the singular values.
    pub trace: f64,
    /// Equation (17): any rows may share factors.
    pub shared: f64,
    /// Equation (16): rows share factors only through common ancestors, the root among them.
    pub structured_shared: f64,
}

/// The norms of `rows`, one for each of [`Taxonomy::leaves`].
pub fn matrix_norms(taxonomy: &Taxonomy, rows: &[Vec<f64>]) -> Result<Norms> {
    check_size(taxonomy)?;
    let (leaves, columns) = (taxonomy.leaves().len(), rows.first().map_or(0, Vec::len));
    if rows.len() != leaves || rows.iter().any(|row| row.len() != columns) {
        return Err(Error::Mismatch(format!(
            "the matrix needs {leaves} rows of equal length, one for each leaf"
        )));
    }
    if let Some(row) = rows
        .iter()
        .position(|row| !row.iter().all(|value| value.abs() <= 1e100))
    {
        return Err(Error::row(
            row,
            "has a value that is not a number within ±1e100",
        ));
    }
    let frobenius = rows.iter().map(|row| squared_norm(row)).sum::<f64>().sqrt();
    if frobenius == 0.0 {
        return Ok(Norms::default());
    }
    let factor = narrowed(&Array2::from_shape_fn(
        (leaves, columns),
        |(leaf, column)| rows[leaf][column] / frobenius,
    ));
    // Both are approached from one side, `shared` from below and this from above.
    let structured_shared = structured_shared(taxonomy, &factor).min(1.0);
    Ok(Norms {
        frobenius,
        trace: frobenius
            * factor
                .outer_iter()
                .map(|row| row.dot(&row).sqrt())
                .sum::<f64>()
                .max(1.0),
        shared: frobenius * shared(&factor),
        structured_shared: frobenius * structured_shared,
    })
}

impl Model {
    /// The norms of the matrix whose rows are each leaf's U summed over its path.
    pub fn norms(&self) -> Result<Norms> {
        check_size(self.taxonomy())?;
        let mut rows = vec![Vec::new(); self.taxonomy().leaves().len()];
        for feature in 0..self.features() {
            rows.iter_mut()
                .zip(path_sums(self.taxonomy(), &self.feature_weights(feature)))
                .for_each(|(row, sum)| row.push(sum));
        }
        matrix_norms(self.taxonomy(), &rows)
    }
}

fn check_size(taxonomy: &Taxonomy) -> Result<()> {
    match taxonomy.leaves().len() {
        0..=MOST_LEAVES => Ok(()),
        leaves => Err(Error::Mismatch(format!(
            "norms are computed for at most {MOST_LEAVES} leaves, and there are {leaves}"
        ))),
    }
}

/// F, with a column for each leaf and FᵀF = UUᵀ, so that Fᵀ has the same norms as U. Its rows are
/// orthogonal and as few as the rank.
fn narrowed(matrix: &Array2<f64>) -> Array2<f64> {
    let (values, vectors) = symmetric_eigen(row_products(matrix.view(), matrix.view()).view());
    let kept: Vec<usize> = (0..values.len())
        .filter(|&index| values[index] > 1e-14)
        .collect();
    Array2::from_shape_fn((kept.len(), matrix.nrows()), |(row, leaf)| {
        vectors[(kept[row], leaf)] * values[kept[row]].sqrt()
    })
}

fn rounds(size: usize) -> usize {
    (WORK / (size as f64).powi(3)).clamp(60.0, 20_000.0) as usize
}

/// The greatest trace norm of diag(√p) U over distributions p.
fn shared(factor: &Array2<f64>) -> f64 {
    let (rank, leaves) = factor.dim();
    let by_leaf = Array2::from_shape_fn((leaves, rank), |(leaf, row)| factor[(row, leaf)]);
    let mut shares = vec![(leaves as f64).recip(); leaves];
    let mut best = 0.0_f64;
    for _ in 0..rounds(leaves) {
        let weighted = Array2::from_shape_fn((rank, leaves), |(row, leaf)| {
            shares[leaf] * factor[(row, leaf)]
        });
        let (mut singular, vectors) =
            symmetric_eigen(row_products(factor.view(), weighted.view()).view());
        singular.mapv_inplace(|value| value.max(1e-30).sqrt());
        let trace_norm = singular.sum();
        best = best.max(trace_norm);
        // Twice the trace norm's derivative in each share. Their mean under p is the trace norm.
        let rotated = row_products(by_leaf.view(), vectors.view());
        let slope = |leaf| {
            (0..rank)
                .map(|row| rotated[(leaf, row)].powi(2) / singular[row])
                .sum()
        };
        let slopes: Vec<f64> = (0..leaves).map(slope).collect();
        if slopes
            .iter()
            .all(|slope| *slope <= (1.0 + TOLERANCE) * trace_norm)
        {
            break;
        }
        shares
            .iter_mut()
            .zip(&slopes)
            .for_each(|(share, slope)| *share *= slope * slope);
        let total: f64 = shares.iter().sum();
        shares
            .iter_mut()
            .for_each(|share| *share = (*share / total).max(1e-12));
    }
    best
}

/// Alternates the cheapest node vectors that sum to the rows with the best α for those vectors.
fn structured_shared(taxonomy: &Taxonomy, factor: &Array2<f64>) -> f64 {
    let (rank, leaves) = factor.dim();
    let mut below = vec![Vec::new(); taxonomy.len()];
    for (leaf, path) in taxonomy.paths().iter().enumerate() {
        path.iter().for_each(|&node| below[node].push(leaf));
    }
    let mut learner = Learner::new(
        Arc::new(taxonomy.clone()),
        1.0,
        &vec![1.0; taxonomy.len()],
        |_| true,
    );
    let mut alpha = learner.first_alpha();
    let (mut upper, mut lower) = (f64::INFINITY, 0.0_f64);
    for _ in 0..rounds(leaves) {
        let mut kernel = Array2::zeros((leaves, leaves));
        for (sharing, weight) in below.iter().zip(&alpha) {
            sharing.iter().for_each(|&first| {
                sharing
                    .iter()
                    .for_each(|&second| kernel[(first, second)] += weight)
            });
        }
        let Some(multipliers) = solve_positive_definite(kernel.view(), factor.view()) else {
            break;
        };
        let of_node = |sharing: &Vec<usize>| {
            let sum = |row| {
                sharing
                    .iter()
                    .map(|&leaf| multipliers[(row, leaf)])
                    .sum::<f64>()
            };
            (0..rank).map(|row| sum(row).powi(2)).sum()
        };
        let squared_norms: Vec<f64> = below.iter().map(of_node).collect();
        let penalty: f64 = (0..rank)
            .map(|row| multipliers.row(row).dot(&factor.row(row)))
            .sum();
        upper = upper.min(penalty);
        lower = lower.max(penalty * penalty / learner.max_weighted_squares(&squared_norms));
        if upper - lower <= TOLERANCE * upper {
            break;
        }
        alpha = learner.step(&alpha, &squared_norms, 1.0 - lower / upper, 8.0);
    }
    upper.sqrt()
}
