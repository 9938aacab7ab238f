//! Feature rows, dense or sparse, behind one view.

use ndarray::ArrayView2;

use crate::{Error, Result};

/// One row's features.
#[derive(Clone, Copy, Debug)]
pub struct Row<'a> {
    /// The columns that have a value, ascending.
    pub indices: &'a [u32],
    /// Their values.
    pub values: &'a [f32],
}

impl Row<'_> {
    /// The `(column, value)` pairs.
    pub fn entries(&self) -> impl Iterator<Item = (usize, f32)> + '_ {
        self.indices
            .iter()
            .zip(self.values)
            .map(|(&index, &value)| (index as usize, value))
    }
}

/// Rows of features. Memory follows the non-zeros.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    columns: usize,
    /// Where each row starts in `values`, then where the last one ends.
    starts: Vec<usize>,
    /// One for each value, or in a dense matrix a single row that all share.
    indices: Vec<u32>,
    values: Vec<f32>,
    is_dense: bool,
}

impl Matrix {
    /// A matrix from `values` laid out row after row.
    pub fn dense(columns: usize, values: Vec<f32>) -> Result<Self> {
        if columns == 0 || !values.len().is_multiple_of(columns) {
            return Err(Error::Mismatch(format!(
                "{} values do not fill rows of {columns} features",
                values.len()
            )));
        }
        Ok(Self::from_full_rows(columns, values))
    }

    /// A matrix from the arrays of the CSR format, which it keeps without copying: row i has the
    /// `indices` and `values` from `starts[i]` to `starts[i + 1]`. Only where a row's indices do
    /// not ascend is a copy made, in which the values of a repeated index add up.
    pub fn sparse(
        columns: usize,
        starts: Vec<usize>,
        indices: Vec<u32>,
        values: Vec<f32>,
    ) -> Result<Self> {
        let spans_all = starts.first() == Some(&0) && starts.last() == Some(&values.len());
        if !spans_all || !starts.is_sorted() || indices.len() != values.len() {
            return Err(Error::Mismatch(
                "a sparse matrix needs an index for each value, and row starts that rise from 0 to the number of values".into(),
            ));
        }
        let matrix = Self {
            columns,
            starts,
            indices,
            values,
            is_dense: false,
        };
        let rows = || (0..matrix.rows()).map(|row| matrix.row(row));
        for (place, row) in rows().enumerate() {
            if let Some((index, value)) = row
                .entries()
                .find(|(index, value)| *index >= columns || !value.is_finite())
            {
                return Err(Error::row(
                    place,
                    match index < columns {
                        true => format!("has the value {value}, which is not finite"),
                        false => format!(
                            "has the index {index}, but there are {columns} columns, counted from 0"
                        ),
                    },
                ));
            }
        }
        if rows().all(|row| row.indices.is_sorted_by(|a, b| a < b)) {
            return Ok(matrix);
        }
        let mut sorted = MatrixBuilder::new(columns);
        for row in rows() {
            sorted.push_row(row.indices.iter().copied().zip(row.values.iter().copied()));
        }
        Ok(sorted.finish())
    }

    pub(crate) fn from_full_rows(columns: usize, values: Vec<f32>) -> Self {
        let starts = (0..=values.len()).step_by(columns).collect();
        Self {
            columns,
            starts,
            indices: (0..columns as u32).collect(),
            values,
            is_dense: true,
        }
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.starts.len() - 1
    }

    /// The number of features.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// The number of stored values.
    pub fn non_zeros(&self) -> usize {
        self.values.len()
    }

    /// The row at `index`.
    #[inline]
    pub fn row(&self, index: usize) -> Row<'_> {
        let span = self.starts[index]..self.starts[index + 1];
        let indices = if self.is_dense {
            &self.indices
        } else {
            &self.indices[span.clone()]
        };
        Row {
            indices,
            values: &self.values[span],
        }
    }

    /// A copy of the given rows, in that order.
    pub fn select(&self, rows: &[usize]) -> Self {
        let size = rows.iter().map(|&row| self.row(row).values.len()).sum();
        let mut values = Vec::with_capacity(size);
        let mut indices = if self.is_dense {
            self.indices.clone()
        } else {
            Vec::with_capacity(size)
        };
        let mut starts = vec![0];
        for row in rows.iter().map(|&row| self.row(row)) {
            values.extend_from_slice(row.values);
            if !self.is_dense {
                indices.extend_from_slice(row.indices);
            }
            starts.push(values.len());
        }
        Self {
            starts,
            indices,
            values,
            ..*self
        }
    }

    pub(crate) fn is_dense(&self) -> bool {
        self.is_dense
    }
}

/// A copy of an array of rows × features, in any memory order.
impl TryFrom<ArrayView2<'_, f32>> for Matrix {
    type Error = Error;

    fn try_from(array: ArrayView2<'_, f32>) -> Result<Self> {
        from_array(array)
    }
}

/// The same, rounded to single precision.
impl TryFrom<ArrayView2<'_, f64>> for Matrix {
    type Error = Error;

    fn try_from(array: ArrayView2<'_, f64>) -> Result<Self> {
        from_array(array)
    }
}

fn from_array<T: Copy + Into<f64>>(array: ArrayView2<'_, T>) -> Result<Matrix> {
    let values: Vec<f32> = array.iter().map(|&value| value.into() as f32).collect();
    if let Some(place) = values.iter().position(|value| !value.is_finite()) {
        let (row, column) = (place / array.ncols(), place % array.ncols());
        let value: f64 = array[(row, column)].into();
        return Err(Error::row(
            row,
            format!("has the value {value:e}, which is not a finite single-precision number"),
        ));
    }
    Matrix::dense(array.ncols(), values)
}

/// Builds a [`Matrix`] a row at a time.
#[derive(Clone, Debug)]
pub struct MatrixBuilder {
    matrix: Matrix,
    row: Vec<(u32, f32)>,
}

impl MatrixBuilder {
    /// A builder for rows of `columns` features.
    pub fn new(columns: usize) -> Self {
        let matrix = Matrix {
            columns,
            starts: vec![0],
            indices: Vec::new(),
            values: Vec::new(),
            is_dense: false,
        };
        Self {
            matrix,
            row: Vec::new(),
        }
    }

    /// Adds a row of `(column, value)` pairs in any order. Values of one column add up,
    /// and a column beyond the last widens the matrix.
    pub fn push_row(&mut self, entries: impl IntoIterator<Item = (u32, f32)>) -> &mut Self {
        self.row.clear();
        self.row.extend(entries);
        self.end_row()
    }

    fn end_row(&mut self) -> &mut Self {
        self.row.sort_by_key(|entry| entry.0);
        for same_column in self.row.chunk_by(|a, b| a.0 == b.0) {
            let value: f32 = same_column.iter().map(|entry| entry.1).sum();
            if value != 0.0 {
                self.matrix.columns = self
                    .matrix
                    .columns
                    .max((same_column[0].0 as usize).saturating_add(1));
                self.matrix.indices.push(same_column[0].0);
                self.matrix.values.push(value);
            }
        }
        self.matrix.starts.push(self.matrix.values.len());
        self
    }

    /// The matrix, stored densely when that takes no more memory.
    pub fn finish(self) -> Matrix {
        let sparse = self.matrix;
        let cells = sparse.rows().saturating_mul(sparse.columns);
        if cells == 0 || sparse.non_zeros() < cells.div_ceil(2) {
            return sparse;
        }
        let mut values = vec![0.0; cells];
        for (index, full) in values.chunks_exact_mut(sparse.columns).enumerate() {
            sparse
                .row(index)
                .entries()
                .for_each(|(column, value)| full[column] = value);
        }
        Matrix::from_full_rows(sparse.columns, values)
    }
}
