//! The uses that a column can be put to.

use serde::Serialize;

/// What a column is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Role {
    /// The label, or one level of it.
    Label,
    /// A number.
    Feature,
    /// A feature for each of its values.
    Category,
    /// A feature for each of its words.
    Text,
    /// Rows that share a value stay on one side of every split.
    Group,
    /// Left out.
    Ignore,
}
