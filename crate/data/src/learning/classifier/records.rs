//! Rows in memory, matched to a model's columns.

use std::borrow::Cow;
use std::collections::HashMap;

use nhsvm::Matrix;
use nhsvm::ndarray::ArrayView2;

use super::answers::Doubts;
use crate::columns::Column;
use crate::common::{ErrorKind, Result, count, quoted};
use crate::features::Preprocessor;
use crate::reading::retyped;

/// Rows to predict. Text is read as a file's cells are, so `"4.5"` serves as a number.
#[derive(Clone, Debug)]
pub struct Records(Form);

#[derive(Clone, Debug)]
enum Form {
    Named(Vec<Column>),
    InOrder(Vec<Column>),
    Matrix(Matrix),
}

/// The rows as the model reads them.
enum Inputs<'a> {
    Columns(Vec<Column>),
    Matrix(Cow<'a, Matrix>),
}

impl Records {
    /// Columns that are found by their names. Those that the model does not read are ignored.
    pub fn named(columns: Vec<Column>) -> Self {
        Self(Form::Named(columns))
    }

    /// Just the model's columns, in its order, whatever their names.
    pub fn in_order(columns: Vec<Column>) -> Self {
        Self(Form::InOrder(columns))
    }

    pub(super) fn features(&self, preprocessor: &Preprocessor) -> Result<Cow<'_, Matrix>> {
        let features = match self.inputs(preprocessor)? {
            Inputs::Columns(columns) => preprocessor.transform_new(&columns).map(Cow::Owned),
            Inputs::Matrix(rows) => (preprocessor.check_size(&rows))
                .map(|()| preprocessor.extended(&rows).map_or(rows, Cow::Owned)),
        };
        features.map_err(|(_, error)| error)
    }

    pub(super) fn doubts(&self, preprocessor: &Preprocessor) -> Result<Vec<Doubts>> {
        Ok(match self.inputs(preprocessor)? {
            Inputs::Columns(columns) => (0..columns.first().map_or(0, Column::len))
                .map(|row| preprocessor.doubts(&columns, row))
                .collect(),
            Inputs::Matrix(rows) => vec![(Vec::new(), true); rows.rows()],
        })
    }

    fn inputs(&self, preprocessor: &Preprocessor) -> Result<Inputs<'_>> {
        let (trained, width) = (
            preprocessor.trained_columns(),
            preprocessor.matrix_columns(),
        );
        let typed = |columns: Vec<&Column>| {
            retyped(columns.into_iter(), &trained, &preprocessor.schema.missing)
                .map(Inputs::Columns)
        };
        let check_width = |given: usize| match width.unwrap_or(trained.len()) {
            needed if needed == given => Ok(()),
            needed => Err(ErrorKind::Rows.because(format!(
                "a row needs {}, not {given}",
                count(needed, "value")
            ))),
        };
        match &self.0 {
            Form::Matrix(rows) => {
                check_width(rows.columns())?;
                match width {
                    Some(_) => Ok(Inputs::Matrix(Cow::Borrowed(rows))),
                    None => typed(columns_of(rows).iter().collect()),
                }
            }
            Form::InOrder(columns) if width.is_some() && columns.iter().all(Column::is_numeric) => {
                check_width(columns.len())?;
                matrix_of(columns).map(|rows| Inputs::Matrix(Cow::Owned(rows)))
            }
            Form::InOrder(columns) => typed(columns.iter().collect()),
            Form::Named(columns) => typed(by_name(columns, preprocessor)?),
        }
    }
}

fn by_name<'a>(columns: &'a [Column], preprocessor: &Preprocessor) -> Result<Vec<&'a Column>> {
    let mut called = HashMap::<&str, Vec<&Column>>::new();
    for column in columns {
        called.entry(&column.name).or_default().push(column);
    }
    let find = |name| match called.get(name).map(Vec::as_slice) {
        Some(&[column]) => Ok(column),
        Some(several) => Err(format!(
            "{} are called {}",
            count(several.len(), "column"),
            quoted(name)
        )),
        None => Err(format!(
            "there is no column {}, which the training data has",
            quoted(name)
        )),
    };
    let found = preprocessor.input_names().map(find);
    found
        .map(|column| column.map_err(|cause| ErrorKind::Rows.because(cause)))
        .collect()
}

fn columns_of(rows: &Matrix) -> Vec<Column> {
    let mut columns = vec![vec![0.0; rows.rows()]; rows.columns()];
    for (place, row) in (0..rows.rows()).map(|place| (place, rows.row(place))) {
        row.entries()
            .for_each(|(column, value)| columns[column][place] = value.into());
    }
    columns
        .into_iter()
        .map(|values| Column::numbers("", values))
        .collect()
}

fn matrix_of(columns: &[Column]) -> Result<Matrix> {
    let rows = columns.first().map_or(0, Column::len);
    if columns.iter().any(|column| column.len() != rows) {
        return Err(ErrorKind::Rows.because("the columns differ in length"));
    }
    let value = |(row, column): (usize, usize)| columns[column].cell(row).number();
    Ok(Matrix::try_from(
        nhsvm::ndarray::Array2::from_shape_fn((rows, columns.len()), value).view(),
    )?)
}

/// Rows × the model's columns, in its order. NaN is a missing value, unless it was trained on a matrix.
impl From<ArrayView2<'_, f64>> for Records {
    fn from(rows: ArrayView2<'_, f64>) -> Self {
        Self::in_order(Column::of_array(rows))
    }
}

/// Rows × the model's columns, in its order. A model that was trained on a matrix reads it in place.
impl From<Matrix> for Records {
    fn from(rows: Matrix) -> Self {
        Self(Form::Matrix(rows))
    }
}

impl Preprocessor {
    /// The features of one typed row: a value for each of [`Self::input_names`], blank if missing.
    pub fn typed_row(&self, values: &[impl AsRef<str>]) -> Result<Matrix> {
        let columns = values
            .iter()
            .map(|value| Column::text("", vec![value.as_ref().into()]));
        Records::in_order(columns.collect())
            .features(self)
            .map(Cow::into_owned)
    }
}
