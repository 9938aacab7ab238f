//! Rows as they were read: typed columns, before any scaling.

use nhsvm::Label;
use serde::{Deserialize, Serialize};

use crate::notes::quoted;
use crate::{Error, Result};

/// One named input, with a value for every row.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Column {
    pub(crate) name: String,
    pub(crate) values: Values,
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Numbers,
    Categories,
    Text,
    Sparse,
}

impl Column {
    /// Measurements. NaN is a missing value.
    pub fn numbers(name: impl Into<String>, values: Vec<f64>) -> Self {
        Self {
            name: name.into(),
            values: Values::Numbers(values),
        }
    }

    /// Free text.
    pub fn text(name: impl Into<String>, values: Vec<String>) -> Self {
        Self {
            name: name.into(),
            values: Values::Text(values),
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
            Err(Error::new("the columns and the labels differ in length"))
        }
    }
}

/// Reads `index:value` pairs in any order. Also counts the values that were left out as not
/// finite, and those that were added to an earlier value of their index.
pub(crate) fn parse_sparse_row<'a>(
    pairs: impl Iterator<Item = &'a str>,
) -> Result<(SparseRow, SparseRepairs)> {
    let mut row = SparseRow::new();
    let mut repairs = SparseRepairs::default();
    for pair in pairs {
        let parsed = pair.split_once(':').and_then(|(index, value)| {
            let value = if value == "?" {
                f32::NAN
            } else {
                value.parse().ok()?
            };
            Some((index.parse().ok()?, value))
        });
        match parsed {
            Some(entry) if entry.1.is_finite() => row.push(entry),
            Some(_) => repairs.not_finite += 1,
            None => {
                return Err(Error::new(format!(
                    "{} is not a feature of the form index:value, such as 7:0.5",
                    quoted(pair)
                )));
            }
        }
    }
    row.sort_by_key(|entry| entry.0);
    row.dedup_by(|later, earlier| {
        let is_repeat = later.0 == earlier.0;
        if is_repeat {
            earlier.1 = (earlier.1 + later.1).clamp(f32::MIN, f32::MAX);
            repairs.repeated += 1;
        }
        is_repeat
    });
    Ok((row, repairs))
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct SparseRepairs {
    pub(crate) not_finite: usize,
    pub(crate) repeated: usize,
}
