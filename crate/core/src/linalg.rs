//! The dense algebra that ndarray lacks, or that it would round differently on each processor.
//!
//! Matrices are ndarray's everywhere else. Only the two factorisations are nalgebra's.

use nalgebra::{Cholesky, DMatrix};
use ndarray::{Array1, Array2, ArrayView2};

/// `left` times the transpose of `right`: the dot product of each pair of rows. ndarray's own
/// matrix product fuses its multiplications where the processor can, which changes the last bits.
pub(crate) fn row_products(left: ArrayView2<f64>, right: ArrayView2<f64>) -> Array2<f64> {
    Array2::from_shape_fn((left.nrows(), right.nrows()), |(one, other)| {
        left.row(one).dot(&right.row(other))
    })
}

/// For each row b of `right_sides`, the row x with `matrix` x = b. Only the upper triangle is read.
/// `None` unless the matrix is positive definite.
pub(crate) fn solve_positive_definite(
    matrix: ArrayView2<f64>,
    right_sides: ArrayView2<f64>,
) -> Option<Array2<f64>> {
    let solutions = Cholesky::new(transposed(matrix))?.solve(&transposed(right_sides));
    Some(columns_as_rows(solutions))
}

/// A symmetric matrix's eigenvalues, and its eigenvectors as rows.
pub(crate) fn symmetric_eigen(matrix: ArrayView2<f64>) -> (Array1<f64>, Array2<f64>) {
    let eigen = transposed(matrix).symmetric_eigen();
    let values = eigen.eigenvalues.as_slice().to_vec();
    (values.into(), columns_as_rows(eigen.eigenvectors))
}

/// nalgebra stores columns where ndarray stores rows, so the transpose is a plain copy.
fn transposed(matrix: ArrayView2<f64>) -> DMatrix<f64> {
    let values = matrix.to_slice().expect("matrices are stored by row");
    DMatrix::from_vec(matrix.ncols(), matrix.nrows(), values.to_vec())
}

fn columns_as_rows(matrix: DMatrix<f64>) -> Array2<f64> {
    let shape = (matrix.ncols(), matrix.nrows());
    Array2::from_shape_vec(shape, matrix.data.into()).expect("the shape is the matrix's own")
}
