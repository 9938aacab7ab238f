//! Rows in memory, matched to a model's columns.

use std::collections::HashMap;

use nhsvm::Matrix;
use nhsvm::ndarray::ArrayView2;

use crate::notes::{count, quoted};
use crate::{Column, Error, Preprocessor, Result};

/// Rows to predict. Text is read as a file's cells are, so `"4.5"` serves as a number.
#[derive(Clone, Debug)]
pub struct Records {
    columns: Vec<Column>,
    are_named: bool,
}

impl Records {
    /// Columns that are found by their names. Those that the model does not read are ignored.
    pub fn named(columns: Vec<Column>) -> Self {
        Self {
            columns,
            are_named: true,
        }
    }

    /// Just the model's columns, in its order, whatever their names.
    pub fn in_order(columns: Vec<Column>) -> Self {
        Self {
            columns,
            are_named: false,
        }
    }

    pub(super) fn features(&self, preprocessor: &Preprocessor) -> Result<Matrix> {
        preprocessor.features_of(&self.inputs(preprocessor)?)
    }

    /// The model's columns, in its order and of its kinds.
    pub(super) fn inputs(&self, preprocessor: &Preprocessor) -> Result<Vec<Column>> {
        if !self.are_named {
            return preprocessor.retyped(self.columns.iter());
        }
        let mut by_name = HashMap::<&str, Vec<&Column>>::new();
        for column in &self.columns {
            by_name.entry(&column.name).or_default().push(column);
        }
        let find = |name| match by_name.get(name).map(Vec::as_slice) {
            Some(&[column]) => Ok(column),
            Some(several) => Err(Error::new(format!(
                "{} are called {}",
                count(several.len(), "column"),
                quoted(name)
            ))),
            None => Err(Error::new(format!(
                "there is no column {}, which the training data has",
                quoted(name)
            ))),
        };
        let columns: Vec<_> = preprocessor
            .input_names()
            .map(find)
            .collect::<Result<_>>()?;
        preprocessor.retyped(columns.into_iter())
    }
}

/// Rows × the model's columns, in its order. NaN is a missing value.
impl From<ArrayView2<'_, f64>> for Records {
    fn from(rows: ArrayView2<'_, f64>) -> Self {
        Self::in_order(Column::of_array(rows))
    }
}
