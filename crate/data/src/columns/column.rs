//! Rows as they were read: typed columns, before any scaling.

use super::Notation;
use crate::common::{ErrorKind, Result};
use nhsvm::Label;
use nhsvm::ndarray::ArrayView2;
use serde::{Deserialize, Serialize};

/// One named input, with a value for every row.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Column {
    pub(crate) name: String,
    pub(crate) values: Values,
    /// How its numbers were written. It is stored with the schema.
    #[serde(skip)]
    pub(crate) notation: Option<Notation>,
}

/// A row of `index:value` pairs, ascending by index.
pub(crate) type SparseRow = Vec<(u64, f32)>;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Values {
    /// NaN is a missing value.
    Numbers(Vec<f64>),
    /// The empty string is a missing value.
    Categories(Vec<String>),
    Text(Vec<String>),
    Sparse(Vec<SparseRow>),
}

/// Which of the [`Values`] a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Kind {
    Numbers,
    Categories,
    Text,
    Sparse,
}

/// One row's value in a column.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Cell<'a> {
    Number(f64),
    /// Free text, or a category.
    Text(&'a str),
    Pairs(&'a [(u64, f32)]),
}

/// A cell of another kind counts as blank.
impl<'a> Cell<'a> {
    pub(crate) fn number(self) -> f64 {
        if let Self::Number(number) = self {
            number
        } else {
            f64::NAN
        }
    }

    pub(crate) fn text(self) -> &'a str {
        if let Self::Text(text) = self {
            text
        } else {
            ""
        }
    }

    pub(crate) fn pairs(self) -> &'a [(u64, f32)] {
        if let Self::Pairs(pairs) = self {
            pairs
        } else {
            &[]
        }
    }

    pub(crate) fn is_blank(self) -> bool {
        self.number().is_nan() && self.text().is_empty() && self.pairs().is_empty()
    }
}

impl Column {
    pub(crate) fn new(name: impl Into<String>, values: Values) -> Self {
        Self {
            name: name.into(),
            values,
            notation: None,
        }
    }

    /// Measurements. NaN is a missing value.
    pub fn numbers(name: impl Into<String>, values: Vec<f64>) -> Self {
        Self::new(name, Values::Numbers(values))
    }

    /// Free text.
    pub fn text(name: impl Into<String>, values: Vec<String>) -> Self {
        Self::new(name, Values::Text(values))
    }

    /// An array's columns, named `x1`, `x2` and so on. NaN is a missing value.
    pub fn of_array(rows: ArrayView2<'_, f64>) -> Vec<Self> {
        (1..)
            .zip(rows.columns())
            .map(|(number, values)| Self::numbers(format!("x{number}"), values.to_vec()))
            .collect()
    }

    /// Whether it holds numbers.
    pub fn is_numeric(&self) -> bool {
        self.kind() == Kind::Numbers
    }

    /// A column that is `like` this one, of other cells.
    pub(crate) fn gathered<'a>(like: &Self, cells: impl Iterator<Item = Cell<'a>>) -> Self {
        let values = match like.kind() {
            Kind::Numbers => Values::Numbers(cells.map(Cell::number).collect()),
            Kind::Categories => Values::Categories(cells.map(|cell| cell.text().into()).collect()),
            Kind::Text => Values::Text(cells.map(|cell| cell.text().into()).collect()),
            Kind::Sparse => Values::Sparse(cells.map(|cell| cell.pairs().into()).collect()),
        };
        Self {
            name: like.name.clone(),
            values,
            notation: like.notation.clone(),
        }
    }

    pub(crate) fn is_date(&self) -> bool {
        self.notation.as_ref().is_some_and(Notation::is_date)
    }

    pub(crate) fn cell(&self, row: usize) -> Cell<'_> {
        match &self.values {
            Values::Numbers(cells) => Cell::Number(cells[row]),
            Values::Categories(cells) | Values::Text(cells) => Cell::Text(&cells[row]),
            Values::Sparse(cells) => Cell::Pairs(&cells[row]),
        }
    }

    /// A cell as text that reads back exactly.
    pub(crate) fn plain_cell(&self, row: usize) -> String {
        match self.cell(row) {
            Cell::Number(number) if number.is_nan() => String::new(),
            Cell::Number(number) => number.to_string(),
            Cell::Text(text) => text.into(),
            Cell::Pairs(pairs) => Vec::from_iter(
                pairs
                    .iter()
                    .map(|(index, value)| format!("{index}:{value}")),
            )
            .join(" "),
        }
    }

    pub(crate) fn kind(&self) -> Kind {
        match self.values {
            Values::Numbers(_) => Kind::Numbers,
            Values::Categories(_) => Kind::Categories,
            Values::Text(_) => Kind::Text,
            Values::Sparse(_) => Kind::Sparse,
        }
    }

    pub(crate) fn len(&self) -> usize {
        match &self.values {
            Values::Numbers(values) => values.len(),
            Values::Categories(values) | Values::Text(values) => values.len(),
            Values::Sparse(values) => values.len(),
        }
    }
}

/// Labelled rows, held by column.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Rows {
    pub(crate) columns: Vec<Column>,
    pub(crate) labels: Vec<Label>,
    pub(crate) groups: Option<Vec<u32>>,
    /// Each row's place among its file's rows, from 1, so that predictions can be matched to them.
    pub(crate) numbers: Vec<usize>,
}

impl Rows {
    /// Pairs the columns' values with one label a row.
    pub fn new(columns: Vec<Column>, labels: Vec<Label>) -> Self {
        Self {
            numbers: (1..=labels.len()).collect(),
            columns,
            labels,
            groups: None,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.labels.len()
    }

    pub(crate) fn check(&self) -> Result<()> {
        let mut lengths = self
            .columns
            .iter()
            .map(Column::len)
            .chain(self.groups.as_ref().map(Vec::len));
        if self.numbers.len() == self.len() && lengths.all(|length| length == self.len()) {
            Ok(())
        } else {
            Err(ErrorKind::Rows.because("the columns and the labels differ in length"))
        }
    }
}
