//! How a column wrote its numbers.

use serde::{Deserialize, Serialize};

/// The mark between a number's whole part and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::ValueEnum))]
pub enum Decimal {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

/// Which comes first in a date such as 01/02/2024.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum DateOrder {
    /// 01/02/2024 is in February
    DayFirst,
    /// 01/02/2024 is in January
    MonthFirst,
}

/// What a model remembers of a column, so that new rows are read as the training rows were.
// Uploads and model files store this layout.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Notation {
    /// In its canonical spelling; empty if there is none.
    pub(crate) unit: String,
    pub(crate) decimal: Option<Decimal>,
    pub(crate) dates: Option<DateOrder>,
}

impl Notation {
    /// The unit of a column of dates. No written unit has brackets.
    pub(crate) const DATE: &str = "(date)";

    pub(crate) fn is_date(&self) -> bool {
        self.unit == Self::DATE
    }
}

/// What is known of a column from the training data.
#[derive(Clone, Copy)]
pub(crate) struct Trained<'a> {
    /// None if the numbers came as numbers, or the model is from before notations were kept.
    pub(crate) notation: Option<&'a Notation>,
    /// About how large its values were.
    pub(crate) magnitude: f64,
}
