//! Values given in memory, as the kind of column that a model was trained on.

use crate::columns::{Column, Decimal, Kind, Trained, TrainedColumn, Values};
use crate::common::{ErrorKind, Result, count, quoted, text};
use crate::reading::cell::marks::Habit;
use crate::reading::cell::notation::NumberCells;
use crate::reading::cell::pairs::parse_pairs;
use crate::reading::cell::{category, number};

/// The columns, one of any kind for each of `inputs`, as its kind. `gaps` are the user's words for
/// a missing number.
pub(crate) fn retyped<'a>(
    columns: impl ExactSizeIterator<Item = &'a Column>,
    inputs: &[TrainedColumn<'_>],
    gaps: &[String],
) -> Result<Vec<Column>> {
    if columns.len() != inputs.len() {
        let needed = count(inputs.len(), "value");
        return Err(ErrorKind::Rows.because(format!("a row needs {needed}, not {}", columns.len())));
    }
    let retyped = |(input, column): (&TrainedColumn<'_>, &Column)| {
        column.retyped(input.name, input.kind, input.trained, gaps)
    };
    let columns: Vec<_> = inputs
        .iter()
        .zip(columns)
        .map(retyped)
        .collect::<Result<_>>()?;
    let rows = columns.first().map_or(0, Column::len);
    if columns.iter().any(|column| column.len() != rows) {
        return Err(ErrorKind::Rows.because("the columns differ in length"));
    }
    Ok(columns)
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
            ErrorKind::Rows.because(format!(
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
                        .map_err(|fault| fault.error.without_choices())?
                        .values,
                );
            }
            Kind::Sparse => Values::Sparse(
                cells
                    .iter()
                    .map(|cell| parse_pairs(cell))
                    .collect::<Result<_>>()?,
            ),
            Kind::Categories => {
                Values::Categories(cells.iter().map(|cell| category(cell).into()).collect())
            }
            Kind::Text => Values::Text(cells),
        };
        Ok(Self::new(name, values))
    }
}
