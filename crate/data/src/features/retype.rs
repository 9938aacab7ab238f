//! Values given in memory, as the kind of column that a model was trained on.

use nhsvm::Matrix;

use super::Preprocessor;
use super::input::Input;
use crate::cell::marks::Habit;
use crate::cell::notation::{NumberCells, Trained};
use crate::cell::number::{self, Decimal};
use crate::column::{Column, Kind, SparseRepairs, Values, category, parse_sparse_row};
use crate::notes::{count, quoted};
use crate::{Error, Result, text};

impl Preprocessor {
    /// The features of one typed row: a value for each of [`Self::input_names`], blank if missing.
    pub fn typed_row(&self, values: &[impl AsRef<str>]) -> Result<Matrix> {
        let column = |value: &str| Column::text("", vec![value.into()]);
        let columns: Vec<_> = values.iter().map(|value| column(value.as_ref())).collect();
        self.features_of(&self.retyped(columns.iter())?)
    }

    /// Rows in memory as the model's kinds of column, given one of any kind for each input.
    pub(crate) fn retyped<'a>(
        &self,
        columns: impl ExactSizeIterator<Item = &'a Column>,
    ) -> Result<Vec<Column>> {
        if columns.len() != self.inputs.len() {
            return Err(Error::new(format!(
                "a row needs {}, not {}",
                count(self.inputs.len(), "value"),
                columns.len()
            )));
        }
        let retyped = |((input, column), trained): ((&Input, &Column), _)| {
            column.retyped(&input.name, input.kind(), trained, &self.schema.missing)
        };
        let columns: Vec<_> = self
            .inputs
            .iter()
            .zip(columns)
            .zip(self.trained())
            .map(retyped)
            .collect::<Result<_>>()?;
        let rows = columns.first().map_or(0, Column::len);
        if columns.iter().any(|column| column.len() != rows) {
            return Err(Error::new("the columns differ in length"));
        }
        Ok(columns)
    }

    /// The features of what [`Self::retyped`] gave.
    pub(crate) fn features_of(&self, columns: &[Column]) -> Result<Matrix> {
        let rows = columns.first().map_or(0, Column::len);
        let features = self.transform(columns, &Vec::from_iter(0..rows));
        self.check_size(&features).map_err(|(_, error)| error)?;
        Ok(features)
    }
}

impl Column {
    /// The values as `kind`, with text read as a file's cells are. Messages call the column `name`.
    fn retyped(
        &self,
        name: &str,
        kind: Kind,
        trained: Trained<'_>,
        gaps: &[String],
    ) -> Result<Self> {
        let not_a_number = |cell: &str| {
            Error::new(format!(
                "{} needs a number, not {}",
                quoted(name),
                quoted(cell)
            ))
        };
        let checked =
            |numbers: Vec<f64>| match numbers.iter().find(|value| value.abs() > number::LARGEST) {
                Some(value) => Err(not_a_number(&format!("{value:e}"))),
                None => Ok(Self::numbers(name, numbers)),
            };
        let cells: Vec<String> = match &self.values {
            Values::Numbers(numbers) if kind == Kind::Numbers => return checked(numbers.clone()),
            Values::Sparse(_) if kind == Kind::Sparse => return Ok(self.clone()),
            Values::Sparse(_) => return Err(not_a_number("index:value pairs")),
            Values::Numbers(numbers) => numbers
                .iter()
                .map(|value| {
                    if value.is_nan() {
                        String::new()
                    } else {
                        value.to_string()
                    }
                })
                .collect(),
            Values::Categories(cells) | Values::Text(cells) => {
                cells.iter().map(|cell| text::cell(cell)).collect()
            }
        };
        let pairs = |cell: &String| {
            parse_sparse_row(cell.split_whitespace(), &mut SparseRepairs::default())
        };
        let values = match kind {
            Kind::Numbers => {
                let cells: Vec<_> = cells.iter().map(String::as_str).collect();
                // With no file around them, the cells are taken to be written as the training file was.
                let known = trained
                    .notation
                    .map_or(Some(Decimal::Point), |notation| notation.decimal);
                let numbers = NumberCells {
                    name,
                    cells: &cells,
                    habit: Habit::default(),
                    trained: Some(trained),
                    decimal: known,
                    dates: None,
                    gaps,
                };
                return checked(
                    numbers
                        .read()
                        .map_err(|(_, error)| error.without_choices())?
                        .values,
                );
            }
            Kind::Sparse => Values::Sparse(cells.iter().map(pairs).collect::<Result<_>>()?),
            Kind::Categories => {
                Values::Categories(cells.iter().map(|cell| category(cell).into()).collect())
            }
            Kind::Text => Values::Text(cells),
        };
        Ok(Self::new(name, values))
    }
}
