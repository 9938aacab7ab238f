//! Everything that can be wrong with what a caller hands in.

/// A refused input, carrying the value that caused the refusal.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The taxonomy has no nodes.
    #[error("the taxonomy is empty")]
    EmptyTaxonomy,
    /// Two nodes share an id.
    #[error("two nodes have the id \"{0}\"")]
    RepeatedId(String),
    /// The edges go round in a circle, listed from parent to child.
    #[error("the taxonomy has a cycle: {}", .0.join(" > "))]
    Cycle(Vec<String>),
    /// A change to a taxonomy cannot be made.
    #[error("{0}")]
    Edit(String),
    /// There is nothing to tell apart.
    #[error("there is only one class, \"{0}\"; a classifier needs at least two")]
    SingleClass(String),
    /// A row cannot be used. Rows count from 1.
    #[error("row {row} {cause}")]
    Row {
        /// The row, counted from 1.
        row: usize,
        /// What is wrong with it.
        cause: String,
    },
    /// A setting is outside its range.
    #[error("{name} must be {expected}, not {value}")]
    Setting {
        /// The setting.
        name: &'static str,
        /// What it accepts.
        expected: &'static str,
        /// What it was given.
        value: String,
    },
    /// Parts that must fit together do not.
    #[error("{0}")]
    Mismatch(String),
    /// A numerical routine gave up.
    #[error("{0}")]
    Numerical(String),
}

/// A value, or the reason why the input was refused.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn setting(
        name: &'static str,
        expected: &'static str,
        value: impl ToString,
    ) -> Self {
        Self::Setting {
            name,
            expected,
            value: value.to_string(),
        }
    }

    pub(crate) fn row(index: usize, cause: impl Into<String>) -> Self {
        Self::Row {
            row: index + 1,
            cause: cause.into(),
        }
    }
}

/// Refuses a number outside `range`, and so also NaN.
pub(crate) fn check_range(
    name: &'static str,
    expected: &'static str,
    value: f64,
    range: std::ops::RangeInclusive<f64>,
) -> Result<()> {
    if range.contains(&value) {
        Ok(())
    } else {
        Err(Error::setting(name, expected, format!("{value:?}")))
    }
}
